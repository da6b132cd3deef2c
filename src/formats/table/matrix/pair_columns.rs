//! Recognises a matrix that has a row for each pair of sites, and finds its three columns.

use super::{TableSites, has_matrix_diagonal, is_labelled_matrix};
use crate::formats::table::names::{mentions_one_of, same_name, words_of};
use crate::formats::table::numbers::is_number;
use crate::formats::table::roles::{ColumnRoles, has_coordinate_header};
use crate::formats::table::units::{Measure, Unit};
use crate::formats::table::{Role, Row};
use crate::formats::tokens::says_no_road;

const FROM_WORDS: &[&str] = &[
    "from", "origin", "source", "src", "start", "inputid", "input", "von", "origen", "van", "i",
    "var1",
];
const TO_WORDS: &[&str] = &[
    "to",
    "destination",
    "dest",
    "dst",
    "target",
    "targetid",
    "end",
    "nach",
    "destino",
    "naar",
    "j",
    "var2",
    "variable",
];
/// The only words that may stand beside those in a header. "West End" and "from_lat" name no site.
const SITE_WORDS: &[&str] = &[
    "", "id", "name", "node", "site", "location", "place", "point", "stop", "city", "zone", "no",
    "index", "idx", "code", "address", "customer", "key", "label",
];
const DISTANCE_WORDS: &[&str] =
    &["distance", "dist", "length", "entfernung", "distanz", "distancia", "distanza", "afstand"];
/// What a router may be asked for in place of the distance.
const COST_WORDS: &[&str] = &["cost", "value", "weight", "duration", "time", "kosten", "zeit"];
/// A grid of three columns has three rows, and perhaps one of labels.
const MAX_ROWS_OF_NARROW_GRID: usize = 4;

/// Where a list of pairs has its three values.
pub struct PairColumns {
    /// The line of the headers, or 0 if there are none.
    pub header_line: usize,
    pub from: usize,
    pub to: usize,
    pub distance: usize,
    pub unit: Option<Unit>,
    /// The headers of other columns that could have served as the distances.
    pub passed_over: Vec<String>,
}

/// Whether a file is a list of pairs, judged without knowing its table.
pub fn is_unmistakable(sample: &[Row]) -> bool {
    let starts_somewhere = |row: &Row| sample.iter().any(|r| same_name(&r.cells[0], &row.cells[1]));
    let by_headers = sample.iter().any(|row| !PairColumns::in_headers(row).is_empty());
    by_headers
        || (has_three_values_a_row(sample)
            && sample.iter().all(|row| row.number_count() <= 1)
            && sample.iter().any(starts_somewhere)
            && !has_matrix_diagonal(sample))
}

/// Whether a header is one of `words`, perhaps with a word such as "id".
fn names_an_end(header: &str, words: &[&str]) -> bool {
    let is_allowed =
        |word: &String| words.contains(&word.as_str()) || SITE_WORDS.contains(&word.as_str());
    mentions_one_of(header, words) && words_of(header).iter().all(is_allowed)
}

fn has_three_values_a_row(rows: &[Row]) -> bool {
    let is_pair = |row: &Row| {
        row.cells.len() == 3 && (is_number(&row.cells[2]) || says_no_road(&row.cells[2]))
    };
    !rows.is_empty() && rows.iter().all(is_pair)
}

impl PairColumns {
    /// `None` if the file is not a list of pairs. Three columns without known headers are one
    /// unless they could be the grid of these sites.
    pub fn find(sample: &[Row], sites: &TableSites) -> Option<Self> {
        if is_labelled_matrix(sample) {
            return None;
        }
        if let Some(choices) =
            sample.iter().map(Self::in_headers).find(|choices| !choices.is_empty())
        {
            return choices
                .into_iter()
                .rev()
                .max_by_key(|choice| choice.match_count(sample, sites));
        }
        let header =
            sample.first().filter(|row| !has_three_values_a_row(std::slice::from_ref(row)));
        let rows = &sample[usize::from(header.is_some())..];
        let has_names = rows.iter().all(|row| !is_number(row.cell(Some(1))));
        let could_be_grid = rows.len() <= MAX_ROWS_OF_NARROW_GRID
            && (has_matrix_diagonal(sample) || (sites.count() <= 3 && !has_names));
        (has_three_values_a_row(rows) && !could_be_grid).then(|| Self {
            header_line: header.map_or(0, |row| row.line),
            from: 0,
            to: 1,
            distance: 2,
            unit: header.and_then(|row| Unit::of_header(row.cell(Some(2)))),
            passed_over: Vec::new(),
        })
    }

    /// One choice of columns for each way in which a row of headers names the two ends, such as by
    /// id and by name. It is empty if the row is no such headers.
    fn in_headers(row: &Row) -> Vec<Self> {
        // A table of customers may have the columns "from" and "to" for its opening hours.
        let has_distances = row.cells.iter().any(|header| mentions_one_of(header, DISTANCE_WORDS));
        let heads_customers = row.cells.len() > 3
            && ColumnRoles::from_headers(row).has(Role::Demand)
            && (has_coordinate_header(row) || !has_distances);
        if heads_customers || row.number_count() > 0 {
            return Vec::new();
        }
        let columns_that = |test: &dyn Fn(&str) -> bool| -> Vec<usize> {
            (0..row.cells.len()).filter(|&column| test(&row.cells[column])).collect()
        };
        let mut starts = columns_that(&|header| names_an_end(header, FROM_WORDS));
        if starts.is_empty() {
            // This is what pandas calls the start when it unfolds a grid.
            starts = columns_that(&|header| header == "index");
        }
        let ends = columns_that(&|header| names_an_end(header, TO_WORDS));

        let says = |words| move |header: &str| mentions_one_of(header, words);
        let measures = |measure| {
            move |header: &str| Unit::of_header(header).is_some_and(|unit| unit.measure == measure)
        };
        let mut values = Vec::new();
        for column in [
            columns_that(&says(DISTANCE_WORDS)),
            columns_that(&measures(Measure::Length)),
            columns_that(&says(&["total"])),
            columns_that(&says(COST_WORDS)),
            columns_that(&measures(Measure::Time)),
        ]
        .concat()
        {
            if !values.contains(&column) {
                values.push(column);
            }
        }
        let Some((&distance, others)) = values.split_first() else { return Vec::new() };
        let unused = [others, &columns_that(&says(&["unit", "units"]))].concat();
        let choice = |(from, to)| Self {
            header_line: row.line,
            from,
            to,
            distance,
            unit: Unit::of_header(&row.cells[distance]),
            passed_over: unused.iter().map(|&column| row.cells[column].to_string()).collect(),
        };
        starts.into_iter().zip(ends).map(choice).collect()
    }

    /// How many of the sample's starts are found in the table.
    fn match_count(&self, sample: &[Row], sites: &TableSites) -> usize {
        let starts: Vec<String> =
            sample.iter().map(|row| row.cell(Some(self.from)).into()).collect();
        sites.match_to_column(&starts).iter().flatten().count()
    }
}
