//! A generated program as standalone GLSL: its text under a comment that says where it came from and how to feed it.

use std::fmt::{self, Write};

use super::spelling::enum_name;
use crate::base::math::{Vec4, bits};
use crate::state::texture::Steps;
use crate::state::{Attribute, Combiner, State};
use crate::translate::glsl::Stage;
use crate::translate::shader::{
    self, Finish, Function, Input, Interface, Key, LightingKey, Member, Objects, RecordMembers, Sources, Unit,
    UserParts, UserStages, Window,
};

/// The shaders of a program, in the order of their stages. A user's program may have several in one stage.
pub type Shaders = Vec<(Stage, String)>;

/// Those of pure fixed function, written for one object a draw.
pub fn fixed_shaders(key: &Key) -> (Shaders, Interface) {
    let generated = shader::generate(key, &UserStages::default());
    let Sources { vertex, geometry, fragment } = generated.sources(Objects::One);
    let stages = [(Stage::Vertex, Some(vertex)), (Stage::Geometry, geometry), (Stage::Fragment, Some(fragment))];
    (stages.into_iter().filter_map(|(stage, text)| Some((stage, text?))).collect(), generated.interface)
}

/// Puts the comment into the first shader, and a pointer to it into the others. The values are those of `state`.
pub fn annotate(shaders: &mut Shaders, key: &Key, interface: &Interface, state: &State, window: &Window) {
    let mut comment = String::new();
    let _ = write_comment(&mut comment, key, interface, state, window);
    for (_, text) in shaders {
        let lines: String = comment.lines().map(|line| format!("// {line}").trim_end().to_owned() + "\n").collect();
        // The version stays the first line.
        *text = text.replacen('\n', &format!("\n\n{lines}"), 1);
        comment = "The vertex shader's comment gives the state, attributes and uniforms of this program.".into();
    }
}

fn write_comment(out: &mut String, key: &Key, interface: &Interface, state: &State, window: &Window) -> fmt::Result {
    writeln!(out, "Written by fixedgl for this state:")?;
    describe_state(key).iter().try_for_each(|line| writeln!(out, "  {line}"))?;
    writeln!(out, "\nDraw with {}.", primitives(key))?;
    if key.clip_planes != 0 && !key.discards_clipped {
        writeln!(out, "Enable GL_CLIP_DISTANCE0 + i for each clip plane i.")?;
    }
    if key.points.is_some() && key.dialect == shader::Dialect::Desktop {
        writeln!(out, "Enable GL_PROGRAM_POINT_SIZE.")?;
    }

    if key.user != UserParts::default() {
        writeln!(out, "\nThe program's own shaders are translated, and keep their uniforms and attributes.")?;
        writeln!(out, "In them, a name that starts with fgl_ stands for the old built-in that started with gl_.")?;
    }
    if interface.inputs != 0 {
        writeln!(out, "\nAttributes, each from an array or from glVertexAttrib:")?;
    }
    for attribute in Attribute::each(interface.inputs) {
        writeln!(out, "  {:20} {}", shader::input_name(attribute), describe_attribute(attribute, key))?;
    }
    for (index, unit) in key.enabled_units() {
        writeln!(out, "\nSet fgl_texture{index} to a unit with a {} texture.", name(unit.sampling.target.to_enum()))?;
    }
    if matches!(key.input, Input::Rectangle(_)) {
        writeln!(out, "\nSet fgl_image to a unit with the image as a 2D texture.")?;
    }

    let (mut scene, mut object) = (Vec::new(), [Vec4::default(); RecordMembers::SLOTS]);
    interface.scene.iter().for_each(|constant| constant.pack(state, window, &mut scene));
    interface.object.pack(state, Finish::new(state, Vec4::default()), &mut object);
    write_block(out, shader::SCENE_BLOCK, interface.scene.iter().map(|constant| constant.describe()), &scene)?;
    write_block(out, shader::OBJECT_BLOCK, interface.object.describe(), &object)
}

