//! The guesses of docs/assumptions.md, by their numbers there, and the verdicts on them.

use core::fmt;

/// The value is the chip's bit in a set of them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Chip {
    Ssd1800 = 1,
    Ssd1803 = 2,
    Ssd1803a = 4,
    Ssd1850 = 8,
    Ssd1770 = 16,
}

macro_rules! guesses {
    ($($number:literal $name:ident [$($chip:ident)+] $claim:literal $(else $cure:literal)?;)+) => {
        #[derive(Clone, Copy)]
        pub(crate) enum Guess {
            $($name = $number,)+
        }

        const GUESSES: &[Entry] = &[$(Entry {
            guess: Guess::$name,
            chips: 0 $(| Chip::$chip as u8)+,
            claim: $claim,
            cure: concat!($($cure)?),
        },)+];
    };
}

struct Entry {
    guess: Guess,
    chips: u8,
    claim: &'static str,
    /// What to do if it is refuted, where the printed configuration is not enough.
    cure: &'static str,
}

guesses! {
    1 SelectDiscardsBits [Ssd1800 Ssd1803 Ssd1803a Ssd1850 Ssd1770] "raising CS discards an unfinished word";
    2 RamOutlivesReset [Ssd1800 Ssd1850] "RAM outlives a reset" else "without a frame, draw again after an error";
    3 WritesDuringSleep [Ssd1800 Ssd1803 Ssd1803a Ssd1850 Ssd1770] "RAM can be written during sleep" else "without a frame, wake the chip before you draw";
    4 SelectMayStayLow [Ssd1850] "CS may stay low on a parallel bus" else "keep CS wired";
    5 HighBitsFirst [Ssd1850] "the first byte of a column holds the high bits";
    6 GrayIconPage [Ssd1850] "the icons are on the page after the last row";
    7 LockOpcode [Ssd1850] "the lock's opcode is FD";
    8 DefaultFrameRate [Ssd1850] "writing the default frame rate changes nothing";
    9 OffsetDirection [Ssd1850] "display offset n puts the first line on ROW n" else "the configuration drives the rows before the glass too, so draw past them";
    10 DriveSettles [Ssd1800 Ssd1850 Ssd1770] "the drive has settled when init turns the display on";
    11 ColorIconPage [Ssd1770] "the icon row is page 80";
    12 WindowMayStayUnfilled [Ssd1770] "a window need not be filled" else "draw with a frame";
    13 BlueInLowNibble [Ssd1770] "blue is the low nibble of a 2D colour";
    14 EngineFollowsFilters [Ssd1770] "the order of the filters applies to 2D colours";
    15 FormatKeepsPicture [Ssd1770] "changing depth or direction leaves the picture" else "draw with a frame";
    16 FixedRowsAtEndOfRam [Ssd1770] "fixed bottom rows show the end of RAM";
    17 StatusWithoutCommand [Ssd1770] "the status can be read without 5D";
    18 RamKeepsUp [Ssd1770] "RAM keeps up with this bus and delay" else "slow the bus: the check did so for its own pictures";
    19 DutyIsSecondParameter [Ssd1770] "CA takes three parameters";
    20 SlowerTimingTable [Ssd1803] "the slower timing table applies";
    21 FirstReadIsDummy [Ssd1803 Ssd1803a] "the first byte read from RAM is a dummy";
    22 ShiftOutlastsScrollMode [Ssd1803 Ssd1803a] "a shift stays when dot scrolling is back in force" else "do not mix shifts and dot scrolling";
    23 FrameMayStartBusy [Ssd1803 Ssd1803a] "a serial frame may start while the chip is busy";
    24 EightCustomCharacters [Ssd1803a] "the straps give eight custom characters" else "define_glyph the missing slots, so that they are never lent";
    25 TallRowTakesTwoBits [Ssd1803a] "a tall row takes two enable bits" else "under double height, shift all rows or none";
    26 EnableBitsTurn [Ssd1803a] "in top view the first enable bit is still the top row's" else "name the lines of shift_lines and set_scroll from the bottom";
    27 ParametersStayOutOfRam [Ssd1803a] "the parameters of 72 and 76 stay out of RAM";
    28 ScanSettles [Ssd1803a] "the scan directions take effect within 5 ms";
    29 NoSlowerThanSsd1803 [Ssd1803a] "no instruction is slower than on an SSD1803" else "wrap the bus in BusyPolled: the check slowed it for its own pictures";
    30 MidasView [Ssd1803a] "the Midas module is upright in top view, at address 3C";
    31 Dogm204Drive [Ssd1803a] "the DOGM204-A looks right at 10.14 V";
    32 RomIsAscii [Ssd1800] "the ROM is ASCII from 20 to 7D, but for 5C" else "give with_charset a map of your ROM";
    33 InstructionsTakeNoTime [Ssd1800] "instructions keep up with this bus and delay" else "slow the bus: the check did so for its own pictures";
    34 ModuleHasSsd1803a [Ssd1803a] "the module has an SSD1803A";
    35 NormallyWhite [Ssd1770] "the glass is normally white";
    36 PresetSuitsGlass [Ssd1850 Ssd1770] "a preset's size, wiring and voltage suit the glass";
    37 BoosterFactor [Ssd1850] "the booster's capacitors are wired for the factor in use";
    38 EngineFollowsTable [Ssd1770] "the 2D engine clears and fills as the command table says";
    39 OutOfResetAtStart [Ssd1850 Ssd1770] "without a reset pin, the chip is out of reset when the program starts";
    40 ColumnFollowsData [Ssd1850] "an address instruction keeps the rest of the advanced column";
    41 ReadyAfterReset [Ssd1803] "the chip is ready 2.3 ms after a reset pulse";
    42 InstructionSet1 [Ssd1803] "the IE pin is high";
    43 EvenGrays [Ssd1850] "at this contrast, even pulse widths give even grays";
    44 SoftwareResetIsInstant [Ssd1850] "a software reset is done before the next byte comes";
    45 PowerOnResetSuffices [Ssd1803a] "the power-on reset is enough" else "give the driver the reset pin";
    46 RomSelectionWorks [Ssd1803a] "instruction 72 chooses the ROM";
    47 SelectMayRiseWithin [Ssd1850 Ssd1770] "CS may rise between an opcode and its parameters";
    48 ExternalClockNeedsNoStart [Ssd1850] "an external clock needs no AB";
}

