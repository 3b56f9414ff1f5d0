//! Buffer objects: what the program reads back, maps and draws from is what it wrote, on any driver.

use crate::harness::*;

const CORNERS: [f32; 8] = [-0.8, -0.8, 0.8, -0.8, 0.8, 0.8, -0.8, 0.8];

fn counting_buffer(target: u32, name: u32) {
    gl::BindBuffer(target, name);
    gl::BufferData(target, 16, &std::array::from_fn::<u8, 16, _>(|index| index as u8), gl::DYNAMIC_DRAW);
}

fn contents(target: u32) -> [u8; 16] {
    let mut bytes = [0; 16];
    gl::GetBufferSubData(target, 0, 16, &mut bytes);
    bytes
}

fn parameters() -> [i32; 7] {
    let names = [gl::BUFFER_SIZE, gl::BUFFER_USAGE, gl::BUFFER_ACCESS, gl::BUFFER_MAPPED];
    let of_ranges = [gl::BUFFER_ACCESS_FLAGS, gl::BUFFER_MAP_OFFSET, gl::BUFFER_MAP_LENGTH];
    let mut values = [0; 7];
    for (value, pname) in values.iter_mut().zip(names.into_iter().chain(of_ranges)) {
        gl::GetBufferParameteriv(gl::ARRAY_BUFFER, pname, value);
    }
    values
}

fn mapped(address: *mut std::ffi::c_void, length: usize) -> &'static mut [u8] {
    assert!(!address.is_null());
    // SAFETY: the tests pass the length that they mapped, and unmap only when they are done.
    unsafe { std::slice::from_raw_parts_mut(address.cast(), length) }
}

#[test]
fn a_mapping_keeps_the_bytes_that_are_not_written() {
    for access in [gl::WRITE_ONLY, gl::READ_WRITE] {
        let (bytes, ..) = same_answer(|| {
            counting_buffer(gl::ARRAY_BUFFER, 1);
            mapped(gl::MapBuffer(gl::ARRAY_BUFFER, access), 16)[3] = 77;
            let while_mapped = parameters();
            assert_eq!(gl::UnmapBuffer(gl::ARRAY_BUFFER), 1);
            (contents(gl::ARRAY_BUFFER), while_mapped, parameters())
        });
        assert_eq!(bytes[2..5], [2, 77, 4]);
    }
}

#[test]
fn a_flushed_part_of_a_range_lands_in_its_place() {
    let (bytes, _) = same_answer(|| {
        counting_buffer(gl::ARRAY_BUFFER, 1);
        let access = gl::MAP_READ_BIT | gl::MAP_WRITE_BIT | gl::MAP_FLUSH_EXPLICIT_BIT;
        let range = mapped(gl::MapBufferRange(gl::ARRAY_BUFFER, 4, 8, access), 8);
        range[2] += 100;
        gl::FlushMappedBufferRange(gl::ARRAY_BUFFER, 2, 1);
        gl::FlushMappedBufferRange(gl::ARRAY_BUFFER, 2, 7);
        assert_error(gl::INVALID_VALUE);
        let while_mapped = parameters();
        gl::UnmapBuffer(gl::ARRAY_BUFFER);
        (contents(gl::ARRAY_BUFFER), while_mapped)
    });
    assert_eq!(bytes[5..8], [5, 106, 7]);
}

#[test]
fn a_new_store_ends_the_mapping() {
    same_answer(|| {
        counting_buffer(gl::ARRAY_BUFFER, 1);
        gl::MapBuffer(gl::ARRAY_BUFFER, gl::READ_ONLY);
        gl::BufferSubData(gl::ARRAY_BUFFER, 0, 1, &[9u8]);
        assert_error(gl::INVALID_OPERATION);
        gl::BufferData(gl::ARRAY_BUFFER, 16, &[5u8; 16], gl::STREAM_READ);
        gl::UnmapBuffer(gl::ARRAY_BUFFER);
        assert_error(gl::INVALID_OPERATION);
        (parameters(), contents(gl::ARRAY_BUFFER))
    });
}

#[test]
fn a_copy_goes_from_indices_to_vertices_and_must_not_overlap() {
    let bytes = same_answer(|| {
        counting_buffer(gl::ARRAY_BUFFER, 1);
        counting_buffer(gl::ELEMENT_ARRAY_BUFFER, 2);
        gl::CopyBufferSubData(gl::ELEMENT_ARRAY_BUFFER, gl::ARRAY_BUFFER, 10, 1, 2);
        gl::CopyBufferSubData(gl::ARRAY_BUFFER, gl::ARRAY_BUFFER, 0, 3, 4);
        assert_error(gl::INVALID_VALUE);
        contents(gl::ARRAY_BUFFER)
    });
    assert_eq!(bytes[..4], [0, 10, 11, 3]);
}

/// Each way of writing must reach the twin that holds the indices in WebGL.
#[test]
fn one_buffer_holds_vertices_and_changing_indices() {
    let writes: [fn(&[u8; 3]); 3] = [
        |indices| gl::BufferSubData(gl::ARRAY_BUFFER, 32, 3, indices),
        |indices| {
            mapped(gl::MapBuffer(gl::ELEMENT_ARRAY_BUFFER, gl::WRITE_ONLY), 35)[32..].copy_from_slice(indices);
            gl::UnmapBuffer(gl::ELEMENT_ARRAY_BUFFER);
        },
        |indices| {
            gl::BindBuffer(gl::COPY_READ_BUFFER, 2);
            gl::BufferData(gl::COPY_READ_BUFFER, 3, indices, gl::STREAM_COPY);
            gl::CopyBufferSubData(gl::COPY_READ_BUFFER, gl::ARRAY_BUFFER, 0, 32, 3);
        },
    ];
    for write in writes {
        same_picture(|| {
            [gl::ARRAY_BUFFER, gl::ELEMENT_ARRAY_BUFFER].into_iter().for_each(|target| gl::BindBuffer(target, 1));
            gl::BufferData(gl::ARRAY_BUFFER, 36, gl::NULL, gl::DYNAMIC_DRAW);
            gl::BufferSubData(gl::ARRAY_BUFFER, 0, 32, &CORNERS);
            gl::EnableClientState(gl::VERTEX_ARRAY);
            gl::VertexPointer(2, gl::FLOAT, 0, gl::NULL);
            for (indices, red) in [([0, 1, 2], 1.0), ([1, 2, 3], 0.0)] {
                write(&indices);
                gl::Color3f(red, 1.0, 0.0);
                gl::DrawElements(gl::TRIANGLES, 3, gl::UNSIGNED_BYTE, gl::offset(32));
            }
        });
    }
}

#[test]
fn a_deleted_buffer_leaves_its_uniform_bindings() {
    same_answer(|| {
        let binding = || {
            [gl::UNIFORM_BUFFER_BINDING, gl::UNIFORM_BUFFER_START, gl::UNIFORM_BUFFER_SIZE].map(|pname| {
                let mut value = -1;
                gl::GetIntegeri_v(pname, 3, &mut value);
                value
            })
        };
        counting_buffer(gl::UNIFORM_BUFFER, 7);
        gl::BindBufferRange(gl::UNIFORM_BUFFER, 3, 7, 1, 8);
        assert_error(gl::INVALID_VALUE);
        gl::BindBufferRange(gl::UNIFORM_BUFFER, 3, 7, 0, 8);
        let bound = binding();
        gl::DeleteBuffers(1, &7u32);
        (bound, binding())
    });
}
