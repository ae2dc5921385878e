//! The input that repeats by itself: sentences, radio messages and sensor data.

use crate::bench::{Port, Profile};
use crate::suite::SensorFeed;
use crate::time::{Millis, SECOND};

/// DTM goes with every tenth position. Some units want one every 30 s.
const DATUM_EVERY: u32 = 10;
/// At a slower fixed pace, all sensor sentences would not fit into a second.
const SLOWEST_PACE_FOR_ALL: Millis = 150;

enum Source {
    Lines(Port, Vec<String>),
    Sensors {
        feed: SensorFeed,
        since: Millis,
        seconds: u32,
    },
}

struct Feed {
    source: Source,
    period: Millis,
    due: Millis,
}

#[derive(Default)]
pub struct Feeds(Vec<Feed>);

impl Feeds {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn next_due(&self) -> Option<Millis> {
        self.0.iter().map(|feed| feed.due).min()
    }

    /// The lines of the feed with this index, if it is due.
    pub fn take_due(
        &mut self,
        index: usize,
        now: Millis,
        profile: &Profile,
    ) -> Option<(Port, Vec<String>)> {
        let feed = self.0.get_mut(index).filter(|feed| feed.due <= now)?;
        feed.due = now + feed.period;
        Some(match &mut feed.source {
            Source::Lines(port, lines) => (*port, lines.clone()),
            Source::Sensors {
                feed,
                since,
                seconds,
            } => {
                *seconds += 1;
                (
                    Port::Sensors,
                    sensor_lines(feed, now, now - *since, *seconds - 1, profile),
                )
            }
        })
    }

    /// A sentence takes the place of an earlier one of its kind.
    pub fn repeat(&mut self, port: Port, lines: Vec<String>, period: Millis, now: Millis) {
        let address = |lines: &[String]| {
            lines
                .last()
                .and_then(|line| line.split(',').next().map(str::to_owned))
        };
        let is_replaced = |feed: &Feed| match &feed.source {
            Source::Lines(Port::Unit, other) => {
                port == Port::Unit && address(other) == address(&lines)
            }
            _ => false,
        };
        self.0.retain(|feed| !is_replaced(feed));
        self.0.push(Feed {
            source: Source::Lines(port, lines),
            period,
            due: now + period,
        });
    }

    /// All but the sensors.
    pub fn stop_repeating(&mut self) {
        self.0
            .retain(|feed| matches!(feed.source, Source::Sensors { .. }));
    }

    /// The feed that is running, and since when.
    pub fn sensors(&self) -> Option<(&SensorFeed, Millis)> {
        self.0.iter().find_map(|feed| match &feed.source {
            Source::Sensors { feed, since, .. } => Some((feed, *since)),
            Source::Lines(..) => None,
        })
    }

    pub fn stop_sensors(&mut self) {
        self.0
            .retain(|feed| !matches!(feed.source, Source::Sensors { .. }));
    }

    /// Returns the lines of the first second.
    pub fn start_sensors(
        &mut self,
        feed: &SensorFeed,
        now: Millis,
        profile: &Profile,
    ) -> Vec<String> {
        let source = Source::Sensors {
            feed: feed.clone(),
            since: now,
            seconds: 1,
        };
        self.0.push(Feed {
            source,
            period: SECOND,
            due: now + SECOND,
        });
        sensor_lines(feed, now, 0, 0, profile)
    }
}

fn sensor_lines(
    feed: &SensorFeed,
    now: Millis,
    fed_for: Millis,
    second: u32,
    profile: &Profile,
) -> Vec<String> {
    let mut lines = Vec::from_iter(second.is_multiple_of(DATUM_EVERY).then(SensorFeed::datum));
    lines.extend(feed.essentials(now, fed_for));
    if let Some(decoys) = feed.decoys(now) {
        lines.extend(decoys);
    } else if profile.pace.is_none_or(|pace| pace <= SLOWEST_PACE_FOR_ALL) {
        lines.extend(feed.alternatives(fed_for));
    }
    lines
}
