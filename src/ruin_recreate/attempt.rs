//! One attempt to ruin and recreate: what it works on, and the notes that it leaves.

use super::{fleet::Fleet, parameters::Parameters};
use crate::model::{Problem, Stop};
use crate::step::{Random, Transfer, Visit};

pub struct Attempt<'a> {
    pub problem: &'a Problem,
    pub parameters: &'a Parameters,
    pub random: &'a mut Random,
    pub fleet: &'a mut Fleet,
    pub notes: &'a mut Notes,
}

/// Kept between attempts, so that none allocates.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Notes {
    pub removed: Vec<Visit>,
    pub placed: Vec<Visit>,
    pub shifted: Vec<Transfer>,
    /// What each customer lacks.
    pub missing: Vec<Stop>,
}

impl Notes {
    pub fn clear(&mut self) {
        self.removed.clear();
        self.placed.clear();
        self.shifted.clear();
        self.missing.clear();
    }
}
