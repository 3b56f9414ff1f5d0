//! Arrays and buffers: what they draw, and that no length goes unchecked.

use fixedgl::nalgebra::Point2;
use fixedgl::*;

use super::{BLACK, BLUE, CORNERS, GREEN, RED, SIDE, assert_error, centre, count, with_context};

const ALL: usize = (SIDE * SIDE) as usize;

#[test]
fn slices_of_any_element_type_draw() {
    with_context(|gl| {
        gl.draw_arrays(Primitive::Quads, &Arrays::new(&CORNERS).colors(&[RED; 4]), 0..4);
        assert_eq!(count(gl, RED), ALL);
        let points: Vec<Point2<f64>> = CORNERS.iter().map(|corner| corner.map(f64::from).into()).collect();
        gl.draw_elements(Primitive::Polygon, &Arrays::new(&points).colors(&[[0, u16::MAX, 0]; 4]), &[3_u8, 2, 1, 0]);
        assert_eq!(count(gl, GREEN), ALL);
        let data: Vec<f32> = CORNERS.iter().flat_map(|&[x, y]| [x, y, 0.0, 0.0, 1.0]).collect();
        let arrays = Arrays::new(Array::interleaved(&data, 2, 5)).colors(Array::interleaved(&data[2..], 3, 5));
        gl.draw_arrays(Primitive::TriangleFan, &arrays, 0..4);
        assert_eq!(count(gl, BLUE), ALL);
    });
}

#[test]
fn an_array_of_an_earlier_draw_is_not_read_again() {
    with_context(|gl| {
        let colors = vec![RED; 4];
        gl.draw_arrays(Primitive::Quads, &Arrays::new(&CORNERS).colors(&colors).tex_coords(3, &CORNERS), 0..4);
        drop(colors);
        gl.color(GREEN);
        gl.draw_arrays(Primitive::Quads, &Arrays::new(&CORNERS), 0..4);
        assert_eq!(centre(gl), GREEN);
    });
}

#[test]
fn a_list_and_a_frame_keep_their_own_copy() {
    with_context(|gl| {
        let (list, mut colors) = (gl.gen_list().unwrap(), [RED; 4]);
        gl.new_list(list, ListMode::CompileAndExecute);
        gl.draw_arrays(Primitive::Quads, &Arrays::new(&CORNERS).colors(&colors), 0..4);
        gl.end_list();
        colors.fill(BLUE);
        assert_eq!(centre(gl), RED);
        gl.clear(ClearMask::COLOR);
        gl.call_list(list);
        assert_eq!(centre(gl), RED);
    });
}

#[test]
fn reading_past_a_slice_is_refused() {
    with_context(|gl| {
        let (square, buffer) = (Arrays::new(&CORNERS), gl.gen_buffer().unwrap());
        gl.buffer_data(buffer, &[0_u8, 1, 2, 200], BufferUsage::StaticDraw);
        let mistakes: [&dyn Fn(&mut Context); 6] = [
            &|gl| gl.draw_arrays(Primitive::Polygon, &square, 1..5),
            &|gl| gl.draw_arrays(Primitive::Polygon, &square, 0..usize::MAX),
            &|gl| gl.draw_arrays(Primitive::Quads, &square.clone().colors(&[RED; 3]), 0..4),
            &|gl| gl.draw_elements(Primitive::Quads, &square, &[0_u16, 1, 2, 4]),
            &|gl| gl.draw_elements(Primitive::Quads, &square, &[0, 1, 2, u32::MAX]),
            &|gl| gl.draw_elements(Primitive::Quads, &square, Indices::buffer::<u8>(buffer, 0, 4)),
        ];
        for mistake in mistakes {
            mistake(gl);
            assert_error(gl, ErrorKind::InvalidOperation);
        }
        assert_eq!(count(gl, BLACK), ALL);
    });
}

#[test]
fn arrays_that_gl_would_misread_are_refused() {
    const GL_BGRA: usize = 0x80E1;
    with_context(|gl| {
        let (square, bytes) = (|| Arrays::new(&CORNERS), vec![0_u8; 4 * GL_BGRA]);
        for arrays in [
            square().normals(&CORNERS),
            square().colors(Array::interleaved(&bytes, GL_BGRA, 0)),
            square().attrib(99, false, &CORNERS),
            Arrays::new(&[0.0_f32; 4]),
            Arrays::new(Array::buffer::<[f32; 2]>(Buffer::from_name(0), 0xBAD, 0)),
        ] {
            gl.draw_arrays(Primitive::Quads, &arrays, 0..4);
            assert_error(gl, ErrorKind::InvalidValue);
        }
        gl.draw_arrays(Primitive::Quads, &square().tex_coords(u32::MAX, &CORNERS), 0..4);
        assert_error(gl, ErrorKind::InvalidEnum);
        assert_eq!(count(gl, BLACK), ALL);
    });
}

