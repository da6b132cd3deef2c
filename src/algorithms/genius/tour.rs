//! A closed tour. It keeps running totals of its legs, so that the length of any path along it, in
//! either direction, takes constant time to find.

use crate::model::{Cost, DEPOT, Distances, Node};

/// The position of a vertex that is not on the tour.
const OFF_TOUR: u32 = u32::MAX;

/// A closed tour through some of the vertices.
#[derive(Debug, Clone, PartialEq)]
pub struct Tour {
    /// The vertices in driving order. Any of them may be first.
    order: Vec<Node>,
    /// Each vertex's position in `order`, indexed by `Node`.
    positions: Vec<u32>,
    /// Entry k is the distance along the tour from position 0 to position k. The last entry is for
    /// the whole tour, back to position 0.
    forward_totals: Vec<Cost>,
    /// The lengths of the same paths when they are driven the other way.
    reverse_totals: Vec<Cost>,
}

/// A vertex, with the leg from it to the next vertex of a tour.
pub struct TourLeg {
    pub from: Node,
    pub length: Cost,
    /// The leg's length when it is driven the other way.
    pub reverse_length: Cost,
}

impl TourLeg {
    pub fn between(distances: &Distances, from: Node, to: Node) -> Self {
        Self {
            from,
            length: distances.between(from, to),
            reverse_length: distances.between(to, from),
        }
    }
}

/// With the tour's driving order, or against it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Direction {
    Forwards,
    Backwards,
}

impl Direction {
    pub const BOTH: [Self; 2] = [Self::Forwards, Self::Backwards];
}

impl Tour {
    /// The tour that visits the vertices in this order, and returns to the first.
    pub fn new(distances: &Distances, order: &[Node]) -> Self {
        let mut tour = Self::with_capacity(distances, order.len());
        for (position, &from) in order.iter().enumerate() {
            let to = order[(position + 1) % order.len()];
            tour.push(TourLeg::between(distances, from, to));
        }
        tour
    }

    /// An empty tour, to be filled by [`Self::push`] with about `vertex_count` vertices.
    pub(super) fn with_capacity(distances: &Distances, vertex_count: usize) -> Self {
        let new_totals = || {
            let mut totals = Vec::with_capacity(vertex_count + 1);
            totals.push(Cost::ZERO);
            totals
        };
        Self {
            order: Vec::with_capacity(vertex_count),
            positions: vec![OFF_TOUR; distances.site_count()],
            forward_totals: new_totals(),
            reverse_totals: new_totals(),
        }
    }

    /// Adds the next vertex. The last one's leg must lead back to the first.
    #[inline]
    pub(super) fn push(&mut self, leg: TourLeg) {
        let position = self.order.len();
        self.positions[leg.from] = position as u32;
        self.order.push(leg.from);
        self.forward_totals.push(self.forward_totals[position] + leg.length);
        self.reverse_totals.push(self.reverse_totals[position] + leg.reverse_length);
    }

    pub fn vertex_count(&self) -> usize {
        self.order.len()
    }

    /// The distance once round the tour.
    pub fn length(&self) -> Cost {
        self.forward_totals[self.vertex_count()]
    }

    pub fn contains(&self, vertex: Node) -> bool {
        self.positions[vertex] != OFF_TOUR
    }

    /// The vertices in driving order, with the depot first.
    pub fn starting_at_depot(&self) -> impl Iterator<Item = Node> {
        let view = self.view(DEPOT, Direction::Forwards);
        (0..self.vertex_count()).map(move |index| view.vertex(index))
    }

    /// Numbers the vertices from `origin`, which must be on the tour.
    pub fn view(&self, origin: Node, direction: Direction) -> TourView<'_> {
        TourView { tour: self, origin_position: self.positions[origin] as usize, direction }
    }

    /// Roughly the memory that a checkpoint of this takes.
    pub fn heap_bytes(&self) -> usize {
        let bytes_per_vertex = size_of::<Node>() + 2 * size_of::<Cost>();
        size_of_val(self.positions.as_slice()) + self.vertex_count() * bytes_per_vertex
    }
}

/// A tour with its vertices numbered from one of them, the origin, in one direction. Those numbers
/// are called indices. On a tour of m vertices, both 0 and m are the origin.
#[derive(Clone, Copy)]
pub struct TourView<'a> {
    pub tour: &'a Tour,
    origin_position: usize,
    pub direction: Direction,
}

impl TourView<'_> {
    /// Brings a position that is less than two laps along back into the first lap. A subtraction
    /// is quicker than a remainder in these inner loops.
    #[inline]
    fn wrap(&self, position: usize) -> usize {
        let count = self.tour.vertex_count();
        if position >= count { position - count } else { position }
    }

    /// The position in the tour's own order of the vertex with this index.
    #[inline]
    fn position(&self, index: usize) -> usize {
        let offset = match self.direction {
            Direction::Forwards => index,
            Direction::Backwards => self.tour.vertex_count() - index,
        };
        self.wrap(self.origin_position + offset)
    }

    #[inline]
    pub fn vertex(&self, index: usize) -> Node {
        self.tour.order[self.position(index)]
    }

    /// The index of a vertex on the tour, from 0 to m - 1.
    #[inline]
    pub fn index_of(&self, vertex: Node) -> usize {
        let position = self.tour.positions[vertex] as usize;
        let count = self.tour.vertex_count();
        self.wrap(match self.direction {
            Direction::Forwards => position + count - self.origin_position,
            Direction::Backwards => self.origin_position + count - position,
        })
    }

    /// The distance from one index to another, through the indices between them. The two must be
    /// less than a lap apart.
    #[inline]
    pub fn path_length(&self, from: usize, to: usize) -> Cost {
        let start = self.position(from);
        let end = self.position(to);
        let follows_driving_order = match self.direction {
            Direction::Forwards => from <= to,
            Direction::Backwards => from > to,
        };
        if follows_driving_order {
            sum_of_legs(&self.tour.forward_totals, start, end)
        } else {
            sum_of_legs(&self.tour.reverse_totals, end, start)
        }
    }
}

/// The sum of the legs from position `start` onward to position `end`, given their running totals.
#[inline]
fn sum_of_legs(totals: &[Cost], start: usize, end: usize) -> Cost {
    let passes_position_zero = end < start;
    let lap = if passes_position_zero { totals[totals.len() - 1] } else { Cost::ZERO };
    totals[end] - totals[start] + lap
}
