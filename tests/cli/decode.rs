//! `iais decode` and `iais encode`, through the built binary.

use crate::traffic::*;
use rstest::rstest;
use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::time::Duration;

fn single() -> String {
    fi_10(json!({})).remove(0)
}

fn objects(ran: &Ran) -> Vec<Value> {
    ran.out
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

/// The type of each message, and the line of each problem.
fn outline(input: impl AsRef<[u8]>) -> (Vec<u64>, Vec<u64>) {
    let ran = iais(&["decode", "--json"], input);
    assert_eq!(ran.status, 0, "{}", ran.err);
    let line = |problem: &str| {
        problem
            .split_once(", line ")
            .unwrap()
            .1
            .split(':')
            .next()
            .unwrap()
            .parse()
            .unwrap()
    };
    (
        objects(&ran)
            .iter()
            .map(|object| object["type"].as_u64().unwrap())
            .collect(),
        ran.err.lines().map(line).collect(),
    )
}

fn levels(sign: &str) -> String {
    let json = r#"{"type":8,"mmsi":2119904,"dac":200,"fi":24,"country":"DE","gauges":[{"id":17,"level":2.5},{"id":18,"level":-0.35}]}"#;
    iais(&["encode", "--sign-bit", sign], json).out
}

#[test]
fn json_has_units_nulls_and_the_reception() {
    let line = format!(
        "2026-09-21 14:13:20.5 {}",
        altered(&fi_10(json!({"beam": null}))[0], "VDM,1,1,,A", "VDO,1,1,,2")
    );
    let expected = json!({"type": 8, "repeat": 0, "mmsi": SHIP, "dac": 200, "fi": 10, "eni": "04807315", "length": 85.7,
        "beam": null, "eri_type": 8010, "blue_cones": 5, "draught": 2.63, "load": 0, "speed_quality": 0,
        "course_quality": 0, "heading_quality": 0, "channel": "B", "own": true, "time": "2026-09-21T14:13:20.5Z",
        "unix_time": 1_790_000_000.5});
    assert_eq!(objects(&iais(&["decode", "--json"], line)), [expected]);
}

#[test]
fn the_default_output_is_for_people() {
    let log = [
        message_5(json!({"bits": 426})).join("\n"),
        fi_10(json!({"load": 3})).remove(0),
        levels("first"),
    ];
    insta::assert_snapshot!(iais(&["decode"], log.join("\n")).out);
}

#[test]
fn an_explanation_gives_every_bit() {
    insta::assert_snapshot!(
        iais(
            &["decode", "--explain"],
            &fi_10(json!({"bits": 171, "tail": "3:a0"}))[0]
        )
        .out
    );
    let explained = objects(&iais(&["decode", "--json", "--explain"], single()));
    let draught =
        json!({"name": "draught", "offset": 144, "bits": "00100000111", "meaning": "2.63 m"});
    assert!(
        explained[0]["explanation"]
            .as_array()
            .unwrap()
            .contains(&draught)
    );
}

#[rstest]
#[case("last", "last", None)]
#[case("first", "first", None)]
#[case(
    "first",
    "last",
    Some("plausible only with the sign bit first (2.50, -0.35 m)")
)]
fn levels_that_need_the_other_sign_position_are_pointed_out(
    #[case] sent: &str,
    #[case] read: &str,
    #[case] note: Option<&str>,
) {
    let ran = iais(&["decode", "--json", "--sign-bit", read], levels(sent));
    match note {
        Some(note) => assert!(ran.err.contains(note), "{}", ran.err),
        None => assert_eq!(
            (&objects(&ran)[0]["gauges"][1]["level"], ran.err.as_str()),
            (&json!(-0.35), "")
        ),
    }
}

#[test]
fn a_damaged_line_costs_only_its_own_message() {
    let (good, five) = (single(), message_5(json!({})));
    let lower_case = "!ANVDM,1,1,,A,:3:;Jf@0PF>0,0*6d";
    let on_b = |sentence: &str| altered(sentence, ",A,", ",B,");
    let cases: [(&[&str], &[u64], &[u64]); 8] = [
        (&[&five[0], &good], &[8], &[1]),
        (&[&five[0], &five[1], &five[1], &good], &[5, 8], &[3]),
        (&[&five[0], &five[0], &five[1]], &[5], &[1]),
        (
            &[&five[0], &on_b(&five[0]), &five[1], &on_b(&five[1])],
            &[5, 5],
            &[],
        ),
        (&[&altered(&good, "1,1,", "0,1,"), &good], &[8], &[1]),
        (&[&good[..25], &good], &[8], &[1]),
        (&[&good.replace(",A,", ",B,"), &good], &[8], &[1]),
        (
            &["$AIALR,,,,,*7B", "# a remark", "", lower_case],
            &[10],
            &[],
        ),
    ];
    for (lines, types, problems) in cases {
        assert_eq!(
            outline(lines.join("\r\n")),
            (types.to_vec(), problems.to_vec()),
            "{lines:?}"
        );
    }
}

#[rstest]
fn boot_bytes_do_not_hide_the_first_sentence(
    #[values(&b"\xe6\x06\0"[..], b"\xff\xfe", b"\x1f\x8b", b"\0\0\0\0")] noise: &[u8],
) {
    assert_eq!(outline([noise, single().as_bytes()].concat()).0, [8]);
}

