use super::{clear_to, draw_noise};
use crate::harness::*;

fn read(format: u32, type_: u32) -> Vec<u8> {
    let mut bytes = vec![0xEE; 256];
    gl::ReadPixels(1, 1, 3, 2, format, type_, &mut bytes);
    bytes
}

#[test]
fn legacy_formats_respect_the_storage_modes() {
    same_answer(|| {
        draw_noise(0, 0, gl::RGBA, gl::UNSIGNED_BYTE);
        for (mode, value) in [(gl::PACK_ROW_LENGTH, 5), (gl::PACK_SKIP_PIXELS, 1), (gl::PACK_ALIGNMENT, 8)] {
            gl::PixelStorei(mode, value);
        }
        [gl::RGB, gl::ALPHA, gl::LUMINANCE, gl::LUMINANCE_ALPHA].map(|format| read(format, gl::UNSIGNED_BYTE))
    });
}

#[test]
fn pixels_left_of_and_below_the_window_are_not_written() {
    same_answer(|| {
        clear_to([0.2, 0.0, 0.0, 1.0]);
        let mut bytes = [9u8; 12];
        gl::ReadPixels(-2, -1, 4, 3, gl::LUMINANCE, gl::UNSIGNED_BYTE, &mut bytes);
        bytes
    });
}

#[test]
fn the_transfer_applies_to_colour_depth_and_stencil() {
    on_all(|| {
        gl::ClearStencil(6);
        clear_to([0.4, 0.4, 1.0, 1.0]);
        for (mode, value) in
            [(gl::RED_SCALE, 0.5), (gl::GREEN_BIAS, 2.0), (gl::DEPTH_SCALE, 0.2), (gl::INDEX_SHIFT, 2.0)]
        {
            gl::PixelTransferf(mode, value as f32);
        }
        assert_eq!(read(gl::RGB, gl::UNSIGNED_BYTE)[..3], [51, 255, 255]);
        assert_eq!(read(gl::DEPTH_COMPONENT, gl::UNSIGNED_BYTE)[0], 51);
        assert_eq!(read(gl::STENCIL_INDEX, gl::UNSIGNED_BYTE)[0], 24);
    });
}

#[test]
fn stencil_can_be_read_as_bits() {
    on_layer(|| {
        gl::ClearStencil(2);
        clear_to([0.0; 4]);
        assert_eq!(read(gl::STENCIL_INDEX, gl::BITMAP)[..5], [0x0E, 0xEE, 0xEE, 0xEE, 0x0E]);
    });
}

#[test]
fn a_pixel_buffer_takes_converted_pixels_and_guards_its_end() {
    on_all(|| {
        clear_to([0.2, 0.0, 0.0, 0.4]);
        gl::BindBuffer(gl::PIXEL_PACK_BUFFER, 1u32);
        gl::BufferData(gl::PIXEL_PACK_BUFFER, 4isize, &[9u8; 4], gl::STREAM_READ);
        gl::ReadPixels(0, 0, 1, 1, gl::LUMINANCE_ALPHA, gl::UNSIGNED_BYTE, gl::offset(1));
        assert_error(gl::NO_ERROR);
        for offset in [3, 1 << 40] {
            gl::ReadPixels(0, 0, 1, 1, gl::LUMINANCE_ALPHA, gl::UNSIGNED_BYTE, gl::offset(offset));
            assert_error(gl::INVALID_OPERATION);
        }
        let mut bytes = [0u8; 4];
        gl::GetBufferSubData(gl::PIXEL_PACK_BUFFER, 0isize, 4isize, &mut bytes);
        assert_eq!(bytes, [9, 51, 102, 9]);
    });
}

#[test]
fn maps_read_back_in_every_type() {
    same_answer(|| {
        gl::PixelMapfv(gl::PIXEL_MAP_R_TO_R, 3, &[-1.0f32, 0.2, 2.0]);
        gl::PixelMapusv(gl::PIXEL_MAP_S_TO_S, 2, &[7u16, 300]);
        gl::PixelMapusv(gl::PIXEL_MAP_I_TO_R, 4, &[1u16, 3, 254, 255]);
        gl::PixelMapuiv(gl::PIXEL_MAP_I_TO_R, 3, &[0u32; 3]);
        assert_error(gl::INVALID_VALUE);
        [gl::PIXEL_MAP_R_TO_R, gl::PIXEL_MAP_S_TO_S, gl::PIXEL_MAP_I_TO_R].map(|map| {
            let (mut floats, mut shorts) = ([5.0f32; 4], [5u16; 4]);
            gl::GetPixelMapfv(map, &mut floats);
            gl::GetPixelMapusv(map, &mut shorts);
            (floats, shorts)
        })
    });
}

#[test]
fn popping_restores_the_modes_and_the_buffers() {
    let names = [gl::RED_BIAS, gl::ZOOM_Y, gl::READ_BUFFER, gl::DRAW_BUFFER, gl::PACK_ALIGNMENT, gl::ACCUM_CLEAR_VALUE];
    on_all(|| {
        let before = names.map(floats::<1>);
        gl::PushAttrib(gl::PIXEL_MODE_BIT | gl::COLOR_BUFFER_BIT | gl::ACCUM_BUFFER_BIT);
        gl::PushClientAttrib(gl::CLIENT_PIXEL_STORE_BIT);
        gl::PixelTransferf(gl::RED_BIAS, 0.5);
        gl::PixelZoom(2.0, 3.0);
        gl::ReadBuffer(gl::FRONT);
        gl::DrawBuffer(gl::FRONT_AND_BACK);
        gl::PixelStorei(gl::PACK_ALIGNMENT, 1);
        gl::ClearAccum(1.0, 1.0, 1.0, 1.0);
        assert!(names.map(floats::<1>).iter().zip(&before).all(|(now, before)| now != before));
        gl::PopClientAttrib();
        gl::PopAttrib();
        assert_eq!(names.map(floats::<1>), before);
    });
}

#[test]
fn the_imaging_subset_is_refused() {
    on_all(|| {
        gl::ColorTable(gl::COLOR_TABLE, gl::RGB, 1, gl::RGB, gl::UNSIGNED_BYTE, &[0u8; 4]);
        assert_error(gl::INVALID_OPERATION);
        gl::ResetHistogram(gl::HISTOGRAM);
        assert_error(gl::INVALID_OPERATION);
    });
}
