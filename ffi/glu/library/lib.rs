//! The files `libfixedglu.so` and `libfixedglu.a`. The code is a plain crate, as the browser's one archive holds it too.

use glu as _;
