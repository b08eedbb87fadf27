//! Error: the SSD1803 has no `

pub fn wrong(sim: ssd_sim::Sim) {
    let bus = ssd1803a_i2c::bus::I2cBus::new(sim.i2c());
    ssd1803::Ssd1803::new(bus, sim.delay(), ssd1803::Config::m1());
}

fn main() {}
