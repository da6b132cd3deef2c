//! Costs and quantities as whole millionths, so that sums never drift and every platform agrees.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use std::{fmt, iter, ops};

const MILLIONTHS_PER_UNIT: i64 = 1_000_000;
/// The largest value that `from_f64` accepts. Two such values can be added without overflow.
const LARGEST_UNITS: f64 = 4e12;

/// Defines a number type that counts millionths. Costs and quantities each get their own, so that
/// the compiler refuses to mix them.
macro_rules! fixed_point {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(i64);

        impl $name {
            /// The value 0.
            pub const ZERO: Self = Self(0);

            /// The nearest value that can be held, or `None` beyond ±4 × 10¹² and for NaN.
            pub fn from_f64(value: f64) -> Option<Self> {
                (value.abs() <= LARGEST_UNITS).then(|| Self::nearest(value))
            }

            /// The nearest value that can be held, for a `value` that is known to be in range.
            pub(crate) fn nearest(value: f64) -> Self {
                // The whole part is scaled as an integer, which keeps large whole numbers exact.
                let whole = value as i64;
                let fraction = (value - whole as f64) * MILLIONTHS_PER_UNIT as f64;
                // The cast truncates, so adding a half away from zero rounds to the nearest.
                let millionths = (fraction + 0.5f64.copysign(fraction)) as i64;
                Self(whole.saturating_mul(MILLIONTHS_PER_UNIT).saturating_add(millionths))
            }

            /// The value in the user's units.
            pub fn to_f64(self) -> f64 {
                if self.is_whole() {
                    // Dividing first keeps large whole numbers exact.
                    (self.0 / MILLIONTHS_PER_UNIT) as f64
                } else {
                    self.0 as f64 / MILLIONTHS_PER_UNIT as f64
                }
            }

            /// The value as a whole number of millionths.
            pub(crate) fn millionths(self) -> i64 {
                self.0
            }

            /// The value of this many millionths.
            pub(crate) fn from_millionths(millionths: i64) -> Self {
                Self(millionths)
            }

            /// Whether the value has no decimals.
            pub(crate) fn is_whole(self) -> bool {
                self.0 % MILLIONTHS_PER_UNIT == 0
            }
        }

        impl ops::Add for $name {
            type Output = Self;
            fn add(self, other: Self) -> Self {
                Self(self.0 + other.0)
            }
        }

        impl ops::Sub for $name {
            type Output = Self;
            fn sub(self, other: Self) -> Self {
                Self(self.0 - other.0)
            }
        }

        impl ops::Neg for $name {
            type Output = Self;
            fn neg(self) -> Self {
                Self(-self.0)
            }
        }

        impl ops::AddAssign for $name {
            fn add_assign(&mut self, other: Self) {
                self.0 += other.0
            }
        }

        impl ops::SubAssign for $name {
            fn sub_assign(&mut self, other: Self) {
                self.0 -= other.0
            }
        }

        impl iter::Sum for $name {
            fn sum<I: Iterator<Item = Self>>(values: I) -> Self {
                values.fold(Self::ZERO, ops::Add::add)
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.to_f64().fmt(f)
            }
        }

        impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }

        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                if self.is_whole() {
                    serializer.serialize_i64(self.0 / MILLIONTHS_PER_UNIT)
                } else {
                    serializer.serialize_f64(self.to_f64())
                }
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let value = f64::deserialize(deserializer)?;
                Self::from_f64(value)
                    .ok_or_else(|| de::Error::custom(format!("{value} is out of range")))
            }
        }
    };
}

fixed_point! {
    /// A distance or a change in distance, exact to six decimals.
    Cost
}
fixed_point! {
    /// A demand, a load or a capacity, exact to six decimals.
    Quantity
}

impl Cost {
    /// A whole number of units, which must be within the limits on distances.
    #[inline]
    pub(crate) fn whole(units: i64) -> Self {
        Self(units * MILLIONTHS_PER_UNIT)
    }

    /// Greater than every real cost. A real cost can still be added to it without overflow.
    pub(crate) const INFINITE: Self = Self(i64::MAX / 2);

    /// The largest error in a sum of this many legs that comes from rounding each to six decimals.
    /// A gain no greater than this may not be a gain at all.
    pub(crate) fn rounding_slack(legs: usize) -> Self {
        Self(legs as i64)
    }

    /// Two decimals are enough for a person, unless the cost is so small that they would hide it.
    pub(crate) fn rounded_for_reading(self) -> f64 {
        let cost = self.to_f64();
        if cost < 1.0 { cost } else { (cost * 100.0).round() / 100.0 }
    }

    pub(crate) fn checked_add(self, other: Self) -> Option<Self> {
        self.0.checked_add(other.0).map(Self)
    }
}

impl Quantity {
    /// How many full loads of `capacity` this holds, and what is left over.
    pub(crate) fn full_loads(self, capacity: Self) -> (u64, Self) {
        ((self.0 / capacity.0) as u64, Self(self.0 % capacity.0))
    }

    /// The fewest routes that can carry this, with `capacity` on each.
    pub(crate) fn routes_needed(self, capacity: Self) -> u64 {
        let (full_loads, remainder) = self.full_loads(capacity);
        full_loads + u64::from(remainder > Self::ZERO)
    }

    /// The whole number at or below a quantity that is not negative.
    pub(crate) fn rounded_down(self) -> Self {
        Self(self.0 - self.0 % MILLIONTHS_PER_UNIT)
    }

    /// The whole number at or above a quantity that is not negative.
    pub(crate) fn rounded_up(self) -> Self {
        Self(self.0 + MILLIONTHS_PER_UNIT - 1).rounded_down()
    }

    pub(crate) fn saturating_add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn quantity(value: f64) -> Quantity {
        Quantity::from_f64(value).unwrap()
    }

    #[test]
    fn decimals_add_exactly() {
        assert_eq!(quantity(0.1) + quantity(0.2), quantity(0.3));
        assert_eq!(quantity(-1.25) + quantity(1.25), Quantity::ZERO);
    }

    #[test]
    fn whole_numbers_print_without_a_fraction() {
        let values = [quantity(402.0), quantity(2.5), quantity(3_999_999_999_999.0)];
        assert_eq!(serde_json::to_string(&values).unwrap(), "[402,2.5,3999999999999]");
    }

    #[test]
    fn values_out_of_range_are_refused() {
        for value in [f64::NAN, f64::INFINITY, 1e13, -1e13] {
            assert_eq!(Cost::from_f64(value), None);
        }
    }
}
