//! Error: is not a frame of `ssd1770::Rgb444`

pub fn wrong(sim: ssd_sim::Sim) {
    let bus = ssd1770::bus::PackedNineBitSpi::new(sim.spi_device());
    let lcd = ssd1770::Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770());
    lcd.buffered(&mut ssd1770::Frame::<ssd1770::Rgb332>::new());
}

fn main() {}
