//! The proof that the built-in suites catch faulty units and accept good ones.

use inland_ais_conformance::unstable::{
    Simulated, case_ids, faults, oddities, requirement_ids, simulate,
};
use libtest_mimic::{Arguments, Failed, Trial};
use std::collections::BTreeSet;
use std::sync::OnceLock;

mod cases;
mod radios;
mod rough;
mod steps;
mod stuck_bits;

/// Between them, these units meet every case. A fault brings the one that it needs.
const GOOD_UNITS: [&[&str]; 5] = [
    &["radio"],
    &["operator"],
    &["no-own-fix", "regions", "epv"],
    &["operator", "edition-1.01"],
    &["operator", "shore"],
];

/// A text recommends otherwise, so each of these oddities gets a warning in one case.
const WARNED: [(&str, &str); 2] = [
    ("no-fi10-answer", "requests/fi10"),
    ("set-rate-12-min", "reporting-rate/fallback"),
];

/// With each of these oddities, a case finds that it does not apply.
const LEFT_OUT: [(&str, &str); 10] = [
    ("own-as-vdm", "class-a-outputs/sequence-ids"),
    ("no-own-fix", "static-reports/change-of-antenna"),
    ("first-source-at-once", "static-reports/change-of-antenna"),
    ("wants-datum", "class-a-sensors/gll-and-gns-uncorrected"),
    ("corrected-fix", "class-a-sensors/gll-and-gns-uncorrected"),
    ("wants-datum", "class-a-sensors/accuracy-uncorrected"),
    ("corrected-fix", "class-a-sensors/accuracy-uncorrected"),
    ("optional-output-off", "class-a-requests/optional-types"),
    ("optional-output-off", "class-a-rates/reserved-slots"),
    ("alarms-disabled", "class-a-alarms/acknowledged"),
];

fn main() {
    let mut trials = vec![
        Trial::test(
            "good_units_meet_every_requirement",
            good_units_meet_every_requirement,
        ),
        Trial::test(
            "every_requirement_has_a_fault",
            every_requirement_has_a_fault,
        ),
        Trial::test(
            "the_basis_decides_between_fail_and_warn",
            the_basis_decides_between_fail_and_warn,
        ),
        Trial::test("overlapping_pairs_keep_their_channels", || {
            is_accepted(&["quick", "fi10-at-limit"], &all()?)
        }),
    ];
    for (name, breaches) in faults() {
        trials.push(Trial::test(format!("fault::{name}"), move || {
            is_caught(name, &breaches)
        }));
    }
    for name in oddities() {
        trials.push(Trial::test(format!("oddity::{name}"), move || {
            is_accepted(&[name], &all()?)
        }));
    }
    // More than the usual number can be tried with IAIS_SEEDS=1000.
    let seeds = std::env::var("IAIS_SEEDS")
        .ok()
        .and_then(|count| count.parse().ok())
        .unwrap_or(20);
    for seed in 0..seeds {
        trials.push(Trial::test(
            format!("oddities_in_any_order::{seed}"),
            move || is_accepted_in_any_order(seed),
        ));
    }
    trials.extend(cases::trials());
    trials.extend(radios::trials());
    trials.extend(rough::trials());
    trials.extend(steps::trials());
    trials.extend(stuck_bits::trials());
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}

fn all() -> Result<Vec<&'static str>, Failed> {
    Ok(case_ids(None)?)
}

fn ensure(holds: bool, run: &Simulated, what: impl std::fmt::Display) -> Result<(), Failed> {
    if holds {
        Ok(())
    } else {
        Err(format!("{what}\n{}", run.console).into())
    }
}

fn good_units_meet_every_requirement() -> Result<(), Failed> {
    let (mut met, mut passed) = (BTreeSet::new(), BTreeSet::new());
    for options in GOOD_UNITS {
        let run = simulate(options, &all()?, true)?;
        ensure(
            run.verdict == "pass",
            &run,
            format_args!("{} with {options:?}", run.verdict),
        )?;
        met.extend(run.met);
        passed.extend(
            run.cases
                .into_iter()
                .filter(|(_, verdict)| verdict == "pass")
                .map(|(id, _)| id),
        );
    }
    let never_met: Vec<_> = requirement_ids().filter(|id| !met.contains(*id)).collect();
    let never_passed: Vec<_> = all()?
        .into_iter()
        .filter(|id| !passed.contains(*id))
        .collect();
    assert!(
        never_met.is_empty() && never_passed.is_empty(),
        "{never_met:?} {never_passed:?}"
    );
    Ok(())
}

