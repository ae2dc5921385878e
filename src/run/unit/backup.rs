//! The owner's settings, from before the first case until they are back in the unit.

use super::{contact, diagnosis};
use crate::observe::LONGEST_QUIET;
use crate::record::Restoration;
use crate::run::session::attempts::on_time;
use crate::run::session::settings::{KINDS, Settings};
use crate::run::session::{Session, input};
use crate::run::stop::Stop;
use crate::standard::UnitKind;
use crate::suite::{Payload, Send};
use crate::text::count;
use crate::time::{Millis, SECOND};

/// In the transcript, before the settings are sent back.
pub(crate) const RESTORING_NOTE: &str = "restoring the unit's settings";

pub struct Backup {
    saved: Option<Settings>,
    restoration: Restoration,
}

impl Backup {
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
        session.confirm_stored(stored)?;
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
            "The unit's settings may NOT have been restored: settings.nmea holds them, and resuming the run restores them."
                .to_owned()
        }
        (true, 0) => format!("{} put back and read again.", count(restoration.restored.len(), "setting")),
        (true, left) => format!(
            "The unit's settings were sent back, but {left} of them could NOT be confirmed by reading them again. The original values are in settings.nmea."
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

pub fn query_settings(session: &mut Session<'_>) -> Result<Settings, Stop> {
    let sentences = [
        contact::query(session, "SSD", &["SSD", "PIWWSSD"])?,
        contact::query(session, "VSD", &["VSD", "PIWWIVD"])?,
    ]
    .concat();
    Ok(Settings {
        sentences,
        overheard: false,
    })
}

pub fn with_overheard(session: &Session<'_>, mut settings: Settings) -> Settings {
    settings.overhear(
        session.tracker().latest().get("5"),
        session.tracker().latest().get("8/200/10"),
    );
    settings
}

/// By queries, and else from message 5 and FI 10, which may take six minutes.
pub fn read_settings(session: &mut Session<'_>) -> Result<Settings, Stop> {
    let settings = query_settings(session)?;
    if KINDS.iter().any(|kind| settings.find(kind).is_none()) {
        let deadline = session.now() + LONGEST_QUIET;
        session.wait_for(
            "message 5, to save the unit's settings",
            deadline,
            |session| session.tracker().latest().contains_key("5"),
        )?;
        diagnosis::confirm_transmitting(session)?;
        diagnosis::confirm_inland(session)?;
    }
    Ok(with_overheard(session, settings))
}

pub fn send_settings(session: &mut Session<'_>, settings: &Settings) -> Result<(), Stop> {
    session.window_mut().close();
    settings
        .payloads()
        .into_iter()
        .try_for_each(|payload| input::send_surely(session, &Send::plain(payload)))
}

/// Sends the settings back, and returns those that the unit then shows.
pub fn restore(session: &mut Session<'_>, saved: &Settings) -> Result<Settings, Stop> {
    const PATIENCE: Millis = 70 * SECOND;
    send_settings(session, saved)?;
    // Echoes must be over before the same sentences are asked for.
    session.pause(2100)?;
    let queried = if saved.sentences.is_empty() {
        Settings::default()
    } else {
        query_settings(session)?
    };
    let is_alive = session
        .heartbeat()
        .deadline()
        .is_none_or(|limit| session.now() < limit);
    if !is_alive {
        return Ok(queried);
    }
    let holds = |session: &Session<'_>| {
        saved
            .restoration(&with_overheard(session, queried.clone()), true)
            .unconfirmed
            .is_empty()
    };
    if saved.overheard {
        session.wait_for(
            "the restored settings in message 5 and FI 10",
            session.now() + PATIENCE,
            holds,
        )?;
    }
    Ok(with_overheard(session, queried))
}
