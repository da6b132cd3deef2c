//! The units that headers and cells name, such as the "kg" of "Weight (kg)", and how they convert.

use super::names::words_of;
use super::numbers::is_number;

/// What a unit measures.
#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    Mass,
    Volume,
    Length,
    Time,
    /// A number of pallets, crates or the like. No two of these convert into each other.
    Count,
    /// Some text in brackets that is no known unit, and may be no unit at all.
    Unknown,
}

use Measure::{Count, Length, Mass, Time, Volume};

/// Each known unit: its symbol, what it measures, its size in grams, millilitres, metres or
/// seconds, and its other spellings.
const KNOWN_UNITS: [(&str, Measure, f64, &str); 33] = [
    ("g", Mass, 1.0, "gr gram grams gramm gramme grammes"),
    ("kg", Mass, 1e3, "kgs kilo kilos kilogram kilograms kilogramm kilogrammes кг"),
    ("t", Mass, 1e6, "mt tonne tonnes tonnen toneladas tonnellate metricton metrictons т"),
    ("tons", Mass, 1e6, "ton"),
    ("lb", Mass, 453.592_37, "lbs pound pounds"),
    ("oz", Mass, 28.349_523_125, "ounces"),
    ("ml", Volume, 1.0, "millilitres milliliters"),
    ("l", Volume, 1e3, "lt ltr litre litres liter liters litros litri dm3 л"),
    ("hl", Volume, 1e5, "hectolitres hectoliters hektoliter"),
    ("m³", Volume, 1e6, "m3 cbm cubicmetres cubicmeters kubikmeter м3"),
    ("ft³", Volume, 28_316.846_592, "ft3 cuft cubicfeet"),
    ("gal", Volume, 3_785.411_784, "gallon gallons"),
    ("m", Length, 1.0, "metre metres meter meters"),
    ("km", Length, 1e3, "kms kilometre kilometres kilometer kilometers км"),
    ("mi", Length, 1_609.344, "mile miles"),
    ("ft", Length, 0.3048, "feet"),
    ("s", Time, 1.0, "sec secs seconds"),
    ("min", Time, 60.0, "mins minutes minuten"),
    ("h", Time, 3_600.0, "hr hrs hours"),
    ("pallets", Count, 1.0, "pallet pal plt plts palette paletten palettes palets"),
    ("crates", Count, 1.0, "crate kisten"),
    ("boxes", Count, 1.0, "box"),
    ("cases", Count, 1.0, "case"),
    ("cartons", Count, 1.0, "carton kartons ctn"),
    ("parcels", Count, 1.0, "parcel packages pakete colli colis"),
    ("pieces", Count, 1.0, "piece pcs pc items stück stk"),
    ("bags", Count, 1.0, "bag sacks"),
    ("kegs", Count, 1.0, "keg"),
    ("barrels", Count, 1.0, "barrel bbl"),
    ("bottles", Count, 1.0, "bottle"),
    ("cages", Count, 1.0, "cage rollcages"),
    ("containers", Count, 1.0, "container"),
    ("ldm", Count, 1.0, "loadingmetres loadingmeters lademeter"),
];

/// Units whose size depends on the country, and the size that is assumed.
const AMBIGUOUS_UNITS: [(&str, &str); 2] =
    [("tons", "a ton is 1,000 kg"), ("gal", "a gallon is a US gallon")];

const PACKAGES: [&str; 6] = ["boxes", "cases", "cartons", "crates", "parcels", "pieces"];
/// These name a unit wherever they stand in a header. Others, such as "lt", may be ordinary words.
const UNMISTAKABLE_SPELLINGS: [&str; 9] =
    ["kg", "kgs", "lb", "lbs", "tonnes", "tons", "litres", "liters", "m3"];

/// A header's unit comes before these, as in "t/day" and "kg per pallet".
const RATE_WORDS: [&str; 6] = ["per", "day", "week", "month", "tag", "woche"];

/// No unit's name is longer.
const MAX_UNIT_BYTES: usize = 40;

#[derive(Clone, PartialEq)]
pub struct Unit {
    pub symbol: String,
    pub measure: Measure,
    size: f64,
}

