//! A report as text, for a person to read.

use super::Report;

/// One line for each route, and then the total.
pub fn write(report: &Report) -> String {
    let mut text = String::new();
    for (number, route) in (1..).zip(&report.routes) {
        let stops: Vec<String> = route
            .stops
            .iter()
            .map(|stop| format!("{} ({})", stop.customer, stop.quantity))
            .collect();
        text += &format!(
            "Route {number}: {}; load {}, cost {}\n",
            stops.join(", "),
            route.load,
            route.cost
        );
    }
    let Report { cost, seed, iterations, .. } = report;
    text += &format!(
        "Cost {cost} with {} routes; seed {seed}, {iterations} iterations\n",
        report.routes.len()
    );
    if !report.cutoffs.is_empty() {
        let steps: Vec<String> = report.cutoffs.iter().map(u64::to_string).collect();
        text += &format!(
            "This run was cut short. To repeat it, keep its other flags and replace any --time-limit \
             and --seed with: --seed {seed} --cutoffs {}\n",
            steps.join(",")
        );
    }
    text
}
