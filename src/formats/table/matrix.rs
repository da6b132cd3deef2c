//! A distance matrix in a file of its own: a row for each row of the table, with or without labels,
//! full or a triangle.

use super::{DecimalMark, Dialect, Numbers, Row, depot, numbers};
use crate::Error;
use crate::formats::words::{Quoted, Word};

/// Whether the first rows are those of a matrix: distances, with zeros or gaps down a diagonal.
pub fn looks_like(sample: &[Row]) -> bool {
    let fits = |rows: &[Row], labels: usize| {
        let is_row = |(index, row): (usize, &Row)| {
            let own = row.cell(Some(index + labels));
            let is_distance = |cell: &str| depot::is_blank(cell) || numbers::is_number(cell);
            (depot::is_blank(own) || numbers::degrees(0, own).value == Some(0.0))
                && row.cells.iter().skip(labels).all(|cell| is_distance(cell))
        };
        let width =
            rows.iter().map(|row| row.cells.len().saturating_sub(labels)).max().unwrap_or(0);
        let is_square = width + 1 >= rows.len() && (width <= rows.len() || rows.len() > 4);
        let has_distance = rows.iter().any(|row| row.number_count() > 0);
        rows.len() > 1 && is_square && has_distance && rows.iter().enumerate().all(is_row)
    };
    let above =
        sample.iter().take_while(|row| row.number_count() == 0 || row.cells.len() == 1).count();
    let is_labelled_square = |headers: &Row, rows: &[Row]| {
        let across = headers.cells.iter().skip(1).map(|cell| &**cell);
        rows.len() > 1 && across.take(rows.len()).eq(rows.iter().map(|row| row.cell(Some(0))))
    };
    (0..=above + 1).filter_map(|skipped| sample.split_at_checked(skipped)).any(|(titles, rows)| {
        // A lone last row or two prove nothing about the rows above them.
        2 * rows.len() >= sample.len() && (fits(rows, 0) || fits(rows, 1))
            || titles.last().is_some_and(|headers| is_labelled_square(headers, rows))
    })
}

/// The distances between the table's `rows`, row by row. `order` gives each row's node.
pub fn read(
    text: &str,
    rows: &[Row],
    order: &[usize],
    decimal: Option<DecimalMark>,
    notes: &mut Vec<String>,
) -> Result<Vec<f64>, Error> {
    let (dialect, count) = (Dialect::of(text), rows.len());
    let mut numbers = Numbers::new(dialect, decimal);
    let shape = Shape::of(text, dialect, count, &mut numbers)?;
    let down = match_labels(&shape.down, rows);
    let across = match_labels(&shape.across, rows);
    let labels = if shape.down.is_empty() { &shape.across } else { &shape.down };
    if down.is_none() && across.is_none() && labels.iter().any(|label| !numbers::is_number(label)) {
        notes.push("the matrix's labels are not the table's names, so its rows are taken to be in the table's order".into());
    }
    let node = |own: &Option<Vec<usize>>, other: &Option<Vec<usize>>, index: usize| {
        order[own.as_ref().or(other.as_ref()).map_or(index, |rows| rows[index])]
    };

    let mut cells = vec![f64::NAN; count * count];
    for (index, row) in dialect.rows(text).skip(shape.titles).enumerate() {
        let (row, from) = (row?, node(&down, &across, index));
        for (column, text) in row.cells.iter().skip(shape.labels).enumerate() {
            let to = node(&across, &down, column);
            if from != to && !text.is_empty() {
                let word: Word = numbers.word(row.line, text)?;
                let column = column + shape.labels + 1;
                cells[from * count + to] =
                    word.distance(format_args!("the distance in column {column}"))?;
            }
        }
    }
    mirror(&mut cells, rows, order, notes)?;
    notes.extend(numbers.warning);
    Ok(cells)
}

/// Fills each gap with the distance of the way back.
fn mirror(
    cells: &mut [f64],
    rows: &[Row],
    order: &[usize],
    notes: &mut Vec<String>,
) -> Result<(), Error> {
    let (count, mut gaps) = (rows.len(), 0);
    for (a, &from) in order.iter().enumerate() {
        for (b, &to) in order.iter().enumerate() {
            if from != to && cells[from * count + to].is_nan() {
                cells[from * count + to] = cells[to * count + from];
                gaps += 1;
                if cells[from * count + to].is_nan() {
                    let (a, b) = (rows[a].line, rows[b].line);
                    return Err(Error::invalid(format!(
                        "no distance is given between the sites on lines {a} and {b} of the table"
                    )));
                }
            }
        }
    }
    if gaps > 0 && 2 * gaps != count * (count - 1) {
        notes.push(format!(
            "the matrix has empty cells ({gaps}); they take the distance of the way back"
        ));
    }
    Ok(())
}

