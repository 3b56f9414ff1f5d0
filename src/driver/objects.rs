//! Making, recognising and deleting driver objects of any kind.

use std::sync::Arc;

use crate::state::hidden::{Hidden, HiddenObject};
use crate::state::names::{Names, Namespace};

/// A fresh driver name.
pub fn generate(namespace: Namespace) -> u32 {
    let mut name = 0;
    // SAFETY: each call writes one name.
    unsafe {
        match namespace {
            Namespace::Buffer => gl::GenBuffers(1, &mut name),
            Namespace::Framebuffer => gl::GenFramebuffers(1, &mut name),
            Namespace::Program => name = gl::CreateProgram(),
            Namespace::Query => gl::GenQueries(1, &mut name),
            Namespace::Renderbuffer => gl::GenRenderbuffers(1, &mut name),
            Namespace::Texture => gl::GenTextures(1, &mut name),
        }
    }
    name
}

pub fn exists(namespace: Namespace, name: u32) -> bool {
    // SAFETY: no pointers.
    0 != unsafe {
        match namespace {
            Namespace::Buffer => gl::IsBuffer(name),
            Namespace::Framebuffer => gl::IsFramebuffer(name),
            Namespace::Program => gl::IsProgram(name) | gl::IsShader(name),
            Namespace::Query => gl::IsQuery(name),
            Namespace::Renderbuffer => gl::IsRenderbuffer(name),
            Namespace::Texture => gl::IsTexture(name),
        }
    }
}

pub fn delete(namespace: Namespace, name: u32) {
    // SAFETY: each call reads one name.
    unsafe {
        match namespace {
            Namespace::Buffer => gl::DeleteBuffers(1, &name),
            Namespace::Framebuffer => gl::DeleteFramebuffers(1, &name),
            Namespace::Program if gl::IsShader(name) != 0 => gl::DeleteShader(name),
            Namespace::Program => gl::DeleteProgram(name),
            Namespace::Query => gl::DeleteQueries(1, &name),
            Namespace::Renderbuffer => gl::DeleteRenderbuffers(1, &name),
            Namespace::Texture => gl::DeleteTextures(1, &name),
        }
    }
}

impl Hidden {
    /// A new object that the program never sees.
    pub fn create(self: &Arc<Self>, namespace: Namespace) -> HiddenObject {
        self.own(namespace, generate(namespace))
    }

    /// Whether the caller made this object on the driver, without us.
    pub fn is_foreign<T>(&self, namespace: Namespace, name: u32, names: &Names<T>) -> bool {
        names.name_of(name).is_none() && !self.contains(namespace, name) && exists(namespace, name)
    }

    #[inline]
    pub fn collect_garbage(&self) {
        if self.has_garbage() {
            self.take_garbage().into_iter().for_each(|(namespace, name)| delete(namespace, name));
        }
    }
}
