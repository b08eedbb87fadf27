//! Error: go in a type from the driver's `bus` module

pub struct Wrong(ssd1803a_i2c::Ssd1803a<ssd_sim::hal::I2c, ssd_sim::hal::Delay>);

fn main() {}
