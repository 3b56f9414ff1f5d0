//! What a draw needs of the driver's state that the program has not asked for.

use super::{Device, STENCIL_FACES, Setting, Settings};
use crate::base::enums as e;
use crate::translate::shader::{FaceMode, Input, Key, Source};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overrides {
    None,
    /// Edges and corners must not be culled, offset or smoothed as polygons just because triangles carry them.
    NotPolygons,
    /// Wide lines also have no back, whichever way their triangles are wound.
    Lines,
    /// A pixel rectangle also ignores the depth range.
    InnerRectangle,
    /// Unless it lies inside, it ignores the viewport too.
    Rectangle,
    /// The polygon mode, where the driver does that.
    PolygonPoints,
    PolygonLines,
    /// Only polygons that show this face: see [`Settings::splits_faces`].
    BackFaces,
    FrontFaces,
}

impl Overrides {
    pub fn of(key: &Key) -> Self {
        match (key.input, key.native_mode) {
            (Input::Rectangle(Source::Stipple), _) => Self::InnerRectangle,
            (Input::Rectangle(_), _) => Self::Rectangle,
            (_, Some(FaceMode::Point)) => Self::PolygonPoints,
            (_, Some(_)) => Self::PolygonLines,
            _ if !key.emits_triangles() => Self::None,
            _ if key.faces.is_none() => Self::Lines,
            _ => Self::NotPolygons,
        }
    }

    /// Puts these in place of any others.
    pub fn apply(self, settings: &mut Settings, device: &Device) {
        settings.end_overrides();
        if matches!(self, Self::NotPolygons | Self::Lines | Self::InnerRectangle | Self::Rectangle) {
            for switch in [Setting::Culling, Setting::PolygonOffsetFill, Setting::PolygonSmooth] {
                settings.override_off(switch);
            }
        }
        match self {
            Self::Lines if settings.is_on(Setting::StencilTest) => {
                settings.override_with(Setting::StencilTwoSide, [0.0; 4]);
                for (front, back) in STENCIL_FACES[0].into_iter().zip(STENCIL_FACES[1]) {
                    let value = settings.get(front);
                    settings.override_with(back, value);
                }
            }
            Self::InnerRectangle => settings.override_with(Setting::DepthRange, [0.0, 1.0, 0.0, 0.0]),
            Self::Rectangle => {
                let side = f64::from(device.rectangle_viewport());
                settings.override_with(Setting::Viewport, [0.0, 0.0, side, side]);
                settings.override_with(Setting::DepthRange, [0.0, 1.0, 0.0, 0.0]);
            }
            Self::PolygonPoints => settings.override_with(Setting::PolygonMode, [e::POINT.into(); 4]),
            Self::PolygonLines => settings.override_with(Setting::PolygonMode, [e::LINE.into(); 4]),
            Self::BackFaces => settings.override_for_face(e::BACK),
            Self::FrontFaces => settings.override_for_face(e::FRONT),
            _ => {}
        }
    }
}

impl Device {
    /// The side of the viewport under which pixel rectangles are drawn: a power of two, so that pixels are exact.
    pub fn rectangle_viewport(&self) -> u32 {
        1 << self.max_viewport.ilog2()
    }
}
