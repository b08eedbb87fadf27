//! Error: Key` is missing

pub fn wrong<F: ssd1850::frame::Buffer>(frame: &mut F) {
    F::collect_changes(frame).sheet.forget_drawn();
}

fn main() {}
