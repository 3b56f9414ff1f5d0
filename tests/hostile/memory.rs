//! Memory that is valid for whatever a hostile stream does with it.

use std::ptr;
use std::sync::LazyLock;

/// Room for any 32-bit index at any stride that a stream sets. It is address space only: untouched pages read as 0.
const READABLE: usize = 1 << 39;
/// What a stream fills, and where its pointers start.
const FILLED: usize = 1 << 12;
const WRITABLE: usize = 1 << 28;

/// What the start of a region holds.
#[derive(Clone, Copy)]
pub enum Kind {
    Bytes,
    Shorts,
    Integers,
    Floats,
    Doubles,
    /// Addresses of bytes.
    Pointers,
}

pub const KINDS: [Kind; 5] = [Kind::Bytes, Kind::Shorts, Kind::Integers, Kind::Floats, Kind::Doubles];

pub const REALS: [f64; 16] = [
    0.0,
    1.0,
    -1.0,
    0.5,
    -0.7,
    0.25,
    2.0,
    33.0,
    -0.0,
    1e-40,
    1e9,
    -3e38,
    1e300,
    f64::INFINITY,
    f64::NEG_INFINITY,
    f64::NAN,
];

fn map(length: usize, writable: usize) -> usize {
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
    // SAFETY: a new mapping, of which a part is then made writable.
    unsafe {
        let start = libc::mmap(ptr::null_mut(), length, libc::PROT_READ, flags, -1, 0);
        assert!(start != libc::MAP_FAILED && libc::mprotect(start, writable, libc::PROT_READ | libc::PROT_WRITE) == 0);
        start as usize
    }
}

/// The regions follow each other in one mapping, so running off one reads the next.
static INPUT: LazyLock<usize> = LazyLock::new(|| {
    let start = map(READABLE, 6 * FILLED);
    let mut rng = fastrand::Rng::with_seed(0);
    let mut bytes = Vec::new();
    for (region, kind) in KINDS.into_iter().enumerate() {
        while bytes.len() < (region + 1) * FILLED {
            // The first half of a region is tame.
            let choices = if bytes.len() % FILLED < FILLED / 2 { 6 } else { REALS.len() };
            let (real, integer) = (REALS[rng.usize(..choices)], rng.i32(6 - choices as i32..choices as i32 * 2));
            match kind {
                Kind::Shorts => bytes.extend((integer as i16).to_ne_bytes()),
                Kind::Integers => bytes.extend(integer.to_ne_bytes()),
                Kind::Floats => bytes.extend((real as f32).to_ne_bytes()),
                Kind::Doubles => bytes.extend(real.to_ne_bytes()),
                _ => bytes.push(rng.u8(..)),
            }
        }
    }
    bytes.extend((0..FILLED / 8).flat_map(|index| (start + FILLED + 4 * index).to_ne_bytes()));
    // SAFETY: that much was made writable.
    unsafe { ptr::copy_nonoverlapping(bytes.as_ptr(), start as *mut u8, bytes.len()) };
    start
});

/// An address in a region. One in sixteen is not aligned.
pub fn input(kind: Kind, place: u8) -> usize {
    let place = usize::from(place);
    let within = if let Kind::Pointers = kind { place / 4 * 8 } else { place * 16 + usize::from(place % 16 == 15) };
    *INPUT + kind as usize * FILLED + within
}

pub fn output() -> usize {
    thread_local! {
        static OUTPUT: usize = map(WRITABLE, WRITABLE);
    }
    OUTPUT.with(|&start| start)
}
