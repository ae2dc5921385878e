//! `iais verify`: checks every file of a run or an audit.

mod audit;
mod examination;
mod fields;
mod findings;
mod journal;
mod logs;
mod maker;
mod renderings;
mod revisions;
mod run;
mod stored;
mod sums;
#[cfg(test)]
mod tests;

pub use examination::Purpose;
pub use renderings::is_signed_pdf;

use super::outcome::{Exit, Failure, Outcome};
use super::terminal::say;
use crate::results::RECORD;
use crate::text::printable;
use examination::Examination;
use findings::Findings;
use std::path::{Path, PathBuf};

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Check every file of a run or an audit against its transcript or logs, and against SHA256SUMS
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:
  iais verify reports/unit-7

It says what agrees, and what it could not check. It checks no signature.

Exit status: 0 they agree; 1 they differ; 2 the directory cannot be read, or is an audit of iais 0.5 or before.")]
pub struct Args {
    /// The directory of a run or an audit
    dir: PathBuf,
}

pub fn run(Args { dir }: Args) -> Outcome {
    let mut findings = Findings::default();
    let examined = Examination::new(Purpose::Verify, VERSION).examine(&dir, &mut findings);
    say_each("differs", findings.differences());
    let stored = examined.map_err(Failure::usage)?;
    if !findings.differences().is_empty() {
        return Err(Failure {
            exit: Exit::Failed,
            message: format!("the results in {} do not verify", dir.display()),
        });
    }
    say(printable(findings.summary()));
    say_each("agrees", findings.agreements());
    say_each("not checked", findings.unchecked());
    say_each("not covered", &sums::uncovered(&stored));
    say(format_args!("SHA-256 of {RECORD}: {}", stored.digest));
    if findings.is_unverifiable() {
        return Err(Failure::usage(
            "this audit cannot be verified: audit its logs again",
        ));
    }
    Ok(Exit::Success)
}

/// The first reason why nothing may be built on the results in `dir`.
pub fn first_difference(dir: &Path, purpose: Purpose) -> Result<Option<String>, Failure> {
    let mut findings = Findings::default();
    let examined = Examination::new(purpose, VERSION).examine(dir, &mut findings);
    match findings.differences().first() {
        Some(difference) => Ok(Some(difference.clone())),
        None => examined.map(|_| None).map_err(Failure::usage),
    }
}

fn say_each(label: &str, lines: &[String]) {
    for line in lines {
        // A line break in a file's name must not pass for a line of ours.
        say(printable(&format!("{label}: {line}")).replace('\n', "\\n"));
    }
}
