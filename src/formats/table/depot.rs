//! Which row of a table is the depot.

use super::roles::{self, Role};
use super::{Choice, Row, Table, numbers};
use crate::Error;
use crate::formats::words::Quoted;

const NAMES: &str = "depot dépôt depósito deposito warehouse lager";

pub fn is_named(cell: &str) -> bool {
    roles::is_among(cell, NAMES)
}

/// The depot's index among the rows of data, and the warning if that is a guess.
pub fn find(table: &Table, choice: Option<&Choice>) -> Result<(usize, Option<String>), Error> {
    let rows = &table.sheet.rows;
    let those = |test: &dyn Fn(&Row) -> bool| -> Vec<usize> {
        (0..rows.len()).filter(|&index| test(&rows[index])).collect()
    };
    match choice {
        Some(&Choice::Number(number)) if (1..=rows.len()).contains(&(number as usize)) => {
            return Ok((number as usize - 1, None));
        }
        Some(Choice::Number(number)) => {
            let cause =
                format!("the depot is row {number}, but the rows run from 1 to {}", rows.len());
            return Err(Error::invalid(cause));
        }
        Some(Choice::Name(name)) => {
            return match those(&|row| roles::same_name(table.cell(row, Role::Name), name))[..] {
                [index] => Ok((index, None)),
                ref all => Err(Error::invalid(format!(
                    "the depot must be one row, but {} are named {}",
                    all.len(),
                    Quoted(name)
                ))),
            };
        }
        None => {}
    }

    let has_no_demand = |row: &Row| is_nothing(table.cell(row, Role::Demand));
    let flag =
        table.sheet.headers.cells.iter().position(|h| is_named(h) || roles::is_among(h, "isdepot"));
    let is_flagged = |row: &Row| roles::is_among(row.cell(flag), "1 x y yes true ja wahr oui vrai");
    let is_marked = |row: &Row| is_flagged(row) || row.cells.iter().any(|cell| is_named(cell));
    // "Main depot" is the depot, but "Home Depot" with an order is a customer.
    let is_called =
        |row: &Row| has_no_demand(row) && roles::mentions(table.cell(row, Role::Name), NAMES);
    let guess = |index: usize, reason: &str| {
        let label = table.label(index);
        Ok((index, Some(format!("{} is taken as the depot, as {reason}", Quoted(&label)))))
    };
    let (marked, called, idle) = (those(&is_marked), those(&is_called), those(&has_no_demand));
    let marked_and_idle = marked.iter().find(|index| idle.contains(index));
    match (&marked[..], &called[..], &idle[..]) {
        (&[index], _, _) if idle.is_empty() || idle.contains(&index) => Ok((index, None)),
        (&[index], [], _) => guess(index, "it is so named, though it has a demand"),
        ([_, _, ..], ..) if marked_and_idle.is_some() || idle.len() != 1 => {
            guess(*marked_and_idle.unwrap_or(&marked[0]), "the first of several so named")
        }
        (_, &[index], _) | (_, [], &[index @ 0]) => Ok((index, None)),
        (_, &[index, ..], _) => guess(index, "the first of several so named"),
        (_, _, &[index]) => guess(index, "it is the only row with no demand"),
        _ => guess(0, "it is the first row and none is named \"depot\""),
    }
}

/// Blank, or zero.
pub fn is_nothing(cell: &str) -> bool {
    numbers::degrees(0, cell).value == Some(0.0) || is_blank(cell)
}

/// How people write that there is no value.
pub fn is_blank(cell: &str) -> bool {
    matches!(cell, "" | "-" | "–" | "—")
        || !cell.starts_with(|c: char| c.is_ascii_digit())
            && roles::is_among(cell, "na nan null none")
}
