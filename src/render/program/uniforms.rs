//! The values of a program's own uniforms. They live here and not in the driver, where each variant has a copy.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::base::error::{Error, Result, invalid_operation, invalid_value, require};
use crate::driver::uniform_type::{Component, UniformType, UniformValue};
use crate::driver::user::{Active, DriverProgram};
use crate::translate::glsl::{Interface, names};
use crate::translate::shader::Dialect;

const NO_SUCH_LOCATION: Error =
    invalid_operation("location is not one that glGetUniformLocation gave for this program");

#[derive(Debug)]
pub struct Uniform {
    /// The driver's name, without `[0]`.
    pub name: String,
    pub gl_type: u32,
    pub ty: UniformType,
    is_array: bool,
    /// That of its first element; the others follow.
    location: usize,
    pub length: usize,
    offset: usize,
    /// The value of [`Uniforms::clock`] when it last changed.
    pub changed: u64,
}

impl Uniform {
    fn words(&self, elements: Range<usize>) -> Range<usize> {
        self.offset + elements.start * self.ty.words()..self.offset + elements.end * self.ty.words()
    }
}

/// The arguments of a `glUniform*` command.
#[derive(Clone, Copy, Debug)]
pub struct Assignment<'a, T> {
    pub location: i32,
    pub count: i32,
    pub columns: u8,
    pub rows: u8,
    pub transpose: bool,
    pub values: &'a [T],
}

#[derive(Debug, Default)]
pub struct Uniforms {
    pub list: Vec<Uniform>,
    /// The index in `list` of the uniform at each location.
    by_location: Vec<Option<u32>>,
    /// The same by the user's name.
    by_name: FxHashMap<String, usize>,
    words: Vec<u32>,
    /// Counts changes.
    pub clock: u64,
    /// The source chose locations, so one that is not active is no error.
    placed: bool,
}

impl Uniforms {
    /// Numbers the user's uniforms from 0, unless the source has placed some, and gives them their initial values.
    pub fn new(program: DriverProgram, active: &[Active], stages: &[&Interface], dialect: Dialect) -> Self {
        let placed = stages.iter().any(|stage| stage.places_uniforms);
        let own = active.iter().filter(|uniform| !names::is_own(&uniform.name));
        let mut located: Vec<_> = own
            .filter_map(|uniform| Some((usize::try_from(program.uniform_location(&uniform.name)).ok()?, uniform)))
            .collect();
        located.sort_by_key(|&(location, _)| location);
        let mut uniforms = Self { placed, ..Self::default() };
        for (location, uniform) in located {
            uniforms.add(uniform, if placed { location } else { uniforms.by_location.len() });
        }
        match dialect {
            Dialect::Desktop => uniforms.read_initial_values(program),
            Dialect::Es => uniforms.set_initial_values(stages),
        }
        uniforms
    }

    fn add(&mut self, active: &Active, location: usize) {
        let name = active.base_name().to_owned();
        let (ty, length) = (UniformType::from_enum(active.gl_type), active.length.max(1) as usize);
        let (is_array, offset) = (length > 1 || name != active.name, self.words.len());
        self.words.resize(offset + length * ty.words(), 0);
        self.by_location.resize(location, None);
        self.by_location.resize(location + length, Some(self.list.len() as u32));
        self.by_name.insert(names::to_user(&name), self.list.len());
        self.list.push(Uniform { name, gl_type: active.gl_type, ty, is_array, location, length, offset, changed: 0 });
    }

    fn read_initial_values(&mut self, program: DriverProgram) {
        for uniform @ Uniform { name, ty, .. } in &self.list {
            for index in 0..uniform.length {
                let element =
                    program.uniform_location(&if uniform.is_array { format!("{name}[{index}]") } else { name.clone() });
                let words = if element < 0 { [0; 32] } else { program.read_uniform(element, ty.component) };
                self.words[uniform.words(index..index + 1)].copy_from_slice(&words[..ty.words()]);
            }
        }
    }

    /// The driver has not seen these, so they count as the first change.
    fn set_initial_values(&mut self, stages: &[&Interface]) {
        for uniform in &mut self.list {
            let Some(values) = stages.iter().find_map(|stage| stage.initial_values.get(&uniform.name)) else {
                continue;
            };
            let words = self.words[uniform.words(0..uniform.length)].iter_mut();
            words.zip(values).for_each(|(word, &value)| *word = uniform.ty.encode(value));
            (self.clock, uniform.changed) = (1, 1);
        }
    }

