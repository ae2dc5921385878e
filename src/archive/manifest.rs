//! `run.json` and the stored suites: with the transcript, all that is needed to judge a run again or to go on with it.

use super::clock::now_after;
use super::earlier::Earlier;
use super::names::{MANIFEST, TRANSCRIPT};
use super::store;
use super::sums::{hash, hash_of_file};
use crate::bench::{Profile, Replay};
use crate::files;
use crate::files::cannot;
use crate::record::{Body, Details, Expected, Exploration, FORMAT, HashedFile, Record, Run};
use crate::run::{Campaign, Listener};
use crate::standard::Allowance;
use crate::suite::{self, BUILTIN, Plan, Root, Selection};
use crate::verdict::{Results, Rulebook};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, BufReader};
use std::path::{Path, PathBuf};
use wildmatch::WildMatch;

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
    /// Empty in a run of iais 0.1.
    #[serde(default)]
    pub rulebook: Rulebook,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub exploration: Option<Exploration>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub known_failures: Option<Vec<String>>,
    /// For a retest, the ids of the cases that it runs. `selection` is then that of the first run.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub retest: Option<BTreeSet<String>>,
}

pub fn hashes(plan: &Plan) -> Vec<HashedFile> {
    plan.files
        .iter()
        .map(|(name, bytes)| HashedFile {
            name: name.clone(),
            sha256: hash(bytes),
        })
        .collect()
}

/// Numbered, since two files may have one name and a name may lead anywhere.
fn stored_path(dir: &Path, index: usize, name: &str) -> PathBuf {
    let mut parts = name.trim_start_matches(BUILTIN).rsplit(['/', '\\', ':']);
    let base = parts.next().unwrap_or_default();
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
        let if_missing = ". Is this the directory of a run?";
        store::read_json(&dir.join(MANIFEST), if_missing, "is damaged")
    }

    pub(super) fn stored_suites(&self, dir: &Path) -> Vec<PathBuf> {
        let suites = self.suites.iter().enumerate();
        suites
            .map(|(index, file)| stored_path(dir, index, &file.name))
            .collect()
    }

    /// The suites as they were stored with the run.
    pub fn stored_plan(&self, dir: &Path) -> Result<Plan, String> {
        let read = |name: &str| {
            let index = self.suites.iter().position(|file| file.name == name);
            let index = index.ok_or_else(|| format!("{name} was not stored with the run"))?;
            files::read(&stored_path(dir, index, name).display().to_string())
        };
        suite::load(&self.roots, &read).map_err(|all| files::mistakes(&all))
    }

    /// The name of a suite that now differs from its stored copy. One that has gone does not count.
    pub fn changed_suite<'p>(&self, stored: &'p Plan) -> Option<&'p str> {
        let has_changed = |(name, bytes): &&(String, Vec<u8>)| {
            let path = if name.starts_with(BUILTIN) {
                name.clone()
            } else {
                self.working_directory.join(name).display().to_string()
            };
            files::read(&path).is_ok_and(|now| now != *bytes)
        };
        Some(&stored.files.iter().find(has_changed)?.0)
    }

    /// Before its first session.
    pub fn campaign<'p>(&'p self, plan: &'p Plan) -> Result<Campaign<'p>, String> {
        let selected = match &self.retest {
            Some(ids) => Vec::from_iter(plan.cases.iter().filter(|it| ids.contains(&it.id))),
            None => self.selection.apply(&plan.cases)?,
        };
        let selected = self.rulebook.in_order(selected, &self.profile);
        let campaign = Campaign::new(&plan.cases, selected, &self.profile, &self.rulebook);
        Ok(campaign.exploring(self.exploration, &self.expected_failures()))
    }

    pub(crate) fn expected_failures(&self) -> Expected {
        Expected::new(self.known_failures.as_deref().unwrap_or_default())
    }

    /// The campaign as the transcript leaves it, and why the transcript could not be followed, if so.
    pub fn replay<'p>(
        &'p self,
        dir: &Path,
        plan: &'p Plan,
        listener: &mut dyn Listener,
    ) -> Result<(Campaign<'p>, Option<String>), String> {
        let path = dir.join(TRANSCRIPT);
        let transcript = File::open(&path).map_err(cannot("read", &path))?;
        let mut campaign = self.campaign(plan)?;
        let mut replay = Replay::new(BufReader::new(transcript));
        while let Some(start) = replay.next_session() {
            campaign.run(&mut replay, listener, start);
        }
        campaign.advance_to(replay.latest);
        Ok((campaign, replay.divergence))
    }

    /// `None` unless this is a retest. `dir` is its own directory.
    pub fn earlier(&self, dir: &Path) -> Result<Option<Earlier>, String> {
        self.retest.as_ref().map(|_| Earlier::read(dir)).transpose()
    }

    /// `dir` has the transcript, and for a retest the earlier run.
    pub fn record(&self, campaign: &Campaign<'_>, dir: &Path) -> Result<Record, String> {
        let earlier = self.earlier(dir)?;
        let mut results =
            campaign.results_after(earlier.as_ref().map(|it| (&it.record, &*self.id)));
        results.run.selection = self.describe_selection(campaign, &results.run);
        results.run.transcript_sha256 = hash_of_file(&dir.join(TRANSCRIPT)).unwrap_or_default();
        Ok(self.record_of(results, earlier.as_ref()))
    }

    pub fn record_of(&self, results: Results, earlier: Option<&Earlier>) -> Record {
        let run = Run {
            device: self.device.clone(),
            suites: self.suites.clone(),
            ..results.run
        };
        let allowances = Allowance::all().iter();
        let mut record = Record {
            format: FORMAT,
            id: self.id.clone(),
            verdict: results.verdict,
            conformity: None,
            tool_version: self.tool_version.clone(),
            started: self.started.clone(),
            finished: now_after(&self.started),
            strict: self.profile.policy.strict,
            details: self.details.clone(),
            deviations: self.profile.deviations(),
            allowances: allowances.map(|it| self.profile.allowance(it)).collect(),
            attestations: Vec::new(),
            standards: results.standards,
            clauses: results.clauses,
            requirements: results.requirements,
            files: Vec::new(),
            body: Body::Run(Box::new(run)),
        };
        if let Some(earlier) = earlier {
            record.follow(earlier.runs.clone());
            record.attestations = earlier.attestations();
        }
        if let Some(entries) = &self.known_failures {
            record.expect_failures(entries);
        }
        record.state_conformity();
        record
    }

    fn describe_selection(&self, campaign: &Campaign<'_>, run: &Run) -> String {
        if let Some(exploration) = self.exploration {
            return exploration.describe();
        }
        let of_suites = run.cases.iter().filter(|it| it.traffic_rule().is_none());
        let (reported, all) = (of_suites.clone().count(), campaign.scope().all());
        if self.retest.is_none() {
            return self.selection.describe(reported, all.len());
        }
        // What the first run left out, a retest may have made up for.
        let mut selection = self.selection.clone();
        selection.skip.retain(|glob| {
            let glob = WildMatch::new(glob);
            let mut named = all.iter().filter(|case| glob.matches(&case.id));
            named.any(|case| run.cases.iter().all(|other| other.id != case.id))
        });
        let first = Selection {
            skip: Vec::new(),
            ..selection.clone()
        }
        .apply(all)
        .unwrap_or_default();
        let added = of_suites.filter(|case| first.iter().all(|other| other.id != case.id));
        let described = selection.describe(reported, all.len());
        match added.count() {
            0 => described,
            added => format!("{described}, and {added} more by --also"),
        }
    }
}
