//! `iais audit`, through the built binary: it must find real faults, and never blame a station for its log.

mod traffic;

use inland_ais_conformance::Message;
use inland_ais_conformance::unstable::sentences;
use rstest::rstest;
use serde_json::{Value, json};
use std::fs;
use traffic::*;

/// Messages, each at its second of the log.
type Log = Vec<(u32, Vec<String>)>;

/// Message 5 and FI 10 with these changes, one second apart in each of these periods.
fn periods(numbers: impl IntoIterator<Item = u32>, five: Value, ten: Value) -> Log {
    let pair = |number: u32| {
        [
            (360 * number, message_5(five.clone())),
            (360 * number + 1, fi_10(ten.clone())),
        ]
    };
    numbers.into_iter().flat_map(pair).collect()
}

fn good(numbers: impl IntoIterator<Item = u32>) -> Log {
    periods(numbers, json!({}), json!({}))
}

fn retimed(log: Log, time: impl Fn(u32) -> u32) -> Log {
    log.into_iter()
        .map(|(second, message)| (time(second), message))
        .collect()
}

fn rewritten(log: Log, second_of_period: u32, from: &str, to: &str) -> Log {
    let rewrite = |second, line: String| {
        if second % 360 == second_of_period {
            altered(&line, from, to)
        } else {
            line
        }
    };
    log.into_iter()
        .map(|(at, lines)| {
            (
                at,
                lines.into_iter().map(|line| rewrite(at, line)).collect(),
            )
        })
        .collect()
}

fn positions(count: u32, changes: Value) -> Log {
    (0..count)
        .map(|number| {
            (
                5 + 10 * number,
                encode(json!({"type": 1, "mmsi": SHIP}), changes.clone()),
            )
        })
        .collect()
}

fn text(mut log: Log) -> String {
    log.sort_by_key(|(second, _)| *second);
    let timed = log.iter().flat_map(|(at, lines)| {
        lines
            .iter()
            .map(move |line| format!("{line},{}\n", 1_790_000_000 + at))
    });
    timed.collect()
}

fn untimed(log: Log) -> String {
    log.into_iter()
        .flat_map(|(_, lines)| lines)
        .map(|line| line + "\n")
        .collect()
}

/// The exit status and the record.
fn audit(options: &[&str], log: impl AsRef<[u8]>) -> (i32, Value) {
    let out = tempfile::tempdir().unwrap();
    let ran = iais(
        &[
            &["audit", "-", "--out", out.path().to_str().unwrap()],
            options,
        ]
        .concat(),
        log,
    );
    let record = fs::read(out.path().join("report.json"))
        .unwrap_or_else(|_| panic!("no record: {}", ran.err));
    (ran.status, serde_json::from_slice(&record).unwrap())
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().unwrap().iter()
}

/// "fail msg5-draught 3".
fn findings(record: &Value) -> Vec<String> {
    let all = items(&record["stations"]).flat_map(|station| items(&station["findings"]));
    all.map(|found| {
        format!(
            "{} {} {}",
            found["verdict"], found["requirement"], found["count"]
        )
        .replace('"', "")
    })
    .collect()
}

fn not_judged(record: &Value) -> Vec<&str> {
    items(&record["stations"][0]["not_judged"])
        .map(|entry| entry["name"].as_str().unwrap())
        .collect()
}

#[test]
fn a_good_ship_passes_what_a_log_can_show_and_nothing_else() {
    let (status, record) = audit(&["--strict"], text(good(0..4)));
    assert_eq!(
        (status, &record["verdict"], &record["stations"][0]["mmsi"]),
        (0, &json!("pass"), &json!(SHIP))
    );
    assert_eq!(not_judged(&record), ["autonomous-rate"]);
    let (passed, others): (Vec<_>, Vec<_>) =
        items(&record["requirements"]).partition(|it| it["status"] == "pass");
    assert_eq!(passed.len(), 12);
    assert!(
        others
            .iter()
            .all(|it| it["status"] == "not_tested" && it["note"] != "")
    );
    assert!(others.iter().any(|it| it["id"] == "null-fields"));
}

