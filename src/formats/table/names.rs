//! Compares the text of a cell with a name, however it is capitalised or punctuated.

use unicode_normalization::UnicodeNormalization;

/// Only the start of a cell is compared with known names, as none of those is long.
const MAX_COMPARED_CHARACTERS: usize = 60;

/// The words of a cell in lower case, without any unit in brackets. Both "Order size (kg)" and
/// "orderSize" give "order" and "size". Some of the words may be empty.
pub fn words_of(cell: &str) -> Vec<String> {
    let before_unit = cell.nfc().take_while(|&c| c != '(' && c != '[');
    let mut words = Vec::new();
    let mut word = String::new();
    let mut follows_lower_case = false;
    for character in before_unit.take(MAX_COMPARED_CHARACTERS) {
        let is_part_of_word = character.is_alphanumeric();
        let starts_camel_case_word = follows_lower_case && character.is_ascii_uppercase();
        if !is_part_of_word || starts_camel_case_word {
            words.push(std::mem::take(&mut word));
        }
        if is_part_of_word {
            word.extend(character.to_lowercase());
        }
        follows_lower_case = character.is_ascii_lowercase();
    }
    words.push(word);
    words
}

/// Whether the words of `cell`, run together, are one of `names`, which must be in lower case.
pub fn is_one_of(cell: &str, names: &[&str]) -> bool {
    names.contains(&words_of(cell).concat().as_str())
}

/// Whether any one word of `cell` is one of `names`, which must be in lower case.
pub fn mentions_one_of(cell: &str, names: &[&str]) -> bool {
    words_of(cell).iter().any(|word| names.contains(&word.as_str()))
}

/// Whether two names differ at most in their case.
pub fn same_name(a: &str, b: &str) -> bool {
    lower_case(a).eq(lower_case(b))
}

/// A name in a form that is equal for all its spellings in upper and lower case.
pub fn folded(name: &str) -> String {
    // The shortcut matters for a list of a million pairs.
    if name.is_ascii() { name.to_ascii_lowercase() } else { lower_case(name).collect() }
}

fn lower_case(name: &str) -> impl Iterator<Item = char> {
    // macOS writes "é" as two characters, and other systems as one.
    name.nfc().flat_map(char::to_lowercase)
}
