use std::io::ErrorKind;
use std::num::NonZeroUsize;

use embedded_hal_mock::eh1::MockError;
use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::digital::{Mock as Pin, State, Transaction as Level};
use embedded_hal_mock::eh1::spi::{Mock as Spi, Transaction};
use ssd_common::bus::{
    Bus, BusError, FourWireSpi, LengthPrefixedSpi, Limits, NineBitSpi, PackedNineBitSpi, Part,
    StartByteSpi,
};

/// A device that expects these CS-low periods, each made of these writes.
fn device(periods: &[&[&[u8]]]) -> Spi<u8> {
    let mut expected = Vec::new();
    for writes in periods {
        expected.push(Transaction::transaction_start());
        expected.extend(
            writes
                .iter()
                .map(|bytes| Transaction::write_vec(bytes.to_vec())),
        );
        expected.push(Transaction::transaction_end());
    }
    Spi::new(&expected)
}

fn at_most(bytes: usize) -> Limits {
    let mut limits = Limits::NONE;
    limits.max_transfer = NonZeroUsize::new(bytes).unwrap();
    limits
}

#[test]
fn four_wire_sets_dc_skips_empty_parts_and_splits_long_ones() {
    let spi = device(&[&[&[0xB0, 0x10]], &[&[1, 2, 3]], &[&[4]]]);
    let dc = Pin::new(&[State::Low, State::High, State::High].map(Level::set));
    let mut bus = FourWireSpi::new(spi, dc);
    let parts = [
        Part::command(&[0xB0, 0x10]),
        Part::command(&[]),
        Part::data(&[1, 2, 3, 4]),
    ];
    bus.write(&parts, &at_most(3), &mut NoopDelay).unwrap();
    let (mut spi, mut dc) = bus.release();
    spi.done();
    dc.done();
}

#[test]
fn four_wire_sends_nothing_when_dc_fails_and_keeps_the_cause() {
    let cause = MockError::Io(ErrorKind::NotConnected);
    let dc = Pin::new(&[Level::set(State::High).with_error(cause.clone())]);
    let mut bus = FourWireSpi::new(device(&[]), dc);
    let outcome = bus.write(&[Part::data(&[1])], &Limits::NONE, &mut NoopDelay);
    assert_eq!(outcome, Err(BusError::Pin(cause)));
    let (mut spi, mut dc) = bus.release();
    spi.done();
    dc.done();
}

#[test]
fn length_prefixed_keeps_count_and_data_in_one_select_period() {
    let data = [0x5A; 257];
    let spi = device(&[
        &[&[0xB0]],
        &[&[0xE8, 0xFF], &data[..256]],
        &[&[0xE8, 0x00], &data[..1]],
    ]);
    let mut bus = LengthPrefixedSpi::new(spi);
    let parts = [Part::command(&[0xB0]), Part::data(&[]), Part::data(&data)];
    bus.write(&parts, &Limits::NONE, &mut NoopDelay).unwrap();
    bus.release().done();
}

#[test]
fn length_prefixed_counts_each_piece_of_a_split_run() {
    let spi = device(&[&[&[0xE8, 0x01], &[1, 2]], &[&[0xE8, 0x00], &[3]]]);
    let mut bus = LengthPrefixedSpi::new(spi);
    bus.write(&[Part::data(&[1, 2, 3])], &at_most(2), &mut NoopDelay)
        .unwrap();
    bus.release().done();
}

#[test]
fn start_byte_frames_are_reversed_for_an_msb_first_port() {
    let mut bus = StartByteSpi::new(device(&[&[&[0xF8, 0x50, 0xC0]], &[&[0xFA, 0x80, 0x20]]]));
    bus.write(
        &[Part::command(&[0x3A]), Part::data(&[0x41])],
        &Limits::NONE,
        &mut NoopDelay,
    )
    .unwrap();
    bus.release().done();
}

#[test]
fn nine_bit_words_start_with_dc() {
    let expected = [
        Transaction::transaction_start(),
        Transaction::write_vec(vec![0x081, 0x114, 0x105]),
        Transaction::transaction_end(),
    ];
    let mut bus = NineBitSpi::new(Spi::<u16>::new(&expected));
    bus.write(
        &[Part::command(&[0x81]), Part::data(&[0x14, 0x05])],
        &Limits::NONE,
        &mut NoopDelay,
    )
    .unwrap();
    bus.release().done();
}

#[test]
fn packed_words_take_nine_eighths_and_pad_with_less_than_a_word() {
    // 0 1000_0001, 1 0001_0100, 1 0000_0101, and five spare bits.
    let three = [0b0100_0000, 0b1100_0101, 0b0010_0000, 0b1010_0000];
    let mut bus = PackedNineBitSpi::new(device(&[&[&three], &[&[0xFF; 9]]]));
    bus.write(
        &[Part::command(&[0x81]), Part::data(&[0x14, 0x05])],
        &Limits::NONE,
        &mut NoopDelay,
    )
    .unwrap();
    bus.write(&[Part::data(&[0xFF; 8])], &Limits::NONE, &mut NoopDelay)
        .unwrap();
    bus.release().done();
}
