//! Runs one case.

use super::Halt;
use super::blame::weigh;
use super::coverage::Verified;
use super::goal::Memory;
use super::requests::{ask_operator, confirm};
use super::rulebook::Rulebook;
use super::session::Session;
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
) -> (CaseRecord, Option<Halt>) {
    let record = CaseRecord { started_ms: session.now, ..unrun(case, Verdict::Pass, None) };
    session.ear.traffic.case.clear();
    let mut runner = Runner { session, verified, rulebook, case, record, memory: Memory::default(), round_started: 0 };
    let halt = runner.rounds().err();
    let Runner { session, mut record, .. } = runner;
    if halt.is_none() {
        let tallies = case.requirements.iter().filter_map(|rule| Some((rule, session.ear.traffic.case.get(rule)?)));
        let binding = tallies.filter(|(rule, _)| rulebook.binds(session.profile, rule));
        record.checks.extend(binding.map(|(rule, tally)| tally.check(rule, rulebook.on_breach(session.profile, rule))));
    }
    let verdicts = record.checks.iter().map(|check| check.verdict).chain(halt.as_ref().map(|_| Verdict::Blocked));
    record.verdict = verdicts.max().unwrap_or(Verdict::Blocked);
    if matches!(halt, Some(Halt::Skipped(_))) {
        let breach = record.checks.iter().map(|check| check.verdict).max().filter(|worst| *worst > Verdict::Pass);
        record.verdict = breach.unwrap_or(Verdict::Skipped);
    }
    record.reason = halt.as_ref().map(|halt| halt.reason().to_owned()).or(record.reason);
    record.ended_ms = session.now;
    (record, halt.filter(|halt| !matches!(halt, Halt::Case(_) | Halt::Skipped(_))))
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
    fn rounds(&mut self) -> Result<(), Halt> {
        let times_positions = self
            .case
            .actions()
            .any(|action| matches!(action, Action::Interval(interval) if interval.selector.is_position()));
        if times_positions && self.session.ear.vitals.letters_everything() && !self.session.ear.has_monitor {
            return Err(Halt::Case(
                "the unit puts a channel letter on every VDO, so its transmissions cannot be timed without a monitor"
                    .to_owned(),
            ));
        }
        let mut patterns = self.case.actions().filter_map(Action::pattern);
        self.session.ear.keeps_shown = patterns.any(|pattern| matches!(pattern.subject, Subject::Shown(_)));
        if self.session.ear.keeps_shown && !self.session.ear.vitals.has_heartbeat {
            return Err(Halt::Case(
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
    fn round(&mut self, round: &Round) -> Result<bool, Halt> {
        self.session.prepare_round(round)?;
        (self.memory, self.round_started) = (Memory::default(), self.session.now);
        self.session.forget();
        self.session.window.sent.clear();
        self.session.window.before = self.session.ear.latest.clone();
        let outcome =
            self.steps(round, &round.setup, Phase::Setup).and_then(|_| self.steps(round, &round.steps, Phase::Test));
        self.session.stop_repeating();
        self.session.window.open = false;
        let teardown = match outcome {
            // An operator who skips a case has nothing to undo.
            Err(Halt::Lost(_) | Halt::Skipped(_)) => Ok(()),
            Err(Halt::Run(_)) => {
                self.session.guarded = false;
                let mut quick =
                    round.teardown.iter().filter(|step| matches!(step.action, Action::Send(_) | Action::Air(_)));
                self.power_on().and_then(|()| quick.try_for_each(|step| self.act(round, &step.action).map(drop)))
            }
            _ => self
                .power_on()
                .and_then(|()| self.steps(round, &round.teardown, Phase::Teardown))
                .and_then(|_| self.power_on()),
        };
        self.session.stop_repeating();
        self.session.feed_sensors(None)?;
        match (outcome, teardown) {
            (Ok(_) | Err(Halt::Case(_)), Err(halt @ (Halt::Run(_) | Halt::Lost(_)))) => Err(halt),
            (outcome, teardown) => outcome.and_then(|passed| teardown.map(|()| passed)),
        }
    }

    fn power_on(&mut self) -> Result<(), Halt> {
        if self.session.powered { Ok(()) } else { self.session.power(true) }
    }

    /// After a failure the expectations of the same stimulus are still judged, but no new stimulus is given.
    fn steps(&mut self, round: &Round, steps: &[Step], phase: Phase) -> Result<bool, Halt> {
        let mut passed = true;
        for step in steps {
            if !passed && !matches!(&step.action, Action::Expect(expect) if !expect.follows) {
                self.record.reason = Some("its later steps were not run, since one had failed".to_owned());
                break;
            }
            self.session.prepare_step(round, &step.action)?;
            let Some(mut check) = self.act(round, &step.action)? else { continue };
            self.session.window.open = false;
            (check.row, check.source) = (round.row.clone(), Some(step.position.line()));
            if check.verdict != Verdict::Pass {
                self.session.confirm_fit(self.round_started, &check)?;
                self.confirm_permitted(&step.action)?;
                if is_advisory(&step.action) {
                    check.verdict = Verdict::Warn;
                }
                passed &= check.verdict == Verdict::Warn;
            }
            if phase == Phase::Test {
                weigh(self.rulebook, self.session.profile, self.case, &mut check, &step.action);
            } else {
                let name = if phase == Phase::Setup { "set-up" } else { "teardown" };
                let wrong = check.fields.iter().find(|field| !field.matches);
                let (what, found) = wrong.map_or((check.subject.clone(), &check.measured), |field| {
                    (format!("`{}` of {}", field.name, check.subject), &field.measured)
                });
                let expected = wrong.map_or(&check.expected, |field| &field.expected);
                let halt = Halt::Case(format!("its {name} failed: {what}: expected {expected}, got {found}"));
                check.subject = format!("{} ({name})", check.subject);
                if !passed {
                    self.record.checks.push(Check { verdict: Verdict::Blocked, ..check });
                    return Err(halt);
                }
            }
            self.record.checks.push(check);
        }
        Ok(passed)
    }

    /// A suite may ask a ship's unit for a transmission that the Test Standard forbids it.
    fn confirm_permitted(&self, action: &Action) -> Result<(), Halt> {
        let profile = self.session.profile;
        let Action::Expect(expect) = action else { return Ok(()) };
        let handed_in = expect.pattern.subject.own().filter(|_| expect.as_sent.is_some());
        let marker = |name| Some(handed_in?.layouts()[0].marker(name)?.lowest);
        let is_barred = marker("dac").zip(marker("fi")).is_some_and(|(dac, fi)| is_barred_to_ships(dac, fi));
        if is_barred && profile.kind == UnitKind::Mobile && self.rulebook.binds(profile, "binary-suppression") {
            return Err(Halt::Case(format!(
                "a ship's unit must not transmit {} when ABM or BBM gives it (Test Standard 2.0, Table 2). For a shore \
                 station, declare `unit.kind: shore`",
                expect.pattern.subject
            )));
        }
        Ok(())
    }

    fn act(&mut self, round: &Round, action: &Action) -> Result<Option<Check>, Halt> {
        let session = &mut *self.session;
        match action {
            Action::Expect(expect) => return session.expect(expect, &mut self.memory, self.verified).map(Some),
            Action::Silence { pattern, period, at_most, .. } => {
                return session.silence(pattern, *period, *at_most, &self.memory).map(Some);
            }
            Action::Interval(interval) => return session.interval(interval, &self.memory).map(Some),
            Action::Confirm(question) => return confirm(session, question).map(Some),
            Action::Send(send) => session.send(send)?,
            Action::Air(air) => session.air(air)?,
            Action::Sensors(feed) => {
                session.stimulate();
                // A suite can name only a position that stands still.
                let still = feed.as_ref().filter(|_| round.names_own_position()).map(SensorFeed::still_by_default);
                session.feed_sensors(still.as_ref().or(feed.as_ref()))?;
                session.await_adoption(round)?;
            }
            Action::Stop => {
                session.stimulate();
                session.stop_repeating();
            }
            Action::Wait(period) => {
                session.announce(&format!("{} to pass", seconds(*period)), session.now + period);
                session.pause(*period)?;
                session.forget();
            }
            Action::Power(on) => session.power(*on)?,
            Action::Prompt(text) => {
                session.stimulate();
                ask_operator(session, &format!("{text} Then press Enter."))?;
            }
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
