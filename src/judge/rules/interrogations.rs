//! What a message on the air asks of the unit, and what a message of the unit answers.

use crate::ais::{Message, Value};
use crate::standard::{Edition, RequirementId, req};
use crate::time::{MINUTE, Millis};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    /// Of the message 6 with this sequence number.
    Acknowledgement(u64),
    Persons,
    Inland,
    /// About this DAC.
    Capabilities(u64),
    Position,
    Static,
    /// Of the message 12 with this sequence number.
    SafetyAcknowledgement(u64),
    Time,
    PartB,
}

impl Answer {
    pub fn requirement(self) -> RequirementId {
        match self {
            Self::Acknowledgement(_) => req::BINARY_RECEIVE,
            Self::Persons => req::PERSONS_ON_BOARD,
            Self::Inland => req::FI10_ON_REQUEST,
            Self::Capabilities(_) => req::CAPABILITY_REPLY,
            Self::Position | Self::Static => req::INTERROGATION,
            Self::SafetyAcknowledgement(_) => req::SAFETY_MESSAGES,
            Self::Time => req::UTC_RESPONSE,
            Self::PartB => req::STATIC_PART_B,
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Acknowledgement(_) => "message 7",
            Self::Persons => "FI 55",
            Self::Inland => "FI 10",
            Self::Capabilities(_) => "capability reply",
            Self::Position => "message 3",
            Self::Static => "message 5",
            Self::SafetyAcknowledgement(_) => "message 13",
            Self::Time => "message 11",
            Self::PartB => "message 24 B",
        }
    }

    /// Whether it counts among the 20 slots of a minute.
    pub fn needs_slots(self) -> bool {
        matches!(self, Self::Persons | Self::Inland | Self::Capabilities(_))
    }
}

pub struct Question {
    pub answer: Answer,
    /// The slot offset, if it gives one.
    pub delay: Option<Millis>,
    pub is_optional: bool,
}

pub fn questions(message: &Message, mmsi: u32, edition: Edition) -> Vec<Question> {
    let raw = |name: &str| message.raw(name).unwrap_or_default();
    let is_unit = |name| message.raw(name) == Some(mmsi.into());
    let at_once = |answer, is_optional| Question {
        answer,
        delay: None,
        is_optional,
    };
    if message.kind() == 6 && is_unit("destination_mmsi") {
        let dac = raw("requested_dac");
        let reply = match (message.application(), dac, raw("requested_fi")) {
            (Some((1, 2)), 200, 55) => Some(at_once(Answer::Persons, false)),
            // Test Standard 2.0, Table 2.
            (Some((1, 2)), 200, 10) => Some(at_once(Answer::Inland, true)),
            (Some((1, 3)), ..) => Some(at_once(
                Answer::Capabilities(dac),
                !edition.provisions().answers_any_dac && dac != 1 && dac != 200,
            )),
            _ => None,
        };
        return [at_once(Answer::Acknowledgement(raw("sequence")), false)]
            .into_iter()
            .chain(reply)
            .collect();
    }
    if is_unit("destination_mmsi") && matches!(message.kind(), 10 | 12) {
        let answer = if message.kind() == 10 {
            Answer::Time
        } else {
            Answer::SafetyAcknowledgement(raw("sequence"))
        };
        return vec![at_once(answer, false)];
    }
    let requests = [
        ("mmsi_1", "type_1_1", "offset_1_1"),
        ("mmsi_1", "type_1_2", "offset_1_2"),
        ("mmsi_2", "type_2_1", "offset_2_1"),
    ];
    let question = |(station, kind, offset)| {
        let answer = match raw(kind) {
            _ if message.kind() != 15 || !is_unit(station) => return None,
            3 => Answer::Position,
            5 => Answer::Static,
            24 => Answer::PartB,
            _ => return None,
        };
        let delay = (raw(offset) > 0).then(|| raw(offset) as Millis * MINUTE / 2250);
        Some(Question {
            answer,
            delay,
            is_optional: false,
        })
    };
    requests.into_iter().filter_map(question).collect()
}

/// Each answer that the message may be, with the station that it is for.
pub fn answers(message: &Message) -> Vec<(Answer, Option<u64>)> {
    let to = message.raw("destination_mmsi");
    let acknowledged = |(station, sequence)| {
        let answer = if message.kind() == 7 {
            Answer::Acknowledgement
        } else {
            Answer::SafetyAcknowledgement
        };
        Some((answer(message.raw(sequence)?), message.raw(station)))
    };
    match (message.kind(), message.application()) {
        (3, _) => vec![(Answer::Position, None)],
        (5, _) => vec![(Answer::Static, None)],
        (11, _) => vec![(Answer::Time, None)],
        (24, _) if message.raw("part") == Some(1) => vec![(Answer::PartB, None)],
        (7 | 13, _) => {
            let places = [
                ("mmsi_1", "sequence_1"),
                ("mmsi_2", "sequence_2"),
                ("mmsi_3", "sequence_3"),
                ("mmsi_4", "sequence_4"),
            ];
            places
                .into_iter()
                .filter_map(acknowledged)
                .filter(|(_, to)| *to != Some(0))
                .collect()
        }
        (6, Some((200, 55))) => vec![(Answer::Persons, to)],
        (6 | 8, Some((200, 10))) => vec![(Answer::Inland, to)],
        (6, Some((1, 4))) => vec![(
            Answer::Capabilities(message.raw("requested_dac").unwrap_or_default()),
            to,
        )],
        _ => Vec::new(),
    }
}

/// What is wrong with the list of a capability reply (Test Standard 2.0, 9.2.4.1; edition 1.01, 16.8.4.1).
pub fn wrong_capabilities(reply: &Message, dac: u64, edition: Edition) -> Option<String> {
    let Some(Value::List(listed)) = reply.get("supported") else {
        return None;
    };
    let due: &[u8] = match dac {
        200 => &[10, 55],
        1 => edition.provisions().capabilities_of_dac_1,
        303 if !listed.is_empty() => {
            return Some("the capability reply about DAC 303 lists messages".to_owned());
        }
        _ => &[],
    };
    let missing = due.iter().find(|fi| !listed.contains(fi))?;
    Some(format!(
        "the capability reply about DAC {dac} lacks FI {missing}"
    ))
}

/// The requirement by which the unit must transmit such a message at all.
pub fn requirement_to_transmit(message: &Message, was_handed_in: bool) -> RequirementId {
    match message.kind() {
        _ if was_handed_in => req::BINARY_TRANSMIT,
        _ if message.is_position_report() => req::AUTONOMOUS_RATE,
        _ if message.is_static_report() || message.is_inland_report() => req::STATIC_PERIOD,
        12 | 14 | 15 => req::PORT_REQUESTS,
        _ => answers(message)
            .first()
            .map_or(req::BINARY_TRANSMIT, |(answer, _)| answer.requirement()),
    }
}
