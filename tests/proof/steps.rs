//! Each step of the Test Standard passes a good unit, and catches a faulty one with its own cases alone.

use super::ensure;
use inland_ais_conformance::unstable::{Simulated, case_ids, simulate, test_steps};
use libtest_mimic::{Failed, Trial};
use std::collections::BTreeSet;

/// The steps as the standard numbers them, each with faults that it must catch.
const STEPS: [(&str, &[&str]); 56] = [
    (
        "8.1.1",
        &[
            "slot-offset-ignored",
            "interrogation-without-3",
            "interrogation-without-fi10",
        ],
    ),
    (
        "8.2.1 a",
        &[
            "period-5-min",
            "fi10-on-change-only",
            "fi10-other-channel",
            "fi10-late",
        ],
    ),
    ("8.2.1 b", &["change-waits"]),
    ("8.3", &["alarms-unprotected", "alarms-only-together"]),
    ("8.4", &["keyboard-unprotected", "keyboard-decimetres"]),
    ("8.5", &["display-in-knots", "display-in-miles"]),
    ("9.1.1", &["rate-beats-assignment"]),
    ("9.1.2 a", &["message-16-ignored", "assigned-as-message-1"]),
    ("9.1.2 b", &["message-23-beats-16"]),
    ("9.1.2 c", &["rate-beats-message-16"]),
    ("9.1.3.1 a", &["slower-rate-obeyed"]),
    ("9.1.3.1 b", &["rate-never-lapses", "rate-ignored"]),
    (
        "9.1.4 a",
        &[
            "assignment-not-for-all",
            "assignment-3-min",
            "assignment-11-min",
        ],
    ),
    (
        "9.1.4 b",
        &["assignment-as-class-a", "assignment-any-station"],
    ),
    (
        "9.1.4 c",
        &["assignment-not-inland", "assignment-not-renewed"],
    ),
    ("9.2.1 a", &["drops-fi40", "display-without-cones"]),
    ("9.2.1 b", &["drops-fi22", "no-message-7"]),
    ("9.2.1 c", &["passes-any-destination"]),
    (
        "9.2.1 d",
        &["received-blue-sign-cleared", "display-any-blue-sign"],
    ),
    ("9.2.2.1 a", &["blue-sign-swapped", "blue-sign-announced"]),
    ("9.2.2.1 b", &["checksum-unchecked"]),
    ("9.2.2.1 c", &["blue-sign-latched", "blue-sign-5-s"]),
    ("9.2.2.1 d", &["switch-open-as-unknown"]),
    ("9.2.2.1 e", &["switch-never-closed"]),
    ("9.2.2.1 f", &["vsd-beats-switch"]),
    ("9.2.2.1 g", &["switch-latched"]),
    (
        "9.2.2.2 a",
        &[
            "dimensions-rounded-nearest",
            "tight-rounding",
            "rounded-before-convoy",
            "internal-antenna-only",
            "convoy-not-in-fi10",
        ],
    ),
    ("9.2.2.2 b", &["eri-8170-as-99"]),
    ("9.2.2.2 c", &["vsd-ship-type-ignored"]),
    (
        "9.2.2.2 d",
        &["msg5-draught-rounded-nearest", "draught-decimetres"],
    ),
    (
        "9.2.2.2 e",
        &[
            "voyage-not-stored",
            "convoy-not-stored",
            "ship-type-not-stored",
        ],
    ),
    ("9.2.2.3 a", &["eta-always-repeated"]),
    ("9.2.2.3 b", &["eta-never-repeated", "eta-repeated-again"]),
    ("9.2.2.4 a", &["keyboard-fi55-without-crew"]),
    ("9.2.2.4 b", &["abm-fi55-suppressed"]),
    ("9.2.2.4 c", &["bbm-fi55-suppressed"]),
    ("9.2.3.1 a", &["request-for-fi10-suppressed"]),
    ("9.2.3.1 b", &["abm-requests-suppressed"]),
    ("9.2.3.1 c", &["requested-dac-8-bits"]),
    ("9.2.3.2", &["abm-requests-suppressed"]),
    ("9.2.4.1 a", &["capability-lacks-55"]),
    (
        "9.2.4.1 b",
        &["capability-any-dac", "capability-303-unanswered"],
    ),
    ("9.2.4.1 c", &["capability-lacks-3"]),
    ("9.2.4.2 a", &["fi10-answer-without-eni"]),
    ("9.2.4.2 b", &["request-any-dac"]),
    (
        "9.2.4.3 a",
        &[
            "persons-swapped",
            "persons-broadcast",
            "slow-answers",
            "answers-on-channel-a",
        ],
    ),
    ("9.2.4.3 b", &["request-any-dac"]),
    ("10.1 a", &["eta-hour-for-day", "vsd-persons-ignored"]),
    ("10.1 b", &["load-swapped", "air-draught-decimetres"]),
    ("10.1 c", &["vsd-draught-wins"]),
    ("10.1 d", &["readback-maritime-only"]),
    ("10.2 a", &["inland-unprotected", "refuses-whole-sentence"]),
    ("10.2 b", &["any-password"]),
    ("10.2 c", &["quality-reversed"]),
    ("10.2 d", &["ssd-size-wins"]),
    ("10.2 e", &["readback-without-piwwssd"]),
];

