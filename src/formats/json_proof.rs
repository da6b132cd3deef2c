//! Reads the bound and the certificate that `prove --format json` writes beside its routes.
//! Whether they hold is for the checker to say.

use super::json_value::{JsonObject, JsonValue};
use super::solution_builder::read_customer;
use crate::Error;
use crate::model::{Certificate, Cost, StatedProof, Weight, WeightedSet, limits};

/// `None` if the file has no certificate. Another solver's JSON may use the keys "bound" and
/// "optimal" in a way of its own, so they count only beside one. It may even have a "certificate",
/// which is taken for ours only if it has "sets".
pub fn read(report: &mut JsonObject) -> Result<Option<StatedProof>, Error> {
    let is_ours = |value: &JsonValue| value.at(&["sets"]).is_some();
    let Some(certificate) = report.take("certificate").filter(is_ours) else {
        return Ok(None);
    };
    let mut certificate = certificate.object("the certificate")?;
    let certificate = Certificate {
        bound: certificate.take("bound").map(read_bound).transpose()?.unwrap_or_default(),
        sets: read_sets(certificate.require("sets", "the certificate")?)?,
    };
    // A later release may name a source that this one does not know. It is then simply not verified.
    let bound_by = report.take("boundBy").and_then(|name| serde_json::from_str(name.source()).ok());
    Ok(Some(StatedProof {
        bound: report.take("bound").map(read_bound).transpose()?,
        optimal: report.take("optimal").is_some_and(|value| value.source() == "true"),
        bound_by,
        certificate,
    }))
}

fn read_bound(value: JsonValue) -> Result<Cost, Error> {
    value.read(|token| {
        let bound = token.value.and_then(Cost::from_f64);
        bound.ok_or_else(|| token.error("a bound", "a number up to 10¹²"))
    })
}

fn read_sets(list: JsonValue) -> Result<Vec<WeightedSet>, Error> {
    let mut sets = Vec::new();
    let mut member_count = 0;
    for entry in list.list("the list of sets", limits::CERTIFICATE_SETS)? {
        let set = read_set(entry)?;
        member_count += set.customers.len();
        if member_count > limits::CERTIFICATE_MEMBERS {
            let limit = limits::CERTIFICATE_MEMBERS;
            return Err(entry
                .error(format!("the certificate's sets list more than {limit} customers in all")));
        }
        sets.push(set);
    }
    Ok(sets)
}

fn read_set(entry: JsonValue) -> Result<WeightedSet, Error> {
    const SUBJECT: &str = "a set of the certificate";
    let mut set = entry.object(SUBJECT)?;
    let members = set
        .require("customers", SUBJECT)?
        .list("a set's list of customers", limits::ALL_PAIRS_CUSTOMERS)?;
    let weight = set.require("weight", SUBJECT)?.read(|token| {
        let weight = token.value.and_then(Weight::from_f64);
        weight.ok_or_else(|| token.error("a weight", "a number up to 10¹²"))
    })?;
    let read_vehicles =
        |value: JsonValue| value.read(|token| token.whole_number("a set's number of vehicles"));
    Ok(WeightedSet {
        customers: members
            .into_iter()
            .map(|member| member.read(read_customer))
            .collect::<Result<_, _>>()?,
        vehicles: set
            .take("vehicles")
            .map(read_vehicles)
            .transpose()?
            .map(|count: usize| count as u64),
        weight,
    })
}
