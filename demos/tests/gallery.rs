//! Every demo renders on a core-only driver, and its picture shows what its captions say.

use std::collections::HashSet;
use std::io::{BufRead, BufReader};
use std::process::{Command, Output, Stdio};

const DEMO: &str = env!("CARGO_BIN_EXE_fixedgl-demo");
const SIZE: [usize; 2] = [640, 360];

/// Runs the demo program on an X server of its own.
fn run(arguments: &[&str]) -> Output {
    let mut server = Command::new("Xvfb")
        .args(["-displayfd", "1", "-terminate", "-nolisten", "tcp", "-screen", "0", "640x480x24"])
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .expect("Xvfb is installed");
    let mut number = String::new();
    BufReader::new(server.stdout.as_mut().unwrap()).read_line(&mut number).unwrap();
    let mut demo = Command::new(DEMO);
    demo.envs([("MESA_GL_VERSION_OVERRIDE", "3.3FC"), ("MESA_GLSL_VERSION_OVERRIDE", "330")]);
    let output = demo.env("DISPLAY", format!(":{}", number.trim())).args(arguments).output().unwrap();
    // It is ending by itself, unless the demo never connected. SIGTERM lets it remove its socket.
    Command::new("sh").args(["-c", &format!("kill {}", server.id())]).output().unwrap();
    server.wait().unwrap();
    output
}

/// Pixels from the top.
#[derive(PartialEq)]
struct Picture(Vec<[u8; 3]>);

impl Picture {
    fn of(name: &str, options: &[&str]) -> Self {
        let file = format!("{}/{name}{}.png", env!("CARGO_TARGET_TMPDIR"), options.concat());
        let output = run(&[&[name, "--size", "640x360", "--explain", "--screenshot", &file], options].concat());
        let complaints = String::from_utf8_lossy(&output.stderr);
        // One demo shows, on purpose, colours that lighting ignores.
        let is_deliberate = |line: &&str| name == "light-model" && line.contains("GL_COLOR_MATERIAL");
        let mut findings = complaints.lines().filter(|line| line.starts_with("fixedgl:") && !is_deliberate(line));
        assert!(output.status.success() && findings.next().is_none(), "{complaints}");
        let mut reader = png::Decoder::new(BufReader::new(std::fs::File::open(file).unwrap())).read_info().unwrap();
        let mut bytes = vec![0; 3 * SIZE[0] * SIZE[1]];
        reader.next_frame(&mut bytes).unwrap();
        Picture(bytes.as_chunks().0.to_vec())
    }

    /// The inside of each panel, without its caption, where the rows have this many.
    fn panels(&self, rows: &[usize]) -> Vec<Picture> {
        let (left, top, width, height) = (8, 30, 628, 311 / rows.len());
        let panel = |row: usize, column: usize, count: usize| {
            let x = left + column * width / count;
            let lines = self.0.chunks(SIZE[0]).skip(top + row * height + 2).take(height - 34);
            Picture(lines.flat_map(|line| &line[x + 2..x + width / count - 6]).copied().collect())
        };
        rows.iter()
            .enumerate()
            .flat_map(|(row, &count)| (0..count).map(move |column| panel(row, column, count)))
            .collect()
    }

    fn count(&self, test: impl Fn([u8; 3]) -> bool) -> usize {
        self.0.iter().filter(|&&pixel| test(pixel)).count()
    }

    fn brighter_than(&self, level: u8) -> usize {
        self.count(|pixel| pixel.iter().all(|&channel| channel > level))
    }

    fn colors(&self) -> usize {
        self.0.iter().collect::<HashSet<_>>().len()
    }

    /// The pixels that differ plainly.
    fn differences(&self, other: &Picture) -> usize {
        self.0.iter().zip(&other.0).filter(|(a, b)| (0..3).any(|channel| a[channel].abs_diff(b[channel]) > 16)).count()
    }
}

#[track_caller]
fn assert_each_differs_from_the_last(panels: &[Picture]) {
    for (index, pair) in panels.windows(2).enumerate() {
        assert!(pair[0].differences(&pair[1]) > 40, "panels {index} and {} look alike", index + 1);
    }
}

#[test]
fn the_list_names_every_demo_and_needs_no_display() {
    let output = Command::new(DEMO).env_remove("DISPLAY").output().unwrap();
    let listing = String::from_utf8(output.stdout).unwrap();
    let names: Vec<_> = listing.lines().filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(
        names,
        ["gears", "ladder", "materials", "terms", "cube", "spot", "light-model", "crate", "night", "mixed"]
    );
    let manual = include_str!("../../docs/demos.md");
    assert!(names.iter().all(|name| manual.contains(&format!("| `{name}` |"))));
}

