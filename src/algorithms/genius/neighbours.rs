//! The p-neighbourhoods: for each vertex, the p nearest vertices that are on the tour.

use super::Tour;
use crate::model::{Distances, Node};

#[derive(Debug, Clone, PartialEq)]
pub struct Neighbours {
    p: usize,
    /// Nearest first. One spare each, for when US has taken a vertex off the tour.
    nearest: Vec<Vec<Node>>,
}

impl Neighbours {
    pub fn new(distances: &Distances, p: usize) -> Self {
        Self { p, nearest: vec![Vec::new(); distances.site_count()] }
    }

    /// Offers a vertex that has joined the tour to the neighbourhood of each of `vertices`.
    pub fn admit(
        &mut self,
        distances: &Distances,
        joined: Node,
        vertices: impl Iterator<Item = Node>,
    ) {
        for vertex in vertices.filter(|&vertex| vertex != joined) {
            let apart = |other: Node| distances.row_from(other)[vertex];
            let gap = apart(joined);
            let list = &mut self.nearest[vertex];
            let rank = list.iter().rposition(|&other| apart(other) <= gap).map_or(0, |k| k + 1);
            if rank <= self.p {
                list.truncate(self.p);
                list.insert(rank, joined);
            }
        }
    }

    pub fn of<'a>(
        &'a self,
        vertex: Node,
        tour: &'a Tour,
    ) -> impl Iterator<Item = Node> + Clone + 'a {
        self.nearest[vertex].iter().copied().filter(|&other| tour.contains(other)).take(self.p)
    }

    pub fn heap_bytes(&self) -> usize {
        self.nearest.len() * (size_of::<Vec<Node>>() + (self.p + 3) * size_of::<Node>())
    }
}
