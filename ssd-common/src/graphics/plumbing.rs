//! What the graphic driver crates build on.

#[cfg(feature = "graphics")]
pub use embedded_graphics::mock_display::ColorMapping;

pub use super::bits::{Bits, Runs};
pub use super::canvas::{fit_canvas, take_canvas};
pub use super::console::roll::Placement;
pub use super::console::scroll::ConsoleScroll;
pub use super::geometry::{Area, Block, Dot};
pub use super::gray::is_rgb565_gray;
pub use super::packing::{Channels, Packing};
#[cfg(feature = "graphics")]
pub use super::quantize::{Quantize, quantize_channel};
pub use super::record::{Record, Touched};
pub use super::sheet::{Sheet, View, blend_word, third};
pub use super::step::{PAGE_ROWS, Step as FlushStep};
pub use super::surface::{Draft, Key, Marked, Outgoing, Store};
#[cfg(feature = "graphics")]
pub use super::test_picture::draw_test_picture;
pub use super::viewport::Viewport;
#[cfg(feature = "graphics")]
pub use crate::__draw_on_surface as draw_on_surface;
pub use crate::__store_in_field as store_in_field;
pub use crate::bus::transfers::write_cost;
