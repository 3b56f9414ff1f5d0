//! Unpacks and packs images of any format, size, storage modes and transfer, in memory of exactly the stated length.

#![no_main]

use fixedgl::__private::enums as e;
use fixedgl::__private::pixel::pack;
use fixedgl::__private::pixel::{
    Bitmap, Image, Kind, Layout, PixelFormat, PixelMap, PixelStore, Source, Transfer, unpack,
};
use libfuzzer_sys::arbitrary::{Result, Unstructured};
use libfuzzer_sys::fuzz_target;

/// Larger images are only laid out, not read.
const MOST_BYTES: usize = 1 << 16;
const MOST_PIXELS: usize = 1 << 10;

#[rustfmt::skip]
const FORMATS: [u32; 18] = [
    e::COLOR_INDEX, e::STENCIL_INDEX, e::DEPTH_COMPONENT, e::DEPTH_STENCIL, e::RED, e::GREEN, e::BLUE, e::ALPHA, e::RG,
    e::RGB, e::BGR, e::RGBA, e::BGRA, e::LUMINANCE, e::LUMINANCE_ALPHA, e::RGBA_INTEGER, 0x8000, e::INTENSITY,
];

#[rustfmt::skip]
const TYPES: [u32; 24] = [
    e::BITMAP, e::UNSIGNED_BYTE, e::BYTE, e::UNSIGNED_SHORT, e::SHORT, e::UNSIGNED_INT, e::INT, e::HALF_FLOAT, e::FLOAT,
    e::UNSIGNED_BYTE_3_3_2, e::UNSIGNED_BYTE_2_3_3_REV, e::UNSIGNED_SHORT_5_6_5, e::UNSIGNED_SHORT_5_6_5_REV,
    e::UNSIGNED_SHORT_4_4_4_4, e::UNSIGNED_SHORT_4_4_4_4_REV, e::UNSIGNED_SHORT_5_5_5_1, e::UNSIGNED_SHORT_1_5_5_5_REV,
    e::UNSIGNED_INT_8_8_8_8, e::UNSIGNED_INT_8_8_8_8_REV, e::UNSIGNED_INT_10_10_10_2, e::UNSIGNED_INT_2_10_10_10_REV,
    e::UNSIGNED_INT_24_8, e::FLOAT_32_UNSIGNED_INT_24_8_REV, e::UNSIGNED_INT_10F_11F_11F_REV,
];

/// Mostly small, sometimes anything.
fn number(input: &mut Unstructured) -> Result<i32> {
    if input.ratio(1, 16)? { input.arbitrary() } else { input.int_in_range(0..=20) }
}

fn triple(input: &mut Unstructured) -> Result<[i32; 3]> {
    Ok([number(input)?, number(input)?, number(input)?])
}

fn layout(input: &mut Unstructured) -> Result<fixedgl::Result<Layout>> {
    let mut store = PixelStore::default();
    for _ in 0..input.int_in_range(0..=8)? {
        let _ = store.set(input.int_in_range(0..=7)?, number(input)?);
    }
    let format = PixelFormat::new(*input.choose(&FORMATS)?, *input.choose(&TYPES)?);
    let (size, dimensions) = (triple(input)?, input.int_in_range(1..=3)?);
    let size = std::array::from_fn(|axis| if axis < dimensions { size[axis] } else { 1 });
    Ok(format.and_then(|format| Layout::new(format, store, size, dimensions)))
}

fn transfer(input: &mut Unstructured) -> Result<Transfer> {
    let mut transfer = Transfer::default();
    for _ in 0..input.int_in_range(0..=4)? {
        let _ = transfer.modes.set(input.int_in_range(e::MAP_COLOR..=e::DEPTH_BIAS)?, input.arbitrary::<f32>()?.into());
        let map = PixelMap::new(input.int_in_range(e::PIXEL_MAP_I_TO_I..=e::PIXEL_MAP_A_TO_A)?).unwrap();
        if let Ok(size) = map.check_size(number(input)?) {
            transfer.set_map(map, (0..size).map(|_| input.arbitrary().unwrap_or(0.5)));
        }
    }
    Ok(transfer)
}

fn check_unpacking(layout: &Layout, bytes: &[u8], transfer: &Transfer) {
    let (converted, pixels) = unpack::convert(layout, bytes, transfer).unwrap();
    assert!(converted.format().is_core());
    assert_eq!((converted.size(), converted.length()), (layout.size(), pixels.len()));

    // A display list's copy holds the same pixels.
    let copy = Image::compact(layout, bytes).unwrap();
    let Source::Memory(copied) = copy.source() else { panic!("a copy owns its bytes") };
    assert_eq!(unpack::convert(copy.layout().unwrap(), copied, transfer).unwrap().1, pixels);

    if matches!(layout.format().kind, Kind::Stencil | Kind::DepthStencil) {
        let (floats, pixels) = unpack::depth_stencil_floats(layout, bytes, transfer).unwrap();
        assert_eq!(floats.length(), pixels.len());
    }
    if layout.format().is_bitmap() && layout.size()[2] == 1 && layout.length() > 0 {
        let bitmap = Bitmap::unpack(layout, bytes.into()).unwrap();
        assert_eq!(bitmap.rows().count(), bitmap.height);
    }
}

fn check_packing(layout: &Layout, bytes: &mut [u8], value: f32) {
    match layout.format().kind {
        Kind::Color | Kind::Integer => pack::colors(layout, bytes, std::iter::repeat([value; 4])),
        Kind::Depth => pack::depths(layout, bytes, std::iter::repeat(value)),
        Kind::Stencil | Kind::ColorIndex => pack::stencils(layout, bytes, std::iter::repeat(value.to_bits())),
        Kind::DepthStencil => pack::depth_stencils(layout, bytes, std::iter::repeat((value, value.to_bits()))),
    }
}

fn run(input: &mut Unstructured) -> Result<()> {
    let Ok(mut layout) = layout(input)? else { return Ok(()) };
    if input.arbitrary()? {
        let corner = triple(input)?.map(i32::saturating_abs);
        layout = layout.region(corner, triple(input)?).unwrap_or(layout);
    }
    if layout.length() <= MOST_BYTES && layout.pixel_count() <= MOST_PIXELS {
        let (transfer, value) = (transfer(input)?, input.arbitrary()?);
        let mut bytes = vec![0xA5; layout.length()].into_boxed_slice();
        input.fill_buffer(&mut bytes)?;
        check_unpacking(&layout, &bytes, &transfer);
        check_packing(&layout, &mut bytes, value);
    }
    Ok(())
}

fuzz_target!(|data: &[u8]| {
    let _ = run(&mut Unstructured::new(data));
});
