//! Whether the verdict holds on a bench that loses, delays and damages.

use crate::support::{binary, hold_to_targets, in_parallel, known_failures, material};
use anyhow::{Context, Result, anyhow};
use inland_ais_conformance::unstable::{case_ids, faults, lose_each_stimulus, simulate};
use std::fs;
use std::path::Path;
use std::process::Command;

const LOSSY: &str = "ideal: false\n";
const MONITORED: &str = "ideal: false\nmonitor: lockstep\n";
/// The usual bench, as the independent unit's own takes it.
const USUAL: &str = "--air-loss 0.01 --deaf 1 --air-delay 1000 --monitor-loss 0.01 --monitor-delay 200 --usb-delay 50 \
                     --corrupt-in 2e-6 --corrupt-out 2e-6 --drift 100 --gnss-noise 3";
/// Each is added to the usual bench.
#[rustfmt::skip]
const WORSE: [&str; 20] = [
    "air-loss-0.1", "air-loss-0.25", "air-delay-9000", "raises-repeat", "no-inf-output", "monitor-loss-0.2",
    "monitor-only-a", "monitor-all-a", "monitor-unlabelled", "monitor-class-a", "usb-delay-900", "usb-delay-2500",
    "corrupt-in-0.0001", "corrupt-in-0.001", "corrupt-out-0.00001", "corrupt-out-0.0001", "cut-transmitter-3000-99999",
    "cut-unit-in-3000-99999", "cut-unit-out-3000-3030", "foreign-command-5000",
];
/// Among so many of the cases that show a fault, the shortest is run without each of its stimuli.
const WITNESSES: usize = 6;

struct Outcome {
    status: Option<i32>,
    minutes: f64,
    lines: usize,
    is_guided: bool,
}

type Figure = (String, f64, std::ops::Range<f64>);

/// Prints the figures, and fails if one misses its target.
pub fn run(seeds: u64) -> Result<()> {
    let iais = binary("release")?;
    let mut figures = good_units(&iais, seeds)?;
    figures.extend(faulty_units(&iais)?);
    figures.extend(worse_benches(&iais, seeds)?);
    figures.extend(single_losses()?);
    let rows = figures
        .iter()
        .map(|(name, value, range)| (name.as_str(), *value, range.clone()));
    hold_to_targets(&rows.collect::<Vec<_>>())
}

fn none(what: String, number: usize) -> Figure {
    (what, number as f64, 0.0..1.0)
}

fn good_units(iais: &Path, seeds: u64) -> Result<Vec<Figure>> {
    let benches = [
        ("the usual bench", MONITORED, "", "--monitor"),
        ("it without a monitor", LOSSY, "", ""),
        (
            "it with a transmitter 4 s late",
            MONITORED,
            ",air-delay-4000",
            "--monitor --air-delay 4000",
        ),
    ];
    let mut figures = Vec::new();
    let mut measure = |name: String,
                       bench: &str,
                       ideal: &str,
                       device: &(dyn Fn(u64) -> String + Sync)|
     -> Result<()> {
        let ideal = campaign(iais, ideal, "ideal: true\n")?;
        let runs = in_parallel(1..=seeds, |seed| campaign(iais, &device(seed), bench))?;
        let longest = runs.iter().map(|run| run.minutes).fold(0.0, f64::max);
        let others = runs.iter().filter(|run| run.status != Some(0)).count();
        println!(
            "{name}: {others} of {seeds} runs do not exit 0, and the longest takes {longest:.0} min"
        );
        figures.push(none(
            format!("{name}: of {seeds} runs, those that do not exit 0"),
            others,
        ));
        figures.push((
            "The longest, times the ideal bench time".to_owned(),
            longest / ideal.minutes,
            0.0..1.2,
        ));
        Ok(())
    };
    for (name, bench, option, flags) in benches {
        measure(format!("The simulator on {name}"), bench, "sim", &|seed| {
            format!("sim:usual-bench{option},seed-{seed}")
        })?;
        if let Some(path) = material("tools/rough_bench.py") {
            let ideal = format!("exec:python3 '{}' --lockstep", path.display());
            measure(
                format!("The independent unit on {name}"),
                bench,
                &ideal,
                &|seed| format!("{ideal} {USUAL} {flags} --seed {seed}"),
            )?;
        }
    }
    Ok(figures)
}

fn worse_benches(iais: &Path, seeds: u64) -> Result<Vec<Figure>> {
    let devices = WORSE
        .iter()
        .flat_map(|trouble| (1..=seeds).map(move |seed| (*trouble, seed)));
    let runs = in_parallel(devices, |(trouble, seed)| {
        let bench = if seed % 2 == 0 && !trouble.starts_with("monitor") {
            LOSSY
        } else {
            MONITORED
        };
        Ok((
            trouble,
            seed,
            campaign(
                iais,
                &format!("sim:usual-bench,{trouble},seed-{seed}"),
                bench,
            )?
            .status,
        ))
    })?;
    for trouble in WORSE {
        let with = |status| {
            runs.iter()
                .filter(move |run| run.0 == trouble && run.2 == Some(status))
        };
        let failed = Vec::from_iter(with(1).map(|run| run.1));
        println!(
            "{trouble}: {} pass, {} are blocked, and these seeds fail: {failed:?}",
            with(0).count(),
            with(3).count()
        );
    }
    let failed = runs
        .iter()
        .filter(|run| !matches!(run.2, Some(0 | 3)))
        .count();
    Ok(vec![none(
        format!(
            "The simulator on {} worse benches: of {} runs, those that fail",
            WORSE.len(),
            runs.len()
        ),
        failed,
    )])
}

