//! Reads the numbers and separators of a written time, from left to right.

use crate::time::Millis;

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a>(&'a [u8]);

impl<'a> Cursor<'a> {
    pub fn new(text: &'a [u8]) -> Self {
        Self(text)
    }

    pub fn rest(&self) -> &'a [u8] {
        self.0
    }

    /// How many digits come next.
    pub fn digits_ahead(&self) -> usize {
        let digits = self.0.iter().take_while(|byte| byte.is_ascii_digit());
        digits.count()
    }

    /// All the digits that come next, if they are this many. `most` is 18 or less.
    pub fn number(&mut self, least: usize, most: usize) -> Option<i64> {
        let (mut number, mut rest) = (0_i64, self.0);
        while let [digit @ b'0'..=b'9', later @ ..] = rest {
            // What wraps has too many digits anyway.
            number = number
                .wrapping_mul(10)
                .wrapping_add(i64::from(digit - b'0'));
            rest = later;
        }
        if !(least..=most).contains(&(self.0.len() - rest.len())) {
            return None;
        }
        self.0 = rest;
        Some(number)
    }

    /// The next `count` digits, whatever follows them. `count` is 18 or less.
    #[inline]
    pub fn digits(&mut self, count: usize) -> Option<i64> {
        let (digits, rest) = self.0.split_at_checked(count)?;
        let mut number = 0;
        for digit in digits {
            if !digit.is_ascii_digit() {
                return None;
            }
            number = number * 10 + i64::from(digit - b'0');
        }
        self.0 = rest;
        Some(number)
    }

    #[inline]
    pub fn skip(&mut self, any_of: &[u8]) -> Option<u8> {
        let (first, rest) = self.0.split_first()?;
        if !any_of.contains(first) {
            return None;
        }
        self.0 = rest;
        Some(*first)
    }

    /// The letters that come next.
    pub fn word(&mut self) -> &'a [u8] {
        let letters = self.0.iter().take_while(|byte| byte.is_ascii_alphabetic());
        let (word, rest) = self.0.split_at(letters.count());
        self.0 = rest;
        word
    }

    /// An optional decimal fraction of a second. After a comma it must not be a column of its own.
    pub fn fraction(&mut self) -> Millis {
        match self.0 {
            [b'.', b'0'..=b'9', ..]
            | [
                b',',
                b'0'..=b'9',
                b'0'..=b'9',
                b'0'..=b'9',
                b' ' | b']' | b'+',
                ..,
            ] => {
                self.0 = &self.0[1..];
                self.decimals()
            }
            _ => 0,
        }
    }

    /// All the digits that come next, as the decimals of a second.
    pub fn decimals(&mut self) -> Millis {
        let (digits, rest) = self.0.split_at(self.digits_ahead());
        self.0 = rest;
        let weighed = digits.iter().zip([100, 10, 1]);
        weighed
            .map(|(digit, weight)| weight * i64::from(digit - b'0'))
            .sum()
    }

    /// Whether a value ends here, and does not go on as a longer number, a word or a file name.
    pub fn is_at_boundary(&self) -> bool {
        match self.0 {
            [b'.' | b'_', next, ..] | [next, ..] => !next.is_ascii_alphanumeric(),
            [] => true,
        }
    }
}
