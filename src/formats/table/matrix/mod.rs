//! A distance matrix in a file of its own, which goes with a table of sites. It has a row and a
//! column for each row of that table. It may have labels, and it may be only a triangle.

mod layout;
mod read;
mod recognise;

pub use read::read;
pub use recognise::{has_matrix_diagonal, is_labelled_matrix};
