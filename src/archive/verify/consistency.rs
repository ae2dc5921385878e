//! The second level: what the other files, and the record's own cases, say that a run's record must be.
//!
//! This serves the runs of every version. So it rests on no wording, and on no rule that a release may change.

use super::fields;
use super::stored::Stored;
use super::verification::Verification;
use crate::archive::journal::read_cases;
use crate::archive::{Earlier, JOURNAL, MANIFEST, Manifest, Outline, RECORD, Version};
use crate::record::{
    Body, CaseRecord, ClauseResult, Record, RequirementResult, Run, RunFinding, Status, Verdict,
};
use crate::standard::Catalogue;
use crate::text::count;
use crate::verdict::is_traffic_rule;
use serde_json::json;

/// The stored record, with each part that another file or its cases settle in place of its own. It has the
/// particulars of revision 1. `earlier` is the record that a retest went on from.
pub fn expected(
    stored: &Stored,
    manifest: &Manifest,
    outline: &Outline,
    earlier: Option<&Earlier>,
    verification: &mut Verification,
) -> Result<Record, String> {
    let mut record = stored.record.clone();
    let Body::Run(run) = &mut record.body else {
        return Err(format!("{RECORD} is not that of a run"));
    };
    let journal = read_cases(&stored.dir)?;
    let cases = Cases {
        manifest,
        outline,
        earlier: earlier.map(|it| &it.record),
        journal,
        is_whole: run.interruption.is_none() && outline.resumptions() == 0,
    };
    cases.check(&run.cases, verification);

    run.device.clone_from(&manifest.device);
    run.suites.clone_from(&manifest.suites);
    run.exploration = manifest.exploration;
    run.resumptions = outline.resumptions();
    run.runs.clear();
    // Since then a record has its conformity, and a retest the particulars of each run.
    let is_recent = !Version::new(&manifest.tool_version).is_before([0, 13, 0]);
    run.absent = is_recent.then(|| manifest.profile.absent_functions());
    run.widened_limits = is_recent && manifest.profile.has_widened_limits();
    let known = run.known_failures.take().unwrap_or_default();
    let with_entries = |entries| crate::record::KnownFailures { entries, ..known };
    run.known_failures = manifest.known_failures.clone().map(with_entries);

    record.verdict = run.verdict();
    record.requirements = requirements(&stored.record, run, manifest);
    record.clauses = clauses(&stored.record, run, manifest);
    // Before iais 0.3 a record had no findings.
    if !run.findings.is_empty() || !Version::new(&manifest.tool_version).is_before([0, 3, 0]) {
        run.findings = findings(&record.requirements, run);
    }
    let number = count(run.cases.len(), "case");
    verification.sum_up(format!(
        "The verdict, {}, follows from the record's {number}.",
        record.verdict
    ));
    verification.agree(format!(
        "the results in {RECORD} with its cases and the stored catalogue"
    ));
    verification.agree(format!("the particulars in {RECORD} with {MANIFEST}"));
    let catalogue = manifest.rulebook.catalogue();
    let mut record = Record {
        conformity: None,
        attestations: earlier.map_or(Vec::new(), Earlier::attestations),
        id: manifest.id.clone(),
        started: manifest.started.clone(),
        tool_version: manifest.tool_version.clone(),
        strict: manifest.profile.policy.strict,
        details: manifest.details.clone(),
        standards: catalogue.standards.clone(),
        ..record
    };
    if let Some(earlier) = earlier {
        record.follow(earlier.runs.clone());
    }
    if is_recent {
        record.state_conformity();
    } else if let Body::Run(run) = &mut record.body {
        run.runs.iter_mut().for_each(|it| it.particulars = None);
    }
    Ok(record)
}

/// All that speaks of a run's cases besides its record.
struct Cases<'a> {
    manifest: &'a Manifest,
    outline: &'a Outline,
    earlier: Option<&'a Record>,
    journal: Vec<Option<CaseRecord>>,
    /// It never broke off, so neither the journal nor the transcript can lack a case.
    is_whole: bool,
}

