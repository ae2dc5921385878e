//! Verifies the directory of a run or an audit, at as many [`Level`]s as its version allows.

mod audit;
mod before_sums;
mod consistency;
mod fields;
mod integrity;
mod renderings;
mod replay;
mod revisions;
mod stored;
mod verification;

pub use renderings::is_signed_pdf;
pub use verification::Verification;

use super::audit_manifest::AuditManifest;
use super::contents::{came_later, source_files};
use super::earlier::Earlier;
use super::manifest::Manifest;
use super::names::{AUDIT_MANIFEST, EARLIER, MANIFEST, RECORD};
use super::outline::Outline;
use super::progress::Progress;
use super::sums::Sums;
use super::version::{Age, Version};
use crate::record::{Body, Record};
use audit::JudgeLogs;
use revisions::Revisions;
use std::path::Path;
use stored::Stored;
use verification::Level;

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Verify,
    /// The copy in a retest, which has none of the laboratory's own files.
    VerifyCopy,
    /// The renderings are about to be written again, so they may be lost or damaged. No log is read.
    Redraw,
    /// The same, but they are about to be kept as issued, so they may only be lost.
    Revise,
}

#[derive(Clone, Copy)]
pub struct Examiner {
    purpose: Purpose,
    judge_logs: JudgeLogs,
}

impl Examiner {
    pub fn new(purpose: Purpose, judge_logs: JudgeLogs) -> Self {
        Self {
            purpose,
            judge_logs,
        }
    }

    /// An error means that a file cannot be read, or needs a later iais.
    pub fn examine(self, dir: &Path, verification: &mut Verification) -> Result<Stored, String> {
        if let Some(cause) = Progress::unfinished(dir) {
            return Err(cause);
        }
        let stored = Stored::read(dir)?;
        let listed = Sums::read(dir)?;
        let to_redraw = self.to_redraw(&stored, listed.as_ref());
        // A field says more than a hash does, so it comes first.
        let checked = self.check_contents(&stored, listed.as_ref(), &to_redraw, verification);
        if let Some(listed) = &listed {
            let is_copy = self.purpose == Purpose::VerifyCopy;
            integrity::check_sums(&stored, listed, &to_redraw, is_copy, verification);
        }
        let (version, doubts) = checked?;
        if verification.differences().is_empty() && !doubts.is_empty() {
            version.refuse_if_later(dir.display())?;
        }
        doubts
            .into_iter()
            .for_each(|doubt| verification.differ(doubt));
        Ok(stored)
    }

