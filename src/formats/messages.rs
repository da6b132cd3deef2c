//! Pieces of the readers' error messages and warnings.

use crate::model::Quantity;
pub(super) use crate::model::Quoted;
use std::fmt;

const MAX_LISTED_ITEMS: usize = 20;

/// The warning that names the parts of a file that were not used, or `None` if there are none.
/// `kind` is a plural such as "columns".
pub fn ignored_warning(kind: &str, names: &[&str]) -> Option<String> {
    if names.is_empty() {
        return None;
    }
    let quoted = names.iter().map(|name| Quoted(name));
    Some(format!("these {kind} are ignored: {}", short_list(quoted)))
}

/// The cause of the error when a file gives two different capacities.
pub fn mixed_fleet(capacity: Quantity, earlier: Quantity) -> String {
    format!(
        "the capacity is {capacity} here and {earlier} above; all vehicles must have the same \
         capacity"
    )
}

/// Joins items with commas. A long list is cut short with an ellipsis.
pub fn short_list(items: impl ExactSizeIterator<Item = impl fmt::Display>) -> String {
    let is_cut_short = items.len() > MAX_LISTED_ITEMS;
    let mut texts: Vec<String> =
        items.take(MAX_LISTED_ITEMS).map(|item| item.to_string()).collect();
    if is_cut_short {
        texts.push("…".into());
    }
    texts.join(", ")
}

/// Joins names as in "a, b or c".
pub fn one_of<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let mut names: Vec<&str> = names.into_iter().collect();
    let last = names.pop().unwrap_or_default();
    if names.is_empty() { last.into() } else { format!("{} or {last}", names.join(", ")) }
}

/// Adds a note, unless it is there already.
pub fn add_once(notes: &mut Vec<String>, note: String) {
    if !notes.contains(&note) {
        notes.push(note);
    }
}
