//! A user's program as the driver draws it for one key, and keeping its uniforms up to date.

use std::sync::Arc;

use super::Executable;
use super::built_ins::{BuiltIn, Value};
use super::drawing::{SetUniform, inputs};
use super::linker::Linker;
use super::sampling::Companions;
use super::uniforms::Uniforms;
use crate::base::enums as e;
use crate::base::error::{Result, invalid_operation, require};
use crate::base::limits::PROGRAM_VARIANTS;
use crate::driver::uniform_type::UniformType;
use crate::driver::uniforms::set_uniform;
use crate::driver::user::{Active, DriverProgram, LinkSettings};
use crate::driver::{Pipeline, report_refusal};
use crate::render::Renderer;
use crate::state::Dirty;
use crate::state::hidden::HiddenObject;
use crate::state::texture::Steps;
use crate::translate::glsl::{Options, Stage, names};
use crate::translate::shader::{self, CAPTURED, Input, Interface, Key, Objects, UserStages};

/// One driver program's copy of the uniforms.
#[derive(Debug)]
pub struct Mirror {
    /// For each of the user's uniforms; -1 where this program lacks it.
    locations: Vec<i32>,
    /// [`Uniforms::clock`] when they were last sent.
    clock: u64,
    built_ins: Vec<Feed>,
}

#[derive(Debug)]
struct Feed {
    built_in: BuiltIn,
    location: i32,
    ty: UniformType,
    value: Value,
    is_sent: bool,
}

impl Mirror {
    pub fn new(program: DriverProgram, uniforms: &Uniforms, stages: &UserStages) -> Self {
        let feeds = |uniform: Active| {
            (0..uniform.length).filter_map(move |index| {
                let name =
                    if uniform.length > 1 { format!("{}[{index}]", uniform.base_name()) } else { uniform.name.clone() };
                let (built_in, location) = (BuiltIn::parse(&name, stages)?, program.uniform_location(&name));
                Some(Feed {
                    built_in,
                    location,
                    ty: UniformType::from_enum(uniform.gl_type),
                    value: [0.0; 16],
                    is_sent: true,
                })
            })
        };
        let built_ins = program.uniforms().into_iter().filter(|uniform| names::is_own(&uniform.name));
        Self { built_ins: built_ins.flat_map(feeds).collect(), ..Self::without_built_ins(program, uniforms) }
    }

    pub fn without_built_ins(program: DriverProgram, uniforms: &Uniforms) -> Self {
        let locations = uniforms.list.iter().map(|uniform| program.uniform_location(&uniform.name)).collect();
        Self { locations, clock: 0, built_ins: Vec::new() }
    }

    /// Works out the built-ins that `changed` may have altered. Returns whether there is anything to send.
    fn refresh(&mut self, gl: &Renderer, uniforms: &Uniforms, changed: Dirty) -> bool {
        let mut is_stale = self.clock != uniforms.clock;
        for feed in self.built_ins.iter_mut().filter(|feed| feed.built_in.depends.intersects(changed)) {
            let value = feed.built_in.value(gl.state, gl.driver.device.max_point_size);
            feed.is_sent &= std::mem::replace(&mut feed.value, value) == value;
            is_stale |= !feed.is_sent;
        }
        is_stale
    }

    fn send(&mut self, uniforms: &Uniforms, set: &mut SetUniform) {
        for (uniform, &location) in
            uniforms.list.iter().zip(&self.locations).filter(|(uniform, _)| uniform.changed > self.clock)
        {
            set(location, uniform.ty, uniforms.words(uniform));
        }
        self.clock = uniforms.clock;
        for feed in self.built_ins.iter_mut().filter(|feed| !feed.is_sent) {
            set(feed.location, feed.ty, bytemuck::cast_slice(&feed.value[..feed.ty.words()]));
            feed.is_sent = true;
        }
    }
}

