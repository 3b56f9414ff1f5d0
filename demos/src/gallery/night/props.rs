//! What stands in the night scene.

use std::f32::consts::TAU;
use std::rc::Rc;

use fixedgl::Context;
use fixedgl::nalgebra::Matrix4;
use fixedgl::scene::{Entity, Material, Mesh, Surface};

use crate::Result;
use crate::kit::shapes::{moved, rotation, scaling, translation, upright};
use crate::kit::textures::{hash, mix_colors, noise, paint, step};

pub const ROAD_RADIUS: f32 = 7.0;
const ROAD_WIDTH: f32 = 3.0;
/// The street lamp's bulb, in the world.
pub const LAMP: [f32; 3] = [7.0, 3.9, 0.6];
/// On the car, which drives along its x axis.
pub const HEADLIGHTS: [[f32; 3]; 2] = [[1.1, 0.5, -0.34], [1.1, 0.5, 0.34]];

fn placed(mesh: impl Into<Rc<Mesh>>, surface: impl Into<Surface>, model: Matrix4<f32>) -> Entity {
    let mut entity = Entity::new(mesh, surface);
    entity.model = model;
    entity
}

fn block(centre: [f32; 3], size: [f32; 3], surface: impl Into<Surface>) -> Result<Entity> {
    Ok(placed(Mesh::cube(1.0)?, surface, translation(centre) * scaling(size)))
}

/// A box whose top is `taper` times as long and as wide as its base, of 1 × 1 × 1.
fn tapered(taper: [f32; 2]) -> Result<Mesh> {
    let mut mesh = Mesh::cube(1.0)?;
    for top in mesh.positions.iter_mut().filter(|corner| corner[1] > 0.0) {
        (top[0], top[2]) = (top[0] * taper[0], top[2] * taper[1]);
    }
    for (corners, normals) in mesh.positions.chunks(4).zip(mesh.normals.chunks_mut(4)) {
        let [a, b, c, d] = [0, 1, 2, 3].map(|index| fixedgl::nalgebra::Vector3::from(corners[index]));
        normals.fill((d - a).cross(&(c - b)).normalize().into());
    }
    Ok(mesh)
}

fn glowing([red, green, blue]: [f32; 3]) -> Material {
    let mut material = Material::new([0.0; 3], [0.1; 3], [0.0; 3], 0.0);
    material.emission = [red, green, blue, 1.0];
    material
}

pub fn land(gl: &mut Context) -> Result<Entity> {
    let ring = |inner: f32, outer: f32, rows: u32, height: f32| {
        Mesh::surface(96, rows, move |u, v| {
            let (radius, (sin, cos)) = (inner + (outer - inner) * (1.0 - v).powi(2), (TAU * u).sin_cos());
            ([radius * sin, height, radius * cos], [0.0, 1.0, 0.0])
        })
    };
    let mut grass = ring(0.0, 85.0, 48, 0.0)?;
    grass.tex_coords = grass.positions.iter().map(|&[x, _, z]| [x / 9.0, z / 9.0]).collect();
    let mut grass = Entity::new(grass, [1.0; 3]);
    // Folding the coordinates makes the texture tile.
    let tufts = |s: f32, t: f32, cells: f32| noise(cells * (s - 0.5).abs(), cells * (t - 0.5).abs());
    let green =
        |s, t| mix_colors([0.16, 0.3, 0.12], [0.36, 0.5, 0.2], 0.2 * tufts(s, t, 14.0) + 0.7 * tufts(s, t, 110.0));
    grass.texture = Some(paint(gl, 128, green)?);

    let mut road = ring(ROAD_RADIUS - ROAD_WIDTH / 2.0, ROAD_RADIUS + ROAD_WIDTH / 2.0, 6, 0.03)?;
    road.tex_coords.iter_mut().for_each(|at| *at = [20.0 * at[0], (1.0 - at[1]).powi(2)]);
    let mut road = Entity::new(road, [1.0; 3]);
    road.texture = Some(paint(gl, 128, |s, t| {
        let line = |at: f32| step(0.03, 0.015, (t - at).abs());
        let marking = line(0.07) + line(0.93) + line(0.5) * step(0.26, 0.24, (s - 0.5).abs());
        mix_colors([0.3 + 0.08 * noise(64.0 * s, 64.0 * t); 3], [0.95; 3], marking)
    })?);
    Ok(Entity::group(vec![road, grass]))
}

