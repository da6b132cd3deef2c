//! The result of a run, which the command writes as JSON.

use super::options::rules_in_force;
use super::{Action, Intervention, Options, branch::Branch, revision};
use crate::Error;
use crate::algorithms::describe;
use crate::algorithms::step::{Algorithm, SearchState};
use crate::formats::LATEST_REPORT_VERSION;
use crate::model::{
    Cost, Instance, Node, Problem, Rounding, Route, Rules, Solution, check_routes, counted,
};
use serde::Serialize;

/// The version of a report or a trace. A new field does not change it. But a run with rules is
/// written in version 2, so that a release which knows no rules refuses it.
pub fn version_needed(rules: &Rules) -> u32 {
    if rules.is_empty() { 1 } else { LATEST_REPORT_VERSION }
}

/// The best solution of a run, with what is needed to repeat that run.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify, serde::Deserialize))]
#[non_exhaustive]
pub struct Report {
    /// The version of this format.
    pub version: u32,
    /// The total distance driven.
    pub cost: Cost,
    /// The algorithm.
    pub algorithm: Algorithm,
    /// Whether distances were rounded.
    pub distance: Rounding,
    /// The rules that the solution keeps to, from the options and the file.
    #[serde(default, skip_serializing_if = "Rules::is_empty")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub rules: Rules,
    /// The seed, whether it was given or drawn at random.
    pub seed: u64,
    /// The revision of the search.
    pub revision: u32,
    /// How many iterations the main search made.
    pub iterations: u64,
    /// The steps at which the clock interrupted the run. The list opens with one 0 for each
    /// revision after the first.
    pub cutoffs: Vec<u64>,
    /// Solving the same instance with these options repeats the run exactly, on any machine. They
    /// have the cutoffs in place of a time limit. A `matrix` counts as part of the instance, and is
    /// not among them.
    pub options: Options,
    /// What the user should know before trusting the result.
    pub warnings: Vec<String>,
    /// The solution.
    pub routes: Vec<Route>,
}

impl Report {
    /// `given` are the options that the run was started with.
    pub(super) fn of(
        branch: &Branch,
        given: &Options,
        warnings: Vec<String>,
    ) -> Result<Self, Error> {
        let search = &branch.current.search;
        let Some(incumbent) = &search.incumbent else {
            if branch.current.is_done() {
                return Err(no_solution_error(search));
            }
            return Err(Error::invalid("there is no solution yet at this step"));
        };
        if let Some(&leg) = search.problem.legs_without_road(incumbent).first() {
            return Err(missing_road_error(&search.problem, leg));
        }
        let settings = &search.settings;
        let instance = &search.problem.instance;
        let rules = rules_in_force(instance);

        let routes = search.problem.driven_routes(incumbent);
        if !rules.is_empty() {
            confirm_rules_are_kept(instance, &routes, given.pass_through)?;
        }

        let (by_clock, by_user): (Vec<Intervention>, _) = branch
            .interventions
            .iter()
            .partition(|intervention| intervention.action == Action::CutShort);
        let cutoff_steps: Vec<u64> = by_clock.iter().map(|cutoff| cutoff.step).collect();
        let cutoffs = revision::mark_cutoffs(settings.revision, &cutoff_steps);
        let reached_iteration_limit = !cutoffs.is_empty() && search.is_out_of_iterations();
        let has_time_cap = describe(settings.algorithm).has_time_cap;
        let options = Options {
            algorithm: Some(settings.algorithm),
            seed: Some(settings.seed),
            revision: Some(settings.revision),
            distance: Some(instance.rounding),
            capacity: Some(instance.capacity),
            time_limit: None,
            cutoffs: cutoffs.clone(),
            cutoffs_are_complete: reached_iteration_limit
                || (has_time_cap && branch.current.is_done()),
            interventions: by_user,
            ..given.clone()
        };
        Ok(Self {
            version: version_needed(&rules),
            cost: incumbent.cost(),
            algorithm: settings.algorithm,
            distance: instance.rounding,
            rules,
            seed: settings.seed,
            revision: settings.revision,
            iterations: search.iteration,
            cutoffs,
            options,
            warnings,
            routes,
        })
    }
}

fn missing_road_error(problem: &Problem, [from, to]: [Node; 2]) -> Error {
    let mut message = format!(
        "no solution was found that keeps to the roads. The best one needs a road from {} to {}",
        problem.instance.describe_site(from),
        problem.instance.describe_site(to)
    );
    if !problem.distances.passes_through() {
        message +=
            ". To let routes drive past other customers, turn on pass-through (--pass-through)";
    }
    if problem.limits.limits_anything() {
        Error::NoSolutionFound(message)
    } else {
        Error::Invalid(message)
    }
}

/// Gives the independent checker the last word, so that no fault in the search can reach a driver.
fn confirm_rules_are_kept(
    instance: &Instance,
    routes: &[Route],
    pass_through: bool,
) -> Result<(), Error> {
    let verdict = check_routes(instance, &Solution::from_routes(routes), pass_through);
    match verdict.violations.first() {
        None => Ok(()),
        Some(violation) => Err(Error::NoSolutionFound(format!(
            "no solution was found that keeps to the rules: in the best one, {violation}"
        ))),
    }
}

/// Says which rule the last routes of the search still broke.
fn no_solution_error(search: &SearchState) -> Error {
    let (limits, solution) = (&search.problem.limits, &search.solution);
    let (obstacle, remedy) = if solution.route_count() > limits.max_routes {
        let fleet = counted(limits.max_routes as u64, "vehicle");
        (format!("still had {} routes for {fleet}", solution.route_count()), "more vehicles")
    } else {
        ("still had a route that was too long".into(), "longer routes")
    };
    Error::NoSolutionFound(format!(
        "no solution was found that keeps to the rules: the search {obstacle} when it ended. There \
         may be none. Let the search run for longer, or allow {remedy}"
    ))
}
