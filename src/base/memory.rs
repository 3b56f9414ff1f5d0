//! The C boundary for data: turns the program's pointers into slices. C programs pass null and unaligned
//! pointers and negative counts, so each is dealt with here.

use std::borrow::Cow;

use super::number::{Answer, Number};
use crate::base::error::{Error, Result, invalid_value, out_of_memory, require};

const NULL: Error = invalid_value("the pointer is null");

/// A negative count reads nothing: the command itself refuses it.
fn length<T>(count: i64) -> Result<usize> {
    let fits = |length: &usize| length.checked_mul(size_of::<T>()).is_some_and(|bytes| isize::try_from(bytes).is_ok());
    usize::try_from(count.max(0)).ok().filter(fits).ok_or(out_of_memory("the count is larger than any memory"))
}

/// # Safety
/// `pointer` is null or points to `N` values.
#[inline(always)]
pub unsafe fn array<T: Copy, const N: usize>(pointer: *const T) -> Result<[T; N]> {
    require(!pointer.is_null(), NULL)?;
    #[derive(Clone, Copy)]
    #[repr(C, packed)]
    struct Unaligned<T>(T);
    // One by one: the program has often just stored them so, and a wider load would have to wait for those stores.
    // SAFETY: not null, so the caller vouches for it.
    Ok(std::array::from_fn(|index| unsafe { pointer.add(index).cast::<Unaligned<T>>().read_volatile() }.0))
}

/// # Safety
/// `pointer` is null or points to `count` values that stay unchanged for `'a`.
#[inline]
pub unsafe fn slice<'a, T: Copy>(pointer: *const T, count: i64) -> Result<Cow<'a, [T]>> {
    let length = length::<T>(count)?;
    if length == 0 {
        return Ok(Cow::Borrowed(&[]));
    }
    require(!pointer.is_null(), NULL)?;
    if pointer.is_aligned() {
        // SAFETY: not null, aligned, of a possible size, and vouched for by the caller.
        return Ok(Cow::Borrowed(unsafe { std::slice::from_raw_parts(pointer, length) }));
    }
    let mut aligned = Vec::new();
    aligned.try_reserve_exact(length)?;
    // SAFETY: each index is below the count that the caller vouches for.
    aligned.extend((0..length).map(|index| unsafe { pointer.add(index).read_unaligned() }));
    Ok(Cow::Owned(aligned))
}

/// # Safety
/// `pointer` is null or points to `count` values that nothing else uses for `'a`.
pub unsafe fn slice_mut<'a, T>(pointer: *mut T, count: i64) -> Result<&'a mut [T]> {
    let length = length::<T>(count)?;
    if length == 0 {
        return Ok(&mut []);
    }
    require(!pointer.is_null(), NULL)?;
    require(pointer.is_aligned(), invalid_value("the pointer is not aligned for its type"))?;
    // SAFETY: not null, aligned, of a possible size, and vouched for by the caller.
    Ok(unsafe { std::slice::from_raw_parts_mut(pointer, length) })
}

/// Stores the result of a query in the caller's type.
///
/// # Safety
/// `pointer` is null or has room for the answer.
pub unsafe fn reply<T: Number>(answer: &Answer, pointer: *mut T) -> Result {
    require(!pointer.is_null(), NULL)?;
    for (index, value) in answer.values::<T>().enumerate() {
        // SAFETY: the caller vouches for the room.
        unsafe { pointer.add(index).write_unaligned(value) };
    }
    Ok(())
}

/// A copy for a display list.
pub fn copy<T: Copy>(values: &[T]) -> Result<Vec<T>> {
    let mut copy = Vec::new();
    copy.try_reserve_exact(values.len())?;
    copy.extend_from_slice(values);
    Ok(copy)
}

/// Part of an array that starts at `base`. Addresses in the first page are offsets that have lost their buffer
/// object, and read as nothing.
///
/// # Safety
/// Otherwise the program has `length` bytes at `start` that stay unchanged for `'a`.
#[inline]
pub unsafe fn bytes_at<'a>(base: usize, start: usize, length: usize) -> &'a [u8] {
    const FIRST_PAGE: usize = 4096;
    if base < FIRST_PAGE || start < FIRST_PAGE || start.checked_add(length).is_none_or(|end| end > isize::MAX as usize)
    {
        return &[];
    }
    // SAFETY: not null, of a possible size, and vouched for by the caller.
    unsafe { std::slice::from_raw_parts(std::ptr::with_exposed_provenance(start), length) }
}

/// Memory that the program has lent for selection or feedback.
#[derive(Clone, Copy, Debug, Default)]
pub struct Lent {
    pub address: usize,
    /// In 32-bit words.
    pub size: usize,
}

impl Lent {
    /// # Safety
    /// `pointer` has room for `size` words whenever [`Lent::store`] is called.
    pub unsafe fn new<T>(pointer: *mut T, size: usize) -> Self {
        Lent { address: pointer.expose_provenance(), size }
    }

    /// Stores a word, if there is room.
    pub fn store(&self, index: usize, word: u32) {
        if index < self.size && self.address != 0 {
            // SAFETY: within the room that was promised to `new`.
            unsafe { std::ptr::with_exposed_provenance_mut::<u32>(self.address).add(index).write_unaligned(word) };
        }
    }
}
