//! The messages that the unit composes from its settings.

use super::bits::{concat, pack, text};
use super::settings::Setting::*;
use super::state::Unit;
use crate::ais::Bits;
use crate::time::{HOUR, MINUTE, SECOND};

impl Unit {
    pub(super) fn header(&self, kind: i64) -> Bits {
        pack(&[(kind, 6), (0, 2), (self.design.mmsi, 30)])
    }

    pub fn static_report(&self) -> Bits {
        let (held, padding) = (&self.settings, self.design.padding);
        let is_external = self.volatile.sources.uses_external_antenna();
        let [a, b, c, d] = held.dimensions(is_external);
        let fix_type = if is_external { 1 } else { 15 };
        concat(&[
            self.header(5),
            pack(&[(2, 2), (held.imo, 30)]),
            text(&held.call_sign, 7, padding),
            text(&held.name, 20, padding),
            pack(&[
                (held.message_5_type(), 8),
                (a, 9),
                (b, 9),
                (c, 6),
                (d, 6),
                (fix_type, 4),
            ]),
            pack(&[
                (held[EtaMonth], 4),
                (held[EtaDay], 5),
                (held[EtaHour], 5),
                (held[EtaMinute], 6),
            ]),
            pack(&[(held.draught_in_decimetres(), 8)]),
            text(&held.destination, 20, padding),
            pack(&[(held[Dte], 1), (0, 1)]),
        ])
    }

    /// Message 11.
    pub(super) fn time_report(&self) -> Bits {
        let fix = self.volatile.sources.fix();
        let fix_type = if self.volatile.sources.uses_external_antenna() {
            1
        } else {
            15
        };
        concat(&[
            self.header(11),
            pack(&[(2026, 14), (1, 4), (1, 5)]),
            pack(&[
                (self.now / HOUR % 24, 5),
                (self.now / MINUTE % 60, 6),
                (self.now / SECOND % 60, 6),
            ]),
            pack(&[
                (self.is_accurate().into(), 1),
                (fix.longitude, 28),
                (fix.latitude, 27),
            ]),
            pack(&[(fix_type, 4), (0, 10), (fix.has_raim.into(), 1), (0, 19)]),
        ])
    }

    /// Of message 24.
    pub(super) fn part_a(&self) -> Bits {
        concat(&[
            self.header(24),
            pack(&[(0, 2)]),
            text(&self.settings.name, 20, self.design.padding),
        ])
    }

    /// A Class A unit need give only its vendor (ITU-R M.1371-5, Annex 8, 3.22).
    pub(super) fn part_b(&self) -> Bits {
        concat(&[
            self.header(24),
            pack(&[(1, 2), (0, 8)]),
            text("SIM", 3, '@'),
            pack(&[(1, 4), (1, 20), (0, 42), (0, 36)]),
        ])
    }

    pub fn inland_report(&self) -> Bits {
        concat(&[self.binary_header(None), self.inland_data()])
    }

    pub(super) fn inland_data(&self) -> Bits {
        let held = &self.settings;
        let is_blank = held[Eni] == 0 && self.design.blank_eni;
        let eni = if is_blank {
            String::new()
        } else {
            format!("{:08}", held[Eni])
        };
        let length = (held[Length] + held[Bow] + held[Stern]).min(8000);
        let [speed_quality, course_quality, heading_quality] = self.quality_flags();
        let beam = (held[Beam] + held[Port] + held[Starboard]).min(1000);
        concat(&[
            pack(&[(200, 10), (10, 6)]),
            text(&eni, 8, '@'),
            pack(&[
                (length, 13),
                (beam, 10),
                (held[Eri], 14),
                (held[Cones], 3),
                (held[Draught], 11),
                (held[Load], 2),
            ]),
            pack(&[
                (speed_quality, 1),
                (course_quality, 1),
                (heading_quality, 1),
                (0, 8),
            ]),
        ])
    }

    pub(super) fn quality_flags(&self) -> [i64; 3] {
        let sources = &self.volatile.sources;
        let has_velocity = sources.uses_external_antenna() && sources.fix().speed != 1023;
        let flag = |setting, has_sensor: bool| {
            if has_sensor || !self.design.flags_need_sensors {
                self.settings[setting]
            } else {
                0
            }
        };
        [
            flag(SpeedQuality, has_velocity),
            flag(CourseQuality, has_velocity),
            flag(HeadingQuality, sources.heading().is_some()),
        ]
    }

    /// Message 6 or 12 up to its data.
    pub(super) fn addressed_header(&self, kind: i64, to: i64, sequence: i64, again: bool) -> Bits {
        concat(&[
            self.header(kind),
            pack(&[(sequence, 2), (to, 30), (again.into(), 1), (0, 1)]),
        ])
    }

    /// Message 6 or, with no destination, message 8 up to its data.
    pub(super) fn binary_header(&self, to: Option<i64>) -> Bits {
        match to {
            Some(to) => self.addressed_header(6, to, 0, false),
            None => concat(&[self.header(8), pack(&[(0, 2)])]),
        }
    }

    pub fn persons_report(&self, to: Option<i64>) -> Bits {
        let held = &self.settings;
        let persons = pack(&[
            (held[Crew], 8),
            (held[Passengers], 13),
            (held[Personnel], 8),
            (0, 51),
        ]);
        concat(&[self.binary_header(to), pack(&[(200, 10), (55, 6)]), persons])
    }

    /// DAC 1 FI 16.
    pub(super) fn persons_total(&self, to: i64) -> Bits {
        let total = self.settings[Crew] + self.settings[Passengers] + self.settings[Personnel];
        concat(&[
            self.binary_header(Some(to)),
            pack(&[(1, 10), (16, 6), (total.min(8191), 13), (0, 35)]),
        ])
    }

    pub(super) fn capability_reply(&self, to: i64, dac: i64) -> Bits {
        let supported: &[i64] = match dac {
            1 if self.design.is_first_edition => &[2, 3, 4, 16],
            1 => &[2, 3, 4],
            200 => &[10, 21, 22, 55],
            _ => &[],
        };
        let mask: Vec<_> = (0..64)
            .map(|fi| (if supported.contains(&fi) { 0b10 } else { 0 }, 2))
            .collect();
        let spare = pack(&[(0, self.design.capability_spare_bits)]);
        concat(&[
            self.binary_header(Some(to)),
            pack(&[(1, 10), (4, 6), (dac, 10)]),
            pack(&mask),
            spare,
        ])
    }
}
