//! `EDGE_WEIGHT_SECTION` in its nine layouts.

use super::entries::Entry;
use crate::Error;
use std::ops::Range;

/// Which cells of each row are given.
#[derive(Clone, Copy, PartialEq)]
enum Layout {
    Full,
    Lower { diagonal: bool },
    Upper { diagonal: bool },
}

/// One triangle by columns is the other by rows.
const LAYOUTS: [(&str, Layout); 9] = [
    ("FULL_MATRIX", Layout::Full),
    ("LOWER_ROW", Layout::Lower { diagonal: false }),
    ("UPPER_COL", Layout::Lower { diagonal: false }),
    ("LOWER_DIAG_ROW", Layout::Lower { diagonal: true }),
    ("UPPER_DIAG_COL", Layout::Lower { diagonal: true }),
    ("UPPER_ROW", Layout::Upper { diagonal: false }),
    ("LOWER_COL", Layout::Upper { diagonal: false }),
    ("UPPER_DIAG_ROW", Layout::Upper { diagonal: true }),
    ("LOWER_DIAG_COL", Layout::Upper { diagonal: true }),
];

impl Layout {
    fn columns(self, row: usize, count: usize) -> Range<usize> {
        match self {
            Self::Full => 0..count,
            Self::Lower { diagonal } => 0..row + usize::from(diagonal),
            Self::Upper { diagonal } => row + usize::from(!diagonal)..count,
        }
    }

    fn cell_count(self, count: usize) -> usize {
        (0..count).map(|row| self.columns(row, count).len()).sum()
    }
}

/// The full matrix. `order` gives the site for each of the file's rows.
pub fn read(
    section: &Entry,
    format: Option<Entry>,
    order: &[usize],
    notes: &mut Vec<String>,
) -> Result<Vec<f64>, Error> {
    let (count, found) = (order.len(), section.words().skip_all());
    let (name, mut layout) = match format.map(|format| format.value()) {
        Some(word) => (LAYOUTS.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(word.text)))
            .ok_or_else(|| {
                word.refuse(
                    format_args!("EDGE_WEIGHT_FORMAT"),
                    &LAYOUTS.map(|(name, _)| name).join(" or "),
                )
            })?,
        None if found == count * count => LAYOUTS[0],
        None => {
            return Err(Error::at(
                section.line,
                "EDGE_WEIGHT_FORMAT must say how these are laid out",
            ));
        }
    };
    let (needed, upper_row) = (layout.cell_count(count), Layout::Upper { diagonal: false });
    if name == "LOWER_DIAG_ROW" && found == upper_row.cell_count(count) {
        layout = upper_row;
        notes.push("the file says LOWER_DIAG_ROW but has no diagonal; like TSPLIB's eil7 and eil13, it is read as UPPER_ROW".into());
    } else if found != needed {
        return Err(Error::at(
            section.line,
            format!(
                "EDGE_WEIGHT_SECTION has {found} numbers, but {name} needs {needed} for {count} nodes"
            ),
        ));
    }
    let (mut cells, mut words) = (vec![0.0; count * count], section.words());
    for (row, &from) in order.iter().enumerate() {
        for (column, word) in
            layout.columns(row, count).zip(&mut words).filter(|&(column, _)| column != row)
        {
            let distance = word.distance(format_args!("a distance"))?;
            cells[from * count + order[column]] = distance;
            if layout != Layout::Full {
                cells[order[column] * count + from] = distance;
            }
        }
    }
    Ok(cells)
}
