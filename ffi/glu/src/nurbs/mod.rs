//! The commands that describe a NURBS curve or surface. It is drawn at its end, unless one of them was refused.

mod draw;
mod sampling;
mod settings;
mod shape;
mod spline;
mod trim;

use std::cell::{Cell, RefCell};

use self::settings::Settings;
use self::shape::{Attribute, Map, Shape};
use self::spline::Knots;
use crate::strings::nurbs_error as error;
use crate::{Result, enums as glu, gl, guard, require};

#[derive(Clone, Copy, Default, PartialEq)]
enum Stage {
    #[default]
    Idle,
    Curve,
    Surface,
    Trim,
}

#[derive(Default)]
struct Nurbs {
    settings: Cell<Settings>,
    stage: Cell<Stage>,
    /// None once a part of it has been refused.
    shape: RefCell<Option<Shape>>,
}

fn run(nurbs: Option<&Nurbs>, command: impl FnOnce(&Nurbs) -> Result) {
    let Some(nurbs) = nurbs else { return };
    if let (Err(error), Some(report)) = (guard(|| command(nurbs)), nurbs.settings.get().on_error) {
        report(error);
    }
}

/// Runs a command whose error spoils the shape.
fn describe(nurbs: Option<&Nurbs>, command: impl FnOnce(&Nurbs) -> Result) {
    run(nurbs, |nurbs| command(nurbs).inspect_err(|_| drop(nurbs.shape.take())));
}

impl Nurbs {
    /// A shape that was left open is dropped.
    fn begin(&self, stage: Stage) -> Result {
        self.shape.replace(Some(Shape::default()));
        match self.stage.replace(stage) {
            Stage::Idle => Ok(()),
            Stage::Curve => Err(error::MISSING_END_CURVE),
            Stage::Surface | Stage::Trim => Err(error::MISSING_END_SURFACE),
        }
    }

    fn end(&self, stage: Stage) -> Result {
        let shape = self.shape.take();
        match (self.stage.take(), stage) {
            (open, _) if open == stage => {}
            (Stage::Trim, Stage::Surface) => return Err(error::TRIM_LEFT_OPEN),
            (_, Stage::Surface) => return Err(error::MISSING_BEGIN_SURFACE),
            _ => return Err(error::MISSING_BEGIN_CURVE),
        }
        shape.map_or(Ok(()), |shape| draw::draw(&shape, stage == Stage::Surface, self.settings.get()))
    }

    fn edit(&self, edit: impl FnOnce(&mut Shape)) {
        self.shape.borrow_mut().as_mut().map(edit);
    }

    /// Adds a map of a curve or of a surface. Outside any, it is a whole one.
    fn add(&self, map: Map, kind: Stage) -> Result {
        match (self.stage.get(), map.attribute) {
            (Stage::Trim, Attribute::Trim) => self.edit(|shape| {
                if let Some(curves) = shape.trims.last_mut() {
                    curves.push(map.spline);
                }
            }),
            (Stage::Trim, _) => return Err(error::BAD_TRIM_TYPE),
            (_, Attribute::Trim) => return Err(error::MISPLACED_TRIM_TYPE),
            (Stage::Idle, _) => return self.begin(kind).and(self.add(map, kind)).and(self.end(kind)),
            (open, _) if open == kind => self.edit(|shape| shape.maps.push(map)),
            (Stage::Curve, _) => return Err(error::MISSING_END_CURVE),
            (Stage::Surface, _) => return Err(error::MISSING_END_SURFACE),
        }
        Ok(())
    }
}

/// # Safety
/// `values` is null or holds `count` numbers.
unsafe fn read_knots(order: i32, count: i32, values: *const f32) -> Result<Knots> {
    require(!values.is_null(), error::NULL_POINTS)?;
    // SAFETY: the caller's promise.
    Knots::new(order, unsafe { std::slice::from_raw_parts(values, count.max(0) as usize) })
}

#[unsafe(no_mangle)]
extern "system" fn gluNewNurbsRenderer() -> Box<Nurbs> {
    Box::default()
}

#[unsafe(no_mangle)]
extern "system" fn gluDeleteNurbsRenderer(_nurbs: Option<Box<Nurbs>>) {}

