//! The board under test, and the course of a check.

use core::cell::RefCell;
use core::convert::Infallible;
use core::fmt::Display;

use embedded_hal::digital::PinState;
use embedded_hal::i2c::I2c;
use ssd_common::bus::{Bus, I2cAddress, I2cBus, ReadBus};
use ssd_common::plumbing::blocking::Link;
use ssd_common::timing::Delay;
use ssd_common::{Millivolts, NoPin, ResetPin};
use ssd1803a_i2c::Found;
use ssd1850::config::Supply;

use crate::character::{ssd1800 as check_1800, ssd1803 as check_1803, ssd1803a as check_1803a};
use crate::first_contact::START_UP_MS;
use crate::guesses::{Guess, Table};
use crate::interview::Interview;
use crate::rig::Rig;
use crate::stop::{Halt, Step};
use crate::subject::Subject;
use crate::wires::{Hardware, Wires};
use crate::{Person, Stop, color, gray};

type Checked<B, R> = Result<(), Stop<<B as Bus>::Error, <R as ResetPin>::Error>>;

/// A display's bus, a delay and perhaps a reset pin, as its driver would take them. Each `check_`
/// method runs the whole check, and tells the person all that it finds.
#[derive(Debug)]
pub struct Board<B: Bus, D, R: ResetPin = NoPin> {
    hardware: Hardware<B, D, R>,
    voltage_limit: Option<Millivolts>,
    find_address: Option<FindAddress<B>>,
}

/// Gives the bus back, at the address where something answered.
type FindAddress<B> = fn(B) -> (B, Option<Found>);

impl<B: Bus, D: Delay> Board<B, D> {
    /// A board whose bus cannot read. All is then settled by eye.
    pub fn write_only(bus: B, delay: D) -> Self {
        let hardware = Hardware {
            slack_ns: delay.slack_ns(),
            link: Link::new(bus, delay),
            read: None,
            reset: NoPin,
            failure: None,
        };
        Self {
            hardware,
            voltage_limit: None,
            find_address: None,
        }
    }

    /// A board whose bus can read, so that the wiring and many guesses are tested without questions.
    pub fn readable(bus: B, delay: D) -> Self
    where
        B: ReadBus,
    {
        let mut board = Self::write_only(bus, delay);
        board.hardware.read = Some(|link, register, bytes, limits| {
            Ok(link.read::<Infallible>(register, bytes, limits)?)
        });
        board
    }

    /// Adds the pin wired to the chip's reset input. Without it, a bad data line can be noticed but
    /// not named.
    pub fn with_reset<R: ResetPin>(self, reset: R) -> Board<B, D, R> {
        let Hardware {
            link,
            read,
            slack_ns,
            ..
        } = self.hardware;
        Board {
            hardware: Hardware {
                link,
                read,
                reset,
                slack_ns,
                failure: None,
            },
            voltage_limit: self.voltage_limit,
            find_address: self.find_address,
        }
    }
}

impl<I2C: I2c, D: Delay> Board<I2cBus<I2C>, D> {
    /// A board with an SSD1803A at either of its I2C addresses.
    pub fn i2c(i2c: I2C, delay: D) -> Self {
        let mut board = Self::readable(I2cBus::new(i2c), delay);
        board.find_address = Some(|bus| {
            let mut i2c = bus.release();
            // An error comes up again at the first read, and is reported there.
            let found = ssd1803a_i2c::probe(&mut i2c).ok().flatten();
            let address = found.map_or(I2cAddress::Sa0Low, |found| found.address);
            (I2cBus::new(i2c).with_address(address), found)
        });
        board
    }
}

