//! The locations of a program's attributes and fragment outputs.

use super::Executable;
use crate::base::limits::VERTEX_ATTRIBS;
use crate::driver::user::{Active, DriverProgram};
use crate::state::Attribute;
use crate::translate::glsl::{Port, Stage, names};
use crate::translate::shader::{Output, input_name};

impl Executable {
    /// Keeps the low locations for the user's attributes, as a driver that has separate slots for the conventional ones
    /// would. Only `gl_Vertex` takes 0, which it shares with generic attribute 0 anyway.
    pub(super) fn place_conventional_attributes(&mut self) {
        let Some(vertex) = self.stages.interface(Stage::Vertex) else { return };
        let bound = &mut self.settings.attributes;
        let chosen: Vec<_> = vertex
            .inputs
            .iter()
            .filter_map(|port| Some((port.location.or(bound.get(&port.name).copied())?, port.slots)))
            .collect();
        let is_free = |location: &u32| {
            !chosen.iter().any(|&(first, slots)| (first..first.saturating_add(slots)).contains(location))
        };
        let mut free = (0..VERTEX_ATTRIBS as u32).filter(is_free).peekable();
        for name in vertex.attributes.keys() {
            let zero = free.next_if(|&location| location == 0 && *name == input_name(Attribute::POSITION));
            bound.extend(zero.or_else(|| free.next_back()).map(|location| (name.clone(), location)));
        }
    }

    pub(super) fn note_attributes(&mut self, probe: DriverProgram) {
        let located = |name: &str| Some((name.to_owned(), u32::try_from(probe.attribute_location(name)).ok()?));
        self.settings.attributes = self.active_attributes.iter().map(Active::base_name).filter_map(located).collect();
    }

    /// The location that the user sees. Conventional attributes have none.
    pub fn attribute_location(&self, name: &str) -> Option<i32> {
        let name = names::to_driver(name);
        match self.settings.attributes.get(&name) {
            Some(&location) => Some(location as i32),
            None if name.ends_with(']') => Some(self.probe()?.attribute_location(&name)),
            None => None,
        }
    }

    fn output_ports(&self) -> Vec<Port> {
        self.stages.interface(Stage::Fragment).map_or(Vec::new(), |stage| stage.outputs.clone())
    }

    /// For a driver that cannot bind outputs by name. Those without a location get the lowest that are free.
    pub(super) fn place_outputs(&mut self) {
        let bound = std::mem::take(&mut self.settings.outputs);
        let chosen = |port: &Port| port.location.or(bound.get(&port.name).map(|&(location, _)| location));
        let mut ports = self.output_ports();
        ports.retain(|port| port.written);
        ports.sort_by_key(|port| chosen(port).is_none());
        for port in ports {
            let (length, outputs) = (port.length.unwrap_or(1).min(u32::BITS), &self.stages.outputs);
            let is_free = |&first: &u32| !outputs.iter().any(|own| (first..first + length).contains(&own.location));
            let first = chosen(&port).or((0..).find(is_free)).unwrap_or_default();
            self.add_outputs(&port, first, 0);
        }
        self.stages.copies_outputs = true;
    }

    /// For a driver that has placed them.
    pub(super) fn note_outputs(&mut self, probe: DriverProgram) {
        self.settings.outputs.clear();
        for port in self.output_ports() {
            let [Ok(location), Ok(index)] = probe.output_location(&port.name).map(u32::try_from) else { continue };
            self.add_outputs(&port, location, index);
            self.settings.outputs.insert(port.name, (location, index));
        }
    }

    fn add_outputs(&mut self, port: &Port, first: u32, index: u32) {
        self.stages.outputs.extend((0..port.length.unwrap_or(1).min(u32::BITS)).map(|element| Output {
            value: port.length.map_or(port.name.clone(), |_| format!("{}[{element}]", port.name)),
            glsl_type: port.element.clone(),
            location: first.saturating_add(element),
            index,
        }));
    }

    /// The location and the index of a fragment output, or of one element.
    pub fn output_location(&self, name: &str) -> Option<[u32; 2]> {
        let name = names::to_driver(name);
        let is_it = |output: &&Output| output.value == name || output.value.strip_suffix("[0]") == Some(&name);
        self.stages.outputs.iter().find(is_it).map(|output| [output.location, output.index])
    }
}
