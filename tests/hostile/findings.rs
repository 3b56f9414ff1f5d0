//! The faults that fuzzing has found, each cut down to its calls.
