//! The fleet's rules that a TSPLIB file can state: `VEHICLES`, `DISTANCE`, `SERVICE_TIME` and the
//! `TYPE` `OVRP`.

use super::entries::{Entries, Entry};
use crate::model::{Cost, Instance, Rules, Vehicles};

/// Takes out the entries that state a rule. One whose value cannot be used stays, to be warned of.
pub fn take_rules(file: &mut Entries) -> Rules {
    let mut rules = Rules::default();
    let stated: Vec<(String, Rules)> =
        file.remaining().filter_map(|entry| Some((entry.key.clone(), rule_of(entry)?))).collect();
    for (key, rule) in stated {
        file.take(&key);
        rules = rules.or(rule);
    }
    rules
}

fn rule_of(entry: &Entry) -> Option<Rules> {
    let value = entry.value();
    let mut rule = Rules::default();
    match entry.key.as_str() {
        "VEHICLES" => {
            rule.vehicles = Some(Vehicles::AtMost(value.whole_number("").ok()?.try_into().ok()?));
        }
        "DISTANCE" => rule.max_route_length = Some(Cost::from_f64(value.value?)?),
        "SERVICE_TIME" => {
            let time = Cost::from_f64(value.value?)?;
            rule.service_time = Some(time).filter(|&time| time != Cost::ZERO);
        }
        "TYPE" if ["OVRP", "COVRP"].iter().any(|name| name.eq_ignore_ascii_case(value.text)) => {
            rule.open_routes = true;
        }
        _ => return None,
    }
    rule.validate().is_ok().then_some(rule)
}

/// Adds the keywords for the instance's rules, and returns the rules that the format has none for.
/// Open routes are part of the `TYPE`.
pub fn write_rules(text: &mut String, instance: &Instance) -> Rules {
    let Rules { max_visits, min_delivery, whole_units, .. } = instance.rules;
    if instance.usable_capacity().millionths() > 0
        && let Some(count) = instance.max_routes()
    {
        *text += &format!("VEHICLES : {}\n", count.max(1));
    }
    if let Some(limit) = instance.rules.max_route_length {
        *text += &format!("DISTANCE : {limit}\n");
    }
    if let Some(time) = instance.rules.service_time {
        *text += &format!("SERVICE_TIME : {time}\n");
    }
    Rules { max_visits, min_delivery, whole_units, ..Rules::default() }
}
