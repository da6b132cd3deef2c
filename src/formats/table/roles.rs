//! Which column holds what.

use super::{Choice, Columns, Row, numbers};
use crate::Error;
use crate::formats::words::Quoted;
use serde::Serialize;

/// What a column holds. Each is a key of the option `columns`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Role {
    /// What a vehicle holds.
    Capacity,
    /// Degrees north.
    Latitude,
    /// Degrees east.
    Longitude,
    /// Rightward, on a plane.
    X,
    /// Upward, on a plane.
    Y,
    /// What the customer wants.
    Demand,
    /// What the site is called.
    Name,
}

use Role::*;

/// The usual headers of each role, likeliest first. Those before the bar also count as one word
/// of a longer header, as in "Customer demand".
const HEADERS: [(Role, &str); 7] = [
    (Capacity, "capacity kapazität capacité capacidad capacità capaciteit | vehiclecapacity cap"),
    (Latitude, "latitude lat breitengrad latitud latitudine | breite breedtegraad"),
    (Longitude, "longitude lon lng längengrad longitud longitudine | long länge lengtegraad"),
    (X, "x xcoord easting | xcoordinate coordx xpos posx xkoordinate east"),
    (Y, "y ycoord northing | ycoordinate coordy ypos posy ykoordinate north"),
    (
        Demand,
        "demand demands quantity qty bedarf nachfrage menge demande quantité demanda cantidad \
         domanda quantità vraag | load amount weight volume units pallets orders order ordersize \
         delivery size gewicht kg dem q d",
    ),
    (
        Name,
        "name nom nombre nome naam | customername label customer client kunde cliente klant site \
         store shop location place city town stop address id customerid custno node no nr number",
    ),
];

/// Headers of columns that only number the rows or mark the depot, and so need no warning.
const BOOKKEEPING: &str = "id customerid custno node no nr number index unnamed0 type kind role \
                           depot isdepot";

/// The words of a header in lower case, without a unit in brackets.
fn words_of(header: &str) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut after_lower = false;
    for character in header.chars().take(60).take_while(|&c| c != '(' && c != '[') {
        let is_letter = character.is_ascii_alphanumeric() || character >= 'À';
        if !is_letter || after_lower && character.is_ascii_uppercase() {
            words.push(String::new());
        }
        if let Some(word) = words.last_mut().filter(|_| is_letter) {
            word.push(lower(character));
        }
        after_lower = character.is_ascii_lowercase();
    }
    words
}

/// Enough for the languages of `HEADERS`, without Unicode's tables.
fn lower(character: char) -> char {
    match character {
        'A'..='Z' | 'À'..='Þ' => char::from(character as u8 + 32),
        _ => character,
    }
}

/// Whether `cell` is one of the space-separated `names`, whatever its case and punctuation.
#[inline(never)]
pub fn is_among(cell: &str, names: &str) -> bool {
    let joined = words_of(cell).concat();
    names.split(' ').any(|name| name == joined)
}

/// Whether any word of `cell` is one of `names`.
pub fn mentions(cell: &str, names: &str) -> bool {
    words_of(cell).iter().any(|word| names.split(' ').any(|name| name == word))
}

pub fn same_name(a: &str, b: &str) -> bool {
    a.chars().map(lower).eq(b.chars().map(lower))
}

/// The role that a header names, and its rank among rivals for that role: the lowest wins.
pub fn role_of(header: &str) -> Option<(Role, usize)> {
    if numbers::is_number(header) {
        return None;
    }
    let words = words_of(header);
    let joined = words.concat();
    let mut best: Option<(Role, usize)> = None;
    for (role, names) in HEADERS {
        let mut strong = true;
        for (place, name) in names.split(' ').enumerate() {
            strong &= name != "|";
            let rank = match strong {
                true if name == joined => place,
                true if words.iter().any(|word| word == name) => 100,
                false if name == joined => 200 + place,
                _ => continue,
            };
            if best.is_none_or(|(_, best)| rank < best) {
                best = Some((role, rank));
            }
        }
    }
    best
}

