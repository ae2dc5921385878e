//! The alarms about its sensors, and their acknowledgement.

use super::state::Unit;

impl Unit {
    fn active_alarms(&self) -> impl Iterator<Item = (u8, &'static str)> {
        let sources = &self.volatile.sources;
        let fix = sources.fix();
        let alarms = [
            (25, "external EPFS lost", !sources.uses_external_antenna()),
            (26, "no sensor position in use", fix.second > 60),
            (29, "no valid SOG information", fix.speed == 1023),
            // A ship that lies still has no course to lose.
            (
                30,
                "no valid COG information",
                fix.course == 3600 && fix.speed > 0,
            ),
            (32, "heading lost/invalid", sources.heading().is_none()),
            (35, "no valid ROT information", !sources.has_turn_sensor()),
        ];
        let is_raised = |(id, _, is_active): &(u8, _, bool)| {
            *is_active && !self.installation.disabled_alarms.contains(id)
        };
        alarms
            .into_iter()
            .filter(is_raised)
            .map(|(id, text, _)| (id, text))
    }

    fn alarm_sentence(&self, (id, text): (u8, &str)) -> String {
        let state = if self.volatile.acknowledged.contains(&id) {
            'A'
        } else {
            'V'
        };
        format!("AIALR,,{id:03},A,{state},AIS: {text}")
    }

    pub fn alarm_sentences(&self) -> impl Iterator<Item = String> {
        self.active_alarms().map(|alarm| self.alarm_sentence(alarm))
    }

    pub(super) fn take_alarm_acknowledgement(&mut self, id: &str) {
        let alarm = self
            .active_alarms()
            .find(|(active, _)| id.parse() == Ok(*active));
        if let Some(alarm) = alarm {
            self.volatile.acknowledged.push(alarm.0);
            self.say(self.alarm_sentence(alarm));
        }
    }

    /// Once a second. An alarm that has ended must be acknowledged anew.
    pub(super) fn follow_alarms(&mut self) {
        let mut acknowledged = std::mem::take(&mut self.volatile.acknowledged);
        acknowledged.retain(|id| self.active_alarms().any(|(active, _)| active == *id));
        self.volatile.acknowledged = acknowledged;
    }
}
