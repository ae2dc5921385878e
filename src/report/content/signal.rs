//! The measurements of the unit's signal, each with a plot of its bursts.

use super::parts::{caption, grid, part};
use crate::record::{Measurement, Record};
use crate::report::document::{Block, Colour, Drawing, Ink, Row, muted, plain};

pub const TITLE: &str = "Measurements of the signal";

const WIDTH: f32 = 200.0;
const HEIGHT: f32 = 26.0;
/// A single burst must show.
const LOWEST_BAR: f32 = 1.5;

pub fn section(record: &Record) -> Vec<Block> {
    let runs = record.runs();
    let all = (1..).zip(&runs).flat_map(|(number, run)| {
        let mut blocks = of_run(run.particulars.as_ref().map_or(&[], |it| &it.signal));
        if runs.len() > 1 && !blocks.is_empty() {
            blocks.insert(0, part(&format!("Run {number}")));
        }
        blocks
    });
    all.collect()
}

fn of_run(measurements: &[Measurement]) -> Vec<Block> {
    if measurements.is_empty() {
        return Vec::new();
    }
    let legend = "These are not judged, since the receiver is not calibrated. Each result is a mean with its uncertainty. The \
                  carrier is measured against the receiver's reference, the rise from -20 dB to -1 dB, and the jitter against \
                  the unit's own slots, not against UTC. The bars count the bursts, and the band is what ITU-R M.1371-5, \
                  Annex 2, asks.";
    let columns = &[("Quantity", 24), ("Measured", 35), ("Bursts", 41)];
    vec![caption(legend), grid(columns, measurements.iter().map(row))]
}

fn row(measurement: &Measurement) -> Row {
    let measured = plain(measurement.result() + "\n") + muted(measurement.spread());
    Row {
        drawing: Some(plot(measurement)),
        ..Row::new([plain(measurement.quantity.name()), measured])
    }
}

fn plot(
    Measurement {
        quantity,
        histogram,
        ..
    }: &Measurement,
) -> Drawing {
    let bar = |colour: Colour, left: f32, right: f32, height: f32| {
        let top = HEIGHT - height;
        (
            colour,
            vec![(left, top), (right, top), (right, HEIGHT), (left, HEIGHT)],
        )
    };
    let [low, high] = quantity.scale();
    let edges = quantity
        .band()
        .map(|value| (((value - low) / (high - low)) as f32 * WIDTH, value));
    let mut polygons = vec![
        bar(Ink::Plain.tint(), 0.0, WIDTH, HEIGHT),
        bar(Ink::Accent.tint(), edges[0].0, edges[1].0, HEIGHT),
    ];
    polygons.extend(edges.map(|(x, _)| bar(Ink::Muted.colour(), x - 0.2, x + 0.2, HEIGHT)));
    let tallest = histogram.iter().copied().max().unwrap_or_default();
    let width = WIDTH / histogram.len() as f32;
    for (index, bursts) in histogram.iter().enumerate().filter(|(_, it)| **it > 0) {
        let height = (*bursts as f32 / tallest as f32 * (HEIGHT - 2.0)).max(LOWEST_BAR);
        let left = index as f32 * width;
        polygons.push(bar(Ink::Accent.colour(), left, left + width * 0.85, height));
    }
    Drawing {
        width: WIDTH,
        height: HEIGHT + 8.5,
        polygons,
        labels: edges
            .map(|(x, value)| ((x, HEIGHT + 7.0), quantity.show(value)))
            .to_vec(),
    }
}
