//! The shapes of GLU and GLUT, as meshes of quads. Each has their axes, unit normals that point outwards, faces that
//! wind counter-clockwise and, where GLU has them, GLU's texture coordinates.

use super::{Error, Mesh};
use crate::Primitive;
use crate::glu::quadric::{self, Vertex, circle};

/// 256 times what a fine sphere has, and some 200 MB.
const MAX_QUADS: u64 = 1 << 22;

fn check(holds: bool, rule: &'static str) -> Result<(), Error> {
    if holds { Ok(()) } else { Err(Error::InvalidShape(rule)) }
}

fn check_lengths(lengths: &[f32]) -> Result<(), Error> {
    quadric::check_lengths(lengths).map_err(Error::InvalidShape)
}

/// # Shapes
///
/// For GLUT's wire shapes, draw them with [`PolygonMode::Line`](crate::PolygonMode::Line).
///
/// ```
/// use fixedgl::scene::Mesh;
///
/// let ripples = Mesh::surface(40, 40, |u, v| {
///     let slope = 2.0 * (20.0 * u).cos();
///     ([u, v, 0.1 * (20.0 * u).sin()], [-slope, 0.0, 1.0].map(|n| n / slope.hypot(1.0)))
/// })?;
/// assert_eq!(ripples.positions.len(), 41 * 41);
/// assert_eq!(Mesh::cube(2.0)?.indices.len(), 6 * 4);
/// assert!(Mesh::sphere(-1.0, 16, 8).is_err());
/// # Ok::<(), fixedgl::scene::Error>(())
/// ```
impl Mesh {
    /// A grid of quads over u and v from 0 to 1, which are also its texture coordinates. `point` gives the position
    /// and the normal. The front is the side from which u runs to the right and v upwards.
    pub fn surface(columns: u32, rows: u32, point: impl Fn(f32, f32) -> ([f32; 3], [f32; 3])) -> Result<Self, Error> {
        Self::grid(columns, rows, |u, v| {
            let (position, normal) = point(u, v);
            Vertex { position, normal, tex_coord: [u, v] }
        })
    }

    fn grid(columns: u32, rows: u32, vertex: impl Fn(f32, f32) -> Vertex) -> Result<Self, Error> {
        let quads = u64::from(columns) * u64::from(rows);
        check((1..=MAX_QUADS).contains(&quads), "a shape needs at least 1 quad and can have 4,194,304")?;
        let share = |index: u32, count: u32| index as f32 / count as f32;
        let row = |row| (0..=columns).map(move |column| [share(column, columns), share(row, rows)]);
        let vertices = (0..=rows).flat_map(row).map(|[u, v]| vertex(u, v));
        let (positions, normals, tex_coords) = vertices.map(|at| (at.position, at.normal, at.tex_coord)).collect();
        let width = columns + 1;
        let corners = (0..rows).flat_map(|row| row * width..row * width + columns);
        let indices = corners.flat_map(|at| [at, at + 1, at + width + 1, at + width]).collect();
        Ok(Mesh { normals, tex_coords, indices, ..Mesh::new(Primitive::Quads, positions) })
    }

    fn round(slices: u32, rows: u32, vertex: impl Fn(f32, f32) -> Vertex) -> Result<Self, Error> {
        check(slices >= 2, "a round shape needs at least 2 slices")?;
        Self::grid(slices, rows, vertex)
    }

    /// `gluSphere`: around the origin, with its poles on the z axis.
    pub fn sphere(radius: f32, slices: u32, stacks: u32) -> Result<Self, Error> {
        Self::round(slices, stacks, quadric::sphere(radius).map_err(Error::InvalidShape)?)
    }

    /// `gluCylinder`: an open tube from z = 0 to z = `height`.
    pub fn cylinder(base_radius: f32, top_radius: f32, height: f32, slices: u32, stacks: u32) -> Result<Self, Error> {
        Self::round(slices, stacks, quadric::cylinder(base_radius, top_radius, height).map_err(Error::InvalidShape)?)
    }

    /// `gluDisk`: in the plane z = 0 and facing +z, with a hole if `inner_radius` is above 0.
    pub fn disk(inner_radius: f32, outer_radius: f32, slices: u32, loops: u32) -> Result<Self, Error> {
        Self::round(slices, loops, quadric::disk(inner_radius, outer_radius, 0.0, 1.0).map_err(Error::InvalidShape)?)
    }

    /// `glutSolidCone`: its closed base is at z = 0, and its tip at z = `height`.
    pub fn cone(radius: f32, height: f32, slices: u32, stacks: u32) -> Result<Self, Error> {
        let mut cone = Self::cylinder(radius, 0.0, height, slices, stacks)?;
        if radius > 0.0 {
            let mut base = Self::disk(0.0, radius, slices, 1)?;
            base.indices.reverse();
            base.normals.fill([0.0, 0.0, -1.0]);
            cone.append(base);
        }
        Ok(cone)
    }

