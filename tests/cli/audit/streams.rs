//! Ctrl-C ends an audit with its report, whatever it is reading or waiting for.

#![cfg(unix)]

use super::made_up::*;
use crate::traffic::*;
use flate2::{Compression, write::GzEncoder};
use rstest::rstest;
use rustix::process::{Pid, Signal, kill_process};
use serde_json::json;
use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Child, Command};

/// Nine messages of a ship that fails, more remarks than a pipe holds, and half a line. So once it has all been
/// written, the audit has begun to read.
fn traffic() -> Vec<u8> {
    let log = [
        periods(0..3, json!({"draught": 0.3}), json!({})),
        positions(3, json!({})),
    ];
    let mut random = fastrand::Rng::with_seed(200);
    let remarks: String = (0..60_000)
        .map(|_| format!("# {:x}\n", random.u128(..)))
        .collect();
    (text(log.concat()) + &remarks + "!AIVDM,1,1,,A,13").into_bytes()
}

/// As far as a compressor has got whose input goes on.
fn compressed(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.flush().unwrap();
    encoder.get_ref().clone()
}

fn fifo(dir: &Path, name: &str) -> PathBuf {
    let path = dir.join(name);
    assert!(
        Command::new("mkfifo")
            .arg(&path)
            .status()
            .unwrap()
            .success()
    );
    path
}

/// The report, which must be that of the ship that fails.
fn interrupt(audit: Child, signal: Signal) -> String {
    kill_process(Pid::from_child(&audit), signal).unwrap();
    let ended = audit.wait_with_output().unwrap();
    let report = String::from_utf8(ended.stdout).unwrap();
    assert_eq!(ended.status.code(), Some(1), "{report}");
    assert!(report.contains(": 9 messages from"), "{report}");
    assert!(report.contains("fail msg5-draught, 3 of 3"), "{report}");
    report
}

#[rstest]
fn standard_input_that_has_fallen_silent(
    #[values(Signal::INT, Signal::TERM)] signal: Signal,
    #[values(traffic(), compressed(&traffic()))] bytes: Vec<u8>,
) {
    let out = tempfile::tempdir().unwrap();
    let mut audit = start(&["audit", "-", "--out", out.path().to_str().unwrap()]);
    let mut stream = audit.stdin.take().unwrap();
    stream.write_all(&bytes).unwrap();
    let report = interrupt(audit, signal);
    assert!(!report.contains("be read"), "{report}");
    assert!(out.path().join("report.json").exists());
}

#[test]
fn standard_input_that_never_pauses() {
    let mut audit = start(&["audit", "-"]);
    let mut stream = audit.stdin.take().unwrap();
    stream.write_all(&[&traffic()[..], b"\n"].concat()).unwrap();
    let remarks = "# more\n".repeat(1000);
    let flood = std::thread::spawn(move || while stream.write_all(remarks.as_bytes()).is_ok() {});
    interrupt(audit, Signal::INT);
    flood.join().unwrap();
}

#[test]
fn a_fifo_with_later_logs_that_are_not_reached() {
    let dir = tempfile::tempdir().unwrap();
    let (live, unopened) = (fifo(dir.path(), "live"), fifo(dir.path(), "unopened"));
    let file = dir.path().join("later.log");
    fs::write(&file, text(good(0..3))).unwrap();
    let [live, unopened, file] = [&live, &unopened, &file].map(|path| path.to_str().unwrap());
    let audit = start(&["audit", live, unopened, file]);
    let mut stream = File::create(live).unwrap();
    stream.write_all(&traffic()).unwrap();
    let report = interrupt(audit, Signal::INT);
    assert!(report.contains("unopened: 0 messages"), "{report}");
    assert!(
        report.contains("to its end: the audit was interrupted"),
        "{report}"
    );
}

#[test]
fn a_file_that_is_cut_short_blocks_an_audit_in_which_nothing_failed() {
    let dir = tempfile::tempdir().unwrap();
    let (live, file) = (fifo(dir.path(), "live"), dir.path().join("later.log"));
    fs::write(&file, text(good(3..6))).unwrap();
    let audit = start(&["audit", live.to_str().unwrap(), file.to_str().unwrap()]);
    let mut stream = File::create(live).unwrap();
    let remarks = "# more than a pipe holds\n".repeat(100_000);
    stream
        .write_all((text(good(0..3)) + &remarks).as_bytes())
        .unwrap();
    kill_process(Pid::from_child(&audit), Signal::INT).unwrap();
    assert_eq!(audit.wait_with_output().unwrap().status.code(), Some(3));
}
