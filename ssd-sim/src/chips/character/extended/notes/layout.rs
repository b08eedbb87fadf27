//! Text that is not where the glass looks.

use super::super::{Core, Dialect};
use crate::chips::character::clues::{self, WRITE_AGAIN};
use crate::notes::{Cause, Cure, Note};
use crate::panel::Model;

const LINES: &str = "Function Set and Extended Function Set";

/// Where runs of text began, since the last clear.
#[derive(Clone, Debug, Default)]
pub(super) struct Starts {
    /// An address that was set, and that no text has followed yet.
    pub(super) pending: Option<u8>,
    latest: Option<u8>,
    /// A bit for each address.
    all: u128,
    /// Text at 14 followed text at 40, as an HD44780's third row follows its second.
    in_hd44780_order: bool,
}

impl Starts {
    pub(super) fn text_came(&mut self) {
        if let Some(address) = self.pending.take() {
            self.in_hd44780_order |= (self.latest, address) == (Some(0x40), 0x14);
            (self.latest, self.all) = (Some(address), self.all | 1 << address);
        }
    }

    fn has(&self, address: usize) -> bool {
        self.all >> address & 1 == 1
    }
}

impl<D: Dialect> Core<D> {
    /// The address of each row's first cell, once the lines suit the glass.
    fn row_addresses(&self) -> String {
        let shown = self.lines_of_glass().tried_on(self).shown_addresses();
        let firsts = shown.iter().step_by(self.panel.size.0.max(1));
        Vec::from_iter(firsts.map(|address| format!("{address:02X}"))).join(", ")
    }

    fn clear_and_point(&self) -> Cure {
        self.in_base_bank([0x01, self.set_first_cell()])
    }

    /// Electronic Assembly's modules have cells of five dots, and so has any glass too wide for six.
    pub(super) fn font_width(&self) -> Option<Note> {
        let (registers, (columns, rows)) = (&self.registers, self.panel.size);
        let is_module = self.panel.model == Model::Ssd1803a { top_view: false } && rows == 4;
        let cells = D::layout(self).first()?.len() * self.cells_per_row();
        let finding = "the font width is 6 dots (FW = 1), and the cells of this glass have 5";
        let five_dots = 0x08 | u8::from(registers.inverting_cursor) << 1 | u8::from(registers.nw);
        (registers.six_dot && (is_module || cells < columns)).then(|| {
            Note::new(Cause::Layout, finding)
                .send("Extended Function Set", self.with_re([five_dots]))
        })
    }

    /// An HD44780 with four rows has its last two at 14 and 54, or at 10 and 50 with 16 columns.
    pub(super) fn foreign_rows(&self) -> Option<Note> {
        let (starts, (columns, rows)) = (&self.clues.starts, self.panel.size);
        let address = match D::lines(self) {
            _ if rows < 3 => None,
            2 => (starts.in_hd44780_order && starts.has(0x54)).then_some(0x14),
            _ => {
                let hidden = self.text().1;
                let foreign = (0x14..0x20)
                    .chain(0x54..0x60)
                    .chain([0x10, 0x50].into_iter().filter(|_| columns == 16));
                let shifted = self.registers.shifts != [0; 4] || self.registers.scroll != 0;
                foreign
                    .filter(|&address| starts.has(address))
                    .find(|address| address % 0x20 >= 0x14 || hidden.contains(address) && !shifted)
            }
        }?;
        let finding = format!(
            "the row addresses are an HD44780's: text was placed at address {address:02X}, and this \
             chip's rows begin at {}",
            self.row_addresses()
        );
        let lines = if D::lines(self) == rows {
            Cure::default()
        } else {
            self.lines_of_glass()
        };
        let cure = lines.clone().then(lines.tried_on(self).clear_and_point());
        let note =
            Note::new(Cause::Addressing, finding).send("Clear Display and Set DDRAM Address", cure);
        Some(note.advise(format!("{WRITE_AGAIN}, at those addresses")))
    }

    fn wrong_lines(&self) -> String {
        format!(
            "the line count does not suit the glass: the chip is in {}-line mode, and the glass has {} rows",
            D::lines(self),
            self.panel.size.1
        )
    }

    pub(super) fn outside_glass(&self) -> Option<Note> {
        let (shown, hidden) = self.text();
        let first = *hidden.first()?;
        let registers = &self.registers;
        let single_height = D::single_height(self);
        let written_single = |address: &usize| self.clues.written_tall >> address & 1 == 0;
        let tall = single_height.is_some() && hidden.iter().all(written_single);
        // Shifting, scrolling and tall rows put earlier text out of sight on purpose.
        if (registers.shifts != [0; 4] || registers.scroll != 0 || tall) && !shown.is_empty() {
            return None;
        }
        let note = |why: &str| {
            let text = hidden
                .iter()
                .map(|&address| (address, self.reads_as(self.memory.display[address])));
            clues::outside_glass(first, text, why)
        };
        let stop_shifting = registers.shift_on_write.then_some(0x06);
        let layout = match D::lines(self) == self.panel.size.1 {
            true => "the font width is 6 dots".into(),
            false => self.wrong_lines(),
        };
        let remedies = [
            (
                "a double-height row takes the place of another",
                "Function Set with DH = 0",
                Cure::of(single_height),
            ),
            (
                "the display is shifted",
                "Return Home",
                self.in_base_bank(stop_shifting).commands([0x02]),
            ),
            (
                "the display is scrolled",
                "Set Scroll Quantity",
                self.with_re([0x80]),
            ),
            (&layout, LINES, self.lines_of_glass()),
        ];
        let remedy = remedies
            .into_iter()
            .find(|(.., cure)| cure.tried_on(self).text().1.is_empty());
        Some(match remedy {
            Some((why, instruction, cure)) => note(why).send(instruction, cure),
            None => note("")
                .send(
                    "Clear Display and Set DDRAM Address",
                    self.clear_and_point(),
                )
                .advise(format!(
                    "{WRITE_AGAIN}, {} characters to a row, with rows at {}",
                    self.panel.size.0,
                    self.row_addresses()
                )),
        })
    }

    pub(super) fn line_count(&self) -> Option<Note> {
        if D::lines(self) >= self.panel.size.1 {
            return None;
        }
        let display = &self.memory.display;
        let begins_a_line = |address: usize| {
            display[address] != b' ' && display[address - 12..address] == [b' '; 12]
        };
        let is_dark = |core: &Self| D::excitation(core).darkens(core.panel);
        let cure = self.lines_of_glass();
        let effect = if D::lines(self) <= 2
            && self.panel.size.1 == 4
            && (begins_a_line(0x20) || begins_a_line(0x60))
        {
            "text at address 20 or 60 does not begin a row"
        } else if matches!(self.panel.model, Model::Ssd1803a { .. })
            && is_dark(self)
            && !is_dark(&cure.tried_on(self))
        {
            "the lower duty blackens it"
        } else {
            return None;
        };
        let finding = format!("{}, so {effect}", self.wrong_lines());
        Some(Note::new(Cause::LineCount, finding).send(LINES, cure))
    }
}
