//! Where a table measures its orders in several ways, such as by weight and in pallets, this picks
//! the columns of demand and capacity whose units go together.

use super::headers::{self, Fit};
use super::names::mentions_one_of;
use super::roles::ColumnRoles;
use super::sheet::Sheet;
use super::units::Unit;
use super::{Columns, Role};
use crate::formats::messages::Quoted;

/// A column whose header has one of these words is in a unit of goods, but holds no orders.
const OTHER_SUBJECTS: &[&str] = &[
    "max",
    "maximum",
    "min",
    "minimum",
    "limit",
    "stock",
    "inventory",
    "vehicle",
    "truck",
    "lorry",
    "tare",
    "per",
    "unit",
    "each",
    "average",
    "last",
    "returns",
    "pickup",
];

/// A capacity whose unit is given: in a column, or else on a line of its own.
struct CapacityUnit {
    column: Option<usize>,
    unit: Unit,
}

/// Changes the roles of demand and capacity, unless the user has chosen them. Returns a note if the
/// demands are then in another column than their header alone suggests.
pub fn match_by_unit(sheet: &Sheet, roles: &mut ColumnRoles, choices: &Columns) -> Option<String> {
    let capacities = capacity_units(sheet, roles, choices);
    let first_choice = roles.column(Role::Demand);
    let mut candidates = Vec::from_iter(first_choice);
    if choices.demand.is_none() && !capacities.is_empty() {
        candidates.extend(other_demand_columns(sheet, roles));
    }
    let (column, capacity) = candidates.into_iter().find_map(|column| {
        let unit = sheet.unit_of_column(column)?;
        Some((column, capacities.iter().find(|capacity| capacity.unit.converts_to(&unit))?))
    })?;

    roles.set(Role::Demand, Some(column));
    if capacity.column.is_some() {
        roles.set(Role::Capacity, capacity.column);
    }
    (Some(column) != first_choice).then(|| {
        format!(
            "the demands are taken from the column {}, as the capacity is in {}",
            Quoted(sheet.headers.cell(Some(column))),
            Quoted(&capacity.unit.symbol)
        )
    })
}

fn capacity_units(sheet: &Sheet, roles: &ColumnRoles, choices: &Columns) -> Vec<CapacityUnit> {
    let mut columns = Vec::from_iter(roles.column(Role::Capacity));
    if choices.capacity.is_none() {
        let says_capacity =
            |&column: &usize| matches!(header_role(sheet, column), Some((Role::Capacity, _)));
        columns.extend(roles.unused_columns(sheet.width).filter(says_capacity));
    }
    let in_columns = columns.into_iter().filter_map(|column| {
        Some(CapacityUnit { column: Some(column), unit: sheet.unit_of_column(column)? })
    });
    let on_lines = sheet.stated_capacities.iter().filter_map(|stated| stated.unit.clone());
    in_columns.chain(on_lines.map(|unit| CapacityUnit { column: None, unit })).collect()
}

/// The unused columns that could hold the demands, the likeliest first. One with an unknown header,
/// such as "Gross (kg)", is a candidate only if the first choice is surely of no use.
fn other_demand_columns(sheet: &Sheet, roles: &ColumnRoles) -> Vec<usize> {
    let first_choice_may_serve = roles
        .column(Role::Demand)
        .is_some_and(|column| !sheet.unit_of_column(column).is_some_and(|unit| unit.is_known()));
    let mut known = Vec::new();
    let mut unknown = Vec::new();
    for column in roles.unused_columns(sheet.width) {
        let is_only_a_unit = Unit::known(sheet.headers.cell(Some(column))).is_some();
        let is_something_else = mentions_one_of(sheet.headers.cell(Some(column)), OTHER_SUBJECTS);
        match header_role(sheet, column) {
            Some((Role::Demand, fit)) => known.push((fit, column)),
            None if is_only_a_unit => known.push((Fit::Weak(usize::MAX), column)),
            None if !first_choice_may_serve && !is_something_else => unknown.push(column),
            _ => {}
        }
    }
    known.sort_unstable();
    known.into_iter().map(|(_, column)| column).chain(unknown).collect()
}

fn header_role(sheet: &Sheet, column: usize) -> Option<(Role, Fit)> {
    headers::role_of(sheet.headers.cell(Some(column)))
}
