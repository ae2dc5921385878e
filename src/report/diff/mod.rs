//! What changed between two runs, or between two audits.

#[cfg(test)]
mod tests;

use super::content::{
    breach_in_short, cause_of_verdict, finding_in_short, identity, is_breach, station_name,
};
use crate::record::{Audit, Body, CaseRecord, Check, Entry, Record, Run, Station, Status, Verdict};
use crate::report::styles::{BOLD, one_line, style_of, styled};
use crate::text::{count, join};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt;

/// How a requirement, a case or a station stands in one record.
#[derive(Clone)]
struct Standing {
    /// `None` if it was not judged.
    pub verdict: Option<Verdict>,
    /// Nothing was breached, but not all of it was tested.
    pub partial: bool,
    pub word: String,
    pub detail: Option<String>,
}

impl Standing {
    pub fn new(verdict: Verdict, detail: Option<String>) -> Self {
        Self {
            verdict: verdict.is_judged().then_some(verdict),
            partial: false,
            word: verdict.to_string(),
            detail,
        }
    }

    pub fn unjudged(word: &str) -> Self {
        Self {
            verdict: None,
            partial: false,
            word: word.to_owned(),
            detail: None,
        }
    }
}

fn of_status(status: Status, note: &str) -> Standing {
    let verdict = match status {
        Status::Pass | Status::Partial => Some(Verdict::Pass),
        Status::Warn => Some(Verdict::Warn),
        Status::Fail => Some(Verdict::Fail),
        Status::NotTested => None,
    };
    let detail = (status != Status::Pass && !note.is_empty()).then(|| note.to_owned());
    Standing {
        verdict,
        partial: status == Status::Partial,
        word: status.to_string(),
        detail,
    }
}

fn of_case(record: &Record, id: &str, case: Option<&CaseRecord>) -> Standing {
    let Some(case) = case else {
        // A traffic rule has a case only where it was breached; otherwise its requirement tells how it went.
        let rule = id
            .strip_prefix("traffic/")
            .and_then(|rule| record.requirements.iter().find(|other| other.id == rule));
        return match rule {
            Some(rule) if rule.status != Status::NotTested => Standing::new(Verdict::Pass, None),
            _ => Standing::unjudged("absent"),
        };
    };
    Standing::new(case.verdict, cause_of_verdict(case))
}

/// The first check that passed in `old` and is breached in `new`. Checks are matched by step, row and turn.
fn newly_breached<'a>(old: &'a CaseRecord, new: &'a CaseRecord) -> Option<&'a Check> {
    let step = |check: &'a Check| {
        let text = check.source.as_ref().map(|source| &source.text);
        (&check.subject, &check.row, text)
    };
    let mut earlier: HashMap<_, Vec<Verdict>> = HashMap::new();
    for check in old.checks.iter().rev() {
        earlier.entry(step(check)).or_default().push(check.verdict);
    }
    let mut passed =
        |check| earlier.get_mut(&step(check)).and_then(Vec::pop) == Some(Verdict::Pass);
    new.checks
        .iter()
        .find(|check| passed(check) && is_breach(check.verdict))
}

fn of_station(station: &Station, id: &String) -> Standing {
    let own = station.findings.iter().filter(|it| it.requirement == *id);
    match own.max_by_key(|found| found.verdict) {
        Some(found) => Standing::new(found.verdict, Some(found.summary.clone())),
        None if station.met.contains(id) => Standing::new(Verdict::Pass, None),
        None => Standing::unjudged("not judged"),
    }
}

/// The changes between two records.
pub struct Comparison {
    /// The ids and verdicts of the two records.
    pub heads: [String; 2],
    pub changes: Vec<Change>,
}

/// In the order in which they are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Setting,
    Regression,
    NoLongerJudged,
    Improvement,
    StillBreached,
    Other,
}

pub struct Change {
    pub kind: Kind,
    pub subject: String,
    pub old: String,
    pub new: String,
    /// The first check that went wrong, or why there is no verdict.
    pub detail: Option<String>,
}

impl Comparison {
    pub fn count(&self, kind: Kind) -> usize {
        self.changes.iter().filter(|it| it.kind == kind).count()
    }
}

