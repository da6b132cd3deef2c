//! The p-neighbourhoods of GENIUS: for each vertex, the p nearest vertices that are on the tour.

use super::tour::Tour;
use crate::model::{Distances, Node};

/// The neighbourhood of every vertex, whether or not that vertex is on the tour itself.
#[derive(Debug, Clone, PartialEq)]
pub struct Neighbours {
    /// GENIUS's p.
    size: usize,
    /// For each vertex, its neighbours with the nearest first. A list holds up to p + 1, so that p
    /// remain while US has a vertex off the tour.
    nearest: Vec<Vec<Node>>,
}

impl Neighbours {
    /// The neighbourhoods for an empty tour.
    pub fn new(distances: &Distances, size: usize) -> Self {
        Self { size, nearest: vec![Vec::new(); distances.site_count()] }
    }

    /// Adds a vertex that has joined the tour to the neighbourhood of each of `vertices` that it
    /// is near enough to. Of two equally near vertices, the one that joined earlier comes first.
    pub fn add_tour_vertex(
        &mut self,
        distances: &Distances,
        joined: Node,
        vertices: impl Iterator<Item = Node>,
    ) {
        for vertex in vertices.filter(|&vertex| vertex != joined) {
            let distance = distances.between(joined, vertex);
            let comes_first = |&other: &Node| distances.between(other, vertex) <= distance;
            let list = &mut self.nearest[vertex];
            let is_full_of_nearer_vertices = list.get(self.size).is_some_and(comes_first);
            if !is_full_of_nearer_vertices {
                list.truncate(self.size);
                list.insert(list.partition_point(comes_first), joined);
            }
        }
    }

    /// The p vertices on `tour` that are nearest to `vertex`, with the nearest first.
    pub fn of<'a>(&'a self, vertex: Node, tour: &'a Tour) -> impl Iterator<Item = Node> + 'a {
        self.nearest[vertex].iter().copied().filter(|&other| tour.contains(other)).take(self.size)
    }

    /// Roughly the memory that a checkpoint of this takes.
    pub fn heap_bytes(&self) -> usize {
        // A list holds p + 1 vertices, and the allocator's overhead is about two more.
        let bytes_per_list = size_of::<Vec<Node>>() + (self.size + 3) * size_of::<Node>();
        self.nearest.len() * bytes_per_list
    }
}
