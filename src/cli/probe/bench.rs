//! What `--try-bench` prints: a line for each role, and what such a bench can test.

use crate::bench::Profile;
use crate::cli::durations::time_cases;
use crate::cli::files;
use crate::inspect::Probe;
use crate::run::bench_check::Role;
use crate::standard::Clause;
use crate::suite::{Case, Need};
use crate::text::{count, join};
use crate::time::{Millis, span};
use crate::verdict::Rulebook;
use std::collections::{BTreeMap, BTreeSet};

pub fn describe(found: &Probe, declared: &Profile) -> Result<String, String> {
    let mut lines = vec![String::new()];
    let mut usable = declared.clone();
    for finding in &found.roles {
        let mark = if finding.remedy.is_some() {
            "UNFIT: "
        } else {
            ""
        };
        lines.push(format!("{:12} {mark}{}", finding.role.name(), finding.what));
        match finding.role {
            _ if finding.remedy.is_none() => {}
            Role::Transmitter => usable.transmitter = None,
            Role::Monitor => usable.monitor = None,
            Role::Radios => usable = usable.without_software_radios(),
            Role::Sensors => usable.sensors = None,
            Role::Power => usable.power = None,
            Role::Input => {
                return Ok(lines.join("\n")
                    + "\n\nThis bench can test no step until the unit takes input.");
            }
            Role::Output | Role::OwnReceiver => {}
        }
    }
    lines.push(String::new());
    lines.extend(reach(&usable)?);
    Ok(lines.join("\n"))
}

fn reach(profile: &Profile) -> Result<Vec<String>, String> {
    let all = files::builtin_cases()?;
    let rulebook = Rulebook::current(all);
    let clauses = &rulebook.catalogue().clauses;
    let mut by_lack: BTreeMap<BTreeSet<Need>, usize> = BTreeMap::new();
    let mut exempt = 0;
    for clause in clauses {
        match lacks(clause, all, profile, &rulebook) {
            Some(needs) => *by_lack.entry(needs).or_default() += 1,
            None => exempt += 1,
        }
    }
    let time = |is_meant: fn(&&Case) -> bool| {
        let cases = rulebook.in_order(all.iter().filter(is_meant).collect(), profile);
        let durations = time_cases(&cases, profile, &rulebook);
        span(durations.overhead + durations.times.into_iter().flatten().sum::<Millis>())
    };
    let mut lines = vec![format!(
        "This bench can test {} of the {} steps of the Test Standard, in about {} with --tag test-standard. All its cases take about {}.",
        by_lack.remove(&BTreeSet::new()).unwrap_or(0),
        clauses.len(),
        time(|case| case.has_tag("test-standard")),
        time(|_| true),
    )];
    for (needs, steps) in by_lack {
        lines.push(format!(
            "  {} more with {}",
            steps,
            join(needs.into_iter().map(remedy), " and ")
        ));
    }
    if exempt > 0 {
        lines.push(format!(
            "  Not for the unit as it is declared: {}",
            count(exempt, "step")
        ));
    }
    Ok(lines)
}

/// What the bench lacks for a step. `None` if the step does not apply to the unit.
fn lacks(
    clause: &Clause,
    all: &[Case],
    profile: &Profile,
    rulebook: &Rulebook,
) -> Option<BTreeSet<Need>> {
    let is_due = |case: &&Case| {
        clause.needed(profile.edition).any(|id| *id == case.id)
            && rulebook
                .exemption(profile, &case.needs, &case.requirements)
                .is_none()
    };
    let due = Vec::from_iter(all.iter().filter(is_due));
    let applies = !due.is_empty() && clause.exemption(profile.kind, profile.edition).is_none();
    let needs = due.iter().flat_map(|case| case.needs.iter().copied());
    applies.then(|| {
        needs
            .filter(|need| profile.lacks(*need).is_some())
            .collect()
    })
}

fn remedy(need: Need) -> &'static str {
    match need {
        Need::Monitor => "a `monitor`",
        Need::Transmitter => "a `transmitter`",
        Need::IqMonitor => "a `monitor` with `iq`",
        Need::Sensors => "`sensors`",
        Need::Power => "a `power` switch",
        Need::Operator => "`operator: true`",
        Need::Password => "the unit's password, by `unit.unlock`",
        Need::LongSentences => "`unit.sentences: long`",
        Need::Queries => "`unit.queries: true`",
        Need::Display => "`unit.display: true`",
        Need::Regions => "`unit.allow_regions: true`",
        Need::Epv => "`unit.allow_epv: true`",
        Need::BlueSignSwitch => "`unit.blue_sign_switch: true`",
        Need::Mobile | Need::Shore | Need::Edition1 | Need::Edition2 | Need::OwnEta => {
            "another unit"
        }
    }
}
