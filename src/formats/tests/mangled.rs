//! Damaged files get an answer or an error, never a panic.

use super::*;
use crate::test_support::seeded;
use crate::{InstanceFormat, check, detect, preview_table, read_solution, write_instance};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::sync::LazyLock;

/// Sound files of every format.
static SAMPLES: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    let cases = ["geo-west.vrp", "one-way-depot-last.vrp", "spreadsheet.csv", "equator.csv"];
    let examples = documentation::examples().into_iter().map(String::into_bytes);
    let from_the_field =
        ["pairs.csv", "router-reply.json", "points.geojson", "tonnes-and-kg.csv", "with-loads.sol"];
    let examples = examples.chain(from_the_field.map(|name| fixture(&format!("field/{name}"))));
    examples.chain(cases.map(|name| fixture(&format!("formats/{name}")))).collect()
});

/// Pieces of text that mean something special to some reader.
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

/// The ways in which a file is damaged at some position.
#[derive(Debug, Clone)]
enum Damage {
    Delete { length: usize },
    Repeat { length: usize },
    Insert(&'static str),
    ReplaceByte(Vec<u8>),
    Truncate,
}

impl Damage {
    fn apply(self, bytes: &mut Vec<u8>, start: usize) {
        let stretch = |length: usize| start..bytes.len().min(start + length);
        let (range, replacement) = match self {
            Self::Delete { length } => (stretch(length), Vec::new()),
            Self::Repeat { length } => (stretch(0), bytes[stretch(length)].to_vec()),
            Self::Insert(scrap) => (stretch(0), scrap.into()),
            Self::ReplaceByte(replacement) => (stretch(1), replacement),
            Self::Truncate => (start..bytes.len(), Vec::new()),
        };
        bytes.splice(range, replacement);
    }
}

fn damages() -> impl Strategy<Value = Damage> {
    prop_oneof![
        Just(Damage::Delete { length: 1 }),
        (1..40usize).prop_map(|length| Damage::Delete { length }),
        (1..40usize).prop_map(|length| Damage::Repeat { length }),
        select(&SCRAPS[..]).prop_map(Damage::Insert),
        select(&SCRAPS[..]).prop_map(|scrap| Damage::ReplaceByte(scrap.into())),
        any::<u8>().prop_map(|byte| Damage::ReplaceByte(vec![byte])),
        Just(Damage::Truncate),
    ]
}

/// A sample with up to four damages.
fn mangled() -> impl Strategy<Value = Vec<u8>> {
    let damages = prop::collection::vec((damages(), any::<Index>()), 0..5);
    (select(&SAMPLES[..]), damages).prop_map(|(mut bytes, damages)| {
        for (damage, position) in damages {
            let start = position.index(bytes.len() + 1);
            damage.apply(&mut bytes, start);
        }
        bytes
    })
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn no_reader_panics_and_what_is_read_can_be_used(bytes in mangled()) {
        let plain = with_capacity_10();
        let _ = detect(&bytes);
        let _ = preview_table(&bytes, &plain);

        let table = b"name,demand\nDepot,0\nMill,2\nSchool,2\nFarm,2";
        let as_matrix = Options { matrix: Some(bytes.clone()), ..plain.clone() };
        let outcomes = [read_instance(&bytes, &plain), read_instance(table, &as_matrix)];
        for instance in outcomes.iter().flatten() {
            prop_assert!(all_distances(instance).iter().all(|&distance| distance >= 0.0));
            let json = write_instance(instance, InstanceFormat::Json).unwrap().text;
            prop_assert_eq!(&read(json), instance);
        }
        let instance = read("3 3  2 2 2  0 0  40 9  40 0  40 -9");
        if let Ok(solution) = read_solution(&bytes, &instance) {
            check(&instance, &solution, false);
        }
    }
}
