//! What `iais report` and `iais attest` share: a directory that verifies, and its next revision.

use super::outcome::Failure;
use super::{terminal, verify};
use crate::archive::{
    self, AUDIT_MANIFEST, MANIFEST, Progress, Purpose, RECORD, SUMS, Sums, Version,
};
use crate::record::{Attestation, Details, Record};
use crate::report::RENDERINGS;
use std::path::{Path, PathBuf};

/// The record, and its directory. `place` may name either.
pub fn read(mut place: PathBuf) -> Result<(Record, PathBuf), Failure> {
    if let Some(cause) = Progress::unfinished(&place) {
        return Err(Failure::usage(cause));
    }
    let record = archive::read_record(&place)?;
    if place.is_file() {
        // Reports beside a record of another name would replace those of the directory's own record.
        if !place.ends_with(RECORD) {
            return Err(Failure::usage(format!(
                "{} is a file: give the directory that holds {RECORD}",
                place.display()
            )));
        }
        place.pop();
    }
    Ok((record, place))
}

/// A directory whose reports may be written anew.
pub struct Verified<'a> {
    dir: &'a Path,
    /// As they were found.
    sums: Option<Sums>,
}

impl<'a> Verified<'a> {
    /// New reports and new sums would vouch for whatever was edited. A record alone gets no sums.
    pub fn check(dir: &'a Path, record: &Record, purpose: Purpose) -> Result<Self, Failure> {
        let sums = Sums::read(dir)?;
        let is_alone = [MANIFEST, AUDIT_MANIFEST]
            .iter()
            .all(|name| !dir.join(name).exists());
        if sums.is_none() && is_alone {
            return Ok(Self { dir, sums });
        }
        // Its record may have fields that a revision would drop.
        Version::new(&record.tool_version).refuse_if_later(dir.display())?;
        let cause = match verify::first_difference(dir, purpose) {
            Ok(None) => return Ok(Self { dir, sums }),
            Ok(Some(cause)) | Err(cause) => cause,
        };
        Err(Failure::usage(format!(
            "{} does not verify: {cause}\n  For reports without {SUMS}, copy {RECORD} alone to another directory",
            dir.display()
        )))
    }

    pub fn redraw(self, record: &Record) -> Result<(), Failure> {
        archive::write_renderings(self.dir, record).map_err(Failure::blocked)?;
        self.say_what_was_written()
    }

    /// Issues the revision that has these particulars, and this attestation more.
    pub fn revise(
        self,
        record: &mut Record,
        details: Details,
        attestation: Option<Attestation>,
        reason: Option<String>,
    ) -> Result<(), Failure> {
        let mut changes = record.details.changes_to(&details);
        changes.extend(attestation.iter().map(Attestation::change));
        let replaced = record.revision_number();
        let revision =
            archive::next_revision(self.dir, record, changes, reason).map_err(Failure::blocked)?;
        terminal::say(format!(
            "Revision {} replaces revision {replaced}, which is kept in {}. No measured result changes:",
            revision.number,
            archive::place_of_revision(self.dir, replaced).display()
        ));
        for change in &revision.changes {
            let [was, now] =
                [&change.was, &change.now].map(|value| value.as_deref().unwrap_or("(none)"));
            terminal::say(format!("  {}: {was} -> {now}", change.name));
        }
        let attestations = record
            .attestations
            .iter()
            .cloned()
            .chain(attestation)
            .collect();
        record.revise(details, attestations, revision);
        archive::write_revision(self.dir, record).map_err(Failure::blocked)?;
        terminal::say(format!("wrote {}", self.dir.join(RECORD).display()));
        self.say_what_was_written()
    }

    fn say_what_was_written(self) -> Result<(), Failure> {
        for (name, _) in RENDERINGS {
            terminal::say(format!("wrote {}", self.dir.join(name).display()));
        }
        if Sums::read(self.dir).map_err(Failure::blocked)? != self.sums {
            terminal::say(format!(
                "wrote {}, so a signature on it must be made again",
                self.dir.join(SUMS).display()
            ));
        }
        Ok(())
    }
}
