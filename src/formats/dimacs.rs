//! DIMACS instances: `n Q`, n demands, then n + 1 coordinate pairs with the depot first.

use crate::Error;
use crate::model::{Instance, Metric, Quantity, Rounding, Site, limits};

pub fn read(text: &str) -> Result<Instance, Error> {
    let mut words = (1..)
        .zip(text.lines())
        .flat_map(|(line, words)| words.split_whitespace().map(move |w| (line, w)));
    let last_line = text.lines().count().max(1);
    let mut number = |what: &str, valid: fn(f64) -> bool, rule: &str| {
        let (line, word) = words
            .next()
            .ok_or_else(|| Error::at(last_line, format!("the file ends before {what}")))?;
        let shown: String = word.chars().take(40).collect();
        let value = word.parse::<f64>().ok().filter(|&value| valid(value));
        value.ok_or_else(|| Error::at(line, format!("{what} is \"{shown}\"; it must be {rule}")))
    };
    let count =
        number("the number of customers", |n| n >= 0.0 && n.fract() == 0.0, "a whole number")?
            as usize;
    limits::check_customers(count)?;
    let capacity =
        number("the capacity", |q| q > 0.0 && q <= limits::QUANTITY, "a number above 0")?;
    let mut sites = vec![Site::default(); count + 1];
    for (customer, site) in sites.iter_mut().enumerate().skip(1) {
        let what = format!("the demand of customer {customer}");
        site.demand = Quantity::nearest(number(
            &what,
            |d| (0.0..=limits::QUANTITY).contains(&d),
            "0 or more",
        )?);
    }
    for (index, site) in sites.iter_mut().enumerate() {
        let whose = if index == 0 { "the depot".into() } else { format!("customer {index}") };
        site.x = number(&format!("the x coordinate of {whose}"), f64::is_finite, "a number")?;
        site.y = number(&format!("the y coordinate of {whose}"), f64::is_finite, "a number")?;
    }
    if let Some((line, _)) = words.next() {
        return Err(Error::at(line, format!("there is more here than {count} customers need")));
    }
    Ok(Instance {
        name: String::new(),
        capacity: Quantity::nearest(capacity),
        sites,
        metric: Metric::Euclidean,
        rounding: Rounding::Rounded,
        notes: Vec::new(),
    })
}

/// The instance as a DIMACS file.
pub fn write(instance: &Instance) -> String {
    let demands: Vec<String> =
        instance.sites[1..].iter().map(|site| site.demand.to_string()).collect();
    let places: String =
        instance.sites.iter().map(|site| format!("{} {}\n", site.x, site.y)).collect();
    format!("{} {}\n{}\n{places}", instance.customer_count(), instance.capacity, demands.join(" "))
}
