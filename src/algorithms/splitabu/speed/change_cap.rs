//! Not in the paper. It speeds up the search for the best move in Section 2.2.
//!
//! The next move is unlikely to raise the cost by much more than recent moves did. So a customer's
//! moves are at first evaluated only up to a cap on the change in cost, and the cap stands in as
//! the lower bound for the rest. If no move is found below the cap, it is lifted.

use crate::model::Cost;

/// Moves are counted in windows of this many. The cap follows the latest two windows.
const WINDOW_LENGTH: u32 = 64;

/// Tracks the largest change in cost among the recent moves.
#[derive(Debug, Default)]
pub struct ChangeCap {
    largest_in_previous_window: Cost,
    largest_in_current_window: Cost,
    moves_in_current_window: u32,
}

impl ChangeCap {
    /// Records the change in cost of the move that an iteration chose.
    pub fn record(&mut self, change: Cost) {
        self.moves_in_current_window += 1;
        if self.moves_in_current_window == WINDOW_LENGTH {
            self.largest_in_previous_window = self.largest_in_current_window;
            self.largest_in_current_window = Cost::ZERO;
            self.moves_in_current_window = 0;
        }
        self.largest_in_current_window = self.largest_in_current_window.max(change);
    }

    /// A cap that is above `change`: twice the largest recent change if that is enough, and
    /// otherwise infinite.
    pub fn cap_above(&self, change: Cost) -> Cost {
        let largest = self.largest_in_previous_window.max(self.largest_in_current_window);
        let cap = largest + largest;
        if cap > change { cap } else { Cost::INFINITE }
    }
}
