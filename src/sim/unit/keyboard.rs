//! What an installer or a skipper does at the unit itself.

use super::agenda::{Occasion, Series, Task};
use super::bits::{concat, pack, text};
use super::settings::Setting::{self, *};
use super::settings::{STATIC, VOYAGE};
use super::state::{ALARMS, Installation, Unit};
use super::wording::Items;
use crate::time::MINUTE;

/// Each entry's label, and whether Table 5 of the Test Standard protects it.
const MENU: [(&str, Setting, bool); 21] = [
    ("ENI", Eni, true),
    ("length", Length, true),
    ("beam", Beam, true),
    ("internal B", InternalB, true),
    ("internal C", InternalC, true),
    ("external B", ExternalB, true),
    ("external C", ExternalC, true),
    ("speed quality", SpeedQuality, false),
    ("course quality", CourseQuality, false),
    ("heading quality", HeadingQuality, false),
    ("ERI type", Eri, false),
    ("blue cones", Cones, false),
    ("draught", Draught, false),
    ("load status", Load, false),
    ("crew", Crew, false),
    ("passengers", Passengers, false),
    ("personnel", Personnel, false),
    ("extension to bow", Bow, false),
    ("extension to stern", Stern, false),
    ("extension to port", Port, false),
    ("extension to starboard", Starboard, false),
];

impl Unit {
    pub(super) fn enter(&mut self, items: &Items<'_>, has_password: bool) {
        self.watching_for_change(|unit| {
            for &(setting, per_unit, ..) in STATIC.iter().chain(VOYAGE) {
                let entry = MENU.iter().find(|(_, other, _)| *other == setting);
                let open_entry = entry.filter(|(.., is_protected)| has_password || !is_protected);
                if let Some(value) = open_entry.and_then(|(label, ..)| items.steps(label, per_unit))
                {
                    unit.settings[setting] = value;
                    unit.settings.ship_type.take_if(|_| setting == Eri);
                }
            }
            unit.settings.ship_type = items
                .steps("ship and cargo type", 1)
                .or(unit.settings.ship_type);
        });
    }

    pub(super) fn send_persons(&mut self, items: &Items<'_>, to: Option<i64>) {
        self.enter(items, false);
        let channel = self.next_channel(Series::Others);
        self.transmit_after(
            self.design.reply_delay,
            self.persons_report(to),
            channel,
            Occasion::Keyboard,
        );
    }

    /// The FI 21 that the unit composes itself (Test Standard 2.0, 9.2.2.3).
    pub(super) fn send_eta(&mut self, items: &Items<'_>, to: i64) {
        let place = [
            ("country", 2),
            ("location", 3),
            ("section", 5),
            ("terminal", 5),
            ("hectometre", 5),
        ]
        .map(|(label, characters)| text(items.text(label).unwrap_or_default(), characters, '@'));
        let time = [("month", 4), ("day", 5), ("hour", 5), ("minute", 6)]
            .map(|(label, width)| (items.steps(label, 1).unwrap_or_default(), width));
        let report = concat(&[
            self.binary_header(Some(to)),
            pack(&[(200, 10), (21, 6)]),
            concat(&place),
            pack(&time),
            pack(&[
                (self.settings[Tugs], 3),
                (self.settings[AirDraught], 12),
                (0, 5),
            ]),
        ]);
        self.transmit_after(
            self.design.reply_delay,
            report.clone(),
            'A',
            Occasion::Keyboard,
        );
        for repetition in 1..=self.design.eta_repetitions {
            self.after(repetition * 15 * MINUTE, Task::RepeatEta(report.clone()));
        }
    }

    pub(super) fn switch_alarms(&mut self, ids: &[&str], disables: bool, has_password: bool) {
        if !has_password {
            return;
        }
        let is_meant = |id: &u8| ids.contains(&id.to_string().as_str());
        let is_disabled = |id: &u8| {
            if is_meant(id) {
                disables
            } else {
                self.installation.disabled_alarms.contains(id)
            }
        };
        self.installation.disabled_alarms = ALARMS.into_iter().filter(is_disabled).collect();
    }

    pub(super) fn reset_alarms(&mut self) {
        self.installation.disabled_alarms = Installation::new(&self.design).disabled_alarms;
    }
}
