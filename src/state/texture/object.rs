//! One texture, which any context of a share group may have bound, and how the driver and the shader divide the work
//! of sampling it.

use std::sync::atomic::{AtomicU32, Ordering};

use parking_lot::{Mutex, MutexGuard};
use rustc_hash::FxHashMap;

use super::{
    Base, Completeness, Edge, Filters, ImageTarget, InternalFormat, Levels, Numbers, Parameters, SamplerParameters,
    Sampling, Slot, Steps, Swizzle, Target, Value,
};
use crate::base::enums as e;
use crate::base::features::Features;
use crate::base::math::Vec4;

#[derive(Debug)]
pub struct Texture {
    pub name: u32,
    pub driver: u32,
    pub target: Target,
    /// The driver's target: see [`Target::stored_as`].
    pub stored_as: Target,
    /// Counts changes, deletion among them. Binding an unchanged texture again can be skipped.
    revision: AtomicU32,
    data: Mutex<TextureData>,
}

impl Texture {
    pub fn new(name: u32, driver: u32, target: Target, features: Features) -> Self {
        let stored_as = target.stored_as(features);
        // The driver's object begins with the defaults of its own target.
        let mut data = TextureData {
            parameters: Parameters::new(stored_as),
            levels: Levels::new(target),
            is_foreign: false,
            copies: FxHashMap::default(),
            target: stored_as,
            features,
            format: None,
            completeness: Completeness::None,
            own_sampling: None,
            sent: Vec::new(),
        };
        data.sent = data.driver_values().map(|(_, value)| value).collect();
        (data.target, data.parameters) = (target, Parameters::new(target));
        Self { name, driver, target, stored_as, revision: AtomicU32::new(0), data: Mutex::new(data) }
    }

    #[inline]
    pub fn lock(&self) -> MutexGuard<'_, TextureData> {
        self.data.lock()
    }

    /// The driver's image for one of this texture's.
    pub fn driver_slot(&self, slot: Slot) -> Slot {
        Slot { image: ImageTarget { target: self.stored_as, ..slot.image }, ..slot }
    }

    /// Whether it is a 1D array whose rows the driver has as the layers of a 2D array.
    pub fn has_rows_as_layers(&self) -> bool {
        self.stored_as.dimensions() == 3 && self.target.dimensions() == 2
    }

    /// A corner or a size as the driver has it.
    pub fn driver_axes(&self, [x, y, z]: [i32; 3]) -> [i32; 3] {
        if self.has_rows_as_layers() { [x, z, y] } else { [x, y, z] }
    }

    #[inline]
    pub fn revision(&self) -> u32 {
        self.revision.load(Ordering::Relaxed)
    }

    pub fn mark_changed(&self) {
        self.revision.fetch_add(1, Ordering::Relaxed);
    }
}

#[derive(Debug)]
pub struct TextureData {
    pub parameters: Parameters,
    pub levels: Levels,
    /// A guest's caller made it on the driver, and may have given it images there.
    pub is_foreign: bool,
    /// By face and level, the bytes of the images that the driver cannot give back. One that is missing is all zeros.
    pub copies: FxHashMap<(usize, i32), Vec<u8>>,
    target: Target,
    features: Features,
    /// These three follow from the others, by [`Self::refresh`].
    format: Option<InternalFormat>,
    completeness: Completeness,
    own_sampling: Option<(Sampling, Numbers)>,
    /// The parameters that the driver has, in the order of [`Self::driver_values`].
    sent: Vec<Value>,
}

impl TextureData {
    /// Due after a change to the parameters or the levels.
    pub fn refresh(&mut self) {
        self.format = self.levels.base_image(&self.parameters).map(|image| image.format);
        self.completeness = self.levels.completeness(&self.parameters);
        self.own_sampling = self.sampling(Some(&self.parameters.sampler));
    }

    /// The format of the base level, if it is defined.
    #[inline]
    pub fn format(&self) -> Option<InternalFormat> {
        self.format
    }

    pub fn completeness(&self) -> Completeness {
        self.completeness
    }

    /// How it is sampled through `sampler`, or its own parameters; none if it is incomplete.
    #[inline]
    pub fn sampling(&self, sampler: Option<&SamplerParameters>) -> Option<(Sampling, Numbers)> {
        let Some(sampler) = sampler else { return self.own_sampling };
        let needed = if sampler.uses_mipmaps() { Completeness::Mipmaps } else { Completeness::BaseLevel };
        self.format.filter(|_| self.completeness >= needed).map(|format| self.sampling_as(format, sampler))
    }

