//! Shader objects, and the calls of `GL_ARB_shader_objects` that take a shader or a program alike.

use std::ffi::c_char;

use super::Answer;
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_value, require};
use crate::base::features::Features;
use crate::commands::engine::{Engine, Mode};
use crate::render::program::{Shader, stage_of};
use crate::translate::glsl::limits::SOURCE_BYTES;
use crate::translate::glsl::{Stage, encoding};

/// Where a query puts a string.
pub struct TextOut<'a> {
    length: Option<&'a mut [i32]>,
    buffer: &'a mut [c_char],
}

impl<'a> TextOut<'a> {
    pub fn new(room: i32, length: Option<&'a mut [i32]>, buffer: Option<&'a mut [c_char]>) -> Result<Self> {
        require(room >= 0, invalid_value("the size of the buffer must not be negative"))?;
        Ok(Self { length, buffer: buffer.unwrap_or_default() })
    }

    /// [`TextOut::put`], but without a buffer the length is the whole text's.
    pub fn put_or_measure(self, text: &[u8]) -> Result {
        if !self.buffer.is_empty() {
            return self.put(text);
        }
        put(self.length, text.len() as i32);
        Ok(())
    }

    /// Stores as many whole characters as fit.
    pub fn put_log(self, log: &str) -> Result {
        let fits = |length: &usize| *length < self.buffer.len() && log.is_char_boundary(*length);
        let length = (0..=log.len().min(self.buffer.len())).rfind(fits).unwrap_or(0);
        self.put(&log[..length])
    }

    /// Stores as much as fits before a NUL.
    pub fn put(self, text: impl AsRef<[u8]>) -> Result {
        let text = text.as_ref();
        let length = text.len().min(self.buffer.len().saturating_sub(1));
        self.buffer.iter_mut().zip(text[..length].iter().chain(&[0])).for_each(|(slot, &byte)| *slot = byte as c_char);
        put(self.length, length as i32);
        Ok(())
    }
}

/// Stores a result that the caller may not want.
pub fn put<T>(place: Option<&mut [T]>, value: T) {
    if let Some([slot, ..]) = place {
        *slot = value;
    }
}

/// The size of a buffer for `text`, as the `*_LENGTH` queries give it.
pub fn room_for(text: impl AsRef<[u8]>) -> usize {
    text.as_ref().len() + usize::from(!text.as_ref().is_empty())
}

impl Engine {
    /// Whether shaders that are compiled and linked from now on may break the rules as NVIDIA's compiler allowed.
    pub fn set_lenient_glsl(&mut self, on: bool) {
        self.options.lenient_glsl = on;
    }

    fn with_shader<T>(&self, name: u32, action: impl FnOnce(&mut Shader) -> Result<T>) -> Result<T> {
        action(self.shared.programs.lock().shader(name)?)
    }

    /// Whether `name` is a shader or a program that a guest's caller made on the driver. The table's `foreign` flag
    /// passes commands on such objects on.
    #[inline]
    pub(crate) fn is_foreign_object(&self, name: u32) -> bool {
        self.mode == Mode::Guest && self.shared.programs.lock().is_foreign(&self.shared.hidden, name)
    }

    pub(crate) fn create_shader(&mut self, kind: u32) -> Result<u32> {
        const BAD_KIND: Error =
            invalid_enum("type must be GL_VERTEX_SHADER, GL_FRAGMENT_SHADER or a stage that the driver has");
        let (stage, hidden) = (stage_of(kind).ok_or(BAD_KIND)?, self.shared.hidden.clone());
        let shader = match stage {
            Stage::Vertex | Stage::Fragment => Shader::new(&hidden, stage),
            _ if self.driver.can(Features::DESKTOP_GLSL) => self.checked(|| Shader::new(&hidden, stage)).ok().flatten(),
            _ => None,
        };
        let shader = shader.ok_or(BAD_KIND)?;
        Ok(self.shared.programs.lock().add_shader(shader))
    }

    pub(crate) fn delete_shader(&mut self, name: u32) -> Result {
        if name != 0 {
            self.shared.programs.lock().delete_shader(name)?;
            self.free_deleted();
        }
        Ok(())
    }

    pub(crate) fn is_shader(&mut self, name: u32) -> Result<bool> {
        let mut objects = self.shared.programs.lock();
        objects.reap();
        Ok(objects.shader(name).is_ok())
    }

    pub(crate) fn shader_source(&mut self, name: u32, strings: &[&[u8]]) -> Result {
        // One byte past the limit is enough for compilation to refuse it. As in Mesa, a NUL ends the source.
        let strings: Vec<_> = strings.iter().map(|string| encoding::decoded(string)).collect();
        let bytes = strings.iter().flat_map(|string| string.iter().copied());
        let bytes = bytes.take_while(|&byte| byte != 0).take(SOURCE_BYTES + 1);
        self.with_shader(name, |shader| {
            if !strings.is_empty() {
                shader.source = Some(bytes.collect());
            }
            Ok(())
        })
    }

    pub(crate) fn compile_shader(&mut self, name: u32) -> Result {
        let options = self.options.clone();
        let target = self.renderer().glsl_target(&options);
        self.with_shader(name, |shader| {
            shader.compile(&target, self.options.lenient_glsl, self.options.forced_glsl_version);
            Ok(())
        })
    }

    pub(crate) fn get_shader(&mut self, name: u32, pname: u32) -> Result<Answer> {
        self.with_shader(name, |shader| {
            Ok(match pname {
                e::SHADER_TYPE => Answer::one(shader.kind()),
                e::DELETE_STATUS => Answer::one(shader.deleted),
                e::COMPILE_STATUS => Answer::one(shader.compiled.is_some()),
                e::INFO_LOG_LENGTH => Answer::count(room_for(&shader.log)),
                e::SHADER_SOURCE_LENGTH => Answer::count(shader.source.as_ref().map_or(0, |source| source.len() + 1)),
                _ => return Err(invalid_enum("pname must be a parameter of a shader, such as GL_COMPILE_STATUS")),
            })
        })
    }

    pub(crate) fn get_shader_log(&mut self, name: u32, out: TextOut) -> Result {
        self.with_shader(name, |shader| out.put_log(&shader.log))
    }

    pub(crate) fn get_shader_source(&mut self, name: u32, out: TextOut) -> Result {
        self.with_shader(name, |shader| out.put(shader.source.as_deref().unwrap_or_default()))
    }

    pub(crate) fn delete_object(&mut self, name: u32) -> Result {
        if self.is_shader(name)? { self.delete_shader(name) } else { self.delete_program(name) }
    }

    pub(crate) fn get_handle(&mut self, pname: u32) -> Result<u32> {
        require(pname == e::PROGRAM_OBJECT_ARB, invalid_enum("pname must be GL_PROGRAM_OBJECT_ARB"))?;
        Ok(self.current_program())
    }

    pub(crate) fn get_object(&mut self, name: u32, pname: u32) -> Result<Answer> {
        match (self.is_shader(name)?, pname) {
            (true, e::OBJECT_TYPE_ARB) => Ok(Answer::one(e::SHADER_OBJECT_ARB)),
            (true, _) => self.get_shader(name, pname),
            (false, e::OBJECT_TYPE_ARB) => self.program(name).map(|_| Answer::one(e::PROGRAM_OBJECT_ARB)),
            (false, _) => self.get_program(name, pname),
        }
    }

    pub(crate) fn get_object_log(&mut self, name: u32, out: TextOut) -> Result {
        if self.is_shader(name)? { self.get_shader_log(name, out) } else { self.get_program_log(name, out) }
    }
}