    /// The location of `name` or of `name[index]`.
    pub fn location(&self, name: &str) -> Option<i32> {
        if let Some(&whole) = self.by_name.get(name) {
            return Some(self.list[whole].location as i32);
        }
        let (array, digits) = name.strip_suffix(']')?.rsplit_once('[')?;
        let is_plain = digits == "0" || digits.starts_with(|first| ('1'..='9').contains(&first));
        let (uniform, index) = (&self.list[*self.by_name.get(array)?], digits.parse::<usize>().ok()?);
        (is_plain && uniform.is_array && index < uniform.length).then(|| (uniform.location + index) as i32)
    }

    pub fn words(&self, uniform: &Uniform) -> &[u32] {
        &self.words[uniform.words(0..uniform.length)]
    }

    #[inline]
    fn find(&self, location: i32) -> Option<usize> {
        Some((*self.by_location.get(usize::try_from(location).ok()?)?)? as usize)
    }

    /// The components of the element at `location`.
    pub fn get(&self, location: i32) -> Result<impl Iterator<Item = f64>> {
        let uniform = &self.list[self.find(location).ok_or(NO_SUCH_LOCATION)?];
        let element = location as usize - uniform.location;
        Ok(self.words[uniform.words(element..element + 1)]
            .chunks(uniform.ty.width())
            .map(|words| uniform.ty.decode(words)))
    }

    /// Takes the values of the uniforms that `other` has too.
    pub fn copy_from(&mut self, other: &Self) {
        for (name, &index) in &self.by_name {
            let Some(given) = other.by_name.get(name).map(|&index| other.words(&other.list[index])) else { continue };
            let uniform = &mut self.list[index];
            let stored = &mut self.words[uniform.words(0..uniform.length)];
            let length = stored.len().min(given.len());
            if stored[..length] != given[..length] {
                stored[..length].copy_from_slice(&given[..length]);
                self.clock += 1;
                uniform.changed = self.clock;
            }
        }
    }

    /// Returns the uniform's component if its value changed. A sampler's value must be below `units`.
    #[inline]
    pub fn set<T: UniformValue>(&mut self, given: Assignment<T>, units: u32) -> Result<Option<Component>> {
        let Assignment { location, count, columns, rows, transpose, values } = given;
        require(count >= 0, invalid_value("count must not be negative"))?;
        let Some(index) = self.find(location) else {
            return require(location == -1 || (self.placed && location >= 0), NO_SUCH_LOCATION).map(|()| None);
        };
        let uniform = &mut self.list[index];
        let ty = uniform.ty;
        require(count <= 1 || uniform.is_array, invalid_operation("count must be 1, as the uniform is not an array"))?;
        let fits = ty.takes(UniformType { component: T::COMPONENT, columns, rows });
        require(fits, invalid_operation("the command does not match the uniform's type; a sampler takes glUniform1i"))?;
        let first = location as usize - uniform.location;
        let count = (count as usize).min(uniform.length - first);
        let values =
            values.get(..count * ty.components()).ok_or(invalid_value("there are fewer values than count says"))?;
        let is_unit = |&value: &T| (0.0..units.into()).contains(&value.into());
        let in_range = ty.component != Component::Unit || values.iter().all(is_unit);
        require(in_range, invalid_value("a sampler's value must be the number of a texture unit, such as 0"))?;
        if !store(&mut self.words[uniform.words(first..first + count)], values, ty, transpose) {
            return Ok(None);
        }
        self.clock += 1;
        uniform.changed = self.clock;
        Ok(Some(ty.component))
    }
}

/// Returns whether anything changed.
#[inline]
fn store<T: UniformValue>(stored: &mut [u32], values: &[T], ty: UniformType, transpose: bool) -> bool {
    let words: &[u32] = bytemuck::cast_slice(values);
    let (columns, rows, width) = (usize::from(ty.columns), usize::from(ty.rows), ty.width());
    let mut changed = false;
    let mut put = |slot: &mut u32, word: u32| changed |= std::mem::replace(slot, word) != word;
    if ty.component == Component::Bool {
        stored.iter_mut().zip(values).for_each(|(slot, &value)| put(slot, u32::from(value.into() != 0.0)));
    } else if transpose {
        for (stored, given) in stored.chunks_mut(ty.words()).zip(words.chunks(ty.words())) {
            for (index, slot) in stored.iter_mut().enumerate() {
                let (column, row) = (index / width / rows, index / width % rows);
                put(slot, given[(row * columns + column) * width + index % width]);
            }
        }
    } else {
        stored.iter_mut().zip(words).for_each(|(slot, &word)| put(slot, word));
    }
    changed
}
