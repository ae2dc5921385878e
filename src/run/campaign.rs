//! A run from first contact to the restored unit, over as many sessions as it takes.

use super::bench_check;
use super::case::{Extent, run_case};
use super::limits::Limits;
use super::listener::Listener;
use super::row::Lessons;
use super::session::Session;
use super::session::attempts::on_time;
use super::session::hold_up::HoldUps;
use super::session::settings::Settings;
use super::steps::watch;
use super::stop::Stop;
use super::swept::swept_fields;
use super::unit::access::{self, Access};
use super::unit::backup::Backup;
use super::unit::rewind::rewind_if_changed;
use super::unit::{contact, diagnosis, preconditions, recovery};
use crate::bench::{Link, Profile};
use crate::judge::Judges;
use crate::observe::Signal;
use crate::record::BenchQuality;
use crate::record::{CaseRecord, Entry, Expected, Exploration, Identity, Record, Run, Verdict};
use crate::suite::Action;
use crate::suite::Case;
use crate::text::join;
use crate::time::Millis;
use crate::verdict::{
    Circumstance, Ledger, Results, Rulebook, Scope, Summary, of_the_whole, unrun,
};
use std::collections::HashMap;

/// In the transcript, after the last line of a run that has reached its end.
pub(crate) const END_NOTE: &str = "end";

/// Going on would only block the rest, each after its attempts.
const MOST_SPOILT_IN_A_ROW: u32 = 5;

pub(crate) struct Campaign<'p> {
    judges: Judges,
    progress: Progress<'p>,
    interruption: Option<String>,
    sessions: u32,
    now: Millis,
}

impl<'p> Campaign<'p> {
    pub fn new(
        all: &'p [Case],
        selected: Vec<&'p Case>,
        profile: &'p Profile,
        rulebook: &'p Rulebook,
    ) -> Self {
        Self {
            judges: Judges::new(profile),
            progress: Progress {
                scope: Scope::new(all, selected, profile, rulebook),
                records: HashMap::new(),
                finished: 0,
                lessons: Lessons::default(),
                quality: BenchQuality::default(),
                signal: Signal::default(),
                identity: None,
                backup: Backup::new(),
                has_access: false,
                password_level: profile.password_level,
                met_another_unit: false,
                exploration: None,
                limits: Limits::default(),
                hold_ups: HoldUps::default(),
                start_of_case: None,
            },
            interruption: Some("the run has not started".to_owned()),
            sessions: 0,
            now: 0,
        }
    }

    /// An exploration ends after its time, or with its first failure that is not `known`.
    pub fn exploring(mut self, exploration: Option<Exploration>, known: &Expected) -> Self {
        if let Some(Exploration { duration_ms, .. }) = exploration {
            self.progress.limits = Limits::new(
                duration_ms,
                self.scope().rulebook(),
                self.scope().profile(),
                known,
            );
        }
        self.progress.exploration = exploration;
        self
    }

    /// How many rows have begun, in all cases.
    pub fn rows(&self) -> usize {
        self.progress.limits.rows()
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
        let profile = self.scope().profile();
        let mut session = Session::new(link, profile, listener, &mut self.judges, start);
        self.sessions += 1;
        let stop = self.progress.go_on(&mut session, self.sessions == 1);
        self.interruption = stop.map(|stop| stop.reason());
        let ending = self
            .interruption
            .as_ref()
            .map_or(END_NOTE.to_owned(), |reason| format!("broke off: {reason}"));
        session.link().note(&ending);
        self.now = session.now();
    }

    /// A run that has not reached the disk whole counts as broken off.
    pub fn note_unstored(&mut self, reason: String) {
        self.interruption.get_or_insert(reason);
    }

    pub fn results(&self) -> Results {
        self.results_after(None)
    }

    /// For a retest, which gives the earlier record and its own id, together with what still stands of that record.
    pub fn results_after(&self, earlier: Option<(&Record, &str)>) -> Results {
        let Self {
            judges, progress, ..
        } = self;
        let is_sweep = progress.exploration.is_some_and(|it| it.sweep);
        let run = Run {
            values: if is_sweep {
                swept_fields(judges.confirmed(), progress.scope.profile().long_sentences)
            } else {
                Vec::new()
            },
            bench_time_ms: self.now,
            interruption: self.interruption.clone(),
            resumptions: self.sessions.saturating_sub(1),
            ..progress.run()
        };
        progress.results(&progress.scope, judges.ledger(), run, earlier)
    }
}