    /// `glutSolidCube`: around the origin, with the whole texture on each face.
    pub fn cube(size: f32) -> Result<Self, Error> {
        const X: [f32; 3] = [1.0, 0.0, 0.0];
        const Y: [f32; 3] = [0.0, 1.0, 0.0];
        const Z: [f32; 3] = [0.0, 0.0, 1.0];
        check_lengths(&[size])?;
        let minus = |axis: [f32; 3]| axis.map(|component| 0.0 - component);
        let mut cube = Mesh::new(Primitive::Quads, vec![]);
        for [normal, right, up] in
            [[Z, X, Y], [X, minus(Z), Y], [minus(Z), minus(X), Y], [minus(X), Z, Y], [Y, X, minus(Z)], [minus(Y), X, Z]]
        {
            let corner = |u: f32, v: f32, i: usize| size * (0.5 * normal[i] + (u - 0.5) * right[i] + (v - 0.5) * up[i]);
            cube.append(Self::surface(1, 1, |u, v| (std::array::from_fn(|i| corner(u, v, i)), normal))?);
        }
        Ok(cube)
    }

    /// `glutSolidTorus`: a tube with `sides` sides, bent in `rings` steps into a ring around the z axis.
    pub fn torus(tube_radius: f32, ring_radius: f32, sides: u32, rings: u32) -> Result<Self, Error> {
        check_lengths(&[tube_radius, ring_radius])?;
        check(sides >= 2, "a torus needs at least 2 sides")?;
        Self::round(rings, sides, |u, v| {
            let ((x, y), (outwards, z)) = (circle(u), circle(v));
            let radius = ring_radius + tube_radius * outwards;
            let position = [x * radius, y * radius, z * tube_radius];
            Vertex { position, normal: [x * outwards, y * outwards, z], tex_coord: [u, v] }
        })
    }

    fn append(&mut self, other: Mesh) {
        let first = self.positions.len() as u32;
        self.indices.extend(other.indices.iter().map(|index| first + index));
        self.positions.extend(other.positions);
        self.normals.extend(other.normals);
        self.tex_coords.extend(other.tex_coords);
    }
}

#[cfg(test)]
mod tests {
    use std::f32::consts::PI;

    use nalgebra::Vector3;

    use super::*;

    /// Each quad's corners, and its area vector.
    fn quads(mesh: &Mesh) -> impl Iterator<Item = ([usize; 4], Vector3<f32>)> {
        mesh.indices.as_chunks::<4>().0.iter().map(|quad| {
            let corners = quad.map(|index| index as usize);
            let [a, b, c, d] = corners.map(|index| Vector3::from(mesh.positions[index]));
            (corners, (c - a).cross(&(d - b)) / 2.0)
        })
    }

    #[test]
    fn closed_shapes_have_their_volume_and_outward_unit_normals() {
        for (mesh, expected) in [
            (Mesh::sphere(2.0, 96, 48), 32.0 * PI / 3.0),
            (Mesh::cone(1.0, 3.0, 96, 4), PI),
            (Mesh::cube(3.0), 27.0),
            (Mesh::torus(0.5, 2.0, 96, 96), PI * PI),
        ] {
            let mesh = mesh.unwrap();
            let mut volume = 0.0;
            for (corners, area) in quads(&mesh) {
                volume += area.dot(&Vector3::from(mesh.positions[corners[0]])) / 3.0;
                for normal in corners.map(|index| Vector3::from(mesh.normals[index])) {
                    assert!((normal.norm() - 1.0).abs() < 1e-5 && normal.dot(&area.normalize()) > 0.99);
                }
            }
            assert!((volume / expected - 1.0).abs() < 0.005, "{volume} is not {expected}");
        }
    }

    #[test]
    fn seams_close_exactly() {
        let sphere = Mesh::sphere(1.0, 7, 5).unwrap();
        assert!(sphere.positions.chunks(8).all(|row| row[0] == row[7]));
        assert!(sphere.positions[5 * 8..].iter().all(|&pole| pole == [0.0, 0.0, 1.0]));
    }

    #[test]
    fn impossible_shapes_are_refused() {
        for shape in [
            Mesh::sphere(f32::NAN, 8, 8),
            Mesh::sphere(1.0, 1, 8),
            Mesh::sphere(1.0, 8, 0),
            Mesh::sphere(1.0, u32::MAX, u32::MAX),
            Mesh::cylinder(1.0, 1.0, 0.0, 8, 1),
            Mesh::disk(2.0, 1.0, 8, 1),
            Mesh::cube(-1.0),
            Mesh::torus(1.0, 2.0, 1, 8),
        ] {
            assert!(matches!(shape, Err(Error::InvalidShape(_))));
        }
    }
}
