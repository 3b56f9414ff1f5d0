use super::{clear_to, draw_noise, noise, read_all_kinds, read_bytes, samples_of};
use crate::harness::*;

#[test]
fn formats_and_types_draw_as_in_mesa() {
    same_picture(|| {
        for (row, type_) in [gl::UNSIGNED_BYTE, gl::UNSIGNED_SHORT, gl::INT].into_iter().enumerate() {
            for (column, format) in
                [gl::GREEN, gl::LUMINANCE, gl::LUMINANCE_ALPHA, gl::BGR, gl::RGBA].into_iter().enumerate()
            {
                draw_noise(9 * column as i32, 9 * row as i32, format, type_);
            }
        }
        gl::PixelStorei(gl::UNPACK_SWAP_BYTES, 1);
        draw_noise(0, 30, gl::RGB, gl::UNSIGNED_SHORT_5_6_5);
        draw_noise(9, 30, gl::BGRA, gl::UNSIGNED_INT_2_10_10_10_REV);
    });
}

#[test]
fn zoom_stretches_and_mirrors() {
    same_picture(|| {
        gl::PixelZoom(3.0, -2.0);
        draw_noise(2, 40, gl::RGB, gl::UNSIGNED_BYTE);
        gl::PixelZoom(-1.0, 4.0);
        draw_noise(60, 50, gl::RGB, gl::UNSIGNED_BYTE);
    });
}

#[test]
fn colour_indices_go_through_the_maps() {
    same_picture(|| {
        gl::PixelMapfv(gl::PIXEL_MAP_I_TO_R, 4, &[0.0f32, 0.3, 0.6, 1.0]);
        gl::PixelMapfv(gl::PIXEL_MAP_I_TO_B, 2, &[1.0f32, 0.5]);
        draw_noise(0, 0, gl::COLOR_INDEX, gl::UNSIGNED_BYTE);
    });
}

#[test]
fn a_bitmap_is_a_picture_of_two_indices() {
    on_layer(|| {
        gl::PixelMapfv(gl::PIXEL_MAP_I_TO_R, 2, &[1.0f32, 0.0]);
        gl::PixelMapfv(gl::PIXEL_MAP_I_TO_B, 2, &[0.0f32, 1.0]);
        gl::PixelMapfv(gl::PIXEL_MAP_I_TO_A, 1, &[1.0f32]);
        gl::DrawPixels(2, 2, gl::COLOR_INDEX, gl::BITMAP, &[0x80u8, 0, 0, 0, 0x40]);
        let drawn = Picture::read();
        let corners = [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(x, y)| drawn.at(x, y));
        assert_eq!(corners, [shapes::BLUE, shapes::RED, shapes::RED, shapes::BLUE]);
    });
}

#[test]
fn pixels_pass_through_the_fragment_pipeline() {
    same_picture(|| {
        clear_to([0.0, 0.0, 0.5, 1.0]);
        shapes::four_texels();
        gl::Enable(gl::TEXTURE_2D);
        gl::TexCoord2f(0.5, 0.5);
        gl::Enable(gl::ALPHA_TEST);
        gl::AlphaFunc(gl::GREATER, 0.3);
        gl::Enable(gl::BLEND);
        gl::BlendFunc(gl::ONE, gl::ONE);
        draw_noise(5, 5, gl::RGBA, gl::UNSIGNED_BYTE);
    });
}

#[test]
fn an_image_larger_than_a_tile_has_no_seam() {
    same_picture(|| {
        gl::WindowPos2i(-1000, -1010);
        gl::DrawPixels(1100, 1100, gl::LUMINANCE, gl::UNSIGNED_BYTE, &noise(1100 * 1100));
    });
}

#[test]
fn stencil_pixels_obey_only_the_scissor_and_the_write_mask() {
    same_answer(|| {
        gl::ClearStencil(0xA5);
        clear_to([0.0; 4]);
        gl::Enable(gl::SCISSOR_TEST);
        gl::Scissor(4, 0, 60, 14);
        gl::StencilMask(0x3Cu32);
        gl::Enable(gl::CULL_FACE);
        gl::CullFace(gl::FRONT_AND_BACK);
        gl::PixelZoom(2.0, 2.0);
        let before = State::read();
        gl::DrawPixels(8, 8, gl::STENCIL_INDEX, gl::UNSIGNED_BYTE, &noise(64));
        assert!(State::read() == before && Picture::read().is_blank());
        read_bytes(gl::STENCIL_INDEX)
    });
}

