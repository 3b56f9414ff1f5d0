//! The image argument of a command: a layout, and memory that is known to be long enough for it.

use std::borrow::Cow;

use super::bitmap::tight_bits;
use super::{Layout, PixelStore, reserved};
use crate::base::error::{Error, Result, invalid_operation, require};

const TOO_SHORT: Error = invalid_operation("the memory is shorter than the image that the arguments describe");

/// Where the pixels of an [`Image`] are.
#[derive(Clone, Debug)]
pub enum Source<'a> {
    /// A null pointer: the command gets a size and a format, but no pixels.
    None,
    Memory(Cow<'a, [u8]>),
    /// This offset into the bound pixel unpack buffer.
    Buffer(usize),
}

/// Pixels on their way to GL. Bad arguments are kept as an error, which the command gives when it runs.
#[derive(Clone, Debug)]
pub struct Image<'a> {
    layout: Result<Layout>,
    source: Source<'a>,
}

impl<'a> Image<'a> {
    pub fn new(layout: Result<Layout>, source: Source<'a>) -> Self {
        let layout = layout.and_then(|layout| match &source {
            Source::Memory(bytes) if bytes.len() < layout.length() => Err(TOO_SHORT),
            _ => Ok(layout),
        });
        Self { layout, source }
    }

    /// An image that owns its bytes, as the functions of [`super::unpack`] give them.
    pub fn owned((layout, bytes): (Layout, Vec<u8>)) -> Self {
        Self::new(Ok(layout), Source::Memory(bytes.into()))
    }

    pub fn layout(&self) -> Result<&Layout> {
        self.layout.as_ref().map_err(|error| *error)
    }

    pub fn source(&self) -> &Source<'a> {
        &self.source
    }

    /// A part of the image, in the same memory.
    pub fn region(&self, corner: [i32; 3], size: [i32; 3]) -> Image<'_> {
        self.reshaped(self.layout.and_then(|layout| layout.region(corner, size)))
    }

    /// The same memory under another layout.
    pub fn reshaped(&self, layout: Result<Layout>) -> Image<'_> {
        let source = match &self.source {
            Source::Memory(bytes) => Source::Memory(Cow::Borrowed(bytes)),
            other => other.clone(),
        };
        Image::new(layout, source)
    }

    /// A copy without padding, for a display list. `bytes` must hold `layout`.
    pub fn compact(layout: &Layout, bytes: &[u8]) -> Result<Self> {
        let store = PixelStore { swap_bytes: layout.store().swap_bytes, ..PixelStore::TIGHT };
        let tight = Layout::new(*layout.format(), store, layout.size(), 3)?;
        if layout.format().is_bitmap() {
            return Ok(Self::owned((tight, tight_bits(layout, bytes)?)));
        }
        let mut copy = reserved(tight.length())?;
        layout.rows().for_each(|row| copy.extend_from_slice(&bytes[row]));
        Ok(Self::owned((tight, copy)))
    }
}

/// Where the pixels of an [`ImageMut`] go.
#[derive(Debug)]
pub enum Destination<'a> {
    /// A null pointer: nothing is written.
    None,
    Memory(&'a mut [u8]),
    /// This offset into the bound pixel pack buffer.
    Buffer(usize),
}

impl Destination<'_> {
    /// Checks that memory has room for `length` bytes.
    pub fn check_room(&self, length: usize) -> Result {
        require(!matches!(self, Self::Memory(bytes) if bytes.len() < length), TOO_SHORT)
    }
}

/// Room for pixels on their way from GL.
#[derive(Debug)]
pub struct ImageMut<'a> {
    layout: Result<Layout>,
    destination: Destination<'a>,
}

impl<'a> ImageMut<'a> {
    pub fn new(layout: Result<Layout>, destination: Destination<'a>) -> Self {
        let layout = layout.and_then(|layout| destination.check_room(layout.length()).map(|()| layout));
        Self { layout, destination }
    }

    pub fn into_parts(self) -> Result<(Layout, Destination<'a>)> {
        Ok((self.layout?, self.destination))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::enums as e;
    use crate::translate::pixel::PixelFormat;

    #[test]
    fn short_memory_is_an_error() {
        let layout = Layout::tight(e::RGB, e::UNSIGNED_BYTE, [2, 1, 1]);
        assert_eq!(Image::new(layout, Source::Memory([0; 5][..].into())).layout(), Err(TOO_SHORT));
        assert!(ImageMut::new(layout, Destination::Memory(&mut [0; 5])).into_parts().is_err());
    }

    #[test]
    fn a_compact_copy_drops_skips_and_padding() {
        let store = PixelStore { skip: [1, 0, 0], ..Default::default() };
        let layout = Layout::new(PixelFormat::new(e::ALPHA, e::UNSIGNED_BYTE).unwrap(), store, [2, 2, 1], 2).unwrap();
        let copy = Image::compact(&layout, &[0, 1, 2, 3, 4, 5, 6]).unwrap();
        assert!(matches!(copy.source(), Source::Memory(bytes) if **bytes == [1, 2, 5, 6]));
    }
}
