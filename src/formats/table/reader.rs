//! Turns a table into an instance.

use super::depot::{self, Depot};
use super::numbers::{is_blank, parse_degrees};
use super::roles::{ColumnRoles, GLOBE_AXES, PLANE_AXES};
use super::sheet::Sheet;
use super::{NumberReader, Role, Separator, matrix};
use crate::Error;
use crate::formats::messages::{Quoted, ignored_warning, short_list};
use crate::formats::site_order::move_depot_to_front;
use crate::formats::tokens::Token;
use crate::formats::{ReadOptions, encoding};
use crate::model::{Instance, Metric, Node, Quantity, Rounding, Site, limits, longitude_scale};

pub fn read(text: &str, options: &ReadOptions) -> Result<Instance, Error> {
    TableReader::new(text, options)?.read_instance()
}

/// What has been understood of a table so far. It stays valid after an error, so that the preview
/// can show how far reading got.
pub struct TableReader<'a> {
    options: &'a ReadOptions<'a>,
    separator: Separator,
    numbers: NumberReader,
    pub sheet: Sheet<'a>,
    pub roles: ColumnRoles,
    pub depot: Option<Depot>,
    pub capacity: Option<Quantity>,
    pub notes: Vec<String>,
}

/// The kind of coordinates that a table has.
#[derive(Clone, Copy, PartialEq)]
enum Coordinates {
    Plane,
    Globe,
    /// Possible only with a distance matrix.
    Absent,
}

impl<'a> TableReader<'a> {
    /// Splits the table into cells, and makes a first guess at the roles of its columns.
    pub fn new(text: &'a str, options: &'a ReadOptions) -> Result<Self, Error> {
        let separator = Separator::detect(text);
        let sheet = Sheet::read(text, separator)?;
        let roles = if sheet.has_headers() {
            ColumnRoles::from_headers(&sheet.headers)
        } else {
            ColumnRoles::from_width(sheet.width)
        };
        Ok(Self {
            options,
            separator,
            numbers: NumberReader::new(separator, options.decimal),
            sheet,
            roles,
            depot: None,
            capacity: None,
            notes: Vec::new(),
        })
    }