#[derive(Debug)]
pub struct Variant {
    context: u64,
    key: Key,
    steps: Steps,
    /// None if the driver refused it, as it may when the generated varyings do not fit beside the user's.
    linked: Option<Linked>,
}

#[derive(Debug)]
struct Linked {
    object: Arc<HiddenObject>,
    pipeline: Arc<Pipeline>,
    mirror: Mirror,
    companions: Companions,
}

impl Variant {
    pub fn program(&self) -> Option<DriverProgram> {
        self.linked.as_ref().map(|linked| DriverProgram(linked.object.name()))
    }

    /// Makes it serve another kind of primitive, during transform feedback. Such a program's text is the same for each.
    fn retarget(&mut self, input: Input) -> Result {
        let is_primitive = matches!(input, Input::Points | Input::Lines | Input::Triangles);
        require(is_primitive, invalid_operation("this cannot be done while transform feedback is active"))?;
        if let Some(Linked { object, pipeline, .. }) = self.linked.as_mut().filter(|_| self.key.input != input) {
            self.key.input = input;
            let (interface, inputs) = (pipeline.interface.clone(), pipeline.inputs.clone());
            *pipeline = Arc::new(Pipeline::adopt(self.key.clone(), interface, object.name(), inputs, None));
        }
        Ok(())
    }
}

impl Executable {
    /// Brings the variant for `key` to the front. Returns whether it was not there already.
    fn select(&mut self, gl: &mut Renderer, key: &Key) -> bool {
        let (context, steps) = (gl.programs.context, self.samplers.steps);
        let found =
            self.variants.iter().position(|own| (own.context, own.steps) == (context, steps) && own.key == *key);
        match found {
            Some(index) => self.variants[..=index].rotate_right(1),
            None => {
                gl.flush();
                self.variants.truncate(PROGRAM_VARIANTS - 1);
                let claimed = self.claim_probe(gl, key);
                let linked =
                    claimed.or_else(|| self.link_variant(gl, key).map_err(|report| report_refusal(key, &report)).ok());
                self.variants.insert(0, Variant { context, key: key.clone(), steps, linked });
            }
        }
        found != Some(0)
    }

    fn settings_for(&self, key: &Key) -> LinkSettings {
        let mut settings = LinkSettings { separable: false, ..self.settings.clone() };
        if key.input == Input::Capture {
            (settings.feedback_varyings, settings.feedback_mode) =
                (CAPTURED.map(String::from).into(), e::INTERLEAVED_ATTRIBS);
        } else if !key.user.vertex {
            settings.feedback_varyings.clear();
            settings.attributes.clear();
        }
        settings
    }

    fn link_variant(&self, gl: &mut Renderer, key: &Key) -> std::result::Result<Linked, String> {
        let options = |stage| {
            let options = Options { steps: self.samplers.steps, ..self.options(stage, key.user.vertex) };
            (key.user.vertex || stage == Stage::Fragment).then_some(options)
        };
        let (mut linker, stages) = Linker::new(&self.shaders, options)?;
        let stages = UserStages { stages, ..self.stages.clone() };
        let generated = shader::generate(key, &stages);
        // The fixed vertex stage takes matrices and materials from records; the user's takes them from uniforms.
        let is_dumped = gl.watch.dumps();
        let sources = generated.sources(if key.user.vertex || is_dumped {
            Objects::One
        } else {
            gl.driver.device.many_objects()
        });
        linker.add_mains(&stages, &sources);
        let (object, _) =
            linker.link(&gl.driver.hidden, &self.settings_for(key)).map_err(|log| log + &linker.listing())?;

        if is_dumped {
            let window = gl.window();
            gl.watch.dump_program(
                linker.texts().map(|(stage, text)| (stage, text.into())).collect(),
                key,
                &generated.interface,
                gl.state,
                &window,
            );
        }
        Ok(self.connect(gl, key, Arc::new(object), generated.interface, &stages))
    }

