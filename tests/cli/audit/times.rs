//! `iais audit` on logs whose times are scarce, out of order, on lines of their own, or by several clocks.

use super::made_up::*;
use crate::traffic::*;
use rstest::rstest;
use serde_json::{Value, json};

/// 23:45:00, so that the longer logs run past midnight.
const START: u32 = 85_500;

/// "met", a verdict, or the reason why the rule was not judged.
fn result(record: &Value, rule: &str) -> String {
    let station = &record["stations"][0];
    let open = items(&station["not_judged"]).find(|entry| entry["name"] == rule);
    let found = items(&station["findings"]).find(|found| found["requirement"] == rule);
    let met = json!("met");
    let is_met = items(&station["met"]).any(|met| met == rule);
    let result = open
        .map(|entry| &entry["value"])
        .or(found.map(|found| &found["verdict"]));
    let result = result.or(is_met.then_some(&met));
    result.unwrap().as_str().unwrap().to_owned()
}

#[track_caller]
fn assert_timing(log: &str, expected: &str) {
    let (_, record) = audit(&["--strict"], log);
    for rule in ["static-period", "fi10-follows"] {
        let result = result(&record, rule);
        assert!(result.contains(expected), "{rule}: {result}");
    }
}

fn rmc(second: u32, status: char) -> String {
    let (day, at) = (21 + (START + second) / 86_400, (START + second) % 86_400);
    let time = format!("{:02}{:02}{:02}.00", at / 3600, at / 60 % 60, at % 60);
    let body = format!("GPRMC,{time},{status},5000.0,N,00800.0,E,0,0,{day}0926,,");
    format!(
        "${body}*{:02X}",
        body.bytes().fold(0, |sum, byte| sum ^ byte)
    )
}

fn fix(second: u32) -> String {
    rmc(second, 'A')
}

fn time_of_day(second: u32) -> String {
    let at = (START + second) % 86_400;
    format!("[{:02}:{:02}:{:02}]", at / 3600, at / 60 % 60, at % 60)
}

/// The log without times on its lines, and with a line at each of these seconds.
fn with_lines(log: Log, seconds: impl Iterator<Item = u32>, line: fn(u32) -> String) -> String {
    let mut all: Log = seconds.map(|at| (at, vec![line(at)])).chain(log).collect();
    all.sort_by_key(|(second, _)| *second);
    untimed(all)
}

/// Every ten minutes, with FI 10 after 8 s.
fn faulty() -> Log {
    retimed(good(0..8), |at| at / 360 * 600 + at % 360 * 8)
}

#[rstest]
fn time_lines_serve_where_each_message_or_each_second_has_one(
    #[values(fix, time_of_day)] line: fn(u32) -> String,
    #[values((good(0..8), "met"), (faulty(), "fail"))] case: (Log, &str),
) {
    let (log, expected) = case;
    let seconds = log.iter().map(|(second, _)| *second);
    assert_timing(&with_lines(log.clone(), seconds, line), expected);
    assert_timing(&with_lines(log, 0..5000, line), expected);
}

#[rstest]
fn time_lines_at_a_slower_pace_neither_fail_nor_pass(
    #[values(10, 60, 300, 100_000)] pace: usize,
    #[values(good(0..12), faulty())] log: Log,
) {
    let log = with_lines(log, (0..5000).step_by(pace), time_of_day);
    assert_timing(&log, "gives its times on separate lines");
}

#[test]
fn a_time_after_each_message_is_not_taken_for_that_of_the_next() {
    let mut log = [retimed(good(0..8), |at| at + 4), positions(290, json!({}))].concat();
    log.sort_by_key(|(second, _)| *second);
    log.iter_mut()
        .for_each(|(at, lines)| lines.push(time_of_day(*at)));
    assert_timing(&untimed(log), "gives its times on separate lines");
}

#[rstest]
#[case::without_a_fix(|at| rmc(at / 2, 'V'), "gives no times")]
#[case::frozen(|_| fix(0), "gives its times on separate lines")]
#[case::stopping(|at| if at < 9 { fix(at) } else { String::new() }, "gives its times on separate lines")]
fn a_receiver_that_has_lost_the_time_decides_nothing(
    #[case] line: fn(u32) -> String,
    #[case] reason: &str,
) {
    let log = with_lines(retimed(good(0..8), |at| at + 20), 0..3000, line);
    assert_timing(&log.replace("\n\n", ""), reason);
}

