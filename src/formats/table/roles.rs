//! Decides which column of a table holds what, from the headers and the user's choices.

use super::headers::{self, Fit};
use super::names::same_name;
use super::{Choice, Columns, Row, Separator};
use crate::Error;
use crate::formats::messages::Quoted;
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
    /// The position from left to right, on a plane.
    X,
    /// The position from bottom to top, on a plane.
    Y,
    /// The customer's demand.
    Demand,
    /// The site's name.
    Name,
}

/// The roles of the x and the y, on a plane and on the globe.
pub const PLANE_AXES: [Role; 2] = [Role::X, Role::Y];
pub const GLOBE_AXES: [Role; 2] = [Role::Longitude, Role::Latitude];

const ALL_ROLES: [Role; 7] =
    [Role::Capacity, Role::Latitude, Role::Longitude, Role::X, Role::Y, Role::Demand, Role::Name];

/// Whether a row of headers names an x or a latitude.
pub fn has_coordinate_header(headers: &Row) -> bool {
    let roles = ColumnRoles::from_headers(headers);
    roles.has(Role::X) || roles.has(Role::Latitude)
}

/// How much of an instance the headers of a table promise. The later variants promise more.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Completeness {
    NoHeaders,
    SomeHeaders,
    Demands,
    DemandsAndCoordinates,
}

pub fn completeness(text: &str) -> Completeness {
    let of_row = |row: &Row| {
        let has_demands = ColumnRoles::from_headers(row).has(Role::Demand);
        match (has_demands, has_coordinate_header(row)) {
            _ if headers::known_header_count(row) == 0 => Completeness::NoHeaders,
            (true, true) => Completeness::DemandsAndCoordinates,
            (true, false) => Completeness::Demands,
            (false, _) => Completeness::SomeHeaders,
        }
    };
    let sample = Separator::detect(text).sample_rows(text);
    sample.iter().map(of_row).max().unwrap_or(Completeness::NoHeaders)
}

/// The column that each role has, if any. Columns are counted from 0.
#[derive(Default)]
pub struct ColumnRoles {
    /// Indexed by `Role`.
    columns: [Option<usize>; ALL_ROLES.len()],
}

impl ColumnRoles {
    /// Gives each role the column whose header fits it best, or the first of several that tie.
    pub fn from_headers(headers: &Row) -> Self {
        let mut roles = Self::default();
        let mut best_fits: [Option<Fit>; ALL_ROLES.len()] = Default::default();
        for (column, header) in headers.cells.iter().enumerate() {
            let Some((role, fit)) = headers::role_of(header) else { continue };
            let best_fit = &mut best_fits[role as usize];
            if best_fit.is_none_or(|best| fit < best) {
                *best_fit = Some(fit);
                roles.set(role, Some(column));
            }
        }
        roles
    }

    /// Guesses the roles in a table without headers, from how many columns it has.
    pub fn from_width(width: usize) -> Self {
        let in_order: &[Role] = match width {
            3 => &[Role::X, Role::Y, Role::Demand],
            4 => &[Role::Name, Role::X, Role::Y, Role::Demand],
            _ => &[],
        };
        let mut roles = Self::default();
        for (column, &role) in in_order.iter().enumerate() {
            roles.set(role, Some(column));
        }
        roles
    }

    pub fn column(&self, role: Role) -> Option<usize> {
        self.columns[role as usize]
    }

    pub fn has(&self, role: Role) -> bool {
        self.column(role).is_some()
    }

    pub fn role_of_column(&self, column: usize) -> Option<Role> {
        ALL_ROLES.into_iter().find(|&role| self.column(role) == Some(column))
    }

    /// The columns that have no role, among the first `width`.
    pub fn unused_columns(&self, width: usize) -> impl Iterator<Item = usize> {
        (0..width).filter(|&column| self.role_of_column(column).is_none())
    }

    pub fn set(&mut self, role: Role, column: Option<usize>) {
        self.columns[role as usize] = column;
    }

    /// Overrules the guesses with the user's choices, and then keeps only one kind of coordinates.
    pub fn apply_choices(
        &mut self,
        choices: &Columns,
        headers: &Row,
        width: usize,
    ) -> Result<(), Error> {
        let mut chosen = Self::default();
        for role in ALL_ROLES {
            let Some(choice) = choice_for(role, choices) else { continue };
            let column = find_column(choice, headers, width)?;
            if let Some(column) = column {
                if chosen.role_of_column(column).is_some() {
                    let number = column + 1;
                    return Err(Error::invalid(format!("column {number} is given two roles")));
                }
                if let Some(guessed_role) = self.role_of_column(column) {
                    self.set(guessed_role, None);
                }
            }
            self.set(role, column);
            chosen.set(role, column);
        }
        self.keep_one_kind_of_coordinates(&chosen);
        Ok(())
    }

    /// Keeps the kind for which the user chose more columns, then the kind that has more columns,
    /// and in a tie the longitude and latitude.
    fn keep_one_kind_of_coordinates(&mut self, chosen: &Self) {
        let evidence = |axes| (chosen.count_of(axes), self.count_of(axes));
        let dropped =
            if evidence(PLANE_AXES) > evidence(GLOBE_AXES) { GLOBE_AXES } else { PLANE_AXES };
        for role in dropped {
            self.set(role, None);
        }
    }

    /// How many of these two roles have a column.
    fn count_of(&self, axes: [Role; 2]) -> usize {
        axes.into_iter().filter(|&role| self.has(role)).count()
    }

    /// The headers of the columns that have no role and deserve a warning.
    pub fn unused_headers<'a>(&self, headers: &'a Row) -> Vec<&'a str> {
        let mut unused = Vec::new();
        for (column, header) in headers.cells.iter().enumerate() {
            if self.role_of_column(column).is_none() && !headers::is_bookkeeping(header) {
                unused.push(header.as_ref());
            }
        }
        unused
    }
}

fn choice_for(role: Role, choices: &Columns) -> Option<&Choice> {
    match role {
        Role::Capacity => choices.capacity.as_ref(),
        Role::Latitude => choices.latitude.as_ref(),
        Role::Longitude => choices.longitude.as_ref(),
        Role::X => choices.x.as_ref(),
        Role::Y => choices.y.as_ref(),
        Role::Demand => choices.demand.as_ref(),
        Role::Name => choices.name.as_ref(),
    }
}

/// The column that the user means, counted from 0, or `None` if the choice is to have no column.
fn find_column(choice: &Choice, headers: &Row, width: usize) -> Result<Option<usize>, Error> {
    match choice {
        Choice::Number(0) => Ok(None),
        &Choice::Number(number) if number as usize <= width => Ok(Some(number as usize - 1)),
        Choice::Number(number) => Err(Error::invalid(format!(
            "there is no column {number}; the table's last column is number {width}"
        ))),
        Choice::Name(name) => match headers.cells.iter().position(|cell| same_name(cell, name)) {
            Some(column) => Ok(Some(column)),
            None => Err(Error::invalid(format!("no column is named {}", Quoted(name)))),
        },
    }
}
