//! The flags that several commands share.

use splitabu::{Options, Quantity, Rounding, Tenure};

/// How to understand the instance.
#[derive(clap::Args)]
#[command(next_help_heading = "The problem")]
pub struct ProblemFlags {
    /// Replace the distance convention of the file's format
    #[arg(long)]
    distance: Option<Rounding>,
    /// Replace the file's vehicle capacity
    #[arg(long, value_name = "Q", value_parser = quantity, allow_negative_numbers = true)]
    capacity: Option<Quantity>,
    /// Let routes drive past customers, as stops of quantity 0, where that is shorter
    #[arg(long)]
    pass_through: bool,
}

/// How to search.
#[derive(clap::Args)]
#[command(next_help_heading = "The search")]
pub struct SearchFlags {
    /// Bound the whole run; the answer is feasible however short the time
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true)]
    time_limit: Option<f64>,
    /// Bound the main search
    #[arg(long, value_name = "N")]
    max_iterations: Option<u64>,
    /// Stop after N iterations without a new best [default: 400 a customer]
    #[arg(long, value_name = "N")]
    max_stall: Option<u64>,
    /// Iterations that a move stays tabu, such as 7 or 4-8 [default: follows the instance's size]
    #[arg(long, value_name = "N|LEAST-MOST", value_parser = tenure)]
    tenure: Option<Tenure>,
    /// The size of the GENIUS neighbourhoods [default: 5]
    #[arg(long, value_name = "P")]
    neighbours: Option<usize>,
    /// Follow the paper to the letter, even where that measures worse
    #[arg(long)]
    strict_paper: bool,
    /// Serve each customer in one visit (ruin-recreate only)
    #[arg(long)]
    no_splits: bool,
}

impl ProblemFlags {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.distance = self.distance;
        options.capacity = self.capacity;
        options.pass_through = self.pass_through;
        options
    }
}

impl SearchFlags {
    pub fn apply_to(&self, options: &mut Options) {
        options.time_limit = self.time_limit;
        options.max_iterations = self.max_iterations;
        options.max_stall = self.max_stall;
        options.tenure = self.tenure;
        options.neighbours = self.neighbours;
        options.strict_paper = self.strict_paper;
        options.no_splits = self.no_splits;
    }
}

fn quantity(text: &str) -> Result<Quantity, &'static str> {
    text.parse().ok().and_then(Quantity::from_f64).ok_or("expected a number up to 10¹²")
}

fn tenure(text: &str) -> Result<Tenure, &'static str> {
    let whole =
        |text: &str| text.parse().map_err(|_| "expected a whole number, or a range such as 4-8");
    match text.split_once('-') {
        Some((least, most)) => Ok(Tenure::Between(whole(least)?, whole(most)?)),
        None => whole(text).map(Tenure::Fixed),
    }
}
