//! How much bench time passes before a faulty unit first fails, which is what a developer waits for.

use crate::support::{binary, hold_to_targets, in_parallel};
use anyhow::{Context, Result, ensure};
use inland_ais_conformance::unstable::faults;
use std::fs;
use std::path::Path;
use std::process::Command;

/// Prints the figures, and fails if one misses its target.
pub fn run() -> Result<()> {
    let iais = binary("release")?;
    let mut minutes = in_parallel(faults(), |(name, _)| until_it_stops(&iais, name))?;
    minutes.sort_by(f64::total_cmp);
    let within = |tenths: usize| minutes[(minutes.len() * tenths).div_ceil(10) - 1];
    println!(
        "\nBench time to the first failure, over {} faults.",
        minutes.len()
    );
    hold_to_targets(&[
        ("Half of the faults, minutes", within(5), 0.0..15.0),
        ("Nine in ten, minutes", within(9), 0.0..90.0),
    ])
}

/// In minutes. A fault that only warns counts with the whole run.
fn until_it_stops(iais: &Path, fault: &str) -> Result<f64> {
    let scratch = tempfile::tempdir()?;
    let out = scratch.path().join("run");
    Command::new(iais)
        .args([
            "run",
            "--strict",
            "--fail-fast",
            "--device",
            &format!("sim:{fault}"),
            "--out",
        ])
        .arg(&out)
        .output()?;
    let record =
        fs::read(out.join("report.json")).with_context(|| format!("{fault} has left no report"))?;
    let record: serde_json::Value = serde_json::from_slice(&record)?;
    let verdict = &record["verdict"];
    ensure!(
        verdict == "fail" || verdict == "warn",
        "{fault} ends as {verdict}"
    );
    Ok(record["bench_time_ms"].as_f64().context("no bench time")? / 60_000.0)
}
