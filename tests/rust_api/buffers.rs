//! Mapping, and pixel buffer objects.

use std::panic::{AssertUnwindSafe, catch_unwind};

use fixedgl::{Array, Arrays, Buffer, BufferUsage, Image, ImageTarget, InternalFormat, Primitive};

use super::*;

fn filled<E: fixedgl::Element>(gl: &mut Context, data: &[E]) -> Buffer {
    let buffer = gl.gen_buffer().unwrap();
    gl.buffer_data(buffer, data, BufferUsage::DynamicDraw);
    buffer
}

/// Runs `body` where the memory is lent, and where a sharer could take it away, so that it is copied.
fn lent_and_copied(body: impl Fn(&mut Context)) {
    with_context(&body);
    with_context(|gl| {
        let _sharer = Config::new().share(gl);
        body(gl);
    });
}

#[test]
fn what_is_written_to_a_mapping_is_drawn() {
    lent_and_copied(|gl| {
        let corners = filled(gl, &[[0.0_f32; 2]; 5]);
        let arrays = Arrays::new(Array::buffer::<[f32; 2]>(corners, 8, 0));
        gl.color(RED);
        gl.draw_arrays(Primitive::Quads, &arrays, 0..4);
        gl.map_buffer_mut(corners, 8, 4, |room| room.copy_from_slice(&CORNERS)).unwrap();
        assert_eq!(centre(gl), BLACK);
        gl.draw_arrays(Primitive::Quads, &arrays, 0..4);
        assert_eq!(centre(gl), RED);
        assert_eq!(gl.map_buffer(corners, 4, 2, <[f32]>::to_vec), Ok(vec![0.0, -1.0]));
    });
}

#[test]
fn a_mapping_may_be_empty_or_unaligned_but_not_too_long() {
    lent_and_copied(|gl| {
        let buffer = filled(gl, &[0_u8, 7, 7, 0]);
        assert_eq!(gl.map_buffer(buffer, 1, 1, <[u16]>::to_vec), Ok(vec![0x0707]));
        assert_eq!(gl.map_buffer(buffer, 4, 0, <[u16]>::len), Ok(0));
        for (offset, count) in [(2, 2), (6, 0), (0, usize::MAX), (usize::MAX - 1, 1)] {
            let refusal = gl.map_buffer_mut(buffer, offset, count, |_: &mut [u16]| panic!("it ran")).unwrap_err();
            assert_eq!(refusal.kind(), ErrorKind::InvalidValue);
        }
    });
}

#[test]
fn a_panic_unmaps_the_buffer() {
    with_context(|gl| {
        let buffer = filled(gl, &[5_u8]);
        assert!(
            catch_unwind(AssertUnwindSafe(|| gl.map_buffer(buffer, 0, 1, |_: &[u8]| panic!("on purpose")))).is_err()
        );
        assert_eq!(gl.map_buffer(buffer, 0, 1, <[u8]>::to_vec), Ok(vec![5]));
    });
}

#[test]
fn pixels_go_from_the_window_through_a_buffer_to_a_texture_and_back() {
    with_context(|gl| {
        let (buffer, target) = (gl.gen_buffer().unwrap(), ImageTarget::Texture2D);
        gl.allocate_buffer(buffer, 18, BufferUsage::StreamCopy);
        fill(gl, GREEN);
        gl.read_pixels_into_buffer::<u8>([0, 0], [1, 2], Format::Rgb, buffer, 3).unwrap();
        gl.tex_image(target, 0, InternalFormat::Rgb, Image::buffer::<u8>([2, 1], Format::Rgb, buffer, 3));
        gl.tex_sub_image(target, 0, [1, 0, 0], Image::new([1, 1], Format::Rgb, &BLUE));
        gl.get_tex_image_into_buffer::<u8>(target, 0, Format::Rgb, buffer, 12).unwrap();
        assert_eq!(gl.map_buffer(buffer, 12, 2, <[[u8; 3]]>::to_vec), Ok(vec![GREEN, BLUE]));

        gl.window_pos([5.0, 5.0]);
        gl.draw_pixels(Image::buffer::<u8>([1, 1], Format::Rgb, buffer, 15));
        assert_eq!((pixel(gl, [5, 5]), count(gl, BLUE)), (BLUE, 1));
    });
}

#[test]
fn an_image_has_to_lie_within_its_buffer() {
    with_context(|gl| {
        let buffer = filled(gl, &[9_u8; 8]);
        let refusal = gl.read_pixels_into_buffer::<u8>([0, 0], [2, 1], Format::Rgba, buffer, 1).unwrap_err();
        assert_eq!(refusal.kind(), ErrorKind::InvalidOperation);
        assert_eq!(gl.map_buffer(buffer, 0, 8, <[u8]>::to_vec), Ok(vec![9; 8]));
        for offset in [1, 8, usize::MAX - 3] {
            gl.draw_pixels(Image::buffer::<f32>([1, 1], Format::Red, buffer, offset));
            assert_error(gl, ErrorKind::InvalidOperation);
        }
    });
}
