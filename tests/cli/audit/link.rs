//! The rules of the link layer in `iais audit`, on made-up logs of one ship.

use super::made_up::*;
use crate::traffic::*;
use rstest::rstest;
use serde_json::{Value, json};

const RULES: [&str; 4] = [
    "position-channels",
    "time-stamp",
    "communication-state",
    "slot-reservation",
];

/// SOTDMA, by ITU-R M.1371-5, Annex 2, Tables 18 and 19.
fn state(time_out: u32, slot: u32, hour: u32) -> u32 {
    let sub_message = match time_out {
        1 => hour << 9 | 20 << 2,
        2 | 4 | 6 => slot,
        _ => 5,
    };
    time_out << 14 | sub_message
}

/// Another station on channel B shows that the receiver hears both.
fn log(interval: u32, channels: [&str; 2], fields: impl Fn(u32) -> Value) -> String {
    let report = |number: u32| {
        let at = 5 + interval * number;
        let line = &encode(json!({"mmsi": SHIP}), fields(at))[0];
        (
            at,
            vec![altered(line, ",A,", channels[number as usize % 2])],
        )
    };
    let other = &encode(json!({"type": 4, "mmsi": 2_119_904}), json!({}))[0];
    let other = (2, vec![altered(other, ",A,", ",B,")]);
    text(
        good(0..2)
            .into_iter()
            .chain([other])
            .chain((0..48).map(report))
            .collect(),
    )
}

fn under_way(at: u32) -> Value {
    json!({"type": 1, "status": 0, "speed": 5, "second": at % 60, "radio": state(7 - at / 60, 1200, 14)})
}

fn with(mut fields: Value, name: &str, value: u32) -> Value {
    fields[name] = value.into();
    fields
}

const BOTH: [&str; 2] = [",A,", ",B,"];

#[test]
fn a_good_ship_meets_them() {
    let (status, record) = audit(&["--strict"], log(10, BOTH, under_way));
    assert_eq!((status, findings(&record)), (0, Vec::new()));
    let console = iais(&["audit", "-"], log(10, BOTH, under_way)).out;
    assert!(console.contains("not judged: reports-at-rest"), "{console}");
    let met: Vec<_> = items(&record["stations"][0]["met"]).collect();
    assert!(
        RULES.iter().all(|rule| met.contains(&&json!(rule))),
        "{met:?}"
    );
}

#[rstest]
#[case::one_channel(log(10, [",A,"; 2], under_way), 0, "warn position-channels")]
#[case::frozen(log(10, BOTH, |at| with(under_way(at), "second", 7)), 1, "fail time-stamp")]
#[case::hour_31(log(10, BOTH, |at| with(under_way(at), "radio", state(7 - at / 60, 1200, 31))), 1, "fail communication-state")]
#[case::slot_2250(log(10, BOTH, |at| with(under_way(at), "radio", state(7 - at / 60, 2250, 14))), 0, "warn slot-reservation")]
#[case::no_countdown(log(10, BOTH, |at| with(under_way(at), "radio", state(3, 1200, 14))), 0, "warn slot-reservation")]
#[case::message_1_at_rest(log(180, BOTH, |_| json!({"type": 1, "status": 5, "speed": 0})), 1, "fail reports-at-rest")]
fn each_fault_has_one_finding(#[case] log: String, #[case] due: i32, #[case] found: &str) {
    let (status, record) = audit(&["--strict"], log);
    let findings = findings(&record);
    assert!(
        findings.len() == 1 && findings[0].starts_with(found),
        "{findings:?}"
    );
    assert_eq!(status, due);
}

/// 6 min are 13,500 slots, which ITDMA gives as 8192 and the rest (Table 20).
#[rstest]
#[case(13_500, 0)]
#[case(13_000, 1)]
fn at_rest_the_announced_slot_must_be_kept(#[case] slots: u32, #[case] due: i32) {
    let radio = (slots - 8192) << 4 | 5 << 1;
    let report = |_| json!({"type": 3, "status": 5, "speed": 0, "radio": radio});
    let (status, record) = audit(&[], log(180, BOTH, report));
    assert_eq!(status, due, "{:?}", findings(&record));
    assert!(!not_judged(&record).contains(&"reports-at-rest"));
}

/// A unit's own port: its position each second, of which each tenth was transmitted, on A and B by turns.
fn port(letter_of_the_rest: &str) -> String {
    let report = |at: u32| {
        let channel = if at.is_multiple_of(10) {
            BOTH[at as usize / 10 % 2]
        } else {
            letter_of_the_rest
        };
        let line = &encode(json!({"mmsi": SHIP}), under_way(at))[0];
        (
            at,
            vec![altered(&altered(line, ",A,", channel), "VDM", "VDO")],
        )
    };
    text(good(0..1).into_iter().chain((5..120).map(report)).collect())
}

#[rstest]
#[case(",,", true)]
#[case(",B,", false)]
fn a_letter_on_the_vdo_of_each_second_makes_it_no_transmission(
    #[case] letter: &str,
    #[case] is_judged: bool,
) {
    let (_, record) = audit(&[], port(letter));
    assert_eq!(findings(&record), [""; 0]);
    assert_eq!(
        !not_judged(&record).contains(&"position-channels"),
        is_judged
    );
}
