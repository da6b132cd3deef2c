//! Tables of customers as spreadsheets save them: CSV, TSV and their kin.

mod cells;
mod choices;
mod depot;
pub(super) mod matrix;
mod numbers;
mod preview;
mod roles;
mod sheet;

pub(super) use cells::{Dialect, Row};
pub use choices::{Choice, Columns, DecimalMark};
pub(super) use numbers::Numbers;
pub use preview::{TablePreview, preview_table};
pub use roles::Role;
pub(super) use roles::{has_coordinates, known_headers};

use super::text;
use super::words::{Quoted, ignored};
use crate::Error;
use crate::formats::ReadOptions;
use crate::model::{Instance, Metric, Quantity, Rounding, Site, limits, longitude_scale};
use roles::Roles;
use sheet::Sheet;

const MOST_COLUMNS: usize = 500;

/// A table as far as it has been understood. After a fault, what came before it still stands.
struct Table<'a> {
    sheet: Sheet<'a>,
    roles: Roles,
    numbers: Numbers,
    depot: Option<usize>,
    depot_is_guess: bool,
    capacity: Option<Quantity>,
    notes: Vec<String>,
}

pub(super) fn read(text: &str, options: &ReadOptions) -> Result<Instance, Error> {
    Table::new(text, options)?.instance(options)
}

impl<'a> Table<'a> {
    fn new(text: &'a str, options: &ReadOptions) -> Result<Self, Error> {
        let dialect = Dialect::of(text);
        let sheet = Sheet::read(text, dialect)?;
        let roles = match sheet.headers.cells.is_empty() {
            true => Roles::by_position(sheet.width),
            false => Roles::by_headers(&sheet.headers),
        };
        let numbers = Numbers::new(dialect, options.decimal);
        let notes = Vec::new();
        Ok(Self {
            sheet,
            roles,
            numbers,
            depot: None,
            depot_is_guess: false,
            capacity: None,
            notes,
        })
    }

