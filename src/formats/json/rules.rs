//! Reads the member "rules" of an instance.

use super::read::{BOOLEANS, take_choice};
use crate::Error;
use crate::formats::json_value::JsonValue;
use crate::formats::messages::Quoted;
use crate::formats::tokens::Token;
use crate::model::{Cost, Rules, Vehicles};

pub fn read(value: JsonValue) -> Result<Rules, Error> {
    let mut object = value.object("\"rules\"")?;
    let mut rules = Rules::default();
    if let Some(vehicles) = object.take("vehicles") {
        rules.vehicles = Some(vehicles.read(|token| match count(token, "\"vehicles\"") {
            _ if token.text.eq_ignore_ascii_case("min") => Ok(Vehicles::Min),
            count => count.map(Vehicles::AtMost),
        })?);
    }
    if let Some(visits) = object.take("maxVisits") {
        rules.max_visits = Some(visits.read(|token| count(token, "\"maxVisits\""))?);
    }
    let mut take_number = |key: &str| {
        let number = |token: Token| token.number(format_args!("\"{key}\""));
        object.take(key).map(|value| value.read(number)).transpose()
    };
    rules.min_delivery = take_number("minDelivery")?;
    rules.max_route_length = take_number("maxRouteLength")?.map(Cost::nearest);
    rules.service_time = take_number("serviceTime")?.map(Cost::nearest);
    rules.whole_units = take_choice(&mut object, "wholeUnits", &BOOLEANS)?.unwrap_or(false);
    rules.open_routes = take_choice(&mut object, "openRoutes", &BOOLEANS)?.unwrap_or(false);

    // To solve without a misspelt rule would give a plan that breaks it.
    if let Some((key, value)) = object.into_members().next() {
        return Err(value.error(format!(
            "there is no rule {}; the rules are vehicles, maxVisits, minDelivery, wholeUnits, \
             maxRouteLength, serviceTime and openRoutes",
            Quoted(&key)
        )));
    }
    rules.validate().map_err(|fault| value.error(fault.to_string()))?;
    Ok(rules)
}

fn count(token: Token, subject: &str) -> Result<u32, Error> {
    Ok(u32::try_from(token.whole_number(subject)?).unwrap_or(u32::MAX))
}
