//! Places for sites that have only a distance matrix, by landmark multidimensional scaling
//! (de Silva and Tenenbaum): a few sites far apart are laid out, and the rest placed among them.

const LANDMARKS: usize = 48;
const POWER_ITERATIONS: usize = 400;

/// A point for each of `count` sites, such that straight lines are close to the given distances.
pub fn coordinates(count: usize, matrix: &[f64]) -> Vec<[f64; 2]> {
    let (landmarks, mut rows) = landmarks(count, matrix);
    take_detours(&landmarks, &mut rows);
    let size = rows.iter().flatten().fold(0.0, |most: f64, &distance| most.max(distance));
    let mut places = vec![[0.0; 2]; count];
    if size == 0.0 {
        return places;
    }
    rows.iter_mut().flatten().for_each(|cell| *cell = (*cell / size) * (*cell / size));

    let share = 1.0 / landmarks.len() as f64;
    let means: Vec<f64> =
        rows.iter().map(|row| landmarks.iter().map(|&to| row[to]).sum::<f64>() * share).collect();
    let mean = means.iter().sum::<f64>() * share;
    let mut products = Vec::new();
    for (row, row_mean) in rows.iter().zip(&means) {
        let centred = |(&to, to_mean): (&usize, &f64)| (row_mean + to_mean - mean - row[to]) / 2.0;
        products.extend(landmarks.iter().zip(&means).map(centred));
    }

    let mut direction = vec![0.0; landmarks.len()];
    // Four or five digits are plenty for a drawing.
    let fineness = (0..20).fold(1.0, |f: f64, _| if size * f < 1e3 { f * 10.0 } else { f });
    for axis in 0..2 {
        let spread;
        (spread, direction) = main_direction(&products, &direction, axis);
        if spread < 1e-9 {
            break;
        }
        for (site, place) in places.iter_mut().enumerate() {
            let pulls = rows.iter().zip(&means).zip(&direction);
            let along: f64 = pulls.map(|((row, mean), weight)| (mean - row[site]) * weight).sum();
            place[axis] = (along / 2.0 / spread.sqrt() * size * fineness).round() / fineness + 0.0;
        }
    }
    places
}

/// Each landmark is the site farthest from those before it. Gives them, and their distances to
/// every site: the shorter direction, as the longer may only mark a closed road.
fn landmarks(count: usize, matrix: &[f64]) -> (Vec<usize>, Vec<Vec<f64>>) {
    let (mut chosen, mut rows) = (Vec::new(), Vec::new());
    let mut nearest = vec![f64::INFINITY; count];
    let mut next = 0;
    while chosen.len() < count.min(LANDMARKS) {
        let row: Vec<f64> =
            (0..count).map(|to| matrix[next * count + to].min(matrix[to * count + next])).collect();
        chosen.push(next);
        nearest[next] = -1.0;
        for site in 0..count {
            nearest[site] = nearest[site].min(row[site]);
            if nearest[site] > nearest[next] {
                next = site;
            }
        }
        rows.push(row);
    }
    (chosen, rows)
}

/// Goes by way of another landmark where that is shorter, so that one huge entry cannot squash
/// the rest of the drawing into a dot.
fn take_detours(landmarks: &[usize], rows: &mut [Vec<f64>]) {
    for (via, &site) in landmarks.iter().enumerate() {
        let onward = rows[via].clone();
        for row in rows.iter_mut() {
            let there = row[site];
            row.iter_mut().zip(&onward).for_each(|(cell, on)| *cell = cell.min(there + on));
        }
    }
}

/// The largest eigenvalue and its vector, at right angles to `taken`, by power iteration.
fn main_direction(products: &[f64], taken: &[f64], axis: usize) -> (f64, Vec<f64>) {
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    // Road distances give negative eigenvalues too; the shift keeps them from winning.
    let shift = dot(products, products).sqrt() / 2.0;
    let mut vector: Vec<f64> =
        (1..=taken.len()).map(|i| ((i * (i + 7 * axis) * 37) % 101) as f64 - 50.0).collect();
    let mut length = 0.0;
    for _ in 0..POWER_ITERATIONS {
        let rows = products.chunks(taken.len()).zip(&vector);
        vector = rows.map(|(row, own)| dot(row, &vector) + shift * own).collect();
        let overlap = dot(&vector, taken);
        vector.iter_mut().zip(taken).for_each(|(own, taken)| *own -= overlap * taken);
        length = dot(&vector, &vector).sqrt().max(f64::MIN_POSITIVE);
        vector.iter_mut().for_each(|own| *own /= length);
    }
    (length - shift, vector)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn matrix_of(points: &[[f64; 2]]) -> Vec<f64> {
        let apart = |a: &[f64; 2], b: &[f64; 2]| (a[0] - b[0]).hypot(a[1] - b[1]);
        points.iter().flat_map(|a| points.iter().map(move |b| apart(a, b))).collect()
    }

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
        (matrix[24], matrix[24 * 25]) = (99999.0, 99999.0);
        assert!(worst_error(&matrix, &truth) < 0.1);
    }
}
