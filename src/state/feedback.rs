//! The render mode, and the records that selection and feedback write to the program's buffer (sections 5.2, 5.3).

use crate::base::enums as e;
use crate::base::math::Vec4;
use crate::base::memory::Lent;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(u32)]
pub enum RenderMode {
    #[default]
    Render = e::RENDER,
    Select = e::SELECT,
    Feedback = e::FEEDBACK,
}

#[derive(Clone, Debug, Default)]
pub struct Feedback {
    pub mode: RenderMode,
    pub select_buffer: Option<Lent>,
    /// With its type.
    pub feedback_buffer: Option<(Lent, u32)>,
    /// The words produced in this mode, whether or not they fitted.
    pub written: usize,
    pub names: Vec<u32>,
    pub hits: i32,
    /// The least and greatest depth since the last hit record.
    hit: Option<[f32; 2]>,
}

/// A vertex in window coordinates, with the colour of one side.
pub struct Fed {
    pub window: Vec4,
    pub color: Vec4,
    pub tex_coord: Vec4,
}

impl Feedback {
    pub fn buffer(&self) -> Lent {
        let lent = if self.mode == RenderMode::Select {
            self.select_buffer
        } else {
            self.feedback_buffer.map(|(lent, _)| lent)
        };
        lent.unwrap_or_default()
    }

    fn write(&mut self, word: u32) {
        self.buffer().store(self.written, word);
        self.written = self.written.saturating_add(1);
    }

    pub fn write_floats(&mut self, values: &[f32]) {
        values.iter().for_each(|value| self.write(value.to_bits()));
    }

    pub fn note_hit(&mut self, depth: f32) {
        let [least, greatest] = self.hit.unwrap_or([depth; 2]);
        self.hit = Some([least.min(depth), greatest.max(depth)]);
    }

    /// Due before the name stack or the mode changes.
    pub fn write_hit_record(&mut self) {
        let Some(depths) = self.hit.take() else { return };
        self.write(self.names.len() as u32);
        for depth in depths {
            self.write((f64::from(depth) * f64::from(u32::MAX)).round() as u32);
        }
        for index in 0..self.names.len() {
            self.write(self.names[index]);
        }
        self.hits = self.hits.saturating_add(1);
    }

    pub fn primitive(&mut self, token: u32, vertices: &[Fed]) {
        if self.mode == RenderMode::Select {
            return vertices.iter().for_each(|vertex| self.note_hit(vertex.window[2]));
        }
        self.write_floats(&[token as f32]);
        if token == e::POLYGON_TOKEN {
            self.write_floats(&[vertices.len() as f32]);
        }
        let [coordinates, colors, tex_coords] = match self.feedback_buffer.map_or(0, |(_, kind)| kind) {
            e::_2D => [2, 0, 0],
            e::_3D => [3, 0, 0],
            e::_3D_COLOR => [3, 4, 0],
            e::_3D_COLOR_TEXTURE => [3, 4, 4],
            _ => [4, 4, 4],
        };
        for vertex in vertices {
            self.write_floats(&vertex.window[..coordinates]);
            self.write_floats(&vertex.color[..colors]);
            self.write_floats(&vertex.tex_coord[..tex_coords]);
        }
    }
}
