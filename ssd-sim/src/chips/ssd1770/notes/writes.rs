//! Pixels that do not fit their window, and what their number tells.

use super::super::commands::name;
use super::super::{Mode, Ssd1770, WIDTH};
use super::{DRAW_AGAIN, EVEN_TABLE};
use crate::notes::{Cause, Cure, Note};

pub(super) const WINDOW: &str = "Set Column Address and Set Page Address";
/// What pixels that went astray leave behind.
pub(super) const ASTRAY: &[Cause] = &[
    Cause::Addressing,
    Cause::PixelFormat,
    Cause::WindowNotSet,
    Cause::OutsideGlass,
    Cause::PaletteNotSet,
    Cause::RamNotWritten,
];

/// The pixels after one 5C, and the settings under which they came.
#[derive(Clone, Copy, Debug)]
pub(super) struct Write {
    pub(super) bytes: usize,
    pub(super) data_scan: u8,
    /// The look-up table, if the pixels went through it.
    pub(super) table: Option<Option<[u8; 20]>>,
    columns: (usize, usize),
    pages: (usize, usize),
    /// A column or page address that the chip refused, and so did not apply.
    refused: Option<(u8, [u8; 2])>,
}

#[derive(Clone, Copy)]
enum Misfit {
    Refused(u8, [u8; 2]),
    Rgb565,
    Rgb888,
    /// Whether the window is the one for the data's depth.
    OtherDepth(bool),
    Size(&'static str),
}

impl Write {
    pub(super) fn on(chip: &Ssd1770, bytes: usize) -> Self {
        let (registers, memory) = (&chip.registers, &chip.memory);
        let refused = |(opcode, window): (u8, (usize, usize))| {
            let asked = *chip.clues.windows.get(&opcode)?;
            (asked.map(usize::from) != <[usize; 2]>::from(window)).then_some((opcode, asked))
        };
        Self {
            bytes,
            data_scan: registers.data_scan,
            table: (!registers.twelve_bit).then_some(registers.lookup),
            columns: memory.columns,
            pages: memory.pages,
            refused: [(0x15, memory.columns), (0x75, memory.pages)]
                .into_iter()
                .find_map(refused),
        }
    }

    fn is_twelve_bit(&self) -> bool {
        self.table.is_none()
    }

    /// In columns and pages.
    fn size(&self) -> (usize, usize) {
        let length = |(first, last): (usize, usize)| last.saturating_sub(first) + 1;
        (length(self.columns), length(self.pages))
    }

    fn column_bytes(&self) -> usize {
        if self.is_twelve_bit() { 3 } else { 1 }
    }

    /// The window was still one column or one page, and the pixels came round to its start again.
    fn overran(&self) -> bool {
        let (width, height) = self.size();
        (self.columns.1 == 0 || self.pages.1 == 0)
            && self.bytes > width * height * self.column_bytes()
    }

    fn is_beyond_ram(&self) -> bool {
        self.is_twelve_bit() && self.columns.1 >= WIDTH / 2
    }

    /// A window need not be filled, so only the exact counts of the usual mistakes are taken for them.
    fn misfit(&self) -> Option<Misfit> {
        if let Some((opcode, asked)) = self.refused {
            return Some(Misfit::Refused(opcode, asked));
        }
        let (width, height) = self.size();
        let fills =
            |width: usize, height: usize| self.bytes == width * height * self.column_bytes();
        let ends_in_a_row = height > 3 && !self.bytes.is_multiple_of(width * self.column_bytes());
        let halves_to_a_column = (2 * self.bytes)
            .is_multiple_of(width * height)
            .then(|| 2 * self.bytes / (width * height));
        Some(match (self.is_twelve_bit(), halves_to_a_column) {
            _ if width == 1 || height == 1 => return None,
            (true, Some(2)) if self.is_beyond_ram() => Misfit::OtherDepth(true),
            (true, Some(4)) if self.is_beyond_ram() => Misfit::Rgb565,
            (true, Some(4)) if ends_in_a_row => Misfit::OtherDepth(false),
            (true, Some(8)) | (false, Some(4)) => Misfit::Rgb565,
            (false, Some(6)) if self.columns.1 >= WIDTH / 2 => Misfit::Rgb888,
            (false, Some(6)) => Misfit::OtherDepth(true),
            (false, Some(3)) if height > 2 => Misfit::OtherDepth(false),
            _ if fills(width + 1, height + 1) => Misfit::Size("one column and one page short"),
            _ if fills(width + 1, height) => Misfit::Size("one column short"),
            _ if fills(width, height + 1) => Misfit::Size("one page short"),
            _ if ends_in_a_row
                && width > 4
                && (fills(width - 1, height) || fills(width - 1, height - 1)) =>
            {
                Misfit::Size("one column too wide")
            }
            _ => return None,
        })
    }

