//! Error: Contrast must be from 0 to 63

fn main() {
    ssd1850::Contrast::of::<64>();
}
