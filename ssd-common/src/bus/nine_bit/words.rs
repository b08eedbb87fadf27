//! Nine-bit words, and how they lie in bytes.

use crate::bus::Register;

pub(crate) const WORDS_PER_TRANSFER: usize = 64;
const PACKED_BYTES: usize = WORDS_PER_TRANSFER / 8 * 9;

/// The D/C bit, then the byte.
pub(crate) fn word(register: Register, byte: u8) -> u16 {
    (register as u16) << 8 | u16::from(byte)
}

/// Eight words of data, which fill nine bytes.
fn pack_data(&[a, b, c, d, e, f, g, h]: &[u8; 8], nine: &mut [u8; 9]) {
    *nine = [
        0x80 | a >> 1,
        a << 7 | 0x40 | b >> 2,
        b << 6 | 0x20 | c >> 3,
        c << 5 | 0x10 | d >> 4,
        d << 4 | 0x08 | e >> 5,
        e << 3 | 0x04 | f >> 6,
        f << 2 | 0x02 | g >> 7,
        g << 1 | 0x01,
        h,
    ];
}

/// Packs as many groups of eight as there are, and as fit, and says how many.
fn pack_groups(data: &[u8], mut free: &mut [u8]) -> usize {
    let mut groups = 0;
    for eight in data.as_chunks().0 {
        let Some((nine, rest)) = free.split_first_chunk_mut() else {
            break;
        };
        pack_data(eight, nine);
        (free, groups) = (rest, groups + 1);
    }
    groups
}

/// Gathers the words of one transfer.
pub(crate) struct Packer {
    bytes: [u8; PACKED_BYTES],
    room: usize,
    /// The bytes that are begun.
    len: usize,
    /// How many bits of the last byte are in use, or zero if all are.
    spare_bits: u8,
}

impl Packer {
    /// A transfer holds at most `max_len` bytes, but at least one word.
    pub(crate) fn new(max_len: usize) -> Self {
        Self {
            bytes: [0; PACKED_BYTES],
            room: max_len.clamp(2, PACKED_BYTES),
            len: 0,
            spare_bits: 0,
        }
    }

    /// Packs some of `bytes`, and returns the others. It must not be full.
    pub(crate) fn take<'a>(&mut self, register: Register, bytes: &'a [u8]) -> &'a [u8] {
        let mut rest = bytes;
        if register == Register::Data && self.spare_bits == 0 {
            let free = self.bytes.get_mut(self.len..self.room).unwrap_or_default();
            let groups = pack_groups(bytes, free);
            rest = bytes.get(8 * groups..).unwrap_or_default();
            self.len += 9 * groups;
        }
        match rest {
            [byte, others @ ..] if !self.is_full() => {
                self.push(word(register, *byte));
                others
            }
            _ => rest,
        }
    }

    /// Where the next word begins.
    fn next(&self) -> usize {
        self.len - usize::from(self.spare_bits > 0)
    }

    fn push(&mut self, word: u16) {
        let (at, used) = (self.next(), self.spare_bits % 8);
        if let Some([first, second, ..]) = self.bytes.get_mut(at..) {
            let [high, low] = (word << (7 - used)).to_be_bytes();
            (*first, *second) = (*first & !(0xFF >> used) | high, low);
        }
        (self.len, self.spare_bits) = (at + 2, (used + 1) % 8);
    }

    /// Whether there is no room for another word.
    pub(crate) fn is_full(&self) -> bool {
        self.next() + 2 > self.room
    }

    /// Gives the transfer, whose last byte is filled up with zeros, and begins the next.
    pub(crate) fn finish(&mut self) -> &[u8] {
        self.spare_bits = 0;
        let len = core::mem::take(&mut self.len);
        self.bytes.get(..len).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::vec::Vec;

    use super::{Packer, Register, word};

    /// As the chip reads a transfer: nine bits at a time, and then it drops the rest.
    fn unpack(bytes: &[u8]) -> impl Iterator<Item = u16> {
        let bit = |at: usize| u16::from(bytes[at / 8] >> (7 - at % 8) & 1);
        (0..bytes.len() * 8 / 9)
            .map(move |index| (0..9).fold(0, |word, at| word << 1 | bit(9 * index + at)))
    }

    #[test]
    fn any_words_arrive_in_transfers_of_any_length() {
        let data: Vec<u8> = (0..150_u8)
            .map(|index| index.wrapping_mul(157) ^ 0x5A)
            .collect();
        for (max_len, commands) in (1..80).flat_map(|len| (0..10).map(move |count| (len, count))) {
            let parts = [
                (Register::Command, &data[..commands]),
                (Register::Data, &data[..]),
            ];
            let (mut packer, mut arrived) = (Packer::new(max_len), Vec::new());
            for (register, mut bytes) in parts {
                while !bytes.is_empty() {
                    bytes = packer.take(register, bytes);
                    if packer.is_full() {
                        let transfer = packer.finish();
                        assert!(transfer.len() <= max_len.max(2));
                        arrived.extend(unpack(transfer));
                    }
                }
            }
            arrived.extend(unpack(packer.finish()));
            let sent = parts
                .iter()
                .flat_map(|&(register, bytes)| bytes.iter().map(move |&byte| word(register, byte)));
            assert!(sent.eq(arrived), "{max_len} bytes, {commands} commands");
        }
    }
}
