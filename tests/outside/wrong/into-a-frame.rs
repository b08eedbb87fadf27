//! Error: no method named `shown` found

pub fn wrong<F: ssd1850::frame::Buffer>(frame: &mut F) {
    frame.shown().sheet.forget_drawn();
}

fn main() {}
