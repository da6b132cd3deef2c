//! `splitabu generate`: writes a random instance.

use crate::Fault;
use crate::files::Output;
use splitabu::{InstanceFormat, Layout, Recipe};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "The paper's demand classes (alpha, gamma) are (0.01, 0.1), (0.1, 0.3), \
                        (0.1, 0.5), (0.1, 0.9), (0.3, 0.7) and (0.7, 0.9).")]
pub struct Generate {
    /// How many customers
    #[arg(long, value_name = "N", default_value_t = Recipe::default().customers)]
    customers: usize,
    /// Where they stand
    #[arg(long, value_enum, default_value_t = Recipe::default().layout)]
    layout: Layout,
    /// The smallest demand, as a share of the capacity
    #[arg(long, default_value_t = Recipe::default().alpha)]
    alpha: f64,
    /// The largest demand, as a share of the capacity
    #[arg(long, default_value_t = Recipe::default().gamma)]
    gamma: f64,
    /// What a vehicle holds
    #[arg(long, value_name = "Q", default_value_t = Recipe::default().capacity)]
    capacity: u32,
    /// The same seed gives the same instance
    #[arg(long, value_name = "N", default_value_t = Recipe::default().seed)]
    seed: u64,
    /// How to write the instance
    #[arg(long, value_enum, default_value_t = InstanceFormat::Dimacs)]
    format: InstanceFormat,
    /// Write the instance here, not to standard output
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Generate {
    pub fn run(self) -> Result<(), Fault> {
        let mut recipe = Recipe::default();
        (recipe.customers, recipe.layout, recipe.seed) = (self.customers, self.layout, self.seed);
        (recipe.alpha, recipe.gamma, recipe.capacity) = (self.alpha, self.gamma, self.capacity);
        let instance = splitabu::generate(&recipe)?;
        let written = splitabu::write_instance(&instance, self.format)?;
        Output::to(self.output.as_deref())?.write(&written.text)
    }
}
