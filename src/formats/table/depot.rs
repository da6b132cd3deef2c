//! Decides which row of a table is the depot.

use super::names::{is_one_of, mentions_one_of, same_name};
use super::numbers::is_blank_or_zero;
use super::roles::ColumnRoles;
use super::sheet::Sheet;
use super::{Choice, Role, Row};
use crate::Error;
use crate::formats::messages::Quoted;

const DEPOT_WORDS: &[&str] = &["depot", "dépôt", "depósito", "deposito", "warehouse", "lager"];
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

/// Goes by three kinds of evidence, the strongest first: a mark, a name, and the lack of a demand.
fn infer(sheet: &Sheet, roles: &ColumnRoles) -> Depot {
    const FIRST_OF_SEVERAL: &str = "it is the first of several rows that are called a depot";

    let is_flag_header = |header: &str| says_depot(header) || is_one_of(header, &["isdepot"]);
    let flag_column = sheet.headers.cells.iter().position(|header| is_flag_header(header));
    let has_no_demand = |row: &Row| is_blank_or_zero(row.cell(roles.column(Role::Demand)));

    let marked = rows_where(sheet, |row| {
        is_one_of(row.cell(flag_column), YES_WORDS) || row.filled_cells().any(says_depot)
    });
    // "Main depot" is the depot, but "Home Depot" with an order is a customer.
    let named = rows_where(sheet, |row| {
        has_no_demand(row) && mentions_one_of(row.cell(roles.column(Role::Name)), DEPOT_WORDS)
    });
    let without_demand = rows_where(sheet, has_no_demand);

    match marked[..] {
        [] => {}
        [row] if without_demand.is_empty() || without_demand.contains(&row) => {
            return Depot::certain(row);
        }
        [row] if named.is_empty() => {
            return Depot::guessed(row, "it is called a depot, although it has a demand");
        }
        [_] => {}
        [first, ..] => {
            if let Some(&row) = marked.iter().find(|row| without_demand.contains(row)) {
                return Depot::guessed(row, FIRST_OF_SEVERAL);
            }
            // Every marked row has a demand, so a single row that has none is the better guess.
            if without_demand.len() != 1 {
                return Depot::guessed(first, FIRST_OF_SEVERAL);
            }
        }
    }
    match named[..] {
        [] => {}
        [row] => return Depot::certain(row),
        [first, ..] => return Depot::guessed(first, FIRST_OF_SEVERAL),
    }
    match without_demand[..] {
        [0] => Depot::certain(0),
        [row] => Depot::guessed(row, "it is the only row with no demand"),
        _ => Depot::guessed(0, "it is the first row and no row is named \"depot\""),
    }
}

/// The indexes of the rows of data that pass a test.
fn rows_where(sheet: &Sheet, test: impl Fn(&Row) -> bool) -> Vec<usize> {
    (0..sheet.rows.len()).filter(|&index| test(&sheet.rows[index])).collect()
}
