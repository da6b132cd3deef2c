//! The removals of US ("unstringing"), each the mirror image of a GENI insertion.

use super::{Tour, neighbours::Neighbours, reconnection::Reconnection};
use crate::algorithms::step::ReconnectionType::{Plain, TypeI, TypeII};
use crate::model::{Distances, Node};

/// Offers every removal of `v`, with the tour numbered from `v`, both ways.
pub fn for_each(
    distances: &Distances,
    tour: &Tour,
    neighbours: &Neighbours,
    v: Node,
    mut offer: impl FnMut(Reconnection),
) {
    let m = tour.len();
    for mirrored in [false, true] {
        let view = tour.view(v, mirrored);
        let near =
            |index| neighbours.of(view.vertex(index), tour).map(|other| view.index_of(other));
        offer(Reconnection::evaluate(distances, view, Plain, None, [(1, m - 1)]));
        for j in near(1) {
            for k in near(m - 1) {
                if 1 <= k && k < j && j <= m - 2 {
                    let runs = [(k, 1), (j, k + 1), (j + 1, m - 1)];
                    offer(Reconnection::evaluate(distances, view, TypeI, None, runs));
                }
                if 2 <= j && j < k && k <= m - 2 {
                    for l in near(k + 1).filter(|l| (j..k).contains(l)) {
                        let runs = [(k, l + 1), (j - 1, 1), (j, l), (k + 1, m - 1)];
                        offer(Reconnection::evaluate(distances, view, TypeII, None, runs));
                    }
                }
            }
        }
    }
}
