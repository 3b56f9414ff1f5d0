//! The lighting equation of section 2.14, for either stage.
//!
//! The lights are summed first and the material multiplies the sums, so its cost does not grow with their number.

use super::constants::side_name;
use super::writer::{Writer, say};
use super::{Constant, LightingKey, ObjectConstant};
use crate::base::math::bits;
use crate::state::{Attribute, Reflectances};

/// GLSL expressions for one side of the surface.
pub struct Surface {
    /// Starts the names of this side's variables.
    pub name: &'static str,
    pub normal: String,
    pub ambient: String,
    pub diffuse: String,
    pub specular: String,
    /// With the shininess in alpha.
    pub emission: String,
}

impl Surface {
    /// The material as the vertex stage finds it: in the object's record, or in an attribute.
    pub fn of_vertex(w: &mut Writer, lighting: &LightingKey, side: usize, normal: &str) -> Surface {
        let attribute_for = |which| match () {
            _ if lighting.tracked[side].contains(which) => Some(Attribute::COLOR),
            _ => lighting.painted[side].contains(which).then_some(Attribute::PAINT),
        };
        let mut color = |which, constant: fn(usize) -> ObjectConstant| match attribute_for(which) {
            Some(attribute) => w.input(attribute),
            None => w.object(constant(side)),
        };
        let ambient = color(Reflectances::AMBIENT, ObjectConstant::Ambient);
        let diffuse = color(Reflectances::DIFFUSE, ObjectConstant::Diffuse);
        let specular = if lighting.shiny == 0 {
            "vec4(0.0)".into()
        } else {
            color(Reflectances::SPECULAR, ObjectConstant::Specular)
        };
        let mut emission = w.object(ObjectConstant::Emission(side));
        if let Some(attribute) = attribute_for(Reflectances::EMISSION) {
            emission = format!("vec4({}.rgb, {emission}.a)", w.input(attribute));
        }
        Surface { name: side_name(side), normal: normal.into(), ambient, diffuse, specular, emission }
    }

    /// The primary and the secondary colour, once [`sum_lights`] has run.
    pub fn colors(&self, lighting: &LightingKey) -> [String; 2] {
        let Surface { name, diffuse, .. } = self;
        let matte = format!("{name}Matte");
        match (lighting.shiny != 0, lighting.separate_specular) {
            (true, true) => [format!("vec4({matte}, {diffuse}.a)"), format!("vec4({name}Gloss, 0.0)")],
            (true, false) => [format!("vec4({matte} + {name}Gloss, {diffuse}.a)"), "vec4(0.0)".into()],
            (false, _) => [format!("vec4({matte}, {diffuse}.a)"), "vec4(0.0)".into()],
        }
    }
}

impl LightingKey {
    /// Whether the equation reads `eye`, the position in eye space.
    pub(super) fn needs_position(&self) -> bool {
        self.positional != 0 || (self.local_viewer && self.shiny != 0)
    }

    /// The lights whose ambient term depends on the place.
    fn varying_ambient(&self) -> u32 {
        self.attenuated | if self.soft_spots { 0 } else { self.spots }
    }
}

/// Declares `…Matte` and `…Gloss` for each surface, from `vec3 eye` and the surface's own expressions.
pub fn sum_lights(w: &mut Writer, lighting: &LightingKey, surfaces: &[Surface]) {
    w.heading("The light that arrives");
    let ambient = w.scene(Constant::Ambient(lighting.enabled & !lighting.varying_ambient() & !w.key.switched.lights));
    say!(w, "vec3 ambient = {ambient}.rgb;");
    for Surface { name, .. } in surfaces {
        say!(w, "vec3 {name}Diffuse = vec3(0.0);");
        if lighting.shiny != 0 {
            say!(w, "vec3 {name}Specular = vec3(0.0);");
        }
    }
    if lighting.shiny != 0 {
        say!(w, "vec3 toEye = {};", if lighting.local_viewer { "fgl_unit(-eye)" } else { "vec3(0.0, 0.0, 1.0)" });
    }
    for light in bits(lighting.enabled) {
        add_light(w, lighting, light, surfaces);
    }
    w.heading("What the material makes of it");
    for Surface { name, ambient, diffuse, specular, emission, .. } in surfaces {
        say!(w, "vec3 {name}Matte = {emission}.rgb");
        say!(w, "    + ambient * {ambient}.rgb");
        say!(w, "    + {name}Diffuse * {diffuse}.rgb;");
        if lighting.shiny != 0 {
            say!(w, "vec3 {name}Gloss = {name}Specular * {specular}.rgb;");
        }
    }
}