#[test]
fn mistakes_get_one_line() {
    let no_display = Command::new(DEMO).env_remove("DISPLAY").arg("gears").output().unwrap();
    for (output, words) in [
        (no_display, "no display"),
        (run(&["teapot"]), "no demo called 'teapot'"),
        (run(&["gears", "--size", "8x8", "--keys", "q", "--screenshot", "unused.png"]), "no key 'q'"),
        (run(&["gears", "--size", "1x1", "--screenshot", "/no/such/folder.png"]), "/no/such/folder.png"),
    ] {
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(
            output.status.code() == Some(1) && message.contains(words) && message.lines().count() == 1,
            "{message}"
        );
    }
}

#[test]
fn the_gears_are_lit_and_turn() {
    let picture = Picture::of("gears", &[]);
    assert!(picture.count(|[red, _, blue]| blue > 150 && red < 60) > 500 && picture.colors() > 3000);
    assert!(picture.differences(&Picture::of("gears", &["--time", "1"])) > 5000);
}

#[test]
fn each_step_of_the_ladder_shows() {
    assert_each_differs_from_the_last(&Picture::of("ladder", &[]).panels(&[4, 4]));
}

#[test]
fn the_materials_have_their_colours() {
    let panels = Picture::of("materials", &[]).panels(&[5, 4]);
    let warm = panels.iter().map(|panel| panel.count(|[red, _, blue]| red > blue.saturating_add(50)) > 1000);
    assert!(warm.eq([false, true, true, false, true, true, false, false, false]));
    assert!(panels.iter().all(|panel| panel.colors() > 200));
}

#[test]
fn the_terms_add_up_and_highlights_shrink() {
    let panels = Picture::of("terms", &[]).panels(&[4, 6]);
    let on_the_ball: Vec<_> = (0..panels[0].0.len()).filter(|&at| panels[0].0[at] == [51, 11, 10]).collect();
    assert!(on_the_ball.len() > 5000);
    for at in on_the_ball {
        let sum: u32 = panels[..3].iter().map(|panel| u32::from(panel.0[at][1])).sum();
        assert!(sum.min(255).abs_diff(panels[3].0[at][1].into()) <= 2);
    }
    assert!(panels[4..].windows(2).all(|pair| pair[0].brighter_than(130) > pair[1].brighter_than(130)));
}

#[test]
fn the_normal_matrix_matters_only_under_an_uneven_scale() {
    let panels = Picture::of("cube", &[]).panels(&[4, 2]);
    assert_each_differs_from_the_last(&panels[..4]);
    assert!(panels[4].differences(&panels[5]) > 1500);
    let even = Picture::of("cube", &["--keys", "U"]).panels(&[4, 2]);
    assert!(even[4].differences(&even[5]) < 30);
}

#[test]
fn a_spot_needs_vertices_or_fragments() {
    let panels = Picture::of("spot", &["--keys", "B"]).panels(&[3, 4]);
    let lit: Vec<_> = panels.iter().map(|panel| panel.brighter_than(110)).collect();
    // Of the first panel, only the bulb itself is bright.
    assert!(lit[0] < lit[2] / 20 && lit[1] > lit[2] / 2 && lit[3] > lit[4] && lit[4] > lit[5], "{lit:?}");
    assert_each_differs_from_the_last(&panels);
}

#[test]
fn each_switch_of_the_light_model_shows() {
    let panels = Picture::of("light-model", &[]).panels(&[4, 4]);
    assert!((0..4).all(|column| panels[column].differences(&panels[column + 4]) > 300));
}

#[test]
fn each_map_changes_the_crate() {
    assert_each_differs_from_the_last(&Picture::of("crate", &[]).panels(&[3]));
}

#[test]
fn each_lamp_of_the_night_lights_something() {
    let shown = |keys| Picture::of("night", &["--keys", keys]).panels(&[1]).remove(0);
    let all = shown("");
    for key in ["L", "H", "M"] {
        assert!(all.differences(&shown(key)) > 1500, "{key}");
    }
}

#[test]
fn neither_half_of_the_mixed_frame_disturbs_the_other() {
    let [both, core, legacy, neither] =
        ["", "L", "C", "LC"].map(|keys| Picture::of("mixed", &["--keys", keys]).panels(&[1]).remove(0));
    assert!(core.differences(&neither) > 10_000 && legacy.differences(&neither) > 5000);
    let where_the_other_is_empty = |other: &Picture, alone: &Picture| {
        (0..both.0.len()).filter(|&at| other.0[at] == neither.0[at] && both.0[at] != alone.0[at]).count()
    };
    assert!(where_the_other_is_empty(&legacy, &core) < 20 && where_the_other_is_empty(&core, &legacy) < 20);
}
