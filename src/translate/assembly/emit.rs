//! Writes a checked program as GLSL 1.20. Every operand has its exact type, so no dialect has to convert one.

use std::collections::BTreeSet;

use super::opcode::{Effect, Lookup};
use super::parameters::{Parameters, literal, plus, variable};
use super::program::{Input, Instruction, Operand, Output, Parameter, Program, Register, Sampler};
use super::{Feed, Kind, Translation, Uniform};
use crate::state::Target;
use crate::translate::shader::FogMode;

struct Emitter<'a> {
    program: &'a Program<'a>,
    parameters: Parameters<'a>,
}

pub fn run(program: &Program) -> Translation {
    let emitter = Emitter { program, parameters: Parameters::new(program) };
    let (uniforms, declarations): (_, Vec<_>) = emitter.parameters.uniforms().chain(emitter.samplers()).unzip();
    let generic =
        |input: &Input| matches!(input, Input::Generic(1..)).then(|| (emitter.input(*input), input.slot() as u32));
    let attributes: Vec<_> = program.inputs.iter().filter_map(generic).collect();

    let mut lines = vec!["#version 120".to_owned()];
    if program.options.origin_upper_left {
        lines.push("#extension GL_ARB_fragment_coord_conventions : require".to_owned());
        lines.push("layout(origin_upper_left) in vec4 gl_FragCoord;".to_owned());
    }
    lines.extend(attributes.iter().map(|(name, _)| format!("attribute vec4 {name};")));
    lines.extend(declarations);
    lines.extend(emitter.functions());
    lines.push("void main() {".to_owned());
    let instructions = program.instructions.iter().map(|instruction| emitter.instruction(instruction));
    lines.extend(emitter.variables().chain(instructions).chain(emitter.results()).map(|line| format!("    {line}")));
    lines.push("}\n".to_owned());
    Translation { glsl: lines.join("\n"), uniforms, attributes, usage: program.usage() }
}

/// The variable that holds a result until the end of the program.
fn output_name(output: Output) -> String {
    match output {
        Output::VertexColor { back, secondary } => {
            format!("out{}{}Color", if back { "Back" } else { "Front" }, if secondary { "Secondary" } else { "" })
        }
        Output::TexCoord(set) => format!("outTexCoord{set}"),
        Output::FragmentColor(buffer) => format!("outColor{buffer}"),
        Output::Position | Output::FogCoord | Output::PointSize | Output::Depth => format!("out{output:?}"),
    }
}

/// How GLSL names a target in its types and functions.
fn target_name(target: Target) -> &'static str {
    match target {
        Target::Texture1d => "1D",
        Target::Texture2d => "2D",
        Target::Rectangle => "2DRect",
        Target::Texture3d => "3D",
        Target::CubeMap => "Cube",
    }
}

fn sampler_name(unit: usize) -> String {
    format!("arbTexture{unit}")
}

fn sample(unit: usize, Sampler { target, shadow }: Sampler, lookup: Lookup, at: &str) -> String {
    let (projection, arguments) = match (lookup, target, shadow) {
        (Lookup::Projected, Target::CubeMap, _) => ("", format!("vec3({at}) / ({at}).w")),
        (Lookup::Projected, ..) => ("Proj", at.to_owned()),
        (_, Target::Texture1d, false) => ("", format!("float({at})")),
        (_, Target::Texture2d | Target::Rectangle, false) => ("", format!("vec2({at})")),
        _ => ("", format!("vec3({at})")),
    };
    // A rectangle has only one level.
    let bias =
        if lookup == Lookup::Biased && target != Target::Rectangle { format!(", ({at}).w") } else { String::new() };
    let (family, target) = (if shadow { "shadow" } else { "texture" }, target_name(target));
    format!("{family}{target}{projection}({}, {arguments}{bias})", sampler_name(unit))
}

fn fog(mode: FogMode, color: &str) -> String {
    let clearness = match mode {
        FogMode::Linear => "(gl_Fog.end - gl_FogFragCoord) * gl_Fog.scale",
        FogMode::Exp => "exp(-gl_Fog.density * gl_FogFragCoord)",
        FogMode::Exp2 => "exp(-gl_Fog.density * gl_Fog.density * gl_FogFragCoord * gl_FogFragCoord)",
    };
    format!("vec4(mix(gl_Fog.color.rgb, clamp({color}.rgb, 0.0, 1.0), clamp({clearness}, 0.0, 1.0)), {color}.a)")
}

