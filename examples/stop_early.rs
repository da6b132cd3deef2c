//! Solves an instance that is given by a distance matrix, watches the search, and stops it once the
//! solution is good enough. It then repeats that very run from its report.
//!
//! Run it with `cargo run --example stop_early`.

use splitabu::{Algorithm, Instance, Options};
use std::ops::ControlFlow;

/// We are content with any solution that costs less than this.
const GOOD_ENOUGH: f64 = 100.0;

fn main() -> Result<(), splitabu::Error> {
    // Minutes of driving, from each row's site to each column's. The depot comes first.
    let minutes = [
        [0.0, 12.0, 15.0, 20.0, 9.0],
        [13.0, 0.0, 4.0, 11.0, 16.0],
        [15.0, 5.0, 0.0, 6.0, 14.0],
        [19.0, 10.0, 6.0, 0.0, 12.0],
        [9.0, 17.0, 14.0, 13.0, 0.0],
    ];
    let instance = Instance::builder()
        .capacity(10.0)
        .demands([0.0, 6.0, 7.0, 4.0, 3.0])
        .matrix(minutes)
        .build()?;

    let options = Options::default().with_algorithm(Algorithm::RuinRecreate).with_time_limit(60.0);
    let report = splitabu::solve_with_progress(&instance, &options, |progress| {
        let Some(cost) = progress.best_cost else { return ControlFlow::Continue(()) };
        println!("After {:.1} s the best solution costs {cost}.", progress.seconds);
        if cost.to_f64() < GOOD_ENOUGH { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    })?;
    println!("The search stopped after {} iterations.", report.iterations);

    let again = splitabu::solve(&instance, &report.options)?;
    assert_eq!(again, report, "a report's options repeat its run");
    Ok(())
}
