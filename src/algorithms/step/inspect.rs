//! Lets tests print and compare heuristics without knowing their types.
//!
//! Every method of a trait object is kept in the wasm module, whether it is called or not. So
//! outside tests, [`Inspect`] has none.

use super::Heuristic;
use std::any::Any;
use std::fmt;

#[cfg(test)]
pub trait Inspect: Any + fmt::Debug {
    fn has_same_state(&self, other: &dyn Any) -> bool;
}

#[cfg(test)]
impl<T: Any + fmt::Debug + PartialEq> Inspect for T {
    fn has_same_state(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

#[cfg(test)]
impl PartialEq for dyn Heuristic {
    fn eq(&self, other: &Self) -> bool {
        self.has_same_state(other)
    }
}

#[cfg(not(test))]
pub trait Inspect: Any {}

#[cfg(not(test))]
impl<T: Any> Inspect for T {}

#[cfg(not(test))]
impl fmt::Debug for dyn Heuristic {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Heuristic").finish_non_exhaustive()
    }
}
