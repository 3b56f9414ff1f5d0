//! Linker settings of the shared library, and the choice of its thread-local model.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(initial_exec)");
    let is = |variable, value| std::env::var(variable).as_deref() == Ok(value);
    if is("TARGET", "x86_64-unknown-linux-gnu") && !is("OPT_LEVEL", "0") {
        println!("cargo::rustc-cfg=initial_exec");
    }
    if !is("CARGO_CFG_TARGET_OS", "linux") {
        return;
    }
    // libGL exports the same `gl*` names, and the library's references to them must stay inside it.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-Bsymbolic");
    // Exit handlers and Xlib's hooks point into the library, so `dlclose` may not unmap it.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
}
