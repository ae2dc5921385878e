//! A run from first contact to the restored unit, over as many sessions as it takes.

use super::Halt;
use super::case::{run_case, unrun};
use super::coverage::Verified;
use super::rulebook::Rulebook;
use super::session::Session;
use super::settings::Settings;
use super::traffic::Traffic;
use crate::bench::{Link, Profile};
use crate::record::{CaseRecord, Identity, Restoration, Verdict};
use crate::standard::{Edition, UnitKind};
use crate::suite::{Action, Case, Need, Payload};
use crate::text::{count, join};
use crate::time::Millis;
use std::collections::{BTreeSet, HashMap};

/// Sees a run as it goes. An error, such as a full disk, breaks the run off.
pub(crate) trait Observer {
    fn case_started(&mut self, _case: &Case) {}

    fn waiting(&mut self, _what: &str, _at_most: Millis) {}

    fn case_finished(&mut self, _record: &CaseRecord) -> Result<(), String> {
        Ok(())
    }

    /// The sentences that would put the unit's settings back, before anything is written to it.
    fn settings_read(&mut self, _sentences: &[String]) -> Result<(), String> {
        Ok(())
    }
}

pub(crate) struct Unobserved;

impl Observer for Unobserved {}

pub(crate) struct Campaign<'p> {
    pub(super) all: &'p [Case],
    pub(super) selected: Vec<&'p Case>,
    pub(super) profile: &'p Profile,
    pub(super) rulebook: &'p Rulebook,
    /// By id. A case that a break cut short is here too, until it is run again.
    pub(super) records: HashMap<&'p str, CaseRecord>,
    finished: usize,
    pub(super) traffic: Traffic,
    pub(super) verified: Verified,
    pub(super) identity: Option<Identity>,
    /// What the unit held before the run, for as long as it may not hold it again.
    saved: Option<Settings>,
    reads_back: bool,
    /// The unit has been seen to take its ENI, or nothing speaks against it.
    has_access: bool,
    pub(super) password_level: Option<u8>,
    pub(super) restoration: Restoration,
    pub(super) interruption: Option<String>,
    pub(super) sessions: u32,
    pub now: Millis,
    /// The last session found another unit than the first.
    pub met_another_unit: bool,
}

impl<'p> Campaign<'p> {
    pub fn new(all: &'p [Case], selected: Vec<&'p Case>, profile: &'p Profile, rulebook: &'p Rulebook) -> Self {
        Self {
            all,
            selected,
            profile,
            rulebook,
            records: HashMap::new(),
            finished: 0,
            traffic: Traffic::default(),
            verified: Verified::default(),
            identity: None,
            saved: None,
            reads_back: true,
            has_access: false,
            password_level: profile.password_level,
            restoration: Restoration {
                summary: "Nothing was written to the unit.".to_owned(),
                ..Restoration::default()
            },
            interruption: Some("the run has not started".to_owned()),
            sessions: 0,
            now: 0,
            met_another_unit: false,
        }
    }

    /// The cases that are still to run.
    pub fn remaining(&self) -> &[&'p Case] {
        &self.selected[self.finished..]
    }

    /// How many cases are selected, and how many the suites have.
    pub fn size(&self) -> (usize, usize) {
        (self.selected.len(), self.all.len())
    }

    pub fn is_complete(&self) -> bool {
        self.interruption.is_none()
    }

