//! What a bench file changes in a run.

mod harness;

use harness::Lab;

#[test]
fn an_unconfirmed_requirement_warns_unless_its_basis_is_raised() {
    let lab = Lab::new();
    lab.run("iais run short-sentences --device sim:short-form-refused")
        .is(0, "Warnings: short-sentences\n");
    lab.write("bench.yaml", "basis: { short-sentences: corroborated }");
    lab.run(
        "iais run short-sentences --device sim:short-form-refused --bench bench.yaml --out raised",
    )
    .is(1, "Failed: short-sentences\n");
    assert_eq!(
        lab.record("raised")["deviations"][0],
        "The basis of short-sentences was raised to corroborated."
    );
}

#[test]
fn a_tolerance_of_the_bench_file_applies_and_is_a_deviation() {
    let lab = Lab::new();
    lab.write("bench.yaml", "tolerances: { fi10_delay: 9s }");
    lab.run("iais run --only '*/fi10-follows' --device sim:fi10-late")
        .is(1, "no FI 10 within 5 s");
    lab.run("iais run --only '*/fi10-follows' --device sim:fi10-late --bench bench.yaml --out out")
        .is(0, "");
    assert!(lab.read("out/report.html").contains("was 9 s, not 5 s"));
}

#[test]
fn what_is_skipped_is_never_counted_as_passed() {
    let lab = Lab::new();
    lab.run("iais run convoy voyage-data --device sim:short-sentences")
        .is(0, "the unit declares the short sentences");
    lab.run("iais run convoy --device sim:short-sentences")
        .is(3, "nothing was tested");
}
