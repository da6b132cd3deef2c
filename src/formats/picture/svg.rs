//! Values that print themselves as SVG needs them: lengths, points and the user's text.

use std::fmt::{self, Write};

/// Prints a length to a tenth of a pixel.
pub struct Pixels(pub f64);

impl fmt::Display for Pixels {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Adding zero turns -0 into 0.
        let rounded = (self.0 * 10.0).round() / 10.0 + 0.0;
        rounded.fmt(f)
    }
}

/// A point, which prints as in the data of a path. In the picture, y grows downward.
#[derive(Clone, Copy)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub fn distance(self, other: Self) -> f64 {
        let dx = self.x - other.x;
        let dy = self.y - other.y;
        (dx * dx + dy * dy).sqrt()
    }

    /// The point that lies this share of the way from `self` to `other`.
    pub fn towards(self, other: Self, share: f64) -> Self {
        self.offset((other.x - self.x) * share, (other.y - self.y) * share)
    }

    pub fn offset(self, dx: f64, dy: f64) -> Self {
        Self { x: self.x + dx, y: self.y + dy }
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", Pixels(self.x), Pixels(self.y))
    }
}

/// Prints the user's text so that XML takes it as text, and cuts it short with an ellipsis.
pub struct Escaped<'a> {
    pub text: &'a str,
    pub max_characters: usize,
}

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, character) in self.text.chars().enumerate() {
            if index == self.max_characters {
                return f.write_char('…');
            }
            match character {
                '<' | '>' | '&' | '"' | '\'' => write!(f, "&#{};", u32::from(character))?,
                // XML has no way to write most of these.
                '\0'..' ' | '\u{fffe}' | '\u{ffff}' => f.write_char(' ')?,
                _ => f.write_char(character)?,
            }
        }
        Ok(())
    }
}