    /// Whether it is large enough to have drawn over what `earlier` did.
    fn replaces(&self, earlier: &Self) -> bool {
        let pages = self.bytes / (self.size().0 * self.column_bytes());
        self.pages.0 <= earlier.pages.0 && self.pages.0 + pages >= earlier.pages.1
    }
}

impl Ssd1770 {
    /// The latest write that did not fit, unless one that did has replaced it.
    pub(super) fn misfit_write(&self) -> Option<Write> {
        let earlier = self.clues.misfit;
        match self.clues.latest_write {
            Some(write) if !matches!(self.mode, Mode::Writing) || write.bytes == 0 => earlier,
            Some(write) if write.misfit().is_some() => Some(write),
            Some(write) => earlier.filter(|earlier| !write.replaces(earlier)),
            None => None,
        }
    }
}

pub(super) fn misfit(chip: &Ssd1770) -> Option<Note> {
    let write = chip.misfit_write()?;
    let (colours, format) = match write.is_twelve_bit() {
        true => (4096, "three bytes to a column of two pixels"),
        false => (256, "one byte to a pixel"),
    };
    let pixel_format = |given: &str| {
        let finding = format!("the pixels are {given}, and the chip is set for {colours} colours");
        Note::new(Cause::PixelFormat, finding).advise(format!("send {format}"))
    };
    let note = match write.misfit()? {
        Misfit::Rgb565 => pixel_format("RGB565, with two bytes each"),
        Misfit::Rgb888 => pixel_format("RGB888, with three bytes each"),
        Misfit::OtherDepth(window_fits) => {
            let (given, depth) = match write.is_twelve_bit() {
                true => ("of the other depth, 8-bit with one byte each", 1),
                false => ("of the other depth, 12-bit with three bytes to a pair", 2),
            };
            let mut cure =
                Cure::of([0xBC]).data([write.data_scan, chip.registers.arrangement, depth]);
            if depth == 1 && chip.registers.lookup.is_none() {
                cure = cure.commands([0xCE]).data(EVEN_TABLE);
            }
            match window_fits {
                true => pixel_format(given)
                    .send(name(0xBC), cure)
                    .advise(DRAW_AGAIN),
                false => pixel_format(given),
            }
        }
        Misfit::Size(how) => Note::new(
            Cause::Addressing,
            format!("the window is {how} for its pixels"),
        )
        .advise("give 15 and 75 the first and the last address, both included"),
        Misfit::Refused(opcode, [first, last]) => {
            let finding = format!(
                "the window was not set, as {} ({opcode:02X}) does not take {first:02X} {last:02X}",
                name(opcode)
            );
            Note::new(Cause::Addressing, finding).advise(
                "make the last address greater than the first, even for one row or column, and at \
                 most page 4F and column 67, or 33 with 4096 colours",
            )
        }
    };
    Some(note.hiding(ASTRAY))
}

pub(super) fn window_not_set(chip: &Ssd1770) -> Option<Note> {
    let finding = "the window is still the one column or page that reset leaves, so the pixels overwrote each other";
    let note = Note::new(Cause::WindowNotSet, finding).advise(DRAW_AGAIN);
    let overran = chip.clues.latest_write?.overran();
    overran.then(|| {
        note.send(WINDOW, chip.whole_window())
            .hiding(&[Cause::RamNotWritten])
    })
}

pub(super) fn columns_without_ram(chip: &Ssd1770) -> Option<Note> {
    let finding = "pixels are outside the glass: with 4096 colours a column is two pixels, and the last is 51";
    let note = Note::new(Cause::OutsideGlass, finding).advise(DRAW_AGAIN);
    let beyond = chip.clues.latest_write?.is_beyond_ram();
    beyond.then(|| note.send(WINDOW, chip.whole_window()).hiding(ASTRAY))
}
