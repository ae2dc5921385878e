use super::*;
use crate::text::join;
use rstest::{Context, rstest};

/// The first file is the suite.
fn load_files(files: &[(&str, &[u8])]) -> Result<Plan, String> {
    let read = |name: &str| {
        files
            .iter()
            .find(|(other, _)| *other == name)
            .map(|(_, bytes)| bytes.to_vec())
            .ok_or(format!("cannot read {name}"))
    };
    load(
        &[Root {
            name: files[0].0.to_owned(),
            may_be_fragment: false,
        }],
        &read,
    )
    .map_err(|mistakes| join(mistakes, "\n"))
}

fn with_steps(steps: &str) -> String {
    format!(
        "cases:\n  - id: a\n    requirements: [voyage-data]\n    steps:\n      - {steps}\n      - expect: {{ message: 5 }}\n"
    )
}

fn first_sentence(suite: &[u8]) -> String {
    let plan = load_files(&[("s.yaml", suite)]).unwrap();
    match &plan.cases[0].rows[0].steps[0].action {
        Action::Send(Send {
            payload: Payload::Named { kind, fields },
            ..
        }) => kind.write(fields),
        Action::Send(Send {
            payload: Payload::Raw(line),
            ..
        }) => line.clone(),
        other => panic!("{other:?}"),
    }
}

#[rstest]
#[case(
    "{ PIWWSSD: { eni: 04801234, length: 85.10 } }",
    "$PIWWSSD,04801234,,85.1,,,,,,,,"
)]
#[case(
    "{ piwwssd: { eni: 00000017 }, form: short }",
    "$PIWWSSD,00000017,,,,,,"
)]
#[case(
    "{ $PIWWIVD: { draught: 1.15, crew: { raw: 999 } } }",
    "$PIWWIVD,,,,1.15,,,999,,,,,,"
)]
#[case("{ SSD: { name: 'A,B' } }", "$AISSD,,A^2CB,,,,,,")]
#[case(
    "{ AIR: { mmsi_1: 002111240, type_1_1: 5 } }",
    "$AIAIR,002111240,5,,,,,,"
)]
#[case("'$PIWWIVD,8'", "$PIWWIVD,8")]
fn values_reach_the_wire_as_they_were_written(#[case] send: &str, #[case] body: &str) {
    assert_eq!(
        first_sentence(with_steps(&format!("send: {send}")).as_bytes()),
        crate::nmea::sentence(body)
    );
}

#[rstest]
#[case::misspelt_field("send: { PIWWIVD: { draft: 2.0 } }")]
#[case::misspelt_step("expct: { message: 5 }")]
#[case::misspelt_message_field("expect: { message: 200/10, fields: { blue_cone: 1 } }")]
#[case::unknown_variable("send: { PIWWIVD: { draught: $set } }")]
#[case::decimal_comma_in_flow("send: { PIWWIVD: { draught: 2,01 } }")]
#[case::decimal_comma_in_block("send:\n          PIWWIVD:\n            draught: 2,01")]
#[case::too_fine("expect: { message: 5, fields: { draught: 2.01 } }")]
#[case::past_its_range("send: { PIWWIVD: { draught: 25 } }")]
#[case::seven_digit_eni("send: { PIWWSSD: { eni: 4801234 } }")]
#[case::duplicate_key("send: { PIWWIVD: { load: 1, load: 2 } }")]
#[case::tab("send:\n\t  PIWWIVD: {}")]
#[case::no_break_space("send:\u{a0}{ PIWWIVD: { load: 1 } }")]
#[case::unquoted_tag("send: !AIVDO")]
#[case::two_verbs("wait: 1s\n        power: off")]
#[case::no_unit("wait: 30")]
#[case::nothing_was_sent("expect: { message: 200/23, as_sent: true }")]
#[case::wrong_carrier("send: { BBM: { message: 200/21 } }")]
#[case::sets_the_mmsi("send: '$AIEPV,C,AI,,106,211000001'")]
#[case::changes_a_password("send: '$PIWWSPW,C,1,NEW,0'")]
#[case::starts_a_command("exec: reboot")]
#[case::lockstep_directive("send: '#power off'")]
#[case::missing_include("include: gone.yaml")]
#[case::includes_itself("include: s.yaml")]
fn a_mistake_in_a_step_is_shown_at_its_line(#[context] context: Context, #[case] step: &str) {
    let mistake = load_files(&[("s.yaml", with_steps(step).as_bytes())]).unwrap_err();
    insta::assert_snapshot!(context.description.unwrap(), mistake);
}

