//! The driver's texture and sampler calls. Those that take a target act on the active unit.

use super::Device;
use super::pixels::{Download, Upload};
use crate::base::enums as e;
use crate::base::features::Features;
use crate::state::texture::{ImageTarget, InternalFormat, Level, SizeLimits, Slot, Target, Value};

pub fn size_limits(device: &Device) -> SizeLimits {
    let limit = |pname| device.limit(pname) as i32;
    SizeLimits {
        flat: limit(e::MAX_TEXTURE_SIZE),
        rectangle: limit(e::MAX_RECTANGLE_TEXTURE_SIZE),
        volume: limit(e::MAX_3D_TEXTURE_SIZE),
        cube: limit(e::MAX_CUBE_MAP_TEXTURE_SIZE),
        layers: limit(e::MAX_ARRAY_TEXTURE_LAYERS),
        renderbuffer: limit(e::MAX_RENDERBUFFER_SIZE),
    }
}

pub fn activate(unit: u32) {
    // SAFETY: no pointers.
    unsafe { gl::ActiveTexture(e::TEXTURE0 + unit) };
}

#[inline]
pub fn bind(target: Target, texture: u32) {
    // SAFETY: no pointers.
    unsafe { gl::BindTexture(target.to_enum(), texture) };
}

/// Binds on any unit, and leaves `active_unit` active.
#[inline]
pub fn bind_to_unit(unit: u32, target: Target, texture: u32, active_unit: u32) {
    if unit == active_unit {
        return bind(target, texture);
    }
    activate(unit);
    bind(target, texture);
    activate(active_unit);
}

/// Makes a unit active for as long as it lives.
pub struct ActiveUnit {
    previous: u32,
}

impl ActiveUnit {
    pub fn new(unit: u32) -> Self {
        let previous = Device::name(e::ACTIVE_TEXTURE) - e::TEXTURE0;
        activate(unit);
        Self { previous }
    }
}

impl Drop for ActiveUnit {
    fn drop(&mut self) {
        activate(self.previous);
    }
}

/// Keeps a texture bound to an active unit for as long as it lives.
pub struct BorrowedUnit {
    target: Target,
    previous: u32,
    _active: ActiveUnit,
}

impl BorrowedUnit {
    pub fn new(unit: u32, target: Target, texture: u32) -> Self {
        let _active = ActiveUnit::new(unit);
        let previous = Device::name(target.binding_enum());
        bind(target, texture);
        Self { target, previous, _active }
    }
}

impl Drop for BorrowedUnit {
    fn drop(&mut self) {
        bind(self.target, self.previous);
    }
}

pub fn set_parameter(target: Target, pname: u32, value: Value) {
    let target = target.to_enum();
    // SAFETY: no parameter has more than four values.
    unsafe {
        match value {
            Value::Integer(value) => gl::TexParameteri(target, pname, value),
            Value::Float(value) => gl::TexParameterf(target, pname, value),
            Value::Floats(values) => gl::TexParameterfv(target, pname, values.as_ptr()),
            Value::Signed(values) => gl::TexParameterIiv(target, pname, values.as_ptr()),
            Value::Unsigned(values) => gl::TexParameterIuiv(target, pname, values.as_ptr()),
        }
    }
}

/// The first value of a parameter.
pub fn parameter(target: Target, pname: u32) -> i32 {
    let mut values = [0; 4];
    // SAFETY: no parameter has more than four values.
    unsafe { gl::GetTexParameteriv(target.to_enum(), pname, values.as_mut_ptr()) };
    values[0]
}

pub fn level_parameter(slot: Slot, pname: u32) -> i32 {
    let mut value = 0;
    // SAFETY: a level parameter is one value.
    unsafe { gl::GetTexLevelParameteriv(slot.image.to_enum(), slot.level, pname, &mut value) };
    value
}

/// The image as the driver has it, if it has one.
pub fn level(slot: Slot) -> Option<Level> {
    let width = Some(level_parameter(slot, e::TEXTURE_WIDTH)).filter(|&width| width > 0)?;
    let [height, depth, format] =
        [e::TEXTURE_HEIGHT, e::TEXTURE_DEPTH, e::TEXTURE_INTERNAL_FORMAT].map(|pname| level_parameter(slot, pname));
    Some(Level { size: [width, height, depth], format: InternalFormat::new(format as u32, Features::all()) })
}

