//! The next mipmap level on the CPU, for the formats that a driver will not filter or draw into.

use super::{Kind, Layout, reserved, unpack};
use crate::base::enums as e;
use crate::base::error::Result;

/// The colour or depth image in `bytes`, sampled linearly at the texel centres of one of `size`. The result is floats.
pub fn shrink(layout: &Layout, bytes: &[u8], size: [i32; 3], is_srgb: bool) -> Result<(Layout, Vec<u8>)> {
    let in_light = |color: [f32; 4], curve: fn(f32) -> f32| match color {
        [red, green, blue, alpha] if is_srgb => [curve(red), curve(green), curve(blue), alpha],
        _ => color,
    };
    let mut texels = reserved(layout.pixel_count())?;
    texels.extend(unpack::colors(layout, bytes).map(|color| in_light(color, from_srgb)));

    let (format, channels) = if layout.format().kind == Kind::Depth { (e::DEPTH_COMPONENT, 1) } else { (e::RGBA, 4) };
    let result = Layout::tight(format, e::FLOAT, size)?;
    let mut out = reserved(result.length())?;
    let [width, height, depth] = layout.size().map(|side| side as usize);
    let (columns, rows, images) = (taps(width, size[0]), taps(height, size[1]), taps(depth, size[2]));
    for &image in &images {
        for &row in &rows {
            for &column in &columns {
                let texel = |x, y, z| texels[x + width * (y + height * z)];
                let color = blend(image, |z| blend(row, |y| blend(column, |x| texel(x, y, z))));
                out.extend_from_slice(bytemuck::cast_slice(&in_light(color, to_srgb)[..channels]));
            }
        }
    }
    Ok((result, out))
}

/// For each of `to` texels along an axis of `from`: the texel at or before its centre, and the weight of the next.
fn taps(from: usize, to: i32) -> Vec<(usize, f32)> {
    let centres = (0..to).map(|place| (f64::from(place) + 0.5) * from as f64 / f64::from(to) - 0.5);
    centres.map(|centre| (centre as usize, centre.fract() as f32)).collect()
}

fn blend((first, weight): (usize, f32), texel: impl Fn(usize) -> [f32; 4]) -> [f32; 4] {
    let before = texel(first);
    if weight == 0.0 {
        return before;
    }
    let after = texel(first + 1);
    std::array::from_fn(|channel| before[channel] * (1.0 - weight) + after[channel] * weight)
}

fn from_srgb(value: f32) -> f32 {
    if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) }
}

fn to_srgb(value: f32) -> f32 {
    if value < 0.003_130_8 { value * 12.92 } else { 1.055 * value.powf(1.0 / 2.4) - 0.055 }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shrunk(format: u32, values: &[f32], from: [i32; 3], to: [i32; 3], is_srgb: bool) -> Vec<f32> {
        let layout = Layout::tight(format, e::FLOAT, from).unwrap();
        bytemuck::pod_collect_to_vec(&shrink(&layout, bytemuck::cast_slice(values), to, is_srgb).unwrap().1)
    }

    #[test]
    fn texels_are_averaged_and_layers_stay_apart() {
        let depths = [0.0, 1.0, 0.5, 0.5, 0.25, 0.25, 0.0, 0.0];
        assert_eq!(shrunk(e::DEPTH_COMPONENT, &depths, [2, 2, 2], [1, 1, 2], false), [0.5, 0.125]);
        assert_eq!(shrunk(e::DEPTH_COMPONENT, &depths[..3], [3, 1, 1], [1; 3], false), [1.0]);
    }

    #[test]
    fn srgb_is_averaged_as_light() {
        assert!((shrunk(e::RED, &[0.0, 1.0], [2, 1, 1], [1; 3], true)[0] - 0.7354).abs() < 1e-3);
    }
}
