//! Snap rounding (Greene and Yao; Hobby): contours on a grid of whole numbers are bent through every cell that holds
//! a corner or a crossing. After that no two edges cross, which no splitting in floating point can promise.

use super::sides;

/// Coordinates up to this size keep the product of three differences within an `i128`.
pub const EXTENT: f64 = (1u64 << 40) as f64;

pub type Cell = [i64; 2];

/// Twice the area of a triangle, negative if it is clockwise.
pub fn turn(a: Cell, b: Cell, c: Cell) -> i128 {
    i128::from(b[0] - a[0]) * i128::from(c[1] - a[1]) - i128::from(b[1] - a[1]) * i128::from(c[0] - a[0])
}

/// The cell in which two edges cross, if each has its ends on either side of the other.
fn crossing([a, b]: [Cell; 2], [c, d]: [Cell; 2]) -> Option<Cell> {
    let (before, after) = (turn(c, d, a), turn(c, d, b));
    let crosses = before.signum() * after.signum() < 0 && turn(a, b, c).signum() * turn(a, b, d).signum() < 0;
    let (part, whole) = (before.abs(), before.abs() + after.abs());
    let rounded = |axis: usize| (2 * i128::from(b[axis] - a[axis]) * part + whole).div_euclid(2 * whole) as i64;
    crosses.then(|| [a[0] + rounded(0), a[1] + rounded(1)])
}

/// The cells of all corners and crossings, from left to right.
fn hot_cells(contours: &[Vec<Cell>]) -> Vec<Cell> {
    let mut edges: Vec<_> = contours.iter().flat_map(|at| sides(at)).map(|(&a, &b)| [a.min(b), a.max(b)]).collect();
    edges.sort_unstable();
    let mut cells = contours.concat();
    for (index, &edge) in edges.iter().enumerate() {
        let beside = edges[index + 1..].iter().take_while(|other| other[0][0] <= edge[1][0]);
        cells.extend(beside.filter_map(|&other| crossing(edge, other)));
    }
    cells.sort_unstable();
    cells.dedup();
    cells
}

/// The hot cells that an edge passes through, in its order and without its end.
fn route(from: Cell, to: Cell, hot: &[Cell]) -> Vec<Cell> {
    let [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    let is_passed = |cell: &Cell| {
        let (offset, reach) = (2 * turn(from, to, *cell), i128::from(dx.abs() + dy.abs()));
        // Of its four corners, a cell holds only the lower left one.
        offset.abs() < reach || offset == i128::from(dx - dy)
    };
    let columns = hot[hot.partition_point(|cell| cell[0] < from[0].min(to[0]))..].iter().copied();
    let heights = from[1].min(to[1])..=from[1].max(to[1]);
    let boxed = columns.take_while(|cell| cell[0] <= from[0].max(to[0])).filter(|cell| heights.contains(&cell[1]));
    let mut cells: Vec<_> = boxed.filter(|&cell| cell != to).filter(is_passed).collect();
    cells.sort_unstable_by_key(|cell| [cell[0] * dx.signum(), cell[1] * dy.signum()]);
    cells
}

/// The same contours with more corners, so that edges meet only at their ends or lie on each other wholly.
pub fn untangle(contours: &[Vec<Cell>]) -> Vec<Vec<Cell>> {
    let hot = hot_cells(contours);
    contours.iter().map(|contour| sides(contour).flat_map(|(&from, &to)| route(from, to, &hot)).collect()).collect()
}
