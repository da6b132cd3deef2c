//! `--trace`: writes every step to a file, as JSON Lines.

use crate::{Fault, files};
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

/// A write error is held back until [`Trace::finish`], so that it does not cost the solution.
pub struct Trace<'a> {
    path: &'a Path,
    file: BufWriter<File>,
    outcome: io::Result<()>,
}

impl<'a> Trace<'a> {
    pub fn create(path: &'a Path) -> Result<Self, Fault> {
        let file = File::create(path).map_err(|fault| files::about(path, fault))?;
        Ok(Self { path, file: BufWriter::new(file), outcome: Ok(()) })
    }

    pub fn write(&mut self, line: &impl serde::Serialize) {
        if self.outcome.is_ok() {
            let written = serde_json::to_writer(&mut self.file, line).map_err(io::Error::from);
            self.outcome = written.and_then(|()| self.file.write_all(b"\n"));
        }
    }

    pub fn finish(mut self) -> Result<(), Fault> {
        self.outcome
            .and_then(|()| self.file.flush())
            .map_err(|fault| files::about(self.path, fault))
    }
}
