//! Each of our buses, wired to a simulated panel.

use std::marker::PhantomData;

use embedded_hal_bus::spi::ExclusiveDevice;
use ssd_common::bus::*;
use ssd_sim::hal::{DataPort, Delay, I2c, Pin, Quirk, SpiBus, SpiDevice};
use ssd_sim::{HalError, Interface, Line, Panel, Sim};

/// Runs `$body` with each of the named functions of this module, bound to `$connect`.
#[macro_export]
macro_rules! for_each_bus {
    ($connect:ident in [$($bus:ident),+] $body:block) => {$({
        let $connect = $crate::wiring::$bus;
        println!("on {}", stringify!($bus));
        $body
    })+};
}

/// The simulator's data lines as a port of width `W`.
#[derive(Debug)]
pub struct Port<W>(DataPort, PhantomData<W>);

impl<W: PortWidth> OutputPort for Port<W> {
    type Error = HalError;
    type Width = W;

    fn write(&mut self, value: u8) -> Result<(), HalError> {
        self.0.write(value << (8 - W::LINES))
    }

    fn set_direction(&mut self, direction: PortDirection) -> Result<(), HalError> {
        match direction {
            PortDirection::Output => self.0.make_output(),
            PortDirection::Input => self.0.make_input(),
        }
    }
}

impl<W: PortWidth> BidirectionalPort for Port<W> {
    fn read(&mut self) -> Result<u8, HalError> {
        Ok(self.0.read()? >> (8 - W::LINES))
    }
}

fn full_6800<W>(sim: &Sim) -> Parallel6800<Port<W>, Pin, Pin, Pin, Pin> {
    Parallel6800::new(
        Port(sim.data_port(), PhantomData),
        sim.pin(Line::Dc),
        sim.pin(Line::E),
    )
    .with_rw(sim.pin(Line::Rw))
    .with_cs(sim.pin(Line::Cs))
}

fn full_8080<W>(sim: &Sim) -> Parallel8080<Port<W>, Pin, Pin, Pin, Pin> {
    Parallel8080::new(
        Port(sim.data_port(), PhantomData),
        sim.pin(Line::Dc),
        sim.pin(Line::Wr),
    )
    .with_rd(sim.pin(Line::Rd))
    .with_cs(sim.pin(Line::Cs))
}

fn pins_6800<const N: usize>(sim: &Sim) -> Parallel6800<DataPins<Pin, N>, Pin, Pin> {
    Parallel6800::new(
        DataPins::new(sim.data_pins()),
        sim.pin(Line::Dc),
        sim.pin(Line::E),
    )
}

/// embedded-hal-bus's own device, which leaves CS low when it is dropped.
pub type DmaDevice = ExclusiveDevice<SpiBus, Pin, Delay>;

/// Over a bus like embassy-rp's: a FIFO of eight words, which `flush` does not wait for.
pub fn dma_device(sim: &Sim) -> DmaDevice {
    sim.add_quirk(Quirk::SpiFifo { words: 8 });
    sim.add_quirk(Quirk::SpiFlushReturnsAtOnce);
    ExclusiveDevice::new(sim.spi_bus(), sim.pin(Line::Cs), sim.delay()).unwrap()
}

macro_rules! buses {
    ($($(#[$doc:meta])* $name:ident: $interface:ident -> $bus:ty = $make:expr;)*) => {$(
        $(#[$doc])*
        pub fn $name(panel: Panel) -> (Sim, $bus) {
            let sim = Sim::new(panel, Interface::$interface);
            let make: fn(&Sim) -> $bus = $make;
            let bus = make(&sim);
            (sim, bus)
        }
    )*};
}

buses! {
    /// SPI with D/C.
    four_wire: FourWire -> FourWireSpi<SpiDevice, Pin> = |sim| FourWireSpi::new(sim.spi_device(), sim.pin(Line::Dc));
    /// The SSD1850's 3-wire SPI.
    length_prefixed: LengthPrefixed -> LengthPrefixedSpi<SpiDevice> = |sim| LengthPrefixedSpi::new(sim.spi_device());
    /// 9-bit words.
    nine_bit: NineBit -> NineBitSpi<SpiDevice> = |sim| NineBitSpi::new(sim.spi_device());
    /// 9-bit words packed into bytes.
    packed_nine_bit: NineBit -> PackedNineBitSpi<SpiDevice> = |sim| PackedNineBitSpi::new(sim.spi_device());
    /// Start-byte serial with reads.
    start_byte: StartByte -> StartByteSpi<SpiDevice, WithReads> = |sim| StartByteSpi::new(sim.spi_device()).with_reads();
    /// SPI with D/C, by DMA.
    dma_four_wire: FourWire -> FourWireSpi<DmaDevice, Pin> = |sim| FourWireSpi::new(dma_device(sim), sim.pin(Line::Dc));
    /// The SSD1850's 3-wire SPI, by DMA.
    dma_length_prefixed: LengthPrefixed -> LengthPrefixedSpi<DmaDevice> = |sim| LengthPrefixedSpi::new(dma_device(sim));
    /// 9-bit words, by DMA.
    dma_nine_bit: NineBit -> NineBitSpi<DmaDevice> = |sim| NineBitSpi::new(dma_device(sim));
    /// 9-bit words packed into bytes, by DMA.
    dma_packed_nine_bit: NineBit -> PackedNineBitSpi<DmaDevice> = |sim| PackedNineBitSpi::new(dma_device(sim));
    /// Start-byte serial with reads, by DMA.
    dma_start_byte: StartByte -> StartByteSpi<DmaDevice, WithReads> = |sim| StartByteSpi::new(dma_device(sim)).with_reads();
    /// I2C at 400 kHz.
    fast_i2c: I2c -> I2cBus<I2c> = |sim| {
        sim.set_clock_hz(const { std::num::NonZeroU32::new(400_000).unwrap() });
        I2cBus::new(sim.i2c())
    };
    /// I2C at 100 kHz, streamed.
    standard_i2c: I2c -> I2cBus<I2c> = |sim| I2cBus::new(sim.i2c()).with_speed(I2cSpeed::Standard);
    /// 6800 with every pin.
    parallel_6800: Parallel6800 -> Parallel6800<Port<EightBit>, Pin, Pin, Pin, Pin> = full_6800;
    /// 8080 with every pin.
    parallel_8080: Parallel8080 -> Parallel8080<Port<EightBit>, Pin, Pin, Pin, Pin> = full_8080;
    /// 4-bit 6800 with every pin.
    nibble_6800: Nibble6800 -> Parallel6800<Port<FourBit>, Pin, Pin, Pin, Pin> = full_6800;
    /// 4-bit 8080 with every pin.
    nibble_8080: Nibble8080 -> Parallel8080<Port<FourBit>, Pin, Pin, Pin, Pin> = full_8080;
    /// 6800 on separate pins, with CS and R/W tied low.
    tied_6800: Parallel6800 -> Parallel6800<DataPins<Pin, 8>, Pin, Pin> = pins_6800;
    /// 4-bit 6800 on separate pins, with CS and R/W tied low.
    tied_nibble_6800: Nibble6800 -> Parallel6800<DataPins<Pin, 4>, Pin, Pin> = pins_6800;
    /// 4-bit 6800 that polls the busy flag.
    polled_nibble_6800: Nibble6800 -> BusyPolled<Parallel6800<Port<FourBit>, Pin, Pin, Pin, Pin>> = |sim| BusyPolled::new(full_6800(sim));
}
