//! Renderbuffers. Each keeps the format that the program gave it, which may be a legacy one.

use std::sync::Arc;

use super::query::COMPONENTS;
use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::base::features::Features;
use crate::commands::engine::Engine;
use crate::commands::{Answer, check_count};
use crate::driver::{framebuffers, objects};
use crate::state::framebuffer::{Renderbuffer, Shape};
use crate::state::names::Namespace;
use crate::state::texture::InternalFormat;

const BAD_TARGET: Error = invalid_enum("target must be GL_RENDERBUFFER");

impl Engine {
    pub(crate) fn gen_renderbuffers(&mut self, count: i32, names: &mut [u32]) -> Result {
        check_count(count)?;
        let mut known = self.shared.renderbuffers.lock();
        names.fill_with(|| known.reserve(objects::generate(Namespace::Renderbuffer)));
        Ok(())
    }

    pub(crate) fn create_renderbuffers(&mut self, count: i32, names: &mut [u32]) -> Result {
        self.gen_renderbuffers(count, names)?;
        // The driver makes its object at the first bind.
        names.iter().try_for_each(|&name| self.with_renderbuffer(name, |_| Ok(())))
    }

    fn with_renderbuffer(&mut self, name: u32, work: impl FnOnce(&mut Self) -> Result) -> Result {
        let previous = self.bound_renderbuffer();
        let outcome = self.bind_renderbuffer(e::RENDERBUFFER, name).and_then(|()| work(self));
        self.send_renderbuffer(previous);
        outcome
    }

    pub(crate) fn delete_renderbuffers(&mut self, count: i32, names: &[u32]) -> Result {
        check_count(count)?;
        self.flush();
        for &name in names {
            let Some(entry) = self.shared.renderbuffers.lock().remove(name) else { continue };
            self.detach_everywhere(Namespace::Renderbuffer, entry.driver);
            objects::delete(Namespace::Renderbuffer, entry.driver);
            let bound = &mut self.state.framebuffers.renderbuffer;
            *bound = bound.map(|bound| if bound == entry.driver { 0 } else { bound });
        }
        Ok(())
    }

    pub(crate) fn is_renderbuffer(&mut self, name: u32) -> Result<bool> {
        Ok(self.shared.renderbuffers.lock().get(name).is_some())
    }

    pub(crate) fn bind_renderbuffer(&mut self, target: u32, name: u32) -> Result {
        require(target == e::RENDERBUFFER, BAD_TARGET)?;
        let mut known = self.shared.renderbuffers.lock();
        if name != 0 {
            known.get_or_create(
                name,
                |known| self.adopt_or_generate(Namespace::Renderbuffer, name, known),
                |_| Arc::new(Renderbuffer { name, shape: None.into() }),
            );
        }
        let driver = known.driver_name(name).unwrap_or(0);
        drop(known);
        self.send_renderbuffer(driver);
        Ok(())
    }

    fn send_renderbuffer(&mut self, driver: u32) {
        framebuffers::bind_renderbuffer(driver);
        self.state.framebuffers.renderbuffer = Some(driver);
    }

    /// The driver's name of it.
    pub(super) fn bound_renderbuffer(&mut self) -> u32 {
        let known = self.state.framebuffers.renderbuffer.filter(|_| self.driver.settings.is_trusted());
        *self.state.framebuffers.renderbuffer.insert(known.unwrap_or_else(framebuffers::bound_renderbuffer))
    }

    /// None if it is one of a guest's caller.
    fn renderbuffer(&mut self, target: u32) -> Result<Option<Arc<Renderbuffer>>> {
        require(target == e::RENDERBUFFER, BAD_TARGET)?;
        let driver = self.bound_renderbuffer();
        require(driver != 0, invalid_operation("no renderbuffer is bound"))?;
        let known = self.shared.renderbuffers.lock();
        Ok(known.name_of(driver).and_then(|name| known.get(name)).cloned())
    }

    pub(crate) fn renderbuffer_storage(&mut self, target: u32, samples: i32, format: u32, size: [i32; 2]) -> Result {
        let renderbuffer = self.renderbuffer(target)?;
        let features = self.driver.device.features;
        let format = InternalFormat::new(format, features);
        let is_offered = format.is_known() || self.driver.can(Features::DESKTOP_COMMANDS);
        require(
            is_offered
                && format.is_renderable(features)
                && !format.is_component_count()
                && !format.is_generic_compressed(),
            invalid_enum("internalformat must be a format that can be drawn into, such as GL_RGBA8"),
        )?;
        let fits = size.iter().all(|side| (0..=self.state.textures.limits.renderbuffer).contains(side));
        require(fits, invalid_value("the size is negative or past GL_MAX_RENDERBUFFER_SIZE"))?;
        let most = if self.state.modern { i32::MAX } else { self.driver.device.limit(e::MAX_SAMPLES) as i32 };
        require((0..=most).contains(&samples), invalid_value("samples must be between 0 and GL_MAX_SAMPLES"))?;
        self.flush();
        self.canvas().settle();
        self.forget_framebuffers();
        // Only the driver knows whether it has the memory, and how many samples it takes for those asked for.
        let mut shape = Shape { size, format, samples };
        self.checked(|| framebuffers::allocate_renderbuffer(shape))?;
        if samples > 0 {
            shape.samples = framebuffers::renderbuffer_parameter(e::RENDERBUFFER_SAMPLES);
        }
        renderbuffer.inspect(|renderbuffer| *renderbuffer.shape.lock() = Some(shape));
        Ok(())
    }

    pub(crate) fn named_renderbuffer_storage(
        &mut self,
        name: u32,
        samples: i32,
        format: u32,
        size: [i32; 2],
    ) -> Result {
        require(self.is_renderbuffer(name)?, invalid_operation("renderbuffer is not the name of a renderbuffer"))?;
        self.with_renderbuffer(name, |gl| gl.renderbuffer_storage(e::RENDERBUFFER, samples, format, size))
    }

    pub(crate) fn get_renderbuffer_parameter(&mut self, target: u32, pname: u32) -> Result<Answer> {
        let shape = self.renderbuffer(target)?.and_then(|renderbuffer| *renderbuffer.shape.lock());
        let value = match pname {
            e::RENDERBUFFER_WIDTH => shape.map(|shape| shape.size[0]),
            e::RENDERBUFFER_HEIGHT => shape.map(|shape| shape.size[1]),
            e::RENDERBUFFER_SAMPLES => shape.map(|shape| shape.samples),
            e::RENDERBUFFER_INTERNAL_FORMAT if shape.is_none() && !self.driver.is_guest() => Some(e::RGBA as i32),
            e::RENDERBUFFER_INTERNAL_FORMAT => shape.map(|shape| shape.format.given as i32),
            e::RENDERBUFFER_RED_SIZE..=e::RENDERBUFFER_STENCIL_SIZE => {
                let component = COMPONENTS[(pname - e::RENDERBUFFER_RED_SIZE) as usize];
                shape.filter(|shape| shape.format.is_known()).map(|shape| shape.format.bits(component).into())
            }
            _ => return Err(invalid_enum("pname must be a parameter such as GL_RENDERBUFFER_WIDTH")),
        };
        // It has a newer format, or no storage but what a guest's caller may have given it.
        Ok(Answer::one(value.unwrap_or_else(|| framebuffers::renderbuffer_parameter(pname))))
    }
}
