//! Draws a screen on each simulated chip.

fn main() {}
