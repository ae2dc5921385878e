//! Runs one case.

use super::blame::weigh;
use super::coverage::Verified;
use super::expectation::Memory;
use super::rulebook::Rulebook;
use super::session::Session;
use super::stop::Stop;
use super::{diagnosis, expect, input, interval, preconditions, requests, silence, steady};
use crate::record::{CaseRecord, Check, Verdict};
use crate::standard::{UnitKind, is_barred_to_ships};
use crate::suite::{Action, Case, Round, SensorFeed, Step, Subject};
use crate::time::{Millis, seconds};

/// More failing rows of one table tell nothing new, and each costs a deadline.
const MOST_FAILED_ROUNDS: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Setup,
    Test,
    Teardown,
}

struct Runner<'r, 'a> {
    session: &'r mut Session<'a>,
    verified: &'r mut Verified,
    rulebook: &'r Rulebook,
    case: &'r Case,
    record: CaseRecord,
    memory: Memory,
    round_started: Millis,
}

/// The record, and what ends the run if anything does.
pub fn run_case(
    session: &mut Session<'_>,
    verified: &mut Verified,
    rulebook: &Rulebook,
    case: &Case,
) -> (CaseRecord, Option<Stop>) {
    let record = CaseRecord { started_ms: session.now(), ..unrun(case, Verdict::Pass, None) };
    session.watch_mut().judges_mut().ledger_mut().start_case();
    let mut runner = Runner { session, verified, rulebook, case, record, memory: Memory::default(), round_started: 0 };
    let stop = runner.rounds().err();
    let Runner { session, mut record, .. } = runner;
    if stop.is_none() {
        let (profile, ledger) = (session.profile(), session.watch().judges().ledger());
        for rule in case.requirements.iter().filter(|rule| rulebook.binds(profile, rule)) {
            let tally = ledger.of_case(rule);
            if tally.observations() > 0 {
                record.checks.push(tally.check(rule, rulebook.on_breach(profile, rule)));
            }
        }
    }
    let verdicts = record.checks.iter().map(|check| check.verdict).chain(stop.as_ref().map(|_| Verdict::Blocked));
    record.verdict = verdicts.max().unwrap_or(Verdict::Blocked);
    if matches!(stop, Some(Stop::Skipped(_))) {
        let breach = record.checks.iter().map(|check| check.verdict).max().filter(|worst| *worst > Verdict::Pass);
        record.verdict = breach.unwrap_or(Verdict::Skipped);
    }
    record.reason = stop.as_ref().map(|stop| stop.reason().to_owned()).or(record.reason);
    record.ended_ms = session.now();
    (record, stop.filter(Stop::ends_the_run))
}

pub fn unrun(case: &Case, verdict: Verdict, reason: Option<String>) -> CaseRecord {
    let requirements = case.requirements.iter().map(|id| (*id).to_owned()).collect();
    CaseRecord {
        id: case.id.clone(),
        title: case.title.clone(),
        verdict,
        requirements,
        reason,
        started_ms: 0,
        ended_ms: 0,
        checks: Vec::new(),
    }
}

impl Runner<'_, '_> {
    fn rounds(&mut self) -> Result<(), Stop> {
        let times_positions = self
            .case
            .actions()
            .any(|action| matches!(action, Action::Interval(interval) if interval.selector.is_position()));
        if times_positions && self.session.watch().observer().positions_mislead() {
            return Err(Stop::Case(
                "the unit puts a channel letter on every VDO, so its transmissions cannot be timed without a monitor"
                    .to_owned(),
            ));
        }
        let mut patterns = self.case.actions().filter_map(Action::pattern);
        let looks_at_each_second = patterns.any(|pattern| matches!(pattern.subject, Subject::Shown(_)));
        self.session.watch_mut().inbox_mut().keep_shown(looks_at_each_second);
        if looks_at_each_second && !self.session.heartbeat().is_each_second() {
            return Err(Stop::Case(
                "the unit does not write its position every second, so this cannot be timed".to_owned(),
            ));
        }
        let mut failed = 0;
        for (index, round) in self.case.rounds.iter().enumerate() {
            if failed == MOST_FAILED_ROUNDS {
                let left = self.case.rounds.len() - index;
                self.record.reason =
                    Some(format!("the last {left} of its rows were not run, since {failed} had failed"));
                break;
            }
            failed += usize::from(!self.round(round)?);
        }
        Ok(())
    }

    /// Whether it passed. The teardown runs whatever happens, but waits for nothing once the run is over.
    fn round(&mut self, round: &Round) -> Result<bool, Stop> {
        preconditions::prepare_round(self.session, round)?;
        self.memory = Memory::default();
        self.round_started = self.session.now();
        self.session.forget();
        let before = self.session.watch().latest().clone();
        self.session.window_mut().start_round(before);
        let outcome =
            self.steps(round, &round.setup, Phase::Setup).and_then(|_| self.steps(round, &round.steps, Phase::Test));
        self.session.feeds_mut().stop_repeating();
        self.session.window_mut().close();
        let teardown = match outcome {
            // An operator who skips a case has nothing to undo.
            Err(Stop::Lost(_) | Stop::Skipped(_)) => Ok(()),
            Err(Stop::Run(_)) => {
                self.session.set_guarded(false);
                let mut quick =
                    round.teardown.iter().filter(|step| matches!(step.action, Action::Send(_) | Action::Air(_)));
                self.power_on().and_then(|()| quick.try_for_each(|step| self.act(round, &step.action).map(drop)))
            }
            _ => self
                .power_on()
                .and_then(|()| self.steps(round, &round.teardown, Phase::Teardown))
                .and_then(|_| self.power_on()),
        };
        self.session.feeds_mut().stop_repeating();
        input::feed_sensors(self.session, None)?;
        match (outcome, teardown) {
            (Ok(_) | Err(Stop::Case(_)), Err(stop @ (Stop::Run(_) | Stop::Lost(_)))) => Err(stop),
            (outcome, teardown) => outcome.and_then(|passed| teardown.map(|()| passed)),
        }
    }

