//! Texture look-ups and the environment functions of section 3.8.13.

use super::lookup::{Level, Lookup, Steps, sampler_type};
use super::writer::{Writer, say};
use super::{Constant, Format, Function, Sampling, Unit};
use crate::base::enums as e;
use crate::state::Combiner;
use crate::state::texture::{Swizzle, Target};

/// Coordinate set `set` in the fragment stage.
pub fn coordinates(w: &mut Writer, set: usize) -> String {
    match w.key.points {
        Some(points) if points.replaced & (1 << set) != 0 => {
            format!("vec4(gl_PointCoord.s, {}gl_PointCoord.t, 0.0, 1.0)", if points.flipped { "1.0 - " } else { "" })
        }
        _ => w.varying("vec4", &format!("texCoord{set}")),
    }
}

/// Declares `texel0`... for the enabled units, and the `coord0`... that they were looked up at.
pub fn sample_units(w: &mut Writer) {
    for (index, unit) in w.key.enabled_units() {
        w.heading(&format!("Texture unit {index}"));
        sample(w, index, &unit);
    }
}

fn sample(w: &mut Writer, index: usize, unit: &Unit) {
    let Sampling { target, stored_as, shadow, swizzle, .. } = unit.sampling;
    let (sampler, coord, given) = (format!("fgl_texture{index}"), format!("coord{index}"), coordinates(w, index));
    w.declare(&format!("uniform {} {sampler};", sampler_type(stored_as, shadow)));
    match (target, shadow) {
        (Target::Cube, false) => say!(w, "vec3 {coord} = {given}.stp;"),
        (Target::Cube, true) => say!(w, "vec4 {coord} = {given};"),
        _ => say!(w, "vec3 {coord} = {given}.stp / {given}.q;"),
    }
    let mut steps = unit.sampling.steps() - Steps::SWIZZLE;
    steps.set(Steps::BIAS, (unit.biased || unit.sampling.biased) && target != Target::Rectangle);
    let lookup = Lookup { target, stored_as, shadow, projected: None, level: Level::Implicit, steps };
    let (lines, texel) = lookup.lines(&sampler, &coord);
    if lines.is_empty() {
        say!(w, "vec4 texel{index} = {texel};");
    } else {
        say!(w, "vec4 texel{index};");
        w.line("{");
        if !steps.is_empty() {
            declare_how(w, index, &unit.sampling, steps);
        }
        lines.iter().for_each(|line| w.line(line));
        say!(w, "texel{index} = {texel};");
        w.line("}");
    }
    if swizzle != Swizzle::NONE {
        let channels = swizzle.0.map(|source| match "rgba".chars().nth(source.into()) {
            Some(channel) => format!("texel{index}.{channel}"),
            None => format!("{}.0", source - 4),
        });
        say!(w, "texel{index} = vec4({});", channels.join(", "));
    }
}

/// The matrix of `glsl/sampling.glsl`, with what the key knows as literals.
fn declare_how(w: &mut Writer, index: usize, sampling: &Sampling, steps: Steps) {
    let mut number = |needing: Steps, constant: fn(usize, Target) -> Constant, part: &str, none: &str| {
        if steps.intersects(needing) { w.scene(constant(index, sampling.target)) + part } else { none.into() }
    };
    let bias = number(Steps::BIAS, Constant::LodBias, ".x", "0.0");
    let border = number(Steps::BORDER, Constant::BorderColor, "", "vec4(0.0)");
    let levels = number(Steps::BORDER | Steps::FILTER, Constant::LevelRange, ".xyz", "vec3(0.0)");
    let ([s, t, r], filters) = (sampling.edges.map(|edge| edge as u8), sampling.filters.bits());
    say!(w, "mat4 how = mat4(vec4({s}, {t}, {r}, {bias}), {border}, vec4(0.0), vec4({filters}, {levels}));");
}

/// Takes `color` through each unit's environment.
pub fn apply_units(w: &mut Writer) {
    if w.key.enabled_units().any(|(_, unit)| matches!(unit.function, Function::Combine { .. })) {
        w.line("vec4 primary = color;");
    }
    for (index, unit) in w.key.enabled_units() {
        match unit.function {
            Function::Combine { rgb, alpha } => combine(w, index, rgb, alpha),
            Function::DiffuseMap | Function::SpecularMap | Function::NormalMap => {}
            function => classic(w, index, function, unit.sampling.format),
        }
    }
}

