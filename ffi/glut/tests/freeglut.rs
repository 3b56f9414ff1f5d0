//! Our shapes and fonts beside those of the system's freeglut, on the system's OpenGL.
//!
//! Feedback mode gives each primitive's vertices; a normal comes back as a colour, through three lights along the axes.

#![cfg(target_os = "linux")]

use std::ffi::{c_char, c_int, c_void};
use std::sync::Mutex;

use fixedglut::fonts::{self, Font};
use fixedglut::shapes;
use libloading::Library;

#[link(name = "GL")]
unsafe extern "C" {
    safe fn glEnable(capability: u32);
    safe fn glDisable(capability: u32);
    safe fn glRenderMode(mode: u32) -> i32;
    safe fn glLoadIdentity();
    safe fn glScalef(x: f32, y: f32, z: f32);
    safe fn glClear(mask: u32);
    safe fn glWindowPos2i(x: i32, y: i32);
    safe fn glGetError() -> u32;
    safe fn glLightfv(light: u32, name: u32, values: &[f32; 4]);
    safe fn glMaterialfv(face: u32, name: u32, values: &[f32; 4]);
    safe fn glXMakeCurrent(display: usize, drawable: usize, context: usize) -> i32;
    safe fn glXGetCurrentDisplay() -> usize;
    fn glFeedbackBuffer(size: i32, type_: u32, buffer: *mut f32);
    fn glReadPixels(x: i32, y: i32, width: i32, height: i32, format: u32, type_: u32, pixels: *mut u8);
}

const SIZE: i32 = 512;
const LIGHTING: u32 = 0x0B50;
/// From the shapes' units to clip coordinates.
const SCALE: f32 = 1.0 / 4.0;

/// Calls a function of freeglut.
macro_rules! theirs {
    ($glut:expr, $name:ident($($argument:expr => $type:ty),*) $(-> $result:ty)?) => {
        // SAFETY: each use gives the signature that freeglut's header has.
        unsafe {
            let function = $glut.get::<unsafe extern "C" fn($($type),*) $(-> $result)?>(stringify!($name).as_bytes());
            function.unwrap()($($argument),*)
        }
    };
}

/// Runs `test` in a new window of freeglut, which serves one thread at a time.
fn in_window(test: impl FnOnce(&Library)) {
    static GLUT: Mutex<Option<Library>> = Mutex::new(None);
    let mut guard = GLUT.lock().unwrap_or_else(|failed| failed.into_inner());
    let glut = guard.get_or_insert_with(|| {
        // SAFETY: loading freeglut runs nothing.
        let glut = unsafe { Library::new("libglut.so") }.expect("freeglut3-dev is installed");
        theirs!(glut, glutInit(&mut 0 => &mut c_int, std::ptr::null_mut() => *mut *mut c_char));
        theirs!(glut, glutInitWindowSize(SIZE => c_int, SIZE => c_int));
        theirs!(glut, glutInitDisplayMode(2 => u32));
        glut
    });
    theirs!(glut, glutCreateWindow(c"test".as_ptr() => *const c_char) -> c_int);
    test(glut);
    assert_eq!(glGetError(), 0);
    glXMakeCurrent(glXGetCurrentDisplay(), 0, 0);
}

/// Position in clip coordinates, colour, and two texture coordinates.
type Vertex = [f32; 8];

/// The lines and triangles that `draw` gives, but for those without an extent.
fn feed_back(scale: f32, draw: &dyn Fn()) -> Vec<Vec<Vertex>> {
    let mut buffer = vec![0.0; 1 << 20];
    glLoadIdentity();
    glScalef(scale, scale, scale);
    // SAFETY: the buffer has this size, and outlives feedback mode.
    unsafe { glFeedbackBuffer(buffer.len() as i32, 0x0603, buffer.as_mut_ptr()) };
    glRenderMode(0x1C01);
    draw();
    let mut values = &buffer[..usize::try_from(glRenderMode(0x1C00)).unwrap()];
    let mut primitives = Vec::new();
    while let Some(&token) = values.first() {
        let (skip, count) = if token == 1795.0 { (2, values[1] as usize) } else { (1, 2) };
        let (vertices, rest) = values[skip..].split_at(11 * count);
        let clip = |pixel: f32| 2.0 * pixel / SIZE as f32 - 1.0;
        let vertex = |v: &[f32]| [clip(v[0]), clip(v[1]), 2.0 * v[2] - 1.0, v[3], v[4], v[5], v[7], v[8]];
        primitives.push(vertices.chunks(11).map(vertex).collect::<Vec<_>>());
        values = rest;
    }
    primitives.retain(|all| (0..all.len()).all(|i| !near(&all[i][..3], &all[(i + 1) % all.len()][..3], 1e-5)));
    primitives
}

fn near(a: &[f32], b: &[f32], tolerance: f32) -> bool {
    a.iter().zip(b).all(|(a, b)| (a - b).abs() <= tolerance)
}

