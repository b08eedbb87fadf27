//! What the programs that are weighed have in common.

use core::hint::black_box;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use crate::subjects::check;

/// Calls each way of drawing once: no font, and no shapes.
#[inline(always)]
pub fn draw<T: DrawTarget>(display: &mut T, colors: [T::Color; 2]) {
    let (area, colors) = black_box((Rectangle::new(Point::new(3, 5), Size::new(2, 1)), colors));
    let pixels = [Pixel(area.top_left, colors[0])];
    check(display.fill_solid(&area, colors[0]));
    check(display.fill_contiguous(&area, black_box(&colors[..]).iter().copied()));
    check(display.draw_iter(black_box(&pixels[..]).iter().copied()));
}

/// Any real firmware has memcpy and memset, so the program without a driver gets them too.
#[inline(never)]
pub fn use_memory_routines() {
    let (from, mut to) = ([0u32; 24], [0u32; 24]);
    black_box(&mut to).copy_from_slice(black_box(&from));
    let (from, mut to) = ([1u8; 3], [0u8; 3]);
    black_box(&mut to[..]).fill(black_box(0));
    let len = black_box(3).min(3);
    to[..len].copy_from_slice(&black_box(from)[..len]);
    black_box(to);
}
