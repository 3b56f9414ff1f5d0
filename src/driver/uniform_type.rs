//! The types of uniforms, and of the values that `glUniform*` gives them.

use crate::base::enums as e;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Component {
    Float,
    Double,
    Int,
    Uint,
    Bool,
    /// The unit of a sampler or an image.
    Unit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UniformType {
    pub component: Component,
    pub columns: u8,
    pub rows: u8,
}

const VECTORS: [(Component, [u32; 4]); 5] = [
    (Component::Float, [e::FLOAT, e::FLOAT_VEC2, e::FLOAT_VEC3, e::FLOAT_VEC4]),
    (Component::Double, [e::DOUBLE, e::DOUBLE_VEC2, e::DOUBLE_VEC3, e::DOUBLE_VEC4]),
    (Component::Int, [e::INT, e::INT_VEC2, e::INT_VEC3, e::INT_VEC4]),
    (Component::Uint, [e::UNSIGNED_INT, e::UNSIGNED_INT_VEC2, e::UNSIGNED_INT_VEC3, e::UNSIGNED_INT_VEC4]),
    (Component::Bool, [e::BOOL, e::BOOL_VEC2, e::BOOL_VEC3, e::BOOL_VEC4]),
];

/// The types with 2, 3 and 4 rows for each component and number of columns.
const MATRICES: [(Component, u8, [u32; 3]); 6] = [
    (Component::Float, 2, [e::FLOAT_MAT2, e::FLOAT_MAT2x3, e::FLOAT_MAT2x4]),
    (Component::Float, 3, [e::FLOAT_MAT3x2, e::FLOAT_MAT3, e::FLOAT_MAT3x4]),
    (Component::Float, 4, [e::FLOAT_MAT4x2, e::FLOAT_MAT4x3, e::FLOAT_MAT4]),
    (Component::Double, 2, [e::DOUBLE_MAT2, e::DOUBLE_MAT2x3, e::DOUBLE_MAT2x4]),
    (Component::Double, 3, [e::DOUBLE_MAT3x2, e::DOUBLE_MAT3, e::DOUBLE_MAT3x4]),
    (Component::Double, 4, [e::DOUBLE_MAT4x2, e::DOUBLE_MAT4x3, e::DOUBLE_MAT4]),
];

impl UniformType {
    /// The type that `glGetActiveUniform` calls `gl_type`. All that are not numbers are samplers and images.
    pub fn from_enum(gl_type: u32) -> Self {
        let place = |types: &[u32]| types.iter().position(|&own| own == gl_type).map(|index| index as u8);
        let vector = VECTORS.iter().find_map(|(component, types)| Some((*component, 1, place(types)? + 1)));
        let matrix =
            MATRICES.iter().find_map(|(component, columns, types)| Some((*component, *columns, place(types)? + 2)));
        let (component, columns, rows) = vector.or(matrix).unwrap_or((Component::Unit, 1, 1));
        Self { component, columns, rows }
    }

    pub fn components(self) -> usize {
        usize::from(self.columns) * usize::from(self.rows)
    }

    /// The 32-bit words of one component.
    pub fn width(self) -> usize {
        1 + usize::from(self.component == Component::Double)
    }

    pub fn words(self) -> usize {
        self.components() * self.width()
    }

    /// Whether a command that gives values of type `given` may set this.
    #[inline]
    pub fn takes(self, given: Self) -> bool {
        let converts = match self.component {
            Component::Bool => given.component != Component::Double,
            Component::Unit => given.component == Component::Int,
            own => own == given.component,
        };
        converts && (self.columns, self.rows) == (given.columns, given.rows)
    }

    /// The word of a component that takes one.
    pub fn encode(self, value: f64) -> u32 {
        if self.component == Component::Float { (value as f32).to_bits() } else { value as i64 as u32 }
    }

    /// The value of one component.
    pub fn decode(self, words: &[u32]) -> f64 {
        match self.component {
            Component::Float => f32::from_bits(words[0]).into(),
            Component::Double => bytemuck::pod_read_unaligned(bytemuck::cast_slice(words)),
            Component::Uint => words[0].into(),
            _ => (words[0] as i32).into(),
        }
    }
}

/// The `f`, `d`, `i` or `ui` of a `glUniform*` command.
pub trait UniformValue: bytemuck::Pod + Into<f64> {
    const COMPONENT: Component;
}

impl UniformValue for f32 {
    const COMPONENT: Component = Component::Float;
}

impl UniformValue for f64 {
    const COMPONENT: Component = Component::Double;
}

impl UniformValue for i32 {
    const COMPONENT: Component = Component::Int;
}

impl UniformValue for u32 {
    const COMPONENT: Component = Component::Uint;
}