impl Cases<'_> {
    fn check(&self, cases: &[CaseRecord], verification: &mut Verification) {
        let earlier = self.earlier.and_then(Record::run);
        let earlier = earlier.map_or(&[][..], |run| &run.cases);
        for case in cases {
            match (&case.run, self.earlier) {
                (Some(id), Some(record)) if *id != self.manifest.id => {
                    check_carried_over(case, earlier, &record.id, verification);
                }
                _ if case.traffic_rule().is_some() => {}
                _ => self.check_own(case, verification),
            }
        }
        // A retest reports the earlier result of a case that it could not judge.
        let noted = self.outline.verdicts().iter();
        let judged = noted.filter(|(_, verdict)| verdict.is_judged());
        let is_own = |case: &CaseRecord| case.run.as_ref().is_none_or(|id| *id == self.manifest.id);
        let has = |id: &str| cases.iter().any(|case| case.id == id);
        let has_own = |id: &str| cases.iter().any(|case| case.id == id && is_own(case));
        let mut lacking = Vec::from_iter(judged.map(|(id, _)| id).filter(|id| !has_own(id)));
        let others = earlier
            .iter()
            .filter(|case| case.traffic_rule().is_none())
            .chain(self.journal.iter().flatten());
        lacking.extend(others.map(|case| &case.id).filter(|id| !has(id)));
        lacking.sort();
        for id in lacking {
            verification.differ(format!("{RECORD} lacks the case {id}"));
        }
        let written = self.journal.len();
        let is_complete =
            written == self.outline.verdicts().len() && self.journal.iter().all(Option::is_some);
        if self.is_whole && written > 0 && !is_complete {
            verification.differ(format!(
                "{JOURNAL} does not have one line for each case of the transcript"
            ));
        }
    }

    fn check_own(&self, case: &CaseRecord, verification: &mut Verification) {
        let noted = self.outline.verdicts().get(&case.id).copied();
        // Where a session was cut off, the case that was running has no note, and one that passed always has.
        let may_be_cut_off = !self.is_whole
            && !matches!(case.verdict, Verdict::Pass | Verdict::Warn)
            && !noted.is_some_and(Verdict::is_judged);
        if noted != Some(case.verdict) && !may_be_cut_off {
            verification.differ(format!(
                "{RECORD}: the verdict of {} is not the one that the transcript notes",
                case.id
            ));
        }
        let is_its_line = |line: &&CaseRecord| {
            line.id == case.id
                && (self.is_whole
                    || (noted == Some(case.verdict) && line.started_ms == case.started_ms))
        };
        let Some(line) = self.journal.iter().flatten().rfind(is_its_line) else {
            return verification.skip(format!("the cases that {JOURNAL} lacks"));
        };
        let mut expected = line.clone();
        expected.run = self.earlier.map(|_| self.manifest.id.clone());
        compare(case, &expected, JOURNAL, verification);
        verification.agree(format!(
            "the cases in {RECORD} with {JOURNAL} and the transcript's notes"
        ));
    }
}

fn check_carried_over(
    case: &CaseRecord,
    earlier: &[CaseRecord],
    earlier_id: &str,
    verification: &mut Verification,
) {
    let Some(old) = earlier.iter().find(|old| old.id == case.id) else {
        return verification.differ(format!("{RECORD}: the earlier run has no case {}", case.id));
    };
    let expected = CaseRecord {
        run: Some(old.run.as_deref().unwrap_or(earlier_id).to_owned()),
        seen_in: case.seen_in.clone(),
        ..old.clone()
    };
    compare(case, &expected, "the earlier run", verification);
}

fn compare(
    case: &CaseRecord,
    expected: &CaseRecord,
    source: &str,
    verification: &mut Verification,
) {
    if case == expected {
        return;
    }
    // The fields have the names that they have in the record.
    let [case, expected] = [case, expected].map(|case| json!({ "cases": [case] }));
    if let Some(difference) = fields::differences(&case, &expected).first() {
        verification.differ(format!("{RECORD}: {difference}, according to {source}"));
    }
}

/// `breach` is the worst verdict that bears on it. Without one, whether all was tested only a replay can tell.
fn status(stated: Status, breach: Option<Verdict>, may_have_passed: bool) -> Status {
    match (breach, stated) {
        (Some(Verdict::Fail), _) => Status::Fail,
        (Some(Verdict::Warn), _) => Status::Warn,
        (_, Status::Pass) if may_have_passed => Status::Pass,
        (_, Status::Partial) => Status::Partial,
        _ => Status::NotTested,
    }
}