#[rstest]
#[case(json!({"draught": 0.3}), json!({}), "fail msg5-draught 3", "ten times too small")]
#[case(json!({"draught": 0.2}), json!({}), "fail msg5-draught 3", "ten times too small")]
#[case(json!({"draught": 0.4}), json!({"draught": 3}), "fail msg5-draught 3", "ten times too small")]
#[case(json!({}), json!({"draught": 0.27}), "fail msg5-draught 3", "ten times the draught")]
#[case(json!({"draught": 2.6}), json!({}), "fail msg5-draught 3", "rounded down")]
#[case(json!({"draught": 2.8}), json!({}), "fail msg5-draught 3", "")]
#[case(json!({"to_bow": 72}), json!({}), "warn msg5-dimensions 3", "understates")]
#[case(json!({}), json!({"length": 84}), "fail msg5-dimensions 3", "")]
#[case(json!({}), json!({"beam": 12}), "fail msg5-dimensions 3", "")]
#[case(json!({}), json!({"beam": 95}), "fail msg5-dimensions 3", "factor of ten")]
#[case(json!({"ship_type": 70}), json!({}), "warn msg5-ship-type 3", "second digit")]
#[case(json!({}), json!({"eri_type": 8000}), "warn msg5-ship-type 3", "unknown")]
#[case(json!({"imo": 9_000_001}), json!({}), "fail msg5-imo 3", "")]
#[case(json!({"bits": 426}), json!({}), "fail message-length 3", "")]
#[case(json!({}), json!({"spare_2": 1}), "fail spare-bits 3", "")]
#[case(json!({}), json!({"blue_cones": 6}), "fail value-range 3", "")]
#[case(json!({}), json!({"eni": "4807315"}), "fail eni-format 3", "")]
#[case(json!({}), json!({"eri_type": 8011}), "fail eri-type-known 3", "")]
fn a_lasting_fault_is_found_amid_good_traffic(
    #[case] five: Value,
    #[case] ten: Value,
    #[case] found: &str,
    #[case] hint: &str,
) {
    let (status, record) = audit(
        &[],
        text([periods(0..3, five, ten), positions(90, json!({}))].concat()),
    );
    assert_eq!(
        (findings(&record), status),
        (vec![found.to_owned()], i32::from(found.starts_with("fail")))
    );
    let given = record["stations"][0]["findings"][0]["hint"]
        .as_str()
        .unwrap_or_default();
    assert!(
        given.contains(hint) && given.is_empty() == hint.is_empty(),
        "{given}"
    );
}

#[rstest]
#[case::exact_decimetres(json!({"draught": 2.6}), json!({"draught": 2.6}))]
#[case::smallest_draught(json!({"draught": 0.1}), json!({"draught": 0.01}))]
#[case::both_parts_rounded_up(json!({"to_bow": 74}), json!({"length": 85.1}))]
#[case::capped(json!({"to_bow": 511, "to_port": 63}), json!({"length": 800, "beam": 100}))]
#[case::nothing_in_message_5(json!({"draught": null, "ship_type": 0, "to_bow": 0, "to_stern": 0}), json!({}))]
#[case::nothing_in_fi_10(json!({}), json!({"draught": null, "length": null, "beam": null, "eni": null}))]
#[case::container_barge(json!({"ship_type": 89}), json!({"eri_type": 8170}))]
fn legal_values_are_no_finding(#[case] five: Value, #[case] ten: Value) {
    assert_eq!(
        findings(&audit(&["--strict"], text(periods(0..3, five, ten))).1),
        [""; 0]
    );
}

#[rstest]
#[case::slow(retimed(good(0..7), |at| at / 360 * 600 + at % 360), "fail static-period 6")]
#[case::fast(retimed(good(0..7), |at| at / 360 * 180 + at % 360), "fail static-period 6")]
#[case::late(retimed(good(0..3), |at| at + at % 360 * 5), "fail fi10-follows 3")]
#[case::reversed(retimed(good(0..3), |at| at ^ 1), "fail fi10-follows 3")]
#[case::other_channel(rewritten(good(0..3), 1, ",A,", ",B,"), "fail fi10-channel 3")]
fn wrong_timing_is_found_only_where_the_log_has_times(#[case] log: Log, #[case] found: &str) {
    assert_eq!(findings(&audit(&[], text(log.clone())).1), [found]);
    let (status, record) = audit(&[], untimed(log));
    assert_eq!(
        (status, not_judged(&record)),
        (
            0,
            vec![
                "static-period",
                "fi10-follows",
                "fi10-channel",
                "autonomous-rate"
            ]
        )
    );
}

fn interrogated_each_100_seconds() -> Log {
    let ask = encode(
        json!({"type": 15, "mmsi": 2_119_904, "mmsi_1": SHIP, "type_1_1": 5}),
        json!({}),
    );
    let answers = retimed(good(0..20), |at| at / 360 * 100 + 50 + at % 360);
    [
        answers,
        (0..20)
            .map(|number| (100 * number + 45, ask.clone()))
            .collect(),
    ]
    .concat()
}

#[rstest]
#[case::heard_now_and_then(good([0, 2, 5, 9, 11, 14, 40]))]
#[case::at_the_limits(retimed(good(0..8), |at| at / 360 * 390 + at % 360 * 5))]
#[case::too_few_gaps(retimed(good(0..5), |at| at / 360 * 600 + at % 360))]
#[case::heard_by_two_receivers([good(0..8), retimed(good(0..8), |at| at + 3)].concat())]
#[case::interrogated(interrogated_each_100_seconds())]
#[case::set_anew_again_and_again(
    (0..12).flat_map(|n| retimed(periods([0], json!({}), json!({"load": n % 3})), move |at| at + 100 * n)).collect()
)]
#[case::vdo_that_was_not_transmitted(
    retimed(rewritten(good(0..20), 1, "VDM,1,1,,A", "VDO,1,1,,"), |at| if at % 360 == 1 { at / 360 * 20 + 9 } else { at })
)]
#[case::one_garbled_message([good(0..3), periods([3], json!({"draught": 0.3}), json!({"eni": "0480X315"}))].concat())]
#[case::a_few_garbled_positions([good(0..2), positions(30, json!({})), positions(3, json!({"heading": 400}))].concat())]
#[case::a_garbled_type([good(0..2), vec![(9, encode(json!({"type": 10, "mmsi": SHIP}), json!({"bits": 168})))]].concat())]
fn what_a_conforming_station_can_leave_in_a_log_is_no_finding(#[case] log: Log) {
    assert_eq!(findings(&audit(&["--strict"], text(log)).1), [""; 0]);
}

