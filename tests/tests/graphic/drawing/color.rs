//! Random drawing on the SSD1770 against the reference.

use embedded_graphics::prelude::*;
use proptest::prelude::*;
use ssd_sim::{Line, Panel};
use ssd_tests::drawing::{self, deep};
use ssd_tests::reference::{Reference, rgb, shallow_rgb};
use ssd_tests::{for_each_bus, seeded};
use ssd1770::command::LookupTable;
use ssd1770::{Config, DiffFrame, Frame, Rgb332, Ssd1770};

use crate::support::{Wiring, assert_buffers_fit, play, transfers};

fn shallow(number: u16) -> Rgb332 {
    Rgb332::new((number >> 5) as u8, (number >> 2) as u8, number as u8)
}

fn module() -> impl Strategy<Value = (Config, Panel)> {
    let strap = |config: Config, panel: Panel, rows| {
        Wiring::any(104, rows).prop_map(move |wiring| {
            let [segments, commons] = wiring.scan();
            (
                config
                    .with_glass(wiring.glass)
                    .with_scan(segments, commons)
                    .with_line_inversion(None),
                wiring.fit(panel),
            )
        })
    };
    prop_oneof![3 => strap(Config::ssd1770(), Panel::ssd1770(), 80), 1 => strap(Config::ssd1770_68_rows(), Panel::ssd1770_68_rows(), 68)]
}

fn black<C: RgbColor>(config: Config<C>) -> Reference<C> {
    Reference::new(config.glass().width(), config.glass().height(), C::BLACK)
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn both_frames_match_the_reference_on_every_bus((config, panel) in module(), session in drawing::session(), transfers in transfers(), engine in any::<bool>()) {
        let config = config.with_engine(engine.into());
        for_each_bus!(connect in [four_wire, nine_bit, packed_nine_bit, parallel_6800, parallel_8080] {
            let ((sim, bus), mut frame) = (connect(panel), Frame::new());
            let lcd = Ssd1770::new(bus, sim.delay(), config).with_transfers(transfers).buffered(&mut frame);
            play!(sim, lcd, &session, black(config), deep, rgb);
            assert_buffers_fit(&sim, transfers);

            let ((sim, bus), mut frame) = (connect(panel), DiffFrame::new());
            let lcd = Ssd1770::new(bus, sim.delay(), config).with_reset(sim.pin(Line::Reset)).with_busy_pin(sim.busy_pin()).buffered(&mut frame);
            play!(sim, lcd, &session, black(config), deep, rgb);
        });
    }

    #[test]
    fn so_do_both_frames_of_256_colours((config, panel) in module(), session in drawing::session()) {
        let config = config.with_256_colors(LookupTable::EVEN);
        let ((sim, bus), mut frame) = (ssd_tests::wiring::four_wire(panel), Frame::new());
        play!(sim, Ssd1770::new(bus, sim.delay(), config).buffered(&mut frame), &session, black(config), shallow, shallow_rgb);
        let ((sim, bus), mut frame) = (ssd_tests::wiring::packed_nine_bit(panel), DiffFrame::new());
        play!(sim, Ssd1770::new(bus, sim.delay(), config).buffered(&mut frame), &session, black(config), shallow, shallow_rgb);
    }

    #[test]
    fn unbuffered_drawing_never_disturbs_a_neighbour((config, panel) in module(), session in drawing::session()) {
        macro_rules! check {
            ($bus:ident, $config:expr, $color:expr, $rgb:expr) => {
                let (sim, bus) = ssd_tests::wiring::$bus(panel);
                let (mut lcd, mut reference) = (Ssd1770::new(bus, sim.delay(), $config), black($config));
                lcd.init().unwrap();
                for (orientation, stroke, _) in &session {
                    lcd.set_orientation(*orientation);
                    reference.orientation = *orientation;
                    stroke.draw(&mut lcd, $color).unwrap();
                    stroke.predict(&mut reference, $color);
                    assert_eq!(sim.glass(), reference.picture($rgb));
                }
                sim.assert_clean();
            };
        }
        check!(four_wire, config, deep, rgb);
        check!(packed_nine_bit, config.with_256_colors(LookupTable::EVEN), shallow, shallow_rgb);
    }

    #[test]
    fn any_configuration_is_refused_before_traffic_or_keeps_to_the_datasheet(numbers in any::<[u8; 7]>(), strokes in proptest::collection::vec(drawing::stroke(), 3)) {
        use ssd1770::command::{Gain, InversionLines};
        let [a, b, c, d, e, f, g] = numbers;
        let glass = if a % 3 == 0 { ssd1770::Glass::new(a, b).with_offset(c, d) } else { ssd1770::Glass::new(104, b % 81) };
        let config = Config::ssd1770()
            .with_glass(glass)
            .with_line_inversion(InversionLines::new(e % 40).ok())
            .with_icons((f % 2 == 0).into())
            .with_tall_canvas((f % 3 == 0).into())
            .with_contrast(ssd1770::Contrast::saturating(g / 4))
            .with_gain([Gain::X4_57, Gain::X8_03, Gain::X8_89][usize::from(c % 3)]);
        let ((sim, bus), mut frame) = (ssd_tests::wiring::four_wire(Panel::ssd1770()), Frame::new());
        let mut lcd = Ssd1770::new(bus, sim.delay(), config).buffered(&mut frame);
        strokes.iter().for_each(|stroke| stroke.draw(&mut lcd, deep).unwrap());
        assert_eq!(lcd.init(), config.validate().map_err(Into::into));
        assert_eq!(sim.take_counters().calls == 0, config.validate().is_err());
        sim.assert_clean();
    }
}
