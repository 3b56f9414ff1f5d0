//! Assembly programs (`GL_ARB_vertex_program`, `GL_ARB_fragment_program`): their objects, parameters and queries.

use std::ffi::{CStr, CString, c_void};
use std::sync::Arc;

use super::{Answer, Number, check_count, coordinates};
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::base::limits::{ENV_PARAMETERS, LOCAL_PARAMETERS, PROGRAM_MATRICES, PROGRAM_STACK};
use crate::base::memory;
use crate::commands::engine::Engine;
use crate::render::program::assembly::{Code, Program, SharedProgram};
use crate::state::Dirty;
use crate::state::assembly::{Kind, Parameters};
use crate::translate::assembly::{Bank, Resources, Usage, limits};

/// Uniform vectors that the fixed function around a program may need.
const RESERVED_VECTORS: usize = 16;

const BAD_NAME: Error = invalid_enum("pname must name a property or a limit of this kind of program");

fn kind(target: u32) -> Result<Kind> {
    Kind::from_enum(target).ok_or(invalid_enum("target must be GL_VERTEX_PROGRAM_ARB or GL_FRAGMENT_PROGRAM_ARB"))
}

type Count = fn(&Usage) -> usize;

/// What `pname` counts, and which figure it asks for: the program's, the limit, the program's native one or the native
/// limit.
fn counted(pname: u32, kind: Kind) -> Option<(Count, u32)> {
    const FIRST: u32 = e::PROGRAM_INSTRUCTIONS_ARB;
    const FIRST_FOR_FRAGMENTS: u32 = e::PROGRAM_ALU_INSTRUCTIONS_ARB;
    const COMMON: [Count; 5] = [
        |usage| usage.instructions,
        |usage| usage.temporaries,
        |usage| usage.parameters,
        |usage| usage.attributes,
        |usage| usage.address_registers,
    ];
    const FOR_FRAGMENTS: [Count; 3] =
        [|usage| usage.alu_instructions, |usage| usage.texture_instructions, |usage| usage.indirections];
    match pname {
        FIRST..=e::MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB => {
            Some((COMMON[(pname - FIRST) as usize / 4], (pname - FIRST) % 4))
        }
        FIRST_FOR_FRAGMENTS..=e::MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB if kind == Kind::Fragment => {
            let place = (pname - FIRST_FOR_FRAGMENTS) as usize;
            Some((FOR_FRAGMENTS[place % 3], [0, 2, 1, 3][place / 3]))
        }
        _ => None,
    }
}

impl Engine {
    fn bound_assembly(&self, kind: Kind) -> &SharedProgram {
        &self.programs.assembly.bound[kind as usize]
    }

    pub(crate) fn gen_assembly(&mut self, count: i32, names: &mut [u32]) -> Result {
        check_count(count)?;
        let mut known = self.shared.assembly.lock();
        names.fill_with(|| known.reserve(0));
        Ok(())
    }

    pub(crate) fn is_assembly(&self, name: u32) -> Result<bool> {
        Ok(self.shared.assembly.lock().get(name).is_some())
    }

    pub(crate) fn bind_assembly(&mut self, target: u32, name: u32) -> Result {
        let kind = kind(target)?;
        let program = match name {
            0 => self.programs.assembly.defaults[kind as usize].clone(),
            _ => self.shared.assembly.lock().get_or_create(name, |_| 0, |_| Program::new(name, kind)).clone(),
        };
        require(program.lock().kind == kind, invalid_operation("the program was first bound to the other target"))?;
        if !Arc::ptr_eq(&program, self.bound_assembly(kind)) {
            self.programs.assembly.bound[kind as usize] = program;
            self.state.dirty |= Dirty::SWITCHES;
        }
        Ok(())
    }

    pub(crate) fn delete_assembly(&mut self, count: i32, names: &[u32]) -> Result {
        check_count(count)?;
        for &name in names {
            let Some(program) = self.shared.assembly.lock().remove(name).and_then(|named| named.object) else {
                continue;
            };
            let (assembly, index) = (&mut self.programs.assembly, program.lock().kind as usize);
            if Arc::ptr_eq(&program, &assembly.bound[index]) {
                assembly.bound[index] = assembly.defaults[index].clone();
            }
        }
        self.free_assembly();
        Ok(())
    }

    /// Due after code may have been dropped.
    fn free_assembly(&mut self) {
        self.programs.assembly.links.forget_dead();
        self.free_deleted();
        self.state.dirty |= Dirty::SHAPE;
    }

    /// `glProgramStringARB`. A text that is refused leaves the old one in place.
    pub(crate) fn load_assembly(&mut self, target: u32, format: u32, length: i32, source: &[u8]) -> Result {
        check_count(length)?;
        require(format == e::PROGRAM_FORMAT_ASCII_ARB, invalid_enum("format must be GL_PROGRAM_FORMAT_ASCII_ARB"))?;
        let (kind, device) = (kind(target)?, &self.driver.device);
        let resources = Resources {
            lights: self.options.max_lights,
            image_units: device.limit(e::MAX_TEXTURE_IMAGE_UNITS) as usize,
            draw_buffers: device.limit(e::MAX_DRAW_BUFFERS) as usize,
        };
        let options = self.options.clone();
        let target = self.renderer().glsl_target(&options);
        let code = Code::load(source, kind, resources, target, &self.shared.hidden);
        self.programs.assembly.error =
            code.as_ref().err().map(|error| (error.position, CString::new(error.to_string()).unwrap_or_default()));
        let code = code.or(Err(invalid_operation("the program is not valid: see GL_PROGRAM_ERROR_STRING_ARB")))?;
        self.bound_assembly(kind).lock().code = Some(Arc::new(code));
        self.free_assembly();
        Ok(())
    }

