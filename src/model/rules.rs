//! The rules that a fleet may have besides its capacity. This is the only place that defines them.

use super::{Cost, Instance, Quantity};
use crate::Error;
use serde::{Deserialize, Serialize};

/// These keep a route's length, with the service time of all its stops, within a [`Cost`].
const LARGEST_ROUTE_LENGTH: f64 = 1e12;
const LARGEST_SERVICE_TIME: f64 = 1e9;

/// How many vehicles there are. Each drives one route.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase", expecting = "expected a whole number of vehicles, or \"min\"")]
pub enum Vehicles {
    /// The fewest that can carry the demand: the total demand over the capacity, rounded up.
    Min,
    /// This many.
    #[serde(untagged)]
    AtMost(u32),
}

/// What a solution must keep to, besides the capacity and the demands. The default has no rule.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Rules {
    /// The most routes.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "number | \"min\""))]
    pub vehicles: Option<Vehicles>,
    /// The most routes that deliver to one customer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_visits: Option<u32>,
    /// Each stop brings at least this share of its customer's demand, from 0 to 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min_delivery: Option<f64>,
    /// Whether every quantity is a whole number.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub whole_units: bool,
    /// The limit on a route's length, which is its distance plus the service time of its stops.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_route_length: Option<Cost>,
    /// What each stop adds to its route's length. It is no part of the cost.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub service_time: Option<Cost>,
    /// Whether a route ends at its last stop, and does not return to the depot.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub open_routes: bool,
}

/// One rule, for a message.
pub struct RuleInWords {
    /// The command's flag, without its dashes.
    pub option: &'static str,
    /// The entry that states the rule in a TSPLIB file, if there is one.
    pub keyword: Option<&'static str>,
    /// A phrase such as "a limit of 5 vehicles".
    pub phrase: String,
}

impl Rules {
    /// Whether there is no rule at all.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// These rules, and those of `fallback` where these say nothing.
    pub(crate) fn or(self, fallback: Self) -> Self {
        Self {
            vehicles: self.vehicles.or(fallback.vehicles),
            max_visits: self.max_visits.or(fallback.max_visits),
            min_delivery: self.min_delivery.or(fallback.min_delivery),
            whole_units: self.whole_units || fallback.whole_units,
            max_route_length: self.max_route_length.or(fallback.max_route_length),
            service_time: self.service_time.or(fallback.service_time),
            open_routes: self.open_routes || fallback.open_routes,
        }
    }

    /// These rules, less those that `other` has a value for.
    pub(crate) fn without(self, other: Self) -> Self {
        Self {
            vehicles: self.vehicles.filter(|_| other.vehicles.is_none()),
            max_visits: self.max_visits.filter(|_| other.max_visits.is_none()),
            min_delivery: self.min_delivery.filter(|_| other.min_delivery.is_none()),
            whole_units: self.whole_units && !other.whole_units,
            max_route_length: self.max_route_length.filter(|_| other.max_route_length.is_none()),
            service_time: self.service_time.filter(|_| other.service_time.is_none()),
            open_routes: self.open_routes && !other.open_routes,
        }
    }

    /// The rules that only change the problem's data, so that any algorithm keeps to them. Whole
    /// units lower the capacity, and open routes make the way back to the depot free.
    pub(crate) fn that_only_change_data(self) -> Self {
        Self { whole_units: self.whole_units, open_routes: self.open_routes, ..Self::default() }
    }

