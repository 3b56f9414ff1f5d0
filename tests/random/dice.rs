//! Random values from the thread's generator, which a sequence seeds. They have three decimals, so they print short.

use crate::harness::Call;

pub fn chance(probability: f64) -> bool {
    fastrand::f64() < probability
}

pub fn pick<T: Copy>(choices: &[T]) -> T {
    choices[fastrand::usize(..choices.len())]
}

/// From `low` to `high`, both included.
pub fn int(low: i32, high: i32) -> i32 {
    fastrand::i32(low..=high)
}

/// One of the `count` enums from `first` on.
pub fn after(first: u32, count: u32) -> u32 {
    first + fastrand::u32(..count)
}

pub fn real(low: f64, high: f64) -> f64 {
    ((low + fastrand::f64() * (high - low)) * 1000.0).round() / 1000.0
}

pub fn reals(count: usize, low: f64, high: f64) -> Vec<f64> {
    (0..count).map(|_| real(low, high)).collect()
}

pub fn unit() -> f64 {
    real(0.0, 1.0)
}

pub fn signed() -> f64 {
    real(-1.0, 1.0)
}

pub fn colour() -> Vec<f64> {
    reals(4, 0.0, 1.0)
}

pub fn bytes(count: usize) -> Vec<f64> {
    (0..count).map(|_| int(0, 255).into()).collect()
}

/// About half of the calls, in their order.
pub fn some_of(calls: Vec<Call>) -> Vec<Call> {
    calls.into_iter().filter(|_| chance(0.5)).collect()
}

pub fn one_of(calls: Vec<Call>) -> Call {
    fastrand::choice(calls).unwrap()
}

/// Enables `cap` with this probability, and otherwise disables it.
pub fn switch(cap: u32, probability: f64) -> Call {
    Call::new(if chance(probability) { "glEnable" } else { "glDisable" }, vec![cap.into()])
}