fn requirements(record: &Record, run: &Run, manifest: &Manifest) -> Vec<RequirementResult> {
    let catalogue = manifest.rulebook.catalogue();
    let by_its_cases = |stated: RequirementResult| {
        let names_it = |ids: &[String]| ids.contains(&stated.id);
        let own = Vec::from_iter(run.cases.iter().filter(|it| names_it(&it.requirements)));
        let checks = own.iter().flat_map(|case| &case.checks);
        let checks = checks.filter(|check| names_it(&check.requirements));
        let worst = checks.map(|check| check.verdict).max();
        let id = catalogue.named(&stated.id).map(|it| it.id);
        let on_breach = match id {
            Some(id) => catalogue.on_breach(id, &manifest.profile.policy),
            None if stated.status == Status::Warn => Verdict::Warn,
            None => Verdict::Fail,
        };
        let builtin = Catalogue::builtin().named(&stated.id);
        let is_of_traffic = builtin.is_some_and(|it| is_traffic_rule(it.id));
        let is_tested = worst.is_some() || is_of_traffic || run.exploration.is_some();
        let is_blocked = own
            .iter()
            .any(|case| case.verdict == Verdict::Blocked && case.reason.is_some());
        let breach = worst.map(|worst| worst.min(on_breach));
        RequirementResult {
            status: status(stated.status, breach, is_tested && !is_blocked),
            cases: own.iter().map(|case| case.id.clone()).collect(),
            ..stated
        }
    };
    // A run of iais 0.1 holds no catalogue.
    if catalogue.requirements.is_empty() {
        let is_known = |it: &&RequirementResult| Catalogue::builtin().named(&it.id).is_some();
        let known = record.requirements.iter().filter(is_known);
        return known.cloned().map(by_its_cases).collect();
    }
    let of_catalogue = catalogue.requirements.iter().map(|requirement| {
        let listed = RequirementResult::new(
            catalogue,
            requirement,
            Status::NotTested,
            String::new(),
            Vec::new(),
        );
        match record.requirements.iter().find(|it| it.id == listed.id) {
            Some(stated) => RequirementResult {
                statement: listed.statement,
                basis: listed.basis,
                references: listed.references,
                class_a: listed.class_a,
                own: listed.own,
                // The first records that had advisory requirements do not mark them.
                advisory: listed.advisory && stated.advisory,
                ..stated.clone()
            },
            None => listed,
        }
    });
    of_catalogue.map(by_its_cases).collect()
}

fn clauses(record: &Record, run: &Run, manifest: &Manifest) -> Vec<ClauseResult> {
    let profile = &manifest.profile;
    let clauses = manifest.rulebook.catalogue().clauses.iter();
    let results = clauses.map(|clause| {
        let stated = record.clauses.iter().find(|stated| stated.id == clause.id);
        let applies = clause.exemption(profile.kind, profile.edition).is_none();
        let bears_on_it = clause.matcher();
        let own = Vec::from_iter(run.cases.iter().filter(|it| applies && bears_on_it(&it.id)));
        let has = |verdict| own.iter().any(|case| case.verdict == verdict);
        let breach = [Verdict::Fail, Verdict::Warn]
            .into_iter()
            .find(|verdict| has(*verdict));
        let is_blocked = |case: &&CaseRecord| {
            case.verdict == Verdict::Blocked && clause.cases.contains(&case.id)
        };
        let may_have_passed = has(Verdict::Pass) && !own.iter().any(is_blocked);
        let stated_status = stated.map_or(Status::NotTested, |it| it.status);
        let status = status(stated_status, breach, may_have_passed);
        let was_judged = status != Status::NotTested;
        ClauseResult {
            id: clause.id.clone(),
            title: clause.title.clone(),
            status,
            applies: stated
                .and_then(|it| it.applies)
                .map(|applies| applies || was_judged),
            reasons: stated.map(|it| it.reasons.clone()).unwrap_or_default(),
            note: stated.map(|it| it.note.clone()).unwrap_or_default(),
            cases: own.iter().map(|case| case.id.clone()).collect(),
        }
    });
    results.collect()
}

/// One for each requirement that was breached, the failures first.
fn findings(requirements: &[RequirementResult], run: &Run) -> Vec<RunFinding> {
    let finding = |result: &RequirementResult| {
        let mut finding = RunFinding::of(result, &run.cases)?;
        if let Some(stated) = run.findings.iter().find(|it| it.requirement == result.id) {
            finding.what.clone_from(&stated.what);
            finding.count = stated.count;
            finding.evidence.clone_from(&stated.evidence);
        }
        Some(finding)
    };
    let mut findings: Vec<_> = requirements.iter().filter_map(finding).collect();
    findings.sort_by_key(|finding| std::cmp::Reverse(finding.verdict));
    findings
}
