//! The instruction set: what each instruction takes, and the GLSL that does its work.

use super::Kind;

/// What an instruction takes after its destination.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operands {
    Vectors(usize),
    Scalars(usize),
    /// A register and four selectors, each of which may be 0 or 1 and have a sign.
    Selectors,
    /// Coordinates, a unit and a target.
    Texture,
}

/// What an instruction gives. In the GLSL, `$0` to `$2` stand for its operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    Vector(&'static str),
    /// One value for all components.
    Scalar(&'static str),
    /// A vector from the function with this name and this definition, which takes the operands in order.
    Function(&'static str, &'static str),
    Sample(Lookup),
    Address,
    Kill,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lookup {
    Plain,
    Projected,
    Biased,
}

#[derive(Debug)]
pub struct Opcode {
    name: &'static str,
    /// The one kind of program that has it, unless both do.
    only: Option<Kind>,
    pub operands: Operands,
    pub effect: Effect,
}

// `mix` would let an infinity in the operand that is not chosen spoil the result.
const CMP: &str = "vec4 compare(vec4 a, vec4 b, vec4 c) {
    return vec4(a.x < 0.0 ? b.x : c.x, a.y < 0.0 ? b.y : c.y, a.z < 0.0 ? b.z : c.z, a.w < 0.0 ? b.w : c.w);
}";
const DST: &str = "vec4 distances(vec4 a, vec4 b) {
    return vec4(1.0, a.y * b.y, a.z, b.w);
}";
const EXP: &str = "vec4 exponential(float a) {
    return vec4(exp2(floor(a)), fract(a), exp2(a), 1.0);
}";
// 0 to the power of 0 is 1 here, and undefined in GLSL.
const LIT: &str = "vec4 lighting(vec4 a) {
    float shine = a.w == 0.0 ? 1.0 : pow(max(a.y, 0.0), clamp(a.w, -128.0, 128.0));
    return vec4(1.0, max(a.x, 0.0), a.x > 0.0 ? shine : 0.0, 1.0);
}";
const LOG: &str = "vec4 logarithm(float a) {
    float power = log2(abs(a));
    return vec4(floor(power), abs(a) / exp2(floor(power)), power, 1.0);
}";

static OPCODES: [Opcode; 36] = {
    use Effect::*;
    use Operands::*;
    const fn row(name: &'static str, only: Option<Kind>, operands: Operands, effect: Effect) -> Opcode {
        Opcode { name, only, operands, effect }
    }
    let (both, vertex, fragment) = (None, Some(Kind::Vertex), Some(Kind::Fragment));
    [
        row("ABS", both, Vectors(1), Vector("abs($0)")),
        row("ADD", both, Vectors(2), Vector("$0 + $1")),
        row("ARL", vertex, Scalars(1), Address),
        row("CMP", fragment, Vectors(3), Function("compare", CMP)),
        row("COS", fragment, Scalars(1), Scalar("cos($0)")),
        row("DP3", both, Vectors(2), Scalar("dot(vec3($0), vec3($1))")),
        row("DP4", both, Vectors(2), Scalar("dot($0, $1)")),
        row("DPH", both, Vectors(2), Scalar("dot(vec4(vec3($0), 1.0), $1)")),
        row("DST", both, Vectors(2), Function("distances", DST)),
        row("EX2", both, Scalars(1), Scalar("exp2($0)")),
        row("EXP", vertex, Scalars(1), Function("exponential", EXP)),
        row("FLR", both, Vectors(1), Vector("floor($0)")),
        row("FRC", both, Vectors(1), Vector("fract($0)")),
        row("KIL", fragment, Vectors(1), Kill),
        row("LG2", both, Scalars(1), Scalar("log2($0)")),
        row("LIT", both, Vectors(1), Function("lighting", LIT)),
        row("LOG", vertex, Scalars(1), Function("logarithm", LOG)),
        row("LRP", fragment, Vectors(3), Vector("mix($2, $1, $0)")),
        row("MAD", both, Vectors(3), Vector("$0 * $1 + $2")),
        row("MAX", both, Vectors(2), Vector("max($0, $1)")),
        row("MIN", both, Vectors(2), Vector("min($0, $1)")),
        row("MOV", both, Vectors(1), Vector("$0")),
        row("MUL", both, Vectors(2), Vector("$0 * $1")),
        row("POW", both, Scalars(2), Scalar("pow($0, $1)")),
        row("RCP", both, Scalars(1), Scalar("1.0 / $0")),
        row("RSQ", both, Scalars(1), Scalar("inversesqrt(abs($0))")),
        row("SCS", fragment, Scalars(1), Vector("vec4(cos($0), sin($0), 0.0, 1.0)")),
        row("SGE", both, Vectors(2), Vector("vec4(greaterThanEqual($0, $1))")),
        row("SIN", fragment, Scalars(1), Scalar("sin($0)")),
        row("SLT", both, Vectors(2), Vector("vec4(lessThan($0, $1))")),
        row("SUB", both, Vectors(2), Vector("$0 - $1")),
        row("SWZ", both, Selectors, Vector("$0")),
        row("TEX", fragment, Texture, Sample(Lookup::Plain)),
        row("TXB", fragment, Texture, Sample(Lookup::Biased)),
        row("TXP", fragment, Texture, Sample(Lookup::Projected)),
        row("XPD", both, Vectors(2), Vector("vec4(cross(vec3($0), vec3($1)), 1.0)")),
    ]
};

impl Opcode {
    /// The instruction that `word` names in this kind of program, and whether it clamps its result.
    pub fn named(word: &str, kind: Kind) -> Option<(&'static Self, bool)> {
        let saturated = word.strip_suffix("_SAT").filter(|&name| kind == Kind::Fragment && name != "KIL");
        let opcode = OPCODES.iter().find(|opcode| opcode.name == saturated.unwrap_or(word))?;
        opcode.only.is_none_or(|only| only == kind).then_some((opcode, saturated.is_some()))
    }

    /// `KIL` counts as one.
    pub fn is_texture_instruction(&self) -> bool {
        matches!(self.effect, Effect::Sample(_) | Effect::Kill)
    }
}
