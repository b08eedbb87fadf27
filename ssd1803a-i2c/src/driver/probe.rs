use embedded_hal::i2c::{Error, ErrorKind};

use super::{I2c, bisync};
use crate::bus::I2cAddress;
use crate::{Found, Status};

/// Reads the status at both of the chip's I2C addresses, and changes nothing.
///
/// Gives an SSD1803A if there is one, otherwise whatever else answered, otherwise `None`.
///
/// Some HALs, Linux on a Raspberry Pi among them, report a missing acknowledge as
/// [`ErrorKind::Other`]. So an error of that kind is returned only if neither address answered.
#[bisync]
pub async fn probe<I2C: I2c>(i2c: &mut I2C) -> Result<Option<Found>, I2C::Error> {
    let (mut other, mut doubt) = (None, None);
    for address in [I2cAddress::Sa0Low, I2cAddress::Sa0High] {
        match read_status(i2c, address).await {
            Ok(found) if found.is_ssd1803a() => return Ok(Some(found)),
            Ok(found) => other = other.or(Some(found)),
            Err(error) => match error.kind() {
                ErrorKind::NoAcknowledge(_) => {}
                ErrorKind::Other => doubt = doubt.or(Some(error)),
                _ => return Err(error),
            },
        }
    }
    match (other, doubt) {
        (None, Some(error)) => Err(error),
        _ => Ok(other),
    }
}

#[bisync]
async fn read_status<I2C: I2c>(i2c: &mut I2C, address: I2cAddress) -> Result<Found, I2C::Error> {
    let mut bytes = [0; 2];
    // A read comes first, since on rp2040-hal a short write can succeed with nobody there. It is
    // of one byte, which from RAM would be only the dummy.
    i2c.read(address as u8, &mut bytes[..1]).await?;
    // A zero control byte selects the status.
    i2c.write(address as u8, &[0]).await?;
    i2c.read(address as u8, &mut bytes).await?;
    // After a read, rp2040-hal returns from a write before it is sent, and the next write discards
    // it. These take that loss in place of `init`.
    for _ in 0..2 {
        i2c.write(address as u8, &[0]).await?;
    }
    Ok(Found {
        address,
        status: Status::from_pair(bytes),
    })
}
