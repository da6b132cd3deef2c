//! The one error type: what was wrong with the input, and where.

/// Input that cannot be used or solved. The message names the cause and is meant for the user.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A fault on one line of a file.
    #[error("line {line}: {cause}")]
    AtLine {
        /// Counted from 1.
        line: usize,
        /// What is wrong there.
        cause: String,
    },
    /// A fault of the input as a whole, of an option or of a request.
    #[error("{0}")]
    Invalid(String),
    /// The input is sound, but the search ended without a solution that keeps to the fleet's rules.
    #[error("{0}")]
    NoSolutionFound(String),
}

impl Error {
    pub(crate) fn at(line: usize, cause: impl Into<String>) -> Self {
        Self::AtLine { line, cause: cause.into() }
    }

    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Self::Invalid(cause.into())
    }
}
