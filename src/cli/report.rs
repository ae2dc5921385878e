//! `iais report`: renders a record again.

use super::outcome::{Exit, Failure, Outcome};
use super::revising::{self, Verified};
use super::{files, terminal};
use crate::archive::{self, Purpose};
use crate::record::{Details, Record};
use crate::text::join;
use std::fs;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::time::Duration;

const EXAMPLES: &str = "\
Examples:
  iais report unit-7    write report.html, report.pdf and junit.xml again
  iais report unit-7 --bench bench.yaml --reason 'Wrong serial number'    correct the particulars, as a new revision

The exit status is 0 once they are written, whatever the verdict in them.
The directory must verify first, unless report.json is alone in it.";

/// Write the reports of a run or an audit again from its report.json
#[derive(Debug, Default, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The directory of results
    dir: PathBuf,
    /// Take the particulars from this bench file, and issue a new revision. No result changes
    #[arg(long, value_name = "FILE")]
    bench: Option<PathBuf>,
    /// Why the report is amended. The new revision states it
    #[arg(long, value_name = "TEXT", requires = "bench")]
    reason: Option<String>,
    /// Do not ask before particulars are left blank
    #[arg(long, short, requires = "bench")]
    yes: bool,
}

pub fn run(args: Args) -> Outcome {
    let (mut record, dir) = revising::read(args.dir)?;
    let bench = args.bench.map(|path| files::bench_file(Some(&path)));
    let details = bench.transpose()?.map(|bench| bench.details);
    match details.filter(|details| has_corrections(&record, details)) {
        Some(details) => {
            let verified = Verified::check(&dir, &record, Purpose::Revise)?;
            confirm_blanks(&record, &details, args.yes)?;
            verified.revise(&mut record, details, None, args.reason)?;
        }
        None => {
            refuse_to_lose_a_signature(&dir)?;
            Verified::check(&dir, &record, Purpose::Redraw)?.redraw(&record)?;
        }
    }
    Ok(Exit::Success)
}

/// All particulars come from the file, so one with a single correction in it would blank the rest.
fn confirm_blanks(record: &Record, details: &Details, yes: bool) -> Result<(), Failure> {
    let changes = record.details.changes_to(details).into_iter();
    let blanked = join(
        changes.filter(|it| it.now.is_none()).map(|it| it.name),
        ", ",
    );
    if blanked.is_empty() || yes {
        return Ok(());
    }
    let loss = format!(
        "the bench file lacks these particulars, which the new revision then leaves blank: {blanked}"
    );
    if !io::stdin().is_terminal() {
        terminal::note(format!("warning: {loss}"));
        return Ok(());
    }
    terminal::note(format!("warning: {loss}. Go on? [y/N]"));
    let answer = terminal::read_line(Duration::MAX).unwrap_or_default();
    match answer.trim().to_lowercase().as_str() {
        "y" | "yes" => Ok(()),
        _ => Err(Failure::usage(
            "the amendment was declined, and nothing was changed",
        )),
    }
}

fn refuse_to_lose_a_signature(dir: &Path) -> Result<(), Failure> {
    let path = dir.join("report.pdf");
    if path.is_file() && fs::read(&path).is_ok_and(|bytes| archive::is_signed_pdf(&bytes)) {
        return Err(format!(
            "{} holds a signature, which would be lost: rename it first",
            path.display()
        )
        .into());
    }
    Ok(())
}

fn has_corrections(record: &Record, details: &Details) -> bool {
    let is_the_same = record.details.changes_to(details).is_empty();
    if is_the_same {
        terminal::say(format!(
            "The particulars are the same, so this stays revision {}.",
            record.revision_number()
        ));
    }
    !is_the_same
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::archive::RECORD;
    use crate::report::RENDERINGS;

    #[test]
    fn the_reports_are_written_and_the_record_is_left_alone() {
        let dir = tempfile::tempdir().unwrap();
        // Compact, so that a record written again would differ.
        let record = serde_json::to_vec(&crate::report::fixture::failing()).unwrap();
        fs::write(dir.path().join(RECORD), &record).unwrap();
        assert_eq!(
            run(Args {
                dir: dir.path().into(),
                ..Args::default()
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
            ..Args::default()
        })
        .unwrap_err();
        assert!(
            failure.exit == Exit::Usage && failure.message.contains(message),
            "{failure:?}"
        );
        assert_eq!(fs::read_dir(dir.path()).unwrap().count(), 1);
    }
}
