//! Which colours count as gray. In 256 colours, rounding each channel by itself would tint them.

/// For levels out of 31, 63 and 31. With its extra bit, a gray's green may round to the level
/// beside red's.
pub const fn is_rgb565_gray([red, green, blue]: [u8; 3]) -> bool {
    red == blue && (green >> 1).abs_diff(red) <= 1
}
