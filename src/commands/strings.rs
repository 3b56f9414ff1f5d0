//! `glGetString` and `glGetError`: what the context says of itself.

use std::ffi::{CStr, CString};

use once_cell::sync::Lazy;
use parking_lot::Mutex;
use rustc_hash::FxHashSet;

use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_value};
use crate::commands::engine::Engine;
use crate::commands::table::EXTENSIONS;
use crate::driver::Device;

/// The newest version whose commands the layer knows.
const NEWEST: (u8, u8) = (4, 5);

/// The driver's extensions that work through the layer, for contexts of OpenGL 3.0 and later.
const PASSED_ON: &str = "\
    GL_ARB_base_instance GL_ARB_blend_func_extended GL_ARB_buffer_storage \
    GL_ARB_draw_buffers_blend GL_ARB_draw_indirect GL_ARB_explicit_attrib_location \
    GL_ARB_texture_multisample GL_ARB_vertex_attrib_binding GL_ARB_arrays_of_arrays \
    GL_ARB_compute_shader GL_ARB_explicit_uniform_location GL_ARB_gpu_shader5 \
    GL_ARB_program_interface_query GL_ARB_separate_shader_objects GL_ARB_shader_bit_encoding \
    GL_ARB_shader_storage_buffer_object GL_ARB_shading_language_420pack \
    GL_ARB_tessellation_shader GL_ARB_texture_gather GL_ARB_transform_feedback2";

#[derive(Debug)]
pub struct Strings {
    version: &'static CStr,
    language: &'static CStr,
    all_extensions: &'static CStr,
    extensions: Vec<&'static CStr>,
}

/// Programs keep these pointers after their context is gone, so each text is stored once and for good.
fn intern(text: &str) -> &'static CStr {
    static TEXTS: Lazy<Mutex<FxHashSet<&'static CStr>>> = Lazy::new(Mutex::default);
    let (text, mut texts) = (CString::new(text).unwrap_or_default(), TEXTS.lock());
    let known = texts.get(text.as_c_str()).copied().unwrap_or_else(|| Box::leak(text.into_boxed_c_str()));
    texts.insert(known);
    known
}

impl Strings {
    fn new((major, minor): (u8, u8), extensions: Vec<&str>) -> Self {
        let (profile, language) =
            if major >= 3 { (" (Compatibility Profile)", format!("{major}.{minor}0")) } else { ("", "1.20".into()) };
        Strings {
            version: intern(&format!("{major}.{minor}{profile} fixedgl {}", env!("CARGO_PKG_VERSION"))),
            language: intern(&language),
            // Old programs look for a name followed by a space.
            all_extensions: intern(&(extensions.join(" ") + " ")),
            extensions: extensions.into_iter().map(intern).collect(),
        }
    }

    pub(super) fn extension_count(&self) -> usize {
        self.extensions.len()
    }
}

impl Engine {
    /// The version that the program sees.
    pub fn version(&self) -> (u8, u8) {
        if self.state.modern { self.driver.device.version.min(NEWEST) } else { (2, 1) }
    }

    /// The extensions that the program sees.
    pub fn extensions(&self) -> impl Iterator<Item = &'static str> {
        let ours = EXTENSIONS.iter().filter(|extension| self.driver.can(extension.needs)).map(|own| own.name);
        let is_new =
            |name: &&str| self.driver.device.has_extension(name) && EXTENSIONS.iter().all(|own| own.name != *name);
        let newer = PASSED_ON.split_whitespace().filter(is_new).chain(["GL_ARB_compatibility"]);
        ours.chain(newer.filter(|_| self.state.modern))
    }

    pub fn offers(&self, extension: &str) -> bool {
        self.extensions().any(|name| name == extension)
    }

    pub(super) fn strings(&self) -> &Strings {
        self.strings.get_or_init(|| Strings::new(self.version(), self.extensions().collect()))
    }

    pub(crate) fn get_string(&self, name: u32) -> Result<*const u8> {
        let text = match name {
            e::VENDOR | e::RENDERER => intern(&Device::string(name).unwrap_or_default()),
            e::VERSION => self.strings().version,
            e::SHADING_LANGUAGE_VERSION => self.strings().language,
            e::EXTENSIONS => self.strings().all_extensions,
            e::PROGRAM_ERROR_STRING_ARB => self.assembly_error(),
            e::FGL_BACKEND => intern(self.driver.device.backend.name()),
            _ => return Err(invalid_enum("name must be a string's name, such as GL_VERSION")),
        };
        Ok(text.as_ptr().cast())
    }

    pub(crate) fn get_indexed_string(&self, name: u32, index: u32) -> Result<*const u8> {
        let extension = self.strings().extensions.get(index as usize);
        match name {
            e::EXTENSIONS => {
                Ok(extension.ok_or(invalid_value("index must be below GL_NUM_EXTENSIONS"))?.as_ptr().cast())
            }
            _ => Err(invalid_enum("name must be GL_EXTENSIONS")),
        }
    }

    pub(crate) fn get_error(&mut self) -> Result<u32> {
        Ok(self.take_error().map_or(e::NO_ERROR, |error| error.kind() as u32))
    }
}