impl Unit {
    /// The known unit of this name. "in kg", "kg." and "kg per day" all name the kilogram.
    pub fn known(name: &str) -> Option<Self> {
        if name.len() > MAX_UNIT_BYTES {
            return None;
        }
        let name = name.to_lowercase().replace('³', "3");
        let name = name.strip_prefix("in ").unwrap_or(&name);
        let without_rate = name.split('/').next()?.split(" per ").next()?;
        let spelling: String = without_rate.chars().filter(|c| c.is_alphanumeric()).collect();
        let &(symbol, measure, size, _) = KNOWN_UNITS.iter().find(|(symbol, .., others)| {
            *symbol == spelling || others.split(' ').any(|other| other == spelling)
        })?;
        Some(Self { symbol: symbol.into(), measure, size })
    }

    /// The known unit of this name, or else an unknown one. A blank name gives none.
    pub fn named(name: &str) -> Option<Self> {
        let name = name.trim();
        if name.is_empty() {
            return None;
        }
        Self::known(name).or_else(|| {
            Some(Self { symbol: name.to_lowercase(), measure: Measure::Unknown, size: 1.0 })
        })
    }

    /// The unit that a header names in brackets, as its last word, or as the whole of it. A few
    /// units may be any of its words, as in "lbs demand".
    pub fn of_header(header: &str) -> Option<Self> {
        // "Order(s)" is not in seconds.
        let header = header.replace('³', "3").replace("(s)", "");
        let in_brackets = header
            .split_once(['(', '['])
            .and_then(|(_, rest)| Self::named(rest.split([')', ']']).next().unwrap_or_default()));
        match in_brackets {
            Some(unit) if unit.is_known() => Some(unit),
            unknown => Self::among_words(&header).or(unknown),
        }
    }

    fn among_words(header: &str) -> Option<Self> {
        let mut words = words_of(header);
        words.retain(|word| !word.is_empty());
        let words = words.split(|word| RATE_WORDS.contains(&word.as_str())).next()?;
        let names_a_unit = |&index: &usize| {
            // The "t" of "18 t lorry" describes the lorry.
            let follows_a_number = index > 0 && is_number(&words[index - 1]);
            let is_last = index + 1 == words.len();
            !follows_a_number
                && (is_last || UNMISTAKABLE_SPELLINGS.contains(&words[index].as_str()))
        };
        (0..words.len()).rev().filter(names_a_unit).find_map(|index| Self::known(&words[index]))
    }

    /// Whether goods are commonly measured in it.
    pub fn is_for_goods(&self) -> bool {
        matches!(self.measure, Mass | Volume | Count)
    }

    pub fn is_known(&self) -> bool {
        self.measure != Measure::Unknown
    }

    /// Whether two units that do not convert could still be two words for one thing.
    pub fn may_equal(&self, other: &Self) -> bool {
        let is_package = |unit: &Self| PACKAGES.contains(&unit.symbol.as_str());
        !self.is_known() || !other.is_known() || (is_package(self) && is_package(other))
    }

    pub fn converts_to(&self, other: &Self) -> bool {
        let has_fixed_size = !matches!(self.measure, Count | Measure::Unknown);
        self == other || (self.measure == other.measure && has_fixed_size)
    }

    /// A value in this unit, expressed in another that it [converts to](Self::converts_to).
    pub fn convert(&self, value: f64, to: &Self) -> f64 {
        if self == to { value } else { value * self.size / to.size }
    }

    /// What a conversion between two units assumes, if the size of either depends on the country.
    pub fn assumption(&self, other: &Self) -> Option<&'static str> {
        let is_involved =
            |symbol: &str| self != other && [self, other].iter().any(|u| u.symbol == symbol);
        AMBIGUOUS_UNITS.iter().find(|(symbol, _)| is_involved(symbol)).map(|&(_, assumed)| assumed)
    }
}

/// Splits a cell such as "900 kg" into its number and its unit. Any other cell is given back whole.
pub fn split_unit(cell: &str) -> (&str, Option<Unit>) {
    let Some(start) = cell.find(char::is_alphabetic) else { return (cell, None) };
    let (number, name) = cell.split_at(start);
    let number = number.trim_end();
    match is_number(number).then(|| Unit::known(name)) {
        Some(Some(unit)) => (number, Some(unit)),
        _ => (cell, None),
    }
}
