//! Wide, smooth and stippled lines and the polygon modes with no geometry shader.
//!
//! The CPU knows where each vertex lies in clip space, and so which way a polygon faces and where a line's corners
//! fall. For each corner it appends a copy of the vertex, which the driver shades as ever and then moves by
//! [`Attribute::SHIFT`]. A shift is in device coordinates, and the driver clips the result as it would any triangle.
//! Its `w` is positive for a front face, and 1 more than the pixels that the stipple has counted.

use nalgebra::{Matrix3, RowVector3};

use super::segment::{Pixels, Segment};
use super::stipple::Odometer;
use super::{Assembly, Layout, Topology, VertexStream};
use crate::base::enums as e;
use crate::base::error::Result;
use crate::base::limits::{CLIP_PLANES, LINE_WIDTH};
use crate::base::math::{self, Vec4, bits};
use crate::state::{Attribute, BACK, FRONT, Line};
use crate::translate::shader::{Face, FaceMode, Key, LineShape, Window};

/// A vertex after the vertex stage, as far as its place goes.
#[derive(Clone, Copy, Debug)]
pub struct Placed {
    pub position: Vec4,
    pub clip_distances: [f32; CLIP_PLANES],
}

/// What an expansion needs room for, kept between draws.
#[derive(Debug, Default)]
pub struct Scratch {
    /// For each vertex of the draw.
    pub placed: Vec<Placed>,
    numbers: Vec<u32>,
    distances: Vec<f32>,
}

/// The mode in which the driver draws what comes of a key's primitives.
pub fn driver_mode(key: &Key) -> u32 {
    match key.lines {
        _ if key.emits_triangles() => e::TRIANGLES,
        Some(_) => e::LINES,
        None => e::POINTS,
    }
}

/// A place on a line or a triangle of the program's.
#[derive(Clone, Copy, Debug)]
struct Place {
    /// In the stream. A line repeats its last.
    vertices: [u32; 3],
    weights: [f32; 3],
    /// In clip coordinates.
    position: Vec4,
}

impl Place {
    #[inline]
    fn toward(self, other: Place, share: f32) -> Place {
        match share {
            0.0 => self,
            1.0 => other,
            _ => {
                let position = math::mix(self.position, other.position, share);
                Place { weights: math::mix(self.weights, other.weights, share), position, ..self }
            }
        }
    }

    /// The vertex of most weight, and whether it has all.
    #[inline]
    fn nearest(&self) -> (u32, bool) {
        let [a, b, c] = self.weights;
        let most = if a >= b && a >= c { 0 } else { 1 + usize::from(c > b) };
        (self.vertices[most], self.weights[most] == 1.0)
    }
}

/// What all corners of one of the program's primitives have in common.
#[derive(Clone, Copy, Debug)]
struct Primitive {
    provoking: u32,
    is_front: bool,
    /// The polygon offset, as a normalised depth.
    depth: f32,
}

/// Expands primitives whose vertices are in the stream from `first` on, and appends the result there.
pub struct Expander<'a> {
    pub key: &'a Key,
    pub window: &'a Window,
    pub line: Line,
    pub layout: Layout,
    pub first: u32,
    pub scratch: &'a mut Scratch,
    pub stream: &'a mut VertexStream,
    pub indices: &'a mut Vec<u32>,
}