impl fmt::Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [old, new] = self.heads.each_ref().map(one_line);
        writeln!(f, "old: {old}\nnew: {new}")?;
        let blocked = style_of(Verdict::Blocked);
        for (kind, title, style) in [
            (Kind::Setting, "Item and method", BOLD),
            (Kind::Regression, "Regressions", style_of(Verdict::Fail)),
            (Kind::NoLongerJudged, "No longer judged", blocked),
            (Kind::Improvement, "Improvements", style_of(Verdict::Pass)),
            (Kind::StillBreached, "Breached in both", BOLD),
            (Kind::Other, "Other changes", BOLD),
        ] {
            if self.count(kind) > 0 {
                writeln!(f, "\n{}", styled(style, title))?;
            }
            for change in self.changes.iter().filter(|change| change.kind == kind) {
                let line = format!("{}: {} -> {}", change.subject, change.old, change.new);
                writeln!(f, "  {}", one_line(line))?;
                if let Some(detail) = &change.detail {
                    writeln!(f, "      {}", one_line(detail))?;
                }
            }
        }
        let totals = [
            count(self.count(Kind::Regression), "regression"),
            format!("{} no longer judged", self.count(Kind::NoLongerJudged)),
            count(self.count(Kind::Improvement), "improvement"),
            format!("{} breached in both", self.count(Kind::StillBreached)),
            count(self.count(Kind::Other), "other change"),
        ];
        write!(f, "\n{}", totals.join(", "))
    }
}

pub fn compare(old: &Record, new: &Record) -> Result<Comparison, &'static str> {
    let heads = [old, new].map(|it| format!("{}, started {}: {}", it.id, it.started, it.verdict));
    let mut differ = Differ {
        changes: Vec::new(),
        same_rule: old.strict == new.strict,
        of_runs: false,
    };
    differ.settings(&settings(old), &settings(new));
    match (&old.body, &new.body) {
        (Body::Run(old_run), Body::Run(new_run)) => {
            differ.of_runs = true;
            differ.requirements((old, old_run), (new, new_run));
            differ.cases((old, old_run), (new, new_run));
            if let Some(cause) = &new_run.interruption {
                let was = Standing::unjudged(match old_run.interruption {
                    Some(_) => "broke off",
                    None => "complete",
                });
                let mut now = Standing::unjudged("broke off");
                now.detail = Some(cause.clone());
                differ.note(Kind::NoLongerJudged, "the run".into(), was, now);
            }
        }
        (Body::Audit(old), Body::Audit(new)) => differ.stations(old, new),
        (Body::Run(_), _) => return Err("the first is a run and the second an audit"),
        (Body::Audit(_), _) => return Err("the first is an audit and the second a run"),
    }
    Ok(Comparison {
        heads,
        changes: differ.changes,
    })
}

/// What was tested, and how.
fn settings(record: &Record) -> Vec<Entry> {
    let yes_no = |yes| if yes { "yes" } else { "no" };
    let identity = record
        .run()
        .into_iter()
        .flat_map(|run| identity(record, run));
    let mut all: Vec<_> = identity.map(|(name, it)| Entry::new(name, it)).collect();
    let mut add = |name: &str, value: &str| all.push(Entry::new(name, value));
    add("iais", &record.tool_version);
    add("strict", yes_no(record.strict));
    if !record.deviations.is_empty() {
        add("deviations", &record.deviations.join("; "));
    }
    match &record.body {
        Body::Run(run) => {
            add("device", &run.device);
            add("simulated", yes_no(run.simulated));
            add("selection", &run.selection);
            for role in &run.bench {
                add(&format!("bench {}", role.name), &role.value);
            }
            for suite in &run.suites {
                add(&format!("suite {}", suite.name), &suite.sha256);
            }
        }
        Body::Audit(audit) => {
            add("logs", &join(audit.logs.iter().map(|log| &log.name), ", "));
            if let Some(mmsi) = audit.only_mmsi {
                add("only MMSI", &format!("{mmsi:09}"));
            }
        }
    }
    all
}

/// Each key with its old and its new value: those of `new` in their order, then those that are gone.
fn paired<'a, T, K: Ord>(
    old: &'a [T],
    new: &'a [T],
    key: impl Fn(&'a T) -> K,
) -> Vec<(K, Option<&'a T>, Option<&'a T>)> {
    let mut left: BTreeMap<K, &T> = old.iter().map(|item| (key(item), item)).collect();
    let mut pairs: Vec<_> = new
        .iter()
        .map(|item| (key(item), left.remove(&key(item)), Some(item)))
        .collect();
    pairs.extend(left.into_iter().map(|(key, item)| (key, Some(item), None)));
    pairs
}

struct Differ {
    changes: Vec<Change>,
    /// Under another decision rule, a warning that became a failure says nothing about the unit.
    same_rule: bool,
    /// What a run judges is chosen. What an audit judges is whatever happened to be heard.
    of_runs: bool,
}

impl Differ {
    fn note(&mut self, kind: Kind, subject: String, old: Standing, new: Standing) {
        self.changes.push(Change {
            kind,
            subject,
            old: old.word,
            new: new.word,
            detail: new.detail,
        });
    }

