//! Puts the depot first, for formats in which any row may be the depot.

use crate::model::{DEPOT, Node, Site};

/// Moves `sites[depot]` to the front, and keeps the order of the others. Returns the node that each
/// site has become, indexed by its old position.
pub fn move_depot_to_front(sites: &mut [Site], depot: usize) -> Vec<Node> {
    sites[..=depot].rotate_right(1);
    let mut nodes: Vec<Node> = (1..sites.len()).collect();
    nodes.insert(depot, DEPOT);
    nodes
}
