//! Error: is not a bus that this driver can use

pub fn wrong(sim: ssd_sim::Sim) {
    ssd1800::Ssd1800::new(sim.spi_device(), sim.delay(), ssd1800::Config::ssd1800());
}

fn main() {}