    pub fn read_instance(&mut self) -> Result<Instance, Error> {
        let choices = self.options.columns.clone().unwrap_or_default();
        self.roles.apply_choices(&choices, &self.sheet.headers, self.sheet.width)?;
        self.note_what_is_guessed_or_left_out();
        self.observe_numbers();

        let row_count = self.sheet.rows.len();
        if row_count == 0 {
            return Err(Error::invalid("the table has no rows"));
        }
        limits::check_customers(row_count - 1)?;
        let depot_row = self.find_depot()?;
        // A capacity in the options replaces the table's, even one that cannot be read.
        if let Err(error) = self.read_capacity()
            && self.options.capacity.is_none()
        {
            return Err(error);
        }
        let coordinates = self.check_required_columns()?;

        let mut sites = Vec::new();
        for index in 0..row_count {
            sites.push(self.read_site(index, coordinates, index == depot_row)?);
        }
        self.notes.extend(self.numbers.take_warning());
        let node_of_row = move_depot_to_front(&mut sites, depot_row);

        let capacity = self.capacity.unwrap_or(Quantity::ZERO);
        let mut instance = Instance::new(capacity, sites, Rounding::Exact);
        if let Some(bytes) = self.options.matrix {
            let cells = self.read_matrix(bytes, &node_of_row);
            instance
                .set_matrix(cells.map_err(|error| Error::invalid(format!("the matrix: {error}")))?);
            if coordinates == Coordinates::Globe {
                // With a matrix the coordinates are drawn as they are, so put them in proportion.
                let scale = longitude_scale(&instance.sites);
                for site in &mut instance.sites {
                    site.x *= scale;
                }
            }
        } else if coordinates == Coordinates::Globe {
            instance.metric = Metric::GreatCircle;
        }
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

    fn cell(&self, index: usize, role: Role) -> &str {
        self.sheet.rows[index].cell(self.roles.column(role))
    }

    fn note_what_is_guessed_or_left_out(&mut self) {
        if !self.sheet.has_headers() && self.options.columns.is_none() && self.roles.has(Role::X) {
            let columns =
                if self.roles.has(Role::Name) { "name, x, y, demand" } else { "x, y, demand" };
            self.notes
                .push(format!("the table has no headers; its columns are taken as {columns}"));
        }
        let unused_headers = self.roles.unused_headers(&self.sheet.headers);
        self.notes.extend(ignored_warning("columns", &unused_headers));
        self.notes.extend(skipped_lines_warning(&self.sheet.skipped_lines));
    }

    /// Shows every cell that should hold a number to the number reader.
    fn observe_numbers(&mut self) {
        for column in 0..self.sheet.width {
            if self.roles.role_of_column(column).is_some_and(|role| role != Role::Name) {
                for row in &self.sheet.rows {
                    self.numbers.observe(row.cell(Some(column)));
                }
            }
        }
    }

    /// Returns the depot's index among the rows of data, and adds a note if that is a guess.
    fn find_depot(&mut self) -> Result<usize, Error> {
        let depot = depot::find(&self.sheet, &self.roles, self.options.depot.as_ref())?;
        self.depot = Some(depot);
        if let Some(reason) = depot.reason_for_guess {
            let label = self.row_label(depot.row);
            self.notes.push(format!("{} is taken as the depot, as {reason}", Quoted(&label)));
        }
        Ok(depot.row)
    }

    /// Reads the capacity from its own line and from its column. All that are given must agree.
    fn read_capacity(&mut self) -> Result<(), Error> {
        let column = self.roles.column(Role::Capacity);
        let stated = self.sheet.stated_capacity.iter().map(|own| (own.line, own.text.as_str()));
        let in_column = self.sheet.rows.iter().map(|row| (row.line, row.cell(column)));
        for (line, text) in stated.chain(in_column) {
            let token = self.numbers.read(line, text)?;
            if is_blank(text) || token.value == Some(0.0) {
                continue;
            }
            let capacity = token.capacity()?;
            if let Some(earlier) = self.capacity
                && earlier != capacity
            {
                self.capacity = None;
                let cause = format!(
                    "the capacity is {capacity} here and {earlier} above; all vehicles must have \
                     the same capacity"
                );
                return Err(Error::at(line, cause));
            }
            self.capacity = Some(capacity);
        }
        Ok(())
    }

    /// Checks that there are demands and some source of distances, and tells the kind of coordinates.
    fn check_required_columns(&self) -> Result<Coordinates, Error> {
        if !self.roles.has(Role::Demand) {
            return Err(Error::invalid(
                "the table has no column of demands; add a column named \"demand\", or choose the \
                 column that holds them",
            ));
        }
        let has_both = |axes: [Role; 2]| axes.iter().all(|&axis| self.roles.has(axis));
        if has_both(PLANE_AXES) {
            Ok(Coordinates::Plane)
        } else if has_both(GLOBE_AXES) {
            Ok(Coordinates::Globe)
        } else if self.options.matrix.is_some() {
            Ok(Coordinates::Absent)
        } else {
            Err(Error::invalid(
                "the table has no pair of coordinates; add columns named \"x\" and \"y\" or \
                 \"latitude\" and \"longitude\", choose the columns that hold them, or give a \
                 distance matrix",
            ))
        }
    }

    fn read_site(
        &mut self,
        index: usize,
        coordinates: Coordinates,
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
        match coordinates {
            Coordinates::Plane => {
                let x = self.read_number(index, Role::X)?;
                site.x = x.number(format_args!("the x coordinate of {label}"))?;
                let y = self.read_number(index, Role::Y)?;
                site.y = y.number(format_args!("the y coordinate of {label}"))?;
            }
            Coordinates::Globe => {
                let subject = format!("the longitude of {label}");
                site.x = self.read_degrees(index, Role::Longitude, limits::LONGITUDE, &subject)?;
                let subject = format!("the latitude of {label}");
                site.y = self.read_degrees(index, Role::Latitude, limits::LATITUDE, &subject)?;
            }
            Coordinates::Absent => {}
        }

        // For a customer, "n/a" is more likely a failed look-up than an order of nothing.
        let demand = self.cell(index, Role::Demand);
        let has_no_demand = demand.is_empty() || (is_depot && is_blank(demand));
        if !has_no_demand {
            site.demand = self.read_number(index, Role::Demand)?.demand(&label)?;
        }
        let name = self.cell(index, Role::Name);
        if !name.is_empty() {
            site.name = Some(name.into());
        }
        Ok(site)
    }

    fn read_number(&mut self, index: usize, role: Role) -> Result<Token<'_>, Error> {
        let row = &self.sheet.rows[index];
        self.numbers.read(row.line, row.cell(self.roles.column(role)))
    }

    /// Reads an angle from -`limit` to `limit`.
    fn read_degrees(
        &self,
        index: usize,
        role: Role,
        limit: f64,
        subject: &str,
    ) -> Result<f64, Error> {
        let text = self.cell(index, role);
        let token = Token { line: self.sheet.rows[index].line, text, value: parse_degrees(text) };
        let requirement = format!("in decimal degrees, from -{limit} to {limit}");
        token.number_in(-limit..=limit, subject, &requirement)
    }

    fn read_matrix(&mut self, bytes: &[u8], node_of_row: &[Node]) -> Result<Vec<f64>, Error> {
        let text = encoding::decode(bytes)?;
        matrix::read(&text, &self.sheet.rows, node_of_row, self.options.decimal, &mut self.notes)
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