    fn power_on(&mut self) -> Result<(), Stop> {
        if self.session.is_powered() { Ok(()) } else { requests::power(self.session, true) }
    }

    /// After a failure the expectations of the same stimulus are still judged, but no new stimulus is given.
    fn steps(&mut self, round: &Round, steps: &[Step], phase: Phase) -> Result<bool, Stop> {
        let mut passed = true;
        for step in steps {
            if !passed && !matches!(&step.action, Action::Expect(expect) if !expect.follows) {
                self.record.reason = Some("its later steps were not run, since one had failed".to_owned());
                break;
            }
            preconditions::prepare_step(self.session, round, &step.action)?;
            let Some(mut check) = self.act(round, &step.action)? else { continue };
            self.session.window_mut().close();
            check.row = round.row.clone();
            check.source = Some(step.position.line());
            if check.verdict != Verdict::Pass {
                diagnosis::confirm_testable(self.session, self.round_started, &check)?;
                self.confirm_permitted(&step.action)?;
                if is_advisory(&step.action) {
                    check.verdict = Verdict::Warn;
                }
                passed &= check.verdict == Verdict::Warn;
            }
            if phase == Phase::Test {
                weigh(self.rulebook, self.session.profile(), self.case, &mut check, &step.action);
            } else {
                let name = if phase == Phase::Setup { "set-up" } else { "teardown" };
                let wrong = check.fields.iter().find(|field| !field.matches);
                let (what, found) = wrong.map_or((check.subject.clone(), &check.measured), |field| {
                    (format!("`{}` of {}", field.name, check.subject), &field.measured)
                });
                let expected = wrong.map_or(&check.expected, |field| &field.expected);
                let stop = Stop::Case(format!("its {name} failed: {what}: expected {expected}, got {found}"));
                check.subject = format!("{} ({name})", check.subject);
                if !passed {
                    self.record.checks.push(Check { verdict: Verdict::Blocked, ..check });
                    return Err(stop);
                }
            }
            self.record.checks.push(check);
        }
        Ok(passed)
    }

    /// A suite may ask a ship's unit for a transmission that the Test Standard forbids it.
    fn confirm_permitted(&self, action: &Action) -> Result<(), Stop> {
        let profile = self.session.profile();
        let Action::Expect(expect) = action else { return Ok(()) };
        let handed_in = expect.pattern.subject.own().filter(|_| expect.as_sent.is_some());
        let marker = |name| Some(handed_in?.layouts()[0].marker(name)?.lowest);
        let is_barred = marker("dac").zip(marker("fi")).is_some_and(|(dac, fi)| is_barred_to_ships(dac, fi));
        if is_barred && profile.kind == UnitKind::Mobile && self.rulebook.binds(profile, "binary-suppression") {
            return Err(Stop::Case(format!(
                "a ship's unit must not transmit {} when ABM or BBM gives it (Test Standard 2.0, Table 2). For a shore \
                 station, declare `unit.kind: shore`",
                expect.pattern.subject
            )));
        }
        Ok(())
    }

    fn act(&mut self, round: &Round, action: &Action) -> Result<Option<Check>, Stop> {
        let session = &mut *self.session;
        match action {
            Action::Expect(expect) => {
                return expect::expect(session, expect, &mut self.memory, self.verified).map(Some);
            }
            Action::Silence { pattern, period, at_most, .. } => {
                return silence::silence(session, pattern, *period, *at_most, &self.memory).map(Some);
            }
            Action::Interval(step) => {
                return match step.until {
                    Some(until) => steady::steady_interval(session, step, until).map(Some),
                    None => interval::interval(session, step, &self.memory).map(Some),
                };
            }
            Action::Confirm(question) => return requests::confirm(session, question).map(Some),
            Action::Send(send) => input::send(session, send)?,
            Action::Air(air) => input::air(session, air)?,
            Action::Sensors(feed) => {
                session.stimulate();
                // A suite can name only a position that stands still.
                let still = feed.as_ref().filter(|_| round.names_own_position()).map(SensorFeed::still_by_default);
                input::feed_sensors(session, still.as_ref().or(feed.as_ref()))?;
                preconditions::await_adoption(session, round)?;
            }
            Action::Stop => {
                session.stimulate();
                session.feeds_mut().stop_repeating();
            }
            Action::Wait(period) => {
                session.announce(&format!("{} to pass", seconds(*period)), session.now() + period);
                session.pause(*period)?;
                session.forget();
            }
            Action::Power(on) => requests::power(session, *on)?,
            Action::Prompt(text) => requests::prompt(session, text)?,
        }
        Ok(None)
    }
}

fn is_advisory(action: &Action) -> bool {
    match action {
        Action::Expect(expect) => expect.advisory,
        Action::Interval(interval) => interval.advisory,
        _ => false,
    }
}