/// `glTexImage`, with the size of the upload.
pub fn define(slot: Slot, storage: u32, Upload { layout, pointer }: Upload) {
    let (target, level, storage) = (slot.image.to_enum(), slot.level, storage as i32);
    let ([width, height, depth], format, type_) = (layout.size(), layout.format().format, layout.format().type_);
    // SAFETY: an `Upload` holds its layout, whose unused sides are 1 or which is empty.
    unsafe {
        match slot.target().dimensions() {
            1 => gl::TexImage1D(target, level, storage, width * height.min(depth).min(1), 0, format, type_, pointer),
            2 => gl::TexImage2D(target, level, storage, width, height * depth.min(1), 0, format, type_, pointer),
            _ => gl::TexImage3D(target, level, storage, width, height, depth, 0, format, type_, pointer),
        }
    }
}

/// `glTexSubImage`
pub fn update(slot: Slot, [x, y, z]: [i32; 3], Upload { layout, pointer }: Upload) {
    let (target, level) = (slot.image.to_enum(), slot.level);
    let ([width, height, depth], format, type_) = (layout.size(), layout.format().format, layout.format().type_);
    // SAFETY: an `Upload` holds its layout, of which no more than the whole is read.
    unsafe {
        match slot.target().dimensions() {
            _ if layout.length() == 0 => {}
            1 => gl::TexSubImage1D(target, level, x, width, format, type_, pointer),
            2 => gl::TexSubImage2D(target, level, x, y, width, height, format, type_, pointer),
            _ => gl::TexSubImage3D(target, level, x, y, z, width, height, depth, format, type_, pointer),
        }
    }
}

/// `glCompressedTexImage`
pub fn define_compressed(slot: Slot, Level { size: [width, height, depth], format }: Level, data: Upload) {
    let (target, level, format, length) =
        (slot.image.to_enum(), slot.level, format.storage, data.layout.length() as i32);
    // SAFETY: the driver reads no more than `length` bytes.
    unsafe {
        match slot.target().dimensions() {
            1 => gl::CompressedTexImage1D(target, level, format, width, 0, length, data.pointer),
            2 => gl::CompressedTexImage2D(target, level, format, width, height, 0, length, data.pointer),
            _ => gl::CompressedTexImage3D(target, level, format, width, height, depth, 0, length, data.pointer),
        }
    }
}

/// `glCompressedTexSubImage`
pub fn update_compressed(
    slot: Slot,
    [x, y, z]: [i32; 3],
    Level { size: [width, height, depth], format }: Level,
    data: Upload,
) {
    let (target, level, format, length) =
        (slot.image.to_enum(), slot.level, format.storage, data.layout.length() as i32);
    // SAFETY: the driver reads no more than `length` bytes.
    unsafe {
        match slot.target().dimensions() {
            1 => gl::CompressedTexSubImage1D(target, level, x, width, format, length, data.pointer),
            2 => gl::CompressedTexSubImage2D(target, level, x, y, width, height, format, length, data.pointer),
            _ => {
                gl::CompressedTexSubImage3D(target, level, x, y, z, width, height, depth, format, length, data.pointer)
            }
        }
    }
}

/// `glCopyTexImage`
pub fn define_by_copy(slot: Slot, storage: u32, [x, y, width, height]: [i32; 4]) {
    // SAFETY: no pointers.
    unsafe {
        match slot.target().dimensions() {
            1 => gl::CopyTexImage1D(slot.image.to_enum(), slot.level, storage, x, y, width, 0),
            _ => gl::CopyTexImage2D(slot.image.to_enum(), slot.level, storage, x, y, width, height, 0),
        }
    }
}

/// `glCopyTexSubImage`
pub fn update_by_copy(slot: Slot, [to_x, to_y, to_z]: [i32; 3], [x, y, width, height]: [i32; 4]) {
    let (target, level) = (slot.image.to_enum(), slot.level);
    // SAFETY: no pointers.
    unsafe {
        match slot.target().dimensions() {
            1 => gl::CopyTexSubImage1D(target, level, to_x, x, y, width),
            2 => gl::CopyTexSubImage2D(target, level, to_x, to_y, x, y, width, height),
            _ => gl::CopyTexSubImage3D(target, level, to_x, to_y, to_z, x, y, width, height),
        }
    }
}

