//! Finds the cost that a solution file claims, under whichever label its solver gives it.

use super::solution_builder::read_cost;
use super::table::words_of;
use super::tokens::Token;
use crate::Error;
use crate::model::Cost;

/// A label of a cost has one of these words. If a file has several labels, the earlier word wins.
const COST_WORDS: [&str; 9] =
    ["cost", "costs", "objective", "obj", "distance", "dist", "length", "value", "fitness"];
/// These may stand beside such a word, and some are also a label by themselves.
const WORDS_FOR_THE_WHOLE: [&str; 7] =
    ["total", "overall", "best", "final", "optimal", "optimum", "solution"];
const FILLER_WORDS: [&str; 16] = [
    "",
    "the",
    "is",
    "of",
    "all",
    "found",
    "function",
    "route",
    "routes",
    "routing",
    "tour",
    "travel",
    "traveled",
    "travelled",
    "driven",
    "sol",
];

/// How surely a label names the cost of the whole solution. The smaller rank is the surer one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct LabelRank {
    /// The position of its word in [`COST_WORDS`], or one past the end.
    word: usize,
    /// Whether it lacks a word such as "total", so that it could be about one route.
    may_be_partial: bool,
}

/// `None` unless `label` names a cost, as "Total cost", "best_obj" and "The distance is" do.
pub fn rank_of_label(label: &str) -> Option<LabelRank> {
    let words = words_of(label);
    let has = |known: &str| words.iter().any(|word| word == known);
    let is_known = |word: &String| {
        COST_WORDS
            .iter()
            .chain(&WORDS_FOR_THE_WHOLE)
            .chain(&FILLER_WORDS)
            .any(|known| known == word)
    };
    let word = COST_WORDS.into_iter().position(has);
    let names_the_whole = WORDS_FOR_THE_WHOLE.into_iter().any(has);
    // "Total routes" counts the routes, and "Solution 1" is a title.
    let stands_alone = names_the_whole && !has("routes") && words.concat() != "solution";
    (words.iter().all(is_known) && (word.is_some() || stands_alone)).then(|| LabelRank {
        word: word.unwrap_or(COST_WORDS.len()),
        may_be_partial: !names_the_whole,
    })
}

/// The lines of a file that state a cost.
#[derive(Default)]
pub struct CostLines {
    found: Vec<(LabelRank, Cost)>,
}

impl CostLines {
    /// Takes note of a line such as "Total cost: 77", and returns whether it was one.
    pub fn offer(&mut self, line_number: usize, line: &str) -> Result<bool, Error> {
        let Some(start) = line.find(|c: char| c.is_ascii_digit()) else { return Ok(false) };
        let (label, rest) = line.split_at(start);
        let Some(rank) = rank_of_label(label) else { return Ok(false) };
        let is_in_number = |c: char| c.is_ascii_digit() || ".,eE+-".contains(c);
        let number = rest.split(|c| !is_in_number(c)).next().unwrap_or_default();
        let number = super::table::with_decimal_point(number.trim_end_matches(['.', ',']));
        self.found.push((rank, read_cost(Token::new(line_number, &number))?));
        Ok(true)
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
