//! Tests exact bytes with embedded-hal-mock, skipping over those of `init`.

use std::cell::RefCell;
use std::convert::Infallible;

use embedded_hal::i2c::{ErrorType, I2c, Operation};
use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use ssd1803a_i2c::{Config, Ssd1803a, TextDisplay};

/// Accepts anything until it is given a mock.
struct Armed<'a>(&'a RefCell<Option<Mock>>);

impl ErrorType for Armed<'_> {
    type Error = Infallible;
}

impl I2c for Armed<'_> {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Infallible> {
        if let (Some(mock), [Operation::Write(bytes)]) = (&mut *self.0.borrow_mut(), operations) {
            mock.write(address, bytes).unwrap();
        }
        Ok(())
    }
}

#[cfg_attr(test, test)]
fn main() {
    let slot = RefCell::new(None);
    let mut lcd = Ssd1803a::new(Armed(&slot), NoopDelay, Config::dogm204());
    lcd.init().unwrap();

    // Address 20, and ROM A's code for the dollar sign.
    let mut mock = Mock::new(&[Transaction::write(0x3C, vec![0x80, 0xA0, 0x40, 0xA2])]);
    slot.replace(Some(mock.clone()));
    lcd.print("\n$").unwrap();
    mock.done();
}