/// `glTexStorage`
pub fn allocate(target: u32, dimensions: usize, levels: i32, Level { size: [width, height, depth], format }: Level) {
    // SAFETY: no pointers.
    unsafe {
        match dimensions {
            1 => gl::TexStorage1D(target, levels, format.storage, width),
            2 => gl::TexStorage2D(target, levels, format.storage, width, height),
            _ => gl::TexStorage3D(target, levels, format.storage, width, height, depth),
        }
    }
}

/// `glGetTexImage`. Nothing is read unless the layout has the image's size.
pub fn read(slot: Slot, Download { layout, pointer }: Download) {
    if level(slot).is_some_and(|image| image.size == layout.size()) {
        // SAFETY: a `Download` has room for its layout, which is the image's.
        unsafe {
            gl::GetTexImage(slot.image.to_enum(), slot.level, layout.format().format, layout.format().type_, pointer)
        };
    }
}

/// `glGetCompressedTexImage`. Nothing is read unless the layout has the image's length.
pub fn read_compressed(slot: Slot, Download { layout, pointer }: Download) {
    if level_parameter(slot, e::TEXTURE_COMPRESSED_IMAGE_SIZE) as usize == layout.length() {
        // SAFETY: a `Download` has room for its layout, which is the image's.
        unsafe { gl::GetCompressedTexImage(slot.image.to_enum(), slot.level, pointer) };
    }
}

pub fn generate_mipmap(target: Target) {
    // SAFETY: no pointers.
    unsafe { gl::GenerateMipmap(target.to_enum()) };
}

pub fn bind_sampler(unit: u32, sampler: u32) {
    // SAFETY: no pointers.
    unsafe { gl::BindSampler(unit, sampler) };
}

pub fn generate_sampler() -> u32 {
    let mut sampler = 0;
    // SAFETY: it writes one name.
    unsafe { gl::GenSamplers(1, &mut sampler) };
    sampler
}

pub fn is_sampler(sampler: u32) -> bool {
    // SAFETY: no pointers.
    unsafe { gl::IsSampler(sampler) != 0 }
}

pub fn delete_sampler(sampler: u32) {
    // SAFETY: it reads one name.
    unsafe { gl::DeleteSamplers(1, &sampler) };
}

pub fn set_sampler_parameter(sampler: u32, pname: u32, value: Value) {
    // SAFETY: no parameter has more than four values.
    unsafe {
        match value {
            Value::Integer(value) => gl::SamplerParameteri(sampler, pname, value),
            Value::Float(value) => gl::SamplerParameterf(sampler, pname, value),
            Value::Floats(values) => gl::SamplerParameterfv(sampler, pname, values.as_ptr()),
            Value::Signed(values) => gl::SamplerParameterIiv(sampler, pname, values.as_ptr()),
            Value::Unsigned(values) => gl::SamplerParameterIuiv(sampler, pname, values.as_ptr()),
        }
    }
}

/// The first value of a parameter.
pub fn sampler_parameter(sampler: u32, pname: u32) -> i32 {
    let mut values = [0; 4];
    // SAFETY: no parameter has more than four values.
    unsafe { gl::GetSamplerParameteriv(sampler, pname, values.as_mut_ptr()) };
    values[0]
}

/// Makes `calls` with a 2D texture on one of the layer's own units, where it stays. `active_unit` is the one to go back
/// to, if that is known.
pub fn on_hidden_unit(unit: u32, texture: u32, active_unit: Option<u32>, calls: impl FnOnce()) {
    let previous = active_unit.unwrap_or_else(|| Device::name(e::ACTIVE_TEXTURE) - e::TEXTURE0);
    activate(unit);
    bind(Target::D2, texture);
    calls();
    activate(previous);
}

/// Gives the bound 2D texture an image, to be sampled texel by texel.
pub fn define_texels(storage: u32, upload: Upload) {
    sample_texels();
    define(Slot { image: ImageTarget::face(Target::D2, 0), level: 0 }, storage, upload);
}

/// Has the bound 2D texture sampled texel by texel.
pub fn sample_texels() {
    for filter in [e::TEXTURE_MIN_FILTER, e::TEXTURE_MAG_FILTER] {
        set_parameter(Target::D2, filter, Value::of_enum(e::NEAREST));
    }
    for wrap in [e::TEXTURE_WRAP_S, e::TEXTURE_WRAP_T] {
        set_parameter(Target::D2, wrap, Value::of_enum(e::CLAMP_TO_EDGE));
    }
}
