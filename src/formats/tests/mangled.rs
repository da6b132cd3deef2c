//! Damaged files get an answer or an error, never a panic.

use super::*;
use crate::test_support::seeded;
use crate::{InstanceFormat, check, detect, preview_table, read_solution, write_instance};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::sync::LazyLock;

static SAMPLES: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    let cases = ["geo-west.vrp", "one-way-depot-last.vrp", "spreadsheet.csv", "equator.csv"];
    let examples = documentation::examples().into_iter().map(String::into_bytes);
    examples.chain(cases.map(fixture)).collect()
});

const SCRAPS: [&str; 28] = [
    "\n",
    "\r",
    "\t",
    " ",
    ",",
    ";",
    "\"",
    ":",
    "#",
    "-",
    "-1",
    "0",
    ".",
    "(",
    "[",
    "}",
    "é",
    "\0",
    "1e308",
    "NaN",
    "4294967296",
    "null",
    "EOF",
    "depot",
    "sep=",
    "\u{feff}",
    "total",
    "1,234",
];

/// Cuts, inserts, overwrites, repeats and truncates.
fn mangled() -> impl Strategy<Value = Vec<u8>> {
    let damage = (0..7, any::<Index>(), 1..40usize, select(&SCRAPS[..]), any::<u8>());
    (select(&SAMPLES[..]), prop::collection::vec(damage, 0..5)).prop_map(|(mut bytes, damages)| {
        for (kind, place, length, scrap, byte) in damages {
            let start = place.index(bytes.len() + 1);
            let (end, next) = ((start + length).min(bytes.len()), (start + 1).min(bytes.len()));
            let (range, with) = match kind {
                0 => (start..end, Vec::new()),
                1 => (start..next, Vec::new()),
                2 => (start..start, scrap.into()),
                3 => (start..next, scrap.into()),
                4 => (start..next, vec![byte]),
                5 => (start..start, bytes[start..end].to_vec()),
                _ => (start..bytes.len(), Vec::new()),
            };
            bytes.splice(range, with);
        }
        bytes
    })
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn no_reader_panics_and_what_is_read_can_be_used(bytes in mangled()) {
        let (plain, table) = (options("{}"), b"name,demand\nDepot,0\nMill,2\nSchool,2\nFarm,2");
        let _ = (detect(&bytes), preview_table(&bytes, &plain));
        let as_matrix = Options { matrix: Some(bytes.clone()), ..plain.clone() };
        for instance in [read_instance(&bytes, &plain), read_instance(table, &as_matrix)].iter().flatten() {
            prop_assert!(distances(instance).iter().all(|&distance| distance >= 0.0));
            let json = write_instance(instance, InstanceFormat::Json).unwrap().text;
            prop_assert_eq!(&read(json), instance);
        }
        let instance = read("3 3  2 2 2  0 0  40 9  40 0  40 -9");
        if let Ok(solution) = read_solution(&bytes, &instance) {
            check(&instance, &solution, false);
        }
    }
}
