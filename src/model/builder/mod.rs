//! Builds an instance from a program's own data, without a file.

use super::{DEPOT, Instance, Metric, NO_ROAD, Node, Quantity, Rounding, Site, SiteLabel, limits};
use crate::Error;

/// Collects the parts of an [`Instance`], in any order. [`build`](Self::build) checks them all.
///
/// The depot is site 0, and the customers are numbered from 1 in the order in which they are added.
///
/// # From coordinates
///
/// ```
/// use splitabu::Instance;
///
/// let instance = Instance::builder()
///     .capacity(3.0)
///     .depot(0.0, 0.0)
///     .customer(40.0, 9.0, 2.0)
///     .named_customer("School", 40.0, 0.0, 2.0)
///     .build()?;
/// assert_eq!(instance.customer_count(), 2);
/// assert_eq!(instance.distance_between(0, 1).unwrap().to_f64(), 41.0);
/// assert_eq!(instance.site_name(2), Some("School"));
/// # Ok::<(), splitabu::Error>(())
/// ```
///
/// # From a distance matrix
///
/// The matrix, the demands and the names each have one entry for every site, the depot first.
///
/// ```
/// use splitabu::Instance;
///
/// let instance = Instance::builder()
///     .capacity(3.0)
///     .matrix([[0.0, 41.0, 40.0], [45.0, 0.0, 9.0], [40.0, 9.0, 0.0]])
///     .demands([0.0, 2.0, 2.0])
///     .site_names(["Yard", "Mill", "School"])
///     .build()?;
/// assert_eq!(instance.distance_between(0, 1).unwrap().to_f64(), 41.0);
/// assert_eq!(instance.distance_between(1, 0).unwrap().to_f64(), 45.0);
/// # Ok::<(), splitabu::Error>(())
/// ```
#[derive(Debug, Clone)]
#[must_use = "a builder does nothing until `build` is called"]
pub struct InstanceBuilder {
    name: String,
    capacity: Option<f64>,
    metric: Option<Metric>,
    rounding: Rounding,
    /// A list, so that a second depot is refused and does not silently replace the first.
    depots: Vec<UncheckedSite>,
    customers: Vec<UncheckedSite>,
    matrix: Option<Vec<Vec<f64>>>,
    demands: Option<Vec<f64>>,
    site_names: Option<Vec<String>>,
}

/// A site as the caller gave it. An empty name means that it has none.
#[derive(Debug, Clone)]
struct UncheckedSite {
    name: String,
    x: f64,
    y: f64,
    demand: f64,
}

impl Instance {
    /// Starts an instance from coordinates or from a distance matrix. [`InstanceBuilder`] has an
    /// example of each.
    pub fn builder() -> InstanceBuilder {
        InstanceBuilder {
            name: String::new(),
            capacity: None,
            metric: None,
            rounding: Rounding::Exact,
            depots: Vec::new(),
            customers: Vec::new(),
            matrix: None,
            demands: None,
            site_names: None,
        }
    }
}

impl InstanceBuilder {
    /// Names the instance, for reports and pictures.
    pub fn name(mut self, name: impl Into<String>) -> Self {
        self.name = name.into();
        self
    }

    /// Sets what each vehicle holds. Every instance needs a capacity.
    pub fn capacity(mut self, capacity: f64) -> Self {
        self.capacity = Some(capacity);
        self
    }

    /// Sets how distances follow from the coordinates. The default is [`Metric::Euclidean`], or
    /// [`Metric::Matrix`] if there is a matrix.
    pub fn metric(mut self, metric: Metric) -> Self {
        self.metric = Some(metric);
        self
    }

    /// Sets whether distances are rounded to whole numbers. The default is [`Rounding::Exact`].
    pub fn rounding(mut self, rounding: Rounding) -> Self {
        self.rounding = rounding;
        self
    }

    /// Places the depot. With a geographic metric, `x` is the longitude and `y` the latitude.
    pub fn depot(self, x: f64, y: f64) -> Self {
        self.named_depot("", x, y)
    }