    /// Gives `action` the parameters of a bank, if it has those from `first` to before `end`.
    #[inline]
    fn with_parameters<T>(
        &mut self,
        bank: Bank,
        target: u32,
        end: u64,
        action: impl FnOnce(&mut Parameters) -> T,
    ) -> Result<T> {
        let (kind, limit) = (kind(target)?, if bank == Bank::Env { ENV_PARAMETERS } else { LOCAL_PARAMETERS });
        require(end <= limit as u64, invalid_value("the index is beyond the number of program parameters"))?;
        Ok(match bank {
            Bank::Env => action(&mut self.state.env_parameters[kind as usize]),
            Bank::Local => action(&mut self.bound_assembly(kind).lock().locals),
        })
    }

    pub(crate) fn set_program_parameters<T: Number>(
        &mut self,
        bank: Bank,
        target: u32,
        first: u32,
        values: &[T],
    ) -> Result {
        let vectors = values.chunks_exact(4).map(coordinates);
        let end = u64::from(first) + vectors.len() as u64;
        self.with_parameters(bank, target, end, |parameters| parameters.set(first as usize, vectors))
    }

    pub(crate) fn set_counted_program_parameters(
        &mut self,
        bank: Bank,
        target: u32,
        first: u32,
        count: i32,
        values: &[f32],
    ) -> Result {
        check_count(count)?;
        self.set_program_parameters(bank, target, first, values)
    }

    pub(crate) fn get_program_parameter(&mut self, bank: Bank, target: u32, index: u32) -> Result<Answer> {
        self.with_parameters(bank, target, u64::from(index) + 1, |parameters| {
            Answer::of(parameters.get(index as usize))
        })
    }

    /// The limits, with no more parameters than the driver has uniforms for.
    fn native_limits(&self, kind: Kind) -> Usage {
        let components =
            if kind == Kind::Vertex { e::MAX_VERTEX_UNIFORM_COMPONENTS } else { e::MAX_FRAGMENT_UNIFORM_COMPONENTS };
        let vectors = (self.driver.device.limit(components) as usize / 4).saturating_sub(RESERVED_VECTORS);
        Usage { parameters: vectors.min(limits::PARAMETERS), ..limits::most(kind) }
    }

    pub(crate) fn get_assembly(&self, target: u32, pname: u32) -> Result<Answer> {
        let kind = kind(target)?;
        let (program, native) = (self.bound_assembly(kind).lock(), self.native_limits(kind));
        let usage = program.code.as_ref().map_or(Usage::default(), |code| code.translation.usage);
        Ok(match pname {
            e::PROGRAM_BINDING_ARB => Answer::one(program.name),
            e::PROGRAM_FORMAT_ARB => Answer::one(e::PROGRAM_FORMAT_ASCII_ARB),
            e::PROGRAM_LENGTH_ARB => Answer::count(program.code.as_ref().map_or(0, |code| code.source.len())),
            e::PROGRAM_UNDER_NATIVE_LIMITS_ARB => Answer::one(usage.parameters <= native.parameters),
            e::MAX_PROGRAM_ENV_PARAMETERS_ARB => Answer::count(ENV_PARAMETERS),
            e::MAX_PROGRAM_LOCAL_PARAMETERS_ARB => Answer::count(LOCAL_PARAMETERS),
            _ => {
                let (count, figure) = counted(pname, kind).ok_or(BAD_NAME)?;
                Answer::count(count(&[usage, limits::most(kind), usage, native][figure as usize]))
            }
        })
    }

    /// # Safety
    /// `out` is null or has room for `GL_PROGRAM_LENGTH_ARB` bytes.
    pub(crate) unsafe fn get_assembly_source(&self, target: u32, pname: u32, out: *mut c_void) -> Result {
        let program = self.bound_assembly(kind(target)?).lock();
        require(pname == e::PROGRAM_STRING_ARB, invalid_enum("pname must be GL_PROGRAM_STRING_ARB"))?;
        let source = program.code.as_ref().map_or(&[][..], |code| &code.source);
        // SAFETY: the caller's promise.
        unsafe { memory::slice_mut(out.cast::<u8>(), source.len() as i64) }?.copy_from_slice(source);
        Ok(())
    }

    /// `GL_PROGRAM_ERROR_STRING_ARB`, which lasts until the next load.
    pub(super) fn assembly_error(&self) -> &CStr {
        self.programs.assembly.error.as_ref().map_or(c"", |(_, text)| text)
    }

    pub(super) fn query_assembly(&self, pname: u32) -> Option<Answer> {
        Some(match pname {
            e::PROGRAM_ERROR_POSITION_ARB => {
                self.programs.assembly.error.as_ref().map_or(Answer::one(-1), |&(position, _)| Answer::count(position))
            }
            e::MAX_PROGRAM_MATRICES_ARB => Answer::count(PROGRAM_MATRICES),
            e::MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB => Answer::count(PROGRAM_STACK),
            _ => return None,
        })
    }
}
