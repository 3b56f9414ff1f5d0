//! The slide: a title, rows of captioned panels, and the keys. Lengths are for 1280 × 720 and scale with the window.

use std::collections::VecDeque;

use fixedgl::{AttribMask, BlendFactor, Cap, ClearMask, Context, MatrixMode, Primitive, glu};

use super::camera::{Orbit, Shot, View};
use super::controls::Controls;
use super::text::{Face, Style, Text};
use crate::Result;
use crate::gallery::Entry;

const MARGIN: f32 = 16.0;
const GAP: f32 = 8.0;
const HEADER: f32 = 60.0;
const FOOTER: f32 = 46.0;
const CAPTION_BAND: f32 = 50.0;

const GROUND: [u8; 3] = [13, 16, 22];
const BAND: [u8; 3] = [26, 31, 41];
const BACKDROP: [[u8; 3]; 2] = [[34, 40, 53], [62, 72, 92]];
const ACCENT: [u8; 3] = [255, 196, 87];
const KEY_CAP: [u8; 3] = [66, 75, 94];

const TITLE: Style = Style { face: Face::Bold, size: 30.0, color: [245, 247, 250] };
const PROSE: Style = Style { face: Face::Regular, size: 17.0, color: [176, 186, 204] };
const CAPTION: Style = Style { size: 19.0, ..TITLE };
const NOTE: Style = Style { face: Face::Code, size: 15.0, color: ACCENT };
const KEY: Style = Style { size: 16.0, ..TITLE };

/// Left, bottom, right and top, in whole pixels.
type Rect = [f32; 4];

pub struct Stage {
    /// The animation's clock, in seconds.
    pub time: f32,
    pub controls: Controls,
    pub(super) orbit: Orbit,
    text: Text,
    heading: [&'static str; 2],
    size: [f32; 2],
    /// Pixels for each unit of the layout.
    scale: f32,
    /// The places of the panels still to be drawn.
    places: VecDeque<Rect>,
}

impl Stage {
    pub(super) fn new(entry: &Entry, time: f32) -> Result<Self> {
        Ok(Stage {
            time,
            controls: Controls::default(),
            orbit: Orbit::default(),
            text: Text::new()?,
            heading: [entry.title, entry.summary],
            size: [1.0; 2],
            scale: 1.0,
            places: VecDeque::new(),
        })
    }

    /// Makes room for rows of equal panels, each row with this many. Without it there is room for one.
    pub fn rows(&mut self, counts: &[usize]) {
        let ([width, height], gap) = (self.size, GAP * self.scale);
        let part = |from: f32, to: f32, index: usize, count: usize| {
            let step = (to - from + gap) / count as f32;
            [from + step * index as f32, from + step * (index + 1) as f32 - gap].map(f32::round)
        };
        self.places.clear();
        for (row, &count) in counts.iter().enumerate() {
            let [bottom, top] =
                part(FOOTER * self.scale, height - HEADER * self.scale, counts.len() - 1 - row, counts.len());
            let columns =
                (0..count).map(|column| part(MARGIN * self.scale, width - MARGIN * self.scale, column, count));
            self.places.extend(columns.map(|[left, right]| [left, bottom, right, top]));
        }
    }

    /// Draws the next panel. `draw` starts from OpenGL's default state, but with the depth test on and the camera's
    /// matrices loaded, and need not tidy up.
    pub fn panel(
        &mut self,
        gl: &mut Context,
        [caption, note]: [&str; 2],
        shot: Shot,
        draw: impl FnOnce(&mut Context, &View),
    ) {
        let Some([left, base, right, top]) = self.places.pop_front() else { return };
        let bottom = base + (CAPTION_BAND * self.scale).round();
        self.on_page(gl, |stage, gl| {
            fill(gl, [left, bottom, right, top], BACKDROP);
            fill(gl, [left, base, right, bottom], [BAND; 2]);
            for (text, style, height) in [(caption, CAPTION, 34.0), (note, NOTE, 14.0)] {
                let start = (left + right - stage.text.width(text, style)) / 2.0;
                stage.text.draw(gl, text, style, [start, base + height * stage.scale]);
            }
        });
        let [width, height] = [right - left, top - bottom].map(|pixels| pixels.max(1.0));
        let view = self.orbit.view(shot, width / height);
        gl.push_attrib(AttribMask::ALL);
        gl.viewport(left as i32, bottom as i32, width as u32, height as u32);
        gl.scissor(left as i32, bottom as i32, width as u32, height as u32);
        gl.enable(Cap::ScissorTest);
        gl.enable(Cap::DepthTest);
        gl.matrix_mode(MatrixMode::Projection);
        gl.load_matrix(view.projection);
        gl.matrix_mode(MatrixMode::Modelview);
        gl.load_matrix(view.matrix);
        draw(gl, &view);
        gl.pop_attrib();
    }

