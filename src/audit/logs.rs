//! Takes the messages of one log after another, and hands each to its station.

use super::judgement::Heard;
use super::station::Station;
use crate::nmea::{Problem, Quote, Received, Stamp};
use crate::record::{Audit, Log, Unread};
use crate::standard::Policy;
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::rc::Rc;

/// For each reason why lines could not be read.
const LINES_NAMED: usize = 10;

pub(crate) struct Auditor {
    only_mmsi: Option<u32>,
    stations: BTreeMap<u32, Box<Station>>,
    logs: Vec<Log>,
    /// Whether any message came on A, and on B.
    channels: [bool; 2],
}

impl Auditor {
    pub fn new(only_mmsi: Option<u32>) -> Self {
        Self {
            only_mmsi,
            stations: BTreeMap::new(),
            logs: Vec::new(),
            channels: [false; 2],
        }
    }

    pub fn begin_log(&mut self, name: &str) -> OpenLog<'_> {
        OpenLog {
            auditor: self,
            name: name.into(),
            messages: 0,
            span: None,
            unread: Vec::new(),
        }
    }

    /// The stations that are inland ones, have a finding or were asked for, the worst first.
    pub fn finish(self, policy: &Policy) -> Audit {
        let heard = self.stations.len();
        let judged = self.stations.into_iter().filter_map(|(mmsi, station)| {
            let listed = station.is_inland() || self.only_mmsi.is_some();
            Some(station.judge(mmsi, policy, self.channels == [true; 2]))
                .filter(|station| listed || !station.findings.is_empty())
        });
        let mut stations: Vec<_> = judged.collect();
        stations.sort_by_key(|station| Reverse(station.verdict));
        Audit {
            logs: self.logs,
            only_mmsi: self.only_mmsi,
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
    span: Option<(Stamp, Stamp)>,
    unread: Vec<Unread>,
}

impl OpenLog<'_> {
    pub fn take(&mut self, item: Result<Received, Problem>, quotes: &[Quote<'_>]) {
        let received = match item {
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
        }
        if let Some(channel @ ('A' | 'B')) = received.channel {
            self.auditor.channels[usize::from(channel == 'B')] = true;
        }
        let stations = &mut self.auditor.stations;
        if received.message.kind() == 15 {
            for asked in ["mmsi_1", "mmsi_2"]
                .into_iter()
                .filter_map(|name| received.message.raw(name))
            {
                if let (Some(station), Some(stamp)) =
                    (stations.get_mut(&(asked as u32)), received.stamp)
                {
                    station.interrogated(stamp.millis());
                }
            }
        }
        if self.auditor.only_mmsi.is_none_or(|only| only == mmsi) {
            stations.entry(mmsi).or_default().take(&Heard {
                received: &received,
                log: &self.name,
                quotes,
            });
        }
    }

    pub fn broke_off(&mut self, cause: &str) {
        self.note_unread(&format!("the log cannot be read to its end: {cause}"), None);
    }

    pub fn end(self) {
        let (from, to) = self
            .span
            .map(|(from, to)| (from.to_string(), to.to_string()))
            .unzip();
        let (name, messages, unread) = (self.name.to_string(), self.messages, self.unread);
        self.auditor.logs.push(Log {
            name,
            sha256: None,
            messages,
            from,
            to,
            unread,
        });
    }

    fn note_unread(&mut self, reason: &str, line: Option<u64>) {
        let index = self
            .unread
            .iter()
            .position(|unread| unread.reason == reason)
            .unwrap_or_else(|| {
                self.unread.push(Unread {
                    reason: reason.to_owned(),
                    count: 0,
                    lines: Vec::new(),
                });
                self.unread.len() - 1
            });
        let unread = &mut self.unread[index];
        unread.count += 1;
        if unread.lines.len() < LINES_NAMED {
            unread.lines.extend(line);
        }
    }
}
