//! Every command of the table with each enum there is, with bad values and inside `glBegin`: the error is Mesa's,
//! and a refused call changes nothing. `departures.txt` lists where the specification overrules Mesa.

use std::collections::BTreeMap;

use fixedgl::__private::Signature;

use super::examples::{ENUMS, Objects, commands, matches_any};
use crate::harness::*;

/// A change to a command's example.
#[derive(Clone, Copy)]
enum Probe {
    InsideBegin,
    Legal,
    Argument(usize, f64),
}

impl Probe {
    fn all(signature: &Signature) -> Vec<Probe> {
        let mut probes = vec![Probe::InsideBegin, Probe::Legal];
        for (index, parameter) in signature.parameters.iter().enumerate() {
            let numbers = [-1.0, 0.0, 3.0, 200.0].into_iter();
            let values: Vec<f64> = match (parameter.c_type, parameter.name) {
                ("GLenum", _) | (_, "internalformat") => {
                    ENUMS.iter().map(|&value| value.into()).chain([3.0, 77777.0]).collect()
                }
                (c_type, _) if c_type.starts_with('*') => Vec::new(),
                (_, "param") => ENUMS.iter().map(|&value| value.into()).chain(numbers).collect(),
                // Which small names exist is each implementation's choice.
                (_, "program" | "shader") | ("GLhandleARB", _) => vec![-1.0, 0.0, 200.0],
                // Mesa lets -1 wrap round here, and crashes.
                _ if signature.topic == "assembly" && parameter.name != "n" => vec![0.0, 3.0, 200.0],
                _ => numbers.collect(),
            };
            probes.extend(values.into_iter().map(|value| Probe::Argument(index, value)));
        }
        probes
    }

    fn call(self, example: &Call) -> Call {
        if let Probe::Argument(index, value) = self { example.with(index, value) } else { example.clone() }
    }

    /// Returns the call's error, and closes whatever it opened.
    fn run(self, example: &Call) -> u32 {
        if let Probe::InsideBegin = self {
            shapes::block(gl::POINTS, || example.run());
            return gl::GetError();
        }
        self.call(example).run();
        if example.name() == "glBegin" {
            gl::End();
        }
        let error = gl::GetError();
        match example.name() {
            _ if error != gl::NO_ERROR => {}
            "glNewList" => gl::EndList(),
            "glBeginQuery" => gl::EndQuery(gl::SAMPLES_PASSED),
            "glBeginConditionalRender" => gl::EndConditionalRender(),
            "glPushDebugGroup" => gl::PopDebugGroup(),
            "glMapBuffer" | "glMapBufferRange" => drop(gl::UnmapBuffer(gl::ARRAY_BUFFER)),
            "glLockArraysEXT" => gl::UnlockArraysEXT(),
            _ => {}
        }
        gl::GetError();
        error
    }

    /// As `departures.txt` names it.
    fn label(self, signature: &Signature) -> String {
        match self {
            Probe::InsideBegin => "inside-begin".to_owned(),
            Probe::Legal => "example".to_owned(),
            Probe::Argument(index, value) => {
                let parameter = &signature.parameters[index];
                let text =
                    if value > 200.0 { enum_name(value as u32).replacen("GL_", "", 1) } else { value.to_string() };
                format!("{}={text}", parameter.name)
            }
        }
    }
}

/// Whether `departures.txt` allows this error in place of Mesa's answer.
fn may_depart(command: &str, label: &str, error: &str) -> bool {
    include_str!("departures.txt").lines().filter(|line| !line.starts_with('#')).any(|line| {
        let [commands, labels, errors] = line.split('|').collect::<Vec<_>>()[..] else { return false };
        matches_any(commands, &command["gl".len()..]) && matches_any(labels, label) && matches_any(errors, error)
    })
}

fn error_name(error: u32) -> String {
    if error == gl::NO_ERROR { "NO_ERROR".to_owned() } else { enum_name(error).replacen("GL_", "", 1) }
}

