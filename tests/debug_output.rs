//! The log of debug messages, its filters and groups, and the labels of objects.

use std::ffi::CStr;

use crate::harness::*;

fn insert(id: u32, severity: u32, text: &CStr) {
    gl::DebugMessageInsert(gl::DEBUG_SOURCE_APPLICATION, gl::DEBUG_TYPE_OTHER, id, severity, -1, text);
}

/// Empties the log, and gives each message's source, type and text.
fn log() -> Vec<(u32, u32, String)> {
    let next = || {
        let (mut source, mut kind, mut text) = (0u32, 0u32, [0i8; 256]);
        let count = gl::GetDebugMessageLog(1u32, 256, &mut source, &mut kind, gl::NULL, gl::NULL, gl::NULL, &mut text);
        let text = CStr::from_bytes_until_nul(bytemuck::cast_slice(&text)).unwrap();
        (count == 1).then(|| (source, kind, text.to_str().unwrap().to_owned()))
    };
    std::iter::from_fn(next).collect()
}

#[test]
fn an_error_is_logged_in_words_unless_it_is_filtered() {
    on_layer(|| {
        gl::Enable(gl::DEBUG_OUTPUT);
        for is_wanted in [true, false] {
            gl::DebugMessageControl(gl::DEBUG_SOURCE_API, gl::DEBUG_TYPE_ERROR, gl::DONT_CARE, 0, gl::NULL, is_wanted);
            gl::LineWidth(0.0);
            assert_error(gl::INVALID_VALUE);
        }
        let text = "GL_INVALID_VALUE in glLineWidth: width must be above 0";
        assert_eq!(log(), [(gl::DEBUG_SOURCE_API, gl::DEBUG_TYPE_ERROR, text.to_owned())]);
    });
}

#[test]
fn a_group_has_a_filter_of_its_own() {
    let messages = same_answer(|| {
        gl::Enable(gl::DEBUG_OUTPUT);
        insert(1, gl::DEBUG_SEVERITY_LOW, c"low");
        gl::PushDebugGroup(gl::DEBUG_SOURCE_APPLICATION, 7u32, 5, c"group and more");
        gl::DebugMessageControl(gl::DEBUG_SOURCE_APPLICATION, gl::DEBUG_TYPE_OTHER, gl::DONT_CARE, 1, &2u32, false);
        [(2, c"muted"), (3, c"inside")].into_iter().for_each(|(id, text)| insert(id, gl::DEBUG_SEVERITY_HIGH, text));
        assert_eq!(integer(gl::DEBUG_GROUP_STACK_DEPTH), 2);
        gl::PopDebugGroup();
        insert(2, gl::DEBUG_SEVERITY_HIGH, c"after");
        assert_eq!(integer(gl::DEBUG_NEXT_LOGGED_MESSAGE_LENGTH), 6);
        log()
    });
    assert_eq!(messages.iter().map(|(.., text)| text).collect::<Vec<_>>(), ["group", "inside", "group", "after"]);
}

#[test]
fn a_label_goes_with_its_object() {
    let lengths = same_answer(|| {
        let length = || {
            let mut length = -1;
            gl::GetObjectLabel(gl::TEXTURE, 40u32, 0, &mut length, gl::NULL);
            length
        };
        gl::ObjectLabel(gl::TEXTURE, 40u32, -1, c"early");
        assert_error(gl::INVALID_VALUE);
        gl::BindTexture(gl::TEXTURE_2D, 40u32);
        gl::ObjectLabel(gl::TEXTURE, 40u32, -1, c"bricks");
        let (labelled, mut text) = (length(), [0i8; 4]);
        gl::GetObjectLabel(gl::TEXTURE, 40u32, 4, gl::NULL, &mut text);
        assert_eq!(bytemuck::cast_slice::<_, u8>(&text), b"bri\0");
        gl::DeleteTextures(1, &40u32);
        gl::BindTexture(gl::TEXTURE_2D, 40u32);
        [labelled, length()]
    });
    assert_eq!(lengths, [6, 0]);
}
