//! The regions in which ACA or message 22 may have given the unit other than its default channels
//! (ITU-R M.1371-5, Annex 2, 4.1.4 to 4.1.8). What it does in one is for the cases to judge.

use crate::ais::{Message, SignBit};
use crate::decimal::Decimal;
use crate::nmea::Sentence;
use crate::standard::{DEGREE, Place};
use crate::time::{DAY, Millis};

const MILE: i64 = DEGREE / 60;
/// The largest transitional zone, and a mile for the way between two reports.
const MARGIN: i64 = 9 * MILE;
const SIDES: std::ops::RangeInclusive<i64> = 20 * MILE..=200 * MILE;
const DEFAULT_CHANNELS: [u64; 2] = [2087, 2088];

/// How far a region may take the unit from its default, the least first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Departure {
    None,
    /// It transmits on one channel, at its usual interval.
    OneChannel,
    /// Near the border, its interval may change too.
    OtherFrequencies,
}

impl Departure {
    fn of(channels: [Option<u64>; 2], mode: Option<u64>) -> Self {
        match mode {
            _ if channels != DEFAULT_CHANNELS.map(Some) => Self::OtherFrequencies,
            Some(0) => Self::None,
            Some(1 | 2) => Self::OneChannel,
            _ => Self::OtherFrequencies,
        }
    }
}

#[derive(Clone, Copy)]
struct Area {
    north_east: Place,
    south_west: Place,
}

impl Area {
    /// `None` unless each corner is given, and on its proper side.
    fn read(angle: impl Fn(&str, &str) -> Option<i64>) -> Option<Self> {
        let corner = |name| {
            Some(Place {
                latitude: angle(name, "latitude")?,
                longitude: angle(name, "longitude")?,
            })
        };
        let area = Self {
            north_east: corner("ne")?,
            south_west: corner("sw")?,
        };
        let is_upright = area.south_west.latitude < area.north_east.latitude
            && area.south_west.longitude < area.north_east.longitude;
        is_upright.then_some(area)
    }

    /// The share of a mile that a minute of longitude has on its narrowest side, and on its widest.
    fn narrowing(self) -> [f64; 2] {
        let [north, south] = [self.north_east, self.south_west]
            .map(|corner| (corner.latitude as f64 / DEGREE as f64).to_radians().cos());
        [north.min(south).max(0.01), north.max(south)]
    }

    fn reaches(self, place: Place, margin: i64) -> bool {
        let across = (margin as f64 / self.narrowing()[0]) as i64;
        (self.south_west.latitude - margin..=self.north_east.latitude + margin)
            .contains(&place.latitude)
            && (self.south_west.longitude - across..=self.north_east.longitude + across)
                .contains(&place.longitude)
    }

    fn has_legal_sides(self) -> bool {
        let width = (self.north_east.longitude - self.south_west.longitude) as f64;
        let [narrowest, widest] = self.narrowing().map(|share| (width * share) as i64);
        let height = self.north_east.latitude - self.south_west.latitude;
        [narrowest, widest, height]
            .iter()
            .all(|side| SIDES.contains(side))
    }
}

struct Region {
    /// `None` if it may be anywhere.
    area: Option<Area>,
    departure: Departure,
    since: Millis,
}

#[derive(Default)]
pub struct Regions {
    /// Those with a departure that the unit may hold.
    departing: Vec<Region>,
    /// Where the unit last said that it is. Without a fix, it stays in that region.
    place: Option<Place>,
    /// The areas that it was given in the last day, and when. An addressed message 22 applies to one of them.
    areas: Vec<(Area, Millis)>,
}

impl Regions {
    pub fn take_aca(&mut self, now: Millis, aca: &Sentence) {
        let angle = |corner: &str, axis: &str| {
            let tenths = Decimal::parse(aca.get(&format!("{corner}_{axis}")))?
                .nearest_steps(10)
                .filter(|tenths| (0..=180_000).contains(tenths))?;
            let side = aca.get(&format!(
                "{corner}_{}",
                if axis == "latitude" {
                    "north_south"
                } else {
                    "east_west"
                }
            ));
            let size = tenths / 1000 * DEGREE + tenths % 1000 * MILE / 10;
            Some(if matches!(side, "S" | "W") {
                -size
            } else {
                size
            })
        };
        let number = |name| aca.number(name).map(i64::unsigned_abs);
        self.add(
            now,
            Area::read(angle),
            Departure::of(["channel_a", "channel_b"].map(number), number("tx_rx")),
        );
    }

    /// It `is_sure` if the unit has got it, from a base station that it knows.
    pub fn take_message_22(&mut self, now: Millis, command: &Message, mmsi: u32, is_sure: bool) {
        let departure = Departure::of(
            ["channel_a", "channel_b"].map(|name| command.raw(name)),
            command.raw("tx_rx"),
        );
        if command.raw("mmsi_1").is_some() {
            if !command.is_for_another_than(mmsi) {
                self.add(now, self.area_in_use(), departure);
            }
            return;
        }
        let angle = |corner: &str, axis: &str| {
            let reading = command.reading(&format!("{corner}_{axis}"))?;
            Some(reading.field().steps(reading.raw(), SignBit::Last) * MILE / 10)
        };
        let area = Area::read(angle);
        if let Some(new) = area.filter(|area| is_sure && area.has_legal_sides()) {
            let is_covered =
                |old: Area| new.reaches(old.north_east, 0) && new.reaches(old.south_west, 0);
            self.departing
                .retain(|old| !old.area.is_some_and(is_covered));
        }
        self.add(now, area, departure);
    }

    /// The latest that holds the unit. Otherwise one from before the run may, whose sides are within the limit.
    fn area_in_use(&self) -> Option<Area> {
        let place = self.place?;
        let known = self
            .areas
            .iter()
            .map(|(area, _)| area)
            .rfind(|area| area.has_legal_sides() && area.reaches(place, 0));
        let corner = |steps: i64| Place {
            latitude: place.latitude + steps,
            longitude: place.longitude + 3 * steps,
        };
        Some(known.copied().unwrap_or(Area {
            north_east: corner(*SIDES.end()),
            south_west: corner(-SIDES.end()),
        }))
    }

    fn add(&mut self, now: Millis, area: Option<Area>, departure: Departure) {
        self.departing.retain(|region| now - region.since <= DAY);
        self.areas.retain(|(_, since)| now - since <= DAY);
        self.areas.extend(area.map(|area| (area, now)));
        if departure != Departure::None {
            self.departing.push(Region {
                area,
                departure,
                since: now,
            });
        }
    }

    pub fn note_place(&mut self, place: Option<Place>) {
        self.place = place.or(self.place);
    }

    /// The most that may hold where the unit is.
    pub fn departure(&self, now: Millis) -> Departure {
        let may_hold = |region: &&Region| {
            now - region.since <= DAY
                && region
                    .area
                    .zip(self.place)
                    .is_none_or(|(area, place)| area.reaches(place, MARGIN))
        };
        let departures = self
            .departing
            .iter()
            .filter(may_hold)
            .map(|region| region.departure);
        departures.max().unwrap_or(Departure::None)
    }
}
