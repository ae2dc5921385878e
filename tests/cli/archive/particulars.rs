//! The particulars of a report: each run's own, the logo, and the reason of an amendment.

use super::editing::lab_with_stored;
use crate::lab::Lab;
use flate2::{Compression, Crc, write::ZlibEncoder};
use rstest::rstest;
use std::io::Write;

const FIRST: &str = "
item: { firmware: '1.4', model: EX-100 }
tested_by: First engineer
remarks: It came cold
equipment: [{ name: Old load, due: 2001-01-01 }]";
const SECOND: &str = "
item: { firmware: '1.5' }
tested_by: Second engineer
equipment: [{ name: New load, due: 2999-01-01 }]
monitor: lockstep";
const RETEST: &str = "iais run --retest first --bench second.yaml --out out --device";

/// Step 9.2.2.2 d has failed in `first`, and the steps 9.2.2.2 b and 10.1 b have passed.
fn after_a_first_run() -> Lab {
    let lab = Lab::new();
    lab.write("first.yaml", FIRST);
    lab.write("second.yaml", SECOND);
    let cases = "--only message-5/draught --only message-5/ship-type --only configuration/piwwivd";
    lab.run(&format!(
        "iais run {cases} --bench first.yaml --device sim:msg5-draught-tenfold --out first"
    ))
    .is(1, "");
    lab
}

#[rstest]
#[case(
    "firmware: '1.5'",
    "The failures that a retest has cleared were those of other firmware."
)]
#[case(
    "firmware: '1.4'",
    "did not come back in a retest, although no change of firmware is recorded."
)]
#[case(
    "firmware: '1.4', model: EX-900",
    "2 steps rest on another unit than that of the last run."
)]
fn the_statement_says_what_a_retest_cannot_vouch_for(#[case] item: &str, #[case] words: &str) {
    let lab = after_a_first_run();
    lab.write("second.yaml", format!("item: {{ {item} }}"));
    lab.run(&format!("{RETEST} sim")).is(0, words);
    let page = lab.first_page("out");
    assert!(page.contains(words), "{page}");
    assert!(page.contains("The calibration of an instrument was overdue."));
    assert!(!lab.report("out").contains("no breach was found"));
}

#[test]
fn each_result_of_a_retest_leads_to_its_own_run() {
    let lab = after_a_first_run();
    lab.run(&format!("{RETEST} sim")).is(
        0,
        "2 steps rest on other firmware than that of the last run.",
    );
    let page = lab.first_page("out");
    assert!(
        page.contains("2 steps rest on other firmware")
            && page.contains("Calibration overdue | Old load in run 1 |"),
        "{page}"
    );
    let report = lab.report("out");
    let (_, runs) = report.split_once("Method of run 1").unwrap();
    let (first, second) = runs.split_once("Method of run 2").unwrap();
    assert!(
        [
            "First engineer",
            "Monitor | none",
            "overdue during the test"
        ]
        .iter()
        .all(|it| first.contains(it)),
        "{first}"
    );
    assert!(
        [
            "Second engineer",
            "Monitor | simulated",
            "New load",
            "Run 1: It came cold"
        ]
        .iter()
        .all(|it| second.contains(it))
    );
    assert!(!second.contains("overdue"));
    let html = lab.read("out/report.html");
    let row = |step| {
        html.split(&format!("id=\"step-{step}\""))
            .nth(1)
            .unwrap()
            .split("</tr>")
            .next()
            .unwrap()
    };
    assert!(
        row("10_2e1_20b").contains("href=\"#run-1\"")
            && row("9_2e2_2e2_2e2_20d").contains("href=\"#run-2\"")
    );
    lab.run("iais verify out").is(0, "replay");
}

#[rstest]
#[case("", 0, "2 steps rest on other firmware")]
#[case("--also", 1, "No step rests on an earlier run")]
#[case("--also 'configuration/*'", 1, "1 step rests on other firmware")]
#[case("--also --only 'configuration/*'", 1, "1 step rests on other firmware")]
#[case("--also --skip 'configuration/*'", 0, "1 step rests on other firmware")]
#[case(
    "--also message-5/ship-type identity/status",
    0,
    "1 step rests on other firmware"
)]
#[case("--also smoke", 0, "15 cases to run again")]
#[case(
    "--also configuratio/piwwivd",
    2,
    "did you mean `configuration/piwwivd`?"
)]
fn also_runs_again_what_had_passed(
    #[case] options: &str,
    #[case] status: i32,
    #[case] words: &str,
) {
    let lab = after_a_first_run();
    lab.run(&format!("{RETEST} sim:air-draught-decimetres {options}"))
        .is(status, words);
    if status < 2 {
        assert_eq!(lab.step("out", "9.2.2.2 d")["status"], "pass");
        lab.run("iais verify out").is(0, "replay");
    }
}

