//! The other stations that are heard.

use crate::ais::{Message, Value};
use crate::time::Millis;
use std::collections::HashMap;

/// A feed of a whole coast has fewer. Beyond it, the half that was heard longest ago is forgotten.
const CAPACITY: usize = 50_000;

#[derive(Clone, Debug)]
pub(crate) struct Station {
    pub mmsi: u32,
    pub name: Option<String>,
    pub messages: u64,
    pub last_heard: Millis,
}

#[derive(Default)]
pub(crate) struct Stations(HashMap<u32, Station>);

impl Stations {
    /// Returns the sender, if it or its name is new.
    pub(super) fn note(&mut self, at: Millis, message: &Message) -> Option<&Station> {
        let mmsi = message.mmsi()?;
        if self.0.len() >= CAPACITY {
            let kept = self.latest_first().into_iter().take(CAPACITY / 2);
            self.0 = kept.map(|kept| (kept.mmsi, kept.clone())).collect();
        }
        let station = self.0.entry(mmsi).or_insert(Station {
            mmsi,
            name: None,
            messages: 0,
            last_heard: at,
        });
        station.messages += 1;
        station.last_heard = at;
        let mut is_news = station.messages == 1;
        if let Some(Value::Text(name)) = message.get("name") {
            is_news |= station.name.as_ref() != Some(&name);
            station.name = Some(name);
        }
        is_news.then_some(station)
    }

    pub(super) fn forget(&mut self, mmsi: u32) {
        self.0.remove(&mmsi);
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn latest_first(&self) -> Vec<&Station> {
        let mut stations: Vec<_> = self.0.values().collect();
        stations.sort_unstable_by_key(|station| (-station.last_heard, station.mmsi));
        stations
    }
}
