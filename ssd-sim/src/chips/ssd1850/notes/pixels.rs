//! Pixels that are not where the glass looks.

use super::super::{PAGE_BYTES, Ssd1850};
use super::DRAW_AGAIN;
use crate::notes::coverage::{Coverage, Position};
use crate::notes::{Cause, Cure, Note};

const ADDRESS: &str = "Set Page and Column Address";

/// The lengths of the runs of data, which the RAM does not tell.
#[derive(Clone, Debug, Default)]
pub(super) struct Runs {
    /// The bytes since the last command.
    length: usize,
    /// The page of the latest data, and its bytes since another page had any.
    streak: (usize, usize),
    /// A bit for each page that had a run of one byte to a column, and no longer run since.
    halves: u16,
}

impl Runs {
    pub(super) fn byte(&mut self, page: usize, width: usize) {
        let earlier = if self.streak.0 == page {
            self.streak.1
        } else {
            0
        };
        (self.length, self.streak) = (self.length + 1, (page, earlier + 1));
        if self.length >= width {
            self.halves = self.halves & !(1 << page) | u16::from(self.length == width) << page;
        }
    }

    pub(super) fn end(&mut self) {
        self.length = 0;
    }
}

impl Ssd1850 {
    fn shown(&self) -> impl Iterator<Item = Position> {
        self.panel.pixels().filter_map(|(x, y)| self.source(x, y))
    }

    fn written_value(&self, (column, row): Position) -> Option<u8> {
        let index = row / 8 * PAGE_BYTES + 2 * column;
        (self.written[index] && self.written[index + 1]).then(|| self.value(column, row))
    }

    pub(super) fn coverage(&self) -> Coverage<u8> {
        self.coverage_of(self.shown())
    }

    fn coverage_of(&self, shown: impl Iterator<Item = Position>) -> Coverage<u8> {
        Coverage::new((128, self.rows), (1, 8), shown, |pixel| {
            self.written_value(pixel)
        })
    }

    fn hides_a_picture(&self) -> bool {
        let scrolled = self.registers.start_line != 0;
        self.coverage().hides_a_picture(&[0], scrolled) || !scrolled && self.duty_cuts_off_ink()
    }

    /// Rows that the glass has are no spare RAM, so a single line or a plain band counts there.
    fn duty_cuts_off_ink(&self) -> bool {
        let mut rows = self.registers.multiplex..self.panel.size.1.min(self.rows);
        rows.any(|row| {
            (0..128).any(|column| matches!(self.written_value((column, row)), Some(1..)))
        })
    }

    /// Points at the first page and column that the glass shows.
    fn first_address(&self) -> Cure {
        let (column, row) = self.shown().min().unwrap_or_default();
        Cure::of([0xB0 | (row / 8), 0x10 | column >> 4, column & 0x0F].map(|byte| byte as u8))
    }

    /// The row of RAM behind each row of the glass.
    fn rows_shown(&self) -> Vec<Option<usize>> {
        let rows = (0..self.panel.size.1).map(|y| Some(self.source(0, y)?.1));
        rows.collect()
    }

    fn pages_of_glass(&self) -> usize {
        self.panel.size.1.min(self.rows).div_ceil(8)
    }
}

pub(super) fn page_without_ram(chip: &Ssd1850) -> Option<Note> {
    let finding = format!(
        "pixels are outside the glass: page {} has no RAM",
        chip.clues.missing_page?
    );
    let note = Note::new(Cause::OutsideGlass, finding).advise(DRAW_AGAIN);
    Some(
        note.send("Set Page Address", chip.first_address())
            .hiding(&[Cause::RamNotWritten]),
    )
}

/// A program may well draw one page many times, but hardly a screen's worth and nothing else.
pub(super) fn one_page(chip: &Ssd1850) -> Option<Note> {
    let (page, bytes) = chip.clues.runs.streak;
    let (pages, page_bytes) = (chip.pages_of_glass(), 2 * chip.panel.size.0);
    let screen = (pages * page_bytes).max(1);
    if pages < 2 || bytes < screen.min(4 * page_bytes) / 2 + page_bytes {
        return None;
    }
    let others = chip.coverage_of(chip.shown().filter(|(_, row)| row / 8 != page));
    let all_to_one = chip.clues.runs.length >= screen / 2
        || others.shown_values() == 0
        || others.shown_values() == 1 && page == 0 && bytes % screen == 0;
    let finding = format!(
        "every page was written to page {page}: the page address does not advance by itself"
    );
    let note = Note::new(Cause::Addressing, finding).send(ADDRESS, chip.first_address());
    all_to_one.then(|| note.advise("write the pixels again, with B0 + n before page n"))
}

