//! The cooling schedules: the temperature at each point of each kind of round.
//!
//! `round_progress` runs from 0 at the start of a round to 1 at its end. The constants are in units
//! of the customer spacing, unless they say otherwise.

use super::parameters::Parameters;

/// A full round cools linearly, by `LINEAR_FALL` down to `FINAL`. Geometric cooling would spend
/// most of its time at low temperatures, where little happens.
const FINAL: f64 = 0.03;
const LINEAR_FALL: f64 = 0.55;
/// A full round opens with a reheat that breaks up the routes it inherits, and soon dies away.
const REHEAT: f64 = 1.5;
const REHEAT_DECAY_RATE: f64 = 15.0;

/// On a large instance, a round is too short to recover from a reheat, and cools geometrically. It
/// starts at this much for each stop of the longest string, because long routes need more heat to
/// change their shape. By its end, it is divided by `LARGE_COOLING_FACTOR`.
const LARGE_START_PER_STRING_STOP: f64 = 0.15;
const LARGE_COOLING_FACTOR: f64 = 20.0;

/// A round for the initial population adds a second reheat, in units of the mean distance from the
/// depot. It is hot enough to move whole routes between clusters of customers. Without it, the
/// members would all be alike.
const STRONG_REHEAT: f64 = 0.7;
const STRONG_REHEAT_DECAY_RATE: f64 = 30.0;

/// An offspring is only warmed, so that it keeps what it inherited. The first offspring starts at
/// `FIRST_OFFSPRING_START`, and the last starts `OFFSPRING_START_FALL` lower.
const FIRST_OFFSPRING_START: f64 = 0.31;
const OFFSPRING_START_FALL: f64 = 0.18;
const OFFSPRING_FINAL: f64 = 0.07;

/// Route elimination needs the other routes to be short, so it runs nearly cold.
const ELIMINATION: f64 = 0.1;

/// The temperature while no solution keeps to the fleet's rules.
pub fn until_feasible(parameters: &Parameters) -> f64 {
    parameters.customer_spacing * ELIMINATION
}

/// The temperature in a round of a run that has no population.
pub fn without_population(parameters: &Parameters, round_progress: f64) -> f64 {
    if !parameters.is_large {
        return with_reheat(parameters, round_progress);
    }
    let start = LARGE_START_PER_STRING_STOP * parameters.max_string_length as f64;
    parameters.customer_spacing
        * start
        * libm::exp(-libm::log(LARGE_COOLING_FACTOR) * round_progress)
}

fn with_reheat(parameters: &Parameters, round_progress: f64) -> f64 {
    let linear = FINAL + LINEAR_FALL * (1.0 - round_progress);
    let reheat = REHEAT * libm::exp(-REHEAT_DECAY_RATE * round_progress);
    parameters.customer_spacing * (linear + reheat)
}

/// The temperature in a round that makes a member of the initial population.
pub fn for_initial_population(parameters: &Parameters, round_progress: f64) -> f64 {
    let decay = libm::exp(-STRONG_REHEAT_DECAY_RATE * round_progress);
    let strong_reheat = STRONG_REHEAT * parameters.mean_depot_distance * decay;
    with_reheat(parameters, round_progress) + strong_reheat
}

/// The temperature in a round that improves an offspring. `evolution_progress` runs from 0 at the
/// first offspring to 1 at the end of the run.
pub fn for_offspring(parameters: &Parameters, round_progress: f64, evolution_progress: f64) -> f64 {
    let start = FIRST_OFFSPRING_START - OFFSPRING_START_FALL * evolution_progress;
    parameters.customer_spacing * (start + (OFFSPRING_FINAL - start) * round_progress)
}
