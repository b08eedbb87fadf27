//! The graphic drivers on the simulator. `gray` is the SSD1850/51, and `color` the SSD1770.

mod places;
mod support;

/// What is drawn is what the glass shows.
mod drawing {
    mod canvas;
    mod color;
    mod color_types;
    mod gray;
    mod owning;
    mod strips;
}

/// Fonts and images in the chips' own packing.
mod native {
    mod bitmaps;
    mod fonts;
    pub mod images;
}

/// What a flush costs, and when it arrives.
mod flush {
    mod color_plan;
    mod foreign_buses;
    mod gray_plan;
    mod steps;
}

mod console {
    mod random;
    mod rig;
    mod scroll;
    mod terminal;
    mod widgets;
}

/// Configurations, setters and `send`.
mod settings {
    mod color;
    mod color_send;
    mod drive;
    mod gray;
    mod gray_send;
}

/// Where a datasheet is silent, or easily misread.
mod guesses {
    mod color;
    mod either_answer;
    mod footer;
}

/// `refresh`, `resume` and `self_test`.
mod upkeep {
    mod asynch;
    mod blocking;
    mod restart;
    mod self_test;
}
