//! A run from first contact to the restored unit, over as many sessions as it takes.

use super::access::Access;
use super::case::{run_case, unrun};
use super::coverage::Verified;
use super::custody::Custody;
use super::limits::Limits;
use super::listener::Listener;
use super::requests;
use super::results::{Results, Summary};
use super::rulebook::Rulebook;
use super::scope::Scope;
use super::session::Session;
use super::stop::Stop;
use super::swept::swept_fields;
use super::{access, contact, diagnosis, preconditions, recovery, watching};
use crate::bench::{Link, Profile};
use crate::judge::{Judges, Ledger};
use crate::record::{CaseRecord, Entry, Exploration, Identity, Run, Verdict};
use crate::suite::Case;
use crate::time::Millis;
use std::collections::HashMap;

pub(crate) struct Campaign<'p> {
    judges: Judges,
    progress: Progress<'p>,
    interruption: Option<String>,
    sessions: u32,
    now: Millis,
}

/// All that a session moves on, apart from the judges, which it borrows.
struct Progress<'p> {
    scope: Scope<'p>,
    /// By id. A case that a break cut short is here too, until it is run again.
    records: HashMap<&'p str, CaseRecord>,
    finished: usize,
    verified: Verified,
    identity: Option<Identity>,
    custody: Custody,
    /// The unit has been seen to take its ENI, or nothing speaks against it.
    has_access: bool,
    password_level: Option<u8>,
    met_another_unit: bool,
    exploration: Option<Exploration>,
    limits: Limits,
}

impl<'p> Campaign<'p> {
    pub fn new(
        all: &'p [Case],
        selected: Vec<&'p Case>,
        profile: &'p Profile,
        rulebook: &'p Rulebook,
    ) -> Self {
        let progress = Progress {
            scope: Scope::new(all, selected, profile, rulebook),
            records: HashMap::new(),
            finished: 0,
            verified: Verified::default(),
            identity: None,
            custody: Custody::new(),
            has_access: false,
            password_level: profile.password_level,
            met_another_unit: false,
            exploration: None,
            limits: Limits::default(),
        };
        let interruption = Some("the run has not started".to_owned());
        Self {
            judges: Judges::new(profile),
            progress,
            interruption,
            sessions: 0,
            now: 0,
        }
    }

    /// An exploration ends after its time, or with its first failure.
    pub fn exploring(mut self, exploration: Option<Exploration>) -> Self {
        let scope = &self.progress.scope;
        let limits =
            exploration.map(|it| Limits::new(it.duration_ms, scope.rulebook(), scope.profile()));
        self.progress.limits = limits.unwrap_or_default();
        self.progress.exploration = exploration;
        self
    }

    /// How many rows have begun, in all cases.
    pub fn rounds(&self) -> usize {
        self.progress.limits.rounds()
    }

    pub fn scope(&self) -> &Scope<'p> {
        &self.progress.scope
    }

    /// The cases that are still to run.
    pub fn remaining(&self) -> &[&'p Case] {
        self.progress.remaining()
    }

    pub fn is_complete(&self) -> bool {
        self.interruption.is_none()
    }

    /// Whether the last session found another unit than the first.
    pub fn met_another_unit(&self) -> bool {
        self.progress.met_another_unit
    }

    pub fn now(&self) -> Millis {
        self.now
    }

    /// A transcript may go on for a while after the last thing that its session waited for.
    pub fn advance_to(&mut self, now: Millis) {
        self.now = self.now.max(now);
    }

    /// One session, whose clock starts at `start`.
    pub fn run(&mut self, link: &mut dyn Link, listener: &mut dyn Listener, start: Millis) {
        let progress = &mut self.progress;
        let mut session = Session::new(
            link,
            progress.scope.profile(),
            listener,
            &mut self.judges,
            start,
        );
        session
            .sender_mut()
            .set_password_level(progress.password_level);
        *session.limits_mut() = progress.limits.clone();
        self.sessions += 1;

        let contact = progress.prepare(&mut session);
        let unit_is_ours = contact.is_ok();
        let tested = contact.and_then(|()| progress.gain_access(&mut session));
        let mut stop = tested.and_then(|()| progress.run_cases(&mut session)).err();
        progress.limits = session.limits().clone();
        if unit_is_ours {
            // What a unit sends after the tests, with its owner's settings, is not judged.
            let judged = ledger(&mut session).clone();
            let late_stop =
                progress
                    .custody
                    .put_back(&mut session, stop.as_ref(), self.sessions == 1);
            *ledger(&mut session) = judged;
            stop = stop.or(late_stop);
        }
        self.interruption = stop.map(|stop| stop.reason());
        let ending = self
            .interruption
            .as_ref()
            .map_or("end".to_owned(), |reason| format!("broke off: {reason}"));
        session.link().note(&ending);
        self.now = session.now();
    }

    pub fn results(&self) -> Results {
        let Progress { scope, records, .. } = &self.progress;
        let profile = scope.profile();
        let mut bench = profile.describe();
        let level = self
            .progress
            .password_level
            .filter(|_| profile.unlock.is_some());
        bench.extend(level.map(|level| Entry::new("Password level", level.to_string())));
        let unit = self.progress.identity.clone().unwrap_or_default();
        let exploration = self.progress.exploration;
        let is_sweep = exploration.is_some_and(|it| it.sweep);
        let run = Run {
            simulated: !profile.hardware || unit.model.as_deref() == Some(crate::SIMULATOR_MODEL),
            unit,
            bench,
            bench_time_ms: self.now,
            interruption: self.interruption.clone(),
            resumptions: self.sessions.saturating_sub(1),
            restoration: self.progress.custody.restoration().clone(),
            coverage: if exploration.is_some() {
                Vec::new()
            } else {
                self.progress.verified.maps()
            },
            exploration,
            values: if is_sweep {
                swept_fields(self.judges.confirmed(), profile.long_sentences)
            } else {
                Vec::new()
            },
            ..Run::default()
        };
        Summary::new(scope, self.judges.ledger(), exploration.is_some()).results(records, run)
    }
}

