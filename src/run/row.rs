//! Runs a case for one row of its table.

use super::delivery::port::Purpose;
use super::delivery::{air, commands, doubt, monitor, port};
use super::obstacles::Obstacles;
use super::session::attempts::on_time;
use super::session::{Session, input};
use super::steps::{Back, Guide, Judged, Memory, Verified, act, watch};
use super::stop::{Doubt, Stop};
use super::unit::{diagnosis, power, preconditions};
use crate::record::{CaseRecord, Check, Verdict};
use crate::standard::{UnitKind, is_barred_to_ships, req};
use crate::suite::{Action, Case, Need, Row, Step};
use crate::time::Millis;
use crate::verdict::Rulebook;
use crate::verdict::blame::step::{self, Blame, Phase};

/// What the rows of a run have taught so far.
#[derive(Default)]
pub struct Lessons {
    pub verified: Verified,
    pub obstacles: Obstacles,
}

pub struct Runner<'r, 'a> {
    session: &'r mut Session<'a>,
    lessons: &'r mut Lessons,
    rulebook: &'r Rulebook,
    case: &'r Case,
    record: &'r mut CaseRecord,
    memory: Memory,
    guide: Guide<'r>,
    started: Millis,
}

impl<'r, 'a> Runner<'r, 'a> {
    pub fn new(
        session: &'r mut Session<'a>,
        lessons: &'r mut Lessons,
        rulebook: &'r Rulebook,
        case: &'r Case,
        record: &'r mut CaseRecord,
    ) -> Self {
        Self {
            session,
            lessons,
            rulebook,
            case,
            record,
            memory: Memory::default(),
            guide: Guide::new(rulebook, case),
            started: 0,
        }
    }

    /// Whether it passed.
    pub fn run(mut self, row: &Row) -> Result<bool, Stop> {
        preconditions::prepare_row(self.session, row)?;
        self.started = self.session.now();
        self.session.forget();
        let before = self.session.tracker().latest().clone();
        self.session.window_mut().start_row(before);
        let outcome = self
            .steps(row, &row.setup, Phase::Setup)
            .and_then(|_| self.steps(row, &row.steps, Phase::Test));
        self.session.feeds_mut().stop_repeating();
        self.session.window_mut().close();
        let stop = outcome.as_ref().err();
        let teardown = on_time(&mut self, |runner| runner.tear_down(row, stop));
        if !matches!(outcome, Err(Stop::InDoubt(Doubt::TakenBack))) {
            let noted = self.guide.take_observations();
            self.record.observations.extend(noted);
        }
        self.session.feeds_mut().stop_repeating();
        input::feed_sensors(self.session, None)?;
        let may_go_on = outcome.as_ref().err().is_none_or(|stop| !stop.interrupts());
        match teardown {
            Err(stop) if may_go_on && stop.interrupts() => Err(stop),
            teardown => outcome.and_then(|passed| teardown.map(|()| passed)),
        }
    }

    /// It waits for nothing once the run is over.
    fn tear_down(&mut self, row: &Row, stop: Option<&Stop>) -> Result<(), Stop> {
        match stop {
            // An operator who skips a case at its start has nothing to undo, and a unit that is down takes nothing.
            Some(Stop::Skipped(_))
                if self.case.needs.contains(&Need::Operator)
                    && !self.guide.has_changed_something() =>
            {
                Ok(())
            }
            Some(Stop::Lost(_) | Stop::Outage(_)) => Ok(()),
            Some(Stop::Run(_)) => {
                self.session.set_guarded(false);
                if !self.session.is_powered() {
                    power::switch_on_unchecked(self.session)?;
                }
                let mut quick = row
                    .teardown
                    .iter()
                    .filter(|step| matches!(step.action, Action::Send(_) | Action::Air(_)));
                quick.try_for_each(|step| self.act(row, &step.action).map(drop))
            }
            None
            | Some(
                Stop::Case(_)
                | Stop::Finding(..)
                | Stop::HeldUp(_)
                | Stop::InDoubt(_)
                | Stop::Skipped(_)
                | Stop::NotShown(_)
                | Stop::Enough,
            ) => {
                self.session.attempt_mut().packets.clear();
                self.power_on()?;
                self.steps(row, &row.teardown, Phase::Teardown)?;
                self.power_on()
            }
        }
    }

    fn power_on(&mut self) -> Result<(), Stop> {
        if self.session.is_powered() {
            Ok(())
        } else {
            power::switch(self.session, true)
        }
    }

