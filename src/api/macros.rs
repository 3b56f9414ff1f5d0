//! The shorthand in which the public API is written: a call of the table, a typed enum, typed names, a handle.

/// Runs a command of the table and stores its error, with the arguments, as the C library does.
macro_rules! call {
    ($gl:expr, $name:ident($($argument:expr),* $(,)?)) => {
        if let Err(error) = $crate::commands::table::command::$name(&mut $gl.engine, $($argument),*) {
            $gl.refuse(error, stringify!($name), &[$($crate::api::value::Bits::bits($argument)),*]);
        }
    };
}

/// An enum's name in C, for the documentation.
macro_rules! c_name {
    (FGL_PER_PIXEL_LIGHTING) => {
        "`FGL_PER_PIXEL_LIGHTING`"
    };
    (FGL_PHONG_SPECULAR) => {
        "`FGL_PHONG_SPECULAR`"
    };
    (FGL_SOFT_SPOTS) => {
        "`FGL_SOFT_SPOTS`"
    };
    (FGL_SPOT_INNER_CUTOFF) => {
        "`FGL_SPOT_INNER_CUTOFF`"
    };
    (FGL_DIFFUSE_MAP) => {
        "`FGL_DIFFUSE_MAP`"
    };
    (FGL_SPECULAR_MAP) => {
        "`FGL_SPECULAR_MAP`"
    };
    (FGL_NORMAL_MAP) => {
        "`FGL_NORMAL_MAP`"
    };
    ($name:ident) => {
        concat!("`GL_", stringify!($name), "`")
    };
}

/// Enums whose variants stand for GL's. The numbers stay private, so that a variant with data can be added.
macro_rules! gl_enums {
    ($(
        $(#[$meta:meta])*
        $name:ident { $($(#[$doc:meta])* $variant:ident = $value:ident),+ $(,)? }
    )+) => {$(
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = c_name!($value)] $(#[$doc])* $variant),+
        }

        impl $name {
            #[inline]
            pub(crate) const fn raw(self) -> u32 {
                match self {
                    $(Self::$variant => $crate::base::enums::$value),+
                }
            }
        }

        impl $crate::api::value::Value for $name {}

        impl $crate::api::value::Encode for $name {
            #[inline]
            fn encode(self) -> [f32; 4] {
                [self.raw() as f32, 0.0, 0.0, 0.0]
            }

            fn decode(numbers: &[f64]) -> Option<Self> {
                match *numbers.first()? as u32 {
                    $($crate::base::enums::$value => Some(Self::$variant),)+
                    _ => None,
                }
            }
        }
    )+};
}

/// The `pname`s of one command, each with the type of its value.
macro_rules! gl_names {
    ($(
        $(#[$meta:meta])*
        $name:ident { $($(#[$doc:meta])* $constant:ident $(= $value:ident)?: $type:ty),+ $(,)? }
    )+) => {$(
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct $name<T>(u32, std::marker::PhantomData<T>);

        impl<T> $name<T> {
            #[inline]
            pub(crate) const fn raw(&self) -> u32 {
                self.0
            }
        }

        impl $name<()> {
            $(gl_names!(@constant $(#[$doc])* $name $constant $($value)?: $type);)+
        }
    )+};
    (@constant $(#[$doc:meta])* $name:ident $constant:ident: $type:ty) => {
        gl_names!(@constant $(#[$doc])* $name $constant $constant: $type);
    };
    (@constant $(#[$doc:meta])* $name:ident $constant:ident $value:ident: $type:ty) => {
        #[doc = c_name!($value)]
        $(#[$doc])*
        pub const $constant: $name<$type> = $name($crate::base::enums::$value, std::marker::PhantomData);
    };
}

/// Typed names of GL objects.
macro_rules! handles {
    ($($(#[$meta:meta])* $name:ident;)+) => {$(
        $(#[$meta])*
        ///
        /// Like the name that it wraps, it is copied freely and deleted explicitly. A stale one is safe to use.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct $name(pub(super) u32);

        impl $name {
            /// The handle of the object with this GL name.
            pub const fn from_name(name: u32) -> Self {
                Self(name)
            }

            /// The object's GL name.
            pub const fn name(self) -> u32 {
                self.0
            }
        }
    )+};
}

/// A set of GL's mask bits, joined with `|`.
macro_rules! gl_mask {
    ($(#[$meta:meta])* $name:ident { $($constant:ident = $value:ident),+ $(,)? }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct $name(pub(super) u32);

        impl $name {
            $(#[doc = c_name!($value)] pub const $constant: Self = Self($crate::base::enums::$value);)+
        }

        impl std::ops::BitOr for $name {
            type Output = Self;

            fn bitor(self, other: Self) -> Self {
                Self(self.0 | other.0)
            }
        }
    };
}

/// A documentation example that has a `gl: &mut Context`. It is compiled, and needs no window.
macro_rules! example {
    ($code:literal) => {
        concat!(
            "\n```\n# use fixedgl::*;\n# fn draw(gl: &mut Context) -> Result<(), Box<dyn std::error::Error>> {",
            $code,
            "# Ok(()) }\n```"
        )
    };
}
