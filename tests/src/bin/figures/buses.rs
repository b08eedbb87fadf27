//! The tables of a full screen on each bus.

use ssd_tests::report::Report;

use crate::markdown::{cell, markdown};

const CHIPS: [&str; 3] = ["ssd1850", "ssd1770", "ssd1803"];

/// A row's words for the user, and the scene behind it.
const CHOICES: [(&str, &str); 9] = [
    ("SPI at 8 MHz | 4", "spi"),
    ("9-bit SPI at 8 MHz, packed | 3", "spi-packed"),
    ("eight `DataPins` | 10", "pins"),
    ("eight `DataPins`, `Calibrated` | 10", "pins-calibrated"),
    ("four `DataPins` | 6", "four-pins"),
    ("four `DataPins`, `Calibrated` | 6", "four-pins-calibrated"),
    ("an `OutputPort`, `Calibrated` | 10", "port-calibrated"),
    ("PIO and DMA | 10", "pio"),
    ("the datasheet's limit | ", "datasheet"),
];

/// Pins and microseconds.
pub fn choices(costs: &Report) -> String {
    let mut table = format!(
        "| Bus | Pins | {} |\n|---|--:|--:|--:|--:|\n",
        CHIPS.join(" | ").to_uppercase()
    );
    for (words, scene) in CHOICES {
        let times = CHIPS.map(|chip| cell(costs, chip, &format!("bus-{scene}"), "figure"));
        table += &format!("| {words} | {} |\n", times.join(" | "));
    }
    table
}

pub fn cycles(costs: &Report) -> String {
    let scenes = [
        "spi",
        "spi-packed",
        "pins",
        "pins-calibrated",
        "pins-mipidsi",
        "pins-parallel-gpio",
        "port",
        "port-calibrated",
        "port-calibrated-6800-cs",
        "port-calibrated-async",
        "port-mipidsi",
    ];
    markdown(&scenes, &CHIPS[..2], |scene, chip| {
        let figure = |suffix| format!("bus-{scene}-{suffix}");
        let cycles = cell(costs, chip, &figure("cycles"), "figure");
        match costs.get(chip, &figure("violations"), "figure") {
            Some(1..) => cycles + ", too fast",
            _ => cycles,
        }
    })
}