fn write_block(out: &mut String, block: &str, members: impl Iterator<Item = Member>, slots: &[Vec4]) -> fmt::Result {
    if !slots.is_empty() {
        let bytes = size_of_val(slots);
        writeln!(out, "\nUniform block {block} has {bytes} bytes. Byte offsets and values, with matrices by columns:")?;
    }
    let mut slots = slots.iter().enumerate();
    for member in members {
        for (part, (index, slot)) in slots.by_ref().take(member.slots()).enumerate() {
            let is_unsigned = member.glsl_type.starts_with('u');
            let values =
                slot.map(|value| if is_unsigned { format!("{:#x}", value.to_bits()) } else { value.to_string() });
            writeln!(
                out,
                "  {:4} {:22} = {}",
                16 * index,
                if part == 0 { &member.name } else { "" },
                values.join(", ")
            )?;
        }
    }
    Ok(())
}

fn name(value: impl Into<u32>) -> String {
    let value = value.into();
    enum_name(value).unwrap_or(format!("{value:#X}"))
}

fn primitives(key: &Key) -> &'static str {
    match key.input {
        Input::Points | Input::Capture => "GL_POINTS",
        _ if key.is_expanded() => "the corners of each line, edge or point, which fixedgl works out on the CPU",
        Input::Lines => "lines",
        Input::Triangles if key.faces.is_some() => {
            "GL_TRIANGLES_ADJACENCY, where a corner is repeated if its edge is hidden"
        }
        Input::Triangles | Input::Rectangle(_) => "triangles",
    }
}

fn describe_attribute(attribute: Attribute, key: &Key) -> &'static str {
    let is_rectangle = matches!(key.input, Input::Rectangle(_));
    match attribute {
        Attribute::POSITION if is_rectangle => "a corner of the image in clip coordinates",
        Attribute::NORMAL if is_rectangle => "xy: the corner's texel in the image",
        Attribute::POSITION => "what glVertex gave: the position in object coordinates",
        Attribute::NORMAL => "what glNormal gave",
        Attribute::COLOR => "what glColor gave",
        Attribute::SECONDARY_COLOR => "what glSecondaryColor gave",
        Attribute::FOG_COORD => "what glFogCoord gave",
        Attribute::LINE_DISTANCE => "how many pixels the line has run when it reaches the vertex",
        Attribute::SHIFT => {
            "xyz: the step to this corner in device coordinates; w: ±(1 + pixels stippled so far), + in front"
        }
        Attribute::ENDS => "the line's start in the window, and its end or one step along it",
        Attribute::LIT_POSITION => "the position of the provoking vertex",
        Attribute::OWN_NORMAL => "what glNormal gave; fgl_Normal is that of the provoking vertex",
        _ => "what glTexCoord or glMultiTexCoord gave",
    }
}

/// The words that hold, joined by commas.
fn those(words: &[(bool, &str)]) -> String {
    words.iter().filter(|(holds, _)| *holds).map(|&(_, word)| word).collect::<Vec<_>>().join(", ")
}