#[unsafe(no_mangle)]
extern "system" fn gluBeginCurve(nurbs: Option<&Nurbs>) {
    run(nurbs, |nurbs| nurbs.begin(Stage::Curve));
}

#[unsafe(no_mangle)]
extern "system" fn gluEndCurve(nurbs: Option<&Nurbs>) {
    run(nurbs, |nurbs| nurbs.end(Stage::Curve));
}

#[unsafe(no_mangle)]
extern "system" fn gluBeginSurface(nurbs: Option<&Nurbs>) {
    run(nurbs, |nurbs| nurbs.begin(Stage::Surface));
}

#[unsafe(no_mangle)]
extern "system" fn gluEndSurface(nurbs: Option<&Nurbs>) {
    run(nurbs, |nurbs| nurbs.end(Stage::Surface));
}

#[unsafe(no_mangle)]
extern "system" fn gluBeginTrim(nurbs: Option<&Nurbs>) {
    describe(nurbs, |nurbs| {
        require(nurbs.stage.get() != Stage::Trim, error::MISSING_END_TRIM)?;
        require(nurbs.stage.get() == Stage::Surface, error::TRIM_OUTSIDE_SURFACE)?;
        nurbs.stage.set(Stage::Trim);
        nurbs.edit(|shape| shape.trims.push(vec![]));
        Ok(())
    });
}

#[unsafe(no_mangle)]
extern "system" fn gluEndTrim(nurbs: Option<&Nurbs>) {
    describe(nurbs, |nurbs| {
        require(nurbs.stage.get() == Stage::Trim, error::MISSING_BEGIN_TRIM).map(|()| nurbs.stage.set(Stage::Surface))
    });
}

#[unsafe(no_mangle)]
unsafe extern "system" fn gluNurbsCurve(
    nurbs: Option<&Nurbs>,
    knot_count: i32,
    knots: *const f32,
    stride: i32,
    points: *const f32,
    order: i32,
    type_: u32,
) {
    describe(nurbs, |nurbs| {
        // SAFETY: GLU asks for these knots, and for the points that they call for.
        let map = unsafe {
            let knots = [read_knots(order, knot_count, knots)?, Knots::constant()];
            Map::read(type_, knots, [stride, 0], points)?
        };
        nurbs.add(map, Stage::Curve)
    });
}

#[unsafe(no_mangle)]
unsafe extern "system" fn gluNurbsSurface(
    nurbs: Option<&Nurbs>,
    u_knot_count: i32,
    u_knots: *const f32,
    v_knot_count: i32,
    v_knots: *const f32,
    u_stride: i32,
    v_stride: i32,
    points: *const f32,
    u_order: i32,
    v_order: i32,
    type_: u32,
) {
    describe(nurbs, |nurbs| {
        require((gl::MAP2_COLOR_4..=gl::MAP2_VERTEX_4).contains(&type_), error::UNKNOWN_TYPE)?;
        // SAFETY: GLU asks for these knots, and for the points that they call for.
        let map = unsafe {
            let knots = [read_knots(u_order, u_knot_count, u_knots)?, read_knots(v_order, v_knot_count, v_knots)?];
            Map::read(type_ - gl::MAP2_COLOR_4 + gl::MAP1_COLOR_4, knots, [u_stride, v_stride], points)?
        };
        nurbs.add(map, Stage::Surface)
    });
}

/// Straight lines are a spline of order 2.
#[unsafe(no_mangle)]
unsafe extern "system" fn gluPwlCurve(nurbs: Option<&Nurbs>, count: i32, points: *const f32, stride: i32, type_: u32) {
    describe(nurbs, |nurbs| {
        require(nurbs.stage.get() == Stage::Trim, error::LINES_OUTSIDE_TRIM)?;
        require(count >= 0, error::NEGATIVE_COUNT)?;
        require(matches!(type_, glu::MAP1_TRIM_2 | glu::MAP1_TRIM_3), error::BAD_TRIM_TYPE)?;
        if count < 2 {
            return Ok(());
        }
        let knots = Knots { order: 2, values: (-1..=count).map(f64::from).collect() };
        // SAFETY: GLU asks for `count` points.
        let map = unsafe { Map::read(type_, [knots, Knots::constant()], [stride, 0], points) };
        nurbs.add(map?, Stage::Curve)
    });
}
