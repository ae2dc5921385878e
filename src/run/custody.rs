//! The owner's settings, from before the first case until they are back in the unit.

use super::punctuality::on_time;
use super::requests;
use super::restore::{read_settings, restore};
use super::session::Session;
use super::settings::Settings;
use super::stop::Stop;
use crate::record::Restoration;
use crate::standard::UnitKind;
use crate::suite::Payload;
use crate::text::count;

/// In the transcript, before the settings are sent back.
pub(crate) const RESTORING_NOTE: &str = "restoring the unit's settings";

pub struct Custody {
    saved: Option<Settings>,
    restoration: Restoration,
}

impl Custody {
    pub fn new() -> Self {
        let summary = "Nothing was written to the unit.".to_owned();
        Self {
            saved: None,
            restoration: Restoration {
                summary,
                ..Restoration::default()
            },
        }
    }

    /// What the unit held before the run, for as long as it may not hold it again.
    pub fn saved(&self) -> Option<&Settings> {
        self.saved.as_ref()
    }

    pub fn restoration(&self) -> &Restoration {
        &self.restoration
    }

    /// Returns the settings, if they were read now.
    pub fn save(&mut self, session: &mut Session<'_>) -> Result<Option<&Settings>, Stop> {
        // A shore station has none of the settings that a suite gives a ship's unit.
        if self.saved.is_some() || session.profile().kind == UnitKind::Shore {
            return Ok(None);
        }
        let settings = on_time(session, read_settings)?;
        let line = |payload| match payload {
            Payload::Named { kind, fields } => Some(kind.write(&fields)),
            _ => None,
        };
        let lines: Vec<_> = settings.payloads().into_iter().filter_map(line).collect();
        let stored = session.listener().settings_read(&lines);
        requests::confirm_stored(session, stored)?;
        Ok(Some(self.saved.insert(settings)))
    }

    /// `stop` is what ended the tests. Returns what kept the settings from being sent.
    pub fn put_back(
        &mut self,
        session: &mut Session<'_>,
        stop: Option<&Stop>,
        is_first_session: bool,
    ) -> Option<Stop> {
        // With nothing written in this session, only an earlier one can have left something to put back.
        if !session.sender().has_written() && is_first_session {
            self.saved = None;
        }
        if session.sender().has_written() && session.profile().kind == UnitKind::Shore {
            self.restoration.summary =
                "A shore station's settings are neither read nor put back.".to_owned();
        }
        let saved = self.saved.as_ref()?;
        session.set_guarded(false);
        let outcome = match stop {
            Some(lost @ Stop::Lost(_)) => Err(lost.clone()),
            _ => {
                session.link().note(RESTORING_NOTE);
                session.listener().restoring(stop.is_some());
                restore_in_spite_of_a_first_stop(session, saved, stop.is_some())
            }
        };
        let nothing = Settings::default();
        self.restoration = saved.restoration(
            outcome.as_ref().unwrap_or(&nothing),
            session.profile().long_sentences,
        );
        self.restoration.summary = summary(&self.restoration, outcome.is_ok());
        if self.restoration.unconfirmed.is_empty() && outcome.is_ok() {
            self.saved = None;
        }
        outcome.err()
    }
}

/// Only a second Ctrl-C gives the settings up.
fn restore_in_spite_of_a_first_stop(
    session: &mut Session<'_>,
    saved: &Settings,
    was_stopped: bool,
) -> Result<Settings, Stop> {
    match on_time(session, |session| restore(session, saved)) {
        Err(Stop::Run(_)) if !was_stopped => {
            session.listener().restoring(true);
            on_time(session, |session| restore(session, saved))
        }
        outcome => outcome,
    }
}

fn summary(restoration: &Restoration, were_sent: bool) -> String {
    let outcome = match (were_sent, restoration.unconfirmed.len()) {
        (false, _) => {
            "The unit's settings may NOT be back: settings.nmea holds them, and resuming the run restores them."
                .to_owned()
        }
        (true, 0) => format!("{} put back and read again.", count(restoration.restored.len(), "setting")),
        (true, left) => format!(
            "The unit's settings were sent back, but {left} of them were NOT seen to hold: settings.nmea has them."
        ),
    };
    match restoration.unread.len() {
        0 => outcome,
        unread => {
            format!(
                "{outcome} {} could not be read before the run, and may hold test values.",
                count(unread, "setting")
            )
        }
    }
}
