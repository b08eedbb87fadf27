//! Random drawing on the SSD1850/51 against the reference.

use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use proptest::prelude::*;
use ssd_sim::{Line, Panel};
use ssd_tests::drawing::{self, shade};
use ssd_tests::reference::{Reference, gray};
use ssd_tests::{for_each_bus, seeded};
use ssd1850::{Config, DiffFrame, Frame, Ssd1850};

use crate::support::{Wiring, assert_buffers_fit, play, transfers};

fn module() -> impl Strategy<Value = (Config, Panel, Reference<Gray2>)> {
    let variant = |config: Config, panel: Panel, rows| {
        Wiring::any(128, rows).prop_map(move |wiring| {
            let [segments, commons] = wiring.scan();
            let reference =
                Reference::new(wiring.glass.width(), wiring.glass.height(), Gray2::WHITE);
            (
                config.with_glass(wiring.glass).with_scan(segments, commons),
                wiring.fit(panel).with_supply_millivolts(3_300),
                reference,
            )
        })
    };
    prop_oneof![
        variant(Config::ssd1850(), Panel::ssd1850(), 64),
        variant(Config::ssd1851(), Panel::ssd1851(), 80)
    ]
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn both_frames_match_the_reference_on_every_bus((config, panel, reference) in module(), session in drawing::session(), transfers in transfers()) {
        for_each_bus!(connect in [four_wire, length_prefixed, tied_6800, parallel_8080] {
            let ((sim, bus), mut frame) = (connect(panel), Frame::ssd1851());
            let lcd = Ssd1850::new(bus, sim.delay(), config).with_transfers(transfers).buffered(&mut frame);
            play!(sim, lcd, &session, reference, shade, gray);
            assert_buffers_fit(&sim, transfers);

            let ((sim, bus), mut frame) = (connect(panel), DiffFrame::ssd1851());
            let lcd = Ssd1850::new(bus, sim.delay(), config).with_reset(sim.pin(Line::Reset)).buffered(&mut frame);
            play!(sim, lcd, &session, reference, shade, gray);
        });
    }

    #[test]
    fn rendering_by_pages_matches_the_reference(
        (config, panel, mut reference) in module(),
        orientation in drawing::orientation(),
        strokes in proptest::collection::vec(drawing::stroke(), 0..6),
    ) {
        reference.orientation = orientation;
        strokes.iter().for_each(|stroke| stroke.predict(&mut reference, shade));
        for_each_bus!(connect in [four_wire, length_prefixed, parallel_6800, parallel_8080] {
            let (sim, bus) = connect(panel);
            let mut lcd = Ssd1850::new(bus, sim.delay(), config.with_orientation(orientation));
            lcd.init().unwrap();
            lcd.render(|strip| strokes.iter().try_for_each(|stroke| stroke.draw(strip, shade))).unwrap();
            assert_eq!(sim.glass(), reference.picture(gray));
            sim.assert_clean();
        });
    }

    #[test]
    fn any_configuration_is_refused_before_traffic_or_keeps_to_the_datasheet(numbers in any::<[u8; 8]>(), strokes in proptest::collection::vec(drawing::stroke(), 3)) {
        use ssd1850::command::{Boost, Gain, InversionLines};
        use ssd1850::config::{Regulator, Supply};
        let [a, b, c, d, e, f, g, h] = numbers;
        let vci = 1_700 + 8 * u16::from(h);
        let glass = if a % 3 == 0 { ssd1850::Glass::new(a, b).with_offset(c, d) } else { ssd1850::Glass::new(128, 16 + b % 49) };
        let config = Config::ssd1850()
            .with_glass(glass)
            .with_line_inversion(InversionLines::new(e % 40).ok())
            .with_icons((f % 2 == 0).into())
            .with_contrast(ssd1850::Contrast::saturating(g))
            .with_regulator(Regulator::Internal([Gain::X3_0, Gain::X5_1, Gain::X7_2][usize::from(c % 3)]))
            .with_supply(Supply::Booster([Boost::X4, Boost::X5][usize::from(d % 2)], ssd1850::Millivolts(vci)));
        let ((sim, bus), mut frame) = (ssd_tests::wiring::four_wire(Panel::ssd1850().with_supply_millivolts(vci)), Frame::ssd1850());
        let mut lcd = Ssd1850::new(bus, sim.delay(), config).buffered(&mut frame);
        strokes.iter().for_each(|stroke| stroke.draw(&mut lcd, shade).unwrap());
        assert_eq!(lcd.init(), config.validate().map_err(Into::into));
        assert_eq!(sim.take_counters().calls == 0, config.validate().is_err());
        sim.assert_clean();
    }
}
