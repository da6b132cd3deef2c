//! Which of the fleet's rules a run keeps to, given its options, its file and its algorithm.

use super::Options;
use crate::Error;
use crate::algorithms::describe;
use crate::algorithms::step::Algorithm;
use crate::model::{Instance, Rules, Vehicles};
use crate::run::revision::{self, WITH_RULES};

impl Options {
    /// The rules that these options give. `no_splits` is not among them.
    pub(crate) fn rules(&self) -> Rules {
        let Self { vehicles, max_visits, min_delivery, whole_units, .. } = *self;
        let Self { max_route_length, service_time, open_routes, .. } = *self;
        Rules {
            vehicles,
            max_visits,
            min_delivery,
            whole_units,
            max_route_length,
            service_time,
            open_routes,
        }
    }

    /// Sets all seven options for the fleet's rules.
    pub(crate) fn with_rules(self, rules: Rules) -> Self {
        Self {
            vehicles: rules.vehicles,
            max_visits: rules.max_visits,
            min_delivery: rules.min_delivery,
            whole_units: rules.whole_units,
            max_route_length: rules.max_route_length,
            service_time: rules.service_time,
            open_routes: rules.open_routes,
            ..self
        }
    }

    /// Gives an instance the rules of these options, on top of those from its file. Use it before
    /// [`check`](crate::check()) or [`write_instance`](crate::write_instance). A run does this itself.
    ///
    /// ```
    /// use splitabu::{Options, Solution, Vehicles};
    ///
    /// # let instance = splitabu::generate(&splitabu::Recipe::default())?;
    /// let options = Options::default().with_vehicles(Vehicles::Min).with_max_iterations(500);
    /// let report = splitabu::solve(&instance, &options)?;
    /// let with_rules = options.apply_rules(instance)?;
    /// assert!(splitabu::check(&with_rules, &Solution::from_routes(&report.routes), false).feasible);
    /// # Ok::<(), splitabu::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the value of a rule is out of range.
    pub fn apply_rules(&self, mut instance: Instance) -> Result<Instance, Error> {
        let of_file = instance.rules.without(self.rules());
        let followed = if self.ignore_file_rules { Rules::default() } else { of_file };
        note_ignored(&mut instance, of_file.without(followed), "");
        instance.rules = self.with_one_visit(self.rules().or(followed));
        instance.validate()?;
        Ok(instance)
    }

    /// The algorithm that is named. If none is, a rule among the options calls for the one that
    /// keeps to every rule.
    pub fn algorithm_to_run(&self) -> Algorithm {
        let has_rules = self.no_splits || !self.rules().is_empty();
        let unnamed = if has_rules { Algorithm::RuinRecreate } else { Algorithm::default() };
        self.algorithm.unwrap_or(unnamed)
    }

    /// Leaves the instance with just the rules that the run keeps to, and with a note on what became
    /// of those from its file.
    pub(crate) fn apply_rules_for_run(&self, mut instance: Instance) -> Result<Instance, Error> {
        let given = self.rules();
        let algorithm = self.algorithm_to_run();
        let keeps_all = describe(algorithm).keeps_all_rules;
        let within_reach =
            |rules: Rules| if keeps_all { rules } else { rules.that_only_change_data() };
        if let Some(rule) = given.without(within_reach(given)).in_words().first() {
            return Err(Error::Invalid(format!(
                "the algorithm {algorithm} cannot keep to {} (--{}); use the algorithm ruin-recreate",
                rule.phrase, rule.option
            )));
        }
        let earlier_revision =
            revision::asked_for(self.revision, &self.cutoffs).filter(|&number| number < WITH_RULES);
        if let Some(number) = earlier_revision.filter(|_| !given.is_empty()) {
            return Err(Error::Invalid(format!(
                "revision {number} of the search cannot keep to {}; rules need revision {WITH_RULES}",
                given.listed(false)
            )));
        }

        let of_file = instance.rules.without(given);
        let ignores_file = self.ignore_file_rules || earlier_revision.is_some();
        let followed = if ignores_file { Rules::default() } else { within_reach(of_file) };
        let advice = if self.ignore_file_rules || keeps_all {
            ""
        } else {
            ". To keep to every rule, use the algorithm ruin-recreate"
        };
        note_ignored(&mut instance, of_file.without(followed), advice);
        if !followed.is_empty() {
            let (these, rules) = describe_file_rules(&instance, followed);
            instance.notes.push(format!(
                "this run keeps to {these} of the file: {rules}. You can turn the file's rules off \
                 (--ignore-file-rules)"
            ));
        }

        instance.rules = given.or(followed);
        // By itself `no_splits` is older than the rules, and its runs keep their revision.
        if !instance.rules.is_empty() {
            instance.rules = self.with_one_visit(instance.rules);
        }
        Ok(instance)
    }

    fn with_one_visit(&self, rules: Rules) -> Rules {
        // A limit of 0 is kept, to be refused.
        let max_visits = Some(rules.max_visits.unwrap_or(1).min(1));
        if self.no_splits { Rules { max_visits, ..rules } } else { rules }
    }
}

/// The rules as a run reports them, with the smallest fleet as a number.
pub fn rules_in_force(instance: &Instance) -> Rules {
    let vehicles = instance.max_routes().map(|count| Vehicles::AtMost(count.max(1) as u32));
    Rules { vehicles, ..instance.rules }
}

fn note_ignored(instance: &mut Instance, ignored: Rules, advice: &str) {
    if !ignored.is_empty() {
        let (these, rules) = describe_file_rules(instance, ignored);
        let are = if ignored.in_words().len() == 1 { "is" } else { "are" };
        instance.notes.push(format!("{these} of the file {are} ignored: {rules}{advice}"));
    }
}

/// "this rule" or "these rules", and their list.
fn describe_file_rules(instance: &Instance, rules: Rules) -> (&'static str, String) {
    let these = if rules.in_words().len() == 1 { "this rule" } else { "these rules" };
    (these, rules.listed(instance.has_tsplib_rules))
}
