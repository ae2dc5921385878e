//! A damaged transcript gives a verdict or a reason, and neither a panic nor an endless replay.

use super::bench::Bench;
use crate::nmea::sentence;
use proptest::prelude::*;
use proptest::sample::{Index, select};

#[derive(Clone, Debug)]
enum Damage {
    Remove,
    Double,
    EndHere,
    Time(String),
    /// The same, for this line and all after it.
    Hours(&'static str),
    Insert(String),
    /// The checksum is made right again, so that the judges get to see it.
    Character(Index, char),
}

fn damage() -> impl Strategy<Value = Damage> {
    let time = "(00|99|4294967295|-1):(00|59|4294967295):[0-9]{2}\\.([0-9]{3}|4294967295)";
    let mark = "(<|>|#|##|!|!!|harness<|monitor<|power<|operator<|air<|sensors<|\\?)";
    let text = "(held up for (0|700|4294967295|18446744073709551615|-5) ms|done|\\\\x[0-9A-F]{0,2}|[ -~]{0,9})";
    prop_oneof![
        Just(Damage::Remove),
        Just(Damage::Double),
        Just(Damage::EndHere),
        time.prop_map(Damage::Time),
        select(["01", "9999", "4294967295"].as_slice()).prop_map(Damage::Hours),
        (mark, text).prop_map(|(mark, text)| Damage::Insert(format!("{mark} {text}"))),
        (any::<Index>(), proptest::char::range(' ', '~'))
            .prop_map(|(at, new)| Damage::Character(at, new)),
    ]
}

fn apply(lines: &mut Vec<String>, at: usize, damage: Damage) {
    let line = lines[at].clone();
    let (time, rest) = line.split_once(' ').unwrap_or_default();
    match damage {
        Damage::Remove => drop(lines.remove(at)),
        Damage::Double => lines.insert(at, line),
        Damage::EndHere => lines.truncate(at + 1),
        Damage::Time(time) => lines[at] = format!("{time} {rest}"),
        Damage::Hours(hours) => lines[at..]
            .iter_mut()
            .for_each(|it| *it = it.replacen("00", hours, 1)),
        Damage::Insert(text) => lines.insert(at, format!("{time} {text}")),
        Damage::Character(place, new) => {
            let (mark, text) = rest.split_once(' ').unwrap_or_default();
            let mut body = text.split('*').next().unwrap_or_default().to_owned() + " ";
            let place = place.index(body.len());
            body.replace_range(place..=place, new.encode_utf8(&mut [0; 4]));
            lines[at] = format!("{time} {mark} {}", sentence(body.trim_end()));
        }
    }
}

#[test]
fn a_damaged_transcript_is_replayed_to_an_end() {
    let bench = Bench::new("sim", "voyage-data/*l*");
    let (results, transcript) = bench.run(|link| link);
    let whole = Vec::from_iter(
        str::from_utf8(&transcript)
            .unwrap()
            .lines()
            .map(str::to_owned),
    );
    proptest!(crate::seeded(), |(damages in proptest::collection::vec((any::<Index>(), damage()), 1..4))| {
        let mut lines = whole.clone();
        for (at, damage) in damages {
            if !lines.is_empty() {
                let at = at.index(lines.len());
                apply(&mut lines, at, damage);
            }
        }
        let (again, _) = bench.replay((lines.join("\n") + "\n").as_bytes());
        prop_assert!(again.run.cases.len() >= bench.selected());
    });
    assert_eq!(bench.replay(&transcript).0.run.cases, results.run.cases);
}
