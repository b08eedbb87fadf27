use embedded_hal_mock::eh1::delay::{CheckedDelay, NoopDelay, Transaction as Wait};
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use ssd_common::bus::{Bus, I2cAddress, I2cBus, I2cSpeed, Limits, Part, ReadBus, Register};

fn taking(execution_ns: u32) -> Limits {
    let mut limits = Limits::NONE;
    limits.execution_ns = execution_ns;
    limits
}

#[test]
fn commands_and_data_share_a_transfer_and_stream_only_at_100_khz() {
    let parts = [
        Part::command(&[0x3A, 0x72]),
        Part::data(&[0x04]),
        Part::command(&[0x38, 0x0C]),
    ];
    for (speed, bytes) in [
        (
            I2cSpeed::Standard,
            vec![0x80, 0x3A, 0x80, 0x72, 0xC0, 0x04, 0x00, 0x38, 0x0C],
        ),
        (
            I2cSpeed::Fast,
            vec![0x80, 0x3A, 0x80, 0x72, 0xC0, 0x04, 0x80, 0x38, 0x00, 0x0C],
        ),
    ] {
        let mut bus = I2cBus::new(Mock::new(&[Transaction::write(0x3C, bytes)])).with_speed(speed);
        bus.write(&parts, &taking(43_000), &mut NoopDelay).unwrap();
        bus.release().done();
    }
}

#[test]
fn a_slow_instruction_is_waited_for_less_the_wire_time() {
    let mut bus = I2cBus::new(Mock::new(&[Transaction::write(0x3C, vec![0x00, 0x01])]));
    let mut delay = CheckedDelay::new(&[Wait::delay_ns(1_530_000 - 3 * 22_500)]);
    bus.write(&[Part::command(&[0x01])], &taking(1_530_000), &mut delay)
        .unwrap();
    bus.release().done();
    delay.done();
}

#[test]
fn a_read_has_a_stop_after_its_control_byte() {
    let expected = [
        Transaction::write(0x3D, vec![0x40]),
        Transaction::read(0x3D, vec![0xFF, 0x41]),
    ];
    let mut bus = I2cBus::new(Mock::new(&expected)).with_address(I2cAddress::Sa0High);
    let mut bytes = [0; 2];
    bus.read(Register::Data, &mut bytes, &Limits::NONE, &mut NoopDelay)
        .unwrap();
    assert_eq!(bytes, [0xFF, 0x41]);
    bus.release().done();
}
