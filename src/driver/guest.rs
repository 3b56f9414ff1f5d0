//! Borrows the driver from a caller who also uses it directly, and gives it back as it was.

use smallvec::SmallVec;

use super::Device;
use super::bindings::Bindings;
use crate::base::enums as e;
use crate::state::texture::Target;

/// A texture that the waiting draws sample.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TextureUse {
    pub unit: u32,
    /// The driver's.
    pub target: Target,
    pub texture: u32,
    pub sampler: u32,
}

/// The caller's bindings, but for its buffers: those are borrowed only when a batch has to.
#[derive(Debug)]
pub struct Loan {
    program: u32,
    vertex_array: u32,
    /// It matters only with `textures`.
    active_texture: Option<u32>,
    switches: u32,
    textures: SmallVec<[TextureUse; 2]>,
}

impl Loan {
    /// Notes the caller's bindings, and binds `textures`.
    #[inline]
    pub fn take(bindings: &mut Bindings, textures: &[TextureUse]) -> Self {
        let active_texture = (!textures.is_empty()).then(|| Device::name(e::ACTIVE_TEXTURE));
        bindings.ask_switches();
        bindings.program = Some(Device::name(e::CURRENT_PROGRAM));
        let mut loan = Loan {
            program: bindings.program.unwrap_or(0),
            vertex_array: Device::name(e::VERTEX_ARRAY_BINDING),
            active_texture,
            switches: bindings.switches,
            textures: SmallVec::new(),
        };
        textures.iter().for_each(|&texture| loan.textures.push(exchange(texture)));
        loan
    }

    #[inline]
    pub fn give_back(&self, bindings: &mut Bindings) {
        for &texture in self.textures.iter().rev() {
            exchange(texture);
        }
        bindings.set_switches(self.switches);
        bindings.restore_program(self.program);
        // SAFETY: no pointers.
        unsafe {
            self.active_texture.into_iter().for_each(|unit| gl::ActiveTexture(unit));
            gl::BindVertexArray(self.vertex_array);
        }
    }
}

/// Binds a texture and a sampler, and returns those that were bound.
fn exchange(wanted: TextureUse) -> TextureUse {
    let binding = wanted.target.binding_enum();
    // SAFETY: no pointers.
    unsafe {
        gl::ActiveTexture(e::TEXTURE0 + wanted.unit);
        let before = TextureUse { texture: Device::name(binding), sampler: Device::name(e::SAMPLER_BINDING), ..wanted };
        gl::BindTexture(wanted.target.to_enum(), wanted.texture);
        gl::BindSampler(wanted.unit, wanted.sampler);
        before
    }
}
