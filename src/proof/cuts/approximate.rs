//! The rounds of cuts on a larger instance: solve approximately, make a certificate, add cuts.

use super::coordinate_ascent::CoordinateAscent;
use super::separation::{Effort, violated_sets};
use super::{cut_found, repaired};
use crate::model::DEPOT;
use crate::proof::graph::{Billionths, CustomerSet, Edge, Graph, billionths};
use crate::proof::moats::{self, Moat};
use crate::proof::pause::{Pacer, pause};
use crate::proof::{ProofEvent, Random, Record, knob, shuffle};
use std::cell::RefCell;
use std::collections::BTreeMap;

/// Adds cuts until the bound stops rising. `edges` are all the edges of the graph, and `start` are
/// feasible moats. Returns the sets that have a weight in the end.
pub async fn add_cuts(
    graph: &Graph,
    edges: &[Edge],
    start: Vec<Moat>,
    record: &RefCell<Record>,
    random: &mut Random,
) -> Vec<CustomerSet> {
    let t0 = web_time::Instant::now();
    let n = graph.site_count();
    let mut flows: BTreeMap<[usize; 2], f64> = BTreeMap::new();
    let mut leg_count = 0.0;
    let (mut inner, mut inner_count) = (0.0, 0.0);
    for route in &record.borrow().routes {
        let customers = || route.stops.iter().map(|stop| stop.customer);
        for (a, b) in [DEPOT].into_iter().chain(customers()).zip(customers().chain([DEPOT])) {
            *flows.entry([a.min(b), a.max(b)]).or_default() += 1.0;
            leg_count += 1.0;
            if a != 0 && b != 0 {
                inner += billionths(graph.instance.distance(a, b)) as f64;
                inner_count += 1.0;
            }
        }
    }
    let mean_leg = billionths(record.borrow().cost) as f64 / leg_count;
    let typical =
        if knob("INNER", 0.0) > 0.0 { (inner + mean_leg) / (inner_count + 1.0) } else { mean_leg };
    let mut stiffness = knob("STIFF", 1.0) / typical;
    let mut ascent = CoordinateAscent::new(stiffness);
    let reduced = moats::reduced_costs(graph, edges, &start).await;
    for moat in start {
        ascent.add_cut(graph, moat.set, moat.weight);
    }
    for set in graph.first_sets() {
        ascent.add_cut(graph, set, 0);
    }
    ascent.set_edges(choose_edges(n, edges, &reduced, &flows));
    let mut shown: Option<CustomerSet> = None;
    let mut cuts = 0;
    let mut history: Vec<Billionths> = Vec::new();
    let mut best = 0;
    let mut pacer = Pacer::default();
    let (sweeps, per, share) =
        (knob("SWEEPS", 60.0) as usize, knob("PER", 2.0) as usize, knob("SHARE", 1.0));
    let mut times = [0.0; 3];
    let mut max_stiffness = knob("MAXSTIFF", 30.0) / typical;
    for round in 0.. {
        let t = t0.elapsed().as_secs_f64();
        for sweep in 0..sweeps {
            pacer.count(ascent.adjust_weights(sweep % 4 == 0, random)).await;
            if sweep % per == per - 1 {
                ascent.update_flows(share);
            }
        }
        times[0] += t0.elapsed().as_secs_f64() - t;
        let t = t0.elapsed().as_secs_f64();
        let (legs, length) = ascent.legs();
        if round % knob("CERT", 3.0) as usize == 0 {
            let mut moats = ascent.moats();
            let raw = moats::bound_of(&moats);
            let reduced = moats::reduced_costs(graph, edges, &moats).await;
            moats::make_feasible(&mut moats, edges, &reduced).await;
            let bound = moats::bound_of(&moats);
            best = best.max(bound);
            history.push(best);
            record.borrow_mut().offer_certificate(moats::certificate_of(moats));
            let flows = ascent
                .edges_with_flows()
                .filter(|e| e.1 > 0.0)
                .map(|(edge, flow)| (edge.ends, flow))
                .collect();
            ascent.set_edges(choose_edges(n, edges, &reduced, &flows));
            if knob("LOG", 0.0) > 0.0 && history.len() % knob("LOG", 0.0) as usize == 0 {
                let c = billionths(record.borrow().cost) as f64;
                eprintln!(
                    "{t:.2} r{round} primal {:.2} raw {:.2} cert {:.2} {} {times:.1?} st {:.1}",
                    100.0 - 100.0 * length * 1e9 / c,
                    100.0 - 100.0 * raw as f64 / c,
                    100.0 - 100.0 * bound as f64 / c,
                    ascent.stats(),
                    stiffness * typical
                );
            }
            stiffness = (stiffness * knob("GROW", 1.05)).min(max_stiffness);
            max_stiffness *= 1.0;
            ascent.set_stiffness(stiffness);
        }
        times[1] += t0.elapsed().as_secs_f64() - t;
        let t = t0.elapsed().as_secs_f64();
        record.borrow_mut().log(match &shown {
            Some(set) => repaired(&legs, length, false, set),
            None => ProofEvent::Relaxed { legs: legs.clone(), length, exact: false },
        });
        pause().await;
        let window = knob("WINDOW", 15.0) as usize;
        if history.len() > window
            && ((best - history[history.len() - 1 - window]) as f64)
                < knob("STALL", 1e-4) * best as f64
            && stiffness >= max_stiffness
        {
            break;
        }
        ascent.drop_idle_cuts(knob("IDLE", 2.0) as u32);
        let effort = Effort {
            growths: knob("GROWTHS", 20.0) as usize,
            moves: knob("MOVES", 20.0) as usize,
            least_violation: 0.02,
        };
        let mut known = ascent.weighted_sets();
        shuffle(&mut known, random);
        known.truncate((knob("KNOWN", 2.0) * n as f64) as usize);
        let mut found = violated_sets(graph, &legs, &known, effort, random).await;
        found.truncate((knob("CUTS", 1.0) * n as f64) as usize);
        found.retain(|(set, _)| ascent.add_cut(graph, set.clone(), 0));
        cuts += found.len();
        if let Some((set, _)) = found.first() {
            record.borrow_mut().log(cut_found(graph, &legs, set, found.len() - 1));
            shown = Some(set.clone());
        }
        times[2] += t0.elapsed().as_secs_f64() - t;
    }
    if knob("LOG", 0.0) > 0.0 {
        eprintln!("cuts ended {:?}", t0.elapsed());
    }
    record.borrow_mut().log(ProofEvent::CutsExhausted { cuts });
    ascent.weighted_sets().into_iter().cloned().collect()
}

fn choose_edges(
    n: usize,
    edges: &[Edge],
    reduced: &[Billionths],
    flows: &BTreeMap<[usize; 2], f64>,
) -> Vec<(Edge, f64)> {
    let per_site = knob("EDGES", 8.0) as usize;
    let mut at: Vec<Vec<(Billionths, usize)>> = vec![Vec::new(); n];
    for (index, edge) in edges.iter().enumerate() {
        for site in edge.ends {
            at[site].push((reduced[index], index));
        }
    }
    let mut chosen = vec![false; edges.len()];
    for list in &mut at[1..] {
        if list.len() > per_site {
            list.select_nth_unstable(per_site);
            list.truncate(per_site);
        }
        for &(_, index) in list.iter() {
            chosen[index] = true;
        }
    }
    let mut out = Vec::new();
    for (index, edge) in edges.iter().enumerate() {
        let flow = flows.get(&edge.ends).copied();
        if chosen[index] || flow.is_some() || edge.ends[0] == DEPOT {
            out.push((*edge, flow.unwrap_or(0.0)));
        }
    }
    out
}
