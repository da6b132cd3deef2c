//! Holds what a proof states against what its certificate proves.

use super::check_certificate::check_certificate;
use super::{BoundSource, Cost, DEPOT, Instance, StatedProof, Verdict};
use serde::Serialize;

/// What a valid certificate proves by itself.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Certified {
    /// No solution costs less. It is rounded up if every distance is a whole number.
    pub bound: Cost,
    /// Whether the routes are feasible and cost exactly that.
    pub optimal: bool,
}

/// Adds the verdict on the proof to that on its routes.
pub fn check_proof(instance: &Instance, proof: &StatedProof, verdict: &mut Verdict) {
    let routes_are_feasible = verdict.feasible;
    match certified_bound(instance, proof, routes_are_feasible.then_some(verdict.cost)) {
        Ok(bound) => {
            let optimal = routes_are_feasible && bound == verdict.cost;
            verdict.certified = Some(Certified { bound, optimal });
            if let Some(stated) = proof.bound.filter(|&stated| exceeds(stated, bound)) {
                verdict.warnings.push(format!(
                    "the proof states a lower bound of {stated}, but only {bound} is certified; \
                     the rest cannot be verified from this file"
                ));
            }
        }
        Err(fault) => {
            verdict.feasible = false;
            verdict.violations.push(fault);
        }
    }
}

/// `cost` is that of the routes, if they are feasible.
fn certified_bound(
    instance: &Instance,
    proof: &StatedProof,
    cost: Option<Cost>,
) -> Result<Cost, String> {
    let sum = check_certificate(instance, &proof.certificate)?;
    if exceeds(proof.certificate.bound, sum) {
        let stated = proof.certificate.bound;
        return Err(format!(
            "the certificate states a bound of {stated}, but its sets prove only {sum}"
        ));
    }
    let rounds_up = !sum.is_whole() && has_whole_distances(instance);
    let certified = if rounds_up { Cost::nearest(sum.to_f64().floor() + 1.0) } else { sum };

    let stated = proof.bound.unwrap_or(certified);
    let claims_certificate =
        matches!(proof.bound_by, Some(BoundSource::Certificate | BoundSource::Rounding));
    if claims_certificate && exceeds(stated, certified) {
        return Err(format!(
            "the proof states a lower bound of {stated}, but its certificate proves only {certified}"
        ));
    }
    match cost {
        Some(cost) if exceeds(stated, cost) => Err(format!(
            "the proof states a lower bound of {stated}, but its own routes cost only {cost}"
        )),
        Some(cost) if proof.optimal && exceeds(cost, stated) => Err(format!(
            "the proof calls its routes optimal, but they cost {cost} and its lower bound is {stated}"
        )),
        _ => Ok(certified),
    }
}

/// A file holds floating-point numbers, which cannot give a cost of many billions to the millionth.
fn exceeds(a: Cost, b: Cost) -> bool {
    const EXACT_BITS: u32 = 50;
    a.millionths() - b.millionths() > a.millionths().abs() >> EXACT_BITS
}

fn has_whole_distances(instance: &Instance) -> bool {
    let sites = || DEPOT..instance.sites.len();
    let mut distances =
        sites().flat_map(|from| sites().filter_map(move |to| instance.distance_between(from, to)));
    distances.all(Cost::is_whole)
}

#[cfg(test)]
mod tests {
    use crate::model::{Certificate, Instance, Weight, WeightedSet, check_certificate};
    use crate::test_support::{instances, seeded};
    use crate::{Options, Verdict, check, read_instance, read_solution};
    use proptest::collection::{btree_set, vec};
    use proptest::prelude::*;
    use serde_json::{Value, json};

    /// Two customers on a line, 10 and 14 from the depot. The nearer wants 2, the other 3, and a
    /// vehicle holds 3. So two vehicles cross the first 10, and one the last 4.
    const ON_A_LINE: &str = "2 3\n2 3\n0 0\n10 0\n14 0\n";

    fn proof() -> Value {
        json!({
            "routes": [[{ "customer": 1, "quantity": 2 }], [{ "customer": 2, "quantity": 3 }]],
            "bound": 48, "optimal": true, "boundBy": "certificate",
            "certificate": { "bound": 48, "sets": [
                { "customers": [2], "weight": 4 },
                { "customers": [1, 2], "weight": 10, "vehicles": 2 },
            ] },
        })
    }

    fn verdict_on(instance: &str, changes: &[(&str, Value)]) -> Verdict {
        let instance = read_instance(instance.as_bytes(), &Options::default()).unwrap();
        let mut proof = proof();
        for (pointer, value) in changes {
            *proof.pointer_mut(pointer).unwrap() = value.clone();
        }
        check(&instance, &read_solution(proof.to_string().as_bytes(), &instance).unwrap(), false)
    }

