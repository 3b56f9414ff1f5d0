//! The values of the [`Setting`]s, and their way to the driver.
//!
//! A host knows them from the start, so a redundant call returns early and no query reaches the driver. A guest has to
//! ask. A setting that the driver lacks is only kept here, for `glGet` and for the fallback that reads it; one that the
//! driver takes only in part is adapted on its way.

use super::{Device, set_capability};
use crate::base::enums as e;
use crate::base::features::Features;
use crate::state::settings::{STENCIL_FACES, Setting, Value, for_buffer, value_of, with_buffer};

type Values = [Value; Setting::ALL.len()];

fn whole(value: f64) -> u32 {
    value as i64 as u32
}

fn bit(setting: Setting) -> u64 {
    1 << setting as u32
}

/// Bits are compared without a branch for each number.
#[inline(always)]
fn are_same(one: Value, other: Value) -> bool {
    bytemuck::cast::<_, [u128; 2]>(one) == bytemuck::cast::<_, [u128; 2]>(other)
}

fn is_on_driver(setting: Setting, features: Features) -> bool {
    use Setting::*;
    features.contains(match setting {
        ColorLogicOp | LogicOp => Features::LOGIC_OPS,
        FramebufferSrgb => Features::SRGB_SWITCH,
        DepthClamp => Features::DEPTH_CLAMP,
        LineSmooth | LineSmoothHint => Features::SMOOTH_LINES,
        PolygonSmooth | PolygonSmoothHint => Features::SMOOTH_POLYGONS,
        Multisample | AlphaToOne => Features::MULTISAMPLE_SWITCHES,
        SeamlessCubes => Features::SEAMLESS_SWITCH,
        PointSize | SpriteOrigin => Features::POINT_STATE,
        PolygonMode => Features::POLYGON_MODE,
        ProvokingVertex => Features::PROVOKING_VERTEX,
        ClampRead => Features::COLOR_CLAMPING,
        StencilTwoSide | StencilFuncTwoSide | StencilOpTwoSide | StencilMaskTwoSide | ActiveStencilFace => {
            return false;
        }
        CompressionHint => Features::DESKTOP_COMMANDS,
        _ => Features::empty(),
    })
}

pub fn set_indexed_capability(cap: u32, index: u32, on: bool) {
    // SAFETY: no pointers.
    unsafe { if on { gl::Enablei(cap, index) } else { gl::Disablei(cap, index) } }
}

pub fn is_enabled_indexed(cap: u32, index: u32) -> bool {
    // SAFETY: no pointers.
    unsafe { gl::IsEnabledi(cap, index) != 0 }
}

fn ask_each_buffer(setting: Setting) -> Value {
    let ask = |buffer| {
        let mut flags = [0; 4];
        // SAFETY: a colour mask has four values.
        (setting == Setting::ColorMask)
            .then(|| unsafe { gl::GetBooleani_v(e::COLOR_WRITEMASK, buffer, flags.as_mut_ptr()) });
        flags[0] |= u8::from(setting == Setting::Blend && is_enabled_indexed(e::BLEND, buffer));
        flags.map(|flag| flag != 0)
    };
    (1..u8::BITS).fold(value_of(&ask(0)), |value, buffer| with_buffer(setting, value, buffer, ask(buffer)))
}

/// Sets what the first draw buffer has for all, and then the others that differ.
fn tell_each_buffer(setting: Setting, value: Value) {
    let first = for_buffer(setting, value, 0);
    let is_uniform = value == value_of(&first);
    let others = (1..if is_uniform { 1 } else { u8::BITS }).map(|buffer| (buffer, for_buffer(setting, value, buffer)));
    for (buffer, flags) in [(0, first)].into_iter().chain(others.filter(|&(_, flags)| flags != first)) {
        let [red, green, blue, alpha] = flags.map(u8::from);
        match (setting, buffer) {
            (Setting::Blend, 0) => set_capability(e::BLEND, flags[0]),
            (Setting::Blend, _) => set_indexed_capability(e::BLEND, buffer, flags[0]),
            // SAFETY: no pointers.
            (_, 0) => unsafe { gl::ColorMask(red, green, blue, alpha) },
            // SAFETY: no pointers.
            _ => unsafe { gl::ColorMaski(buffer, red, green, blue, alpha) },
        }
    }
}

