//! Builds an instance in code, solves it, and prints the routes.
//!
//! Run it with `cargo run --example solve`.

use splitabu::{Instance, Options, Solution};

fn main() -> Result<(), splitabu::Error> {
    // Each customer wants 2 and a vehicle holds 3. Without splits that takes three vehicles.
    let instance = Instance::builder()
        .capacity(3.0)
        .named_depot("Bakery", 0.0, 0.0)
        .named_customer("Mill", 40.0, 9.0, 2.0)
        .named_customer("School", 44.0, 0.0, 2.0)
        .named_customer("Inn", 40.0, -9.0, 2.0)
        .build()?;

    let options = Options::default().with_seed(1).with_time_limit(2.0);
    let report = splitabu::solve(&instance, &options)?;

    for route in &report.routes {
        println!("A route of length {:.1}:", route.cost.to_f64());
        for stop in &route.stops {
            let name = instance.site_name(stop.customer).unwrap_or_default();
            println!("  {} to the {name}", stop.quantity);
        }
    }

    // The checker shares no code with the search.
    let verdict = splitabu::check(&instance, &Solution::from_routes(&report.routes), false);
    assert!(verdict.feasible);
    assert_eq!(report.routes.len(), 2, "splitting one delivery saves a vehicle");
    Ok(())
}
