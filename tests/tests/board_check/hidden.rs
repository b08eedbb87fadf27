//! Boards, and what the check is not told about them.

use std::num::NonZeroU8;

use ssd_sim::Panel;
use ssd_sim::assumptions::OtherAnswer::{self, *};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chip {
    Ssd1850,
    Ssd1770,
    Ssd1800,
    Ssd1803,
    Ssd1803a,
}

pub const CHIPS: [Chip; 5] = [
    Chip::Ssd1850,
    Chip::Ssd1770,
    Chip::Ssd1800,
    Chip::Ssd1803,
    Chip::Ssd1803a,
];

/// The buses of `ssd_tests::wiring`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wiring {
    FourWire,
    LengthPrefixed,
    PackedNineBit,
    Parallel8080,
    Parallel6800,
    Nibble6800,
    TiedNibble6800,
    StartByte,
    I2c,
}

impl Wiring {
    pub fn can_read(self) -> bool {
        !matches!(
            self,
            Self::FourWire | Self::LengthPrefixed | Self::PackedNineBit | Self::TiedNibble6800
        )
    }
}

#[derive(Clone, Debug)]
pub struct Hidden {
    pub chip: Chip,
    pub wiring: Wiring,
    pub has_reset: bool,
    /// What is printed on the module.
    pub label: &'static str,
    /// Without the answers and the drive below.
    pub glass: Panel,
    /// Whether the glass has a preset's size and wiring.
    pub as_preset: bool,
    pub answers: Vec<OtherAnswer>,
    pub drive_percent: u8,
    /// Of character glass.
    pub flips: [bool; 2],
    pub voltage_limit: Option<u16>,
}

/// SplitMix64, so that a seed gives the same board for good.
struct Dice(u64);

impl Dice {
    fn below(&mut self, limit: u8) -> u8 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        (((mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB) >> 32) % u64::from(limit)) as u8
    }

    fn one_in(&mut self, times: u8) -> bool {
        self.below(times) == 0
    }

    fn pick<T: Copy>(&mut self, among: &[T]) -> T {
        among[usize::from(self.below(among.len() as u8))]
    }
}

impl Hidden {
    /// A module that is all as the driver's preset expects.
    pub fn usual(chip: Chip, wiring: Wiring) -> Self {
        let (label, glass) = match chip {
            Chip::Ssd1850 => ("SSD1850", Panel::ssd1850()),
            Chip::Ssd1770 => ("", Panel::ssd1770()),
            Chip::Ssd1800 => ("", Panel::ssd1800()),
            Chip::Ssd1803 => ("", Panel::ssd1803_m1()),
            Chip::Ssd1803a => ("Midas", Panel::midas_42005()),
        };
        Self {
            chip,
            wiring,
            has_reset: true,
            label,
            glass,
            as_preset: true,
            answers: Vec::new(),
            drive_percent: 100,
            flips: [false; 2],
            voltage_limit: None,
        }
    }

    pub fn random(chip: Chip, seed: u64) -> Self {
        let mut dice = Dice(seed << 8 | chip as u64);
        let mut board = Self::usual(chip, dice.pick(chip.wirings()));
        board.has_reset = !dice.one_in(4);
        if chip != Chip::Ssd1803 && dice.one_in(2) {
            board.drive_percent = dice.pick(&[90, 92, 109]);
        }
        match chip {
            Chip::Ssd1850 => board.choose_gray_glass(&mut dice),
            Chip::Ssd1770 => board.choose_color_glass(&mut dice),
            Chip::Ssd1800 => board.flips[1] = dice.one_in(3),
            Chip::Ssd1803 => board.choose_ssd1803_glass(&mut dice),
            Chip::Ssd1803a => board.choose_ssd1803a_module(&mut dice),
        }
        for &answer in chip.answers() {
            if dice.one_in(3) && board.can_work_with(answer) {
                board.answers.push(answer);
            }
        }
        board
    }

    /// The rest leave a blank or garbled glass that no configuration cures. `faults` has those.
    fn can_work_with(&self, answer: OtherAnswer) -> bool {
        match answer {
            SlowRam | SlowInstructions => self.wiring.can_read(),
            NeedsResetPulse | LockIsFb => self.has_reset,
            BoosterWiredFor3x => self.drive_percent < 100 && self.label == "SSD1850",
            // A slowed bus gives the drive all the time that it needs.
            SlowDrive => !self.takes(SlowRam),
            _ => true,
        }
    }

    pub fn takes(&self, answer: OtherAnswer) -> bool {
        self.answers.contains(&answer)
    }

    pub fn panel(&self) -> Panel {
        let glass = self
            .glass
            .with_needed_drive_percent(NonZeroU8::new(self.drive_percent).unwrap());
        self.answers
            .iter()
            .fold(glass.with_supply_millivolts(3_300), |panel, &answer| {
                panel.with_other_answer(answer)
            })
    }