    /// A width for lines that reads well at the window's size.
    pub fn line_width(&self) -> f32 {
        self.scale.max(1.0)
    }

    pub(super) fn open(&mut self, gl: &mut Context, size: [u32; 2]) {
        self.size = size.map(|pixels| pixels as f32);
        self.scale = (self.size[0] / 1280.0).min(self.size[1] / 720.0);
        self.text.set_scale(gl, self.scale);
        self.rows(&[1]);
        gl.viewport(0, 0, size[0], size[1]);
        gl.clear_color(GROUND);
        gl.clear(ClearMask::COLOR | ClearMask::DEPTH | ClearMask::STENCIL);
    }

    pub(super) fn close(&mut self, gl: &mut Context) {
        self.on_page(gl, |stage, gl| {
            let ([title, summary], scale) = (stage.heading, stage.scale);
            let (left, middle) = (MARGIN * scale, stage.size[1] - HEADER / 2.0 * scale);
            stage.text.draw(gl, title, TITLE, [left, middle]);
            let after_title = left + stage.text.width(title, TITLE) + 18.0 * scale;
            stage.text.draw(gl, summary, PROSE, [after_title, middle - 4.0 * scale]);
            stage.draw_keys(gl);
        });
    }

    fn draw_keys(&mut self, gl: &mut Context) {
        let own = self.controls.all().iter().map(|control| (control.key.to_string(), &*control.label, control.active));
        let common = [("Drag", "orbit"), ("Wheel", "zoom"), ("Space", "pause"), ("Esc", "quit")];
        // A page has nothing to quit to.
        let common = &common[..common.len() - usize::from(cfg!(target_os = "emscripten"))];
        let (scale, middle) = (self.scale, FOOTER / 2.0 * self.scale);
        let mut pen = MARGIN * scale;
        for (key, label, active) in own.chain(common.iter().map(|&(key, label)| (key.to_owned(), label, false))) {
            let (cap, color) = if active { (ACCENT, GROUND) } else { (KEY_CAP, KEY.color) };
            let end = pen + self.text.width(&key, KEY) + 12.0 * scale;
            fill(gl, [pen, middle - 11.0 * scale, end, middle + 12.0 * scale].map(f32::round), [cap; 2]);
            self.text.draw(gl, &key, Style { color, ..KEY }, [pen + 6.5 * scale, middle]);
            self.text.draw(gl, label, PROSE, [end + 6.0 * scale, middle]);
            pen = end + self.text.width(label, PROSE) + 22.0 * scale;
        }
    }

    /// Runs `draw` in the window's pixels, with blending.
    fn on_page(&mut self, gl: &mut Context, draw: impl FnOnce(&mut Self, &mut Context)) {
        gl.push_attrib(AttribMask::ALL);
        gl.matrix_mode(MatrixMode::Projection);
        gl.load_matrix(glu::ortho_2d(0.0, self.size[0], 0.0, self.size[1]));
        gl.matrix_mode(MatrixMode::Modelview);
        gl.load_identity();
        gl.enable(Cap::Blend);
        gl.blend_func(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha);
        draw(self, gl);
        gl.pop_attrib();
    }
}

fn fill(gl: &mut Context, [left, bottom, right, top]: Rect, [below, above]: [[u8; 3]; 2]) {
    gl.begin(Primitive::QuadStrip);
    for (color, y) in [(above, top), (below, bottom)] {
        gl.color(color);
        gl.vertex([left, y]);
        gl.vertex([right, y]);
    }
    gl.end();
}
