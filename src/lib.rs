//! A solver for the split delivery vehicle routing problem (SDVRP).
//!
//! Vehicles of equal capacity leave one depot, deliver to customers and return. Unlike in the
//! classical problem, several vehicles may share one customer's demand. The aim is to drive the
//! least total distance.
//!
//! # Solve an instance
//!
//! Describe the problem with [`Instance::builder`], by coordinates or by a distance matrix, and
//! pass it to [`solve`].
//!
//! ```
//! use splitabu::{Instance, Options};
//!
//! // Three customers want 2 each, and a vehicle holds 3.
//! let instance = Instance::builder()
//!     .capacity(3.0)
//!     .depot(0.0, 0.0)
//!     .customer(40.0, 9.0, 2.0)
//!     .customer(44.0, 0.0, 2.0)
//!     .customer(40.0, -9.0, 2.0)
//!     .build()?;
//! let report = splitabu::solve(&instance, &Options::default().with_seed(1).with_time_limit(2.0))?;
//!
//! // Two vehicles are enough, because they share the middle customer.
//! assert_eq!(report.routes.len(), 2);
//! for stop in &report.routes[0].stops {
//!     println!("deliver {} to customer {}", stop.quantity, stop.customer);
//! }
//! # Ok::<(), splitabu::Error>(())
//! ```
//!
//! The depot is site 0, and customers count from 1 in the order in which they were added. A [`Cost`]
//! or [`Quantity`] is exact to six decimals, and has `to_f64`.
//!
//! # Choose an algorithm
//!
//! The default is SPLITABU-DT, the tabu search of Archetti, Hertz and Speranza. For the best
//! solutions, choose [`Algorithm::RuinRecreate`] and give it a time limit. [`solve_with_progress`]
//! lets you watch a run and stop it. The [`Report::options`] of any run repeat it exactly.
//!
//! ```
//! # use splitabu::{Algorithm, Options, Recipe};
//! # let instance = splitabu::generate(&Recipe::default())?;
//! let options = Options::default().with_algorithm(Algorithm::RuinRecreate).with_time_limit(0.1);
//! let report = splitabu::solve(&instance, &options)?;
//! assert_eq!(splitabu::solve(&instance, &report.options)?, report);
//! # Ok::<(), splitabu::Error>(())
//! ```
//!
//! # Give the fleet rules
//!
//! The options can limit the vehicles, the visits to a customer and a route's length, among other
//! [`Rules`]. With a rule and no algorithm named, ruin and recreate is used.
//!
//! ```
//! # use splitabu::{Options, Recipe, Vehicles};
//! # let instance = splitabu::generate(&Recipe::default())?;
//! let options = Options::default().with_vehicles(Vehicles::Min).with_max_visits(2);
//! let report = splitabu::solve(&instance, &options.with_seed(1).with_max_iterations(5_000))?;
//! assert_eq!(report.rules.vehicles, Some(Vehicles::AtMost(report.routes.len() as u32)));
//! # Ok::<(), splitabu::Error>(())
//! ```
//!
//! # Prove how good a solution is
//!
//! [`prove`] finds a solution and a lower bound, below which no solution can cost. If the two meet,
//! the solution is optimal. Otherwise [`Proof::gap`] says how far above the optimum it can be.
//!
//! ```
//! # use splitabu::{Options, Recipe};
//! # let instance = splitabu::generate(&Recipe::default())?;
//! let proof = splitabu::prove(&instance, &Options::default().with_time_limit(0.2))?;
//! assert!(proof.certificate.bound <= proof.bound && proof.bound <= proof.report.cost);
//! # Ok::<(), splitabu::Error>(())
//! ```
//!
//! # Read, check and write files
//!
//! [`read_instance`] reads benchmark files, CSV tables, workbooks, GeoJSON and JSON, and tells the
//! format from the content. [`check`] tests a solution with code that it does not share with the search.
//! [`write_instance`] and [`write_solution`] write the same formats as the command.
//!
//! ```
//! use splitabu::Options;
//!
//! let table = "name,x,y,demand,capacity\ndepot,0,0,0,10\nMill,3,4,7,10";
//! let instance = splitabu::read_instance(table.as_bytes(), &Options::default())?;
//! let solution = splitabu::read_solution(b"Route #1: 1", &instance)?;
//! // With pass-through, a route could also drive past a customer without delivering.
//! let pass_through = false;
//! assert_eq!(splitabu::check(&instance, &solution, pass_through).cost.to_f64(), 10.0);
//! # Ok::<(), splitabu::Error>(())
//! ```
//!
//! # Step through a run
//!
//! A [`Solver`] takes one step at a time, and each step has an [`Event`] that says what it did. It
//! can also go back to any step, list the moves that an iteration chose from, and make another move
//! in its place. A [`Driver`] adds breakpoints and a clock.
//!
//! ```
//! # use splitabu::{Event, Options, Recipe, Solver};
//! # let instance = splitabu::generate(&Recipe::default())?;
//! let mut solver = Solver::new(instance, &Options::default().with_seed(1))?;
//! solver.iterate(100);
//! solver.seek(2);
//! assert!(matches!(solver.snapshot().last_event, Some(Event::TourStarted { .. })));
//! # Ok::<(), splitabu::Error>(())
//! ```
//!
//! The folder `examples` has three complete programs. The default feature `cli` builds the command;
//! a library user can turn it off.

mod algorithms;
mod error;
mod formats;
mod model;
mod proof;
mod run;
#[cfg(test)]
mod test_support;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use algorithms::step::{
    Algorithm, Candidate, ClosedRoute, CycleLink, Event, EventKind, Explanation, Forbids,
    Judgement, Leg, LegChanges, Mark, Marks, MoveKind, Obstacle, Phase, Question, ReconnectionType,
    RouteElimination, RouteStop, RuinRecreateIteration, Share, StopReason, TabuEntry, TabuMove,
    Tenure, TourMove, Transfer,
};
pub use error::Error;
pub use formats::{
    Choice, Columns, DecimalMark, Format, InstanceFormat, Role, TablePreview, Written, detect,
    read_solution, write_instance,
};
pub use model::{
    BoundSource, Certificate, Certified, Cost, Instance, InstanceBuilder, Layout, Metric, Place,
    Quantity, Recipe, Rounding, Route, Rules, Solution, Stop, Units, Vehicles, Verdict, Weight,
    WeightedSet, check, generate,
};
pub use proof::{Counted, FractionalLeg, ProofEnd, ProofEvent, ProofStep};
pub use run::{
    Action, Best, Breakpoint, Chart, Curve, Driver, Goal, Intervention, LoadChange, Options,
    PhaseStart, PictureStyle, Progress, Proof, ProofProgress, Report, Setup, Snapshot,
    SolutionFormat, SolveProgress, Solver, SplitCustomer, StepRecord, preview_table, prove,
    prove_with_progress, read_instance, solve, solve_with_progress, trace_header,
    write_dimacs_footer, write_picture, write_solution,
};

/// Another name for [`RouteStop`].
#[deprecated = "use `RouteStop`"]
pub type Visit = RouteStop;

/// Another name for [`RuinRecreateIteration`].
#[deprecated = "use `RuinRecreateIteration`"]
pub type Rebuild = RuinRecreateIteration;
