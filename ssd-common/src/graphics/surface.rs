//! What a driver holds: nothing, or a frame that it draws on and sends from.

use super::packing::Packing;
use super::record::{Record, Touched};
use super::sheet::{Bands, Count, Sheet};
use crate::Unbuffered;

/// The sheet of a [`Surface`].
pub type SheetOf<S> = Sheet<<S as Surface>::Packing, <S as Surface>::Record, <S as Surface>::Bands>;

/// A sheet that a flush sends from.
pub type Outgoing<P, N> = Sheet<P, <P as Packing>::Marks, N>;

/// A sheet whose changes a comparison has yet to find.
pub type Draft<P, const BANDS: usize> = Sheet<P, Touched, Bands<BANDS>>;

/// Anything that is drawn on through a [`Sheet`].
pub trait Surface {
    /// How its pixels lie.
    type Packing: Packing;
    /// What drawing notes.
    type Record: Record;
    /// How many bands it has.
    type Bands: Count;

    /// The sheet to read.
    fn sheet(&self) -> &SheetOf<Self>;
    /// The sheet to draw on.
    fn sheet_mut(&mut self) -> &mut SheetOf<Self>;
}

impl<P: Packing, R: Record, N: Count> Surface for Sheet<P, R, N> {
    type Packing = P;
    type Record = R;
    type Bands = N;

    #[inline(always)]
    fn sheet(&self) -> &Self {
        self
    }

    #[inline(always)]
    fn sheet_mut(&mut self) -> &mut Self {
        self
    }
}

/// What every frame has: the picture that the chip holds, or will once the marked cells have gone
/// out, and the icons.
#[derive(Debug)]
#[repr(C)]
pub struct Shown<P: Packing, N: Count> {
    /// The picture.
    pub sheet: Outgoing<P, N>,
    /// Kept so that `init` can restore them.
    pub icons: P::Icons,
}

impl<P: Packing, const N: usize> Shown<P, Bands<N>> {
    /// All zeros.
    pub const BLANK: Self = Self {
        sheet: Sheet::BLANK,
        icons: P::NO_ICONS,
    };
}

/// A frame.
pub trait Store: Surface {
    /// The picture and icons, with every cell marked that the chip has yet to get.
    fn shown(&mut self) -> &mut Shown<Self::Packing, Self::Bands>;
}

/// A driver's memory choice. The bounds keep each driver's `Memory` usable as `dyn`.
pub trait Holder<P: Packing> {
    /// Its frame.
    type Store: Store<Packing = P>
    where
        Self: Sized;

    /// How many bands the frame has, if there is one.
    fn bands() -> Option<usize>
    where
        Self: Sized;

    /// The frame, if there is one.
    fn store(&mut self) -> Option<&mut Self::Store>
    where
        Self: Sized;

    /// [`Store::shown`], if there is a frame.
    #[inline(always)]
    fn shown(&mut self) -> Option<&mut Shown<P, <Self::Store as Surface>::Bands>>
    where
        Self: Sized,
    {
        self.store().map(Store::shown)
    }
}

impl<P: Packing> Holder<P> for Unbuffered {
    type Store = Shown<P, Bands<0>>;

    #[inline(always)]
    fn bands() -> Option<usize> {
        None
    }

    fn store(&mut self) -> Option<&mut Self::Store> {
        None
    }
}

impl<F: Store> Holder<F::Packing> for &mut F {
    type Store = F;

    #[inline(always)]
    fn bands() -> Option<usize> {
        Some(F::Bands::BANDS)
    }

    #[inline(always)]
    fn store(&mut self) -> Option<&mut F> {
        Some(self)
    }
}

crate::__surface_in_field!([P: Packing, N: Count] Shown<P, N>, sheet: Outgoing<P, N>);

impl<P: Packing, N: Count> Store for Shown<P, N> {
    fn shown(&mut self) -> &mut Self {
        self
    }
}

/// Makes `$owner` a [`Surface`] by way of the one at the place `self.$field`.
#[doc(hidden)]
#[macro_export]
macro_rules! __surface_in_field {
    ([$($generics:tt)*] $owner:ty, $field:ident: $inner:ty) => {
        impl<$($generics)*> $crate::plumbing::Surface for $owner {
            type Packing = <$inner as $crate::plumbing::Surface>::Packing;
            type Record = <$inner as $crate::plumbing::Surface>::Record;
            type Bands = <$inner as $crate::plumbing::Surface>::Bands;

            #[inline(always)]
            fn sheet(&self) -> &$crate::plumbing::SheetOf<Self> {
                <$inner as $crate::plumbing::Surface>::sheet(&self.$field)
            }

            #[inline(always)]
            fn sheet_mut(&mut self) -> &mut $crate::plumbing::SheetOf<Self> {
                <$inner as $crate::plumbing::Surface>::sheet_mut(&mut self.$field)
            }
        }
    };
}
