//! Wraps the lines of each stage in the declarations that they need.

use std::fmt::Write as _;

use super::writer::{Stage, Varying, varying_name};
use super::{Dialect, Interface, OBJECT_BLOCK, RECORD_INPUT, SCENE_BLOCK, library};

/// How many objects one draw may hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Objects {
    One,
    /// As many as fit in a block of this many `vec4`s.
    Many {
        slots: usize,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Sources {
    pub vertex: String,
    pub geometry: Option<String>,
    pub fragment: String,
}

/// A program's text, but for the number of objects in a draw.
#[derive(Clone, Debug)]
pub struct Generated {
    pub(super) dialect: Dialect,
    pub interface: Interface,
    pub(super) varyings: Vec<Varying>,
    pub(super) vertex: Stage,
    pub(super) geometry: Option<Stage>,
    pub(super) fragment: Stage,
}

impl Generated {
    pub fn sources(&self, objects: Objects) -> Sources {
        let (object_block, load_object) = self.object_block(objects);
        let vertex_blocks = object_block + &self.varying_block("out", "fgl_out", false);
        let geometry_blocks = self.varying_block("in", "fgl_in[]", false) + &self.varying_block("out", "fgl_out", true);
        Sources {
            vertex: self.text(&self.vertex, &vertex_blocks, &load_object),
            geometry: self.geometry.as_ref().map(|stage| self.text(stage, &geometry_blocks, "")),
            fragment: self.text(&self.fragment, &self.varying_block("in", "fgl_in", true), ""),
        }
    }

    fn text(&self, stage: &Stage, blocks: &str, prologue: &str) -> String {
        let main = format!("void main() {{\n{prologue}{}}}\n", stage.body);
        let code = format!("{}{}{main}", stage.functions, library::needed_by(&main));
        let scene = if code.contains("fgl_scene.") { self.scene_block() } else { String::new() };
        let gap = if stage.declarations.is_empty() { "" } else { "\n" };
        format!("{}\n{}{gap}{scene}{blocks}{code}", self.dialect.preamble(), stage.declarations)
    }

    fn scene_block(&self) -> String {
        let members: String = self.interface.scene.iter().map(|constant| constant.describe().to_string()).collect();
        format!("layout(std140) uniform {SCENE_BLOCK} {{\n{members}}} fgl_scene;\n\n")
    }

    /// The declaration of `fgl_object`, and the lines that load it.
    fn object_block(&self, objects: Objects) -> (String, String) {
        let described = || self.interface.object.describe();
        let members: String = described().map(|member| member.to_string()).collect();
        match objects {
            _ if members.is_empty() => Default::default(),
            Objects::One => {
                (format!("layout(std140) uniform {OBJECT_BLOCK} {{\n{members}}} fgl_object;\n\n"), String::new())
            }
            Objects::Many { slots } => {
                let block = format!(
                    "// One draw holds many objects. {RECORD_INPUT} is the number of this vertex's record.\n\
                     in float {RECORD_INPUT};\n\
                     layout(std140) uniform {OBJECT_BLOCK} {{ vec4 fgl_records[{slots}]; }};\n\
                     struct fgl_ObjectRecord {{\n{members}}};\n\n"
                );
                let size = self.interface.object.slots();
                let mut load =
                    format!("    int record = {size} * int({RECORD_INPUT});\n    fgl_ObjectRecord fgl_object;\n");
                let mut slot = 0;
                for member in described() {
                    let _ =
                        writeln!(load, "    fgl_object.{} = fgl_{}At(record + {slot});", member.name, member.glsl_type);
                    slot += member.slots();
                }
                (block, load + "\n")
            }
        }
    }

    fn varying_block(&self, direction: &str, instance: &str, after_geometry: bool) -> String {
        let varyings = self.varyings.iter().filter(|varying| after_geometry || !varying.from_geometry);
        let declare = |Varying { name, glsl_type, interpolation, .. }: &Varying| match self.dialect {
            Dialect::Desktop => format!("    {interpolation}{glsl_type} {name};\n"),
            Dialect::Es => format!("{interpolation}{direction} {glsl_type} {};\n", varying_name(Dialect::Es, "", name)),
        };
        let members: String = varyings.map(declare).collect();
        match self.dialect {
            _ if members.is_empty() => members,
            Dialect::Desktop => format!("{direction} fgl_Varyings {{\n{members}}} {instance};\n\n"),
            Dialect::Es => members + "\n",
        }
    }
}