    #[test]
    fn a_sound_certificate_proves_the_routes_optimal() {
        let verdict = serde_json::to_value(verdict_on(ON_A_LINE, &[])).unwrap();
        let certified = json!({ "bound": 48, "optimal": true });
        assert_eq!(
            verdict,
            json!({ "feasible": true, "cost": 48, "violations": [], "certified": certified })
        );
    }

    #[test]
    fn each_kind_of_tampering_is_named() {
        for (pointer, value, fault) in [
            ("/certificate/sets/0/weight", json!(4.000000001), "add up to 14.000000001, but"),
            ("/certificate/sets/0/weight", json!(4e12), "but the distance is only 14"),
            ("/certificate/sets/0/weight", json!(3.999999), "its sets prove only 47.999998"),
            (
                "/certificate/sets/0/weight",
                json!(-1e-12),
                "set 1 of the certificate has a negative",
            ),
            ("/certificate/sets/0/customers", json!([1]), "between the depot and customer 1"),
            ("/certificate/sets/0/customers", json!([2, 2]), "lists customer 2 twice"),
            ("/certificate/sets/0/customers", json!([0, 2]), "holds the depot"),
            ("/certificate/sets/0/customers", json!([3]), "customer 3, who does not exist"),
            ("/certificate/sets/1/vehicles", json!(3), "vehicles as 3, but it needs 2"),
            ("/certificate/sets", json!([]), "its sets prove only 0"),
            ("/certificate", json!({ "sets": [] }), "its certificate proves only 0"),
            ("/bound", json!(48.000001), "its certificate proves only 48"),
            ("/bound", json!(47), "calls its routes optimal"),
        ] {
            let verdict = verdict_on(ON_A_LINE, &[(pointer, value)]);
            assert!(!verdict.feasible && verdict.certified.is_none(), "{fault}");
            assert!(verdict.violations[0].contains(fault), "{:?}", verdict.violations);
        }
        let above_cost =
            verdict_on(ON_A_LINE, &[("/bound", json!(49)), ("/boundBy", json!("branching"))]);
        assert!(above_cost.violations[0].contains("its own routes cost only 48"));
    }

    #[test]
    fn a_bound_from_branching_is_accepted_with_a_warning_but_is_not_certified() {
        let weaker = json!({ "sets": [{ "customers": [1, 2], "weight": 9.9 }] });
        let verdict =
            verdict_on(ON_A_LINE, &[("/certificate", weaker), ("/boundBy", json!("branching"))]);
        let certified = verdict.certified.unwrap();
        // The sets give 39.6, and the distances are whole numbers.
        assert_eq!(
            (verdict.feasible, certified.bound.to_f64(), certified.optimal),
            (true, 40.0, false)
        );
        assert!(verdict.warnings[0].contains("lower bound of 48, but only 40 is certified"));
    }

    #[test]
    fn both_directions_of_a_leg_count_unless_one_has_no_road() {
        let with_way_back = |distance: Value| {
            let matrix = json!([[0, 10, 14], [10, 0, 4], [14, distance, 0]]);
            let customers = json!([{ "demand": 2 }, { "demand": 3 }]);
            let instance =
                json!({ "capacity": 3, "depot": {}, "customers": customers, "matrix": matrix });
            verdict_on(&instance.to_string(), &[]).violations
        };
        assert!(with_way_back(json!(3))[0].contains("between customer 2 and customer 1"));
        assert_eq!(with_way_back(Value::Null), Vec::<String>::new());
    }

    fn fits_every_leg(instance: &Instance, sets: &[WeightedSet]) -> bool {
        let sites = || 0..=instance.customer_count();
        sites().flat_map(|a| sites().map(move |b| (a, b))).all(|(a, b)| {
            let across =
                sets.iter().filter(|set| set.customers.contains(&a) != set.customers.contains(&b));
            across.map(|set| set.weight.to_f64()).sum::<f64>()
                <= instance.distance_between(a, b).unwrap().to_f64()
        })
    }

    proptest! {
        #![proptest_config(seeded(300))]

        /// The weights are doubled until they no longer fit, so each case is judged both ways.
        #[test]
        fn the_check_agrees_with_adding_up_each_leg(
            instance in instances(7..=7),
            sets in vec((btree_set(1..=7usize, 1..=7), 1..100u8), 1..10),
        ) {
            for power in -12..12 {
                let weighted = |(customers, weight): &(std::collections::BTreeSet<usize>, u8)| WeightedSet {
                    customers: customers.iter().copied().collect(),
                    vehicles: None,
                    weight: Weight::from_f64(f64::from(*weight) * 2f64.powi(power)).unwrap(),
                };
                let certificate = Certificate { sets: sets.iter().map(weighted).collect(), ..Certificate::default() };
                let fits = fits_every_leg(&instance, &certificate.sets);
                prop_assert_eq!(check_certificate(&instance, &certificate).is_ok(), fits);
            }
        }
    }
}