#[test]
fn an_earlier_pass_does_not_cover_a_case_that_is_now_blocked() {
    let lab = Lab::new();
    lab.write(
        "s.yaml",
        "cases: [{ id: lamp, steps: [confirm: Is it lit?] }]",
    );
    lab.write("bench.yaml", "operator: true");
    lab.run_with_input(
        "iais run s.yaml --device sim --bench bench.yaml --out first",
        "y\n",
    )
    .is(0, "");
    lab.run("iais run --retest first --also --out out")
        .is(3, "no operator answered");
    assert_eq!(lab.verdicts("out"), "lamp blocked");
    lab.run("iais verify out").is(0, "");
}

#[test]
fn a_retest_of_an_old_retest_has_the_particulars_of_all_three_runs() {
    let lab = lab_with_stored("0.6.0");
    lab.run("iais run --retest old/retest --device sim --out new")
        .is(0, "");
    let runs = lab.record("new")["runs"].as_array().unwrap().clone();
    assert!(
        runs.len() == 3
            && runs
                .iter()
                .all(|run| run["particulars"]["bench"].is_array())
    );
}

/// One grey pixel, by the PNG specification.
fn png() -> Vec<u8> {
    let mut pixels = ZlibEncoder::new(Vec::new(), Compression::fast());
    pixels.write_all(&[0, 128]).unwrap();
    let header = vec![0, 0, 0, 1, 0, 0, 0, 1, 8, 0, 0, 0, 0];
    let mut file = b"\x89PNG\r\n\x1a\n".to_vec();
    for (name, data) in [
        (b"IHDR", header),
        (b"IDAT", pixels.finish().unwrap()),
        (b"IEND", Vec::new()),
    ] {
        let (body, mut crc) = ([&name[..], &data].concat(), Crc::new());
        crc.update(&body);
        file.extend(
            [
                &(data.len() as u32).to_be_bytes()[..],
                &body,
                &crc.sum().to_be_bytes(),
            ]
            .concat(),
        );
    }
    file
}

#[test]
fn all_that_an_authority_asks_for_is_in_the_report_and_needs_no_other_file() {
    let lab = Lab::new();
    std::fs::create_dir(lab.path("office")).unwrap();
    lab.write("office/logo.png", png());
    let bench = "
date_of_issue: 2999-01-02
laboratory: { name: Example Laboratory, accreditation: Body 17, logo: logo.png }
customer: { contact: Quality manager }
item: { hardware: C, variants: [EX-100 B, EX-110] }
ambient: 23 °C";
    lab.write("office/bench.yaml", bench);
    lab.run("iais run s.yaml --bench office/bench.yaml --device sim --out out")
        .is(0, "");
    lab.remove("office/logo.png");
    lab.run("iais verify out")
        .is(0, "report.pdf with one drawn again");
    let page = lab.first_page("out");
    assert!(
        [
            "2999-01-02",
            "accreditation: Body 17",
            "hardware C",
            "EX-100 B; EX-110"
        ]
        .iter()
        .all(|it| page.contains(it)),
        "{page}"
    );
    assert!(
        [
            "Ambient conditions | 23 °C",
            "Customer's contact | Quality manager"
        ]
        .iter()
        .all(|it| lab.report("out").contains(it))
    );
    assert!(
        lab.read("out/report.html")
            .contains("src=\"data:image/png;base64,iVBORw0KGgo")
    );
    assert!(lab.read("out/report.pdf").contains("/Subtype /Image"));
}

#[rstest]
#[case(None, "cannot read logo.png")]
#[case(Some(b"<svg/>".to_vec()), "neither a PNG nor a JPEG")]
#[case(Some(png()[..45].to_vec()), "the logo cannot be put into a PDF")]
#[case(Some(b"\xff\xd8\xff\xe0".to_vec()), "the logo cannot be put into a PDF")]
#[case(Some([png(), vec![0; 500_000]].concat()), "up to 500 kB")]
fn a_logo_that_will_not_do_is_refused_before_the_run(
    #[case] bytes: Option<Vec<u8>>,
    #[case] words: &str,
) {
    let lab = Lab::new();
    bytes
        .into_iter()
        .for_each(|bytes| lab.write("logo.png", bytes));
    lab.write("bench.yaml", "laboratory: { logo: logo.png }");
    lab.run("iais run s.yaml --bench bench.yaml --device sim --out out")
        .is(2, words);
    assert!(!lab.path("out").exists());
}

#[test]
fn an_amendment_states_its_reason_and_warns_of_what_it_blanks() {
    let lab = after_a_first_run();
    lab.run("iais report first --bench second.yaml --reason 'The wrong version was noted'")
        .is(
            0,
            "which the new revision then leaves blank: Model, Remarks",
        );
    assert!(
        lab.report("first")
            .contains("Reason | The wrong version was noted")
    );
    lab.run("iais verify first").is(0, "");
}
