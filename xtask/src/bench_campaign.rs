//! The speed and the memory of the built-in suites on the simulator.

use crate::support::{Measured, binary, hold_to_targets, measure, megabytes};
use anyhow::{Result, ensure};
use std::fs;
use std::path::Path;
use std::process::Command;

const ROUNDS: usize = 5;

/// Prints the figures, and fails if one misses its target. Leaves the log of a campaign in `traffic`.
pub fn run(traffic: &Path) -> Result<()> {
    let (iais, scratch) = (binary("release")?, tempfile::tempdir()?);
    let campaign = |name: &str| -> Result<_> {
        let out = scratch.path().join(name);
        let measured = measure(
            Command::new(&iais)
                .args(["run", "--device", "sim", "--out"])
                .arg(&out),
        )?;
        let record: serde_json::Value =
            serde_json::from_slice(&fs::read(out.join("report.json"))?)?;
        ensure!(record["verdict"] == "pass", "the campaign did not pass");
        Ok(measured)
    };
    let rounds = (0..ROUNDS)
        .map(|round| campaign(&round.to_string()))
        .collect::<Result<Vec<_>>>()?;
    let worst = |figure: fn(&Measured) -> f64| rounds.iter().map(figure).fold(0.0, f64::max);
    let sweep = [
        "explore", "--sweep", "--seed", "1", "--device", "sim", "--out",
    ];
    let sweep = measure(
        Command::new(&iais)
            .args(sweep)
            .arg(scratch.path().join("sweep")),
    )?;
    let figures = [
        (
            "Whole campaign with its reports, seconds",
            worst(|measured| measured.seconds),
            0.0..1.5,
        ),
        (
            "Its peak memory, MB",
            worst(|measured| megabytes(measured.peak_bytes)),
            0.0..100.0,
        ),
        (
            "`explore --sweep` with its reports, seconds",
            sweep.seconds,
            0.0..10.0,
        ),
        (
            "Its peak memory, MB",
            megabytes(sweep.peak_bytes),
            0.0..200.0,
        ),
    ];
    fs::copy(
        scratch.path().join("0/transcript.log"),
        traffic.join("simulated.log"),
    )?;
    println!("The worst of {ROUNDS} rounds of the campaign, and one of the sweep.");
    hold_to_targets(&figures)
}
