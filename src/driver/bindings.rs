//! The program, the switches and the arrays that drawing changes in the driver, mirrored so that none is set twice.

use crate::base::enums as e;
use crate::base::features::Features;
use crate::base::limits::CLIP_PLANES;
use crate::base::math::bits;

/// The capabilities that belong to the layer, as bits: the clip distances, and then these.
pub const PROGRAM_POINT_SIZE: u32 = 1 << CLIP_PLANES;
pub const PRIMITIVE_RESTART: u32 = 2 << CLIP_PLANES;

#[inline(always)]
fn switch_enum(index: usize) -> u32 {
    match 1 << index {
        PROGRAM_POINT_SIZE => e::PROGRAM_POINT_SIZE,
        PRIMITIVE_RESTART => e::PRIMITIVE_RESTART,
        _ => e::CLIP_DISTANCE0 + index as u32,
    }
}

/// What holds from one batch to the next.
#[derive(Debug, Default)]
pub struct Bindings {
    pub program: Option<u32>,
    pub switches: u32,
    /// The switches that the driver has at all.
    available: u32,
    /// The enabled arrays of our vertex array object, and their divisors.
    enabled: u32,
    divisors: [u32; 32],
}

impl Bindings {
    pub fn new(features: Features) -> Self {
        let switches = [
            (Features::CLIP_DISTANCES, PROGRAM_POINT_SIZE - 1),
            (Features::POINT_STATE, PROGRAM_POINT_SIZE),
            (Features::RESTART_INDEX, PRIMITIVE_RESTART),
        ];
        let available = switches.iter().filter(|(feature, _)| features.contains(*feature)).map(|(_, bits)| bits).sum();
        Bindings { available, ..Self::default() }
    }

    #[inline]
    pub fn use_program(&mut self, program: u32) {
        if self.program.replace(program) != Some(program) {
            // SAFETY: no pointers.
            unsafe { gl::UseProgram(program) };
        }
    }

    /// Puts a guest's caller's program back in use. One that was deleted while in use went with our switch to another.
    pub fn restore_program(&mut self, program: u32) {
        // During transform feedback even this much would be an error.
        if self.program.take() != Some(program) {
            // SAFETY: no pointers.
            unsafe { gl::UseProgram(if program != 0 && gl::IsProgram(program) != 0 { program } else { 0 }) };
        }
    }

    /// Takes the switches from the driver, where a guest's caller may have changed them.
    #[inline]
    pub fn ask_switches(&mut self) {
        // SAFETY: no pointers.
        let ask = |index| unsafe { gl::IsEnabled(switch_enum(index)) } != 0;
        let is_on = |index: usize| self.available & (1 << index) != 0 && ask(index);
        self.switches = (0..=PRIMITIVE_RESTART.ilog2() as usize).map(|index| u32::from(is_on(index)) << index).sum();
    }

    #[inline]
    pub fn set_switches(&mut self, switches: u32) {
        let switches = switches & self.available;
        for index in bits(self.switches ^ switches) {
            super::set_capability(switch_enum(index), switches & (1 << index) != 0);
        }
        self.switches = switches;
    }

    #[inline]
    pub fn enable_arrays(&mut self, locations: u32) {
        for location in bits(self.enabled ^ locations) {
            let set = if locations & (1 << location) != 0 {
                gl::EnableVertexAttribArray
            } else {
                gl::DisableVertexAttribArray
            };
            // SAFETY: no pointers.
            unsafe { set(location as u32) };
        }
        self.enabled = locations;
    }

    #[inline]
    pub fn set_divisor(&mut self, location: u32, divisor: u32) {
        if std::mem::replace(&mut self.divisors[location as usize], divisor) != divisor {
            // SAFETY: no pointers.
            unsafe { gl::VertexAttribDivisor(location, divisor) };
        }
    }
}
