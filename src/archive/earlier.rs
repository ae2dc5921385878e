//! What a retest takes over from the run in its folder `earlier`.

use super::names::EARLIER;
use super::store::read_record;
use crate::record::{Attestation, Record, RunSummary};
use std::path::Path;

pub(crate) struct Earlier {
    pub record: Record,
    /// All that it rests on, each with its particulars.
    pub runs: Vec<RunSummary>,
}

impl Earlier {
    /// `dir` is that of the retest.
    pub fn read(dir: &Path) -> Result<Self, String> {
        Self::new(read_record(&dir.join(EARLIER))?, dir)
    }

    pub fn new(record: Record, dir: &Path) -> Result<Self, String> {
        let mut runs = record.runs();
        if runs.iter().any(|run| run.particulars.is_none()) {
            let older = Self::read(&dir.join(EARLIER))?.runs;
            for (run, known) in runs.iter_mut().zip(older) {
                run.particulars = known.particulars;
            }
        }
        Ok(Self { record, runs })
    }

    /// With the paths that their files have in the retest's directory.
    pub fn attestations(&self) -> Vec<Attestation> {
        let mut attestations = self.record.attestations.clone();
        for file in attestations.iter_mut().flat_map(|it| &mut it.evidence) {
            file.name = format!("{EARLIER}/{}", file.name);
        }
        attestations
    }
}
