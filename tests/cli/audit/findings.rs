//! `iais audit`, through the built binary: it must find real faults, and never blame a station for its log.

use super::made_up::*;
use crate::traffic::*;
use rstest::rstest;
use serde_json::{Value, json};

const NEED_POSITIONS: [&str; 6] = [
    "autonomous-rate",
    "position-channels",
    "reports-at-rest",
    "time-stamp",
    "communication-state",
    "slot-reservation",
];

#[test]
fn a_good_ship_passes_what_a_log_can_show_and_nothing_else() {
    let (status, record) = audit(&["--strict"], text(good(0..4)));
    assert_eq!(
        (status, &record["verdict"], &record["stations"][0]["mmsi"]),
        (0, &json!("pass"), &json!(SHIP))
    );
    assert_eq!(not_judged(&record), NEED_POSITIONS);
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
#[case(json!({"ship_type": 70}), json!({}), "warn msg5-ship-type 3", "only the second differs")]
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
        &["--edition", "2.0"],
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
    assert_eq!(
        findings(&audit(&["--edition", "2.0"], text(log.clone())).1),
        [found]
    );
    let (status, record) = audit(&[], untimed(log));
    let need_times = ["static-period", "fi10-follows", "fi10-channel"];
    assert_eq!(
        (status, not_judged(&record)),
        (0, [&need_times[..], &NEED_POSITIONS].concat())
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

#[rstest]
#[case(&[], 0, &["warn fi10-channel 4"])]
#[case(&["--strict"], 0, &["warn fi10-channel 4"])]
#[case(&["--edition", "2.0"], 1, &["fail fi10-channel 4"])]
#[case(&["--edition", "1.01"], 0, &[])]
fn what_edition_1_01_allows_fails_only_under_a_named_edition_2(
    #[case] options: &[&str],
    #[case] status: i32,
    #[case] found: &[&str],
) {
    let (exit, record) = audit(options, text(rewritten(good(0..4), 1, ",A,", ",B,")));
    assert_eq!(exit, status);
    assert_eq!(findings(&record), found);
}
