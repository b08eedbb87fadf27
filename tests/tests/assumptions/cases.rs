//! For each guess: the panel that answers it the other way, and the cures that the page offers.

use std::num::NonZeroU8;

use ssd_sim::Panel;
use ssd_sim::assumptions::OtherAnswer::*;

/// Something that a user does beyond the defaults.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Choice {
    // Features, which may bring a guess into play.
    Icons,
    RowOffset,
    ExternalClock,
    FixedRows,
    Bgr,
    ReadRam,
    Shift,
    ShiftFirstRow,
    ShiftTallRow,
    EightGlyphs,
    RomB,
    Dogm204,
    // Settings that cure.
    IconPage,
    ExchangedGrays,
    DarkerGrays,
    Tripler,
    LongSettling,
    LessContrast,
    MoreContrast,
    UndrivenBlack,
    CommonScan,
    EngineOff,
    NoDummy,
    OtherView,
    RomAMap,
    // Wiring and choices of driver that cure, which some setups have.
    ResetPin,
    WiredSelect,
    WholeWords,
    Serial,
    SlowSerial,
    Polled,
    Frame,
}

use Choice::*;

impl Choice {
    pub fn is_a_setting(self) -> bool {
        !matches!(
            self,
            ResetPin | WiredSelect | WholeWords | Serial | SlowSerial | Polled | Frame
        )
    }

    /// How the page names a cure.
    pub fn words(self) -> &'static str {
        match self {
            IconPage => "`with_icon_page`",
            ExchangedGrays | DarkerGrays => "`with_palette`",
            Tripler => "`with_supply`",
            LongSettling => "`with_settle_ms`",
            LessContrast | MoreContrast => "`with_contrast`",
            UndrivenBlack => "`with_undriven_color`",
            CommonScan => "`with_common_scan`",
            EngineOff => "`with_engine(Switch::Off)`",
            NoDummy => "`with_dummy_read`",
            OtherView => "`with_view`",
            RomAMap => "`with_charset`",
            ResetPin => "`with_reset`",
            WiredSelect => "`with_cs`",
            WholeWords => "`NineBitSpi`",
            Serial | SlowSerial => "slower bus",
            Polled => "`BusyPolled`",
            Frame => "a frame",
            feature => panic!("{feature:?} is no cure"),
        }
    }

    /// The glass that a feature is for.
    pub fn on(self, panel: Panel) -> Panel {
        match self {
            RowOffset => panel.with_size(128, 48).with_offset(0, 8),
            FixedRows => Panel::ssd1770_68_rows(),
            Bgr => panel.with_bgr_filters(),
            Dogm204 => Panel::dogm204(),
            _ => panel,
        }
    }
}

pub struct Case {
    pub guess: u8,
    pub otherwise: fn(Panel) -> Panel,
    /// A feature to try, beside the defaults.
    pub used: Option<Choice>,
    /// Each is enough by itself.
    pub cures: &'static [Choice],
}

fn needing(panel: Panel, percent: u8) -> Panel {
    panel.with_needed_drive_percent(NonZeroU8::new(percent).unwrap())
}

macro_rules! cases {
    (@panel $answer:ident) => { |panel| panel.with_other_answer($answer) };
    (@panel ($change:expr)) => { $change };
    (@used) => { None };
    (@used $used:ident) => { Some($used) };
    ($($guess:literal: $otherwise:tt $(with $used:ident)? $(=> $($cure:ident),+)?;)+) => {
        pub const CASES: &[Case] = &[$(Case {
            guess: $guess,
            otherwise: cases!(@panel $otherwise),
            used: cases!(@used $($used)?),
            cures: &[$($($cure),+)?],
        }),+];
    };
}

cases! {
    1: SelectKeepsBits => WholeWords;
    2: ResetScramblesRam;
    3: SleepDropsWrites => Frame;
    4: SelectLatches => WiredSelect;
    5: LowBitsFirst => ExchangedGrays;
    6: IconsOnLaterPage with Icons => IconPage;
    7: LockIsFb => ResetPin;
    9: OffsetCountsBackwards with RowOffset;
    10: SlowDrive => LongSettling;
    11: IconsOnLaterPage with Icons => IconPage;
    12: WindowMustBeFilled => Frame;
    13: BlueInHighNibble;
    14: EngineIgnoresFilterOrder with Bgr;
    15: FormatChangeScramblesRam with EngineOff => Frame;
    16: FixedRowsAfterScrollArea with FixedRows;
    17: StatusNeedsReadCommand with ReadRam;
    18: SlowRam => Serial;
    19: DutyComesFirst;
    21: NoDummyRead with ReadRam => NoDummy;
    22: ScrollHidesShift with Shift;
    23: BusyAtFrameStart;
    24: SixCustomCharacters with EightGlyphs;
    25: TallRowTakesOneBit with ShiftTallRow;
    26: EnableBitsStayWithPins with ShiftFirstRow;
    27: ParametersReachRam;
    29: SlowInstructions => Polled;
    30: UpsideDown => OtherView;
    31: (|panel| if panel == Panel::dogm204() { needing(panel, 95) } else { panel }) with Dogm204 => LessContrast;
    32: EuropeanRom => RomAMap;
    33: SlowInstructions => SlowSerial;
    34: ForeignController;
    35: (Panel::with_normally_black_glass) => UndrivenBlack;
    36: (|panel| panel.with_size(96, 64));
    36: LastRowsReversed => CommonScan;
    36: (|panel| needing(panel, 95)) => LessContrast;
    36: (|panel| needing(panel, 105)) => MoreContrast;
    37: BoosterWiredFor3x => Tripler;
    38: EngineDrawsNothing => EngineOff, Frame;
    39: SlowPowerOnReset;
    40: ColumnIsLatched;
    41: SlowAfterReset;
    42: (Panel::with_instruction_set_2);
    43: UnevenGrays => DarkerGrays;
    44: SlowSoftwareReset;
    45: NeedsResetPulse => ResetPin;
    46: RomChosenByPins with RomB;
    47: SelectEndsInstruction;
    48: ExternalClockNeedsStart with ExternalClock;
}
