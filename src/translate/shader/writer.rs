//! Collects the lines of each stage and what they use.

use std::fmt::Write as _;

use super::{Constant, Dialect, Generated, Key, ObjectConstant, RecordMembers, Shading, UserStages};
use crate::state::Attribute;

pub const SCENE_BLOCK: &str = "fgl_Scene";
pub const OBJECT_BLOCK: &str = "fgl_Object";
/// The attribute that holds the number of a vertex's object record.
pub const RECORD_INPUT: &str = "fgl_Record";
pub const FLAT_UNIFORM: &str = "fgl_isFlat";

/// Adds one formatted line to `main`.
macro_rules! say {
    ($writer:expr, $($text:tt)+) => {{
        let line = format!($($text)+);
        $writer.line(&line)
    }};
}
pub(super) use say;

/// What a program has to be fed.
#[derive(Clone, Debug, Default)]
pub struct Interface {
    /// The [`Attribute::bit`]s that the generated vertex stage reads.
    pub inputs: u32,
    /// The members of the scene block, in order.
    pub scene: Vec<Constant>,
    pub object: RecordMembers,
}

/// A value that one stage hands to the next.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Varying {
    pub name: String,
    pub glsl_type: &'static str,
    /// Empty, or a qualifier and a space.
    pub interpolation: &'static str,
    /// The geometry stage makes it; the vertex stage does not.
    pub from_geometry: bool,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Stage {
    pub declarations: String,
    /// Functions that the library's may call.
    pub functions: String,
    pub body: String,
    depth: usize,
}

pub(super) struct Writer<'a> {
    pub key: &'a Key,
    pub user: &'a UserStages,
    pub varyings: Vec<Varying>,
    interface: Interface,
    stage: Stage,
}

/// The name of a conventional attribute in GLSL: the old built-in's, with an `f` in front.
pub fn input_name(attribute: Attribute) -> String {
    match attribute {
        Attribute::POSITION => "fgl_Vertex".into(),
        Attribute::NORMAL => "fgl_Normal".into(),
        Attribute::COLOR => "fgl_Color".into(),
        Attribute::SECONDARY_COLOR => "fgl_SecondaryColor".into(),
        Attribute::FOG_COORD => "fgl_FogCoord".into(),
        Attribute::LINE_DISTANCE => "fgl_LineDistance".into(),
        Attribute::SHIFT => "fgl_Shift".into(),
        Attribute::ENDS => "fgl_Ends".into(),
        Attribute::LIT_POSITION => "fgl_LitVertex".into(),
        Attribute::OWN_NORMAL => "fgl_OwnNormal".into(),
        set => format!("fgl_MultiTexCoord{}", set.index() - Attribute::tex_coord(0).index()),
    }
}

/// The conventional attribute with this name in GLSL.
pub fn input_named(name: &str) -> Option<Attribute> {
    let named = (Attribute::generic(0).bit() - 1) | Attribute::LIT_POSITION.bit() | Attribute::OWN_NORMAL.bit();
    Attribute::each(named).find(|&attribute| input_name(attribute) == name)
}

fn input_type(attribute: Attribute) -> &'static str {
    match attribute {
        Attribute::NORMAL | Attribute::OWN_NORMAL => "vec3",
        Attribute::FOG_COORD | Attribute::LINE_DISTANCE => "float",
        _ => "vec4",
    }
}

/// ES has no blocks of varyings.
pub(super) fn varying_name(dialect: Dialect, block: &str, name: &str) -> String {
    match dialect {
        Dialect::Desktop => format!("{block}.{name}"),
        Dialect::Es => format!("fgl_v_{name}"),
    }
}

fn note<T: PartialEq>(list: &mut Vec<T>, item: T) {
    if !list.contains(&item) {
        list.push(item);
    }
}

impl<'a> Writer<'a> {
    pub fn new(key: &'a Key, user: &'a UserStages) -> Self {
        Writer { key, user, varyings: Vec::new(), interface: Interface::default(), stage: Stage::default() }
    }

    pub fn stage(&mut self, write: fn(&mut Self)) -> Stage {
        write(self);
        std::mem::take(&mut self.stage)
    }

    pub fn line(&mut self, line: &str) {
        let stage = &mut self.stage;
        stage.depth -= usize::from(line.starts_with('}'));
        let indent = if line.is_empty() { 0 } else { 4 * (stage.depth + 1) };
        let _ = writeln!(stage.body, "{:indent$}{line}", "");
        stage.depth += usize::from(line.ends_with('{'));
    }

    /// Opens a paragraph of `main`.
    pub fn heading(&mut self, text: &str) {
        if !self.stage.body.is_empty() {
            self.line("");
        }
        say!(self, "// {text}");
    }

