//! What an installer or a skipper does at the unit itself.

use super::operator::Items;
use super::settings::Setting::{self, *};
use super::settings::{STATIC, VOYAGE};
use super::unit::{Series, Task};
use super::{Options, Quirk, Unit};
use crate::ais::Bits;

const ALARMS: [u8; 3] = [25, 32, 35];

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

/// What is wired to the unit or chosen at installation, and so outlasts the power.
pub struct Installation {
    pub disabled_alarms: Vec<u8>,
    /// The blue sign switch, if one is connected.
    pub switch: Option<i64>,
    pub has_corrections: bool,
}

impl Installation {
    pub fn new(options: &Options) -> Self {
        let disabled_alarms = if options.has(Quirk::AlarmsDisabled) { ALARMS.to_vec() } else { Vec::new() };
        Self { disabled_alarms, switch: None, has_corrections: false }
    }
}

impl Unit {
    pub(super) fn enter(&mut self, items: &Items<'_>, has_password: bool) {
        let is_open = has_password || self.has(Quirk::KeyboardUnprotected);
        self.watching_for_change(|unit| {
            for &(setting, per_unit, ..) in STATIC.iter().chain(VOYAGE) {
                let entry =
                    MENU.iter().find(|(_, other, is_protected)| *other == setting && (is_open || !is_protected));
                if let Some(value) = entry.and_then(|(label, ..)| items.steps(label, per_unit)) {
                    let is_coarse = setting == Draught && unit.has(Quirk::KeyboardDecimetres);
                    unit.settings[setting] = if is_coarse { value / 10 * 10 } else { value };
                    unit.settings.ship_type.take_if(|_| setting == Eri);
                }
            }
            unit.settings.ship_type = items.steps("ship and cargo type", 1).or(unit.settings.ship_type);
        });
    }

    pub(super) fn send_persons(&mut self, items: &Items<'_>, to: Option<i64>) {
        self.enter(items, false);
        let mut report = self.persons_report(to);
        if self.has(Quirk::KeyboardSendsNoCrew) {
            report.overwrite(if to.is_some() { 88 } else { 56 }, &Bits::of(0, 8));
        }
        let channel = self.next_channel(Series::Others);
        self.after(self.reply_delay(), Task::Transmit(report, channel));
    }

    pub(super) fn switch_alarms(&mut self, ids: &[&str], disables: bool, has_password: bool) {
        if !has_password && !self.has(Quirk::AlarmsUnprotected) {
            return;
        }
        let is_meant = |id: &u8| ids.contains(&id.to_string().as_str()) || self.has(Quirk::AlarmsTogether);
        let is_disabled =
            |id: &u8| if is_meant(id) { disables } else { self.installation.disabled_alarms.contains(id) };
        self.installation.disabled_alarms = ALARMS.into_iter().filter(is_disabled).collect();
    }

    pub(super) fn reset_alarms(&mut self) {
        self.installation.disabled_alarms = Installation::new(&self.options).disabled_alarms;
    }
}
