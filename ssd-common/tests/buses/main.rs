//! Exact traffic on each bus.

mod parallel;
mod spi;