fn describe_state(key: &Key) -> Vec<String> {
    let mut lines = key.lighting.as_ref().map_or(Vec::new(), describe_lighting);
    lines.push(those(&[
        (key.user.vertex, "the program's own vertex shader"),
        (key.user.fragment, "the program's own fragment shader"),
        (key.lighting.is_none() && !key.user.vertex, "no lighting"),
        (matches!(key.input, Input::Rectangle(_)), "glBitmap, glDrawPixels or glCopyPixels"),
        (key.normalize, "GL_NORMALIZE"),
        (key.two_side, "two-sided colours"),
        (key.flat, "GL_FLAT"),
        (key.color_sum, "secondary colour added after texturing"),
        (key.polygon_stipple, "GL_POLYGON_STIPPLE"),
    ]));
    lines.extend(key.enabled_units().map(|(index, unit)| describe_unit(index, &unit)));
    for (index, set) in key.coordinates.iter().enumerate().filter_map(|(index, set)| Some((index, (*set)?))) {
        let generated = "STRQ".chars().zip(set.generated).filter(|&(_, mode)| mode != 0);
        lines.extend(
            generated.map(|(part, mode)| format!("texture unit {index}: GL_TEXTURE_GEN_{part} by {}", name(mode))),
        );
    }
    lines.extend(key.fog.map(|mode| format!("GL_FOG with GL_{}", format!("{mode:?}").to_uppercase())));
    lines.extend(key.alpha_test.map(|function| format!("GL_ALPHA_TEST with {}", name(function))));
    lines.extend(bits(key.clip_planes).map(|plane| format!("GL_CLIP_PLANE{plane}")));
    let lower = |value: &dyn fmt::Debug| format!("{value:?}").to_lowercase();
    lines.extend(
        key.faces
            .map(|[front, back]| format!("front faces: {}; back faces: {}", lower(&front.mode), lower(&back.mode))),
    );
    lines.extend(
        key.lines.map(|own| format!("lines: {}", those(&[(true, &lower(&own.shape)), (own.stippled, "stippled")]))),
    );
    lines.extend(
        key.points
            .map(|own| format!("points: {}", those(&[(true, &lower(&own.shape)), (own.attenuated, "attenuated")]))),
    );
    lines.retain(|line| !line.is_empty());
    lines
}

fn describe_lighting(lighting: &LightingKey) -> Vec<String> {
    let model = those(&[
        (!lighting.per_pixel, "GL_LIGHTING for each vertex"),
        (lighting.per_pixel, "GL_LIGHTING for each fragment"),
        (lighting.tracked.iter().any(|side| !side.is_empty()), "GL_COLOR_MATERIAL"),
        (lighting.local_viewer, "local viewer"),
        (lighting.phong, "Phong's highlights"),
        (lighting.soft_spots, "soft spots"),
    ]);
    let light = |index: usize| {
        let has = |mask: u32| mask & (1 << index) != 0;
        let kind = those(&[
            (!has(lighting.positional), "directional"),
            (has(lighting.positional), "positional"),
            (has(lighting.spots), "spot"),
            (has(lighting.attenuated), "attenuated"),
            (!has(lighting.shiny), "no specular colour"),
        ]);
        format!("GL_LIGHT{index}: {kind}")
    };
    [model].into_iter().chain(bits(lighting.enabled).map(light)).collect()
}

fn describe_unit(index: usize, unit: &Unit) -> String {
    let steps = unit.sampling.steps();
    let combiner = |combiner: Combiner| match combiner.function.into() {
        Combiner::ADD_PRODUCTS => "GL_ADD of two products".into(),
        Combiner::ADD_PRODUCTS_SIGNED => "GL_ADD_SIGNED of two products".into(),
        _ => name(combiner.function),
    };
    let function = match unit.function {
        Function::Combine { rgb, alpha } => {
            format!("GL_COMBINE ({} for colour, {} for alpha)", combiner(rgb), combiner(alpha))
        }
        Function::DiffuseMap => "FGL_DIFFUSE_MAP".into(),
        Function::SpecularMap => "FGL_SPECULAR_MAP".into(),
        Function::NormalMap => "FGL_NORMAL_MAP".into(),
        simple => format!("GL_{simple:?}").to_uppercase(),
    };
    let traits = those(&[
        (true, &function),
        (unit.sampling.shadow, "depth comparison"),
        (steps.contains(Steps::CLAMP), "GL_CLAMP (give the texture GL_CLAMP_TO_BORDER)"),
        (steps.contains(Steps::BORDER), "a border (give the texture GL_CLAMP_TO_EDGE)"),
        (steps.contains(Steps::FILTER), "its own filter (give the texture nearest filters)"),
    ]);
    format!("texture unit {index}: {} with {traits}", name(unit.sampling.target.to_enum()))
}
