//! The lines that a `send` step stands for.

use crate::bench::{Method, PASSWORD, Profile, WRONG_PASSWORD};
use crate::nmea::{frames, sentence, with_wrong_checksum};
use crate::suite::{Payload, Send, Unlock};

/// Seconds for which PIWWSPW unlocks.
const VALIDITY: u8 = 5;

/// The sentences, after the one that unlocks them. Without a `level`, the password has the administrator's.
pub fn lines_of(send: &Send, profile: &Profile, level: Option<u8>) -> Vec<String> {
    let mut lines = match &send.payload {
        Payload::Named { kind, fields } => {
            let known = kind
                .short_form
                .filter(|_| !profile.long_sentences)
                .unwrap_or(fields.len());
            vec![kind.write(&fields[..known.min(fields.len())])]
        }
        Payload::Query(formatter) => vec![sentence(&format!("$ECAIQ,{formatter}"))],
        Payload::Raw(line) => vec![line.clone()],
        Payload::Binary { lines, .. } => lines.clone(),
    };
    let first = frames(lines[0].as_bytes()).next();
    let formatter = first.map(|frame| String::from_utf8_lossy(frame.formatter()).into_owned());
    if send.wrong_checksum {
        lines = lines.iter().map(|line| with_wrong_checksum(line)).collect();
    }
    let gets_password = |formatter: &String| {
        profile.protected.contains(formatter) && send.unlock != Unlock::Without
    };
    if let Some((method, formatter)) = profile.unlock.zip(formatter.filter(gets_password)) {
        let password = if send.unlock == Unlock::WrongPassword {
            WRONG_PASSWORD
        } else {
            PASSWORD
        };
        let level = level.unwrap_or(method.levels()[0]);
        lines.insert(0, unlocking(method, &formatter, level, password));
    }
    lines
}

/// The sentence that gives the password for one with this formatter.
pub fn unlocking(method: Method, formatter: &str, level: u8, password: &str) -> String {
    sentence(&match method {
        Method::Spw => format!(
            "$AISPW,{},,{level},{password}",
            formatter.trim_start_matches("PIWW")
        ),
        Method::Piwwspw => format!("$PIWWSPW,E,{level},{password},{VALIDITY}"),
    })
}
