//! Structures and blocks, and taking a value apart into its members.

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::rc::Rc;

use super::{Element, Length, Scalar, Type};
use crate::translate::glsl::diagnostic::Result;
use crate::translate::glsl::{Leaf, names};

/// A structure or an interface block.
#[derive(Debug, Default)]
pub struct Record {
    /// The driver's name.
    pub name: String,
    pub members: Vec<(Rc<str>, Type)>,
    /// The position of each member, and the components before it.
    index: HashMap<Rc<str>, (usize, usize)>,
    pub(super) components: usize,
    flat: HashSet<Rc<str>>,
    /// The members' declarations as the driver sees them, with lengths written out.
    pub body: String,
    pub depth: usize,
    pub(super) holds_sampler: bool,
    pub(super) holds_array: bool,
}

impl Record {
    pub fn new(name: String) -> Self {
        Self { name, ..Self::default() }
    }

    pub fn add(&mut self, name: Rc<str>, interpolation: &str, ty: Type) {
        let element = ty.element_name().unwrap_or_default();
        let length = if let Some(Length::Known(length)) = ty.array { format!("[{length}]") } else { String::new() };
        self.body += &format!("{interpolation}{element} {}{length}; ", names::variable(&name));
        self.holds_sampler |= ty.holds_sampler();
        self.holds_array |= ty.holds_array();
        if let Element::Record(nested) = &ty.element {
            self.depth = self.depth.max(nested.depth + 1);
        }
        self.flat.extend(interpolation.contains("flat").then(|| name.clone()));
        self.index.insert(name.clone(), (self.members.len(), self.components));
        self.components = self.components.saturating_add(ty.components());
        self.members.push((name, ty));
    }

    /// The type of a member, and its place among the components of a constant.
    pub fn member(&self, name: &str) -> Option<(&Type, Range<usize>)> {
        let &(index, before) = self.index.get(name)?;
        let ty = &self.members[index].1;
        Some((ty, before..before.saturating_add(ty.components())))
    }

    pub fn definition(&self) -> String {
        format!("struct {} {{ {}}};\n", self.name, self.body)
    }

    /// The structures among its members.
    pub fn nested(&self) -> impl Iterator<Item = &Record> {
        self.members.iter().filter_map(|(_, ty)| ty.record())
    }
}

impl PartialEq for Record {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Type {
    /// The parts of a value of this type. `spend` is told of the work, and can stop it.
    pub fn leaves(&self, flat: bool, mut spend: impl FnMut(usize) -> Result) -> Result<Vec<Leaf>> {
        /// No driver has room for a longer array among its varyings.
        const LONGEST: u32 = 256;
        let (mut leaves, mut waiting) = (Vec::new(), vec![(self.clone(), Leaf { path: String::new(), flat })]);
        while let Some((ty, leaf)) = waiting.pop() {
            let mut add = |part: Type, step: String, flat: bool| {
                waiting.push((part, Leaf { path: leaf.path.clone() + &step, flat: leaf.flat || flat }));
                spend(leaf.path.len() + step.len())
            };
            match (ty.array, ty.record()) {
                (Some(Length::Known(length)), _) => {
                    (0..length.min(LONGEST)).try_for_each(|index| add(ty.indexed(), format!("[{index}]"), false))?;
                }
                (Some(_), _) => {}
                (None, Some(record)) => record.members.iter().try_for_each(|(name, member)| {
                    add(member.clone(), format!(".{}", names::variable(name)), record.flat.contains(name))
                })?,
                (None, None) => leaves.push(Leaf { flat: leaf.flat || ty.scalar() != Some(Scalar::Float), ..leaf }),
            }
        }
        Ok(leaves)
    }

    /// The uniforms that a driver lists for a variable of this type: what follows its name, their type and their place
    /// among the components of a constant. `spend` is told of the work, and can stop it.
    pub fn uniforms(&self, mut spend: impl FnMut(usize) -> Result) -> Result<Vec<(String, Self, Range<usize>)>> {
        let (mut found, mut waiting) = (Vec::new(), vec![(String::new(), self.clone(), 0usize)]);
        while let Some((path, ty, start)) = waiting.pop() {
            let mut add = |step: String, part: Self, offset: usize| {
                waiting.push((path.clone() + &step, part, start.saturating_add(offset)));
                spend(path.len() + step.len())
            };
            match (ty.array, ty.record()) {
                (_, None) => found.push((path, ty.clone(), start..start.saturating_add(ty.components()))),
                (Some(Length::Known(length)), Some(record)) => (0..length as usize).try_for_each(|index| {
                    add(format!("[{index}]"), ty.indexed(), index.saturating_mul(record.components))
                })?,
                (Some(_), _) => {}
                (None, Some(record)) => record.members.iter().try_for_each(|(name, member)| {
                    add(format!(".{}", names::variable(name)), member.clone(), record.index[name].1)
                })?,
            }
        }
        Ok(found)
    }
}
