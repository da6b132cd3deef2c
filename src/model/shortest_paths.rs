//! Dijkstra's algorithm on the complete graph, for pass-through.

use super::{Cost, DEPOT, Distances, Node};

#[derive(Debug)]
pub struct PathTree {
    root: Node,
    pub lengths: Box<[Cost]>,
    parents: Box<[Node]>,
}

impl PathTree {
    /// Paths never cross the depot: a route that did would be two routes.
    pub fn grow(plain: &Distances, root: Node) -> Self {
        let mut lengths: Box<[Cost]> = plain.row_from(root).into();
        let mut parents: Box<[Node]> = vec![root; lengths.len()].into();
        let mut open: Vec<Node> = (0..lengths.len()).filter(|&n| n != root && n != DEPOT).collect();
        while let Some(nearest) = (0..open.len()).min_by_key(|&index| lengths[open[index]]) {
            let via = open.swap_remove(nearest);
            let onward = plain.row_from(via);
            for &node in open.iter().chain([&DEPOT]) {
                let length = lengths[via] + onward[node];
                // Collinear sites can seem to give a gain of a millionth.
                if length + Cost::rounding_slack(2) < lengths[node] {
                    lengths[node] = length;
                    parents[node] = via;
                }
            }
        }
        Self { root, lengths, parents }
    }

    pub fn passed(&self, to: Node) -> Vec<Node> {
        let parent = |&node: &Node| Some(self.parents[node]).filter(|&parent| parent != self.root);
        let mut path: Vec<Node> = std::iter::successors(parent(&to), parent).collect();
        path.reverse();
        path
    }
}
