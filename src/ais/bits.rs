//! A string of bits in transmission order.

use std::fmt::{self, Write};

/// A string of bits in transmission order. Offsets count from 0.
///
/// ```
/// use inland_ais_conformance::Bits;
///
/// let bits = Bits::from_payload("83", 2).unwrap();
/// assert_eq!(bits.to_string(), "0010000000");
/// assert_eq!(bits.get(0, 6), Some(8));
/// assert_eq!(bits.to_payload(), ("80".to_owned(), 2));
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Bits {
    // Bits past `len` are zero, so that equal strings compare equal.
    words: Vec<u64>,
    len: usize,
}

impl Bits {
    /// Unpacks the six-bit armouring of a VDM or VDO sentence and drops the `fill` bits.
    /// `None` if a character is outside the armouring or `fill` is impossible.
    pub fn from_payload(payload: impl AsRef<[u8]>, fill: usize) -> Option<Self> {
        let payload = payload.as_ref();
        let mut bits = Self {
            words: Vec::with_capacity(payload.len() * 6 / 64 + 1),
            len: 0,
        };
        let mut seen = 0;
        let mut unpack = |characters: &[u8]| {
            characters.iter().fold(0, |packed, &character| {
                let group = UNARMOURED[usize::from(character)];
                seen |= group;
                packed << 6 | u64::from(group)
            })
        };
        let (chunks, rest) = payload.as_chunks::<10>();
        chunks.iter().for_each(|chunk| bits.push(unpack(chunk), 60));
        bits.push(unpack(rest), rest.len() * 6);
        if seen > 63 {
            return None;
        }
        bits.resize(bits.len.checked_sub(fill).filter(|_| fill < 6)?);
        Some(bits)
    }

    /// The armoured payload and its number of fill bits.
    pub fn to_payload(&self) -> (String, usize) {
        let groups = (0..self.len).step_by(6).map(|at| self.padded(at, 6) as u8);
        let payload = groups
            .map(|group| char::from(group + if group < 40 { 48 } else { 56 }))
            .collect();
        (payload, self.len.next_multiple_of(6) - self.len)
    }

    /// The number of bits.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no bits.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The unsigned number in `width` bits at `offset`. `None` past the end, or for more than 64 bits.
    #[inline]
    pub fn get(&self, offset: usize, width: usize) -> Option<u64> {
        (width <= 64 && offset.checked_add(width)? <= self.len).then(|| self.padded(offset, width))
    }

    /// As [`Self::get`], with zeros past the end.
    #[inline]
    pub(crate) fn padded(&self, offset: usize, width: usize) -> u64 {
        let word = |index: usize| self.words.get(index).copied().unwrap_or(0);
        let (index, skipped) = (offset / 64, offset % 64);
        let spilled = if skipped + width > 64 {
            word(index + 1) >> (64 - skipped)
        } else {
            0
        };
        (word(index) << skipped | spilled)
            .checked_shr(64 - width as u32)
            .unwrap_or(0)
    }

    pub(crate) fn bit(&self, offset: usize) -> bool {
        self.padded(offset, 1) == 1
    }

    /// The low `width` bits of `value`.
    pub(crate) fn of(value: u64, width: usize) -> Self {
        let mut bits = Self::default();
        bits.resize(width.saturating_sub(64));
        bits.push(value, width.min(64));
        bits
    }

    /// Appends the low `width` bits of `value`, at most 64.
    #[inline]
    pub(crate) fn push(&mut self, value: u64, width: usize) {
        if width == 0 {
            return;
        }
        let (aligned, used) = (value << (64 - width), self.len % 64);
        match self.words.last_mut() {
            Some(last) if used > 0 => {
                *last |= aligned >> used;
                if used + width > 64 {
                    self.words.push(aligned << (64 - used));
                }
            }
            _ => self.words.push(aligned),
        }
        self.len += width;
    }

    pub(crate) fn append(&mut self, other: &Self) {
        self.append_part(other, 0, other.len);
    }

    fn append_part(&mut self, other: &Self, offset: usize, width: usize) {
        for done in (0..width).step_by(64) {
            let step = (width - done).min(64);
            self.push(other.padded(offset + done, step), step);
        }
    }

    /// `width` bits from `offset`, with zeros past the end.
    pub(crate) fn slice(&self, offset: usize, width: usize) -> Self {
        let mut part = Self::default();
        part.append_part(self, offset, width);
        part
    }

    /// Everything from `offset` on.
    pub(crate) fn rest(&self, offset: usize) -> Self {
        self.slice(offset, self.len.saturating_sub(offset))
    }

    /// Cuts the string, or extends it with zeros.
    pub(crate) fn resize(&mut self, len: usize) {
        self.words.resize(len.div_ceil(64), 0);
        self.len = len;
        if let Some(last) = self.words.last_mut().filter(|_| !len.is_multiple_of(64)) {
            *last &= !(u64::MAX >> (len % 64));
        }
    }

    /// Overwrites the bits from `offset` on with `part`, as far as the string reaches.
    pub(crate) fn overwrite(&mut self, offset: usize, part: &Self) {
        for at in offset..(offset + part.len).min(self.len) {
            let mask = 1 << (63 - at % 64);
            let word = &mut self.words[at / 64];
            *word = if part.bit(at - offset) {
                *word | mask
            } else {
                *word & !mask
            };
        }
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    /// The bit diff: the offsets at which two strings differ, a bit that only one of them has included.
    pub(crate) fn differences(&self, other: &Self) -> Vec<usize> {
        (0..self.len.max(other.len))
            .filter(|&at| self.get(at, 1) != other.get(at, 1))
            .collect()
    }

    /// `LENGTH:HEX`, padded on the right to a whole byte.
    pub(crate) fn to_hex(&self) -> String {
        let mut text = format!("{}:", self.len);
        for at in (0..self.len.next_multiple_of(8)).step_by(4) {
            text.push(char::from(b"0123456789abcdef"[self.padded(at, 4) as usize]));
        }
        text
    }

    /// The inverse of [`Self::to_hex`]. `None` if the digits do not hold exactly that many bits.
    pub(crate) fn from_hex(text: &str) -> Option<Self> {
        let (len, digits) = text.split_once(':')?;
        let len: usize = len.parse().ok()?;
        let mut bits = Self::default();
        for digit in digits.chars() {
            bits.push(digit.to_digit(16)?.into(), 4);
        }
        (bits.len.checked_sub(len)? < 8 && bits.rest(len).is_zero()).then(|| bits.slice(0, len))
    }
}

/// The six bits of each armouring character, and 255 for any other byte.
const UNARMOURED: [u8; 256] = {
    let mut table = [255; 256];
    let mut group = 0;
    while group < 64 {
        table[group as usize + if group < 40 { 48 } else { 56 }] = group;
        group += 1;
    }
    table
};

/// Prints the bits as `0` and `1`.
impl fmt::Display for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (0..self.len).try_for_each(|at| f.write_char(if self.bit(at) { '1' } else { '0' }))
    }
}

impl fmt::Debug for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Bits({})", self.to_hex())
    }
}

impl FromIterator<bool> for Bits {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let mut all = Self::default();
        bits.into_iter().for_each(|bit| all.push(bit.into(), 1));
        all
    }
}
