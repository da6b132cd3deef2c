//! The native speed and memory targets: `cargo bench --bench speed -- DIR`, where `DIR` holds the
//! DIMACS files. Without `DIR`, only the generated instances are measured.

use splitabu::{
    Algorithm, Driver, Event, Goal, Instance, Options, Recipe, Rounding, Solution, Solver,
};
use std::path::Path;
use std::process::ExitCode;
use std::sync::LazyLock;
use std::time::Instant;

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

const ITERATIONS: u64 = 50_000;
const REPEATS: usize = 3;
/// Ranges of demands, as shares of the capacity. They give long routes, middling ones, and routes
/// of one or two stops.
const DEMANDS: [(f64, f64); 3] = [(0.01, 0.1), (0.1, 0.5), (0.7, 0.9)];
const TIME_LIMITS: [f64; 3] = [0.01, 0.3, 1.0];

/// Prints the figures, and remembers whether any missed its target.
#[derive(Default)]
struct Table {
    missed: bool,
}

enum Target {
    AtLeast(f64),
    AtMost(f64),
}

impl Table {
    fn row(&mut self, what: &str, value: f64, target: Target) {
        let (holds, target) = match target {
            Target::AtLeast(least) => (value >= least, format!("at least {least}")),
            Target::AtMost(most) => (value <= most, format!("at most {most}")),
        };
        let decimals = if value < 100.0 { 2 } else { 0 };
        println!(
            "| {what} | {value:.decimals$} | {target}{} |",
            if holds { "" } else { ": MISSED" }
        );
        self.missed |= !holds;
    }
}

/// This thread's time on a core where Linux tells it, so that other programs disturb less.
fn seconds() -> f64 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    let nanoseconds = || {
        let text = std::fs::read_to_string("/proc/thread-self/schedstat").ok()?;
        text.split(' ').next()?.parse::<f64>().ok()
    };
    nanoseconds().map_or_else(|| START.elapsed().as_secs_f64(), |count| count / 1e9)
}

fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim_end_matches("kB").trim().parse::<f64>().ok()? * 1024.0 / 1e6)
}

fn options(algorithm: Algorithm) -> Options {
    Options::default()
        .with_algorithm(algorithm)
        .with_seed(1)
        .with_distance(Rounding::Exact)
        .with_max_iterations(ITERATIONS)
}

fn generated(customers: usize, (alpha, gamma): (f64, f64)) -> Outcome<Instance> {
    let mut recipe = Recipe::default();
    recipe.customers = customers;
    recipe.alpha = alpha;
    recipe.gamma = gamma;
    Ok(splitabu::generate(&recipe)?)
}

/// The seconds for phase 1 and for one iteration. The run keeps checkpoints, as on the page.
fn measure(instance: &Instance, algorithm: Algorithm, repeats: usize) -> Outcome<[f64; 2]> {
    let mut least = [f64::INFINITY; 2];
    for _ in 0..repeats {
        let started = seconds();
        let mut solver = Solver::new(instance.clone(), &options(algorithm))?;
        let is_cut = |event: &Event| matches!(event, Event::RouteCut { last: true, .. });
        while !solver.iterate(1).done && !solver.log().last().is_some_and(|r| is_cut(&r.event)) {}
        let searching = seconds();
        solver.iterate(ITERATIONS);
        let iteration = (seconds() - searching) / solver.snapshot().iteration as f64;
        least = [least[0].min(searching - started), least[1].min(iteration)];
    }
    Ok(least)
}

fn iteration_rates(table: &mut Table, folder: &Path) -> Outcome<()> {
    for name in ["p05_00.cri", "p05_7090.cri"] {
        let path = folder.join(name);
        let bytes = std::fs::read(&path).map_err(|fault| format!("{}: {fault}", path.display()))?;
        for algorithm in [Algorithm::Splitabu, Algorithm::SplitabuDt] {
            let instance = splitabu::read_instance(&bytes, &options(algorithm))?;
            let [_, iteration] = measure(&instance, algorithm, REPEATS)?;
            let what = format!("Iterations a second, {name}, {algorithm:?}");
            table.row(&what, 1.0 / iteration, Target::AtLeast(100_000.0));
        }
    }
    Ok(())
}

