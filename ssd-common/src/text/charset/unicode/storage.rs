//! Where the tables are kept. An AVR copies every plain `static` into its RAM, of which an
//! ATmega328P has less than these would take, so there they stay in program memory.

#[cfg(not(target_arch = "avr"))]
#[derive(Clone, Copy)]
pub(crate) struct Table(pub(super) &'static [u8]);

#[cfg(not(target_arch = "avr"))]
impl Table {
    /// An entry of a table that has `N` bytes to each.
    pub(super) fn entry<const N: usize>(self, index: usize) -> Option<[u8; N]> {
        self.0.as_chunks().0.get(index).copied()
    }
}

#[cfg(target_arch = "avr")]
#[derive(Clone, Copy)]
pub(crate) struct Table(pub(super) fn(usize) -> Option<u8>);

#[cfg(target_arch = "avr")]
impl Table {
    pub(super) fn entry<const N: usize>(self, index: usize) -> Option<[u8; N]> {
        let mut entry = [0; N];
        for (place, byte) in entry.iter_mut().enumerate() {
            *byte = self.0(N * index + place)?;
        }
        Some(entry)
    }
}

impl Table {
    pub(super) fn byte(self, at: usize) -> Option<u8> {
        self.entry(at).map(|[byte]| byte)
    }
}

/// Makes a [`Table`] of bytes.
macro_rules! table {
    ($($byte:literal,)*) => {{
        #[cfg(not(target_arch = "avr"))]
        let table = Table(&[$($byte),*]);
        #[cfg(target_arch = "avr")]
        let table = {
            const LEN: usize = [$($byte),*].len();
            avr_progmem::progmem! {
                static progmem BYTES: [u8; LEN] = [$($byte),*];
            }
            Table(|at| (at < LEN).then(|| BYTES.load_at(at)))
        };
        table
    }};
}

pub(super) use table;
