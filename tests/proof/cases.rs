//! Each built-in case as a test of its own: alone on the simulator, whatever that held before.

use inland_ais_conformance::unstable::{Simulated, case_ids, simulate};
use libtest_mimic::{Failed, Trial};

pub fn trials() -> Vec<Trial> {
    let ids = case_ids(None).unwrap_or_else(|mistakes| panic!("{mistakes}"));
    assert!(!ids.is_empty(), "no case is built in");
    let trial = |id| Trial::test(format!("case::{id}"), move || passes_alone(id));
    ids.into_iter().map(trial).collect()
}

fn passes_alone(id: &str) -> Result<(), Failed> {
    for options in [
        &[][..],
        &["scrambled", "seed-2"],
        &["scrambled", "seed-3", "prepared"],
    ] {
        let run = run_where_it_applies(id, options)?;
        if run.verdict != "pass" {
            return Err(format!("{} with {options:?}:\n{}", run.verdict, run.console).into());
        }
    }
    Ok(())
}

fn run_where_it_applies(id: &str, options: &[&str]) -> Result<Simulated, Failed> {
    for unit in [
        &["operator"][..],
        &["operator", "edition-1.01"],
        &["operator", "shore"],
        &["no-own-fix", "regions", "epv"],
        &["radio"],
    ] {
        let run = simulate(&[unit, options].concat(), &[id], true)?;
        if run
            .cases
            .iter()
            .any(|(case, verdict)| case == id && verdict != "skipped")
        {
            return Ok(run);
        }
    }
    Err("it is skipped on every kind of unit".into())
}
