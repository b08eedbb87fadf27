//! The text layer: Unicode, slots, widgets, and other people's displays.

mod coverage;
mod formatting;
mod other_displays;
mod real_text;
mod rig;
mod scrolling;
mod slots;
mod widgets;