/// A bit for each guess, by its number.
#[derive(Clone, Copy, Default)]
pub(crate) struct Verdicts {
    tested: u64,
    held: u64,
}

impl Verdicts {
    pub(crate) fn settle(&mut self, guess: Guess, holds: bool) {
        let bit = 1 << guess as u8;
        self.tested |= bit;
        self.held = if holds {
            self.held | bit
        } else {
            self.held & !bit
        };
    }

    /// `None` if it was not tested.
    pub(crate) fn holds(self, guess: Guess) -> Option<bool> {
        let has = |bits: u64| bits >> guess as u8 & 1 == 1;
        has(self.tested).then_some(has(self.held))
    }

    pub(crate) fn refute(self, guess: Guess) -> bool {
        self.holds(guess) == Some(false)
    }
}

/// Prints a line for each guess about the chip.
pub(crate) struct Table(pub(crate) Chip, pub(crate) Verdicts);

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(chip, verdicts) = *self;
        for entry in GUESSES.iter().filter(|entry| entry.chips & chip as u8 != 0) {
            let verdict = match verdicts.holds(entry.guess) {
                Some(true) => "confirmed",
                Some(false) => "refuted",
                None => "not tested",
            };
            write!(
                f,
                "\n{:4}  {verdict:10}  {}",
                entry.guess as u8, entry.claim
            )?;
            if verdicts.refute(entry.guess) && !entry.cure.is_empty() {
                write!(f, "\n{:18}-> {}", "", entry.cure)?;
            }
        }
        Ok(())
    }
}
