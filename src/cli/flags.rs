//! The flags that several commands share.
//!
//! Each group's `apply_to` sets the options whose flags were given, and leaves the others as they are.

use crate::{Fault, files};
use splitabu::{Choice, Columns, Cost, DecimalMark, Options, Quantity, Rounding, Tenure, Vehicles};
use std::convert::Infallible;
use std::path::PathBuf;

/// How to understand the instance.
#[derive(clap::Args)]
#[command(next_help_heading = "The problem")]
pub struct ProblemFlags {
    /// Whether to round distances [default: as the file's format has it]
    #[arg(long)]
    distance: Option<Rounding>,
    /// Replace the file's vehicle capacity
    #[arg(long, value_name = "Q", value_parser = parse_quantity, allow_negative_numbers = true)]
    capacity: Option<Quantity>,
    /// The file's character encoding, such as windows-1251 or shift_jis [default: detected]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Let routes drive past customers, as stops of quantity 0, where that is shorter
    #[arg(long)]
    pass_through: bool,
}

/// The fleet's rules.
#[derive(clap::Args)]
#[command(next_help_heading = "The fleet's rules")]
pub struct RuleFlags {
    /// Use at most N vehicles; min is the total demand over the capacity, rounded up
    #[arg(long, value_name = "N|min", value_parser = parse_vehicles, allow_negative_numbers = true)]
    vehicles: Option<Vehicles>,
    /// Let at most N routes deliver to one customer
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    max_visits: Option<u32>,
    /// Serve each customer in one visit, as with --max-visits 1
    #[arg(long)]
    no_splits: bool,
    /// Make each stop bring at least this share of its customer's demand, such as 0.25 or 25%
    #[arg(long, value_name = "SHARE", value_parser = parse_share, allow_negative_numbers = true)]
    min_delivery: Option<f64>,
    /// Deliver only whole numbers, even if the capacity is not one
    #[arg(long)]
    whole_units: bool,
    /// Limit a route's distance plus the service time of its stops
    #[arg(long, value_name = "L", value_parser = parse_length, allow_negative_numbers = true)]
    max_route_length: Option<Cost>,
    /// Add T to a route's length for each stop; it is no part of the cost
    #[arg(long, value_name = "T", value_parser = parse_length, allow_negative_numbers = true)]
    service_time: Option<Cost>,
    /// End each route at its last stop, not at the depot
    #[arg(long)]
    open_routes: bool,
    /// Leave out the rules that the instance's file states
    #[arg(long)]
    ignore_file_rules: bool,
}

/// How to understand a table, where its content does not tell.
#[derive(clap::Args)]
#[command(next_help_heading = "Tables (CSV, workbooks, GeoJSON)")]
pub struct TableFlags {
    /// The workbook's sheet, by its name or its number [default: the first that holds a table]
    #[arg(long, value_parser = parse_choice)]
    sheet: Option<Choice>,
    /// Columns by header or number, such as demand=Crates,x=2; 0 for none. The roles are name, x,
    /// y, latitude, longitude, demand and capacity
    #[arg(long, value_name = "ROLE=COLUMN", value_delimiter = ',', value_parser = parse_column)]
    columns: Vec<(String, Choice)>,
    /// The depot's name, or its number among the rows of data
    #[arg(long, value_name = "ROW", value_parser = parse_choice)]
    depot: Option<Choice>,
    /// Where the depot is, if no row has it; give LAT,LON if the table has latitudes and longitudes
    #[arg(long, value_name = "X,Y", value_parser = parse_position)]
    #[arg(allow_hyphen_values = true, conflicts_with = "depot")]
    depot_at: Option<[f64; 2]>,
    /// The decimal mark, for numbers such as 1,234
    #[arg(long, value_name = "MARK")]
    decimal: Option<DecimalMark>,
    /// Take the distances between the table's rows from this file: a grid, a row for each pair, or a
    /// router's JSON reply
    #[arg(long, value_name = "FILE")]
    matrix: Option<PathBuf>,
}

/// How to search.
#[derive(clap::Args)]
#[command(next_help_heading = "The search")]
pub struct SearchFlags {
    /// Limit the time of the whole run
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true)]
    time_limit: Option<f64>,
    /// Limit the iterations of the main search
    #[arg(long, value_name = "N")]
    max_iterations: Option<u64>,
    /// Stop the tabu search after N iterations without a new best solution [default: 400 times the number of
    /// customers]
    #[arg(long, value_name = "N")]
    max_stall: Option<u64>,
    /// Iterations that a move stays tabu, such as 7 or 4-8 [default: follows the instance's size]
    #[arg(long, value_name = "N|LEAST-MOST", value_parser = parse_tenure)]
    tenure: Option<Tenure>,
    /// How many nearest neighbours a GENIUS move may use [default: 5]
    #[arg(long, value_name = "P")]
    neighbours: Option<usize>,
    /// Hold the annealing at this temperature (ruin-recreate only) [default: it cools]
    #[arg(long, value_name = "T", allow_negative_numbers = true)]
    temperature: Option<f64>,
    /// Follow the paper to the letter, even where that gives worse solutions
    #[arg(long)]
    strict_paper: bool,
    /// Search as an earlier release did, to repeat its run [default: the latest]
    #[arg(long, value_name = "N")]
    revision: Option<u32>,
}

