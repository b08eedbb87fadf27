//! The console as a `TextDisplay`.

use embassy_futures::block_on;
use embedded_graphics::mono_font::ascii::FONT_6X10;
use ssd_common::text::widget::Field;
use ssd_common::text::{Overflow, TextError};
use ssd_sim::Panel;
use ssd1770::console::{AsyncTextDisplay, Console, TextDisplay};

use super::rig::{Screen, capture, on_both_chips};

fn status_screen<T: TextDisplay>(lcd: &mut T) -> Result<(), TextError<T>> {
    lcd.print("log\n")?;
    lcd.print_field(Field::new(4, 0, 6), "Cafe\u{301}! and more")?;
    assert_eq!(
        lcd.print_wrapped(Field::new(0, 2, 7), 2, "pump on, fan off")?,
        "off"
    );
    lcd.draw_marquee(Field::new(10, 2, 4), "marquee", 5)?;
    lcd.draw_bar(0, 4, 3, 7)?;
    lcd.print("next")?;
    lcd.flush()
}

#[test]
fn widgets_draw_and_leave_the_cursor() {
    on_both_chips!(64, |sim, console| {
        status_screen(&mut console).unwrap();
        let screen = Screen::of(&sim, &console);
        assert_eq!(
            screen.lines()[..4],
            ["log Cafe!", "next", "pump      ee", "on, fan"]
        );
        let ink = screen.ink(0, 0).unwrap();
        let filled = |column| {
            screen.pixels(column, 4)[..6]
                .iter()
                .filter(|&&pixel| pixel == ink)
                .count()
        };
        assert_eq!([0, 1, 2].map(filled), [6, 3, 0]);
        assert!(console.print_field(Field::new(15, 0, 9), "").is_err());
    });
}

#[test]
fn text_beyond_the_edge_is_dropped_or_goes_round() {
    let text = format!("{:<30}a\nb\nc", "1");
    for (overflow, expected) in [(Overflow::Clip, ["1", "b"]), (Overflow::Wrap, ["b", "c"])] {
        on_both_chips!(24, |sim, console| {
            console.set_overflow(overflow);
            console.print(&text);
            console.flush().unwrap();
            let lines = Screen::of(&sim, &console).lines();
            assert_eq!([&lines[0][..], &lines[1][..1]], expected);
        });
    }
}

#[test]
fn flush_flushes_with_both_traits_in_scope() {
    let (font, config) = (capture(&FONT_6X10), ssd1770::Config::ssd1770());
    let (sim, bus) = ssd_tests::wiring::four_wire(Panel::ssd1770());
    let lcd = ssd1770::asynch::Ssd1770::new(bus, sim.delay(), config);
    let mut console = Console::new(lcd.into_buffered(ssd1770::Frame::new()), &font);
    block_on(console.init()).unwrap();
    block_on(console.print_field(Field::new(1, 0, 5), "async")).unwrap();
    block_on(console.flush()).unwrap();
    assert_eq!(Screen::of(&sim, &console).lines()[0], " async");

    let lcd = ssd1770::Ssd1770::new(console.release().release().0, sim.delay(), config);
    let lcd = lcd
        .with_busy_pin(sim.busy_pin())
        .into_buffered(ssd1770::Frame::new());
    let mut console = Console::new(lcd, &font);
    console.init().unwrap();
    console.print("blocking");
    let flushed: Result<(), ssd1770::Error<_, _, ssd_sim::HalError>> = console.flush();
    flushed.unwrap();
    assert_eq!(Screen::of(&sim, &console).lines()[0], "blocking");
}
