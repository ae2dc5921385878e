//! `iais audit` on logs that are empty, split, cut short or full of noise.

use super::made_up::*;
use crate::traffic::*;
use inland_ais_conformance::Message;
use inland_ais_conformance::unstable::sentences;
use rstest::rstest;
use serde_json::json;
use std::fs;

#[rstest]
fn traffic_without_an_inland_station_is_no_pass(
    #[values(&[][..], &["--mmsi", "211999417"])] options: &[&str],
) {
    let (status, record) = audit(options, text(positions(9, json!({}))));
    assert_eq!((status, &record["verdict"]), (3, &json!("blocked")));
}

#[rstest]
#[case(&[], String::new(), "no message could be read from standard input")]
#[case(&[], "hello\n".to_owned(), "at line 1: it holds no sentence")]
#[case(&["--mmsi", "2119904"], text(good([0])), "no message from MMSI 002119904")]
#[case(&["no-such.log"], text(good([0])), "cannot read no-such.log")]
fn nothing_to_judge_is_bad_usage(
    #[case] options: &[&str],
    #[case] log: String,
    #[case] cause: &str,
) {
    let ran = iais(&[&["audit", "-"], options].concat(), log);
    assert_eq!((ran.status, ran.out.as_str()), (2, ""));
    assert!(ran.err.contains(cause), "{}", ran.err);
}

#[test]
fn evidence_and_unread_lines_are_bounded_and_point_into_the_log() {
    let log = "noise\n".repeat(50) + &text(periods(0..200, json!({"draught": 0.3}), json!({})));
    let (_, record) = audit(&[], &log);
    let unread = json!([{"reason": "it holds no sentence", "count": 50, "lines": (1..=10).collect::<Vec<_>>()}]);
    assert_eq!(
        (&record["logs"][0]["unread"], findings(&record)),
        (&unread, vec!["fail msg5-draught 200".to_owned()])
    );
    let evidence = &record["stations"][0]["findings"][0]["evidence"];
    assert_eq!(items(evidence).count(), 6);
    for quoted in items(evidence) {
        let line = log
            .lines()
            .nth(quoted["line"].as_u64().unwrap() as usize - 1)
            .unwrap();
        assert!(
            line.starts_with(quoted["text"].as_str().unwrap()),
            "{quoted} is not {line}"
        );
    }
}

#[test]
fn a_station_is_followed_from_one_log_into_the_next() {
    let dir = tempfile::tempdir().unwrap();
    let earlier = dir.path().join("earlier.log.gz");
    let period = |number| text(periods([number], json!({"draught": 1.9}), json!({})));
    fs::write(&earlier, gzip(period(0).as_bytes())).unwrap();
    let ran = iais(&["audit", earlier.to_str().unwrap(), "-"], period(1));
    assert_eq!(ran.status, 1);
    assert!(
        ran.out.contains("earlier.log.gz, line 3") && ran.out.contains("standard input, line 3"),
        "{}",
        ran.out
    );
}

#[test]
fn a_log_that_breaks_off_is_no_clean_pass() {
    let packed = gzip(text(good(0..3)).as_bytes());
    let (status, record) = audit(&[], &packed[..packed.len() - 4]);
    assert_eq!(
        (
            status,
            &record["verdict"],
            &record["stations"][0]["verdict"]
        ),
        (0, &json!("warn"), &json!("pass"))
    );
}

/// Few senders and a bias towards message 5 and FI 10, so that the comparisons and the timing get noise too.
#[test]
fn noise_with_sound_checksums_is_audited_explained_and_encoded_back() {
    let mut random = fastrand::Rng::with_seed(200);
    let mut noise = |at: u32| {
        let head = [
            ("000101", ""),
            ("001000", "000011001000001010"),
            ("001000", "000011001000"),
            ("", ""),
        ];
        let (kind, application) = head[random.usize(..4)];
        let head = format!("{kind}00{:030b}{application}", random.u8(..3));
        let length = [168, 424, random.usize(1..600)][random.usize(..3)];
        let skipped = if kind.is_empty() { head.len() } else { 0 };
        let bits = head
            .chars()
            .skip(skipped)
            .map(|bit| bit == '1')
            .chain(std::iter::repeat_with(|| random.bool()));
        (
            at * 97 % 50_000,
            sentences(&Message::decode(bits.take(length).collect())),
        )
    };
    let log =
        untimed((0..3000).map(&mut noise).collect()) + &text((0..3000).map(&mut noise).collect());
    assert_eq!(audit(&[], &log).0, 1);
    assert_eq!(
        iais(&["decode", "--explain"], &log)
            .out
            .lines()
            .filter(|line| !line.starts_with(' '))
            .count(),
        6000
    );
    let payloads = |log: &str| {
        log.lines()
            .map(|line| line.split(',').nth(5).unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        payloads(&iais(&["encode"], iais(&["decode", "--json"], &log).out).out),
        payloads(&log)
    );
}
