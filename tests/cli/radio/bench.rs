//! Runs whose every burst goes through the modem, and runs with a base station.

use crate::lab::Lab;
use rstest::rstest;

fn smoke(lab: &Lab, options: &str) -> crate::lab::Ended {
    lab.run(&format!(
        "iais run --device sim:{options} --tag smoke --strict --out out"
    ))
}

/// The bursts that the monitor has heard after this part of the transcript, and that are not the unit's.
fn packets_of_the_bench_after(lab: &Lab, words: &str) -> usize {
    let transcript = lab.read("out/transcript.log");
    let later = transcript.split_once(words).unwrap().1.lines();
    // The bench is 28 dB under the unit, and so is a foreign ship, which is heard within a second.
    let is_of_the_bench = |line: &&str| {
        line.contains("radio<") && line.contains("level=-3") && !line.starts_with("00:03:20")
    };
    later.filter(is_of_the_bench).count()
}

#[test]
fn a_run_measures_the_signal_and_verifies_from_its_packets() {
    let lab = Lab::new();
    smoke(&lab, "radio").is(0, "its carrier was 291");
    let record = lab.record("out");
    let [carrier, index] = [0, 1].map(|number| &record["signal"][number]);
    assert!(
        (110.0..=130.0).contains(&carrier["mean"].as_f64().unwrap()),
        "{carrier}"
    );
    assert!(
        carrier["uncertainty"].as_f64().unwrap() >= 324.0,
        "{carrier}"
    );
    assert_eq!(
        (&index["quantity"], &index["mean"]),
        (&"index".into(), &0.5.into())
    );
    assert!(lab.read("out/report.html").contains("Rise of the power"));
    assert!(packets_of_the_bench_after(&lab, "radio> transmit") > 10);
    lab.run("iais verify out").is(0, "replay");
}

#[test]
fn a_run_that_broke_off_is_resumed_with_its_radios() {
    let lab = Lab::new();
    let run = "iais run --device sim:radio,msg5-draught-tenfold --tag smoke --fail-fast --out out";
    lab.run(run).is(1, "");
    lab.run("iais run --resume out").is(1, "Carrier offset");
    assert_eq!(
        lab.read("out/transcript.log")
            .matches("radio> transmit")
            .count(),
        2
    );
    assert!(!lab.verdicts("out").contains("blocked"));
    lab.run("iais verify out").is(0, "replay");
}

#[test]
fn a_station_that_is_heard_first_keeps_the_transmitter_off() {
    let lab = Lab::new();
    smoke(&lab, "radio,foreign-base").is(3, "so its transmitter is off");
    assert!(!lab.read("out/transcript.log").contains("radio> transmit"));
}

#[test]
fn a_station_that_is_heard_while_samples_are_missing_stops_it_too() {
    let lab = Lab::new();
    smoke(&lab, "radio,lost-samples-150").is(0, "");
    let transcript = lab.read("out/transcript.log");
    let gap = transcript
        .lines()
        .find(|line| line.contains("harness< samples:"))
        .unwrap();
    let [minutes, seconds] = [3..5, 6..8].map(|digits| gap[digits].parse::<u32>().unwrap());
    let options = format!(
        "radio,lost-samples-150,foreign-ship-{}",
        minutes * 60 + seconds + 1
    );
    let lab = Lab::new();
    smoke(&lab, &options).is(3, "so its transmitter is off");
    lab.run("iais verify out").is(0, "replay");
}

#[test]
fn positions_that_cannot_be_held_against_their_vdo_are_not_passed() {
    let lab = Lab::new();
    lab.run("iais run --device sim:radio,lettered-vdo --only on-the-air/* --out out")
        .is(0, "");
    assert_eq!(lab.status("out", "radiated-as-reported"), "partial");
}

#[test]
fn a_station_that_is_heard_later_stops_it_and_the_settings_still_go_back() {
    let lab = Lab::new();
    smoke(&lab, "radio,foreign-ship-200")
        .is(3, "so its transmitter is off")
        .is(3, "settings put back");
    let transcript = lab.read("out/transcript.log");
    let stop = transcript
        .lines()
        .find(|line| line.ends_with("radio> stop"))
        .unwrap();
    assert!(stop.starts_with("00:03:20"), "{stop}");
    assert_eq!(packets_of_the_bench_after(&lab, stop), 0);
}

