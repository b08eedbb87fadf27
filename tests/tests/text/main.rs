//! The text layer: Unicode, slots, widgets, steps, and other people's displays.

mod basics;
mod coverage;
mod formatting;
mod grid;
mod mixed;
mod other_displays;
mod real_text;
mod rig;
mod scrolling;
mod slots;
mod steps;
mod widgets;