impl ProblemFlags {
    pub fn apply_to(&self, options: &mut Options) {
        options.distance = self.distance.or(options.distance);
        options.capacity = self.capacity.or(options.capacity);
        options.encoding = self.encoding.clone().or(options.encoding.take());
        options.pass_through |= self.pass_through;
    }
}

impl RuleFlags {
    pub fn apply_to(&self, options: &mut Options) {
        options.vehicles = self.vehicles.or(options.vehicles);
        options.max_visits = self.max_visits.or(options.max_visits);
        options.no_splits |= self.no_splits;
        options.min_delivery = self.min_delivery.or(options.min_delivery);
        options.whole_units |= self.whole_units;
        options.max_route_length = self.max_route_length.or(options.max_route_length);
        options.service_time = self.service_time.or(options.service_time);
        options.open_routes |= self.open_routes;
        options.ignore_file_rules |= self.ignore_file_rules;
    }
}

impl TableFlags {
    pub fn apply_to(&self, options: &mut Options) -> Result<(), Fault> {
        if !self.columns.is_empty() {
            // `Columns` knows the names of the roles, and says which there are if one is misspelt.
            let roles =
                self.columns.iter().map(|(role, column)| (role.clone(), serde_json::json!(column)));
            let columns = serde_json::from_value::<Columns>(roles.collect());
            options.columns = Some(columns.map_err(|fault| format!("--columns: {fault}"))?);
        }
        options.depot = self.depot.clone().or(options.depot.take());
        options.depot_at = self.depot_at.or(options.depot_at);
        options.sheet = self.sheet.clone().or(options.sheet.take());
        options.decimal = self.decimal.or(options.decimal);
        options.matrix = self.matrix.as_deref().map(files::bytes).transpose()?;
        Ok(())
    }
}

impl SearchFlags {
    pub fn apply_to(&self, options: &mut Options) {
        options.time_limit = self.time_limit.or(options.time_limit);
        options.max_iterations = self.max_iterations.or(options.max_iterations);
        options.max_stall = self.max_stall.or(options.max_stall);
        options.tenure = self.tenure.or(options.tenure);
        options.neighbours = self.neighbours.or(options.neighbours);
        options.temperature = self.temperature.or(options.temperature);
        options.strict_paper |= self.strict_paper;
        options.revision = self.revision.or(options.revision);
    }
}

fn parse_quantity(text: &str) -> Result<Quantity, &'static str> {
    text.parse().ok().and_then(Quantity::from_f64).ok_or("expected a number up to 10¹²")
}

fn parse_length(text: &str) -> Result<Cost, &'static str> {
    text.parse().ok().and_then(Cost::from_f64).ok_or("expected a number up to 10¹², without a unit")
}

fn parse_share(text: &str) -> Result<f64, &'static str> {
    // Moving the decimal point in the text is exact, which dividing by 100 is not.
    let share = text.strip_suffix('%').map_or(text.into(), |percent| format!("{percent}e-2"));
    share.parse().map_err(|_| "expected a share such as 0.25, or a percentage such as 25%")
}

fn parse_vehicles(text: &str) -> Result<Vehicles, &'static str> {
    match text {
        _ if text.eq_ignore_ascii_case("min") => Ok(Vehicles::Min),
        _ => text.parse().map(Vehicles::AtMost).map_err(|_| "expected a whole number, or min"),
    }
}

/// A row, a column or a sheet, by its number or else by its name.
fn choice(text: &str) -> Choice {
    text.parse().map_or_else(|_| Choice::Name(text.into()), Choice::Number)
}

fn parse_choice(text: &str) -> Result<Choice, Infallible> {
    Ok(choice(text))
}

fn parse_position(text: &str) -> Result<[f64; 2], &'static str> {
    let number = |text: &str| text.trim().parse().ok().filter(|value: &f64| value.is_finite());
    let pair =
        text.split_once(',').and_then(|(first, second)| Some([number(first)?, number(second)?]));
    pair.ok_or(
        "expected two numbers with decimal points and a comma between them, such as 52.1,5.3",
    )
}

fn parse_column(text: &str) -> Result<(String, Choice), &'static str> {
    let (role, column) = text.split_once('=').ok_or("expected a role and a column, such as x=2")?;
    Ok((role.trim().to_lowercase(), choice(column.trim())))
}

fn parse_tenure(text: &str) -> Result<Tenure, &'static str> {
    let whole =
        |text: &str| text.parse().map_err(|_| "expected a whole number, or a range such as 4-8");
    match text.split_once('-') {
        Some((least, most)) => Ok(Tenure::Between(whole(least)?, whole(most)?)),
        None => whole(text).map(Tenure::Fixed),
    }
}
