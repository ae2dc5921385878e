//! Makes a run's record again from `run.json`, the suites and the transcript.

use super::findings::Findings;
use super::journal::Replayed;
use super::maker::Maker;
use super::stored::Stored;
use crate::record::Record;
use crate::results::{self, MANIFEST, Manifest, RECORD};
use crate::text::count;

pub fn rebuild(
    stored: &Stored,
    manifest: &Manifest,
    own_version: &str,
    findings: &mut Findings,
) -> Result<(Record, Maker), String> {
    let dir = &stored.dir;
    let procedure = Some(manifest.profile.procedure);
    let maker = Maker::new(
        &manifest.tool_version,
        own_version,
        procedure,
        &stored.record,
    );
    let plan = manifest.stored_plan(dir)?;
    let mut replayed = Replayed::default();
    let (campaign, divergence) = manifest.replay_with(dir, &plan, |campaign, link, start| {
        campaign.run(link, &mut replayed, start);
        replayed.end_session(campaign.is_complete());
    })?;
    let rebuilt = manifest.record(&campaign, dir)?;

    let transcript_hash = |record: &Record| record.run().map(|run| run.transcript_sha256.clone());
    if transcript_hash(&stored.record) != transcript_hash(&rebuilt) {
        findings.differ("the transcript's hash is not the one in the record");
    }
    if results::hashes(&plan) != manifest.suites {
        findings.differ(format!(
            "the hashes of the stored suites are not those in {MANIFEST}"
        ));
    }
    match divergence {
        Some(divergence) => findings.differ(divergence),
        None => replayed.check(dir, &maker, findings),
    }
    // The version decides how much is checked, so the manifest's word is not enough.
    if let Some(objection) = results::objection_to_manifest(dir, manifest)? {
        findings.differ(objection);
    }
    findings.sum_up(summary(&rebuilt));
    findings.agree(format!(
        "{RECORD}, field by field, with {MANIFEST}, the suites and the transcript"
    ));
    Ok((rebuilt, maker))
}

fn summary(record: &Record) -> String {
    let subject = match record.runs().len() {
        1 => "The transcript gives".to_owned(),
        runs => format!("The transcripts of {runs} runs give"),
    };
    format!(
        "{subject} the same verdict, {}, on {}.",
        record.verdict,
        count(record.run().map_or(0, |run| run.cases.len()), "case")
    )
}
