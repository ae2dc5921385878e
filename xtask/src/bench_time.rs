//! The bench time of the built-in suites, which is what a laboratory pays for.

use crate::support::{binary, hold_to_targets, material, output};
use anyhow::{Context, Result, ensure};
use std::fs;
use std::path::Path;
use std::process::Command;

const PASSWORD: &str = "bench-password";
/// A selection, its target in minutes, and the most that it may take. The whole campaign cannot reach its target
/// without losing checks (docs/development/benchmarks.md), so its bound only guards against growth.
const SELECTIONS: [(&str, &[&str], f64, f64); 3] = [
    ("`--tag smoke`", &["--tag", "smoke"], 6.0, 6.0),
    (
        "`--tag test-standard`",
        &["--tag", "test-standard"],
        75.0,
        75.0,
    ),
    ("Everything", &[], 180.0, 340.0),
];
/// Makes the independent unit take 55 s to announce a change.
const SLOW_UNIT: &str = "import runpy, sys; unit = runpy.run_path(sys.argv.pop(1)); unit['Unit'].change_delay = 55000; unit['main']()";

/// Prints the figures, and fails if one is past its bound.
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
    for (name, [usual, slow]) in units {
        let mut figures = Vec::new();
        let mut misses = Vec::new();
        for (selection, arguments, target, bound) in SELECTIONS {
            let minutes = bench_time(&iais, &usual, arguments)?;
            let growth = bench_time(&iais, &slow, arguments)? / minutes;
            figures.push((
                format!("{selection} on {name}, minutes"),
                minutes,
                0.0..bound,
            ));
            figures.push((
                "The same if a change takes 55 s, times that".to_owned(),
                growth,
                0.0..1.2,
            ));
            if minutes > target {
                misses.push(format!(
                    "{selection} MISSES its target of {target} minutes."
                ));
            }
        }
        let rows = figures
            .iter()
            .map(|(name, value, range)| (name.as_str(), *value, range.clone()));
        hold_to_targets(&rows.collect::<Vec<_>>())?;
        misses.iter().for_each(|miss| println!("\n{miss}"));
    }
    println!();
    Ok(())
}

/// In minutes, of a run that must pass.
fn bench_time(iais: &Path, device: &str, selection: &[&str]) -> Result<f64> {
    let scratch = tempfile::tempdir()?;
    let (bench, out) = (
        scratch.path().join("bench.yaml"),
        scratch.path().join("run"),
    );
    fs::write(&bench, "unit: { unlock: spw }\n")?;
    let mut run = Command::new(iais);
    run.args(["run", "--strict", "--device", device])
        .args(selection);
    run.arg("--bench").arg(&bench).arg("--out").arg(&out);
    output(run.env("IAIS_PASSWORD", PASSWORD))?;
    let record: serde_json::Value = serde_json::from_slice(&fs::read(out.join("report.json"))?)?;
    ensure!(record["verdict"] == "pass", "the run did not pass");
    Ok(record["bench_time_ms"].as_f64().context("no bench time")? / 60_000.0)
}