const NEED_A_PERSON: [&str; 10] = [
    "8.3",
    "8.4",
    "8.5",
    "9.2.2.1 d",
    "9.2.2.1 e",
    "9.2.2.1 f",
    "9.2.2.1 g",
    "9.2.2.3 a",
    "9.2.2.3 b",
    "9.2.2.4 a",
];

pub fn trials() -> Vec<Trial> {
    let mut trials = vec![Trial::test(
        "steps::the_tag_selects_what_they_need",
        the_tag_selects_what_they_need,
    )];
    for (step, faults) in STEPS {
        trials.push(Trial::test(format!("steps::{step}"), move || {
            tells_good_from_faulty(step, faults)
        }));
    }
    trials
}

fn status<'a>(run: &'a Simulated, step: &str) -> &'a str {
    run.steps
        .iter()
        .find(|(id, _)| id == step)
        .map_or("missing", |(_, status)| status)
}

fn the_tag_selects_what_they_need() -> Result<(), Failed> {
    let tagged = case_ids(Some("test-standard"))?;
    let needed: BTreeSet<_> = test_steps().flat_map(|step| step.cases).collect();
    assert_eq!(needed, tagged.iter().copied().collect());

    let expected = STEPS.map(|(step, _)| {
        let status = match step {
            // It demands the display too, which only a person can see.
            "9.2.1 a" => "partly tested",
            _ if NEED_A_PERSON.contains(&step) => "not tested",
            _ => "pass",
        };
        (step, status)
    });
    let unattended = simulate(&[], &tagged, true)?;
    let found: Vec<_> = unattended
        .steps
        .iter()
        .map(|(id, status)| (id.as_str(), status.as_str()))
        .collect();
    assert_eq!(found, expected);
    Ok(())
}

fn tells_good_from_faulty(step: &str, faults: &[&str]) -> Result<(), Failed> {
    let cases = test_steps()
        .find(|known| known.id == step)
        .ok_or("the catalogue lacks it")?
        .cases;
    let good = simulate(&["operator"], &cases, true)?;
    ensure(
        status(&good, step) == "pass",
        &good,
        format_args!("a good unit gets {}", status(&good, step)),
    )?;
    for fault in faults {
        let faulty = simulate(&["operator", fault], &cases, true)?;
        ensure(
            status(&faulty, step) == "fail",
            &faulty,
            format_args!("{fault} gets {}", status(&faulty, step)),
        )?;
    }
    Ok(())
}
