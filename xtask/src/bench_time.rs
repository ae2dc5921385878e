//! The bench time of the built-in suites, which is what a laboratory pays for.

use crate::support::{binary, hold_to_targets, known_failures, material, output};
use anyhow::{Context, Result};
use std::fs;
use std::path::Path;
use std::process::Command;

const PASSWORD: &str = "bench-password";
/// A selection, and its target in minutes.
const SELECTIONS: [(&str, &[&str], f64); 3] = [
    ("`--tag smoke`", &["--tag", "smoke"], 6.0),
    ("`--tag test-standard`", &["--tag", "test-standard"], 90.0),
    ("Everything", &[], 390.0),
];
/// Makes the independent unit take 55 s to announce a change.
const SLOW_UNIT: &str = "import runpy, sys; unit = runpy.run_path(sys.argv.pop(1)); unit['Unit'].change_delay = 55000; unit['main']()";

/// Prints the figures, and fails if one misses its target.
pub fn run() -> Result<()> {
    let iais = binary("release")?;
    let mut units = vec![(
        "the simulator",
        ["sim".to_owned(), "sim:leisurely".to_owned()],
    )];
    match material("tools/bench_unit.py") {
        Some(path) => {
            let arguments = format!("'{}' --lockstep --password {PASSWORD}", path.display());
            units.push((
                "the independent unit",
                [
                    format!("exec:python3 {arguments}"),
                    format!("exec:python3 -c \"{SLOW_UNIT}\" {arguments}"),
                ],
            ));
        }
        None => println!("There is no independent unit to measure: see IAIS_MATERIAL in .ci/run."),
    }
    let mut figures = Vec::new();
    for (name, [usual, slow]) in units {
        for (selection, arguments, target) in SELECTIONS {
            let minutes = bench_time(&iais, &usual, arguments)?;
            let growth = bench_time(&iais, &slow, arguments)? / minutes;
            figures.push((
                format!("{selection} on {name}, minutes"),
                minutes,
                0.0..target,
            ));
            figures.push((
                "The same if a change takes 55 s, times that".to_owned(),
                growth,
                0.0..1.2,
            ));
        }
    }
    let rows = figures
        .iter()
        .map(|(name, value, range)| (name.as_str(), *value, range.clone()));
    hold_to_targets(&rows.collect::<Vec<_>>())
}

/// In minutes, of a run that must exit with 0.
fn bench_time(iais: &Path, device: &str, selection: &[&str]) -> Result<f64> {
    let scratch = tempfile::tempdir()?;
    let (bench, out) = (
        scratch.path().join("bench.yaml"),
        scratch.path().join("run"),
    );
    fs::write(&bench, "unit: { unlock: spw }\n")?;
    let mut run = Command::new(iais);
    run.args(["run", "--strict", "--device", device])
        .args(selection)
        .args(known_failures(device));
    run.arg("--bench").arg(&bench).arg("--out").arg(&out);
    output(run.env("IAIS_PASSWORD", PASSWORD))?;
    let record: serde_json::Value = serde_json::from_slice(&fs::read(out.join("report.json"))?)?;

    Ok(record["bench_time_ms"].as_f64().context("no bench time")? / 60_000.0)
}
