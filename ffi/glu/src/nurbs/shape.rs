//! A curve or a surface as the program describes it: one spline for each attribute, and loops that trim it.

use engine::nalgebra::Vector3;

use super::spline::{Knots, Spline, Value};
use crate::region::Point;
use crate::strings::nurbs_error as error;
use crate::{Result, enums as glu, gl, require};

#[derive(Clone, Copy, PartialEq)]
pub enum Attribute {
    Position,
    Normal,
    Color,
    Index,
    TexCoord,
    /// A place in the domain of a surface.
    Trim,
}

pub struct Map {
    pub attribute: Attribute,
    pub spline: Spline,
}

impl Map {
    /// Copies the control points. `type_` is one of `GL_MAP1_*` or `GLU_MAP1_TRIM_*`, for a surface too.
    ///
    /// # Safety
    /// `points` is null or holds as many points as the knots call for, at these strides.
    pub unsafe fn read(type_: u32, knots: [Knots; 2], strides: [i32; 2], points: *const f32) -> Result<Self> {
        let (attribute, components): (_, &[usize]) = match type_ {
            gl::MAP1_VERTEX_3 => (Attribute::Position, &[0, 1, 2]),
            gl::MAP1_VERTEX_4 => (Attribute::Position, &[0, 1, 2, 3]),
            gl::MAP1_NORMAL => (Attribute::Normal, &[0, 1, 2]),
            gl::MAP1_COLOR_4 => (Attribute::Color, &[0, 1, 2, 3]),
            gl::MAP1_INDEX => (Attribute::Index, &[0]),
            gl::MAP1_TEXTURE_COORD_1..=gl::MAP1_TEXTURE_COORD_4 => {
                (Attribute::TexCoord, &[0, 1, 2, 3][..=(type_ - gl::MAP1_TEXTURE_COORD_1) as usize])
            }
            glu::MAP1_TRIM_2 => (Attribute::Trim, &[0, 1]),
            glu::MAP1_TRIM_3 => (Attribute::Trim, &[0, 1, 3]),
            _ => return Err(error::UNKNOWN_TYPE),
        };
        require(!points.is_null(), error::NULL_POINTS)?;
        require(strides.iter().all(|&stride| stride >= 0), error::NEGATIVE_STRIDE)?;
        let read = |u: usize, v: usize| {
            let (mut point, start) = (Value::w(), u * strides[0] as usize + v * strides[1] as usize);
            for (offset, &component) in components.iter().enumerate() {
                // SAFETY: the caller's promise.
                point[component] = unsafe { points.add(start + offset).read() }.into();
            }
            point
        };
        let [rows, columns] = knots.each_ref().map(Knots::point_count);
        let points = (0..rows).flat_map(|u| (0..columns).map(move |v| read(u, v))).collect();
        Ok(Self { attribute, spline: Spline { knots, points } })
    }
}

/// One point of a shape, with the attributes that it has.
#[derive(Clone, Copy, Default)]
pub struct Vertex {
    pub position: [f32; 3],
    pub normal: Option<[f32; 3]>,
    pub color: Option<[f32; 4]>,
    pub index: Option<f32>,
    pub tex_coord: Option<[f32; 4]>,
}

#[derive(Default)]
pub struct Shape {
    pub maps: Vec<Map>,
    /// Each loop is a chain of curves.
    pub trims: Vec<Vec<Spline>>,
}

impl Shape {
    pub fn all(&self, attribute: Attribute) -> impl Iterator<Item = &Spline> {
        self.maps.iter().filter(move |map| map.attribute == attribute).map(|map| &map.spline)
    }

    pub fn positions(&self) -> Result<&Spline> {
        let mut all = self.all(Attribute::Position);
        all.next().filter(|_| all.next().is_none()).ok_or(error::NOT_ONE_POSITION)
    }

    /// The vertex at some parameters, as the piece around `middle` has it.
    pub fn vertex(&self, at: Point, middle: Point, works_out_normals: bool) -> Vertex {
        let within = [0, 1].map(|axis| at[axis] + (middle[axis] - at[axis]) * 1e-5);
        let mut vertex = Vertex::default();
        for Map { attribute, spline } in &self.maps {
            let derivatives = spline.at(at, within);
            let value = derivatives[0].cast::<f32>();
            match attribute {
                Attribute::Position | Attribute::Trim => {
                    vertex.position = (derivatives[0].xyz() / derivatives[0].w).cast::<f32>().into();
                    if works_out_normals {
                        // Where an edge shrinks to a pole, the normal is that of the surface beside it.
                        let normal = normal(derivatives).or_else(|| normal(spline.at(within, within)));
                        vertex.normal = Some(normal.unwrap_or_default().cast::<f32>().into());
                    }
                }
                Attribute::Normal if works_out_normals => {}
                Attribute::Normal => vertex.normal = Some(value.xyz().into()),
                Attribute::Color => vertex.color = Some(value.into()),
                Attribute::Index => vertex.index = Some(value.x),
                Attribute::TexCoord => vertex.tex_coord = Some(value.into()),
            }
        }
        vertex
    }
}

fn normal([value, by_u, by_v]: [Value; 3]) -> Option<Vector3<f64>> {
    let [along_u, along_v] = [by_u, by_v].map(|slope| slope.xyz() * value.w - value.xyz() * slope.w);
    along_u.cross(&along_v).try_normalize(1e-12 * (along_u.norm_squared() + along_v.norm_squared()))
}
