//! The removals of US, which GENIUS calls unstringing. Each is the reverse of a GENI insertion.
//!
//! The tour's m vertices are numbered from the vertex that leaves, which is 0. Vertex j is a
//! neighbour of vertex 1, k is a neighbour of vertex m - 1, and l is a neighbour of vertex k + 1.
//! Every removal drops the two edges at vertex 0.
//!
//! | Type | Other edges dropped | Edges added |
//! |---|---|---|
//! | Plain | None | (m-1, 1) |
//! | I | (k, k+1), (j, j+1) | (m-1, k), (1, j), (k+1, j+1) |
//! | II | (j-1, j), (l, l+1), (k, k+1) | (m-1, k), (l+1, j-1), (1, j), (l, k+1) |

use super::neighbours::Neighbours;
use super::reconnection::{CheapestReconnection, Reconnection, path};
use super::tour::{Direction, Tour};
use crate::algorithms::step::ReconnectionType::{Plain, TypeI, TypeII};
use crate::model::{Distances, Node};

/// The removal of `vertex` that leaves the shortest tour.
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

/// Calls `offer` with every removal of `vertex`, numbering the tour in both directions.
pub fn for_each(
    distances: &Distances,
    tour: &Tour,
    neighbours: &Neighbours,
    vertex: Node,
    mut offer: impl FnMut(Reconnection),
) {
    let m = tour.vertex_count();
    for direction in Direction::BOTH {
        let view = tour.view(vertex, direction);
        let indices_near =
            |index| neighbours.of(view.vertex(index), tour).map(|near| view.index_of(near));
        offer(Reconnection::evaluate(distances, view, Plain, None, [path(1, m - 1)]));
        for j in indices_near(1) {
            for k in indices_near(m - 1) {
                if 1 <= k && k < j && j <= m - 2 {
                    let paths = [path(k, 1), path(j, k + 1), path(j + 1, m - 1)];
                    offer(Reconnection::evaluate(distances, view, TypeI, None, paths));
                }
                if 2 <= j && j < k && k <= m - 2 {
                    for l in indices_near(k + 1).filter(|l| (j..k).contains(l)) {
                        let paths =
                            [path(k, l + 1), path(j - 1, 1), path(j, l), path(k + 1, m - 1)];
                        offer(Reconnection::evaluate(distances, view, TypeII, None, paths));
                    }
                }
            }
        }
    }
}
