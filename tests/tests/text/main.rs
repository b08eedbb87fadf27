//! The text layer: Unicode, slots, widgets, and other people's displays.

mod other_displays;
