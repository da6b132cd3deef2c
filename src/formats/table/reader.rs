//! Turns a table into an instance.

use super::coordinates::Coordinates;
use super::depot::{self, Depot};
use super::matrix::{self, TableSites};
use super::numbers::is_blank;
use super::quantities::{Quantities, mismatch_warning};
use super::roles::ColumnRoles;
use super::sheet::Sheet;
use super::units::split_unit;
use super::{NumberReader, Role, Separator, totals, unit_columns};
use crate::Error;
use crate::formats::document::Document;
use crate::formats::encoding::Encoding;
use crate::formats::messages::{Quoted, ignored_warning, short_list};
use crate::formats::site_order::move_depot_to_front;
use crate::formats::{Format, ReadOptions};
use crate::model::{DEPOT, Instance, Metric, Node, Quantity, Rounding, Site, limits};

/// The name of a depot that is given by its position.
const GIVEN_DEPOT_NAME: &str = "Depot";

pub fn read(document: &Document, options: &ReadOptions) -> Result<Instance, Error> {
    TableReader::new(document, options)?.read_instance()
}

/// What has been understood of a table so far. It stays valid after an error, so that the preview
/// can show how far reading got.
pub struct TableReader<'a> {
    document: &'a Document<'a>,
    options: &'a ReadOptions<'a>,
    separator: Separator,
    numbers: NumberReader,
    /// What became of the rows that look like totals.
    notes_on_totals: Vec<String>,
    pub sheet: Sheet<'a>,
    pub roles: ColumnRoles,
    pub depot: Option<Depot>,
    pub capacity: Option<Quantity>,
    pub quantity_unit: Option<String>,
    pub coordinates: Option<Coordinates>,
    pub notes: Vec<String>,
}

impl<'a> TableReader<'a> {
    /// Splits the table into cells, and makes a first guess at the roles of its columns.
    pub fn new(document: &'a Document, options: &'a ReadOptions) -> Result<Self, Error> {
        let separator = Separator::detect(&document.text);
        let sheet = Sheet::read(&document.text, separator)?;
        let roles = if sheet.has_headers() {
            ColumnRoles::from_headers(&sheet.headers)
        } else {
            ColumnRoles::from_width(sheet.width)
        };
        Ok(Self {
            document,
            options,
            separator,
            numbers: NumberReader::new(separator, options.decimal),
            notes_on_totals: Vec::new(),
            sheet,
            roles,
            depot: None,
            capacity: None,
            quantity_unit: None,
            coordinates: None,
            notes: Vec::new(),
        })
    }

    /// A last row called "Total" may be kept as a customer because its sums are out of date. If the
    /// table can be read only without that row, as when the matrix lacks it, it is a total after all.
    pub fn read_instance(&mut self) -> Result<Instance, Error> {
        let outcome = self.read_rows();
        if outcome.is_ok() || !totals::ends_with_total_label(&self.sheet) {
            return outcome;
        }
        let mut shorter = Self::new(self.document, self.options)?;
        shorter.sheet.skipped_lines.extend(shorter.sheet.rows.pop().map(|row| row.line));
        let Ok(instance) = shorter.read_rows() else { return outcome };
        *self = shorter;
        Ok(instance)
    }

    fn read_rows(&mut self) -> Result<Instance, Error> {
        self.settle_columns_and_rows()?;
        let quantities = Quantities::new(&self.sheet, &self.roles);
        self.quantity_unit = quantities.symbol();
        self.note_what_is_guessed_or_left_out(&quantities);
        self.observe_numbers();
        if self.sheet.rows.is_empty() {
            return Err(Error::invalid("the table has no rows"));
        }
        let depot_row = self.find_depot()?;
        limits::check_customers(self.sheet.rows.len() - usize::from(depot_row.is_some()))?;
        self.read_capacity(&quantities)?;
        self.check_required_columns()?;

        let mut sites = Vec::new();
        for index in 0..self.sheet.rows.len() {
            sites.push(self.read_site(index, &quantities, Some(index) == depot_row)?);
        }
        self.notes.extend(self.numbers.take_warning());
        let node_of_row = match depot_row {
            Some(row) => move_depot_to_front(&mut sites, row),
            None => {
                sites.insert(DEPOT, self.given_depot()?);
                (1..sites.len()).collect()
            }
        };
        let capacity = self.options.capacity.or(self.capacity).unwrap_or(Quantity::ZERO);
        self.notes.extend(mismatch_warning(&sites[1..], capacity));

        let mut instance = Instance::new(capacity, sites, Rounding::Exact);
        instance.units.quantity = quantities.symbol();
        self.set_distances(&mut instance, &node_of_row)?;
        instance.notes = self.notes.clone();
        Ok(instance)
    }