/// What lasts from one session to the next, apart from the judges, which each session borrows.
struct Progress<'p> {
    scope: Scope<'p>,
    /// By id. A case that a break cut short is here too, until it is run again.
    records: HashMap<&'p str, CaseRecord>,
    finished: usize,
    lessons: Lessons,
    quality: BenchQuality,
    signal: Signal,
    identity: Option<Identity>,
    backup: Backup,
    /// The unit has been seen to take its ENI, or nothing speaks against it.
    has_access: bool,
    password_level: Option<u8>,
    met_another_unit: bool,
    exploration: Option<Exploration>,
    limits: Limits,
    hold_ups: HoldUps,
    /// The unit's settings before the case that has begun and not finished.
    start_of_case: Option<Settings>,
}

impl<'p> Progress<'p> {
    fn remaining(&self) -> &[&'p Case] {
        &self.scope.selected()[self.finished..]
    }

    /// All of the record that is known here, but for its cases.
    fn run(&self) -> Run {
        let profile = self.scope.profile();
        let mut bench = profile.describe();
        let level = self.password_level.filter(|_| profile.unlock.is_some());
        bench.extend(level.map(|level| Entry::new("Password level", level.to_string())));
        bench.extend(self.hold_ups.describe());
        let unit = self.identity.clone().unwrap_or_default();
        let signal = profile.iq_monitor.map(|it| self.signal.measurements(it));
        Run {
            simulated: !profile.hardware || unit.model.as_deref() == Some(crate::SIMULATOR_MODEL),
            unit,
            bench,
            absent: Some(profile.absent_functions()),
            widened_limits: profile.has_widened_limits(),
            bench_quality: (!profile.is_ideal()).then(|| self.quality.clone()),
            signal: signal.unwrap_or_default(),
            restoration: self.backup.restoration().clone(),
            coverage: if self.exploration.is_some() {
                Vec::new()
            } else {
                self.lessons.verified.maps()
            },
            exploration: self.exploration,
            ..Run::default()
        }
    }

    fn results(
        &self,
        scope: &Scope<'_>,
        ledger: &Ledger,
        run: Run,
        earlier: Option<(&Record, &str)>,
    ) -> Results {
        let results =
            Summary::new(scope, ledger, self.exploration.is_some()).results(&self.records, run);
        match earlier {
            Some((earlier, id)) => of_the_whole(scope, ledger, results.run, id, earlier),
            None => results,
        }
    }

    fn tell_progress(&self, session: &mut Session<'_>) {
        let now = session.now();
        let (listener, ledger) = session.listener_and_ledger();
        listener.progressed(&|earlier| {
            let run = Run {
                bench_time_ms: now,
                interruption: Some("it is still going on".to_owned()),
                ..self.run()
            };
            self.results(&self.scope.up_to(self.finished), ledger, run, earlier)
        });
    }

    /// Returns what broke the session off.
    fn go_on(&mut self, session: &mut Session<'_>, is_first_session: bool) -> Option<Stop> {
        session.sender_mut().set_password_level(self.password_level);
        *session.limits_mut() = self.limits.clone();
        self.met_another_unit = false;
        session.mind_the_bench();
        let contact = self.make_contact(session).map_err(|stop| match stop {
            Stop::Outage(_) => diagnosis::confirm_readable(session).err().unwrap_or(stop),
            _ => stop,
        });
        let unit_is_ours = contact.is_ok();
        let mut check = Vec::new();
        let checked = contact.and_then(|()| {
            let mut running = self.remaining().to_vec();
            running.retain(|case| self.scope.reason_to_skip(case).is_none());
            bench_check::before_a_run(session, &running, &mut check)
        });
        let tested = checked.and_then(|()| self.gain_access(session));
        let stop = tested.and_then(|()| self.run_cases(session)).err();
        self.limits = session.limits().clone();
        self.hold_ups.add_all(session.hold_ups());
        let unmonitored = join(session.paths().unmonitored_types(), ", ");
        if !unmonitored.is_empty() {
            check.push(Entry::new(
                "Judged by VDO alone",
                format!("message {unmonitored}, which the monitor does not pass"),
            ));
        }
        self.quality.add(session.quality(check));
        if let Some(bursts) = session.observer().bursts().filter(|_| unit_is_ours) {
            self.signal.add(bursts.signal());
        }
        if !unit_is_ours {
            if !matches!(stop, Some(Stop::Finding(..))) {
                session.ledger_mut().note(Circumstance::ContactFailed);
            }
            return stop;
        }
        // What a unit sends after the tests, with its owner's settings, is not judged.
        session.ledger_mut().close();
        let late_stop = self
            .backup
            .put_back(session, stop.as_ref(), is_first_session);
        stop.or(late_stop)
    }