impl Emitter<'_> {
    fn samplers(&self) -> impl Iterator<Item = (Uniform, String)> {
        self.program.samplers.iter().map(|(&unit, sampler)| {
            let (name, shadow) = (sampler_name(unit), if sampler.shadow { "Shadow" } else { "" });
            let declaration = format!("uniform sampler{}{shadow} {name};", target_name(sampler.target));
            (Uniform { name, feed: Feed::Unit(unit) }, declaration)
        })
    }

    fn array_name(&self, place: usize) -> String {
        variable('p', place, self.program.arrays[place].name)
    }

    fn functions(&self) -> impl Iterator<Item = String> {
        let definition = |instruction: &Instruction| match instruction.opcode.effect {
            Effect::Function(_, definition) => Some(definition),
            _ => None,
        };
        let definitions: BTreeSet<_> = self.program.instructions.iter().filter_map(definition).collect();
        let arrays = self.program.arrays.iter().enumerate().filter(|(_, array)| array.is_indexed);
        let accessors = arrays.flat_map(|(place, array)| self.parameters.accessor(&self.array_name(place), array));
        definitions.into_iter().map(str::to_owned).chain(accessors)
    }

    /// What a program reads before writing it is undefined. Fixed values keep that the same on every driver.
    fn variables(&self) -> impl Iterator<Item = String> {
        let temporaries = (0..self.program.temporaries.len()).map(|place| self.register(Register::Temporary(place)));
        let outputs = self.program.outputs().into_iter().map(output_name);
        (temporaries.map(|name| format!("vec4 {name} = vec4(0.0);")))
            .chain(outputs.map(|name| format!("vec4 {name} = vec4(0.0, 0.0, 0.0, 1.0);")))
            .chain((self.program.address_registers > 0).then(|| "float address = 0.0;".to_owned()))
    }

    fn input(&self, input: Input) -> String {
        match (self.program.kind, input) {
            (Kind::Vertex, Input::Position | Input::Generic(0)) => "gl_Vertex".into(),
            (Kind::Vertex, Input::FogCoord) => "vec4(gl_FogCoord, 0.0, 0.0, 1.0)".into(),
            (Kind::Vertex, Input::TexCoord(set)) => format!("gl_MultiTexCoord{set}"),
            (_, Input::Position) if self.program.options.pixel_center_integer => {
                "(gl_FragCoord - vec4(0.5, 0.5, 0.0, 0.0))".into()
            }
            (_, Input::Position) => "gl_FragCoord".into(),
            (_, Input::FogCoord) => "vec4(gl_FogFragCoord, 0.0, 0.0, 1.0)".into(),
            (_, Input::TexCoord(set)) => format!("gl_TexCoord[{set}]"),
            (_, Input::Normal) => "vec4(gl_Normal, 1.0)".into(),
            (_, Input::Color) => "gl_Color".into(),
            (_, Input::SecondaryColor) => "gl_SecondaryColor".into(),
            (_, Input::Generic(index)) => format!("arbAttrib{index}"),
        }
    }

    fn register(&self, register: Register) -> String {
        match register {
            Register::Temporary(place) => variable('t', place, self.program.temporaries[place]),
            Register::Input(input) => self.input(input),
            Register::Output(output) => output_name(output),
            Register::Parameter(place) => self.parameters.expression(&self.program.parameters[place]),
            Register::Indexed { array, offset } => {
                format!("{}({})", self.array_name(array), plus("address", offset as isize, ".0"))
            }
            Register::Address => "address".into(),
        }
    }

    /// A `float` or a `vec4`, which may start with a minus.
    fn operand(&self, Operand { register, selectors }: &Operand) -> String {
        let (name, sign) = (self.register(*register), |negated| if negated { "-" } else { "" });
        let letters: String = selectors.iter().map(|&(letter, _)| letter).collect();
        let negated = selectors[0].1;
        if letters.contains(['0', '1']) || selectors.iter().any(|selector| selector.1 != negated) {
            let component = |&(letter, negated): &(char, bool)| match letter {
                '0' | '1' => format!("{}{letter}.0", sign(negated)),
                _ => format!("{}{name}.{letter}", sign(negated)),
            };
            return format!("vec4({})", selectors.iter().map(component).collect::<Vec<_>>().join(", "));
        }
        if let Register::Parameter(place) = *register
            && let Parameter::Constant(value) = self.program.parameters[place]
        {
            let component = |letter| value["xyzw".find(letter).unwrap_or(0)] * if negated { -1.0 } else { 1.0 };
            let values: Vec<f32> = letters.chars().map(component).collect();
            return values[..].try_into().map_or_else(|_| format!("{:?}", values[0]), literal);
        }
        if letters == "xyzw" {
            format!("{}{name}", sign(negated))
        } else {
            format!("{}{name}.{letters}", sign(negated))
        }
    }

    fn instruction(&self, instruction: &Instruction) -> String {
        let operands: Vec<_> = instruction.operands.iter().map(|operand| self.operand(operand)).collect();
        let Some((register, mask)) = &instruction.destination else {
            return format!("if (any(lessThan({}, vec4(0.0)))) discard;", operands[0]);
        };
        let fill = |template: &str| {
            let slots = ["$0", "$1", "$2"].into_iter().zip(&operands);
            slots.fold(template.to_owned(), |text, (slot, operand)| text.replace(slot, operand))
        };
        let (name, unit) = (self.register(*register), instruction.unit);
        let value = match instruction.opcode.effect {
            Effect::Vector(template) | Effect::Scalar(template) => fill(template),
            Effect::Function(function, _) => format!("{function}({})", operands.join(", ")),
            Effect::Sample(lookup) => sample(unit, self.program.samplers[&unit], lookup, &operands[0]),
            Effect::Address | Effect::Kill => return format!("{name} = floor({});", operands[0]),
        };
        let value = if instruction.saturates { format!("clamp({value}, 0.0, 1.0)") } else { value };
        match (instruction.opcode.effect, mask.len()) {
            (Effect::Scalar(_), 1) => format!("{name}.{mask} = {value};"),
            (Effect::Scalar(_), 4) => format!("{name} = vec4({value});"),
            (Effect::Scalar(_), size) => format!("{name}.{mask} = vec{size}({value});"),
            (_, 4) => format!("{name} = {value};"),
            _ => format!("{name}.{mask} = ({value}).{mask};"),
        }
    }

    /// Hands the results to GLSL's built-in outputs.
    fn results(&self) -> Vec<String> {
        let (options, outputs) = (&self.program.options, self.program.outputs());
        let mut lines = Vec::new();
        for &output in &outputs {
            let name = output_name(output);
            let color = || options.fog.map_or(name.clone(), |mode| fog(mode, &name));
            lines.push(match output {
                Output::Position | Output::VertexColor { .. } => format!("{} = {name};", name.replace("out", "gl_")),
                Output::FogCoord => format!("gl_FogFragCoord = {name}.x;"),
                Output::PointSize => format!("gl_PointSize = {name}.x;"),
                Output::TexCoord(set) => format!("gl_TexCoord[{set}] = {name};"),
                Output::FragmentColor(buffer) if options.draw_buffers => {
                    format!("gl_FragData[{buffer}] = {};", color())
                }
                Output::FragmentColor(_) => format!("gl_FragColor = {};", color()),
                Output::Depth => format!("gl_FragDepth = {name}.z;"),
            });
        }
        let position: &[&str] = match self.program.kind {
            Kind::Fragment => &[],
            _ if options.position_invariant => {
                &["gl_Position = ftransform();", "gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex;"]
            }
            // Clip planes are undefined here. Mesa takes them to clip space, which comes to the same.
            _ if outputs.contains(&Output::Position) => &["gl_ClipVertex = gl_ProjectionMatrixInverse * outPosition;"],
            _ => &["gl_Position = vec4(0.0);"],
        };
        lines.extend(position.iter().map(|&line| line.to_owned()));
        lines
    }
}