    fn kind(&self, old: &Standing, new: &Standing) -> Option<Kind> {
        let lost = if self.of_runs {
            Kind::NoLongerJudged
        } else {
            Kind::Other
        };
        Some(match (old.verdict, new.verdict) {
            (Some(was), Some(is))
                if is_breach(was) && is_breach(is) && (was == is || !self.same_rule) =>
            {
                Kind::StillBreached
            }
            (Some(was), Some(is)) if is > was => Kind::Regression,
            (None, Some(is)) if is_breach(is) && self.of_runs => Kind::Regression,
            (Some(_), None) => lost,
            (Some(_), Some(_)) if new.partial && !old.partial => lost,
            (Some(was), Some(is)) if is < was => Kind::Improvement,
            _ if old.word == new.word => return None,
            _ => Kind::Other,
        })
    }

    fn judge(&mut self, subject: String, old: Standing, new: Standing) {
        if let Some(kind) = self.kind(&old, &new) {
            self.note(kind, subject, old, new);
        }
    }

    fn settings(&mut self, old: &[Entry], new: &[Entry]) {
        let standing =
            |entry: Option<&Entry>| Standing::unjudged(entry.map_or("none", |it| &it.value));
        for (name, old, new) in paired(old, new, |entry| &entry.name) {
            if old != new {
                self.note(Kind::Setting, name.clone(), standing(old), standing(new));
            }
        }
    }

    fn requirements(&mut self, (old, old_run): (&Record, &Run), (new, run): (&Record, &Run)) {
        for (id, was, is) in paired(&old.requirements, &new.requirements, |it| &it.id) {
            let [was, mut is] = [was, is].map(|requirement| match requirement {
                Some(requirement) => of_status(requirement.status, &requirement.note),
                None => Standing::unjudged("absent"),
            });
            // A breach hides that the old run was partial too, and another release may need other cases.
            let was_whole =
                was.verdict == Some(Verdict::Pass) && old.tool_version == new.tool_version;
            let has_fewer_cases = !judging(old_run, id).is_subset(&judging(run, id));
            is.partial &= was_whole || has_fewer_cases;
            let breaches =
                |check: &Check| is_breach(check.verdict) && check.requirements.contains(id);
            if let Some((case, check)) = run.checks().find(|(_, check)| breaches(check)) {
                is.detail = Some(format!("{}: {}", case.id, breach_in_short(check)));
            }
            self.judge(format!("requirement {id}"), was, is);
        }
    }

    fn cases(&mut self, (old, old_run): (&Record, &Run), (new, new_run): (&Record, &Run)) {
        for (id, was, is) in paired(&old_run.cases, &new_run.cases, |case| &case.id) {
            let (before, mut now) = (of_case(old, id, was), of_case(new, id, is));
            let subject = format!("case {id}");
            // A case that failed already can hide a new fault.
            match was.zip(is).and_then(|(was, is)| newly_breached(was, is)) {
                Some(check) if self.kind(&before, &now) == Some(Kind::StillBreached) => {
                    now.detail = Some(format!(
                        "a check that passed before no longer does: {}",
                        breach_in_short(check)
                    ));
                    self.note(Kind::Regression, subject, before, now);
                }
                _ => self.judge(subject, before, now),
            }
        }
    }

    fn stations(&mut self, old: &Audit, new: &Audit) {
        for (_, was, is) in paired(&old.stations, &new.stations, |station| station.mmsi) {
            let name = is.or(was).map(station_name).unwrap_or_default();
            let name = format!("station {name}");
            let Some((was, is)) = was.zip(is) else {
                let whole = |station: &Station| {
                    let gravest = station.findings_with(station.verdict).next();
                    Standing::new(station.verdict, gravest.map(finding_in_short))
                };
                let [was, is] = [was, is]
                    .map(|station| station.map_or_else(|| Standing::unjudged("not heard"), whole));
                self.note(Kind::Other, name, was, is);
                continue;
            };
            let findings = was.findings.iter().chain(&is.findings);
            for id in BTreeSet::from_iter(findings.map(|found| &found.requirement)) {
                let subject = format!("{name}, {id}");
                self.judge(subject, of_station(was, id), of_station(is, id));
            }
        }
    }
}

/// The cases that gave a verdict on a requirement. A rule for all traffic has one only where it was breached.
fn judging<'a>(run: &'a Run, requirement: &String) -> BTreeSet<&'a str> {
    let of_suites = run.cases.iter().filter(|it| it.traffic_rule().is_none());
    let cases =
        of_suites.filter(|it| it.verdict.is_judged() && it.requirements.contains(requirement));
    cases.map(|case| case.id.as_str()).collect()
}
