//! Chooses what to branch on, by *strong branching*: it tries a few counts, and takes the one that
//! raises the value of both new cases most.

use super::{Count, Formulation, LpFailure, Relaxation, Row, Sense};
use crate::proof::graph::Billionths;
use crate::proof::pause::pause;
use crate::proof::{Random, knob, shuffle};
use std::collections::BTreeMap;

/// A count that is nearer to a whole number is taken to be one.
const LEAST_FRACTION: f64 = 1e-4;

/// A case split in two.
pub struct Split<'a, F> {
    pub count: Count,
    /// The count's value before the split.
    pub value: f64,
    pub at_most: u64,
    pub parts: [Relaxation<'a, F>; 2],
}

impl<'a, F: Formulation> Split<'a, F> {
    pub async fn new(
        relaxation: &Relaxation<'a, F>,
        count: Count,
        at_most: u64,
    ) -> Result<Self, LpFailure> {
        let part =
            |sense, limit| relaxation.clone().with_row(Row::of_case(count.clone(), sense, limit));
        let parts = [part(Sense::AtMost, at_most)?, part(Sense::AtLeast, at_most + 1)?];
        pause().await;
        let value = relaxation.formulation.value_of(&count, &relaxation.mixture);
        Ok(Self { count, value, at_most, parts })
    }
}

/// Remembers how well each count did when it was last tried, as it tends to do well again.
#[derive(Default)]
pub struct Chooser {
    scores: BTreeMap<Count, f64>,
}

impl Chooser {
    /// `None` if the mixture is whole.
    pub async fn split<'a, F: Formulation>(
        &mut self,
        relaxation: &Relaxation<'a, F>,
        cost_to_beat: Billionths,
        random: &mut Random,
    ) -> Result<Option<Split<'a, F>>, LpFailure> {
        let Relaxation { formulation, mixture, .. } = relaxation;
        let value = |count: &Count| formulation.value_of(count, mixture);
        let fraction = |count: &Count| (value(count) - value(count).round()).abs();
        let mut fresh = formulation.counts_to_branch_on(mixture, random);
        fresh.sort();
        fresh.dedup();
        fresh.retain(|count| fraction(count) > LEAST_FRACTION);
        if fresh.is_empty() {
            return Ok(None);
        }
        shuffle(&mut fresh, random);
        fresh.sort_by_cached_key(|count| (self.scores.contains_key(count), fraction(count) < 0.3));
        let mut known: Vec<(f64, &Count)> = self
            .scores
            .iter()
            .map(|(count, score)| (score * fraction(count), count))
            .filter(|e| fraction(e.1) > 0.1)
            .collect();
        known.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut trials: Vec<Count> =
            known.into_iter().take(knob("OLD", 3.0) as usize).map(|e| e.1.clone()).collect();
        let wanted = knob("TRIALS", 6.0) as usize
            + (knob("EARLY", 100.0) / (1.0 + self.scores.len() as f64 / 20.0)) as usize / 2;
        for count in fresh {
            if trials.len() < wanted && !trials.contains(&count) {
                trials.push(count);
            }
        }

        let gap = (cost_to_beat - relaxation.value()).max(1) as f64;
        let mut best: Option<(f64, Split<F>)> = None;
        for count in trials {
            let at_most = value(&count) as u64;
            let split = Split::new(relaxation, count, at_most).await?;
            let gains = split
                .parts
                .each_ref()
                .map(|part| ((part.value() - relaxation.value()) as f64 / gap).clamp(1e-3, 1.0));
            let score = (gains[0] * gains[1]).sqrt();
            self.scores.insert(split.count.clone(), score * gap / fraction(&split.count).max(0.1));
            if best.as_ref().is_none_or(|&(best_score, _)| score > best_score) {
                best = Some((score, split));
            }
            if score == 1.0 {
                break;
            }
        }
        if self.scores.len() > 1000 {
            let mut all: Vec<f64> = self.scores.values().copied().collect();
            all.sort_by(f64::total_cmp);
            self.scores.retain(|_, score| *score > all[500]);
        }
        Ok(best.map(|(_, split)| split))
    }
}
