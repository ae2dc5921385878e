//! What holds up the harness on a real port: a paused terminal, a disk that hangs, a stopped process.

use crate::lab::{Lab, Running};
use std::io::{Read, Write};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::time::Duration;

const HELD_UP: &str = "iais itself was held up";

/// The end that a terminal reads, and the one that takes no more output until it does.
fn paused_terminal() -> (UnixStream, UnixStream) {
    let (terminal, mut output) = UnixStream::pair().unwrap();
    output.set_nonblocking(true).unwrap();
    while output.write(b"\n").is_ok() {}
    output.set_nonblocking(false).unwrap();
    (terminal, output)
}

#[test]
fn a_paused_terminal_holds_nothing_up_and_loses_nothing() {
    let lab = Lab::new();
    let (_sim, port) = lab.serve("iais sim --fault quick");
    let (mut terminal, output) = paused_terminal();
    let mut command = lab.command(&format!(
        "iais run s.yaml --device {port} --yes --trace --out out"
    ));
    command.stdout(OwnedFd::from(output.try_clone().unwrap()));
    let mut run = Running(command.stderr(OwnedFd::from(output)).spawn().unwrap());
    drop(command);

    lab.wait_for("out/transcript.log", " # end");
    let mut shown = String::new();
    terminal.read_to_string(&mut shown).unwrap();
    assert!(run.0.wait().unwrap().success(), "{shown}");
    assert!(shown.contains("> $PIWWSSD,04801235") && shown.contains("2 pass"));
}

#[test]
fn a_disk_that_hangs_holds_no_case_up() {
    let lab = Lab::new();
    let (_sim, port) = lab.serve("iais sim --fault quick");
    // Whoever opens it to write waits for a reader.
    lab.run("mkdir out").is(0, "");
    lab.run("mkfifo out/cases.jsonl").is(0, "");
    let mut command = lab.command(&format!("iais run s.yaml --device {port} --yes --out out"));
    command.stdout(std::fs::File::create(lab.path("console")).unwrap());
    let _run = Running(command.spawn().unwrap());

    lab.wait_for("console", "s/second");
    assert_eq!(lab.read("console").matches("pass ").count(), 2);
    let transcript = lab.read("out/transcript.log");
    assert!(transcript.contains("# case s/first") && !transcript.contains("# case s/second"));
}

#[test]
fn a_case_in_which_the_process_was_stopped_is_repeated() {
    let lab = Lab::new();
    let (_sim, port) = lab.serve("iais sim --fault quick");
    let run = lab.start(&format!("iais run s.yaml --device {port} --yes --out out"));
    lab.wait_for("out/transcript.log", "$PIWWSSD,04801234");
    run.signal("STOP");
    // Longer than a unit may be silent.
    std::thread::sleep(Duration::from_secs(12));
    run.signal("CONT");
    run.end().is(0, HELD_UP).is(0, "2 pass");

    let transcript = lab.read("out/transcript.log");
    assert!(transcript.contains("harness< held up for 1"));
    assert!(transcript.matches("> $PIWWSSD,04801234").count() >= 2);
    // Not even a warning. It is tested in part, since its own cases are built-in ones.
    assert_eq!(lab.status("out", "keeps-running"), "partial");
    assert!(lab.read("out/report.html").contains("Harness held up"));
    lab.run("iais verify out").is(0, "");
}

#[test]
fn a_stopped_harness_does_not_call_its_firmware_stalled() {
    let lab = Lab::new();
    let firmware = format!(
        "while [ ! -e go ]; do sleep 0.1; done; exec {} sim --lockstep",
        crate::lab::IAIS
    );
    lab.write("firmware", firmware);
    let run =
        lab.start("iais run s.yaml --device 'exec:sh firmware' --answer-timeout 5s --out out");
    lab.wait_for("out/transcript.log", "##");
    std::thread::sleep(Duration::from_millis(500));
    run.signal("STOP");
    std::thread::sleep(Duration::from_secs(6));
    run.signal("CONT");
    lab.write("go", "");
    run.end().is(0, "2 pass");
}