#[rstest]
#[case("", "the file is empty")]
#[case("# nothing\n", "the file is empty")]
#[case("cases: []", "has no cases")]
#[case("format: 2\ncases: [{ id: a }]", "reads suites of format 1")]
#[case("cases: [{ id: a, steps: [{ wait: 1s }] }]", "expects nothing")]
#[case(
    "cases: [{ id: a, for_each: [], steps: [{ expect: { message: 5 } }] }]",
    "has no rows"
)]
#[case(
    "cases: [{ id: a, requirements: [msg5-draft], steps: [{ wait: 1s }] }]",
    "did you mean `msg5-draught`?"
)]
#[case(
    "cases: [{ id: a, needs: [transmiter], steps: [{ wait: 1s }] }]",
    "did you mean `transmitter`?"
)]
#[case(
    "cases: [{ id: a, for_each: [{ set: 1s }], steps: [{ wait: $sett }] }]",
    "did you mean `set`?"
)]
#[case(
    "cases: [&a { id: a, steps: [{ expect: { message: 5 } }] }, *a]",
    "duplicate case id `s/a`"
)]
#[case("{ title: 'Note:\u{a0}pasted', cases: ] }", "not valid YAML")]
#[case("unit: { port: COM3 }", "this is a bench file")]
fn a_mistake_in_a_file_names_its_cause(#[case] suite: &str, #[case] cause: &str) {
    let mistake = load_files(&[("s.yaml", suite.as_bytes())]).unwrap_err();
    assert!(
        mistake.contains(cause) && mistake.contains("s.yaml:1"),
        "{mistake}"
    );
}

#[rstest]
#[case("sentences: []", "`sentences` is empty")]
#[case("sentences: [RMC, HDT]", "need a heading")]
#[case(
    "sentences: [RMC, GBS]",
    "GBS needs both error values, and the error values need GBS"
)]
#[case(
    "latitude_error: 3, longitude_error: 4",
    "GBS needs both error values, and the error values need GBS"
)]
#[case("void: GLL", "not fed")]
#[case("void: RMC, decoys: true", "`decoys` cannot be combined with")]
#[case("waver: 1", "needs a heading")]
#[case("start_time: 2027-02-29 00:00:00", "is not a date and time")]
#[case("sentences: GLK", "did you mean `GLL`?")]
fn a_feed_that_would_test_something_else_is_refused(#[case] keys: &str, #[case] cause: &str) {
    let step = format!("sensors: {{ latitude: 51, longitude: 7, {keys} }}");
    let mistake = load_files(&[("s.yaml", with_steps(&step).as_bytes())]).unwrap_err();
    assert!(mistake.contains(cause), "{mistake}");
}

#[rstest]
#[case("wait: { clear: 1min, out: 16 }", "one of `clear` and `out`")]
#[case("wait: { out: 22 }", "16")]
#[case("wait: { clear: 5min }", "4min at most")]
#[case("send: { BBM: { message: 14 } }", "give `text`")]
#[case(
    "interval: { message: 200/55, every: 1min, counts: recent }",
    "`counts` is for"
)]
fn a_step_that_cannot_be_done_names_its_cause(#[case] step: &str, #[case] cause: &str) {
    let mistake = load_files(&[("s.yaml", with_steps(step).as_bytes())]).unwrap_err();
    assert!(mistake.contains(cause), "{mistake}");
}

#[test]
fn an_include_cycle_is_shown_with_its_chain() {
    let suite = with_steps("include: lib/a.yaml");
    let files: [(&str, &[u8]); 3] = [
        ("s.yaml", suite.as_bytes()),
        ("lib/a.yaml", b"steps: [{ include: ../b.yaml }]"),
        ("b.yaml", b"- include: lib/a.yaml"),
    ];
    assert!(
        load_files(&files)
            .unwrap_err()
            .contains("include cycle: lib/a.yaml -> b.yaml -> lib/a.yaml")
    );
}

