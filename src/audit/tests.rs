use super::Auditor;
use crate::ais::{Message, SignBit};
use crate::nmea::{Decoder, Purpose, encapsulate, sentence};
use crate::standard::Policy;
use proptest::prelude::*;

fn any_sentence() -> impl Strategy<Value = String> {
    let messages = [
        r#"{"type":1,"mmsi":7,"second":9}"#,
        r#"{"type":4,"mmsi":7,"year":2026,"month":9,"day":21,"hour":1,"minute":2,"second":3}"#,
        r#"{"type":5,"mmsi":7}"#,
        r#"{"type":8,"mmsi":7,"dac":200,"fi":10}"#,
        r#"{"type":15,"mmsi":8,"mmsi_1":7}"#,
    ];
    let sentences = |json| {
        let message = Message::from_json(json, SignBit::Last).unwrap();
        encapsulate(false, message.bits(), Some('A'), 1)
    };
    let sound: Vec<_> = messages.into_iter().flat_map(sentences).collect();
    let odd =
        "!AIVDM,[12],[12],1?,A,[0-9<]{0,20}(,[0-6]){1,2}|\\$GPRMC,[0-2]{5,7},[AV],{7}[0-2]{6}";
    prop_oneof![
        4 => prop::sample::select(sound),
        1 => odd.prop_map(|body| sentence(&body)),
    ]
}

fn any_time() -> impl Strategy<Value = String> {
    prop_oneof![
        "179000[0-9]{4}([0-9]{3}){0,4}",
        "20[0-9]{2}[01][0-9][0-3][0-9][T_]?[0-5]{6}[0-9]{0,6}",
        "([0-9]{4}-[01][0-9]-[0-3][0-9] )?[0-9]{1,3}:[0-6][0-9]:[0-6][0-9]( ?[+-][0-9:]{0,5}| PM| CEST)?",
        "[ -~]{0,8}",
    ]
}

fn any_line() -> impl Strategy<Value = String> {
    let forms = prop::sample::select(vec![
        "{sentence}",
        "{time}",
        "{time} {sentence}",
        "{sentence},r{name},{time}",
        "\\s:{name},g:{name}-2-{name},c:{time}*00\\{sentence}",
        r#"{"source":{name},"time":"{time}","nmea":["{sentence}"]}"#,
        r#"{time} [{"toa":{time},"in":{"raw":"\\c:{time}\\{sentence}\n"}}"#,
        "00:0{name}:00.000 < {sentence}",
        "00:00:00.000 # {time}",
    ]);
    (forms, any_sentence(), any_time(), "[12]").prop_map(|(form, sentence, time, name)| {
        let line = form.replace("{name}", &name).replace("{time}", &time);
        line.replace("{sentence}", &sentence)
    })
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn an_audit_of_any_log_takes_the_messages_that_decoding_gives(
        lines in prop::collection::vec(any_line(), 0..40),
        size in 1..300usize,
    ) {
        let log = lines.join("\n") + "\n";
        let mut decoded = Vec::new();
        Decoder::new().push(log.as_bytes(), |item| {
            decoded.extend(item.ok().map(|it| (it.line, it.stamp, it.message)));
        });

        let (mut auditor, mut audited) = (Auditor::new(None), Vec::new());
        let mut open = auditor.begin_log("any");
        let mut decoder = Decoder::for_purpose(Purpose::Auditing);
        let mut take = |item: Result<crate::Received, _>, quotes: &[crate::nmea::Quote<'_>]| {
            audited.extend(item.clone().ok().map(|it| (it.line, it.stamp, it.message)));
            open.take(item, quotes);
        };
        for piece in log.as_bytes().chunks(size) {
            decoder.push_quoting(piece, &mut take);
        }
        decoder.finish_quoting(take);
        open.end();
        let audit = auditor.finish(crate::audit::Terms { policy: &Policy::default(), edition: None });

        let with_sender = decoded.iter().filter(|(_, _, message)| message.mmsi().is_some());
        prop_assert_eq!(audit.logs[0].messages, with_sender.count() as u64);
        // A message that waits for the next time line can be overtaken by one that began before it.
        audited.sort_by_key(|(line, ..)| *line);
        decoded.sort_by_key(|(line, ..)| *line);
        prop_assert_eq!(audited, decoded);
    }
}
