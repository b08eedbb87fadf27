//! What the tests run in their windows.

use std::time::{Duration, Instant};

use embassy_futures::join::join;
use embassy_futures::select::{Either, select};
use embedded_hal::{delay::DelayNs, i2c::I2c};
use embedded_hal_async::{delay::DelayNs as AsyncDelayNs, i2c::I2c as AsyncI2c};
use ssd_sim::live::{self, Error, Key, Live};
use ssd_sim::{Interface, Panel, Sim};

/// EA's start-up for the DOGM204-A, but with a blinking cursor.
pub const START: [u8; 12] = [
    0, 0x3A, 0x09, 0x06, 0x1E, 0x39, 0x1B, 0x6E, 0x57, 0x72, 0x38, 0x0D,
];
/// Contrast 44 of 63, where the start-up has 50.
pub const PALER: [u8; 5] = [0, 0x39, 0x56, 0x7C, 0x38];

pub fn started() -> Sim {
    let sim = Sim::new(Panel::dogm204(), Interface::I2c);
    sim.advance_to(Duration::from_millis(5));
    send(&sim, &START);
    sim
}

pub fn send(sim: &Sim, bytes: &[u8]) {
    I2c::write(&mut sim.i2c(), 0x3C, bytes).unwrap();
}

#[test]
#[ignore = "a program for the other tests to run"]
fn typewriter() -> Result<(), Error> {
    let sim = started();
    let mut live = Live::open(&sim)?;
    assert!(matches!(Live::open(&sim), Err(Error::AlreadyOpen)));
    live.set_help(&format!("process {} is ready", std::process::id()));
    loop {
        match live.wait_key() {
            Key::Char(typed) => send(&sim, &[0x40, typed as u8]),
            Key::Down => send(&sim, &PALER),
            Key::Left => send(&sim, &[0x00, 0x08]),
            // The second command comes while the chip still clears its RAM.
            Key::Right => send(&sim, &[0x00, 0x01, 0x0C]),
            Key::Up => panic!("the program's own panic"),
            _ => return Ok(()),
        }
    }
}

#[test]
#[ignore = "a program for the other tests to run"]
fn stopwatch() -> Result<(), Error> {
    let sim = started();
    let mut live = Live::open(&sim)?;
    let (began, mut delay) = (Instant::now(), sim.delay());
    DelayNs::delay_ms(&mut delay, 100);
    (0..1_000).for_each(|_| DelayNs::delay_us(&mut delay, 100));
    // 100 transfers of 11 bytes take 99 ms at 100 kHz.
    (0..100).for_each(|_| send(&sim, b"\x40stopwatch"));
    assert!(began.elapsed() > Duration::from_millis(295));
    assert_eq!(live.key(), None);

    live::block_on(async {
        let (began, mut other) = (Instant::now(), sim.delay());
        join(
            AsyncDelayNs::delay_ms(&mut delay, 50),
            AsyncDelayNs::delay_ms(&mut other, 50),
        )
        .await;
        assert!(began.elapsed() >= Duration::from_millis(50));
        live.set_help("waiting");
        let an_hour = AsyncDelayNs::delay_ms(&mut delay, 3_600_000);
        let Either::First(Key::Char(typed)) = select(live.next_key(), an_hour).await else {
            panic!("the hour was over at once");
        };
        let line = [0x80, 0x80, 0x40, typed as u8];
        AsyncI2c::write(&mut sim.i2c(), 0x3C, &line).await.unwrap();
    });
    assert!(sim.rows()[0].starts_with('!'));
    sim.assert_clean();
    drop(live);
    // Time is virtual again.
    DelayNs::delay_ms(&mut delay, 3_600_000);
    Ok(())
}
