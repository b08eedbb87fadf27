//! The examples that flush the test picture over a parallel bus, with a pin high meanwhile.

use ssd_sim::{Interface, Line, Panel, Picture};
use ssd_tests::reference::{gray, rgb};
use ssd_tests::replay::{Display, flushes};

use crate::passed;
use crate::pictures::{color_test_picture, gray_test_picture};

/// How to run a board's firmware, and how its examples are wired.
pub struct Board {
    pub run: fn(&str) -> String,
    pub data: [u8; 8],
    /// The strobe comes first.
    pub lines_6800: &'static [(u8, Line)],
    pub lines_8080: &'static [(u8, Line)],
    pub flushing: u8,
}

/// What moves the lines, which decides how long a full screen may take.
#[derive(Clone, Copy)]
pub enum Carrier {
    Pins,
    /// PIO or the FSMC.
    Hardware,
}

struct Expected {
    panel: Panel,
    glass: Picture,
    least_bytes: usize,
    most_us: usize,
}

impl Board {
    pub fn check_gray(&self, firmware: &str, interface: Interface, carrier: Carrier) {
        let expected = Expected {
            panel: Panel::ssd1850(),
            glass: gray_test_picture().picture(gray),
            least_bytes: 128 * 64 / 4,
            most_us: match carrier {
                Carrier::Pins => 5_000,
                Carrier::Hardware => 280,
            },
        };
        self.check(firmware, interface, &expected);
    }

    pub fn check_color(&self, firmware: &str, interface: Interface, carrier: Carrier) {
        let expected = Expected {
            panel: Panel::ssd1770(),
            glass: color_test_picture().picture(rgb),
            least_bytes: 104 * 80 * 3 / 2,
            most_us: match carrier {
                Carrier::Pins => 32_000,
                Carrier::Hardware => 2_700,
            },
        };
        self.check(firmware, interface, &expected);
    }

    fn check(&self, firmware: &str, interface: Interface, expected: &Expected) {
        let lines = match interface {
            Interface::Parallel6800 => self.lines_6800,
            _ => self.lines_8080,
        };
        let display = Display {
            panel: expected.panel,
            interface,
            lines,
            data: self.data,
        };
        let events = (self.run)(firmware);
        assert_eq!(display.replay(&events).glass(), expected.glass);

        let [flush] = &flushes(&events, self.flushing)[..] else {
            panic!("{firmware} did not flush once");
        };
        let (bytes, us) = (flush.strobes(lines[0].0), flush.microseconds);
        let what = format!("{firmware}, {bytes} bytes in {us} µs");
        assert!(
            bytes >= expected.least_bytes,
            "{what}: that is no full screen"
        );
        assert!(
            us <= expected.most_us,
            "{what}: the limit is {}",
            expected.most_us
        );
        passed(&what);
    }
}
