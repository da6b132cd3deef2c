//! Keeps speed-ups out of the state that checkpoints copy.

use std::ops::{Deref, DerefMut};

/// Wraps data that only saves time: it can be rebuilt at any moment, and never affects a result.
/// A clone starts empty, and any two caches are equal.
#[derive(Debug, Default)]
pub struct Cache<T>(T);

impl<T> Deref for Cache<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> DerefMut for Cache<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}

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
