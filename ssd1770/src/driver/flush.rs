//! Sending a frame's changes.

use ssd_common::plumbing::write_cost;

use super::{
    Attempt, Buffer, Bus, BusyPin, Delay, Failure, Memory, Outcome, Port, Ssd1770, Supported,
    bisync,
};
use crate::frame::plan::{Job, Planner, Strategy};
use crate::{Color, Error, ResetPin, command};

/// The most rows that one step sends as data.
const STEP_ROWS: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Amount {
    Everything,
    OneJob,
}

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, F: Buffer<C>, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, &mut F, C, BUSY>
{
    /// Sends what changed, straight from the frame, or has the 2D engine draw it.
    pub async fn flush(&mut self) -> Outcome<(), B, RST, BUSY> {
        self.begin().await?;
        if self.memory.shown().sheet.unsent().is_some() {
            self.send_changes().await?;
        }
        self.send_due_scroll().await?;
        self.port.link.finish();
        Ok(())
    }

    /// Sends one window of at most eight rows, or one band through the 2D engine, and returns
    /// `WouldBlock`; or returns `Ok` if nothing is left. You may draw between steps.
    ///
    /// The step after a failure also rewrites the settings.
    pub async fn flush_step(&mut self) -> nb::Result<(), Failure<B, RST, BUSY>> {
        self.begin().await.map_err(Error::from)?;
        let sent = self.send_jobs(Amount::OneJob).await.map_err(Error::from)?;
        if !sent {
            self.send_due_scroll().await.map_err(Error::from)?;
        }
        self.port.link.finish();
        if sent {
            Err(nb::Error::WouldBlock)
        } else {
            Ok(())
        }
    }
}

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory<C>, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, M, C, BUSY>
{
    pub(super) async fn send_changes(&mut self) -> Attempt<(), B, RST, BUSY> {
        self.send_jobs(Amount::Everything).await.map(drop)
    }

    /// Says whether it stopped after a job, so that more may be left.
    async fn send_jobs(&mut self, amount: Amount) -> Attempt<bool, B, RST, BUSY> {
        let Some(shown) = self.memory.shown() else {
            return Ok(false);
        };
        let (Some(unsent), solid) = (shown.sheet.unsent(), shown.sheet.is_solid()) else {
            return Ok(false);
        };
        let (rows, marks) = shown.sheet.outgoing();
        let planner = Planner::<C> {
            rows,
            unsent,
            solid,
            lookup: &self.settings.config.panel.lookup,
            engine: self.settings.engine(),
            write_cost: write_cost(self.port.link.transfers()),
        };
        if amount == Amount::OneJob {
            let next = |from| planner.next(Strategy::Growing(STEP_ROWS), marks, from);
            if let Some(job) = next(self.resume.into()).or_else(|| next(0)) {
                self.port.send_job(&planner, job).await?;
                job.unmark(marks);
                self.resume = job.window.bottom as u8;
                return Ok(true);
            }
            self.resume = 0;
        } else {
            let (strategy, mut from) = (planner.strategy(marks), 0);
            while let Some(job) = planner.next(strategy, marks, from) {
                self.port.send_job(&planner, job).await?;
                job.unmark(marks);
                from = job.window.top;
            }
        }
        shown.sheet.all_sent();
        Ok(false)
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, BUSY: BusyPin> Port<B, D, RST, BUSY> {
    async fn send_job<C: Color>(
        &mut self,
        planner: &Planner<'_, C>,
        job: Job,
    ) -> Attempt<(), B, RST, BUSY> {
        if job.as_stripes.is_some() {
            for (region, color) in planner.stripes(job.window) {
                self.fill(region, color.unwrap_or_default()).await?;
            }
            return Ok(());
        }
        let window = job.window.padded::<C>();
        self.open::<C>(window, command::write_ram()).await?;
        let rows = planner
            .rows
            .get(window.top..window.bottom)
            .unwrap_or_default();
        if window.is_full_width() {
            return self.write_data(bytemuck::must_cast_slice(rows)).await;
        }
        for words in rows {
            self.write_data(window.part_of::<C>(words)).await?;
        }
        Ok(())
    }
}
