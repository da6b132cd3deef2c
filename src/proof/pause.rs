//! Lets a long computation be written as plain loops, and still be stopped at any moment.
//!
//! The prover's phases are `async` functions, but they wait for nothing. Each `pause().await`
//! returns to [`Prover::advance`](super::Prover::advance), whose caller reads the clock and decides
//! whether to go on.

use std::task::Poll;

pub async fn pause() {
    let mut has_paused = false;
    std::future::poll_fn(|_| {
        if std::mem::replace(&mut has_paused, true) { Poll::Ready(()) } else { Poll::Pending }
    })
    .await
}

/// Pauses a loop whose single turns are too short to pause after each.
#[derive(Default)]
pub struct Pacer {
    operations: usize,
}

impl Pacer {
    /// A few milliseconds of work.
    const OPERATIONS_PER_PAUSE: usize = 500_000;

    /// Notes that about this many elementary `operations` were done.
    pub async fn count(&mut self, operations: usize) {
        self.operations += operations;
        if self.operations >= Self::OPERATIONS_PER_PAUSE {
            self.operations = 0;
            pause().await;
        }
    }
}
