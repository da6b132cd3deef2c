//! GENI: start from three vertices and add the others in random order, each by its cheapest move.

use super::{Tour, insertion, neighbours::Neighbours, reconnection::Cheapest};
use crate::algorithms::step::{Event, Random};
use crate::model::{DEPOT, Distances, Node};
use rand::RngExt;

#[derive(Debug, Clone, PartialEq)]
pub struct Geni {
    pub tour: Tour,
    pub(super) neighbours: Neighbours,
    waiting: Vec<Node>,
}

fn draw(waiting: &mut Vec<Node>, random: &mut Random) -> Option<Node> {
    let count = waiting.len() as u32;
    (count > 0).then(|| waiting.swap_remove(random.random_range(0..count) as usize))
}

impl Geni {
    /// Joins the depot and two customers, or as many as there are.
    pub fn start(
        distances: &Distances,
        mut waiting: Vec<Node>,
        p: usize,
        random: &mut Random,
    ) -> Self {
        let mut order = vec![DEPOT];
        order.extend((0..2).filter_map(|_| draw(&mut waiting, random)));
        let mut neighbours = Neighbours::new(distances, p);
        for &vertex in &order {
            neighbours.admit(distances, vertex, order.iter().chain(&waiting).copied());
        }
        Self { tour: Tour::new(distances, order), neighbours, waiting }
    }

    pub fn waiting(&self) -> usize {
        self.waiting.len()
    }

    /// `None` once every customer is on the tour.
    pub fn insert_next(&mut self, distances: &Distances, random: &mut Random) -> Option<Event> {
        let vertex = draw(&mut self.waiting, random)?;
        let mut cheapest = Cheapest::default();
        insertion::for_each(distances, &self.tour, &self.neighbours, vertex, |m| cheapest.offer(m));
        let chosen = cheapest.0?;
        let insertion =
            chosen.describe(&self.tour, self.neighbours.of(vertex, &self.tour).collect());
        self.tour = chosen.apply(distances, &self.tour);
        let everyone = self.tour.starting_at_depot().chain(self.waiting.iter().copied());
        self.neighbours.admit(distances, vertex, everyone);
        Some(Event::GeniInsertion {
            vertex,
            insertion,
            length: self.tour.length(),
            waiting: self.waiting(),
        })
    }

    /// For when time has run out: a complete tour, each waiting customer beside its nearest
    /// neighbour on the tour so far.
    pub fn finish_roughly(&self, distances: &Distances) -> Vec<Node> {
        let mut guests = vec![Vec::new(); distances.site_count()];
        for &vertex in &self.waiting {
            guests[self.neighbours.of(vertex, &self.tour).next().unwrap_or(DEPOT)].push(vertex);
        }
        let with_guests = |host: Node| [host].into_iter().chain(std::mem::take(&mut guests[host]));
        self.tour.starting_at_depot().flat_map(with_guests).collect()
    }

    pub fn heap_bytes(&self) -> usize {
        self.tour.heap_bytes() + self.neighbours.heap_bytes() + size_of_val(self.waiting.as_slice())
    }
}
