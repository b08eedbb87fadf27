//! Which colours the 2D engine can be trusted with.

use crate::Rgb444;
use crate::command::RgbOrder;

/// Whether the [`RgbOrder`] applies to the colours of the 2D engine. The datasheet does not say.
///
/// To find out, fill the screen with red under [`Follows`](Self::Follows): if it is blue, the
/// engine [`Ignores`](Self::Ignores) the order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum EngineOrder {
    /// With any order but RGB, the engine fills only colours whose red and blue are equal.
    Unknown,
    /// The order applies, as it does to pixel data.
    Follows,
    /// It does not, so for BGR the driver exchanges red and blue.
    Ignores,
}

/// What the engine may be asked to fill.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum EngineColors {
    Off,
    AnyColor,
    ExchangingRedAndBlue,
    OnlyEqualRedAndBlue,
}

impl EngineColors {
    pub(crate) const fn for_filters(filters: RgbOrder, order: EngineOrder) -> Self {
        match (filters, order) {
            (RgbOrder::Rgb, _) | (_, EngineOrder::Follows) => Self::AnyColor,
            (RgbOrder::Bgr, EngineOrder::Ignores) => Self::ExchangingRedAndBlue,
            _ => Self::OnlyEqualRedAndBlue,
        }
    }

    pub(crate) const fn is_on(self) -> bool {
        !matches!(self, Self::Off)
    }

    /// What to give the engine for it to store `color`, or `None` if a window must do that.
    pub(crate) const fn color(self, color: Rgb444) -> Option<Rgb444> {
        let [red, green, blue] = color.levels();
        match self {
            Self::AnyColor => Some(color),
            Self::ExchangingRedAndBlue => Some(Rgb444::new(blue, green, red)),
            Self::OnlyEqualRedAndBlue if red == blue => Some(color),
            _ => None,
        }
    }
}
