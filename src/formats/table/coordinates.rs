//! Reads where each site of a table is.

use super::numbers::parse_degrees;
use super::roles::{ColumnRoles, GLOBE_AXES, PLANE_AXES};
use super::sheet::Sheet;
use super::units::{Measure, Unit};
use super::{NumberReader, Role, Row};
use crate::Error;
use crate::formats::tokens::Token;
use crate::model::limits;

/// The columns that hold a table's coordinates.
pub enum Coordinates {
    Plane { columns: [usize; 2], units: [Option<Unit>; 2] },
    Globe { columns: [usize; 2] },
}

impl Coordinates {
    /// `None` unless two columns make a pair.
    pub fn find(sheet: &Sheet, roles: &ColumnRoles) -> Option<Self> {
        let columns_of = |[x, y]: [Role; 2]| Some([roles.column(x)?, roles.column(y)?]);
        if let Some(columns) = columns_of(PLANE_AXES) {
            let unit_of = |column| sheet.unit_of_column(column);
            let is_length = |unit: &Unit| unit.measure == Measure::Length;
            let units = columns.map(|column| unit_of(column).filter(is_length));
            return Some(Self::Plane { columns, units });
        }
        columns_of(GLOBE_AXES).map(|columns| Self::Globe { columns })
    }

    pub fn are_geographic(&self) -> bool {
        matches!(self, Self::Globe { .. })
    }

    /// The unit of straight-line distances on a plane, if the headers give one.
    pub fn unit(&self) -> Option<String> {
        let Self::Plane { units, .. } = self else { return None };
        units.iter().flatten().next().map(|unit| unit.symbol.clone())
    }

    /// The x and y of a row, or its longitude and latitude. `label` is what a message calls it.
    pub fn read(
        &self,
        row: &Row,
        label: &str,
        numbers: &mut NumberReader,
    ) -> Result<[f64; 2], Error> {
        match self {
            Self::Plane { columns, units } => {
                let mut read = |column, axis| {
                    let token = numbers.read(row.line, row.cell(Some(column)))?;
                    token.number(format_args!("the {axis} coordinate of {label}"))
                };
                let (x, y) = (read(columns[0], "x")?, read(columns[1], "y")?);
                match units {
                    [Some(x_unit), Some(y_unit)] => Ok([x, y_unit.convert(y, x_unit)]),
                    _ => Ok([x, y]),
                }
            }
            Self::Globe { columns } => {
                let [longitude, latitude] = columns.map(|column| {
                    let text = row.cell(Some(column));
                    Token { line: row.line, text, value: parse_degrees(text) }
                });
                read_degrees(longitude, latitude, label)
            }
        }
    }

    /// The x and y of a position as the user gives it: the latitude comes first, as it does on maps.
    pub fn of_given_depot(&self, [first, second]: [f64; 2]) -> Result<[f64; 2], Error> {
        if !self.are_geographic() {
            return Ok([first, second]);
        }
        if first.abs() > limits::LATITUDE {
            return Err(Error::invalid(format!(
                "the depot's latitude is {first}, but it must be from -90 to 90; give the latitude \
                 first and then the longitude"
            )));
        }
        Ok([second, first])
    }
}

fn read_degrees(longitude: Token, latitude: Token, label: &str) -> Result<[f64; 2], Error> {
    let read = |token: Token, axis: &str, limit: f64, advice: &str| {
        let requirement = format!("in decimal degrees, from -{limit} to {limit}{advice}");
        token.number_in(-limit..=limit, format_args!("the {axis} of {label}"), &requirement)
    };
    let x = read(longitude, "longitude", limits::LONGITUDE, "")?;
    let could_be_swapped = x.abs() <= limits::LATITUDE
        && latitude.value.is_some_and(|value| value.abs() <= limits::LONGITUDE);
    let advice =
        if could_be_swapped { ", so the latitude and longitude may be swapped" } else { "" };
    Ok([x, read(latitude, "latitude", limits::LATITUDE, advice)?])
}