/// Where the distances stand in the file.
struct Shape {
    /// The rows above them.
    titles: usize,
    /// The columns to their left: 0 or 1.
    labels: usize,
    across: Vec<String>,
    down: Vec<String>,
}

impl Shape {
    fn of(
        text: &str,
        dialect: Dialect,
        count: usize,
        numbers: &mut Numbers,
    ) -> Result<Self, Error> {
        let wrong = |found: &str| {
            Error::invalid(format!(
                "it has {found}, but the table has {count} rows, the depot included"
            ))
        };
        // The first cell and the width of each row.
        let mut outline = Vec::new();
        for row in dialect.rows(text).take(count + super::cells::SAMPLE_ROWS) {
            let row = row?;
            row.cells.iter().skip(1).for_each(|cell| numbers.learn(cell));
            outline.push((row.cell(Some(0)).to_owned(), row.cells.len()));
        }
        let titles = (outline.len().checked_sub(count))
            .ok_or_else(|| wrong(&format!("{} rows", outline.len())))?;
        let (mut across, mut numbered_headers) = (Vec::new(), false);
        for (index, row) in dialect.rows(text).take(titles).flatten().enumerate() {
            if row.number_count() > 1 || row.number_count() == 1 && row.cells.len() == 1 {
                numbered_headers = index + 1 == titles;
                if !numbered_headers {
                    return Err(wrong("more rows"));
                }
            }
            if let Some(corner @ (0 | 1)) = row.cells.len().checked_sub(count) {
                across = row.cells[corner..].iter().map(|cell| cell.to_string()).collect();
            }
        }
        let body = outline.split_off(titles);
        let width = body.iter().map(|&(_, width)| width).max().unwrap_or(0);
        let is_text = |cell: &str| !depot::is_blank(cell) && !numbers::is_number(cell);
        let down: Vec<String> = body.into_iter().map(|(first, _)| first).collect();
        let labels =
            usize::from(width > count || down == across || down.iter().all(|cell| is_text(cell)));
        if width > count + labels {
            return Err(wrong(&format!("{width} columns")));
        }
        // A matrix one too large would pass for one with numbers as labels, but for its diagonal.
        let repeats = |label: &String| across.iter().filter(|&own| own == label).count() > 1;
        if numbered_headers
            && (across.is_empty()
                || labels == 1 && down != across
                || across.iter().any(repeats)
                || is_oversized(text, dialect, titles, &across))
        {
            return Err(wrong(&format!("{} rows", count + 1)));
        }
        if labels == 0 {
            down.iter().for_each(|cell| numbers.learn(cell));
        } else if let Some(label) = down.iter().find(|label| label.is_empty()) {
            return Err(Error::invalid(format!("a row is labelled {}", Quoted(label))));
        }
        Ok(Self { titles, labels, across, down: if labels == 1 { down } else { Vec::new() } })
    }
}

/// Whether the supposed row of labels starts with the zero of a diagonal.
fn is_oversized(text: &str, dialect: Dialect, titles: usize, across: &[String]) -> bool {
    let headers = dialect.rows(text).nth(titles - 1).and_then(Result::ok).unwrap_or_default();
    headers.cells.len() > across.len() && numbers::is_number(headers.cell(Some(0)))
}

/// The table's row for each label, if some column of the table holds just these labels.
fn match_labels(labels: &[String], rows: &[Row]) -> Option<Vec<usize>> {
    let by_column = |column: usize| {
        let mut taken = vec![false; rows.len()];
        let find = |label: &String| {
            let fits = |&index: &usize| {
                !taken[index] && super::roles::same_name(rows[index].cell(Some(column)), label)
            };
            let index = (0..rows.len()).find(fits)?;
            taken[index] = true;
            Some(index)
        };
        labels.iter().map(find).collect()
    };
    let width = rows.first().filter(|_| !labels.is_empty())?.cells.len();
    (0..width).find_map(by_column)
}
