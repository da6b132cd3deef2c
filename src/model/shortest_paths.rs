//! Shortest paths for pass-through, by Dijkstra's algorithm on the complete graph.

use super::{Cost, DEPOT, Distances, Node};

/// The shortest path from one site, the root, to every other.
#[derive(Debug)]
pub struct ShortestPathTree {
    root: Node,
    /// The length of the path to each site.
    pub lengths: Box<[Cost]>,
    /// For each site, the one before it on its path.
    predecessors: Box<[Node]>,
}

impl ShortestPathTree {
    /// A path may end at the depot but never crosses it, since a route that did would be two routes.
    pub fn new(direct: &Distances, root: Node) -> Self {
        let site_count = direct.site_count();
        let mut lengths: Box<[Cost]> = direct.row_from(root).into();
        let mut predecessors: Box<[Node]> = vec![root; site_count].into();
        let mut unsettled: Vec<Node> =
            (0..site_count).filter(|&node| node != root && node != DEPOT).collect();
        while let Some(nearest) = (0..unsettled.len()).min_by_key(|&i| lengths[unsettled[i]]) {
            let via = unsettled.swap_remove(nearest);
            let onward = direct.row_from(via);
            for &node in unsettled.iter().chain([&DEPOT]) {
                let length = lengths[via] + onward[node];
                // Rounding can make the way past a site on the same straight line seem a millionth
                // shorter. That is no shortcut.
                if length + Cost::rounding_slack(2) < lengths[node] {
                    lengths[node] = length;
                    predecessors[node] = via;
                }
            }
        }
        Self { root, lengths, predecessors }
    }

    /// The sites strictly between the root and `destination`, in driving order.
    pub fn nodes_on_the_way_to(&self, destination: Node) -> Vec<Node> {
        let mut path = Vec::new();
        let mut node = self.predecessors[destination];
        while node != self.root {
            path.push(node);
            node = self.predecessors[node];
        }
        path.reverse();
        path
    }
}
