//! Warns of what a TSPLIB file asks for and the solver does not honour.

use super::entries::{Entries, Entry};
use crate::formats::messages::{Quoted, ignored_warning};

/// Keywords that only describe the file, so that ignoring them needs no warning.
const DESCRIPTIVE_KEYWORDS: [&str; 2] = ["NODE_COORD_TYPE", "DISPLAY_DATA_TYPE"];

/// Constraints that the solver does not honour: the keyword, and what the warning calls it. The first
/// three come here only as a section, or with a value that cannot be used.
const IGNORED_CONSTRAINTS: [(&str, &str); 6] = [
    ("DISTANCE", "the limit on a route's length"),
    ("VEHICLES", "the fleet limit"),
    ("SERVICE_TIME", "the service time"),
    ("TIME_WINDOW", "every time window"),
    ("PICKUP", "every pickup"),
    ("BACKHAUL", "every backhaul"),
];

/// The values of `TYPE` that ask for nothing beyond capacities and demands.
const PLAIN_TYPES: [&str; 5] = ["", "CVRP", "ACVRP", "SDVRP", "VRP"];

/// Names every entry that the reader has not taken, and says what the well-known ones mean.
pub fn warn_of_unused_entries(file: &Entries, notes: &mut Vec<String>) {
    let mut unknown_keys = Vec::new();
    for entry in file.remaining() {
        let key = entry.key.as_str();
        if DESCRIPTIVE_KEYWORDS.contains(&key) {
            continue;
        }
        if key == "TYPE" {
            notes.extend(problem_type_warning(entry));
            continue;
        }
        match ignored_constraint(entry) {
            Some(constraint) if entry.is_section() => {
                notes.push(format!("{constraint} ({key}) is ignored"));
            }
            Some(constraint) => {
                notes.push(format!("{constraint} ({key} {}) is ignored", Quoted(entry.body)));
            }
            None => unknown_keys.push(key),
        }
    }
    notes.extend(ignored_warning("keywords", &unknown_keys));
}

/// What the entry asks for, if it is one of [`IGNORED_CONSTRAINTS`] or a section named after one.
fn ignored_constraint(entry: &Entry) -> Option<&'static str> {
    for (keyword, description) in IGNORED_CONSTRAINTS {
        // Sections such as VEHICLES_DEPOT_SECTION describe the vehicles, and do not limit them.
        let is_its_section =
            entry.is_section() && entry.key.starts_with(keyword) && keyword != "VEHICLES";
        if entry.key == keyword || is_its_section {
            return Some(description);
        }
    }
    None
}

fn problem_type_warning(entry: &Entry) -> Option<String> {
    let name = entry.value().text.to_ascii_uppercase();
    if PLAIN_TYPES.contains(&name.as_str()) {
        return None;
    }
    Some(format!(
        "the problem's TYPE is {}, but what is special to that type is ignored",
        Quoted(&name)
    ))
}
