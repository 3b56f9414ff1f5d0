//! Points, lines, polygons, fog and the alpha test (chapter 3 and section 4.1.4).

use super::settings::{comparison, sides};
use super::{Number, components, coordinates, exactly, single};
use crate::base::enums as e;
use crate::base::error::{Result, invalid_enum, invalid_value, require};
use crate::base::math;
use crate::commands::engine::Engine;
use crate::driver::Setting;
use crate::state::{AlphaTest, Dirty, Line, Point, Stipple};
use crate::translate::pixel::{Image, ImageMut};

const ALL_BUT_OBJECTS: Dirty = Dirty::SHAPE.union(Dirty::CONSTANTS);

/// How many values a point or fog parameter has.
pub fn raster_len(pname: u32) -> usize {
    match pname {
        e::FOG_COLOR => 4,
        e::POINT_DISTANCE_ATTENUATION => 3,
        _ => 1,
    }
}

fn not_negative(value: impl Number) -> Result<f32> {
    require(value.to_f32() >= 0.0, invalid_value("the value must not be negative")).map(|()| value.to_f32())
}

impl Engine {
    pub(crate) fn point_size(&mut self, size: f32) -> Result {
        require(size > 0.0, invalid_value("size must be above 0"))?;
        self.change(Dirty::SWITCHES | Dirty::MATERIAL, |state| &mut state.point.size, size)
    }

    pub(crate) fn point_parameter<T: Number>(&mut self, pname: u32, values: &[T]) -> Result {
        let (point, first) = (self.state.point, single(values)?);
        let point = match pname {
            e::POINT_SIZE_MIN => Point { min_size: not_negative(first)?, ..point },
            e::POINT_SIZE_MAX => Point { max_size: Some(not_negative(first)?), ..point },
            e::POINT_FADE_THRESHOLD_SIZE => Point { fade_threshold: not_negative(first)?, ..point },
            e::POINT_DISTANCE_ATTENUATION => {
                Point { attenuation: math::xyz(coordinates(exactly(values, 3)?)).into(), ..point }
            }
            e::POINT_SPRITE_COORD_ORIGIN => {
                let is_origin = matches!(first.to_enum(), e::LOWER_LEFT | e::UPPER_LEFT);
                require(is_origin, invalid_value("param must be GL_LOWER_LEFT or GL_UPPER_LEFT"))?;
                return self.set(Setting::SpriteOrigin, [first.to_enum()]);
            }
            _ => return Err(invalid_enum("pname must be a point parameter, such as GL_POINT_DISTANCE_ATTENUATION")),
        };
        self.change(ALL_BUT_OBJECTS, |state| &mut state.point, point)
    }

    pub(crate) fn line_width(&mut self, width: f32) -> Result {
        require(width > 0.0, invalid_value("width must be above 0"))?;
        self.change(Dirty::SWITCHES | Dirty::CONSTANTS, |state| &mut state.line.width, width)
    }

    pub(crate) fn line_stipple(&mut self, factor: i32, pattern: u16) -> Result {
        let line = Line { stipple_repeat: factor.clamp(1, 256) as u16, stipple_pattern: pattern, ..self.state.line };
        self.change(ALL_BUT_OBJECTS, |state| &mut state.line, line)
    }

    pub(crate) fn polygon_mode(&mut self, face: u32, mode: u32) -> Result {
        require((e::POINT..=e::FILL).contains(&mode), invalid_enum("mode must be GL_POINT, GL_LINE or GL_FILL"))?;
        sides(face)?.try_for_each(|side| self.change(Dirty::SWITCHES, |state| &mut state.polygon.modes[side], mode))
    }

    pub(crate) fn polygon_stipple(&mut self, mask: &Image) -> Result {
        let bitmap = self.unpack_bitmap(mask)?;
        if bitmap.height == 0 {
            Ok(())
        } else {
            self.change(Dirty::CONSTANTS, |state| &mut state.stipple, Stipple(bitmap.to_stipple([0, 0])))
        }
    }

    pub(crate) fn get_polygon_stipple(&mut self, mask: ImageMut) -> Result {
        let Stipple(rows) = self.state.stipple;
        self.pack_stipple(&rows, mask)
    }

    pub(crate) fn fog<T: Number>(&mut self, pname: u32, values: &[T]) -> Result {
        let first = single(values)?;
        match pname {
            e::FOG_MODE => {
                let is_mode = matches!(first.to_enum(), e::LINEAR | e::EXP | e::EXP2);
                require(is_mode, invalid_enum("param must be GL_LINEAR, GL_EXP or GL_EXP2"))?;
                self.change(Dirty::SHAPE, |state| &mut state.fog.mode, first.to_enum())
            }
            e::FOG_COORD_SRC => {
                let is_source = matches!(first.to_enum(), e::FOG_COORD | e::FRAGMENT_DEPTH);
                require(is_source, invalid_enum("param must be GL_FOG_COORD or GL_FRAGMENT_DEPTH"))?;
                self.change(Dirty::SHAPE, |state| &mut state.fog.source, first.to_enum())
            }
            e::FOG_DISTANCE_MODE_NV => {
                let is_mode = matches!(first.to_enum(), e::EYE_RADIAL_NV | e::EYE_PLANE | e::EYE_PLANE_ABSOLUTE_NV);
                require(
                    is_mode,
                    invalid_enum("param must be GL_EYE_RADIAL_NV, GL_EYE_PLANE or GL_EYE_PLANE_ABSOLUTE_NV"),
                )?;
                self.change(Dirty::SHAPE, |state| &mut state.fog.distance, first.to_enum())
            }
            e::FOG_COLOR => {
                self.change(Dirty::CONSTANTS, |state| &mut state.fog.color, components(exactly(values, 4)?))
            }
            e::FOG_DENSITY => self.change(Dirty::CONSTANTS, |state| &mut state.fog.density, not_negative(first)?),
            e::FOG_START => self.change(Dirty::CONSTANTS, |state| &mut state.fog.start, first.to_f32()),
            e::FOG_END => self.change(Dirty::CONSTANTS, |state| &mut state.fog.end, first.to_f32()),
            e::FOG_INDEX => self.change(Dirty::empty(), |state| &mut state.fog.index, first.to_f32()),
            _ => Err(invalid_enum("pname must be a fog parameter, such as GL_FOG_MODE")),
        }
    }

    pub(crate) fn alpha_func(&mut self, function: u32, reference: f32) -> Result {
        comparison(function)?;
        let test = AlphaTest { function, reference, ..self.state.alpha_test };
        self.change(self.state.alpha_test.differences(&test), |state| &mut state.alpha_test, test)
    }

    pub(crate) fn clear_index(&mut self, index: f32) -> Result {
        self.change(Dirty::empty(), |state| &mut state.index.clear, index)
    }

    pub(crate) fn index_mask(&mut self, mask: u32) -> Result {
        self.change(Dirty::empty(), |state| &mut state.index.write_mask, mask)
    }
}
