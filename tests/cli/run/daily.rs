//! The options that a firmware developer uses each day.

use crate::lab::Lab;
use rstest::rstest;

/// `msg5-draught` fails in `message-5/draught`, which blocks a case of `out-of-range`.
const TENFOLD: &str = "iais run --only message-5/draught --only out-of-range/message-5 --only voyage-data/limits \
                       --out out --known-failures known.txt --device sim:msg5-draught-tenfold";

#[rstest]
#[case::requirement("msg5-draught  # not written yet")]
#[case::case_id("message-5/draught")]
#[case::glob("\u{feff}# saved on Windows\r\n\r\nmessage-5/*\r\n")]
fn known_failures_and_what_they_block_leave_the_job_green_and_the_verdict_fail(#[case] list: &str) {
    let lab = Lab::new();
    lab.write("known.txt", list);
    lab.run(TENFOLD)
        .is(0, "2 cases failed or blocked as listed");
    let verdicts = lab.verdicts("out");
    assert!(
        verdicts.contains("draught fail") && verdicts.contains("message-5 blocked"),
        "{verdicts}"
    );
    assert_eq!(lab.record("out")["verdict"], "fail");
    let junit = lab.read("out/junit.xml");
    assert_eq!(
        junit.matches("<skipped message=\"expected failure").count(),
        2
    );
    assert!(!junit.contains("<failure") && !junit.contains("<error"));
    lab.run("iais verify out").is(0, "the same verdict, fail");
    lab.run("iais run --resume out").is(0, "nothing is left");
}

#[test]
fn a_failure_that_is_not_on_the_list_fails_the_job() {
    let lab = Lab::new();
    lab.write("known.txt", "msg5-draught");
    lab.run(&format!("{TENFOLD},load-swapped")).is(
        1,
        "New failures, not on the list: voyage-data/limits [voyage-data]",
    );
    assert!(lab.read("out/junit.xml").contains("<failure"));
}

#[rstest]
#[case::same_field(
    "quality-reversed",
    "static-data",
    "static-data/all-fields",
    "static-reports/each-setting"
)]
#[case::same_interval(
    "rate-ignored",
    "rate-setting*",
    "reporting-rate/*",
    "null-fields/rate"
)]
fn a_case_blocked_by_what_goes_wrong_like_a_known_failure_is_expected(
    #[case] fault: &str,
    #[case] list: &str,
    #[case] failing: &str,
    #[case] blocked: &str,
) {
    let lab = Lab::new();
    lab.write("known.txt", list);
    let run = format!(
        "iais run --strict --device sim:{fault} --known-failures known.txt --only {blocked}"
    );
    lab.run(&format!("{run} --only {failing} --out both"))
        .is(0, "nothing new");
    assert!(lab.verdicts("both").contains("blocked"));
    lab.run(&format!("{run} --out alone"))
        .is(3, &format!("Blocked, and not on the list: {blocked}"));
}

#[test]
fn a_case_blocked_by_another_field_is_news() {
    let lab = Lab::new();
    lab.write("known.txt", "msg5-draught");
    let faults = "quality-reversed --only static-reports/each-setting";
    lab.run(&format!("{TENFOLD},{faults}")).is(
        1,
        "Blocked, and not on the list: static-reports/each-setting",
    );
}

#[test]
fn a_blocked_case_is_expected_if_all_that_it_tests_is_listed() {
    let lab = Lab::new();
    let run = "iais run --only group-assignment/west-and-south --device sim:hemisphere-ignored \
               --known-failures known.txt";
    lab.write("known.txt", "group-assignment");
    lab.run(run).is(0, "1 case failed or blocked as listed");
    lab.write("known.txt", "blue-sign");
    lab.run(run).is(3, "Blocked, and not on the list");
}

#[test]
fn a_list_excuses_no_run_that_broke_off() {
    let lab = Lab::new();
    lab.write("known.txt", "*");
    lab.run(
        "iais run s.yaml --known-failures known.txt --device 'exec:iais no-such-command' --out out",
    )
    .is(3, "the unit's process");
    assert!(lab.read("out/junit.xml").contains("<error"));
}

