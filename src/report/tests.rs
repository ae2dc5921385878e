use super::document::{Block, Medium};
use super::fixture::{self, DIGEST, audit, failing, interrupted, passing, reworded, run_of};
use super::{RENDERINGS, Renderer, content, html, junit, plain, soundness};
use crate::record::{Conformity, Equipment, Record, Status, Verdict};
use rstest::rstest;

const HOSTILE: &str = "</style><script>alert(1)</script>\"'&]]>\x1b[2J\0\r\u{202e}\u{ffff}";

fn words(record: &Record) -> String {
    plain::text(&content::document(record, Medium::Screen).blocks)
}

fn first_page(record: &Record) -> String {
    let blocks = content::document(record, Medium::Screen).blocks;
    plain::text(
        blocks
            .split(|block| matches!(block, Block::FirstPageEnd))
            .next()
            .unwrap(),
    )
}

fn rendered(render: Renderer, record: &Record) -> String {
    String::from_utf8(render(record, DIGEST).unwrap()).unwrap()
}

#[test]
fn a_failing_run_reads_as_agreed() {
    insta::assert_snapshot!(words(&failing()));
}

#[test]
fn an_audit_reads_as_agreed() {
    insta::assert_snapshot!(words(&audit()));
}

#[test]
fn a_pass_says_on_its_first_page_what_was_not_tested() {
    let page = first_page(&passing());
    for words in [
        "Conformity: incomplete",
        "it passed 1 of the 2 test steps",
        "1 step is open: the bench has no transmitter (1).",
        "not a type approval",
    ] {
        assert!(page.contains(words), "{page}");
    }
}

#[rstest]
#[case(Status::Pass, Conformity::Conforms)]
#[case(Status::Warn, Conformity::Incomplete)]
#[case(Status::Partial, Conformity::Incomplete)]
#[case(Status::NotTested, Conformity::Incomplete)]
fn only_steps_that_have_passed_make_it_conform(
    #[case] status: Status,
    #[case] conformity: Conformity,
) {
    let mut record = passing();
    record.clauses[0].status = status;
    assert_eq!(record.assessment().unwrap().conformity(), conformity);
    run_of(&mut record).cases[1].verdict = Verdict::Blocked;
    assert_eq!(
        record.assessment().unwrap().conformity(),
        Conformity::Incomplete
    );
}

#[test]
fn the_padding_of_an_old_record_stays_out_of_the_report() {
    let mut record = passing();
    run_of(&mut record).unit.vendor = Some("EXA@@@".to_owned());
    assert!(words(&record).contains("EXA") && !words(&record).contains("EXA@"));
}

#[test]
fn what_the_laboratory_states_is_not_taken_for_padding() {
    let mut record = passing();
    record.details.item.model = Some("RIVER@".to_owned());
    assert!(words(&record).contains("RIVER@"));
}

#[test]
fn an_old_record_that_deviates_from_the_method_does_not_conform() {
    let mut record = passing();
    record.deviations = vec!["The limit for FI 10 was 30 s, not 5 s.".to_owned()];
    run_of(&mut record).absent = Some(Vec::new());
    let is_complete = |record: &Record| record.assessment().unwrap().is_complete();
    record
        .clauses
        .iter_mut()
        .for_each(|step| step.status = Status::Pass);
    assert!(is_complete(&record));
    run_of(&mut record).absent = None;
    assert!(!is_complete(&record));
    assert!(first_page(&record).contains("does not say whether"));
}

#[rstest]
#[case(failing())]
#[case(interrupted())]
#[case(audit())]
fn nothing_else_is_said_to_conform(#[case] record: Record) {
    assert!(!first_page(&record).contains("conforms"));
}

#[test]
fn a_long_table_row_is_shown_once_above_its_checks() {
    let mut record = passing();
    let row = "convoy: { bow: 76.5, stern: 12.3 }, length: 174.8";
    run_of(&mut record).cases[0]
        .checks
        .iter_mut()
        .for_each(|check| check.row = Some(row.into()));
    let text = words(&record);
    assert!(
        text.matches(row).count() == 1 && text.contains(&format!("{row}\nmessage 5 | ")),
        "{text}"
    );
}