    /// The same for a texture that is taken to be complete, and of `format`.
    pub fn sampling_as(&self, format: InternalFormat, sampler: &SamplerParameters) -> (Sampling, Numbers) {
        let (target, features) = (self.target, self.features);
        let shadow = format.base.has_depth() && sampler.compares();
        let [drivers_swizzle, swizzle] = self.swizzles(format, shadow);
        let mut edges = sampler.edges(features);
        edges[if target == Target::Cube { 0 } else { target.spatial_axes() }..].fill(Edge::Driver);
        let mut sampling = Sampling {
            format: self.seen_base(format.base).into(),
            shadow,
            edges,
            swizzle,
            biased: sampler.lod_bias != 0.0 && !features.contains(Features::TEXTURE_LOD_BIAS),
            ..Sampling::plain(target, target.stored_as(features))
        };
        let is_filtered_here = target != Target::Cube && self.is_beyond_driver(format, sampler);
        sampling.filters.set(Filters::IN_SHADER, is_filtered_here);
        sampling.filters.set(Filters::KEEPS_SLOPES, edges.contains(&Edge::Clamp) && sampler.filters_differ());

        let mut numbers = Numbers { bias: if sampling.biased { sampler.lod_bias } else { 0.0 }, ..Numbers::default() };
        if sampling.steps().intersects(Steps::BORDER | Steps::FILTER) {
            sampling.filters |= sampler.filters();
            let last = if sampler.uses_mipmaps() { self.levels.mipmaps(&self.parameters).count() } else { 0 };
            numbers.levels = [sampler.min_lod, sampler.max_lod, last as f32];
            let border = border(format, sampler, shadow);
            numbers.border = if shadow { border } else { drivers_swizzle.apply(border) };
        }
        (sampling, numbers)
    }

    /// Whether the driver cannot apply the filters of `sampler` to this format.
    pub fn is_beyond_driver(&self, format: InternalFormat, sampler: &SamplerParameters) -> bool {
        let blends = !(sampler.filters() - Filters::MIPMAPS).is_empty();
        let compares = format.base.has_depth() && sampler.compares();
        blends && !compares && !format.stored().is_filterable(self.features)
    }

    /// The colour components that an image with the components `base` gives when it is sampled.
    fn seen_base(&self, base: Base) -> Base {
        Base::of_depth_mode(self.parameters.depth_mode).filter(|_| base.has_depth()).unwrap_or(base)
    }

    /// The swizzle for the driver, and the one for the shader. A comparison gives the shader only one channel.
    fn swizzles(&self, format: InternalFormat, shadow: bool) -> [Swizzle; 2] {
        const LUMINANCE: [u32; 4] = [e::RED, e::RED, e::RED, e::ONE];
        let stored = match self.seen_base(format.base) {
            _ if !format.base.has_depth() => format.swizzle(),
            Base::Luminance if shadow => Swizzle::NONE,
            Base::Luminance => Swizzle::of(LUMINANCE),
            Base::Intensity => Swizzle::of([e::RED; 4]),
            Base::Alpha => Swizzle::of([e::ZERO, e::ZERO, e::ZERO, e::RED]),
            _ => Swizzle::of([e::RED, e::ZERO, e::ZERO, e::ONE]),
        };
        let whole = stored.then(Swizzle::of(self.parameters.swizzle));
        match self.features.contains(Features::TEXTURE_SWIZZLE) {
            true if shadow => [Swizzle::of(LUMINANCE), whole],
            true => [whole, Swizzle::NONE],
            false => [Swizzle::NONE, whole],
        }
    }

    /// The base and the last level as the driver is given them.
    pub fn driver_range(&self) -> [i32; 2] {
        /// The last level of a texture 16,384 wide.
        const EXPLICIT: i32 = 14;
        let [first, last] = self.levels.range(&self.parameters);
        // Mesa cannot attach a 2D array of height 1 that has mipmaps, unless a last level told it to expect them.
        [
            first,
            if self.target == Target::Array1D && self.target.stored_as(self.features) != self.target {
                last.min(EXPLICIT)
            } else {
                last
            },
        ]
    }

    /// Every parameter as the driver needs it.
    fn driver_values(&self) -> impl Iterator<Item = (u32, Value)> + use<> {
        let sampler = &self.parameters.sampler;
        let is_unfiltered = self.format.is_some_and(|format| self.is_beyond_driver(format, sampler));
        let filtering = if is_unfiltered { sampler.unfiltered() } else { *sampler }.driver_values(self.features);
        let levels = [e::TEXTURE_BASE_LEVEL, e::TEXTURE_MAX_LEVEL].into_iter();
        let levels = levels.zip(self.driver_range().map(Value::Integer));
        let swizzle = self.format.map_or(Swizzle::of(self.parameters.swizzle), |format| {
            self.swizzles(format, format.base.has_depth() && sampler.compares())[0]
        });
        let channels = if self.features.contains(Features::TEXTURE_SWIZZLE) { 4 } else { 0 };
        filtering.chain(levels).chain((e::TEXTURE_SWIZZLE_R..).zip(swizzle.enums().map(Value::of_enum)).take(channels))
    }

