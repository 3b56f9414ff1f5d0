//! Lights that take one of OpenGL's slots and give it back.

use std::cell::Cell;
use std::rc::Rc;

use nalgebra::{Matrix4, Point3, Vector3, Vector4};

use super::Error;
use crate::{Cap, Context, LightParam, State};

/// The masks have bit `i` for `GL_LIGHT0 + i`.
#[derive(Debug)]
struct Pool {
    count: u32,
    taken: Cell<u32>,
    /// Ever taken. Those that no longer are may still be shining.
    used: Cell<u32>,
}

/// The slots `GL_LIGHT0 + i` of one context, which [`Light`]s share out. Make one for each context.
#[doc = example!("
use fixedgl::scene::{Light, LightSlots};

let slots = LightSlots::new(gl)?;
let lamp = Light::positional(&slots, [0.0, 3.0, 0.0])?;
assert_eq!(slots.free(), 7);
drop(lamp);
assert_eq!(slots.free(), 8);
")]
#[derive(Clone, Debug)]
pub struct LightSlots(Rc<Pool>);

impl LightSlots {
    /// As many slots as `GL_MAX_LIGHTS` says.
    pub fn new(gl: &mut Context) -> crate::Result<Self> {
        gl.get(State::MAX_LIGHTS).map(Self::with_count)
    }

    fn with_count(count: u32) -> Self {
        LightSlots(Rc::new(Pool { count: count.min(u32::BITS), taken: Cell::new(0), used: Cell::new(0) }))
    }

    /// How many more lights can be made.
    pub fn free(&self) -> u32 {
        self.0.count - self.0.taken.get().count_ones()
    }

    /// Switches off the lights that were dropped. Dropping has no context to do it with, so [`Light::upload`] calls
    /// this; call it yourself only if you drop a light and upload no other.
    pub fn switch_off_dropped(&self, gl: &mut Context) {
        let dropped = self.0.used.get() & !self.0.taken.get();
        (0..self.0.count).filter(|index| dropped >> index & 1 != 0).for_each(|index| gl.disable(Cap::Light(index)));
    }

    fn take(&self) -> Result<Slot, Error> {
        let index = self.0.taken.get().trailing_ones();
        if index == self.0.count {
            return Err(Error::NoFreeLight(self.0.count));
        }
        [&self.0.taken, &self.0.used].into_iter().for_each(|mask| mask.update(|mask| mask | 1 << index));
        Ok(Slot { index, slots: self.clone() })
    }
}

#[derive(Debug)]
struct Slot {
    index: u32,
    slots: LightSlots,
}

impl Drop for Slot {
    fn drop(&mut self) {
        self.slots.0.taken.update(|taken| taken & !(1 << self.index));
    }
}

/// The cone of a spot light. By default it points along -z and lets all light through.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Spot {
    /// The way that the light travels.
    pub direction: Vector3<f32>,
    /// The angle from the axis to the edge, in degrees: up to 90, or 180 for no cone.
    pub cutoff: f32,
    /// With [`Cap::SoftSpots`], the angle at which the light starts to fade. `None` is 70% of the cut-off.
    pub inner_cutoff: Option<f32>,
    /// How much the light gathers around the axis, from 0 to 128.
    pub exponent: f32,
}

impl Spot {
    /// The angle whose cosine is 0.91 over that whose cosine is 0.82: the newer course's cone.
    const INNER_SHARE: f32 = 0.701_55;
}

impl Default for Spot {
    fn default() -> Self {
        Spot { direction: -Vector3::z(), cutoff: 180.0, inner_cutoff: None, exponent: 0.0 }
    }
}

/// A directional, positional or spot light. It takes the lowest free slot, and gives it back when it is dropped.
#[doc = example!("
use fixedgl::scene::{Light, LightSlots};

let slots = LightSlots::new(gl)?;
let mut lamp = Light::spot(&slots, [0.0, 4.0, 0.0], [0.0, -1.0, 0.0], 30.0)?;
lamp.diffuse = [1.0, 0.9, 0.7, 1.0];
lamp.attenuation = [1.0, 0.0, 0.02];