/// How time and memory grow from 200 customers to 2,000.
fn growth(table: &mut Table) -> Outcome<()> {
    for demands in DEMANDS {
        let [_, small] = measure(&generated(200, demands)?, Algorithm::Splitabu, REPEATS)?;
        let [phase_1, large] = measure(&generated(2000, demands)?, Algorithm::Splitabu, 1)?;
        let what = format!(
            "An iteration at 2,000 customers ({:.1} µs) over one at 200 ({:.1} µs), {demands:?}",
            large * 1e6,
            small * 1e6
        );
        table.row(&what, large / small, Target::AtMost(15.0));
        let what = format!("Seconds for phase 1 at 2,000 customers, {demands:?}");
        table.row(&what, phase_1, Target::AtMost(10.0));
    }
    match peak_megabytes() {
        Some(peak) => table.row("Peak memory of all the above, MB", peak, Target::AtMost(300.0)),
        None => println!("| Peak memory | measured on Linux only | |"),
    }
    Ok(())
}

/// How the time of ruin and recreate grows with the customers, once it has no table of distances.
fn growth_of_ruin_recreate(table: &mut Table) -> Outcome<()> {
    let measure = |customers, demands| -> Outcome<[f64; 2]> {
        let instance = generated(customers, demands)?;
        let started = seconds();
        let mut solver = Solver::forward_only(instance, &options(Algorithm::RuinRecreate))?;
        let is_built = |event: &Event| matches!(event, Event::SavingsFinished { .. });
        while !solver.iterate(1).done && !solver.log().last().is_some_and(|r| is_built(&r.event)) {}
        let searching = seconds();
        solver.iterate(ITERATIONS);
        Ok([searching - started, seconds() - searching])
    };
    for demands in DEMANDS {
        let (small, large) = (measure(5000, demands)?, measure(50_000, demands)?);
        let what =
            |part| format!("Ruin and recreate, {part}: 50,000 customers over 5,000, {demands:?}");
        table.row(&what("first solution"), large[0] / small[0], Target::AtMost(20.0));
        table.row(&what("one iteration"), large[1] / small[1], Target::AtMost(3.0));
    }
    Ok(())
}

/// How closely time limits are kept on the largest instances.
fn time_limits(table: &mut Table) -> Outcome<()> {
    use Algorithm::{Dt, FastSplitabu, RuinRecreate, Splitabu, SplitabuDt};
    let others = [Splitabu, SplitabuDt, FastSplitabu, Dt, RuinRecreate].map(|other| (other, 5000));
    for (algorithm, customers) in others.into_iter().chain([(RuinRecreate, 50_000)]) {
        for limit in TIME_LIMITS {
            let mut longest = 0.0f64;
            for demands in DEMANDS {
                longest =
                    longest.max(seconds_under(limit, generated(customers, demands)?, algorithm)?);
            }
            let what =
                format!("Seconds under a limit of {limit}, {customers} customers, {algorithm:?}");
            table.row(&what, longest, Target::AtMost((limit * 1100.0 + 100.0).round() / 1000.0));
        }
    }
    Ok(())
}

fn seconds_under(limit: f64, instance: Instance, algorithm: Algorithm) -> Outcome<f64> {
    let mut options = options(algorithm).with_time_limit(limit);
    options.max_iterations = None;
    let started = seconds();
    let mut driver = Driver::new(Solver::forward_only(instance, &options)?, &options, seconds);
    driver.charge(seconds() - started);
    driver.run(&Goal::default());
    let report = driver.solver.report().ok_or("a timed run gave no solution")?;
    let taken = seconds() - started;
    let solution = Solution::from_routes(&report.routes);
    if !splitabu::check(driver.solver.instance(), &solution, false).feasible {
        return Err("a timed run gave an infeasible solution".into());
    }
    Ok(taken)
}

fn main() -> Outcome<ExitCode> {
    let mut table = Table::default();
    println!("| Measure | Value | Target |\n|---|---|---|");
    // Cargo adds `--bench`.
    if let Some(folder) = std::env::args().skip(1).find(|word| !word.starts_with("--")) {
        iteration_rates(&mut table, Path::new(&folder))?;
    }
    growth(&mut table)?;
    growth_of_ruin_recreate(&mut table)?;
    time_limits(&mut table)?;
    Ok(if table.missed { ExitCode::FAILURE } else { ExitCode::SUCCESS })
}
