//! Reading the window, and comparing what was read.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use super::{Platform, SIZE, gl, platform};

/// How far two pictures may differ.
#[derive(Clone, Copy, Debug)]
pub struct Tolerance {
    /// In any channel of any pixel, out of 255.
    pub channel: u8,
    /// The pixels that may differ by more.
    pub pixels: usize,
}

impl Tolerance {
    pub const EXACT: Self = Tolerance { channel: 0, pixels: 0 };
    /// The same pixels, with colours worked out in another order.
    pub const ROUNDING: Self = Tolerance { channel: 2, pixels: 0 };
}

/// The window's RGBA pixels, from the bottom row up.
#[derive(Clone, PartialEq, Eq)]
pub struct Picture(pub Vec<[u8; 4]>);

impl Picture {
    /// Reads the current read buffer. The pack and transfer state must be the default.
    pub fn read() -> Self {
        let mut pixels = vec![[0; 4]; SIZE * SIZE];
        gl::ReadPixels(0, 0, SIZE as i32, SIZE as i32, gl::RGBA, gl::UNSIGNED_BYTE, &mut pixels);
        Picture(pixels)
    }

    pub fn at(&self, x: usize, y: usize) -> [u8; 4] {
        self.0[y * SIZE + x]
    }

    pub fn centre(&self) -> [u8; 4] {
        self.at(SIZE / 2, SIZE / 2)
    }

    pub fn count(&self, colour: [u8; 4]) -> usize {
        self.0.iter().filter(|&&pixel| pixel == colour).count()
    }

    /// Whether it is all transparent black, as a fresh window is.
    pub fn is_blank(&self) -> bool {
        self.count([0; 4]) == self.0.len()
    }

    /// SwiftShader places vertices more coarsely than Mesa, so on ANGLE what is drawn may lie one pixel away. A pixel
    /// becomes Mesa's where each of the two lies within the range of the other's neighbours.
    pub fn with_edges_of(mut self, mesas: &Picture) -> Picture {
        if platform() == Platform::Angle {
            let own = self.clone();
            for (index, pixel) in self.0.iter_mut().enumerate() {
                if mesas.spans(index, *pixel) && own.spans(index, mesas.0[index]) {
                    *pixel = mesas.0[index];
                }
            }
        }
        self
    }

    fn spans(&self, index: usize, colour: [u8; 4]) -> bool {
        let around = |middle: usize| middle.saturating_sub(1)..(middle + 2).min(SIZE);
        let near = || around(index / SIZE).flat_map(|y| around(index % SIZE).map(move |x| self.at(x, y)));
        let is_below = |a: u8, b: u8| a <= b.saturating_add(Tolerance::ROUNDING.channel);
        (0..4).all(|channel| {
            near().any(|pixel| is_below(pixel[channel], colour[channel]))
                && near().any(|pixel| is_below(colour[channel], pixel[channel]))
        })
    }

    fn differences<'a>(&'a self, other: &'a Picture) -> impl Iterator<Item = u8> + 'a {
        self.0
            .iter()
            .zip(&other.0)
            .map(|(a, b)| (0..4).fold(0, |most, channel| a[channel].abs_diff(b[channel]).max(most)))
    }

    /// Says how the pictures differ, if it is by more than `tolerance`.
    pub fn mismatch(&self, expected: &Picture, tolerance: Tolerance) -> Option<String> {
        let wrong = self.differences(expected).filter(|&difference| difference > tolerance.channel).count();
        let (worst, _) = self.differences(expected).enumerate().max_by_key(|&(_, difference)| difference)?;
        (wrong > tolerance.pixels).then(|| {
            let (x, y) = (worst % SIZE, worst / SIZE);
            format!("{wrong} pixels differ; ({x}, {y}) is {:?}, not {:?}", self.at(x, y), expected.at(x, y))
        })
    }

    #[track_caller]
    pub fn assert_like(&self, expected: &Picture, tolerance: Tolerance, label: &str) {
        if let Some(mismatch) = self.mismatch(expected, tolerance) {
            panic!("{label}: {mismatch}\nsee {}", self.save_beside(expected, tolerance, "").display());
        }
    }

    /// Saves the expected picture, this one and a mask of their differences, enlarged, under the test's name.
    pub fn save_beside(&self, expected: &Picture, tolerance: Tolerance, suffix: &str) -> PathBuf {
        const ZOOM: usize = 4;
        let mask = self.differences(expected).map(|by| if by > tolerance.channel { [255; 4] } else { [40; 4] });
        let panels = [expected, self, &Picture(mask.collect())];
        let (width, height) = (panels.len() * SIZE * ZOOM, SIZE * ZOOM);
        let mut rgb = Vec::new();
        for y in (0..height).rev().map(|row| row / ZOOM) {
            for x in (0..width).map(|column| column / ZOOM) {
                rgb.extend(&panels[x / SIZE].at(x % SIZE, y)[..3]);
            }
        }
        let folder = Path::new(option_env!("CARGO_TARGET_TMPDIR").unwrap_or("."));
        fs::create_dir_all(folder).unwrap();
        let path = folder.join(std::thread::current().name().unwrap_or("picture").replace("::", "-") + suffix + ".png");
        let mut encoder = png::Encoder::new(File::create(&path).unwrap(), width as u32, height as u32);
        encoder.set_color(png::ColorType::Rgb);
        encoder.write_header().unwrap().write_image_data(&rgb).unwrap();
        path
    }
}