    fn act(&mut self, row: &Row, action: &Action) -> Result<Option<Judged>, Stop> {
        act(
            self.session,
            row,
            action,
            &mut self.memory,
            &mut self.lessons.verified,
            &mut self.guide,
        )
    }

    /// After a failure the expectations of the same stimulus are still judged, but no new stimulus is given.
    fn steps(&mut self, row: &Row, steps: &[Step], phase: Phase) -> Result<bool, Stop> {
        let mut passed = true;
        let mut index = 0;
        while let Some(step) = steps.get(index) {
            let shares_the_stimulus =
                matches!(&step.action, Action::Expect(expect) if !expect.follows);
            if !passed && !shares_the_stimulus {
                self.record.reason =
                    Some("a step failed, so the later steps were not run".to_owned());
                break;
            }
            self.confirm_stimuli(&steps[index..])?;
            watch::confirm_limits(self.session)?;
            if phase != Phase::Teardown {
                self.lessons
                    .obstacles
                    .confirm_none_before(self.session, self.case, step, phase)?;
                commands::prepare(self.session, &steps[index..])?;
            }
            let started = self.session.now();
            let back = way_back(&steps[..index], phase);
            self.guide.lead_back_to(back);
            let outcome = self.step(row, step, &steps[index + 1..], phase);
            if back == Back::LastQuestion && matches!(outcome, Err(Stop::InDoubt(Doubt::TakenBack)))
            {
                self.record.checks.pop();
                index -= 1;
                if let Action::Confirm(question) = &steps[index].action {
                    self.guide.take_back(question);
                }

                continue;
            }
            let cause = match &outcome {
                Err(Stop::Finding(cause, _)) => Some(*cause),
                _ => None,
            };
            if outcome.is_ok() || cause.is_some() {
                self.lessons
                    .obstacles
                    .note(self.session, step, phase, started, cause);
            }
            passed &= outcome?;
            index += 1;
        }
        self.confirm_stimuli(&[])?;
        Ok(passed)
    }

    /// Ends the burst of input that the coming steps do not go on with.
    fn confirm_stimuli(&mut self, coming: &[Step]) -> Result<(), Stop> {
        let next = coming.first().map(|step| &step.action);
        if !matches!(next, Some(Action::Air(_))) {
            air::confirm(self.session, awaits_a_reaction(coming))?;
        }
        if !matches!(next, Some(Action::Air(_) | Action::Send(_))) {
            port::confirm(self.session)?;
        }
        Ok(())
    }

    /// Whether it passed, or only warns.
    fn step(
        &mut self,
        row: &Row,
        step: &Step,
        coming: &[Step],
        phase: Phase,
    ) -> Result<bool, Stop> {
        preconditions::prepare_step(self.session, row, &step.action)?;
        let before = port::Before::now(self.session);
        let judged = self.act(row, &step.action)?;
        if let Action::Send(send) = &step.action {
            let purpose = match phase {
                Phase::Test if awaits_a_reaction(coming) => Purpose::Reaction,
                Phase::Test => Purpose::Undisturbed,
                Phase::Setup | Phase::Teardown => Purpose::Preparation,
            };
            port::follow_up(self.session, send, before, purpose)?;
        }
        let Some(Judged {
            mut check,
            shows_a_reaction,
        }) = judged
        else {
            return Ok(true);
        };
        self.session.window_mut().close();
        // What a teardown waits for may have come while the harness was held up.
        if phase == Phase::Teardown && self.session.heard_since() > self.started {
            return Ok(true);
        }
        check.row = row.row.clone();
        check.source = Some(step.position.line());
        if check.verdict == Verdict::Pass {
            self.confirm_pass(&step.action)?;
        }
        if check.verdict > Verdict::Pass {
            diagnosis::confirm_testable(self.session, self.started, shows_a_reaction)?;
            self.confirm_permitted(&step.action)?;
            if is_advisory(&step.action) {
                check.verdict = Verdict::Warn;
            }
            self.confirm_failure(&step.action, &check, phase)?;
        }
        let passed = check.verdict <= Verdict::Warn;
        self.enter(check, &step.action, phase)?;
        Ok(passed)
    }

