//! Lays each check to the requirements that it bears on.

use super::rulebook::Rulebook;
use crate::bench::Profile;
use crate::judge::is_traffic_rule;
use crate::record::{Check, Verdict};
use crate::standard::Catalogue;
use crate::suite::{Action, Case};

/// Gives the check its requirements, which it also returns, and its verdict by their basis. `causes` are those of the
/// case's requirements that the model has found to explain it.
pub fn weigh(
    rulebook: &Rulebook,
    profile: &Profile,
    case: &Case,
    check: &mut Check,
    action: &Action,
    causes: Vec<&'static str>,
) -> Vec<&'static str> {
    let message = match action {
        Action::Expect(expect) => expect.pattern.subject.own().map(|selector| selector.key()),
        _ => None,
    };
    let passed = check.verdict == Verdict::Pass;
    let mut fields: Vec<_> = check
        .fields
        .iter()
        .filter(|field| passed || !field.matches)
        .map(|field| field.name.as_str())
        .collect();
    if let (true, Action::Expect(expect)) = (fields.is_empty(), action) {
        fields = expect
            .pattern
            .fields
            .iter()
            .map(|wanted| wanted.name)
            .collect();
    }
    let mut ids = match pinned(action) {
        _ if !causes.is_empty() => causes,
        Some(id) => vec![id],
        None => concerned(rulebook.catalogue(), &case.requirements, message, &fields),
    };
    for id in defined_by_suites(rulebook, case, check, action) {
        if !ids.contains(&id) {
            ids.push(id);
        }
    }
    if check.verdict == Verdict::Fail {
        let verdicts = ids.iter().map(|id| rulebook.on_breach(profile, id));
        check.verdict = verdicts.max().unwrap_or(Verdict::Fail);
    }
    check.requirements = ids.iter().map(|id| (*id).to_owned()).collect();
    ids
}

/// Those of the case's requirements that a suite defines and that the check bears on. The catalogue knows nothing of
/// their fields, so every step speaks of them, unless all that went wrong is a field that it does not name.
pub fn defined_by_suites(
    rulebook: &Rulebook,
    case: &Case,
    check: &Check,
    action: &Action,
) -> Vec<&'static str> {
    let is_named = |name: &str| match action {
        Action::Expect(expect) => expect
            .pattern
            .fields
            .iter()
            .any(|wanted| wanted.name == name),
        _ => true,
    };
    let wrong: Vec<_> = check.fields.iter().filter(|field| !field.matches).collect();
    if !wrong.is_empty() && !wrong.iter().any(|field| is_named(&field.name)) {
        return Vec::new();
    }
    let is_meant = |id: &&str| rulebook.is_own(id) && pinned(action).is_none_or(|only| only == *id);
    case.requirements.iter().copied().filter(is_meant).collect()
}

/// The step's own `requirement`.
fn pinned(action: &Action) -> Option<&'static str> {
    match action {
        Action::Expect(expect) => expect.requirement,
        Action::Interval(interval) => interval.requirement,
        Action::Silence { requirement, .. } => *requirement,
        _ => None,
    }
}

/// For each field, the requirements that are about it; failing that, those about no field in particular; failing that, all.
fn concerned(
    catalogue: &Catalogue,
    ids: &[&'static str],
    message: Option<&str>,
    fields: &[&str],
) -> Vec<&'static str> {
    let subjects = |id: &str| {
        catalogue
            .requirement(id)
            .map_or(&[][..], |requirement| &requirement.subjects)
    };
    let those = |test: &dyn Fn(&str) -> bool| {
        Some(
            ids.iter()
                .copied()
                .filter(|id| test(id))
                .collect::<Vec<_>>(),
        )
        .filter(|ids| !ids.is_empty())
    };
    let otherwise = those(&|id| subjects(id).is_empty() && !is_traffic_rule(id))
        .or_else(|| those(&|id| !is_traffic_rule(id)));
    let otherwise = otherwise.unwrap_or_else(|| ids.to_vec());
    let about = |field: &&str| {
        let in_message = format!("{} {field}", message.unwrap_or_default());
        those(&|id| {
            subjects(id)
                .iter()
                .any(|subject| subject == field || *subject == in_message)
        })
        .unwrap_or_else(|| otherwise.clone())
    };
    let found: Vec<_> = if fields.is_empty() {
        otherwise.clone()
    } else {
        fields.iter().flat_map(about).collect()
    };
    ids.iter()
        .copied()
        .filter(|id| found.contains(id))
        .collect()
}
