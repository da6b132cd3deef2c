//! The summary of `bench`, with one line for each algorithm: its means, and how it compares with the baseline.

use super::table::two_decimals;
use super::trial::Outcome;
use splitabu::Algorithm;
use std::collections::BTreeMap;
use std::path::Path;

/// Costs within this many percent count as equal. Distances are held to six decimals, so equally
/// long solutions can differ by about that much.
const TIE_PERCENT: f64 = 1e-5;

pub struct Summary<'a> {
    algorithms: Vec<Algorithm>,
    baseline: Option<Algorithm>,
    /// The runs on each file that passed the check.
    runs: BTreeMap<&'a Path, Vec<Run>>,
}

struct Run {
    algorithm: Algorithm,
    cost: f64,
    gap: Option<f64>,
    seconds: f64,
}

fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    (count > 0.0).then(|| sum / count)
}

impl<'a> Summary<'a> {
    pub fn new(algorithms: Vec<Algorithm>, baseline: Option<Algorithm>) -> Self {
        Self { algorithms, baseline, runs: BTreeMap::new() }
    }

    /// Whether no run on this file has been added yet.
    pub fn is_first_of(&self, path: &Path) -> bool {
        !self.runs.contains_key(path)
    }

    pub fn add(&mut self, outcome: &Outcome<'a>, best: Option<f64>) {
        let &Outcome { algorithm, seconds, .. } = outcome;
        let run = Run { algorithm, cost: outcome.cost.to_f64(), gap: outcome.gap(best), seconds };
        let runs = self.runs.entry(outcome.path).or_default();
        if outcome.is_feasible() {
            runs.push(run);
        }
    }

    /// The headings, and then a row for each algorithm.
    pub fn rows(&self) -> Vec<Vec<String>> {
        let mut headings = ["algorithm", "runs", "mean gap %", "worst gap %", "mean seconds"]
            .map(String::from)
            .to_vec();
        if let Some(baseline) = self.baseline {
            headings.extend([format!("beats {baseline}"), format!("loses to {baseline}")]);
            headings.extend(["mean saving %", "largest saving %"].map(String::from));
        }
        [headings].into_iter().chain(self.algorithms.iter().map(|&a| self.row(a))).collect()
    }

    fn row(&self, algorithm: Algorithm) -> Vec<String> {
        let runs = || self.runs.values().flatten().filter(|run| run.algorithm == algorithm);
        let gaps = || runs().filter_map(|run| run.gap);
        let mut cells = vec![
            algorithm.to_string(),
            runs().count().to_string(),
            two_decimals(mean(gaps())),
            two_decimals(gaps().reduce(f64::max)),
            mean(runs().map(|run| run.seconds)).map_or_else(String::new, |s| format!("{s:.3}")),
        ];
        match self.baseline {
            Some(baseline) if baseline == algorithm => cells.resize(cells.len() + 4, String::new()),
            Some(baseline) => cells.extend(self.comparison(algorithm, baseline)),
            None => {}
        }
        cells
    }

    /// Compares the two on each instance, by their mean costs over the seeds.
    fn comparison(&self, algorithm: Algorithm, baseline: Algorithm) -> [String; 4] {
        let saving = |runs: &Vec<Run>| {
            let cost = |a| mean(runs.iter().filter(|run| run.algorithm == a).map(|run| run.cost));
            let (ours, theirs) = (cost(algorithm)?, cost(baseline)?);
            Some(if theirs > 0.0 { 100.0 * (1.0 - ours / theirs) } else { 0.0 })
        };
        let savings: Vec<f64> = self.runs.values().filter_map(saving).collect();
        let wins = savings.iter().filter(|&&saving| saving > TIE_PERCENT).count();
        let losses = savings.iter().filter(|&&saving| saving < -TIE_PERCENT).count();
        [
            format!("{wins} of {}", savings.len()),
            format!("{losses} of {}", savings.len()),
            two_decimals(mean(savings.iter().copied())),
            two_decimals(savings.iter().copied().reduce(f64::max)),
        ]
    }
}
