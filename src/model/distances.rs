//! The distance table. A row is worked out when first needed, so starting a run costs little.

use super::{Cost, Instance, Node, shortest_paths::PathTree};
use std::sync::{Arc, OnceLock};

type Rows<T> = Box<[OnceLock<T>]>;

#[derive(Debug)]
pub struct Distances {
    instance: Arc<Instance>,
    outward: Rows<Box<[Cost]>>,
    /// Only for one-way distances: otherwise `outward` serves both directions.
    inward: Option<Rows<Box<[Cost]>>>,
    shortcuts: Option<Shortcuts>,
}

/// With pass-through, a leg is the shortest path over the plain distances.
#[derive(Debug)]
struct Shortcuts {
    plain: Box<Distances>,
    trees: Rows<PathTree>,
}

fn blank_rows<T>(count: usize) -> Rows<T> {
    (0..count).map(|_| OnceLock::new()).collect()
}

impl Distances {
    pub fn new(instance: &Arc<Instance>, pass_through: bool) -> Self {
        let sites = instance.sites.len();
        Self {
            instance: Arc::clone(instance),
            outward: blank_rows(sites),
            inward: (!instance.is_symmetric()).then(|| blank_rows(sites)),
            shortcuts: pass_through.then(|| Shortcuts {
                plain: Box::new(Self::new(instance, false)),
                trees: blank_rows(sites),
            }),
        }
    }

    pub fn site_count(&self) -> usize {
        self.outward.len()
    }

    pub fn is_symmetric(&self) -> bool {
        self.inward.is_none()
    }

    pub fn passes_through(&self) -> bool {
        self.shortcuts.is_some()
    }

    #[inline]
    pub fn between(&self, from: Node, to: Node) -> Cost {
        self.row_from(from)[to]
    }

    /// As [`Self::between`], but no row is filled for it, so a first solution comes quickly.
    #[inline]
    pub fn between_uncached(&self, from: Node, to: Node) -> Cost {
        match self.outward[from].get() {
            Some(row) => row[to],
            None if self.passes_through() => self.between(from, to),
            None => self.instance.distance(from, to),
        }
    }

    /// The distance from `from` to every site.
    #[inline]
    pub fn row_from(&self, from: Node) -> &[Cost] {
        self.outward[from].get_or_init(|| match self.tree(from) {
            Some(tree) => tree.lengths.clone(),
            None => (0..self.site_count()).map(|to| self.instance.distance(from, to)).collect(),
        })
    }

    /// The distance from every site to `to`.
    #[inline]
    pub fn column_to(&self, to: Node) -> &[Cost] {
        let Some(inward) = &self.inward else { return self.row_from(to) };
        inward[to]
            .get_or_init(|| (0..self.site_count()).map(|from| self.between(from, to)).collect())
    }

    /// The customers passed on the way, in order. None without pass-through.
    pub fn passed(&self, from: Node, to: Node) -> Vec<Node> {
        self.tree(from).map_or_else(Vec::new, |tree| tree.passed(to))
    }

    fn tree(&self, from: Node) -> Option<&PathTree> {
        let Shortcuts { plain, trees } = self.shortcuts.as_ref()?;
        Some(trees[from].get_or_init(|| PathTree::grow(plain, from)))
    }
}
