//! Collects the distances that a matrix file gives, and works out those that it leaves out.

use super::TableSites;
use crate::Error;
use crate::model::NO_ROAD;

/// Stands for a distance that the file has not given.
const MISSING: f64 = f64::NAN;

/// What it means if a file gives no distance between two sites, in either direction.
#[derive(Clone, Copy, PartialEq)]
pub enum AbsentPair {
    /// A grid has a cell for every pair, so something was forgotten.
    Fault,
    /// A list of pairs may name only the roads that exist.
    NoRoad,
}

/// The distances between the rows of the table.
pub struct Cells<'a> {
    sites: &'a TableSites<'a>,
    /// In the instance's order.
    distances: Vec<f64>,
    diagonal_has_distances: bool,
}

impl<'a> Cells<'a> {
    pub fn new(sites: &'a TableSites) -> Self {
        let distances = vec![MISSING; sites.count() * sites.count()];
        Self { sites, distances, diagonal_has_distances: false }
    }

    /// Sets the distance from one row of the table to another, and returns any that it had before.
    pub fn set(&mut self, from: usize, to: usize, distance: f64) -> Option<f64> {
        if from == to {
            self.diagonal_has_distances |= distance != 0.0 && distance != NO_ROAD;
            return None;
        }
        let index = self.index(from, to);
        Some(std::mem::replace(&mut self.distances[index], distance)).filter(|old| !old.is_nan())
    }

    /// Gives each missing distance that of the opposite direction, and returns the full matrix.
    pub fn finish(
        mut self,
        absent: AbsentPair,
        notes: &mut Vec<String>,
    ) -> Result<Vec<f64>, Error> {
        self.clear_placeholder_triangle(notes);
        let mut one_way_count = 0;
        let mut first_absent = None;
        let mut absent_count = 0;
        for (a, b) in self.pairs() {
            let (there, back) = (self.index(a, b), self.index(b, a));
            match (self.distances[there].is_nan(), self.distances[back].is_nan()) {
                (false, false) => continue,
                (true, false) => self.distances[there] = self.distances[back],
                (false, true) => self.distances[back] = self.distances[there],
                (true, true) => {
                    self.distances[there] = NO_ROAD;
                    self.distances[back] = NO_ROAD;
                    first_absent.get_or_insert((a, b));
                    absent_count += 1;
                    continue;
                }
            }
            one_way_count += 1;
        }

        if let Some((a, b)) = first_absent {
            let (a, b) = (self.sites.describe(a), self.sites.describe(b));
            let gap = format!("no distance is given between {a} and {b}");
            match (absent, absent_count) {
                (AbsentPair::Fault, _) => return Err(Error::invalid(gap)),
                (_, 1) => {
                    notes.push(format!("{gap}, so they are assumed to have no road between them"))
                }
                _ => notes.push(format!(
                    "{gap}; each such pair is assumed to have no road ({absent_count} in all)"
                )),
            }
        }
        let is_triangle = one_way_count + absent_count == self.pairs().count();
        if one_way_count > 0 && !is_triangle {
            notes.push(format!(
                "the matrix has empty cells ({one_way_count} in all); each takes the distance of \
                 the opposite direction"
            ));
        }
        if self.diagonal_has_distances {
            notes.push(
                "the matrix's diagonal is not all 0 and is ignored; check that its rows and \
                 columns line up"
                    .into(),
            );
        }
        Ok(self.distances)
    }

    /// Scripts write half of a symmetric matrix with `NaN`, `null` or 0 for the other half. As
    /// one-way roads those would allow no round trip at all, or one for nothing.
    fn clear_placeholder_triangle(&mut self, notes: &mut Vec<String>) {
        let upper = |(a, b)| self.index(a, b);
        let lower = |(a, b)| self.index(b, a);
        let has_only_placeholders = |index_of: &dyn Fn((usize, usize)) -> usize| {
            [NO_ROAD, 0.0].iter().any(|&placeholder| {
                self.pairs().all(|pair| self.distances[index_of(pair)] == placeholder)
            })
        };
        let has_gaps = |index_of: &dyn Fn((usize, usize)) -> usize| {
            self.pairs().any(|pair| self.distances[index_of(pair)].is_nan())
        };
        // With two sites, one missing road is already a whole triangle.
        let has_triangles = self.sites.count() > 2;
        let is_upper = match (has_only_placeholders(&upper), has_only_placeholders(&lower)) {
            (true, false) if has_triangles && !has_gaps(&lower) => true,
            (false, true) if has_triangles && !has_gaps(&upper) => false,
            _ => return,
        };
        for (a, b) in self.pairs() {
            let index = if is_upper { self.index(a, b) } else { self.index(b, a) };
            self.distances[index] = MISSING;
        }
        notes.push(
            "one half of the matrix has no distances, so each takes that of the opposite direction"
                .into(),
        );
    }

    /// Each two rows of the table, the earlier one first.
    fn pairs(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let count = self.sites.count();
        (0..count).flat_map(move |a| (a + 1..count).map(move |b| (a, b)))
    }

    fn index(&self, from: usize, to: usize) -> usize {
        self.sites.node_of(from) * self.sites.count() + self.sites.node_of(to)
    }
}
