//! Draws with assembly programs.
//!
//! Each combination of enabled programs is linked into an [`Executable`] at its first draw. A stage of the GLSL program
//! in use takes the place of the assembly program for that stage, and is then linked in with the other.

use std::collections::BTreeMap;
use std::sync::{Arc, Weak};

use super::Code;
use crate::base::error::{Error, Result, invalid_operation};
use crate::base::limits::CACHED_PROGRAMS;
use crate::base::math;
use crate::driver::Pipeline;
use crate::driver::uniform_type::UniformValue;
use crate::driver::user::LinkSettings;
use crate::render::Renderer;
use crate::render::program::shader::Compiled;
use crate::render::program::{Assignment, Executable, InUse, SharedProgram};
use crate::state::assembly::Kind;
use crate::state::{Caps, Dirty};
use crate::translate::assembly::Feed;
use crate::translate::shader::{Key, UserParts};

const EMPTY: Error = invalid_operation("an assembly program is enabled, but the one that is bound has no valid text");
const REFUSED: Error = invalid_operation("the driver cannot link the enabled assembly programs");

/// By [`Kind`].
type Codes = [Option<Arc<Code>>; 2];

/// What a link takes from a GLSL program.
#[derive(Debug)]
struct Partner {
    shaders: Vec<Arc<Compiled>>,
    attributes: BTreeMap<String, u32>,
    blocks: Vec<(String, u32)>,
}

impl Partner {
    fn of(glsl: &Executable) -> Self {
        Self {
            shaders: glsl.shaders.clone(),
            attributes: glsl.settings.attributes.clone(),
            blocks: glsl.blocks.clone(),
        }
    }

    fn is(&self, glsl: &Executable) -> bool {
        self.shaders.iter().map(Arc::as_ptr).eq(glsl.shaders.iter().map(Arc::as_ptr))
            && (&self.attributes, &self.blocks) == (&glsl.settings.attributes, &glsl.blocks)
    }
}

#[derive(Debug)]
struct Link {
    codes: [Option<Weak<Code>>; 2],
    partner: Option<Partner>,
    /// None if the driver refused it.
    executable: Option<Executable>,
    /// With the location of each one's uniform.
    feeds: Vec<(Kind, Feed, i32)>,
}

/// The most recently used first.
#[derive(Debug, Default)]
#[allow(clippy::vec_box)]
pub struct Links(Vec<Box<Link>>);

impl Links {
    /// Drops those whose code has been deleted or replaced.
    pub fn forget_dead(&mut self) {
        self.0.retain(|link| link.codes.iter().flatten().all(|code| code.strong_count() > 0));
    }
}

fn assign<T: UniformValue>(
    executable: &mut Executable,
    location: i32,
    [columns, rows]: [u8; 2],
    values: &[T],
) -> Result {
    let count = (values.len() / usize::from(columns * rows)) as i32;
    executable.uniforms.set(Assignment { location, count, columns, rows, transpose: false, values }, u32::MAX).map(drop)
}

impl Link {
    fn new(gl: &Renderer, codes: &Codes, glsl: Option<&Executable>) -> Self {
        let present = || Kind::ALL.into_iter().zip(codes).filter_map(|(kind, code)| Some((kind, code.as_ref()?)));
        let mut shaders = glsl.map_or(Vec::new(), |glsl| glsl.shaders.clone());
        let mut settings = glsl.map_or_else(LinkSettings::default, |glsl| glsl.settings.clone());
        for (_, code) in present() {
            shaders.push(code.compiled.clone());
            settings.attributes.extend(code.translation.attributes.iter().cloned());
        }
        let mut executable =
            Executable::link(shaders, &settings, &gl.driver.hidden, false).ok().map(|(linked, _)| linked);
        let mut feeds = Vec::new();
        if let Some(executable) = &mut executable {
            for (kind, code) in present() {
                let uniforms = code.translation.uniforms.iter();
                feeds.extend(
                    uniforms.filter_map(|own| Some((kind, own.feed.clone(), executable.uniforms.location(&own.name)?))),
                );
            }
            for (name, binding) in glsl.iter().flat_map(|glsl| &glsl.blocks) {
                let index = executable.blocks.iter().position(|(own, _)| own == name);
                index.into_iter().for_each(|index| executable.bind_block(index, *binding));
            }
        }
        let codes = codes.each_ref().map(|code| code.as_ref().map(Arc::downgrade));
        Self { codes, partner: glsl.map(Partner::of), executable, feeds }
    }

