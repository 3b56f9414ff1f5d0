//! The C library: the standard `gl*` names, the `fgl*` calls and the libglvnd vendor.
