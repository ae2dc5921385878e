//! The proof that the built-in suites catch faulty units and accept good ones.

use inland_ais_conformance::unstable::{Simulated, case_ids, faults, oddities, requirement_ids, simulate};
use libtest_mimic::{Arguments, Failed, Trial};
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

fn main() {
    let mut trials = vec![
        Trial::test("a_good_unit_meets_every_requirement", a_good_unit_meets_every_requirement),
        Trial::test("every_requirement_has_a_fault", every_requirement_has_a_fault),
        Trial::test("the_basis_decides_between_fail_and_warn", the_basis_decides_between_fail_and_warn),
        Trial::test("overlapping_pairs_keep_their_channels", || is_accepted(&["quick", "fi10-at-limit"], &all()?)),
    ];
    trials.extend(
        faults().map(|(name, breaches)| Trial::test(format!("fault::{name}"), move || is_caught(name, breaches))),
    );
    trials.extend(
        oddities()
            .into_iter()
            .map(|name| Trial::test(format!("oddity::{name}"), move || is_accepted(&[name], &all()?))),
    );
    // More than the usual number can be tried with IAIS_SEEDS=1000.
    let seeds = std::env::var("IAIS_SEEDS").ok().and_then(|count| count.parse().ok()).unwrap_or(40);
    for seed in 0..seeds {
        trials.push(Trial::test(format!("oddities_in_any_order::{seed}"), move || is_accepted_in_any_order(seed)));
    }
    trials.extend(
        STUCK
            .iter()
            .map(|stuck| Trial::test(format!("stuck_bits::{}", stuck.option), move || each_stuck_bit_is_caught(stuck))),
    );
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}

fn all() -> Result<Vec<&'static str>, Failed> {
    Ok(case_ids(None)?)
}

fn ensure(holds: bool, run: &Simulated, what: impl std::fmt::Display) -> Result<(), Failed> {
    if holds { Ok(()) } else { Err(format!("{what}\n{}", run.console).into()) }
}

fn a_good_unit_meets_every_requirement() -> Result<(), Failed> {
    let run = simulate(&[], &all()?, true)?;
    ensure(run.met.iter().eq(requirement_ids()), &run, format_args!("only these were met: {:?}", run.met))
}

fn every_requirement_has_a_fault() -> Result<(), Failed> {
    let modelled: BTreeSet<_> = faults().map(|(_, breaches)| breaches[0]).collect();
    assert_eq!(modelled, requirement_ids().collect());
    Ok(())
}

fn the_basis_decides_between_fail_and_warn() -> Result<(), Failed> {
    let verdict = |fault, id, strict| simulate(&[fault], &[id], strict).map(|run| run.verdict);
    assert_eq!(verdict("blue-sign-swapped", "position/blue-sign", false)?, "warn");
    assert_eq!(verdict("blue-sign-swapped", "position/blue-sign", true)?, "fail");
    assert_eq!(verdict("load-swapped", "voyage-data/all-fields", false)?, "fail");
    Ok(())
}

/// The whole campaign finds exactly the requirements that the fault breaches, and so no unrelated one.
fn is_caught(fault: &str, breaches: &[&str]) -> Result<(), Failed> {
    let run = simulate(&[fault], &all()?, true)?;
    let found: BTreeSet<_> = run.breached.iter().map(|(id, _)| id.as_str()).collect();
    ensure(
        run.verdict == "fail" && found == breaches.iter().copied().collect(),
        &run,
        format_args!("found {:?}", run.breached),
    )
}

/// Even under `--strict`. Only where no VDO tells what was transmitted may the timing of positions be blocked.
fn is_accepted(options: &[&str], ids: &[&str]) -> Result<(), Failed> {
    let run = simulate(options, ids, true)?;
    let timed = case_ids(Some("timing"))?;
    let untimeable = |id: &str| options.contains(&"lettered-vdo") && (timed.contains(&id) || id == "null-fields/rate");
    let declares_less = ["short-sentences", "no-queries", "no-password"].iter().any(|option| options.contains(option));
    let is_fine = |(id, verdict): &(String, String)| match verdict.as_str() {
        "skipped" => declares_less,
        "blocked" => untimeable(id),
        other => other == "pass",
    };
    ensure(run.cases.iter().all(is_fine), &run, format_args!("with {}", options.join(",")))
}

fn is_accepted_in_any_order(seed: u64) -> Result<(), Failed> {
    let (mut random, mut ids, seed) = (fastrand::Rng::with_seed(seed), all()?, format!("seed-{seed}"));
    random.shuffle(&mut ids);
    let one_in = random.u8(2..8);
    let options: Vec<&str> =
        oddities().into_iter().filter(|_| random.u8(..one_in) == 0).chain([seed.as_str()]).collect();
    is_accepted(&options, &ids)
}

struct Stuck {
    option: &'static str,
    map: &'static str,
    /// Bits that the harness can drive to both values.
    driven: &'static [RangeInclusive<usize>],
    /// Bits that no requirement speaks of. All others have one right value.
    free: &'static [RangeInclusive<usize>],
}

/// Worked out from the layouts, not from the coverage map.
const STUCK: [Stuck; 3] = [
    Stuck {
        option: "msg5",
        map: "Message 5",
        driven: &[70..=231, 233..=269, 274..=421],
        free: &[38..=39, 270..=273, 422..=422],
    },
    Stuck {
        option: "fi10",
        map: "FI 10",
        driven: &[58..=61, 64..=67, 70..=73, 76..=79, 82..=85, 88..=91, 94..=97, 100..=159],
        free: &[],
    },
    Stuck { option: "fi55", map: "FI 55", driven: &[40..=69, 88..=116], free: &[38..=39, 70..=70] },
];

fn each_stuck_bit_is_caught(stuck: &Stuck) -> Result<(), Failed> {
    let ids = case_ids(Some("bits"))?;
    let good = simulate(&[], &ids, true)?;
    let map = good.coverage.iter().find(|map| map.message == stuck.map).ok_or("no map")?;
    for (offset, mark) in map.verified.chars().enumerate() {
        let among = |ranges: &[RangeInclusive<usize>]| ranges.iter().any(|range| range.contains(&offset));
        let caught = |value| {
            simulate(&[&format!("stuck-{}-{offset}-{value}", stuck.option)], &ids, true)
                .map(|run| run.verdict == "fail")
        };
        let found = (caught(1)?, caught(0)?);
        let as_it_should = match found {
            (true, true) => among(stuck.driven) && mark == 'b',
            (false, false) => among(stuck.free) && mark == '.',
            (right_is_0, _) => !among(stuck.driven) && !among(stuck.free) && mark == if right_is_0 { '0' } else { '1' },
        };
        let is_listed = mark == 'b' || map.undrivable.iter().any(|(_, range, _)| range.contains(&offset));
        ensure(
            as_it_should && is_listed,
            &good,
            format_args!("bit {offset}: caught at 1 and at 0: {found:?}; the map says {mark}"),
        )?;
    }
    Ok(())
}
