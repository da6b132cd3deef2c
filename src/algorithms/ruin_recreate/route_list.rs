//! A list of routes from which any one can be removed without a search.

use crate::model::RouteId;
use std::ops::Deref;

/// Its order follows from the changes that were made, and steers the search.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct RouteList {
    routes: Vec<RouteId>,
    /// Each route's index in `routes`. It means nothing for a route that is not listed.
    indices: Vec<usize>,
}

impl RouteList {
    /// Adds a route that is not listed yet, at the end.
    #[inline]
    pub fn push(&mut self, route: RouteId) {
        if route >= self.indices.len() {
            self.indices.resize(route + 1, 0);
        }
        self.indices[route] = self.routes.len();
        self.routes.push(route);
    }

    /// Removes a listed route. The last route takes its place.
    #[inline]
    pub fn remove(&mut self, route: RouteId) {
        let index = self.indices[route];
        debug_assert_eq!(self.routes[index], route);
        self.routes.swap_remove(index);
        if let Some(&moved) = self.routes.get(index) {
            self.indices[moved] = index;
        }
    }
}

impl Deref for RouteList {
    type Target = [RouteId];

    #[inline]
    fn deref(&self) -> &[RouteId] {
        &self.routes
    }
}

impl FromIterator<RouteId> for RouteList {
    fn from_iter<T: IntoIterator<Item = RouteId>>(routes: T) -> Self {
        let mut list = Self::default();
        routes.into_iter().for_each(|route| list.push(route));
        list
    }
}
