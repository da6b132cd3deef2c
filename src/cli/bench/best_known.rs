//! The user's table of best known costs.

use crate::{Fault, files};
use std::collections::BTreeMap;
use std::path::Path;

#[derive(Default)]
pub struct BestKnown(BTreeMap<String, f64>);

impl BestKnown {
    pub fn read(path: &Path, column: Option<&str>) -> Result<Self, Fault> {
        Self::parse(&files::bytes(path)?, column).map_err(|fault| files::about(path, fault))
    }

    fn parse(bytes: &[u8], column: Option<&str>) -> Result<Self, Fault> {
        let mut reader = csv::ReaderBuilder::new().trim(csv::Trim::All).from_reader(bytes);
        let headings: Vec<String> = reader.headers()?.iter().map(String::from).collect();
        let wanted = column.unwrap_or("best");
        let index = match headings.iter().position(|heading| heading == wanted) {
            Some(index) => index,
            // The first column names the files, so the costs can only be in the other.
            None if column.is_none() && headings.len() == 2 => 1,
            None => {
                let known = headings.join(", ");
                return Err(format!(
                    "no column is named {wanted}; give --best-column one of: {known}"
                )
                .into());
            }
        };
        if column.is_none() && headings[index].parse::<f64>().is_ok() {
            return Err("line 1: expected a header, such as file,best".into());
        }
        let mut costs = BTreeMap::new();
        for record in reader.records() {
            let record = record?;
            let (name, cell) = (&record[0], &record[index]);
            let line = record.position().map_or(0, csv::Position::line);
            if cell.is_empty() {
                continue;
            }
            let cost = (cell.parse().ok().filter(|cost: &f64| cost.is_finite() && *cost > 0.0))
                .ok_or_else(|| format!("line {line}: expected a cost above 0, found {cell:?}"))?;
            if costs.insert(name.to_owned(), cost).is_some_and(|earlier| earlier != cost) {
                return Err(format!("line {line}: {name:?} already has another cost").into());
            }
        }
        Ok(Self(costs))
    }

    /// The table may name a file with its extension or without.
    pub fn of(&self, path: &Path) -> Option<f64> {
        let names = [path.file_name(), path.file_stem()];
        names.into_iter().find_map(|name| self.0.get(name?.to_str()?).copied())
    }
}
