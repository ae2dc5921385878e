//! `iais report`: renders a record again.

use super::outcome::{Exit, Failure, Outcome};
use super::{files, terminal, verify};
use crate::archive::{self, AUDIT_MANIFEST, MANIFEST, Purpose, RECORD, SUMS, Sums, Version};
use crate::record::{Details, Record};
use crate::report::RENDERINGS;
use std::fs;
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Examples:
  iais report unit-7                       write report.html, report.pdf and junit.xml again
  iais report unit-7 --bench bench.yaml    correct the particulars, as a new revision

The exit status is 0 once they are written, whatever the verdict in them.
The directory must verify first, unless report.json is alone in it.";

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
    let mut record = archive::read_record(&dir)?;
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
    let details = bench.map(|path| files::bench_file(Some(&path)));
    let details = details.transpose()?.map(|bench| bench.details);
    let corrected = details.filter(|details| has_corrections(&record, details));
    let purpose = match corrected {
        Some(_) => Purpose::Revise,
        None => Purpose::Redraw,
    };
    if purpose == Purpose::Redraw {
        refuse_to_lose_a_signature(&dir)?;
    }
    let sums = read_sums_if_verified(&dir, &record, purpose)?;
    let mut written = Vec::from_iter(RENDERINGS.iter().map(|(name, _)| *name));
    if let Some(details) = corrected {
        revise(&mut record, &dir, details)?;
        written.insert(0, RECORD);
        archive::write_revision(&dir, &record).map_err(Failure::blocked)?;
    } else {
        archive::write_renderings(&dir, &record).map_err(Failure::blocked)?;
    }
    for name in written {
        terminal::say(format!("wrote {}", dir.join(name).display()));
    }
    if Sums::read(&dir).map_err(Failure::blocked)? != sums {
        terminal::say(format!(
            "wrote {}, so a signature on it must be made again",
            dir.join(SUMS).display()
        ));
    }
    Ok(Exit::Success)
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

/// New reports and new sums would vouch for whatever was edited. A record alone gets no sums.
fn read_sums_if_verified(
    dir: &Path,
    record: &Record,
    purpose: Purpose,
) -> Result<Option<Sums>, Failure> {
    let sums = Sums::read(dir)?;
    let is_alone = [MANIFEST, AUDIT_MANIFEST]
        .iter()
        .all(|name| !dir.join(name).exists());
    if sums.is_none() && is_alone {
        return Ok(None);
    }
    // Its record may have fields that a revision would drop.
    Version::new(&record.tool_version).refuse_if_later(dir.display())?;
    let cause = match verify::first_difference(dir, purpose) {
        Ok(None) => return Ok(sums),
        Ok(Some(cause)) | Err(cause) => cause,
    };
    Err(Failure::usage(format!(
        "{} does not verify: {cause}\n  For reports without {SUMS}, copy {RECORD} alone to another directory",
        dir.display()
    )))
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

fn revise(record: &mut Record, dir: &Path, details: Details) -> Result<(), Failure> {
    if archive::is_going_on(dir) {
        return Err(format!("a run is still going on in {}", dir.display()).into());
    }
    let changes = record.details.changes_to(&details);
    let replaced = record.revision_number();
    let revision = archive::next_revision(dir, record, changes).map_err(Failure::blocked)?;
    terminal::say(format!(
        "Revision {} replaces revision {replaced}, which is kept in {}. Only the particulars change:",
        revision.number,
        archive::place_of_revision(dir, replaced).display()
    ));
    for change in &revision.changes {
        let [was, now] =
            [&change.was, &change.now].map(|value| value.as_deref().unwrap_or("(none)"));
        terminal::say(format!("  {}: {was} -> {now}", change.name));
    }
    record.revise(details, revision);
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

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
