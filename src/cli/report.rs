//! `iais report`: renders a record again.

use super::files;
use super::outcome::{Exit, Failure, Outcome};
use super::terminal;
use crate::record::Record;
use crate::report::RENDERINGS;
use crate::results::{self, RECORD};
use crate::text::printable;
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Examples:
  iais report unit-7                       write report.html, report.pdf and junit.xml again
  iais report unit-7 --bench bench.yaml    correct the particulars, as a new revision

The exit status is 0 once they are written, whatever the verdict in them.";

/// Write the reports of a run or an audit again from its report.json
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The directory of results
    dir: PathBuf,
    /// Take the particulars from this bench file, and issue a new revision. No result changes
    #[arg(long, value_name = "FILE")]
    bench: Option<PathBuf>,
}

pub fn run(Args { mut dir, bench }: Args) -> Outcome {
    let mut record = results::read_record(&dir).map_err(Failure::usage)?;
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
    let is_revised = match bench {
        Some(bench) => revise(&mut record, &dir, &bench)?,
        None => false,
    };
    let renderings: Vec<_> = RENDERINGS
        .iter()
        .copied()
        .filter(|(name, _)| is_revised || *name != RECORD)
        .collect();
    results::write_renderings(&dir, &record, &renderings).map_err(Failure::blocked)?;
    for (name, _) in renderings {
        terminal::say(printable(&format!("wrote {}", dir.join(name).display())));
    }
    Ok(Exit::Success)
}

/// Returns whether anything has changed.
fn revise(record: &mut Record, dir: &Path, bench: &Path) -> Result<bool, Failure> {
    let details = files::bench_file(Some(bench))?.details;
    if results::is_going_on(dir) {
        return Err(Failure::usage(format!(
            "a run is still going on in {}",
            dir.display()
        )));
    }
    let changes = record.details.changes_to(&details);
    let replaced = record.revision_number();
    if changes.is_empty() {
        terminal::say(format_args!(
            "The particulars are the same, so this stays revision {replaced}."
        ));
        return Ok(false);
    }
    let revision = results::next_revision(dir, record, changes).map_err(Failure::blocked)?;
    terminal::say(printable(&format!(
        "Revision {} replaces revision {replaced}, which is kept in {}. Only the particulars change:",
        revision.number,
        results::place_of_revision(dir, replaced).display()
    )));
    for change in &revision.changes {
        let [was, now] =
            [&change.was, &change.now].map(|value| value.as_deref().unwrap_or("(none)"));
        terminal::say(printable(&format!("  {}: {was} -> {now}", change.name)));
    }
    record.revise(details, revision);
    Ok(true)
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
                dir: dir.path().into(),
                bench: None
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
            bench: None,
        })
        .unwrap_err();
        assert!(
            failure.exit == Exit::Usage && failure.message.contains(message),
            "{failure:?}"
        );
        assert_eq!(fs::read_dir(dir.path()).unwrap().count(), 1);
    }
}
