//! An async call is dropped while DMA still has its bytes, on each kind of SPI device.

use std::pin::pin;
use std::task::{Context, Waker};

use display_interface_spi::SPIInterface;
use embassy_futures::block_on;
use ssd_common::bus::{AsyncBus, FourWireSpi, PackedNineBitSpi};
use ssd_sim::hal::Quirk;
use ssd_sim::{Interface, Line, Panel, Sim};
use ssd_tests::wiring::dma_device;
use ssd1850::Shade;

/// Whether the future was dropped unfinished after `polls` polls.
fn drop_after(polls: usize, future: impl Future) -> bool {
    let (mut future, mut context) = (pin!(future), Context::from_waker(Waker::noop()));
    (0..polls).all(|_| future.as_mut().poll(&mut context).is_pending())
}

fn board(panel: Panel, interface: Interface, quirks: &[Quirk]) -> Sim {
    let sim = Sim::new(panel, interface);
    sim.add_quirk(Quirk::SpiFifo { words: 8 });
    quirks.iter().for_each(|&quirk| sim.add_quirk(quirk));
    sim
}

const DEVICES: [&[Quirk]; 4] = [
    &[],
    &[Quirk::SpiDropLeavesCsLow],
    &[Quirk::SpiFlushReturnsAtOnce],
    &[Quirk::SpiDropLeavesCsLow, Quirk::SpiFlushReturnsAtOnce],
];

/// Every byte of page 0 is 83, which as a command programs the OTP.
fn flush_otp_opcodes(sim: &Sim, bus: impl AsyncBus<Kind: ssd1850::bus::Supported>) {
    let mut frame = ssd1850::Frame::ssd1850();
    let lcd = ssd1850::asynch::Ssd1850::new(bus, sim.delay(), ssd1850::Config::ssd1850());
    let mut lcd = lcd.buffered(&mut frame);
    block_on(lcd.init()).unwrap();
    let mut expected = None;
    for polls in [usize::MAX].into_iter().chain(1..) {
        lcd.fill(Shade::White);
        block_on(lcd.flush()).unwrap();
        for (x, y) in (0..128).flat_map(|x| [(x, 0), (x, 1), (x, 7)]) {
            lcd.set_pixel(x, y, Shade::Black);
        }
        let dropped = drop_after(polls, lcd.flush());
        block_on(lcd.flush()).unwrap();
        assert_eq!(sim.take_forbidden_opcodes(), [], "after {polls} polls");
        assert!(*expected.get_or_insert(sim.glass()) == sim.glass());
        if !dropped && polls != usize::MAX {
            return assert!(polls > 4, "too few places to drop");
        }
    }
}

#[test]
fn pixels_in_the_fifo_stay_pixels() {
    for quirks in DEVICES {
        let sim = board(Panel::ssd1850(), Interface::FourWire, quirks);
        flush_otp_opcodes(&sim, FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc)));
    }
    let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
    flush_otp_opcodes(&sim, FourWireSpi::new(dma_device(&sim), sim.pin(Line::Dc)));
    let sim = Sim::new(Panel::ssd1850(), Interface::FourWire);
    flush_otp_opcodes(&sim, SPIInterface::new(dma_device(&sim), sim.pin(Line::Dc)));
}

/// The second driver knows nothing of the first, as when a task is cancelled and started again.
#[test]
fn packed_words_realign_for_a_new_driver() {
    for quirks in DEVICES {
        let sim = board(Panel::ssd1770(), Interface::NineBit, quirks);
        let new = || {
            let bus = PackedNineBitSpi::new(sim.spi_device());
            ssd1770::asynch::Ssd1770::new(bus, sim.delay(), ssd1770::Config::ssd1770())
        };
        let (mut first, mut second) = (new(), new());
        let mut polls = 1;
        while drop_after(polls, first.init()) {
            block_on(second.init()).unwrap();
            assert_eq!(
                sim.take_forbidden_opcodes(),
                [],
                "{quirks:?} after {polls} polls"
            );
            polls += 1;
        }
        assert!(polls > 20, "too few places to drop");
    }
}
