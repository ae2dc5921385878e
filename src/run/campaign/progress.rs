//! All that a session moves on, apart from the judges, which it borrows.

use crate::bench::Profile;
use crate::judge::{Judges, Ledger};
use crate::record::{CaseRecord, Entry, Exploration, Identity, Run, Verdict};
use crate::run::access::Access;
use crate::run::case::{Rows, run_case, unrun};
use crate::run::coverage::Verified;
use crate::run::custody::Custody;
use crate::run::delay::Delays;
use crate::run::limits::Limits;
use crate::run::punctuality::on_time;
use crate::run::requests;
use crate::run::results::{Results, Summary};
use crate::run::rewind::rewind_if_changed;
use crate::run::rulebook::Rulebook;
use crate::run::scope::Scope;
use crate::run::session::Session;
use crate::run::settings::Settings;
use crate::run::stop::Stop;
use crate::run::swept::swept_fields;
use crate::run::{access, contact, diagnosis, preconditions, recovery, watching};
use crate::suite::Case;
use std::collections::HashMap;

pub struct Progress<'p> {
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
    delays: Delays,
    /// The unit's settings before the case that has begun and not finished.
    start_of_case: Option<Settings>,
}

impl<'p> Progress<'p> {
    pub fn new(
        all: &'p [Case],
        selected: Vec<&'p Case>,
        profile: &'p Profile,
        rulebook: &'p Rulebook,
    ) -> Self {
        Self {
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
            delays: Delays::default(),
            start_of_case: None,
        }
    }

    pub fn explore(&mut self, exploration: Exploration) {
        self.limits = Limits::new(
            exploration.duration_ms,
            self.scope.rulebook(),
            self.scope.profile(),
        );
        self.exploration = Some(exploration);
    }

    pub fn rounds(&self) -> usize {
        self.limits.rounds()
    }

    pub fn scope(&self) -> &Scope<'p> {
        &self.scope
    }

    pub fn remaining(&self) -> &[&'p Case] {
        &self.scope.selected()[self.finished..]
    }

    pub fn met_another_unit(&self) -> bool {
        self.met_another_unit
    }

    /// Returns what broke the session off.
    pub fn go_on(&mut self, session: &mut Session<'_>, is_first_session: bool) -> Option<Stop> {
        session.sender_mut().set_password_level(self.password_level);
        *session.limits_mut() = self.limits.clone();

        let contact = self.prepare(session);
        let unit_is_ours = contact.is_ok();
        let tested = contact.and_then(|()| self.gain_access(session));
        let stop = tested.and_then(|()| self.run_cases(session)).err();
        self.limits = session.limits().clone();
        self.delays.add_all(session.delays());
        if !unit_is_ours {
            return stop;
        }
        // What a unit sends after the tests, with its owner's settings, is not judged.
        let judged = ledger(session).clone();
        let late_stop = self
            .custody
            .put_back(session, stop.as_ref(), is_first_session);
        *ledger(session) = judged;
        stop.or(late_stop)
    }

    /// `run` has what only the campaign knows.
    pub fn results(&self, judges: &Judges, run: Run) -> Results {
        let profile = self.scope.profile();
        let mut bench = profile.describe();
        let level = self.password_level.filter(|_| profile.unlock.is_some());
        bench.extend(level.map(|level| Entry::new("Password level", level.to_string())));
        bench.extend(self.delays.describe());
        let unit = self.identity.clone().unwrap_or_default();
        let exploration = self.exploration;
        let is_sweep = exploration.is_some_and(|it| it.sweep);
        let run = Run {
            simulated: !profile.hardware || unit.model.as_deref() == Some(crate::SIMULATOR_MODEL),
            unit,
            bench,
            restoration: self.custody.restoration().clone(),
            coverage: if exploration.is_some() {
                Vec::new()
            } else {
                self.verified.maps()
            },
            exploration,
            values: if is_sweep {
                swept_fields(judges.confirmed(), profile.long_sentences)
            } else {
                Vec::new()
            },
            ..run
        };
        Summary::new(&self.scope, judges.ledger(), exploration.is_some())
            .results(&self.records, run)
    }

    fn prepare(&mut self, session: &mut Session<'_>) -> Result<(), Stop> {
        self.met_another_unit = false;
        // A unit that is blocked at first contact has not been judged either.
        let judged = ledger(session).clone();
        self.make_contact(session)
            .inspect_err(|_| *ledger(session) = judged)
    }

    fn make_contact(&mut self, session: &mut Session<'_>) -> Result<(), Stop> {
        let patience = session.profile().start_up;
        on_time(session, |session| contact::listen_first(session, patience))?;
        if session.profile().hardware {
            contact::ask_consent(session)?;
        }
        self.recognise(on_time(session, contact::identify)?)?;
        on_time(session, preconditions::await_air)?;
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
        let Some(saved) = self.custody.saved().filter(|_| is_needed) else {
            return Ok(());
        };
        session.link().note("trying whether the unit takes an ENI");
        let tried = on_time(session, |session| {
            recovery::attempt(session, |session| access::try_eni(session, saved))
        });
        let access = match tried {
            // The cases will meet the same finding.
            Err(Stop::Finding(..)) => Access::Unknown,
            outcome => outcome?,
        };
        if let Some(trouble) = access.trouble(profile) {
            if self.records.is_empty() {
                // As at first contact, a unit that is blocked here has not been judged.
                *ledger(session) = Ledger::default();
            }
            return Err(Stop::Run(trouble));
        }
        self.has_access = true;
        session.watch_mut().judges_mut().note_access();
        self.password_level = session.sender().password_level();
        Ok(())
    }

    /// A case that was cut short starts again with the settings that it found.
    fn start_where_it_stopped(&mut self, session: &mut Session<'_>) -> Result<(), Stop> {
        let Some(start) = &self.start_of_case else {
            let saved = self.custody.saved().cloned();
            session.sender_mut().start_from(saved.unwrap_or_default());
            return Ok(());
        };
        session.sender_mut().start_from(start.clone());
        let rewound = on_time(session, |session| {
            recovery::attempt(session, |session| rewind_if_changed(session, start))
        });
        match rewound {
            // The case will meet the same finding.
            Err(Stop::Finding(..)) => Ok(()),
            outcome => outcome,
        }
    }

    fn run_cases(&mut self, session: &mut Session<'_>) -> Result<(), Stop> {
        let profile = self.scope.profile();
        self.start_where_it_stopped(session)?;
        let is_cheap = !profile.hardware && self.exploration.is_none();
        let rows = if is_cheap {
            Rows::All
        } else {
            Rows::UntilTrouble
        };
        while let Some(&case) = self
            .remaining()
            .first()
            .filter(|_| !watching::has_reached_limits(session))
        {
            self.start_of_case = Some(session.sender().settings().clone());
            session.listener().case_started(case);
            session.link().note(&format!("case {}", case.id));
            let (record, stop) = match self.scope.reason_to_skip(case) {
                Some(reason) => (unrun(case, Verdict::Skipped, Some(reason)), None),
                None => run_case(
                    session,
                    &mut self.verified,
                    self.scope.rulebook(),
                    case,
                    rows,
                ),
            };
            // A failure stands, however the case ended: resuming must not be a second chance.
            if stop.is_none() || record.verdict == Verdict::Fail {
                self.finished += 1;
                self.start_of_case = None;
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
            on_time(session, diagnosis::confirm_inland)
        } else {
            Ok(())
        }
    }
}

fn ledger<'s>(session: &'s mut Session<'_>) -> &'s mut Ledger {
    session.watch_mut().judges_mut().ledger_mut()
}