/// Makes each channel of the colour half of one part of the normal; a second pass with `sign` -1 shows the other half.
fn show_normals(sign: f32) {
    glEnable(LIGHTING);
    glMaterialfv(0x0408, 0x1200, &[0.0, 0.0, 0.0, 1.0]);
    glMaterialfv(0x0408, 0x1201, &[SCALE / 2.0, SCALE / 2.0, SCALE / 2.0, 1.0]);
    glLoadIdentity();
    for axis in 0..3 {
        let unit = |length: f32| std::array::from_fn(|index| if index == axis { length } else { 0.0 });
        glEnable(0x4000 + axis as u32);
        glLightfv(0x4000 + axis as u32, 0x1201, &unit(1.0));
        glLightfv(0x4000 + axis as u32, 0x1203, &unit(sign));
    }
}

/// The primitives may come in any order, but each has the same vertices in the same order.
fn assert_same_shape(name: &str, ours: &dyn Fn(), theirs: &dyn Fn()) -> usize {
    let same = |a: &Vertex, b: &Vertex| near(&a[..3], &b[..3], 1e-4) && near(&a[3..], &b[3..], 5e-3);
    let counts = [1.0, -1.0].map(|sign| {
        show_normals(sign);
        let (mut ours, theirs) = (feed_back(SCALE, ours), feed_back(SCALE, theirs));
        assert_eq!(ours.len(), theirs.len(), "{name}");
        for wanted in &theirs {
            let found = ours.iter().position(|own| own.iter().zip(wanted).all(|(a, b)| same(a, b)));
            ours.remove(found.unwrap_or_else(|| panic!("{name} lacks {wanted:?}")));
        }
        theirs.len()
    });
    counts[0]
}

macro_rules! compare {
    ($glut:expr, $($name:ident)+, $arguments:tt) => { [$(compare!(@one $glut, $name, $arguments)),+] };
    (@one $glut:expr, $name:ident, ($($argument:expr => $type:ty),*)) => {
        assert_same_shape(stringify!($name), &|| shapes::$name($($argument),*), &|| {
            theirs!($glut, $name($($argument => $type),*))
        })
    };
}

#[test]
fn round_shapes_have_freegluts_vertices_and_normals() {
    in_window(|glut| {
        for (m, n) in [(3, 2), (7, 5), (20, 16)] {
            let spheres = compare!(glut, glutSolidSphere glutWireSphere, (1.5 => f64, m => c_int, n => c_int));
            let others = compare!(
                glut,
                glutSolidCone glutWireCone glutSolidCylinder glutWireCylinder glutSolidTorus glutWireTorus,
                (0.7 => f64, 2.1 => f64, m => c_int, n => c_int)
            );
            assert!(!spheres.contains(&0) && !others.contains(&0));
        }
    });
}

#[test]
fn polyhedra_have_freegluts_vertices_and_normals() {
    in_window(|glut| {
        assert_eq!(compare!(glut, glutSolidCube glutWireCube, (1.3 => f64)), [12, 24]);
        assert_eq!(compare!(glut, glutSolidTetrahedron glutWireTetrahedron, ()), [4, 12]);
        assert_eq!(compare!(glut, glutSolidOctahedron glutWireOctahedron, ()), [8, 24]);
        assert_eq!(compare!(glut, glutSolidDodecahedron glutWireDodecahedron, ()), [36, 60]);
        assert_eq!(compare!(glut, glutSolidIcosahedron glutWireIcosahedron, ()), [20, 60]);
        assert_eq!(compare!(glut, glutSolidRhombicDodecahedron glutWireRhombicDodecahedron, ()), [24, 48]);
        let sponges = compare!(
            glut,
            glutSolidSierpinskiSponge glutWireSierpinskiSponge,
            (2 => c_int, Some(&[0.5, -0.25, 1.0]) => Option<&[f64; 3]>, 1.5 => f64)
        );
        assert_eq!(sponges, [64, 192]);
    });
}

#[test]
fn the_tea_set_has_freegluts_vertices_normals_and_texture_coordinates() {
    in_window(|glut| {
        let counts = compare!(
            glut,
            glutSolidTeapot glutWireTeapot glutSolidTeacup glutWireTeacup glutSolidTeaspoon glutWireTeaspoon,
            (1.7 => f64)
        );
        assert!(counts.iter().all(|&count| count > 1000), "{counts:?}");
    });
}

#[test]
fn impossible_shapes_draw_nothing() {
    in_window(|_| {
        let drawn = feed_back(SCALE, &|| {
            shapes::glutSolidSphere(1.0, 0, 8);
            shapes::glutWireCone(1.0, 1.0, 8, -3);
            shapes::glutSolidTorus(1.0, 2.0, c_int::MAX, c_int::MAX);
            shapes::glutSolidSierpinskiSponge(40, Some(&[0.0; 3]), 1.0);
            shapes::glutWireSierpinskiSponge(1, None, 1.0);
        });
        assert!(drawn.is_empty());
    });
}

