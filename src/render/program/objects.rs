//! The one namespace of shaders and programs, and its rules for deletion.

use std::sync::Arc;

use parking_lot::Mutex;

use super::{Executable, Shader};
use crate::base::error::{Error, Result, invalid_operation, invalid_value, require};
use crate::driver::user::LinkSettings;
use crate::state::hidden::{Hidden, HiddenObject};
use crate::state::names::{Names, Namespace};

const UNKNOWN: Error = invalid_value("no shader or program has this name");
const NOT_LINKED: Error = invalid_operation("the program is not linked: see its info log");

#[derive(Debug)]
pub struct Program {
    pub name: u32,
    /// Holds the name. It is never linked.
    object: HiddenObject,
    pub attached: Vec<u32>,
    /// For the next link.
    pub settings: LinkSettings,
    /// From the last link that succeeded. Contexts that use the program draw with it even after one that failed.
    pub executable: Option<Executable>,
    pub is_linked: bool,
    pub is_valid: bool,
    pub log: String,
    /// It goes when no context uses it.
    pub deleted: bool,
}

/// Each context that uses the program holds one, and the namespace holds one.
pub type SharedProgram = Arc<Mutex<Program>>;

impl Program {
    #[inline]
    pub fn linked(&mut self) -> Result<&mut Executable> {
        self.executable.as_mut().filter(|_| self.is_linked).ok_or(NOT_LINKED)
    }

    /// The driver's program that answers for this one.
    pub fn driver_name(&mut self) -> u32 {
        let unlinked = self.object.name();
        self.linked().ok().and_then(|executable| executable.probe()).map_or(unlinked, |probe| probe.0)
    }
}

#[derive(Debug)]
enum Object {
    Shader(Shader),
    Program(SharedProgram),
}

#[derive(Debug, Default)]
pub struct Objects {
    names: Names<Object>,
    /// Programs that were deleted while in use.
    lingering: Vec<u32>,
}

impl Objects {
    fn add(&mut self, driver: u32, make: impl FnOnce(u32) -> Object) -> u32 {
        let name = self.names.reserve(driver);
        self.names.get_or_create(name, |_| driver, |_| make(name));
        name
    }

    pub fn add_shader(&mut self, shader: Shader) -> u32 {
        self.add(shader.driver_name(), |_| Object::Shader(shader))
    }

    pub fn add_program(&mut self, object: HiddenObject) -> u32 {
        self.add(object.name(), |name| {
            Object::Program(Arc::new(Mutex::new(Program {
                name,
                object,
                attached: Vec::new(),
                settings: LinkSettings::default(),
                executable: None,
                is_linked: false,
                is_valid: false,
                log: String::new(),
                deleted: false,
            })))
        })
    }

    pub fn shader(&mut self, name: u32) -> Result<&mut Shader> {
        match self.names.get_mut(name).ok_or(UNKNOWN)? {
            Object::Shader(shader) => Ok(shader),
            Object::Program(_) => Err(invalid_operation("this is the name of a program, not of a shader")),
        }
    }

    pub fn program(&self, name: u32) -> Result<SharedProgram> {
        match self.names.get(name).ok_or(UNKNOWN)? {
            Object::Program(program) => Ok(program.clone()),
            Object::Shader(_) => Err(invalid_operation("this is the name of a shader, not of a program")),
        }
    }

    pub fn driver_name(&self, name: u32) -> Option<u32> {
        Some(match self.names.get(name)? {
            Object::Shader(shader) => shader.driver_name(),
            Object::Program(program) => program.lock().driver_name(),
        })
    }

    /// The program that the driver knows as `probe`.
    pub fn name_of_probe(&self, probe: u32) -> Option<u32> {
        self.names.objects().find_map(|object| {
            let Object::Program(program) = object else { return None };
            let mut program = program.lock();
            (program.driver_name() == probe).then_some(program.name)
        })
    }

    /// Whether `name` is a shader or a program that was made on the driver without us.
    pub fn is_foreign(&self, hidden: &Hidden, name: u32) -> bool {
        self.names.get(name).is_none() && hidden.is_foreign(Namespace::Program, name, &self.names)
    }

    pub fn attach(&mut self, program: u32, name: u32) -> Result {
        let (program, shader) = (self.program(program)?, self.shader(name)?);
        let attached = &mut program.lock().attached;
        require(!attached.contains(&name), invalid_operation("the shader is already attached to this program"))?;
        attached.push(name);
        shader.attachments += 1;
        Ok(())
    }

    pub fn detach(&mut self, program: u32, name: u32) -> Result {
        let program = self.program(program)?;
        self.shader(name)?;
        let attached = &mut program.lock().attached;
        let index = attached.iter().position(|&own| own == name);
        self.release(attached.remove(index.ok_or(invalid_operation("the shader is not attached to this program"))?));
        Ok(())
    }

    fn release(&mut self, name: u32) {
        let Ok(shader) = self.shader(name) else { return };
        shader.attachments -= 1;
        if shader.deleted && shader.attachments == 0 {
            self.names.remove(name);
        }
    }

    pub fn delete_shader(&mut self, name: u32) -> Result {
        let shader = self.shader(name)?;
        shader.deleted = true;
        if shader.attachments == 0 {
            self.names.remove(name);
        }
        Ok(())
    }

    pub fn delete_program(&mut self, name: u32) -> Result {
        if !std::mem::replace(&mut self.program(name)?.lock().deleted, true) {
            self.lingering.push(name);
        }
        self.reap();
        Ok(())
    }

    /// Removes the deleted programs that no context uses any more.
    pub fn reap(&mut self) {
        for name in std::mem::take(&mut self.lingering) {
            match self.names.get(name) {
                Some(Object::Program(program)) if Arc::strong_count(program) == 1 => {
                    let attached = std::mem::take(&mut program.lock().attached);
                    attached.into_iter().for_each(|shader| self.release(shader));
                    self.names.remove(name);
                }
                _ => self.lingering.push(name),
            }
        }
    }
}
