//! Error: Unbuffered: Buffer

pub fn wrong(sim: ssd_sim::Sim) {
    let bus = ssd1850::bus::LengthPrefixedSpi::new(sim.spi_device());
    let mut lcd = ssd1850::Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850());
    lcd.flush().unwrap();
}

fn main() {}
