//! The tessellator's commands, which collect a polygon. A call that comes out of turn is reported, and then the calls
//! that were missing are made for the program.

mod polygon;

use std::cell::{Cell, RefCell};
use std::ptr::null_mut;

use engine::nalgebra::Vector3;

use self::polygon::{Corner, Polygon};
use crate::callbacks::{Callbacks, Function, Pointer};
use crate::strings::tess_error;
use crate::{Result, enums as glu, guard, require};

/// `GLU_TESS_MAX_COORD`
const MAX_COORDINATE: f64 = 1e150;

#[derive(Clone, Copy, Default)]
struct Settings {
    callbacks: Callbacks<{ glu::TESS_BEGIN }>,
    winding_rule: u32,
    boundary_only: bool,
    /// A hint for merging vertices, which is kept and not acted on.
    tolerance: f64,
    /// Zero has it worked out.
    normal: Vector3<f64>,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Stage {
    #[default]
    Idle,
    Polygon,
    Contour,
}

#[derive(Default)]
struct Tessellator {
    settings: Cell<Settings>,
    stage: Cell<Stage>,
    contours: RefCell<Vec<Vec<Corner>>>,
}

impl Tessellator {
    fn report(&self, error: u32) {
        // SAFETY: the error callback takes a code.
        unsafe { self.settings.get().callbacks.pass(glu::ERROR, error) };
    }

    /// Steps to `wanted`. On the way a polygon that was left open is dropped.
    fn step_to(&self, wanted: Stage, on_error: impl Fn(u32)) {
        while self.stage.get() != wanted {
            let (missing, next) = match (self.stage.get(), wanted) {
                (Stage::Idle, _) => (tess_error::MISSING_BEGIN_POLYGON, Stage::Polygon),
                (Stage::Polygon, Stage::Contour) => (tess_error::MISSING_BEGIN_CONTOUR, Stage::Contour),
                (Stage::Polygon, _) => (tess_error::MISSING_END_POLYGON, Stage::Idle),
                (Stage::Contour, _) => (tess_error::MISSING_END_CONTOUR, Stage::Polygon),
            };
            on_error(missing);
            match self.stage.replace(next) {
                Stage::Idle => self.contours.borrow_mut().clear(),
                _ if next == Stage::Contour => self.contours.borrow_mut().push(vec![]),
                _ => {}
            }
        }
    }

    fn expect(&self, stage: Stage) {
        self.step_to(stage, |error| self.report(error));
    }