/// Tables 3.22 and 3.23.
fn classic(w: &mut Writer, index: usize, function: Function, format: Format) {
    w.heading(&format!("Unit {index}: GL_{}", format!("{function:?}").to_uppercase()));
    let texel = format!("texel{index}");
    let apply = |w: &mut Writer, function, part: &str| match function {
        Function::Replace => say!(w, "color.{part} = {texel}.{part};"),
        Function::Decal => say!(w, "color.{part} = mix(color.{part}, {texel}.{part}, {texel}.a);"),
        Function::Add => say!(w, "color.{part} = {};", w.key.capped(&format!("color.{part} + {texel}.{part}"))),
        Function::Blend => {
            say!(
                w,
                "color.{part} = mix(color.{part}, {}.{part}, {texel}.{part});",
                w.scene(Constant::EnvironmentColor(index))
            );
        }
        _ => say!(w, "color.{part} *= {texel}.{part};"),
    };
    let is_switched = w.key.switched.units & (1 << index) != 0;
    if is_switched {
        say!(w, "if ((int({}) & {}) != 0) {{", w.units_on(), 1 << index);
    }
    // GL_DECAL is undefined for the other formats; Mesa leaves the fragment as it is.
    let has_color = if function == Function::Decal {
        matches!(format, Format::Rgb | Format::Rgba)
    } else {
        format != Format::Alpha
    };
    if has_color {
        apply(w, function, "rgb");
    }
    match (format, function) {
        (Format::Luminance | Format::Rgb, _) | (_, Function::Decal) => {}
        (Format::Intensity, _) | (_, Function::Replace) => apply(w, function, "a"),
        _ => apply(w, Function::Modulate, "a"),
    }
    if is_switched {
        w.line("}");
    }
}

/// Tables 3.24 to 3.26, and ATI's and NVIDIA's additions.
fn combine(w: &mut Writer, index: usize, rgb: Combiner, alpha: Combiner) {
    w.heading(&format!("Unit {index}: GL_COMBINE"));
    let color = combiner(w, index, &rgb, true);
    if u32::from(rgb.function) == e::DOT3_RGBA && alpha.scale != rgb.scale {
        let (rgb_scale, alpha_scale) = (rgb.scale, alpha.scale);
        let scaled = format!("({color}).rrrr * vec4(vec3(1.0), {alpha_scale}.0 / {rgb_scale}.0)");
        return say!(w, "color = {};", w.key.clamped(&scaled));
    }
    if matches!(rgb.function.into(), e::DOT3_RGBA | e::DOT3_RGBA_EXT) {
        return say!(w, "color = {};", w.key.clamped(&format!("({color}).rrrr")));
    }
    let alpha = combiner(w, index, &alpha, false);
    say!(w, "color = {};", w.key.clamped(&format!("vec4({color}, {alpha})")));
}

fn combiner(w: &mut Writer, index: usize, combiner: &Combiner, is_rgb: bool) -> String {
    let [a, b, c, d] = [0, 1, 2, 3].map(|slot| {
        if slot >= combiner.arity() {
            return String::new();
        }
        let source = source(w, index, combiner.sources[slot].into());
        let alpha = if is_rgb { "aaa" } else { "a" };
        match combiner.operands[slot].into() {
            e::SRC_COLOR => format!("{source}.rgb"),
            e::ONE_MINUS_SRC_COLOR => format!("(1.0 - {source}.rgb)"),
            e::SRC_ALPHA => format!("{source}.{alpha}"),
            _ => format!("(1.0 - {source}.{alpha})"),
        }
    });
    let result = match combiner.function.into() {
        e::REPLACE => a,
        e::MODULATE => format!("{a} * {b}"),
        e::ADD => format!("{a} + {b}"),
        e::ADD_SIGNED => format!("{a} + {b} - 0.5"),
        e::SUBTRACT => format!("{a} - {b}"),
        e::INTERPOLATE => format!("mix({b}, {a}, {c})"),
        e::MODULATE_ADD_ATI => format!("{a} * {c} + {b}"),
        e::MODULATE_SIGNED_ADD_ATI => format!("{a} * {c} + {b} - 0.5"),
        e::MODULATE_SUBTRACT_ATI => format!("{a} * {c} - {b}"),
        Combiner::ADD_PRODUCTS => format!("{a} * {b} + {c} * {d}"),
        Combiner::ADD_PRODUCTS_SIGNED => format!("{a} * {b} + {c} * {d} - 0.5"),
        _ => format!("vec3(fgl_dot3({a}, {b}))"),
    };
    let ignores_scale = matches!(combiner.function.into(), e::DOT3_RGB_EXT | e::DOT3_RGBA_EXT);
    if combiner.scale == 1 || ignores_scale { result } else { format!("{}.0 * ({result})", combiner.scale) }
}

fn source(w: &mut Writer, index: usize, source: u32) -> String {
    match source {
        e::TEXTURE => format!("texel{index}"),
        e::CONSTANT => w.scene(Constant::EnvironmentColor(index)),
        e::PRIMARY_COLOR => "primary".into(),
        e::PREVIOUS => "color".into(),
        e::ZERO => "vec4(0.0)".into(),
        e::ONE => "vec4(1.0)".into(),
        _ => match (source - e::TEXTURE0) as usize {
            other if w.key.units[other].is_some() => format!("texel{other}"),
            // Undefined; Mesa gives zero.
            _ => "vec4(0.0)".into(),
        },
    }
}