#[test]
fn steps_imply_what_they_need_of_the_bench() {
    let suite = with_steps(
        "power: off\n      - send: { PIWWIVD: { convoy_bow: 1 } }\n      - send: { query: VER }",
    );
    let plan = load_files(&[("s.yaml", suite.as_bytes())]).unwrap();
    assert_eq!(
        Vec::from_iter(plan.cases[0].needs.clone()),
        [Need::Power, Need::LongSentences, Need::Queries]
    );
}

#[rstest]
#[case::utf_8_with_bom(|text: &str| [b"\xef\xbb\xbf", text.as_bytes()].concat())]
#[case::crlf(|text: &str| text.replace('\n', "\r\n").into_bytes())]
#[case::utf_16_le(|text: &str| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect())]
#[case::utf_16_be_without_bom(|text: &str| text.encode_utf16().flat_map(u16::to_be_bytes).collect())]
#[case::windows_1252(|text: &str| encoding_rs::WINDOWS_1252.encode(text).0.into_owned())]
fn a_suite_reads_the_same_however_it_was_saved(#[case] save: fn(&str) -> Vec<u8>) {
    let suite = with_steps("wait: 1s").replace("id: a", "id: a\n    title: Schleuse Müden – 2 €");
    let plan = load_files(&[("s.yaml", &save(&suite))]).unwrap();
    assert_eq!(plan.cases[0].title, "Schleuse Müden – 2 €");
    assert_eq!(plan.cases[0].rows[0].steps[1].position.line().line, 7);
}

proptest::proptest! {
    #![proptest_config(proptest::test_runner::Config { cases: 2000, ..crate::seeded() })]

    #[test]
    fn no_edit_makes_loading_panic(at in 0..1500usize, cut in 0..12usize, insert in "[-\\[\\]{}:,$&*!#'\"\n\t 0-9a-zé~]{0,6}") {
        let mut suite = include_bytes!("../../suites/water-levels.yaml").to_vec();
        suite.splice(2 * at % (suite.len() - cut)..2 * at % (suite.len() - cut) + cut, insert.bytes());
        if let Err(mistake) = load_files(&[("s.yaml", &suite)]) {
            proptest::prop_assert!(mistake.contains("s.yaml:"), "{}", mistake);
        }
    }

    #[test]
    fn no_mix_of_aliases_includes_tables_and_variables_makes_loading_panic(
        values in proptest::collection::vec(proptest::sample::select(VALUES), 5),
        steps in proptest::collection::vec(proptest::sample::select(STEPS), 4),
    ) {
        let [a, b, c, d, e] = values[..] else { unreachable!() };
        let suite = format!(
            "cases:\n- id: a\n  requirements: [voyage-data]\n  for_each: [&row {{ a: &v {a}, b: {b} }}, {c}]\n  \
             steps: [{}, {}, {{ expect: {{ message: 5 }} }}]",
            steps[0].replace('@', d),
            steps[1].replace('@', e),
        );
        let included = format!("[{}, {}]", steps[2], steps[3]).replace('@', "$a");
        match load_files(&[("s.yaml", suite.as_bytes()), ("i.yaml", included.as_bytes())]) {
            Ok(plan) => proptest::prop_assert_eq!(plan.cases[0].rows.len(), 2),
            Err(mistake) => proptest::prop_assert!(mistake.contains(".yaml:"), "{}", mistake),
        }
    }
}

const VALUES: &[&str] = &[
    "1",
    "2.01",
    "1s",
    "~",
    "i.yaml",
    "$a",
    "'${a}${b}'",
    "'${'",
    "$$",
    "*v",
    "*row",
    "[$a, $b]",
    "{ a: 2, b: 3 }",
    "9223372036854775807",
];
/// `@` stands for a value.
const STEPS: &[&str] = &[
    "@",
    "{ wait: @ }",
    "{ prompt: @ }",
    "{ include: @ }",
    "{ include: i.yaml, with: @ }",
    "{ include: i.yaml, with: { a: @ } }",
    "{ send: { PIWWIVD: { draught: @ } } }",
    "{ expect: { message: 200/10, fields: { draught: @ } } }",
];
