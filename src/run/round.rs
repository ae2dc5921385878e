//! Runs a case for one row of its table.

use super::blame::{defined_by_suites, weigh};
use super::coverage::Verified;
use super::expectation::Memory;
use super::punctuality::on_time;
use super::rulebook::Rulebook;
use super::session::Session;
use super::stop::Stop;
use super::{cause, diagnosis, input, preconditions, requests, step, watching};
use crate::record::{CaseRecord, Check, Verdict};
use crate::standard::{UnitKind, is_barred_to_ships};
use crate::suite::{Action, Case, Round, Step};
use crate::time::Millis;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Setup,
    Test,
    Teardown,
}

pub struct Runner<'r, 'a> {
    session: &'r mut Session<'a>,
    verified: &'r mut Verified,
    rulebook: &'r Rulebook,
    case: &'r Case,
    record: &'r mut CaseRecord,
    memory: Memory,
    started: Millis,
}

impl<'r, 'a> Runner<'r, 'a> {
    pub fn new(
        session: &'r mut Session<'a>,
        verified: &'r mut Verified,
        rulebook: &'r Rulebook,
        case: &'r Case,
        record: &'r mut CaseRecord,
    ) -> Self {
        Self {
            session,
            verified,
            rulebook,
            case,
            record,
            memory: Memory::default(),
            started: 0,
        }
    }

    /// Whether it passed.
    pub fn run(mut self, round: &Round) -> Result<bool, Stop> {
        preconditions::prepare_round(self.session, round)?;
        self.started = self.session.now();
        self.session.forget();
        let before = self.session.watch().latest().clone();
        self.session.window_mut().start_round(before);
        let outcome = self
            .steps(round, &round.setup, Phase::Setup)
            .and_then(|_| self.steps(round, &round.steps, Phase::Test));
        self.session.feeds_mut().stop_repeating();
        self.session.window_mut().close();
        let stop = outcome.as_ref().err();
        let teardown = on_time(&mut self, |runner| runner.tear_down(round, stop));
        self.session.feeds_mut().stop_repeating();
        input::feed_sensors(self.session, None)?;
        let may_go_on = outcome.as_ref().err().is_none_or(|stop| !stop.interrupts());
        match teardown {
            Err(stop) if may_go_on && stop.interrupts() => Err(stop),
            teardown => outcome.and_then(|passed| teardown.map(|()| passed)),
        }
    }

    /// It waits for nothing once the run is over.
    fn tear_down(&mut self, round: &Round, stop: Option<&Stop>) -> Result<(), Stop> {
        match stop {
            // An operator who skips a case has nothing to undo, and a unit that is down takes nothing.
            Some(Stop::Lost(_) | Stop::Skipped(_) | Stop::Outage(_)) => Ok(()),
            Some(Stop::Run(_)) => {
                self.session.set_guarded(false);
                self.power_on()?;
                let mut quick = round
                    .teardown
                    .iter()
                    .filter(|step| matches!(step.action, Action::Send(_) | Action::Air(_)));
                quick.try_for_each(|step| self.act(round, &step.action).map(drop))
            }
            None | Some(Stop::Case(_) | Stop::Finding(..) | Stop::Late(_) | Stop::Enough) => {
                self.power_on()?;
                self.steps(round, &round.teardown, Phase::Teardown)?;
                self.power_on()
            }
        }
    }

    fn power_on(&mut self) -> Result<(), Stop> {
        if self.session.is_powered() {
            Ok(())
        } else {
            requests::power(self.session, true)
        }
    }

    fn act(&mut self, round: &Round, action: &Action) -> Result<Option<Check>, Stop> {
        step::act(self.session, round, action, &mut self.memory, self.verified)
    }

