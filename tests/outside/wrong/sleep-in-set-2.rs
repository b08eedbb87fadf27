//! Error: no method named `sleep`

pub fn wrong(sim: ssd_sim::Sim) {
    let bus = ssd1803::bus::StartByteSpi::new(sim.spi_device());
    let config = ssd1803::Config::m1().with_instruction_set_2();
    ssd1803::Ssd1803::new(bus, sim.delay(), config).sleep();
}

fn main() {}
