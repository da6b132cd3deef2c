//! Reads a table's demands and its capacity, and brings them all into the unit of the demands.

use super::names::is_one_of;
use super::numbers::is_blank;
use super::roles::ColumnRoles;
use super::sheet::Sheet;
use super::units::{Measure, Unit, split_unit};
use super::{NumberReader, Role, Row};
use crate::Error;
use crate::formats::messages::{Quoted, add_once, mixed_fleet};
use crate::formats::tokens::Token;
use crate::model::{Quantity, Site};

/// If the customers need more than this many full vehicles each, on average, the demands and the
/// capacity are probably in different units.
const SUSPICIOUS_LOADS_PER_CUSTOMER: f64 = 20.0;

const UNIT_HEADERS: &[&str] =
    &["unit", "units", "uom", "einheit", "unité", "unidad", "unità", "eenheid"];

pub struct Quantities {
    demand_column: Option<usize>,
    capacity_column: Option<usize>,
    /// A column that gives the unit of each demand.
    pub unit_column: Option<usize>,
    /// The unit of the demands or, if the table gives none for them, that of the capacity.
    unit: Option<Unit>,
}

/// One place at which the table gives a capacity.
struct CapacityCell<'a> {
    line: usize,
    number: &'a str,
    unit: Option<Unit>,
}

impl Quantities {
    pub fn new(sheet: &Sheet, roles: &ColumnRoles) -> Self {
        let demand_column = roles.column(Role::Demand);
        let in_header = demand_column.and_then(|column| sheet.unit_of_column(column));
        let has_known_unit = in_header.as_ref().is_some_and(Unit::is_known);
        let mut quantities = Self {
            demand_column,
            capacity_column: roles.column(Role::Capacity),
            unit_column: if has_known_unit { None } else { find_unit_column(sheet, roles) },
            unit: None,
        };
        quantities.unit = (in_header.clone().filter(Unit::is_known))
            .or_else(|| sheet.rows.iter().find_map(|row| quantities.unit_in(row)))
            .or(in_header)
            .or_else(|| quantities.capacity_cells(sheet).into_iter().find_map(|cell| cell.unit));
        quantities
    }

    /// The unit that a row gives for its own demand.
    fn unit_in(&self, row: &Row) -> Option<Unit> {
        split_unit(row.cell(self.demand_column))
            .1
            .or_else(|| Unit::known(row.cell(self.unit_column)))
    }

    /// The unit to show beside quantities. Unknown text in brackets may be only a remark.
    pub fn symbol(&self) -> Option<String> {
        self.unit.as_ref().filter(|unit| unit.is_known()).map(|unit| unit.symbol.clone())
    }

    /// `label` is what an error message calls the row.
    pub fn read_demand(
        &self,
        row: &Row,
        label: &str,
        numbers: &mut NumberReader,
    ) -> Result<Quantity, Error> {
        let text = row.cell(self.demand_column);
        let (number, own_unit) = (split_unit(text).0, self.unit_in(row));
        let mut token = Token { text, ..numbers.read(row.line, number)? };
        if let (Some(own_unit), Some(unit)) = (own_unit, &self.unit) {
            if !own_unit.converts_to(unit) {
                let requirement = format!("in {}, as the other demands are", Quoted(&unit.symbol));
                return Err(token.error(format_args!("the demand of {label}"), &requirement));
            }
            token.value = token.value.map(|value| own_unit.convert(value, unit));
        }
        token.demand(label)
    }

    /// Reads the capacity from its own lines and from its column. All that are given must agree.
    pub fn read_capacity(
        &self,
        sheet: &Sheet,
        numbers: &mut NumberReader,
        notes: &mut Vec<String>,
    ) -> Result<Option<Quantity>, Error> {
        let mut cells = self.capacity_cells(sheet);
        // A vehicle may have a limit on weight and another on pallets. Only one can be honoured.
        if cells.iter().any(|cell| cell.unit.is_some() && !self.conflicts_with(cell)) {
            for other in cells.extract_if(.., |cell| self.conflicts_with(cell)) {
                let symbol = other.unit.map(|unit| unit.symbol).unwrap_or_default();
                add_once(notes, format!("the capacity in {} is ignored", Quoted(&symbol)));
            }
        }

        let mut found = None;
        for cell in cells {
            let mut token = numbers.read(cell.line, cell.number)?;
            if token.value == Some(0.0) {
                continue;
            }
            if let Some(value) = token.value {
                token.value = Some(self.convert_capacity(value, &cell, notes)?);
            }
            let capacity = token.capacity()?;
            if let Some(earlier) = found.replace(capacity)
                && earlier != capacity
            {
                return Err(Error::at(cell.line, mixed_fleet(capacity, earlier)));
            }
        }
        Ok(found)
    }

