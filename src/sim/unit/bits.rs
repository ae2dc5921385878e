//! Packing and reading bits by hand.

use crate::ais::Bits;

/// Values with their widths.
pub fn pack(fields: &[(i64, usize)]) -> Bits {
    let mut bits = Bits::default();
    fields
        .iter()
        .for_each(|&(value, width)| bits.append(&Bits::of(value as u64, width)));
    bits
}

pub fn concat(parts: &[Bits]) -> Bits {
    let mut bits = Bits::default();
    parts.iter().for_each(|part| bits.append(part));
    bits
}

pub fn text(value: &str, characters: usize, padding: char) -> Bits {
    let padded = value
        .to_ascii_uppercase()
        .chars()
        .chain(std::iter::repeat(padding))
        .take(characters)
        .collect::<Vec<_>>();
    pack(
        &padded
            .into_iter()
            .map(|character| (character as i64, 6))
            .collect::<Vec<_>>(),
    )
}

/// The field of a received message.
pub fn number(bits: &Bits, offset: usize, width: usize) -> i64 {
    bits.padded(offset, width) as i64
}

pub fn signed(bits: &Bits, offset: usize, width: usize) -> i64 {
    number(bits, offset, width) << (64 - width) >> (64 - width)
}

/// The payload so far of a message in several sentences.
#[derive(Default)]
pub struct Parts(String);

impl Parts {
    pub fn join(&mut self, total: &str, number: &str, payload: &str, fill: &str) -> Option<Bits> {
        if number == "1" || self.0.len() > 1000 {
            self.0.clear();
        }
        self.0.push_str(payload);
        (number == total)
            .then(|| Bits::from_payload(std::mem::take(&mut self.0), fill.parse().ok()?))?
    }
}
