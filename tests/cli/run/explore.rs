//! `iais explore`, as a user runs it.

use crate::lab::Lab;
use inland_ais_conformance::unstable::oddities;
use rstest::rstest;

/// More seeds can be tried with IAIS_SEEDS=1000.
fn seeds() -> u64 {
    std::env::var("IAIS_SEEDS")
        .ok()
        .and_then(|count| count.parse().ok())
        .unwrap_or(12)
}

#[track_caller]
fn assert_passes(options: &str, more: &str) {
    let command = format!("iais explore --strict --out out --device sim:{options} {more}");
    // Shown if the test fails.
    println!("{command}");
    Lab::new().run(&command).is(0, "PASS after");
}

fn mixed_oddities(seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let one_in = random.u8(2..8);
    let chosen: Vec<_> = oddities()
        .into_iter()
        .filter(|_| random.u8(..one_in) == 0)
        .collect();
    format!("{},seed-{seed}", chosen.join(","))
}

#[test]
fn an_episode_that_begins_as_the_time_runs_out_blocks_nothing() {
    let lab = Lab::new();
    let explore = "iais explore --strict --device sim --seed 1";
    lab.run(&format!("{explore} --for 2h --out whole"))
        .is(0, "PASS");
    let cases = &lab.record("whole")["cases"];
    let start = |index: usize| cases[index]["started_ms"].as_i64().unwrap();
    let time = start(1) - start(0) + 1;
    lab.run(&format!("{explore} --for {time}ms --out cut"))
        .is(0, "the time was up before anything could be judged");
}

#[test]
fn every_oddity_passes() {
    for (oddity, seed) in oddities().into_iter().zip(0..) {
        assert_passes(oddity, &format!("--seed {seed} --for 4h"));
    }
}

#[test]
fn every_oddity_passes_the_start_of_a_sweep() {
    for (oddity, seed) in oddities().into_iter().zip(0..).step_by(6) {
        assert_passes(
            &format!("{oddity},{}", mixed_oddities(seed)),
            &format!("--sweep --seed {seed} --for 2h"),
        );
    }
}

#[test]
fn mixed_oddities_pass_with_many_seeds() {
    for seed in 0..seeds() {
        assert_passes(&mixed_oddities(seed), &format!("--seed {seed}"));
    }
    assert_passes("edition-1.01", "--seed 1");
}

#[rstest]
#[case("no-fi55-when-turning", "persons-on-board", "")]
#[case("destination-lost-with-tugs", "persistence", "")]
#[case("every-fourth-at-zero", "position-report", "")]
#[case("restarts-on-b-flag", "keeps-running", "")]
#[case("draught-13-37", "voyage-data", "--sweep")]
#[case("convoy-stern-409-6", "query-readback", "--sweep")]
#[case("no-load-on-second-day", "voyage-data", "--for 25h")]
fn a_breach_is_shrunk_to_a_suite_that_tells_the_units_apart(
    #[case] fault: &str,
    #[case] breached: &str,
    #[case] mode: &str,
) {
    let lab = Lab::new();
    lab.run(&format!(
        "iais explore --device sim:{fault} --seed 1 {mode} --out found"
    ))
    .is(1, "which failed again when run alone");
    assert_eq!(lab.record("found")["findings"][0]["requirement"], breached);
    let suite = lab.read("found/reproducer.yaml");
    assert!(
        suite.matches("      - ").count() <= 8 && !suite.contains('$'),
        "{suite}"
    );

    lab.run(&format!(
        "iais run found/reproducer.yaml --device sim:{fault} --out faulty"
    ))
    .is(1, breached);
    lab.run("iais run found/reproducer.yaml --device sim --strict --out good")
        .is(0, "PASS");
}

#[test]
fn no_suite_finds_the_rare_faults() {
    let faults = "draught-13-37,convoy-stern-409-6,no-fi55-when-turning,destination-lost-with-tugs,no-load-on-second-day";
    Lab::new()
        .run(&format!("iais run --device sim:{faults}"))
        .is(0, "PASS");
}

#[test]
fn a_sweep_verifies_every_value_and_says_so_in_short() {
    let lab = Lab::new();
    lab.run("iais explore --sweep --device sim --out out")
        .is(0, "passengers       8192 of 8192, 8192 on the air");
    let record = lab.record("out");
    let values = record["values"].as_array().unwrap();
    assert_eq!(values.len(), 24);
    assert!(
        values
            .iter()
            .all(|field| field["verified"] == field["legal"]),
        "{values:?}"
    );
    assert!(lab.read("out/report.html").len() < 200_000);
}

#[test]
fn a_sweep_does_not_count_what_it_could_not_see() {
    let lab = Lab::new();
    let ended = lab.run("iais explore --sweep --device sim:no-queries --for 1h --out out");
    ended.is(
        0,
        "air_draught      0 of 4001, 0 on the air; not 0.00 to 40.00",
    );
}

#[test]
fn a_seed_repeats_an_exploration_which_keeps_to_its_time_and_verifies() {
    let lab = Lab::new();
    let input = |seed: u32, out: &str| {
        lab.run(&format!(
            "iais explore --device sim --seed {seed} --for 90min --out {out}"
        ))
        .is(0, "PASS after 1 h 3");
        let transcript = lab.read(&format!("{out}/transcript.log"));
        transcript
            .lines()
            .filter(|line| line.contains("> "))
            .collect::<String>()
    };
    let first = input(5, "first");
    assert!(first == input(5, "again") && first != input(6, "other"));
    lab.run("iais verify first").is(0, "the same verdict");
    assert_eq!(lab.status("first", "voyage-data"), "partial");
    assert_eq!(lab.status("first", "display-units"), "not_tested");
}

#[test]
fn a_soak_leaves_the_power_alone_and_passes_midnight() {
    let lab = Lab::new();
    lab.run("iais explore --device sim --seed 2 --for 25h --out out")
        .is(0, "PASS after 25 h");
    let transcript = lab.read("out/transcript.log");
    assert!(
        transcript
            .lines()
            .filter(|line| line.contains("power> "))
            .all(|line| line.starts_with("00:"))
    );
    assert!(transcript.contains("RMC,23595") && transcript.contains(",020126,"));
}

#[rstest]
#[case("--device sim:shore", "a shore station cannot be explored")]
#[case("--device sim --for 0s", "must be more than 0")]
#[case("--device sim --for 25", "needs a unit")]
#[case("--device sim --for 200h", "168 h")]
fn bad_usage_is_named(#[case] options: &str, #[case] words: &str) {
    Lab::new()
        .run(&format!("iais explore {options}"))
        .is(2, words);
}

#[rstest]
#[case("class-a", "not in inland mode")]
#[case("silent-mode", "does not transmit")]
fn a_unit_that_cannot_be_tested_is_not_failed(#[case] trouble: &str, #[case] words: &str) {
    Lab::new()
        .run(&format!("iais explore --device sim:{trouble}"))
        .is(3, words);
}

#[test]
fn a_known_failure_neither_ends_an_exploration_nor_hides_another() {
    let lab = Lab::new();
    lab.write("known.txt", "msg5-draught");
    let explore = |faults: &str, out: &str| {
        lab.run(&format!(
            "iais explore --device sim:{faults} --seed 1 --for 3h --known-failures known.txt --out {out}"
        ))
    };
    explore("msg5-draught-tenfold", "known").is(0, "FAIL after 3 h");
    lab.run("iais verify known").is(0, "the same verdict");
    explore("msg5-draught-tenfold,persons-swapped", "new")
        .is(1, "fewer steps that breach `persons-on-board`");
}
