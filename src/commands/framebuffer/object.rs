//! Framebuffer names, bindings and completeness.

use crate::base::enums as e;
use crate::base::error::Result;
use crate::commands::check_count;
use crate::commands::engine::Engine;
use crate::driver::objects;
use crate::state::framebuffer::{Side, WINDOW};
use crate::state::names::Namespace;

impl Engine {
    pub(crate) fn gen_framebuffers(&mut self, count: i32, names: &mut [u32]) -> Result {
        check_count(count)?;
        for name in names {
            let driver = self.canvas().create_framebuffer();
            *name = self.state.framebuffers.names.reserve(driver);
        }
        Ok(())
    }

    pub(crate) fn create_framebuffers(&mut self, count: i32, names: &mut [u32]) -> Result {
        self.gen_framebuffers(count, names)?;
        // The driver makes its object at the first bind.
        let (previous, _) = self.framebuffer(Side::Read);
        for &name in &*names {
            self.bind_framebuffer(e::READ_FRAMEBUFFER, name)?;
        }
        self.canvas().bind(Side::Read, previous);
        Ok(())
    }

    pub(crate) fn delete_framebuffers(&mut self, count: i32, names: &[u32]) -> Result {
        check_count(count)?;
        self.flush();
        for &name in names {
            let Some(entry) = self.state.framebuffers.names.remove(name) else { continue };
            for side in Side::BOTH {
                if self.framebuffer(side).0 == entry.driver {
                    self.canvas().bind(side, WINDOW);
                }
            }
            objects::delete(Namespace::Framebuffer, entry.driver);
            self.driver.wires.remove(entry.driver);
            self.state.framebuffers.remove(entry.driver);
        }
        Ok(())
    }

    pub(crate) fn is_framebuffer(&mut self, name: u32) -> Result<bool> {
        Ok(self.state.framebuffers.names.get(name).is_some())
    }

    pub(crate) fn bind_framebuffer(&mut self, target: u32, name: u32) -> Result {
        let side = Side::new(target)?;
        let driver = self.framebuffer_to_bind(name);
        for side in Side::BOTH.into_iter().filter(|&own| own == side || target == e::FRAMEBUFFER) {
            if self.framebuffer(side).0 != driver {
                self.flush();
                self.canvas().bind(side, driver);
            }
        }
        Ok(())
    }

    /// The driver's name for a framebuffer, which is made if need be.
    fn framebuffer_to_bind(&mut self, name: u32) -> u32 {
        if name == 0 {
            return WINDOW;
        }
        let names = &self.state.framebuffers.names;
        let is_callers = || {
            self.driver.is_guest()
                && !self.frames.owns(name)
                && self.shared.hidden.is_foreign(Namespace::Framebuffer, name, names)
        };
        let known = names.driver_name(name).or_else(|| is_callers().then_some(name));
        let driver = known.unwrap_or_else(|| self.canvas().create_framebuffer());
        self.state.framebuffers.names.get_or_create(name, |_| driver, drop);
        driver
    }

    /// OpenGL 2.1 wants an image behind each chosen buffer, which newer drivers no longer check. The first attachment
    /// is exempt: it is chosen by default, and programs written for those drivers leave it so for a shadow map.
    pub(crate) fn check_framebuffer_status(&mut self, target: u32) -> Result<u32> {
        let side = Side::new(target)?;
        self.flush();
        if let Err(status) = self.canvas().status(side) {
            return Ok(status);
        }
        let is_strict = !self.state.modern;
        let (name, framebuffer) = self.framebuffer(side);
        let is_empty = |&buffer: &u32| {
            let point = buffer.saturating_sub(e::COLOR_ATTACHMENT0) as usize;
            is_strict && name != WINDOW && point > 0 && framebuffer.attachments.get(point).is_some_and(Option::is_none)
        };
        Ok(if framebuffer.draw_buffers.iter().any(is_empty) {
            e::FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER
        } else if is_empty(&framebuffer.read_buffer) {
            e::FRAMEBUFFER_INCOMPLETE_READ_BUFFER
        } else {
            e::FRAMEBUFFER_COMPLETE
        })
    }

    /// Due after the size or format of any image has changed, since it may be attached.
    pub(crate) fn forget_framebuffers(&mut self) {
        self.canvas().forget_images();
    }

    /// The driver's name for one of the program's textures, framebuffers or renderbuffers.
    pub(crate) fn image_driver_name(&mut self, namespace: Namespace, name: u32) -> Option<u32> {
        match namespace {
            Namespace::Texture => self.shared.textures.lock().driver_name(name),
            Namespace::Renderbuffer => self.shared.renderbuffers.lock().driver_name(name),
            _ => self.state.framebuffers.names.driver_name(name),
        }
    }

    /// The program's name for one of the driver's. An object that a guest's caller made has only the one name.
    pub(super) fn program_name(&self, namespace: Namespace, driver: u32) -> u32 {
        let name = match namespace {
            Namespace::Texture => self.shared.textures.lock().name_of(driver),
            Namespace::Renderbuffer => self.shared.renderbuffers.lock().name_of(driver),
            _ => self.state.framebuffers.names.name_of(driver),
        };
        name.unwrap_or(driver)
    }
}