fn every_requirement_has_a_fault() -> Result<(), Failed> {
    let modelled: BTreeSet<_> = faults().map(|(_, breaches)| breaches[0]).collect();
    assert_eq!(modelled, requirement_ids().collect());
    Ok(())
}

fn the_basis_decides_between_fail_and_warn() -> Result<(), Failed> {
    let verdict = |fault, id, strict| simulate(&[fault], &[id], strict).map(|run| run.verdict);
    assert_eq!(
        verdict("short-form-refused", "short-sentences/taken", false)?,
        "warn"
    );
    assert_eq!(
        verdict("short-form-refused", "short-sentences/taken", true)?,
        "fail"
    );
    assert_eq!(
        verdict("load-swapped", "voyage-data/all-fields", false)?,
        "fail"
    );
    Ok(())
}

/// The whole campaign finds exactly the requirements that the fault breaches, and so no unrelated one.
fn is_caught(fault: &str, breaches: &[&str]) -> Result<(), Failed> {
    let run = simulate(&[fault], &all()?, true)?;
    // Too many real ships break it for it to fail a unit.
    let verdict = if breaches == ["slot-reservation"] {
        "warn"
    } else {
        "fail"
    };
    let found: BTreeSet<_> = run.breached.iter().map(|(id, _)| id.as_str()).collect();
    ensure(
        run.verdict == verdict && found == breaches.iter().copied().collect(),
        &run,
        format_args!("found {:?}", run.breached),
    )
}

/// Even under `--strict`. A case that the ordinary simulator runs is left out only where an oddity explains it.
fn is_accepted(options: &[&str], ids: &[&str]) -> Result<(), Failed> {
    let run = simulate(options, ids, true)?;
    let timed = case_ids(Some("timing"))?;
    let untimeable = |id: &str| {
        options.contains(&"lettered-vdo") && (timed.contains(&id) || id == "null-fields/rate")
    };
    let declares_less = ["short-sentences", "no-queries", "no-password"]
        .iter()
        .any(|option| options.contains(option));
    let is_left_out = |id: &str| {
        LEFT_OUT
            .iter()
            .any(|(oddity, case)| options.contains(oddity) && *case == id)
    };
    let is_fine = |(id, verdict): &&(String, String)| {
        let is_warned = WARNED
            .iter()
            .any(|(oddity, case)| options.contains(oddity) && case == id);
        match verdict.as_str() {
            "skipped" if is_left_out(id) => true,
            "skipped" => declares_less || usually_skipped().contains(id),
            "blocked" => untimeable(id),
            other => other == if is_warned { "warn" } else { "pass" },
        }
    };
    let wrong: Vec<_> = run.cases.iter().filter(|case| !is_fine(case)).collect();
    ensure(
        wrong.is_empty(),
        &run,
        format_args!("with {}: {wrong:?}", options.join(",")),
    )
}

/// The cases for an operator, a shore station or the older edition.
fn usually_skipped() -> &'static [String] {
    static SKIPPED: OnceLock<Vec<String>> = OnceLock::new();
    SKIPPED.get_or_init(|| {
        let run = simulate(&[], &case_ids(None).expect("the suites load"), true)
            .expect("the simulator runs");
        run.cases
            .into_iter()
            .filter(|(_, verdict)| verdict == "skipped")
            .map(|(id, _)| id)
            .collect()
    })
}

fn is_accepted_in_any_order(seed: u64) -> Result<(), Failed> {
    let (mut random, mut ids, seed) = (
        fastrand::Rng::with_seed(seed),
        all()?,
        format!("seed-{seed}"),
    );
    random.shuffle(&mut ids);
    let one_in = random.u8(2..8);
    let options: Vec<&str> = oddities()
        .into_iter()
        .filter(|_| random.u8(..one_in) == 0)
        .chain([seed.as_str()])
        .collect();
    is_accepted(&options, &ids)
}
