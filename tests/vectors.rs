//! Each known answer in `vectors/` as a test of its own, in both directions. `vectors/README.md` has the format.

use inland_ais_conformance::unstable::{breached_rules, layout_id, layout_ids};
use inland_ais_conformance::{Bits, Decoder, Message, Problem, Received, SignBit, Value};
use libtest_mimic::{Arguments, Trial};
use std::fs;
use std::path::Path;

#[derive(Clone, Default)]
struct Vector {
    name: String,
    sign: SignBit,
    breaks: Option<String>,
    /// The only fields to give the encoder, where the others are to be its defaults.
    defaults_but: Option<Vec<String>>,
    by_raw: Vec<String>,
    bits: Option<Bits>,
    sentences: Vec<String>,
    fields: Vec<Field>,
}

#[derive(Clone)]
struct Field {
    name: String,
    offset: usize,
    width: usize,
    raw: Option<u64>,
    /// Without the quotes of text. `None` is "not available".
    value: Option<String>,
}

fn main() {
    let vectors: Vec<Vector> = ["valid", "invalid"]
        .into_iter()
        .flat_map(read_folder)
        .collect();
    let mut trials: Vec<Trial> = vectors
        .iter()
        .cloned()
        .map(|vector| trial(vector.name.clone(), move || check(&vector)))
        .collect();
    trials.push(trial("every_layout_has_a_vector".to_owned(), move || {
        every_layout_has_a_vector(&vectors)
    }));
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}

fn trial(name: String, test: impl FnOnce() + Send + 'static) -> Trial {
    Trial::test(name, || {
        test();
        Ok(())
    })
}

fn read_folder(folder: &str) -> Vec<Vector> {
    let entries = fs::read_dir(
        Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("vectors")
            .join(folder),
    )
    .unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let mut vectors: Vec<_> = paths
        .iter()
        .flat_map(|path| parse(&fs::read_to_string(path).unwrap()))
        .collect();
    assert!(!vectors.is_empty(), "vectors/{folder} holds no vector");
    for vector in &mut vectors {
        assert_eq!(
            vector.breaks.is_some(),
            folder == "invalid",
            "{} is in the wrong folder",
            vector.name
        );
        vector.name = format!("{folder}/{}", vector.name);
    }
    vectors
}

fn parse(text: &str) -> Vec<Vector> {
    let (mut vectors, mut vector) = (Vec::new(), Vector::default());
    for line in text
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        match line.split_once(' ').unwrap_or((line, "")) {
            ("vector", name) if vector.name.is_empty() => vector.name = name.to_owned(),
            ("sign", "first") => vector.sign = SignBit::First,
            ("breaks", rule) => vector.breaks = Some(rule.to_owned()),
            ("defaults-but", names) => {
                vector.defaults_but = Some(names.split(' ').map(str::to_owned).collect())
            }
            ("by-raw", name) => vector.by_raw.push(name.to_owned()),
            ("bits", bits) => vector.bits = Some(parse_bits(bits)),
            ("nmea", sentence) => vector.sentences.push(sentence.to_owned()),
            ("field", field) => vector.fields.push(parse_field(field)),
            ("end", "") => vectors.push(std::mem::take(&mut vector)),
            _ => panic!("not a line of a vector: {line}"),
        }
    }
    assert_eq!(vector.name, "", "a vector has no end");
    vectors
}

fn parse_bits(text: &str) -> Bits {
    let (length, hex) = text.split_once(' ').unwrap();
    let digits = hex.chars().map(|digit| digit.to_digit(16).unwrap());
    digits
        .flat_map(|digit| [8, 4, 2, 1].map(|mask| digit & mask != 0))
        .take(length.parse().unwrap())
        .collect()
}

fn parse_field(text: &str) -> Field {
    let [name, offset, width, raw, value] = text.splitn(5, ' ').collect::<Vec<_>>()[..] else {
        panic!("not a field: {text}")
    };
    Field {
        name: name.to_owned(),
        offset: offset.parse().unwrap(),
        width: width.parse().unwrap(),
        raw: (raw != "-").then(|| raw.parse().unwrap()),
        value: (value != "null")
            .then(|| serde_json::from_str(value).unwrap_or_else(|_| value.to_owned())),
    }
}

