use super::*;
use crate::ais::{Message, SignBit};
use crate::audit::Auditor;
use crate::bench::Replay;
use crate::inspect::monitor::{Overview, news};
use crate::nmea::encapsulate;
use crate::standard::Policy;
use crate::time::{SECOND, clock};
use rstest::rstest;
use std::cell::RefCell;
use std::io::Cursor;

const MESSAGE_5: &str = r#"{"type":5,"mmsi":7}"#;
const FI_10: &str = r#"{"type":8,"mmsi":7,"dac":200,"fi":10}"#;
const POSITION: &str = r#"{"type":1,"mmsi":7}"#;

fn sent(second: Millis, json: &str, channel: Option<char>) -> String {
    let message = Message::from_json(json, SignBit::Last).unwrap();
    let sentences = encapsulate(true, message.bits(), channel, 1);
    let line = |sentence| format!("{} < {sentence}\n", clock(second * SECOND));
    sentences.iter().map(line).collect()
}

fn delay(second: Millis, length: Millis) -> String {
    let (start, length) = (clock(second * SECOND), length * SECOND);
    format!("{start} harness< held up for {length} ms\n")
}

/// On a link that gives the lines of this transcript.
fn tap(transcript: String) -> Tap {
    Tap {
        link: Box::new(Replay::new(Cursor::new(transcript))),
        name: "bench".to_owned(),
        port: None,
        declared_mmsi: None,
        origin: 0,
        started: Instant::now(),
        now: 0,
        end: Some(LONGEST),
        reception: Reception::default(),
        backlog: Backlog::default(),
    }
}

/// Each FI 10 is read 20 s after its message 5. A delay, if there is one, begins this long after that message.
#[rstest]
#[case::no_delay(None, true)]
#[case::read_on_waking(Some((1, 19)), false)]
#[case::read_from_the_backlog(Some((1, 10)), false)]
#[case::long_after_a_short_delay(Some((1, 1)), true)]
fn only_what_was_read_in_time_fails_a_station(
    #[case] held_up: Option<(Millis, Millis)>,
    #[case] is_found: bool,
) {
    let period = |start| {
        let delay = held_up.map(|(after, length)| delay(start + after, length));
        sent(start, MESSAGE_5, Some('A'))
            + &delay.unwrap_or_default()
            + &sent(start + 20, FI_10, Some('A'))
    };
    let mut auditor = Auditor::new(None);
    let mut log = auditor.begin_log("bench");
    let warnings = RefCell::new(Vec::new());
    tap([0, 360, 720, 1080].map(period).concat()).decode(
        |item, quotes| {
            log.take(item, quotes);
            ControlFlow::Continue(())
        },
        |warning| warnings.borrow_mut().push(warning.to_owned()),
    );
    log.end();
    let audit = auditor.finish(crate::audit::Terms {
        policy: &Policy::default(),
        edition: None,
    });

    let station = &audit.stations[0];
    let mut findings = station.findings.iter();
    assert_eq!(
        findings.any(|it| it.requirement == "fi10-follows"),
        is_found
    );
    assert_eq!((station.messages, audit.logs[0].unread.len()), (8, 0));
    let delays = warnings.take().into_iter();
    let delays = delays.filter(|warning| warning.contains("held up"));
    assert_eq!(delays.count(), if held_up.is_some() { 4 } else { 0 });
}

#[test]
fn a_monitor_blames_neither_the_port_nor_the_unit_for_a_delay() {
    let each_second = |seconds: std::ops::Range<Millis>| -> String {
        let channel = |second| (second % 10 == 0).then_some('A');
        seconds.map(|at| sent(at, POSITION, channel(at))).collect()
    };
    let mut tap = tap(each_second(0..15) + &delay(15, 30) + &each_second(45..95));
    let (mut overview, mut told) = (Overview::new(None), Vec::new());
    while let Ok(line) = tap.next() {
        assert_eq!(tap.trouble(), None);
        let news = line.map(|line| overview.handle_line(&line));
        told.extend(news.iter().flatten().filter_map(news::line));
    }
    let told = told.join("\n");
    assert!(told.contains("held up for 30 s"), "{told}");
    assert!(!told.contains("is back"), "{told}");
    assert!(overview.unreadable().is_none());
    let positions = overview.series().next().unwrap();
    assert_eq!(positions.mean_interval(), Some(10 * SECOND));
}
