//! Fog.

use super::{Context, IntoValue, Value};
use crate::base::error::Result;

gl_enums! {
    /// How fog thickens with distance.
    FogMode { Linear = LINEAR, Exp = EXP, Exp2 = EXP2 }

    /// Where fog takes the distance from.
    FogSource { FragmentDepth = FRAGMENT_DEPTH, FogCoord = FOG_COORD }
}

gl_names! {
    /// A parameter of [`Context::fog`], whose value is a `T`.
    FogParam {
        MODE = FOG_MODE: FogMode,
        DENSITY = FOG_DENSITY: f32,
        START = FOG_START: f32,
        END = FOG_END: f32,
        COLOR = FOG_COLOR: [f32; 4],
        COORD_SRC = FOG_COORD_SRC: FogSource,
    }
}

/// # Fog
#[doc = example!("
gl.enable(Cap::Fog);
gl.fog(FogParam::MODE, FogMode::Exp2);
gl.fog(FogParam::DENSITY, 0.05);
gl.fog(FogParam::COLOR, [0.5, 0.6, 0.7, 1.0]);
assert_eq!(gl.get_fog(FogParam::MODE)?, FogMode::Exp2);
")]
impl Context {
    /// `glFog`
    pub fn fog<T: Value>(&mut self, param: FogParam<T>, value: impl IntoValue<T>) {
        let values = value.convert().encode();
        call!(self, Fogfv(param.raw(), &values));
    }

    /// `glGet` of the fog.
    pub fn get_fog<T: Value>(&mut self, param: FogParam<T>) -> Result<T> {
        self.get_named(param.raw())
    }
}