    fn confirm_pass(&mut self, action: &Action) -> Result<(), Stop> {
        let previous = self.memory.previous.as_ref().map(|(heard, _)| heard);
        let evidence = previous.filter(|_| matches!(action, Action::Expect(_)));
        doubt::weigh_pass(self.session, action, evidence)?;
        evidence.map_or(Ok(()), |heard| {
            monitor::confirm_radiated(self.session, heard)
        })
    }

    /// A check that is in doubt is kept with its attempt, and counts against nothing.
    fn confirm_failure(
        &mut self,
        action: &Action,
        check: &Check,
        phase: Phase,
    ) -> Result<(), Stop> {
        let ledger = self.session.ledger();
        let is_known = match self.blame_of(action, phase).weigh(&mut check.clone()) {
            Blame::Breach { requirements, .. } => {
                !requirements.is_empty() && requirements.iter().all(|id| ledger.is_established(*id))
            }
            Blame::Blocked { cause, .. } => cause.is_some(),
            Blame::Nobody => false,
        };
        let outcome = doubt::weigh_failure(self.session, action, check, is_known);
        if let Err(Stop::InDoubt(_)) = outcome {
            self.record.checks.push(Check {
                verdict: Verdict::Blocked,
                ..check.clone()
            });
        }
        outcome
    }

    fn blame_of<'s>(&'s self, action: &'s Action, phase: Phase) -> step::Step<'s> {
        step::Step {
            evidence: self.session.evidence(self.rulebook, self.case),
            action,
            phase,
            row_started: self.started,
            message_5: self.session.judges().message_5(),
            has_reported: self.session.judges().has_reported_its_position(),
        }
    }

    /// Adds the check to the record, under the requirements that it bears on.
    fn enter(&mut self, mut check: Check, action: &Action, phase: Phase) -> Result<(), Stop> {
        let blame = self.blame_of(action, phase).weigh(&mut check);
        self.record.checks.push(check);
        match blame {
            Blame::Nobody => {}
            Blame::Breach {
                requirements,
                cause_of_intervals,
            } => {
                self.session.ledger_mut().note_failed(&requirements);
                if let Some(cause) = cause_of_intervals {
                    self.session.judges_mut().note_cause_of_intervals(cause);
                }
            }
            Blame::Blocked {
                reason,
                cause: Some(id),
            } => return Err(Stop::Finding(id, reason)),
            Blame::Blocked {
                reason,
                cause: None,
            } => return Err(Stop::Case(reason)),
        }
        Ok(())
    }

    /// A suite may ask a ship's unit for a transmission that the Test Standard forbids it.
    fn confirm_permitted(&self, action: &Action) -> Result<(), Stop> {
        let profile = self.session.profile();
        let Action::Expect(expect) = action else {
            return Ok(());
        };
        let handed_in = expect
            .pattern
            .subject
            .own()
            .filter(|_| expect.as_sent.is_some());
        let marker = |name| Some(handed_in?.layouts()[0].marker(name)?.lowest);
        let is_barred = marker("dac")
            .zip(marker("fi"))
            .is_some_and(|(dac, fi)| is_barred_to_ships(dac, fi));
        if is_barred
            && profile.kind == UnitKind::Mobile
            && self.rulebook.binds(profile, req::BINARY_SUPPRESSION)
        {
            return Err(Stop::Case(format!(
                "a ship's unit must not transmit {} when an ABM or a BBM asks for it (Test \
                 Standard 2.0, Table 2). For a shore station, declare `unit.kind: shore`",
                expect.pattern.subject
            )));
        }
        Ok(())
    }
}

impl<'a> AsMut<Session<'a>> for Runner<'_, 'a> {
    fn as_mut(&mut self) -> &mut Session<'a> {
        self.session
    }
}

/// Whether the next step that judges looks for something, and so misses a stimulus that is lost.
fn awaits_a_reaction(coming: &[Step]) -> bool {
    let judging = coming.iter().find(|step| step.action.judges());
    judging.is_some_and(|step| matches!(step.action, Action::Expect(_) | Action::Watch(_)))
}

fn way_back(done: &[Step], phase: Phase) -> Back {
    match (phase, done.last().map(|step| &step.action)) {
        (Phase::Teardown, _) => Back::Nowhere,
        (_, Some(Action::Confirm(_))) => Back::LastQuestion,
        _ => Back::StartOfTheRow,
    }
}

fn is_advisory(action: &Action) -> bool {
    match action {
        Action::Expect(expect) => expect.advisory,
        Action::Interval(interval) => interval.advisory,
        _ => false,
    }
}
