//! Linker settings of the shared library.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_OS").as_deref() != Ok("linux") {
        return;
    }
    // libGL exports the same `gl*` names, and the library's references to them must stay inside it.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-Bsymbolic");
    // Exit handlers and Xlib's hooks point into the library, so `dlclose` may not unmap it.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
}
