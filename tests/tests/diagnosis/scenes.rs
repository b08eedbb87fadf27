//! Whatever our drivers are asked to draw or print, it gets no note.

use embedded_graphics::pixelcolor::Rgb888;
use proptest::prelude::*;
use ssd_common::graphics::Glass;
use ssd_sim::Panel;
use ssd_tests::{drawing, seeded, wiring};

use crate::notes;

fn glass(columns: u8, rows: u8) -> impl Strategy<Value = Glass> {
    let smaller = (8..=columns, 32..=rows).prop_map(|(width, height)| Glass::new(width, height));
    prop_oneof![Just(Glass::new(columns, rows)), smaller]
}

macro_rules! draw {
    ($sim:ident, $lcd:expr, $strokes:ident, $color:expr) => {{
        let mut lcd = $lcd;
        lcd.init().unwrap();
        for stroke in &$strokes {
            stroke.draw(&mut lcd, $color).unwrap();
            ssd1850::control::Control::flush(&mut lcd).unwrap();
            prop_assert_eq!(notes(&$sim), [""; 0]);
        }
    }};
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn any_gray_drawing(glass in glass(128, 64), strokes in prop::collection::vec(drawing::stroke(), 4)) {
        let (sim, bus) = wiring::four_wire(Panel::ssd1850().with_size(glass.width(), glass.height()));
        let (config, mut frame) = (ssd1850::Config::ssd1850().with_glass(glass), ssd1850::DiffFrame::ssd1850());
        draw!(sim, ssd1850::Ssd1850::new(bus, sim.delay(), config).buffered(&mut frame), strokes, drawing::shade);
    }

    #[test]
    fn any_colour_drawing(glass in glass(104, 80), strokes in prop::collection::vec(drawing::stroke(), 4)) {
        let panel = Panel::ssd1770().with_size(glass.width(), glass.height());
        let config = ssd1770::Config::ssd1770().with_glass(glass).with_line_inversion(None);
        let ((sim, bus), mut frame) = (wiring::parallel_8080(panel), ssd1770::DiffFrame::new());
        draw!(sim, ssd1770::Ssd1770::new(bus, sim.delay(), config).buffered(&mut frame), strokes, drawing::deep);

        let (sim, bus) = wiring::parallel_8080(panel);
        let config = config.with_256_colors(ssd1770::command::LookupTable::EVEN);
        let shallow = |number| Rgb888::from(drawing::deep(number)).into();
        draw!(sim, ssd1770::Ssd1770::new(bus, sim.delay(), config), strokes, shallow);
    }
}

/// Some pairs of a ROM's codes are valid UTF-8.
#[test]
fn words_in_any_rom() {
    use ssd1803a_i2c::command::Rom;
    use ssd1803a_i2c::{Config, Ssd1803a, TextDisplay};
    let texts = [
        "21 °C ±0,5 µA",
        "Température élevée",
        "Größe: Ärger",
        "SÃO PAULO ¿AÑO?",
        "Температура",
        "Θερμοκρασία",
        "ﾃｽﾄ ﾂｷ ﾏｽ",
        "ﾄｹｲ 12:30",
    ];
    for rom in [Rom::A, Rom::B, Rom::C] {
        let (sim, bus) = wiring::fast_i2c(Panel::dogm204());
        let mut lcd = Ssd1803a::with_bus(bus, sim.delay(), Config::dogm204().with_rom(rom));
        lcd.init().unwrap();
        for text in texts {
            lcd.clear().unwrap();
            lcd.print(text).unwrap();
            assert_eq!(notes(&sim), [""; 0], "{text} in {rom:?}");
        }
    }
}
