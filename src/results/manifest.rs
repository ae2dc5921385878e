//! `run.json` and the stored suites: with the transcript, all that is needed to judge a run again or to go on with it.

use super::names::{MANIFEST, TRANSCRIPT};
use super::store;
use crate::bench::{Profile, Replay};
use crate::files;
use crate::record::{Body, Details, Exploration, FORMAT, HashedFile, Record, Run};
use crate::run::{Campaign, Nobody, Results, Rulebook};
use crate::suite::{self, BUILTIN, Plan, Root, Selection};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use std::fs::{self, File};
use std::io::{self, BufReader};
use std::path::{Path, PathBuf};

#[derive(Debug, Serialize, Deserialize)]
pub struct Manifest {
    pub format: u32,
    pub id: String,
    pub started: String,
    pub tool_version: String,
    pub device: String,
    pub baud: Option<u32>,
    pub bench_file: Option<PathBuf>,
    /// What the names of the suites count from.
    pub working_directory: PathBuf,
    pub roots: Vec<Root>,
    pub suites: Vec<HashedFile>,
    pub selection: Selection,
    pub profile: Profile,
    pub details: Details,
    #[serde(default = "Rulebook::first")]
    pub rulebook: Rulebook,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub exploration: Option<Exploration>,
}

pub fn hashes(plan: &Plan) -> Vec<HashedFile> {
    plan.files
        .iter()
        .map(|(name, bytes)| HashedFile {
            name: name.clone(),
            sha256: format!("{:x}", Sha256::digest(bytes)),
        })
        .collect()
}

/// Numbered, since two files may have one name and a name may lead anywhere.
fn stored_path(dir: &Path, index: usize, name: &str) -> PathBuf {
    let base = name
        .trim_start_matches(BUILTIN)
        .rsplit(['/', '\\', ':'])
        .next()
        .unwrap_or_default();
    dir.join("suites").join(format!("{:02}-{base}", index + 1))
}

impl Manifest {
    pub fn write(&self, dir: &Path, plan: &Plan) -> io::Result<()> {
        fs::create_dir_all(dir.join("suites"))?;
        for (index, (name, bytes)) in plan.files.iter().enumerate() {
            fs::write(stored_path(dir, index, name), bytes)?;
        }
        store::write_whole(&dir.join(MANIFEST), &serde_json::to_vec_pretty(self)?)
    }

    pub fn read(dir: &Path) -> Result<Self, String> {
        let path = dir.join(MANIFEST);
        let bytes = fs::read(&path).map_err(|error| {
            format!(
                "cannot read {}: {error}. Is this the directory of a run?",
                path.display()
            )
        })?;
        match serde_json::from_slice::<Self>(&bytes) {
            Ok(manifest) if manifest.format == FORMAT => Ok(manifest),
            Ok(manifest) => Err(format!(
                "{} has format {}, and this iais reads format {FORMAT}",
                path.display(),
                manifest.format
            )),
            Err(error) => Err(format!("{} is damaged: {error}", path.display())),
        }
    }

    /// The suites as they were stored with the run.
    pub fn stored_plan(&self, dir: &Path) -> Result<Plan, String> {
        let read = |name: &str| {
            let index = self
                .suites
                .iter()
                .position(|file| file.name == name)
                .ok_or_else(|| format!("{name} was not stored with the run"))?;
            files::read(&stored_path(dir, index, name).display().to_string())
        };
        suite::load(&self.roots, &read).map_err(|all| files::mistakes(&all))
    }

    /// Before its first session.
    pub fn campaign<'p>(&'p self, plan: &'p Plan) -> Result<Campaign<'p>, String> {
        let selected = self.rulebook.in_order(self.selection.apply(&plan.cases)?);
        Ok(
            Campaign::new(&plan.cases, selected, &self.profile, &self.rulebook)
                .exploring(self.exploration),
        )
    }

    /// The campaign as the transcript leaves it, and why the transcript could not be followed, if so.
    pub fn replay<'p>(
        &'p self,
        dir: &Path,
        plan: &'p Plan,
    ) -> Result<(Campaign<'p>, Option<String>), String> {
        let path = dir.join(TRANSCRIPT);
        let transcript = File::open(&path)
            .map_err(|error| format!("cannot read {}: {error}", path.display()))?;
        let mut campaign = self.campaign(plan)?;
        let mut replay = Replay::new(BufReader::new(transcript));
        while let Some(start) = replay.next_session() {
            campaign.run(&mut replay, &mut Nobody, start);
        }
        campaign.advance_to(replay.latest);
        Ok((campaign, replay.divergence))
    }

    pub fn record(&self, campaign: &Campaign<'_>, transcript_sha256: String) -> Record {
        let Results {
            verdict,
            standards,
            clauses,
            requirements,
            run,
        } = campaign.results();
        let (selected, all) = (
            campaign.scope().selected().len(),
            campaign.scope().all().len(),
        );
        let selection = self.exploration.map_or_else(
            || self.selection.describe(selected, all),
            |it| it.describe(),
        );
        Record {
            format: FORMAT,
            id: self.id.clone(),
            verdict,
            tool_version: self.tool_version.clone(),
            started: self.started.clone(),
            finished: store::now(),
            strict: self.profile.policy.strict,
            details: self.details.clone(),
            deviations: self.profile.deviations(),
            standards,
            clauses,
            requirements,
            body: Body::Run(Box::new(Run {
                device: self.device.clone(),
                suites: self.suites.clone(),
                selection,
                transcript_sha256,
                ..run
            })),
        }
    }
}
