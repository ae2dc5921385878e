//! A few seeds of `cargo xtask rough`: the verdict holds on a bench that loses, delays and damages.

use super::{all, ensure};
use inland_ais_conformance::unstable::{Simulated, lose_each_stimulus, simulate};
use libtest_mimic::{Failed, Trial};

/// With each, and the usual bench, a good unit passes every case that it runs.
const TOLERATED: [&str; 11] = [
    "monitor",
    "seed-2",
    "monitor,air-delay-4000,seed-3",
    "monitor,raises-repeat",
    "monitor,monitor-unlabelled",
    "monitor,monitor-class-a",
    "monitor,lettered-vdo",
    "no-inf-output",
    "foreign-base,cut-unit-in-2000-2060",
    "monitor,air-delay-5500,seed-377",
    "usb-delay-800,seed-9275",
];

/// With each, it may be blocked.
const WORSE: [&str; 7] = [
    "air-loss-0.25",
    "corrupt-in-0.001",
    // In each of these, two errors cancel in the checksum of a setting.
    "monitor,corrupt-in-0.001,seed-23",
    "monitor,corrupt-in-0.001,seed-726",
    "corrupt-out-0.0001",
    "monitor,usb-delay-900",
    "monitor,monitor-loss-0.2",
];

/// Each needs another part of the delivery.
const FAULTS: [(&str, &str); 14] = [
    ("one-request-at-a-time,seed-1", "persons-on-board"),
    ("first-message-23-ignored", "group-assignment"),
    // A line is damaged while the command is ignored.
    ("first-message-23-ignored,seed-8", "group-assignment"),
    // The cases alone send too few to prove it.
    ("fourth-message-6-lost", "binary-receive"),
    ("any-sequence-acknowledged,no-inf-output", "binary-transmit"),
    ("twelfth-request-unanswered", "interrogation"),
    ("drops-message-18", "reception"),
    ("second-reception-lost", "binary-receive"),
    ("reception-reordered", "reception"),
    ("deaf-after-bad-checksum", "bad-checksum"),
    ("dimensions-rounded-down", "msg5-dimensions"),
    ("fragment-checksum", "sentence-format"),
    ("assigned-without-speed", "position-report"),
    ("unradiated-7", "binary-receive"),
];

/// A fault that a good unit's silence or a second try hides, and the case that shows it.
const SILENT: [(&str, &str); 9] = [
    ("first-message-23-ignored", "group-assignment/all-stations"),
    ("one-request-at-a-time", "radio-input/two-requests"),
    ("empty-rate-clears", "null-fields/rate"),
    ("assignment-any-station", "group-assignment/station-type-4"),
    ("any-destination", "requests/capabilities-not-asked"),
    ("nothing-suppressed", "suppression/water-levels"),
    ("checksum-unchecked", "bad-checksum/broadcast-request"),
    ("increment-7-obeyed", "class-a-assignments/not-for-it"),
    ("any-message-10", "class-a-requests/time-of-another"),
];

pub fn trials() -> Vec<Trial> {
    let mut trials = Vec::new();
    for options in TOLERATED {
        trials.push(Trial::test(
            format!("rough::passes::{options}"),
            move || {
                let run = on_the_usual_bench(options)?;
                ensure(run.verdict == "pass", &run, &run.verdict)
            },
        ));
    }
    for options in WORSE {
        trials.push(Trial::test(
            format!("rough::never_fails::{options}"),
            move || {
                let run = on_the_usual_bench(options)?;
                ensure(run.verdict != "fail", &run, &run.verdict)
            },
        ));
    }
    for (fault, requirement) in FAULTS {
        trials.push(Trial::test(format!("rough::catches::{fault}"), move || {
            let run = on_the_usual_bench(&format!("monitor,{fault}"))?;
            let found = Vec::from_iter(run.breached.iter().map(|(id, _)| id.as_str()));
            ensure(
                run.verdict == "fail" && found == [requirement],
                &run,
                format_args!("found {found:?}"),
            )
        }));
    }
    for (fault, case) in SILENT {
        trials.push(Trial::test(
            format!("rough::one_stimulus_lost::{fault}"),
            move || {
                let (runs, passed) = lose_each_stimulus(fault, &[case])?;
                assert!(
                    runs > 0 && passed.is_empty(),
                    "it passes without {passed:?}"
                );
                Ok(())
            },
        ));
    }
    trials
}

fn on_the_usual_bench(options: &str) -> Result<Simulated, Failed> {
    Ok(simulate(&["usual-bench", options], &all()?, true)?)
}
