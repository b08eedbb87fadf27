/// Says that you mean to program a chip's one-time memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum OtpConfirmation {
    /// The change stays in this chip for good.
    BurnPermanently,
}
