//! Traces with one usual mistake each.

use ssd_sim::Cause::{self, *};

use crate::programs::*;

pub struct Mistake {
    pub program: &'static Program,
    right: &'static str,
    wrong: &'static str,
    pub causes: &'static [Cause],
    /// What the first note must say.
    pub words: &'static str,
}

impl Mistake {
    pub fn trace(&self) -> String {
        let sound = self.program.trace();
        assert!(
            sound.contains(self.right),
            "{} is not in {sound}",
            self.right
        );
        sound.replace(self.right, self.wrong)
    }
}

const fn made(
    program: &'static Program,
    right: &'static str,
    wrong: &'static str,
    causes: &'static [Cause],
    words: &'static str,
) -> Mistake {
    Mistake {
        program,
        right,
        wrong,
        causes,
        words,
    }
}

const PALETTE: &str = "88 00 89 00 8A 33 8B 33 8C 66 8D 66 8E 99 8F 99";
const TABLE: &str = "00 02 04 06 09 0B 0D 0F 00 02 04 06 09 0B 0D 0F 00 05 0A 0F";

#[rustfmt::skip]
pub const MISTAKES: &[Mistake] = &[
    made(&DOGM, "57", "53", &[BoosterOff], "booster"),
    made(&DOGM, "6E", "66", &[FollowerOff], "follower"),
    made(&DOGM, "6E ", "", &[FollowerOff, DriveTooLow], "follower"),
    made(&DOGM, "6E", "69", &[DriveTooLow], "too low"),
    made(&DOGM, "57 72", "54 70", &[DriveTooLow], "contrast 0"),
    made(&DOGM, "6E", "6F", &[DriveTooHigh], "too high"),
    made(&DOGM, " 0C", "", &[DisplayOff], "display is off"),
    made(&DOGM, "38 0C", "38 0C 3A 03 38", &[Asleep], "power-down"),
    made(&DOGM, "39 ", "", &[ReLeftSet], "RE was left set, so 6E"),
    made(&DOGM, "39", "38", &[IsNotSet], "IS was 0"),
    made(&DOGM, "38 0C", "3A 0C", &[ReLeftSet], "0C meant Extended Function Set"),
    made(&DOGM, "38 0C", "38 0C 3A", &[ReLeftSet], "80 meant Set Scroll Quantity"),
    made(&DOGM, "09 06", "09 07", &[Mirrored], "left to right"),
    made(&DOGM, "09 06", "09 04", &[Mirrored], "top to bottom"),
    made(&DOGM, "3A 09", "3A 08", &[OutsideGlass], "2-line mode"),
    made(&DOGM, "72 38", "72 3C", &[OutsideGlass], "double-height"),
    made(&DOGM, "C E0", "C D4", &[OutsideGlass], "address 54"),
    made(&DOGM, "01 80", "01 04", &[CountsDown], "decrements"),
    made(&DOGS_TOP_VIEW, "48 69", "48 69; C 18 18", &[OutsideGlass], "shifted"),
    made(&DOGS_TOP_VIEW, "48 69", "48 69; C 3A 8A 38", &[OutsideGlass], "scrolled"),
    made(&DOGM, "6F 75", "6F 75 0A", &[CustomCharacter], "code 0A"),
    made(&DOGM, DOGM.start, "C 30 30 30 38 08 01 06 0C", &[Hd44780Sequence], "HD44780"),
    made(&DOGM, DOGM.start, "C 33 32 28 0C 06", &[Hd44780Sequence], "HD44780"),
    made(&MIDAS, "C 3A 1E 39 1C 79 5D 6D 0C 38; C 01; D 48 69",
        "C 38 3C 38 38 3C 38 38 3C 38 28 2C 28 28 2C 28 88 8C 88 08 0C 08 C8 CC C8 49 4D 49 89 8D 89",
        &[PortExpander], "port expander"),
    made(&MIDAS, "5D", "59", &[BoosterOff], "booster"),
    made(&MIDAS, "3A 1E", "3A 07 1E", &[Mirrored], "mirrored"),
    made(&MIDAS, "79 5D", "70 5C", &[DriveTooLow], "too low"),
    made(&DOGM_ROM_C, "C 38 0C", "C 38 0C 3A", &[ReLeftSet], "text is stored"),
    made(&DOGM_ROM_C, "C 38 0C; C 01", "C 38 0C 3A 01 0C", &[ReLeftSet], "0C meant"),
    made(&DOGM_ROM_C, "D 08", "D 0C", &[RomSelection], "ROM selection 0C"),
    made(&DOGM_ROM_C, "72; D 08", "72 08", &[ParameterLevel], "goes as data"),
    made(&DOGM_GLYPH, "; C 80; D 00", "; D 00", &[DataMisdirected], "CGRAM"),
    made(&DOGM_GLYPH, "38 0C", "0C", &[CustomCharacter, IconsOff], "SEGRAM"),
    made(&DOGM_ICON, "5F", "57", &[IconsOff], "Ion = 0"),
    made(&DOGS_TOP_VIEW, "01 84", "01", &[OutsideGlass], "C 01 84"),
    made(&DOGS_TOP_VIEW, "6C", "68", &[DriveTooLow], "too low"),
    made(&DOGS_NARROW, "; C A0; D", "", &[OutsideGlass], "\"AB\""),

    made(&SSD1803, "0C", "08", &[DisplayOff], "display is off"),
    made(&SSD1803, "09 38", "09", &[ReLeftSet], "RE was left set"),
    made(&SSD1803, "0C 06", "0C 06 3C", &[ReLeftSet], "A0 meant Set Scroll Quantity"),
    made(&SSD1803, "3C 09", "3C 09 03", &[Asleep], "power-down"),
    made(&SSD1803, "3C 09", "3C 09 07", &[Mirrored], "mirrored"),
    made(&SSD1803, "3C 09 ", "", &[LineCount], "2-line mode"),
    made(&SSD1803, "C A0", "C 94", &[OutsideGlass], "outside the glass"),
    made(&SSD1803, "C A0", "C 60", &[DataMisdirected], "CGRAM"),
    made(&SSD1803_SHIFT, "3A 3C 1F 3A", "38", &[ShiftDisabled], "no line is enabled"),

    made(&SSD1800, " 29", "", &[DisplayOff], "display is off"),
    made(&SSD1800, "29", "2A", &[DisplayOff], "display is off"),
    made(&SSD1800, "0E ", "", &[OscillatorOff], "oscillator"),
    made(&SSD1800, "0E", "0F", &[Asleep], "power save"),
    made(&SSD1800, "25", "21", &[BoosterOff], "converter"),
    made(&SSD1800, "25", "24", &[FollowerOff], "divider"),
    made(&SSD1800, "D 08", "D 1F", &[DriveTooLow], "contrast"),
    made(&SSD1800, "11", "13", &[Mirrored], "mirrored"),
    made(&SSD1800, "1C", "1C 1A", &[OutsideGlass], "outside the glass"),
    made(&SSD1800, "1C", "1C 09", &[OutsideGlass], "double height"),
    made(&SSD1800, "C 90", "C A0", &[OutsideGlass], "\"you\""),
    made(&SSD1800, "C 90", "C C0", &[DataMisdirected], "CGRAM"),
    made(&SSD1800, "C 90; D", "C 50; D 04", &[DataMisdirected], "contrast control register"),
    made(&SSD1800, SSD1800.start, "C 38 0C 01 06", &[Hd44780Sequence], "HD44780"),
    made(&SSD1800_GLYPH, "11", "10", &[CustomCharacter], "CGROM is selected"),
    made(&SSD1800_GLYPH, "C C0", "C C8", &[CustomCharacter], "never written"),

    made(&GRAY, "; C AF", "", &[DisplayOff], "display is off"),
    made(&GRAY, "AB ", "", &[OscillatorOff], "oscillator"),
    made(&GRAY, "2F", "2B", &[BoosterOff], "booster"),
    made(&GRAY, "2F", "2D", &[RegulatorOff], "regulator"),
    made(&GRAY, "2F", "2E", &[FollowerOff], "op-amp buffer"),
    made(&GRAY, " 2F", "", &[BoosterOff, RegulatorOff, FollowerOff], "booster"),
    made(&GRAY, "AF", "AF A8", &[Asleep], "standby"),
    made(&GRAY, "AF", "AF A9", &[Asleep], "sleep"),
    made(&GRAY, " 24", "", &[DriveTooLow], "too low"),
    made(&GRAY, "81 2D", "81 00", &[DriveTooLow], "contrast 0"),
    made(&GRAY, "AF", "AF E2", &[DriveTooLow], "Software Reset"),
    made(&GRAY, "2D 24", "3F 27", &[DriveTooHigh], "too high"),
    made(&GRAY, "81 2D", "81; D 2D; C", &[ParameterLevel], "D/C low"),
    made(&GRAY, "AF", "AF A5", &[EntireDisplayOn], "entire display on"),
    made(&GRAY, "AF", "AF A1", &[Mirrored], "left to right"),
    made(&GRAY, "AF", "AF C8", &[Mirrored], "top to bottom"),
    made(&GRAY, "AF", "AF FD 16", &[Locked], "locked"),
    made(&GRAY, "C AF", "C FD 16 AF", &[Locked, DisplayOff], "locked"),
    made(&GRAY, PALETTE, "88 00 89 00 8A 00 8B 00 8C 00 8D 00 8E 00 8F 00", &[ShadesAlike], "all alike"),
    made(&GRAY, PALETTE, "88 FF 89 FF 8A FF 8B FF", &[ShadesAlike], "all alike"),
    made(&GRAY, "8E 99 8F 99", "8E 00 8F 00", &[ShadesAlike], "white and black are alike"),
    made(&GRAY, PALETTE, "90", &[PaletteNotSet], "palette"),
    made(&GRAY, "48 40", "48 20", &[OutsideGlass], "multiplex ratio 32"),
    made(&GRAY, "B6 02", "B9 02", &[OutsideGlass], "page 9"),
    made(&GRAY, "B6 02", "B8 02", &[IconsOff], "page 8"),
    made(&GRAY, "D 00*256", "D 00*128; C 10", &[RamNotWritten], "50 %"),
    made(&GRAY_80_ROWS, "48 50", "48 40", &[OutsideGlass], "multiplex ratio 64"),
    made(&GRAY_80_ROWS, "25", "23", &[DriveTooLow], "too low"),

    made(&COLOR, "; C AF", "", &[DisplayOff], "display is off"),
    made(&COLOR, "D1 ", "", &[OscillatorOff], "oscillator"),
    made(&COLOR, "94 ", "", &[Asleep], "sleep"),
    made(&COLOR, "20; D 0F", "20; D 0E", &[RegulatorOff], "reference voltage generator"),
    made(&COLOR, "20; D 0F", "20; D 0D", &[FollowerOff], "follower"),
    made(&COLOR, "C 81; D 27 05;", "", &[DriveTooLow], "too low"),
    made(&COLOR, "27 05", "3F 07", &[DriveTooHigh], "too high"),
    made(&COLOR, "81; D 27 05", "81 27 05", &[ParameterLevel], "D/C high"),
    made(&COLOR, "C BB; D 01;", "", &[Mirrored], "half of the picture"),
    made(&COLOR, "D 00 00 02", "D 02 00 02", &[Mirrored], "left to right"),
    made(&COLOR, "D 00 00 02", "D 01 00 02", &[Mirrored], "top to bottom"),
    made(&COLOR, "D 00 00 02", "D 00 01 02", &[ColorOrder], "red and blue"),
    made(&COLOR, "C 5C; ", "", &[DataMisdirected], "no command"),
    made(&COLOR, "C 15; D 00 33; C 75; D 00 4F; ", "", &[WindowNotSet], "window"),
    made(&COLOR, "00 33", "00 67", &[OutsideGlass, RamNotWritten], "two pixels"),
    made(&COLOR, "00 13 00", "00 0F 00", &[OutsideGlass], "1/64 duty"),
    made(&COLOR, "C AF", "C AF A8; D 00 0F", &[OutsideGlass], "partial display"),
    made(&COLOR, "FF*12468", "FF*8310", &[RamNotWritten], "never written"),
    made(&COLOR_256, TABLE, "00*20", &[ShadesAlike], "all alike"),
    made(&COLOR_256, "CE; D 00 02", "CE; D 02", &[PaletteNotSet], "look-up table"),
    made(&COLOR_68_ROWS, "D 02 03", "D 46 47", &[OutsideGlass], "104 x 68"),
];
