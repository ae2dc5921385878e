//! What `iais decode` makes of all that loggers, receivers and multiplexers put around a sentence.

use crate::traffic::*;
use rstest::rstest;
use serde_json::{Value, json};

/// 1790000000 in Unix time.
const TIME: &str = "2026-09-21T14:13:20Z";

/// The messages, and standard error.
fn decode(log: &str) -> (Vec<Value>, String) {
    let ran = iais(&["decode", "--json"], log);
    let objects = ran.out.lines().map(|line| line.parse().unwrap());
    (objects.collect(), ran.err)
}

/// One field of each message in a log that has no problem.
fn column(log: &str, field: &str) -> Value {
    let (messages, problems) = decode(log);
    assert_eq!(problems, "", "{log}");
    messages.iter().map(|it| it[field].clone()).collect()
}

/// Each `@@` becomes an FI 10.
fn filled(form: &str) -> String {
    form.replace("@@", &fi_10(json!({}))[0])
}

#[rstest]
#[case("2026-09-21 16:13:20 +0200 @@")]
#[case("2026-09-21 16:13:20.000 +02:00 CEST @@")]
#[case("2026-09-21 16:13:20,000 +02 @@")]
#[case("2026-09-21 10:43:20 -0330 @@")]
#[case("21.09.2026 16:13:20 MESZ;@@")]
#[case("2026-09-21 4:13:20 PM GMT+2 @@")]
#[case("2026-09-21 14:13:20 -12 @@")]
#[case("2026-09-21 14:13:20 -1012 @@")]
#[case("2026-09-21 14:13:20 +03.5 @@")]
#[case("2026-09-21 14:13:20 WESTPORT @@")]
#[case("@@ ( MSG: 8, REPEAT: 0, MMSI: 211999417, timestamp: 20260921141320, ID: 7)")]
#[case("20260921T161320+0200 @@")]
#[case("20260921_141320,@@")]
#[case("20260921141320000;@@")]
#[case("20260921 14:13:20 @@")]
#[case("ais\t2026:264:14:13:20.0000\t@@")]
#[case("2026-264T14:13:20Z @@")]
#[case("2026:09:21:14:13:20 @@")]
#[case("2026-09-21:14:13:20 @@")]
#[case("2026-09-21 14:13:20:17 @@")]
#[case("1790000000000000 @@")]
#[case("@@,1790000000000000000")]
#[case("\\c:1790000000000000*00\\@@")]
#[case("\\s:s0,c:1790000000.000000*00\\@@")]
#[case("[2026-09-21 14:13:20]\n@@")]
#[case("1790000000\n@@")]
#[case("$GNRMC,141320,A,,,,,,,210926,,*33\n@@")]
#[case("00:11:22:33:44:55 serial=1234567890 1790000000 @@")]
#[case(r#"{"ipv4":3232235777,"rxtime":"20260921141320","nmea":["@@"]}"#)]
#[case(r#"{"rxuxtime":1790000555.5,"toa":1790000000,"nmea":["@@"]}"#)]
#[case(r#"{"raw":"@@","meta":{"received_at":"2026-09-21 16:13:20 +0200"}}"#)]
#[case(r#"ais/raw {"ts":1790000000000,"data":{"line":"@@\r\n"}}"#)]
#[case(r#"{"line":"\\c:1790000000*00\\@@","time":1790000555}"#)]
#[case(r#"1790000000 {"eta":"2026-10-01T06:00:00Z","line":"@@"}"#)]
fn the_time_of_reception_is_found(#[case] form: &str) {
    assert_eq!(column(&filled(form), "time"), json!([TIME]));
}

#[rstest]
#[case::no_such_day("20260931141320 @@")]
#[case::no_such_hour("2026-09-21 34:13:20 @@")]
#[case::a_file_name("quay_20260921_141320.log:@@")]
#[case::a_day_first_or_hundredths_last("21:14:13:20 @@")]
#[case::an_id("1790000000af @@")]
#[case::labelled("@@ ( MSG: 8, ID: 1790000000)")]
#[case::date_or_microseconds("2026092114132000 @@")]
#[case::an_address(r#"{"ipv4":3232235777,"nmea":["@@"]}"#)]
#[case::an_arrival(r#"{"ETA":"2026-10-01T06:00:00Z","nmea":"@@"}"#)]
#[case::a_voyage(r#"{"voyage_eta":"2026-10-01T06:00:00Z","nmea":"@@"}"#)]
#[case::cut_json(r#"{"type":4,"timestamp":"2007-02-05T03:04:05Z","nmea":["@@"#)]
#[case::no_fix("$GNRMC,141320,V,,,,,,,210926,,*24\n@@")]
#[case::fix_lost("$GNRMC,141320,A,,,,,,,210926,,*33\n$GNRMC,,V,,,,,,,,,*2F\n@@")]
#[case::wrong_checksum("$GNRMC,141320,A,,,,,,,210926,,*00\n@@")]
#[case::long_ago(&format!("1790000000{}@@", "\n".repeat(101)))]
fn what_only_looks_like_its_time_is_none(#[case] form: &str) {
    assert_eq!(column(&filled(form), "time"), json!([null]));
}

