//! Gathers what a software radio measures of the unit's bursts.

use crate::bench::IqMonitor;
use crate::radio::{Hearing, MIDDLE};
use crate::record::{Measurement, Quantity};

const BINS: usize = 60;
const MICRO: f32 = 1e6;

#[derive(Clone, Default)]
pub(crate) struct Signal {
    /// In the order of [`Quantity::ALL`].
    values: [Vec<f64>; 4],
}

impl Signal {
    pub(super) fn note(&mut self, Hearing { burst, place }: &Hearing) {
        let Some(packet) = burst.packet.as_ref().filter(|_| burst.message().is_some()) else {
            return;
        };
        let measured = |quantity| match quantity {
            Quantity::Carrier => Some(packet.carrier),
            Quantity::Index => Some(packet.index),
            Quantity::Ramp => packet.ramp.map(|it| it * MICRO),
            Quantity::Jitter => place.and_then(|it| it.jitter).map(|it| it.abs() * MICRO),
        };
        for (values, quantity) in self.values.iter_mut().zip(Quantity::ALL) {
            values.extend(measured(quantity).map(f64::from));
        }
    }

    /// Adds that of a later session.
    pub fn add(&mut self, later: &Self) {
        for (values, later) in self.values.iter_mut().zip(&later.values) {
            values.extend(later);
        }
    }

    /// Of the quantities that have at least two values.
    pub fn measurements(&self, monitor: IqMonitor) -> Vec<Measurement> {
        let all = Quantity::ALL.into_iter().zip(&self.values);
        let enough = all.filter(|(_, values)| values.len() >= 2);
        enough
            .map(|(quantity, values)| measurement(quantity, values, monitor))
            .collect()
    }
}

/// What no number of bursts averages out. docs/reference/radio.md has the grounds.
fn systematic_error(quantity: Quantity, monitor: IqMonitor) -> f64 {
    match quantity {
        Quantity::Carrier => f64::from(monitor.ppm) * f64::from(MIDDLE) / 1e6,
        Quantity::Index => 0.01,
        Quantity::Ramp => 30.0,
        Quantity::Jitter => 10.0,
    }
}

fn measurement(quantity: Quantity, values: &[f64], monitor: IqMonitor) -> Measurement {
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / count;
    let variance = values
        .iter()
        .map(|it| (it - mean) * (it - mean))
        .sum::<f64>()
        / (count - 1.0);
    let [low, high] = quantity.scale();
    let mut histogram = vec![0; BINS];
    for value in values {
        histogram[(((value - low) / (high - low) * BINS as f64) as usize).min(BINS - 1)] += 1;
    }
    let steps = f64::from(10_u32.pow(quantity.decimals().into()));
    // Adding zero turns a negative zero into zero.
    let rounded = |value: f64| (value * steps).round() / steps + 0.0;
    Measurement {
        quantity,
        bursts: values.len() as u64,
        mean: rounded(mean),
        uncertainty: rounded(2.0 * (variance / count).sqrt() + systematic_error(quantity, monitor)),
        least: rounded(values.iter().copied().fold(f64::MAX, f64::min)),
        most: rounded(values.iter().copied().fold(f64::MIN, f64::max)),
        histogram,
    }
}
