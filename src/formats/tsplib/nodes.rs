//! The sections that have a row for each node, and the ids by which a file knows its nodes.

use super::entries::Entry;
use crate::Error;
use crate::formats::tokens::{Token, Tokens};
use crate::model::limits;
use std::collections::BTreeMap;

/// What a section gives for one node.
pub struct NodeRow<'a> {
    pub values: Vec<Token<'a>>,
    /// Any words that follow the values on their line.
    pub name: Option<String>,
}

/// A section's rows, by the id of their node.
pub type NodeRows<'a> = BTreeMap<usize, NodeRow<'a>>;

/// Whether this is the -1 that ends `DEPOT_SECTION`. Some programs end every section with it.
pub fn is_end(token: &Token) -> bool {
    token.value == Some(-1.0)
}

/// Reads a section in which each row is an id and `value_count` values, and perhaps a name.
/// `values_name` is what an error message calls those values.
pub fn read_rows<'a>(
    section: &Entry<'a>,
    value_count: usize,
    values_name: &str,
) -> Result<NodeRows<'a>, Error> {
    let key = &section.key;
    let mut tokens = section.tokens();
    let mut rows = NodeRows::new();
    let mut row_count: usize = 0;
    while let Some(first) = tokens.next() {
        if is_end(&first) && tokens.peek().is_none() {
            break;
        }
        let id = first.whole_number(format_args!("the number that starts a row of {key}"))?;
        let on_same_line =
            tokens.by_ref().take(value_count).filter(|token| token.line == first.line);
        let values: Vec<Token> = on_same_line.collect();
        if values.len() < value_count {
            let cause = format!("a row of {key} must be a number and {values_name}");
            return Err(Error::at(first.line, cause));
        }
        let name = take_name(&mut tokens, first.line);
        // Rows beyond the limit are only counted, for the error.
        row_count += 1;
        if row_count <= limits::CUSTOMERS + 1 && rows.insert(id, NodeRow { values, name }).is_some()
        {
            return Err(Error::at(first.line, format!("node {id} is in {key} twice")));
        }
    }
    limits::check_customers(row_count.saturating_sub(1))?;
    Ok(rows)
}

/// Takes the rest of a line if it has a word near its start. Numbers alone are further rows.
fn take_name(tokens: &mut Tokens, line: usize) -> Option<String> {
    const NUMBERS_BEFORE_A_WORD: usize = 1;
    let mut ahead = tokens.clone().take(NUMBERS_BEFORE_A_WORD + 1);
    ahead.find(|token| token.line == line && token.value.is_none())?;
    let mut words = Vec::new();
    while tokens.peek().is_some_and(|token| token.line == line) {
        words.extend(tokens.next().map(|token| token.text));
    }
    Some(words.join(" ").trim_matches('"').to_owned()).filter(|name| !name.is_empty())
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
        coordinates: &NodeRows,
        demands: &NodeRows,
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
