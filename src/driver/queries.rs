//! Driver calls on query objects. A stream other than 0 needs OpenGL 4.0.

pub fn begin(target: u32, stream: u32, query: u32) {
    // SAFETY: no pointers.
    unsafe {
        if stream != 0 && gl::BeginQueryIndexed::is_loaded() {
            gl::BeginQueryIndexed(target, stream, query);
        } else {
            gl::BeginQuery(target, query);
        }
    }
}

pub fn end(target: u32, stream: u32) {
    // SAFETY: no pointers.
    unsafe {
        if stream != 0 && gl::EndQueryIndexed::is_loaded() {
            gl::EndQueryIndexed(target, stream)
        } else {
            gl::EndQuery(target)
        }
    }
}

pub fn target_parameter(target: u32, stream: u32, pname: u32) -> i32 {
    let mut value = 0;
    // SAFETY: every such parameter is one number.
    unsafe {
        if stream != 0 && gl::GetQueryIndexediv::is_loaded() {
            gl::GetQueryIndexediv(target, stream, pname, &mut value);
        } else {
            gl::GetQueryiv(target, pname, &mut value);
        }
    }
    value
}

pub fn parameter(query: u32, pname: u32) -> u64 {
    let mut value = 0;
    // SAFETY: every such parameter is one number.
    unsafe { gl::GetQueryObjectui64v(query, pname, &mut value) };
    value
}
