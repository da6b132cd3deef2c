//! Finds the cost that a solution file claims, under whichever label its solver gives it.

use super::table::{possible_values, words_of};
use crate::model::Cost;

/// A label of a cost has one of these words. If a file has several labels, the earlier word wins.
const COST_WORDS: &[&str] = &[
    "cost",
    "costs",
    "kosten",
    "gesamtkosten",
    "coût",
    "coste",
    "costo",
    "objective",
    "obj",
    "distance",
    "distanz",
    "dist",
    "length",
    "mileage",
    "km",
    "miles",
    "fitness",
    "value",
];
/// These say that a label is about the whole solution. Without other words, they are a label too.
const WORDS_FOR_THE_WHOLE: &[&str] = &["total", "overall", "best", "final", "optimal", "optimum"];
const FILLER_WORDS: &[&str] = &["the", "is", "found", "solution"];
/// With one of these, a label is about something else than the cost of this solution.
const OTHER_SUBJECTS: &[&str] = &[
    "time", "gap", "load", "per", "average", "avg", "mean", "std", "max", "maximum", "limit",
    "known", "bound", "initial", "previous", "type", "matrix", "penalty", "excess", "seed",
];
/// A number that one of these follows is no cost.
const OTHER_UNITS: &[&str] = &[
    "route",
    "routes",
    "vehicle",
    "vehicles",
    "stops",
    "s",
    "sec",
    "secs",
    "seconds",
    "ms",
    "iterations",
    "%",
    "D",
];
/// No line that states a cost is longer, and a file's lines can be huge.
const MAX_LINE_BYTES: usize = 500;

fn is_among(word: &str, list: &[&str]) -> bool {
    list.contains(&word)
}

/// How surely a label names the cost of the whole solution. The smaller rank is the surer one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct LabelRank {
    /// The position of its word in [`COST_WORDS`], or beyond the end if it has none.
    word: usize,
    /// Whether it lacks a word such as "total", so that it could be about one route.
    may_be_partial: bool,
}

/// `None` unless `label` names a cost, as "Total cost", "best_obj" and "The distance is" do.
pub fn rank_of_label(label: &str) -> Option<LabelRank> {
    let mut words = words_of(label);
    words.retain(|word| !word.is_empty() && !is_among(word, FILLER_WORDS));
    if words.iter().any(|word| is_among(word, OTHER_SUBJECTS)) {
        return None;
    }
    let names_the_whole = |word: &String| is_among(word, WORDS_FOR_THE_WHOLE);
    let word = match COST_WORDS.iter().position(|cost| words.iter().any(|word| word == cost)) {
        Some(position) => position,
        None if !words.is_empty() && words.iter().all(names_the_whole) => usize::MAX,
        None => return None,
    };
    Some(LabelRank { word, may_be_partial: !words.iter().any(names_the_whole) })
}

/// The costs that the lines of a file state.
#[derive(Default)]
pub struct CostLines {
    found: Vec<CostLine>,
}

struct CostLine {
    rank: LabelRank,
    cost: Cost,
    /// How many routes come before it.
    routes_above: usize,
}

impl CostLines {
    /// Takes note of any cost in a line such as "Routes: 2, total cost: 77", and returns whether it
    /// has one.
    pub fn offer(&mut self, line: &str, routes_above: usize) -> bool {
        let count_before = self.found.len();
        let mut rest = if line.len() <= MAX_LINE_BYTES { line } else { "" };
        while let Some((before, number, after)) = split_at_number(rest) {
            rest = after;
            // In "Cost: 77 Routes: 2" the next word is a label, and not a unit.
            let next_word = after.split_whitespace().next().unwrap_or_default();
            let is_other_unit = is_among(next_word.trim_end_matches([',', '.', ';']), OTHER_UNITS);
            if is_other_unit || before.ends_with(char::is_alphabetic) {
                continue;
            }
            let label = before.rsplit([',', ';', '|']).find(|part| !part.trim().is_empty());
            let value = possible_values(number).first().copied().and_then(Cost::from_f64);
            if let Some((rank, cost)) = label.and_then(rank_of_label).zip(value) {
                self.found.push(CostLine { rank, cost, routes_above });
            }
        }
        self.found.len() > count_before
    }

    /// The cost under the surest label. A label that follows each of several routes gives their
    /// costs, and counts only if no other label does.
    pub fn stated_cost(&self, route_count: usize) -> Option<Cost> {
        let lines_of = |rank: LabelRank| self.found.iter().filter(move |line| line.rank == rank);
        let is_per_route = |rank| {
            route_count > 1 && lines_of(rank).map(|line| line.routes_above).eq(1..=route_count)
        };
        let mut ranks: Vec<LabelRank> = self.found.iter().map(|line| line.rank).collect();
        ranks.sort_unstable();
        ranks.dedup();
        match ranks.iter().find(|&&rank| !is_per_route(rank)) {
            Some(&rank) => lines_of(rank).next_back().map(|line| line.cost),
            None => lines_of(*ranks.first()?)
                .try_fold(Cost::ZERO, |sum, line| sum.checked_add(line.cost)),
        }
    }
}

/// The first number in a text, with what comes before and after it.
fn split_at_number(text: &str) -> Option<(&str, &str, &str)> {
    let first_digit = text.find(|c: char| c.is_ascii_digit())?;
    let before = text[..first_digit].trim_end_matches(['-', '.']);
    let is_in_number = |c: char| c.is_ascii_digit() || ".,eE+-".contains(c);
    let after = text[first_digit..].trim_start_matches(is_in_number);
    let number = &text[before.len()..text.len() - after.len()];
    Some((before, number.trim_end_matches(['.', ',']), after))
}