fn add_light(w: &mut Writer, lighting: &LightingKey, light: usize, surfaces: &[Surface]) {
    let is = |mask: u32| mask & (1 << light) != 0;
    let kind = if is(lighting.positional) { "positional" } else { "directional" };
    w.heading(&format!("GL_LIGHT{light}: {kind}{}", if is(lighting.spots) { " spot" } else { "" }));
    if is(w.key.switched.lights) {
        let mask = w.object(ObjectConstant::Switches) + [".x", ".y"][light / 16];
        say!(w, "if ((int({mask}) & {}) != 0) {{", 1 << (light % 16));
    } else {
        w.line("{");
    }
    if is(w.key.switched.lights & !lighting.varying_ambient()) {
        say!(w, "ambient += {}.rgb;", w.scene(Constant::LightAmbient(light)));
    }
    if is(lighting.positional) {
        say!(w, "vec3 offset = {}.xyz - eye;", w.scene(Constant::LightPosition(light)));
        w.line("vec3 toLight = fgl_unit(offset);");
    } else {
        say!(w, "vec3 toLight = {}.xyz;", w.scene(Constant::LightDirection(light)));
    }
    let strength = if is(lighting.attenuated | lighting.spots) { add_fall_off(w, lighting, light) } else { "" };
    if is(lighting.shiny) && !lighting.phong {
        let is_constant = !is(lighting.positional) && !lighting.local_viewer;
        let halfway = if is_constant {
            w.scene(Constant::LightHalfway(light)) + ".xyz"
        } else {
            "fgl_unit(toLight + toEye)".into()
        };
        say!(w, "vec3 halfway = {halfway};");
    }
    for Surface { name, normal, emission, .. } in surfaces {
        say!(
            w,
            "{name}Diffuse += {strength}fgl_lambert({normal}, toLight) * {}.rgb;",
            w.scene(Constant::LightDiffuse(light))
        );
        if is(lighting.shiny) {
            let (highlight, viewer) = if lighting.phong { ("fgl_phong", "toEye") } else { ("fgl_blinn", "halfway") };
            say!(w, "{name}Specular += {strength}{highlight}({normal}, toLight, {viewer}, {emission}.a)");
            say!(w, "    * {}.rgb;", w.scene(Constant::LightSpecular(light)));
        }
    }
    w.line("}");
}

/// Writes attenuation, the cone and the ambient term that they scale, and returns the factor for the other terms.
fn add_fall_off(w: &mut Writer, lighting: &LightingKey, light: usize) -> &'static str {
    let is = |mask: u32| mask & (1 << light) != 0;
    if is(lighting.attenuated) {
        say!(
            w,
            "float strength = fgl_attenuation({}.xyz, length(offset));",
            w.scene(Constant::LightAttenuation(light))
        );
    } else {
        w.line("float strength = 1.0;");
    }
    let cone = |w: &mut Writer, function: &str| {
        let (direction, cone) = (w.scene(Constant::SpotDirection(light)), w.scene(Constant::SpotCone(light)));
        say!(w, "strength *= {function}(toLight, {direction}.xyz, {cone}.xyz);");
    };
    if is(lighting.spots) && !lighting.soft_spots {
        cone(w, "fgl_spot");
    }
    if is(lighting.varying_ambient()) {
        say!(w, "ambient += strength * {}.rgb;", w.scene(Constant::LightAmbient(light)));
    }
    if is(lighting.spots) && lighting.soft_spots {
        cone(w, "fgl_softSpot");
    }
    "strength * "
}
