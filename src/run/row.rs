//! Runs a case for one row of its table.

use super::session::attempts::on_time;
use super::session::{Session, input};
use super::steps::{Judged, Memory, Verified, act, watch};
use super::stop::Stop;
use super::unit::{diagnosis, power, preconditions};
use crate::record::{CaseRecord, Check, Verdict};
use crate::standard::{UnitKind, is_barred_to_ships, req};
use crate::suite::{Action, Case, Row, Step};
use crate::time::Millis;
use crate::verdict::Rulebook;
use crate::verdict::blame::step::{self, Blame, Phase};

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
            // An operator who skips a case has nothing to undo, and a unit that is down takes nothing.
            Some(Stop::Lost(_) | Stop::Skipped(_) | Stop::Outage(_)) => Ok(()),
            Some(Stop::Run(_)) => {
                self.session.set_guarded(false);
                self.power_on()?;
                let mut quick = row
                    .teardown
                    .iter()
                    .filter(|step| matches!(step.action, Action::Send(_) | Action::Air(_)));
                quick.try_for_each(|step| self.act(row, &step.action).map(drop))
            }
            None | Some(Stop::Case(_) | Stop::Finding(..) | Stop::HeldUp(_) | Stop::Enough) => {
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
        act(self.session, row, action, &mut self.memory, self.verified)
    }

    /// After a failure the expectations of the same stimulus are still judged, but no new stimulus is given.
    fn steps(&mut self, row: &Row, steps: &[Step], phase: Phase) -> Result<bool, Stop> {
        let mut passed = true;
        for step in steps {
            let shares_the_stimulus =
                matches!(&step.action, Action::Expect(expect) if !expect.follows);
            if !passed && !shares_the_stimulus {
                self.record.reason =
                    Some("a step failed, so the later steps were not run".to_owned());
                break;
            }
            watch::confirm_limits(self.session)?;
            preconditions::prepare_step(self.session, row, &step.action)?;
            let Some(Judged {
                mut check,
                shows_a_reaction,
            }) = self.act(row, &step.action)?
            else {
                continue;
            };
            self.session.window_mut().close();
            // What a teardown waits for may have come while the harness was held up.
            if phase == Phase::Teardown && self.session.heard_since() > self.started {
                continue;
            }
            check.row = row.row.clone();
            check.source = Some(step.position.line());
            if check.verdict > Verdict::Pass {
                diagnosis::confirm_testable(self.session, self.started, shows_a_reaction)?;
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
        let step = step::Step {
            evidence: self.session.evidence(self.rulebook, self.case),
            action,
            phase,
            row_started: self.started,
            message_5: self.session.judges().message_5(),
        };
        let blame = step.weigh(&mut check);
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

fn is_advisory(action: &Action) -> bool {
    match action {
        Action::Expect(expect) => expect.advisory,
        Action::Interval(interval) => interval.advisory,
        _ => false,
    }
}
