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
pub struct Parts {
    payload: String,
    count: u8,
}

impl Parts {
    /// A part that is missing discards the whole.
    pub fn join(&mut self, total: &str, number: &str, payload: &str, fill: &str) -> Option<Bits> {
        let earlier = std::mem::take(self);
        let mut joined = if number == "1" {
            Self::default()
        } else {
            earlier
        };
        joined.count = joined.count.checked_add(1)?;
        joined.payload.push_str(payload);
        if number.parse() != Ok(joined.count) {
            return None;
        }
        if number != total {
            *self = joined;
            return None;
        }
        Bits::from_payload(joined.payload, fill.parse().ok()?)
    }
}