#[test]
fn buffers_hold_data_and_draw() {
    with_context(|gl| {
        let (corners, order) = (gl.gen_buffer().unwrap(), gl.gen_buffer().unwrap());
        gl.buffer_data(corners, &[[0.0_f32; 2]; 5], BufferUsage::DynamicDraw);
        gl.buffer_sub_data(corners, 8, &CORNERS);
        gl.buffer_data(order, &[9_u16, 0, 1, 2, 3], BufferUsage::StaticDraw);
        let arrays = Arrays::new(Array::buffer::<[f32; 2]>(corners, 8, 0));
        gl.color(RED);
        gl.draw_elements(Primitive::Quads, &arrays, Indices::buffer::<u16>(order, 2, 4));
        assert_eq!(count(gl, RED), ALL);

        let mut read = [[0.0_f32; 2]; 4];
        assert_eq!(gl.get_buffer_sub_data(corners, 8, &mut read).map(|()| read), Ok(CORNERS));
        assert!(gl.get_buffer_sub_data(corners, 9, &mut read).is_err());
    });
}

#[test]
fn deleted_buffers_and_wild_offsets_draw_nothing() {
    with_context(|gl| {
        let (short, deleted) = (gl.gen_buffer().unwrap(), gl.gen_buffer().unwrap());
        [short, deleted].into_iter().for_each(|buffer| gl.buffer_data(buffer, &CORNERS, BufferUsage::StaticDraw));
        gl.delete_buffer(deleted);
        for (buffer, offset) in [(deleted, 0), (short, 1 << 20), (short, usize::MAX - 3)] {
            gl.draw_arrays(Primitive::Quads, &Arrays::new(Array::buffer::<[f32; 2]>(buffer, offset, 0)), 0..4);
            assert_error(gl, ErrorKind::InvalidOperation);
            let arrays = Arrays::new(Array::buffer::<[f32; 2]>(short, 0, 0));
            gl.draw_elements(Primitive::Quads, &arrays, Indices::buffer::<u32>(buffer, offset, 4));
            assert_error(gl, ErrorKind::InvalidOperation);
        }
        assert_eq!(count(gl, BLACK), ALL);
    });
}

#[test]
fn an_index_past_any_buffer_array_is_refused() {
    with_context(|gl| {
        let [corners, colors, order] = [(); 3].map(|()| gl.gen_buffer().unwrap());
        gl.buffer_data(corners, &CORNERS, BufferUsage::StaticDraw);
        gl.buffer_data(colors, &[RED; 3], BufferUsage::StaticDraw);
        gl.buffer_data(order, &[0_u32, 1, 2], BufferUsage::DynamicDraw);
        let arrays =
            Arrays::new(Array::buffer::<[f32; 2]>(corners, 0, 0)).colors(Array::buffer::<[u8; 3]>(colors, 0, 0));
        gl.draw_elements(Primitive::Triangles, &arrays, Indices::buffer::<u32>(order, 0, 3));
        assert_eq!(gl.get_error(), Ok(()));
        for last in [3_u32, 1 << 30] {
            gl.buffer_sub_data(order, 8, &[last]);
            gl.draw_elements(Primitive::Triangles, &arrays, Indices::buffer::<u32>(order, 0, 3));
            assert_error(gl, ErrorKind::InvalidOperation);
            gl.draw_elements(Primitive::Triangles, &arrays, &[0, 1, last]);
            assert_error(gl, ErrorKind::InvalidOperation);
        }
    });
}

#[test]
fn edge_flags_hide_edges() {
    with_context(|gl| {
        let corners = CORNERS.map(|corner| corner.map(|part| 0.51 * part));
        gl.polygon_mode(Face::FrontAndBack, PolygonMode::Line);
        gl.color(RED);
        gl.draw_arrays(Primitive::Quads, &Arrays::new(&corners).edge_flags(&[true, false, false, false]), 0..4);
        assert!((32..=33).contains(&count(gl, RED)));
    });
}
