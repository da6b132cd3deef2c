//! Decides which row of a table is the depot.

use super::names::{is_one_of, mentions_one_of, same_name, words_of};
use super::numbers::is_blank_or_zero;
use super::roles::ColumnRoles;
use super::sheet::Sheet;
use super::{Choice, Role, Row};
use crate::Error;
use crate::formats::messages::Quoted;

const DEPOT_WORDS: &[&str] =
    &["depot", "dépôt", "depósito", "deposito", "warehouse", "lager", "склад"];
/// Those of the words that also name other things: a beer, or a kind of customer.
const DOUBTFUL_WORDS: &[&str] = &["lager", "warehouse", "склад"];
/// How the headers end of columns that say what kind of site each row is.
const KIND_ENDINGS: [&str; 6] = ["type", "kind", "role", "category", "typ", "tipo"];
/// What marks the depot in a column such as "is depot".
const YES_WORDS: &[&str] = &["1", "x", "y", "yes", "true", "ja", "wahr", "oui", "vrai"];

/// The row that is taken as the depot.
#[derive(Clone, Copy)]
pub struct Depot {
    /// Its index among the rows of data.
    pub row: usize,
    /// If the table leaves a doubt, why this row was taken. It completes a warning, after "as".
    pub reason_for_guess: Option<&'static str>,
}

impl Depot {
    fn certain(row: usize) -> Self {
        Self { row, reason_for_guess: None }
    }

    fn guessed(row: usize, reason: &'static str) -> Self {
        Self { row, reason_for_guess: Some(reason) }
    }
}

/// Whether a cell says "depot" and nothing else, in any known language.
pub fn says_depot(cell: &str) -> bool {
    is_one_of(cell, DEPOT_WORDS)
}

/// Finds the row that the user chose, or else the one that the table points to.
pub fn find(sheet: &Sheet, roles: &ColumnRoles, choice: Option<&Choice>) -> Result<Depot, Error> {
    match choice {
        Some(&Choice::Number(number)) => find_by_number(sheet, number as usize),
        Some(Choice::Name(name)) => find_by_name(sheet, roles, name),
        None => Ok(infer(sheet, roles)),
    }
}

fn find_by_number(sheet: &Sheet, number: usize) -> Result<Depot, Error> {
    let row_count = sheet.rows.len();
    if !(1..=row_count).contains(&number) {
        return Err(Error::invalid(format!(
            "the depot is given as row {number}, but the rows run from 1 to {row_count}"
        )));
    }
    Ok(Depot::certain(number - 1))
}

fn find_by_name(sheet: &Sheet, roles: &ColumnRoles, name: &str) -> Result<Depot, Error> {
    let rows = rows_where(sheet, |row| same_name(row.cell(roles.column(Role::Name)), name));
    let name = Quoted(name);
    match rows[..] {
        [row] => Ok(Depot::certain(row)),
        [] => {
            Err(Error::invalid(format!("the depot is given as {name}, but no row has that name")))
        }
        _ => Err(Error::invalid(format!(
            "the depot must be one row, but {} rows are named {name}",
            rows.len()
        ))),
    }
}

/// How clearly a row is called the depot. The later variants are clearer.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Mark {
    None,
    /// A word that may well mean something else: "Home Depot", or "Lager" among the products.
    Faint,
    /// A doubtful word where it would mark the depot, or a clear one elsewhere.
    Doubtful,
    /// "Depot" as the row's name or kind, or a yes in a column of that name.
    Clear,
}

fn tells_kinds(header: &str) -> bool {
    let header = words_of(header).concat();
    matches!(header.as_str(), "id" | "art")
        || KIND_ENDINGS.iter().any(|ending| header.ends_with(ending))
}

