//! Whether a good unit that keeps true slots passes, whichever of its legal choices it makes.

use crate::support::{binary, hold_to_targets, in_parallel, material};
use anyhow::{Context, Result};
use std::fs;
use std::path::Path;
use std::process::Command;

const PASSWORD: &str = "bench-password";
/// What the texts leave open, as the unit names it. Of those with one name, the last counts.
#[rustfmt::skip]
const CHOICES: [&str; 44] = [
    "uart", "half-duplex", "edges", "reenter", "tmo-dec-first", "anchor-si=375", "static=fast", "static=late",
    "static-grid", "static-block", "timeout=240", "timeout=480", "msg2-slower", "whole-sentence", "two-ssd",
    "fi10-broadcast", "raim", "sliding", "no-inf", "no-rot-from-hdt", "ext-sog", "moor-delay", "cog-na",
    "sensor-timeout=3", "sensor-timeout=10", "ttff=5", "ttff=55", "boot=1", "boot=15", "abk-own", "nak-protected",
    "echo", "underway=2", "underway=8", "msg27", "traffic", "dgnss", "msg2-any", "ack-first", "joint-ack",
    "status-report", "static-lazy", "vdo-msg1", "literal-nss",
];
const BLOCKED: i32 = 3;

/// Prints each run that does not pass, and fails if there is one.
pub fn run(campaigns: u64, explorations: u64) -> Result<()> {
    let unit = material("tools/slot_unit.py")
        .context("there is no slot_unit.py: see IAIS_MATERIAL in .ci/run")?;
    let iais = binary("dev")?;
    let mut figures = Vec::new();
    for (command, seeds) in [("run", 1..=campaigns), ("explore", 1..=explorations)] {
        let passed = in_parallel(seeds, |seed| is_accepted(&iais, &unit, command, seed))?;
        let others = passed.iter().filter(|passed| !**passed).count();
        figures.push((
            format!(
                "Of {} times `iais {command}`, those that do not pass",
                passed.len()
            ),
            others,
        ));
    }
    let rows = figures
        .iter()
        .map(|(name, others)| (name.as_str(), *others as f64, 0.0..1.0));
    hold_to_targets(&rows.collect::<Vec<_>>())
}

fn is_accepted(iais: &Path, unit: &Path, command: &str, seed: u64) -> Result<bool> {
    let mut random = fastrand::Rng::with_seed(seed);
    let one_in = random.u8(3..12);
    let choices = Vec::from_iter(CHOICES.into_iter().filter(|_| random.u8(..one_in) == 0));
    let has = |name| choices.iter().any(|choice| choice.starts_with(name));
    let scratch = tempfile::tempdir()?;
    let bench = scratch.path().join("bench.yaml");
    fs::write(
        &bench,
        format!("unit: {{ unlock: spw }}\nideal: {}\n", !has("half-duplex")),
    )?;
    let flags: String = choices
        .iter()
        .flat_map(|choice| [" --with ", choice])
        .collect();
    let device = format!(
        "exec:python3 '{}' --lockstep --password {PASSWORD} --seed {seed}{flags}",
        unit.display()
    );
    let mut run = Command::new(iais);
    run.args([command, "--strict", "--device", &device])
        .env("IAIS_PASSWORD", PASSWORD);
    if command == "explore" {
        run.args(["--seed", &seed.to_string(), "--for", "10h"]);
    }
    run.arg("--bench")
        .arg(&bench)
        .arg("--out")
        .arg(scratch.path().join("run"));
    let status = run.output()?.status.code();
    if status != Some(0) {
        println!("`iais {command}` ends with {status:?} for --seed {seed}{flags}");
    }
    // A unit that moves by itself cannot be brought to rest.
    Ok(status == Some(0) || (status == Some(BLOCKED) && has("underway")))
}
