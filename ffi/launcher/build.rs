//! Tells a release build where the shared library will be, so that it can carry it: `cargo install` copies only
//! executables. A debug build runs from its build folder, where the library lies beside it.

use std::env;
use std::path::PathBuf;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(carries_library)");
    if env::var("PROFILE").as_deref() != Ok("release") {
        return;
    }
    // OUT_DIR is PROFILE/build/PACKAGE/out, and dependencies are built in PROFILE/deps.
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let library = out.ancestors().nth(3).expect("OUT_DIR lies in the profile's folder").join("deps/libfixedgl.so");
    let quoted: String = library.as_os_str().as_encoded_bytes().iter().map(|byte| format!("\\{byte:03o}")).collect();
    println!("cargo::rustc-env=LIBRARY_IN_OCTAL={quoted}");
    println!("cargo::rustc-cfg=carries_library");
}
