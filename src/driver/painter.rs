//! Passes over an area of the draw framebuffer that go past the program's shaders and most of its state. They do what
//! the driver has no command for: stencil pixels, accumulation, and the blits and read-backs that OpenGL ES refuses.

use std::ffi::CStr;

use super::guest::{Loan, TextureUse};
use super::{Device, Driver, Setting, Value, link, textures};
use crate::base::enums as e;
use crate::base::text::include_text;
use crate::state::framebuffer::COLOR_POINTS;
use crate::state::hidden::HiddenObject;
use crate::state::names::Namespace;
use crate::state::texture::Target;
use crate::translate::shader::{Dialect, Key, Sources};

/// One triangle that covers the viewport.
const VERTEX_SHADER: &str =
    "void main() { gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0); }\n";
const UNIFORMS: [&CStr; 8] = [c"image", c"sums", c"steps", c"placement", c"bounds", c"scale", c"bias", c"kept"];

/// What must be off for the fragments to arrive as they are.
const INTERFERING: [Setting; 13] = [
    Setting::Blend,
    Setting::ColorLogicOp,
    Setting::Dither,
    Setting::FramebufferSrgb,
    Setting::DepthTest,
    Setting::StencilTest,
    Setting::StencilTwoSide,
    Setting::Culling,
    Setting::PolygonSmooth,
    Setting::PolygonOffsetFill,
    Setting::AlphaToCoverage,
    Setting::AlphaToOne,
    Setting::UseSampleCoverage,
];

/// What a pass makes of its source, `texel * scale + bias`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Brush {
    /// The fragment's colour, and red its depth.
    Copy,
    /// The four bytes of red as a float, lowest first.
    DepthBits,
    /// The bytes of the colour, whose red, green and blue are also those of the depth, highest first.
    DepthBytes,
    /// The source plus the sums that are kept, as the bits of floats.
    Accumulate,
    /// Nothing: the colour is the sums that are kept.
    Return,
}

#[derive(Clone, Copy, Debug)]
pub struct Stroke {
    pub brush: Brush,
    pub texture: u32,
    /// The window position of the image's corner, then the width and height of a texel.
    pub placement: [f32; 4],
    /// The first and the last texel that may be read.
    pub bounds: [f32; 4],
    pub scale: [f32; 4],
    pub bias: [f32; 4],
    pub is_linear: bool,
    /// These undo what the driver does when it samples an sRGB image, and when it writes one.
    pub encodes: bool,
    pub decodes: bool,
    /// If not 0, only the fragments whose green has this bit are drawn.
    pub stencil_bit: u8,
    /// The texture of the accumulation buffer, and the share of it that is kept.
    pub sums: (u32, f32),
}

impl Stroke {
    /// The texture as it is, one texel a pixel, from the window's corner.
    pub fn of(texture: u32) -> Self {
        Self { texture, scale: [1.0; 4], ..Self::constant([0.0; 4]) }
    }

    pub fn constant(color: [f32; 4]) -> Self {
        Self {
            brush: Brush::Copy,
            texture: 0,
            placement: [0.0, 0.0, 1.0, 1.0],
            bounds: [0.0, 0.0, u16::MAX.into(), u16::MAX.into()],
            scale: [0.0; 4],
            bias: color,
            is_linear: false,
            encodes: false,
            decodes: false,
            stencil_bit: 0,
            sums: (0, 0.0),
        }
    }
}

#[derive(Debug)]
struct Program {
    object: HiddenObject,
    locations: [i32; UNIFORMS.len()],
}

/// The driver's objects for the passes, each made at its first use.
#[derive(Debug, Default)]
pub struct Painter {
    programs: [Option<Program>; 5],
    /// Empty, and gone with its context.
    vertex_array: u32,
}

