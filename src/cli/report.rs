//! `iais report`: renders a record again.

use super::outcome::{Exit, Failure, Outcome};
use super::terminal;
use crate::report::RENDERINGS;
use crate::results::{self, RECORD};
use crate::text::printable;
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  iais report reports/fw-1.4    Write report.html, report.pdf and junit.xml again from report.json

The exit status is 0 once they are written, whatever the verdict in them.";

/// Write the reports of a run or an audit again from its report.json
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The directory of results
    dir: PathBuf,
}

pub fn run(Args { mut dir }: Args) -> Outcome {
    let record = results::read_record(&dir).map_err(Failure::usage)?;
    if dir.is_file() {
        // Reports beside a record of another name would replace those of the directory's own record.
        if !dir.ends_with(RECORD) {
            return Err(Failure::usage(format!(
                "{} is a file: give the directory that holds {RECORD}",
                dir.display()
            )));
        }
        dir.pop();
    }
    let renderings: Vec<_> = RENDERINGS
        .iter()
        .copied()
        .filter(|(name, _)| *name != RECORD)
        .collect();
    results::write_renderings(&dir, &record, &renderings).map_err(Failure::blocked)?;
    for (name, _) in renderings {
        terminal::say(printable(&format!("wrote {}", dir.join(name).display())));
    }
    Ok(Exit::Success)
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::fs;

    #[test]
    fn the_reports_are_written_and_the_record_is_left_alone() {
        let dir = tempfile::tempdir().unwrap();
        // Compact, so that a record written again would differ.
        let record = serde_json::to_vec(&crate::report::fixture::failing()).unwrap();
        fs::write(dir.path().join(RECORD), &record).unwrap();
        assert_eq!(
            run(Args {
                dir: dir.path().into()
            })
            .unwrap(),
            Exit::Success
        );
        assert!(
            RENDERINGS
                .iter()
                .all(|(name, _)| dir.path().join(name).is_file())
        );
        assert_eq!(fs::read(dir.path().join(RECORD)).unwrap(), record);
    }

    #[rstest::rstest]
    #[case("\"verdict\":\"fail\"", "\"verdict\":\"pass\"", "contradicts")]
    #[case("\"cases\":[{", "\"cases\":[", "not a record")]
    fn a_damaged_record_gets_no_report(
        #[case] from: &str,
        #[case] to: &str,
        #[case] message: &str,
    ) {
        let dir = tempfile::tempdir().unwrap();
        let record = serde_json::to_string(&crate::report::fixture::failing()).unwrap();
        fs::write(dir.path().join(RECORD), record.replacen(from, to, 1)).unwrap();
        let failure = run(Args {
            dir: dir.path().into(),
        })
        .unwrap_err();
        assert!(
            failure.exit == Exit::Usage && failure.message.contains(message),
            "{failure:?}"
        );
        assert_eq!(fs::read_dir(dir.path()).unwrap().count(), 1);
    }
}
