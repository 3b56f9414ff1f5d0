//! Finds the program's file and line behind a call, from its debug information.

use std::backtrace::Backtrace;

/// The C library's frames at the bottom of a stack, which may have debug information when the program has none.
const STACK_BOTTOMS: [&str; 4] = ["__libc_start", "CRTStartup", "start_thread", "__run_exit_handlers"];
/// Part of each path into Rust's own library: as it is shipped, and where rustup or a distribution has installed its source.
const RUST_LIBRARIES: [&str; 3] = ["/rustc/", "/rustlib/src/", "/src/rustc-"];
/// This file from the root of the crate.
const THIS_FILE: &str = "src/diagnostics/caller.rs";

/// `FILE:LINE` of the innermost frame that is the program's and has a line.
#[inline(never)]
pub fn location() -> Option<String> {
    // A backtrace shows its frames only as text. The long form has whole paths.
    first_foreign_line(&format!("{:#}", Backtrace::force_capture()))
}

fn first_foreign_line(trace: &str) -> Option<String> {
    let frames = trace.lines().take_while(|line| !STACK_BOTTOMS.iter().any(|name| line.contains(name)));
    let mut places = frames.filter_map(|line| line.trim_start().strip_prefix("at "));
    let root = places.clone().find_map(|place| Some(place.split_once(THIS_FILE)?.0));
    let is_ours = |place: &str| {
        let inside = root.and_then(|root| place.strip_prefix(root));
        RUST_LIBRARIES.iter().any(|part| place.contains(part))
            || place.contains("/build/fixedgl-")
            || inside.is_some_and(|file| file.starts_with("src/") || file.starts_with("ffi/src/"))
    };
    places.find(|place| !is_ours(place)).map(|place| without_column(place).to_owned())
}

fn without_column(place: &str) -> &str {
    let has_line = |start: &str| start.rsplit_once(':').is_some_and(|(_, line)| line.parse::<u32>().is_ok());
    place.rsplit_once(':').map(|(start, _)| start).filter(|start| has_line(start)).unwrap_or(place)
}

#[cfg(test)]
mod tests {
    use super::first_foreign_line;

    const OURS: &str = "\
   0: 0x1 - std::backtrace::Backtrace::create
             at /rustc/1234/library/std/src/backtrace.rs:331:13
   1: 0x2 - location
             at /gl/src/diagnostics/caller.rs:14:41
   2: 0x3 - Enable
             at /gl/target/debug/build/fixedgl-12/out/raw.rs:9:1
   3: 0x4 - glEnable
             at /gl/ffi/src/exports.rs:60:21
   4: 0x5 - glutSolidSphere
";

    #[test]
    fn the_programs_own_frame_is_found() {
        let found = |place: &str| first_foreign_line(&format!("{OURS}   5: 0x6 - display\n   at {place}\n"));
        assert_eq!(found("/home/a b/lab3.c:41:5").unwrap(), "/home/a b/lab3.c:41");
        assert_eq!(found("/gl/demos/src/main.rs:7").unwrap(), "/gl/demos/src/main.rs:7");
    }

    #[test]
    fn rusts_library_is_passed_over_wherever_its_source_is() {
        for library in
            ["/rustc/1234", "/home/a/.rustup/toolchains/stable/lib/rustlib/src/rust", "/usr/src/rustc-1.89.0"]
        {
            let unwind = format!("   5: 0x6 - catch_unwind\n   at {library}/library/std/src/panic.rs:359:14\n");
            let trace = format!("{OURS}{unwind}   6: 0x7 - display\n   at /lab3.c:41:5\n");
            assert_eq!(first_foreign_line(&trace).unwrap(), "/lab3.c:41");
        }
    }

    #[test]
    fn a_program_without_lines_is_not_mistaken_for_the_c_library() {
        let bottom = "   5: 0x6 - main\n   6: 0x7 - __libc_start_call_main\n   at ./csu/libc_start_call_main.h:58:16\n";
        assert_eq!(first_foreign_line(&format!("{OURS}{bottom}")), None);
    }
}
