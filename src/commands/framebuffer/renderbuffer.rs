//! Renderbuffers. Each keeps the format that the program gave it, which may be a legacy one.

use crate::base::enums as e;
use crate::base::error::{Error, Result, invalid_enum, invalid_operation, invalid_value, require};
use crate::commands::Answer;
use crate::commands::engine::Engine;
use crate::commands::texture::{NEGATIVE_COUNT, unknown_parameter};
use crate::driver::{Device, framebuffers, objects};
use crate::state::names::Namespace;
use crate::state::texture::{Base, InternalFormat, Level};

const BAD_TARGET: Error = invalid_enum("target must be GL_RENDERBUFFER");

impl Engine {
    pub(crate) fn gen_renderbuffers(&mut self, count: i32, names: &mut [u32]) -> Result {
        require(count >= 0, NEGATIVE_COUNT)?;
        let mut known = self.shared.renderbuffers.lock();
        names.fill_with(|| known.reserve(objects::generate(Namespace::Renderbuffer)));
        Ok(())
    }

    pub(crate) fn create_renderbuffers(&mut self, count: i32, names: &mut [u32]) -> Result {
        self.gen_renderbuffers(count, names)?;
        // The driver makes its object at the first bind.
        let previous = Device::number(e::RENDERBUFFER_BINDING) as u32;
        names.iter().try_for_each(|&name| self.bind_renderbuffer(e::RENDERBUFFER, name))?;
        framebuffers::bind_renderbuffer(previous);
        Ok(())
    }

    pub(crate) fn delete_renderbuffers(&mut self, count: i32, names: &[u32]) -> Result {
        require(count >= 0, NEGATIVE_COUNT)?;
        self.flush();
        for &name in names {
            if let Some(entry) = self.shared.renderbuffers.lock().remove(name) {
                objects::delete(Namespace::Renderbuffer, entry.driver);
            }
        }
        self.forget_framebuffers();
        Ok(())
    }

    pub(crate) fn is_renderbuffer(&mut self, name: u32) -> Result<bool> {
        Ok(self.shared.renderbuffers.lock().get(name).is_some())
    }

    pub(crate) fn bind_renderbuffer(&mut self, target: u32, name: u32) -> Result {
        require(target == e::RENDERBUFFER, BAD_TARGET)?;
        let mut known = self.shared.renderbuffers.lock();
        if name != 0 {
            known.get_or_create(name, |known| self.adopt_or_generate(Namespace::Renderbuffer, name, known), |_| None);
        }
        framebuffers::bind_renderbuffer(known.driver_name(name).unwrap_or(0));
        Ok(())
    }

    pub(crate) fn renderbuffer_storage(&mut self, target: u32, samples: i32, format: u32, size: [i32; 2]) -> Result {
        let name = self.bound_renderbuffer(target)?;
        let format = InternalFormat::new(format, self.driver.device.features);
        let is_renderable = !format.is_component_count() && !format.is_generic_compressed();
        require(
            is_renderable,
            invalid_enum("internalformat must be a format that can be drawn into, such as GL_RGBA8"),
        )?;
        let fits = size.iter().all(|side| (0..=self.state.textures.limits.renderbuffer).contains(side));
        require(fits, invalid_value("the size is negative or past GL_MAX_RENDERBUFFER_SIZE"))?;
        let is_offered = self.state.modern || f64::from(samples) <= Device::number(e::MAX_SAMPLES);
        require(is_offered, invalid_value("samples must not exceed GL_MAX_SAMPLES"))?;
        self.flush();
        self.forget_framebuffers();
        self.checked(|| framebuffers::allocate_renderbuffer(samples, format.storage, size))?;
        if let Some(recorded) = self.shared.renderbuffers.lock().get_mut(name) {
            *recorded = Some(Level { size: [size[0], size[1], 1], format });
        }
        Ok(())
    }

    pub(crate) fn get_renderbuffer_parameter(&mut self, target: u32, pname: u32) -> Result<Answer> {
        let name = self.bound_renderbuffer(target)?;
        let value = self.checked(|| framebuffers::renderbuffer_parameter(pname)).map_err(unknown_parameter)?;
        let format = self.shared.renderbuffers.lock().get(name).copied().flatten().map(|image| image.format);
        let base = format.map_or(Base::Rgba, |format| format.base);
        Ok(Answer::one(match pname {
            e::RENDERBUFFER_INTERNAL_FORMAT => {
                format.and_then(|format| format.reported()).map_or(value, |it| it as i32)
            }
            e::RENDERBUFFER_RED_SIZE..=e::RENDERBUFFER_ALPHA_SIZE => {
                base.channel_of(e::RED + pname - e::RENDERBUFFER_RED_SIZE).map_or(0, |_| value)
            }
            _ => value,
        }))
    }

    fn bound_renderbuffer(&self, target: u32) -> Result<u32> {
        require(target == e::RENDERBUFFER, BAD_TARGET)?;
        let driver = Device::number(e::RENDERBUFFER_BINDING) as u32;
        require(driver != 0, invalid_operation("no renderbuffer is bound"))?;
        Ok(self.program_name(Namespace::Renderbuffer, driver))
    }
}
