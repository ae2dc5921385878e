//! What several tasks need: the repository, the built binary, and measuring a process against targets.

use anyhow::{Context, Result, anyhow, bail, ensure};
use std::ffi::OsString;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::Mutex;
use std::time::Instant;
use std::{env, fs, thread};

pub fn root() -> PathBuf {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.parent().unwrap_or(xtask).to_owned()
}

/// Every file under `dir`, in order.
pub fn files_under(dir: &Path) -> Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(dir).with_context(|| format!("cannot read {}", dir.display()))? {
        let path = entry?.path();
        if path.is_dir() {
            found.extend(files_under(&path)?)
        } else {
            found.push(path)
        }
    }
    found.sort();
    Ok(found)
}

/// In the repository.
pub fn cargo() -> Command {
    let program = env::var_os("CARGO").unwrap_or_else(|| "cargo".into());
    let mut cargo = without_cargo_variables(Command::new(program));
    cargo.current_dir(root());
    cargo
}

/// Builds `iais` in a profile: `dev` or `release`.
pub fn binary(profile: &str) -> Result<PathBuf> {
    let mut cargo = cargo();
    cargo.args([
        "build",
        "--profile",
        profile,
        "--bin",
        "iais",
        "--message-format=json-render-diagnostics",
    ]);
    let messages = output(&mut cargo)?;
    let executable = |line| {
        Some(
            serde_json::from_str::<serde_json::Value>(line).ok()?["executable"]
                .as_str()?
                .into(),
        )
    };
    messages
        .lines()
        .find_map(executable)
        .context("cargo named no executable")
}

/// Build scripts that watch what `cargo run` sets would otherwise run again after every build that xtask did not start.
pub fn without_cargo_variables(mut command: Command) -> Command {
    let set_by_cargo_run =
        |name: &str| name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_");
    for (name, _) in env::vars_os().filter(|(name, _)| set_by_cargo_run(&name.to_string_lossy())) {
        command.env_remove(name);
    }
    command
}

/// The standard output of a command that must succeed.
pub fn output(command: &mut Command) -> Result<String> {
    let program = command.get_program().display().to_string();
    let output = command
        .stderr(Stdio::inherit())
        .output()
        .with_context(|| format!("cannot start {program}"))?;
    ensure!(
        output.status.success(),
        "{program} ended with {}",
        output.status
    );
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

#[derive(Clone, Copy, Debug)]
pub struct Measured {
    /// Wall time of the whole process.
    pub seconds: f64,
    pub peak_bytes: u64,
}

pub fn megabytes(bytes: u64) -> f64 {
    bytes as f64 / 1e6
}

/// Prints each figure beside its target, and fails if one misses it.
pub fn hold_to_targets(figures: &[(&str, f64, Range<f64>)]) -> Result<()> {
    println!("\n| Figure | Measured | Target |\n|---|---|---|");
    for (name, value, range) in figures {
        let target = if range.end.is_finite() {
            format!("under {}", range.end)
        } else {
            format!("{} or more", range.start)
        };
        println!(
            "| {name} | {value:.2} | {target}{} |",
            if range.contains(value) {
                ""
            } else {
                ", MISSED"
            }
        );
    }
    ensure!(
        figures
            .iter()
            .all(|(_, value, range)| range.contains(value)),
        "a target was missed"
    );
    Ok(())
}

/// Runs a command with no input and its output thrown away. Status 1, a failed requirement, counts as a finished run.
///
/// It goes through GNU time, since a direct child's peak memory would start from that of this process.
pub fn measure(command: &mut Command) -> Result<Measured> {
    let (figures, errors) = (
        tempfile::NamedTempFile::new()?,
        tempfile::NamedTempFile::new()?,
    );
    let mut timed = Command::new("time");
    timed
        .args(["--format=%M", "--output"])
        .arg(figures.path())
        .arg(command.get_program())
        .args(command.get_args());
    timed.envs(
        command
            .get_envs()
            .filter_map(|(name, value)| Some((name, value?))),
    );
    timed.current_dir(command.get_current_dir().unwrap_or(Path::new(".")));
    timed
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .stderr(errors.reopen()?);
    let start = Instant::now();
    let status = timed
        .status()
        .context("cannot start GNU time; on Debian: apt-get install time")?;
    let seconds = start.elapsed().as_secs_f64();
    let errors = String::from_utf8_lossy(&fs::read(errors.path())?).into_owned();
    if !(status.success() || (status.code() == Some(1) && errors.is_empty())) {
        bail!(
            "{command:?} ended with {status}: {}",
            errors.lines().last().unwrap_or_default()
        );
    }
    let figures = fs::read_to_string(figures.path())?;
    let kibibytes: u64 = figures
        .lines()
        .last()
        .unwrap_or_default()
        .parse()
        .context("GNU time gave no peak memory")?;
    Ok(Measured {
        seconds,
        peak_bytes: kibibytes * 1024,
    })
}

/// A file of the material that is no part of the repository, if it lies where `.ci/run` looks for it.
pub fn material(name: &str) -> Option<PathBuf> {
    let material = std::env::var_os("IAIS_MATERIAL").unwrap_or_else(|| "../shared".into());
    Some(root().join(material).join(name)).filter(|path| path.is_file())
}

/// The results come in no particular order.
pub fn in_parallel<Job, T: Send>(
    jobs: impl Iterator<Item = Job> + Send,
    work: impl Fn(Job) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    let jobs = Mutex::new(jobs);
    let next = || jobs.lock().ok()?.next();
    thread::scope(|scope| {
        let workers = thread::available_parallelism().map_or(1, usize::from);
        let worker = || {
            std::iter::from_fn(next)
                .map(&work)
                .collect::<Result<Vec<_>>>()
        };
        let workers = Vec::from_iter((0..workers).map(|_| scope.spawn(worker)));
        let mut results = Vec::new();
        for worker in workers {
            results.extend(worker.join().map_err(|_| anyhow!("a run has panicked"))??);
        }
        Ok(results)
    })
}

/// The arguments that excuse what the independent unit lacks, if `device` is that unit.
pub fn known_failures(device: &str) -> Vec<OsString> {
    let is_independent = ["bench_unit.py", "rough_bench.py"]
        .iter()
        .any(|file| device.contains(file));
    match is_independent {
        true => vec![
            "--known-failures".into(),
            root().join(".ci/known-failures.txt").into(),
        ],
        false => Vec::new(),
    }
}
