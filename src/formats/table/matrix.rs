//! A distance matrix in a file of its own: a row for each row of the table, with or without labels,
//! full or a triangle.

use super::cells::SAMPLE_ROWS;
use super::roles::same_name;
use super::{DecimalMark, Dialect, Numbers, Row, depot, numbers};
use crate::Error;
use crate::model::limits;

/// Whether a row of labels is followed by rows with the same labels, in any order.
pub fn is_labelled_square(sample: &[Row]) -> bool {
    (1..sample.len().min(5)).any(|titles| {
        let (across, rows) = (&sample[titles - 1].cells[1..], &sample[titles..]);
        let is_labelled = |row: &Row| across.iter().any(|label| same_name(label, &row.cells[0]));
        let fits = across.len() == rows.len() || across.len() > rows.len() && rows.len() > 4;
        rows.len() > 1
            && fits
            && rows.iter().all(is_labelled)
            && across.iter().all(|l| !numbers::is_number(l))
    })
}

/// Whether the first rows are distances with zeros or gaps down a diagonal.
pub fn has_diagonal(sample: &[Row]) -> bool {
    let fits = |rows: &[Row], labels: usize| {
        let is_row = |(index, row): (usize, &Row)| {
            let is_distance = |cell: &str| depot::is_blank(cell) || numbers::is_number(cell);
            depot::is_nothing(row.cell(Some(index + labels)))
                && row.cells.iter().skip(labels).all(|cell| is_distance(cell))
        };
        let width = rows.iter().map(|row| row.cells.len() - labels).max().unwrap_or(0);
        let is_square = width + 1 >= rows.len() && (width <= rows.len() || rows.len() > 4);
        width > 1 && is_square && rows.iter().enumerate().all(is_row)
    };
    let rows = &sample[sample.iter().take_while(|row| row.number_count() == 0).count()..];
    // The first row of numbers may be labels, or the size.
    let later = rows.get(1..).filter(|later| later.len() > 2).unwrap_or_default();
    [rows, later].iter().any(|rows| fits(rows, 0) || fits(rows, 1))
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

    let (mut cells, mut odd_diagonal) = (vec![f64::NAN; count * count], false);
    for (index, row) in dialect.rows(text).skip(shape.titles).take(count).enumerate() {
        let (row, from) = (row?, node(&down, &across, index));
        for (column, text) in row.cells.iter().skip(shape.labels).enumerate() {
            let to = node(&across, &down, column);
            if from == to && !depot::is_nothing(text) {
                odd_diagonal = true;
            } else if from != to && !text.is_empty() {
                let word = numbers.word(row.line, text)?;
                let column = column + shape.labels + 1;
                cells[from * count + to] =
                    word.distance(format_args!("the distance in column {column}"))?;
            }
        }
    }
    mirror(&mut cells, rows, order, notes)?;
    if odd_diagonal {
        notes.push(
            "the matrix's diagonal is ignored, but is not 0; its rows may be out of line".into(),
        );
    }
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
        let misfit = |found: usize, what: &str| {
            Error::invalid(format!(
                "the table has {count} rows, the depot included, but the number of {what} here is {found}"
            ))
        };
        let (mut down, mut widths) = (Vec::new(), Vec::new());
        for row in dialect.rows(text).take(limits::CUSTOMERS + SAMPLE_ROWS) {
            let row = row?;
            row.cells.iter().skip(1).for_each(|cell| numbers.learn(cell));
            down.push(row.cells[0].to_string());
            widths.push(row.cells.len());
        }
        if down.len() > count && down.last().is_some_and(|label| super::sheet::is_total(label)) {
            down.pop();
            widths.pop();
        }
        let titles = down.len().checked_sub(count).filter(|&titles| titles < SAMPLE_ROWS);
        let titles = titles.ok_or_else(|| misfit(down.len(), "rows"))?;
        let mut across = Vec::new();
        for (index, row) in dialect.rows(text).take(titles).flatten().enumerate() {
            let follows_labels = !across.is_empty();
            let labels = row.cells.len().checked_sub(count).filter(|&corner| corner <= 1);
            across = row.cells[labels.unwrap_or(row.cells.len())..]
                .iter()
                .map(|cell| cell.to_string())
                .collect();
            // A matrix that is one too large has a number in its corner; labels have none.
            let is_labels =
                labels.is_some() && (labels == Some(0) || !numbers::is_number(&row.cells[0]));
            let is_size = row.cells.len() == 1 && row.cells[0] == count.to_string();
            let is_title = row.number_count() == 0
                || row.cells.len() < count && !numbers::is_number(&row.cells[0]);
            if !(is_title || is_size || is_labels && !follows_labels && index + 1 == titles) {
                return Err(misfit(down.len() - index, "rows"));
            }
        }
        let (mut down, width) =
            (down.split_off(titles), widths[titles..].iter().fold(0, |a, &b| a.max(b)));
        let is_text = |cell: &String| !depot::is_blank(cell) && !numbers::is_number(cell);
        let labels = usize::from(width > count || down == across || down.iter().all(is_text));
        if width > count + labels {
            return Err(misfit(width, "columns"));
        }
        if labels == 0 {
            down.drain(..).for_each(|cell| numbers.learn(&cell));
        }
        Ok(Self { titles, labels, across, down })
    }
}

/// The table's row for each label, if some column of the table holds just these labels.
fn match_labels(labels: &[String], rows: &[Row]) -> Option<Vec<usize>> {
    let by_column = |column: usize| {
        let mut taken = vec![false; rows.len()];
        let find = |label: &String| {
            let fits =
                |&index: &usize| !taken[index] && same_name(rows[index].cell(Some(column)), label);
            let index = (0..rows.len()).find(fits)?;
            taken[index] = true;
            Some(index)
        };
        labels.iter().map(find).collect()
    };
    let width = rows.first().filter(|_| !labels.is_empty())?.cells.len();
    (0..width).find_map(by_column)
}
