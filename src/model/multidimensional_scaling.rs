//! Coordinates for sites that have only a distance matrix, so that they can be drawn.
//!
//! The method is landmark multidimensional scaling (de Silva and Tenenbaum). A few sites that lie
//! far apart, the landmarks, are laid out by classical scaling. Every site is then placed by its
//! distances to them.

use super::Node;

const MAX_LANDMARKS: usize = 48;
const POWER_ITERATIONS: usize = 400;
/// An axis with a smaller eigenvalue is only noise, as when all sites lie on a line.
const MIN_EIGENVALUE: f64 = 1e-9;

/// An x and a y for each site, such that straight lines are close to the distances in `matrix`.
pub fn coordinates(site_count: usize, matrix: &[f64]) -> Vec<[f64; 2]> {
    let mut points = vec![[0.0; 2]; site_count];
    let mut landmarks = choose_landmarks(site_count, matrix);
    shorten_by_detours(&mut landmarks);
    let distances = landmarks.iter().flat_map(|landmark| &landmark.distances);
    let longest = distances.copied().filter(|distance| distance.is_finite()).fold(0.0, f64::max);
    if longest == 0.0 {
        return points;
    }
    // Sites that no roads join are drawn as far apart as any others.
    for distance in landmarks.iter_mut().flat_map(|landmark| &mut landmark.distances) {
        *distance = distance.min(longest);
    }

    let squares = SquaredDistances::new(&landmarks, longest);
    let inner_products = squares.double_centred(&landmarks);
    let precision = rounding_factor(longest);
    let mut previous_axis = vec![0.0; landmarks.len()];
    for axis in 0..2 {
        let Eigenpair { value, vector } = largest_eigenpair(&inner_products, &previous_axis, axis);
        if value < MIN_EIGENVALUE {
            break;
        }
        for (site, point) in points.iter_mut().enumerate() {
            let coordinate = squares.project(site, &vector) / value.sqrt() * longest;
            // Adding zero turns -0 into 0.
            point[axis] = (coordinate * precision).round() / precision + 0.0;
        }
        previous_axis = vector;
    }
    points
}

struct Landmark {
    site: Node,
    /// The distance to every site.
    distances: Vec<f64>,
}

/// Starts at the depot, and then always takes the site that is farthest from the landmarks so far.
fn choose_landmarks(site_count: usize, matrix: &[f64]) -> Vec<Landmark> {
    /// Below every distance, so that no site is chosen twice.
    const ALREADY_CHOSEN: f64 = -1.0;
    // The longer of the two directions may only mark a closed road.
    let shorter_way = |a: Node, b: Node| matrix[a * site_count + b].min(matrix[b * site_count + a]);

    let mut landmarks = Vec::new();
    let mut to_nearest_landmark = vec![f64::INFINITY; site_count];
    let mut farthest = 0;
    while landmarks.len() < site_count.min(MAX_LANDMARKS) {
        let site = farthest;
        let distances: Vec<f64> = (0..site_count).map(|other| shorter_way(site, other)).collect();
        to_nearest_landmark[site] = ALREADY_CHOSEN;
        for other in 0..site_count {
            to_nearest_landmark[other] = to_nearest_landmark[other].min(distances[other]);
            if to_nearest_landmark[other] > to_nearest_landmark[farthest] {
                farthest = other;
            }
        }
        landmarks.push(Landmark { site, distances });
    }
    landmarks
}

/// Replaces a distance by the way round another landmark where that is shorter. Otherwise one huge
/// entry would squash the rest of the drawing into a dot.
fn shorten_by_detours(landmarks: &mut [Landmark]) {
    for via in 0..landmarks.len() {
        let via_site = landmarks[via].site;
        let from_via = landmarks[via].distances.clone();
        for landmark in landmarks.iter_mut() {
            let to_via = landmark.distances[via_site];
            for (distance, onward) in landmark.distances.iter_mut().zip(&from_via) {
                *distance = distance.min(to_via + onward);
            }
        }
    }
}

/// The squared distances from the landmarks, in units of the longest so that none overflows.
struct SquaredDistances {
    /// A row for each landmark, with an entry for each site.
    rows: Vec<Vec<f64>>,
    /// For each row, the mean of its entries for the landmarks.
    row_means: Vec<f64>,
}

impl SquaredDistances {
    fn new(landmarks: &[Landmark], longest: f64) -> Self {
        let square = |distance: &f64| (distance / longest) * (distance / longest);
        let mut rows = Vec::new();
        let mut row_means = Vec::new();
        for landmark in landmarks {
            let row: Vec<f64> = landmark.distances.iter().map(square).collect();
            row_means.push(mean(landmarks.iter().map(|other| row[other.site])));
            rows.push(row);
        }
        Self { rows, row_means }
    }