    /// Why a case with these needs and requirements does not apply to the unit.
    pub(super) fn exemption(&self, needs: &BTreeSet<Need>, requirements: &[impl AsRef<str>]) -> Option<&'static str> {
        let edition = self.profile.edition;
        let lacks_optional_queries = edition == Edition::One && !self.reads_back && needs.contains(&Need::Queries);
        let by_queries = lacks_optional_queries.then(|| edition.exemption());
        self.rulebook.exemption(self.profile, needs, requirements).or(by_queries)
    }

    pub fn reason_to_skip(&self, case: &Case) -> Option<String> {
        if let Some(exemption) = self.exemption(&case.needs, &case.requirements) {
            return Some(exemption.to_owned());
        }
        let mut reasons: Vec<_> = case.needs.iter().filter_map(|need| self.profile.lacks(*need)).collect();
        // Whether it should answer is a requirement of its own, which must not block the cases that only rely on it.
        let relies_on_queries =
            case.needs.contains(&Need::Queries) && case.requirements.iter().any(|id| *id != "query-readback");
        if reasons.is_empty() && relies_on_queries && !self.reads_back && !case.requirements.contains(&"query-readback")
        {
            reasons.push("the unit does not show its settings when queried");
        }
        (!reasons.is_empty()).then(|| join(reasons, "; "))
    }

    /// One session, whose clock starts at `start`.
    pub fn run(&mut self, link: &mut dyn Link, observer: &mut dyn Observer, start: Millis) {
        let mut session = Session::new(link, self.profile, observer, start);
        session.ear.traffic = std::mem::take(&mut self.traffic);
        session.ear.traffic.forget_pending();
        session.password_level = self.password_level;
        (self.sessions, self.met_another_unit) = (self.sessions + 1, false);

        let mut unit_is_ours = false;
        let halt = self
            .prepare(&mut session)
            .inspect(|()| unit_is_ours = true)
            .and_then(|()| self.gain_access(&mut session))
            .and_then(|()| self.run_cases(&mut session))
            .err();
        // What a unit sends after the tests, with its owner's settings, is not judged.
        let judged = session.ear.traffic.run.clone();
        let late_halt = unit_is_ours.then(|| self.put_back(&mut session, halt.as_ref())).flatten();
        self.interruption = halt.or(late_halt).map(|halt| halt.reason().to_owned());
        session
            .link
            .note(&self.interruption.as_ref().map_or("end".to_owned(), |reason| format!("broke off: {reason}")));
        (self.now, self.traffic) = (session.now, session.ear.traffic);
        self.traffic.run = judged;
    }

    fn prepare(&mut self, session: &mut Session<'_>) -> Result<(), Halt> {
        // A unit that is blocked at first contact has not been judged either.
        let judged = session.ear.traffic.run.clone();
        self.make_contact(session).inspect_err(|_| session.ear.traffic.run = judged)
    }

    fn make_contact(&mut self, session: &mut Session<'_>) -> Result<(), Halt> {
        session.listen_first(self.profile.start_up)?;
        if self.profile.hardware {
            session.ask_consent()?;
        }
        let identity = session.identify()?;
        let first = self.identity.get_or_insert_with(|| identity.clone());
        if *first != identity {
            self.met_another_unit = true;
            let describe = |unit: &Identity| {
                let [serial, software] =
                    [&unit.serial, &unit.software].map(|text| text.as_deref().unwrap_or("unknown"));
                format!("MMSI {}, serial {serial}, software {software}", unit.mmsi.unwrap_or_default())
            };
            return Err(Halt::Run(format!(
                "this is another unit ({}) than the run began with ({})",
                describe(&identity),
                describe(first)
            )));
        }
        session.await_air()?;
        // A shore station has none of the settings that a suite gives a ship's unit.
        if self.saved.is_some() || self.profile.kind == UnitKind::Shore {
            return Ok(());
        }
        let settings = session.read_settings()?;
        let line =
            |payload| if let Payload::Named { kind, fields } = payload { Some(kind.write(&fields)) } else { None };
        let lines: Vec<_> = settings.payloads(self.profile.procedure).into_iter().filter_map(line).collect();
        let stored = session.observer.settings_read(&lines);
        confirm_stored(session, stored)?;
        let held_code = settings.find("PIWWSSD").and_then(|held| held.number("eri_type"));
        session.ear.traffic.asked_codes.extend(held_code.map(i64::unsigned_abs));
        if self.records.is_empty() {
            session.ear.traffic.run.remove("eri-type-known");
        }
        self.reads_back = !settings.overheard;
        self.saved = Some(settings);
        Ok(())
    }

    /// Finds out whether the unit takes protected data, if a case is going to give it any.
    fn gain_access(&mut self, session: &mut Session<'_>) -> Result<(), Halt> {
        let mut running = self.remaining().iter().filter(|case| self.reason_to_skip(case).is_none());
        let is_needed = !self.has_access && running.any(|case| case.actions().any(gives_static_data));
        let Some(saved) = self.saved.as_ref().filter(|_| is_needed && !self.profile.procedure.is_first()) else {
            return Ok(());
        };
        session.link.note("trying whether the unit takes an ENI");
        if let Some(trouble) = session.try_eni(saved)?.trouble(self.profile) {
            if self.records.is_empty() {
                // As at first contact, a unit that is blocked here has not been judged.
                session.ear.traffic.run.clear();
            }
            return Err(Halt::Run(trouble));
        }
        self.has_access = true;
        self.password_level = session.password_level;
        Ok(())
    }

    fn run_cases(&mut self, session: &mut Session<'_>) -> Result<(), Halt> {
        while let Some(&case) = self.remaining().first() {
            session.observer.case_started(case);
            session.link.note(&format!("case {}", case.id));
            let (record, halt) = match self.reason_to_skip(case) {
                Some(reason) => (unrun(case, Verdict::Skipped, Some(reason)), None),
                None => run_case(session, &mut self.verified, self.rulebook, case),
            };
            // A failure stands, however the case ended: resuming must not be a second chance.
            self.finished += usize::from(halt.is_none() || record.verdict == Verdict::Fail);
            session.link.note(&format!("{} {}", record.verdict, case.id));
            let stored = session.observer.case_finished(&record);
            self.records.insert(&case.id, record);
            halt.map_or_else(|| confirm_stored(session, stored), Err)?;
        }
        if session.ear.vitals.first_static_report.is_some() { session.confirm_inland() } else { Ok(()) }
    }

    fn put_back(&mut self, session: &mut Session<'_>, halt: Option<&Halt>) -> Option<Halt> {
        // With nothing written in this session, only an earlier one can have left something to put back.
        if !session.has_written && self.sessions == 1 {
            self.saved = None;
        }
        if session.has_written && self.profile.kind == UnitKind::Shore {
            self.restoration.summary = "A shore station's settings are neither read nor put back.".to_owned();
        }
        let saved = self.saved.as_ref()?;
        session.guarded = false;
        let outcome = match halt {
            Some(lost @ Halt::Lost(_)) => Err(lost.clone()),
            _ => {
                session.link.note("restoring the unit's settings");
                session.restore(saved)
            }
        };
        let mut restoration =
            saved.restoration(outcome.as_ref().unwrap_or(&Settings::default()), self.profile.long_sentences);
        let unread = match restoration.unread.len() {
            0 => String::new(),
            unread => {
                format!(" {} could not be read before the run, and may hold test values.", count(unread, "setting"))
            }
        };
        restoration.summary = match (&outcome, restoration.unconfirmed.len()) {
            (Err(_), _) => format!(
                "The unit's settings may NOT be back: settings.nmea holds them, and resuming the run restores them.{unread}"
            ),
            (Ok(_), 0) => format!("{} put back and read again.{unread}", count(restoration.restored.len(), "setting")),
            (Ok(_), left) => format!(
                "The unit's settings were sent back, but {left} of them were NOT seen to hold: settings.nmea has them.{unread}"
            ),
        };
        if restoration.unconfirmed.is_empty() && outcome.is_ok() {
            self.saved = None;
        }
        self.restoration = restoration;
        outcome.err()
    }
}

fn gives_static_data(action: &Action) -> bool {
    let Action::Send(send) = action else { return false };
    matches!(&send.payload, Payload::Named { kind, .. } if kind.name.ends_with("SSD"))
}

/// Lets an error of the observer or of the transcript surface, before more is done to the unit.
fn confirm_stored(session: &mut Session<'_>, stored: Result<(), String>) -> Result<(), Halt> {
    if let Err(reason) = stored {
        session.link.stop(reason);
    }
    session.pause(1)
}
