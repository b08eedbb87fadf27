//! Instructions as the chip understood them.

use std::sync::mpsc::{Receiver, channel};

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use ssd_sim::{Instruction, Interface, Line, Panel, Sim};

fn listed(panel: Panel, interface: Interface) -> (Sim, Receiver<Instruction>) {
    let (sim, (sender, receiver)) = (Sim::new(panel, interface), channel());
    sim.delay().delay_ms(20);
    sim.list_to(move |instruction| sender.send(instruction.clone()).unwrap());
    (sim, receiver)
}

fn send(sim: &Sim, commands: &[u8], data: &[u8]) {
    for (bytes, high) in [(commands, false), (data, true)] {
        sim.pin(Line::Dc).set_state(high.into()).unwrap();
        sim.spi_device().write(bytes).unwrap();
    }
}

fn meanings(sim: &Sim, listing: Receiver<Instruction>) -> Vec<String> {
    sim.end_listing();
    listing
        .iter()
        .map(|entry| entry.meaning().to_owned())
        .collect()
}

#[test]
fn one_byte_has_a_meaning_in_each_bank() {
    let (sim, listing) = listed(Panel::dogm204(), Interface::I2c);
    sim.i2c()
        .write(0x3C, &[0x00, 0x72, 0x39, 0x72, 0x3A, 0x72])
        .unwrap();
    sim.i2c().write(0x3C, &[0x40, 0x0C]).unwrap();
    sim.i2c().write(0x3C, &[0x00, 0x38, 0xA0]).unwrap();
    sim.i2c().write(0x3C, b"\x40a@").unwrap();
    sim.i2c().write_read(0x3C, &[0x00], &mut [0; 2]).unwrap();
    assert_eq!(
        meanings(&sim, listing),
        [
            "Set CGRAM Address: 32",
            "Function Set: DL=1 N=1 DH=0 RE=0 IS=1",
            "Contrast Set: contrast 34",
            "Function Set: DL=1 N=1 BE=0 RE=1 REV=0",
            "ROM Selection: invalid (not allowed)",
            "Function Set: DL=1 N=1 DH=0 RE=0 IS=0",
            "Set DDRAM Address: 20",
            "Write DDRAM at 20: \"a¡\"",
            "Read status",
        ]
    );
}

#[test]
fn what_was_ignored_or_left_unfinished_is_said() {
    let (sim, listing) = listed(Panel::ssd1850(), Interface::FourWire);
    send(&sim, &[0xFD, 0x16, 0xAF], &[1]);
    send(&sim, &[0xFD, 0x12, 0xB2, 0x11, 0x81], &[2]);
    sim.pin(Line::Reset).set_low().unwrap();
    sim.pin(Line::Reset).set_high().unwrap();
    assert_eq!(
        meanings(&sim, listing),
        [
            "Lock/Unlock Interface: lock",
            "Ignored: the interface is locked",
            "Lock/Unlock Interface: unlock",
            "Set Page Address: page 2",
            "Set Upper Column Address: column 16",
            "Set Contrast Control Register (unfinished)",
            "Write GDDRAM at page 2, column 16",
            "Reset",
        ]
    );

    let (sim, listing) = listed(Panel::ssd1770(), Interface::FourWire);
    send(&sim, &[0x84], &[0, 0, 103, 79, 0xF0, 0, 0, 0x0F]);
    send(&sim, &[0x5C], &[]);
    assert_eq!(
        meanings(&sim, listing),
        [
            "Draw Rectangle: (0, 0) to (103, 79) in #F00, fill #00F",
            "Ignored: the chip is busy"
        ]
    );
}

#[test]
fn data_is_listed_while_it_comes_with_its_time() {
    let (sim, listing) = listed(Panel::ssd1850(), Interface::FourWire);
    send(&sim, &[0xAF], &[0; 1_001]);
    let early = Vec::from_iter(listing.try_iter());
    assert_eq!(early.len(), 51);
    let line = early[0].to_string();
    assert!(
        line.starts_with("0.02000") && line.ends_with(" s  C AF          Set Display On/Off: on"),
        "{line}"
    );
    assert_eq!(
        meanings(&sim, listing),
        ["Write GDDRAM at page 0, column 116"]
    );
}

/// The listing and the model decode each byte apart, so they could drift.
#[test]
fn every_byte_is_listed_once_and_as_reserved_only_if_the_model_agrees() {
    let start_byte = |byte: u8| {
        [
            0xF8,
            (byte & 0x0F).reverse_bits(),
            (byte >> 4).reverse_bits(),
        ]
    };
    for (panel, banks) in [
        (Panel::ssd1800(), &[&[][..]][..]),
        (Panel::ssd1850(), &[&[]]),
        (Panel::ssd1770(), &[&[]]),
        (Panel::ssd1803_m1(), &[&[0x38], &[0x3C]]),
        (
            Panel::ssd1803_m1().with_instruction_set_2(),
            &[&[0x38], &[0x3C]],
        ),
        (
            Panel::dogm204(),
            &[&[0x38], &[0x39], &[0x3A], &[0x39, 0x3A]],
        ),
    ] {
        for (bank, opcode) in banks
            .iter()
            .flat_map(|bank| (0..=255).map(move |opcode| (*bank, opcode)))
        {
            let bytes = [bank, &[opcode]].concat();
            let (sim, listing) = listed(
                panel,
                if bank.is_empty() {
                    Interface::FourWire
                } else {
                    Interface::StartByte
                },
            );
            for &byte in &bytes {
                match bank {
                    [] => sim.spi_device().write(&[byte]).unwrap(),
                    _ => sim.spi_device().write(&start_byte(byte)).unwrap(),
                }
                sim.delay().delay_ms(3);
            }
            sim.end_listing();
            let entries = Vec::from_iter(listing);
            assert_eq!(
                Vec::from_iter(entries.iter().flat_map(Instruction::bytes)),
                bytes
            );
            let meaning = entries.last().unwrap().meaning();
            let forbidden = ["Reserved", "Set Test Mode", "OTP"]
                .iter()
                .any(|name| meaning.starts_with(name));
            assert_eq!(
                forbidden,
                !sim.take_forbidden_opcodes().is_empty(),
                "{bytes:02X?}: {meaning}"
            );
        }
    }
}
