//! `Control`, and the delays that a driver takes.

use core::convert::Infallible;

use embassy_futures::block_on;
use embedded_hal::delay::DelayNs;
use ssd_sim::{Interface, Line, Panel, Sim, hal};
use ssd1850::bus::{Bus, Parallel8080, Supported};
use ssd1850::control::{AsyncControl, ContrastLevel, Control};
use ssd1850::timing::{Calibrated, Delay, Spin, SpinLoop};
use ssd1850::{Config, Error, Ssd1850, Switch};

const HALF: ContrastLevel = ContrastLevel::percent::<50>().stronger().weaker();

fn service<T: Control + ?Sized>(lcd: &mut T) -> Result<Option<ContrastLevel>, T::Error> {
    lcd.init()?;
    lcd.set_contrast_level(HALF)?;
    lcd.set_display(Switch::On)?;
    lcd.sleep()?;
    lcd.wake()?;
    lcd.resume()?;
    lcd.refresh()?;
    lcd.flush()?;
    Ok(lcd.contrast_level())
}

async fn service_async<T: AsyncControl>(mut lcd: T) -> Result<(), T::Error> {
    lcd.init().await?;
    lcd.set_contrast_level(HALF).await?;
    lcd.refresh().await?;
    lcd.flush().await
}

/// A display of the user's own, with the released methods only.
struct Absent;

impl Control for Absent {
    type Error = Infallible;

    fn init(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn resume(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn refresh(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn sleep(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn wake(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_display(&mut self, _: Switch) -> Result<(), Infallible> {
        Ok(())
    }

    fn contrast_level(&self) -> Option<ContrastLevel> {
        None
    }

    fn set_contrast_level(&mut self, _: ContrastLevel) -> Result<(), Infallible> {
        Ok(())
    }
}

/// Spins at 100 MHz.
struct OwnSpin(hal::Delay);

impl Spin for OwnSpin {
    fn spin(&mut self, cycles: u32) {
        self.0.delay_ns(10 * cycles);
    }
}

const fn calibrated<D>(delay: D) -> Calibrated<D, SpinLoop> {
    Calibrated::new(delay)
        .cpu_hz(100_000_000)
        .tick_hz(1_000_000)
}

fn start<B: Bus<Kind: Supported>, D: Delay>(bus: B, delay: D) -> Result<(B, D), Error<B::Error>> {
    let mut lcd = Ssd1850::new(bus, delay, Config::ssd1850());
    let erased: &mut dyn Control<Error = Error<B::Error>> = &mut lcd;
    assert!(service(erased)?.is_some());
    let (bus, delay, _) = lcd.release();
    Ok((bus, delay))
}

/// Each of these is a delay by its bounds alone.
fn every_delay<B: Bus<Kind: Supported>>(bus: B, mut plain: impl DelayNs, spin: impl Spin) {
    let (bus, _) = start(bus, &mut plain).unwrap();
    let (bus, _) = start(bus, &mut plain as &mut dyn DelayNs).unwrap();
    let (bus, exact) = start(bus, Calibrated::exact(plain)).unwrap();
    start(bus, calibrated(exact.release()).with_spin(spin)).unwrap();
}

pub fn run() {
    assert_eq!(service(&mut &mut Absent), Ok(None));

    let sim = Sim::new(Panel::ssd1850(), Interface::Parallel8080);
    let bus = || {
        let data = ssd1850::bus::DataPins::new(sim.data_pins::<8>());
        Parallel8080::new(data, sim.pin(Line::Dc), sim.pin(Line::Wr))
    };
    every_delay(bus(), sim.delay(), OwnSpin(sim.delay()));
    let spin = |cycles| OwnSpin(sim.delay()).spin(cycles);
    start(bus(), calibrated(sim.delay()).with_spin(spin)).unwrap();

    let delay = Calibrated::exact(sim.delay());
    let mut lcd = ssd1850::asynch::Ssd1850::new(bus(), delay, Config::ssd1850());
    let task: Box<dyn Future<Output = _> + Send + '_> = Box::new(service_async(&mut lcd));
    block_on(Box::into_pin(task)).unwrap();
    sim.assert_clean();
}
