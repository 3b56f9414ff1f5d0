//! Pipelines, and the driver's programs behind them.

use std::sync::Arc;

use once_cell::sync::OnceCell;
use rustc_hash::FxHashMap;

use super::bindings::PROGRAM_POINT_SIZE;
use super::link::{c_string, link_sources, report_failure};
use super::overrides::Overrides;
use super::{Device, Draw};
use crate::base::enums as e;
use crate::base::limits::CACHED_PROGRAMS;
use crate::state::Attribute;
use crate::state::hidden::{Hidden, HiddenObject};
use crate::state::names::Namespace;
use crate::translate::shader::{self, Generated, Interface, Key, Objects, Sources, UserStages};

/// An attribute that a program reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PipelineInput {
    pub attribute: Attribute,
    pub location: u32,
    /// The shader declares it with an integer type.
    pub integer: bool,
}

/// A program, and all that a draw has to know to feed it.
#[derive(Debug)]
pub struct Pipeline {
    pub key: Key,
    pub interface: Interface,
    pub inputs: Vec<PipelineInput>,
    /// The [`Attribute::bit`]s of `inputs`.
    pub input_mask: u32,
    /// Where the program for many objects reads [`shader::RECORD_INPUT`]; none if a draw can hold only one.
    pub record_location: Option<u32>,
    /// The slots of one object record.
    pub record_slots: usize,
    /// Whether the scene block depends on [`shader::Window`].
    pub reads_window: bool,
    /// [`Key::family`]
    pub family: u64,
    /// The mask of the units that it samples as fixed function.
    pub units: u32,
    /// What it needs of the driver's state, and of [`super::bindings::Bindings::switches`].
    pub(super) overrides: Overrides,
    pub(super) switches: u32,
    programs: Programs,
}

#[derive(Debug)]
enum Programs {
    Generated(Arc<Text>),
    Adopted(u32),
}

/// A generated text with its programs for one object and for many, each linked when it is first needed; none if that
/// failed.
#[derive(Debug)]
struct Text {
    generated: Generated,
    linked: [OnceCell<Option<Linked>>; 2],
}

/// The pipelines of pure fixed function. Those whose keys give the same text, such as for lines and for triangles, share
/// their programs: that saves the driver a compilation, and a switch between the two.
#[derive(Debug, Default)]
pub struct Pipelines {
    by_key: FxHashMap<Key, Arc<Pipeline>>,
    texts: FxHashMap<Sources, Arc<Text>>,
}

impl Pipelines {
    pub fn get(&mut self, key: &Key) -> Arc<Pipeline> {
        if let Some(pipeline) = self.by_key.get(key) {
            return pipeline.clone();
        }
        if self.by_key.len() >= CACHED_PROGRAMS {
            *self = Pipelines::default();
        }
        let generated = shader::generate(key, &UserStages::default());
        let interface = generated.interface.clone();
        let input = |(location, attribute)| PipelineInput { attribute, location, integer: false };
        let inputs: Vec<_> = (0..).zip(Attribute::each(interface.inputs)).map(input).collect();
        let text = self.texts.entry(generated.sources(Objects::One));
        let text = text.or_insert_with(|| Arc::new(Text { generated, linked: Default::default() })).clone();
        let record_location = Some(inputs.len() as u32);
        let pipeline = Pipeline::with(key.clone(), interface, inputs, record_location, Programs::Generated(text));
        self.by_key.entry(key.clone()).or_insert(Arc::new(pipeline)).clone()
    }
}

type Linked = (Program, Arc<HiddenObject>);

/// A program of the driver's, as a draw uses it.
#[derive(Clone, Copy, Debug)]
pub struct Program {
    pub name: u32,
    /// Whether it looks up the record of each vertex.
    pub reads_record: bool,
    /// Where it is told to shade flat, if it can shade both ways.
    pub flat_location: Option<i32>,
}

impl Pipeline {
    /// A program that somebody else has linked, passed to [`Pipeline::connect`] and keeps alive. It was written for
    /// [`Objects::Many`] if it has a `record_location`, and otherwise for one.
    pub fn adopt(
        key: Key,
        interface: Interface,
        program: u32,
        inputs: Vec<PipelineInput>,
        record_location: Option<u32>,
    ) -> Self {
        Self::with(key, interface, inputs, record_location, Programs::Adopted(program))
    }

    fn with(
        key: Key,
        interface: Interface,
        mut inputs: Vec<PipelineInput>,
        record_location: Option<u32>,
        programs: Programs,
    ) -> Self {
        for input in inputs.iter_mut().filter(|input| input.attribute == Attribute::generic(0)) {
            input.attribute = Attribute::POSITION;
        }
        Pipeline {
            input_mask: inputs.iter().fold(0, |mask, input| mask | input.attribute.bit()),
            record_slots: interface.object.slots(),
            reads_window: interface.scene.iter().any(|constant| constant.needs_window()),
            family: key.family(),
            units: key.enabled_units().map(|(unit, _)| 1 << unit).sum(),
            overrides: Overrides::of(&key),
            switches: u32::from(key.clip_planes) | if key.points.is_some() { PROGRAM_POINT_SIZE } else { 0 },
            key,
            interface,
            inputs,
            record_location,
            programs,
        }
    }

