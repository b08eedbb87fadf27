//! `self_test`, OTP programming and `power_off`.

use ssd_common::OtpConfirmation::BurnPermanently;
use ssd_sim::hal::{Delay, Pin};
use ssd_sim::{Line, Panel};
use ssd_tests::for_each_bus;

use super::*;

/// Operations that must be followed by `init`, which `perform` includes.
struct Servicing<T> {
    lcd: T,
    /// So that a retry makes only the call that failed.
    only_init_is_left: bool,
}

macro_rules! subject {
    ($driver:ident, $supported:path, $symptoms:expr, |$lcd:ident| [$($name:literal => $call:expr),*]) => {
        impl<B: ReadBus<Kind: $supported>> Subject for Servicing<$driver<B, Delay, Pin>> {
            const OPERATIONS: &'static [&'static str] = &[$($name,)* "self test"];
            const SYMPTOMS: &'static [ViolationKind] = $symptoms;

            #[bisync]
            async fn prepare(&mut self, _: &str) {}

            #[bisync]
            async fn perform(&mut self, operation: &str) -> Result<(), String> {
                let $lcd = &mut self.lcd;
                described(match operation {
                    _ if self.only_init_is_left => Ok(()),
                    $($name => $call.await,)*
                    _ => $lcd.self_test().await.map(|fault| assert_eq!(fault, None)),
                })?;
                self.only_init_is_left = true;
                described($lcd.init().await).map(|()| self.only_init_is_left = false)
            }

            #[bisync]
            async fn init(&mut self) {
                self.lcd.init().await.unwrap();
            }
        }
    };
}

/// The retry's reset ends a burn that a fault interrupted, before its two seconds are over.
const CUT_BURN: &[ViolationKind] = &[ViolationKind::Timing];

subject!(Ssd1850, ssd1850::bus::Supported, CUT_BURN, |lcd| [
    "otp" => lcd.program_otp(ssd1850::command::OtpOffset::MAX, BurnPermanently, || {})
]);
subject!(Ssd1770, ssd1770::bus::Supported, CUT_BURN, |lcd| [
    "otp" => lcd.program_otp(ssd1770::command::OtpOffset::MAX, BurnPermanently, || {})
]);
subject!(Ssd1803a, ssd1803a_i2c::bus::Supported, character::SLIPS, |lcd| ["power off" => lcd.power_off()]);
subject!(Ssd1803, ssd1803::bus::Supported, character::SLIPS, |lcd| []);
subject!(Ssd1800, ssd1800::bus::Supported, &[], |lcd| []);

macro_rules! sweep_test {
    ($name:ident, $panel:expr, $new:path, $config:expr, $buses:tt) => {
        #[test]
        fn $name() {
            for_each_bus!(connect in $buses {
                let (sim, bus) = connect($panel);
                let lcd = $new(bus, sim.delay(), $config).with_reset(sim.pin(Line::Reset));
                run(sweep(&sim, Servicing { lcd, only_init_is_left: false }));
            });
        }
    };
}

sweep_test!(
    ssd1850,
    Panel::ssd1850(),
    Ssd1850::new,
    ssd1850::Config::ssd1850(),
    [parallel_6800, parallel_8080]
);
sweep_test!(
    ssd1770,
    Panel::ssd1770(),
    Ssd1770::new,
    ssd1770::Config::ssd1770().with_engine(ssd1770::Switch::On),
    [parallel_6800, parallel_8080]
);
sweep_test!(
    ssd1803a,
    Panel::dogm204(),
    Ssd1803a::with_bus,
    ssd1803a_i2c::Config::dogm204(),
    [fast_i2c, dma_start_byte, parallel_6800, nibble_6800]
);
sweep_test!(
    ssd1803,
    Panel::ssd1803_m1(),
    Ssd1803::new,
    ssd1803::Config::m1(),
    [dma_start_byte, parallel_6800, polled_nibble_6800]
);
sweep_test!(
    ssd1800,
    Panel::ssd1800(),
    Ssd1800::new,
    ssd1800::Config::ssd1800(),
    [parallel_6800, parallel_8080, nibble_6800, nibble_8080]
);
