use super::*;
use crate::record::Status;
use crate::report::fixture::{
    audit, case, draught, failing, interrupted, passing, reworded, run_of, stations_of,
};
use rstest::rstest;

/// Regressions, no longer judged, improvements.
fn counts(old: &Record, new: &Record) -> [usize; 3] {
    let comparison = compare(old, new).unwrap();
    [Kind::Regression, Kind::NoLongerJudged, Kind::Improvement].map(|kind| comparison.count(kind))
}

fn changed(mut record: Record, change: impl Fn(&mut Record)) -> Record {
    change(&mut record);
    record
}

fn shown(old: &Record, new: &Record) -> String {
    anstream::adapter::strip_str(&compare(old, new).unwrap().to_string()).to_string()
}

#[test]
fn a_new_firmware_with_a_regression() {
    let new = changed(failing(), |record| {
        record.details.item.firmware = None;
        let run = run_of(record);
        run.unit.software = Some("1.5.0".into());
        run.suites[0].sha256 = "7e".repeat(32);
        run.cases.remove(1);
    });
    insta::assert_snapshot!(shown(&passing(), &new));
}

#[rstest]
fn a_record_does_not_differ_from_itself(#[values(passing(), failing(), audit())] record: Record) {
    assert_eq!(counts(&record, &record), [0, 0, 0]);
}

#[test]
fn a_traffic_case_that_is_gone_was_mended() {
    let mut new = passing();
    new.requirements.extend(failing().requirements.pop());
    new.requirements[4].status = Status::Pass;
    assert_eq!(counts(&failing(), &new), [0, 0, 4]);
}

#[rstest]
#[case::broke_off(interrupted(), 3)]
#[case::blocked(changed(passing(), |record| run_of(record).cases[0].verdict = Verdict::Blocked), 1)]
#[case::partly(changed(passing(), |record| record.requirements[0].status = Status::Partial), 1)]
fn what_is_no_longer_tested_is_no_regression_and_no_pass(#[case] new: Record, #[case] lost: usize) {
    assert_eq!(counts(&passing(), &new), [0, lost, 0]);
}

#[test]
fn a_new_fault_in_a_case_that_failed_already_is_a_regression() {
    let with = |first, second| {
        changed(failing(), |record| {
            run_of(record).cases[0] =
                case("a/b", "", vec![draught(21, first), draught(200, second)])
        })
    };
    assert_eq!(counts(&with(2, 200), &with(21, 20)), [1, 0, 0]);
    assert_eq!(counts(&with(2, 20), &with(21, 20)), [0, 0, 0]);
}

#[rstest]
#[case(false, 1)]
#[case(true, 0)]
fn a_warning_that_fails_only_under_strict_is_no_regression(
    #[case] strict: bool,
    #[case] regressions: usize,
) {
    let new = changed(
        Record {
            strict,
            ..failing()
        },
        |record| record.requirements[4].status = Status::Fail,
    );
    assert_eq!(counts(&failing(), &new), [regressions, 0, 0]);
}

#[test]
fn a_station_regresses_only_on_what_it_met_before() {
    let clean = changed(audit(), |record| stations_of(record)[1].findings.clear());
    let met = changed(clean.clone(), |record| {
        stations_of(record)[1].met.push("msg5-draught".into())
    });
    let unheard = changed(audit(), |record| stations_of(record).truncate(1));
    assert_eq!(counts(&met, &audit()), [1, 0, 0]);
    assert_eq!(counts(&audit(), &met), [0, 0, 1]);
    for other in [clean, unheard.clone()] {
        assert_eq!(
            [counts(&other, &audit()), counts(&audit(), &other)],
            [[0; 3]; 2]
        );
    }
    assert!(shown(&audit(), &unheard).contains("station 002000002 EXAMPLE TWO: fail -> not heard"));
}

#[test]
fn foreign_text_cannot_steer_the_terminal() {
    let text = shown(
        &passing(),
        &reworded(&failing(), &|text| format!("{text}\x1b[2J\nforged")),
    );
    assert!(
        text.contains("\\u{1b}[2J forged") && !text.contains("\nforged"),
        "{text}"
    );
}
