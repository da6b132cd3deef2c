//! GENI's insertions. A vertex may enter between two neighbours that are not adjacent on the tour.

use super::{Tour, neighbours::Neighbours, reconnection::Reconnection};
use crate::algorithms::step::ReconnectionType::{Plain, TypeI, TypeII};
use crate::model::{Distances, Node};

/// Offers every insertion of `v`, with the tour numbered from each neighbour of `v`, both ways.
pub fn for_each(
    distances: &Distances,
    tour: &Tour,
    neighbours: &Neighbours,
    v: Node,
    mut offer: impl FnMut(Reconnection),
) {
    let m = tour.len();
    for origin in neighbours.of(v, tour) {
        for mirrored in [false, true] {
            let view = tour.view(origin, mirrored);
            let near = |vertex| neighbours.of(vertex, tour).map(move |other| view.index_of(other));
            offer(Reconnection::evaluate(distances, view, Plain, Some(v), [(1, m)]));
            for j in near(v).filter(|&j| j >= 1) {
                for k in near(view.vertex(1)) {
                    if j < k {
                        let runs = [(k + 1, m), (j, 1), (k, j + 1)];
                        offer(Reconnection::evaluate(distances, view, TypeI, Some(v), runs));
                    }
                    let k = if k == 0 { m } else { k };
                    if k < j + 2 {
                        continue;
                    }
                    for l in near(view.vertex(j + 1)).filter(|l| (2..=j).contains(l)) {
                        let runs = [(k, m), (j, l), (j + 1, k - 1), (l - 1, 1)];
                        offer(Reconnection::evaluate(distances, view, TypeII, Some(v), runs));
                    }
                }
            }
        }
    }
}
