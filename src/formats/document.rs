//! Opens a file of any kind as text, which is what every reader takes.
//!
//! A text file only needs decoding. A sheet of a workbook and the points of a GeoJSON file are
//! written out as a table, so that they are understood in exactly the way that a CSV file is.

use super::encoding::{self, Encoding};
use super::messages::Quoted;
use super::{Choice, Format, ReadOptions, geojson, workbook};
use crate::Error;
use crate::model::{Instance, limits};
use std::borrow::Cow;

const UNCALCULATED_ADVICE: &str =
    ". The formula was saved without its result; open the workbook in a spreadsheet and save it";

pub struct Document<'a> {
    pub text: Cow<'a, str>,
    pub origin: Origin,
    /// Set if the file is text but not Unicode, and nobody has given its encoding.
    pub guessed_encoding: Option<Encoding>,
    /// What the user should know about the way in which the text was obtained.
    pub notes: Vec<String>,
}

/// The kind of file that the text came from.
pub enum Origin {
    Text,
    /// One sheet of a workbook. Each line of the text is the row of the same number.
    Sheet {
        names: Vec<String>,
        index: usize,
    },
    /// A line of headers, and then a line for each feature.
    Geojson {
        name: String,
    },
}

impl<'a> Document<'a> {
    /// Opens an instance, or a file whose content is not yet known.
    pub fn open(bytes: &'a [u8], options: &ReadOptions) -> Result<Self, Error> {
        limits::check_input_size(bytes.len())?;
        if workbook::recognises(bytes) {
            let mut document = Self::of_workbook(bytes, options.sheet.as_ref(), Format::Table)?;
            if options.encoding.is_some() {
                document.notes.push("the encoding is ignored, as a workbook states its own".into());
            }
            return Ok(document);
        }
        if options.sheet.is_some() {
            return Err(Error::invalid("a sheet is given, but this file is not a workbook"));
        }
        let document = Self::of_text(bytes, options.encoding.map(Encoding::named).transpose()?)?;
        if !geojson::recognises(&document.text) {
            return Ok(document);
        }
        let geojson::Points { table, name, notes } = geojson::read(&document.text)?;
        Ok(Self { text: table.into(), origin: Origin::Geojson { name }, notes, ..document })
    }

    /// Opens a matrix or a solution, as `wanted` says. `legacy_encoding` is that of the instance's
    /// file, and applies only if this file is not Unicode either.
    pub fn open_companion(
        bytes: &'a [u8],
        wanted: Format,
        legacy_encoding: Option<Encoding>,
    ) -> Result<Self, Error> {
        limits::check_input_size(bytes.len())?;
        if workbook::recognises(bytes) {
            return Self::of_workbook(bytes, None, wanted);
        }
        Self::of_text(bytes, legacy_encoding.filter(|_| !encoding::is_unicode(bytes)))
    }

    fn of_text(bytes: &'a [u8], encoding: Option<Encoding>) -> Result<Self, Error> {
        let (text, guessed_encoding) = encoding::decode_as(bytes, encoding)?;
        Ok(Self { text, origin: Origin::Text, guessed_encoding, notes: Vec::new() })
    }

    fn of_workbook(bytes: &[u8], choice: Option<&Choice>, wanted: Format) -> Result<Self, Error> {
        let mut sheets = workbook::read(bytes)?;
        let mut notes = Vec::new();
        let index = workbook::choose_sheet(&sheets, choice, wanted, &mut notes)?;
        let names = sheets.iter().map(|sheet| sheet.name.clone()).collect();
        let text = sheets.swap_remove(index).text.into();
        Ok(Self { text, origin: Origin::Sheet { names, index }, guessed_encoding: None, notes })
    }

    pub fn format(&self) -> Result<Format, Error> {
        match self.origin {
            Origin::Text => Format::of(&self.text),
            Origin::Sheet { .. } => Ok(Format::of_sheet(&self.text)),
            Origin::Geojson { .. } => Ok(Format::Geojson),
        }
    }

    /// Makes an error about the text point to the place in the original file.
    pub fn locate(&self, error: Error) -> Error {
        match (&self.origin, error) {
            (Origin::Sheet { names, index }, Error::AtLine { line, cause }) => {
                let is_about_formula = cause.contains(" is \"=");
                let advice = if is_about_formula { UNCALCULATED_ADVICE } else { "" };
                let name = Quoted(&names[*index]);
                Error::invalid(format!("sheet {name}, row {line}: {cause}{advice}"))
            }
            (Origin::Sheet { names, index }, error) if names.len() > 1 => {
                Error::invalid(format!("sheet {}: {error}", Quoted(&names[*index])))
            }
            (Origin::Geojson { .. }, Error::AtLine { line, cause }) => {
                Error::invalid(format!("point {}: {cause}", line - 1))
            }
            (_, error) => error,
        }
    }

    /// Gives an instance that was read from the text what only the original file can tell.
    pub fn annotate(&self, instance: &mut Instance) {
        instance.notes.splice(..0, self.notes.iter().cloned());
        if let Origin::Geojson { name } = &self.origin {
            instance.name.clone_from(name);
        }
        if let Some(encoding) = self.guessed_encoding
            && let Some(name) = first_non_ascii_name(instance)
        {
            instance.notes.push(format!(
                "the file is read as {encoding}; if names such as {} look wrong, choose another \
                 encoding (--encoding)",
                Quoted(name)
            ));
        }
    }
}

/// A name that a wrong guess at the encoding would garble.
fn first_non_ascii_name(instance: &Instance) -> Option<&str> {
    let site_names = instance.sites.iter().filter_map(|site| site.name.as_deref());
    site_names.chain([instance.name.as_str()]).find(|name| !name.is_ascii())
}