    /// Places the depot and names it.
    pub fn named_depot(mut self, name: impl Into<String>, x: f64, y: f64) -> Self {
        self.depots.push(UncheckedSite { name: name.into(), x, y, demand: 0.0 });
        self
    }

    /// Adds a customer. Its demand may exceed the capacity. If it is 0, no route stops there.
    pub fn customer(self, x: f64, y: f64, demand: f64) -> Self {
        self.named_customer("", x, y, demand)
    }

    /// Adds a customer and names it.
    pub fn named_customer(mut self, name: impl Into<String>, x: f64, y: f64, demand: f64) -> Self {
        self.customers.push(UncheckedSite { name: name.into(), x, y, demand });
        self
    }

    /// Gives the distances outright: entry `j` of row `i` is the distance from site `i` to site
    /// `j`. The way back may differ, and the diagonal is ignored. Infinity or NaN means that there
    /// is no road that way.
    ///
    /// If the sites have coordinates, those serve only for drawing. If they have none, give their
    /// [`demands`](Self::demands), and coordinates for drawing are worked out from the matrix.
    pub fn matrix(mut self, rows: impl IntoIterator<Item = impl AsRef<[f64]>>) -> Self {
        self.matrix = Some(rows.into_iter().map(|row| row.as_ref().to_vec()).collect());
        self
    }

    /// Gives the demands of sites that have no coordinates, one for each row of the
    /// [`matrix`](Self::matrix). The first is the depot's, and must be 0.
    pub fn demands(mut self, demands: impl IntoIterator<Item = f64>) -> Self {
        self.demands = Some(demands.into_iter().collect());
        self
    }

    /// Names sites that have no coordinates, one for each row of the [`matrix`](Self::matrix). An
    /// empty name leaves its site unnamed.
    pub fn site_names(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.site_names = Some(names.into_iter().map(Into::into).collect());
        self
    }

    /// Checks the parts and makes the instance.
    ///
    /// # Errors
    ///
    /// The message names the first part that is missing, out of range, of the wrong size or at odds
    /// with another. The limits on size are the same as for files.
    ///
    /// ```
    /// let error = splitabu::Instance::builder().depot(0.0, 0.0).build().unwrap_err();
    /// assert_eq!(error.to_string(), "the instance has no capacity; call `capacity`");
    /// ```
    pub fn build(self) -> Result<Instance, Error> {
        let capacity = self.checked_capacity()?;
        let metric = self.checked_metric()?;
        let unchecked_sites = if self.demands.is_some() || self.site_names.is_some() {
            self.sites_without_coordinates()?
        } else {
            self.sites_with_coordinates()?
        };
        limits::check_customers(unchecked_sites.len() - 1)?;
        let mut sites = Vec::new();
        for (node, site) in unchecked_sites.into_iter().enumerate() {
            sites.push(site.check(node)?);
        }

        let mut instance = Instance::new(capacity, sites, self.rounding);
        instance.name = self.name;
        instance.metric = metric;
        if let Some(rows) = &self.matrix {
            limits::check_matrix_sites(instance.sites.len())?;
            instance.set_matrix(checked_matrix(rows, instance.sites.len())?);
        }
        instance.validate()?;
        if metric == Metric::Matrix {
            instance.place_by_matrix();
        }
        Ok(instance)
    }

    fn checked_capacity(&self) -> Result<Quantity, Error> {
        let Some(capacity) = self.capacity else {
            return Err(Error::invalid("the instance has no capacity; call `capacity`"));
        };
        if !(limits::SMALLEST_CAPACITY..=limits::QUANTITY).contains(&capacity) {
            return Err(Error::invalid(format!(
                "the capacity is {capacity}; it must be a number from 0.000001 to 10¹²"
            )));
        }
        Ok(Quantity::nearest(capacity))
    }

    fn checked_metric(&self) -> Result<Metric, Error> {
        match (self.metric, &self.matrix) {
            (None | Some(Metric::Matrix), Some(_)) => Ok(Metric::Matrix),
            (Some(metric), Some(_)) => Err(Error::invalid(format!(
                "both a matrix and the metric {metric:?} are given; keep only one of them"
            ))),
            (Some(Metric::Matrix), None) => {
                Err(Error::invalid("the metric is Matrix, but there is no matrix; call `matrix`"))
            }
            (metric, None) => Ok(metric.unwrap_or_default()),
        }
    }