    /// The step that a program asks for, from the stage at which it may do so.
    fn step(&self, from: Stage, to: Stage) {
        self.expect(from);
        self.step_to(to, |_| {});
    }
}

fn change(tessellator: Option<&Tessellator>, change: impl FnOnce(&mut Settings) -> Result) {
    let Some(tessellator) = tessellator else { return };
    let mut settings = tessellator.settings.get();
    match change(&mut settings) {
        Ok(()) => tessellator.settings.set(settings),
        Err(error) => tessellator.report(error),
    }
}

#[unsafe(no_mangle)]
extern "system" fn gluNewTess() -> Box<Tessellator> {
    let settings = Settings { winding_rule: glu::TESS_WINDING_ODD, ..Settings::default() };
    Box::new(Tessellator { settings: settings.into(), ..Tessellator::default() })
}

#[unsafe(no_mangle)]
extern "system" fn gluDeleteTess(tessellator: Option<Box<Tessellator>>) {
    tessellator.inspect(|tessellator| tessellator.expect(Stage::Idle));
}

#[unsafe(no_mangle)]
extern "system" fn gluTessCallback(tessellator: Option<&Tessellator>, which: u32, function: Function) {
    change(tessellator, |settings| settings.callbacks.set(which, function));
}

#[unsafe(no_mangle)]
extern "system" fn gluTessNormal(tessellator: Option<&Tessellator>, x: f64, y: f64, z: f64) {
    change(tessellator, |settings| {
        settings.normal = Vector3::new(x, y, z);
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "system" fn gluTessProperty(tessellator: Option<&Tessellator>, which: u32, value: f64) {
    change(tessellator, |settings| {
        match which {
            glu::TESS_WINDING_RULE => {
                let mut rules = glu::TESS_WINDING_ODD..=glu::TESS_WINDING_ABS_GEQ_TWO;
                settings.winding_rule = rules.find(|&rule| f64::from(rule) == value).ok_or(glu::INVALID_VALUE)?;
            }
            glu::TESS_BOUNDARY_ONLY => settings.boundary_only = value != 0.0,
            glu::TESS_TOLERANCE => {
                require((0.0..=1.0).contains(&value), glu::INVALID_VALUE)?;
                settings.tolerance = value;
            }
            _ => return Err(glu::INVALID_ENUM),
        }
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "system" fn gluGetTessProperty(tessellator: Option<&Tessellator>, which: u32, value: Option<&mut f64>) {
    change(tessellator, |settings| {
        *value.ok_or(glu::INVALID_VALUE)? = match which {
            glu::TESS_WINDING_RULE => settings.winding_rule.into(),
            glu::TESS_BOUNDARY_ONLY => settings.boundary_only.into(),
            glu::TESS_TOLERANCE => settings.tolerance,
            _ => return Err(glu::INVALID_ENUM),
        };
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "system" fn gluTessBeginPolygon(tessellator: Option<&Tessellator>, data: Pointer) {
    tessellator.inspect(|tessellator| tessellator.step(Stage::Idle, Stage::Polygon));
    change(tessellator, |settings| {
        settings.callbacks.data = data;
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "system" fn gluTessBeginContour(tessellator: Option<&Tessellator>) {
    tessellator.inspect(|tessellator| tessellator.step(Stage::Polygon, Stage::Contour));
}

#[unsafe(no_mangle)]
extern "system" fn gluTessVertex(tessellator: Option<&Tessellator>, position: Option<&[f64; 3]>, data: Pointer) {
    let Some(tessellator) = tessellator else { return };
    tessellator.expect(Stage::Contour);
    let Some(&given) = position.filter(|position| !position.iter().any(|coordinate| coordinate.is_nan())) else {
        return tessellator.report(glu::INVALID_VALUE);
    };
    let position = given.map(|coordinate| coordinate.clamp(-MAX_COORDINATE, MAX_COORDINATE));
    if position != given {
        tessellator.report(tess_error::COORD_TOO_LARGE);
    }
    if let Some(contour) = tessellator.contours.borrow_mut().last_mut() {
        contour.push(Corner { position: position.into(), data });
    }
}

#[unsafe(no_mangle)]
extern "system" fn gluTessEndContour(tessellator: Option<&Tessellator>) {
    tessellator.inspect(|tessellator| tessellator.step(Stage::Contour, Stage::Polygon));
}

#[unsafe(no_mangle)]
extern "system" fn gluTessEndPolygon(tessellator: Option<&Tessellator>) {
    let Some(tessellator) = tessellator else { return };
    tessellator.step(Stage::Polygon, Stage::Idle);
    let (contours, settings) = (tessellator.contours.take(), tessellator.settings.get());
    if let Err(error) = guard(|| Polygon::new(&contours, &settings)?.draw()) {
        tessellator.report(error);
    }
}

// GLU 1.1's interface. The winding rule finds the holes, so the kind of a contour is not needed.

#[unsafe(no_mangle)]
extern "system" fn gluBeginPolygon(tessellator: Option<&Tessellator>) {
    gluTessBeginPolygon(tessellator, null_mut());
    gluTessBeginContour(tessellator);
}

#[unsafe(no_mangle)]
extern "system" fn gluNextContour(tessellator: Option<&Tessellator>, _kind: u32) {
    gluTessEndContour(tessellator);
    gluTessBeginContour(tessellator);
}

#[unsafe(no_mangle)]
extern "system" fn gluEndPolygon(tessellator: Option<&Tessellator>) {
    gluTessEndContour(tessellator);
    gluTessEndPolygon(tessellator);
}
