//! Explanations agree with the moves that the search made.

use super::tabu_options;
use crate::test_support::{instances, seeded};
use crate::{Event, Judgement, Obstacle, Quantity, Question, Solver};
use proptest::prelude::*;
use std::collections::BTreeSet;

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_best_admissible_candidate_is_the_move_made(instance in instances(2..=16), options in tabu_options()) {
        let mut solver = Solver::new(instance, &options).unwrap();
        let mut before = solver.snapshot();
        while solver.iterate(1).steps == 1 {
            let after = solver.snapshot();
            let explanation = solver.explain(Question { customer: None, limit: usize::MAX });
            prop_assert_eq!(explanation.is_some(), after.iteration > before.iteration);
            if let Some(explanation) = explanation {
                let list = &explanation.candidates;
                prop_assert_eq!((&explanation.routes, explanation.total), (&before.routes, list.len()));
                prop_assert!(list.is_sorted_by_key(|candidate| candidate.change));
                for candidate in list {
                    let gives_best = Some(before.cost + candidate.change) < before.best.cost;
                    prop_assert_eq!(candidate.verdict == Judgement::Tabu, !candidate.blocked_by.is_empty() && !gives_best);
                    prop_assert!(candidate.blocked_by.iter().all(|entry| before.tabu_list.contains(entry)));
                }
                let admissible = list.iter().find(|candidate| candidate.verdict != Judgement::Tabu);
                match (&after.last_event, admissible) {
                    (Some(Event::TabuMove(made)), Some(best)) => {
                        prop_assert_eq!((made.customer, made.to, &made.from, made.change), (best.customer, best.to, &best.from, best.change));
                        prop_assert!(best.chosen && list.iter().filter(|candidate| candidate.chosen).count() == 1);
                        prop_assert_eq!(&best.legs, &after.legs);
                        prop_assert_eq!(explanation.cheaper_tabu, list.iter().filter(|c| c.change < best.change).count());
                        let shortlist = solver.explain(Question { customer: None, limit: 0 }).unwrap().candidates;
                        prop_assert_eq!(shortlist, vec![best.clone()]);
                    }
                    (event, best) => prop_assert!(matches!(event, Some(Event::NoMove { .. })) && best.is_none(), "{:?}", event),
                }
            }
            before = after;
        }
    }

    #[test]
    fn one_customers_list_accounts_for_every_route(instance in instances(4..=16), options in tabu_options(), customer in 1..=4usize) {
        let mut solver = Solver::new(instance.clone(), &options).unwrap();
        while !solver.iterate(9).done {
            let Some(answer) = solver.explain(Question { customer: Some(customer), limit: usize::MAX }) else { continue };
            prop_assert!(answer.candidates.iter().all(|candidate| candidate.customer == customer));
            let open: BTreeSet<_> = answer.candidates.iter().map(|candidate| candidate.to).collect();
            prop_assert_eq!(open.len() + answer.closed.len(), answer.routes.len() + 1);
            for route in answer.routes.iter().filter(|route| route.load == instance.capacity) {
                let closed = answer.closed.iter().find(|closed| closed.route == route.id).unwrap();
                prop_assert!(closed.room == Quantity::ZERO && closed.reason != Obstacle::Tabu);
            }
        }
    }
}