/// Gives `body` the example of each command in turn, on one fresh context.
fn with_examples<T>(player: Player, family: &[&Signature], mut body: impl FnMut(usize, &Call) -> T) -> Vec<T> {
    play(player, || {
        let objects = Objects::prepare();
        let each = |(index, signature): (usize, &&Signature)| {
            objects.prepare_for(signature.name);
            assert_error(gl::NO_ERROR);
            body(index, &objects.example(signature))
        };
        family.iter().enumerate().map(each).collect()
    })
}

/// Makes the calls that Mesa refused for their own arguments, and says what they changed.
fn changes_by_refused(example: &Call, probes: &[Probe], errors: &[u32]) -> Vec<String> {
    let mut refused = probes.iter().zip(errors).filter(|&(probe, &error)| match probe {
        Probe::InsideBegin => error != gl::NO_ERROR && example.name() != "glEnd",
        _ => error == gl::INVALID_ENUM || error == gl::INVALID_VALUE,
    });
    if refused.clone().next().is_none() {
        return Vec::new();
    }
    let before = State::read();
    let changes =
        refused.all(|(probe, _)| probe.run(example) != gl::NO_ERROR).then(|| State::read().differences(&before));
    changes.into_iter().flatten().map(|line| format!("after refused calls {line}")).collect()
}

fn wrong_errors(signature: &Signature, probes: &[Probe], actual: &[u32], expected: &[u32]) -> Vec<String> {
    let mut wrong = BTreeMap::<_, Vec<_>>::new();
    for ((probe, &actual), &expected) in probes.iter().zip(actual).zip(expected) {
        // An example that Mesa refuses would test little.
        if actual != expected || (matches!(probe, Probe::Legal) && expected != gl::NO_ERROR) {
            let label = probe.label(signature);
            if !may_depart(signature.name, &label, &error_name(actual)) {
                wrong.entry([actual, expected].map(error_name)).or_default().push(label);
            }
        }
    }
    let describe = |([actual, expected], labels): ([String; 2], Vec<String>)| {
        format!(
            "{actual} where Mesa gives {expected}, {} times: {}",
            labels.len(),
            labels[..labels.len().min(30)].join(" ")
        )
    };
    wrong.into_iter().map(describe).collect()
}

fn faults_of(family: &[&Signature], player: Player) -> Vec<String> {
    let probes: Vec<_> = family.iter().map(|signature| Probe::all(signature)).collect();
    let errors =
        |index: usize, example: &Call| probes[index].iter().map(|probe| probe.run(example)).collect::<Vec<_>>();
    let expected = with_examples(Player::Mesa, family, errors);
    let faults = with_examples(player, family, |index, example| {
        let mut faults = changes_by_refused(example, &probes[index], &expected[index]);
        faults.extend(wrong_errors(family[index], &probes[index], &errors(index, example), &expected[index]));
        with_engine(|engine| engine.flush());
        let provoked = Some(on_driver(gl::GetError)).filter(|&error| error != gl::NO_ERROR);
        faults.extend(provoked.map(|error| format!("provokes {} in the driver", error_name(error))));
        faults.into_iter().map(|fault| format!("{}: {fault}", example.name())).collect::<Vec<_>>()
    });
    faults.concat()
}

/// The typed variants of a command share a context, since making one takes longer than all their calls.
fn check(remainder: usize) {
    let stem = |signature: &Signature| signature.name.trim_end_matches(|letter| "1234xNubsifdv".contains(letter));
    let all: Vec<_> = commands().collect();
    let families = all.chunk_by(|a, b| stem(a) == stem(b)).skip(remainder).step_by(2);
    let faults: Vec<_> = families
        .zip(Player::LAYER.into_iter().cycle())
        .flat_map(|(family, player)| faults_of(family, player))
        .collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn even_commands_give_mesas_errors() {
    check(0);
}

#[test]
fn odd_commands_give_mesas_errors() {
    check(1);
}
