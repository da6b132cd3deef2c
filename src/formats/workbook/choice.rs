//! Decides which sheet of a workbook to read.

use super::Sheet;
use crate::Error;
use crate::formats::messages::{Quoted, short_list};
use crate::formats::table::{self, Completeness, same_name};
use crate::formats::{Choice, Format};

/// How well a sheet suits what is wanted. The later variants are better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Empty,
    Other,
    /// A matrix or a solution where a table was wanted. Reading it gives a helpful error.
    OtherKnownFormat,
    /// A table of which at least some headers are known.
    Table(Completeness),
    /// The matrix or the solution that was wanted.
    Wanted,
}

/// The index of the sheet that the user chose, or else of the first that best fits what is
/// `wanted`. If others fit as well, a note says so.
pub fn choose_sheet(
    sheets: &[Sheet],
    choice: Option<&Choice>,
    wanted: Format,
    notes: &mut Vec<String>,
) -> Result<usize, Error> {
    if let Some(choice) = choice {
        return find_chosen(sheets, choice);
    }
    let ranks: Vec<(Fit, bool)> =
        sheets.iter().map(|sheet| (fit_of(sheet, wanted), !sheet.is_hidden)).collect();
    let best = ranks.iter().max().filter(|&&(fit, _)| fit != Fit::Empty);
    let best = best.ok_or_else(|| Error::invalid("the workbook is empty"))?;
    let equals: Vec<usize> = (0..sheets.len()).filter(|&index| ranks[index] == *best).collect();
    // A sheet of headers and one row, such as one for the depot alone, has no customers.
    let has_several_rows = |&&index: &&usize| sheets[index].text.lines().nth(2).is_some();
    let chosen = *equals.iter().find(has_several_rows).unwrap_or(&equals[0]);
    let others: Vec<usize> = equals.into_iter().filter(|&index| index != chosen).collect();
    let name = Quoted(&sheets[chosen].name);
    if !others.is_empty() {
        let others = short_list(others.iter().map(|&index| Quoted(&sheets[index].name)));
        notes.push(match wanted {
            Format::Table => {
                format!("the sheet {name} is read, and not {others}; you can choose another sheet (--sheet)")
            }
            _ => format!("the sheet {name} is read, and these are not: {others}"),
        });
    } else if sheets[chosen].is_hidden {
        notes.push(format!("the sheet {name} is read, although it is hidden"));
    }
    Ok(chosen)
}

fn fit_of(sheet: &Sheet, wanted: Format) -> Fit {
    if sheet.is_empty {
        return Fit::Empty;
    }
    match (Format::of_sheet(&sheet.text), wanted) {
        (Format::Table, Format::Table) => match table::completeness(&sheet.text) {
            Completeness::NoHeaders => Fit::Other,
            completeness => Fit::Table(completeness),
        },
        (Format::Table, _) => Fit::Other,
        (format, _) if format == wanted => Fit::Wanted,
        _ => Fit::OtherKnownFormat,
    }
}

/// A sheet whose name is a number, such as "2024", is found by that name if there are fewer sheets.
fn find_chosen(sheets: &[Sheet], choice: &Choice) -> Result<usize, Error> {
    let name = match choice {
        &Choice::Number(number) if (1..=sheets.len()).contains(&(number as usize)) => {
            return Ok(number as usize - 1);
        }
        Choice::Number(number) => number.to_string(),
        Choice::Name(name) => name.clone(),
    };
    sheets.iter().position(|sheet| same_name(sheet.name.trim(), name.trim())).ok_or_else(|| {
        let names = short_list(sheets.iter().map(|sheet| Quoted(&sheet.name)));
        Error::invalid(format!("there is no sheet {}; the workbook has {names}", Quoted(&name)))
    })
}