    /// The parameters that the driver has yet to be given. Each counts as sent once it is taken.
    pub fn unsent(&mut self) -> impl Iterator<Item = (u32, Value)> {
        let wanted = self.driver_values().zip(&mut self.sent);
        wanted.filter_map(|((name, value), sent)| (std::mem::replace(sent, value) != value).then_some((name, value)))
    }

    /// What the driver has been given for `pname`.
    pub fn sent(&self, pname: u32) -> Option<Value> {
        self.driver_values().zip(&self.sent).find(|((name, _), _)| *name == pname).map(|(_, &sent)| sent)
    }
}

/// [`Numbers::border`]
fn border(format: InternalFormat, sampler: &SamplerParameters, shadow: bool) -> Vec4 {
    let (Value::Floats(color), stored) = (sampler.border, format.stored()) else { return [0.0; 4] };
    let [red, green, blue, alpha] = color.map(|channel| match stored.component_type {
        e::FLOAT => channel,
        e::SIGNED_NORMALIZED => channel.clamp(-1.0, 1.0),
        _ => channel.clamp(0.0, 1.0),
    });
    let or = |channel: usize, value, missing| if stored.bits[channel] > 0 { value } else { missing };
    let second = if shadow { (sampler.compare_func - e::NEVER) as f32 } else { or(1, green, 0.0) };
    [red, second, or(2, blue, 0.0), or(3, alpha, 1.0)]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::texture::Level;

    fn texture(format: u32, features: Features, parameters: &[(u32, &[u32])]) -> TextureData {
        let mut data = Texture::new(1, 1, Target::D2, features).data.into_inner();
        data.levels.set(0, 0, Some(Level { size: [1; 3], format: InternalFormat::new(format, features) }));
        for (pname, values) in parameters {
            data.parameters.set(Target::D2, *pname, values, features).unwrap();
        }
        data.refresh();
        data
    }

    #[test]
    fn the_programs_swizzle_applies_after_the_formats_in_the_driver_or_else_in_the_shader() {
        let own: [(u32, &[u32]); 1] = [(e::TEXTURE_SWIZZLE_RGBA, &[e::ALPHA, e::ZERO, e::BLUE, e::GREEN])];
        let whole = Swizzle::of([e::ONE, e::ZERO, e::RED, e::RED]);
        let mut data = texture(e::LUMINANCE, Features::all(), &own);
        assert!(data.unsent().map(|(_, value)| value).eq(whole.enums().map(Value::of_enum)));
        assert_eq!(data.sampling(None).unwrap().0.steps(), Steps::empty());
        let mut data = texture(e::LUMINANCE, Features::empty(), &own);
        assert_eq!(data.unsent().count(), 0);
        assert_eq!(data.sampling(None).unwrap().0.swizzle, whole);
    }

    #[test]
    fn the_shader_filters_depths_unless_they_are_compared() {
        let mut data = texture(e::DEPTH_COMPONENT, Features::TEXTURE_SWIZZLE, &[]);
        assert!(data.unsent().any(|sent| sent == (e::TEXTURE_MAG_FILTER, Value::of_enum(e::NEAREST))));
        assert_eq!(data.sampling(None).unwrap().0.steps(), Steps::FILTER);
        let compared = [(e::TEXTURE_COMPARE_MODE, &[e::COMPARE_R_TO_TEXTURE][..])];
        assert_eq!(
            texture(e::DEPTH_COMPONENT, Features::empty(), &compared).sampling(None).unwrap().0.steps(),
            Steps::empty()
        );
    }

    #[test]
    fn a_border_in_the_shader_gets_the_swizzle_that_the_driver_gives_texels() {
        let own: [(u32, &[u32]); 2] =
            [(e::TEXTURE_WRAP_S, &[e::CLAMP_TO_BORDER]), (e::TEXTURE_BORDER_COLOR, &[u32::MAX, 0, 0, 0])];
        let border = |features| texture(e::INTENSITY, features, &own).sampling(None).unwrap().1.border;
        assert_eq!([Features::TEXTURE_SWIZZLE, Features::empty()].map(border), [[1.0; 4], [1.0, 0.0, 0.0, 1.0]]);
    }

    #[test]
    fn a_rectangle_gives_its_2d_texture_its_own_defaults() {
        let names: Vec<_> = Texture::new(1, 1, Target::Rectangle, Features::empty()).lock().unsent().collect();
        assert!(names.contains(&(e::TEXTURE_MIN_FILTER, Value::of_enum(e::LINEAR))));
    }
}
