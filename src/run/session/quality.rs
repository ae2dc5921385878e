//! Sums up how well the bench has worked in a session.

use super::Session;
use crate::record::{BenchQuality, Entry, PacketLosses};

impl Session<'_> {
    /// `check` is what the bench check has found.
    pub fn quality(&self, check: Vec<Entry>) -> BenchQuality {
        let observer = self.observer();
        let delays = observer.transmitter().delays();
        let monitored = observer.monitor().map(|it| it.losses()).unwrap_or_default();
        let lines = observer.noise().lines();
        let losses = self.paths.losses_by_type().into_iter();
        BenchQuality {
            check,
            packets_sent: observer.transmitter().count() as u64,
            packets_confirmed: delays.len() as u64,
            packets_repeated: self.paths.repeated_packets(),
            packets_without_witness: self.paths.unwitnessed(),
            packet_losses: losses
                .map(|(kind, it)| PacketLosses {
                    message: kind,
                    missed: it.missed,
                    of: it.of,
                })
                .collect(),
            total_delay_ms: delays.iter().sum(),
            longest_delay_ms: delays.iter().copied().max().unwrap_or(0),
            monitor_due: monitored.of,
            monitor_missed: monitored.missed,
            monitor_longest_delay_ms: observer.monitor().map_or(0, |it| it.longest_delay()),
            lines_received: lines.of,
            lines_damaged: lines.missed,
            attempts_repeated: self.paths.repeated_attempts(),
            ports_reopened: self.hold_ups.ports_reopened().into(),
            sample_gaps: self.hold_ups.sample_gaps().into(),
            foreign_stations: observer.foreign_stations().all().cloned().collect(),
        }
    }
}