/// Every way to lose some of eight messages, with the settings changed at each point between them. Each is a ship.
#[test]
fn no_loss_and_no_change_of_settings_fails_a_station() {
    let mut log = Log::new();
    for (lost, change) in (0..256u32).flat_map(|lost| (1..8).map(move |change| (lost, change))) {
        let mmsi = 211_000_000 + 1000 * change + lost;
        let before = periods(0..4, json!({"mmsi": mmsi}), json!({"mmsi": mmsi}));
        let five = json!({"mmsi": mmsi, "draught": 1.4, "to_bow": 160, "ship_type": 89});
        let after = periods(
            0..4,
            five,
            json!({"mmsi": mmsi, "draught": 1.35, "length": 172.5, "eri_type": 8100}),
        );
        let sent =
            |index: u32| if index < change { &before } else { &after }[index as usize].clone();
        log.extend((0..8).filter(|index| lost >> index & 1 == 0).map(sent));
    }
    let (status, record) = audit(&["--strict"], text(log));
    assert_eq!(status, 0);
    // Only a change in the second between a message 5 and its FI 10, with no other pair heard, looks like a fault.
    for station in items(&record["stations"]).filter(|station| station["verdict"] != "pass") {
        let (change, lost) = (
            station["mmsi"].as_u64().unwrap() / 1000 % 10,
            station["mmsi"].as_u64().unwrap() % 1000,
        );
        assert!(
            change % 2 == 1 && lost >> (change - 1) & 3 == 0,
            "{station}"
        );
    }
}

#[rstest]
#[case(json!({"draught": 1.9}), json!({}), "warn msg5-draught 1")]
#[case(json!({"draught": 0.3}), json!({}), "fail msg5-draught 1")]
#[case(json!({}), json!({"eni": "4807315"}), "warn eni-format 1")]
#[case(json!({"bits": 420}), json!({}), "warn message-length 1")]
fn one_sighting_only_warns_unless_it_shows_the_known_mistake(
    #[case] five: Value,
    #[case] ten: Value,
    #[case] found: &str,
) {
    assert_eq!(
        findings(&audit(&["--strict"], untimed(periods([0], five, ten))).1),
        [found]
    );
}

#[test]
fn one_transmission_that_two_receivers_heard_is_one_sighting() {
    let once = periods([0], json!({"draught": 1.9}), json!({}));
    let log = text([once.clone(), retimed(once, |at| at + 2)].concat());
    assert_eq!(findings(&audit(&[], log).1), ["warn msg5-draught 1"]);
}

#[test]
fn strict_lets_an_unconfirmed_requirement_fail() {
    let (status, record) = audit(
        &["--strict"],
        text(periods(0..3, json!({"imo": 9_000_001}), json!({}))),
    );
    assert_eq!(
        (status, findings(&record)),
        (1, vec!["fail msg5-imo 3".to_owned()])
    );
}

#[test]
fn a_station_that_is_not_shown_to_be_an_inland_one_is_only_warned() {
    let (status, record) = audit(
        &[],
        text(
            (0..5)
                .map(|n| (360 * n, message_5(json!({"bits": 426, "imo": 9}))))
                .collect(),
        ),
    );
    assert_eq!(
        (status, findings(&record)),
        (0, vec!["warn message-length 5".to_owned()])
    );
}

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

fn three_ships() -> String {
    let tenfold = periods(
        0..3,
        json!({"mmsi": 244_999_583, "name": "HERON", "draught": 0.3}),
        json!({"mmsi": 244_999_583}),
    );
    let seagoing = positions(2, json!({"mmsi": 219_999_001}));
    "time,sentence\n".to_owned()
        + &text([good(0..3), retimed(tenfold, |at| at + 90), seagoing].concat())
}

#[test]
fn the_console_names_the_ship_the_mistake_and_the_evidence() {
    insta::assert_snapshot!(iais(&["audit", "-"], three_ships()).out);
}

#[test]
fn one_mmsi_is_judged_alone() {
    let (status, record) = audit(&["--mmsi", "211999417"], three_ships());
    assert_eq!(
        (
            status,
            items(&record["stations"]).count(),
            &record["only_mmsi"]
        ),
        (0, 1, &json!(SHIP))
    );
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
