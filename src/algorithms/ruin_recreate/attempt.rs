//! One attempt to ruin and recreate: what it works on, and the notes that it leaves.

use super::{draws::below, fleet::Fleet, parameters::Parameters};
use crate::algorithms::step::{Random, RouteStop, Transfer};
use crate::model::{Node, Problem, RouteId, Stop};

pub struct Attempt<'a> {
    pub problem: &'a Problem,
    pub parameters: &'a Parameters,
    pub random: &'a mut Random,
    pub fleet: &'a mut Fleet,
    pub notes: &'a mut Notes,
    pub growth: Growth,
}

impl Attempt<'_> {
    #[inline]
    pub fn may_open_route(&self) -> bool {
        let Growth::AtMost(most) = self.growth else { return false };
        most > self.fleet.touched.len() || self.fleet.routes_opened() < most as isize
    }

    /// One of the routes that visit a customer, who must have one.
    #[inline]
    pub fn any_visitor(&mut self, customer: Node) -> RouteId {
        let visitors = &self.fleet.visitors[customer];
        visitors[below(self.random, visitors.len())]
    }
}

/// What an attempt may do to the number of routes.
#[derive(Clone, Copy, PartialEq)]
pub enum Growth {
    /// It may add this many.
    AtMost(usize),
    /// It must make do with the routes that have stops, whatever that costs.
    Forbidden,
}

/// Kept between attempts, so that none allocates.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Notes {
    pub kicked: Vec<Transfer>,
    pub removed: Vec<RouteStop>,
    pub placed: Vec<RouteStop>,
    pub shifted: Vec<Transfer>,
    /// What each customer lacks.
    pub missing: Vec<Stop>,
}

impl Notes {
    pub fn clear(&mut self) {
        self.kicked.clear();
        self.removed.clear();
        self.placed.clear();
        self.shifted.clear();
        self.missing.clear();
    }
}