/// The log as a receiver of this name has it, whose clock is `ahead`.
fn received_by(name: &str, ahead: u32, log: Log) -> Log {
    let tagged = |at: u32, line| format!("\\{name}c:{}*00\\{line}", 1_790_000_000 + at + ahead);
    let message = |(at, lines): (u32, Vec<String>)| {
        (at, lines.into_iter().map(|line| tagged(at, line)).collect())
    };
    log.into_iter().map(message).collect()
}

fn merged(one: Log, other: Log) -> String {
    let mut all = [one, other].concat();
    all.sort_by_key(|(second, _)| *second);
    untimed(all)
}

#[rstest]
fn each_named_receiver_has_its_own_clock(
    #[values(0, 7, 100, 3600)] ahead: u32,
    #[values(false, true)] is_sorted_by_time: bool,
    #[values((good(0..8), "met"), (faulty(), "fail"))] case: (Log, &str),
) {
    let (log, expected) = case;
    let late = if is_sorted_by_time { ahead } else { 0 };
    let other = retimed(received_by("s:down,", ahead, log.clone()), |at| at + late);
    assert_timing(&merged(received_by("s:up,", 0, log), other), expected);
}

#[test]
fn a_ship_is_followed_from_one_receiver_to_the_next() {
    let later = received_by("s:down,", 100, good(1..8));
    assert_timing(&merged(received_by("s:up,", 0, good([0])), later), "met");
}

#[test]
fn clocks_that_differ_and_have_no_name_decide_nothing() {
    let log = merged(
        received_by("", 0, good(0..8)),
        received_by("", 100, good(0..8)),
    );
    assert_timing(&log, "receivers whose clocks differ");
}

#[rstest]
fn a_log_that_runs_backwards_is_said_to(#[values(0, 1)] delay: u32) {
    let log = retimed(good(0..8), |at| at / 360 * 360 + at % 360 * delay);
    let newest_first = received_by("", 0, log).into_iter().rev().collect();
    assert_timing(&untimed(newest_first), "times run backwards");
}

#[test]
fn a_clock_that_is_set_back_once_spoils_nothing() {
    let log = merged(
        received_by("", 3600, good(0..3)),
        received_by("", 0, good(3..6)),
    );
    assert_timing(&log, "met");
}

#[test]
fn a_serial_number_that_looks_like_a_time_passes_nothing() {
    let log = untimed(faulty()).replace('\n', ",1234567890\n");
    assert_timing(&log, "the same time");
}

#[rstest]
#[case("# nothing happened for", "fail")]
#[case("harness< held up for", "iais was held up")]
fn what_a_run_read_late_is_not_judged_by_its_time(#[case] remark: &str, #[case] expected: &str) {
    let clock = |at: u32| format!("{:02}:{:02}:{:02}.000", at / 3600, at / 60 % 60, at % 60);
    let mut transcript = String::new();
    for (at, lines) in faulty() {
        transcript += &format!("{} {remark} 1000 ms\n", clock(at));
        for line in lines {
            transcript += &format!("{} < {line}\n", clock(at + 1));
        }
    }
    assert_timing(&transcript, expected);
}

#[test]
fn a_log_with_few_times_says_how_many_it_has() {
    let log = text(positions(1, json!({}))) + &untimed(good(0..3));
    assert_timing(&log, "only 1 of this station's 7 messages has a time");
    assert_eq!(audit(&[], &log).1["logs"][0]["messages_with_time"], 1);
    let console = iais(&["audit", "-"], &log).out;
    assert!(
        console.contains("7 messages, only 1 with a time"),
        "{console}"
    );
}

#[rstest]
#[case::one_channel(good([0, 2, 4, 6]), "the log has only one channel")]
#[case::losses([good([0, 2]), rewritten(rewritten(good([5]), 0, ",A,", ",B,"), 1, ",A,", ",B,")].concat(), "never heard in two periods in a row")]
#[case::hours_apart(good([0, 20]), "never heard in two periods in a row")]
#[case::once(good([0]), "not heard twice")]
#[case::changed([good([0]), periods([1], json!({}), json!({"load": 1}))].concat(), "without a change")]
fn the_reason_why_the_period_is_not_judged_is_the_true_one(#[case] log: Log, #[case] reason: &str) {
    let (_, record) = audit(&[], text(log));
    let given = result(&record, "static-period");
    assert!(given.contains(reason), "{given}");
    assert_eq!(result(&record, "fi10-follows"), "met");
}
