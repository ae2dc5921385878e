//! Takes the messages of one log after another, and hands each to its station.

use super::station::{Station, Terms};
use super::tally::entry;
use crate::nmea::{Problem, Quote, Received, Stamp};
use crate::record::{Audit, Log, Unread};

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::rc::Rc;

/// For each reason why lines could not be read.
const LINES_NAMED: usize = 10;
/// Far more than a receiver hears. Noise with sound checksums has a new MMSI in each line, and would fill the memory.
const MOST_STATIONS: usize = 500_000;
const TOO_MANY_STATIONS: &str =
    "the logs have too many stations, and later ones were left out: give fewer logs, or --mmsi";

pub(crate) struct Auditor {
    only_mmsi: Option<u32>,
    stations: BTreeMap<u32, Box<Station>>,
    most_stations: usize,
    logs: Vec<Log>,
    /// Whether any message came on A, and on B.
    channels: [bool; 2],
}

impl Auditor {
    pub fn new(only_mmsi: Option<u32>) -> Self {
        Self {
            only_mmsi,
            stations: BTreeMap::new(),
            most_stations: MOST_STATIONS,
            logs: Vec::new(),
            channels: [false; 2],
        }
    }

    pub fn begin_log(&mut self, name: &str) -> OpenLog<'_> {
        OpenLog {
            auditor: self,
            name: name.into(),
            messages: 0,
            timed: 0,
            span: None,
            is_interrupted: false,
            unread: Vec::new(),
        }
    }

    /// The stations that are inland ones, have a finding or were asked for, the worst first.
    pub fn finish(self, terms: Terms<'_>) -> Audit {
        let heard = self.stations.len();
        let judged = self.stations.into_iter().filter_map(|(mmsi, station)| {
            let listed = station.is_inland() || self.only_mmsi.is_some();
            Some(station.judge(mmsi, terms, self.channels == [true; 2]))
                .filter(|station| listed || !station.findings.is_empty())
        });
        let mut stations: Vec<_> = judged.collect();
        stations.sort_by_key(|station| Reverse(station.verdict));
        Audit {
            logs: self.logs,
            only_mmsi: self.only_mmsi,
            edition: terms.edition,
            other_stations: (heard - stations.len()) as u64,
            stations,
        }
    }
}

/// The log that is being read.
pub(crate) struct OpenLog<'a> {
    auditor: &'a mut Auditor,
    name: Rc<str>,
    messages: u64,
    timed: u64,
    span: Option<(Stamp, Stamp)>,
    is_interrupted: bool,
    /// By reason: how many, and the first lines.
    unread: Vec<(String, (u64, Vec<u64>))>,
}

impl OpenLog<'_> {
    pub fn take(&mut self, item: Result<Received, Problem>, quotes: &[Quote<'_>]) {
        let mut received = match item {
            Ok(received) => received,
            Err(problem) => return self.note_unread(problem.reason, Some(problem.line)),
        };
        let Some(mmsi) = received.message.mmsi() else {
            return self.note_unread(
                "its message is too short to hold an MMSI",
                Some(received.line),
            );
        };
        self.messages += 1;
        if let Some(stamp) = received.stamp {
            self.span.get_or_insert((stamp, stamp)).1 = stamp;
            self.timed += 1;
        }
        if !received.clock.is_exact() {
            received.stamp = None;
        }
        if let Some(channel @ ('A' | 'B')) = received.channel {
            self.auditor.channels[usize::from(channel == 'B')] = true;
        }
        let stations = &mut self.auditor.stations;
        if received.message.kind() == 15 {
            let asked = ["mmsi_1", "mmsi_2"].map(|name| received.message.raw(name));
            for asked in asked.into_iter().flatten() {
                if let Some(station) = stations.get_mut(&(asked as u32)) {
                    station.interrogated(&received);
                }
            }
        }
        if self.auditor.only_mmsi.is_some_and(|only| only != mmsi) {
            return;
        }
        let is_full = stations.len() >= self.auditor.most_stations;
        if is_full && !stations.contains_key(&mmsi) {
            return self.note_unread(TOO_MANY_STATIONS, None);
        }
        let station = stations.entry(mmsi).or_default();
        station.take(&received, &self.name, quotes);
    }

    pub fn broke_off(&mut self, cause: &str) {
        self.note_unread(&format!("the log cannot be read to its end: {cause}"), None);
    }

    /// A signal has come before the end of the file.
    pub fn interrupted(&mut self) {
        self.is_interrupted = true;
        self.broke_off("the audit was interrupted");
    }

    pub fn end(self) {
        let unread = |(reason, (count, lines))| Unread {
            reason,
            count,
            lines,
        };
        self.auditor.logs.push(Log {
            name: self.name.to_string(),
            sha256: None,
            messages: self.messages,
            messages_with_time: Some(self.timed).filter(|it| (1..self.messages).contains(it)),
            from: self.span.map(|(from, _)| from.to_string()),
            to: self.span.map(|(_, to)| to.to_string()),
            unread: self.unread.into_iter().map(unread).collect(),
            interrupted: self.is_interrupted,
        });
    }

    fn note_unread(&mut self, reason: &str, line: Option<u64>) {
        let (count, lines) = entry(&mut self.unread, reason.to_owned());
        *count += 1;
        if lines.len() < LINES_NAMED {
            lines.extend(line);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ais::Bits;
    use crate::nmea::{Decoder, encapsulate};
    use crate::record::Verdict;

    #[test]
    fn stations_past_the_limit_are_left_out_and_the_audit_says_so() {
        let mut auditor = Auditor {
            most_stations: 2,
            ..Auditor::new(None)
        };
        let mut log = auditor.begin_log("noise");
        let mut decoder = Decoder::new();
        for mmsi in [1, 2, 3, 1, 4] {
            let mut bits = Bits::of(8 << 50 | mmsi << 18 | 200 << 6 | 63, 56);
            bits.resize(64);
            let line = encapsulate(false, &bits, Some('A'), 0).remove(0) + "\n";
            decoder.push_quoting(line.as_bytes(), |item, quotes| log.take(item, quotes));
        }
        log.end();
        let audit = auditor.finish(Terms {
            policy: &Default::default(),
            edition: None,
        });
        let heard = audit.stations.iter().map(|it| (it.mmsi, it.messages));
        assert_eq!(heard.collect::<Vec<_>>(), [(1, 2), (2, 1)]);
        assert_eq!(audit.logs[0].unread[0].count, 2);
        assert_eq!(crate::audit::verdict(&audit), Verdict::Warn);
    }
}
