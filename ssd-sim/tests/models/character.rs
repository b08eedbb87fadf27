use embedded_hal::delay::DelayNs;
use ssd_sim::ViolationKind::{Drive, Incomplete, Range, Reserved, Sequence};
use ssd_sim::{Interface, Panel, Sim, View};

use crate::{kinds, replay};

/// The rows as the datasheet prints them: between slashes, with `_` for a cursor on a blank cell.
fn printed(sim: &Sim) -> String {
    let screen = sim.screen().unwrap();
    let mut rows: Vec<Vec<char>> = screen
        .rows()
        .iter()
        .map(|row| row.chars().collect())
        .collect();
    if let Some((column, row)) = screen
        .cursor()
        .filter(|&(column, row)| rows[row][column] == ' ')
    {
        rows[row][column] = '_';
    }
    let rows: Vec<_> = rows
        .iter()
        .map(|row| String::from_iter(row).trim_end().to_owned())
        .collect();
    rows.join("/").trim_end_matches('/').to_owned()
}

/// A step is `C` and command bytes, or text to write. Gives the board after each step.
fn walk(panel: Panel, steps: &[(&str, &str)]) -> Vec<Sim> {
    let mut lines = String::new();
    let take = |&(step, expected): &(&str, &str)| {
        match step.starts_with("C ") {
            true => lines += &format!("{step};"),
            false => lines.extend(step.bytes().map(|byte| format!("D {byte:02X};"))),
        }
        let sim = replay(panel, &lines);
        assert_eq!(printed(&sim), expected, "after {lines}");
        sim.assert_clean();
        sim
    };
    steps.iter().map(take).collect()
}

#[test]
fn section_17_with_ie_low() {
    #[rustfmt::skip]
    let steps = [
        ("C 38", ""), ("C 0E", "_"), ("C 06", "_"),
        ("S", "S_"), ("O", "SO_"), ("L", "SOL_"), ("O", "SOLO_"), ("M", "SOLOM_"), ("O", "SOLOMO_"), ("N", "SOLOMON_"),
        ("C 14", "SOLOMON _"), ("C 07", "SOLOMON _"),
        ("S", "OLOMON S_"), ("Y", "LOMON SY_"), ("S", "OMON SYS_"), ("T", "MON SYST_"), ("E", "ON SYSTE_"), ("C", "N SYSTEC_"), ("K", " SYSTECK_"),
        ("C 10", " SYSTECK"), ("H", "SYSTECH_"), ("C 02", "SOLOMON SYSTECH"), ("C 01", "_"),
    ];
    walk(
        Panel::ssd1803_m1()
            .with_size(16, 1)
            .with_instruction_set_2(),
        &steps,
    );
}

#[test]
fn section_17_with_ie_high() {
    let three = "SOLOMON/SYSTECH/LCD DRIVER";
    let last = |row: &str| format!("{three}/{row}");
    let (typed, home) = (last("& CONTROLLER_"), last("& CONTROLLER"));
    // The datasheet prints only as much of the last row as has not wrapped around.
    let left = [
        " CONTROLLER_       &",
        "CONTROLLER_       &",
        "ONTROLLER_       & C",
        "NTROLLER_       & CO",
    ]
    .map(last);
    let right = [" & CONTROLLER", "  & CONTROLLER"].map(last);
    let [b, bi, bid] =
        ["BOLOMON", "BILOMON", "BIDOMON"].map(|first| home.replacen("SOLOMON", first, 1));
    #[rustfmt::skip]
    let steps = [
        ("C 3C", ""), ("C 09", ""), ("C 38", ""), ("C 0E", "_"), ("S", "S_"), ("O", "SO_"), ("LOMON", "SOLOMON_"),
        ("C A0", "SOLOMON/_"), ("S", "SOLOMON/S_"), ("YSTECH", "SOLOMON/SYSTECH_"),
        ("C C0", "SOLOMON/SYSTECH/_"), ("L", "SOLOMON/SYSTECH/L_"), ("CD DRIVER", "SOLOMON/SYSTECH/LCD DRIVER_"),
        ("C E0", &last("_")), ("& CONTROLLER", &typed),
        ("C 3A", &typed), ("C 3C", &typed), ("C 18", &typed), ("C 3A", &typed),
        ("C 18", &left[0]), ("C 18", &left[1]), ("C 18", &left[2]), ("C 18", &left[3]), ("C 02", &home),
        ("C 3B", &home), ("C 1C", &right[0]), ("C 1C", &right[1]), ("C 02", &home), ("C 38", &home),
        ("C 3C", &home), ("C 07", &home), ("B", &b), ("I", &bi), ("D", &bid), ("C 01", "_"),
    ];
    let boards = walk(Panel::ssd1803_m1(), &steps);
    let dark = |step: usize| boards[step].glass().to_string().matches('#').count();
    assert!(
        dark(24) > 3 * dark(23) && dark(28) == dark(23),
        "step 54 reverses the glass and step 58 restores it"
    );
    assert_eq!(
        [29, 30].map(|step| boards[step].screen().unwrap().view()),
        [View::Upright, View::Mirrored]
    );
}