    fn to_redraw(self, stored: &Stored, listed: Option<&Sums>) -> Vec<&'static str> {
        let mut names = match self.purpose {
            Purpose::Verify | Purpose::VerifyCopy => Vec::new(),
            Purpose::Redraw | Purpose::Revise => renderings::damaged(stored, listed),
        };
        names.retain(|name| self.purpose == Purpose::Redraw || !stored.dir.join(name).exists());
        names
    }

    /// Returns the version, and the differences that a later version's ways could explain.
    fn check_contents(
        self,
        stored: &Stored,
        listed: Option<&Sums>,
        to_redraw: &[&str],
        verification: &mut Verification,
    ) -> Result<(Version, Vec<String>), String> {
        let Some(revisions) = Revisions::read(stored, verification)? else {
            return Ok((Version::new(&stored.record.tool_version), Vec::new()));
        };
        let mut of_record = Verification::default();
        let version = if stored.record.run().is_some() || stored.dir.join(MANIFEST).exists() {
            self.check_run(stored, &revisions, verification, &mut of_record)?
        } else {
            self.check_audit(stored, &revisions, verification, &mut of_record)?
        };
        let doubts = match version.age() {
            Age::Later => of_record.take_differences(),
            _ => Vec::new(),
        };
        verification.put_first(of_record);
        if verification.differences().is_empty() {
            revisions.check_renderings(&version, verification);
            renderings::check(stored, &version, to_redraw, verification);
            renderings::check_restorable(stored, &version, listed, to_redraw, verification);
        }
        integrity::check_presence(stored, listed, &version, verification);
        Ok((version, doubts))
    }

    fn check_run(
        self,
        stored: &Stored,
        revisions: &Revisions<'_>,
        of_hashes: &mut Verification,
        of_record: &mut Verification,
    ) -> Result<Version, String> {
        let dir = &stored.dir;
        let manifest = Manifest::read(dir)?;
        let outline = Outline::read(dir)?;
        let has_hashes = outline.has_hash_of_manifest() || !stored.record.files.is_empty();
        let version = Version::stated(&manifest.tool_version, has_hashes);
        let earlier = manifest
            .retest
            .as_ref()
            .map(|_| self.check_earlier(dir, of_hashes))
            .transpose()?
            .flatten();
        if !of_hashes.differences().is_empty() {
            return Ok(version);
        }
        integrity::check_hashes(stored, Some((&manifest, &outline)), of_hashes);
        of_record.note_level(Level::Integrity);

        let mut expected =
            consistency::expected(stored, &manifest, &outline, earlier.as_ref(), of_record)?;
        if version.age() == Age::BeforeSums {
            before_sums::check_run(dir, &mut expected, &manifest, &outline, of_record)?;
        }
        revisions.check(expected, &version, of_record)?;
        of_record.note_level(Level::Consistency);

        if version.age() != Age::Current {
            of_record.skip(format!(
                "the replay of the transcript, which only {} can do",
                version.name()
            ));
            return Ok(version);
        }
        let rebuilt = replay::rebuild(dir, &manifest, of_record)?;
        revisions.check(with_files(rebuilt, stored)?, &version, of_record)?;
        of_record.note_level(Level::Replay);
        Ok(version)
    }

    fn check_earlier(
        self,
        dir: &Path,
        verification: &mut Verification,
    ) -> Result<Option<Earlier>, String> {
        let mut of_earlier = Verification::default();
        let of_copy = Self::new(Purpose::VerifyCopy, self.judge_logs);
        let examined = of_copy.examine(&dir.join(EARLIER), &mut of_earlier);
        verification.add_part("the earlier run", of_earlier);
        verification.agree(format!("{EARLIER}/, checked as a run of its own"));
        let record = examined?.record;
        let is_sound = verification.differences().is_empty();
        is_sound.then(|| Earlier::new(record, dir)).transpose()
    }

    fn check_audit(
        self,
        stored: &Stored,
        revisions: &Revisions<'_>,
        of_hashes: &mut Verification,
        of_record: &mut Verification,
    ) -> Result<Version, String> {
        let record = &stored.record;
        let Body::Audit(audit) = &record.body else {
            return Err(format!("{RECORD} is not that of an audit"));
        };
        of_record.sum_up(format!(
            "The verdict of this audit, {}, was not judged again.",
            record.verdict
        ));
        let Some(manifest) = AuditManifest::read(&stored.dir)? else {
            let has_hashed_log = audit.logs.iter().any(|log| log.sha256.is_some());
            let has_hashes = has_hashed_log || !record.files.is_empty();
            let version = Version::stated(&record.tool_version, has_hashes);
            if version.has_sums() {
                of_hashes.differ(format!("{AUDIT_MANIFEST} is missing"));
            }
            of_record.skip(format!(
                "the results and the particulars, since {} kept no options and no hashes of the logs",
                version.name()
            ));
            let mut expected = record.clone();
            expected.details = revisions.first().details.clone();
            revisions.check(expected, &version, of_record)?;
            return Ok(version);
        };
        let version = Version::stated(&manifest.tool_version, true);
        integrity::check_hashes(stored, None, of_hashes);
        of_record.note_level(Level::Integrity);
        of_record.note_level(Level::Consistency);
        let judge = (self.purpose == Purpose::Verify).then_some(self.judge_logs);
        let expected = audit::expected(stored, audit, &manifest, &version, judge, of_record)?;
        revisions.check(with_files(expected, stored)?, &version, of_record)?;
        Ok(version)
    }
}

/// With the hashes of the files that were there when the record was written.
fn with_files(mut record: Record, stored: &Stored) -> Result<Record, String> {
    record.files = source_files(&stored.dir)?;
    record
        .files
        .retain(|file| !came_later(&file.name, &stored.record));
    Ok(record)
}
