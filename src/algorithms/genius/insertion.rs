//! GENI's insertions. A vertex v may enter between two of its neighbours even if they are not
//! adjacent on the tour, because the tour is reconnected around it.
//!
//! The tour's m vertices are numbered from one of v's neighbours, which is both 0 and m. Vertex j
//! is another neighbour of v, k is a neighbour of vertex 1, and l is a neighbour of vertex j + 1.
//!
//! | Type | Edges dropped | Edges added |
//! |---|---|---|
//! | Plain | (0, 1) | (0, v), (v, 1) |
//! | I | (0, 1), (j, j+1), (k, k+1) | (0, v), (v, j), (1, k), (j+1, k+1) |
//! | II | (0, 1), (l-1, l), (j, j+1), (k-1, k) | (0, v), (v, j), (l, j+1), (k-1, l-1), (1, k) |

use super::neighbours::Neighbours;
use super::reconnection::{CheapestReconnection, Reconnection, path};
use super::tour::{Direction, Tour};
use crate::algorithms::step::ReconnectionType::{Plain, TypeI, TypeII};
use crate::model::{Distances, Node};

/// The cheapest insertion of `vertex`, which is not on the tour.
pub fn cheapest(
    distances: &Distances,
    tour: &Tour,
    neighbours: &Neighbours,
    vertex: Node,
) -> Option<Reconnection> {
    let mut cheapest = CheapestReconnection::default();
    for_each(distances, tour, neighbours, vertex, |candidate| cheapest.offer(candidate));
    cheapest.best
}

/// Calls `offer` with every insertion of `vertex`, numbering the tour from each of its neighbours
/// and in both directions.
pub fn for_each(
    distances: &Distances,
    tour: &Tour,
    neighbours: &Neighbours,
    vertex: Node,
    mut offer: impl FnMut(Reconnection),
) {
    let m = tour.vertex_count();
    let inserted = Some(vertex);
    for origin in neighbours.of(vertex, tour) {
        for direction in Direction::BOTH {
            let view = tour.view(origin, direction);
            let indices_near =
                |centre| neighbours.of(centre, tour).map(move |near| view.index_of(near));
            offer(Reconnection::evaluate(distances, view, Plain, inserted, [path(1, m)]));
            for j in indices_near(vertex).filter(|&j| j >= 1) {
                for k in indices_near(view.vertex(1)) {
                    if j < k {
                        let paths = [path(k + 1, m), path(j, 1), path(k, j + 1)];
                        offer(Reconnection::evaluate(distances, view, TypeI, inserted, paths));
                    }
                    // In type II, k may be the origin, which then counts as the end of the tour.
                    let k = if k == 0 { m } else { k };
                    if k < j + 2 {
                        continue;
                    }
                    for l in indices_near(view.vertex(j + 1)).filter(|l| (2..=j).contains(l)) {
                        let paths = [path(k, m), path(j, l), path(j + 1, k - 1), path(l - 1, 1)];
                        offer(Reconnection::evaluate(distances, view, TypeII, inserted, paths));
                    }
                }
            }
        }
    }
}
