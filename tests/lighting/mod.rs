//! Section 2.14 of the specification: colours and colouring.

mod equation;
mod flat;
mod parameters;
mod pictures;
