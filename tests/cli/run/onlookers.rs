//! A run of hours, seen from elsewhere. It is held still by a question that nobody has answered yet.

use crate::lab::{Lab, Running, TWO_CASES};
use std::io::Write;
use std::process::Stdio;

const RUN: &str = "IAIS_PASSWORD=Sesame17 iais run s.yaml --device sim:draught-decimetres --bench bench.yaml --out out";

/// Its first case has failed, and its third waits for the operator.
fn run_that_waits(lab: &Lab, bench: &str) -> Running {
    lab.write("s.yaml", format!("{TWO_CASES}  - {{ id: third, steps: [confirm: Is it lit?] }}\n  - {{ id: fourth, steps: [watch: 10min] }}\n"));
    lab.write("bench.yaml", format!("operator: true\n{bench}"));
    let run = Running(lab.command(RUN).stdin(Stdio::piped()).spawn().unwrap());
    lab.wait_for("out/progress.json", "Is it lit?");
    run
}

fn go_on(mut run: Running) -> crate::lab::Ended {
    run.0.stdin.take().unwrap().write_all(b"y\n").unwrap();
    run.end()
}

#[test]
fn status_and_the_interim_report_follow_the_run() {
    let lab = Lab::new();
    let run = run_that_waits(&lab, "");
    lab.run("iais status out")
        .is(0, "is going on.")
        .is(0, "Progress: 2 of 4 cases ended\nNow: s/third\nWaiting for the operator: s/third. Is it lit?")
        .is(0, "Time left: about 10 min")
        .is(0, "Failures so far: 1\n  s/first: FI 10: draught is ");
    let interim = lab.read("out/interim.html");
    assert!(
        [
            "2 of 4 cases have ended",
            "s/first",
            "This is no test report"
        ]
        .iter()
        .all(|it| interim.contains(it))
    );
    assert!(!interim.contains("s/fourth") && !interim.contains("Signature"));
    for command in [
        "report out",
        "diff out out",
        "attest out --clause 5 --by A --note B",
        "run --retest out",
    ] {
        let text = lab
            .run(&format!("iais {command}"))
            .is(2, "still going on")
            .text;
        assert!(!text.contains("--resume"), "{text}");
    }

    go_on(run).is(1, "");
    let status = lab
        .run("iais status out")
        .is(0, "has ended, with the verdict fail");
    assert!(
        status
            .last_line()
            .starts_with("Conformity: does not conform")
    );
    assert!(
        !lab.run("iais verify out")
            .is(0, "")
            .text
            .contains("not covered")
    );
}

#[test]
fn a_resumed_run_that_was_killed_is_not_taken_for_one_that_was_edited() {
    let lab = Lab::new();
    drop(run_that_waits(&lab, ""));
    let progress = lab.read("out/progress.json");
    lab.run_with_input("iais run --resume out", "y\n").is(1, "");
    lab.write("out/progress.json", progress);
    lab.write(
        "out/transcript.log",
        lab.read("out/transcript.log") + "more",
    );
    for command in ["verify", "report"] {
        lab.run(&format!("iais {command} out"))
            .is(2, "finish it with `iais run --resume`");
    }
}

#[test]
fn a_run_that_was_killed_is_not_taken_for_one_that_is_alive() {
    let lab = Lab::new();
    drop(run_that_waits(&lab, ""));
    lab.run("iais status out")
        .is(0, "was cut off")
        .is(0, "iais run --resume out");
    lab.run("iais report out").is(2, "--resume");
    lab.run_with_input("iais run --resume out", "y\n").is(1, "");
    lab.run("iais status out").is(0, "has ended");
    lab.run("iais status nowhere")
        .is(2, "Is this the directory of a run?");
}

#[cfg(unix)]
#[test]
fn notify_is_started_at_the_first_failure_for_the_operator_and_at_the_end() {
    let lab = Lab::new();
    lab.write(
        "tell-me",
        "env | grep ^IAIS_ >>\"$IAIS_EVENT.txt\"; ls \"$IAIS_DIR\" >>\"$IAIS_EVENT.txt\"",
    );
    let run = run_that_waits(&lab, "notify: sh tell-me");
    lab.wait_for("operator.txt", "Is it lit?");
    go_on(run).is(1, "");
    let [failure, end] = ["failure.txt", "end.txt"].map(|name| lab.read(name));
    assert_eq!(failure.matches("IAIS_CASE=").count(), 1);
    assert!(
        failure.contains("IAIS_MESSAGE=s/first failed: FI 10"),
        "{failure}"
    );
    for fact in [
        "IAIS_VERDICT=fail\n",
        "IAIS_CONFORMITY=does-not-conform\n",
        "IAIS_EXIT_STATUS=1\n",
        "report.pdf\n",
    ] {
        assert!(end.contains(fact), "{end}");
    }
    assert!(!end.contains("Sesame17"));
}

#[cfg(unix)]
#[test]
fn a_notify_command_that_fails_changes_no_result() {
    let lab = Lab::new();
    let run = "iais run s.yaml --device sim --bench bench.yaml --out out";
    lab.write("bench.yaml", "notify: ./missing");
    lab.run(run)
        .is(3, "It is the bench file's `notify` command");
    lab.write("bench.yaml", "notify: sh -c 'echo no mail >&2; exit 7'");
    lab.run(run).is(
        0,
        "warning: the `notify` command: `sh` ended with exit status: 7: no mail",
    );
}
