//! The board check, on simulated boards whose wiring and answers it is not told.

mod bench;
mod conduct;
mod faults;
mod hidden;
mod pictures;
mod random;
mod truth;