fn sources(brush: Brush, device: &Device) -> Sources {
    let version = Dialect::of(device.features).preamble();
    let every_buffer = (device.limit(e::MAX_DRAW_BUFFERS) as usize).min(COLOR_POINTS);
    let (name, type_, outputs) = match brush {
        Brush::Copy => ("COPY", "vec4", every_buffer),
        Brush::DepthBits => ("DEPTH_BITS", "vec4", 1),
        Brush::DepthBytes => ("DEPTH_BYTES", "vec4", 1),
        Brush::Accumulate => ("ACCUMULATE", "uvec4", 1),
        Brush::Return => ("RETURN", "vec4", every_buffer),
    };
    let declared: String = (0..outputs).map(|n| format!("layout(location = {n}) out {type_} color{n};\n")).collect();
    let assigned: String = (0..outputs).map(|n| format!("color{n} = ")).collect();
    let body = include_text!("painter.glsl");
    let fragment = format!("{version}#define {name}\n#define WRITE(value) {assigned}value;\n{declared}{body}");
    Sources { vertex: format!("{version}{VERTEX_SHADER}"), geometry: None, fragment }
}

impl Driver {
    /// Paints `area`. Of the program's state only the scissor and the write masks apply, unless `settings` overrides
    /// them. No draw may be waiting.
    pub fn paint(&mut self, area: [i32; 4], settings: &[(Setting, Value)], stroke: &Stroke, active_unit: u32) {
        let (program, [image, sums, steps, vectors @ ..]) = self.painter_program(stroke.brush);
        let frame = [(Setting::Viewport, area.map(f64::from)), (Setting::DepthRange, [0.0, 1.0, 0.0, 0.0])];
        let usual = INTERFERING.into_iter().map(|setting| (setting, [0.0; 4])).chain(frame);
        let is_open = |(setting, _): &(Setting, Value)| settings.iter().all(|(own, _)| own != setting);
        for (setting, value) in usual.filter(is_open).chain(settings.iter().copied()) {
            self.settings.override_with(setting, value);
        }

        let units = [self.device.hidden_unit(), self.device.second_hidden_unit()];
        let used = [(units[0], stroke.texture), (units[1], stroke.sums.0)].map(|(unit, texture)| TextureUse {
            unit,
            target: Target::D2,
            texture,
            sampler: 0,
        });
        let bindings = &mut self.submitter.bindings;
        let loan = self.submitter.is_guest.then(|| Loan::take(bindings, &used));
        for TextureUse { unit, texture, .. } in used.into_iter().filter(|_| loan.is_none()) {
            textures::bind_to_unit(unit, Target::D2, texture, active_unit);
        }
        bindings.use_program(program);
        bindings.set_switches(0);
        let values = [stroke.placement, stroke.bounds, stroke.scale, stroke.bias, [stroke.sums.1; 4]];
        let [is_linear, encodes, decodes] = [stroke.is_linear, stroke.encodes, stroke.decodes].map(i32::from);
        // SAFETY: each vector has four floats, and the draw reads no array.
        unsafe {
            gl::Uniform1i(image, units[0] as i32);
            gl::Uniform1i(sums, units[1] as i32);
            gl::Uniform4i(steps, is_linear, encodes, decodes, stroke.stencil_bit.into());
            vectors.into_iter().zip(values).for_each(|(location, value)| gl::Uniform4fv(location, 1, value.as_ptr()));
            gl::BindVertexArray(self.painter.vertex_array);
            gl::DrawArrays(e::TRIANGLES, 0, 3);
        }
        if let Some(loan) = loan {
            loan.give_back(bindings);
        }
        self.settings.end_overrides();
    }

    fn painter_program(&mut self, brush: Brush) -> (u32, [i32; UNIFORMS.len()]) {
        if self.painter.vertex_array == 0 {
            // SAFETY: one name is written.
            unsafe { gl::GenVertexArrays(1, &mut self.painter.vertex_array) };
        }
        let program = self.painter.programs[brush as usize].get_or_insert_with(|| {
            let (object, sources) = (self.hidden.create(Namespace::Program), sources(brush, &self.device));
            if let Err(log) = link::link_sources(object.name(), &sources) {
                link::report_failure(&Key::default(), &sources, &log);
            }
            // SAFETY: the names are C strings.
            let locations = UNIFORMS.map(|name| unsafe { gl::GetUniformLocation(object.name(), name.as_ptr()) });
            Program { object, locations }
        });
        (program.object.name(), program.locations)
    }
}
