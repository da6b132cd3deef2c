//! Rows as Markdown or CSV, each written at once so that an interrupted run loses nothing.

use crate::{Fault, files};
use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
pub enum Format {
    #[default]
    Markdown,
    Csv,
}

pub struct Table<'a> {
    format: Format,
    /// What error messages call the destination.
    name: &'a Path,
    /// `None` once a pipe's reader has gone.
    sink: Option<Box<dyn Write>>,
}

pub fn two_decimals(value: Option<f64>) -> String {
    // Adding zero turns -0 into 0.
    value.map_or_else(String::new, |value| format!("{:.2}", (value * 100.0).round() / 100.0 + 0.0))
}

impl<'a> Table<'a> {
    pub fn create(
        format: Format,
        path: Option<&'a Path>,
        headings: &[&str],
    ) -> Result<Self, Fault> {
        let sink: Box<dyn Write> = match path {
            Some(path) => Box::new(File::create(path).map_err(|fault| files::about(path, fault))?),
            None => Box::new(io::stdout()),
        };
        let name = path.unwrap_or(Path::new("standard output"));
        let mut table = Self { format, name, sink: Some(sink) };
        table.write(headings)?;
        if format == Format::Markdown {
            table.write_now(markdown_rule(headings.len()).as_bytes())?;
        }
        Ok(table)
    }

    pub fn has_reader(&self) -> bool {
        self.sink.is_some()
    }

    pub fn write(&mut self, cells: &[impl AsRef<str>]) -> Result<(), Fault> {
        match self.format {
            Format::Markdown => self.write_now(markdown_row(cells).as_bytes()),
            Format::Csv => {
                let mut row = csv::Writer::from_writer(Vec::new());
                row.write_record(cells.iter().map(|cell| without_formula(cell.as_ref())))?;
                self.write_now(&row.into_inner()?)
            }
        }
    }

    /// Adds a second table, headings first. A CSV file has room for only one.
    pub fn append(mut self, rows: &[Vec<String>]) -> Result<(), Fault> {
        let mut lines: Vec<String> = rows.iter().map(|cells| markdown_row(cells)).collect();
        lines.insert(1, markdown_rule(rows[0].len()));
        if self.format == Format::Csv {
            self.name = Path::new("standard error");
            self.sink = Some(Box::new(io::stderr()));
        }
        self.write_now(format!("\n{}", lines.concat()).as_bytes())
    }

    fn write_now(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        let Some(sink) = &mut self.sink else { return Ok(()) };
        match sink.write_all(bytes).and_then(|()| sink.flush()) {
            Err(fault) if fault.kind() == io::ErrorKind::BrokenPipe => self.sink = None,
            outcome => outcome.map_err(|fault| files::about(self.name, fault))?,
        }
        Ok(())
    }
}

fn markdown_rule(columns: usize) -> String {
    "|---".repeat(columns) + "|\n"
}

/// Escapes what Markdown would take for markup, since file names are the user's text.
fn markdown_row(cells: &[impl AsRef<str>]) -> String {
    let mut row = String::new();
    for cell in cells {
        let letters: Vec<char> = format!(" {} ", cell.as_ref()).chars().collect();
        row.push_str("| ");
        for window in letters.windows(3) {
            let [before, letter, after] = [window[0], window[1], window[2]];
            // Inside a word, as in p01_00, an underscore is not emphasis.
            let is_in_word = letter == '_' && before.is_alphanumeric() && after.is_alphanumeric();
            if "\\`*_[]<>|&~$".contains(letter) && !is_in_word {
                row.push('\\');
            }
            row.push(if letter.is_control() { ' ' } else { letter });
        }
        row.push(' ');
    }
    row + "|\n"
}

/// A spreadsheet would run a file name such as `=1+1` as a formula. An apostrophe keeps it text.
fn without_formula(cell: &str) -> String {
    let is_formula =
        cell.starts_with(['=', '+', '-', '@', '\t', '\r']) && cell.parse::<f64>().is_err();
    if is_formula { format!("'{cell}") } else { cell.into() }
}
