//! The `state.` bindings, each as the expression over GLSL's built-in uniforms that has its value.

use super::Parser;
use crate::base::limits::{CLIP_PLANES, PROGRAM_MATRICES, TEXTURE_UNITS};
use crate::state::assembly::MatrixForm;
use crate::translate::assembly::Result;
use crate::translate::assembly::program::Parameter;

const IN_VERTEX_PROGRAMS: [&str; 9] =
    ["material", "light", "lightmodel", "lightprod", "fog", "matrix", "texgen", "clip", "point"];
const IN_FRAGMENT_PROGRAMS: [&str; 8] =
    ["material", "light", "lightmodel", "lightprod", "fog", "matrix", "texenv", "depth"];

/// A vector of these members of a structure. A number stands for itself.
fn gather(structure: &str, members: &[&str]) -> String {
    let value = |&member: &&str| match member {
        "0.0" | "1.0" => member.to_owned(),
        _ => format!("{structure}.{member}"),
    };
    format!("vec4({})", members.iter().map(value).collect::<Vec<_>>().join(", "))
}

impl Parser<'_> {
    /// What follows the word `state`.
    pub(super) fn state(&mut self, in_array: bool) -> Result<Vec<Parameter>> {
        let items: &[_] = if self.is_vertex() { &IN_VERTEX_PROGRAMS } else { &IN_FRAGMENT_PROGRAMS };
        let expression = match self.tokens.member(items)? {
            "matrix" => return self.matrix(in_array),
            "material" => self.material()?,
            "light" => self.light()?,
            "lightmodel" => self.light_model()?,
            "lightprod" => {
                let (light, side) = (self.light_index()?, self.side());
                format!("gl_{side}LightProduct[{light}].{}", self.tokens.member(&["ambient", "diffuse", "specular"])?)
            }
            "fog" => match self.tokens.member(&["color", "params"])? {
                "color" => "gl_Fog.color".to_owned(),
                _ => gather("gl_Fog", &["density", "start", "end", "scale"]),
            },
            "texgen" => {
                let set = self.coordinate_set()?;
                let space = if self.tokens.member(&["eye", "object"])? == "eye" { "Eye" } else { "Object" };
                format!("gl_{space}Plane{}[{set}]", self.tokens.member(&["s", "t", "r", "q"])?.to_uppercase())
            }
            "clip" => {
                let plane = self.tokens.index(CLIP_PLANES, "a clip plane")?;
                self.tokens.member(&["plane"]).map(|_| format!("gl_ClipPlane[{plane}]"))?
            }
            "point" => self.point()?,
            "texenv" => {
                let unit = self.tokens.optional_index(TEXTURE_UNITS, "a texture unit with an environment")?;
                self.tokens.member(&["color"]).map(|_| format!("gl_TextureEnvColor[{unit}]"))?
            }
            _ => self.tokens.member(&["range"]).map(|_| gather("gl_DepthRange", &["near", "far", "diff", "1.0"]))?,
        };
        Ok(vec![Parameter::State(expression)])
    }

    fn side(&mut self) -> &'static str {
        if self.back() { "Back" } else { "Front" }
    }

    fn light_index(&mut self) -> Result<usize> {
        self.tokens.index(self.resources.lights, "a light")
    }

    fn material(&mut self) -> Result<String> {
        let material = format!("gl_{}Material", self.side());
        Ok(match self.tokens.member(&["ambient", "diffuse", "specular", "emission", "shininess"])? {
            "shininess" => gather(&material, &["shininess", "0.0", "0.0", "1.0"]),
            color => format!("{material}.{color}"),
        })
    }

    fn light(&mut self) -> Result<String> {
        const ATTENUATION: [&str; 4] =
            ["constantAttenuation", "linearAttenuation", "quadraticAttenuation", "spotExponent"];
        let light = format!("gl_LightSource[{}]", self.light_index()?);
        Ok(
            match self.tokens.member(&["ambient", "diffuse", "specular", "position", "attenuation", "spot", "half"])? {
                "attenuation" => gather(&light, &ATTENUATION),
                "spot" => {
                    self.tokens.member(&["direction"]).map(|_| gather(&light, &["spotDirection", "spotCosCutoff"]))?
                }
                "half" => format!("{light}.halfVector"),
                same => format!("{light}.{same}"),
            },
        )
    }

    fn light_model(&mut self) -> Result<String> {
        if self.tokens.optional_member(&["ambient"]).is_some() {
            return Ok("gl_LightModel.ambient".to_owned());
        }
        let side = self.side();
        self.tokens.member(&["scenecolor"]).map(|_| format!("gl_{side}LightModelProduct.sceneColor"))
    }

    fn point(&mut self) -> Result<String> {
        let members = match self.tokens.member(&["size", "attenuation"])? {
            "size" => ["size", "sizeMin", "sizeMax", "fadeThresholdSize"],
            _ => ["distanceConstantAttenuation", "distanceLinearAttenuation", "distanceQuadraticAttenuation", "1.0"],
        };
        Ok(gather("gl_Point", &members))
    }

    fn matrix(&mut self, in_array: bool) -> Result<Vec<Parameter>> {
        let matrix = self.tokens.member(&["modelview", "projection", "mvp", "texture", "program"])?;
        let index = match matrix {
            "modelview" => self.tokens.optional_index(1, "a modelview matrix")?,
            "texture" => self.coordinate_set()?,
            "program" => self.tokens.index(PROGRAM_MATRICES, "a program matrix")?,
            _ => 0,
        };
        let modifier = self.tokens.optional_member(&["inverse", "transpose", "invtrans"]);
        // GLSL indexes columns, so the rows that are asked for are taken from the transpose.
        let form = MatrixForm {
            inverse: matches!(modifier, Some("inverse" | "invtrans")),
            transpose: matches!(modifier, None | Some("inverse")),
        };
        let rows = match self.tokens.optional_member(&["row"]) {
            Some(_) => self.range(in_array, 4, "a row")?,
            None if in_array => 0..=3,
            None => return self.tokens.unexpected("`.row[n]`, as only an array can hold a whole matrix"),
        };
        let row = |row| match matrix {
            "modelview" => Parameter::State(format!("gl_ModelViewMatrix{form}[{row}]")),
            "projection" => Parameter::State(format!("gl_ProjectionMatrix{form}[{row}]")),
            "mvp" => Parameter::State(format!("gl_ModelViewProjectionMatrix{form}[{row}]")),
            "texture" => Parameter::State(format!("gl_TextureMatrix{form}[{index}][{row}]")),
            _ => Parameter::Matrix(index, form, row),
        };
        Ok(rows.map(row).collect())
    }
}
