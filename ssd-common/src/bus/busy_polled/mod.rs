/// Makes an SSD1803 or SSD1803A driver poll the busy flag after each byte, in place of waiting
/// out the slowest case. A chip that is missing or stays busy gives a timeout error.
#[derive(Debug)]
pub struct BusyPolled<B>(pub(crate) B);

impl<B> BusyPolled<B> {
    /// Wraps a bus that can read.
    pub const fn new(bus: B) -> Self {
        Self(bus)
    }

    /// Gives back the bus.
    pub fn release(self) -> B {
        self.0
    }
}
