//! Seeded chance, with a liking for the values at which firmware goes wrong.

use crate::decimal::Decimal;
use std::ops::RangeInclusive;

pub struct Dice(fastrand::Rng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    pub fn one_in(&mut self, chances: i64) -> bool {
        self.any(1..=chances) == 1
    }

    pub fn any(&mut self, range: RangeInclusive<i64>) -> i64 {
        self.0.i64(range)
    }

    /// Often an end of the range, or a value beside a power of two or ten.
    pub fn edgy(&mut self, range: RangeInclusive<i64>) -> i64 {
        let (lowest, highest) = (*range.start(), *range.end());
        let edge = match self.any(0..=9) {
            0 => lowest + self.any(0..=1),
            1 => highest - self.any(0..=1),
            2 => (1 << self.any(0..=13)) - self.any(0..=1),
            3 => self.any(range.clone()) / 10 * 10,
            _ => return self.any(range),
        };
        if range.contains(&edge) {
            edge
        } else {
            self.any(range)
        }
    }

    /// `choices` has at least one.
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.any(0..=choices.len() as i64 - 1) as usize]
    }

    /// One of the `usual` values, and one time in `chances` any of the range.
    pub fn mostly(&mut self, usual: &[i64], chances: i64, range: RangeInclusive<i64>) -> i64 {
        match self.one_in(chances) {
            true => self.any(range),
            false => self.pick(usual),
        }
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for index in 1..items.len() {
            items.swap(index, self.any(0..=index as i64) as usize);
        }
    }
}

pub fn decimal(steps: i64, per_unit: i64) -> String {
    Decimal::from_steps(steps, per_unit).to_string()
}