#[test]
fn text_appears_after_each_vendor_sequence_and_not_after_an_hd44780_one() {
    for (panel, init, shown) in [
        (Panel::midas_42005(), "C 3A 1E 39 1C 79 5D 6D 0C 01", "Hi"),
        (
            Panel::dogm204(),
            "C 3A 09 06 1E 39 1B 6E 57 72 38 0F",
            "Hi_",
        ),
        (
            Panel::dogm204(),
            "C 33 32 2A 09 06 1E 29 1B 6E 57 72 28 0F",
            "Hi_",
        ),
        (
            Panel::dogs164(),
            "C 3A 09 06 1E 39 1B 6C 56 7A 38 0F",
            "Hi_",
        ),
        (
            Panel::dogs164(),
            "C 3A 09 05 1E 39 1B 6C 56 7A 38 0C 84",
            "Hi",
        ),
        (
            Panel::dogs104(),
            "C 3A 09 06 1E 39 1B 6E 56 7A 38 0F",
            "Hi_",
        ),
        (Panel::dogm204(), "C 38 0C 01 06", ""),
        (Panel::ssd1803_m2(), "C 34 09 30 0F 01 06", "Hi_"),
        (
            Panel::ssd1800(),
            &format!(
                "C 11 50; D 0F; C 0E 25 1C 80; D {}; C 29 80",
                "20 ".repeat(64)
            ),
            "Hi",
        ),
    ] {
        let sim = replay(panel, &format!("{init}; D 48 69"));
        assert_eq!(printed(&sim), shown, "{init}");
        sim.assert_clean();
    }
}

#[test]
fn wrong_traffic_is_caught() {
    for (panel, lines, kind) in [
        (Panel::ssd1803_m1(), "C 3D", Reserved),
        (Panel::ssd1803_m1(), "C 3C 09 38 94", Range),
        (Panel::dogm204(), "C 3A 72 04", Incomplete),
        (Panel::dogm204(), "C 3A 72; D 0C", Range),
        (Panel::dogm204(), "C 3A 50", Reserved),
        (Panel::dogm204(), "C 39 6F 57 7F 0C", Drive),
        (Panel::ssd1800(), "C 01", Reserved),
        (Panel::ssd1803_m1(), "C 3C 03 38 18", Sequence),
        (Panel::dogm204(), "C 39 67 57 7F", Drive),
        (Panel::ssd1800(), "C 15", Reserved),
        (Panel::ssd1800(), "C 51; D 00", Reserved),
    ] {
        assert_eq!(kinds(&replay(panel, lines)), [kind], "{lines}");
    }
}

#[test]
fn blinking_follows_the_virtual_clock() {
    let sim = replay(Panel::ssd1803_m1(), "C 0D");
    assert!(!sim.glass().to_string().contains('#'));
    sim.delay().delay_ms(400);
    sim.glass().assert_region(3, 3, &["#####."; 8]);
}

#[test]
fn the_dip203_driver_crate_runs_on_the_model() {
    let sim = Sim::new(Panel::ssd1803_m1(), Interface::StartByte);
    sim.set_bit_order(ssd_sim::BitOrder::LsbFirst);
    sim.delay().delay_ms(30);
    let mut lcd = dip203_driver::DIP203::new(sim.spi_device(), sim.delay()).unwrap();
    lcd.print(
        dip203_driver::Line::Second,
        dip203_driver::Position::First,
        "Hello",
    )
    .unwrap();
    assert_eq!(sim.rows()[1].trim_end(), "Hello");
    assert_eq!(sim.notes(), []);
    sim.assert_clean();
}

#[test]
fn an_ssd1803a_enable_bit_governs_eight_com_lines() {
    // A tall top row, with `enable` for a shift to the right; or with the text a cell further on.
    let glass = |enable: &str, text: &str| {
        let set_up = "C 3A 09 06 1F 39 1B 6E 57 72 0C";
        let lines = format!("{set_up};C 3A {enable} 3C 80;D {text};C A0;D 42;C 1C");
        replay(Panel::dogm204(), &lines).glass()
    };
    let moved = glass("10", "20 41");
    assert_eq!(glass("13", "41"), moved);
    assert_ne!(glass("11", "41"), moved);
    assert_ne!(glass("11", "41"), glass("10", "41"));
}