    /// The inner products of the landmarks' positions about their centre, row by row. The
    /// eigenvectors of this matrix are the axes of the drawing.
    fn double_centred(&self, landmarks: &[Landmark]) -> Vec<f64> {
        let overall_mean = mean(self.row_means.iter().copied());
        let mut products = Vec::new();
        for (row, row_mean) in self.rows.iter().zip(&self.row_means) {
            for (other, other_mean) in landmarks.iter().zip(&self.row_means) {
                products.push((row_mean + other_mean - overall_mean - row[other.site]) / 2.0);
            }
        }
        products
    }

    /// Where a site lies along the axis of an eigenvector, up to that axis's scale.
    fn project(&self, site: Node, eigenvector: &[f64]) -> f64 {
        let offsets = self.rows.iter().zip(&self.row_means).map(|(row, mean)| mean - row[site]);
        let sum: f64 = offsets.zip(eigenvector).map(|(offset, weight)| offset * weight).sum();
        sum / 2.0
    }
}

/// The power of ten that leaves coordinates about four digits, which is plenty for a drawing.
fn rounding_factor(longest_distance: f64) -> f64 {
    const MAX_DECIMALS: usize = 20;
    let mut factor = 1.0;
    for _ in 0..MAX_DECIMALS {
        if longest_distance * factor < 1e3 {
            factor *= 10.0;
        }
    }
    factor
}

struct Eigenpair {
    value: f64,
    vector: Vec<f64>,
}

/// Finds the largest eigenvalue of a square `matrix` by power iteration, among the vectors at right
/// angles to `excluded`.
fn largest_eigenpair(matrix: &[f64], excluded: &[f64], axis: usize) -> Eigenpair {
    let size = excluded.len();
    // Road distances give negative eigenvalues too. Shifting all upward keeps those from winning.
    let shift = dot(matrix, matrix).sqrt() / 2.0;
    // Any irregular start will do, if it differs between the axes and is the same on every run.
    let start_entry = |i: usize| ((i * (i + 7 * axis) * 37) % 101) as f64 - 50.0;
    let mut vector: Vec<f64> = (1..=size).map(start_entry).collect();
    let mut length = 0.0;
    for _ in 0..POWER_ITERATIONS {
        let rows = matrix.chunks(size).zip(&vector);
        vector = rows.map(|(row, entry)| dot(row, &vector) + shift * entry).collect();
        let overlap = dot(&vector, excluded);
        for (entry, excluded_entry) in vector.iter_mut().zip(excluded) {
            *entry -= overlap * excluded_entry;
        }
        length = dot(&vector, &vector).sqrt().max(f64::MIN_POSITIVE);
        for entry in &mut vector {
            *entry /= length;
        }
    }
    Eigenpair { value: length - shift, vector }
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let weight = 1.0 / values.len() as f64;
    values.sum::<f64>() * weight
}

#[cfg(test)]
mod tests {
    use super::*;

    fn matrix_of(points: &[[f64; 2]]) -> Vec<f64> {
        let apart = |a: &[f64; 2], b: &[f64; 2]| (a[0] - b[0]).hypot(a[1] - b[1]);
        points.iter().flat_map(|a| points.iter().map(move |b| apart(a, b))).collect()
    }

    /// Draws `matrix`, and gives the most that a drawn distance differs from the one in `truth`.
    fn worst_error(matrix: &[f64], truth: &[f64]) -> f64 {
        let drawn = matrix_of(&coordinates(matrix.len().isqrt(), matrix));
        drawn.iter().zip(truth).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max)
    }

    #[test]
    fn distances_from_a_plane_are_drawn_as_they_are() {
        let scattered = (0..200).map(|i| [f64::from(i * 37 % 101), f64::from(i * i % 59)]);
        let square = vec![[0.0, 0.0], [0.0, 9.0], [9.0, 0.0], [9.0, 9.0]];
        let line = vec![[0.0, 0.0], [5.0, 0.0], [70.0, 0.0]];
        for points in [scattered.collect(), square, line, vec![[1.0, 1.0]; 3], vec![[0.0, 0.0]]] {
            let matrix = matrix_of(&points);
            assert!(worst_error(&matrix, &matrix) < 0.2, "{points:?}");
        }
    }

    #[test]
    fn a_closed_road_does_not_spoil_the_drawing() {
        let grid: Vec<_> = (0..25).map(|i| [f64::from(i % 5), f64::from(i / 5)]).collect();
        let truth = matrix_of(&grid);
        let mut matrix = truth.clone();
        // Close the road between two opposite corners, sites 0 and 24, in both directions.
        matrix[24] = 99999.0;
        matrix[24 * 25] = 99999.0;
        assert!(worst_error(&matrix, &truth) < 0.1);
    }
}