    fn serves(&self, codes: &Codes, glsl: Option<&Executable>) -> bool {
        let own = self.codes.iter().map(|code| code.as_ref().map(Weak::as_ptr));
        own.eq(codes.iter().map(|code| code.as_ref().map(Arc::as_ptr)))
            && match (&self.partner, glsl) {
                (Some(partner), Some(glsl)) => partner.is(glsl),
                (partner, glsl) => partner.is_none() && glsl.is_none(),
            }
    }

    /// The uniforms note what changes, so setting a parameter needs no dirty bit.
    fn prepare(&mut self, gl: &mut Renderer, key: &Key, changed: Dirty) -> Result<Arc<Pipeline>> {
        let executable = self.executable.as_mut().ok_or(REFUSED)?;
        for &(kind, ref feed, location) in &self.feeds {
            let mut vectors = |values: &[math::Vec4]| assign(executable, location, [1, 4], values.as_flattened());
            match feed {
                Feed::Env(range) => vectors(gl.state.env_parameters[kind as usize].stored(range)),
                Feed::Local(range) => vectors(gl.programs.assembly.bound[kind as usize].lock().locals.stored(range)),
                &Feed::Matrix(index, form) => {
                    assign(executable, location, [4, 4], form.of(&gl.state.matrices.program[index].top).as_slice())
                }
                &Feed::Unit(unit) => assign(executable, location, [1, 1], &[unit as i32]),
            }?;
        }
        executable.prepare(gl, key, changed)
    }
}

impl Renderer<'_> {
    #[inline]
    pub(in crate::render::program) fn has_assembly_on(&self) -> bool {
        self.state.enables.caps.intersects(Caps::VERTEX_PROGRAM_ARB | Caps::FRAGMENT_PROGRAM_ARB)
    }

    /// The stages of the selected link.
    pub(in crate::render::program) fn assembly_parts(&self) -> Result<Option<UserParts>> {
        Ok(self.programs.assembly.links.0[0].executable.as_ref().ok_or(REFUSED)?.parts)
    }

    /// The pipeline of the selected link, with its uniforms up to date.
    pub(in crate::render::program) fn assembly_pipeline(&mut self, key: &Key, changed: Dirty) -> Result<Arc<Pipeline>> {
        let mut links = std::mem::take(&mut self.programs.assembly.links);
        let pipeline = links.0[0].prepare(self, key, changed);
        self.programs.assembly.links = links;
        pipeline
    }

    /// Brings the link for the next draw to the front. Returns false if no assembly program takes part in the draw.
    pub(in crate::render::program) fn select_assembly(&mut self) -> Result<bool> {
        // Neither a program of the driver's own nor one that is feeding back can be linked anew.
        let program: Option<SharedProgram> = match &self.programs.in_use {
            InUse::FixedFunction => None,
            InUse::Own(program) if !self.programs.feeding_back => Some(program.clone()),
            _ => return Ok(false),
        };
        let program = program.as_ref().map(|program| program.lock());
        let glsl = program.as_ref().and_then(|program| program.executable.as_ref()).filter(|own| own.parts.is_some());
        let parts = glsl.and_then(|glsl| glsl.parts).unwrap_or_default();
        let code = |kind: Kind, is_replaced: bool| {
            let draws = self.state.is_on(kind.cap()) && !is_replaced;
            draws.then(|| self.programs.assembly.bound[kind as usize].lock().code.clone().ok_or(EMPTY)).transpose()
        };
        let codes = [code(Kind::Vertex, parts.vertex)?, code(Kind::Fragment, parts.fragment)?];
        if codes.iter().all(Option::is_none) {
            return Ok(false);
        }
        match self.programs.assembly.links.0.iter().position(|link| link.serves(&codes, glsl)) {
            Some(index) => self.programs.assembly.links.0[..=index].rotate_right(1),
            None => {
                self.flush();
                let link = Box::new(Link::new(self, &codes, glsl));
                self.programs.assembly.links.0.truncate(CACHED_PROGRAMS - 1);
                self.programs.assembly.links.0.insert(0, link);
            }
        }
        if let Some((own, glsl)) = self.programs.assembly.links.0[0].executable.as_mut().zip(glsl) {
            own.uniforms.copy_from(&glsl.uniforms);
        }
        Ok(true)
    }
}
