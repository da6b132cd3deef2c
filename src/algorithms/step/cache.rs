//! Keeps speed-ups out of the state that checkpoints copy.

/// A value that can be rebuilt at will and never affects a result. A clone starts empty, and any
/// two are equal.
#[derive(Debug, Default)]
pub struct Cache<T>(pub T);

impl<T: Default> Clone for Cache<T> {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl<T> PartialEq for Cache<T> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}
