//! Chips and glass that answer the datasheets' open questions the other way.
//!
//! Nobody has compared the models with hardware. Where a datasheet is silent or says two things, a
//! model takes the likelier answer. Give a [`Panel`] the other one, to see whether your program
//! depends on the guess:
//!
//! ```
//! use ssd_sim::assumptions::OtherAnswer;
//! use ssd_sim::{Panel, Sim, Trace};
//!
//! let written_asleep = Trace::parse(b"C 0C 3C 03 38\nD 48 69\nC 3C 02 38")?;
//! let first_row = |panel| Sim::replay(panel, &written_asleep).rows().remove(0);
//! let panel = Panel::ssd1803_m2();
//! assert_eq!(first_row(panel).trim(), "Hi");
//! assert_eq!(first_row(panel.with_other_answer(OtherAnswer::SleepDropsWrites)).trim(), "");
//! # Ok::<(), ssd_sim::TraceError>(())
//! ```

mod pins;

pub(crate) use pins::PinHistory;

use crate::Panel;

/// One way in which a real module may differ from its model. Each has no effect on the chips that
/// it does not name. Times and addresses are examples: the true ones are unknown.
///
/// Normally black glass, other sizes, straps and drive voltages are options of [`Panel`] itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum OtherAnswer {
    /// On SPI, the bits of an unfinished word outlast a rise of CS.
    SelectKeepsBits,
    /// SSD1850 and SSD1770 on SPI: a rise of CS ends an instruction, or the SSD1770's pixel data.
    SelectEndsInstruction,
    /// SSD1850 on a parallel bus: each byte needs its own pulse of CS.
    SelectLatches,
    /// An RC network holds reset low for the first 10 ms after power-on.
    SlowPowerOnReset,
    /// The chip takes nothing after power-on until its reset pin has been pulsed.
    NeedsResetPulse,
    /// SSD1850 and SSD1800: a reset pulse leaves noise in RAM.
    ResetScramblesRam,
    /// What is written to RAM during sleep or power-down is lost.
    SleepDropsWrites,
    /// The drive voltage takes 400 ms to rise. Only [`appearance`](crate::Sim::appearance) shows it.
    SlowDrive,
    /// The SSD1800 takes 40 µs for each byte, and the SSD1803A three times as long as an SSD1803.
    /// A byte that comes earlier is lost.
    SlowInstructions,

    /// SSD1850: the first byte of a column holds the low bits.
    LowBitsFirst,
    /// SSD1850: the icons are on page 10, as on the SSD1851. SSD1770: they are on page 82.
    IconsOnLaterPage,
    /// SSD1850: the lock's opcode is FB, and FD is a test mode.
    LockIsFb,
    /// SSD1850: display offset n puts line n on ROW0, and not the first line on ROW n.
    OffsetCountsBackwards,
    /// SSD1850: an address instruction starts from the column that was last set, and not from the
    /// one that data has moved on to.
    ColumnIsLatched,
    /// SSD1850: a software reset takes 3 µs, during which bytes are lost.
    SlowSoftwareReset,
    /// SSD1850: an external clock drives nothing until the oscillator has been started too.
    ExternalClockNeedsStart,
    /// SSD1850: the board's capacitors are wired for 3x, and any other factor halves the drive
    /// voltage. Only [`appearance`](crate::Sim::appearance) shows it.
    BoosterWiredFor3x,
    /// SSD1850: the glass looks a third and two thirds dark at 5/9 and 7/9 of the full pulse width.
    /// Only [`appearance`](crate::Sim::appearance) shows it.
    UnevenGrays,

    /// SSD1770: the first half of the rows is wired in the other order.
    FirstRowsReversed,
    /// SSD1770: the second half of the rows is wired in the other order.
    LastRowsReversed,
    /// SSD1770: the 2D instructions draw nothing.
    EngineDrawsNothing,
    /// SSD1770: blue is the high nibble of a 2D colour's second byte.
    BlueInHighNibble,
    /// SSD1770: the order of the filters does not apply to 2D colours.
    EngineIgnoresFilterOrder,
    /// SSD1770: pixels reach RAM only when their window is full.
    WindowMustBeFilled,
    /// SSD1770: a change of depth or address direction leaves noise in RAM.
    FormatChangeScramblesRam,
    /// SSD1770: fixed rows at the bottom show what follows the scroll area, and not the end of RAM.
    FixedRowsAfterScrollArea,
    /// SSD1770: the status reads as FF unless 5D came before.
    StatusNeedsReadCommand,
    /// SSD1770: a byte of pixel data takes 400 ns, and one that comes earlier is lost.
    SlowRam,
    /// SSD1770: CA takes the duty as its first and only parameter.
    DutyComesFirst,

    /// SSD1803 and SSD1803A, but for I2C: the first byte read from RAM is no dummy.
    NoDummyRead,
    /// SSD1803 and SSD1803A: a display shift shows only while shifting, and not dot scrolling, is
    /// in force.
    ScrollHidesShift,
    /// SSD1803 and SSD1803A: a serial byte is lost if the chip is still busy when CS falls.
    BusyAtFrameStart,
    /// SSD1803: a reset pulse keeps the chip busy for 30 ms.
    SlowAfterReset,
    /// SSD1803A: the module has another controller, as the Midas -V2 has an IST3602. It acknowledges
    /// every byte, reads as zeros and shows nothing.
    ForeignController,
    /// SSD1803A: the glass is upright in the other view.
    UpsideDown,
    /// SSD1803A: the straps give six custom characters, and ROM patterns at codes 6 and 7.
    SixCustomCharacters,
    /// SSD1803A: a tall row has one shift and scroll enable bit, and not two.
    TallRowTakesOneBit,
    /// SSD1803A: with the commons reversed, the first enable bit is the bottom row's.
    EnableBitsStayWithPins,
    /// SSD1803A: the parameters of 72 and 76 are stored in RAM as well.
    ParametersReachRam,
    /// SSD1803A: pins choose ROM A, whatever 72 asks for.
    RomChosenByPins,
    /// SSD1800: the ROM is not ASCII in a dozen signs, like the SSD1803A's ROM A.
    EuropeanRom,
}

impl Panel {
    /// A module that differs from the model in this way, as well as in those given before.
    pub const fn with_other_answer(mut self, answer: OtherAnswer) -> Self {
        self.other_answers |= 1 << answer as u8;
        self
    }

    pub(crate) const fn takes(&self, answer: OtherAnswer) -> bool {
        self.other_answers >> answer as u8 & 1 == 1
    }
}