#[test]
fn the_first_page_says_that_a_run_broke_off_and_the_signed_part_why() {
    assert!(first_page(&interrupted()).contains("The run did not reach its end."));
    assert!(words(&interrupted()).contains("The run broke off: the port was unplugged"));
}

#[rstest]
fn only_a_simulated_unit_is_called_so(#[values(true, false)] simulated: bool) {
    let mut record = passing();
    run_of(&mut record).simulated = simulated;
    assert_eq!(first_page(&record).contains("Simulated unit"), simulated);
    assert_eq!(
        content::document(&record, Medium::Screen)
            .footer
            .contains("simulated"),
        simulated
    );
}

#[rstest]
fn the_decision_rule_follows_strict(#[values(true, false)] strict: bool) {
    let text = words(&Record {
        strict,
        ..passing()
    });
    assert_eq!(text.contains("an unconfirmed one included"), strict);
    assert_eq!(text.contains("an unconfirmed one is a warning"), !strict);
}

#[rstest]
#[case(failing())]
#[case(audit())]
fn every_link_has_its_anchor(#[case] record: Record) {
    let page = rendered(html::render, &record);
    let targets: Vec<&str> = page
        .split("href=\"")
        .skip(1)
        .map(|rest| rest.split('"').next().unwrap())
        .collect();
    assert!(targets.len() > 5);
    for target in targets {
        assert_eq!(
            page.matches(&format!(" id=\"{}\"", target.strip_prefix('#').unwrap()))
                .count(),
            1,
            "{target}"
        );
    }
}

#[rstest]
fn hostile_text_stays_text(
    #[values(failing(), interrupted(), audit())] record: Record,
    #[values(html::render, junit::render)] render: Renderer,
) {
    let text = rendered(
        render,
        &reworded(&record, &|text| format!("{text}{HOSTILE}")),
    );
    assert!(text.contains("&lt;script&gt;") && text.contains("\\u{1b}[2J\\u{0}\\u{d}\\u{202e}"));
    assert!(
        !text.contains("<script") && !text.contains("]]>") && text.matches("</style>").count() <= 1
    );
    assert!(
        !text.contains(|c: char| (c.is_control() && c != '\n')
            || c == '\u{202e}'
            || c == '\u{ffff}')
    );
}

#[rstest]
fn any_text_renders_and_twice_the_same(
    #[values(failing(), audit())] record: Record,
    #[values("", "\n", " ", HOSTILE)] text: &str,
) {
    let record = reworded(&record, &|_| text.to_owned());
    for (name, render) in RENDERINGS {
        assert!(
            render(&record, DIGEST).unwrap() == render(&record, DIGEST).unwrap(),
            "{name}"
        );
    }
}

#[test]
fn a_failure_opens_with_what_was_wrong_and_not_with_the_time_limit_that_was_kept() {
    let text = plain::text(&content::breach(&fixture::draught(21, 2)));
    assert!(
        text.starts_with("What was wrong: draught is 0.2 m, expected 2.1 m."),
        "{text}"
    );
    assert!(!text.contains("400 s") && !text.contains("12 s"), "{text}");
}

#[test]
fn a_screen_folds_away_the_cases_that_passed_and_no_other() {
    let mut record = failing();
    run_of(&mut record).cases.push(fixture::case(
        "voyage/right",
        "",
        vec![fixture::draught(5, 5)],
    ));
    let page = rendered(html::render, &record);
    assert!(page.contains("<details class=\"group\" open><summary id=\"case-voyage.draught\">"));
    assert!(page.contains("<details class=\"group\"><summary id=\"case-voyage.right\">"));
    assert!(page.contains("<details class=\"fold\"><summary>timing: 1 "));
    assert!(!page.contains("<summary>voyage: "));
}

#[rstest]
#[case("2026-05-03", true)]
#[case("2026-05-04", false)]
fn a_calibration_that_was_due_before_the_test_is_marked(
    #[case] due: &str,
    #[case] is_overdue: bool,
) {
    let mut record = passing();
    record.details.equipment.push(Equipment {
        due: Some(due.to_owned()),
        ..Equipment::default()
    });
    assert_eq!(words(&record).contains("overdue"), is_overdue);
}

#[test]
fn junit_of_a_run() {
    insta::assert_snapshot!(rendered(junit::render, &failing()));
}

