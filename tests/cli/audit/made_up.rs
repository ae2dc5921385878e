//! Made-up logs, and what `iais audit` finds in them.

use crate::traffic::*;
use serde_json::{Value, json};
use std::fs;

/// Messages, each at its second of the log.
pub type Log = Vec<(u32, Vec<String>)>;

/// Message 5 and FI 10 with these changes, one second apart in each of these periods.
pub fn periods(numbers: impl IntoIterator<Item = u32>, five: Value, ten: Value) -> Log {
    let pair = |number: u32| {
        [
            (360 * number, message_5(five.clone())),
            (360 * number + 1, fi_10(ten.clone())),
        ]
    };
    numbers.into_iter().flat_map(pair).collect()
}

pub fn good(numbers: impl IntoIterator<Item = u32>) -> Log {
    periods(numbers, json!({}), json!({}))
}

pub fn retimed(log: Log, time: impl Fn(u32) -> u32) -> Log {
    log.into_iter()
        .map(|(second, message)| (time(second), message))
        .collect()
}

pub fn rewritten(log: Log, second_of_period: u32, from: &str, to: &str) -> Log {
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

pub fn positions(count: u32, changes: Value) -> Log {
    (0..count)
        .map(|number| {
            (
                5 + 10 * number,
                encode(json!({"type": 1, "mmsi": SHIP}), changes.clone()),
            )
        })
        .collect()
}

pub fn text(mut log: Log) -> String {
    log.sort_by_key(|(second, _)| *second);
    let timed = log.iter().flat_map(|(at, lines)| {
        lines
            .iter()
            .map(move |line| format!("{line},{}\n", 1_790_000_000 + at))
    });
    timed.collect()
}

pub fn untimed(log: Log) -> String {
    log.into_iter()
        .flat_map(|(_, lines)| lines)
        .map(|line| line + "\n")
        .collect()
}

/// The exit status and the record.
pub fn audit(options: &[&str], log: impl AsRef<[u8]>) -> (i32, Value) {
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

pub fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().unwrap().iter()
}

/// "fail msg5-draught 3".
pub fn findings(record: &Value) -> Vec<String> {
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

pub fn not_judged(record: &Value) -> Vec<&str> {
    items(&record["stations"][0]["not_judged"])
        .map(|entry| entry["name"].as_str().unwrap())
        .collect()
}
