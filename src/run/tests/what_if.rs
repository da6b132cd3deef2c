//! Forcing a move, lifting a tabu entry, and undoing either.

use super::{options, sample};
use crate::{
    Action, Algorithm, Event, Intervention, Judgement, Mark, Question, Solution, Solver, check,
};

const MID_SEARCH: u64 = 400;

fn solver() -> Solver {
    Solver::new(sample(14), &options(Algorithm::Splitabu, 3, 700)).unwrap()
}

fn at_mid_search() -> Solver {
    let mut solver = solver();
    solver.seek(u64::MAX);
    solver.seek(MID_SEARCH);
    solver
}

fn force_the_most_expensive(solver: &mut Solver) -> Intervention {
    let most_expensive = solver.explain(Question::default()).unwrap().candidates.pop().unwrap();
    let breaks_tabu = !most_expensive.blocked_by.is_empty();
    let action =
        Action::Force { customer: most_expensive.customer, to: most_expensive.to, breaks_tabu };
    let intervention = Intervention { step: solver.step(), action };
    solver.intervene(intervention).unwrap();
    intervention
}

#[test]
fn any_listed_candidate_can_be_forced_and_undone() {
    let mut solver = at_mid_search();
    let (original, chart) = (solver.snapshot(), solver.chart());
    let listed = solver.explain(Question { customer: None, limit: usize::MAX }).unwrap();
    assert!(listed.candidates.iter().any(|candidate| candidate.verdict == Judgement::Tabu));
    let cost_before = listed.routes.iter().map(|route| route.cost).sum::<crate::Cost>();
    for candidate in listed.candidates {
        let breaks_tabu = !candidate.blocked_by.is_empty();
        let action = Action::Force { customer: candidate.customer, to: candidate.to, breaks_tabu };
        solver.intervene(Intervention { step: MID_SEARCH, action }).unwrap();
        let view = solver.snapshot();
        assert!(
            matches!(&view.last_event, Some(Event::TabuMove(made)) if made.forced && made.from == candidate.from)
        );
        assert_eq!((view.step, view.cost), (MID_SEARCH, cost_before + candidate.change));
        assert!(view.marks.has(Mark::Intervention));
        assert!(check(solver.instance(), &Solution::from_routes(&view.routes), false).feasible);
        assert_eq!(solver.chart().original.as_ref(), Some(&chart.run));

        assert!(solver.undo_intervention());
        assert_eq!((&solver.snapshot(), &solver.chart()), (&original, &chart));
    }
    assert!(!solver.undo_intervention());
}

#[test]
fn interventions_replay_in_a_fresh_run_and_through_seeks() {
    let mut steered = at_mid_search();
    let first = force_the_most_expensive(&mut steered);
    steered.iterate(90);
    let with_only_the_first = steered.snapshot();
    let second = force_the_most_expensive(&mut steered);
    steered.seek(u64::MAX);
    assert_eq!(steered.chart().interventions, [first, second]);

    let mut replayed = solver();
    for intervention in [first, second] {
        replayed.seek(intervention.step - 1);
        replayed.intervene(intervention).unwrap();
    }
    replayed.seek(0);
    replayed.seek(u64::MAX);
    assert_eq!(
        (replayed.snapshot(), replayed.chart().run),
        (steered.snapshot(), steered.chart().run)
    );

    steered.undo_intervention();
    assert_eq!(steered.snapshot(), with_only_the_first);
}

#[test]
fn a_lifted_entry_frees_the_move_that_it_blocked() {
    let mut solver = at_mid_search();
    let blocked = loop {
        solver.iterate(1);
        let list = solver.explain(Question::default()).unwrap().candidates;
        if list[0].verdict == Judgement::Tabu
            && list[0].blocked_by.len() == 1
            && list[0].change < list[1].change
        {
            break list[0].clone();
        }
    };
    let (step, entry) = (solver.step(), blocked.blocked_by[0]);
    let action = Action::Lift { customer: entry.customer, route: entry.route };
    solver.intervene(Intervention { step, action }).unwrap();
    assert!(!solver.snapshot().tabu_list.contains(&entry));
    solver.iterate(1);
    let Some(Event::TabuMove(made)) = solver.snapshot().last_event else {
        panic!("no move was made")
    };
    assert_eq!((made.customer, made.to, made.aspiration), (blocked.customer, blocked.to, false));
}

#[test]
fn an_impossible_intervention_is_refused_and_changes_nothing() {
    let mut solver = at_mid_search();
    let before = (solver.snapshot(), solver.chart());
    let force = |customer, to| Action::Force { customer, to, breaks_tabu: false };
    let lift = Action::Lift { customer: 99, route: 0 };
    for (step, action) in [
        (0, lift),
        (2, force(1, 0)),
        (MID_SEARCH, lift),
        (MID_SEARCH, force(99, 0)),
        (MID_SEARCH, force(1, 99)),
        (1 << 40, lift),
    ] {
        let message = solver.intervene(Intervention { step, action }).unwrap_err().to_string();
        assert_eq!(message, format!("that cannot be done at step {step}"));
        assert_eq!((solver.snapshot(), solver.chart()), before);
    }
}
