//! Runs one case, and lays each breach to a requirement.

use super::Halt;
use super::coverage::Verified;
use super::goal::Memory;
use super::session::Session;
use super::traffic::is_traffic_rule;
use crate::record::{CaseRecord, Check, Verdict};
use crate::rules::requirement;
use crate::suite::{Action, Case, Round, Step};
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
    case: &'r Case,
    record: CaseRecord,
    memory: Memory,
    round_started: Millis,
}

/// The record, and what ends the run if anything does.
pub fn run_case(session: &mut Session<'_>, verified: &mut Verified, case: &Case) -> (CaseRecord, Option<Halt>) {
    let record = CaseRecord { started_ms: session.now, ..unrun(case, Verdict::Pass, None) };
    session.ear.traffic.case.clear();
    let mut runner = Runner { session, verified, case, record, memory: Memory::default(), round_started: 0 };
    let halt = runner.rounds().err();
    let Runner { session, mut record, .. } = runner;
    if halt.is_none() {
        let tallies = case.requirements.iter().filter_map(|rule| Some((rule, session.ear.traffic.case.get(rule)?)));
        record.checks.extend(tallies.map(|(rule, tally)| tally.check(rule, &session.profile.policy)));
    }
    let verdicts = record.checks.iter().map(|check| check.verdict).chain(halt.as_ref().map(|_| Verdict::Blocked));
    record.verdict = verdicts.max().unwrap_or(Verdict::Blocked);
    record.reason = halt.as_ref().map(|halt| halt.reason().to_owned()).or(record.reason);
    record.ended_ms = session.now;
    (record, halt.filter(|halt| !matches!(halt, Halt::Case(_))))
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
        let mut steps = self.case.rounds.iter().flat_map(|round| round.setup.iter().chain(&round.steps));
        let times_positions =
            steps.any(|step| matches!(&step.action, Action::Interval(interval) if interval.selector.is_position()));
        if times_positions && self.session.ear.vitals.letters_everything() && !self.session.ear.has_monitor {
            return Err(Halt::Case(
                "the unit puts a channel letter on every VDO, so its transmissions cannot be timed without a monitor"
                    .to_owned(),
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
        (self.memory, self.round_started) = (Memory::default(), self.session.now);
        self.session.forget();
        self.session.window.sent.clear();
        self.session.window.before = self.session.ear.latest.clone();
        let outcome =
            self.steps(round, &round.setup, Phase::Setup).and_then(|_| self.steps(round, &round.steps, Phase::Test));
        self.session.stop_repeating();
        self.session.window.open = false;
        let teardown = match outcome {
            Err(Halt::Lost(_)) => Ok(()),
            Err(Halt::Run(_)) => {
                self.session.guarded = false;
                let mut quick =
                    round.teardown.iter().filter(|step| matches!(step.action, Action::Send(_) | Action::Air(_)));
                self.power_on().and_then(|()| quick.try_for_each(|step| self.act(&step.action).map(drop)))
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
            let Some(mut check) = self.act(&step.action)? else { continue };
            self.session.window.open = false;
            (check.row, check.source) = (round.row.clone(), Some(step.position.line()));
            if check.verdict != Verdict::Pass {
                self.session.confirm_fit(self.round_started, &check)?;
                passed = false;
            }
            if phase == Phase::Test {
                self.weigh(&mut check, &step.action);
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

    fn act(&mut self, action: &Action) -> Result<Option<Check>, Halt> {
        let session = &mut *self.session;
        match action {
            Action::Expect(expect) => return session.expect(expect, &mut self.memory, self.verified).map(Some),
            Action::Silence { pattern, period, at_most } => {
                return session.silence(pattern, *period, *at_most, &self.memory).map(Some);
            }
            Action::Interval(interval) => return session.interval(interval).map(Some),
            Action::Confirm(question) => return confirm(session, question).map(Some),
            Action::Send(send) => session.send(send)?,
            Action::Air(air) => session.air(air)?,
            Action::Sensors(feed) => {
                session.stimulate();
                session.feed_sensors(feed.as_ref())?;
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
                session.ask(&format!("{text} Then press Enter."))?.ok_or_else(nobody)?;
            }
        }
        Ok(None)
    }

    /// Gives the check its requirements, and its verdict by their basis.
    fn weigh(&self, check: &mut Check, action: &Action) {
        let (pinned, message) = match action {
            Action::Expect(expect) => (expect.requirement, expect.pattern.subject.own().map(|selector| selector.key())),
            Action::Interval(interval) => (interval.requirement, None),
            _ => (None, None),
        };
        let passed = check.verdict == Verdict::Pass;
        let mut fields: Vec<_> =
            check.fields.iter().filter(|field| passed || !field.matches).map(|field| field.name.as_str()).collect();
        if let (true, Action::Expect(expect)) = (fields.is_empty(), action) {
            fields = expect.pattern.fields.iter().map(|wanted| wanted.name).collect();
        }
        let ids = pinned.map_or_else(|| concerned(&self.case.requirements, message, &fields), |id| vec![id]);
        if !passed {
            check.verdict =
                ids.iter().map(|id| self.session.profile.policy.on_breach(id)).max().unwrap_or(Verdict::Fail);
        }
        check.requirements = ids.into_iter().map(str::to_owned).collect();
    }
}

/// For each field, the requirements that are about it; failing that, those about no field in particular; failing that, all.
fn concerned(ids: &[&'static str], message: Option<&str>, fields: &[&str]) -> Vec<&'static str> {
    let subjects = |id: &str| requirement(id).map_or(&[][..], |requirement| requirement.subjects);
    let those = |test: &dyn Fn(&str) -> bool| {
        Some(ids.iter().copied().filter(|id| test(id)).collect::<Vec<_>>()).filter(|ids| !ids.is_empty())
    };
    let otherwise =
        those(&|id| subjects(id).is_empty() && !is_traffic_rule(id)).or_else(|| those(&|id| !is_traffic_rule(id)));
    let otherwise = otherwise.unwrap_or_else(|| ids.to_vec());
    let about = |field: &&str| {
        let in_message = format!("{} {field}", message.unwrap_or_default());
        those(&|id| subjects(id).iter().any(|subject| subject == field || *subject == in_message))
            .unwrap_or_else(|| otherwise.clone())
    };
    let found: Vec<_> = if fields.is_empty() { otherwise.clone() } else { fields.iter().flat_map(about).collect() };
    ids.iter().copied().filter(|id| found.contains(id)).collect()
}

fn nobody() -> Halt {
    Halt::Case("no operator answered".to_owned())
}

fn confirm(session: &mut Session<'_>, question: &str) -> Result<Check, Halt> {
    loop {
        let verdict = match session.ask(&format!("{question} [y/n]"))?.ok_or_else(nobody)?.to_lowercase().as_str() {
            "y" | "yes" => Verdict::Pass,
            "n" | "no" => Verdict::Fail,
            _ => continue,
        };
        let answer = if verdict == Verdict::Pass { "yes" } else { "no" };
        return Ok(Check { verdict, ..Check::new(format!("operator: {question}"), "yes", answer) });
    }
}