#[test]
fn an_entry_that_passes_is_pointed_out_and_one_that_was_not_tested_is_not() {
    let lab = Lab::new();
    lab.write(
        "known.txt",
        "msg5-draught\nvoyage-data/limits\nspare-bits\nblue-sign\nconvoy/*\nmsg5-draugth",
    );
    lab.run(&TENFOLD.replace("--out", "--only well-formed/spare-bits --out"))
        .is(0, "take these off the list: voyage-data/limits, spare-bits\n")
        .is(0, "known.txt:6: `msg5-draugth` names no case and no requirement; did you mean `msg5-draught`?");
}

#[test]
fn a_list_that_cannot_be_read_is_bad_usage() {
    let lab = Lab::new();
    lab.run(TENFOLD).is(2, "cannot read known.txt");
    lab.write("known.txt", "blue-sign, msg5-draught");
    lab.run(TENFOLD).is(2, "known.txt:1: ");
    assert!(!lab.path("out").exists());
}

#[test]
fn a_case_that_is_left_out_keeps_its_requirement_from_passing() {
    let lab = Lab::new();
    lab.run("iais run --only 'well-formed/*' --skip '*/eni' --device sim --out out")
        .is(0, "");
    assert!(!lab.verdicts("out").contains("eni"));
    assert_eq!(lab.status("out", "eni-format"), "partial");
    lab.run("iais run --skip convoy --device sim")
        .is(2, "--skip convoy matches no case; did you mean `convoy/*`?");
}

#[test]
fn fail_fast_stops_at_the_first_new_failure_and_the_run_can_go_on() {
    let lab = Lab::new();
    let run = "iais run s.yaml --device sim:draught-decimetres --fail-fast";
    lab.run(&format!("{run} --out out"))
        .is(1, "--fail-fast stopped the run, since s/first failed")
        .is(1, "put back and read again");
    assert_eq!(lab.verdicts("out"), "first fail, second blocked");
    lab.run("iais verify out").is(0, "");
    lab.run("iais run --resume out").is(1, "");
    assert_eq!(lab.verdicts("out"), "first fail, second pass");

    lab.write("known.txt", "voyage-data");
    lab.run(&format!("{run} --known-failures known.txt --out known"))
        .is(0, "");
    assert_eq!(lab.verdicts("known"), "first fail, second pass");
}

#[test]
fn the_trace_decodes_both_directions_and_has_no_password() {
    let lab = Lab::new();
    lab.write("bench.yaml", "unit: { unlock: spw }");
    let device = "'exec:iais sim --lockstep --fault spw,echo'";
    let text = lab
        .run(&format!("IAIS_PASSWORD=Sesame iais run s.yaml --trace --bench bench.yaml --device {device} --out out"))
        .is(0, "> $PIWWIVD,,,,2.01,,,,,,,,,*73\n               draught 2.01\n")
        .is(0, "draught 2.01 m")
        .text;
    assert!(!text.to_lowercase().contains("sesame"));
    let transcript = lab.read("out/transcript.log");
    assert!(transcript.lines().skip(1).all(|line| text.contains(line)));
}

#[test]
fn the_built_in_suites_run_together_with_others() {
    let lab = Lab::new();
    lab.run(
        "iais run builtin s.yaml --only 's/*' --only convoy/each-side-alone --device sim --out out",
    )
    .is(0, "");
    assert_eq!(
        lab.verdicts("out"),
        "each-side-alone pass, first pass, second pass"
    );
}

#[test]
fn a_firmware_can_declare_the_roles_that_it_lacks() {
    let lab = Lab::new();
    lab.write("bench.yaml", "{ transmitter: none, power: none }");
    lab.run("iais run --tag test-standard --bench bench.yaml --device 'exec:iais sim --lockstep' --out out")
        .is(0, "the bench has no transmitter")
        .is(0, "the bench has no power switch");
    let transcript = lab.read("out/transcript.log");
    assert!(!transcript.contains(" air> ") && !transcript.contains(" power> "));
}