/// A black and white picture that is read in pairs of columns has thin grays at its edges.
pub(super) fn one_byte_to_a_column(chip: &Ssd1850) -> Option<Note> {
    if (chip.clues.runs.halves.count_ones() as usize) < chip.pages_of_glass().max(2) {
        return None;
    }
    let middle = chip.shown().min()?.0 + chip.panel.size.0.div_ceil(2);
    let untouched = chip.coverage_of(chip.shown().filter(|&(column, _)| column >= middle));
    let is_gray = |pixel: &Position| matches!(chip.written_value(*pixel), Some(1 | 2));
    let grays = Vec::from_iter(chip.shown().filter(is_gray));
    let goes_on = |&&(x, y): &&Position| x < 127 && chip.value(x + 1, y) == chip.value(x, y);
    let has_thin_grays = 2 * grays.iter().filter(goes_on).count() < grays.len();
    let finding = "the pixels came with one byte to a column, as for a black and white chip, so \
                   they fill 50 % of the glass";
    let note = Note::new(Cause::PixelFormat, finding)
        .send(ADDRESS, chip.first_address())
        .advise("write every page with two bytes to a column; for black and white, send each twice")
        .hiding(&[Cause::RamNotWritten, Cause::PaletteNotSet]);
    (untouched.shown_values() <= usize::from(has_thin_grays)).then_some(note)
}

pub(super) fn rows_shifted(chip: &Ssd1850) -> Option<Note> {
    let (registers, lines) = (&chip.registers, chip.lines_of_glass());
    let [.., offset, _, height] = lines.map(usize::from);
    let (finding, instruction, cure) =
        if registers.start_line != 0 && chip.clues.start_line_came_first {
            let finding = format!("start line {} came before any pixels", registers.start_line);
            (finding, "Set Display Start Line", &lines[..2])
        } else if registers.offset != offset && registers.multiplex >= height {
            let finding = format!(
                "display offset {} does not suit this glass",
                registers.offset
            );
            (finding, "Set Display Offset", &lines[2..4])
        } else {
            return None;
        };
    let upright = Cure::of(lines).tried_on(chip);
    let note = Note::new(
        Cause::Layout,
        format!("{finding}, so the rows of the picture are shifted"),
    );
    (chip.rows_shown() != upright.rows_shown())
        .then(|| note.send(instruction, Cure::of(cure.to_vec())))
}

pub(super) fn outside_glass(chip: &Ssd1850) -> Option<Note> {
    if !chip.hides_a_picture() {
        return None;
    }
    let (registers, (width, height)) = (&chip.registers, chip.panel.size);
    let lines = Cure::of(chip.lines_of_glass());
    if lines.tried_on(chip).hides_a_picture() {
        let finding = format!(
            "pixels are outside the glass: they are in RAM that {width} x {height} glass does not show"
        );
        let note = Note::new(Cause::OutsideGlass, finding).send(ADDRESS, chip.first_address());
        return Some(
            note.advise("draw from there, and erase the rest")
                .hiding(&[Cause::RamNotWritten]),
        );
    }
    let setting = match registers.multiplex == height {
        true => format!(
            "start line {} with offset {}",
            registers.start_line, registers.offset
        ),
        false => format!("the duty, multiplex ratio {},", registers.multiplex),
    };
    let finding = format!(
        "{setting} does not suit {width} x {height} glass, so pixels are outside the glass"
    );
    let instruction = "Set Display Start Line, Display Offset and Multiplex Ratio";
    Some(Note::new(Cause::OutsideGlass, finding).send(instruction, lines))
}

pub(super) fn ram_not_written(chip: &Ssd1850) -> Option<Note> {
    let finding = format!(
        "{} % of the glass shows GDDRAM that was never written",
        chip.coverage().left_out()?
    );
    let note = Note::new(Cause::RamNotWritten, finding).send(ADDRESS, chip.first_address());
    Some(note.advise("write every page, with two bytes to a column"))
}
