//! The model on made-up input. The expected values are worked out from the clauses that each test names.

use super::{Conditions, Legal, Model, Span, View};
use crate::ais::{Message, SignBit};
use crate::nmea::{sentence, with_wrong_checksum};
use crate::standard::Edition;
use crate::time::{MINUTE, Millis, SECOND};
use rstest::rstest;

const UNIT: u32 = 211_000_001;
/// 110.0 m by 11.4 m, with both antennas 10.5 m from the stern and 4.2 m from port.
const SHIP: &str = "$PIWWSSD,04801234,8010,110.0,11.4,0,0,0,10.5,4.2,10.5,4.2";
/// A draught of 2.51 m, and a convoy that adds 76.5 m at the bow.
const VOYAGE: &str = "$PIWWIVD,0,1,1,2.51,,,,,,76.5,0,0,0";

fn model(edition: Edition, input: &[&str]) -> Model {
    let conditions = Conditions {
        edition,
        long_sentences: true,
        protected: Vec::new(),
        password: "",
        is_lossy: false,
        change_latency: MINUTE,
    };
    let mut model = Model::new(conditions, 0);
    model.note_on_air(0);
    model.note_access();
    for line in input {
        model.give(0, &sentence(line));
    }
    model
}

fn message(fields: &str) -> Message {
    Message::from_json(&format!("{{{fields}}}"), SignBit::Last).unwrap()
}

fn legal(model: &Model, view: View, name: &str) -> Legal {
    let layout = if view == View::Message5 {
        r#""type":5"#
    } else {
        r#""type":8,"dac":200,"fi":10"#
    };
    let fields = view.read_message(&message(layout));
    model
        .settings()
        .legal(fields.iter().find(|it| it.name == name).unwrap())
}

fn report(model: &mut Model, now: Millis, knots: f64, status: u8) {
    let fields =
        format!(r#""type":1,"status":{status},"speed":{knots},"latitude":50,"longitude":8"#);
    model.note_position(now, &message(&fields));
}

/// Test Standard 2.0, 6.3.1.
#[rstest]
#[case(View::Fi10, "length", 1865)]
#[case(View::Fi10, "beam", 114)]
#[case(View::Fi10, "draught", 251)]
#[case(View::Message5, "draught", 26)]
#[case(View::Message5, "to_bow", 176)]
#[case(View::Message5, "to_stern", 11)]
#[case(View::Message5, "to_port", 5)]
#[case(View::Message5, "to_starboard", 8)]
fn fi_10_has_the_convoy_and_message_5_is_rounded_up(
    #[case] view: View,
    #[case] field: &str,
    #[case] raw: i128,
) {
    assert_eq!(
        legal(&model(Edition::Two, &[SHIP, VOYAGE]), view, field),
        Legal::One(raw)
    );
}

/// Test Standard 2.0, C.1 and 6.3.1. Edition 1.01 does not say what the draught of VSD does.
#[rstest]
#[case(Edition::Two, "$PIWWIVD,,2,,,,,,,,,,,", Legal::One(251))]
#[case(Edition::Two, "$ECVSD,,3.0,,,,,,,", Legal::One(251))]
#[case(Edition::One, "$ECVSD,,3.0,,,,,,,", Legal::Any)]
fn an_empty_field_and_vsd_leave_the_draught(
    #[case] edition: Edition,
    #[case] line: &str,
    #[case] draught: Legal,
) {
    assert_eq!(
        legal(&model(edition, &[VOYAGE, line]), View::Fi10, "draught"),
        draught
    );
}

#[test]
fn nothing_is_taken_from_a_wrong_checksum_and_nothing_is_known_after_an_outage() {
    let mut model = model(Edition::Two, &[VOYAGE]);
    model.give(
        MINUTE,
        &with_wrong_checksum(&sentence("$PIWWIVD,,,,1.00,,,,,,,,,")),
    );
    assert_eq!(legal(&model, View::Fi10, "draught"), Legal::One(251));
    model.note_outage(2 * MINUTE);
    assert_eq!(legal(&model, View::Fi10, "draught"), Legal::Any);
}

/// ITU-R M.1371-5, Annex 1, Table 1. Status 5 is moored.
#[rstest]
#[case(13.9, 0, 10, 10)]
#[case(14.0, 0, 6, 10)]
#[case(23.0, 0, 6, 6)]
#[case(23.1, 0, 2, 2)]
#[case(3.0, 5, 180, 180)]
#[case(3.1, 5, 10, 10)]
fn speed_and_status_give_the_interval(
    #[case] knots: f64,
    #[case] status: u8,
    #[case] shortest: Millis,
    #[case] longest: Millis,
) {
    let mut model = model(Edition::Two, &[]);
    report(&mut model, MINUTE, knots, status);
    assert_eq!(
        model.interval(MINUTE),
        Some(Span::new(shortest * SECOND, longest * SECOND))
    );
}

/// ITU-R M.1371-5, Annex 8, 3.21: code 8 is 5 s, code 6 is 15 s, and station type 4 is Class B "SO".
#[rstest]
#[case(6, 8, 3, 5, 5)]
#[case(6, 8, 6, 5, 10)]
#[case(6, 8, 9, 10, 10)]
#[case(4, 8, 1, 10, 10)]
#[case(6, 6, 1, 10, 10)]
fn message_23_speeds_up_an_inland_unit_for_4_to_8_minutes(
    #[case] station_type: u8,
    #[case] code: u8,
    #[case] minutes: Millis,
    #[case] shortest: Millis,
    #[case] longest: Millis,
) {
    let mut model = model(Edition::Two, &[]);
    report(&mut model, 0, 5.0, 0);
    model.hear(0, &message(r#""type":4,"mmsi":2110000"#), UNIT, true);
    let area = r#""sw_latitude":49,"sw_longitude":7,"ne_latitude":51,"ne_longitude":9"#;
    let command = format!(
        r#""type":23,"mmsi":2110000,{area},"station_type":{station_type},"interval":{code}"#
    );
    model.hear(0, &message(&command), UNIT, true);
    assert_eq!(
        model.interval(minutes * MINUTE),
        Some(Span::new(shortest * SECOND, longest * SECOND))
    );
}

/// Test Standard 2.0, 6.1.1.1 and 9.2.2.1.
#[rstest]
#[case(4, 1)]
#[case(8, 2)]
#[case(12, 0)]
fn the_blue_sign_follows_vsd_and_lapses_without_it(#[case] flags: u8, #[case] sign: i128) {
    let mut model = model(Edition::Two, &[]);
    for second in 0..=10 {
        model.give(
            second * SECOND,
            &sentence(&format!("$ECVSD,,,,,,,,,{flags}")),
        );
    }
    assert_eq!(model.blue_sign(10 * SECOND), Legal::One(sign));
    assert_eq!(model.blue_sign(14 * SECOND), Legal::One(0));
}
