//! What a program's file says about whether the layer will reach it.

use std::ffi::{CString, OsStr};
use std::fs::File;
use std::io::Read;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

/// Programs that are there to start another one, perhaps with other variables.
const STARTERS: [&str; 5] = ["sh", "bash", "dash", "zsh", "env"];

/// The file that `exec` will take for `program`.
pub fn find(program: &OsStr) -> Option<PathBuf> {
    let is_executable = |file: &PathBuf| file.metadata().is_ok_and(|data| data.is_file() && data.mode() & 0o111 != 0);
    if program.as_bytes().contains(&b'/') {
        return Some(program.into()).filter(is_executable);
    }
    std::env::split_paths(&std::env::var_os("PATH")?).map(|folder| folder.join(program)).find(is_executable)
}

fn first_bytes(file: &Path) -> Option<[u8; 5]> {
    let mut bytes = [0; 5];
    File::open(file).ok()?.read_exact(&mut bytes).ok().map(|()| bytes)
}

/// The size of a pointer in an executable or a shared library.
pub fn bits(file: &Path) -> Option<u32> {
    match &first_bytes(file)? {
        b"\x7fELF\x01" => Some(32),
        b"\x7fELF\x02" => Some(64),
        _ => None,
    }
}

/// Whether the file is code that cannot be in one process with the layer.
pub fn is_foreign(file: &Path) -> bool {
    bits(file).is_some_and(|bits| bits != usize::BITS)
}

pub fn starts_others(file: &Path) -> bool {
    first_bytes(file).is_some_and(|bytes| bytes.starts_with(b"#!")) || STARTERS.iter().any(|name| file.ends_with(name))
}

/// Why the layer cannot get into this program.
pub fn obstacle(file: &Path) -> Option<String> {
    if is_foreign(file) {
        return Some(format!("it is a {}-bit program, and this fixedgl is {}-bit", bits(file)?, usize::BITS));
    }
    privilege(file).map(|kind| format!("it {kind}, so the system hides the launcher's variables from it"))
}

fn privilege(file: &Path) -> Option<&'static str> {
    let (data, path) = (file.metadata().ok()?, CString::new(file.as_os_str().as_bytes()).ok()?);
    // SAFETY: both names are C strings, and with no buffer only the attribute's size is given.
    let has_capabilities =
        unsafe { libc::getxattr(path.as_ptr(), c"security.capability".as_ptr(), std::ptr::null_mut(), 0) } > 0;
    let user = uzers::get_current_uid();
    match () {
        // The kernel ignores these marks on a script.
        () if starts_others(file) => None,
        () if data.mode() & libc::S_ISUID != 0 && data.uid() != user => Some("is setuid"),
        () if data.mode() & libc::S_ISGID != 0 && data.gid() != uzers::get_current_gid() => Some("is setgid"),
        () => (has_capabilities && user != 0).then_some("has file capabilities"),
    }
}
