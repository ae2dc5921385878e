//! Regional operating settings, by message 22 and ACA. Of these the unit uses only the Tx/Rx mode.

use super::bits::{number, signed};
use super::region::{Area, Region};
use super::state::Unit;
use crate::ais::Bits;
use crate::decimal::Decimal;
use crate::time::DAY;

/// The letters by which ACA says where a setting has come from.
const ADDRESSED: char = 'A';
const BROADCAST: char = 'B';
const PORT: char = 'C';

impl Unit {
    /// In tenths of a minute, while it has a fix.
    fn place(&self) -> Option<[i64; 2]> {
        let fix = self.volatile.sources.fix();
        (fix.second <= 60).then_some([fix.latitude / 1000, fix.longitude / 1000])
    }

    /// Once a second. Without a fix it stays where it was.
    pub(super) fn follow_regions(&mut self) {
        let (now, reach) = (self.now, self.design.regions.reach);
        let place = self.place();
        self.volatile.last_place = place.or(self.volatile.last_place);
        let is_near =
            |region: &Region| place.is_none_or(|place| region.area.distance(place) <= reach);
        self.installation
            .regions
            .retain(|region| now - region.since <= DAY && is_near(region));
    }

    fn region_in_use(&self) -> Option<usize> {
        let place = self.volatile.last_place?;
        self.installation
            .regions
            .iter()
            .rposition(|region| region.area.distance(place) == 0.0)
    }

    /// Whether message 23 has no say on its channels.
    pub(super) fn has_addressed_setting(&self) -> bool {
        let region = self
            .region_in_use()
            .map(|index| self.installation.regions[index]);
        region.is_some_and(|it| {
            it.origin == ADDRESSED && self.now - it.since < self.design.regions.precedence
        })
    }

    /// The one that message 23 or its region has left it.
    pub fn only_channel(&self) -> Option<char> {
        let commanded = self
            .volatile
            .only_channel
            .filter(|(_, until)| self.now < *until && !self.has_addressed_setting());
        let of_its_region = || match self.installation.regions[self.region_in_use()?].mode {
            1 => Some('A'),
            2 => Some('B'),
            _ => None,
        };
        commanded.map(|(channel, _)| channel).or_else(of_its_region)
    }

    pub(super) fn obey_channel_management(&mut self, bits: &Bits) {
        let (area, origin) = if number(bits, 139, 1) == 0 {
            let [east, north, west, south] = [(69, 18), (87, 17), (104, 18), (122, 17)]
                .map(|(offset, width)| signed(bits, offset, width));
            (
                Area {
                    north,
                    east,
                    south,
                    west,
                },
                BROADCAST,
            )
        } else {
            let is_named = self.is_named_at(bits, 69) || self.is_named_at(bits, 104);
            let Some(index) = self.region_in_use().filter(|_| is_named) else {
                return;
            };
            (self.installation.regions[index].area, ADDRESSED)
        };
        self.store_region(Region {
            area,
            zone_size: number(bits, 142, 3) + 1,
            channels: [number(bits, 40, 12), number(bits, 52, 12)],
            mode: number(bits, 64, 4),
            power: number(bits, 68, 1),
            origin,
            since: self.now,
        });
    }

    pub(super) fn take_aca(&mut self, fields: &[&str]) -> Option<()> {
        let whole = |index: usize| fields.get(index)?.parse::<u16>().ok().map(i64::from);
        let angle = |index: usize| {
            let written = Decimal::parse(fields.get(index)?)?
                .nearest_steps(10)
                .filter(|tenths| (0..=180_000).contains(tenths))?;
            let size = written / 1000 * 600 + written % 1000;
            Some(if matches!(*fields.get(index + 1)?, "S" | "W") {
                -size
            } else {
                size
            })
        };
        let area = Area {
            north: angle(1)?,
            east: angle(3)?,
            south: angle(5)?,
            west: angle(7)?,
        };
        let rules = &self.design.regions;
        let is_locked = |old: &Region| {
            old.origin != PORT
                && self.now - old.since < rules.lock
                && old.area.overlap(area) >= rules.least_overlap
        };
        if !self.installation.regions.iter().any(is_locked) {
            self.store_region(Region {
                area,
                zone_size: whole(9)?,
                channels: [whole(10)?, whole(12)?],
                mode: whole(14)?,
                power: whole(15)?,
                origin: PORT,
                since: self.now,
            });
        }
        Some(())
    }

    fn store_region(&mut self, new: Region) {
        let (rules, regions) = (&self.design.regions, &mut self.installation.regions);
        let [shortest, longest] = rules.sides;
        if !new
            .area
            .sides()
            .iter()
            .all(|side| (shortest..=longest).contains(side))
        {
            return;
        }
        regions.retain(|old| old.area.overlap(new.area) < rules.least_overlap);
        if regions.len() >= rules.memories {
            let place = self
                .volatile
                .last_place
                .unwrap_or([new.area.north, new.area.east]);
            regions.sort_by(|one, other| {
                one.area
                    .distance(place)
                    .total_cmp(&other.area.distance(place))
            });
            regions.pop();
        }
        regions.push(new);
    }

    /// The answer to a query.
    pub(super) fn region_sentences(&self) -> Vec<Option<String>> {
        let angle = |tenths: i64, digits: usize, sides: [char; 2]| {
            let (degrees, rest) = (tenths.abs() / 600, tenths.abs() % 600);
            format!(
                "{degrees:0digits$}{:02}.{},{}",
                rest / 10,
                rest % 10,
                sides[usize::from(tenths < 0)]
            )
        };
        let corner = |latitude, longitude| {
            format!(
                "{},{}",
                angle(latitude, 2, ['N', 'S']),
                angle(longitude, 3, ['E', 'W'])
            )
        };
        let sentence = |(index, region): (usize, &Region)| {
            let Region {
                area,
                zone_size,
                channels: [a, b],
                mode,
                power,
                origin,
                ..
            } = *region;
            let (north_east, south_west) =
                (corner(area.north, area.east), corner(area.south, area.west));
            let is_in_use = u8::from(self.region_in_use() == Some(index));
            Some(format!(
                "AIACA,{},{north_east},{south_west},{zone_size},{a},0,{b},0,{mode},{power},{origin},{is_in_use},",
                index % 10
            ))
        };
        self.installation
            .regions
            .iter()
            .enumerate()
            .map(sentence)
            .collect()
    }
}