impl<'p> Progress<'p> {
    fn remaining(&self) -> &[&'p Case] {
        &self.scope.selected()[self.finished..]
    }

    fn prepare(&mut self, session: &mut Session<'_>) -> Result<(), Stop> {
        self.met_another_unit = false;
        // A unit that is blocked at first contact has not been judged either.
        let judged = ledger(session).clone();
        self.make_contact(session)
            .inspect_err(|_| *ledger(session) = judged)
    }

    fn make_contact(&mut self, session: &mut Session<'_>) -> Result<(), Stop> {
        contact::listen_first(session, session.profile().start_up)?;
        if session.profile().hardware {
            contact::ask_consent(session)?;
        }
        self.recognise(contact::identify(session)?)?;
        preconditions::await_air(session)?;
        let Some(settings) = self.custody.save(session)? else {
            return Ok(());
        };
        let held_code = settings
            .find("PIWWSSD")
            .and_then(|held| held.number("eri_type"));
        if let Some(code) = held_code {
            session
                .watch_mut()
                .judges_mut()
                .excuse_eri_code(code.unsigned_abs());
        }
        if self.records.is_empty() {
            ledger(session).forget("eri-type-known");
        }
        self.scope.note_reads_back(!settings.overheard);
        Ok(())
    }

    fn recognise(&mut self, identity: Identity) -> Result<(), Stop> {
        let first = self.identity.get_or_insert_with(|| identity.clone());
        if *first == identity {
            return Ok(());
        }
        self.met_another_unit = true;
        Err(contact::stop_for_another_unit(&identity, first))
    }

    /// Finds out whether the unit takes protected data, if a case is going to give it any.
    fn gain_access(&mut self, session: &mut Session<'_>) -> Result<(), Stop> {
        let profile = session.profile();
        let mut running = self
            .remaining()
            .iter()
            .filter(|case| self.scope.reason_to_skip(case).is_none());
        let is_needed =
            !self.has_access && running.any(|case| case.actions().any(access::gives_static_data));
        if self.has_access {
            session.watch_mut().judges_mut().note_access();
        }
        let Some(saved) = self
            .custody
            .saved()
            .filter(|_| is_needed && !profile.procedure.is_first())
        else {
            return Ok(());
        };
        session.link().note("trying whether the unit takes an ENI");
        let access = match recovery::attempt(session, |session| access::try_eni(session, saved)) {
            // The cases will meet the same finding.
            Err(Stop::Finding(..)) => Access::Unknown,
            outcome => outcome?,
        };
        if let Some(trouble) = access.trouble(profile) {
            if self.records.is_empty() {
                // As at first contact, a unit that is blocked here has not been judged.
                *ledger(session) = Ledger::new(profile.procedure);
            }
            return Err(Stop::Run(trouble));
        }
        self.has_access = true;
        session.watch_mut().judges_mut().note_access();
        self.password_level = session.sender().password_level();
        Ok(())
    }

    fn run_cases(&mut self, session: &mut Session<'_>) -> Result<(), Stop> {
        while let Some(&case) = self
            .remaining()
            .first()
            .filter(|_| !watching::has_reached_limits(session))
        {
            session.listener().case_started(case);
            session.link().note(&format!("case {}", case.id));
            let (record, stop) = match self.scope.reason_to_skip(case) {
                Some(reason) => (unrun(case, Verdict::Skipped, Some(reason)), None),
                None => run_case(session, &mut self.verified, self.scope.rulebook(), case),
            };
            // A failure stands, however the case ended: resuming must not be a second chance.
            if stop.is_none() || record.verdict == Verdict::Fail {
                self.finished += 1;
            }
            session
                .link()
                .note(&format!("{} {}", record.verdict, case.id));
            let stored = session.listener().case_finished(&record);
            self.records.insert(&case.id, record);
            stop.map_or_else(|| requests::confirm_stored(session, stored), Err)?;
        }
        recovery::outlast_the_run(session)?;
        let has_sent_message_5 = session.health().first_static_report().is_some();
        if has_sent_message_5 {
            diagnosis::confirm_inland(session)
        } else {
            Ok(())
        }
    }
}

fn ledger<'s>(session: &'s mut Session<'_>) -> &'s mut Ledger {
    session.watch_mut().judges_mut().ledger_mut()
}
