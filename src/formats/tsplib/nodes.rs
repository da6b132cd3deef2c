//! The sections that have a row for each node.

use super::entries::Entry;
use crate::Error;
use crate::formats::words::Word;
use crate::model::limits;

/// A node's number, and the one or two values after it.
pub struct NodeRow<'a> {
    pub id: usize,
    pub values: [Word<'a>; 2],
}

/// The rows of a section, each of a node's number and `width` values, in the order of the numbers.
pub fn rows<'a>(section: &Entry<'a>, width: usize) -> Result<Vec<NodeRow<'a>>, Error> {
    let (key, mut words, mut rows) = (&section.key, section.words(), Vec::<NodeRow>::new());
    while let Some(first) = words.next() {
        // Some programs end every section as DEPOT_SECTION ends.
        if first.value == Some(-1.0) && words.clone().next().is_none() {
            break;
        }
        limits::check_customers(rows.len())?;
        let id = first.whole(format_args!("a node's number in {key}"))?;
        let mut values = [first; 2];
        for value in &mut values[..width] {
            *value = words.next().filter(|word| word.line == first.line).ok_or_else(|| {
                let wanted = if width == 1 { "its demand" } else { "two coordinates" };
                Error::at(
                    first.line,
                    format!("a row of {key} must be a node's number and {wanted}"),
                )
            })?;
        }
        let Err(place) = rows.binary_search_by_key(&id, |row| row.id) else {
            return Err(Error::at(first.line, format!("node {id} is in {key} twice")));
        };
        rows.insert(place, NodeRow { id, values });
    }
    Ok(rows)
}

/// The nodes' numbers, in rising order. They may start at 0 or 1, or have gaps.
pub struct Nodes(pub Vec<usize>);

impl Nodes {
    /// Those with coordinates, or else those with demands. The depot may lack a demand.
    /// `dimension` is the line and the value of `DIMENSION`.
    pub fn of(
        places: &[NodeRow],
        demands: &[NodeRow],
        dimension: Option<(usize, usize)>,
    ) -> Result<Self, Error> {
        let (rows, section) = match places {
            [] => (demands, "DEMAND_SECTION"),
            _ => (places, "the section of coordinates"),
        };
        let ids: Vec<usize> = rows.iter().map(|row| row.id).collect();
        let Some((line, count)) = dimension else { return Ok(Self(ids)) };
        if ids.len() == count {
            Ok(Self(ids))
        } else if places.is_empty()
            && ids.len() + 1 == count
            && ids.iter().all(|id| (1..=count).contains(id))
        {
            Ok(Self((1..=count).collect()))
        } else {
            let cause = format!("DIMENSION is {count}, but {section} has {} nodes", ids.len());
            Err(Error::at(line, cause))
        }
    }

    pub fn index(&self, id: usize, line: usize) -> Result<usize, Error> {
        self.0.binary_search(&id).map_err(|_| Error::at(line, format!("there is no node {id}")))
    }
}
