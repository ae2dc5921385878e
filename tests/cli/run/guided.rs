//! What an operator is asked, and what becomes of the answers.

use crate::lab::{Ended, Lab};
use rstest::rstest;
use serde_json::json;

const CASE: &str = "\
cases:
  - id: panel
    title: The panel works
    requirements: [display-units]
    steps:
      - prompt: Press the key.
      - confirm: Is it lit?
      - confirm: Is it green?
    teardown:
      - prompt: Release the key.
";

fn answer(typed: &str) -> (Lab, Ended) {
    let lab = Lab::new();
    lab.write("s.yaml", CASE);
    lab.write("bench.yaml", "operator: { name: Second engineer }");
    let ended = lab.run_with_input(
        "iais run s.yaml --device sim --bench bench.yaml --out out",
        typed,
    );
    lab.run("iais verify out").is(0, "replay");
    (lab, ended)
}

/// The first word of each question, in the order in which they were put.
fn asked(ended: &Ended) -> String {
    let questions = ended
        .text
        .lines()
        .filter(|line| line.ends_with("[y/n]") || line.ends_with("press Enter."));
    let gist = |line: &str| {
        ["Press", "lit", "green", "Release"]
            .into_iter()
            .find(|it| line.contains(it))
            .unwrap()
    };
    Vec::from_iter(questions.map(gist)).join(" ")
}

#[rstest]
#[case::all_is_well("\ny\nyes\n\n", "pass", "Press lit green Release")]
#[case::it_cannot_be_done("no\n", "skipped", "Press")]
#[case::no_answer_is_guessed(
    "not yet\ndone\n\nmaybe\ny\ny\n\n",
    "pass",
    "Press Press lit lit lit green Release"
)]
#[case::a_skip_undoes_what_was_done("\nskip\n\n", "skipped", "Press lit Release")]
#[case::back_to_a_question("\ny\nback\nn\n\n", "fail", "Press lit green lit Release")]
#[case::back_past_an_action(
    "\nback\n\n\ny\ny\n\n",
    "pass",
    "Press lit Release Press lit green Release"
)]
#[case::back_as_often_as_needed(
    "back\n\nback\n\nback\n\n\ny\ny\n\n",
    "pass",
    "Press Release Press Release Press Release Press lit green Release"
)]
#[case::not_back_from_a_teardown("\ny\nn\nback\n\n", "fail", "Press lit green Release Release")]
#[case::the_bench_is_not_put_back("\ny\ny\nno\n", "blocked", "Press lit green Release")]
#[case::a_teardown_is_skipped("\ny\ny\nskip\n", "blocked", "Press lit green Release")]
fn each_answer_has_its_effect(#[case] typed: &str, #[case] verdict: &str, #[case] questions: &str) {
    let (lab, ended) = answer(typed);
    assert_eq!(
        (lab.verdicts("out"), asked(&ended)),
        (format!("panel {verdict}"), questions.to_owned())
    );
}

#[test]
fn a_question_names_its_clause_and_its_choices() {
    let (_, ended) = answer("\ny\ny\n\n");
    ended.is(0, "Test Standard ed. 2.0, 4.2: The panel works\nIs it green? [y/n]\n  `y`: yes. `n`: no. `skip`: leave this test out. `back`: the last question again.\n");
    let lab = Lab::new();
    lab.write("bench.yaml", "operator: true");
    lab.run_with_input(
        "iais run --only guided-switch/set --device sim --bench bench.yaml --out out",
        "skip\n",
    )
    .is(3, "Test Standard 9.2.2.1 e: A closed switch gives");
}

#[test]
fn what_was_seen_and_who_saw_it_reach_the_report() {
    let (lab, _) = answer("done photo key.jpg\ny\nn it is grün photo IMG 17.jpg\n\n");
    let observations = &lab.record("out")["cases"][0]["observations"];
    assert_eq!(
        (&observations[0]["photo"], &observations[1]["seen"]),
        (&json!("key.jpg"), &json!("it is grün"))
    );
    let report = lab.report("out");
    let signed = report
        .split("End of the part that is signed")
        .next()
        .unwrap();
    for words in [
        "Is it green? | no | it is grün\nPhoto: IMG 17.jpg",
        "Operator | Second engineer",
    ] {
        assert!(signed.contains(words), "{words}");
    }
}

#[rstest]
#[case::one_question("\ny dim\nback\ny bright\ny\n\n")]
#[case::the_whole_test("done dim\nback\n\n\ny bright\ny\n\n")]
fn what_is_taken_back_stays_out_of_the_report(#[case] typed: &str) {
    let (lab, _) = answer(typed);
    let record = lab.record("out");
    let observations = record["cases"][0]["observations"].as_array().unwrap();
    let seen = Vec::from_iter(observations.iter().map(|it| &it["seen"]));
    assert_eq!(seen, [&json!("bright")]);
}

#[rstest]
#[case("operator: true", "guided-")]
#[case("power: operator", "persistence/")]
fn the_cases_that_need_a_person_come_first(#[case] bench: &str, #[case] start: &str) {
    let lab = Lab::new();
    lab.write("bench.yaml", bench);
    let selection = "--only 'well-formed/*' --only 'guided-keyboard/*' --only 'persistence/*'";
    let listed = lab
        .run(&format!("iais list {selection} --bench bench.yaml"))
        .is(0, start)
        .text;
    assert!(
        listed.rfind(start) < listed.find("well-formed/"),
        "{listed}"
    );
}
