//! The stations that are heard although the bench does not play them.

use crate::ais::Message;
use crate::record::ForeignStation;
use crate::time::Millis;
use std::collections::BTreeMap;

/// A busy river has some hundred.
const MOST_STATIONS: usize = 5000;

#[derive(Default)]
pub(crate) struct ForeignStations {
    stations: BTreeMap<u32, ForeignStation>,
    /// Those that have not been named yet.
    new: Vec<ForeignStation>,
}

impl ForeignStations {
    pub(super) fn note(&mut self, at: Millis, mmsi: u32, message: &Message) {
        let is_known = self.stations.contains_key(&mmsi);
        if !is_known && self.stations.len() == MOST_STATIONS {
            return;
        }
        let station = self.stations.entry(mmsi).or_insert(ForeignStation {
            mmsi,
            base_station: false,
            first_ms: at,
            messages: 0,
        });
        let turns_out_a_base =
            !station.base_station && matches!(message.kind(), 4 | 16 | 20 | 22 | 23);
        station.base_station |= turns_out_a_base;
        station.messages += 1;
        if !is_known || turns_out_a_base {
            self.new.push(station.clone());
        }
    }

    pub(super) fn take_new(&mut self) -> Option<ForeignStation> {
        self.new.pop()
    }

    pub fn all(&self) -> impl Iterator<Item = &ForeignStation> {
        self.stations.values()
    }
}
