//! An SSD1850 on SPI as an RTIC resource: a timer's task draws, and the idle task sends.

#![no_std]
#![no_main]

use board as _;

#[rtic::app(device = stm32f4xx_hal::pac)]
mod app {
    use embedded_graphics::pixelcolor::Gray2;
    use embedded_graphics::prelude::*;
    use embedded_graphics::primitives::Rectangle;
    use embedded_hal::spi::MODE_0;
    use embedded_hal_bus::spi::{ExclusiveDevice, NoDelay};
    use ssd1850::bus::FourWireSpi;
    use ssd1850::{Config, DiffFrame, Ssd1850};
    use stm32f4xx_hal::gpio::{AnyPin, Output, PinState::High};
    use stm32f4xx_hal::pac::{SPI1, TIM9};
    use stm32f4xx_hal::prelude::*;
    use stm32f4xx_hal::spi::Spi;
    use stm32f4xx_hal::timer::{CounterMs, Event, Flag, SysDelay};

    type Pin = AnyPin<Output>;
    type Device = ExclusiveDevice<Spi<SPI1>, Pin, NoDelay>;
    /// The bus, the delay, the reset pin and the framebuffer.
    type Lcd = Ssd1850<FourWireSpi<Device, Pin>, SysDelay, Pin, &'static mut DiffFrame>;

    #[shared]
    struct Shared {
        lcd: Lcd,
    }

    #[local]
    struct Local {
        timer: CounterMs<TIM9>,
    }

    #[init(local = [frame: DiffFrame = DiffFrame::ssd1850()])]
    fn init(cx: init::Context) -> (Shared, Local) {
        let mut rcc = cx.device.RCC.constrain();
        let a = cx.device.GPIOA.split(&mut rcc);
        let pins = (Some(a.pa5), SPI1::NoMiso, Some(a.pa7));
        let spi = Spi::new(cx.device.SPI1, pins, MODE_0, 8.MHz(), &mut rcc);
        let Ok(device) = ExclusiveDevice::new_no_delay(spi, board::output(a.pa4, High));
        let bus = FourWireSpi::new(device, board::output(a.pa3, High));

        let delay = cx.core.SYST.delay(&rcc.clocks);
        let mut lcd = Ssd1850::new(bus, delay, Config::ssd1850())
            .with_reset(board::output(a.pa2, High))
            .buffered(cx.local.frame);
        lcd.init().unwrap();

        let mut timer = cx.device.TIM9.counter_ms(&mut rcc);
        timer.start(100.millis()).unwrap();
        timer.listen(Event::Update);
        (Shared { lcd }, Local { timer })
    }

    /// Drawing only changes the framebuffer, so it is quick and cannot fail.
    #[task(binds = TIM1_BRK_TIM9, shared = [lcd], local = [timer, ticks: u32 = 0])]
    fn tick(mut cx: tick::Context) {
        cx.local.timer.clear_flags(Flag::Update);
        *cx.local.ticks = (*cx.local.ticks + 1) % 16;
        let bar = Rectangle::new(Point::new(4, 20), Size::new(8 * *cx.local.ticks, 24));
        cx.shared.lcd.lock(|lcd| {
            let Ok(()) = lcd.clear(Gray2::WHITE);
            let Ok(()) = lcd.fill_solid(&bar, Gray2::BLACK);
        });
    }

    /// Each step holds the lock for a page at the most. One that failed is made good by the next.
    #[idle(shared = [lcd])]
    fn idle(mut cx: idle::Context) -> ! {
        loop {
            if cx.shared.lcd.lock(|lcd| lcd.flush_step()).is_ok() {
                cortex_m::asm::wfe();
            }
        }
    }
}
