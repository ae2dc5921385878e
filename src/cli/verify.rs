//! `iais verify`: checks every file of a run or an audit.

use super::audit::judge_log;
use super::input::Input;
use super::outcome::{Exit, Failure, Outcome};
use super::recordings::Source;
use super::terminal::say;
use crate::archive::{AuditManifest, Examiner, Purpose, RECORD, Verification};
use crate::audit::Auditor;
use crate::record::Audit;
use crate::text::join;
use std::path::{Path, PathBuf};

/// Check that the files of a run or an audit agree with each other and with SHA256SUMS
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:
  iais verify reports/unit-7

It checks integrity (every hash) and consistency (the record against the other files). If this version of iais made
the run, it also replays the transcript. It says what agrees, and what it could not check. It checks no signature.

Exit status: 0 they agree; 1 they differ; 2 the directory cannot be read, needs a later iais, or is an audit of
iais 0.5 or before.")]
pub struct Args {
    /// The directory of a run or an audit
    dir: PathBuf,
}

pub fn run(Args { dir }: Args) -> Outcome {
    let mut verification = Verification::default();
    let examined = Examiner::new(Purpose::Verify, judge_logs).examine(&dir, &mut verification);
    say_each("differs", verification.differences());
    let stored = examined?;
    if !verification.differences().is_empty() {
        return Err(Failure {
            exit: Exit::Failed,
            message: format!("the results in {} do not verify", dir.display()),
        });
    }
    say(verification.summary());
    if !verification.levels().is_empty() {
        say(format!(
            "Levels applied: {}.",
            join(verification.levels(), ", ")
        ));
    }
    say_each("agrees", verification.agreements());
    say_each("not checked", verification.unchecked());
    say_each("not covered", &stored.uncovered());
    say(format!("SHA-256 of {RECORD}: {}", stored.digest));
    if verification.levels().is_empty() {
        return Err(Failure::usage(
            "this audit cannot be verified: audit its logs again",
        ));
    }
    Ok(Exit::Success)
}

/// The first reason why nothing may be built on the files in `dir`.
pub fn first_difference(dir: &Path, purpose: Purpose) -> Result<Option<String>, String> {
    let mut verification = Verification::default();
    let examined = Examiner::new(purpose, judge_logs).examine(dir, &mut verification);
    match verification.differences().first() {
        Some(difference) => Ok(Some(difference.clone())),
        None => examined.map(|_| None),
    }
}

fn judge_logs(manifest: &AuditManifest, paths: &[PathBuf]) -> Result<Audit, String> {
    let mut auditor = Auditor::new(manifest.only_mmsi);
    let source = |(index, path): (usize, &PathBuf)| Source {
        path: path.clone(),
        recording: manifest.recordings.get(index).copied(),
    };
    let sources = Vec::from_iter(paths.iter().enumerate().map(source));
    let inputs = Input::each(&sources, true)?;
    for (input, log) in inputs.zip(&manifest.logs) {
        let mut input = input?;
        input.name.clone_from(&log.name);
        judge_log(input, &mut auditor);
    }
    Ok(auditor.finish(manifest.terms()))
}

fn say_each(label: &str, lines: &[String]) {
    for line in lines {
        // A line break in a file's name must not pass for a line of ours.
        say(format!("{label}: {line}").replace('\n', "\\n"));
    }
}
