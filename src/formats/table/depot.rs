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
const KIND_ENDINGS: [&str; 9] =
    ["type", "kind", "role", "category", "class", "typ", "kategorie", "funktion", "tipo"];
/// What marks the depot in a column such as "is depot".
const YES_WORDS: &[&str] = &["1", "x", "y", "yes", "true", "ja", "wahr", "oui", "vrai"];

const DESPITE_DEMAND: &str = "it is called a depot, although it has a demand";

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
    /// A word that may well mean something else: a name such as "Home Depot".
    Faint,
    /// A doubtful word where it would mark the depot, or a clear one elsewhere.
    Doubtful,
    /// "Depot" as the row's name or kind, or a yes in a column of that name.
    Clear,
}

/// Whether a column says what kind of site each row is: in every row, or else only for the depot. If
/// it has gaps as well as other values, it more likely lists kinds of product.
fn tells_kinds(sheet: &Sheet, column: usize, word: &str) -> bool {
    let header = words_of(sheet.headers.cell(Some(column))).concat();
    let has_such_header = matches!(header.as_str(), "id" | "art")
        || KIND_ENDINGS.iter().any(|ending| header.ends_with(ending));
    let cells = || sheet.rows.iter().map(|row| row.cell(Some(column)));
    let lists_products =
        || cells().any(str::is_empty) && cells().any(|cell| !cell.is_empty() && cell != word);
    has_such_header && !(is_one_of(word, DOUBTFUL_WORDS) && lists_products())
}

fn mark_of(row: &Row, sheet: &Sheet, roles: &ColumnRoles) -> Mark {
    let mark_of_cell = |(column, cell): (usize, &str)| {
        let header = sheet.headers.cell(Some(column));
        let role = roles.role_of_column(column);
        let is_flag = role.is_none() && (says_depot(header) || is_one_of(header, &["isdepot"]));
        let (word, is_telling_column) = if is_flag && is_one_of(cell, YES_WORDS) {
            (header, true)
        } else if says_depot(cell) {
            (cell, role == Some(Role::Name) || tells_kinds(sheet, column, cell))
        } else if role == Some(Role::Name) && mentions_one_of(cell, DEPOT_WORDS) {
            return Mark::Faint;
        } else {
            return Mark::None;
        };
        match (is_telling_column, is_one_of(word, DOUBTFUL_WORDS)) {
            (true, false) => Mark::Clear,
            (true, true) | (false, false) => Mark::Doubtful,
            // A drinks firm's customer who orders nothing today may still have "Lager" here.
            (false, true) => Mark::None,
        }
    };
    row.cells.iter().map(AsRef::as_ref).enumerate().map(mark_of_cell).max().unwrap_or(Mark::None)
}

/// What each row of data has that could make it the depot.
struct Claims {
    marks: Vec<Mark>,
    without_demand: Vec<usize>,
}

/// Tries the five rules of `docs/tables.md` in turn.
fn infer(sheet: &Sheet, roles: &ColumnRoles) -> Depot {
    let claims = Claims {
        marks: sheet.rows.iter().map(|row| mark_of(row, sheet, roles)).collect(),
        without_demand: rows_where(sheet, |row| {
            is_blank_or_zero(row.cell(roles.column(Role::Demand)))
        }),
    };
    (claims.marked_row_without_demand())
        .or_else(|| claims.clearly_marked_row())
        .or_else(|| claims.only_row_without_demand())
        .or_else(|| claims.doubtfully_marked_row())
        .unwrap_or_else(|| claims.first_row())
}

impl Claims {
    fn rows_marked(&self, mark: Mark) -> Vec<usize> {
        (0..self.marks.len()).filter(|&row| self.marks[row] == mark).collect()
    }

    /// "Main depot" without a demand is the depot, but "Home Depot" with an order is a customer.
    fn marked_row_without_demand(&self) -> Option<Depot> {
        let best = self.without_demand.iter().map(|&row| self.marks[row]).max()?;
        let &row = self
            .without_demand
            .iter()
            .find(|&&row| best > Mark::None && self.marks[row] == best)?;
        let is_rival = |&other: &usize| {
            // A row that is not clearly marked could be a customer who orders nothing today.
            self.marks[other] >= best.min(Mark::Doubtful) || (best != Mark::Clear && other < row)
        };
        let mut rivals = self
            .without_demand
            .iter()
            .copied()
            .filter(is_rival)
            .chain(self.rows_marked(Mark::Clear));
        Some(if rivals.any(|other| other != row) {
            Depot::guessed(
                row,
                "it is called a depot and has no demand, though another row could be it",
            )
        } else {
            Depot::certain(row)
        })
    }

    /// If several rows are so marked, a single row without a demand is the better guess.
    fn clearly_marked_row(&self) -> Option<Depot> {
        match self.rows_marked(Mark::Clear)[..] {
            [row] if self.without_demand.is_empty() => Some(Depot::certain(row)),
            [row] => Some(Depot::guessed(row, DESPITE_DEMAND)),
            [first, ..] if self.without_demand.len() != 1 => Some(Depot::guessed(
                first,
                "it is the first of several rows that are called a depot",
            )),
            _ => None,
        }
    }

    fn only_row_without_demand(&self) -> Option<Depot> {
        let [row] = self.without_demand[..] else { return None };
        let has_rival =
            self.marks.contains(&Mark::Clear) || self.rows_marked(Mark::Doubtful).len() == 1;
        Some(if row == 0 && !has_rival {
            Depot::certain(row)
        } else {
            Depot::guessed(row, "it is the only row with no demand")
        })
    }

    fn doubtfully_marked_row(&self) -> Option<Depot> {
        let [row] = self.rows_marked(Mark::Doubtful)[..] else { return None };
        (!self.without_demand.contains(&0)).then(|| Depot::guessed(row, DESPITE_DEMAND))
    }

    fn first_row(&self) -> Depot {
        Depot::guessed(
            0,
            if self.without_demand.contains(&0) {
                "it is the first row and no row is named \"depot\""
            } else {
                "it is the first row and no row is named \"depot\"; if the depot is not in the table, \
                 give its position (--depot-at)"
            },
        )
    }
}

/// The indexes of the rows of data that pass a test.
fn rows_where(sheet: &Sheet, test: impl Fn(&Row) -> bool) -> Vec<usize> {
    (0..sheet.rows.len()).filter(|&index| test(&sheet.rows[index])).collect()
}
