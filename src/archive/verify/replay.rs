//! The third level: makes a run's record again from `run.json`, the suites and the transcript.

use super::verification::Verification;
use crate::archive::journal::settings_text;
use crate::archive::{MANIFEST, Manifest, RECORD, SETTINGS};
use crate::record::Record;
use crate::run::Listener;
use crate::text::count;
use std::fs;
use std::path::Path;

/// What the replay would have written to `settings.nmea`.
#[derive(Default)]
struct SavedSettings(Option<String>);

impl Listener for SavedSettings {
    fn settings_read(&mut self, sentences: &[String]) -> Result<(), String> {
        self.0 = Some(settings_text(sentences));
        Ok(())
    }
}

pub fn rebuild(
    dir: &Path,
    manifest: &Manifest,
    verification: &mut Verification,
) -> Result<Record, String> {
    let plan = manifest.stored_plan(dir)?;
    let mut saved = SavedSettings::default();
    let (campaign, divergence) = manifest.replay(dir, &plan, &mut saved)?;
    let rebuilt = manifest.record(&campaign, dir)?;
    match divergence {
        Some(divergence) => verification.differ(divergence),
        None => check_settings(&dir.join(SETTINGS), saved.0, verification),
    }
    let subject = match rebuilt.runs().len() {
        1 => "The transcript gives".to_owned(),
        runs => format!("The transcripts of {runs} runs give"),
    };
    let cases = count(rebuilt.run().map_or(0, |run| run.cases.len()), "case");
    verification.sum_up(format!(
        "{subject} the same verdict, {}, on {cases}.",
        rebuilt.verdict
    ));
    verification.agree(format!(
        "{RECORD}, field by field, with {MANIFEST}, the suites and the transcript"
    ));
    Ok(rebuilt)
}

/// A file that is lacking contradicts nothing: the disk may have been full. The record's `files` show a later loss.
fn check_settings(path: &Path, saved: Option<String>, verification: &mut Verification) {
    match (path.is_file(), saved) {
        (false, None) => {}
        (false, Some(_)) => verification.skip(format!("{SETTINGS}, which is not there")),
        (true, saved) if saved.is_some() && fs::read_to_string(path).ok() == saved => {
            verification.agree(format!("{SETTINGS} with the transcript"));
        }
        (true, _) => verification.differ(format!("{SETTINGS} is not what the transcript gives")),
    }
}