impl<B: Bus<Kind: 'static>, D: Delay, R: ResetPin> Board<B, D, R> {
    /// Keeps the drive voltage within what the glass is rated for. The chip's own limit always applies.
    #[must_use]
    pub fn with_voltage_limit(mut self, limit: Millivolts) -> Self {
        self.voltage_limit = Some(limit);
        self
    }

    /// Checks an SSD1850 or SSD1851. Take `supply` from the board's schematic: the drive stays within
    /// what that can give, and the booster is never set to a higher factor.
    pub fn check_ssd1850(self, supply: Supply, person: &mut impl Person) -> Checked<B, R>
    where
        B::Kind: ssd1850::bus::Supported,
    {
        let limit = self.voltage_limit;
        self.run(
            &gray::SUBJECT,
            person,
            gray::switch_off,
            |rig, interview| gray::check(rig, interview, supply, limit),
        )
    }

    /// Checks an SSD1770.
    pub fn check_ssd1770(self, person: &mut impl Person) -> Checked<B, R>
    where
        B::Kind: ssd1770::bus::Supported,
    {
        let limit = self.voltage_limit;
        self.run(
            &color::SUBJECT,
            person,
            color::switch_off,
            |rig, interview| color::check(rig, interview, limit),
        )
    }

    /// Checks an SSD1800. `full_drive` is what the board's resistors make of the top contrast,
    /// (1 + R2/R1) x 2 V. Without it the voltage is unknown, and the contrast stays at or below the
    /// driver's default.
    pub fn check_ssd1800(
        self,
        full_drive: Option<Millivolts>,
        person: &mut impl Person,
    ) -> Checked<B, R>
    where
        B::Kind: ssd1800::bus::Supported,
    {
        let limit = self.voltage_limit;
        self.run(
            &check_1800::SUBJECT,
            person,
            check_1800::switch_off,
            |rig, interview| check_1800::check(rig, interview, full_drive, limit),
        )
    }

    /// Checks an SSD1803. Its drive voltage is the board's affair.
    pub fn check_ssd1803(self, person: &mut impl Person) -> Checked<B, R>
    where
        B::Kind: ssd1803::bus::Supported,
    {
        self.run(
            &check_1803::SUBJECT,
            person,
            check_1803::switch_off,
            check_1803::check,
        )
    }

    /// Checks an SSD1803A.
    pub fn check_ssd1803a(mut self, person: &mut impl Person) -> Checked<B, R>
    where
        B::Kind: ssd1803a_i2c::bus::Supported,
    {
        let (mut address, mut needed_pulse) = (None, false);
        if let Some(find) = self.find_address {
            let is_ours = |found: Option<Found>| found.is_some_and(|found| found.is_ssd1803a());
            let (before, mut after);
            (self, before) = self.probe_after(&[PinState::High], find);
            after = before;
            if !is_ours(before) {
                (self, after) = self.probe_after(&[PinState::Low, PinState::High], find);
            }
            needed_pulse = R::CONNECTED && !is_ours(before) && is_ours(after);
            address = after.map(|found| found.address);
        }
        let limit = self.voltage_limit;
        self.run(
            &check_1803a::SUBJECT,
            person,
            check_1803a::switch_off,
            |rig, interview| {
                if needed_pulse {
                    interview.settle(Guess::PowerOnResetSuffices, false);
                }
                check_1803a::check(rig, interview, address, limit)
            },
        )
    }

    fn probe_after(
        mut self,
        reset_levels: &[PinState],
        find: FindAddress<B>,
    ) -> (Self, Option<Found>) {
        for &level in reset_levels {
            // A pin that fails here fails again as the check begins, and is reported there.
            let _ = self.hardware.drive_reset(level);
            self.hardware.wait_ns(START_UP_MS * 1_000_000);
        }
        let (bus, delay, NoPin) = self.hardware.link.release();
        let (bus, found) = find(bus);
        self.hardware.link = Link::new(bus, delay);
        (self, found)
    }

    /// `check` gives the configuration, which prints as Rust.
    fn run<C: Display>(
        self,
        subject: &Subject,
        person: &mut dyn Person,
        switch_off: fn(Rig<'_, B::Kind>) -> Step,
        check: impl FnOnce(Rig<'_, B::Kind>, &mut Interview<'_>) -> Step<C>,
    ) -> Checked<B, R> {
        let wires = RefCell::new(self.hardware);
        let rig = Rig::new(&wires, subject.limits);
        let (name, version) = (subject.name, env!("CARGO_PKG_VERSION"));
        let bus = if rig.can_read() {
            "that can read"
        } else {
            "that cannot read"
        };
        let pin = if rig.has_reset() { "a" } else { "no" };
        let mut interview = Interview::new(person, subject.advice);
        interview.tell(format_args!(
            "Checking an {name} on a bus {bus}, with {pin} reset pin."
        ));

        let outcome = rig.release().and_then(|()| check(rig, &mut interview));
        match outcome {
            // The drive may be at its limit. After any other halt, more bytes could only do harm.
            Err(Halt::Quit) => drop(switch_off(rig)),
            Err(Halt::NoAnswer | Halt::Wiring(_)) => interview.advise(),
            _ => {}
        }
        let table = Table(subject.chip, interview.verdicts);
        let failure = wires.into_inner().failure;
        if let (Err(Halt::NoAnswer), Some(failure)) = (&outcome, &failure) {
            person.tell(format_args!("\nThe last error: {failure}"));
        }
        let outcome = outcome.map_err(|halt| halt.into_stop(failure));

        person.tell(format_args!(
            "\n==== Report of ssd-check {version}: {name}, bus {bus}, {pin} reset pin ===="
        ));
        match &outcome {
            Ok(config) => person.tell(format_args!(
                "\nThe configuration, to paste into your program:\n\n{config};"
            )),
            Err(stop) => person.tell(format_args!("\nStopped: {stop}.")),
        }
        person.tell(format_args!(
            "\nWhat the datasheet leaves open:{table}\n\n\
             ==== Please send this report, and the module's part number, to the driver's maintainers ===="
        ));
        outcome.map(drop)
    }
}