#[test]
fn depth_and_stencil_are_drawn_and_copied() {
    same_answer(|| {
        clear_to([0.0; 4]);
        gl::Enable(gl::DEPTH_TEST);
        draw_noise(0, 0, gl::DEPTH_STENCIL, gl::UNSIGNED_INT_24_8);
        draw_noise(10, 0, gl::DEPTH_COMPONENT, gl::UNSIGNED_BYTE);
        for (y, type_) in [(10, gl::DEPTH), (20, gl::STENCIL)] {
            gl::WindowPos2i(3, y);
            gl::CopyPixels(0, 0, 20, 8, type_);
        }
        read_all_kinds()
    });
}

#[test]
fn a_copy_may_overlap_its_source() {
    for red_scale in [1.0, 0.5] {
        same_picture(|| {
            draw_noise(4, 4, gl::RGB, gl::UNSIGNED_BYTE);
            gl::PixelTransferf(gl::RED_SCALE, red_scale as f32);
            gl::PixelZoom(2.0, 2.0);
            gl::WindowPos2i(6, 7);
            gl::CopyPixels(4, 4, 8, 8, gl::COLOR);
        });
    }
}

#[test]
fn a_plain_copy_obeys_the_scissor_and_the_colour_mask() {
    on_layer(|| {
        clear_to([0.0; 4]);
        gl::WindowPos2i(4, 4);
        gl::DrawPixels(8, 8, gl::RGBA, gl::UNSIGNED_BYTE, &[shapes::WHITE; 64]);
        gl::Enable(gl::SCISSOR_TEST);
        gl::Scissor(0, 0, 34, 64);
        for (y, writes_all) in [(20, true), (40, false)] {
            gl::ColorMask(writes_all, true, writes_all, true);
            gl::WindowPos2i(30, y);
            gl::CopyPixels(4, 4, 8, 8, gl::COLOR);
        }
        let drawn = Picture::read();
        assert_eq!([shapes::WHITE, shapes::GREEN].map(|color| drawn.count(color)), [96, 32]);
        assert_eq!(drawn.at(30, 20), shapes::WHITE);
    });
}

#[test]
fn a_rectangle_counts_once_in_an_occlusion_query() {
    on_all(|| assert_eq!(samples_of(|| draw_noise(0, 0, gl::RGB, gl::UNSIGNED_BYTE)), 64));
    on_layer(|| assert_eq!(samples_of(|| draw_noise(0, 0, gl::STENCIL_INDEX, gl::UNSIGNED_BYTE)), 0));
}

#[test]
fn an_invalid_raster_position_draws_nothing() {
    on_all(|| {
        clear_to([0.0; 4]);
        gl::RasterPos2f(-1.1, 0.0);
        gl::DrawPixels(8, 8, gl::RGB, gl::UNSIGNED_BYTE, &noise(256));
        assert!(Picture::read().is_blank());
    });
}

#[test]
fn wild_arguments_do_no_harm() {
    on_layer(|| {
        for zoom in [f32::NAN, f32::INFINITY, 0.0, -1e30] {
            gl::PixelZoom(zoom, zoom);
            draw_noise(9, 9, gl::RGB, gl::UNSIGNED_BYTE);
            draw_noise(9, 9, gl::STENCIL_INDEX, gl::UNSIGNED_BYTE);
        }
        gl::DrawPixels(1 << 20, 1 << 20, gl::RGBA, gl::UNSIGNED_BYTE, gl::NULL);
        gl::ReadPixels(0, 0, 1 << 20, 1 << 20, gl::LUMINANCE, gl::FLOAT, gl::NULL);
        for corner in [i32::MIN, -9, i32::MAX] {
            gl::CopyPixels(corner, corner, i32::MAX, i32::MAX, gl::COLOR);
            gl::CopyPixels(corner, 0, i32::MAX, 2, gl::STENCIL);
        }
        assert_error(gl::NO_ERROR);
        gl::DrawPixels(-1, 1, gl::RGBA, gl::UNSIGNED_BYTE, gl::NULL);
        assert_error(gl::INVALID_VALUE);
    });
}

/// Mesa itself writes past the end of a buffer here.
#[test]
fn swapped_bytes_may_come_from_rows_that_overlap() {
    on_layer(|| {
        let column: [[u16; 4]; 40] = std::array::from_fn(|index| [index as u16, 0, 0, 0xFFFF]);
        gl::PixelStorei(gl::UNPACK_SWAP_BYTES, 1);
        gl::PixelStorei(gl::UNPACK_ROW_LENGTH, 1);
        gl::PixelStorei(gl::UNPACK_SKIP_ROWS, 2);
        gl::WindowPos2i(0, 0);
        gl::DrawPixels(16, 16, gl::RGBA, gl::UNSIGNED_SHORT, &column);
        let picture = Picture::read();
        assert_eq!([picture.at(0, 0), picture.at(15, 0), picture.at(15, 15)].map(|pixel| pixel[0]), [2, 17, 32]);
    });
}