#[rstest]
fn a_time_of_day_may_follow_a_colon(
    #[values(
        "rx1:",
        "264:",
        "10.0.0.7:",
        "10.0.0.7:10110:",
        "[21/Sep/2026:",
        "2026:400:"
    )]
    start: &str,
) {
    assert_eq!(
        column(&filled(&format!("{start}14:13:20 @@")), "time"),
        json!(["14:13:20.000"])
    );
}

#[test]
fn each_object_in_a_line_has_its_own_time() {
    let line = r#"{"msgs":[{"nmea":"@@","time":1790000000},{"nmea":"@@","time":1790000007}]}"#;
    let times = json!([1_790_000_000, 1_790_000_007]);
    assert_eq!(column(&filled(line), "unix_time"), times);
}

#[rstest]
#[case(r#"{"timestamp":"2011-03-04T05:06:07Z","rxtime":"20260921141320","nmea":["@@"]}"#, json!(TIME))]
#[case(r#"{"timestamp":"2011-03-04T05:06:07Z","logged":"2026-09-21T14:13:20Z","nmea":"@@"}"#, json!(TIME))]
#[case(r#"{"mmsi":2119904,"timestamp":"2011-03-04T05:06:07Z","nmea":"@@"}"#, json!(null))]
#[case(r#"{"mmsi":2119904,"rxtime":"20110304050607","nmea":"@@"}"#, json!("2011-03-04T05:06:07Z"))]
#[case("@@,2011-03-04 05:06:07,1790000000", json!(TIME))]
#[case("2011-03-04 05:06:07 @@", json!("2011-03-04T05:06:07Z"))]
fn the_senders_clock_is_not_the_logs(
    #[values(4, 11)] kind: u8,
    #[case] form: &str,
    #[case] time: Value,
) {
    let clock = json!({"year": 2011, "month": 3, "day": 4, "hour": 5, "minute": 6, "second": 7});
    let report = encode(json!({"type": kind, "mmsi": 2_119_904}), clock);
    assert_eq!(
        column(&form.replace("@@", &report[0]), "time"),
        json!([time])
    );
}

#[rstest]
#[case(r#"{"nmea":"@@"}"#)]
#[case(r#"    "@@","#)]
fn json_escapes_are_undone(#[case] form: &str) {
    let sentence = &fi_10(json!({}))[0];
    let escaped = sentence.replace('<', "\\u003c").replace('=', "\\u003D");
    assert_ne!(&escaped, sentence);
    assert_eq!(
        column(&form.replace("@@", &escaped), "eni"),
        json!(["04807315"])
    );
}

/// The fragments of two messages 5, with one sequence id. Each destination ends in the second fragment.
fn two_ships() -> [String; 4] {
    let one = message_5(json!({"destination": "DUISBURG RUHRORT"}));
    let two = message_5(json!({"mmsi": 244_999_583, "destination": "ROTTERDAM WAALHAVEN"}));
    [&one[0], &two[0], &one[1], &two[1]].map(String::clone)
}

fn through(forms: [&str; 4]) -> Vec<String> {
    let lines = forms.iter().zip(two_ships());
    lines
        .map(|(form, line)| form.replace("@@", &line))
        .collect()
}

#[rstest]
#[case(["\\s:up*00\\@@", "\\s:down*00\\@@", "\\s:up*00\\@@", "\\s:down*00\\@@"])]
#[case(["\\g:1-2-7,s:up*00\\@@", "\\g:1-2-8,s:down*00\\@@", "\\g:2-2-7*00\\@@", "\\g:2-2-8*00\\@@"])]
#[case(["\\1G2:7*00\\@@", "\\1G2:8*00\\@@", "\\2G2:7*00\\@@", "\\2G2:8*00\\@@"])]
#[case(["@@,d-99,r0031", "@@,d-80,r0032", "@@,d-98,r0031", "@@,d-81,r0032"])]
#[case(["@@ ( MSG: 5, ID: 1)", "@@ ( MSG: 5, ID: 2)", "@@ ( MSG: 5, ID: 1)", "@@ ( MSG: 5, ID: 2)"])]
#[case(["1,rx1,@@", "2,rx2,@@", "3,rx1,@@", "4,rx2,@@"])]
#[case(["10.0.0.1:4001 @@", "10.0.0.2:4001 @@", "10.0.0.1:4001 @@", "10.0.0.2:4001 @@"])]
#[case(["@@", "\\s:down*00\\@@", "@@", "\\s:down*00\\@@"])]
#[case(["00:00:01.000 < @@", "00:00:01.000 monitor< @@", "00:00:01.000 < @@", "00:00:01.000 monitor< @@"])]
#[case([r#"{"source":1,"s":"@@"}"#, r#"{"source":2,"s":"@@"}"#, r#"{"source":1,"s":"@@"}"#, r#"{"source":2,"s":"@@"}"#])]
fn fragments_join_only_within_one_receiver(#[case] forms: [&str; 4]) {
    let lines = through(forms);
    assert_eq!(
        column(&lines.join("\n"), "destination"),
        json!(["DUISBURG RUHRORT", "ROTTERDAM WAALHAVEN"])
    );
}