    fn choose_outputs(&mut self, dice: &mut Dice, [columns, rows]: [u8; 2]) {
        if dice.one_in(4) {
            return;
        }
        let (width, height) = (48 + dice.below(columns - 48), 24 + dice.below(rows - 23));
        let offset = (
            dice.below(columns - width + 1),
            dice.below(rows - height + 1) * dice.below(2),
        );
        self.glass = self
            .glass
            .with_size(width, height)
            .with_offset(offset.0, offset.1);
        self.as_preset = false;
        if dice.one_in(2) {
            self.glass = self.glass.with_reversed_segments();
        }
        if dice.one_in(2) {
            self.glass = self.glass.with_reversed_rows();
        }
    }

    fn choose_gray_glass(&mut self, dice: &mut Dice) {
        let rows = dice.pick(&[64, 80]);
        if rows == 80 {
            (self.label, self.glass) = ("SSD1851", Panel::ssd1851());
        }
        self.choose_outputs(dice, [128, rows]);
    }

    fn choose_color_glass(&mut self, dice: &mut Dice) {
        let rows = dice.pick(&[68, 80]);
        if rows == 68 {
            self.glass = Panel::ssd1770_68_rows();
        }
        self.choose_outputs(dice, [104, rows]);
        if dice.one_in(2) {
            self.glass = self.glass.with_normally_black_glass();
        }
        if dice.one_in(2) {
            self.glass = self.glass.with_bgr_filters();
        }
    }

    fn choose_ssd1803_glass(&mut self, dice: &mut Dice) {
        let (columns, rows) = dice.pick(&[(20, 4), (16, 4), (40, 2), (24, 2), (16, 1)]);
        self.glass = dice
            .pick(&[Panel::ssd1803_m1(), Panel::ssd1803_m2()])
            .with_size(columns, rows);
        match dice.below(3) {
            0 => self.glass = self.glass.with_instruction_set_2(),
            1 => self.flips[0] = true,
            _ => {}
        }
    }

    fn choose_ssd1803a_module(&mut self, dice: &mut Dice) {
        (self.label, self.glass) = dice.pick(&[
            ("Midas", Panel::midas_42005()),
            ("DOGM204", Panel::dogm204()),
            ("DOGS164", Panel::dogs164()),
            ("DOGS104", Panel::dogs104()),
            ("Another", Panel::dogs164().with_size(16, 2)),
        ]);
        // These two are at the chip's limit as it is.
        if ["DOGM204", "DOGS104"].contains(&self.label) {
            self.drive_percent = self.drive_percent.min(100);
        }
        self.flips[0] = dice.one_in(5);
        if dice.one_in(2) {
            self.glass = self.glass.with_sa0_high();
        }
    }
}

impl Chip {
    pub fn wirings(self) -> &'static [Wiring] {
        use Wiring::*;
        match self {
            Self::Ssd1850 => &[FourWire, LengthPrefixed, Parallel8080, Parallel8080],
            Self::Ssd1770 => &[FourWire, PackedNineBit, Parallel6800],
            Self::Ssd1800 => &[FourWire, Parallel8080, Nibble6800],
            Self::Ssd1803 => &[StartByte, Parallel6800, Nibble6800, TiedNibble6800],
            Self::Ssd1803a => &[I2c, I2c, StartByte, Nibble6800, TiedNibble6800],
        }
    }

    #[rustfmt::skip]
    fn answers(self) -> &'static [OtherAnswer] {
        match self {
            Self::Ssd1850 => &[
                SlowPowerOnReset, ResetScramblesRam, SleepDropsWrites, SlowDrive, SelectLatches, LowBitsFirst,
                IconsOnLaterPage, LockIsFb, ColumnIsLatched, SlowSoftwareReset, BoosterWiredFor3x, UnevenGrays,
            ],
            Self::Ssd1770 => &[
                SlowPowerOnReset, SleepDropsWrites, SlowRam, SlowDrive, IconsOnLaterPage, FirstRowsReversed,
                LastRowsReversed, EngineDrawsNothing, BlueInHighNibble, EngineIgnoresFilterOrder, WindowMustBeFilled,
                FormatChangeScramblesRam, FixedRowsAfterScrollArea, StatusNeedsReadCommand,
            ],
            Self::Ssd1800 => &[ResetScramblesRam, SleepDropsWrites, SlowDrive, SlowInstructions, EuropeanRom],
            Self::Ssd1803 => &[SleepDropsWrites, NoDummyRead, ScrollHidesShift, BusyAtFrameStart, SlowAfterReset],
            Self::Ssd1803a => &[
                NeedsResetPulse, SleepDropsWrites, SlowInstructions, NoDummyRead, ScrollHidesShift, BusyAtFrameStart,
                UpsideDown, SixCustomCharacters, TallRowTakesOneBit, EnableBitsStayWithPins, ParametersReachRam,
                RomChosenByPins,
            ],
        }
    }
}