    /// Adds a line outside `main`, once.
    pub fn declare(&mut self, line: &str) {
        if !self.stage.declarations.lines().any(|own| own == line) {
            let _ = writeln!(self.stage.declarations, "{line}");
        }
    }

    /// Turns the lines written so far into a function of their own.
    pub fn close_function(&mut self, head: &str) {
        let body = std::mem::take(&mut self.stage.body);
        let _ = write!(self.stage.functions, "{head} {{\n{body}}}\n\n");
    }

    pub fn input(&mut self, attribute: Attribute) -> String {
        let name = input_name(attribute);
        self.interface.inputs |= attribute.bit();
        self.declare(&format!("in {} {name};", input_type(attribute)));
        name
    }

    pub fn scene(&mut self, constant: Constant) -> String {
        note(&mut self.interface.scene, constant);
        format!("fgl_scene.{}", constant.describe().name)
    }

    pub fn object(&mut self, constant: ObjectConstant) -> String {
        self.interface.object.add(constant);
        format!("fgl_object.{}", constant.describe().name)
    }

    /// Reads an interpolated value of the vertex stage.
    pub fn varying(&mut self, glsl_type: &'static str, name: &str) -> String {
        self.read(Varying { name: name.into(), glsl_type, interpolation: "", from_geometry: false })
    }

    /// Reads a value of the vertex stage that follows `glShadeModel`.
    pub fn shaded(&mut self, glsl_type: &'static str, name: &str) -> String {
        let interpolation = self.user.chosen_shading(name).unwrap_or(if self.key.flat { "flat " } else { "" });
        let value = self.read(Varying { name: name.into(), glsl_type, interpolation, from_geometry: false });
        if self.key.switched.shading.is_none() {
            return value;
        }
        let flat =
            self.read(Varying { name: format!("{name}Flat"), glsl_type, interpolation: "flat ", from_geometry: false });
        // The vertex stage sets one of the two to zero.
        format!("({value} + {flat})")
    }

    /// In a merged program's fragment stage: the mask of the units that are on.
    pub fn units_on(&mut self) -> String {
        self.read(Varying { name: "unitsOn".into(), glsl_type: "float", interpolation: "flat ", from_geometry: false })
    }

    /// Reads a value that the shaper works out for each primitive.
    pub fn primitive_value(&mut self, glsl_type: &'static str, name: &str) -> String {
        let from_geometry = self.key.has_geometry_stage();
        self.read(Varying { name: name.into(), glsl_type, interpolation: "flat ", from_geometry })
    }

    fn read(&mut self, varying: Varying) -> String {
        let expression = varying_name(self.key.dialect, "fgl_in", &varying.name);
        note(&mut self.varyings, varying);
        expression
    }

    pub fn is_read(&self, name: &str) -> bool {
        self.varyings.iter().any(|varying| varying.name == name)
    }

    /// Sets a varying, if a later stage reads it.
    pub fn deliver(&mut self, name: &str, value: impl FnOnce(&mut Self) -> String) {
        let out = self.output(name);
        if self.is_read(name) {
            let value = value(self);
            say!(self, "{out} = {value};");
        }
        let flat_name = format!("{name}Flat");
        if let Some(&Varying { glsl_type, .. }) = self.varyings.iter().find(|varying| varying.name == flat_name) {
            let is_flat = self.is_flat();
            say!(self, "{} = {is_flat} ? {out} : {glsl_type}(0.0);", self.output(&flat_name));
            say!(self, "{out} = {is_flat} ? {glsl_type}(0.0) : {out};");
        }
    }

    /// A varying as the vertex stage calls it.
    pub fn output(&self, name: &str) -> String {
        varying_name(self.key.dialect, "fgl_out", name)
    }

    /// Where the vertex stage puts its distance from a clip plane.
    pub fn clip_distance(&self, plane: usize) -> String {
        if self.key.discards_clipped {
            self.output(&format!("clipDistance{plane}"))
        } else {
            format!("gl_ClipDistance[{plane}]")
        }
    }

    fn is_flat(&mut self) -> String {
        if self.key.switched.shading == Some(Shading::Record) {
            return self.object(ObjectConstant::Switches) + ".w != 0.0";
        }
        self.declare(&format!("uniform bool {FLAT_UNIFORM};"));
        FLAT_UNIFORM.into()
    }

    pub fn finish(self, vertex: Stage, geometry: Option<Stage>, fragment: Stage) -> Generated {
        Generated {
            dialect: self.key.dialect,
            interface: self.interface,
            varyings: self.varyings,
            vertex,
            geometry,
            fragment,
        }
    }
}
