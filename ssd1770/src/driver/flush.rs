//! Sending a frame's changes.

use core::marker::PhantomData;
use core::ops::Range;

use ssd_common::plumbing::{FlushStep, PAGE_ROWS, write_cost};

use super::super::io::Control;
use super::{
    Buffer, Bus, BusyPin, Delay, Failure, Key, Memory, OrError, OrFault, Ssd1770, Supported, bisync,
};
use crate::bus::{LIMITS, Part};
use crate::frame::ROWS;
use crate::frame::plan::{Job, Planner, Shape, Work, longest_gap};
use crate::frame::row::Rows;
use crate::{Color, Error, ResetPin, command};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, F: Buffer<C>, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, F, C, BUSY>
{
    /// Sends what changed, straight from the frame.
    pub async fn flush(&mut self) -> OrError<(), B, RST, BUSY> {
        Control::flush(self).await
    }

    /// Sends the changes in eight rows, and returns `WouldBlock`; or returns `Ok` if there are none.
    /// You may draw between steps: the rows take turns, so whatever is drawn arrives within ten.
    ///
    /// While a console's scroll is due, a step takes as many changes as cost what eight whole rows
    /// do. The step after a failure also rewrites the settings.
    pub async fn flush_step(&mut self) -> nb::Result<(), Failure<B, RST, BUSY>> {
        match self.send_step().await.map_err(Error::from)?.is_last() {
            true => Ok(()),
            false => Err(nb::Error::WouldBlock),
        }
    }

    async fn send_step(&mut self) -> OrFault<FlushStep, B, RST, BUSY> {
        self.begin().await?;
        let gap = longest_gap::<C>(write_cost(self.port.link.transfers()));
        let mut sheet = F::collect_changes(&mut self.memory, Key).sheet;
        let (turn, scroll) = (&mut self.next_page, &mut self.flushing.console_scroll);
        let step = FlushStep::next::<Rows<C>, 2>(turn, sheet.bands_and_marks().1, gap, scroll);
        if step.is_last() {
            sheet.forget_drawn();
        }
        for page in step.pages() {
            let top = PAGE_ROWS * usize::from(page);
            self.send_rows(top..top + PAGE_ROWS).await?;
        }
        if step.scrolls {
            self.write_groups(self.console_groups()).await?;
            self.confirm_console_scroll();
        }
        self.port.link.finish();
        Ok(step)
    }
}

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory<C>, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, M, C, BUSY>
{
    /// Sends what changed in these rows of the frame, which start and end with a block of four.
    pub(super) async fn send_rows(&mut self, rows: Range<usize>) -> OrFault<(), B, RST, BUSY> {
        let Some(mut frame) = M::frame_changes(&mut self.memory, Key) else {
            return Ok(());
        };
        let (Some(unsent), solid) = (frame.sheet.drawn(), frame.sheet.is_solid()) else {
            return Ok(());
        };
        let (bands, marks) = frame.sheet.bands_and_marks();
        let mut planner = Planner::<C> {
            words: bytemuck::must_cast_slice(bands),
            rows,
            unsent,
            solid,
            footer: self.settings.footer(),
            lookup: &self.settings.config.panel.lookup,
            engine: self.settings.engine(),
            write_cost: write_cost(self.port.link.transfers()),
            shape: Shape::Growing,
            search: self.flushing.search,
            color: PhantomData,
        };
        if let Some(take_cheapest) = self.flushing.pricing {
            take_cheapest(&mut planner, marks);
        }
        let mut job = Job::default();
        while planner.advance(&mut job, marks) {
            self.settings.written_asleep |= self.settings.is_resting();
            let distance = match job.work {
                Work::Fill { region, color, .. } => {
                    self.port.fill(region, color).await?;
                    continue;
                }
                Work::Copy(distance) => distance,
                Work::Nothing | Work::Pixels => 0,
            };
            let window = job.window.lowered(distance).commands::<C>();
            self.port.open(window, command::write_ram()).await?;
            for piece in job.window.pieces::<C>() {
                let bytes: &[u8] = bytemuck::must_cast_slice(planner.words);
                let data = [Part::data(bytes.get(piece).unwrap_or_default())];
                self.port.link.write(&data, &LIMITS).await?;
            }
        }
        if planner.rows == (0..ROWS) {
            frame.sheet.forget_drawn();
        }
        Ok(())
    }
}