    fn capacity_cells<'a>(&self, sheet: &'a Sheet) -> Vec<CapacityCell<'a>> {
        let mut cells = Vec::new();
        for stated in &sheet.stated_capacities {
            let unit = stated.unit.clone();
            cells.push(CapacityCell { line: stated.line, number: &stated.number, unit });
        }
        let column_unit = self.capacity_column.and_then(|column| sheet.unit_of_column(column));
        for row in &sheet.rows {
            let (number, own_unit) = split_unit(row.cell(self.capacity_column));
            if !is_blank(number) {
                let unit = own_unit.or_else(|| column_unit.clone());
                cells.push(CapacityCell { line: row.line, number, unit });
            }
        }
        cells
    }

    fn conflicts_with(&self, cell: &CapacityCell) -> bool {
        matches!((&cell.unit, &self.unit), (Some(own), Some(unit)) if !own.converts_to(unit))
    }

    /// Two units that surely differ and do not convert are refused. If in doubt, they get a note.
    fn convert_capacity(
        &self,
        value: f64,
        cell: &CapacityCell,
        notes: &mut Vec<String>,
    ) -> Result<f64, Error> {
        let (Some(own), Some(unit)) = (&cell.unit, &self.unit) else { return Ok(value) };
        if own.converts_to(unit) {
            if let Some(assumption) = own.assumption(unit) {
                let (from, to) = (&own.symbol, &unit.symbol);
                let note = format!(
                    "the capacity is converted from {from} to {to}, assuming that {assumption}"
                );
                add_once(notes, note);
            }
            return Ok(own.convert(value, unit));
        }
        let (demands, capacity) = (Quoted(&unit.symbol), Quoted(&own.symbol));
        let conflict = format!("the demands are in {demands}, but the capacity is in {capacity}");
        if !own.may_equal(unit) {
            let advice = format!("set the capacity in {demands}, or choose other columns");
            return Err(Error::at(cell.line, format!("{conflict}; {advice}")));
        }
        add_once(notes, format!("{conflict}; they are taken to be the same unit"));
        Ok(value)
    }

    /// Notes on a table that has quantities in several units. `is_capacity_set` says whether the
    /// options replace its capacity.
    pub fn notes_on_mixed_units(&self, sheet: &Sheet, is_capacity_set: bool) -> Vec<String> {
        let mut notes = Vec::new();
        let Some(unit) = self.unit.as_ref().filter(|unit| unit.is_known()) else { return notes };
        let symbol = &unit.symbol;
        let of_demands: Vec<Unit> = sheet.rows.iter().filter_map(|row| self.unit_in(row)).collect();
        let of_capacities: Vec<Unit> =
            self.capacity_cells(sheet).into_iter().filter_map(|cell| cell.unit).collect();
        let is_mixed = of_demands.iter().chain(&of_capacities).any(|other| other != unit);
        if is_mixed && is_capacity_set {
            notes.push(format!(
                "the capacity that you set is taken in {symbol}, the unit of the demands"
            ));
        } else if is_mixed && of_capacities.is_empty() {
            notes.push(format!(
                "the demands are converted to {symbol}, and the capacity is taken in {symbol} too"
            ));
        }
        if let Some(assumption) = of_demands.iter().find_map(|other| other.assumption(unit)) {
            notes.push(format!(
                "some demands are converted to {symbol}, assuming that {assumption}"
            ));
        }
        notes
    }
}

/// An unused column that is headed "Unit" or the like, and has only masses or only volumes. One with
/// boxes and pallets more likely tells how the goods are packed.
fn find_unit_column(sheet: &Sheet, roles: &ColumnRoles) -> Option<usize> {
    let has_only = |column: usize, measure: Measure| {
        let mut cells = sheet.rows.iter().map(|row| row.cell(Some(column)));
        cells.all(|cell| {
            cell.is_empty() || Unit::known(cell).is_some_and(|unit| unit.measure == measure)
        })
    };
    roles.unused_columns(sheet.width).find(|&column| {
        is_one_of(sheet.headers.cell(Some(column)), UNIT_HEADERS)
            && (has_only(column, Measure::Mass) || has_only(column, Measure::Volume))
    })
}

/// Warns of demands that dwarf the capacity, as kilograms do beside tonnes.
pub fn mismatch_warning(customers: &[Site], capacity: Quantity) -> Option<String> {
    let total: f64 = customers.iter().map(|site| site.demand.to_f64()).sum();
    let loads = total / capacity.to_f64();
    let is_suspicious = loads > SUSPICIOUS_LOADS_PER_CUSTOMER * customers.len() as f64;
    (capacity > Quantity::ZERO && is_suspicious).then(|| {
        format!(
            "the demands fill {} vehicles; check that they are in the same unit as the capacity",
            loads.ceil()
        )
    })
}