/// How many roles a row names. One alone is as likely to be a title, and counts as none.
pub fn known_headers(row: &Row) -> usize {
    let named = row.cells.iter().take(super::MOST_COLUMNS).filter_map(|cell| role_of(cell));
    match named.fold(0u8, |roles, (role, _)| roles | 1 << role as u8).count_ones() {
        1 => 0,
        count => count as usize,
    }
}

pub fn has_coordinates(headers: &Row) -> bool {
    let roles = Roles::by_headers(headers);
    roles.column(X).or(roles.column(Latitude)).is_some()
}

/// The column of each role, counted from 0.
#[derive(Default)]
pub struct Roles([Option<usize>; HEADERS.len()]);

impl Roles {
    pub fn by_headers(headers: &Row) -> Self {
        let (mut roles, mut ranks) = (Self::default(), [usize::MAX; HEADERS.len()]);
        for (column, header) in headers.cells.iter().enumerate() {
            if let Some((role, rank)) =
                role_of(header).filter(|&(r, rank)| rank < ranks[r as usize])
            {
                (roles.0[role as usize], ranks[role as usize]) = (Some(column), rank);
            }
        }
        roles
    }

    /// Without headers: x, y and demand, perhaps after a name.
    pub fn by_position(width: usize) -> Self {
        let mut roles = Self::default();
        if let 3 | 4 = width {
            for (column, role) in [Name, X, Y, Demand][4 - width..].iter().enumerate() {
                roles.0[*role as usize] = Some(column);
            }
        }
        roles
    }

    pub fn column(&self, role: Role) -> Option<usize> {
        self.0[role as usize]
    }

    pub fn of_column(&self, column: usize) -> Option<Role> {
        HEADERS.iter().map(|&(role, _)| role).find(|&role| self.column(role) == Some(column))
    }

    /// Applies the user's choices, and keeps only one kind of coordinates.
    pub fn correct(&mut self, choices: &Columns, headers: &Row, width: usize) -> Result<(), Error> {
        let Columns { capacity, latitude, longitude, x, y, demand, name } = choices;
        let mut chosen = Self::default();
        for (role, choice) in [capacity, latitude, longitude, x, y, demand, name].iter().enumerate()
        {
            let Some(choice) = choice else { continue };
            let column = find_column(choice, headers, width)?;
            if let Some(column) = column.filter(|_| chosen.0.contains(&column)) {
                return Err(Error::invalid(format!("column {} is given two roles", column + 1)));
            }
            self.0.iter_mut().filter(|own| **own == column).for_each(|own| *own = None);
            (self.0[role], chosen.0[role]) = (column, column);
        }
        let count =
            |roles: &Self, pair: [Role; 2]| pair.iter().filter_map(|&r| roles.column(r)).count();
        let weight = |pair| (count(&chosen, pair), count(self, pair));
        let (plane, globe) = ([X, Y], [Longitude, Latitude]);
        for role in if weight(plane) > weight(globe) { globe } else { plane } {
            self.0[role as usize] = None;
        }
        Ok(())
    }

    /// The headers of columns that have no role and are more than bookkeeping.
    pub fn unused<'a>(&self, headers: &'a Row) -> Vec<&'a str> {
        let unused = |&(column, header): &(usize, &str)| {
            self.of_column(column).is_none()
                && !header.is_empty()
                && header != "#"
                && !is_among(header, BOOKKEEPING)
        };
        headers
            .cells
            .iter()
            .map(|cell| &**cell)
            .enumerate()
            .filter(unused)
            .map(|(_, h)| h)
            .collect()
    }
}

fn find_column(choice: &Choice, headers: &Row, width: usize) -> Result<Option<usize>, Error> {
    let cause = match choice {
        &Choice::Number(number) if number as usize <= width => {
            return Ok((number as usize).checked_sub(1));
        }
        Choice::Number(number) => format!("there is no column {number}: the table has {width}"),
        Choice::Name(name) => match headers.cells.iter().position(|own| same_name(own, name)) {
            Some(column) => return Ok(Some(column)),
            None => format!("no column is headed {}", Quoted(name)),
        },
    };
    Err(Error::invalid(cause))
}