#[rstest]
#[case("radio,underrun-200", "the transmitter has run dry")]
#[case(
    "iq-monitor,lost-samples-200",
    "the unit's slots have stepped by 10.0 ms"
)]
fn missing_samples_spoil_an_attempt_and_fail_nothing(#[case] options: &str, #[case] words: &str) {
    let lab = Lab::new();
    smoke(&lab, options)
        .is(0, words)
        .is(0, "Gaps in the samples: 1");
    lab.run("iais verify out").is(0, "replay");
}

#[rstest]
#[case(
    "radio,monitor-mirrored",
    "one of the two has I and Q the wrong way round"
)]
#[case(
    "iq-monitor,monitor-mirrored",
    "each transmission is on the other channel than its VDO names"
)]
#[case(
    "radio,cut-monitor-0-9000",
    "the monitor hears no burst, so the transmitter stays off"
)]
#[case(
    "radio,cut-transmitter-0-9000",
    "the monitor hears the unit, but not the transmitter"
)]
#[case(
    "base-station,cut-transmitter-0-9000",
    "answers with neither a VDO nor a TFR"
)]
#[case(
    "base-station,air-loss-1",
    "the base station says that it transmits, and the unit shows none"
)]
fn a_bench_that_is_unfit_blocks_the_run_with_the_cause(#[case] options: &str, #[case] words: &str) {
    smoke(&Lab::new(), options).is(3, words);
}

#[test]
fn a_base_station_gets_a_tsa_whose_link_is_in_the_vdm() {
    let lab = Lab::new();
    lab.write(
        "b.yaml",
        "transmitter: { port: COM9, protocol: tsa, id: BASE1 }",
    );
    lab.run("iais run --bench b.yaml --device sim --tag smoke --out out")
        .is(0, "PASS");
    let transcript = lab.read("out/transcript.log");
    let mut sent = transcript
        .lines()
        .filter_map(|line| Some(line.split_once(" air> ")?.1));
    assert!(sent.next().unwrap().starts_with("$AITSA,BASE1,1,A,,,2*"));
    assert!(sent.next().unwrap().starts_with("!AIVDM,1,1,1,A,"));
    lab.run("iais verify out").is(0, "replay");
}

#[test]
fn a_type_that_the_base_station_refuses_is_not_held_against_the_unit() {
    let run = "iais run --device sim:base-station,base-refuses-23 --only group-assignment/all-stations --out out";
    Lab::new()
        .run(run)
        .is(3, "the base station did not transmit message 23");
}

#[rstest]
#[case(
    "transmitter: { iq: { command: x, rate: 2000000, format: cs8 } }",
    "an `iq` transmitter needs a monitor"
)]
#[case(
    "monitor: { iq: { command: x, rate: 48000, format: cs8 } }",
    "the sample rate must be from 96000"
)]
#[case(
    "monitor: { iq: { command: x, rate: 96000, format: cs8, centre: 162025000 } }",
    "do not hold both AIS channels"
)]
#[case(
    "monitor: { iq: { command: x, rate: 96000, format: u8 } }",
    "sample format"
)]
#[case("monitor: { port: COM1, command: x }", "only one of")]
#[case("transmitter: { port: COM1, id: X }", "add `protocol: tsa`")]
#[case(
    "transmitter: { port: COM1, protocol: tsa, id: 'A,B' }",
    "a unique id has"
)]
fn a_mistake_in_a_role_is_named(#[case] text: &str, #[case] words: &str) {
    let lab = Lab::new();
    lab.write("b.yaml", text);
    lab.run("iais check --bench b.yaml").is(2, words);
}

#[rstest]
#[case("radios", "Radio        the unit is at")]
#[case("base-station", "Transmitter  heard on A and on B")]
fn each_recipe_can_be_tried_on_the_simulator(#[case] recipe: &str, #[case] words: &str) {
    let lab = Lab::new();
    lab.run(&format!("iais init --recipe {recipe}"))
        .is(0, "wrote bench.yaml");
    lab.run("iais probe --bench bench.yaml --device sim --try-bench")
        .is(0, words);
}
