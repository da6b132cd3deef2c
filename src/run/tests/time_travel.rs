//! Going back and forth reaches the states that stepping does.

use super::{any_options, options, sample};
use crate::run::run_state::RunState;
use crate::test_support::{instances, seeded};
use crate::{Algorithm, Snapshot, Solver};
use proptest::prelude::*;

/// Steps without events copy routes into the search state less often. That changes the version
/// numbers of its routes and nothing else, so ruin and recreate's are compared by their snapshots.
fn is_same(a: &RunState, b: &RunState) -> bool {
    let same_search = if a.search.settings.algorithm == Algorithm::RuinRecreate {
        a.search.random == b.search.random && Snapshot::of(a) == Snapshot::of(b)
    } else {
        a.search == b.search && a.last == b.last
    };
    same_search && *a.heuristic == *b.heuristic
}

proptest! {
    #![proptest_config(seeded(48))]

    /// The whole states are compared: the solution, the incumbent, the tabu list and the generator.
    #[test]
    fn a_seek_reaches_the_state_that_stepping_does(
        instance in instances(1..=24),
        options in any_options(),
        budget in prop_oneof![Just(0), Just(20_000), Just(10_000_000)],
        targets in prop::collection::vec(any::<prop::sample::Index>(), 12),
    ) {
        let mut stepper = Solver::forward_only(instance.clone(), &options).unwrap();
        let mut states = vec![(stepper.branch.current.clone(), Vec::new())];
        while stepper.iterate(1).steps == 1 {
            states.push((stepper.branch.current.clone(), stepper.log().into_iter().cloned().collect()));
        }
        let mut seeker = Solver::with_checkpoint_budget(instance, &options, budget).unwrap();
        for target in targets {
            let step = target.index(states.len());
            seeker.seek(step as u64);
            prop_assert!(is_same(&seeker.branch.current, &states[step].0), "the states differ at step {}", step);
            prop_assert_eq!(&seeker.log().into_iter().cloned().collect::<Vec<_>>(), &states[step].1);
        }
        seeker.seek(u64::MAX);
        prop_assert_eq!(seeker.snapshot(), stepper.snapshot());
        prop_assert_eq!(seeker.chart(), stepper.chart());
    }

    #[test]
    fn looking_never_changes_the_run(instance in instances(2..=20), options in any_options()) {
        let (mut watched, mut left_alone) = (Solver::new(instance.clone(), &options).unwrap(), Solver::new(instance, &options).unwrap());
        while !watched.iterate(7).done {
            watched.explain(crate::Question::default());
            watched.replay(3, 9, |_| {});
            let _ = (watched.snapshot(), watched.find_back(&[], 20));
        }
        left_alone.iterate(u64::MAX);
        prop_assert!(is_same(&watched.branch.current, &left_alone.branch.current));
    }
}

#[test]
fn history_and_chart_stay_small_however_long_the_run() {
    let options =
        crate::Options { max_stall: Some(1 << 40), ..options(Algorithm::Splitabu, 1, 1 << 40) };
    let mut solver = Solver::with_checkpoint_budget(sample(10), &options, 100_000).unwrap();
    let sizes = [10_000, 70_000].map(|steps| {
        solver.iterate(steps);
        (solver.branch.checkpoints.len(), solver.chart().run.steps.len())
    });
    assert!(sizes.iter().all(|&(checkpoints, _)| (10..100).contains(&checkpoints)), "{sizes:?}");
    assert!(sizes[1].1 < 2 * sizes[0].1, "{sizes:?}");
}
