//! A guess at how dear the next moves can be. Dearer ones need no exact value until it proves low.

use crate::model::Cost;

/// A change is remembered for between one and two times this many moves.
const WINDOW: u32 = 64;

#[derive(Debug, Default)]
pub struct Horizon {
    /// The dearest change in the last window, and in this one so far.
    dearest: [Cost; 2],
    moves: u32,
}

impl Horizon {
    pub fn note(&mut self, change: Cost) {
        self.moves = (self.moves + 1) % WINDOW;
        if self.moves == 0 {
            self.dearest = [self.dearest[1], Cost::ZERO];
        }
        self.dearest[1] = self.dearest[1].max(change);
    }

    /// The guess if it is above `change`, and otherwise no limit.
    pub fn above(&self, change: Cost) -> Cost {
        let dearest = self.dearest[0].max(self.dearest[1]);
        if dearest + dearest > change { dearest + dearest } else { Cost::INFINITE }
    }
}
