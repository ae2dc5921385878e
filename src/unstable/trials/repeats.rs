//! What is repeated after a delay gets the verdict that it would have had without one.

use super::bench::Bench;
use crate::bench::{Line, Link, LinkError, Port};
use crate::record::Verdict;
use crate::time::{Millis, SECOND};
use rstest::rstest;

/// Loses all that the unit answers to the first line with these words.
struct StoppingOnce {
    link: Box<dyn Link>,
    words: Option<&'static str>,
    is_due: bool,
    now: Millis,
}

impl Link for StoppingOnce {
    fn send(&mut self, port: Port, line: &[u8]) {
        let text = String::from_utf8_lossy(line);
        self.is_due |= self.words.take_if(|it| text.contains(*it)).is_some();
        self.link.send(port, line);
    }

    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError> {
        if std::mem::take(&mut self.is_due) {
            let stop = self.now..self.now + 30 * SECOND;
            while self.link.next_line(stop.end)?.is_some() {}
            self.now = stop.end;
            return Ok(Some(Line::of_hold_up(stop)));
        }
        let line = self.link.next_line(deadline)?;
        self.now = line.as_ref().map_or(deadline, |line| line.at);
        Ok(line)
    }
}

/// The second case counts on the first, and on a change being announced.
const ANNOUNCED: &str = "
cases:
  - id: first
    steps:
      - send: { PIWWIVD: { draught: 2.00, blue_cones: 3 } }
      - expect: { message: 200/10, fields: { draught: 2.00 } }
  - id: second
    steps:
      - send: { PIWWIVD: { draught: 1.35 } }
      - expect: { message: 200/10, fields: { draught: 1.35, blue_cones: 3 }, within: 60s }
";

/// The damage of the first attempt would be the second one's `as_before`.
const KEPT: &str = "
cases:
  - id: kept
    setup:
      - send: { query: VSD }
      - expect: { sentence: PIWWIVD, within: 10s }
    steps:
      - send: { PIWWIVD: { blue_cones: 3 } }
      - send: { query: VSD }
      - expect: { sentence: PIWWIVD, fields: { draught: as_before }, within: 10s }
";

#[rstest]
#[case(Bench::with_suite("sim", ANNOUNCED), ",1.35,", Verdict::Pass)]
#[case(
    Bench::with_suite("sim:no-queries", ANNOUNCED),
    ",1.35,",
    Verdict::Pass
)]
#[case(Bench::with_suite("sim", KEPT), "PIWWIVD,,3", Verdict::Pass)]
#[case(
    Bench::with_suite("sim:empty-draught-clears", KEPT),
    "PIWWIVD,,3",
    Verdict::Fail
)]
#[case(
    Bench::new("sim:quick", "inland-priority/size"),
    "SEASIZE",
    Verdict::Pass
)]
#[case(
    Bench::new("sim:quick,ssd-size-wins", "inland-priority/size"),
    "SEASIZE",
    Verdict::Fail
)]
fn a_repeat_starts_from_the_settings_before_the_first_attempt(
    #[case] bench: Bench,
    #[case] words: &'static str,
    #[case] verdict: Verdict,
) {
    let (results, transcript) = bench.run(|link| {
        Box::new(StoppingOnce {
            link,
            words: Some(words),
            is_due: false,
            now: 0,
        })
    });
    let text = String::from_utf8_lossy(&transcript);
    let (before, _) = text.split_once("harness<").unwrap();
    assert!(before.contains("# case "));
    let mut own_cases = results
        .run
        .cases
        .iter()
        .filter(|it| it.traffic_rule().is_none());
    assert_eq!(own_cases.next_back().unwrap().verdict, verdict);
    assert_eq!(results.verdict, verdict);
    assert_eq!(bench.replay(&transcript).0.run.cases, results.run.cases);
}

/// The unit has stored the draught when it restarts, so without its earlier one it would have nothing to announce.
#[test]
fn a_repeat_after_a_restart_starts_from_the_earlier_settings_too() {
    let (results, transcript) = Bench::with_suite("sim:reboots", ANNOUNCED).run(|link| link);
    let text = String::from_utf8_lossy(&transcript);
    let (_, repeat) = text.split_once("once more: the unit restarted").unwrap();
    let (before_the_row, _) = repeat.split_once("$PIWWIVD,,3,,2.00").unwrap();
    assert!(before_the_row.contains("giving the unit its settings from before the case"));
    assert_eq!(results.run.cases[0].verdict, Verdict::Pass);
    assert_eq!(results.run.cases[0].spoilt_attempts.len(), 1);
}
