//! The judges on made-up events. Each limit is that of the requirement's statement in the catalogue.

use super::Judges;
use crate::ais::{Message, SignBit};
use crate::bench::Profile;
use crate::nmea::{Sentence, frames, sentence};
use crate::observe::{Event, Flaw, Framing, Heard, Item, Observer};
use crate::record::Exchange;
use crate::record::Verdict::{self, Fail, Pass, Warn};
use crate::standard::{RequirementId, req};
use crate::time::{Millis, SECOND};
use rstest::rstest;

const UNIT: u32 = 211_000_001;
const MESSAGE_5: &str = r#""type":5"#;
const FI_10: &str = r#""type":8,"dac":200,"fi":10"#;

/// A unit that has been on the air from the start, on a bench that loses nothing.
struct Scene {
    judges: Judges,
    observer: Observer,
    now: Millis,
}

fn message(mmsi: u32, fields: &str) -> Message {
    Message::from_json(&format!(r#"{{"mmsi":{mmsi},{fields}}}"#), SignBit::Last).unwrap()
}

impl Scene {
    fn new() -> Self {
        let profile = Profile {
            hardware: false,
            ..Profile::default()
        };
        let mut observer = Observer::new(&profile, 0);
        observer.assume_mmsi(Some(UNIT));
        let mut judges = Judges::new(&profile);
        judges.handle(&Event::OnAir(0), &observer);
        Self {
            judges,
            observer,
            now: 0,
        }
    }

    fn handle(&mut self, event: Event) -> &mut Self {
        self.judges.handle(&event, &self.observer);
        self
    }

    fn wait(&mut self, seconds: Millis) -> &mut Self {
        for _ in 0..seconds {
            self.now += SECOND;
            self.handle(Event::Time(self.now));
        }
        self
    }

    fn line(&self, text: String) -> Exchange {
        Exchange {
            at_ms: self.now,
            direction: String::new(),
            text,
        }
    }

    fn heard(&self, item: Item, channel: Option<char>) -> Heard {
        Heard::new(item, channel, vec![self.line(String::new())], false)
    }

    fn give(&mut self, text: &str) -> &mut Self {
        self.handle(Event::Given(self.line(sentence(text))))
    }

    fn answer(&mut self, text: &str) -> &mut Self {
        let line = sentence(text);
        let answer = Sentence::parse(&frames(line.as_bytes()).next().unwrap()).unwrap();
        self.handle(Event::Heard(self.heard(Item::Sentence(answer), None)))
    }

    fn transmit(&mut self, fields: &str, channel: char) -> &mut Self {
        let item = Item::Transmitted(message(UNIT, fields));
        self.handle(Event::Heard(self.heard(item, Some(channel))))
    }

    /// From another station, on A. The unit passes it to its port with the channel `passed_on`.
    fn radiate(&mut self, fields: &str, passed_on: Option<char>) -> &mut Self {
        let item = Item::Received(message(2_110_000, fields));
        self.handle(Event::Aired(self.heard(item.clone(), Some('A'))));
        if passed_on.is_some() {
            self.handle(Event::Heard(self.heard(item, passed_on)));
        }
        self
    }

    fn verdict(&self, rule: RequirementId) -> Verdict {
        let tally = self.judges.ledger().of_run(rule);
        assert!(tally.observations() > 0, "{rule} was not judged");
        tally.verdict(Fail)
    }
}

#[rstest]
#[case("5", Flaw::WrongChecksum, 1, Warn)]
#[case("5", Flaw::WrongChecksum, 2, Fail)]
#[case("ABK", Flaw::Malformed("it is too long"), 1, Fail)]
fn noise_may_explain_one_wrong_checksum_but_no_malformed_sentence(
    #[case] kind: &'static str,
    #[case] flaw: Flaw,
    #[case] times: usize,
    #[case] verdict: Verdict,
) {
    let mut scene = Scene::new();
    for _ in 0..times {
        let flaw = Some((flaw, scene.line(String::new())));
        scene.handle(Event::Framed(Framing {
            at: 0,
            has_channel: true,
            kind,
            flaw,
        }));
    }
    assert_eq!(scene.verdict(req::SENTENCE_FORMAT), verdict);
}

#[rstest]
#[case(r#""type":1,"repeat":0"#, Pass)]
#[case(r#""type":1,"repeat":1"#, Fail)]
#[case(r#""type":27,"repeat":3"#, Pass)]
#[case(r#""type":27,"repeat":0"#, Fail)]
fn the_repeat_indicator_is_0_and_in_message_27_it_is_3(
    #[case] fields: &str,
    #[case] verdict: Verdict,
) {
    assert_eq!(
        Scene::new()
            .transmit(fields, 'A')
            .verdict(req::MESSAGE_HEADER),
        verdict
    );
}

#[rstest]
#[case(5, 'A', req::FI10_FOLLOWS, Pass)]
#[case(6, 'A', req::FI10_FOLLOWS, Fail)]
#[case(1, 'A', req::FI10_CHANNEL, Pass)]
#[case(1, 'B', req::FI10_CHANNEL, Fail)]
#[case(1, 'B', req::FI10_FOLLOWS, Pass)]
fn fi_10_follows_message_5_on_its_channel(
    #[case] delay: Millis,
    #[case] channel: char,
    #[case] rule: RequirementId,
    #[case] verdict: Verdict,
) {
    let mut scene = Scene::new();
    for _ in 0..3 {
        scene.wait(360 - delay).transmit(MESSAGE_5, 'A');
        scene.wait(delay).transmit(FI_10, channel);
    }
    assert_eq!(scene.wait(10).verdict(rule), verdict);
}

#[rstest]
#[case(330, "ABABA", req::STATIC_PERIOD, Pass)]
#[case(390, "ABABA", req::STATIC_PERIOD, Pass)]
#[case(329, "ABABA", req::STATIC_PERIOD, Fail)]
#[case(391, "ABABA", req::STATIC_PERIOD, Fail)]
#[case(360, "ABABA", req::STATIC_CHANNELS, Pass)]
#[case(360, "AAAAA", req::STATIC_CHANNELS, Fail)]
fn message_5_comes_every_six_minutes_on_alternate_channels(
    #[case] gap: Millis,
    #[case] channels: &str,
    #[case] rule: RequirementId,
    #[case] verdict: Verdict,
) {
    let mut scene = Scene::new();
    for channel in channels.chars() {
        scene.wait(gap).transmit(MESSAGE_5, channel);
    }
    assert_eq!(scene.verdict(rule), verdict);
}

#[rstest]
#[case(10, 8, Pass)]
#[case(10, 12, Pass)]
#[case(10, 7, Fail)]
#[case(10, 13, Fail)]
#[case(20, 6, Pass)]
#[case(20, 10, Fail)]
fn the_mean_interval_is_within_a_fifth_of_that_of_the_speed(
    #[case] knots: u32,
    #[case] gap: Millis,
    #[case] verdict: Verdict,
) {
    let mut scene = Scene::new();
    let report = format!(r#""type":1,"status":0,"speed":{knots}"#);
    // For a quarter of an hour, the judge still allows for the unknown speed before the first report.
    for channel in "AB".chars().cycle().take(200) {
        scene.wait(gap).transmit(&report, channel);
    }
    assert_eq!(scene.verdict(req::AUTONOMOUS_RATE), verdict);
}

#[rstest]
#[case(5, 'A', Pass)]
#[case(6, 'A', Fail)]
#[case(1, 'B', Fail)]
fn a_request_for_the_time_is_answered_on_its_channel(
    #[case] delay: Millis,
    #[case] channel: char,
    #[case] verdict: Verdict,
) {
    let mut scene = Scene::new();
    scene.radiate(&format!(r#""type":10,"destination_mmsi":{UNIT}"#), None);
    scene.wait(delay).transmit(r#""type":11"#, channel);
    assert_eq!(scene.wait(15).verdict(req::UTC_RESPONSE), verdict);
}

#[test]
fn an_answer_that_was_due_during_a_hold_up_is_not_missed() {
    let mut scene = Scene::new();
    scene.radiate(&format!(r#""type":10,"destination_mmsi":{UNIT}"#), None);
    scene.handle(Event::HeldUp(SECOND)).wait(20);
    assert!(scene.judges.ledger().breached().is_empty());
}

#[rstest]
#[case(Some('A'), Pass)]
#[case(Some('B'), Fail)]
#[case(None, Fail)]
fn a_broadcast_reaches_the_port_with_its_channel(
    #[case] passed_on: Option<char>,
    #[case] verdict: Verdict,
) {
    let mut scene = Scene::new();
    scene.radiate(FI_10, passed_on).wait(11);
    scene.radiate(FI_10, passed_on).wait(11);
    assert_eq!(scene.verdict(req::BINARY_RECEIVE), verdict);
}

#[rstest]
#[case(Some("TEST"), 3, Pass)]
#[case(Some("TEST"), 2, Fail)]
#[case(Some("TEXT"), 3, Fail)]
#[case(None, 3, Fail)]
fn a_bbm_goes_on_the_air_unchanged_and_gets_its_abk(
    #[case] sent: Option<&str>,
    #[case] result: u8,
    #[case] verdict: Verdict,
) {
    let mut scene = Scene::new();
    // T, E, S and T are 20, 5, 19 and 20, and so `D5CD` in the armouring.
    scene.wait(60).give("!AIBBM,1,1,0,1,14,D5CD,0").wait(1);
    if let Some(text) = sent {
        scene.transmit(&format!(r#""type":14,"text":"{text}""#), 'A');
    }
    scene.answer(&format!("$AIABK,,A,14,0,{result}")).wait(10);
    assert_eq!(scene.verdict(req::SAFETY_MESSAGES), verdict);
}

#[test]
fn a_query_that_was_answered_once_must_be_answered_again() {
    let mut scene = Scene::new();
    scene.give("$ECAIQ,IVD").wait(11);
    assert!(scene.judges.ledger().breached().is_empty());
    scene
        .give("$ECAIQ,IVD")
        .answer("$PIWWIVD,0,0,1,2.00,,,,,,,,,");
    scene.wait(11).give("$ECAIQ,IVD").wait(11);
    assert_eq!(scene.verdict(req::QUERY_READBACK), Fail);
}

#[rstest]
#[case("$PIWWIVD,,,,2.51,,,,,,,,,", 2.51, None)]
#[case("$PIWWIVD,,,,2.51,,,,,,,,,", 0.25, Some(req::VOYAGE_DATA))]
#[case("$PIWWIVD,,,,,,,,,,,,,", 0.0, Some(req::NULL_FIELDS))]
fn a_wrong_draught_is_laid_to_the_input_before_it(
    #[case] input: &str,
    #[case] draught: f64,
    #[case] cause: Option<RequirementId>,
) {
    let mut scene = Scene::new();
    let fi_10 = |draught| format!(r#"{FI_10},"draught":{draught}"#);
    scene.transmit(r#""type":1"#, 'A');
    scene
        .give("$PIWWIVD,,,,1.20,,,,,,,,,")
        .wait(100)
        .transmit(&fi_10(1.2), 'A');
    scene
        .wait(100)
        .give(input)
        .wait(10)
        .transmit(&fi_10(draught), 'B');
    scene.wait(100).transmit(&fi_10(draught), 'A');
    let mut breached = scene.judges.ledger().breached();
    // The scene has no VDO each second.
    breached.remove(&req::VDO_EACH_SECOND);
    assert_eq!(Vec::from_iter(breached), Vec::from_iter(cause));
}

#[rstest]
#[case::overtaken(1, false)]
#[case::missing(20, true)]
fn a_change_needs_its_message_5_although_fi_10_may_overtake_it(
    #[case] delay: Millis,
    #[case] is_breached: bool,
) {
    let mut scene = Scene::new();
    let fi_10 = |cones| format!(r#"{FI_10},"blue_cones":{cones}"#);
    scene
        .transmit(r#""type":1"#, 'A')
        .give("$PIWWIVD,,1,,,,,,,,,,,");
    scene
        .wait(10)
        .transmit(MESSAGE_5, 'A')
        .transmit(&fi_10(1), 'A');
    scene.wait(100).give("$PIWWIVD,,2,,,,,,,,,,,");
    scene.wait(10).transmit(&fi_10(2), 'B');
    scene.wait(delay).transmit(MESSAGE_5, 'B').wait(10);
    let breached = scene.judges.ledger().breached();
    assert_eq!(breached.contains(&req::CHANGE_LATENCY), is_breached);
}
