//! Framebuffer names, bindings and completeness.

use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, require};
use crate::commands::Answer;
use crate::commands::engine::Engine;
use crate::commands::texture::NEGATIVE_COUNT;
use crate::driver::{Device, framebuffers, objects};
use crate::render::INCOMPLETE;
use crate::state::Dirty;
use crate::state::names::Namespace;

impl Engine {
    pub(crate) fn gen_framebuffers(&mut self, count: i32, names: &mut [u32]) -> Result {
        require(count >= 0, NEGATIVE_COUNT)?;
        names.fill_with(|| self.state.framebuffers.names.reserve(objects::generate(Namespace::Framebuffer)));
        Ok(())
    }

    pub(crate) fn create_framebuffers(&mut self, count: i32, names: &mut [u32]) -> Result {
        self.gen_framebuffers(count, names)?;
        for &name in &*names {
            // The driver makes its object at the first bind.
            drop(framebuffers::BorrowedTarget::new(e::READ_FRAMEBUFFER, self.framebuffer_to_bind(name)));
        }
        Ok(())
    }

    pub(crate) fn delete_framebuffers(&mut self, count: i32, names: &[u32]) -> Result {
        require(count >= 0, NEGATIVE_COUNT)?;
        self.flush();
        for &name in names {
            let Some(entry) = self.state.framebuffers.names.remove(name) else { continue };
            objects::delete(Namespace::Framebuffer, entry.driver);
            self.forget_framebuffers();
        }
        Ok(())
    }

    pub(crate) fn is_framebuffer(&mut self, name: u32) -> Result<bool> {
        Ok(self.state.framebuffers.names.get(name).is_some())
    }

    pub(crate) fn bind_framebuffer(&mut self, target: u32, name: u32) -> Result {
        let is_target = matches!(target, e::FRAMEBUFFER | e::DRAW_FRAMEBUFFER | e::READ_FRAMEBUFFER);
        require(is_target, invalid_enum("target must be GL_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER or GL_READ_FRAMEBUFFER"))?;
        self.flush();
        let driver = self.framebuffer_to_bind(name);
        framebuffers::bind(target, driver);
        if target != e::DRAW_FRAMEBUFFER {
            self.state.framebuffers.read = None;
        }
        if target != e::READ_FRAMEBUFFER {
            self.state.framebuffers.draw = Some(driver);
            self.state.dirty |= Dirty::SHAPE;
        }
        Ok(())
    }

    /// The driver's name for a framebuffer, which is made if need be.
    fn framebuffer_to_bind(&mut self, name: u32) -> u32 {
        if name == 0 {
            return 0;
        }
        let names = &self.state.framebuffers.names;
        let driver =
            names.driver_name(name).unwrap_or_else(|| self.adopt_or_generate(Namespace::Framebuffer, name, names));
        self.state.framebuffers.names.get_or_create(name, |_| driver, drop);
        driver
    }

    /// Due after a change to any framebuffer, or to an image that may be attached to one.
    pub(crate) fn forget_framebuffers(&mut self) {
        self.state.framebuffers.complete.clear();
        self.state.framebuffers.draw_buffers.clear();
        (self.state.framebuffers.draw, self.state.framebuffers.read) = (None, None);
        self.state.dirty |= Dirty::SHAPE;
    }

    pub(in crate::commands) fn check_read_framebuffer(&self) -> Result {
        require(framebuffers::is_complete(e::READ_FRAMEBUFFER), INCOMPLETE)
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

    /// The `glGet` names of framebuffers that the driver cannot answer, or not under our names.
    pub(in crate::commands) fn query_framebuffers(&mut self, pname: u32) -> Option<Answer> {
        let binding = |namespace| Answer::one(self.program_name(namespace, Device::number(pname) as u32));
        Some(match pname {
            e::DRAW_FRAMEBUFFER_BINDING | e::READ_FRAMEBUFFER_BINDING => binding(Namespace::Framebuffer),
            e::RENDERBUFFER_BINDING => binding(Namespace::Renderbuffer),
            e::RED_BITS..=e::ALPHA_BITS => {
                Answer::one(self.color_bits(e::DRAW_FRAMEBUFFER, e::RED + pname - e::RED_BITS))
            }
            e::DEPTH_BITS => Answer::one(framebuffers::depth_bits(e::DRAW_FRAMEBUFFER)),
            e::STENCIL_BITS => Answer::one(self.stencil_bits(e::DRAW_FRAMEBUFFER)),
            e::RGBA_MODE => Answer::one(true),
            e::INDEX_MODE | e::INDEX_BITS | e::AUX_BUFFERS => Answer::one(0),
            _ => return None,
        })
    }
}
