//! Sending a frame's changes.

use super::{
    Attempt, Buffer, Bus, BusyPin, Delay, Memory, Outcome, Port, Ssd1770, Supported, bisync,
    only_sync,
};
use crate::frame::plan::{Job, Planner};
use crate::settings::Settings;
use crate::{Color, ResetPin, command};

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, F: Buffer<C>, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, &mut F, C, BUSY>
{
    /// Sends what changed, straight from the frame, or has the 2D engine draw it.
    pub async fn flush(&mut self) -> Outcome<(), B, RST, BUSY> {
        self.begin().await?;
        self.memory.collect_changes();
        if self.memory.frame().marks.any {
            self.send_changes().await?;
        }
        self.port.link.finish();
        Ok(())
    }

    /// Sends one window of at most eight rows, or one band through the 2D engine, and returns
    /// `WouldBlock`; or returns `Ok` if nothing is left. You may draw between steps.
    ///
    /// The step after a failure also rewrites the settings.
    #[only_sync]
    pub fn flush_step(&mut self) -> nb::Result<(), super::Failure<B, RST, BUSY>> {
        self.begin().map_err(crate::Error::from)?;
        self.memory.collect_changes();
        let frame = self.memory.frame_mut();
        let planner = self.port.planner(&self.settings, &frame.rows);
        let next =
            |from| planner.next(crate::frame::plan::Strategy::Growing(8), &frame.marks, from);
        let job = if frame.marks.any {
            next(self.resume.into()).or_else(|| next(0))
        } else {
            None
        };
        if let Some(job) = job {
            self.port
                .send_job(&planner, job)
                .map_err(crate::Error::from)?;
            frame.marks.unmark(job.window);
        }
        frame.marks.any = job.is_some();
        self.resume = job.map_or(0, |job| job.window.bottom as u8);
        self.port.link.finish();
        job.map_or(Ok(()), |_| Err(nb::Error::WouldBlock))
    }
}

#[bisync]
impl<B: Bus<Kind: Supported>, D: Delay, RST: ResetPin, M: Memory<C>, C: Color, BUSY: BusyPin>
    Ssd1770<B, D, RST, M, C, BUSY>
{
    pub(super) async fn send_changes(&mut self) -> Attempt<(), B, RST, BUSY> {
        let Some(frame) = self.memory.held() else {
            return Ok(());
        };
        let planner = self.port.planner(&self.settings, &frame.rows);
        let strategy = planner.cheapest(&frame.marks);
        let mut from = 0;
        while let Some(job) = planner.next(strategy, &frame.marks, from) {
            self.port.send_job(&planner, job).await?;
            frame.marks.unmark(job.window);
            from = job.window.top;
        }
        frame.marks.any = false;
        Ok(())
    }
}

#[bisync]
impl<B: Bus, D: Delay, RST: ResetPin, BUSY: BusyPin> Port<B, D, RST, BUSY> {
    fn planner<'a, C: Color>(
        &self,
        settings: &'a Settings<C>,
        rows: &'a [C::Words; crate::frame::ROWS],
    ) -> Planner<'a, C> {
        let panel = &settings.config.panel;
        let red = crate::Rgb444::new(15, 0, 0);
        let engine = settings.engine().is_on() && settings.engine().color(red) == Some(red);
        Planner {
            rows,
            lookup: &panel.lookup,
            engine,
            start_cost: self.link.transfers().start_cost().into(),
        }
    }

    async fn send_job<C: Color>(
        &mut self,
        planner: &Planner<'_, C>,
        job: Job,
    ) -> Attempt<(), B, RST, BUSY> {
        if job.as_stripes {
            for (region, color) in planner.stripes(job.window) {
                self.fill(region, color).await?;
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
