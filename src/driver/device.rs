//! What the driver can do.

use std::ffi::CStr;
use std::fmt;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::limits::Limits;
use super::load::Loaded;
use crate::base::enums as e;
use crate::base::error::{Error, ErrorKind};
use crate::base::features::{Features, Version};
use crate::base::options::Backend;
use crate::base::since::{self, Since};

/// Why a context cannot be used.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DriverError {
    /// The loader does not find OpenGL's functions.
    NotLoaded,
    /// No context is current on this thread.
    NoContext,
    /// The context is neither OpenGL 3.3 nor OpenGL ES 3.0, or not of the [`Backend`] asked for. This is its version string.
    Unsupported(String),
    /// The loader leads to another driver than the one that a living context uses.
    SecondDriver,
    /// The context is to share objects with another, but the driver's two contexts were not made to share theirs.
    NotShared,
}

impl fmt::Display for DriverError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotLoaded => f.write_str("the loader does not find the functions of OpenGL 3.3 or OpenGL ES 3.0"),
            Self::NotShared => {
                f.write_str("the driver's contexts do not share objects: name one when you make the other")
            }
            Self::NoContext => f.write_str("no OpenGL context is current on this thread"),
            Self::SecondDriver => f.write_str(
                "the loader leads to a second driver, and fixedgl uses one at a time; destroy the contexts of the first",
            ),
            Self::Unsupported(version) => write!(
                f,
                "OpenGL 3.3 core or OpenGL ES 3.0 is needed, as the back end says, but the driver offers {version}"
            ),
        }
    }
}

impl std::error::Error for DriverError {}

/// `glFlush`, or `glFinish` to wait.
pub fn send_commands(wait: bool) {
    // SAFETY: no pointers.
    unsafe { if wait { gl::Finish() } else { gl::Flush() } }
}

/// Takes the error that the driver holds, if any.
pub fn take_error() -> Option<Error> {
    // SAFETY: no pointers.
    let kind = ErrorKind::from_code(unsafe { gl::GetError() })?;
    Some(Error::new(kind, "the driver refused the call"))
}

pub fn set_capability(cap: u32, on: bool) {
    // SAFETY: no pointers.
    unsafe { if on { gl::Enable(cap) } else { gl::Disable(cap) } }
}

/// A type in which the driver answers `glGet`.
pub trait DriverNumber {
    const INDEXED_SINCE: &Since;

    /// # Safety
    /// `out` has room for the values of `pname`.
    unsafe fn get(pname: u32, out: *mut Self);

    /// # Safety
    /// `out` has room for the values of `pname`.
    unsafe fn get_indexed(pname: u32, index: u32, out: *mut Self);
}

macro_rules! driver_numbers {
    ($($number:ty: $get:ident $get_indexed:ident),+) => {$(
        impl DriverNumber for $number {
            const INDEXED_SINCE: &Since = since::$get_indexed;

            unsafe fn get(pname: u32, out: *mut Self) {
                // SAFETY: the caller's promise.
                unsafe { gl::$get(pname, out) }
            }

            unsafe fn get_indexed(pname: u32, index: u32, out: *mut Self) {
                // SAFETY: the caller's promise.
                unsafe { gl::$get_indexed(pname, index, out) }
            }
        }
    )+};
}

driver_numbers! {
    u8: GetBooleanv GetBooleani_v,
    i32: GetIntegerv GetIntegeri_v,
    i64: GetInteger64v GetInteger64i_v,
    f32: GetFloatv GetFloati_v,
    f64: GetDoublev GetDoublei_v
}

/// What the driver's context offers, read once.
#[derive(Clone, Debug)]
pub struct Device {
    /// Never [`Backend::Auto`].
    pub backend: Backend,
    _functions: Arc<Loaded>,
    /// Of OpenGL, or of OpenGL ES.
    pub version: Version,
    is_es: bool,
    /// Whether it has `glGetBufferSubData`: desktop OpenGL and WebGL do.
    pub(super) can_get_buffer_data: bool,
    pub features: Features,
    pub extensions: FxHashSet<String>,
    pub limits: Limits,
    /// The texture units left to the program. The layer's two lie above them.
    pub texture_units: u32,
    /// The uniform buffer bindings left to the program. The layer's two lie above them.
    pub uniform_bindings: u32,
    pub uniform_alignment: usize,
    pub uniform_block_size: usize,
    /// Looking up a record costs each vertex a little. An object of this many indices is better off with a draw of its own.
    pub large_object: usize,
    pub max_viewport: i32,
    pub max_point_size: f32,
}

