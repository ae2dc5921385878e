//! What a software radio has measured of the unit's signal. None of it is judged.

use crate::text::count;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Quantity {
    Carrier,
    Index,
    Ramp,
    Jitter,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Measurement {
    pub quantity: Quantity,
    pub bursts: u64,
    pub mean: f64,
    /// Of the mean: twice its standard error, and what the method and the receiver may add.
    pub uncertainty: f64,
    pub least: f64,
    pub most: f64,
    /// How many bursts lie in each of the equal parts of [`Quantity::scale`]. The first and the last have all beyond.
    pub histogram: Vec<u64>,
}

impl Quantity {
    pub const ALL: [Self; 4] = [Self::Carrier, Self::Index, Self::Ramp, Self::Jitter];

    pub fn name(self) -> &'static str {
        match self {
            Self::Carrier => "Carrier offset",
            Self::Index => "Modulation index",
            Self::Ramp => "Rise of the power",
            Self::Jitter => "Slot jitter",
        }
    }

    /// What ITU-R M.1371-5, Annex 2, asks: in Tables 5 and 6, and in 3.2.2.8.3.
    pub fn band(self) -> [f64; 2] {
        match self {
            Self::Carrier => [-500.0, 500.0],
            Self::Index => [0.45, 0.55],
            Self::Ramp => [0.0, 833.0],
            Self::Jitter => [0.0, 104.0],
        }
    }

    /// The band, and half as much on each side.
    pub fn scale(self) -> [f64; 2] {
        let [low, high] = self.band();
        [low - (high - low) / 2.0, high + (high - low) / 2.0]
    }

    pub fn decimals(self) -> u8 {
        if self == Self::Index { 3 } else { 0 }
    }

    pub fn show(self, value: f64) -> String {
        let unit = match self {
            Self::Carrier => " Hz",
            Self::Index => "",
            Self::Ramp | Self::Jitter => " µs",
        };
        format!("{value:.*}{unit}", self.decimals().into())
    }
}

impl Measurement {
    pub fn result(&self) -> String {
        format!(
            "{} ± {}",
            self.quantity.show(self.mean),
            self.quantity.show(self.uncertainty)
        )
    }

    pub fn spread(&self) -> String {
        let [least, most] = [self.least, self.most].map(|it| self.quantity.show(it));
        format!("{}, {least} to {most}", count(self.bursts, "burst"))
    }
}
