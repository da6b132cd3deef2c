//! Reading and writing, with the file's name in every message.

use crate::Fault;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

/// The library's limit, applied here so that a larger file is refused unread.
const MOST_BYTES: u64 = 200_000_000;

/// An error message that opens with the file's name.
pub fn about(path: &Path, fault: impl Display) -> Fault {
    format!("{}: {fault}", path.display()).into()
}

/// The content of a file, or of standard input for `-`.
pub fn bytes(path: &Path) -> Result<Vec<u8>, Fault> {
    read_within_limit(path).map_err(|fault| about(path, fault))
}

fn read_within_limit(path: &Path) -> io::Result<Vec<u8>> {
    let too_large = || {
        let limit = MOST_BYTES / 1_000_000;
        io::Error::other(format!("the input is too large: the limit is {limit} MB"))
    };
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(io::stdin())
    } else {
        let file = File::open(path)?;
        if file.metadata()?.len() > MOST_BYTES {
            return Err(too_large());
        }
        Box::new(file)
    };
    // A pipe does not know its length, so the limit is also checked while reading.
    let mut bytes = Vec::new();
    source.take(MOST_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MOST_BYTES {
        return Err(too_large());
    }
    Ok(bytes)
}

/// Whether two paths lead to one existing, ordinary file.
fn is_same(a: &Path, b: &Path) -> bool {
    a.is_file() && a.canonicalize().is_ok_and(|a| b.canonicalize().is_ok_and(|b| a == b))
}

/// Refuses a `destination` that is the instance's own file.
pub fn protect_instance(instance: &Path, destination: &Path) -> Result<(), Fault> {
    if is_same(destination, instance) {
        return Err(about(destination, "writing here would overwrite the instance"));
    }
    Ok(())
}

/// Reads a file and parses it.
pub fn read<T>(
    path: &Path,
    parse: impl FnOnce(&[u8]) -> Result<T, splitabu::Error>,
) -> Result<T, Fault> {
    parse(&bytes(path)?).map_err(|fault| about(path, fault))
}

/// Where a result goes: to a file, or else to standard output.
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

    /// A reader that has gone away, as `head` does, is no error.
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
