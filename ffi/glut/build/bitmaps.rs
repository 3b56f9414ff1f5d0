//! The bitmap fonts: the nearest of X11's fonts that `u8g2-fonts` has, fitted to freeglut's cells.
//!
//! The two fixed fonts are later editions of those that freeglut has. The others are there at 100 dots an inch
//! where it has 75, so a glyph may be a pixel too wide or narrow, and Helvetica 12 is made from the size below it.

use std::convert::Infallible;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{Dimensions, DrawTarget, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

use crate::metrics;

/// Rows from the top down, or columns from the left.
type Lines = Vec<Vec<bool>>;

struct Cell(Lines);

impl Dimensions for Cell {
    fn bounding_box(&self) -> Rectangle {
        Rectangle::new(Point::zero(), Size::new(self.0[0].len() as u32, self.0.len() as u32))
    }
}

impl DrawTarget for Cell {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        let inside = self.bounding_box();
        for Pixel(point, _) in pixels.into_iter().filter(|pixel| inside.contains(pixel.0)) {
            self.0[point.y as usize][point.x as usize] = true;
        }
        Ok(())
    }
}

fn transpose(lines: &Lines) -> Lines {
    (0..lines[0].len()).map(|index| lines.iter().map(|line| line[index]).collect()).collect()
}

fn ink(line: &[bool]) -> usize {
    line.iter().filter(|&&set| set).count()
}

/// The line in `range` that can be doubled or dropped with the least harm: one that only continues the strokes across
/// it, and else the one nearest to the middle.
fn plainest(lines: &Lines, range: std::ops::Range<usize>) -> Option<usize> {
    let middle = (range.start + range.end).saturating_sub(1);
    let harm = |index: usize| {
        let line = &lines[index];
        let along = line.windows(2).filter(|pair| pair[0] && pair[1]).count();
        let change = |other: &Vec<bool>| line.iter().zip(other).filter(|(a, b)| a != b).count();
        let neighbours = [index.wrapping_sub(1), index + 1].into_iter().filter_map(|index| lines.get(index));
        (4 * along + neighbours.map(change).min().unwrap_or(0), (2 * index).abs_diff(middle))
    };
    range.min_by_key(|&index| harm(index))
}

/// Gives a glyph `width` columns. Only a stretched font grows its glyphs; the others get more space.
fn fit_width(columns: &mut Lines, width: usize, stretch: bool) {
    let blank = vec![false; columns[0].len()];
    let mut may_grow = stretch;
    while columns.len() != width {
        let first = columns.iter().position(|column| ink(column) > 0).unwrap_or(0);
        let last = columns.iter().rposition(|column| ink(column) > 0).unwrap_or(0);
        let (before, after) = (first, columns.len() - 1 - last);
        let inner = plainest(columns, first + 1..last).filter(|_| last - first >= 3);
        match inner {
            Some(index) if columns.len() < width && std::mem::take(&mut may_grow) => {
                columns.insert(index, columns[index].clone());
            }
            _ if columns.len() < width => {
                columns.insert(if before < after { 0 } else { columns.len() }, blank.clone());
            }
            Some(index) if before + after < 2 => _ = columns.remove(index),
            _ => _ = columns.remove(if before > after { 0 } else { columns.len() - 1 }),
        }
    }
}

struct Font {
    symbol: &'static str,
    source: FontRenderer,
    /// Its heading in `data/metrics.txt`; none for a fixed font.
    metrics: Option<&'static str>,
    height: usize,
    descent: usize,
    /// Whether the glyphs get one more row among those of the small letters.
    stretch: bool,
}

impl Font {
    /// The advance, and then the rows from the bottom up as `glBitmap` takes them.
    fn glyph(&self, character: char, width: Option<usize>) -> Vec<u8> {
        let baseline = self.height - self.descent;
        let (pen, base) = (Point::new(0, baseline as i32), VerticalPosition::Baseline);
        let advance =
            self.source.get_rendered_dimensions(character, pen, base).map_or(1, |size| size.advance.x as usize);
        let mut cell = Cell(vec![vec![false; advance]; self.height]);
        // A character that the font lacks stays blank.
        let _ = self.source.render(character, pen, base, FontColor::Transparent(BinaryColor::On), &mut cell);
        let mut rows = cell.0;
        if let Some(index) = plainest(&rows, baseline - 5..baseline - 1).filter(|_| self.stretch) {
            rows.insert(index, rows[index].clone());
            rows.remove(0);
        }
        let mut columns = transpose(&rows);
        fit_width(&mut columns, width.unwrap_or(advance), self.stretch);
        let byte = |bits: &[bool]| bits.iter().zip((0..8).rev()).map(|(&set, shift)| u8::from(set) << shift).sum();
        let rows = transpose(&columns);
        [columns.len() as u8].into_iter().chain(rows.iter().rev().flat_map(|row| row.chunks(8).map(byte))).collect()
    }

    fn table(&self) -> String {
        let widths = self.metrics.map(metrics::<usize>);
        let printable = (' '..='~').chain('\u{a0}'..='ÿ').enumerate();
        let glyphs = printable.map(|(index, character)| self.glyph(character, widths.as_ref().map(|all| all[index])));
        let glyphs: String = glyphs.map(|bytes| format!("&{bytes:?},")).collect();
        let Font { symbol, height, descent, .. } = self;
        format!(
            "font!({symbol}, Font::Bitmap(BitmapFont {{ height: {height}, descent: {descent}, glyphs: &[{glyphs}] }}));"
        )
    }
}

fn font<Source: u8g2_fonts::Font>(symbol: &'static str, metrics: Option<&'static str>, cell: [usize; 2]) -> Font {
    Font { symbol, source: FontRenderer::new::<Source>(), metrics, height: cell[0], descent: cell[1], stretch: false }
}

pub fn tables() -> String {
    use fonts::*;
    let all = [
        font::<u8g2_font_8x13_tf>("glutBitmap8By13", None, [14, 3]),
        font::<u8g2_font_9x15_tf>("glutBitmap9By15", None, [16, 4]),
        font::<u8g2_font_helvR08_tf>("glutBitmapHelvetica10", Some("helvetica-10"), [14, 3]),
        Font { stretch: true, ..font::<u8g2_font_helvR08_tf>("glutBitmapHelvetica12", Some("helvetica-12"), [16, 4]) },
        font::<u8g2_font_helvR14_tf>("glutBitmapHelvetica18", Some("helvetica-18"), [23, 5]),
        font::<u8g2_font_timR08_tf>("glutBitmapTimesRoman10", Some("times-10"), [14, 4]),
        font::<u8g2_font_timR18_tf>("glutBitmapTimesRoman24", Some("times-24"), [29, 7]),
    ];
    all.iter().map(Font::table).collect()
}