#[test]
fn talkers_tell_receivers_apart() {
    let [first, other_first, last, other_last] = two_ships();
    let other = |line: &str| altered(line, "AIVDM", "BSVDM");
    let log = [first, other(&other_first), last, other(&other_last)].join("\n");
    assert_eq!(column(&log, "mmsi"), json!([SHIP, 244_999_583]));
}

#[rstest]
#[case::the_others_are_lost(["\\s:up*00\\@@", "", "", "\\s:down*00\\@@"], "is missing")]
#[case::only_the_first_are_marked(["\\s:up*00\\@@", "\\s:down*00\\@@", "@@", "@@"], "which receiver's")]
#[case::minutes_apart(["1790000000 @@", "", "", "1790000360 @@"], "another time stamp")]
fn a_message_is_rather_lost_than_spliced(#[case] forms: [&str; 4], #[case] cause: &str) {
    let (messages, problems) = decode(&through(forms).join("\n"));
    assert_eq!(messages, [Value::Null; 0]);
    assert!(problems.contains(cause), "{problems}");
}

#[rstest]
#[case("\\s:up,c:1790000000*00\\@@", "@@")]
#[case("\\g:1-2-7*00\\@@", "\\g:1-2-8*00\\@@")]
#[case("Mon 23:59:59 msg1041 @@", "Tue 00:00:00 msg1042 @@")]
#[case("fade,@@,s1234,d-99", "bead,@@,s1235,d-98")]
#[case("up,OTTER,@@", "up,,@@")]
fn what_differs_from_line_to_line_is_no_other_receiver(#[case] first: &str, #[case] last: &str) {
    let log = through([first, "", last, ""]).join("\n");
    assert_eq!(column(&log, "mmsi"), json!([SHIP]));
}

fn with_ending(sentence: &str, ending: impl Fn(&str) -> String) -> String {
    let (body, fill) = sentence[1..sentence.len() - 3].rsplit_once(',').unwrap();
    altered(
        sentence,
        &format!("{body},{fill}"),
        &format!("{body},{}", ending(fill)),
    )
}

#[test]
fn an_extra_field_is_passed_over_unless_it_may_be_the_fill_count() {
    let sent = [message_5(json!({})), fi_10(json!({}))].concat();
    let log = |ending: fn(&str) -> String| {
        let lines = sent.iter().map(|line| with_ending(line, ending) + "\n");
        lines.collect::<String>()
    };
    let before = log(|fill| format!("0,{fill}"));
    assert_eq!(column(&before, "draught"), json!([2.7, 2.63]));
    assert_eq!(column(&before, "bits"), json!([null, null]));
    let (messages, problems) = decode(&log(|fill| format!("{fill},1")));
    assert_eq!(messages, [Value::Null; 0]);
    assert!(problems.contains("a field too many"), "{problems}");
}

#[rstest]
fn a_short_request_reads_the_same_with_any_fill_count(
    #[values(200, 1)] dac: u16,
    #[values(0, 3, 4, 5)] fill: u8,
) {
    let head = format!("000110_00_{:030b}_00_{SHIP:030b}_0_0", 2_119_904);
    let bits = format!("{head}_{dac:010b}_000011_{:010b}_000000", 200).replace('_', "");
    let bits = bits.chars().map(|bit| bit == '1').collect();
    let request = inland_ais_conformance::Message::decode(bits);
    let sentence = &inland_ais_conformance::unstable::sentences(&request)[0];
    let log = (with_ending(sentence, |_| fill.to_string()) + "\n").repeat(3);
    assert_eq!(column(&log, "requested_dac"), json!([200, 200, 200]));
    let audit = iais(&["audit", "-", "--mmsi", "2119904"], &log).out;
    assert!(audit.contains("met: message-length"), "{audit}");
}

#[test]
fn of_a_transcript_only_the_traffic_is_read() {
    let transcript = "\
00:00:00.000 ## iais 0.5.0 at 2026-09-21T14:13:20Z
00:00:00.100 # case draught, which expects @@
00:00:00.200 > $AISPW,SSD,,1,<password>*34
00:00:00.300 < <password>
00:00:00.400 power> off
00:00:00.500 harness< held up for 700 ms
00:00:00.500 later a mark that is not known yet
00:00:00.600 !! the link was lost
100:00:00.700 monitor< @@
";
    assert_eq!(column(&filled(transcript), "time"), json!(["04:00:00.700"]));
    let excerpt = "\
00:00:00.100 # case draught
00:00:00.200 harness< held up for 600 ms
00:00:00.300 operator< yes
00:00:00.700 RX @@
";
    assert_eq!(column(&filled(excerpt), "time"), json!(["00:00:00.700"]));
}

#[test]
fn a_payload_without_its_password_is_not_decoded() {
    let masked = altered(&fi_10(json!({}))[0], "j2d", "<password>");
    let (messages, problems) = decode(&format!("00:00:01.000 < {masked}"));
    assert_eq!(messages, [Value::Null; 0]);
    assert!(
        problems.contains("its password has been masked"),
        "{problems}"
    );
}
