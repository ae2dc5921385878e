//! The `exec:` link, with children that keep the protocol and children that break it.

#![cfg(unix)]

use crate::lab::{IAIS, Lab};
use rstest::rstest;

#[test]
fn the_whole_campaign_passes_in_lockstep() {
    let lab = Lab::new();
    lab.write("bench.yaml", "unit: { unlock: piwwspw }");
    let device = "'exec:iais sim --lockstep --fault piwwspw,noisy'";
    lab.run(&format!(
        "IAIS_PASSWORD=4711 iais run --device {device} --bench bench.yaml --strict --out out"
    ))
    .is(
        0,
        "Requirements: 88 pass, 1 partly tested, 17 not tested, 4 do not apply\n",
    )
    .is(
        0,
        "Test Standard steps: 45 pass, 1 partly tested, 8 not tested, 2 do not apply\n",
    );
    lab.run("iais verify out").is(0, "");
}

#[rstest]
#[case::missing("/no/such/firmware", "cannot start `/no/such/firmware`")]
#[case::dies(
    "sh -c \"echo assertion failed >&2; exit 7\"",
    "ended (exit status: 7) at 0 ms; the end of its standard error: assertion failed"
)]
#[case::stands_still(
    "sh -c \"while read line; do echo \\\"#now 0\\\"; done\"",
    "without advancing the time"
)]
#[case::runs_ahead(
    "sh -c \"read line; echo \\\"#now 99999999\\\"; read line\"",
    "broke the lockstep protocol"
)]
#[case::floods_lines("yes", "without advancing the time")]
#[case::floods_one_line("cat /dev/zero", "without advancing the time")]
#[case::stalls("sleep 600", "stalled: no answer to `#run")]
fn a_child_that_breaks_the_protocol_blocks_the_run(#[case] command: &str, #[case] cause: &str) {
    Lab::new()
        .run(&format!("iais run s.yaml --device 'exec:{command}'"))
        .is(3, cause);
}

#[test]
fn a_unit_that_answers_no_query_without_declaring_so_fails() {
    let lab = Lab::new();
    let line = "iais run --only 'queries/static' --only '*/air-draught-and-tugs' --device 'exec:iais sim --lockstep --fault no-queries' --out out";
    lab.run(line).is(1, "could not be read before the run");
    assert_eq!(
        lab.verdicts("out"),
        "air-draught-and-tugs skipped, static fail, air-draught-and-tugs skipped"
    );
    let restoration = &lab.record("out")["restoration"];
    assert!(
        restoration["restored"].to_string().contains("PIWWSSD eni")
            && restoration["unread"].to_string().contains("PIWWIVD tugs")
    );
}

#[rstest]
#[case("spw")]
#[case("piwwspw")]
fn a_password_shows_nowhere_although_the_unit_echoes_it(#[case] method: &str) {
    let lab = Lab::new();
    lab.write(
        "bench.yaml",
        format!("unit: {{ unlock: {method}, password_env: WORD }}"),
    );
    let run = |ours: &str, out: &str| {
        let device = format!("'exec:iais sim --lockstep --fault echo,{method}'");
        lab.run(&format!("IAIS_PASSWORD=Sesame,17 WORD={ours} iais run s.yaml password --device {device} --bench bench.yaml --out {out}"))
    };
    let texts = [
        run("Sesame,17", "right").is(0, "PASS").text,
        run("Sesame,18", "wrong")
            .is(3, "the password is wrong")
            .text,
    ];
    assert!(
        lab.read("right/transcript.log")
            .lines()
            .any(|line| line.contains(" < ") && line.contains("<password>"))
    );
    assert!(
        !(texts.concat() + &lab.everything_in("right") + &lab.everything_in("wrong"))
            .contains("esame")
    );
    lab.run("iais verify right").is(0, "");
}

#[test]
fn a_password_in_the_command_is_not_stored() {
    let lab = Lab::new();
    lab.write("firmware", format!("exec {IAIS} sim --lockstep"));
    lab.run("iais run s.yaml --device 'exec:sh firmware --password Sesame' --out out")
        .is(0, "");
    assert!(!lab.everything_in("out").contains("Sesame"));
}

/// A child that dies when the second case gives it an ENI, unless the file `mended` exists.
fn fragile(lab: &Lab) -> &'static str {
    let unit = format!("{IAIS} sim --lockstep --fault leisurely");
    lab.write(
        "firmware",
        format!("test -f mended && exec {unit}\nsed -u /PIWWSSD,04801234/q | {unit}"),
    );
    "iais run s.yaml --device 'exec:sh firmware' --out out"
}

