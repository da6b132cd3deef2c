//! Reads a plain decimal number, such as `-12.5` or `1e3`.

/// The minus sign of word processors, U+2212.
pub const TYPOGRAPHIC_MINUS: char = '−';

/// The value of `text`, if it is a finite number. Unlike `str::parse`, this accepts a typographic
/// minus sign, refuses `inf` and `NaN`, and never gives -0.
pub fn parse(text: &str) -> Option<f64> {
    let (sign, unsigned) = match text.strip_prefix(['-', TYPOGRAPHIC_MINUS]) {
        Some(unsigned) => (-1.0, unsigned),
        None => (1.0, text.strip_prefix('+').unwrap_or(text)),
    };
    // This rules out a second sign.
    if !unsigned.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
        return None;
    }
    let magnitude: f64 = unsigned.parse().ok()?;
    // Adding zero turns -0 into 0.
    magnitude.is_finite().then_some(sign * magnitude + 0.0)
}

#[cfg(test)]
mod tests {
    use super::parse;
    use proptest::prelude::*;

    #[test]
    fn only_finite_decimal_numbers_are_accepted() {
        assert_eq!(parse("−1.5"), Some(-1.5));
        assert_eq!(parse("+.5e+1"), Some(5.0));
        assert_eq!(parse("-0").map(f64::is_sign_positive), Some(true));
        for text in ["", ".", "1e", "1e999", "inf", "-infinity", "NaN", "0x10", "--1", "-+1", " 1"]
        {
            assert_eq!(parse(text), None, "{text}");
        }
    }

    proptest! {
        #![proptest_config(crate::test_support::seeded(5000))]

        #[test]
        fn numbers_are_read_as_the_standard_library_reads_them(
            text in "[-+]?[0-9]{0,9}[.]?[0-9]{0,9}[-.e]?[0-9]?"
        ) {
            prop_assert_eq!(parse(&text), text.parse().ok());
        }
    }
}