let view = glu::look_at([0.0, 2.0, 6.0], [0.0, 0.0, 0.0], [0.0, 1.0, 0.0]);
gl.enable(Cap::Lighting);
lamp.upload(gl, &view); // fixed in the world
")]
#[derive(Debug)]
pub struct Light {
    /// Whether it shines; it does by default.
    pub on: bool,
    /// A grey of 0.1 by default.
    pub ambient: [f32; 4],
    /// A grey of 0.5 by default.
    pub diffuse: [f32; 4],
    /// A grey of 0.5 by default.
    pub specular: [f32; 4],
    /// Where the light is, or with `w` = 0 the direction towards it.
    pub position: Vector4<f32>,
    /// The constant, linear and quadratic factor of `1 / (kc + kl·d + kq·d²)`; (1, 0, 0) by default.
    pub attenuation: [f32; 3],
    /// The cone.
    pub spot: Spot,
    slot: Slot,
}

impl Light {
    /// A light that is infinitely far away in the direction `towards`.
    pub fn directional(slots: &LightSlots, towards: impl Into<Vector3<f32>>) -> Result<Self, Error> {
        Self::at(slots, towards.into().to_homogeneous())
    }

    /// A light that shines from a point in all directions.
    pub fn positional(slots: &LightSlots, position: impl Into<Point3<f32>>) -> Result<Self, Error> {
        Self::at(slots, position.into().to_homogeneous())
    }

    /// A light that shines from a point up to `cutoff` degrees from `direction`.
    pub fn spot(
        slots: &LightSlots,
        position: impl Into<Point3<f32>>,
        direction: impl Into<Vector3<f32>>,
        cutoff: f32,
    ) -> Result<Self, Error> {
        let spot = Spot { direction: direction.into(), cutoff, ..Spot::default() };
        Ok(Light { spot, ..Self::positional(slots, position)? })
    }

    fn at(slots: &LightSlots, position: Vector4<f32>) -> Result<Self, Error> {
        let [ambient, diffuse, specular] = [0.1, 0.5, 0.5].map(|grey| [grey, grey, grey, 1.0]);
        let (attenuation, spot) = ([1.0, 0.0, 0.0], Spot::default());
        Ok(Light { on: true, ambient, diffuse, specular, position, attenuation, spot, slot: slots.take()? })
    }

    /// The `i` of `GL_LIGHT0 + i`.
    pub fn index(&self) -> u32 {
        self.slot.index
    }

    /// Gives the light to OpenGL; do so before drawing what it lights. `modelview` is the view matrix for a light in
    /// the world, view × model for one on an entity, and the identity for one on the camera. The matrix mode must be
    /// `GL_MODELVIEW`; the matrix is left as it was.
    pub fn upload(&self, gl: &mut Context, modelview: &Matrix4<f32>) {
        let (index, spot) = (self.index(), &self.spot);
        self.slot.slots.switch_off_dropped(gl);
        gl.set_enabled(Cap::Light(index), self.on);
        gl.push_matrix();
        gl.load_matrix(*modelview);
        gl.light(index, LightParam::POSITION, self.position);
        gl.light(index, LightParam::SPOT_DIRECTION, spot.direction);
        gl.pop_matrix();
        gl.light(index, LightParam::AMBIENT, self.ambient);
        gl.light(index, LightParam::DIFFUSE, self.diffuse);
        gl.light(index, LightParam::SPECULAR, self.specular);
        for (param, value) in [
            (LightParam::CONSTANT_ATTENUATION, self.attenuation[0]),
            (LightParam::LINEAR_ATTENUATION, self.attenuation[1]),
            (LightParam::QUADRATIC_ATTENUATION, self.attenuation[2]),
            (LightParam::SPOT_CUTOFF, spot.cutoff),
            (LightParam::SPOT_INNER_CUTOFF, spot.inner_cutoff.unwrap_or(spot.cutoff.min(90.0) * Spot::INNER_SHARE)),
            (LightParam::SPOT_EXPONENT, spot.exponent),
        ] {
            gl.light(index, param, value);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lowest_free_slot_is_taken_until_none_is_left() {
        for count in [8, 32] {
            let slots = LightSlots::with_count(count);
            let new = || Light::positional(&slots, [0.0; 3]);
            let mut lights: Vec<_> = (0..count).map(|_| new().unwrap()).collect();
            assert!(lights.iter().map(Light::index).eq(0..count));
            assert_eq!(new().unwrap_err(), Error::NoFreeLight(count));
            lights.remove(5);
            lights.remove(2);
            assert_eq!(slots.free(), 2);
            assert_eq!(new().unwrap().index(), 2);
        }
    }
}
