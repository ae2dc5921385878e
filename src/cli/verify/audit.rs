//! Makes an audit's record again from its options, and from its logs where they are still at hand.

use super::findings::Findings;
use super::logs;
use super::maker::Maker;
use super::stored::Stored;
use crate::audit::Auditor;
use crate::cli::audit::judge_log;
use crate::cli::input::Input;
use crate::record::{Audit, Body, Record};
use crate::results::{AUDIT_MANIFEST, AuditManifest, RECORD};
use crate::text::count;
use std::path::PathBuf;

/// What cannot be made again is taken from the record, and named as not checked. `first` is its revision 1.
pub fn rebuild(
    stored: &Stored,
    first: &Record,
    own_version: &str,
    reads_logs: bool,
    findings: &mut Findings,
) -> Result<(Record, Maker), String> {
    let record = &stored.record;
    let Body::Audit(audit) = &record.body else {
        return Err(format!("{RECORD} is not that of an audit"));
    };
    findings.sum_up(format!(
        "The verdict of this audit, {}, was not judged again.",
        record.verdict
    ));
    let Some(manifest) = AuditManifest::read(&stored.dir)? else {
        let maker = Maker::new(&record.tool_version, own_version, None, record);
        return Ok((without_manifest(record, first, &maker, findings), maker));
    };
    let maker = Maker::with_sums(&manifest.tool_version, own_version);
    let paths = reads_logs.then(|| logs::find_all(&stored.dir, &manifest, findings));
    if !maker.is_this_iais() {
        findings.skip(format!(
            "the results, since only {} judges logs as it did",
            maker.name()
        ));
        findings.agree(format!("the particulars in {RECORD} with {AUDIT_MANIFEST}"));
        return Ok((
            with_results_of(record, manifest.record((**audit).clone())),
            maker,
        ));
    }
    let Some(paths) = paths.flatten() else {
        findings.skip("what it says of the logs and the stations, which needs every log as it was");
        findings.agree(format!(
            "the rest of {RECORD} with that and {AUDIT_MANIFEST}"
        ));
        return Ok((manifest.record((**audit).clone()), maker));
    };
    let again = judge(&manifest, &paths)?;
    let stations = count(again.stations.len(), "station");
    let rebuilt = manifest.record(again);
    findings.sum_up(format!(
        "The logs give the same verdict, {}, on {stations}.",
        rebuilt.verdict
    ));
    findings.agree(format!(
        "{RECORD}, field by field, with {AUDIT_MANIFEST} and the logs"
    ));
    Ok((rebuilt, maker))
}

fn without_manifest(
    record: &Record,
    first: &Record,
    maker: &Maker,
    findings: &mut Findings,
) -> Record {
    if maker.has_sums() {
        findings.differ(format!("{AUDIT_MANIFEST} is missing"));
    }
    findings.give_up();
    findings.skip(format!(
        "the results and the particulars, since {} kept no options and no hashes of the logs",
        maker.name()
    ));
    Record {
        details: first.details.clone(),
        ..record.clone()
    }
}

/// Another iais has another catalogue too.
fn with_results_of(record: &Record, rebuilt: Record) -> Record {
    Record {
        verdict: record.verdict,
        deviations: record.deviations.clone(),
        standards: record.standards.clone(),
        requirements: record.requirements.clone(),
        ..rebuilt
    }
}

fn judge(manifest: &AuditManifest, paths: &[PathBuf]) -> Result<Audit, String> {
    let mut auditor = Auditor::new(manifest.only_mmsi);
    let inputs = Input::each(paths, true).map_err(|failure| failure.message)?;
    for (input, log) in inputs.zip(&manifest.logs) {
        let mut input = input.map_err(|failure| failure.message)?;
        input.name.clone_from(&log.name);
        judge_log(input, &mut auditor);
    }
    Ok(auditor.finish(&manifest.policy))
}