fn faulty_units(iais: &Path) -> Result<Vec<Figure>> {
    let names = (1..).zip(faults()).map(|(seed, (name, _))| (seed, name));
    let runs = in_parallel(names, |(seed, name)| {
        let ideal = campaign(iais, &format!("sim:{name}"), "ideal: true\n")?;
        let usual = campaign(
            iais,
            &format!("sim:{name},usual-bench,seed-{seed}"),
            MONITORED,
        )?;
        Ok((name, ideal, usual))
    })?;
    let escapes = Vec::from_iter(
        runs.iter()
            .filter(|(_, ideal, usual)| ideal.status != usual.status)
            .map(|run| run.0),
    );
    println!("Faults with another exit status on the usual bench: {escapes:?}");
    // A fault of the keyboard or the display brings the guided cases with it.
    let passing = campaign(iais, "sim", "ideal: true\n")?.minutes;
    let guided = campaign(iais, "sim:operator", "ideal: true\n")?.minutes;
    let growth = |run: &Outcome| run.minutes / if run.is_guided { guided } else { passing };
    let worst = |figure: &dyn Fn(&Outcome) -> f64| {
        let both = runs.iter().flat_map(|(_, ideal, usual)| [ideal, usual]);
        both.map(figure).fold(0.0, f64::max)
    };
    Ok(vec![
        none(
            format!(
                "Of {} faults, those with another exit status on the usual bench than on an ideal one",
                runs.len()
            ),
            escapes.len(),
        ),
        (
            "The longest of those runs, times a passing one on an ideal bench".to_owned(),
            worst(&growth),
            0.0..1.3,
        ),
        (
            "The most lines that one of them prints".to_owned(),
            worst(&|run| run.lines as f64),
            0.0..600.0,
        ),
    ])
}

fn single_losses() -> Result<Vec<Figure>> {
    let all = case_ids(None).map_err(|error| anyhow!(error))?;
    let trials = in_parallel(faults(), |(name, _)| {
        Ok((name, lose_each(name, &all).map_err(|error| anyhow!(error))?))
    })?;
    let tried = || {
        trials
            .iter()
            .filter_map(|(name, outcome)| Some((name, outcome.as_ref()?)))
    };
    let untried = Vec::from_iter(
        trials
            .iter()
            .filter(|(_, outcome)| outcome.is_none())
            .map(|(name, _)| name),
    );
    println!("Not tried with single losses, since their cases alone do not fail them: {untried:?}");
    let passed = Vec::from_iter(tried().filter(|(_, (_, passed))| !passed.is_empty()));
    println!("Faults that pass with one stimulus lost: {passed:?}");
    let runs: u64 = tried().map(|(_, (runs, _))| runs).sum();
    Ok(vec![none(
        format!(
            "Of {} faults, in {runs} runs that each lose one stimulus, those that pass",
            tried().count()
        ),
        passed.len(),
    )])
}

/// One case that fails without any one stimulus fails the whole run. Failing that, those that show the fault run together.
fn lose_each(fault: &str, all: &[&str]) -> Result<Option<(u64, Vec<u64>)>, String> {
    let lossless = |ids: &[&str]| simulate(&[fault, "lose-0"], ids, true);
    let whole = lossless(all)?;
    let shows_it = |id: &&str| whole.witnesses.iter().any(|it| it == id);
    let witnesses = Vec::from_iter(all.iter().copied().filter(shows_it).take(WITNESSES));
    let mut failing = Vec::new();
    for id in &witnesses {
        let alone = lossless(&[id])?;
        failing.extend((alone.verdict == "fail").then_some((alone.stimuli, *id)));
    }
    failing.sort_unstable();
    let alone = failing
        .first()
        .map(|(_, id)| lose_each_stimulus(fault, &[id]))
        .transpose()?;
    Ok(match alone {
        Some((_, passed)) if !passed.is_empty() && witnesses.len() > 1 => {
            lose_each_stimulus(fault, &witnesses).ok()
        }
        None => lose_each_stimulus(fault, &witnesses).ok(),
        alone => alone,
    })
}

fn campaign(iais: &Path, device: &str, bench: &str) -> Result<Outcome> {
    let scratch = tempfile::tempdir()?;
    let (file, out) = (
        scratch.path().join("bench.yaml"),
        scratch.path().join("run"),
    );
    fs::write(&file, bench)?;
    let mut run = Command::new(iais);
    run.args(["run", "--strict", "--device", device])
        .args(known_failures(device));
    let ended = run
        .arg("--bench")
        .arg(&file)
        .arg("--out")
        .arg(&out)
        .output()?;
    let record = fs::read(out.join("report.json"))
        .with_context(|| format!("{device} has left no report"))?;
    let record: serde_json::Value = serde_json::from_slice(&record)?;
    let mut entries = record["bench"].as_array().into_iter().flatten();
    Ok(Outcome {
        status: ended.status.code(),
        minutes: record["bench_time_ms"].as_f64().context("no bench time")? / 60_000.0,
        lines: [ended.stdout, ended.stderr]
            .concat()
            .split(|byte| *byte == b'\n')
            .count()
            - 1,
        is_guided: entries.any(|entry| entry["name"] == "Operator" && entry["value"] == "present"),
    })
}
