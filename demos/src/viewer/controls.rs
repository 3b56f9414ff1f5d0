//! The keys of a demo. A demo asks for a key's setting each frame, which also puts the key on the screen.

/// One key, which steps through its settings.
pub struct Control {
    pub key: char,
    /// What it says on the screen.
    pub label: String,
    /// Whether it is shown lit.
    pub active: bool,
    presses: usize,
}

#[derive(Default)]
pub struct Controls(Vec<Control>);

impl Controls {
    /// Whether the demo has this key.
    pub fn press(&mut self, key: char) -> bool {
        let control = self.0.iter_mut().find(|control| control.key.eq_ignore_ascii_case(&key));
        control.map(|control| control.presses += 1).is_some()
    }

    /// A switch that starts as `initially`.
    pub fn toggle(&mut self, key: char, label: &str, initially: bool) -> bool {
        let control = self.entry(key);
        (control.label, control.active) = (label.to_owned(), initially == control.presses.is_multiple_of(2));
        control.active
    }

    /// One of several named things, starting with the first.
    pub fn choose<'a, T>(&mut self, key: char, label: &str, choices: &'a [(&str, T)]) -> &'a T {
        let control = self.entry(key);
        let (name, choice) = &choices[control.presses % choices.len()];
        control.label = format!("{label}: {name}");
        choice
    }

    pub fn all(&self) -> &[Control] {
        &self.0
    }

    fn entry(&mut self, key: char) -> &mut Control {
        let index = self.0.iter().position(|control| control.key == key).unwrap_or(self.0.len());
        if index == self.0.len() {
            self.0.push(Control { key, label: String::new(), active: true, presses: 0 });
        }
        &mut self.0[index]
    }
}
