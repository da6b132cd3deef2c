//! Decimal text as the nearest number, the same on every platform.

/// So many digits make a whole number, and a power of ten, that an `f64` holds exactly.
const EXACT_DIGITS: usize = 15;

/// A finite number. Word processors put U+2212 for the minus sign.
pub fn number(text: &str) -> Option<f64> {
    let (sign, digits) = match text.strip_prefix(['-', '−']) {
        Some(digits) => (-1.0, digits),
        None => (1.0, text.strip_prefix('+').unwrap_or(text)),
    };
    let is_numeral = |byte: u8| matches!(byte, b'0'..=b'9' | b'.' | b'e' | b'E' | b'+' | b'-');
    if !matches!(digits.as_bytes().first(), Some(b'0'..=b'9' | b'.'))
        || !digits.bytes().all(is_numeral)
    {
        return None;
    }
    let value = short(digits).or_else(|| any(digits))?;
    // Adding zero turns -0 into 0.
    value.is_finite().then_some(sign * value + 0.0)
}

/// Nearly every number in a file. One division of exact values rounds correctly.
fn short(text: &str) -> Option<f64> {
    if text.len() > EXACT_DIGITS || text == "." {
        return None;
    }
    let (mut whole, mut scale, mut past_point) = (0.0, 1.0, false);
    for byte in text.bytes() {
        match byte {
            b'.' if !past_point => past_point = true,
            b'0'..=b'9' => {
                whole = whole * 10.0 + f64::from(byte - b'0');
                scale *= if past_point { 10.0 } else { 1.0 };
            }
            _ => return None,
        }
    }
    Some(whole / scale)
}

/// JavaScript rounds as Rust does, and Rust's tables would add 13 kB to the gzipped module.
fn any(text: &str) -> Option<f64> {
    #[cfg(target_arch = "wasm32")]
    return Some(wasm_bindgen::JsValue::from_str(text).unchecked_into_f64());
    #[cfg(not(target_arch = "wasm32"))]
    text.parse().ok()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::test_support::seeded(5000))]

        #[test]
        fn numbers_are_read_as_the_standard_library_reads_them(text in "[-+]?[0-9]{0,9}[.]?[0-9]{0,9}[-.e]?[0-9]?") {
            prop_assert_eq!(super::number(&text), text.parse().ok());
        }
    }
}
