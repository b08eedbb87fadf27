//! A new driver, without a reset pin, meets a chip that the old one left in mid-sentence.

use embedded_graphics::prelude::*;
use ssd_sim::{Cut, Panel, ViolationKind};
use ssd_tests::{for_each_bus, wiring};
use ssd1850::{Frame, Shade, Ssd1850, Switch};

use crate::support::state;

/// Stops a `refresh` at each of these calls, after each of these words, and has a new driver take over.
macro_rules! restart_in_refresh {
    ($wired:expr, $driver:ty, $config:expr, $frame:expr, $picture:expr, $calls:expr, $words:expr, $allowed:expr) => {{
        let ((sim, mut bus), mut frame) = ($wired, $frame);
        let mut expected = None;
        for (turn, (call, words)) in $calls
            .flat_map(|call| $words.map(move |words| (call, words)))
            .enumerate()
        {
            let mut lcd = <$driver>::new(bus, sim.delay(), $config).buffered(&mut frame);
            let Ok(()) = $picture.draw(&mut lcd);
            sim.take_violations();
            if turn % 3 == 0 {
                lcd.init().unwrap();
            } else {
                lcd.resume().unwrap();
                lcd.flush().unwrap();
            }
            assert_eq!(
                &state(&sim),
                expected.get_or_insert_with(|| state(&sim)),
                "before call {call}, word {words}"
            );
            assert_eq!(sim.take_forbidden_opcodes(), []);
            // At most the instruction that was cut short.
            let violations = sim.take_violations();
            assert!(
                violations.len() <= 1 && violations.iter().all(|found| found.kind == $allowed),
                "{violations:?}"
            );
            sim.fail_call(call, Cut::AfterWords(words));
            lcd.refresh().unwrap_err();
            bus = lcd.release().0;
        }
    }};
}

#[test]
fn between_any_ssd1850_instruction_and_its_parameter() {
    let config = ssd1850::Config::ssd1850().with_noise_reduction(Switch::Off);
    let picture = ssd1850::TestPicture::new();
    for_each_bus!(connect in [four_wire, length_prefixed] {
        restart_in_refresh!(connect(Panel::ssd1850()), Ssd1850<_, _>, config, Frame::ssd1850(), picture,
            (0..28), [1, 3, 5, 7, 9, 12].into_iter(), ViolationKind::Range);
    });
    let small = config.with_glass(ssd1850::Glass::new(8, 16));
    restart_in_refresh!(wiring::parallel_8080(Panel::ssd1850()), Ssd1850<_, _>, small, Frame::<2>::new(), picture,
        (0..120).step_by(2), [0].into_iter(), ViolationKind::Range);
}

#[test]
fn between_any_ssd1770_instruction_and_its_parameters() {
    let config = ssd1770::Config::ssd1770().with_glass(ssd1770::Glass::new(8, 8));
    for_each_bus!(connect in [four_wire, packed_nine_bit] {
        restart_in_refresh!(connect(Panel::ssd1770()), ssd1770::Ssd1770<_, _>, config, ssd1770::Frame::new(),
            ssd1770::TestPicture::new(), (0..20), [1, 2, 3].into_iter(), ViolationKind::Incomplete);
    });
}

#[test]
fn inside_a_run_of_data_on_the_three_wire_bus() {
    let config = ssd1850::Config::ssd1850();
    // Two words are the count, and the whole run is 258.
    for words in [1, 2, 3, 100, 257] {
        for cure in ["init", "resume", "refresh"] {
            let ((sim, bus), mut frame) =
                (wiring::length_prefixed(Panel::ssd1850()), Frame::ssd1850());
            let mut lcd = Ssd1850::new(bus, sim.delay(), config).buffered(&mut frame);
            lcd.init().unwrap();
            // Each byte of this is 83, OTP programming.
            for (x, y) in (0..128).flat_map(|x| [0, 1, 7].map(|y| (x, y))) {
                lcd.set_pixel(x, y, Shade::Black);
            }
            let settings = sim.settings();
            sim.fail_call(1, Cut::AfterWords(words));
            lcd.flush().unwrap_err();
            sim.take_violations();
            if cure == "refresh" {
                lcd.refresh().unwrap();
            } else {
                let mut lcd =
                    Ssd1850::new(lcd.release().0, sim.delay(), config).buffered(&mut frame);
                if cure == "init" {
                    lcd.init()
                } else {
                    lcd.resume()
                }
                .unwrap();
                lcd.flush().unwrap();
            }
            let rows = ["#", "#", ".", ".", ".", ".", ".", "#", "."].map(|dot| dot.repeat(128));
            sim.glass()
                .assert_region(0, 0, &rows.each_ref().map(String::as_str));
            assert_eq!(
                (sim.settings(), sim.take_forbidden_opcodes()),
                (settings, vec![])
            );
            sim.assert_clean();
        }
    }
}
