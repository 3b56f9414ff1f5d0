//! Finds `libfixedgl.so`: where `FIXEDGL_LIBRARY` says, in the build or install folder, or inside this executable.

use std::fmt;
use std::io;
use std::path::{Path, PathBuf};

use crate::{executable, trust};

/// From the executable's folder. `cargo test` refreshes only the first, and `make install` gives the last.
const PLACES: [&str; 4] = ["deps/libfixedgl.so", "libfixedgl.so", "libfixedgl.so.0", "../lib/libfixedgl.so.0"];

pub enum Library {
    File(PathBuf),
    Carried { executable: PathBuf, bytes: &'static [u8] },
}

impl Library {
    pub fn find() -> Result<Self, String> {
        if let Some(file) = std::env::var_os("FIXEDGL_LIBRARY").filter(|file| !file.is_empty()) {
            return Self::from_file(file.as_ref()).map_err(|reason| format!("FIXEDGL_LIBRARY: {reason}"));
        }
        let executable = std::env::current_exe().map_err(|error| format!("cannot find its own file: {error}"))?;
        let found = PLACES.iter().map(|place| executable.with_file_name(place)).find(|file| file.exists());
        let missing =
            || format!("libfixedgl.so is missing: put it beside {}, or set FIXEDGL_LIBRARY", executable.display());
        let on_disk = found.ok_or_else(missing).and_then(|file| Self::from_file(&file));
        on_disk.or_else(|reason| carried().map(|bytes| Self::Carried { executable, bytes }).ok_or(reason))
    }

    /// libglvnd passes over a vendor that does not load without a word, so the file is looked at here.
    fn from_file(file: &Path) -> Result<Self, String> {
        let file = trust::checked(file)?;
        if executable::bits(&file) != Some(usize::BITS) {
            return Err(format!("{} is not a readable shared library", file.display()));
        }
        Ok(Self::File(file))
    }

    /// The file that changes when the library does.
    pub fn source(&self) -> &Path {
        match self {
            Self::File(file) | Self::Carried { executable: file, .. } => file,
        }
    }

    pub fn copy_to(&self, target: &Path) -> io::Result<()> {
        match self {
            Self::File(file) => std::fs::copy(file, target).map(drop),
            Self::Carried { bytes, .. } => std::fs::write(target, bytes),
        }
    }
}

impl fmt::Display for Library {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let inside = if matches!(self, Self::Carried { .. }) { "inside " } else { "" };
        write!(f, "{inside}{}", self.source().display())
    }
}

#[cfg(not(carries_library))]
fn carried() -> Option<&'static [u8]> {
    None
}

// The assembler reads the file only when code is made, whereas `include_bytes!` would need it for `cargo check` too.
#[cfg(carries_library)]
std::arch::global_asm!(
    ".pushsection .rodata",
    ".globl carried_library_start, carried_library_end",
    ".hidden carried_library_start, carried_library_end",
    "carried_library_start:",
    concat!(".incbin \"", env!("LIBRARY_IN_OCTAL"), "\""),
    "carried_library_end:",
    ".popsection",
);

#[cfg(carries_library)]
fn carried() -> Option<&'static [u8]> {
    unsafe extern "C" {
        static carried_library_start: u8;
        static carried_library_end: u8;
    }
    let (start, end) = (&raw const carried_library_start, &raw const carried_library_end);
    // SAFETY: the two labels enclose the read-only bytes included above.
    Some(unsafe { std::slice::from_raw_parts(start, end.addr() - start.addr()) })
}
