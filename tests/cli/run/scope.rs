//! What a run may state of a unit, and the units of which it can state nothing.

use crate::lab::Lab;
use rstest::rstest;

#[test]
fn a_requirement_conforms_only_if_all_its_built_in_cases_ran() {
    let lab = Lab::new();
    lab.run("iais run eri-codes --device sim:size-float --out part")
        .is(0, "");
    assert_eq!(lab.status("part", "static-data"), "partial");
    lab.run("iais run --device sim:size-float --out whole")
        .is(1, "");
    assert_eq!(lab.status("whole", "static-data"), "fail");
}

#[test]
fn an_exported_case_counts_as_built_in_until_it_is_changed() {
    let lab = Lab::new();
    lab.run("iais export copy").is(0, "");
    let suite = "copy/suites/short-sentences.yaml";
    lab.run(&format!("iais run {suite} --device sim --out same"))
        .is(0, "");
    assert_eq!(lab.status("same", "short-sentences"), "pass");
    lab.write(suite, lab.read(suite) + "# changed\n");
    lab.run(&format!("iais run {suite} --device sim --out changed"))
        .is(0, "");
    assert_eq!(lab.status("changed", "short-sentences"), "partial");
}

#[rstest]
#[case("class-b", "this is a Class B unit")]
#[case("class-a", "not in inland mode")]
#[case("spw", "because it needs a password")]
#[case("spw,silent-refusal", "because it needs a password")]
#[case("piwwspw", "because it needs a password")]
#[case("shore", "unit.kind: shore")]
fn a_unit_that_cannot_be_tested_is_told_why(
    #[case] options: &str,
    #[case] cause: &str,
    #[values("probe", "run")] command: &str,
) {
    let device = format!("'exec:iais sim --lockstep --fault {options}'");
    Lab::new()
        .run(&format!(
            "IAIS_PASSWORD=Sesame iais {command} --device {device}"
        ))
        .is(3, cause);
}

#[rstest]
#[case("spw", 2)]
#[case("spw,password-level-1", 1)]
#[case("spw,password-level-1,silent-refusal,no-queries", 1)]
fn the_level_of_the_password_is_found(#[case] options: &str, #[case] level: u8) {
    let lab = Lab::new();
    lab.write("bench.yaml", "unit: { unlock: spw }");
    let target =
        format!("--bench bench.yaml --device 'exec:iais sim --lockstep --fault {options}'");
    lab.run(&format!("IAIS_PASSWORD=Sesame iais probe {target}"))
        .is(0, &format!("password_level: {level}"));
    lab.run(&format!(
        "IAIS_PASSWORD=Sesame iais run s.yaml {target} --out out"
    ))
    .is(0, "2 pass");
    lab.run("iais verify out").is(0, "");
}

#[test]
fn the_edition_decides_which_answer_is_right() {
    let lab = Lab::new();
    let run = |bench: &str| {
        lab.write("bench.yaml", format!("unit: {{ {bench} }}"));
        lab.run("iais run --only '*/capabilities-of-dac-303' --bench bench.yaml --device 'exec:iais sim --lockstep'")
    };
    run("edition: 2.0").is(0, "Cases: 1 pass, 1 skipped");
    run("edition: 1.01").is(1, "Failed steps: 9.2.4.1 b");
}

#[test]
fn a_shore_station_is_not_said_to_be_untouched() {
    Lab::new()
        .run("iais run water-levels --device sim:shore")
        .is(0, "settings are neither read nor put back");
}

#[test]
fn class_a_is_kept_apart_and_is_no_class_a_test_report() {
    let lab = Lab::new();
    lab.run("iais run --tag class-a --device sim --out out")
        .is(0, "This is not a Class A test");
    let record = lab.record("out");
    let is_class_a = |id: &str| {
        let all = record["requirements"].as_array().unwrap();
        all.iter().find(|it| it["id"] == id).unwrap()["class_a"] == true
    };
    assert!(is_class_a("time-stamp") && !is_class_a("voyage-data"));
    assert_eq!(lab.status("out", "time-stamp"), "pass");
    let html = lab.read("out/report.html");
    let (_, section) = html.rsplit_once("Class A behaviour</h2>").unwrap();
    assert!(section.contains("IEC 61993-2") && section.contains("not a Class A test report"));
}
