//! Other chips' libraries are named: the real crates, and the start-ups of those that have none.

use display_interface_spi::SPIInterface;
use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;
use ssd_sim::{Cause, Interface, Line, Panel, Sim};
use ssd1306::prelude::*;

use crate::settings::{bytes_of, trace_of};
use crate::{notes, traffic};

#[track_caller]
fn assert_names(sim: &Sim, chip: &str, our_crate: &str) {
    let (notes, advice) = (notes(sim), format!("use the {our_crate} crate"));
    let is_named =
        |note: &String| note.contains(&format!("of an {chip}")) && note.contains(&advice);
    assert!(
        matches!(&notes[..], [only] if is_named(only)),
        "{chip}: {notes:#?}"
    );
}

/// Each chip with 4-wire SPI, on which those crates run.
fn on_four_wires(chip: &str, run: fn(&Sim)) {
    for (panel, our_crate) in [
        (Panel::ssd1850(), "ssd1850"),
        (Panel::ssd1770(), "ssd1770"),
        (Panel::ssd1800(), "ssd1800"),
    ] {
        let sim = Sim::new(panel, Interface::FourWire);
        run(&sim);
        assert_names(&sim, chip, our_crate);
        assert_names(&Sim::replay(panel, &sim.trace()), chip, our_crate);
    }
}

#[test]
fn the_ssd1306_crate() {
    on_four_wires("SSD1306", |sim| {
        let interface = SPIInterface::new(sim.spi_device(), sim.pin(Line::Dc));
        let display = ssd1306::Ssd1306::new(interface, DisplaySize128x64, DisplayRotation::Rotate0);
        let mut display = display.into_buffered_graphics_mode();
        display.init().unwrap();
        display.flush().unwrap();
    });
    // It has the SSD1803A's address and control bytes, so all is acknowledged.
    let sim = Sim::new(Panel::dogm204(), Interface::I2c);
    let interface = ssd1306::I2CDisplayInterface::new(sim.i2c());
    let mut display = ssd1306::Ssd1306::new(interface, DisplaySize128x32, DisplayRotation::Rotate0);
    display.init().unwrap();
    assert_names(&sim, "SSD1306", "ssd1803a-i2c");
}

#[test]
fn the_st7565_crate() {
    on_four_wires("ST7565", |sim| {
        let interface = SPIInterface::new(sim.spi_device(), sim.pin(Line::Dc));
        let mut buffer = st7565::GraphicsPageBuffer::new();
        let mut display = st7565::ST7565::new(interface, st7565::displays::GMG12864)
            .into_graphics_mode(&mut buffer);
        display
            .reset(&mut sim.pin(Line::Reset), &mut sim.delay())
            .unwrap();
        display.flush().unwrap();
        display.set_display_on(true).unwrap();
    });
}

#[test]
fn the_mipidsi_crate() {
    on_four_wires("ST7735", |sim| {
        let mut buffer = [0; 64];
        let interface =
            mipidsi::interface::SpiInterface::new(sim.spi_device(), sim.pin(Line::Dc), &mut buffer);
        let builder = mipidsi::Builder::new(mipidsi::models::ST7735s, interface);
        builder.init(&mut sim.delay()).unwrap();
    });
}

#[test]
fn the_start_ups_of_libraries_in_c() {
    let us2066 = "C 2A 71; D 00; C 28 08 2A 79 D5 70 78 09 06 72; D 00; C 2A 79 DA 10 DC 00 81 7F D9 F1 DB 40 78 28 01 80 0C";
    let (dogm204, ssd1803) = (
        (Panel::dogm204(), "ssd1803a-i2c"),
        (Panel::ssd1803_m1(), "ssd1803"),
    );
    #[rustfmt::skip]
    let start_ups = [
        ("US2066", dogm204, us2066),
        ("US2066", ssd1803, us2066),
        ("ST7036", dogm204, "C 39 14 55 6D 78 38 01 06 0C"),
        ("ST7036", dogm204, "C 39 1D 50 6C 7C 38 01 06 0C"),
        ("ST7036", ssd1803, "C 31 14 55 6D 75 30 01 06 0C"),
        ("SSD1803,", dogm204, "C 34 09 30 0F 01 06"),
        ("SSD1803A", ssd1803, "C 3A 09 06 1E 39 1B 6E 57 72 38 0C"),
        ("ST7565", (Panel::ssd1851(), "ssd1850"), "C E2 AE 40 A0 C8 A6 A2 2C 2E 2F 23 81 24 AF B0 10 00"),
        ("SSD1306", (Panel::ssd1850(), "ssd1850"), "C AE D5 80 A8 3F D3 00 40 8D 14 A1 C8 DA 12 81 CF AF"),
    ];
    for (chip, (panel, our_crate), start_up) in start_ups {
        let trace = trace_of(&bytes_of(&format!("{start_up}; D 48 69")));
        assert_names(&Sim::replay(panel, &trace), chip, our_crate);
    }
}

#[test]
fn our_own_drivers_on_each_others_chips() {
    let all = traffic::all();
    let on_6800 = || {
        all.iter()
            .filter(|traffic| traffic.bus == Interface::Parallel6800)
    };
    for (driver, module) in
        on_6800().flat_map(|driver| on_6800().map(move |module| (driver, module)))
    {
        if driver.chip != module.chip {
            let our_crate = module.chip.replace("ssd1803a", "ssd1803a-i2c");
            let sim = Sim::replay(module.panel, &driver.sound().trace());
            assert_names(&sim, &driver.chip.to_uppercase(), &our_crate);
        }
    }
}

/// The simulator behind the traits of embedded-hal 0.2.
struct OldHal(Sim);

impl embedded_hal_02::blocking::i2c::Write for OldHal {
    type Error = ssd_sim::HalError;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Self::Error> {
        self.0.i2c().write(address, bytes)
    }
}

impl embedded_hal_02::blocking::delay::DelayUs<u16> for OldHal {
    fn delay_us(&mut self, us: u16) {
        self.0.delay().delay_us(us.into());
    }
}

impl embedded_hal_02::blocking::delay::DelayMs<u8> for OldHal {
    fn delay_ms(&mut self, ms: u8) {
        self.0.delay().delay_ms(ms.into());
    }
}

#[test]
fn the_hd44780_driver_crate_on_i2c_is_named_as_port_expander_traffic() {
    let sim = Sim::new(Panel::midas_42005(), Interface::I2c);
    let mut delay = OldHal(sim.clone());
    let mut lcd = hd44780_driver::HD44780::new_i2c(OldHal(sim.clone()), 0x3C, &mut delay).unwrap();
    lcd.write_str("Hello, world!", &mut delay).unwrap();
    assert_eq!(
        Vec::from_iter(sim.notes().iter().map(|note| note.cause())),
        [Cause::PortExpander]
    );
}
