//! Made-up traffic, and the built binary to give it to.

use inland_ais_conformance::unstable::sentences;
use inland_ais_conformance::{Message, SignBit};
use serde_json::{Value, json};
use std::io::Write;
use std::process::{Child, Command, Stdio};

pub const SHIP: u32 = 211_999_417;

/// A conforming message 5 that agrees with [`fi_10`], but for `changes`.
pub fn message_5(changes: Value) -> Vec<String> {
    let fields = json!({"type": 5, "mmsi": SHIP, "name": "OTTER", "call_sign": "DX4711", "ship_type": 79,
        "to_bow": 73, "to_stern": 13, "to_port": 4, "to_starboard": 6, "draught": 2.7});
    encode(fields, changes)
}

pub fn fi_10(changes: Value) -> Vec<String> {
    let fields = json!({"type": 8, "mmsi": SHIP, "dac": 200, "fi": 10, "eni": "04807315", "eri_type": 8010,
        "length": 85.7, "beam": 9.5, "draught": 2.63});
    encode(fields, changes)
}

pub fn encode(mut fields: Value, changes: Value) -> Vec<String> {
    fields
        .as_object_mut()
        .unwrap()
        .extend(changes.as_object().unwrap().clone());
    sentences(&Message::from_json(&fields.to_string(), SignBit::Last).unwrap())
}

/// The sentence with a part replaced, and its checksum made right again.
pub fn altered(sentence: &str, from: &str, to: &str) -> String {
    let body = sentence[1..sentence.len() - 3].replacen(from, to, 1);
    format!(
        "!{body}*{:02X}",
        body.bytes().fold(0, |sum, byte| sum ^ byte)
    )
}

pub struct Ran {
    pub status: i32,
    pub out: String,
    pub err: String,
}

pub fn start(args: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_iais"));
    command
        .args(args)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

pub fn iais(args: &[&str], input: impl AsRef<[u8]>) -> Ran {
    let mut child = start(args);
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    // A command that refuses its arguments does not read.
    let writer = std::thread::spawn(move || drop(stdin.write_all(&input)));
    let output = child.wait_with_output().unwrap();
    writer.join().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Ran {
        status: output.status.code().unwrap(),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}
