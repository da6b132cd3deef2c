//! GENI, the generalised insertion procedure. It starts from a tour of three vertices and adds the
//! others in random order, each by its cheapest insertion.

use super::insertion;
use super::neighbours::Neighbours;
use super::tour::Tour;
use crate::algorithms::step::{Event, Random};
use crate::model::{DEPOT, Distances, Node};
use rand::RngExt;

/// The first tour holds the depot and this many customers.
const INITIAL_CUSTOMERS: usize = 2;

/// A tour under construction.
#[derive(Debug, Clone, PartialEq)]
pub struct Geni {
    pub tour: Tour,
    pub(super) neighbours: Neighbours,
    /// The customers that are not on the tour yet.
    waiting: Vec<Node>,
}

impl Geni {
    /// Makes a tour of the depot and two random customers, or as many as there are. GENIUS calls
    /// the size of the neighbourhoods p.
    pub fn start(
        distances: &Distances,
        customers: Vec<Node>,
        neighbourhood_size: usize,
        random: &mut Random,
    ) -> Self {
        let mut waiting = customers;
        let mut order = vec![DEPOT];
        for _ in 0..INITIAL_CUSTOMERS {
            order.extend(take_random(&mut waiting, random));
        }
        let mut neighbours = Neighbours::new(distances, neighbourhood_size);
        for &vertex in &order {
            neighbours.add_tour_vertex(distances, vertex, order.iter().chain(&waiting).copied());
        }
        Self { tour: Tour::new(distances, &order), neighbours, waiting }
    }

    /// How many customers are not on the tour yet.
    pub fn waiting_count(&self) -> usize {
        self.waiting.len()
    }

    /// Inserts a random waiting customer. Returns `None` once every customer is on the tour.
    pub fn insert_next(&mut self, distances: &Distances, random: &mut Random) -> Option<Event> {
        let vertex = take_random(&mut self.waiting, random)?;
        let chosen = insertion::cheapest(distances, &self.tour, &self.neighbours, vertex)?;
        let considered = self.neighbours.of(vertex, &self.tour).collect();
        let insertion = chosen.describe(&self.tour, considered);
        self.tour = chosen.apply(distances, &self.tour);

        let all_vertices = self.tour.starting_at_depot().chain(self.waiting.iter().copied());
        self.neighbours.add_tour_vertex(distances, vertex, all_vertices);
        Some(Event::GeniInsertion {
            vertex,
            insertion,
            length: self.tour.length(),
            waiting: self.waiting_count(),
        })
    }

    /// Completes the tour quickly, for when time has run out. Each waiting customer comes after
    /// its nearest vertex on the tour so far. The result starts with the depot.
    pub fn finish_by_nearest_vertex(&self, distances: &Distances) -> Vec<Node> {
        let mut inserted_after = vec![Vec::new(); distances.site_count()];
        for &customer in &self.waiting {
            let nearest = self.neighbours.of(customer, &self.tour).next().unwrap_or(DEPOT);
            inserted_after[nearest].push(customer);
        }
        let mut order = Vec::new();
        for vertex in self.tour.starting_at_depot() {
            order.push(vertex);
            order.append(&mut inserted_after[vertex]);
        }
        order
    }

    /// Roughly the memory that a checkpoint of this takes.
    pub fn heap_bytes(&self) -> usize {
        self.tour.heap_bytes() + self.neighbours.heap_bytes() + size_of_val(self.waiting.as_slice())
    }
}

/// Removes a random vertex from the list and returns it.
fn take_random(vertices: &mut Vec<Node>, random: &mut Random) -> Option<Node> {
    if vertices.is_empty() {
        return None;
    }
    // A `u32` is drawn, so that 32-bit and 64-bit platforms give the same run.
    let index = random.random_range(0..vertices.len() as u32);
    Some(vertices.swap_remove(index as usize))
}
