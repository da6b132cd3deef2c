//! The distances that a search reads. They are usually kept in a table, whose rows are worked out
//! when they are first needed, so that starting a run costs little. A large instance has no table,
//! and each distance is computed on demand.

use super::{Cost, Instance, Metric, Node, Rounding, shortest_paths::ShortestPathTree};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

/// A value for each site, worked out on first use.
type LazyPerSite<T> = Box<[OnceLock<T>]>;

/// Where a search gets its distances.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DistanceSource {
    Table,
    /// A table of shortest paths, which may lead past other customers.
    PassThroughTable,
    /// The instance's formula, each time that a distance is needed.
    Formula,
}

/// The length of the leg between any two sites. With pass-through, a leg is the shortest path
/// between them, which may lead past other customers. With open routes, every leg to the depot has
/// length 0.
#[derive(Debug)]
pub struct Distances {
    instance: Arc<Instance>,
    /// The distances from each site. Without a table, this list is empty.
    rows: LazyPerSite<Box<[Cost]>>,
    /// The distances to each site. Symmetric distances have none, as the rows serve both ways.
    columns: Option<LazyPerSite<Box<[Cost]>>>,
    /// The sites' coordinates, packed closely for speed. The list is empty unless there is no table
    /// and every leg is a straight line on a plane.
    plane_points: Box<[[f64; 2]]>,
    /// The length of a leg that has no road, if there is such a leg.
    no_road_penalty: Option<Cost>,
    /// Present only with pass-through.
    shortest_paths: Option<ShortestPaths>,
    /// [`Self::fill_next_row`] has filled the rows before this one.
    next_row_to_fill: AtomicUsize,
}

#[derive(Debug)]
struct ShortestPaths {
    /// The distances without pass-through, which the paths are made of.
    direct: Box<Distances>,
    trees: LazyPerSite<ShortestPathTree>,
}

fn lazy_per_site<T>(site_count: usize) -> LazyPerSite<T> {
    (0..site_count).map(|_| OnceLock::new()).collect()
}

impl Distances {
    pub fn new(instance: &Arc<Instance>, pass_through: bool) -> Self {
        let site_count = instance.sites.len();
        let is_symmetric = !instance.rules.open_routes && instance.is_symmetric();
        Self {
            instance: Arc::clone(instance),
            rows: lazy_per_site(site_count),
            columns: if is_symmetric { None } else { Some(lazy_per_site(site_count)) },
            plane_points: Box::default(),
            no_road_penalty: instance.no_road_penalty(),
            shortest_paths: pass_through.then(|| ShortestPaths {
                direct: Box::new(Self::new(instance, false)),
                trees: lazy_per_site(site_count),
            }),
            next_row_to_fill: AtomicUsize::new(0),
        }
    }

    /// Distances that are computed on demand, and so take no room. They have no rows or columns to
    /// hand out, and no pass-through.
    pub fn without_table(instance: &Arc<Instance>) -> Self {
        let is_plain = instance.metric == Metric::Euclidean
            && !instance.has_heights()
            && !instance.rules.open_routes;
        let sites = if is_plain { instance.sites.as_slice() } else { &[] };
        Self {
            instance: Arc::clone(instance),
            rows: Box::default(),
            columns: instance.rules.open_routes.then(Box::default),
            plane_points: sites.iter().map(|site| [site.x, site.y]).collect(),
            no_road_penalty: None,
            shortest_paths: None,
            next_row_to_fill: AtomicUsize::new(0),
        }
    }

    /// Whether [`Self::row_from`] and [`Self::column_to`] may be called.
    #[inline]
    pub fn has_table(&self) -> bool {
        !self.rows.is_empty()
    }

    /// How many sites there are, including the depot.
    pub fn site_count(&self) -> usize {
        self.instance.sites.len()
    }

    /// Whether every distance equals that of the way back.
    pub fn is_symmetric(&self) -> bool {
        self.columns.is_none()
    }

