//! The verdict holds with software radios, whose every burst goes through the modem, and with a base station.

use super::{all, ensure};
use inland_ais_conformance::unstable::simulate;
use libtest_mimic::{Failed, Trial};

/// With each, a good unit passes every case that it runs.
const TOLERATED: [&str; 7] = [
    "radio,no-queries",
    "iq-monitor,lettered-vdo,itdma",
    "radio,seed-2,lettered-vdo,regions,usb-delay-50,corrupt-out-0.000002",
    "radio,seed-3,own-as-vdm,lost-samples-9000,underrun-15000,cut-monitor-4000-4040",
    "base-station,iq-monitor,air-delay-1000,half-duplex",
    "base-station,usual-bench,no-inf-output",
    "base-station,no-base-vdo,air-delay-2000",
];

/// A fault that the port shows too, one that only the air does, and one that only the monitor can time.
const FAULTS: [(&str, &str); 3] = [
    ("lettered-vdo,bbm-never-announced", "announced-slots"),
    ("drops-message-18", "reception"),
    ("crc-not-inverted", "packet-format"),
];

pub fn trials() -> Vec<Trial> {
    let passes = TOLERATED.map(|options| {
        Trial::test(format!("radios::passes::{options}"), move || {
            let run = simulate(&[options], &all()?, true)?;
            ensure(run.verdict == "pass", &run, &run.verdict)
        })
    });
    let catches = FAULTS.map(|(fault, requirement)| {
        Trial::test(format!("radios::catches::{fault}"), move || {
            let run = simulate(&["radio", fault], &all()?, true)?;
            let found = Vec::from_iter(run.breached.iter().map(|(id, _)| id.as_str()));
            ensure(
                run.verdict == "fail" && found == [requirement],
                &run,
                format_args!("found {found:?}"),
            )
        })
    });
    let late = Trial::test(
        "radios::a_late_monitor_makes_no_slot_look_missed",
        a_late_monitor_makes_no_slot_look_missed,
    );
    let offset = Trial::test(
        "radios::the_air_shows_a_wrong_offset_before_the_slot_numbers_do",
        the_air_shows_a_wrong_offset_before_the_slot_numbers_do,
    );
    passes
        .into_iter()
        .chain(catches)
        .chain([late, offset])
        .collect()
}

/// The monitor gives the reports their times, and the port gives the broadcasts theirs.
fn a_late_monitor_makes_no_slot_look_missed() -> Result<(), Failed> {
    let bench = "monitor,lettered-vdo,monitor-delay-1500,itdma,true-slots";
    let cases = ["class-a-rates/announced-broadcast"];
    let mut passes = 0;
    for seed in 1..=10 {
        let run = simulate(&[bench, &format!("seed-{seed}")], &cases, true)?;
        ensure(run.breached.is_empty(), &run, format_args!("seed {seed}"))?;
        passes += usize::from(run.verdict == "pass");
    }
    assert!(passes > 0, "no run was judged");
    Ok(())
}

fn the_air_shows_a_wrong_offset_before_the_slot_numbers_do() -> Result<(), Failed> {
    let run = simulate(
        &["iq-monitor", "slot-offset-one-short"],
        &["on-the-air/slots"],
        true,
    )?;
    let found = Vec::from_iter(run.breached.iter().map(|(id, _)| id.as_str()));
    ensure(
        found == ["slots-used"],
        &run,
        format_args!("found {found:?}"),
    )
}