fn mark_of(row: &Row, sheet: &Sheet, roles: &ColumnRoles) -> Mark {
    let mark_of_cell = |(column, cell): (usize, &str)| {
        let header = sheet.headers.cell(Some(column));
        let role = roles.role_of_column(column);
        let is_flag = role.is_none() && (says_depot(header) || is_one_of(header, &["isdepot"]));
        let (word, is_telling_column) = if is_flag && is_one_of(cell, YES_WORDS) {
            (header, true)
        } else if says_depot(cell) {
            (cell, role == Some(Role::Name) || tells_kinds(header))
        } else if role == Some(Role::Name) && mentions_one_of(cell, DEPOT_WORDS) {
            return Mark::Faint;
        } else {
            return Mark::None;
        };
        match (is_telling_column, is_one_of(word, DOUBTFUL_WORDS)) {
            (true, false) => Mark::Clear,
            // Where the first row has no kind, the column more likely lists kinds of product.
            (true, true) if !is_flag && sheet.rows[0].cell(Some(column)).is_empty() => Mark::None,
            (true, true) | (false, false) => Mark::Doubtful,
            // A drinks firm's customer who orders nothing today may still have "Lager" here.
            (false, true) => Mark::None,
        }
    };
    row.cells.iter().map(AsRef::as_ref).enumerate().map(mark_of_cell).max().unwrap_or(Mark::None)
}

/// Weighs how clearly each row is called the depot against whether it has a demand.
fn infer(sheet: &Sheet, roles: &ColumnRoles) -> Depot {
    const FIRST_OF_SEVERAL: &str = "it is the first of several rows that are called a depot";
    const FIRST_ROW: &str = "it is the first row and no row is named \"depot\"";
    const FIRST_ROW_WITH_DEMAND: &str = "it is the first row and no row is named \"depot\"; if the \
                                         depot is not in the table, give its position (--depot-at)";
    const DESPITE_DEMAND: &str = "it is called a depot, although it has a demand";

    let marks: Vec<Mark> = sheet.rows.iter().map(|row| mark_of(row, sheet, roles)).collect();
    let marked = |mark: Mark, rows: &[usize]| -> Vec<usize> {
        rows.iter().copied().filter(|&row| marks[row] == mark).collect()
    };
    let all = rows_where(sheet, |_| true);
    let without_demand =
        rows_where(sheet, |row| is_blank_or_zero(row.cell(roles.column(Role::Demand))));

    // A row that is not clearly marked could be a customer who orders nothing today.
    let has_rival = |row: usize, mark: Mark| {
        marked(Mark::Clear, &all).iter().any(|&clear| clear != row)
            || (mark != Mark::Clear && without_demand[0] != row)
    };

    // "Main depot" without a demand is the depot, but "Home Depot" with an order is a customer.
    for mark in [Mark::Clear, Mark::Doubtful, Mark::Faint] {
        match marked(mark, &without_demand)[..] {
            [] => {}
            [row] if !has_rival(row, mark) => return Depot::certain(row),
            [row] => return Depot::guessed(row, "it is called a depot and has no demand"),
            [first, ..] => return Depot::guessed(first, FIRST_OF_SEVERAL),
        }
    }
    match (&marked(Mark::Clear, &all)[..], &without_demand[..]) {
        (&[row], []) => Depot::certain(row),
        (&[row], _) => Depot::guessed(row, DESPITE_DEMAND),
        ([], [0]) if marked(Mark::Doubtful, &all).len() != 1 => Depot::certain(0),
        (_, &[row]) => Depot::guessed(row, "it is the only row with no demand"),
        (&[first, ..], _) => Depot::guessed(first, FIRST_OF_SEVERAL),
        _ => match marked(Mark::Doubtful, &all)[..] {
            [row] if !without_demand.contains(&0) => Depot::guessed(row, DESPITE_DEMAND),
            _ if without_demand.contains(&0) => Depot::guessed(0, FIRST_ROW),
            _ => Depot::guessed(0, FIRST_ROW_WITH_DEMAND),
        },
    }
}

/// The indexes of the rows of data that pass a test.
fn rows_where(sheet: &Sheet, test: impl Fn(&Row) -> bool) -> Vec<usize> {
    (0..sheet.rows.len()).filter(|&index| test(&sheet.rows[index])).collect()
}
