//! The three quality flags of FI 10, which a unit may send as 0 while no such sensor is connected (VTT Standard, Table 2.7).

use super::instruments::Instruments;
use super::navigation::Navigation;
use super::setting::{Setting, State};
use super::versions::PREPARED;
use super::view::Shown;
use crate::time::Millis;

const FLAGS: [Setting; 3] = [
    Setting::SpeedQuality,
    Setting::CourseQuality,
    Setting::HeadingQuality,
];

pub(crate) fn is_quality_flag(field: &str) -> bool {
    FLAGS.iter().any(|flag| flag.name() == field)
}

#[derive(Default)]
pub struct QualityFlags {
    /// The unit has sent these as 1 with no sensor, and so sends them as they are entered.
    as_entered: Vec<Setting>,
}

impl QualityFlags {
    /// Takes the fields of an FI 10.
    pub fn learn(&mut self, now: Millis, fields: &[Shown], instruments: &Instruments) {
        if instruments.has_no_sensor(now - PREPARED) {
            let set = fields.iter().filter(|field| field.value == 1);
            let new: Vec<_> = set
                .filter_map(Shown::setting)
                .filter(|setting| self.open().any(|flag| flag == *setting))
                .collect();
            self.as_entered.extend(new);
        }
    }

    /// Those that may depend on a sensor.
    fn open(&self) -> impl Iterator<Item = Setting> {
        FLAGS
            .into_iter()
            .filter(|flag| !self.as_entered.contains(flag))
    }

    /// Whether this field of FI 10 may be 0 whatever was entered.
    pub fn may_be_cleared(&self, now: Millis, field: &str, navigation: &Navigation) -> bool {
        self.open().any(|flag| flag.name() == field) && !navigation.uses_all_sensors(now)
    }

    /// Whether a sensor that starts or stops may change FI 10.
    pub fn may_follow_the_sensors(&self, settings: &State) -> bool {
        self.open().any(|flag| settings[flag].allows(1))
    }
}
