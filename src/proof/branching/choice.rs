//! Chooses the set to branch on, by *strong branching*: it tries a few sets, and takes the one that
//! raises the value of both new cases most.

use super::{Formulation, LpFailure, Relaxation, Row, Sense};
use crate::proof::graph::{Billionths, CustomerSet};
use crate::proof::pause::pause;
use crate::proof::{Random, shuffle};
use std::collections::BTreeMap;

/// A number of vehicles that is nearer to a whole number is taken to be one.
const LEAST_FRACTION: f64 = 1e-4;
/// A set whose number of vehicles is at least this far from whole is likely to branch well.
const GOOD_FRACTION: f64 = 0.3;
/// How many sets are tried for a split. The first split matters most, and gets this many more.
const TRIALS: usize = 6;
const EXTRA_TRIALS: usize = 24;
/// How many of the trials go to sets that did well before.
const TRIALS_OF_KNOWN_SETS: usize = 3;
/// When more scores than this are remembered, the lower half is forgotten.
const MOST_SCORES: usize = 1_000;
/// A gain counts as at least this share of the gap, so that the other case's gain still matters.
const LEAST_GAIN: f64 = 1e-3;

/// A case split in two.
pub struct Split<'a, F> {
    pub set: CustomerSet,
    /// The set's vehicles before the split.
    pub vehicles: f64,
    /// The first part has at most this many, and the second has more.
    pub at_most: u64,
    pub parts: [Relaxation<'a, F>; 2],
}

impl<'a, F: Formulation> Split<'a, F> {
    async fn new(relaxation: &Relaxation<'a, F>, set: CustomerSet) -> Result<Self, LpFailure> {
        let vehicles = relaxation.formulation.vehicles_for(&set, &relaxation.mixture);
        let at_most = vehicles as u64;
        let part = |sense, limit| {
            relaxation.clone().with_row(Row::on_vehicles::<F>(set.clone(), sense, limit))
        };
        let fewer = part(Sense::AtMost, at_most)?;
        pause().await;
        let more = part(Sense::AtLeast, at_most + 1)?;
        pause().await;
        Ok(Self { set, vehicles, at_most, parts: [fewer, more] })
    }
}

/// How far the set's vehicles are from a whole number.
fn fraction<F: Formulation>(relaxation: &Relaxation<'_, F>, set: &CustomerSet) -> f64 {
    let vehicles = relaxation.formulation.vehicles_for(set, &relaxation.mixture);
    (vehicles - vehicles.round()).abs()
}

#[derive(Default)]
pub struct Chooser {
    /// How much each set gained when it was last tried. It tends to do as well again.
    scores: BTreeMap<CustomerSet, f64>,
    splits: usize,
}

impl Chooser {
    /// `None` if the mixture is whole.
    pub async fn split<'a, F: Formulation>(
        &mut self,
        relaxation: &Relaxation<'a, F>,
        cost_to_beat: Billionths,
        random: &mut Random,
    ) -> Result<Option<Split<'a, F>>, LpFailure> {
        self.splits += 1;
        let gap = (cost_to_beat - relaxation.value()).max(1) as f64;
        let gain = |part: &Relaxation<F>| {
            ((part.value() - relaxation.value()) as f64).clamp(LEAST_GAIN * gap, gap)
        };
        let mut best: Option<(f64, Split<F>)> = None;
        for set in self.sets_to_try(relaxation, random) {
            let split = Split::new(relaxation, set).await?;
            let gains = split.parts.each_ref().map(gain);
            let score = (gains[0] * gains[1]).sqrt();
            self.remember(split.set.clone(), score);
            if gains == [gap, gap] {
                return Ok(Some(split));
            }
            if best.as_ref().is_none_or(|&(best_score, _)| score > best_score) {
                best = Some((score, split));
            }
        }
        Ok(best.map(|(_, split)| split))
    }

    fn sets_to_try<F: Formulation>(
        &self,
        relaxation: &Relaxation<'_, F>,
        random: &mut Random,
    ) -> Vec<CustomerSet> {
        let mut known: Vec<(&CustomerSet, &f64)> = self.scores.iter().collect();
        known.sort_by(|a, b| b.1.total_cmp(a.1));
        let mut sets: Vec<CustomerSet> = (known.into_iter().map(|(set, _)| set))
            .filter(|set| fraction(relaxation, set) >= GOOD_FRACTION)
            .take(TRIALS_OF_KNOWN_SETS)
            .cloned()
            .collect();

        let mut others = relaxation.formulation.sets_to_branch_on(&relaxation.mixture, random);
        others.sort();
        others.dedup();
        others.retain(|set| fraction(relaxation, set) > LEAST_FRACTION && !sets.contains(set));
        shuffle(&mut others, random);
        others.sort_by_cached_key(|set| {
            (fraction(relaxation, set) < GOOD_FRACTION, self.scores.contains_key(set))
        });
        sets.extend(others);
        sets.truncate(TRIALS + EXTRA_TRIALS / self.splits);
        sets
    }

    fn remember(&mut self, set: CustomerSet, score: f64) {
        self.scores.insert(set, score);
        if self.scores.len() > MOST_SCORES {
            let mut all: Vec<f64> = self.scores.values().copied().collect();
            all.sort_by(f64::total_cmp);
            self.scores.retain(|_, score| *score > all[MOST_SCORES / 2]);
        }
    }
}
