//! The largest input that is accepted. Readers check these before they allocate.

use crate::Error;

pub const CUSTOMERS: usize = 5_000;
pub const ROUTES: u64 = 100_000;
/// In a solution file. Pass-through aside, the best solutions have far fewer.
pub const STOPS: usize = 2_000_000;
pub const INPUT_BYTES: usize = 200_000_000;
/// For the capacity and for each demand.
pub const QUANTITY: f64 = 1e12;
/// For the size of a coordinate.
pub const COORDINATE: f64 = 1e15;
/// For the cost of the worst conceivable solution, which must fit in a `Cost`.
pub const TOTAL_DISTANCE: f64 = 2e12;
/// Shortest paths between all pairs take cubic time.
pub const PASS_THROUGH_CUSTOMERS: usize = 1_000;

pub fn check_customers(count: usize) -> Result<(), Error> {
    if count > CUSTOMERS {
        return Err(Error::invalid(format!(
            "{count} customers are too many: the limit is {CUSTOMERS}"
        )));
    }
    Ok(())
}

pub fn check_input_size(bytes: usize) -> Result<(), Error> {
    if bytes > INPUT_BYTES {
        let limit = INPUT_BYTES / 1_000_000;
        return Err(Error::invalid(format!("the input is too large: the limit is {limit} MB")));
    }
    Ok(())
}