fn ask_driver(setting: Setting, features: Features) -> Value {
    match setting.queries() {
        [e::BLEND | e::COLOR_WRITEMASK] if features.contains(Features::PER_BUFFER_SETTINGS) => ask_each_buffer(setting),
        // SAFETY: no pointers. Not every capability of an extension of OpenGL ES is a name for `glGet`.
        &[cap] if setting.is_cap() => value_of(&[unsafe { gl::IsEnabled(cap) }]),
        &[only] => Device::numbers(only),
        several => std::array::from_fn(|index| several.get(index).map_or(0.0, |&name| Device::number(name))),
    }
}

fn tell_driver(setting: Setting, [a, b, c, d]: Value, features: Features) {
    use Setting::*;
    let face = if STENCIL_FACES[0].contains(&setting) { e::FRONT } else { e::BACK };
    let has_doubles = features.contains(Features::DOUBLE_DEPTHS);
    // SAFETY: no pointers.
    unsafe {
        match setting {
            BlendFunc => gl::BlendFuncSeparate(whole(a), whole(b), whole(c), whole(d)),
            BlendEquation => gl::BlendEquationSeparate(whole(a), whole(b)),
            BlendColor => gl::BlendColor(a as f32, b as f32, c as f32, d as f32),
            LogicOp => gl::LogicOp(whole(a)),
            Blend | ColorMask => tell_each_buffer(setting, [a, b, c, d]),
            ClearColor => gl::ClearColor(a as f32, b as f32, c as f32, d as f32),
            DepthFunc => gl::DepthFunc(whole(a)),
            DepthMask => gl::DepthMask(a as u8),
            ClearDepth if has_doubles => gl::ClearDepth(a),
            ClearDepth => gl::ClearDepthf(a as f32),
            DepthRange if has_doubles => gl::DepthRange(a, b),
            DepthRange => gl::DepthRangef(a as f32, b as f32),
            StencilFuncFront | StencilFuncBack => gl::StencilFuncSeparate(face, whole(a), b as i32, whole(c)),
            StencilOpFront | StencilOpBack => gl::StencilOpSeparate(face, whole(a), whole(b), whole(c)),
            StencilMaskFront | StencilMaskBack => gl::StencilMaskSeparate(face, whole(a)),
            ClearStencil => gl::ClearStencil(a as i32),
            Scissor => gl::Scissor(a as i32, b as i32, c as i32, d as i32),
            Viewport => gl::Viewport(a as i32, b as i32, c as i32, d as i32),
            CullFace => gl::CullFace(whole(a)),
            FrontFace => gl::FrontFace(whole(a)),
            PolygonOffset => gl::PolygonOffset(a as f32, b as f32),
            PointSize => gl::PointSize(a as f32),
            PolygonMode => gl::PolygonMode(e::FRONT_AND_BACK, whole(a)),
            SpriteOrigin => gl::PointParameteri(e::POINT_SPRITE_COORD_ORIGIN, a as i32),
            SampleCoverage => gl::SampleCoverage(a as f32, b as u8),
            ProvokingVertex => gl::ProvokingVertex(whole(a)),
            ClampRead => gl::ClampColor(e::CLAMP_READ_COLOR, whole(a)),
            _ if setting.is_cap() => set_capability(setting.queries()[0], a != 0.0),
            _hint => gl::Hint(setting.queries()[0], whole(a)),
        }
    }
}

