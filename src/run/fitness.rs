//! Before a breach is held against the unit: was it in a state to be judged at all?

use super::Halt;
use super::session::Session;
use super::vitals::LONGEST_QUIET;
use crate::record::Check;
use crate::standard::UnitKind;
use crate::time::{Millis, SECOND, span};

/// How long after message 5 even a very late FI 10 has come.
const FI10_PATIENCE: Millis = 65 * SECOND;

impl Session<'_> {
    /// `since` is the start of the round in which `check` did not pass.
    pub fn confirm_fit(&mut self, since: Millis, check: &Check) -> Result<(), Halt> {
        if !self.powered {
            return Ok(());
        }
        let now = self.now;
        if self.ear.vitals.has_heartbeat {
            self.wait_for("a sign of life", now + 20 * SECOND, |session| session.ear.vitals.last_beat > Some(now))?;
        }
        if let Some((_, length)) = self.ear.vitals.pause.filter(|(end, _)| *end >= since) {
            return Err(Halt::Case(format!("the unit's output paused for {}, so it may have restarted", span(length))));
        }
        self.confirm_transmitting()?;
        self.confirm_inland()?;
        let vitals = &self.ear.vitals;
        let shows_nothing = check.hints.iter().all(|hint| hint.contains("old value"))
            && check.fields.iter().all(|field| !field.matches);
        if self.profile.hardware
            && self.has_written
            && shows_nothing
            && !(vitals.has_answered || vitals.has_changed || self.has_passed)
        {
            return Err(Halt::Run(
                "nothing shows that the unit takes input: it has answered nothing and changed nothing. Check the wire to its \
                 input, that this is its presentation port, and whether it needs a password"
                    .to_owned(),
            ));
        }
        Ok(())
    }

    fn with_mode_text(&self, reason: &str) -> Halt {
        let text = self.ear.vitals.mode_text.as_ref().map(|text| format!(". It says: \"{text}\""));
        Halt::Run(format!("{reason}{}", text.unwrap_or_default()))
    }

    pub fn confirm_transmitting(&mut self) -> Result<(), Halt> {
        let recently = Some(self.now - 30 * SECOND);
        let deadline = self.ear.vitals.last_transmission.unwrap_or(self.started) + LONGEST_QUIET;
        match self.wait_for("any transmission", deadline, |session| session.ear.vitals.last_transmission >= recently)? {
            true => Ok(()),
            false => Err(self.no_transmission()),
        }
    }

    pub fn no_transmission(&self) -> Halt {
        self.with_mode_text(match self.ear.has_monitor {
            true => "the monitor hears no transmission of the unit. Check the monitor and its coupling, and switch silent mode off",
            false => "the unit does not transmit: it may be in silent mode. Switch its transmitter on",
        })
    }

    /// A unit in Class A mode sends message 5, and never FI 10.
    pub fn confirm_inland(&mut self) -> Result<(), Halt> {
        if self.profile.kind == UnitKind::Shore {
            return Ok(());
        }
        let either = |session: &Self| session.ear.vitals.is_inland || session.ear.vitals.first_static_report.is_some();
        self.wait_for("message 5", self.started + LONGEST_QUIET, either)?;
        let Some(first) = self.ear.vitals.first_static_report else { return Ok(()) };
        if self.wait_for("FI 10", first + FI10_PATIENCE, |session| session.ear.vitals.is_inland)? {
            return Ok(());
        }
        self.ear.traffic.run.remove("fi10-follows");
        let long_range = if self.ear.vitals.sends_long_range { ", and message 27 is no sign of that mode" } else { "" };
        Err(self.with_mode_text(&format!(
            "the unit is not in inland mode: it sends message 5 but no FI 10{long_range}. Switch it from Class A to inland mode"
        )))
    }
}
