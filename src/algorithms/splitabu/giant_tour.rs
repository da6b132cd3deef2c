//! Section 2.1 of the paper: the giant tour, a travelling salesman's tour through the depot and
//! every customer of the reduced instance.
//!
//! GENIUS (`../genius/`) does the work: GENI builds the tour, and then US improves it.

use crate::algorithms::construction::direct_trips::reduced_customers;
use crate::algorithms::construction::quick_tour;
use crate::algorithms::genius::{Geni, Us};
use crate::algorithms::step::{Event, SearchState};
use crate::model::{Cost, DEPOT, Node, legs_of};

/// How far the giant tour has got.
#[derive(Debug, Clone, PartialEq)]
pub enum GiantTour {
    NotStarted,
    /// GENI inserts one customer in each step.
    Building(Box<Geni>),
    /// US changes the tour once in each step. `geni_length` is the length that it started from.
    Improving {
        us: Box<Us>,
        geni_length: Cost,
    },
}

impl GiantTour {
    /// Takes one step of GENIUS. The last one returns [`Event::TourFinished`].
    pub fn step(&mut self, state: &mut SearchState) -> Event {
        let distances = &state.problem.distances;
        match self {
            Self::NotStarted => {
                let customers = reduced_customers(&state.problem);
                let geni =
                    Geni::start(distances, customers, state.settings.neighbours, &mut state.random);
                let event = Event::TourStarted {
                    vertices: geni.tour.starting_at_depot().collect(),
                    length: geni.tour.length(),
                    waiting: geni.waiting_count(),
                };
                *self = Self::Building(Box::new(geni));
                event
            }
            Self::Building(geni) => {
                if let Some(insertion) = geni.insert_next(distances, &mut state.random) {
                    return insertion;
                }
                let geni_length = geni.tour.length();
                let us = Box::new(Us::after(Geni::clone(geni)));
                *self = Self::Improving { us, geni_length };
                self.step(state)
            }
            Self::Improving { us, geni_length } => {
                if let Some(change) = us.next_change(distances) {
                    return change;
                }
                let length = us.best_tour().length();
                Event::TourFinished { length, gain: *geni_length - length }
            }
        }
    }

    /// The tour as it stands, with the depot first. It may not visit everyone yet.
    pub fn current_tour(&self) -> Vec<Node> {
        match self {
            Self::NotStarted => Vec::new(),
            Self::Building(geni) => geni.tour.starting_at_depot().collect(),
            Self::Improving { us, .. } => us.tour.starting_at_depot().collect(),
        }
    }

    /// The best tour through every customer that is available without further search, with the
    /// depot first. If a time limit has stopped GENI, each remaining customer follows its nearest
    /// vertex on the tour.
    pub fn best_complete_tour(&self, state: &SearchState) -> Vec<Node> {
        match self {
            Self::NotStarted => [vec![DEPOT], reduced_customers(&state.problem)].concat(),
            Self::Building(geni) => geni.finish_by_nearest_vertex(&state.problem.distances),
            Self::Improving { us, .. } => us.best_tour().starting_at_depot().collect(),
        }
    }

    /// The tour to go on with when the time limit has stopped GENI, and the event of that step. If
    /// GENI had not got far, a quick tour from scratch is shorter than the completion of its own.
    pub fn finish_in_haste(&self, state: &SearchState) -> (Vec<Node>, Event) {
        let problem = &state.problem;
        let completed = self.best_complete_tour(state);
        if state.settings.finishes_construction() {
            let quick =
                [vec![DEPOT], quick_tour::order(problem, reduced_customers(problem))].concat();
            let length_of = |tour: &[Node]| -> Cost {
                let legs = legs_of(tour[1..].iter().copied());
                legs.map(|[from, to]| problem.distances.between_uncached(from, to)).sum()
            };
            let length = length_of(&quick);
            if length < length_of(&completed) {
                return (quick, Event::QuickTour { length });
            }
        }
        (completed, Event::OutOfTime)
    }

    /// Roughly the memory that a checkpoint of this takes.
    pub fn heap_bytes(&self) -> usize {
        match self {
            Self::NotStarted => 0,
            Self::Building(geni) => geni.heap_bytes(),
            Self::Improving { us, .. } => us.heap_bytes(),
        }
    }
}