impl Device {
    /// # Safety
    /// [`super::load_driver`] has succeeded.
    pub unsafe fn query(backend: Backend, masked: Features) -> Result<Self, DriverError> {
        let text = Self::string(e::VERSION).ok_or(DriverError::NoContext)?;
        let (is_es, version) = parse_version(&text).ok_or_else(|| DriverError::Unsupported(text.clone()))?;
        let suits = match backend {
            Backend::Auto => true,
            Backend::Core => !is_es,
            Backend::Es | Backend::WebGl2 => is_es,
        };
        if !suits || version < if is_es { (3, 0) } else { (3, 3) } {
            return Err(DriverError::Unsupported(text));
        }
        let extensions: FxHashSet<String> = Self::extensions().collect();
        let offered = Features::of(is_es, version, |name| extensions.contains(name));
        let is_webgl = backend == Backend::WebGl2 || text.contains("WebGL");
        let features = (if is_webgl { offered & Features::HIGHER_LIMITS } else { offered }) - masked;
        let point_sizes = if is_es { e::ALIASED_POINT_SIZE_RANGE } else { e::POINT_SIZE_RANGE };
        let limits = Limits::read(features);
        Ok(Device {
            _functions: Loaded::hold()?,
            backend: if is_webgl {
                Backend::WebGl2
            } else if is_es {
                Backend::Es
            } else {
                Backend::Core
            },
            version,
            is_es,
            can_get_buffer_data: !is_es || text.contains("WebGL"),
            features,
            extensions,
            texture_units: limits.count(e::MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 2,
            uniform_bindings: limits.count(e::MAX_UNIFORM_BUFFER_BINDINGS) - 2,
            uniform_alignment: (limits.count(e::UNIFORM_BUFFER_OFFSET_ALIGNMENT) as usize).max(16),
            uniform_block_size: (limits.count(e::MAX_UNIFORM_BLOCK_SIZE) as usize).min(1 << 16),
            large_object: large_object(&Self::string(e::RENDERER).unwrap_or_default(), is_webgl),
            max_viewport: limits.count(e::MAX_VIEWPORT_DIMS) as i32,
            max_point_size: Self::numbers(point_sizes)[1] as f32,
            limits,
        })
    }

    /// One of the limits of `limits.rs`.
    pub fn limit(&self, pname: u32) -> u32 {
        self.limits.count(pname)
    }

    pub fn has_extension(&self, name: &str) -> bool {
        self.extensions.contains(name)
    }

    /// Whether the driver has a command. Of OpenGL ES only 3.0 counts.
    pub fn has(&self, command: &Since) -> bool {
        match self.is_es {
            true => command.es <= (3, 0),
            false => command.desktop <= self.version || command.extensions.iter().any(|name| self.has_extension(name)),
        }
    }

    /// The unit on which the layer binds its own textures.
    pub fn hidden_unit(&self) -> u32 {
        self.texture_units
    }

    /// The unit for the accumulation buffer, and for the colours that a logic operation reads.
    pub fn second_hidden_unit(&self) -> u32 {
        self.texture_units + 1
    }

    /// The driver's value for a `pname` that has no more than four.
    pub fn numbers(pname: u32) -> [f64; 4] {
        let mut values = [0.0; 4];
        // SAFETY: callers name only state of at most four values.
        unsafe { gl::GetFloatv(pname, values.as_mut_ptr()) };
        // OpenGL ES has no doubles, and a float does not hold every integer.
        if values.iter().all(|value| value.abs() < (1 << f32::MANTISSA_DIGITS) as f32) {
            return values.map(f64::from);
        }
        let mut values = [0; 4];
        // SAFETY: as above.
        unsafe { gl::GetIntegerv(pname, values.as_mut_ptr()) };
        values.map(f64::from)
    }

    pub fn number(pname: u32) -> f64 {
        Self::numbers(pname)[0]
    }

    /// The value of state that is one name or enum.
    #[inline]
    pub fn name(pname: u32) -> u32 {
        let mut name = 0;
        // SAFETY: callers name only state of one value.
        unsafe { gl::GetIntegerv(pname, &mut name) };
        name as u32
    }

    pub fn string(name: u32) -> Option<String> {
        // SAFETY: the driver returns null or a static C string.
        unsafe { owned(gl::GetString(name)) }
    }

    pub fn extensions() -> impl Iterator<Item = String> {
        // SAFETY: the index is in range, and the driver returns null or a static C string.
        (0..Self::number(e::NUM_EXTENSIONS) as u32)
            .filter_map(|index| unsafe { owned(gl::GetStringi(e::EXTENSIONS, index)) })
    }
}

/// llvmpipe fetches a record one number at a time for each vertex. A GPU does not, and in a browser it is the draws that
/// are dear, whatever is behind it.
fn large_object(renderer: &str, is_webgl: bool) -> usize {
    if renderer.contains("llvmpipe") && !is_webgl { 512 } else { 4096 }
}

/// Whether a version string is one of OpenGL ES, and its version.
fn parse_version(text: &str) -> Option<(bool, Version)> {
    let es = text.strip_prefix("OpenGL ES ");
    let mut numbers = es.unwrap_or(text).split(['.', ' ']).map(|digits| digits.parse().ok());
    Some((es.is_some(), (numbers.next()??, numbers.next()??)))
}

/// # Safety
/// `text` is null or a C string.
unsafe fn owned(text: *const u8) -> Option<String> {
    // SAFETY: not null, so the caller vouches for it.
    (!text.is_null()).then(|| unsafe { CStr::from_ptr(text.cast()) }.to_string_lossy().into_owned())
}