impl Expander<'_> {
    /// One block of lines or polygons. `vertex` gives the index of its n-th vertex.
    pub fn block(&mut self, mode: u32, count: usize, vertex: &dyn Fn(usize) -> u32) -> Result {
        let assembly =
            Assembly { topology: Topology::Flagged, first_provokes: self.key.first_provokes, turns_back: false };
        let mut numbers = std::mem::take(&mut self.scratch.numbers);
        numbers.clear();
        numbers.try_reserve(assembly.most_indices(count))?;
        let (flag, stream) = (self.layout.slot(Attribute::EDGE_FLAG), &*self.stream);
        assembly.append(mode, count, |n| n as u32, |n| stream.vertex(vertex(n as usize))[flag][0] != 0.0, &mut numbers);
        self.measure(mode, count, vertex)?;
        if mode < e::TRIANGLES {
            for &[from, to] in numbers.as_chunks().0 {
                let ends = [from, to].map(|n| vertex(n as usize));
                let provoking = ends[usize::from(!self.key.first_provokes)];
                let primitive = Primitive { provoking, is_front: true, depth: 0.0 };
                let [start, end, _] = self.corners([ends[0], ends[1], ends[1]]);
                self.line([start, end], self.distance(from), primitive)?;
            }
        } else {
            for &[a, after_a, b, after_b, c, after_c] in numbers.as_chunks().0 {
                let (corners, distances) = ([a, b, c].map(|n| vertex(n as usize)), [a, b, c].map(|n| self.distance(n)));
                self.triangle(corners, [a != after_a, b != after_b, c != after_c], distances)?;
            }
        }
        self.scratch.numbers = numbers;
        Ok(())
    }

    fn measure(&mut self, mode: u32, count: usize, vertex: &dyn Fn(usize) -> u32) -> Result {
        let Scratch { placed, distances, .. } = self.scratch;
        distances.clear();
        if let Some(lines) = self.key.lines.filter(|lines| lines.stippled) {
            let odometer =
                Odometer { viewport: self.window.viewport, shape: lines.shape, repeat: self.line.stipple_repeat };
            distances.try_reserve(count)?;
            distances
                .extend(odometer.distances(mode, |n| placed[(vertex(n) - self.first) as usize].position).take(count));
        }
        Ok(())
    }

    fn distance(&self, number: u32) -> f32 {
        self.scratch.distances.get(number as usize).copied().unwrap_or(0.0)
    }

    fn placed(&self, index: u32) -> &Placed {
        &self.scratch.placed[(index - self.first) as usize]
    }

    #[inline]
    fn corners(&self, vertices: [u32; 3]) -> [Place; 3] {
        [0, 1, 2].map(|own| {
            let weights = [0, 1, 2].map(|other| f32::from(other == own));
            Place { vertices, weights, position: self.placed(vertices[own]).position }
        })
    }

    /// `shows` is for the edge that leaves each corner.
    fn triangle(&mut self, indices: [u32; 3], shows: [bool; 3], distances: [f32; 3]) -> Result {
        let corners = self.corners(indices);
        let (face, primitive) = self.face(corners);
        match face.mode {
            FaceMode::Culled => return Ok(()),
            FaceMode::Fill => return self.emit(corners.map(|corner| (corner, Pixels::zeros())), primitive, 0.0, None),
            // Mesa's order, which shows where edges of different colours meet.
            FaceMode::Line => [2, 0, 1]
                .into_iter()
                .filter(|&from| shows[from])
                .try_for_each(|from| self.line([corners[from], corners[(from + 1) % 3]], distances[from], primitive))?,
            FaceMode::Point => (0..3).filter(|&at| shows[at]).try_for_each(|at| self.point(corners[at], primitive))?,
        }
        // A user's shader may make anything of attributes that are blended.
        for plane in bits(self.key.clip_planes).filter(|_| !self.key.user.vertex) {
            match self.cut(corners, plane) {
                Some(ends) if face.mode == FaceMode::Line => self.line(ends, distances[0], primitive)?,
                ends => ends.into_iter().flatten().try_for_each(|end| self.point(end, primitive))?,
            }
        }
        Ok(())
    }

    fn face(&self, corners: [Place; 3]) -> (Face, Primitive) {
        let provoking = corners[0].vertices[if self.key.first_provokes { 0 } else { 2 }];
        let mut primitive = Primitive { provoking, is_front: true, depth: 0.0 };
        let Some(faces) = self.key.faces else { return (Face { mode: FaceMode::Line, offset: false }, primitive) };
        let row = |axis: usize| RowVector3::from(corners.map(|corner| f64::from(corner.position[axis])));
        let (xyw, [factor, units, winding, _]) = (Matrix3::from_rows(&[row(0), row(1), row(3)]), self.window.polygon());
        primitive.is_front = xyw.determinant() * f64::from(winding) > 0.0;
        let face = faces[if primitive.is_front { FRONT } else { BACK }];
        if face.offset {
            let slopes = xyw.try_inverse().map_or(RowVector3::zeros(), |inverse| row(2) * inverse);
            let [x, y] = [0, 1].map(|axis| (2.0 * slopes[axis] as f32 / self.window.viewport[2 + axis]).abs());
            primitive.depth = factor * x.max(y) + units;
        }
        (face, primitive)
    }

    /// The edge that a triangle gets where a clip plane cuts it (section 2.12). It runs with the winding.
    fn cut(&self, corners: [Place; 3], plane: usize) -> Option<[Place; 2]> {
        /// Rounding must not put the cut itself outside.
        const INWARDS: f32 = 1.0 - 1e-4;
        let distances = corners[0].vertices.map(|index| self.placed(index).clip_distances[plane]);
        let crossing = |way: usize| {
            let is_crossed = |&[inside, outside]: &[usize; 2]| distances[inside] >= 0.0 && distances[outside] < 0.0;
            let [inside, outside] = (0..3).map(|at| [at, (at + way) % 3]).find(is_crossed)?;
            let share = INWARDS * distances[inside] / (distances[inside] - distances[outside]);
            Some(corners[inside].toward(corners[outside], share))
        };
        Some([crossing(1)?, crossing(2)?]).filter(|_| distances.iter().any(|&distance| distance > 0.0))
    }

    fn point(&mut self, place: Place, primitive: Primitive) -> Result {
        if !self.key.emits_triangles() {
            return self.emit([(place, Pixels::zeros())], primitive, 0.0, None);
        }
        // Only the vertex stage knows the size, which it multiplies these by.
        let turn = self.turn(primitive);
        let corners = [[-1.0, turn], [-1.0, -turn], [1.0, turn], [1.0, -turn]].map(|signs| (place, signs.into()));
        self.emit(corners, primitive, 0.0, None)
    }

    /// 1 if triangles have to run anticlockwise to face as the primitive does, and otherwise -1.
    fn turn(&self, primitive: Primitive) -> f32 {
        if primitive.is_front != self.window.front_is_clockwise { 1.0 } else { -1.0 }
    }

    fn line(&mut self, ends: [Place; 2], distance: f32, primitive: Primitive) -> Result {
        let (shape, width) = (self.key.lines.unwrap_or_default().shape, self.line.width.clamp(1.0, LINE_WIDTH));
        let Some(segment) = Segment::project(ends.map(|end| end.position), self.window.viewport) else { return Ok(()) };
        let along = if shape.is_aliased() { segment.major_axis() } else { segment.travel().normalize() };
        let [mut start, mut end] = segment.ends;
        if shape.is_aliased() && self.layout.has(Attribute::ENDS) {
            start += along * segment.way_to_pixel_edge(0, along);
            end = start + along;
        }
        let marks = Some([start.x, start.y, end.x, end.y]);
        let (shares, half_width, beyond) = match shape {
            LineShape::Thin => return self.emit(ends.map(|end| (end, Pixels::zeros())), primitive, distance, marks),
            LineShape::Wide => {
                ([0, 1].map(|end| segment.snapped_share(end, along)), 0.5 * math::floor(width + 0.5), 0.0)
            }
            LineShape::Rectangle => (segment.shares, 0.5 * width, 0.0),
            // Half a pixel all round, to fade in.
            LineShape::Smooth => (segment.shares, 0.5 * width + 0.5, 0.5),
        };
        let per_pixel = Pixels::new(2.0 / self.window.viewport[2], 2.0 / self.window.viewport[3]);
        let across = (self.turn(primitive) * half_width * Pixels::new(-along.y, along.x)).component_mul(&per_pixel);
        let (beyond, [start, end]) =
            (beyond * along.component_mul(&per_pixel), shares.map(|share| ends[0].toward(ends[1], share)));
        let corners =
            [(start, across - beyond), (start, -across - beyond), (end, beyond + across), (end, beyond - across)];
        self.emit(corners, primitive, distance, marks)
    }

    /// Appends a point, a line, a triangle or a quad, each corner with its step in the window.
    #[inline]
    fn emit<const N: usize>(
        &mut self,
        corners: [(Place, Pixels); N],
        primitive: Primitive,
        distance: f32,
        ends: Option<Vec4>,
    ) -> Result {
        let (base, layout) = (self.stream.next_index(), self.layout);
        let mark = if primitive.is_front { 1.0 + distance } else { -1.0 - distance };
        for (place, step) in corners {
            let [x, y, z] = self.append(place)?;
            let copy = self.stream.next_index() - 1;
            if self.key.copies_provoking_vertex() {
                self.shade_flat(copy, primitive.provoking);
            }
            let copy = self.stream.since(copy);
            copy[layout.slot(Attribute::SHIFT)] = [x + step.x, y + step.y, z + primitive.depth, mark];
            if let Some(ends) = ends.filter(|_| layout.has(Attribute::ENDS)) {
                copy[layout.slot(Attribute::ENDS)] = ends;
            }
        }
        // Both halves of a line start at its start and end at its end, whichever of the two provokes.
        super::extend_shifted(self.indices, &[0, 1, 2, 1, 3, 2][..if N == 4 { 6 } else { N }], base)
    }

    /// Appends a vertex for `place`, and returns how far it still is from there in device coordinates.
    #[inline]
    fn append(&mut self, place: Place) -> Result<[f32; 3]> {
        let (nearest, is_vertex) = place.nearest();
        self.stream.repeat(nearest)?;
        if is_vertex {
            return Ok([0.0; 3]);
        }
        if self.key.user.vertex {
            let (wanted, own) = (place.position, self.placed(nearest).position);
            return Ok([0, 1, 2].map(|axis| wanted[axis] / wanted[3] - own[axis] / own[3]));
        }
        let (copy, record) = (self.stream.next_index() - 1, self.layout.record(self.stream.vertex(nearest)));
        for slot in 0..self.layout.stride() {
            // Summed as differences, a value that all three share stays exact.
            let own = math::whole(self.stream.vertex(nearest)[slot]);
            let step = |(&index, weight): (&u32, f32)| (math::whole(self.stream.vertex(index)[slot]) - own) * weight;
            let blended = place.vertices.iter().zip(place.weights).map(step).fold(own, |sum, step| sum + step);
            self.stream.since(copy)[slot] = blended.to_array();
        }
        self.layout.set_record(self.stream.since(copy), record);
        Ok([0.0; 3])
    }

    /// Gives the last vertex what the colours of the provoking one are made from.
    fn shade_flat(&mut self, copy: u32, provoking: u32) {
        let from_provoking = [
            (Attribute::COLOR, Attribute::COLOR),
            (Attribute::SECONDARY_COLOR, Attribute::SECONDARY_COLOR),
            (Attribute::LIT_POSITION, Attribute::POSITION),
            (Attribute::NORMAL, Attribute::NORMAL),
        ];
        let (layout, is_fixed) = (self.layout, !self.key.user.vertex);
        let mut take = |(own, source): (Attribute, Attribute), vertex: u32| {
            if layout.has(own) {
                let value = self.stream.vertex(vertex)[layout.slot(source)];
                self.stream.since(copy)[layout.slot(own)] = value;
            }
        };
        if is_fixed {
            take((Attribute::OWN_NORMAL, Attribute::NORMAL), copy);
        }
        // A user's shader may need the others for varyings that are not flat.
        from_provoking[..if is_fixed { 4 } else { 2 }].iter().for_each(|&pair| take(pair, provoking));
    }
}