    /// The depot and then the customers, as `depot` and `customer` gave them.
    fn sites_with_coordinates(&self) -> Result<Vec<UncheckedSite>, Error> {
        match self.depots.len() {
            1 => Ok(self.depots.iter().chain(&self.customers).cloned().collect()),
            0 if self.matrix.is_some() && self.customers.is_empty() => {
                Err(Error::invalid("the matrix comes with no demands; call `demands`"))
            }
            0 => Err(Error::invalid("the instance has no depot; call `depot`")),
            count => Err(Error::invalid(format!(
                "the instance has {count} depots; it must have exactly one"
            ))),
        }
    }

    /// The depot and then the customers, as `demands` and `site_names` gave them. They all stand at
    /// the origin until they are placed from the matrix.
    fn sites_without_coordinates(&self) -> Result<Vec<UncheckedSite>, Error> {
        if !self.depots.is_empty() || !self.customers.is_empty() {
            return Err(Error::invalid(
                "`demands` and `site_names` are for sites without coordinates; they cannot be \
                 mixed with `depot` and `customer`",
            ));
        }
        let Some(rows) = &self.matrix else {
            return Err(Error::invalid("sites without coordinates need a matrix; call `matrix`"));
        };
        let Some(demands) = &self.demands else {
            return Err(Error::invalid("the matrix comes with no demands; call `demands`"));
        };
        if rows.is_empty() {
            return Err(Error::invalid("the matrix is empty; it needs at least the depot's row"));
        }
        let names = self.site_names.clone().unwrap_or_else(|| vec![String::new(); rows.len()]);
        check_one_for_each_site("the list of demands", demands.len(), rows.len())?;
        check_one_for_each_site("the list of names", names.len(), rows.len())?;
        if demands[DEPOT] != 0.0 {
            return Err(Error::invalid(format!(
                "the first demand is {}; it belongs to the depot and must be 0",
                demands[DEPOT]
            )));
        }
        let site = |(name, &demand)| UncheckedSite { name, x: 0.0, y: 0.0, demand };
        Ok(names.into_iter().zip(demands).map(site).collect())
    }
}

impl UncheckedSite {
    /// Checks the demand. The range of the coordinates depends on the metric, so
    /// [`Instance::validate`] checks those.
    fn check(self, node: Node) -> Result<Site, Error> {
        if !(0.0..=limits::QUANTITY).contains(&self.demand) {
            return Err(Error::invalid(format!(
                "the demand of {} is {}; it must be a number from 0 to 10¹²",
                SiteLabel(node),
                self.demand
            )));
        }
        Ok(Site {
            x: self.x,
            y: self.y,
            z: 0.0,
            demand: Quantity::nearest(self.demand),
            name: Some(self.name).filter(|name| !name.is_empty()),
        })
    }
}

/// Checks the shape and the distances of a matrix, and joins its rows into one list.
fn checked_matrix(rows: &[Vec<f64>], site_count: usize) -> Result<Vec<f64>, Error> {
    check_one_for_each_site("the matrix", rows.len(), site_count)?;
    for (from, row) in rows.iter().enumerate() {
        let row_label = format!("the matrix row of {}", SiteLabel(from));
        check_one_for_each_site(&row_label, row.len(), site_count)?;
        for (to, &distance) in row.iter().enumerate() {
            if from != to && distance < 0.0 {
                return Err(Error::invalid(format!(
                    "the distance from {} to {} is {distance}; it must be 0 or more",
                    SiteLabel(from),
                    SiteLabel(to)
                )));
            }
        }
    }
    Ok(rows.iter().flatten().map(|&cell| if cell.is_nan() { NO_ROAD } else { cell }).collect())
}

fn check_one_for_each_site(list: &str, length: usize, site_count: usize) -> Result<(), Error> {
    if length != site_count {
        return Err(Error::invalid(format!(
            "{list} has length {length}; it must have length {site_count}, for the depot and each \
             customer"
        )));
    }
    Ok(())
}

#[cfg(test)]
mod tests;