pub fn car() -> Result<Entity> {
    let paint = Material::new([0.9, 0.15, 0.1], [0.85, 0.1, 0.08], [0.8; 3], 40.0);
    let glass = Material::new([0.3, 0.45, 0.6], [0.15, 0.25, 0.35], [1.0; 3], 90.0);
    let mut parts = vec![
        placed(tapered([0.96, 0.94])?, paint, translation([0.0, 0.47, 0.0]) * scaling([2.2, 0.44, 1.05])),
        placed(tapered([0.62, 0.82])?, glass, translation([-0.17, 0.88, 0.0]) * scaling([1.4, 0.38, 0.95])),
        block([-0.17, 1.09, 0.0], [0.92, 0.05, 0.82], paint)?,
        block([0.0, 0.29, 0.0], [2.34, 0.1, 1.0], Material::CHROME)?,
    ];
    let (tyre, hub) = (Rc::new(Mesh::torus(0.1, 0.17, 10, 20)?), Rc::new(Mesh::sphere(0.13, 12, 6)?));
    for wheel in [[-0.68, -0.5], [-0.68, 0.5], [0.68, -0.5], [0.68, 0.5]].map(|[x, z]| translation([x, 0.3, z])) {
        parts.push(placed(tyre.clone(), [0.08; 3], wheel));
        parts.push(placed(hub.clone(), Material::SILVER, wheel));
    }
    Ok(Entity::group(parts))
}

pub fn street_lamp() -> Result<Entity> {
    let [x, y, z] = LAMP;
    let iron = Material::new([0.6; 3], [0.4; 3], [0.4; 3], 20.0);
    Ok(Entity::group(vec![
        placed(upright(Mesh::cylinder(0.11, 0.06, y + 0.35, 12, 8)?), iron, translation([x + 1.8, 0.0, z])),
        block([x + 0.9, y + 0.3, z], [1.9, 0.08, 0.08], iron)?,
        placed(upright(Mesh::cone(0.38, 0.32, 20, 1)?), iron, translation(LAMP)),
    ]))
}

pub fn cottage(gl: &mut Context) -> Result<Entity> {
    let mut walls = block([0.0, 1.0, 0.0], [4.0, 2.0, 2.8], [1.0; 3])?;
    walls.texture = Some(paint(gl, 256, |s, t| {
        let (row, along) = (12.0 * t, 10.0 * s + 0.5 * (12.0 * t).floor());
        let brick = mix_colors([0.62, 0.3, 0.2], [0.8, 0.48, 0.32], hash(along as i32, row as i32));
        mix_colors([0.78, 0.75, 0.7], brick, step(0.08, 0.16, row.fract()) * step(0.03, 0.07, along.fract()))
    })?);
    let mut parts = vec![
        walls,
        placed(tapered([0.75, 0.02])?, [0.3, 0.33, 0.42], translation([0.0, 2.65, 0.0]) * scaling([4.6, 1.3, 3.4])),
        block([1.0, 3.1, -0.4], [0.4, 1.1, 0.4], [0.6, 0.35, 0.25])?,
        block([0.0, 0.7, 0.0], [0.75, 1.4, 2.86], [0.1, 0.3, 0.45])?,
    ];
    for (x, y) in [-1.42, -1.08, 1.08, 1.42].into_iter().flat_map(|x| [(x, 0.97), (x, 1.33)]) {
        parts.push(block([x, y, 0.0], [0.29, 0.31, 2.85], glowing([0.95, 0.7, 0.3]))?);
    }
    let mut cottage = Entity::group(parts);
    cottage.model = translation([0.0, 0.0, -0.5]) * rotation(-20.0, [0.0, 1.0, 0.0]);
    Ok(cottage)
}

pub fn forest() -> Result<Entity> {
    let trunk = Rc::new(upright(Mesh::cylinder(0.16, 0.12, 0.8, 8, 1)?));
    let tier = |level: f32| -> Result<Rc<Mesh>> {
        let cone = upright(Mesh::cone(1.0 - 0.24 * level, 1.3, 12, 2)?);
        Ok(Rc::new(moved(cone, translation([0.0, 0.6 + 0.65 * level, 0.0]))))
    };
    let crown = [tier(0.0)?, tier(1.0)?, tier(2.0)?];
    let tree = |[x, z, size]: [f32; 3]| {
        let green = mix_colors([0.12, 0.4, 0.2], [0.25, 0.5, 0.2], hash(x as i32, z as i32));
        let tiers = crown.iter().map(|tier| Entity::new(tier.clone(), green));
        let mut tree = Entity::group(tiers.chain([Entity::new(trunk.clone(), [0.4, 0.26, 0.15])]).collect());
        tree.model = translation([x, 0.0, z]) * scaling([size; 3]);
        tree
    };
    // The side towards the camera stays clear.
    let outside = (0..44).map(|index| {
        let (angle, radius) = (TAU * (0.18 + 0.64 * index as f32 / 43.0), 10.5 + 12.0 * hash(index, 5).powi(2));
        [radius * angle.sin(), radius * angle.cos(), 0.9 + 0.6 * hash(index, 6)]
    });
    let inside = [[-3.6, -0.6, 1.15], [3.4, 1.9, 0.75], [2.9, -2.9, 1.2]];
    Ok(Entity::group(outside.chain(inside).map(tree).collect()))
}