#[test]
fn overwrite_replaces_our_files_and_no_others() {
    let lab = Lab::new();
    lab.run("iais run message-5 --device sim:msg5-draught-tenfold --out out")
        .is(1, "");
    lab.write("out/notes.txt", "mine");
    lab.write("out/suites/mine.yaml", "mine");
    lab.run("iais run s.yaml --device sim --out out")
        .is(2, "add --overwrite");
    lab.run("iais run s.yaml --device exec:/no/such/firmware --out out --overwrite")
        .is(3, "cannot start");
    lab.run("iais verify out").is(0, "the same verdict, fail");

    lab.run("iais run s.yaml --device sim --out out --overwrite")
        .is(0, "");
    lab.run("iais verify out").is(0, "the same verdict, pass");
    assert_eq!(lab.read("out/cases.jsonl").lines().count(), 2);
    assert_eq!(lab.path("out/suites").read_dir().unwrap().count(), 2);
    assert_eq!(
        lab.read("out/notes.txt") + &lab.read("out/suites/mine.yaml"),
        "minemine"
    );
}

#[cfg(unix)]
#[test]
fn standard_error_is_saved_whole_but_for_the_password() {
    let lab = Lab::new();
    lab.write("bench.yaml", "unit: { unlock: spw }");
    let script =
        "echo boot $IAIS_PASSWORD >&2; \"$1\" sim --lockstep --fault spw; printf 'last words' >&2";
    lab.write("firmware.sh", script);
    let run = format!(
        "IAIS_PASSWORD=Sesame iais run s.yaml --bench bench.yaml --device 'exec:sh firmware.sh {}' --out out --overwrite",
        crate::lab::IAIS
    );
    for _ in 0..2 {
        lab.run(&run).is(0, "standard error: out/stderr.log");
        assert_eq!(lab.read("out/stderr.log"), "boot <password>\nlast words");
    }
}

#[cfg(unix)]
#[test]
fn the_limit_on_an_answer_can_be_set_and_lifted() {
    let lab = Lab::new();
    lab.write("slow.sh", "sleep 1; exec \"$1\" sim --lockstep");
    let run = format!(
        "iais run s.yaml --device 'exec:sh slow.sh {}' --answer-timeout",
        crate::lab::IAIS
    );
    lab.run(&format!("{run} 200ms"))
        .is(3, "in 0.2 s; it must answer");
    lab.run(&format!("{run} none")).is(0, "PASS");
    lab.run(&format!("{run} 0s")).is(2, "write `none`");
}

#[test]
fn every_row_runs_on_virtual_time_so_diff_sees_a_regression_behind_known_failures() {
    let lab = Lab::new();
    // Message 5 is wrong in every row but the last, where only the second fault shows.
    lab.write(
        "table.yaml",
        "cases:
  - id: rows
    for_each:
      - { set: 2.0, coarse: 2.0, load: 0 }
      - { set: 3.0, coarse: 3.0, load: 0 }
      - { set: 4.0, coarse: 4.0, load: 0 }
      - { set: 5.0, coarse: 5.0, load: 0 }
      - { set: 0, coarse: null, load: 1 }
    steps:
      - send: { PIWWIVD: { draught: $set, load: $load } }
      - expect: { message: 5, fields: { draught: $coarse } }
      - expect: { message: 200/10, fields: { load: $load } }
",
    );
    lab.run("iais run table.yaml --device sim:msg5-draught-tenfold --out old")
        .is(1, "");
    assert_eq!(
        lab.record("old")["cases"][0]["checks"]
            .as_array()
            .unwrap()
            .len(),
        10
    );
    lab.run("iais run table.yaml --device sim:msg5-draught-tenfold,load-swapped --out new")
        .is(1, "");
    lab.run("iais diff old new").is(
        1,
        "passed before no longer does: FI 10: load is 2 (unloaded)",
    );
}
