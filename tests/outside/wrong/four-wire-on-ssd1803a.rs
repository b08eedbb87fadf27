//! Error: the SSD1803A has no `

pub fn wrong(sim: ssd_sim::Sim) {
    let bus = ssd1800::bus::FourWireSpi::new(sim.spi_device(), sim.pin(ssd_sim::Line::Dc));
    ssd1803a_i2c::Ssd1803a::with_bus(bus, sim.delay(), ssd1803a_i2c::Config::dogm204());
}

fn main() {}
