//! The plot of measured intervals against their limits.

use super::breaches::is_breach;
use super::parts::{badge, caption, grid, link};
use crate::record::{Check, Intervals, Run};
use crate::report::document::{Block, Colour, Drawing, Ink, Medium, Row, Text, muted, plain};
use crate::text::count;
use crate::time::{Millis, seconds};

const WIDTH: f32 = 200.0;
/// The height of the band; the labels stand under it.
const BAND: f32 = 17.0;
/// Where the limits lie on every row, so that rows of any scale compare at a glance.
const LIMITS: (f32, f32) = (50.0, 150.0);
const MARGIN: f32 = 5.0;

pub fn section(run: &Run, medium: Medium) -> Vec<Block> {
    let rows: Vec<Row> = run
        .checks()
        .filter(|(_, check)| medium == Medium::Screen || is_breach(check.verdict))
        .filter_map(|(case, check)| Some(row(&case.id, check, check.intervals.as_ref()?)))
        .collect();
    if rows.is_empty() {
        return Vec::new();
    }
    let legend = "Each row has its own scale, with the band between its limits. A dot is one gap between two messages, \
                  the first at the top; ◆ is the mean, where the limits hold for the mean. What breaks a limit is drawn \
                  as ✕, and what lies off the scale as an arrow at its edge.";
    let columns = &[
        ("Check", 29),
        ("Measured", 22),
        ("Result", 8),
        ("Against the limits", 41),
    ];
    vec![caption(legend), grid(columns, rows)]
}

fn row(case: &str, check: &Check, intervals: &Intervals) -> Row {
    let input = check.row.as_deref().unwrap_or_default();
    let subject = Text::join([plain(&check.subject), muted(input)], " · ");
    let gaps = &intervals.gaps_ms;
    let measured = match (mean(gaps), gaps.iter().min(), gaps.iter().max()) {
        (Some(mean), Some(least), Some(most)) => {
            let range = if least == most {
                String::new()
            } else {
                format!(", {} to {}", seconds(*least), seconds(*most))
            };
            plain(format!("mean {}\n", seconds(mean))) + muted(count(gaps.len(), "gap") + &range)
        }
        _ => plain("no gap"),
    };
    Row {
        drawing: Some(plot(intervals)),
        ..Row::new([
            link("case", case) + "\n" + subject,
            measured,
            badge(check.verdict),
        ])
    }
}

fn mean(gaps: &[Millis]) -> Option<Millis> {
    let sum: i128 = gaps.iter().copied().map(i128::from).sum();
    sum.checked_div(gaps.len() as i128)
        .map(|mean| mean as Millis)
}

fn plot(intervals: &Intervals) -> Drawing {
    let Intervals {
        nominal_ms,
        lowest_ms,
        highest_ms,
        each,
        ref gaps_ms,
    } = *intervals;
    let scale = (LIMITS.1 - LIMITS.0) / (highest_ms - lowest_ms).max(1) as f32;
    let x = |value: Millis| LIMITS.0 + (value - lowest_ms) as f32 * scale;
    let bar = |colour: Colour, left: f32, right: f32| {
        let corners = vec![(left, 0.0), (right, 0.0), (right, BAND), (left, BAND)];
        (colour, corners)
    };
    let mut polygons = vec![
        bar(Ink::Plain.tint(), 0.0, WIDTH),
        bar(Ink::Pass.tint(), LIMITS.0, LIMITS.1),
    ];
    let mut ticks = vec![(LIMITS.0, lowest_ms, 0.4), (LIMITS.1, highest_ms, 0.4)];
    // Close to a limit, the label of the nominal value would run into the limit's.
    if (LIMITS.0 + 28.0..=LIMITS.1 - 28.0).contains(&x(nominal_ms)) {
        ticks.push((x(nominal_ms), nominal_ms, 0.15));
    }
    for (x, _, half) in &ticks {
        polygons.push(bar(Ink::Pass.colour(), x - half, x + half));
    }
    let mut mark = |value: Millis, y: f32, judged: bool, shape: Shape, ink: Ink| {
        let breaks = judged && !(lowest_ms..=highest_ms).contains(&value);
        let shown = x(value).clamp(MARGIN, WIDTH - MARGIN);
        let (shape, flip) = match x(value) - shown {
            0.0 => (if breaks { CROSS } else { shape }, 1.0),
            beyond => (ARROW, beyond.signum()),
        };
        let points = shape
            .iter()
            .map(|(dx, dy)| (shown + dx * flip, y + dy))
            .collect();
        polygons.push((if breaks { Ink::Fail } else { ink }.colour(), points));
    };
    for (index, gap) in gaps_ms.iter().enumerate() {
        let y = 1.5 + (BAND - 3.0) * (index as f32 + 0.5) / gaps_ms.len() as f32;
        let ink = if each { Ink::Accent } else { Ink::Muted };
        mark(*gap, y, each, DOT, ink);
    }
    if let Some(mean) = mean(gaps_ms).filter(|_| !each) {
        mark(mean, BAND / 2.0, true, DIAMOND, Ink::Accent);
    }
    let labels = ticks
        .into_iter()
        .map(|(x, value, _)| ((x, BAND + 7.0), seconds(value)))
        .collect();
    Drawing {
        width: WIDTH,
        height: BAND + 8.5,
        polygons,
        labels,
    }
}

/// Corners around a centre.
type Shape = &'static [(f32, f32)];

const DOT: Shape = &[
    (1.3, 0.0),
    (0.9, 0.9),
    (0.0, 1.3),
    (-0.9, 0.9),
    (-1.3, 0.0),
    (-0.9, -0.9),
    (0.0, -1.3),
    (0.9, -0.9),
];
const DIAMOND: Shape = &[(3.6, 0.0), (0.0, 3.6), (-3.6, 0.0), (0.0, -3.6)];
const ARROW: Shape = &[(3.0, 0.0), (-2.0, 2.4), (-2.0, -2.4)];
#[rustfmt::skip]
const CROSS: Shape = &[
    (1.0, 0.0), (3.2, 2.2), (2.2, 3.2), (0.0, 1.0), (-2.2, 3.2), (-3.2, 2.2),
    (-1.0, 0.0), (-3.2, -2.2), (-2.2, -3.2), (0.0, -1.0), (2.2, -3.2), (3.2, -2.2),
];

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case::each_gap(true, &[8000, 12_001, 90_000], &[(DOT, false), (CROSS, true), (ARROW, true)])]
    #[case::good_mean(false, &[7000, 13_000], &[(DOT, false), (DOT, false), (DIAMOND, false)])]
    #[case::bad_mean(false, &[13_000], &[(DOT, false), (CROSS, true)])]
    #[case::no_gap(false, &[], &[])]
    fn only_what_is_judged_is_drawn_as_a_breach(
        #[case] each: bool,
        #[case] gaps: &[Millis],
        #[case] marks: &[(Shape, bool)],
    ) {
        let intervals = Intervals {
            nominal_ms: 10_000,
            lowest_ms: 8000,
            highest_ms: 12_000,
            each,
            gaps_ms: gaps.into(),
        };
        let polygons = plot(&intervals).polygons;
        let drawn = polygons[5..]
            .iter()
            .map(|(colour, points)| (points.len(), *colour == Ink::Fail.colour()));
        assert_eq!(
            drawn.collect::<Vec<_>>(),
            marks
                .iter()
                .map(|(shape, red)| (shape.len(), *red))
                .collect::<Vec<_>>()
        );
    }
}