/// Each element, with its parent and the attributes that `junit-10.xsd` of Jenkins's xUnit plugin allows it.
const JUNIT: [(&str, &str, &str); 9] = [
    ("testsuites", "", "name time tests failures errors"),
    (
        "testsuite",
        "testsuites",
        "name tests failures errors time skipped timestamp",
    ),
    ("properties", "testsuite", ""),
    ("property", "properties", "name value"),
    ("testcase", "testsuite", "name time classname"),
    ("skipped", "testcase", "type message"),
    ("error", "testcase", "type message"),
    ("failure", "testcase", "type message"),
    ("system-out", "testcase", ""),
];

#[rstest]
fn junit_has_nothing_that_jenkins_refuses(
    #[values(failing(), interrupted(), audit())] record: Record,
) {
    use quick_xml::events::Event;
    let xml = rendered(junit::render, &record);
    let (mut reader, mut open) = (quick_xml::Reader::from_str(&xml), vec![""]);
    reader.config_mut().expand_empty_elements = true;
    loop {
        match reader.read_event().unwrap() {
            Event::Start(tag) => {
                let (name, parent, allowed) = JUNIT
                    .iter()
                    .find(|it| it.0.as_bytes() == tag.name().0)
                    .unwrap();
                assert_eq!(open.last(), Some(parent), "{name}");
                for attribute in tag.attributes().map(Result::unwrap) {
                    assert!(
                        allowed
                            .split(' ')
                            .any(|it| it.as_bytes() == attribute.key.0),
                        "{attribute:?}"
                    );
                }
                open.push(name);
            }
            Event::End(_) => drop(open.pop()),
            Event::Eof => break,
            _ => {}
        }
    }
}

#[test]
fn junit_of_an_audit() {
    insta::assert_snapshot!(rendered(junit::render, &audit()));
}

#[rstest]
#[case::pass(passing(), 0)]
#[case::interrupted(interrupted(), 1)]
#[case::interrupted_whatever_the_verdict(Record { verdict: Verdict::Pass, ..interrupted() }, 1)]
#[case::nothing_judged(Record { verdict: Verdict::Skipped, ..passing() }, 1)]
fn junit_is_green_only_when_the_run_is(#[case] record: Record, #[case] errors: usize) {
    assert_eq!(
        rendered(junit::render, &record).matches("<error ").count(),
        errors
    );
}

#[test]
fn a_blocked_case_is_a_junit_error() {
    let mut record = Record {
        verdict: Verdict::Blocked,
        ..passing()
    };
    run_of(&mut record).cases[2].verdict = Verdict::Blocked;
    let xml = rendered(junit::render, &record);
    assert!(
        xml.contains("<error message=\"the bench has no transmitter\"")
            && xml.matches("<error ").count() == 1
    );
}

#[rstest]
#[case(|record: &mut Record| record.verdict = Verdict::Pass, "contradicts the verdict `fail` of case voyage/draught")]
#[case(|record: &mut Record| run_of(record).bench_time_ms = i64::MAX, "`bench_time_ms` has the impossible time")]
#[case(|record: &mut Record| run_of(record).cases[0].started_ms = i64::MIN, "case voyage/draught has the impossible time")]
#[case(|record: &mut Record| run_of(record).cases[1].checks[0].intervals.as_mut().unwrap().gaps_ms.push(i64::MAX), "timing/period")]
#[case(|record: &mut Record| run_of(record).cases[0].checks[0].fields[0].bits.as_mut().unwrap().offset = usize::MAX, "outside any message")]
fn a_damaged_record_is_refused_with_the_place(
    #[case] damage: fn(&mut Record),
    #[case] message: &str,
) {
    let mut record = failing();
    assert_eq!(soundness::check(&record), Ok(()));
    damage(&mut record);
    let error = soundness::check(&record).unwrap_err();
    assert!(error.contains(message), "{error}");
}

#[test]
fn an_audit_cannot_pass_over_a_failing_station() {
    let mut record = Record {
        verdict: Verdict::Pass,
        ..audit()
    };
    assert!(
        soundness::check(&record)
            .unwrap_err()
            .contains("station 2000002")
    );
    fixture::stations_of(&mut record).pop();
    assert_eq!(soundness::check(&record), Ok(()));
}