    /// Whether it is pure fixed function. Then a draw of one object has a quicker program than a draw of many.
    #[inline]
    pub fn is_generated(&self) -> bool {
        matches!(self.programs, Programs::Generated(..))
    }

    /// The program for a draw of one object or of many, which is one of `draws`. Linking it leaves it in use.
    #[inline(always)]
    pub(super) fn program(&self, many: bool, draws: &[Draw], device: &Device, hidden: &Arc<Hidden>) -> Option<Program> {
        let text = match &self.programs {
            &Programs::Adopted(name) => {
                return Some(Program { name, reads_record: self.record_location.is_some(), flat_location: None });
            }
            Programs::Generated(text) => text,
        };
        let place = &text.linked[usize::from(many)];
        let linked = place.get().unwrap_or_else(|| self.link_first_time(text, many, draws, device, hidden));
        linked.as_ref().map(|&(program, _)| program)
    }

    #[cold]
    fn link_first_time<'a>(
        &self,
        text: &'a Text,
        many: bool,
        draws: &[Draw],
        device: &Device,
        hidden: &Arc<Hidden>,
    ) -> &'a Option<Linked> {
        let place = &text.linked[usize::from(many)];
        place.get_or_init(|| match self.unlinked_twin(many, draws).filter(|&(_, twins)| !std::ptr::eq(twins, place)) {
            // Compiling is most of a first frame, and one program does for both.
            Some((key, twins)) => {
                let generated = shader::generate(&key, &UserStages::default());
                twins.get_or_init(|| self.link(&generated, many, device, hidden)).clone()
            }
            None => self.link(&text.generated, many, device, hidden),
        })
    }

    /// The empty place of a program that would differ only in the shade model, and the key for both.
    fn unlinked_twin<'a>(&self, many: bool, draws: &'a [Draw]) -> Option<(Key, &'a OnceCell<Option<Linked>>)> {
        draws.iter().filter(|other| other.has_many_objects() == many).find_map(|Draw { pipeline: other, .. }| {
            let Programs::Generated(text) = &other.programs else { return None };
            let place = Some(&text.linked[usize::from(many)]).filter(|place| place.get().is_none())?;
            Some((self.key.with_either_shading(&other.key)?, place))
        })
    }

    fn link(&self, generated: &Generated, many: bool, device: &Device, hidden: &Arc<Hidden>) -> Option<Linked> {
        let sources = &generated.sources(if many { device.many_objects() } else { Objects::One });
        let program = hidden.create(Namespace::Program);
        let inputs = self.inputs.iter().map(|input| (input.location, shader::input_name(input.attribute)));
        for (location, name) in
            inputs.chain(self.record_location.map(|location| (location, shader::RECORD_INPUT.into())))
        {
            // SAFETY: the name is a C string.
            unsafe { gl::BindAttribLocation(program.name(), location, c_string(&name).as_ptr()) };
        }
        match link_sources(program.name(), sources) {
            Ok(()) => Self::connect(program.name(), &self.key, device),
            Err(log) => {
                report_failure(&self.key, sources, &log);
                return None;
            }
        }
        // SAFETY: the name is a C string.
        let location = unsafe { gl::GetUniformLocation(program.name(), c_string(shader::FLAT_UNIFORM).as_ptr()) };
        let flat_location = (location >= 0).then_some(location);
        Some((Program { name: program.name(), reads_record: many, flat_location }, Arc::new(program)))
    }

    /// Ties a linked program's generated blocks and samplers to their binding points. It leaves the program in use.
    pub fn connect(program: u32, key: &Key, device: &Device) {
        let samplers = key.enabled_units().map(|(unit, _)| (format!("fgl_texture{unit}"), unit as u32));
        // SAFETY: the names are C strings.
        unsafe {
            gl::UseProgram(program);
            for (block, binding) in
                [(shader::SCENE_BLOCK, device.scene_binding()), (shader::OBJECT_BLOCK, device.object_binding())]
            {
                let index = gl::GetUniformBlockIndex(program, c_string(block).as_ptr());
                if index != e::INVALID_INDEX {
                    gl::UniformBlockBinding(program, index, binding);
                }
            }
            let hidden = [("fgl_image", device.hidden_unit()), ("fgl_destination", device.second_hidden_unit())];
            for (sampler, unit) in samplers.chain(hidden.map(|(name, unit)| (name.into(), unit))) {
                gl::Uniform1i(gl::GetUniformLocation(program, c_string(&sampler).as_ptr()), unit as i32);
            }
        }
    }
}

impl Device {
    pub fn many_objects(&self) -> Objects {
        Objects::Many { slots: self.uniform_block_size / 16 }
    }

    pub(super) fn scene_binding(&self) -> u32 {
        self.uniform_bindings
    }

    pub(super) fn object_binding(&self) -> u32 {
        self.uniform_bindings + 1
    }
}
