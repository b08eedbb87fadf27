//! How a sheet gets from the frame that holds it to the code that draws on it or sends it.
//!
//! The public traits `Target` and `Buffer` bring these methods into reach of a user's generic code.
//! Each takes a [`Key`], which only the driver crates name.

use super::packing::Packing;
use super::record::{Record, Touched};
use super::sheet::{Bands, Sheet, View};

/// Opens the members of public traits that are for the driver crates only.
#[derive(Clone, Copy, Debug)]
pub struct Key;

/// What native fonts and images of packing `P` draw on: a driver with a frame, a canvas or a strip.
#[diagnostic::on_unimplemented(
    message = "native fonts and images cannot draw straight on `{Self}`",
    note = "they need a driver with a frame, a `Canvas` or a `Strip`, of the same chip and colour type",
    note = "on any other target, draw them through embedded-graphics' `Image` and `Text`"
)]
pub trait Target<P: Packing> {
    /// The sheet to draw on.
    #[doc(hidden)]
    fn lend_sheet(this: &mut Self, _: Key) -> Sheet<'_, P, impl Record>
    where
        Self: Sized;
}

/// A frame: it is drawn on, and sent from.
pub trait Store<P: Packing>: Target<P> {
    /// The picture as it was drawn.
    fn lend_view(this: &Self, _: Key) -> View<'_, P>
    where
        Self: Sized;

    /// Marks every cell that the chip has yet to get, which may take a comparison of all that was
    /// drawn on.
    fn collect_changes(this: &mut Self, _: Key) -> Outgoing<'_, P>
    where
        Self: Sized;
}

/// What the chip holds, or will once the marked cells have gone out.
#[derive(Debug)]
pub struct Outgoing<'a, P: Packing> {
    /// The picture.
    pub sheet: Sheet<'a, P, P::Marks>,
    /// Kept so that `init` can restore them.
    pub icons: &'a mut P::Icons,
}

/// The memory behind an [`Outgoing`], which every frame has.
#[derive(Debug)]
pub struct Marked<P: Packing, const N: usize> {
    /// The picture.
    pub bands: Bands<P, P::Marks, N>,
    icons: P::Icons,
}

impl<P: Packing, const N: usize> Marked<P, N> {
    /// All zeros.
    pub const BLANK: Self = Self {
        bands: Bands::BLANK,
        icons: P::NO_ICONS,
    };

    /// For a frame that is drawn on here.
    pub fn outgoing(&mut self) -> Outgoing<'_, P> {
        Outgoing {
            sheet: self.bands.sheet(),
            icons: &mut self.icons,
        }
    }

    /// For a frame that is drawn on in `draft`.
    pub fn catch_up_with(&mut self, draft: &mut Draft<P, N>) -> Outgoing<'_, P> {
        self.bands.take_changes(draft);
        self.outgoing()
    }
}

/// A picture whose changes a comparison has yet to find.
pub type Draft<P, const N: usize> = Bands<P, Touched, N>;

impl<P: Packing, T: Target<P>> Target<P> for &mut T {
    fn lend_sheet(this: &mut Self, key: Key) -> Sheet<'_, P, impl Record> {
        T::lend_sheet(this, key)
    }
}

impl<P: Packing, F: Store<P>> Store<P> for &mut F {
    fn lend_view(this: &Self, key: Key) -> View<'_, P> {
        F::lend_view(this, key)
    }

    fn collect_changes(this: &mut Self, key: Key) -> Outgoing<'_, P> {
        F::collect_changes(this, key)
    }
}

/// Makes `$frame` a [`Store`] that is drawn on in the bands `$drawn`, and whose changes
/// `$collect` gives.
#[doc(hidden)]
#[macro_export]
macro_rules! __store_in_field {
    ([$($generics:tt)*] $frame:ty, $packing:ty, |$this:ident| $drawn:expr, $collect:expr) => {
        const _: () = {
            use $crate::graphics::native::Target;
            use $crate::plumbing::{Key, Outgoing, Record, Sheet, Store, View};

            impl<$($generics)*> Target<$packing> for $frame {
                fn lend_sheet($this: &mut Self, _: Key) -> Sheet<'_, $packing, impl Record> {
                    $drawn.sheet()
                }
            }

            impl<$($generics)*> Store<$packing> for $frame {
                fn lend_view($this: &Self, _: Key) -> View<'_, $packing> {
                    $drawn.view()
                }

                fn collect_changes($this: &mut Self, _: Key) -> Outgoing<'_, $packing> {
                    $collect
                }
            }
        };
    };
}
