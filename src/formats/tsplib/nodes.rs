//! The sections that have a row for each node, and the ids by which a file knows its nodes.

use super::entries::Entry;
use crate::Error;
use crate::formats::tokens::Token;
use crate::model::limits;
use std::collections::BTreeMap;

/// The `N` values that a section gives for each node, by the node's id.
pub type NodeRows<'a, const N: usize> = BTreeMap<usize, [Token<'a>; N]>;

/// Whether this is the -1 that ends `DEPOT_SECTION`. Some programs end every section with it.
pub fn is_end(token: &Token) -> bool {
    token.value == Some(-1.0)
}

/// Reads a section in which each row is an id and `N` values. `values_name` is what an error message
/// calls those values.
pub fn read_rows<'a, const N: usize>(
    section: &Entry<'a>,
    values_name: &str,
) -> Result<NodeRows<'a, N>, Error> {
    let key = &section.key;
    let mut tokens = section.tokens();
    let mut rows = NodeRows::new();
    while let Some(first) = tokens.next() {
        if is_end(&first) && tokens.peek().is_none() {
            break;
        }
        limits::check_customers(rows.len())?;
        let id = first.whole_number(format_args!("a node's number in {key}"))?;
        let on_same_line = tokens.by_ref().take(N).filter(|token| token.line == first.line);
        let Ok(values) = <[Token; N]>::try_from(on_same_line.collect::<Vec<_>>()) else {
            let cause = format!("a row of {key} must be a node's number and {values_name}");
            return Err(Error::at(first.line, cause));
        };
        if rows.insert(id, values).is_some() {
            return Err(Error::at(first.line, format!("node {id} is in {key} twice")));
        }
    }
    Ok(rows)
}

/// What the keyword `DIMENSION` says, and where.
pub struct Dimension {
    pub line: usize,
    pub node_count: usize,
}

/// The ids of a file's nodes, in ascending order. They may start at 0 or 1, and may have gaps.
pub struct NodeIds(Vec<usize>);

impl NodeIds {
    /// Takes the ids of the coordinates or, if there are none, those of the demands. Their count
    /// must agree with `dimension`.
    pub fn new(
        coordinates: &NodeRows<2>,
        demands: &NodeRows<1>,
        dimension: Option<Dimension>,
    ) -> Result<Self, Error> {
        let (ids, section): (Vec<usize>, _) = if coordinates.is_empty() {
            (demands.keys().copied().collect(), "DEMAND_SECTION")
        } else {
            (coordinates.keys().copied().collect(), "the section of coordinates")
        };
        let Some(Dimension { line, node_count }) = dimension else { return Ok(Self(ids)) };
        if ids.len() == node_count {
            return Ok(Self(ids));
        }
        // The depot may be left out of the demands. Its id is then the one that is missing.
        let lacks_only_the_depot = coordinates.is_empty()
            && ids.len() + 1 == node_count
            && ids.iter().all(|id| (1..=node_count).contains(id));
        if lacks_only_the_depot {
            return Ok(Self((1..=node_count).collect()));
        }
        let cause = format!("DIMENSION is {node_count}, but {section} has {} nodes", ids.len());
        Err(Error::at(line, cause))
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = usize> {
        self.0.iter().copied()
    }

    pub fn id_at(&self, index: usize) -> usize {
        self.0[index]
    }

    /// The position of `id` among the ids. `line` is where the file refers to it.
    pub fn index_of(&self, id: usize, line: usize) -> Result<usize, Error> {
        self.0.binary_search(&id).map_err(|_| Error::at(line, format!("there is no node {id}")))
    }
}