    /// Refuses a value that is out of range.
    pub(crate) fn validate(&self) -> Result<(), Error> {
        let is_outside = |value: Cost, largest| !(0.0..=largest).contains(&value.to_f64());
        let fault = if self.vehicles == Some(Vehicles::AtMost(0)) {
            "the number of vehicles is 0; it must be at least 1".into()
        } else if self.max_visits == Some(0) {
            "the limit on visits is 0; it must be at least 1".into()
        } else if let Some(share) = self.min_delivery.filter(|share| !(0.0..=1.0).contains(share)) {
            format!(
                "the minimum delivery is {share}; it must be a share from 0 to 1, such as 0.25 for \
                 a quarter of the demand"
            )
        } else if let Some(limit) = self.max_route_length
            && (limit == Cost::ZERO || is_outside(limit, LARGEST_ROUTE_LENGTH))
        {
            format!("the limit on a route's length is {limit}; it must be above 0 and at most 10¹²")
        } else if let Some(time) = self.service_time
            && is_outside(time, LARGEST_SERVICE_TIME)
        {
            format!("the service time is {time}; it must be from 0 to 10⁹")
        } else {
            return Ok(());
        };
        Err(Error::Invalid(fault))
    }

    pub(crate) fn in_words(&self) -> Vec<RuleInWords> {
        let vehicles = self.vehicles.map(|vehicles| match vehicles {
            Vehicles::Min => "a fleet of the fewest vehicles".into(),
            Vehicles::AtMost(count) => format!("a limit of {}", counted(count.into(), "vehicle")),
        });
        let visits = self
            .max_visits
            .map(|count| format!("a limit of {} to each customer", counted(count.into(), "visit")));
        let delivery = self
            .min_delivery
            .map(|share| format!("a minimum delivery of {}% of the demand", percent(share)));
        let length =
            self.max_route_length.map(|limit| format!("a limit of {limit} on a route's length"));
        let service = self.service_time.map(|time| format!("a service time of {time}"));
        let all = [
            ("vehicles", Some("VEHICLES"), vehicles),
            ("max-visits", None, visits),
            ("min-delivery", None, delivery),
            ("whole-units", None, self.whole_units.then(|| "whole units".into())),
            ("max-route-length", Some("DISTANCE"), length),
            ("service-time", Some("SERVICE_TIME"), service),
            ("open-routes", Some("TYPE OVRP"), self.open_routes.then(|| "open routes".into())),
        ];
        let mut rules = Vec::new();
        for (option, keyword, phrase) in all {
            rules.extend(phrase.map(|phrase| RuleInWords { option, keyword, phrase }));
        }
        rules
    }

    /// All the rules as one phrase, such as "a limit of 5 vehicles and open routes". With
    /// `names_keywords`, each is followed by its entry in a TSPLIB file.
    pub(crate) fn listed(&self, names_keywords: bool) -> String {
        let mut text = String::new();
        let rules = self.in_words();
        for (index, rule) in rules.iter().enumerate() {
            if index > 0 {
                text += if index + 1 == rules.len() { " and " } else { ", " };
            }
            text += &rule.phrase;
            if let Some(keyword) = rule.keyword.filter(|_| names_keywords) {
                text += &format!(" ({keyword})");
            }
        }
        text
    }
}

/// As in "1 vehicle" and "2 vehicles".
pub fn counted(count: u64, noun: &str) -> String {
    if count == 1 { format!("1 {noun}") } else { format!("{count} {noun}s") }
}

/// A share as a percentage, without the noise that multiplying leaves.
pub(super) fn percent(share: f64) -> Quantity {
    Quantity::nearest(100.0 * share)
}

impl Instance {
    /// The rules that the instance's file states. [`Options::apply_rules`](crate::Options::apply_rules)
    /// adds others.
    pub fn rules(&self) -> Rules {
        self.rules
    }

    /// What a vehicle can carry. With whole units, a fraction of the capacity is of no use.
    pub(crate) fn usable_capacity(&self) -> Quantity {
        if self.rules.whole_units { self.capacity.rounded_down() } else { self.capacity }
    }

    /// The fewest routes that can carry the total demand. The usable capacity must be above 0.
    pub(crate) fn fewest_vehicles(&self) -> u64 {
        self.total_demand().routes_needed(self.usable_capacity())
    }

    /// The limit on the number of routes, if there is one.
    pub(crate) fn max_routes(&self) -> Option<u64> {
        self.rules.vehicles.map(|vehicles| match vehicles {
            Vehicles::Min => self.fewest_vehicles(),
            Vehicles::AtMost(count) => count.into(),
        })
    }
}