    /// What messages call a row of data: its name, or else its number.
    pub fn row_label(&self, index: usize) -> String {
        match self.cell(index, Role::Name) {
            "" => format!("row {}", index + 1),
            name => name.into(),
        }
    }

    /// The x and y of a row of data, if it has sound coordinates.
    pub fn position(&mut self, index: usize) -> Option<[f64; 2]> {
        self.coordinates.as_ref()?.read(&self.sheet.rows[index], "", &mut self.numbers).ok()
    }

    fn cell(&self, index: usize, role: Role) -> &str {
        self.sheet.rows[index].cell(self.roles.column(role))
    }

    /// Decides what each column holds and which rows are sites.
    fn settle_columns_and_rows(&mut self) -> Result<(), Error> {
        let choices = self.options.columns.clone().unwrap_or_default();
        self.roles.apply_choices(&choices, &self.sheet.headers, self.sheet.width)?;
        self.notes.extend(unit_columns::match_by_unit(&self.sheet, &mut self.roles, &choices));
        self.coordinates = Coordinates::find(&self.sheet, &self.roles);
        self.notes_on_totals = totals::skip_totals(&mut self.sheet, &self.roles);
        self.notes_on_totals.extend(skipped_lines_warning(&self.sheet.skipped_lines));
        Ok(())
    }

    fn note_what_is_guessed_or_left_out(&mut self, quantities: &Quantities) {
        if !self.sheet.has_headers() && self.options.columns.is_none() && self.roles.has(Role::X) {
            let columns =
                if self.roles.has(Role::Name) { "name, x, y, demand" } else { "x, y, demand" };
            self.notes
                .push(format!("the table has no headers; its columns are taken as {columns}"));
        }
        let mut unused_headers = self.roles.unused_headers(&self.sheet.headers);
        unused_headers.retain(|&header| header != self.sheet.headers.cell(quantities.unit_column));
        self.notes.extend(ignored_warning("columns", &unused_headers));
        self.notes.extend_from_slice(&self.notes_on_totals);
    }

    /// Shows every cell that should hold a number to the number reader.
    fn observe_numbers(&mut self) {
        for column in 0..self.sheet.width {
            if self.roles.role_of_column(column).is_some_and(|role| role != Role::Name) {
                for row in &self.sheet.rows {
                    self.numbers.observe(split_unit(row.cell(Some(column))).0);
                }
            }
        }
    }

    /// Returns the depot's index among the rows of data, and adds a note if that is a guess. Gives
    /// `None` if the options place the depot outside the table.
    fn find_depot(&mut self) -> Result<Option<usize>, Error> {
        if self.options.depot_at.is_some() {
            if self.options.depot.is_some() {
                return Err(Error::invalid("give the depot's row or its position, but not both"));
            }
            if self.options.matrix.is_some() {
                return Err(Error::invalid(
                    "with a matrix, the depot must be a row of the table, since the matrix must \
                     have its distances",
                ));
            }
            return Ok(None);
        }
        let depot = depot::find(&self.sheet, &self.roles, self.options.depot.as_ref())?;
        self.depot = Some(depot);
        if let Some(reason) = depot.reason_for_guess {
            let label = self.row_label(depot.row);
            self.notes.push(format!("{} is taken as the depot, as {reason}", Quoted(&label)));
        }
        Ok(Some(depot.row))
    }

    fn given_depot(&self) -> Result<Site, Error> {
        let (Some(coordinates), Some(position)) = (&self.coordinates, self.options.depot_at) else {
            return Err(Error::invalid("the depot's position needs a table with coordinates"));
        };
        let [x, y] = coordinates.of_given_depot(position)?;
        let name = self.roles.has(Role::Name).then(|| GIVEN_DEPOT_NAME.into());
        Ok(Site { x, y, name, ..Site::default() })
    }

    /// A capacity in the options replaces the table's, even one that cannot be read.
    fn read_capacity(&mut self, quantities: &Quantities) -> Result<(), Error> {
        let outcome = quantities.read_capacity(&self.sheet, &mut self.numbers, &mut self.notes);
        self.capacity = match self.options.capacity {
            Some(_) => outcome.unwrap_or_default(),
            None => outcome?,
        };
        let is_replaced = self.options.capacity.is_some_and(|given| Some(given) != self.capacity);
        self.notes.extend(quantities.notes_on_mixed_units(&self.sheet, is_replaced));
        Ok(())
    }

