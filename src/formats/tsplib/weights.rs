//! Reads the distance matrix of `EDGE_WEIGHT_SECTION`, in each of its nine formats.

use super::entries::Entry;
use crate::Error;
use crate::formats::messages::one_of;
use crate::model::Node;
use std::ops::Range;

/// The part of the matrix that a file lists, row by row.
#[derive(Clone, Copy, PartialEq)]
enum MatrixPart {
    Full,
    BelowDiagonal,
    DiagonalAndBelow,
    AboveDiagonal,
    DiagonalAndAbove,
}

/// The values of `EDGE_WEIGHT_FORMAT`. A triangle implies a symmetric matrix, so listing one triangle
/// by columns is the same as listing the other by rows.
const FORMATS: [(&str, MatrixPart); 9] = [
    ("FULL_MATRIX", MatrixPart::Full),
    ("LOWER_ROW", MatrixPart::BelowDiagonal),
    ("UPPER_COL", MatrixPart::BelowDiagonal),
    ("LOWER_DIAG_ROW", MatrixPart::DiagonalAndBelow),
    ("UPPER_DIAG_COL", MatrixPart::DiagonalAndBelow),
    ("UPPER_ROW", MatrixPart::AboveDiagonal),
    ("LOWER_COL", MatrixPart::AboveDiagonal),
    ("UPPER_DIAG_ROW", MatrixPart::DiagonalAndAbove),
    ("LOWER_DIAG_COL", MatrixPart::DiagonalAndAbove),
];

impl MatrixPart {
    /// The columns that are listed for one row of a matrix with `size` rows.
    fn columns(self, row: usize, size: usize) -> Range<usize> {
        match self {
            Self::Full => 0..size,
            Self::BelowDiagonal => 0..row,
            Self::DiagonalAndBelow => 0..row + 1,
            Self::AboveDiagonal => row + 1..size,
            Self::DiagonalAndAbove => row..size,
        }
    }

    fn cell_count(self, size: usize) -> usize {
        (0..size).map(|row| self.columns(row, size).len()).sum()
    }
}

/// Gives the full matrix, row by row in the instance's order. `node_of_row` gives the site that each
/// of the file's rows and columns stands for.
pub fn read(
    section: &Entry,
    format: Option<Entry>,
    node_of_row: &[Node],
    notes: &mut Vec<String>,
) -> Result<Vec<f64>, Error> {
    let size = node_of_row.len();
    let part = listed_part(section, format, size, notes)?;
    let mut cells = vec![0.0; size * size];
    let mut tokens = section.tokens();
    for (row, &from) in node_of_row.iter().enumerate() {
        for (column, token) in part.columns(row, size).zip(&mut tokens) {
            if column == row {
                continue;
            }
            let to = node_of_row[column];
            let distance = token.distance("a distance")?;
            cells[from * size + to] = distance;
            if part != MatrixPart::Full {
                cells[to * size + from] = distance;
            }
        }
    }
    Ok(cells)
}

/// Works out which part of the matrix the section lists, and checks that it has the right length.
fn listed_part(
    section: &Entry,
    format: Option<Entry>,
    size: usize,
    notes: &mut Vec<String>,
) -> Result<MatrixPart, Error> {
    let found = section.tokens().count_remaining();
    let Some(format) = format else {
        if found == MatrixPart::Full.cell_count(size) {
            return Ok(MatrixPart::Full);
        }
        return Err(Error::at(
            section.line,
            "EDGE_WEIGHT_SECTION is not a full matrix, so the file needs an EDGE_WEIGHT_FORMAT",
        ));
    };
    let value = format.value();
    let known = FORMATS.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(value.text));
    let Some((name, part)) = known else {
        return Err(value.error("EDGE_WEIGHT_FORMAT", &one_of(FORMATS.map(|(name, _)| name))));
    };

    if name == "LOWER_DIAG_ROW" && found == MatrixPart::AboveDiagonal.cell_count(size) {
        notes.push(
            "the file says LOWER_DIAG_ROW, but its matrix has no diagonal; it is read as \
             UPPER_ROW, which is right for TSPLIB's eil7 and eil13"
                .into(),
        );
        return Ok(MatrixPart::AboveDiagonal);
    }
    let needed = part.cell_count(size);
    if found != needed {
        let cause = format!(
            "EDGE_WEIGHT_SECTION has {found} numbers, but {name} needs {needed} for {size} nodes"
        );
        return Err(Error::at(section.line, cause));
    }
    Ok(part)
}