/// WebGL refuses the blend colour as one factor with its alpha as the other. The colour stands in for both, which is
/// exact for a grey as bright as its alpha.
fn with_one_constant(factors: Value) -> Value {
    let [source, destination, ..] = factors.map(whole);
    let is_color = |factor| matches!(factor, e::CONSTANT_COLOR | e::ONE_MINUS_CONSTANT_COLOR);
    let as_color = |factor| match factor {
        e::CONSTANT_ALPHA => e::CONSTANT_COLOR.into(),
        e::ONE_MINUS_CONSTANT_ALPHA => e::ONE_MINUS_CONSTANT_COLOR.into(),
        _ => factor.into(),
    };
    match is_color(source) || is_color(destination) {
        true => [as_color(source), as_color(destination), factors[2], factors[3]],
        false => factors,
    }
}

/// The settings of a mask of [`bit`]s.
fn each(mut mask: u64) -> impl Iterator<Item = Setting> {
    std::iter::from_fn(move || {
        let setting = *Setting::ALL.get(mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(setting)
    })
}

/// The settings of some attribute groups.
#[derive(Debug)]
pub struct SavedSettings {
    groups: u32,
    /// The settings that those hold. The other values mean nothing.
    mask: u64,
    values: Values,
    /// What had been touched when it was pushed.
    touched_before: u64,
    /// Those that are known to have the saved values still.
    untouched: u64,
}

impl SavedSettings {
    /// The settings that may have another value now, each with the saved one.
    pub fn to_restore(&self) -> impl Iterator<Item = (Setting, Value)> {
        each(self.mask & !self.untouched).map(|setting| (setting, self.values[setting as usize]))
    }
}

impl Default for SavedSettings {
    fn default() -> Self {
        SavedSettings { groups: 0, mask: 0, values: [Value::default(); _], touched_before: 0, untouched: 0 }
    }
}

#[derive(Debug)]
pub struct Settings {
    pub(super) features: Features,
    /// As the program gave them.
    values: Values,
    /// As the driver was last told.
    sent: Values,
    /// Those whose values need no question to the driver.
    known: u64,
    /// Those that the driver has.
    on_driver: u64,
    /// Those that may have changed since the last [`Settings::push`] that has had no pop.
    touched: u64,
    questions: u32,
    /// False while the caller may be changing the driver's state without us.
    trusted: bool,
    /// The values in effect in place of the program's, since [`Settings::override_with`].
    overrides: Vec<(Setting, Value)>,
}

impl Settings {
    /// A trusted context is a fresh one.
    pub fn new(features: Features, trusted: bool) -> Self {
        let values = std::array::from_fn(|index| Setting::ALL[index].initial());
        let known = !(bit(Setting::Viewport) | bit(Setting::Scissor));
        let on_driver = Setting::ALL.iter().copied().filter(|&setting| is_on_driver(setting, features)).map(bit).sum();
        let mut settings = Settings {
            features,
            values,
            sent: values,
            known,
            on_driver,
            touched: 0,
            questions: 0,
            trusted,
            overrides: Vec::new(),
        };
        if !trusted {
            settings.forget();
        }
        settings
    }

    /// Due when somebody else may have changed the driver's state.
    pub fn forget(&mut self) {
        self.known = !self.on_driver;
    }

    pub fn set_trusted(&mut self, trusted: bool) {
        self.trusted = trusted;
        self.forget();
    }

    #[inline]
    pub fn is_trusted(&self) -> bool {
        self.trusted
    }

    #[inline]
    pub fn get(&mut self, setting: Setting) -> Value {
        if self.known & bit(setting) == 0 {
            self.learn(setting);
        }
        self.values[setting as usize]
    }

    /// Changes whenever the driver is asked for a value.
    #[inline]
    pub fn questions(&self) -> u32 {
        self.questions
    }

    /// While the driver has what it was told, the program's value holds, however it was adapted or rounded.
    fn learn(&mut self, setting: Setting) {
        let (found, sent) = (ask_driver(setting, self.features), self.sent[setting as usize]);
        let rounded = |value: Value| value.map(|number| number as f32);
        if !are_same(found, sent) && rounded(found) != rounded(sent) {
            self.sent[setting as usize] = found;
            self.note(setting, found);
        }
        self.known |= if self.trusted { bit(setting) } else { 0 };
        self.questions = self.questions.wrapping_add(1);
    }

    #[inline]
    pub fn is_on(&mut self, setting: Setting) -> bool {
        self.get(setting)[0] != 0.0
    }

    /// Whether the setting is known to have this value already.
    #[inline]
    pub fn has(&self, setting: Setting, value: Value) -> bool {
        self.known & bit(setting) != 0 && are_same(self.values[setting as usize], value)
    }

    pub fn save(&mut self, groups: u32, saved: &mut SavedSettings) {
        if saved.groups != groups {
            (saved.groups, saved.mask) = (groups, Setting::of_groups(groups).map(bit).sum());
        }
        each(saved.mask & !self.known).for_each(|setting| self.learn(setting));
        (saved.values, saved.untouched) = (self.values, 0);
    }

    /// Due when `saved` goes onto the attribute stack. Its pop then need look only at what was touched meanwhile.
    pub fn push(&mut self, saved: &mut SavedSettings) {
        saved.touched_before = std::mem::take(&mut self.touched);
    }

    /// Due when it comes off, before it is restored.
    pub fn pop(&mut self, saved: &mut SavedSettings) {
        saved.untouched = self.known & !self.touched;
        self.touched |= saved.touched_before;
    }

    pub fn set(&mut self, setting: Setting, value: Value) {
        self.send(setting, value);
        self.note(setting, value);
    }

    /// [`Settings::override_with`] for a switch that has no other override.
    #[inline]
    pub fn override_off(&mut self, switch: Setting) {
        if self.is_on(switch) {
            self.override_with(switch, Value::default());
        }
    }

    /// Changes the driver's state for some draws of the layer's own, until [`Settings::end_overrides`].
    pub fn override_with(&mut self, setting: Setting, value: Value) {
        if self.in_effect(setting) != value {
            self.overrides.push((setting, value));
            self.send(setting, value);
        }
    }

    pub fn end_overrides(&mut self) {
        while let Some((setting, _)) = self.overrides.pop() {
            self.send(setting, self.values[setting as usize]);
        }
    }

    pub(super) fn in_effect(&mut self, setting: Setting) -> Value {
        let overridden = self.overrides.iter().rfind(|(own, _)| *own == setting).map(|&(_, value)| value);
        overridden.unwrap_or_else(|| self.get(setting))
    }

    pub(super) fn note(&mut self, setting: Setting, value: Value) {
        self.values[setting as usize] = value;
        self.touched |= bit(setting);
        self.known |= if self.trusted { bit(setting) } else { 0 };
    }

    fn send(&mut self, setting: Setting, value: Value) {
        let lacks = |feature| !self.features.contains(feature);
        match setting {
            // A logical operation takes the place of blending, also where the shader does it.
            Setting::Blend | Setting::ColorLogicOp if lacks(Features::LOGIC_OPS) => {
                let [blends, combines] = [Setting::Blend, Setting::ColorLogicOp]
                    .map(|own| if own == setting { value } else { self.in_effect(own) });
                self.tell(Setting::Blend, if combines[0] == 0.0 { blends } else { Value::default() });
            }
            _ if setting == Setting::StencilTwoSide || STENCIL_FACES.as_flattened().contains(&setting) => {
                self.send_stencil(setting, value);
            }
            Setting::BlendFunc if lacks(Features::MIXED_BLEND_CONSTANTS) => {
                self.tell(setting, with_one_constant(value))
            }
            Setting::DepthRange if lacks(Features::REVERSED_DEPTH_RANGE) => {
                self.tell(setting, value_of(&[value[0].min(value[1]), value[0].max(value[1])]));
            }
            _ => self.tell(setting, value),
        }
    }

    pub(super) fn sent(&self, setting: Setting) -> Value {
        self.sent[setting as usize]
    }

    pub(super) fn tell(&mut self, setting: Setting, value: Value) {
        if self.on_driver & bit(setting) != 0 {
            tell_driver(setting, value, self.features);
            self.sent[setting as usize] = value;
        }
    }
}
