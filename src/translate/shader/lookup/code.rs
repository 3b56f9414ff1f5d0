//! The lines of a look-up: where it samples, which of the driver's functions it calls, and the steps after that.

use super::{Level, Lookup, Steps, axes, padded};
use crate::state::texture::{Filters, Target};

/// Keeps a rectangle's whole-numbered coordinate on its texel through the division by the size. It is just
/// under half of the 1/256 of a texel that filters tell apart.
const NUDGE: &str = "0.0019";

/// See [`Lookup::lines`].
pub fn write(lookup: &Lookup, image: &str, coord: &str) -> (Vec<String>, String) {
    let mut code = Code { lookup, image, coord, lines: Vec::new() };
    if lookup.steps.is_empty() && lookup.stored_as == lookup.target && lookup.level == Level::Implicit {
        return (Vec::new(), code.call("texture", coord, ""));
    }
    code.place();
    code.sample();
    code.finish();
    (code.lines, "texel".into())
}

/// The lines of one look-up. `at` is its position in the driver's texture, and `size` that texture's in texels.
struct Code<'a> {
    lookup: &'a Lookup,
    image: &'a str,
    coord: &'a str,
    lines: Vec<String>,
}

impl Code<'_> {
    fn has(&self, steps: Steps) -> bool {
        self.lookup.steps.intersects(steps)
    }

    /// Whether `at` counts texels.
    fn is_in_texels(&self) -> bool {
        self.lookup.stored_as == Target::Rectangle
    }

    fn is_rectangle_on_2d(&self) -> bool {
        self.lookup.target == Target::Rectangle && !self.is_in_texels()
    }

    /// Whether the driver's function for this sampler lacks the argument that `level` stands for.
    fn lacks(&self, level: Level) -> bool {
        let Lookup { stored_as, shadow, .. } = *self.lookup;
        shadow && (stored_as == Target::Array2D || (stored_as == Target::Cube && level == Level::Lod))
    }

    fn reference(&self) -> String {
        format!(
            "{}.{}",
            self.coord,
            if matches!(self.lookup.target, Target::Cube | Target::Array2D) { 'q' } else { 'p' }
        )
    }

    /// The driver's `function` at the position `at`.
    fn call(&self, function: &str, at: &str, more: &str) -> String {
        let Lookup { target, stored_as, shadow, .. } = *self.lookup;
        let mut parts = vec![format!("{at}.{}", &"stp"[..axes(stored_as)])];
        match target {
            Target::Array1D => parts.push(format!("{}.t", self.coord)),
            Target::Array2D => parts.push(format!("{}.p", self.coord)),
            _ if shadow && stored_as == Target::D1 => parts.push("0.0".into()),
            _ => {}
        }
        parts.extend(shadow.then(|| self.reference()));
        let position = match parts.len() {
            1 => parts.concat(),
            count => format!("vec{}({})", axes(stored_as) + count - 1, parts.join(", ")),
        };
        let result = format!("{function}({}, {position}{more})", self.image);
        if shadow { format!("vec4(vec3({result}), 1.0)") } else { result }
    }

    /// The driver's look-up in one level, where it has such a function.
    fn call_level(&self, at: &str, level: &str) -> String {
        if self.is_in_texels() {
            self.call("texture", at, "")
        } else {
            self.call("textureLod", at, &format!(", {level}"))
        }
    }

    /// Declares `size` and `at`. An axis that the texture lacks is one texel long, and sampled at its centre.
    fn place(&mut self) {
        let Lookup { target, stored_as, .. } = *self.lookup;
        if self.has(Steps::BORDER | Steps::FILTER) || target == Target::Rectangle || self.lacks(Level::Lod) {
            let (sides, level) = (stored_as.spatial_axes(), if self.is_in_texels() { "" } else { ", 0" });
            let part = if stored_as.dimensions() == sides { "" } else { &".xy"[..=sides] };
            let size = format!("textureSize({}{level}){part}", self.image);
            self.lines.push(format!("vec3 size = vec3({size}{});", ", 1".repeat(3 - sides)));
        }
        let mut at = format!("{}.{}", self.coord, &"stp"[..axes(target)]);
        if self.is_rectangle_on_2d() {
            at = format!("({at} + {NUDGE}) / size.st");
        }
        self.lines.push(format!("vec3 at = {};", padded(&at, axes(target), 3, "0.5")));
    }

    /// Declares `texel`, and `lod` for the steps after it.
    fn sample(&mut self) {
        let Lookup { target, stored_as, level, .. } = *self.lookup;
        let given = match level {
            Level::Bias => Some("bias"),
            Level::Lod => Some("level"),
            _ => None,
        };
        let terms: Vec<&str> = given.into_iter().chain(self.has(Steps::BIAS).then_some("how[0].w")).collect();
        let sum = (!terms.is_empty() && target != Target::Rectangle).then(|| terms.join(" + "));
        let is_explicit = matches!(level, Level::Lod | Level::Base);
        let needs_slopes = match is_explicit {
            true => self.lacks(Level::Lod),
            false => level == Level::Grad || (sum.is_some() && self.lacks(Level::Bias)),
        };
        if needs_slopes || (!is_explicit && self.has(Steps::CLAMP | Steps::BORDER | Steps::FILTER)) {
            self.slopes(sum.as_deref());
        }
        if self.has(Steps::BORDER | Steps::FILTER) {
            let lod = match (is_explicit, self.is_in_texels()) {
                (true, _) => sum.as_deref().unwrap_or("0.0"),
                (_, true) => "fgl_levelOfDetail(dx, dy)",
                _ => "fgl_levelOfDetail(dx * size, dy * size)",
            };
            self.lines.push(format!("float lod = min(max({lod}, how[3].y), how[3].z);"));
        }
        if self.has(Steps::CLAMP) {
            let extent = if self.is_in_texels() { "size" } else { "vec3(1.0)" };
            self.lines.push(format!("at = fgl_clampedTo(at, {extent}, 1.0, how);"));
        }
        let sloped = self.call("textureGrad", "at", &format!(", dx.{0}, dy.{0}", &"stp"[..axes(stored_as)]));
        let implicit = self.call("texture", "at", &sum.as_ref().map_or(String::new(), |bias| format!(", {bias}")));
        let texel = match () {
            _ if needs_slopes => sloped,
            _ if is_explicit => self.call_level("at", sum.as_deref().unwrap_or("0.0")),
            _ if self.has(Steps::CLAMP) => {
                format!("fgl_hasFlag(how, {}) ? {sloped} : {implicit}", Filters::KEEPS_SLOPES.bits())
            }
            _ => implicit,
        };
        self.lines.push(format!("vec4 texel = {texel};"));
    }

    /// Declares the slopes `dx` and `dy` of `at`, raised by `levels`.
    fn slopes(&mut self, levels: Option<&str>) {
        let slope = |axis: char| match self.lookup.level {
            Level::Grad => {
                let slope = padded(&format!("slope{}", axis.to_ascii_uppercase()), axes(self.lookup.target), 3, "0.0");
                if self.is_rectangle_on_2d() { slope + " / size" } else { slope }
            }
            Level::Lod | Level::Base => "vec3(1.0 / size.x, 0.0, 0.0)".into(),
            _ => format!("dFd{axis}(at)"),
        };
        let scale = levels.map_or(String::new(), |levels| format!(" * exp2({levels})"));
        self.lines.push(format!("vec3 dx = {}{scale}, dy = {}{scale};", slope('x'), slope('y')));
    }

    /// The steps that change `texel`.
    fn finish(&mut self) {
        let Lookup { target, shadow, .. } = *self.lookup;
        let (at, place) = if self.is_in_texels() { ("at / size", "(place.stp * size)") } else { ("at", "place") };
        if self.has(Steps::FILTER) && !shadow && target != Target::Cube {
            self.lines.extend([
                format!("if (fgl_hasFlag(how, {})) {{", Filters::IN_SHADER.bits()),
                "texel = vec4(0.0);".into(),
                format!("for (int tap = 0; tap < {}; tap++) {{", 2 << axes(target)),
                "vec4 place;".into(),
                format!("float weight = fgl_filterTap(tap, {at}, size, lod, how, place);"),
                format!("if (weight > 0.0) texel += weight * {};", self.call_level(place, "place.w")),
                "}".into(),
                "}".into(),
            ]);
        }
        if self.has(Steps::BORDER) && target != Target::Cube {
            let border =
                if shadow { format!("fgl_comparedBorder({}, how[1])", self.reference()) } else { "how[1]".into() };
            self.lines.push(format!("texel = mix({border}, texel, fgl_insideBorder({at}, size, lod, how));"));
        }
        if self.has(Steps::SWIZZLE) {
            self.lines.push("texel = fgl_swizzled(texel, how[2]);".into());
        }
    }
}
