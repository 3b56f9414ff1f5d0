//! The properties and callbacks of a NURBS object.

use super::Nurbs;
use super::sampling::{Sampling, View};
use crate::callbacks::{Callbacks, ErrorCallback, Function, Pointer};
use crate::strings::nurbs_error::BAD_PROPERTY;
use crate::{Result, enums as glu};

#[derive(Clone, Copy)]
pub struct Settings {
    pub mode: u32,
    pub display: u32,
    pub culls: bool,
    pub loads_matrices: bool,
    pub sampling: Sampling,
    pub callbacks: Callbacks<{ glu::NURBS_BEGIN }>,
    pub on_error: ErrorCallback,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            mode: glu::NURBS_RENDERER,
            display: glu::FILL,
            culls: false,
            loads_matrices: true,
            sampling: Sampling::default(),
            callbacks: Callbacks::default(),
            on_error: None,
        }
    }
}

enum Property<'a> {
    Flag(&'a mut bool),
    Positive(&'a mut f32),
    Choice(&'a mut u32, &'static [u32]),
}

impl Settings {
    fn property(&mut self, name: u32) -> Result<Property<'_>> {
        use glu::{DOMAIN_DISTANCE, OBJECT_PARAMETRIC_ERROR, OBJECT_PATH_LENGTH, PARAMETRIC_ERROR, PATH_LENGTH};
        const METHODS: &[u32] =
            &[PATH_LENGTH, PARAMETRIC_ERROR, DOMAIN_DISTANCE, OBJECT_PATH_LENGTH, OBJECT_PARAMETRIC_ERROR];
        const DISPLAYS: &[u32] = &[glu::FILL, glu::OUTLINE_POLYGON, glu::OUTLINE_PATCH];
        Ok(match name {
            glu::NURBS_MODE => Property::Choice(&mut self.mode, &[glu::NURBS_RENDERER, glu::NURBS_TESSELLATOR]),
            glu::DISPLAY_MODE => Property::Choice(&mut self.display, DISPLAYS),
            glu::SAMPLING_METHOD => Property::Choice(&mut self.sampling.method, METHODS),
            glu::CULLING => Property::Flag(&mut self.culls),
            glu::AUTO_LOAD_MATRIX => Property::Flag(&mut self.loads_matrices),
            glu::SAMPLING_TOLERANCE => Property::Positive(&mut self.sampling.length),
            glu::PARAMETRIC_TOLERANCE => Property::Positive(&mut self.sampling.error),
            glu::U_STEP => Property::Positive(&mut self.sampling.rates[0]),
            glu::V_STEP => Property::Positive(&mut self.sampling.rates[1]),
            _ => return Err(glu::INVALID_ENUM),
        })
    }
}

fn change(nurbs: Option<&Nurbs>, change: impl FnOnce(&mut Settings) -> Result) {
    super::run(nurbs, |nurbs| {
        let mut settings = nurbs.settings.get();
        change(&mut settings).map(|()| nurbs.settings.set(settings))
    });
}

#[unsafe(no_mangle)]
extern "system" fn gluNurbsProperty(nurbs: Option<&Nurbs>, name: u32, value: f32) {
    change(nurbs, |settings| {
        match settings.property(name)? {
            Property::Flag(flag) => *flag = value != 0.0,
            Property::Positive(number) => *number = Some(value).filter(|&value| value > 0.0).ok_or(BAD_PROPERTY)?,
            Property::Choice(choice, choices) => {
                *choice = *choices.iter().find(|&&choice| choice as f32 == value).ok_or(glu::INVALID_VALUE)?;
            }
        }
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "system" fn gluGetNurbsProperty(nurbs: Option<&Nurbs>, name: u32, value: Option<&mut f32>) {
    change(nurbs, |settings| {
        *value.ok_or(glu::INVALID_VALUE)? = match settings.property(name)? {
            Property::Flag(flag) => (*flag).into(),
            Property::Positive(number) => *number,
            Property::Choice(choice, _) => *choice as f32,
        };
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "system" fn gluLoadSamplingMatrices(
    nurbs: Option<&Nurbs>,
    modelview: Option<&[[f32; 4]; 4]>,
    projection: Option<&[[f32; 4]; 4]>,
    viewport: Option<&[i32; 4]>,
) {
    let view = || Some(View::new(*modelview?, *projection?, *viewport?));
    change(nurbs, |settings| view().map(|view| settings.sampling.view = view).ok_or(glu::INVALID_VALUE));
}

#[unsafe(no_mangle)]
unsafe extern "system" fn gluNurbsCallback(nurbs: Option<&Nurbs>, which: u32, function: Function) {
    change(nurbs, |settings| {
        if which != glu::ERROR {
            return settings.callbacks.set(which, function);
        }
        // SAFETY: GLU asks for a function that takes the code.
        settings.on_error = unsafe { std::mem::transmute::<Function, ErrorCallback>(function) };
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "system" fn gluNurbsCallbackData(nurbs: Option<&Nurbs>, data: Pointer) {
    change(nurbs, |settings| {
        settings.callbacks.data = data;
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "system" fn gluNurbsCallbackDataEXT(nurbs: Option<&Nurbs>, data: Pointer) {
    gluNurbsCallbackData(nurbs, data);
}
