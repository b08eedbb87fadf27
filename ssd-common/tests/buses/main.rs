//! Exact traffic on each bus.

mod i2c;
mod parallel;
mod spi;
