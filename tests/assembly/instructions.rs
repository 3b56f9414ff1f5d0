//! The value of every instruction and of every binding.

use super::*;

const BOTH: [&str; 27] = [
    "ABS r, -a",
    "ADD r, a, b.wzyx",
    "DP3 r, a, b",
    "DP4 r.xz, a, b",
    "DPH r, a, b",
    "DST r, a, b",
    "EX2 r, -a.y",
    "FLR r, b",
    "FRC r, b",
    "LG2 r, b.z",
    "LIT r, a",
    "LIT r, b.yxzw",
    "LIT r, {0.5, 0, 0, 0}",
    "MAD r, a, b, -a.x",
    "MAX r, a, b",
    "MIN r, a, b",
    "MOV r.yw, a.wxxy",
    "MUL r, a, 2",
    "POW r, a.x, b.z",
    "RCP r, b.z",
    "RSQ r, -b.z",
    "SGE r, a, b",
    "SLT r, a, b",
    "SUB r, a, -b",
    "SWZ r, a, -w, 1, x, -0",
    "XPD r.xyz, a, b",
    "MOV r, a; XPD r.xyz, r, r.zxyw",
];

/// Shows results from -2 to 2 for operands that the driver cannot fold.
fn check_instructions(target: u32, own: &[&str]) {
    let set_up = || {
        gl::ProgramEnvParameter4fARB(target, 0, 0.6, 0.3, -0.8, 1.5);
        gl::ProgramLocalParameter4dvARB(target, 7, &[0.6, -0.7, 1.7, 0.2]);
    };
    same_columns(&[&BOTH, own].concat(), set_up, |instruction| {
        let head = if target == VERTEX { INVARIANT } else { "" };
        let names = "PARAM a = program.env[0]; PARAM b = program.local[7]; TEMP r; MOV r, 0;";
        load(target, &format!("{head} {names} {instruction}; MAD result.color, r, 0.25, 0.5;"));
    });
}

#[test]
fn vertex_instructions() {
    check_instructions(VERTEX, &["EXP r, b.y", "LOG r, b.y"]);
}

#[test]
fn fragment_instructions() {
    let own = ["CMP r, b, a, -a", "COS r, b.z", "SIN r, b.z", "SCS r.xy, b.z", "LRP r, a, b, 1", "ADD_SAT r, a, b"];
    check_instructions(FRAGMENT, &[&own[..], &["KIL a", "KIL a.xywx"]].concat());
}

/// Gives each piece of state a value of its own.
fn vary_state() {
    let mut dice = fastrand::Rng::with_seed(7);
    let mut vector = || [(); 4].map(|()| 0.1 + 0.8 * dice.f32());
    for pname in [gl::AMBIENT, gl::DIFFUSE, gl::SPECULAR, gl::POSITION, gl::SPOT_DIRECTION, gl::SPOT_EXPONENT] {
        gl::Lightfv(gl::LIGHT2, pname, &vector());
    }
    gl::Lightf(gl::LIGHT2, gl::SPOT_CUTOFF, 50.0);
    gl::Lightf(gl::LIGHT2, gl::LINEAR_ATTENUATION, 0.4);
    for face in [gl::FRONT, gl::BACK] {
        for pname in [gl::AMBIENT, gl::DIFFUSE, gl::SPECULAR, gl::EMISSION, gl::SHININESS] {
            gl::Materialfv(face, pname, &vector());
        }
    }
    gl::LightModelfv(gl::LIGHT_MODEL_AMBIENT, &vector());
    [gl::FOG_COLOR, gl::FOG_DENSITY, gl::FOG_START].into_iter().for_each(|pname| gl::Fogfv(pname, &vector()));
    gl::ClipPlane(gl::CLIP_PLANE3, &vector().map(f64::from));
    gl::PointParameterfv(gl::POINT_DISTANCE_ATTENUATION, &vector());
    gl::PointParameterf(gl::POINT_SIZE_MAX, 1.5);
    gl::DepthRange(0.2, 0.9);
    gl::ActiveTexture(gl::TEXTURE1);
    gl::TexEnvfv(gl::TEXTURE_ENV, gl::TEXTURE_ENV_COLOR, &vector());
    gl::TexGenfv(gl::T, gl::EYE_PLANE, &vector());
    gl::TexGenfv(gl::Q, gl::OBJECT_PLANE, &vector());
    for mode in [gl::TEXTURE, gl::MATRIX7_ARB, gl::PROJECTION, gl::MODELVIEW] {
        let [x, y, z, angle] = vector();
        gl::MatrixMode(mode);
        gl::Translatef(0.1 * x, 0.1 * y, 0.1 * z);
        gl::Rotatef(20.0 * angle, x, y, z);
        gl::Scalef(1.5, 1.5, 0.7);
    }
}

fn check_bindings(target: u32, bindings: &str) {
    same_columns(&bindings.split_whitespace().collect::<Vec<_>>(), vary_state, |binding| {
        let head = if target == VERTEX { INVARIANT } else { "" };
        load(target, &format!("{head} MAD result.color, state.{binding}, 0.25, 0.5;"));
    });
}

#[test]
fn lighting_state() {
    check_bindings(
        VERTEX,
        "material.ambient material.front.diffuse material.back.specular material.emission material.back.shininess
         light[2].ambient light[2].diffuse light[2].specular light[2].position light[2].attenuation light[2].half
         light[2].spot.direction lightmodel.ambient lightmodel.scenecolor lightmodel.back.scenecolor
         lightprod[2].ambient lightprod[2].back.diffuse lightprod[2].front.specular",
    );
}

#[test]
fn other_state() {
    check_bindings(
        VERTEX,
        "texgen[1].eye.t texgen[1].object.q texgen.eye.s clip[3].plane point.size point.attenuation",
    );
    check_bindings(FRAGMENT, "fog.color fog.params texenv[1].color depth.range light[2].diffuse matrix.mvp.row[1]");
}

#[test]
fn matrices_in_each_form() {
    let forms =
        |matrix| ["", ".inverse", ".transpose", ".invtrans"].map(|form| format!("matrix.{matrix}{form}.row[1] "));
    check_bindings(
        VERTEX,
        &["modelview", "projection", "mvp", "texture[1]", "program[7]"].map(forms).concat().concat(),
    );
}

#[test]
fn the_address_register_reaches_every_kind_of_element() {
    let set_up = || {
        vary_state();
        gl::ProgramEnvParameters4fvEXT(VERTEX, 200, 2, &[0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8]);
        gl::ProgramLocalParameter4fARB(VERTEX, 1000, 0.9, 0.1, 0.9, 1.0);
        let elements = "0.5, {1, 0, 1}, program.env[200..201], state.fog.color, program.local[1000], \
                        state.matrix.program[7].row[0..1], {0, 1}";
        let body = "ADDRESS i; ARL i.x, vertex.attrib[6].x; MOV result.color, list[i.x + 3];";
        load(VERTEX, &format!("{INVARIANT} PARAM list[] = {{{elements}}}; {body}"));
    };
    same_columns(&Vec::from_iter(0..9), set_up, |&index| gl::VertexAttrib1f(6, index as f32 - 2.5));
}
