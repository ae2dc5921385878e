//! All checks of one directory, in their order.

use super::findings::Findings;
use super::renderings;
use super::revisions::Revisions;
use super::stored::Stored;
use super::{audit, run, sums};
use crate::results::{self, EARLIER, MANIFEST, Manifest, Sums};
use std::path::Path;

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
pub struct Examination {
    purpose: Purpose,
    /// Of the iais that examines.
    own_version: &'static str,
}

impl Examination {
    pub fn new(purpose: Purpose, own_version: &'static str) -> Self {
        Self {
            purpose,
            own_version,
        }
    }

    /// An error means that a file cannot be read.
    pub fn examine(self, dir: &Path, findings: &mut Findings) -> Result<Stored, String> {
        if results::is_going_on(dir) {
            return Err(format!("a run is still going on in {}", dir.display()));
        }
        let stored = Stored::read(dir)?;
        let listed = Sums::read(dir)?;
        let mut of_sums = Findings::default();
        let mut to_restore = Vec::new();
        if let Some(listed) = &listed {
            to_restore = self.to_restore(dir, listed);
            let is_copy = self.purpose == Purpose::VerifyCopy;
            sums::check(&stored, listed, &to_restore, is_copy, &mut of_sums);
        }
        // A field says more than a hash does, so it comes first.
        let checked = self.check_contents(&stored, listed.as_ref(), &to_restore, findings);
        findings.add(of_sums);
        checked.map(|()| stored)
    }

    fn to_restore(self, dir: &Path, listed: &Sums) -> Vec<&'static str> {
        let is_restored = |name: &&str| match self.purpose {
            Purpose::Verify | Purpose::VerifyCopy => false,
            Purpose::Redraw => true,
            Purpose::Revise => !dir.join(name).exists(),
        };
        let mut names = renderings::damaged(dir, listed);
        names.retain(is_restored);
        names
    }

    fn check_contents(
        self,
        stored: &Stored,
        listed: Option<&Sums>,
        to_restore: &[&str],
        findings: &mut Findings,
    ) -> Result<(), String> {
        let dir = &stored.dir;
        let Some(revisions) = Revisions::read(stored, findings)? else {
            return Ok(());
        };
        let is_run = stored.record.run().is_some() || dir.join(MANIFEST).exists();
        let (mut rebuilt, maker) = if is_run {
            let manifest = Manifest::read(dir)?;
            if manifest.retest.is_some() && !self.earlier_run_agrees(dir, findings)? {
                return Ok(());
            }
            run::rebuild(stored, &manifest, self.own_version, findings)?
        } else {
            let reads_logs = self.purpose == Purpose::Verify;
            let first = revisions.first();
            audit::rebuild(stored, first, self.own_version, reads_logs, findings)?
        };
        // No file has this time but the record, whose digest the renderings hold.
        rebuilt.finished.clone_from(&stored.record.finished);
        if maker.has_sums() {
            rebuilt.files = results::source_files(dir)?;
            rebuilt
                .files
                .retain(|file| !results::came_later(&file.name, &stored.record));
        }
        revisions.check(rebuilt, &maker, findings)?;
        if findings.differences().is_empty() {
            renderings::check(stored, &maker, to_restore, findings);
            renderings::check_restorable(stored, &maker, listed, to_restore, findings);
        }
        sums::check_presence(stored, listed, &maker, findings);
        if maker.is_later() && !findings.differences().is_empty() {
            findings.differ(format!(
                "{} is later than this one, and may write them otherwise: verify with that",
                maker.name()
            ));
        }
        Ok(())
    }

    fn earlier_run_agrees(self, dir: &Path, findings: &mut Findings) -> Result<bool, String> {
        let mut earlier = Findings::default();
        let of_copy = Self::new(Purpose::VerifyCopy, self.own_version);
        let examined = of_copy.examine(&dir.join(EARLIER), &mut earlier);
        let agrees = earlier.differences().is_empty();
        findings.add_part("the earlier run", earlier);
        examined?;
        findings.agree(format!("{EARLIER}/, checked as a run of its own"));
        Ok(agrees)
    }
}
