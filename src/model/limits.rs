//! The limits on input. Readers check them before they allocate, so that a small file cannot ask
//! for much memory.

use crate::Error;
use std::fmt::Display;

/// The most customers in an instance.
pub const CUSTOMERS: usize = 50_000;
/// The most customers wherever the distances between all pairs are needed: in a matrix, in a proof,
/// and in a search that keeps a table of them. Such a table then takes 200 MB.
pub const ALL_PAIRS_CUSTOMERS: usize = 5_000;
/// The most customers with pass-through, whose shortest paths between all pairs take cubic time.
pub const PASS_THROUGH_CUSTOMERS: usize = 1_000;
/// The most routes that the demands of an instance may need.
pub const ROUTES: u64 = 100_000;
/// The most stops in a solution file. Good solutions have far fewer, unless they use pass-through.
pub const STOPS: usize = 2_000_000;
/// The most sets in a certificate, and the most customers that they list in all.
pub const CERTIFICATE_SETS: usize = 100_000;
pub const CERTIFICATE_MEMBERS: usize = 10_000_000;
/// The size of the largest file.
pub const INPUT_BYTES: usize = 200_000_000;
/// The most cells that the sheets of an xls or ods workbook may span, empty ones included. The
/// library that reads them keeps all of those in memory.
pub const WORKBOOK_CELLS: u64 = 5_000_000;
/// The largest capacity, and the largest demand of one customer.
pub const QUANTITY: f64 = 1e12;
/// The smallest capacity, which is the smallest amount that a `Quantity` can hold.
pub const SMALLEST_CAPACITY: f64 = 1e-6;
/// The largest sum of all demands, which must fit in a `Quantity`.
pub const TOTAL_DEMAND: f64 = 4e12;
/// The largest cost of the worst conceivable solution, which must fit in a `Cost`.
pub const TOTAL_DISTANCE: f64 = 2e12;
/// The largest absolute value of a coordinate on a plane.
pub const COORDINATE: f64 = 1e15;
/// The largest absolute value of a longitude. Some data counts eastward all the way round.
pub const LONGITUDE: f64 = 360.0;
/// The largest absolute value of a latitude.
pub const LATITUDE: f64 = 90.0;

pub fn check_customers(count: usize) -> Result<(), Error> {
    if count > CUSTOMERS {
        return Err(Error::invalid(format!(
            "{count} customers are too many: the limit is {CUSTOMERS}"
        )));
    }
    Ok(())
}

/// Refuses more customers than `user`, which needs the distances between all pairs, can handle.
/// `way_out` says what to do instead.
pub fn check_all_pairs(count: usize, user: impl Display, way_out: &str) -> Result<(), Error> {
    if count > ALL_PAIRS_CUSTOMERS {
        return Err(Error::invalid(format!(
            "{count} customers are too many for {user}: the limit is {ALL_PAIRS_CUSTOMERS}. {way_out}"
        )));
    }
    Ok(())
}

/// Call this before making room for a matrix.
pub fn check_matrix_sites(site_count: usize) -> Result<(), Error> {
    check_all_pairs(
        site_count.saturating_sub(1),
        "a distance matrix",
        "Give coordinates in place of the matrix, and use the algorithm ruin-recreate",
    )
}

/// The error for a workbook or a GeoJSON file that holds more than [`INPUT_BYTES`] once unpacked.
pub fn unpacks_to_too_much() -> Error {
    let megabytes = INPUT_BYTES / 1_000_000;
    Error::invalid(format!("the file is too large once unpacked: the limit is {megabytes} MB"))
}

pub fn check_input_size(bytes: usize) -> Result<(), Error> {
    if bytes > INPUT_BYTES {
        let megabytes = INPUT_BYTES / 1_000_000;
        return Err(Error::invalid(format!("the input is too large: the limit is {megabytes} MB")));
    }
    Ok(())
}
