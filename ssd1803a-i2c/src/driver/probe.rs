use embedded_hal::i2c::{Error, ErrorKind};

use super::{I2c, bisync};
use crate::bus::I2cAddress;
use crate::{Found, Status};

/// Reads the status at both of the chip's I2C addresses, and changes nothing.
///
/// Gives an SSD1803A if there is one, otherwise whatever else answered, otherwise `None`.
#[bisync]
pub async fn probe<I2C: I2c>(i2c: &mut I2C) -> Result<Option<Found>, I2C::Error> {
    let mut other = None;
    for address in [I2cAddress::Sa0Low, I2cAddress::Sa0High] {
        let mut bytes = [0; 2];
        // A zero control byte selects the status.
        match i2c.write(address as u8, &bytes[..1]).await {
            Err(error) if matches!(error.kind(), ErrorKind::NoAcknowledge(_)) => continue,
            outcome => outcome?,
        }
        i2c.read(address as u8, &mut bytes).await?;
        let found = Found {
            address,
            status: Status::from_pair(bytes),
        };
        if found.is_ssd1803a() {
            return Ok(Some(found));
        }
        other = other.or(Some(found));
    }
    Ok(other)
}
