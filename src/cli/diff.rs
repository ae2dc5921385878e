//! `iais diff`: compares two records.

use super::outcome::{Exit, Outcome};
use super::terminal;
use crate::archive;
use crate::report::diff::{Kind, compare};
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  iais diff reports/fw-1.3 reports/fw-1.4    What a new firmware version fixed and broke
  iais diff audits/march audits/april        The same for the stations of two audits

Exit status: 0 nothing got worse; 1 a regression; 2 the records cannot be read or compared;
3 no regression, but the new run broke off or did not judge all that the old one did.";

/// Show what changed between two runs, or between two audits
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The earlier directory of results, or its report.json
    old: PathBuf,
    /// The later one
    new: PathBuf,
}

pub fn run(Args { old, new }: Args) -> Outcome {
    let names = format!("{} with {}", old.display(), new.display());
    let comparison = compare(&archive::read_record(&old)?, &archive::read_record(&new)?)
        .map_err(|cause| format!("cannot compare {names}: {cause}"))?;
    terminal::say_styled(&comparison);
    let counts = [Kind::Regression, Kind::NoLongerJudged].map(|kind| comparison.count(kind));
    Ok(match counts {
        [0, 0] => Exit::Success,
        [0, _] => Exit::Blocked,
        _ => Exit::Failed,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::record::Record;
    use crate::report::fixture::{audit, failing, interrupted, passing};

    #[rstest::rstest]
    #[case(passing(), Exit::Success)]
    #[case(failing(), Exit::Failed)]
    #[case(interrupted(), Exit::Blocked)]
    #[case(audit(), Exit::Usage)]
    fn the_exit_status_after_a_pass(#[case] new: Record, #[case] exit: Exit) {
        let dir = tempfile::tempdir().unwrap();
        let [old, new] = [("old.json", passing()), ("new.json", new)].map(|(name, record)| {
            std::fs::write(dir.path().join(name), serde_json::to_vec(&record).unwrap()).unwrap();
            dir.path().join(name)
        });
        assert_eq!(
            run(Args { old, new }).unwrap_or_else(|failure| failure.exit),
            exit
        );
    }
}
