//! A closed tour through the depot that can price any stretch of itself, either way, at once.

use crate::model::{Cost, DEPOT, Distances, Node};

const OFF_TOUR: u32 = u32::MAX;

#[derive(Debug, Clone, PartialEq)]
pub struct Tour {
    order: Vec<Node>,
    positions: Vec<u32>,
    /// `onward[k]` is the distance from position 0 to position k, for k up to a whole lap.
    onward: Vec<Cost>,
    /// The same stretch driven the other way.
    backward: Vec<Cost>,
}

/// The tour renumbered from one vertex, in one direction. Index m is index 0 again.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub tour: &'a Tour,
    origin: usize,
    pub mirrored: bool,
}

impl Tour {
    pub fn new(distances: &Distances, order: Vec<Node>) -> Self {
        let legs = (0..order.len()).map(|k| (order[k], order[(k + 1) % order.len()]));
        let legs = legs.map(|(a, b)| (a, distances.between(a, b), distances.between(b, a)));
        Self::from_legs(distances.site_count(), order.len(), legs)
    }

    /// From each vertex with the length of the leg that leaves it, onward and backward.
    pub fn from_legs(
        sites: usize,
        length: usize,
        legs: impl Iterator<Item = (Node, Cost, Cost)>,
    ) -> Self {
        let sums = || {
            let mut sums = Vec::with_capacity(length + 1);
            sums.push(Cost::ZERO);
            sums
        };
        let (mut order, mut onward, mut backward) = (Vec::with_capacity(length), sums(), sums());
        let mut positions = vec![OFF_TOUR; sites];
        let (mut there, mut back) = (Cost::ZERO, Cost::ZERO);
        legs.for_each(|(vertex, leg_there, leg_back)| {
            positions[vertex] = order.len() as u32;
            order.push(vertex);
            there += leg_there;
            back += leg_back;
            onward.push(there);
            backward.push(back);
        });
        Self { order, positions, onward, backward }
    }

    pub fn len(&self) -> usize {
        self.order.len()
    }

    pub fn length(&self) -> Cost {
        self.onward[self.len()]
    }

    pub fn contains(&self, vertex: Node) -> bool {
        self.positions[vertex] != OFF_TOUR
    }

    /// The vertices in driving order, the depot first.
    pub fn starting_at_depot(&self) -> impl Iterator<Item = Node> {
        let view = self.view(DEPOT, false);
        (0..self.len()).map(move |index| view.vertex(index))
    }

    pub fn view(&self, origin: Node, mirrored: bool) -> View<'_> {
        View { tour: self, origin: self.positions[origin] as usize, mirrored }
    }

    pub fn heap_bytes(&self) -> usize {
        size_of_val(self.positions.as_slice())
            + self.len() * (size_of::<Node>() + 2 * size_of::<Cost>())
    }
}

impl View<'_> {
    #[inline]
    fn wrap(&self, position: usize) -> usize {
        if position >= self.tour.len() { position - self.tour.len() } else { position }
    }

    #[inline]
    fn position(&self, index: usize) -> usize {
        self.wrap(self.origin + if self.mirrored { self.tour.len() - index } else { index })
    }

    #[inline]
    pub fn vertex(&self, index: usize) -> Node {
        self.tour.order[self.position(index)]
    }

    /// From 0 to m - 1.
    #[inline]
    pub fn index_of(&self, vertex: Node) -> usize {
        let position = self.tour.positions[vertex] as usize;
        let (ahead, behind) =
            if self.mirrored { (self.origin, position) } else { (position, self.origin) };
        self.wrap(ahead + self.tour.len() - behind)
    }

    /// The distance along the tour from one index to another, less than a lap away.
    #[inline]
    pub fn stretch(&self, from: usize, to: usize) -> Cost {
        let (start, end) = (self.position(from), self.position(to));
        let (sums, low, high) = match (from <= to) != self.mirrored {
            true => (&self.tour.onward, start, end),
            false => (&self.tour.backward, end, start),
        };
        let lap = if high < low { sums[self.tour.len()] } else { Cost::ZERO };
        sums[high] - sums[low] + lap
    }
}