fn check(vector: &Vector) {
    let found = receive(&vector.sentences);
    let Some(bits) = &vector.bits else {
        return assert!(
            matches!(found[..], [Err(Problem { line: 1, .. })]),
            "it must be one problem: {found:?}"
        );
    };
    let [Ok(received)] = &found[..] else {
        panic!("it must be one message: {found:?}")
    };
    assert_eq!(
        received.message.bits(),
        bits,
        "the sentences carry other bits"
    );
    let message = Message::decode(bits.clone()).with_sign_bit(vector.sign);
    check_fields(vector, &message);
    assert_eq!(
        breached_rules(&message),
        Vec::from_iter(vector.breaks.as_deref())
    );
    assert_eq!(
        encode(vector, bits.len()).bits(),
        bits,
        "the values encode to other bits"
    );
    assert_eq!(
        Message::from_json(&message.to_json(), vector.sign)
            .unwrap()
            .bits(),
        bits,
        "JSON loses bits"
    );
}

fn receive(sentences: &[String]) -> Vec<Result<Received, Problem>> {
    let (mut decoder, mut found) = (Decoder::new(), Vec::new());
    decoder.push(sentences.join("\r\n").as_bytes(), |item| found.push(item));
    decoder.finish(|item| found.push(item));
    found
}

fn check_fields(vector: &Vector, message: &Message) {
    let zero_spare =
        |name: &str, bits: Bits| name.starts_with("spare") && !bits.to_string().contains('1');
    let readings: Vec<_> = message
        .fields()
        .filter(|reading| !zero_spare(reading.name(), reading.bits()))
        .collect();
    assert_eq!(
        readings
            .iter()
            .map(|reading| (reading.name(), reading.offset(), reading.width()))
            .collect::<Vec<_>>(),
        vector
            .fields
            .iter()
            .map(|field| (field.name.as_str(), field.offset, field.width))
            .collect::<Vec<_>>()
    );
    for (reading, field) in readings.iter().zip(&vector.fields) {
        let decoded = match reading.value() {
            Value::Unavailable => None,
            Value::List(items) => Some(serde_json::to_string(&items).unwrap()),
            value => Some(value.to_string()),
        };
        // A decoded value has neither padding nor a sign on zero.
        let expected = field
            .value
            .as_deref()
            .map(|value| if value == "-0" { "0" } else { value.trim_end() });
        assert_eq!(decoded.as_deref(), expected, "the value of {}", field.name);
        if field.raw.is_some() {
            assert_eq!(
                message.raw(&field.name),
                field.raw,
                "the raw value of {}",
                field.name
            );
        }
    }
}

fn encode(vector: &Vector, length: usize) -> Message {
    let given = |field: &&Field| {
        vector
            .defaults_but
            .as_ref()
            .is_none_or(|names| names.contains(&field.name))
    };
    let member = |field: &Field| match vector.by_raw.contains(&field.name) {
        true => (
            format!("{}_raw", field.name),
            field.raw.map(|raw| raw.to_string()),
        ),
        false => (field.name.clone(), field.value.clone()),
    };
    let mut members: Vec<_> = vector.fields.iter().filter(given).map(member).collect();
    members.push(("bits".to_owned(), Some(length.to_string())));
    let members: Vec<_> = members
        .iter()
        .map(|(name, value)| (name.as_str(), value.as_deref()))
        .collect();
    Message::encode(&members, vector.sign).unwrap()
}

fn every_layout_has_a_vector(vectors: &[Vector]) {
    let messages = vectors
        .iter()
        .filter_map(|vector| vector.bits.clone())
        .map(Message::decode);
    let covered: Vec<_> = messages.map(|message| layout_id(&message)).collect();
    assert_eq!(
        layout_ids()
            .filter(|id| !covered.contains(id))
            .collect::<Vec<_>>(),
        [""; 0]
    );
}