#[test]
fn a_run_that_broke_off_goes_on_where_it_was() {
    let lab = Lab::new();
    lab.run(fragile(&lab)).is(3, "iais run --resume out");
    assert_eq!(lab.verdicts("out"), "first pass, second blocked");
    lab.write("mended", "");
    lab.write("s.yaml", crate::lab::TWO_CASES.replace("2.01", "2.02"));
    lab.run("iais run --resume out")
        .is(2, "the suite s.yaml has changed");
    lab.write("s.yaml", crate::lab::TWO_CASES);
    assert!(
        !lab.run("iais run --resume out")
            .is(0, "s/second")
            .text
            .contains("s/first")
    );
    assert_eq!(
        (
            lab.verdicts("out").as_str(),
            &lab.record("out")["resumptions"]
        ),
        ("first pass, second pass", &1.into())
    );
    lab.run("iais verify out").is(0, "");
}

#[test]
fn a_failure_before_the_break_keeps_status_1_and_gets_no_second_chance() {
    let lab = Lab::new();
    lab.write(
        "s.yaml",
        crate::lab::TWO_CASES.replace(
            "fields: { draught: 2.01 }",
            "fields: { draught: 2.02 }, next: true",
        ),
    );
    lab.run(fragile(&lab)).is(1, "the unit's process ended");
    lab.write("mended", "");
    lab.run("iais run --resume out").is(1, "");
    assert_eq!(lab.verdicts("out"), "first fail, second pass");
}

#[test]
fn another_unit_cannot_finish_a_run() {
    let lab = Lab::new();
    lab.run(fragile(&lab)).is(3, "");
    lab.write(
        "firmware",
        format!("exec {IAIS} sim --lockstep --fault no-queries"),
    );
    lab.run("iais run --resume out")
        .is(2, "this is another unit");
    assert_eq!(lab.verdicts("out"), "first pass, second blocked");
}

#[test]
fn a_full_disk_stops_the_run_with_what_can_be_written() {
    let lab = Lab::new();
    // No file may grow past 600 blocks, which the transcript soon does.
    lab.write(
        "limited",
        format!("ulimit -f 600; exec {IAIS} run --only '*/later-codes' --only '*/moored-or-at-anchor' --device 'exec:{IAIS} sim --lockstep' --out out"),
    );
    lab.run("sh limited")
        .is(3, "cannot write the transcript")
        .is(3, "settings put back");
    assert!(lab.read("out/junit.xml").contains("<error"));
    lab.run("iais run --resume out").is(0, "2 pass");
    lab.run("iais verify out").is(0, "");
}

/// Firmware that writes what `filter` makes of the simulator's lines.
fn filtered(lab: &Lab, filter: &str) -> &'static str {
    lab.write(
        "firmware",
        format!("{IAIS} sim --lockstep | sed -u -E '{filter}'"),
    );
    "'exec:sh firmware'"
}

#[rstest]
#[case::from_the_start(r"s/\*/0*/")]
#[case::after_its_first_reports(r"1,19!s/\*/0*/")]
fn a_unit_whose_checksums_are_all_wrong_fails(#[case] filter: &str) {
    let lab = Lab::new();
    let device = filtered(&lab, filter);
    lab.run(&format!("iais run s.yaml --device {device} --out out"))
        .is(1, "its checksum is wrong");
    assert_eq!(lab.status("out", "sentence-format"), "fail");
}

#[test]
fn a_log_before_the_first_sentence_is_not_taken_for_a_wrong_baud_rate() {
    let lab = Lab::new();
    let device = filtered(&lab, "1,30s/^[$!].*/starting/");
    lab.run(&format!("iais run s.yaml --device {device} --out out"))
        .is(0, "PASS");
}

#[rstest]
#[case::ideal("{}", 1, "the unit did not start again")]
#[case::with_a_supply("ideal: false", 3, "Check its supply")]
fn a_unit_that_stays_dead_fails_only_where_the_bench_cannot_be_at_fault(
    #[case] bench: &str,
    #[case] status: i32,
    #[case] words: &str,
) {
    let lab = Lab::new();
    lab.write("bench.yaml", bench);
    lab.run("iais run --only persistence/extremes --device sim:stays-dead --bench bench.yaml")
        .is(status, words);
}
