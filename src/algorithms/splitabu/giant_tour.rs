//! The giant tour: GENIUS through the depot and every customer of the reduced instance.

use crate::algorithms::construction::direct_trips;
use crate::algorithms::genius::{Geni, Tour, Us};
use crate::algorithms::step::{Event, SearchState};
use crate::model::{Cost, DEPOT, Node};

#[derive(Debug, Clone, PartialEq)]
pub enum GiantTour {
    NotStarted,
    Building(Box<Geni>),
    Improving { us: Box<Us>, geni_length: Cost },
}

impl GiantTour {
    pub fn step(&mut self, state: &mut SearchState) -> Event {
        let distances = &state.problem.distances;
        match self {
            Self::NotStarted => {
                let customers = direct_trips::customers_left(&state.problem);
                let geni =
                    Geni::start(distances, customers, state.settings.neighbours, &mut state.random);
                let vertices = geni.tour.starting_at_depot().collect();
                let event = Event::TourStarted {
                    vertices,
                    length: geni.tour.length(),
                    waiting: geni.waiting(),
                };
                *self = Self::Building(Box::new(geni));
                event
            }
            Self::Building(geni) => match geni.insert_next(distances, &mut state.random) {
                Some(insertion) => insertion,
                None => {
                    let geni_length = geni.tour.length();
                    *self = Self::Improving { us: Box::new(Us::after(*geni.clone())), geni_length };
                    self.step(state)
                }
            },
            Self::Improving { us, geni_length } => us.next_change(distances).unwrap_or_else(|| {
                let length = us.best().length();
                Event::TourFinished { length, gain: *geni_length - length }
            }),
        }
    }

    pub fn tour(&self) -> Option<&Tour> {
        match self {
            Self::NotStarted => None,
            Self::Building(geni) => Some(&geni.tour),
            Self::Improving { us, .. } => Some(&us.tour),
        }
    }

    /// The best tour through everyone that can be had at once, the depot first.
    pub fn complete(&self, state: &SearchState) -> Vec<Node> {
        match self {
            Self::NotStarted => {
                [vec![DEPOT], direct_trips::customers_left(&state.problem)].concat()
            }
            Self::Building(geni) => geni.finish_roughly(&state.problem.distances),
            Self::Improving { us, .. } => us.best().starting_at_depot().collect(),
        }
    }

    pub fn heap_bytes(&self) -> usize {
        match self {
            Self::NotStarted => 0,
            Self::Building(geni) => geni.heap_bytes(),
            Self::Improving { us, .. } => us.heap_bytes(),
        }
    }
}
