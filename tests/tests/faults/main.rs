//! Fails each HAL call of each operation in turn, and drops each async operation at each await.
//!
//! `cargo test -p ssd-tests --test faults -- --nocapture` prints the number of fault points.

mod asynch;
mod blocking;
mod special;
