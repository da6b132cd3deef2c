//! Reading and writing, with the file's name in every message.

use crate::Fault;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

/// One byte more than the library accepts, so that it can refuse without the rest being read.
const MOST_BYTES: u64 = 200_000_001;

pub fn about(path: &Path, fault: impl Display) -> Fault {
    format!("{}: {fault}", path.display()).into()
}

/// Reads a file, or standard input for `-`, and parses it.
pub fn read<T>(
    path: &Path,
    parse: impl FnOnce(&[u8]) -> Result<T, splitabu::Error>,
) -> Result<T, Fault> {
    let mut bytes = Vec::new();
    let outcome = match path.to_str() {
        Some("-") => io::stdin().take(MOST_BYTES).read_to_end(&mut bytes),
        _ => File::open(path).and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes)),
    };
    outcome.map_err(|fault| about(path, fault))?;
    parse(&bytes).map_err(|fault| about(path, fault))
}

/// Where a result goes.
pub struct Output(Option<PathBuf>);

impl Output {
    /// Fails now, not after a long run, if the file cannot be written. Its content is left alone.
    pub fn to(path: Option<&Path>) -> Result<Self, Fault> {
        if let Some(path) = path {
            File::options()
                .append(true)
                .create(true)
                .open(path)
                .map_err(|fault| about(path, fault))?;
        }
        Ok(Self(path.map(Path::to_owned)))
    }

    pub fn write(&self, text: &str) -> Result<(), Fault> {
        match &self.0 {
            Some(path) => std::fs::write(path, text).map_err(|fault| about(path, fault)),
            None => match io::stdout().write_all(text.as_bytes()) {
                Err(fault) if fault.kind() != io::ErrorKind::BrokenPipe => Err(fault.into()),
                _ => Ok(()),
            },
        }
    }
}

/// Writes to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub fn tell(label: &str, message: &impl Display) {
    let _ = writeln!(io::stderr(), "{label}: {message}");
}