    /// The probe as the variant for `key`, if it has that text.
    fn claim_probe(&mut self, gl: &mut Renderer, key: &Key) -> Option<Linked> {
        let is_as_translated = Some(key.user) == self.parts && self.samplers.steps.is_empty();
        self.unclaimed.as_ref().filter(|_| is_as_translated && !gl.watch.dumps())?;
        let generated = shader::generate(key, &self.stages);
        self.unclaimed.take_if(|sources| *sources == generated.sources(Objects::One))?;
        Some(self.connect(gl, key, self.probe.as_ref()?.0.clone(), generated.interface, &self.stages))
    }

    /// Makes a linked program ready for draws.
    fn connect(
        &self,
        gl: &mut Renderer,
        key: &Key,
        object: Arc<HiddenObject>,
        interface: Interface,
        stages: &UserStages,
    ) -> Linked {
        let program = DriverProgram(object.name());
        gl.driver.submitter.with_program(program.0, || Pipeline::connect(program.0, key, &gl.driver.device));
        self.blocks.iter().for_each(|(name, binding)| program.bind_block(name, *binding));
        let record_location = u32::try_from(program.attribute_location(shader::RECORD_INPUT)).ok();
        Linked {
            pipeline: Arc::new(Pipeline::adopt(key.clone(), interface, program.0, inputs(program), record_location)),
            mirror: Mirror::new(program, &self.uniforms, stages),
            companions: Companions::new(program, &self.samplers, &self.uniforms),
            object,
        }
    }

    pub(super) fn prepare(&mut self, gl: &mut Renderer, key: &Key, mut changed: Dirty) -> Result<Arc<Pipeline>> {
        let first = self.variants.first_mut().filter(|first| first.context == gl.programs.context);
        let is_ready = match first {
            Some(first) if gl.programs.feeding_back => first.retarget(key.input).map(|()| true)?,
            first => first.is_some_and(|first| first.key.input == key.input),
        };
        // The program may be what was switched, and what changed under another is not known here.
        if changed.contains(Dirty::SWITCHES) {
            changed = Dirty::all();
        }
        if !is_ready || changed.contains(Dirty::CONSTANTS) {
            self.fault().map_or(Ok(()), |fault| Err(invalid_operation(fault)))?;
            self.samplers.refresh(gl, &self.uniforms);
            if !(is_ready && gl.programs.feeding_back) && self.select(gl, key) {
                changed = Dirty::all();
            }
        }
        if self.stages.stages.iter().any(|own| own.interface.counts_primitives) {
            gl.keep_draw_apart();
        }
        let linked = self.variants.first_mut().and_then(|first| first.linked.as_mut());
        let linked = linked.ok_or(invalid_operation(
            "the driver cannot run the program together with the fixed function that is on",
        ))?;
        let companions_are_stale = linked.companions.are_stale(&self.samplers);
        if linked.mirror.refresh(gl, &self.uniforms, changed) || companions_are_stale {
            gl.set_uniforms_for_draw(linked.object.name(), |set| {
                linked.mirror.send(&self.uniforms, set);
                if companions_are_stale {
                    linked.companions.send(&self.samplers, set);
                }
            });
        }
        Ok(linked.pipeline.clone())
    }

    /// The probe with its uniforms up to date, for what the driver does with it: validation and compute work.
    pub fn ready_probe(&mut self, gl: &mut Renderer) -> Option<DriverProgram> {
        let (object, mirror) = self.probe.as_mut()?;
        if mirror.refresh(gl, &self.uniforms, Dirty::all()) {
            gl.flush();
            gl.driver.submitter.with_program(object.name(), || mirror.send(&self.uniforms, &mut set_uniform));
        }
        self.probe()
    }

    /// The variant that was last drawn with.
    pub fn last_variant(&self) -> Option<DriverProgram> {
        self.variants.first()?.program()
    }
}
