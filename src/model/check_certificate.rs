//! Verifies a certificate in exact integers. It works from the instance alone, and shares no code
//! with the prover, so a fault in the prover cannot hide from it.

use super::{Certificate, Cost, DEPOT, Instance, Node, Quantity, Weight, WeightedSet};

const BILLIONTHS_PER_MILLIONTH: i128 = 1_000;

/// The lower bound that the certificate's sets prove, or the first fault in them.
pub fn check_certificate(instance: &Instance, certificate: &Certificate) -> Result<Cost, String> {
    let mut billionths: i128 = 0;
    for (number, set) in (1..).zip(&certificate.sets) {
        let vehicles = vehicles_for(instance, set)
            .map_err(|fault| format!("set {number} of the certificate {fault}"))?;
        billionths = billionths.saturating_add(2 * i128::from(vehicles) * set.weight.billionths);
    }
    check_every_leg(instance, &certificate.sets)?;
    // Every cost is a whole number of millionths, so the bound may be rounded up to one.
    let millionths = billionths.unsigned_abs().div_ceil(BILLIONTHS_PER_MILLIONTH.unsigned_abs());
    let millionths =
        i64::try_from(millionths).ok().filter(|&sum| sum < Cost::INFINITE.millionths());
    millionths.map(Cost::from_millionths).ok_or("the certificate is too large to add up".into())
}

/// The vehicles that a well-formed set needs.
fn vehicles_for(instance: &Instance, set: &WeightedSet) -> Result<u64, String> {
    if set.weight.billionths < 0 {
        return Err("has a negative weight".into());
    }
    let mut customers = set.customers.clone();
    customers.sort_unstable();
    if let Some(pair) = customers.windows(2).find(|pair| pair[0] == pair[1]) {
        return Err(format!("lists customer {} twice", pair[0]));
    }
    let mut demand = Quantity::ZERO;
    for customer in customers {
        match instance.demand(customer) {
            _ if customer == DEPOT => return Err("holds the depot (site 0)".into()),
            Some(more) => demand += more,
            None => return Err(format!("holds customer {customer}, who does not exist")),
        }
    }
    let needed = demand.routes_needed(instance.capacity);
    match set.vehicles {
        Some(stated) if stated != needed => {
            Err(format!("gives its number of vehicles as {stated}, but it needs {needed}"))
        }
        _ => Ok(needed),
    }
}

/// The weights of the sets that separate two sites must not exceed the distance between them.
fn check_every_leg(instance: &Instance, sets: &[WeightedSet]) -> Result<(), String> {
    let site_count = instance.sites.len();
    let mut sets_around: Vec<Vec<usize>> = vec![Vec::new(); site_count];
    let mut weight_around = vec![0; site_count];
    // The largest sets come first, so that the sort below brings sites with similar sets together.
    let mut sets: Vec<&WeightedSet> = sets.iter().collect();
    sets.sort_by_key(|set| std::cmp::Reverse(set.customers.len()));
    for (index, set) in sets.iter().enumerate() {
        for &customer in &set.customers {
            sets_around[customer].push(index);
            weight_around[customer] += set.weight.billionths;
        }
    }
    let mut starts: Vec<Node> = (DEPOT..site_count).collect();
    starts.sort_by_key(|&site| &sets_around[site]);

    // For each site, the weight of the sets around both it and the start of the leg. From one start
    // to the next, this changes only by the sets that are around just one of the two.
    let mut weight_around_both = vec![0; site_count];
    let mut previous_sets: &[usize] = &[];
    for from in starts {
        let own_sets = &sets_around[from][..];
        for (these, others, sign) in [(previous_sets, own_sets, -1), (own_sets, previous_sets, 1)] {
            for &index in these.iter().filter(|index| others.binary_search(index).is_err()) {
                for &customer in &sets[index].customers {
                    weight_around_both[customer] += sign * sets[index].weight.billionths;
                }
            }
        }
        previous_sets = own_sets;
        for to in DEPOT..site_count {
            let billionths = weight_around[from] + weight_around[to] - 2 * weight_around_both[to];
            check_leg(instance, [from, to], Weight { billionths })?;
        }
    }
    Ok(())
}

/// A leg without a road is never driven, so any weight may lie across it.
fn check_leg(instance: &Instance, [from, to]: [Node; 2], across: Weight) -> Result<(), String> {
    // An open route counts as one whose way back to the depot is free.
    let is_free = instance.rules.open_routes && to == DEPOT;
    match if is_free { Some(Cost::ZERO) } else { instance.distance_between(from, to) } {
        Some(distance)
            if across.billionths > i128::from(distance.millionths()) * BILLIONTHS_PER_MILLIONTH =>
        {
            Err(format!(
                "the certificate's weights between {} and {} add up to {}, but the distance is only {distance}",
                instance.describe_site(from),
                instance.describe_site(to),
                across.to_f64()
            ))
        }
        _ => Ok(()),
    }
}
