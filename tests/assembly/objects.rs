//! Names, errors, queries and stacks.

use super::*;

fn value(target: u32, pname: u32) -> i32 {
    let mut value = -7;
    gl::GetProgramivARB(target, pname, &mut value);
    value
}

fn source(target: u32) -> String {
    let mut bytes = vec![0u8; value(target, gl::PROGRAM_LENGTH_ARB) as usize];
    gl::GetProgramStringARB(target, gl::PROGRAM_STRING_ARB, &mut bytes);
    String::from_utf8(bytes).unwrap()
}

#[test]
fn a_name_belongs_to_its_first_target_until_it_is_deleted() {
    on_all(|| {
        let mut names = [0u32; 2];
        gl::GenProgramsARB(2, &mut names);
        assert!(names[0] != 0 && names[0] != names[1] && gl::IsProgramARB(names[0]) == 0);
        gl::BindProgramARB(VERTEX, names[0]);
        gl::BindProgramARB(FRAGMENT, names[0]);
        assert_error(gl::INVALID_OPERATION);
        assert_eq!((gl::IsProgramARB(names[0]), value(VERTEX, gl::PROGRAM_BINDING_ARB)), (1, names[0] as i32));
        gl::DeleteProgramsARB(2, &names);
        assert_eq!((gl::IsProgramARB(names[0]), value(VERTEX, gl::PROGRAM_BINDING_ARB)), (0, 0));
        gl::BindProgramARB(FRAGMENT, names[0]);
    });
}

#[test]
fn a_refused_text_says_where_and_leaves_the_old_one() {
    on_all(|| {
        let (good, bad) = ("MOV result.color, {0, 1, 0};", "MOV result.color, oops;");
        load(FRAGMENT, good);
        try_load(FRAGMENT, bad);
        assert_error(gl::INVALID_OPERATION);
        assert!(error_string().starts_with("line 2"));
        assert_eq!(draw(), [0, 255, 0, 255]);
    });
    on_layer(|| {
        load(FRAGMENT, "TEMP kept;");
        try_load(FRAGMENT, "TEMP;");
        assert_error(gl::INVALID_OPERATION);
        assert_eq!(Some(integer(gl::PROGRAM_ERROR_POSITION_ARB) as usize), whole(FRAGMENT, "TEMP;").find(';'));
        assert_eq!(source(FRAGMENT), whole(FRAGMENT, "TEMP kept;"));
        load(FRAGMENT, "");
        assert_eq!(error_string(), "");
    });
}

#[test]
fn an_enabled_program_with_no_text_draws_nothing() {
    for target in [VERTEX, FRAGMENT] {
        on_all(|| {
            gl::Enable(target);
            gl::Begin(gl::POINTS);
            assert_error(gl::INVALID_OPERATION);
            gl::Disable(target);
            assert_eq!(draw(), [255; 4]);
        });
    }
}

#[test]
fn environment_parameters_belong_to_a_target_and_local_ones_to_a_program() {
    on_all(|| {
        let read = |target| {
            let mut values = ([9.0f32; 4], [9.0f64; 4]);
            gl::GetProgramEnvParameterfvARB(target, 5, &mut values.0);
            gl::GetProgramLocalParameterdvARB(target, 5, &mut values.1);
            (values.0[3], values.1[3])
        };
        gl::ProgramEnvParameter4dARB(VERTEX, 5, 1.0, 2.0, 3.0, 4.0);
        gl::ProgramLocalParameter4fARB(VERTEX, 5, 5.0, 6.0, 7.0, 8.0);
        assert_eq!([read(VERTEX), read(FRAGMENT)], [(4.0, 8.0), (0.0, 0.0)]);
        gl::BindProgramARB(VERTEX, 1);
        assert_eq!(read(VERTEX), (4.0, 0.0));

        let last = value(VERTEX, gl::MAX_PROGRAM_ENV_PARAMETERS_ARB) as u32 - 1;
        gl::ProgramEnvParameters4fvEXT(VERTEX, last, 1, &[0.0; 8]);
        assert_error(gl::NO_ERROR);
        gl::ProgramEnvParameters4fvEXT(VERTEX, last, 2, &[0.0; 8]);
        assert_error(gl::INVALID_VALUE);
    });
}

#[test]
fn negative_counts_and_indices_that_wrap_round_are_refused() {
    let calls: [fn(); 4] = [
        || gl::ProgramEnvParameters4fvEXT(VERTEX, 1, -1, &[0.0; 4]),
        || gl::ProgramLocalParameters4fvEXT(VERTEX, u32::MAX, 1, &[0.0; 4]),
        || gl::GetProgramLocalParameterfvARB(VERTEX, u32::MAX, &mut [0.0; 4]),
        || gl::ProgramStringARB(VERTEX, gl::PROGRAM_FORMAT_ASCII_ARB, -1, b"END"),
    ];
    on_layer(|| {
        for call in calls {
            call();
            assert_error(gl::INVALID_VALUE);
        }
    });
}

#[test]
fn each_count_has_its_own_name() {
    on_layer(|| {
        load(
            FRAGMENT,
            "TEMP a, b, c, d, e; TEX a, fragment.texcoord, texture, 2D; KIL b; MAD a, a, 1, 2; MAD a, a, 3, 4; KIL a;",
        );
        let expected = [
            (gl::PROGRAM_INSTRUCTIONS_ARB, 5),
            (gl::PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB, 2),
            (gl::PROGRAM_TEX_INSTRUCTIONS_ARB, 3),
            (gl::PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB, 2),
            (gl::PROGRAM_NATIVE_TEMPORARIES_ARB, 5),
            (gl::PROGRAM_PARAMETERS_ARB, 4),
            (gl::PROGRAM_ATTRIBS_ARB, 1),
            (gl::MAX_PROGRAM_TEX_INDIRECTIONS_ARB, 4096),
            (gl::MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB, 4096),
            (gl::MAX_PROGRAM_TEMPORARIES_ARB, 256),
            (gl::MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB, 0),
            (gl::PROGRAM_UNDER_NATIVE_LIMITS_ARB, 1),
        ];
        assert_eq!(expected.map(|(pname, _)| (pname, value(FRAGMENT, pname))), expected);
    });
}

#[test]
fn program_matrices_have_stacks() {
    on_all(|| {
        gl::MatrixMode(gl::MATRIX3_ARB);
        (1..integer(gl::MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB)).for_each(|_| gl::PushMatrix());
        gl::Translatef(7.0, 0.0, 0.0);
        gl::PushMatrix();
        assert_error(gl::STACK_OVERFLOW);
        assert_eq!(integer(gl::CURRENT_MATRIX_STACK_DEPTH_ARB), 4);
        assert_eq!(floats::<16>(gl::CURRENT_MATRIX_ARB)[12], 7.0);
        assert_eq!(floats::<16>(gl::TRANSPOSE_CURRENT_MATRIX_ARB)[3], 7.0);
        assert_eq!(floats::<16>(gl::MODELVIEW_MATRIX)[12], 0.0);
        gl::PopMatrix();
        assert_eq!(floats::<16>(gl::CURRENT_MATRIX_ARB)[12], 0.0);
    });
}

#[test]
fn the_attribute_stack_keeps_the_enables() {
    on_all(|| {
        load(FRAGMENT, "MOV result.color, {0, 1, 0};");
        gl::PushAttrib(gl::ENABLE_BIT);
        gl::Disable(FRAGMENT);
        gl::Enable(VERTEX);
        gl::PopAttrib();
        assert_eq!((gl::IsEnabled(VERTEX), draw()), (0, [0, 255, 0, 255]));
    });
}
