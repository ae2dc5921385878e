//! Each built-in case as a test of its own: alone on the simulator, whatever that held before.

use inland_ais_conformance::unstable::{case_ids, simulate};
use libtest_mimic::{Arguments, Failed, Trial};

fn main() {
    let ids = case_ids(None).unwrap_or_else(|mistakes| panic!("{mistakes}"));
    assert!(!ids.is_empty(), "no case is built in");
    let trials = ids.into_iter().map(|id| Trial::test(id, move || passes_alone(id)));
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit();
}

fn passes_alone(id: &str) -> Result<(), Failed> {
    for options in [&[][..], &["scrambled", "seed-2"], &["scrambled", "seed-3", "prepared"]] {
        let run = simulate(options, &[id], true)?;
        if run.verdict != "pass" {
            return Err(format!("{} with {options:?}:\n{}", run.verdict, run.console).into());
        }
    }
    Ok(())
}
