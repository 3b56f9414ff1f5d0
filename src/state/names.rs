//! The program's object names, and the driver's names behind them.
//!
//! Legacy OpenGL lets a program bind a name that it never generated; core does not, and the layer's own objects
//! take names too. So the two are kept apart. A generated name is the driver's own wherever that is free, which
//! lets a half-ported program use it on both sides.

use rustc_hash::FxHashMap;

/// The kinds of object whose names are counted apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Namespace {
    Buffer,
    Framebuffer,
    /// Programs and shaders.
    Program,
    Query,
    Renderbuffer,
    Texture,
}

/// A name in use. It has no object between `glGen*` and the first bind.
#[derive(Clone, Debug)]
pub struct Named<T> {
    pub driver: u32,
    pub object: Option<T>,
}

#[derive(Clone, Debug)]
pub struct Names<T> {
    entries: FxHashMap<u32, Named<T>>,
    names_by_driver: FxHashMap<u32, u32>,
    /// Where the search for a free name goes on when the driver's is taken.
    spare: u32,
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Names { entries: FxHashMap::default(), names_by_driver: FxHashMap::default(), spare: 0 }
    }
}

impl<T> Names<T> {
    /// `glGen*`: gives a fresh driver object a name for the program.
    pub fn reserve(&mut self, driver: u32) -> u32 {
        let mut name = driver;
        while name == 0 || self.entries.contains_key(&name) {
            self.spare = self.spare.max(name).wrapping_add(1);
            name = self.spare;
        }
        self.insert(name, driver);
        name
    }

    fn insert(&mut self, name: u32, driver: u32) {
        self.entries.insert(name, Named { driver, object: None });
        self.names_by_driver.insert(driver, name);
    }

    /// `glBind*`: the object of this name, made if need be. `fresh` gives a driver name to one never generated.
    pub fn get_or_create(
        &mut self,
        name: u32,
        fresh: impl FnOnce(&Self) -> u32,
        make: impl FnOnce(u32) -> T,
    ) -> &mut T {
        if !self.entries.contains_key(&name) {
            self.insert(name, fresh(self));
        }
        let Named { driver, object } = self.entries.get_mut(&name).expect("just inserted");
        object.get_or_insert_with(|| make(*driver))
    }

    pub fn get(&self, name: u32) -> Option<&T> {
        self.entries.get(&name)?.object.as_ref()
    }

    pub fn get_mut(&mut self, name: u32) -> Option<&mut T> {
        self.entries.get_mut(&name)?.object.as_mut()
    }

    pub fn objects(&self) -> impl Iterator<Item = &T> {
        self.entries.values().filter_map(|entry| entry.object.as_ref())
    }

    pub fn driver_name(&self, name: u32) -> Option<u32> {
        self.entries.get(&name).map(|entry| entry.driver)
    }

    /// The program's name for a driver object.
    pub fn name_of(&self, driver: u32) -> Option<u32> {
        self.names_by_driver.get(&driver).copied()
    }

    pub fn remove(&mut self, name: u32) -> Option<Named<T>> {
        let entry = self.entries.remove(&name)?;
        self.names_by_driver.remove(&entry.driver);
        Some(entry)
    }
}
