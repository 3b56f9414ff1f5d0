//! Expands `data/tea-set.txt` into the patches of each object.

use crate::number;

type Patch = [[[f32; 3]; 4]; 4];

/// How far along its tangents Newell put the inner control points of a quarter circle.
const ROUNDNESS: f32 = 0.56;

/// The patch that takes a profile a quarter of the way round the y axis.
fn quarter(profile: &[Vec<f32>], backwards: bool) -> Patch {
    let mut arc = [[1.0, 0.0], [1.0, ROUNDNESS], [ROUNDNESS, 1.0], [0.0, 1.0]];
    if backwards {
        arc.reverse();
    }
    [0, 1, 2, 3].map(|row| arc.map(|[x, z]| [x * profile[row][0], profile[row][1], z * profile[row][0]]))
}

fn all_round(quarter: Patch) -> Vec<Patch> {
    let turned = |patch: &Patch| Some(patch.map(|row| row.map(|[x, y, z]| [z, y, -x])));
    std::iter::successors(Some(quarter), turned).take(4).collect()
}

fn patches(kind: &str, points: &[Vec<f32>]) -> Vec<Patch> {
    let given = || [0, 4, 8, 12].map(|row| [0, 1, 2, 3].map(|column| [0, 1, 2].map(|axis| points[row + column][axis])));
    match kind {
        "turn" | "turn-back" => all_round(quarter(points, kind == "turn-back")),
        "quarter" => all_round(given()),
        "mirror" => {
            let mut image = given().map(|row| row.map(|[x, y, z]| [x, y, -z]));
            // This keeps the outside out.
            image.reverse();
            vec![given(), image]
        }
        _ => vec![given()],
    }
}

pub fn tables() -> String {
    let table = |object: &str| {
        let mut words = object.split_whitespace().peekable();
        let name = words.next().expect("an object has a name").to_uppercase();
        let mut all = Vec::new();
        while let Some(kind) = words.next() {
            let points = std::iter::from_fn(|| words.next_if(|word| word.contains(',')));
            all.extend(patches(kind, &points.map(|point| point.split(',').map(number).collect()).collect::<Vec<_>>()));
        }
        format!("pub static {name}: &[Patch] = &{all:?};\n")
    };
    include_str!("../data/tea-set.txt").split("\nobject ").skip(1).map(table).collect()
}
