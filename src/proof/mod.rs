//! Lower bounds on the cost of an instance, and proofs that a solution is optimal.
//! `docs/proofs.md` explains the methods, and [`phases`] puts them in order: read that first.
//!
//! | Part | Contents |
//! |---|---|
//! | [`quick_bound`] | A first bound, which needs no linear program. |
//! | [`open_routes`] | The same for open routes. |
//! | [`cuts`] | Rounded capacity cuts. They give the certificate. |
//! | [`routes`] | For small instances, a stronger program with a variable for every possible route. |
//! | [`branching`] | Solves either program with `microlp`, and splits it into cases. |
//! | [`record`] | The best solution, the best bound and the steps so far. |
//!
//! Floating point only ever proposes a bound. Each one is then verified in integers, from a
//! solution of the dual program, before it enters the record.

mod branching;
mod cuts;
mod deliveries;
mod graph;
mod moats;
mod open_routes;
mod pause;
mod phases;
mod quick_bound;
mod record;
mod routes;
mod step;
#[cfg(test)]
mod tests;

pub use phases::MOST_CUSTOMERS_FOR_CUTS;
pub use record::Record;
pub use step::{Counted, FractionalLeg, ProofEnd, ProofEvent, ProofStep};

use crate::model::Instance;
use graph::Graph;
use phases::SizeLimits;
use std::cell::{RefCell, RefMut};
use std::pin::Pin;
use std::rc::Rc;
use std::sync::Arc;
use std::task::{Context, Poll, Waker};

/// The problem whose optimum is to be bounded.
pub struct Claim {
    pub instance: Arc<Instance>,
    pub pass_through: bool,
    pub no_splits: bool,
}

/// A proof in progress. It reads no clock, so the same claim, solution and seed give the same steps.
pub struct Prover {
    record: Rc<RefCell<Record>>,
    /// What is left to do, or `None` once the proof has ended.
    work: Option<Pin<Box<dyn Future<Output = ProofEnd>>>>,
}

impl Prover {
    /// `record` holds the solution to be judged.
    pub fn new(record: Record, seed: u64) -> Self {
        Self::with_limits(record, seed, SizeLimits::default())
    }

    fn with_limits(record: Record, seed: u64, limits: SizeLimits) -> Self {
        let graph = Graph::new(&record.claim);
        let record = Rc::new(RefCell::new(record));
        let work = Box::pin(phases::prove(graph, Rc::clone(&record), seed, limits));
        Self { record, work: Some(work) }
    }

    /// Does a short piece of the work.
    pub fn advance(&mut self) {
        let Some(work) = &mut self.work else { return };
        match work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(reason) => self.end(reason),
            Poll::Pending if self.record().is_optimal() => self.end(ProofEnd::Optimal),
            Poll::Pending => {}
        }
    }

    /// Ends the proof, unless it has ended already.
    pub fn end(&mut self, reason: ProofEnd) {
        if self.work.take().is_some() {
            self.record().finish(reason);
        }
    }

    pub fn is_done(&self) -> bool {
        self.work.is_none()
    }

    pub fn record(&self) -> RefMut<'_, Record> {
        self.record.borrow_mut()
    }
}

/// The prover's own random numbers, which are the same on every platform.
type Random = rand::rngs::Xoshiro256PlusPlus;

/// A random index below `count`. It is drawn as a `u32`, because the width of `usize` varies.
fn random_index(random: &mut Random, count: usize) -> usize {
    rand::RngExt::random_range(random, 0..count as u32) as usize
}

fn shuffle<T>(items: &mut [T], random: &mut Random) {
    for last in (1..items.len()).rev() {
        items.swap(last, random_index(random, last + 1));
    }
}
