//! What every algorithm works with and reports: its workspace, its settings and its events.

mod cache;
mod event;
mod legs;
mod marks;
mod phase;
mod settings;
mod work;

pub(crate) use cache::Cache;
pub use event::{
    CycleLink, Edge, Event, EventKind, MoveKind, Rebuild, ReconnectionType, Share, StopReason,
    TabuMove, TourMove, Transfer, Visit,
};
pub use legs::{Leg, LegChanges};
pub use marks::{Mark, Marks};
pub use phase::Phase;
pub(crate) use settings::Settings;
pub use settings::{Algorithm, Tenure};
pub(crate) use work::{Random, Work};