#[rstest]
#[case("\\s:shore*00\\\\c:1790000000*00\\{}")]
#[case("{},s2345,d-101,1790000000")]
#[case("[2026-09-21 14:13:20] {}")]
#[case("17;\"2026-09-21 14:13:20\";\"{}\";ok")]
#[case("$PGHP,1,2026,9,21,14,13,20,0,211,,,1,00*00\r\n{}")]
fn what_loggers_add_gives_the_time(#[case] form: &str) {
    let ran = iais(&["decode", "--json"], form.replace("{}", &single()));
    assert_eq!(
        (&objects(&ran)[0]["unix_time"], ran.err.as_str()),
        (&json!(1_790_000_000), "")
    );
}

#[rstest]
fn a_log_reads_the_same_however_it_was_saved(
    #[values("utf-8", "utf-16le", "utf-16be")] encoding: &str,
    #[values("", "\u{feff}")] mark: &str,
    #[values("\n", "\r", "\r\n")] line_end: &str,
    #[values(false, true)] packed: bool,
) {
    let text = mark.to_owned()
        + &[message_5(json!({})), vec!["Köln".to_owned(), single()]]
            .concat()
            .join(line_end);
    let bytes = match encoding {
        "utf-16le" => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        "utf-16be" => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => text.into_bytes(),
    };
    assert_eq!(
        outline(if packed { gzip(&bytes) } else { bytes }),
        (vec![5, 8], vec![3])
    );
}

#[test]
fn a_gzip_file_that_was_cut_off_gives_what_it_holds() {
    let packed = gzip((single() + "\n").repeat(3).as_bytes());
    let ran = iais(&["decode", "--json"], &packed[..packed.len() - 4]);
    assert_eq!((ran.status, objects(&ran).len()), (0, 3));
    assert!(
        ran.err.contains("standard input cannot be read to its end"),
        "{}",
        ran.err
    );
}

#[rstest]
#[case(&["decode"], b"", "no message could be read")]
#[case(&["decode"], b"hello\n", "line 1: it holds no sentence")]
#[case(&["decode"], b"PK\x03\x04\x14\0\0\0\0", "it is a zip file; unpack it first")]
#[case(&["decode", "-", "no-such.log"], b"", "cannot read no-such.log")]
#[case(&["decode", "src"], b"", "it is a directory")]
#[case(&["encode"], b"\n", "holds no JSON object")]
#[case(&["encode"], b"[\n  {\"type\": 1}\n]", "line 1: this is an array")]
#[case(&["encode"], b"!AIVDM", "line 1: not a JSON object")]
#[case(&["encode"], b"\n{\"type\":8,\"dac\":200,\"fi\":10,\"beam\":102.4}", "line 2: `beam`: 102.4 does not fit")]
#[case(&["encode"], b"{\"type\":1,\"channel\":\"A,B\"}", "`channel`: it must be one letter")]
#[case(&["encode"], b"{\"type\":1,\"bits\":4000}", "`bits`: 1 to 9 sentences cannot carry")]
fn bad_input_is_refused_with_its_cause(
    #[case] args: &[&str],
    #[case] input: &[u8],
    #[case] cause: &str,
) {
    let ran = iais(args, input);
    assert_eq!((ran.status, ran.out.as_str()), (2, ""));
    assert!(ran.err.contains(cause), "{}", ran.err);
}

#[rstest]
fn odd_messages_come_back_as_the_same_sentences(
    #[values(&["decode", "--json"][..], &["decode", "--json", "--explain"])] args: &[&str],
) {
    let mut log = message_5(json!({"name": "OTTER    ", "bits": 420}));
    log.push(altered(
        &fi_10(json!({"spare_2": 9, "bits": 170, "tail": "2:40"}))[0],
        "VDM,1,1,,A",
        "VDO,1,1,,",
    ));
    let log = log.join("\r\n") + "\r\n" + &levels("last");
    assert_eq!(iais(&["encode"], iais(args, &log).out).out, log);
}

#[test]
fn encoding_warns_past_a_range_and_goes_on_after_a_refusal() {
    let indented =
        serde_json::to_string_pretty(&json!({"type": 8.0, "dac": 200.0, "fi": 10, "load": 3}))
            .unwrap();
    let ran = iais(&["encode"], format!("\u{feff}{{\"type\":64}}\n{indented}"));
    assert_eq!(
        objects(&iais(&["decode", "--json"], &ran.out))[0]["load"],
        3
    );
    assert_eq!(ran.status, 2);
    insta::assert_snapshot!(ran.err);
}

#[rstest]
#[case("decode", single())]
#[case("encode", r#"{"type":1}"#.to_owned())]
fn live_input_is_answered_at_once_and_a_closed_pipe_ends_quietly(
    #[case] command: &str,
    #[case] line: String,
) {
    let mut child = start(&[command]);
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, first_line) = mpsc::channel();
    let reader = std::thread::spawn(move || sender.send(BufReader::new(stdout).lines().next()));
    writeln!(stdin, "{line}").unwrap();
    assert!(
        first_line
            .recv_timeout(Duration::from_secs(60))
            .unwrap()
            .is_some()
    );
    reader.join().unwrap().unwrap();

    let written = (0..1_000_000)
        .take_while(|_| stdin.write_all(format!("{line}\n").as_bytes()).is_ok())
        .count();
    assert!(
        written < 1_000_000,
        "it reads on although nobody reads its output"
    );
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr), (Some(0), Vec::new()));
}