    fn cell<'r>(&self, row: &'r Row, role: Role) -> &'r str {
        row.cell(self.roles.column(role))
    }

    /// A row's name, or else its number.
    fn label(&self, index: usize) -> String {
        match self.cell(&self.sheet.rows[index], Role::Name) {
            "" => format!("row {}", index + 1),
            name => name.into(),
        }
    }

    fn instance(&mut self, options: &ReadOptions) -> Result<Instance, Error> {
        self.assign_columns(options)?;
        let count = self.sheet.rows.len();
        let customers =
            count.checked_sub(1).ok_or_else(|| Error::invalid("the table has no rows"))?;
        limits::check_customers(customers)?;
        let (depot, guess) = depot::find(self, options.depot.as_ref())?;
        (self.depot, self.depot_is_guess) = (Some(depot), guess.is_some());
        self.notes.extend(guess);
        // The option stands in for a capacity that cannot be read, too.
        self.read_capacity().or_else(|fault| options.capacity.map(drop).ok_or(fault))?;
        let axes = self.axes(options.matrix.is_some())?;

        let mut sites = Vec::new();
        for index in 0..count {
            sites.push(self.site(index, axes)?);
        }
        let order = super::move_to_front(&mut sites, depot);
        self.notes.extend(self.numbers.warning.take());
        let mut instance = Instance::new(self.capacity.unwrap_or_default(), sites, Rounding::Exact);
        if axes == Some([Role::Longitude, Role::Latitude]) {
            instance.metric = Metric::GreatCircle;
        }
        if let Some(bytes) = &options.matrix {
            let cells = text::decode(bytes).and_then(|text| {
                matrix::read(&text, &self.sheet.rows, &order, options.decimal, &mut self.notes)
            });
            if instance.metric == Metric::GreatCircle {
                // The coordinates now serve only for drawing.
                let scale = longitude_scale(&instance.sites);
                instance.sites.iter_mut().for_each(|site| site.x *= scale);
            }
            instance
                .set_matrix(cells.map_err(|fault| Error::invalid(format!("the matrix: {fault}")))?);
        }
        instance.notes = self.notes.clone();
        Ok(instance)
    }

    fn assign_columns(&mut self, options: &ReadOptions) -> Result<(), Error> {
        let Self { sheet, roles, numbers, notes, .. } = self;
        roles.correct(
            options.columns.as_ref().unwrap_or(&Columns::default()),
            &sheet.headers,
            sheet.width,
        )?;
        if sheet.headers.cells.is_empty()
            && options.columns.is_none()
            && roles.column(Role::X).is_some()
        {
            let name = if roles.column(Role::Name).is_some() { "name, " } else { "" };
            notes.push(format!(
                "the table has no headers; its columns are taken as {name}x, y, demand"
            ));
        }
        notes.extend(ignored("columns", &roles.unused(&sheet.headers)));
        if let [first, rest @ ..] = &sheet.skipped[..] {
            let more =
                if rest.is_empty() { String::new() } else { format!(", like {} more", rest.len()) };
            notes.push(format!("line {first} is skipped as a total or a remark{more}"));
        }
        for column in
            (0..sheet.width).filter(|&c| roles.of_column(c).is_some_and(|role| role != Role::Name))
        {
            sheet.rows.iter().for_each(|row| numbers.learn(row.cell(Some(column))));
        }
        Ok(())
    }

    fn read_capacity(&mut self) -> Result<(), Error> {
        let column = self.roles.column(Role::Capacity);
        let stated = self.sheet.capacity.iter().map(|(line, text)| (*line, text.as_str()));
        for (line, text) in
            stated.chain(self.sheet.rows.iter().map(|row| (row.line, row.cell(column))))
        {
            let word = self.numbers.word(line, text)?;
            if depot::is_blank(text) || word.value == Some(0.0) {
                continue;
            }
            let capacity = word.capacity()?;
            if let Some(earlier) = self.capacity.replace(capacity).filter(|&own| own != capacity) {
                self.capacity = None;
                let cause = format!(
                    "the capacity is {capacity} here and {earlier} above; give one for all vehicles"
                );
                return Err(Error::at(line, cause));
            }
        }
        Ok(())
    }

    /// The roles of the two coordinates. Only with a matrix may there be none.
    fn axes(&self, has_matrix: bool) -> Result<Option<[Role; 2]>, Error> {
        let has = |role| self.roles.column(role).is_some();
        let axes = [[Role::X, Role::Y], [Role::Longitude, Role::Latitude]]
            .into_iter()
            .find(|axes| axes.iter().all(|&axis| has(axis)));
        let missing = match axes {
            _ if !has(Role::Demand) => "no column of demands was found; head one \"demand\"",
            None if !has_matrix => {
                "no pair of coordinates was found, and no distance matrix is given; head two \
                 columns \"x\" and \"y\", or \"latitude\" and \"longitude\""
            }
            _ => return Ok(axes),
        };
        Err(Error::invalid(format!("{missing}, or choose the columns")))
    }

    fn site(&mut self, index: usize, axes: Option<[Role; 2]>) -> Result<Site, Error> {
        let (row, label) = (&self.sheet.rows[index], self.label(index));
        let (whose, headers) = (Quoted(&label), self.sheet.headers.cells.len());
        if headers > 0 && row.cells.len() > headers && self.numbers.splits_at_commas() {
            return Err(Error::at(
                row.line,
                "there are more cells than headers; a name or a number with a comma needs quotes",
            ));
        }
        let name = Some(self.cell(row, Role::Name)).filter(|name| !name.is_empty());
        let mut site = Site { name: name.map(str::to_owned), ..Site::default() };
        for (role, own) in axes.into_iter().flatten().zip([&mut site.x, &mut site.y]) {
            let text = self.cell(row, role);
            let (axis, most) = match role {
                Role::X => ("x coordinate", None),
                Role::Y => ("y coordinate", None),
                Role::Longitude => ("longitude", Some(360.0)),
                _ => ("latitude", Some(90.0)),
            };
            let word = match most {
                Some(_) => numbers::degrees(row.line, text),
                None => self.numbers.word(row.line, text)?,
            };
            if let Some(most) =
                most.filter(|&most| word.value.is_none_or(|value| value.abs() > most))
            {
                let rule = format!("decimal degrees from -{most} to {most}");
                return Err(word.refuse(format_args!("the {axis} of {whose}"), &rule));
            }
            *own = word.number(format_args!("the {axis} of {whose}"))?;
        }
        let demand = self.cell(row, Role::Demand);
        // For a customer, "n/a" is more likely a failed look-up than an order of nothing.
        let is_absent = demand.is_empty() || self.depot == Some(index) && depot::is_blank(demand);
        if !is_absent {
            site.demand = self.numbers.word(row.line, demand)?.demand(&whose)?;
        }
        Ok(site)
    }
}
