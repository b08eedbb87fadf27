//! Error: give a `StartByteSpi`, `Parallel6800` or `I2cBus` to `with_bus`

pub fn wrong(sim: ssd_sim::Sim) {
    let bus = ssd1803a_i2c::bus::StartByteSpi::new(sim.spi_device());
    ssd1803a_i2c::Ssd1803a::new(bus, sim.delay(), ssd1803a_i2c::Config::dogm204());
}

fn main() {}
