//! A harness that is held up must neither fail a good unit nor pass a faulty one.

use super::bench::Bench;
use crate::bench::{Line, Link, LinkError, Port};
use crate::record::{CaseRecord, Verdict};
use crate::report::console_run;
use crate::text::join;
use crate::time::{HOUR, MINUTE, Millis, SECOND};
use crate::verdict::Results;
use rstest::rstest;
use std::collections::VecDeque;
use std::ops::Range;

/// A computer that stops now and then, while the unit runs on.
struct Stopping {
    link: Box<dyn Link>,
    dice: fastrand::Rng,
    between: Range<Millis>,
    next_stop: Millis,
    /// What has piled up during the last stop.
    buffered: VecDeque<Line>,
    woken: Millis,
}

impl Stopping {
    fn wrap(link: Box<dyn Link>, seed: u64, between: Range<Millis>) -> Box<dyn Link> {
        let mut dice = fastrand::Rng::with_seed(seed);
        Box::new(Self {
            link,
            next_stop: dice.i64(1..between.end),
            dice,
            between,
            buffered: VecDeque::new(),
            woken: 0,
        })
    }

    fn stop_now(&mut self) -> Result<Line, LinkError> {
        let lengths = [700, 4 * SECOND, 75 * SECOND, 11 * MINUTE];
        let stop = self.next_stop..self.next_stop + self.dice.choice(lengths).unwrap();
        // The buffer of a port is small, and a computer that sleeps has none.
        let room = self.dice.choice([0, 7, 1000]).unwrap();
        while let Some(line) = self.link.next_line(stop.end)? {
            if self.buffered.len() < room || line.port != Port::Unit {
                self.buffered.push_back(Line {
                    at: stop.end,
                    ..line
                });
            }
        }
        self.woken = stop.end;
        self.next_stop = stop.end + self.dice.i64(self.between.clone());
        Ok(Line::of_hold_up(stop))
    }
}

impl Link for Stopping {
    fn send(&mut self, port: Port, line: &[u8]) {
        self.link.send(port, line);
    }

    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError> {
        if deadline < self.woken {
            return Ok(None);
        }
        if let Some(line) = self.buffered.pop_front() {
            return Ok(Some(line));
        }
        match self.link.next_line(deadline.min(self.next_stop))? {
            None if self.next_stop < deadline => self.stop_now().map(Some),
            line => Ok(line),
        }
    }
}

fn was_held_up(results: &Results) -> bool {
    let mut entries = results.run.bench.iter();
    entries.any(|entry| entry.name == "Harness held up")
}

fn is_blocked_by_delays(case: &CaseRecord) -> bool {
    let reason = case.reason.as_deref().unwrap_or_default();
    case.verdict == Verdict::Blocked && reason.starts_with("iais itself was held up")
}

/// `IAIS_SEEDS` asks for more.
#[rstest]
fn a_good_unit_passes_or_is_blocked_for_the_delay(
    #[values("sim", "sim:echo,piwwspw", "sim:no-queries,lettered-vdo")] device: &str,
) {
    let seeds = std::env::var("IAIS_SEEDS").map_or(1, |seeds| seeds.parse().unwrap());
    let bench = Bench::new(device, "*");
    let (undisturbed, _) = bench.run(|link| link);
    for seed in 0..seeds {
        let (results, transcript) = bench.run(|link| Stopping::wrap(link, seed, MINUTE..HOUR / 4));
        assert!(was_held_up(&results));
        assert_eq!(results.run.interruption, None, "seed {seed}");
        let is_as_undisturbed = |case: &CaseRecord| {
            let mut others = undisturbed.run.cases.iter();
            others.any(|other| other.id == case.id && other.verdict == case.verdict)
        };
        let cases = results.run.cases.iter();
        let wronged = cases.filter(|case| !is_as_undisturbed(case) && !is_blocked_by_delays(case));
        let wronged = join(wronged.map(console_run::case), "\n");
        assert!(wronged.is_empty(), "seed {seed}:\n{wronged}");
        let cases = results.run.cases.iter();
        let blocked = cases.filter(|case| is_blocked_by_delays(case)).count();
        assert!(
            blocked * 10 < bench.selected(),
            "{blocked} were not repeated"
        );

        let (again, divergence) = bench.replay(&transcript);
        assert_eq!(divergence, None);
        assert_eq!(again.run.cases, results.run.cases);
    }
}

#[test]
fn a_case_that_is_never_left_in_peace_is_blocked_and_says_why() {
    let bench = Bench::new("sim", "static-reports/period");
    let (results, _) = bench.run(|link| Stopping::wrap(link, 1, 4 * MINUTE..5 * MINUTE));
    assert_eq!(results.verdict, Verdict::Blocked);
    assert!(is_blocked_by_delays(&results.run.cases[0]));
}

/// `IAIS_SEEDS` asks for all faults, and not one in thirty.
#[test]
fn a_faulty_unit_does_not_pass() {
    let stride = std::env::var("IAIS_SEEDS").map_or(30, |_| 1);
    for (seed, (fault, _)) in (0..).zip(crate::unstable::faults()).step_by(stride) {
        let bench = Bench::new(&format!("sim:{fault}"), "*");
        let (results, _) = bench.run(|link| Stopping::wrap(link, seed, MINUTE..HOUR / 2));
        if results.verdict < Verdict::Blocked {
            let (undisturbed, _) = bench.run(|link| link);
            assert_eq!(results.verdict, undisturbed.verdict, "{fault}");
        }
    }
}

#[test]
fn a_harness_that_is_held_up_without_a_break_gives_up() {
    let bench = Bench::new("sim", "*");
    let (results, _) = bench.run(|link| Stopping::wrap(link, 1, 100..200));
    assert!(
        results
            .run
            .interruption
            .unwrap()
            .contains("held up again and again")
    );
}
