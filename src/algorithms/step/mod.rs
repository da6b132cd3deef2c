//! What all the algorithms share.
//!
//! An algorithm is a [`Heuristic`]. Each of its steps changes the [`SearchState`] and returns an
//! [`Event`] that says what was done.

mod attempt_stage;
mod cache;
mod event;
mod explanation;
mod heuristic;
mod inspect;
mod legs;
mod marks;
mod phase;
mod search_state;
mod settings;
mod tabu_entry;

pub(crate) use attempt_stage::{AttemptStage, AttemptStages};
pub(crate) use cache::Cache;
pub(crate) use event::Edge;
pub use event::{
    CycleLink, Event, EventKind, MoveKind, ReconnectionType, RouteElimination, RouteStop,
    RuinRecreateIteration, Share, StopReason, TabuMove, TourMove, Transfer,
};
pub use explanation::{Candidate, ClosedRoute, Explanation, Judgement, Obstacle, Question};
pub(crate) use heuristic::{BatchSummary, Heuristic, Status};
pub use legs::{Leg, LegChanges};
pub use marks::{Mark, Marks};
pub use phase::Phase;
pub(crate) use search_state::{Random, SearchState};
pub(crate) use settings::Settings;
pub use settings::{Algorithm, SCALABLE_REVISION, Tenure};
pub use tabu_entry::{Forbids, TabuEntry};