    /// Checks that there are demands and some source of distances.
    fn check_required_columns(&self) -> Result<(), Error> {
        if !self.roles.has(Role::Demand) {
            return Err(Error::invalid(
                "the table has no column of demands; add a column named \"demand\", or choose the \
                 column that holds them",
            ));
        }
        if self.coordinates.is_none() && self.options.matrix.is_none() {
            return Err(Error::invalid(
                "the table has no pair of coordinates; add columns named \"x\" and \"y\" or \
                 \"latitude\" and \"longitude\", choose the columns that hold them, or give a \
                 distance matrix",
            ));
        }
        Ok(())
    }

    fn read_site(
        &mut self,
        index: usize,
        quantities: &Quantities,
        is_depot: bool,
    ) -> Result<Site, Error> {
        let row = &self.sheet.rows[index];
        let has_extra_cells =
            self.sheet.has_headers() && row.cells.len() > self.sheet.headers.cells.len();
        if has_extra_cells && self.separator.is_common_inside_cells() {
            return Err(Error::at(
                row.line,
                "there are more cells than headers; put quotation marks around a name or a number \
                 that contains the separator",
            ));
        }

        let label = Quoted(&self.row_label(index)).to_string();
        let mut site = Site::default();
        if let Some(coordinates) = &self.coordinates {
            [site.x, site.y] = coordinates.read(row, &label, &mut self.numbers)?;
        }
        // For a customer, "n/a" is more likely a failed look-up than an order of nothing.
        let demand = self.cell(index, Role::Demand);
        let has_no_demand = demand.is_empty() || (is_depot && is_blank(demand));
        if !has_no_demand {
            site.demand = quantities.read_demand(row, &label, &mut self.numbers)?;
        }
        let name = self.cell(index, Role::Name);
        if !name.is_empty() {
            site.name = Some(name.into());
        }
        Ok(site)
    }

    fn set_distances(
        &mut self,
        instance: &mut Instance,
        node_of_row: &[Node],
    ) -> Result<(), Error> {
        let is_geographic = self.coordinates.as_ref().is_some_and(Coordinates::are_geographic);
        if let Some(bytes) = self.options.matrix {
            limits::check_matrix_sites(instance.sites.len())?;
            let matrix =
                self.read_matrix(bytes, node_of_row, is_geographic.then_some(&instance.sites));
            let matrix = matrix.map_err(|error| self.matrix_error(error))?;
            instance.set_matrix(matrix.cells);
            instance.units.distance = matrix.unit;
            instance.matrix_on_globe = is_geographic;
        } else if is_geographic {
            instance.metric = Metric::GreatCircle;
        } else {
            instance.units.distance = self.coordinates.as_ref().and_then(Coordinates::unit);
        }
        Ok(())
    }

    /// A row of totals that was taken for a site, or the reverse, shows only as a matrix that does not
    /// fit. So the error says what became of such rows.
    fn matrix_error(&self, error: Error) -> Error {
        let remarks: String =
            self.notes_on_totals.iter().map(|note| format!(". In the table: {note}")).collect();
        Error::invalid(format!("the matrix: {error}{remarks}"))
    }

    fn read_matrix(
        &mut self,
        bytes: &[u8],
        node_of_row: &[Node],
        on_globe: Option<&[Site]>,
    ) -> Result<matrix::Matrix, Error> {
        // The labels must come out as the table's names do.
        let given_encoding = self.options.encoding.and_then(|name| Encoding::named(name).ok());
        let encoding = given_encoding.or(self.document.guessed_encoding);
        let document = Document::open_companion(bytes, Format::Matrix, encoding)?;
        self.notes.extend(document.notes.iter().map(|note| format!("the matrix: {note}")));
        let sites = TableSites::new(&self.sheet, &self.roles, node_of_row, on_globe);
        matrix::read(&document.text, &sites, self.options.decimal, &mut self.notes)
            .map_err(|error| document.locate(error))
    }
}

/// `lines` must be in ascending order.
fn skipped_lines_warning(lines: &[usize]) -> Option<String> {
    let lines = match *lines {
        [] => return None,
        [line] => {
            return Some(format!("skipped line {line}, which looks like a total or a remark"));
        }
        [first, second] => format!("{first} and {second}"),
        [first, .., last] if last - first + 1 == lines.len() => format!("{first} to {last}"),
        _ => short_list(lines.iter()),
    };
    Some(format!("skipped lines {lines}, which look like totals or remarks"))
}
