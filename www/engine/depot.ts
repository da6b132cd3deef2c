// The worker and the page number places alike: the depot first, and then the customers.

/** The depot's number among the places. */
export const DEPOT = 0;
