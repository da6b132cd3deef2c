//! Reading and writing, with the file's name in every message.

use crate::Fault;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

/// The library's limit, applied here so that a larger file is refused unread.
const MOST_BYTES: u64 = 200_000_000;

pub fn about(path: &Path, fault: impl Display) -> Fault {
    format!("{}: {fault}", path.display()).into()
}

/// The content of a file, or of standard input for `-`.
pub fn bytes(path: &Path) -> Result<Vec<u8>, Fault> {
    let (mut bytes, mut size) = (Vec::new(), 0);
    let outcome = match path.to_str() {
        Some("-") => io::stdin().take(MOST_BYTES + 1).read_to_end(&mut bytes),
        _ => File::open(path).and_then(|file| {
            size = file.metadata()?.len();
            file.take(if size > MOST_BYTES { 0 } else { MOST_BYTES + 1 }).read_to_end(&mut bytes)
        }),
    };
    if size.max(outcome.map_err(|fault| about(path, fault))? as u64) > MOST_BYTES {
        let limit = MOST_BYTES / 1_000_000;
        return Err(about(path, format!("the input is too large: the limit is {limit} MB")));
    }
    Ok(bytes)
}

/// Reads a file and parses it.
pub fn read<T>(
    path: &Path,
    parse: impl FnOnce(&[u8]) -> Result<T, splitabu::Error>,
) -> Result<T, Fault> {
    parse(&bytes(path)?).map_err(|fault| about(path, fault))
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