    /// After a failure the expectations of the same stimulus are still judged, but no new stimulus is given.
    fn steps(&mut self, round: &Round, steps: &[Step], phase: Phase) -> Result<bool, Stop> {
        let mut passed = true;
        for step in steps {
            let shares_the_stimulus =
                matches!(&step.action, Action::Expect(expect) if !expect.follows);
            if !passed && !shares_the_stimulus {
                self.record.reason =
                    Some("a step failed, so the later steps were not run".to_owned());
                break;
            }
            watching::confirm_limits(self.session)?;
            preconditions::prepare_step(self.session, round, &step.action)?;
            let Some(mut check) = self.act(round, &step.action)? else {
                continue;
            };
            self.session.window_mut().close();
            // What a teardown waits for may have come while the harness was held up.
            if phase == Phase::Teardown && self.session.heard_since() > self.started {
                continue;
            }
            check.row = round.row.clone();
            check.source = Some(step.position.line());
            if check.verdict > Verdict::Pass {
                diagnosis::confirm_testable(self.session, self.started, &check)?;
                self.confirm_permitted(&step.action)?;
                if is_advisory(&step.action) {
                    check.verdict = Verdict::Warn;
                }
                passed &= check.verdict == Verdict::Warn;
            }
            self.enter(check, &step.action, phase)?;
        }
        Ok(passed)
    }

    /// Adds the check to the record, under the requirements that it bears on.
    fn enter(&mut self, mut check: Check, action: &Action, phase: Phase) -> Result<(), Stop> {
        let is_unmet = check.verdict > Verdict::Warn;
        let causes = if is_unmet {
            self.causes(action, &check)
        } else {
            Vec::new()
        };
        let own_causes: Vec<_> = causes
            .iter()
            .copied()
            .filter(|id| self.case.requirements.contains(id))
            .collect();
        // A requirement that a suite defines is breached all the same.
        let has_another_cause = !causes.is_empty()
            && own_causes.is_empty()
            && !self.case.requirements.is_empty()
            && defined_by_suites(self.rulebook, self.case, &check, action).is_empty();
        let obstacle = match phase {
            Phase::Setup => Some(format!("its set-up failed: {}", check.describe())),
            Phase::Teardown => Some(format!("its teardown failed: {}", check.describe())),
            Phase::Test if check.verdict == Verdict::Blocked => Some(format!(
                "no message had the values that the step's `when` waits for: {}",
                check.describe()
            )),
            Phase::Test => has_another_cause
                .then(|| format!("another requirement was breached: {}", check.describe())),
        };
        match phase {
            Phase::Setup => check.subject += Check::SET_UP,
            Phase::Teardown => check.subject += Check::TEARDOWN,
            Phase::Test => {}
        }
        if let Some(reason) = obstacle.filter(|_| is_unmet) {
            self.record.checks.push(Check {
                verdict: Verdict::Blocked,
                ..check
            });
            return Err(match causes.first() {
                Some(id) => Stop::Finding(id, reason),
                None => Stop::Case(reason),
            });
        }
        if phase == Phase::Test {
            let ids = weigh(
                self.rulebook,
                self.session.profile(),
                self.case,
                &mut check,
                action,
                own_causes,
            );
            if is_unmet {
                self.session
                    .watch_mut()
                    .judges_mut()
                    .ledger_mut()
                    .note_failed(&ids);
            }
            let times_positions =
                matches!(action, Action::Interval(step) if step.selector.is_position());
            let built_in = ids.iter().find(|id| !self.rulebook.is_own(id));
            if let Some(id) = built_in.filter(|_| is_unmet && times_positions) {
                self.session.watch_mut().judges_mut().blame_intervals_on(id);
            }
        }
        self.record.checks.push(check);
        Ok(())
    }

    /// The breaches that are known already, and that explain the check.
    fn causes(&self, action: &Action, check: &Check) -> Vec<&'static str> {
        let ledger = self.session.watch().judges().ledger();
        let foundation = |id: &&str| self.rulebook.foundation(id, ledger);
        let mut causes = cause::find(self.session, self.rulebook, action, check, self.started);
        if causes.is_empty() {
            return self
                .case
                .requirements
                .iter()
                .filter_map(foundation)
                .take(1)
                .collect();
        }
        for cause in &mut causes {
            *cause = foundation(cause).unwrap_or(cause);
        }
        causes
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
            && self.rulebook.binds(profile, "binary-suppression")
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

fn is_advisory(action: &Action) -> bool {
    match action {
        Action::Expect(expect) => expect.advisory,
        Action::Interval(interval) => interval.advisory,
        _ => false,
    }
}
