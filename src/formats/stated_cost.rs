//! Finds the cost that a solution file claims, under whichever label its solver gives it.

use super::table::{possible_values, words_of};
use crate::model::Cost;

/// A label of a cost has one of these words. If a file has several labels, the earlier word wins.
const COST_WORDS: &str = "cost costs kosten coût coste costo objective obj distance dist length mileage km miles fitness value";
/// These say that a label is about the whole solution. Without other words, they are a label too.
const WORDS_FOR_THE_WHOLE: &str = "total overall best final optimal optimum";
const FILLER_WORDS: &str = "the is found solution";
/// With one of these, a label is about something else than the cost of this solution.
const OTHER_SUBJECTS: &str = "time gap load per average avg mean max maximum limit known bound \
                              initial previous type matrix penalty excess seed";
/// A number that one of these follows is no cost.
const OTHER_UNITS: &str = "route routes vehicle vehicles stops s sec secs seconds ms iterations";
/// No line that states a cost is longer, and a file's lines can be huge.
const MAX_LINE_BYTES: usize = 500;

fn is_among(word: &str, list: &str) -> bool {
    list.split_whitespace().any(|listed| listed == word)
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
    let word = match COST_WORDS.split(' ').position(|cost| words.iter().any(|word| word == cost)) {
        Some(position) => position,
        None if !words.is_empty() && words.iter().all(names_the_whole) => usize::MAX,
        None => return None,
    };
    Some(LabelRank { word, may_be_partial: !words.iter().any(names_the_whole) })
}

/// The costs that the lines of a file state.
#[derive(Default)]
pub struct CostLines {
    found: Vec<(LabelRank, Cost)>,
}

impl CostLines {
    /// Takes note of any cost in a line such as "Routes: 2, total cost: 77", and returns whether it
    /// has one.
    pub fn offer(&mut self, line: &str) -> bool {
        let count_before = self.found.len();
        let mut rest = if line.len() <= MAX_LINE_BYTES { line } else { "" };
        while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
            let is_in_number = |c: char| c.is_ascii_digit() || ".,eE+-".contains(c);
            let length = rest[start..].find(|c| !is_in_number(c)).unwrap_or(rest.len() - start);
            let (label, number) = (&rest[..start], &rest[start..start + length]);
            rest = &rest[start + length..];

            let label = label.rsplit([',', ';', '|']).find(|part| !part.trim().is_empty());
            let value = possible_values(number.trim_end_matches(['.', ','])).first().copied();
            // In "Cost: 77 Routes: 2" the next word is a label, and not a unit.
            let next_word = rest.split_whitespace().next().unwrap_or_default();
            let is_other_unit = is_among(next_word.trim_end_matches([',', '.', ';']), OTHER_UNITS);
            if !is_other_unit && !rest.starts_with('%') {
                self.found
                    .extend(label.and_then(rank_of_label).zip(value.and_then(Cost::from_f64)));
            }
        }
        self.found.len() > count_before
    }

    /// The cost under the surest label. A label that comes once for each of several routes gives
    /// their costs, and counts only if no other label does.
    pub fn stated_cost(&self, route_count: usize) -> Option<Cost> {
        let costs_under = |rank: LabelRank| {
            self.found.iter().filter(move |&&(other, _)| other == rank).map(|&(_, cost)| cost)
        };
        let is_per_route = |rank| route_count > 1 && costs_under(rank).count() == route_count;
        let mut ranks: Vec<LabelRank> = self.found.iter().map(|&(rank, _)| rank).collect();
        ranks.sort_unstable();
        ranks.dedup();
        match ranks.iter().find(|&&rank| !is_per_route(rank)) {
            Some(&rank) => costs_under(rank).next_back(),
            None => costs_under(*ranks.first()?).try_fold(Cost::ZERO, Cost::checked_add),
        }
    }
}
