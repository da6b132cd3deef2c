//! Steps through SPLITABU to its first move that raises the cost, asks why that move was made, and
//! then goes back one step.
//!
//! Run it with `cargo run --example step_through`.

use splitabu::{Algorithm, Mark, Options, Question, Recipe, Solver};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let instance = splitabu::generate(&Recipe::default())?;
    let options = Options::default().with_algorithm(Algorithm::Splitabu).with_seed(1);
    let mut solver = Solver::new(instance, &options)?;

    while !solver.snapshot().marks.has(Mark::Worsening) {
        if solver.iterate(1).done {
            return Err("no move raised the cost".into());
        }
    }
    let after = solver.snapshot();
    println!(
        "Iteration {} raised the cost to {}. Its cheapest candidates were:",
        after.iteration, after.cost
    );

    let mut question = Question::default();
    question.limit = 5;
    let explanation = solver.explain(question).ok_or("the last step was not a tabu iteration")?;
    for candidate in &explanation.candidates {
        println!(
            "  customer {} into route {}, changing the cost by {} ({:?})",
            candidate.customer, candidate.to, candidate.change, candidate.verdict
        );
    }

    solver.seek(after.step - 1);
    let before = solver.snapshot();
    println!("One step earlier the cost was {}.", before.cost);
    assert!(before.cost < after.cost);
    Ok(())
}