    /// Whether legs are shortest paths that may lead past other customers.
    pub fn passes_through(&self) -> bool {
        self.shortest_paths.is_some()
    }

    /// Whether some legs of the instance have no road.
    pub fn lacks_roads(&self) -> bool {
        self.no_road_penalty.is_some()
    }

    /// Whether this length includes the penalty for a leg without a road.
    pub fn is_penalised(&self, length: Cost) -> bool {
        self.no_road_penalty.is_some_and(|penalty| length >= penalty)
    }

    /// Works out one more row, and returns true once none is left. A step that needs the whole
    /// table can be prepared with this, in short pieces.
    pub fn fill_next_row(&self) -> bool {
        let site = self.next_row_to_fill.load(Ordering::Relaxed);
        if site == self.rows.len() {
            return true;
        }
        self.row_from(site);
        self.next_row_to_fill.store(site + 1, Ordering::Relaxed);
        false
    }

    #[inline]
    pub fn between(&self, from: Node, to: Node) -> Cost {
        match self.rows.get(from).and_then(OnceLock::get) {
            Some(row) => row[to],
            None => self.between_without_row(from, to),
        }
    }

    #[inline(never)]
    fn between_without_row(&self, from: Node, to: Node) -> Cost {
        if self.has_table() { self.row_from(from)[to] } else { self.computed(from, to) }
    }

    /// The length of a leg without pass-through, worked out anew.
    #[inline]
    pub fn computed(&self, from: Node, to: Node) -> Cost {
        let (Some(a), Some(b)) = (self.plane_points.get(from), self.plane_points.get(to)) else {
            return self.direct(from, to);
        };
        let (dx, dy) = (a[0] - b[0], a[1] - b[1]);
        let length = (dx * dx + dy * dy).sqrt();
        match self.instance.rounding {
            // The cast rounds down, and is much quicker than `floor`.
            Rounding::Rounded => Cost::whole((length + 0.5) as i64),
            Rounding::Exact => Cost::nearest(length),
        }
    }

    /// The same as [`Self::between`], but avoids filling a whole row for one distance. This lets the
    /// first solution of a large instance come quickly.
    #[inline]
    pub fn between_uncached(&self, from: Node, to: Node) -> Cost {
        match self.rows.get(from).and_then(OnceLock::get) {
            Some(row) => row[to],
            // One shortest path costs as much to find as the whole row.
            None if self.passes_through() => self.between(from, to),
            None => self.computed(from, to),
        }
    }

    /// The distance from `from` to every site.
    #[inline]
    pub fn row_from(&self, from: Node) -> &[Cost] {
        self.rows[from].get_or_init(|| match self.shortest_paths_from(from) {
            Some(tree) => tree.lengths.clone(),
            None => (0..self.site_count()).map(|to| self.direct(from, to)).collect(),
        })
    }

    /// The distance from every site to `to`.
    #[inline]
    pub fn column_to(&self, to: Node) -> &[Cost] {
        let Some(columns) = &self.columns else { return self.row_from(to) };
        columns[to]
            .get_or_init(|| (0..self.site_count()).map(|from| self.between(from, to)).collect())
    }

    /// The customers that a leg leads past, in driving order. Without pass-through there are none.
    pub fn passed(&self, from: Node, to: Node) -> Vec<Node> {
        match self.shortest_paths_from(from) {
            Some(tree) => tree.nodes_on_the_way_to(to),
            None => Vec::new(),
        }
    }

    fn direct(&self, from: Node, to: Node) -> Cost {
        match self.no_road_penalty {
            _ if self.instance.skips_legs_to(to) => Cost::ZERO,
            Some(penalty) if !self.instance.has_road(from, to) => penalty,
            _ => self.instance.distance(from, to),
        }
    }

    fn shortest_paths_from(&self, from: Node) -> Option<&ShortestPathTree> {
        let ShortestPaths { direct, trees } = self.shortest_paths.as_ref()?;
        Some(trees[from].get_or_init(|| ShortestPathTree::new(direct, from)))
    }
}
