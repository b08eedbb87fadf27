use crate::Shade;
use crate::command::Column;

/// The shade of each icon, four to a byte, kept so that `init` can restore them.
#[derive(Debug)]
pub struct Icons([u8; 32]);

impl Icons {
    pub(crate) const WHITE: Self = Self([0; 32]);

    pub(crate) fn get(&self, column: Column) -> Shade {
        let (index, shift) = place(column);
        Shade::from_bits(self.0[index] >> shift)
    }

    pub(crate) fn set(&mut self, column: Column, shade: Shade) {
        let (index, shift) = place(column);
        self.0[index] = self.0[index] & !(3 << shift) | (shade as u8) << shift;
    }
}

fn place(column: Column) -> (usize, u8) {
    (usize::from(column.get() / 4 % 32), column.get() % 4 * 2)
}