/// Our font of this name, and freeglut's.
macro_rules! both {
    ($glut:expr, $name:ident) => {
        (
            stringify!($name),
            Some(fonts::$name as extern "C" fn() -> &'static Font),
            // SAFETY: only the symbol's address is taken.
            *unsafe { $glut.get::<*const c_void>(stringify!($name).as_bytes()) }.unwrap(),
        )
    };
}

macro_rules! assert_same_answer {
    ($glut:expr, $font:expr, $name:ident($($argument:expr => $type:ty)?) -> $result:ty) => {{
        let (name, ours, theirs) = $font;
        // SAFETY: a text is a C string.
        let ours = unsafe { fonts::$name(ours $(, $argument)?) };
        let theirs = theirs!($glut, $name(theirs => *const c_void $(, $argument => $type)?) -> $result);
        assert!((f64::from(ours) - f64::from(theirs)).abs() < 0.01, "{} {name}: {ours}, {theirs}", stringify!($name));
    }};
}

const TEXT: *const c_char = c"Sphinx of black quartz,\njudge my vow! 0123456789\n(JACKDAWS)".as_ptr();

fn picture(draw: impl FnOnce()) -> Vec<bool> {
    let mut pixels = vec![0; (SIZE * 128) as usize];
    glDisable(LIGHTING);
    glClear(0x4000);
    glWindowPos2i(4, 90);
    draw();
    // SAFETY: there is room for these red bytes.
    unsafe { glReadPixels(0, 0, SIZE, 128, 0x1903, 0x1401, pixels.as_mut_ptr()) };
    pixels.into_iter().map(|red| red != 0).collect()
}

#[test]
fn bitmap_fonts_have_freegluts_metrics_and_nearly_its_glyphs() {
    in_window(|glut| {
        let all = [
            both!(glut, glutBitmap8By13),
            both!(glut, glutBitmap9By15),
            both!(glut, glutBitmapHelvetica10),
            both!(glut, glutBitmapHelvetica12),
            both!(glut, glutBitmapHelvetica18),
            both!(glut, glutBitmapTimesRoman10),
            both!(glut, glutBitmapTimesRoman24),
        ];
        for font @ (name, ours, theirs) in all {
            (-2..300).for_each(|code| assert_same_answer!(glut, font, glutBitmapWidth(code => c_int) -> c_int));
            assert_same_answer!(glut, font, glutBitmapLength(TEXT => *const c_char) -> c_int);
            assert_same_answer!(glut, font, glutBitmapHeight() -> c_int);

            // SAFETY: the text is a C string.
            let ours = picture(|| unsafe { fonts::glutBitmapString(ours, TEXT) });
            let theirs = picture(|| theirs!(glut, glutBitmapString(theirs => *const c_void, TEXT => *const c_char)));
            let strays = |a: &[bool], b: &[bool]| {
                let has_near =
                    |at: usize| (0..9).any(|step| b[at + step / 3 * SIZE as usize + step % 3 - SIZE as usize - 1]);
                (0..a.len()).filter(|&at| a[at] && !has_near(at)).count()
            };
            let ink = theirs.iter().filter(|&&set| set).count();
            assert!(ink > 300 && 100 * (strays(&ours, &theirs) + strays(&theirs, &ours)) < ink, "{name}");
        }
    });
}

#[test]
fn stroke_fonts_have_freegluts_metrics_and_letters() {
    in_window(|glut| {
        for font @ (name, ours, theirs) in [both!(glut, glutStrokeRoman), both!(glut, glutStrokeMonoRoman)] {
            for code in -2..300 {
                assert_same_answer!(glut, font, glutStrokeWidth(code => c_int) -> c_int);
                assert_same_answer!(glut, font, glutStrokeWidthf(code => c_int) -> f32);
            }
            assert_same_answer!(glut, font, glutStrokeLength(TEXT => *const c_char) -> c_int);
            assert_same_answer!(glut, font, glutStrokeLengthf(TEXT => *const c_char) -> f32);
            assert_same_answer!(glut, font, glutStrokeHeight() -> f32);

            let text = c"Sphinx of black\nQUARTZ 0123456789".as_ptr();
            // SAFETY: the text is a C string.
            let ours = feed_back(1.0 / 2000.0, &|| unsafe { fonts::glutStrokeString(ours, text) }).concat();
            let draw = || theirs!(glut, glutStrokeString(theirs => *const c_void, text => *const c_char));
            let theirs = feed_back(1.0 / 2000.0, &draw).concat();
            let within =
                |a: &[Vertex], b: &[Vertex]| a.iter().all(|a| b.iter().any(|b| near(&a[..2], &b[..2], 3.0 / 2000.0)));
            assert!(theirs.len() > 400 && within(&ours, &theirs) && within(&theirs, &ours), "{name}");
        }
    });
}
