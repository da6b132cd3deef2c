//! Puts a user's text into a message.

use std::fmt::{self, Write};

const MAX_QUOTED_CHARACTERS: usize = 40;

/// Prints text from a file in quotation marks: cut short, on one line, and harmless to a terminal.
pub struct Quoted<'a>(pub &'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        for (index, character) in self.0.chars().enumerate() {
            if index == MAX_QUOTED_CHARACTERS {
                f.write_char('…')?;
                break;
            }
            f.write_char(if character.is_control() { ' ' } else { character })?;
        }
        f.write_char('"')
    }
}
