//! A snapshot of all that a context answers, to compare with another.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::{enum_value, gl, integer};

type Name = (&'static str, u32);

/// The names of one section of `state_tables.txt`, with their values.
pub fn state_names(section: &str) -> &'static [Name] {
    static SECTIONS: LazyLock<HashMap<&str, Vec<Name>>> = LazyLock::new(|| {
        let sections = include_str!("state_tables.txt").split('[').skip(1).map(|text| text.split_once(']').unwrap());
        let names = |text: &'static str| text.split_whitespace().map(|name| (name, enum_value(name))).collect();
        sections.map(|(section, text)| (section, names(text))).collect()
    });
    &SECTIONS[section]
}

/// One answer: what was asked (an object, its number and a parameter) and the values.
#[derive(Clone, Debug, PartialEq)]
struct Entry {
    object: (&'static str, u32),
    name: &'static str,
    values: Vec<f32>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State(Vec<Entry>);

impl State {
    /// The texture units and generic attributes that are read: the first few and the last.
    pub const SAMPLED: [u32; 4] = [0, 1, 2, 7];

    /// Asks the current context, and leaves it as it was. No list may be open, and no pixel pack buffer bound.
    pub fn read() -> Self {
        let mut state = State::default();
        for section in ["context", "capability", "array"] {
            state.add_section(("", 0), section, |pname, values| gl::GetFloatv(pname, values));
        }
        state.add_lighting();
        state.add_tables();
        let [active, client_active] =
            [gl::ACTIVE_TEXTURE, gl::CLIENT_ACTIVE_TEXTURE].map(|pname| integer(pname) as u32);
        for index in Self::SAMPLED {
            gl::ActiveTexture(gl::TEXTURE0 + index);
            gl::ClientActiveTexture(gl::TEXTURE0 + index);
            state.add_unit(index);
            let attribute = index + 1;
            state.add_section(("attribute", attribute), "attribute", |pname, values| {
                gl::GetVertexAttribfv(attribute, pname, values);
            });
        }
        gl::ActiveTexture(active);
        gl::ClientActiveTexture(client_active);
        state
    }

    fn add(&mut self, object: (&'static str, u32), name: &'static str, ask: impl FnOnce(&mut [f32])) {
        const UNTOUCHED: f32 = -12345.678;
        let mut values = [UNTOUCHED; 256];
        ask(&mut values);
        self.0.push(Entry {
            object,
            name,
            values: values.into_iter().take_while(|&value| value != UNTOUCHED).collect(),
        });
    }

    fn add_section(&mut self, object: (&'static str, u32), section: &str, ask: impl Fn(u32, &mut [f32])) {
        for &(name, pname) in state_names(section) {
            self.add(object, name, |values| ask(pname, values));
        }
    }

    fn add_lighting(&mut self) {
        for light in 0..8 {
            self.add_section(("light", light), "light", |pname, values| {
                gl::GetLightfv(gl::LIGHT0 + light, pname, values)
            });
        }
        for (side, face) in [(0, gl::FRONT), (1, gl::BACK)] {
            self.add_section(("material", side), "material", |pname, values| gl::GetMaterialfv(face, pname, values));
        }
    }

    fn add_tables(&mut self) {
        for plane in 0..6 {
            let mut equation = [0.0; 4];
            gl::GetClipPlane(gl::CLIP_PLANE0 + plane, &mut equation);
            self.0.push(Entry {
                object: ("plane", plane),
                name: "",
                values: equation.map(|value| value as f32).into(),
            });
        }
        for &(name, target) in state_names("capability").iter().filter(|(name, _)| name.starts_with("MAP")) {
            self.add_section((name, 0), "map", |query, values| gl::GetMapfv(target, query, values));
        }
        self.add_section(("", 0), "pixel map", |map, values| gl::GetPixelMapfv(map, values));
        let (mut stipple, packing) =
            ([0; 128], (gl::PACK_LSB_FIRST..=gl::PACK_SKIP_PIXELS).chain([gl::PACK_ALIGNMENT]));
        let saved: Vec<_> = packing.map(|pname| (pname, integer(pname))).collect();
        saved.iter().for_each(|&(pname, _)| gl::PixelStorei(pname, i32::from(pname == gl::PACK_ALIGNMENT)));
        gl::GetPolygonStipple(&mut stipple);
        saved.into_iter().for_each(|(pname, value)| gl::PixelStorei(pname, value));
        self.0.push(Entry {
            object: ("", 0),
            name: "stipple",
            values: stipple.iter().map(|&byte| byte.into()).collect(),
        });
    }

    fn add_unit(&mut self, unit: u32) {
        for section in ["unit", "target"] {
            self.add_section(("unit", unit), section, |pname, values| gl::GetFloatv(pname, values));
        }
        self.add_section(("unit", unit), "environment", |pname, values| {
            gl::GetTexEnvfv(gl::TEXTURE_ENV, pname, values)
        });
        self.add(("unit", unit), "LOD_BIAS", |bias| {
            gl::GetTexEnvfv(gl::TEXTURE_FILTER_CONTROL, gl::TEXTURE_LOD_BIAS, bias)
        });
        self.add(("unit", unit), "COORD_REPLACE", |replace| {
            gl::GetTexEnvfv(gl::POINT_SPRITE, gl::COORD_REPLACE, replace)
        });
        for &(name, coordinate) in state_names("coordinate") {
            self.add_section((name, unit), "generation", |pname, values| gl::GetTexGenfv(coordinate, pname, values));
        }
        for &(name, target) in state_names("target") {
            self.add_section((name, unit), "texture", |pname, values| gl::GetTexParameterfv(target, pname, values));
            let image = if target == gl::TEXTURE_CUBE_MAP { gl::TEXTURE_CUBE_MAP_POSITIVE_X } else { target };
            self.add_section((name, unit), "level", |pname, values| {
                gl::GetTexLevelParameterfv(image, 0, pname, values)
            });
        }
    }

    /// This state, but with `other`'s values for the parameters whose names are `chosen`.
    pub fn taking(mut self, other: &State, chosen: impl Fn(&str) -> bool) -> Self {
        self.0
            .iter_mut()
            .zip(&other.0)
            .filter(|(own, _)| chosen(own.name))
            .for_each(|(own, other)| own.clone_from(other));
        self
    }

    /// A line for each parameter that differs by more than rounding.
    pub fn differences(&self, expected: &State) -> Vec<String> {
        let near =
            |(a, b): (&f32, &f32)| a.to_bits() == b.to_bits() || (a - b).abs() <= 2e-4 * b.abs().clamp(1.0, 100.0);
        let same = |a: &[f32], b: &[f32]| a.len() == b.len() && a.iter().zip(b).all(near);
        let differing = self.0.iter().zip(&expected.0).filter(|(own, other)| !same(&own.values, &other.values));
        let describe = |(own, other): (&Entry, &Entry)| {
            let object =
                if own.object.0.is_empty() { String::new() } else { format!(" of {} {}", own.object.0, own.object.1) };
            format!("{}{object} is {:?}, not {:?}", own.name, own.values, other.values)
        };
        differing.map(describe).collect()
    }

    #[track_caller]
    pub fn assert_like(&self, expected: &State, label: &str) {
        let differences = self.differences(expected);
        assert!(differences.is_empty(), "{label}:\n{}", differences.join("\n"));
    }
}