    fn make_contact(&mut self, session: &mut Session<'_>) -> Result<(), Stop> {
        let patience = session.profile().start_up;
        on_time(session, |session| contact::listen_first(session, patience))?;
        if session.profile().hardware {
            contact::ask_consent(session)?;
        }
        self.recognise(on_time(session, contact::identify)?)?;
        bench_check::start_software_radios(session)?;
        on_time(session, preconditions::await_air)?;
        if session.observer().position().is_none() {
            diagnosis::confirm_readable(session)?;
        }
        let Some(settings) = self.backup.save(session)? else {
            return Ok(());
        };
        let held_code = settings
            .find("PIWWSSD")
            .and_then(|held| held.number("eri_type"));
        if let Some(code) = held_code {
            session.judges_mut().excuse_eri_code(code.unsigned_abs());
        }
        if self.records.is_empty() {
            session.ledger_mut().note(Circumstance::SettingsRead);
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
        let may_be_deaf = !profile.is_ideal() && session.paths().input_control().is_none();
        let needs_the_trial = |action: &Action| {
            access::gives_static_data(action) || (may_be_deaf && matches!(action, Action::Send(_)))
        };
        let is_needed = !self.has_access && running.any(|case| case.actions().any(needs_the_trial));
        if self.has_access {
            session.judges_mut().note_access();
        }
        let Some(saved) = self.backup.saved().filter(|_| is_needed) else {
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
        let needs_access = self
            .remaining()
            .iter()
            .any(|case| case.actions().any(access::gives_static_data));
        if let Some(trouble) = access.trouble(profile).filter(|_| needs_access) {
            if self.records.is_empty() {
                session.ledger_mut().note(Circumstance::AccessRefused);
            }
            return Err(Stop::Run(trouble));
        }
        if access == Access::Unknown {
            diagnosis::confirm_input(session)?;
        }
        if !needs_access {
            return Ok(());
        }
        self.has_access = true;
        session.judges_mut().note_access();
        self.password_level = session.sender().password_level();
        Ok(())
    }

    /// A case that was cut short starts again with the settings that it found.
    fn start_where_it_stopped(&mut self, session: &mut Session<'_>) -> Result<(), Stop> {
        let Some(start) = &self.start_of_case else {
            let saved = self.backup.saved().cloned();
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

    fn tell_traffic(&self, session: &mut Session<'_>) -> Result<(), String> {
        let now = session.now();
        let (listener, ledger) = session.listener_and_ledger();
        listener.traffic_judged(&|| {
            let cases = Vec::from_iter(self.records.values().cloned());
            Summary::new(&self.scope, ledger, self.exploration.is_some()).traffic_cases(&cases, now)
        })
    }

    fn run_cases(&mut self, session: &mut Session<'_>) -> Result<(), Stop> {
        let (profile, rulebook) = (self.scope.profile(), self.scope.rulebook());
        self.start_where_it_stopped(session)?;
        let is_cheap = profile.is_ideal() && self.exploration.is_none();
        let extent = if is_cheap {
            Extent::All
        } else {
            Extent::UntilTrouble
        };
        let mut spoilt_in_a_row = 0;
        while let Some(&case) = self
            .remaining()
            .first()
            .filter(|_| !watch::has_reached_limits(session))
        {
            self.start_of_case = Some(session.sender().settings().clone());
            session.listener().case_started(case);
            self.tell_progress(session);
            session.link().note(&format!("case {}", case.id));
            let (record, stop) = match self.scope.reason_to_skip(case) {
                Some(reason) => (unrun(case, Verdict::Skipped, Some(reason)), None),
                None => run_case(session, &mut self.lessons, rulebook, case, extent),
            };
            spoilt_in_a_row = if matches!(stop, Some(Stop::InDoubt(_))) {
                spoilt_in_a_row + 1
            } else if record.verdict == Verdict::Skipped {
                spoilt_in_a_row
            } else {
                0
            };
            let stop = match stop {
                Some(stop) if spoilt_in_a_row == MOST_SPOILT_IN_A_ROW => Some(Stop::Run(format!(
                    "the bench has spoilt {MOST_SPOILT_IN_A_ROW} cases in a row: {}",
                    stop.reason()
                ))),
                stop => stop.filter(Stop::interrupts),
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
            let stored = stored.and_then(|()| self.tell_traffic(session));
            stop.map_or_else(|| session.confirm_stored(stored), Err)?;
        }
        self.tell_progress(session);
        recovery::outlast_the_run(session)?;
        let has_sent_message_5 = session.health().first_static_report().is_some();
        if has_sent_message_5 {
            on_time(session, diagnosis::confirm_inland)
        } else {
            Ok(())
        }
    }
}
