//! How well a bench that is not ideal did its work, and the attempts that it spoilt.

use super::Entry;
use super::check::Check;

use crate::text::{count, join};
use crate::time::{Millis, clock, seconds};
use serde::{Deserialize, Serialize};

/// A report names so many foreign stations, and counts the rest.
const MOST_NAMED: usize = 20;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct BenchQuality {
    /// What the bench check of the last session found of each role.
    pub check: Vec<Entry>,
    pub packets_sent: u64,
    /// Those that the unit wrote to its port.
    pub packets_confirmed: u64,
    /// Those that were sent again for want of that.
    pub packets_repeated: u64,
    /// Those that the unit need not or must not show.
    pub packets_without_witness: u64,
    pub packet_losses: Vec<PacketLosses>,
    /// From writing a packet to its confirmation.
    pub total_delay_ms: Millis,
    pub longest_delay_ms: Millis,
    /// The unit's transmissions that the monitor should have heard, and those that it did not.
    pub monitor_due: u64,
    pub monitor_missed: u64,
    pub monitor_longest_delay_ms: Millis,
    pub lines_received: u64,
    pub lines_damaged: u64,
    pub attempts_repeated: u64,
    pub ports_reopened: u64,
    /// How often samples of a software radio were missing.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub sample_gaps: u64,
    pub foreign_stations: Vec<ForeignStation>,
}

/// How many packets of one message type the steps needed the unit to show, and how many of them it did not.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PacketLosses {
    pub message: u64,
    pub missed: u64,
    pub of: u64,
}

/// A station that the unit or the monitor heard, and that the bench did not play.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ForeignStation {
    pub mmsi: u32,
    pub base_station: bool,
    pub first_ms: Millis,
    pub messages: u64,
}

/// A run of one row of a case that proved nothing, and was repeated.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SpoiltAttempt {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub row: Option<String>,
    pub started_ms: Millis,
    pub ended_ms: Millis,
    pub reason: String,
    /// They count for nothing.
    pub checks: Vec<Check>,
}

impl BenchQuality {
    /// Adds that of a later session.
    pub fn add(&mut self, later: Self) {
        if !later.check.is_empty() {
            self.check = later.check;
        }
        self.packets_sent += later.packets_sent;
        self.packets_confirmed += later.packets_confirmed;
        self.packets_repeated += later.packets_repeated;
        self.packets_without_witness += later.packets_without_witness;
        for losses in later.packet_losses {
            match self
                .packet_losses
                .iter_mut()
                .find(|it| it.message == losses.message)
            {
                Some(known) => {
                    known.missed += losses.missed;
                    known.of += losses.of;
                }
                None => self.packet_losses.push(losses),
            }
        }
        self.total_delay_ms += later.total_delay_ms;
        self.longest_delay_ms = self.longest_delay_ms.max(later.longest_delay_ms);
        self.monitor_due += later.monitor_due;
        self.monitor_missed += later.monitor_missed;
        self.monitor_longest_delay_ms = self
            .monitor_longest_delay_ms
            .max(later.monitor_longest_delay_ms);
        self.lines_received += later.lines_received;
        self.lines_damaged += later.lines_damaged;
        self.attempts_repeated += later.attempts_repeated;
        self.ports_reopened += later.ports_reopened;
        self.sample_gaps += later.sample_gaps;
        for station in later.foreign_stations {
            match self
                .foreign_stations
                .iter_mut()
                .find(|it| it.mmsi == station.mmsi)
            {
                Some(known) => {
                    known.messages += station.messages;
                    known.base_station |= station.base_station;
                }
                None => self.foreign_stations.push(station),
            }
        }
    }

    /// For people. What the bench had no part in is left out.
    pub fn describe(&self) -> Vec<Entry> {
        let mean_delay = self.total_delay_ms / self.packets_confirmed.max(1).cast_signed();
        let packets = format!(
            "{} sent, {} confirmed by the unit, {} that it need not show, {} repeated; delay {} on average, {} at most",
            self.packets_sent,
            self.packets_confirmed,
            self.packets_without_witness,
            self.packets_repeated,
            seconds(mean_delay),
            seconds(self.longest_delay_ms)
        );
        let missed = self.packet_losses.iter().filter(|it| it.missed > 0);
        let missed = join(
            missed.map(|it| format!("{} of {} of message {}", it.missed, it.of, it.message)),
            ", ",
        );
        let monitor = format!(
            "missed {} of {}; delay {} at most",
            self.monitor_missed,
            count(self.monitor_due, "transmission"),
            seconds(self.monitor_longest_delay_ms)
        );
        let damaged = format!(
            "{} of {} from the unit",
            self.lines_damaged, self.lines_received
        );
        let entries = [
            (self.packets_sent > 0, "Packets", packets),
            (!missed.is_empty(), "Missed by the unit", missed),
            (self.monitor_due > 0, "Heard by the monitor", monitor),
            (true, "Damaged lines", damaged),
            (
                true,
                "Attempts repeated",
                self.attempts_repeated.to_string(),
            ),
            (
                self.ports_reopened > 0,
                "Ports opened again",
                self.ports_reopened.to_string(),
            ),
            (
                self.sample_gaps > 0,
                "Gaps in the samples",
                self.sample_gaps.to_string(),
            ),
            (
                !self.foreign_stations.is_empty(),
                "Foreign stations",
                describe_foreign_stations(&self.foreign_stations),
            ),
        ];
        let shown = entries.into_iter().filter(|(is_shown, ..)| *is_shown);
        shown
            .map(|(_, name, value)| Entry::new(name, value))
            .collect()
    }
}

fn is_zero(number: &u64) -> bool {
    *number == 0
}

/// The base stations come first.
pub(crate) fn describe_foreign_stations(stations: &[ForeignStation]) -> String {
    let mut stations = Vec::from_iter(stations);
    stations.sort_by_key(|station| (!station.base_station, station.first_ms));
    let mut named = join(stations.iter().take(MOST_NAMED).map(|it| it.name()), ", ");
    if stations.len() > MOST_NAMED {
        named += &format!(" and {} more", stations.len() - MOST_NAMED);
    }
    format!(
        "{named}. The radio path is not closed, so the bench's own messages may have reached real ships"
    )
}

impl ForeignStation {
    pub fn name(&self) -> String {
        let kind = if self.base_station {
            "base station"
        } else {
            "station"
        };
        format!("{kind} {:09}", self.mmsi)
    }
}

impl SpoiltAttempt {
    pub fn describe(&self) -> String {
        let row = self.row.as_ref().map(|row| format!(" ({row})"));
        format!(
            "The attempt from {} to {}{} does not count: {}",
            clock(self.started_ms),
            clock(self.ended_ms),
            row.unwrap_or_default(),
            self.reason
        )
    }
}
