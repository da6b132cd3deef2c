//! Warns of options that were given but make no difference to the run.

use super::Options;
use crate::algorithms::{SpecialOption, describe};
use crate::model::Instance;
use crate::run::revision::WITH_RULES;

impl Options {
    /// One warning for each option that the chosen algorithm, or the solver as a whole, ignores.
    pub(crate) fn warnings(&self, instance: &Instance) -> Vec<String> {
        let algorithm = self.algorithm_to_run();
        let description = describe(algorithm);
        let special_options = [
            (SpecialOption::Tenure, "tenure", self.tenure.is_some()),
            (SpecialOption::MaxStall, "max-stall", self.max_stall.is_some()),
            (SpecialOption::Neighbours, "neighbours", self.neighbours.is_some()),
            (SpecialOption::Temperature, "temperature", self.temperature.is_some()),
            (SpecialOption::StrictPaper, "strict-paper", self.strict_paper),
            (SpecialOption::StartPhase, "start-phase", self.start_phase == Some(3)),
        ];
        let mut warnings = Vec::new();
        for (option, name, is_given) in special_options {
            if is_given && !description.options.contains(&option) {
                warnings.push(format!("the algorithm {algorithm} ignores the option {name}"));
            }
        }
        let rules = instance.rules;
        if rules.service_time.is_some() && rules.max_route_length.is_none() {
            warnings.push(
                "the service time changes nothing, because there is no limit on a route's length"
                    .into(),
            );
        }
        if instance.usable_capacity() < instance.capacity {
            warnings.push(format!(
                "the capacity is {}, but with whole units a vehicle can carry only {}",
                instance.capacity,
                instance.usable_capacity()
            ));
        }
        if let Some(revision) = self.revision
            && revision > description.plain_revision
            && revision < WITH_RULES
        {
            warnings.push(format!(
                "the algorithm {algorithm} has no revision {revision}, so it runs revision {}",
                description.plain_revision
            ));
        }

        // Only a Rust program can get here, by solving an instance that these options did not read.
        let reading_options = [
            ("distance", self.distance.is_some_and(|rounding| rounding != instance.rounding)),
            ("capacity", self.capacity.is_some_and(|capacity| capacity != instance.capacity)),
        ];
        for (name, differs_from_instance) in reading_options {
            if differs_from_instance {
                warnings.push(format!(
                    "the option {name} is ignored, because it applies only when a file is read"
                ));
            }
        }
        warnings
    }
}
