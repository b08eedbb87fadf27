//! Sending a frame's changes.

use core::marker::PhantomData;

use ssd_common::plumbing::write_cost;

use super::super::io::Control;
use super::{
    Attempt, Buffer, Bus, BusyPin, Delay, Failure, Key, Memory, Outcome, Port, Ssd1770, Supported,
    bisync,
};
use crate::frame::ROWS;
use crate::frame::plan::{Job, Planner};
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
    Ssd1770<B, D, RST, F, C, BUSY>
{
    /// Sends what changed, straight from the frame, or has the 2D engine draw it.
    pub async fn flush(&mut self) -> Outcome<(), B, RST, BUSY> {
        Control::flush(self).await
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
        let Some(mut frame) = M::frame_changes(&mut self.memory, Key) else {
            return Ok(false);
        };
        let (Some(unsent), solid) = (frame.sheet.drawn(), frame.sheet.is_solid()) else {
            return Ok(false);
        };
        let (rows, marks) = frame.sheet.bands_and_marks();
        let planner = Planner::<C> {
            words: bytemuck::must_cast_slice(rows),
            color: PhantomData,
            unsent,
            solid,
            lookup: &self.settings.config.panel.lookup,
            engine: self.settings.engine(),
            write_cost: write_cost(self.port.link.transfers()),
        };
        let mut job = Job::default();
        if amount == Amount::OneJob {
            let strategy = planner.growing(STEP_ROWS);
            for from in [self.resume, 0] {
                job.window.top = from.into();
                if planner.advance(&mut job, &strategy, marks) {
                    self.port.send_job(&planner, &job, rows).await?;
                    job.unmark(marks);
                    self.resume = job.window.bottom as u8;
                    return Ok(true);
                }
            }
            self.resume = 0;
        } else {
            let strategy = match self.pricing {
                Some(cheapest) => cheapest(&planner, marks),
                None => planner.growing(ROWS),
            };
            while planner.advance(&mut job, &strategy, marks) {
                self.port.send_job(&planner, &job, rows).await?;
                job.unmark(marks);
            }
        }
        frame.sheet.forget_drawn();
        Ok(false)
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, BUSY: BusyPin> Port<B, D, RST, BUSY> {
    async fn send_job<C: Color>(
        &mut self,
        planner: &Planner<'_, C>,
        job: &Job,
        rows: &[C::Words],
    ) -> Attempt<(), B, RST, BUSY> {
        if job.stripes_cost > 0 {
            let mut column = 0;
            while let Some(stripe) = planner.stripe(&job.window, &mut column) {
                self.fill(stripe.region, stripe.color.unwrap_or_default())
                    .await?;
            }
            return Ok(());
        }
        let window = job.window.padded::<C>();
        self.open::<C>(window, command::write_ram()).await?;
        let bytes: &[u8] = bytemuck::must_cast_slice(rows);
        for piece in window.pieces::<C>() {
            self.write_data(bytes.get(piece).unwrap_or_default())
                .await?;
        }
        Ok(())
    }
}
