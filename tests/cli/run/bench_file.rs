//! What a bench file changes in a run.

use crate::lab::Lab;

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
        .is(1, "FI 10 came late: 8 s after message 5, not within 5 s");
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

#[cfg(unix)]
#[rstest::rstest]
#[case::missing("no-such-relay", "there is no such program")]
#[case::not_on_the_path("relay", "write ./relay")]
#[case::not_executable("./s.yaml", "it is not executable")]
#[case::saved_on_windows("./relay", r#"its first line names "/bin/sh\r""#)]
#[case::backslash(r"tools\relay", r"cannot start `tools\relay`")]
fn a_power_command_that_cannot_be_started_is_found_before_the_run(
    #[case] command: &str,
    #[case] cause: &str,
) {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::PermissionsExt;

    let lab = Lab::new();
    lab.write("relay", "#!/bin/sh\r\ntrue\r\n");
    fs::set_permissions(lab.path("relay"), Permissions::from_mode(0o755)).unwrap();
    lab.write(
        "bench.yaml",
        format!("power: {{ off: sh -c true, on: {command} 1 }}"),
    );
    let (_sim, port) = lab.serve("iais sim --fault quick");
    lab.run(&format!(
        "iais run s.yaml --device {port} --bench bench.yaml --yes --out out"
    ))
    .is(3, cause);
    assert!(!lab.path("out").exists());
}
