//! The column headers that are known, in several languages, and the role that each stands for.

use super::names::{is_one_of, words_of};
use super::units::Unit;
use super::{MAX_COLUMNS, Role, Row, numbers};

/// The names of one role. Each list is separated by spaces and has the likeliest name first.
struct RoleNames {
    role: Role,
    /// Names that also count as one word of a longer header, as in "Customer demand".
    strong: &'static str,
    /// Names that count only as the whole header.
    weak: &'static str,
}

const ROLE_NAMES: [RoleNames; 7] = [
    RoleNames {
        role: Role::Capacity,
        strong: "capacity kapazität capacité capacidad capacità capaciteit",
        weak: "vehiclecapacity cap",
    },
    RoleNames {
        role: Role::Latitude,
        strong: "latitude lat breitengrad latitud latitudine",
        weak: "breite breedtegraad",
    },
    RoleNames {
        role: Role::Longitude,
        strong: "longitude lon lng längengrad longitud longitudine",
        weak: "long länge lengtegraad",
    },
    RoleNames {
        role: Role::X,
        strong: "x xcoord easting",
        weak: "xcoordinate coordx xpos posx xkoordinate east",
    },
    RoleNames {
        role: Role::Y,
        strong: "y ycoord northing",
        weak: "ycoordinate coordy ypos posy ykoordinate north",
    },
    RoleNames {
        role: Role::Demand,
        strong: "demand demands quantity qty bedarf nachfrage menge demande quantité demanda \
                 cantidad domanda quantità vraag",
        weak: "load amount weight volume units pallets orders order ordersize delivery size \
               gewicht kg dem q d",
    },
    RoleNames {
        role: Role::Name,
        strong: "name nom nombre nome naam",
        weak: "customername label customer client kunde cliente klant site store shop location \
               place city town stop address id customerid custno node no nr number",
    },
];

/// A header of two words names a site if it has one of each of these, as "ClientID" does.
const SITE_WORDS: &str = "customer cust client kunde kunden cliente klant site store shop outlet \
                          location stop node account point order";
const IDENTIFIER_WORDS: &str = "id no nr num number nummer code ref reference";

/// Headers of columns that only number the rows or mark the depot.
const BOOKKEEPING_NAMES: &[&str] = &[
    "id",
    "customerid",
    "custno",
    "node",
    "no",
    "nr",
    "number",
    "index",
    "unnamed0",
    "type",
    "kind",
    "role",
    "depot",
    "isdepot",
];

/// How well a header fits a role. The smaller of two fits is the better one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// The header is the strong name at this position of its list.
    Strong(usize),
    /// One word of the header is a strong name.
    ContainsStrong,
    /// The header is a weak name. Its position is counted on from the role's strong names.
    Weak(usize),
}

impl RoleNames {
    fn fit(&self, header_words: &[String]) -> Option<Fit> {
        let header = header_words.concat();
        let strong_names = || self.strong.split(' ');
        if let Some(position) = strong_names().position(|name| name == header) {
            return Some(Fit::Strong(position));
        }
        if strong_names().any(|name| header_words.iter().any(|word| word == name)) {
            return Some(Fit::ContainsStrong);
        }
        let position = self.weak.split(' ').position(|name| name == header)?;
        Some(Fit::Weak(strong_names().count() + position))
    }
}

/// The role that a header fits best, if it fits any, and how well.
pub fn role_of(header: &str) -> Option<(Role, Fit)> {
    if numbers::is_number(header) {
        return None;
    }
    let words = words_of(header);
    let best_fit = |words: &[String]| {
        let fits = ROLE_NAMES.iter().filter_map(|names| Some((names.role, names.fit(words)?)));
        fits.min_by_key(|&(_, fit)| fit)
    };
    let as_identifier = || identifies_a_site(&words).then_some((Role::Name, Fit::Weak(usize::MAX)));
    // This ranks below every header that is known as it stands.
    let as_demand_with_unit = || match best_fit(without_unit(&words)?)? {
        (Role::Demand, _) => Some((Role::Demand, Fit::Weak(usize::MAX - 1))),
        _ => None,
    };
    best_fit(&words).or_else(as_demand_with_unit).or_else(as_identifier)
}

/// The words before a unit at the end, as in "weight_kg" and "Weight in kg".
fn without_unit(words: &[String]) -> Option<&[String]> {
    let (last, before) = words.split_last()?;
    Unit::known(last).filter(Unit::is_for_goods)?;
    Some(before.strip_suffix(&["in".to_owned()]).unwrap_or(before))
}

fn identifies_a_site(words: &[String]) -> bool {
    let header = words.concat();
    let mut endings = SITE_WORDS.split(' ').filter_map(|site| header.strip_prefix(site));
    endings.any(|ending| IDENTIFIER_WORDS.split(' ').any(|word| word == ending))
}

/// How many different roles the cells of a row name. A row that names only one is as likely to be a
/// title as a row of headers, so it gives 0.
pub fn known_header_count(row: &Row) -> usize {
    let mut roles = Vec::new();
    for (role, _) in row.cells.iter().take(MAX_COLUMNS).filter_map(|cell| role_of(cell)) {
        if !roles.contains(&role) {
            roles.push(role);
        }
    }
    if roles.len() == 1 { 0 } else { roles.len() }
}

/// Whether a column with this header may be ignored without a warning.
pub fn is_bookkeeping(header: &str) -> bool {
    header.is_empty()
        || header == "#"
        || is_one_of(header, BOOKKEEPING_NAMES)
        || identifies_a_site(&words_of(header))
}
