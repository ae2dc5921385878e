//! What a line to the unit is.

use super::sensor::Reading;
use crate::ais::Bits;
use crate::nmea::{Checksum, Frame, IMO_PROPERTY, LONGEST_SENTENCE, Sentence, unescape};

#[derive(Debug)]
pub(crate) enum Input {
    /// One that configures the unit.
    Setting(Sentence),
    Password(Vec<String>),
    Query(String),
    /// A whole BBM or ABM.
    Request(Request),
    Sensor(Reading),
    /// An AIR.
    Interrogation(Sentence),
    /// An ACA.
    Region(Sentence),
    /// An EPV for the IMO number.
    ImoNumber,
    /// It must change nothing.
    WrongChecksum(Spoilt),
    /// It changes nothing that the model follows.
    Harmless,
    /// No text that was read says what it does.
    Unknown,
}

/// What a sentence with a wrong checksum would have been.
#[derive(Debug)]
pub(crate) enum Spoilt {
    Setting(Sentence),
    Sensor,
    Other,
}

#[derive(Clone, Debug)]
pub(crate) struct Request {
    pub kind: u64,
    pub to: Option<u64>,
    pub sequence: u64,
    /// None at all leaves it to the unit.
    pub channels: &'static [char],
    /// Padded to whole bytes.
    pub data: Bits,
    /// A later sentence has left out what the first one gave, and no text that was read says that a unit must take that.
    pub is_abridged: bool,
}

const SENSORS: [&str; 12] = [
    "RMC", "DTM", "VTG", "HDT", "THS", "GLL", "GNS", "GGA", "VBW", "ROT", "GBS", "HDG",
];

#[derive(Default)]
pub struct InputReader {
    unfinished: Option<Unfinished>,
}

/// The sentences so far of a BBM or an ABM.
#[derive(Default)]
struct Unfinished {
    first: Vec<String>,
    payload: String,
    count: u8,
    is_abridged: bool,
}

impl InputReader {
    pub fn read(&mut self, frame: &Frame<'_>) -> Input {
        let formatter = String::from_utf8_lossy(frame.formatter());
        let setting = || {
            Sentence::parse(frame).filter(|sentence| sentence.kind.is_input && formatter != "AIR")
        };
        let fields = || frame.fields().map(unescape).collect::<Vec<_>>();
        match (frame.checksum, formatter.as_ref()) {
            (Checksum::Wrong, sensor) if SENSORS.contains(&sensor) => {
                Input::WrongChecksum(Spoilt::Sensor)
            }
            (Checksum::Wrong, _) => {
                Input::WrongChecksum(setting().map_or(Spoilt::Other, Spoilt::Setting))
            }
            (Checksum::Missing, _) => Input::Unknown,
            _ if frame.text.len() > LONGEST_SENTENCE => Input::Unknown,
            (_, "SPW" | "PIWWSPW") => Input::Password(fields()),
            (_, "AIQ") => Input::Query(fields().into_iter().next().unwrap_or_default()),
            (_, "AIR") => Sentence::parse(frame).map_or(Input::Harmless, Input::Interrogation),
            (_, "ACA") => Sentence::parse(frame).map_or(Input::Unknown, Input::Region),
            (_, "ACK") => Input::Harmless,
            (_, "EPV") if fields().get(3).is_some_and(|it| it == IMO_PROPERTY) => Input::ImoNumber,
            (_, "BBM" | "ABM") => self
                .read_request(formatter == "ABM", fields())
                .unwrap_or(Input::Unknown),
            (_, sensor) if SENSORS.contains(&sensor) => {
                let talker = String::from_utf8_lossy(frame.address.get(..2).unwrap_or_default());
                Input::Sensor(Reading::new(&talker, sensor, &fields()))
            }
            _ => setting().map_or(Input::Unknown, Input::Setting),
        }
    }

    fn read_request(&mut self, is_addressed: bool, fields: Vec<String>) -> Option<Input> {
        let unfinished = self.unfinished.take();
        let [total, number, .., payload, fill] = &fields[..] else {
            return None;
        };
        let (total, number, fill): (u8, u8, usize) = (
            total.parse().ok()?,
            number.parse().ok()?,
            fill.parse().ok()?,
        );
        let mut joined = match unfinished {
            _ if number == 1 => Unfinished {
                first: fields.clone(),
                ..Unfinished::default()
            },
            Some(earlier) if earlier.count + 1 == number => earlier,
            _ => return None,
        };
        joined.count = number;
        joined.payload.push_str(payload);
        joined.is_abridged |= fields
            .iter()
            .zip(&joined.first)
            .any(|(field, first)| field.is_empty() && !first.is_empty());
        if number < total {
            self.unfinished = Some(joined);
            return Some(Input::Harmless);
        }
        let first = joined.first;
        let mut data = Bits::from_payload(&joined.payload, fill)?;
        data.resize(data.len().next_multiple_of(8));
        let to = if is_addressed {
            Some(first.get(3)?.parse().ok()?)
        } else {
            None
        };
        let [channel, kind, _, _] = first.get(3 + usize::from(is_addressed)..)? else {
            return None;
        };
        let channels: &[char] = match channel.as_str() {
            "1" => &['A'],
            "2" => &['B'],
            "3" => &['A', 'B'],
            _ => &[],
        };
        Some(Input::Request(Request {
            kind: kind.parse().ok()?,
            to,
            sequence: first[2].parse().ok()?,
            channels,
            data,
            is_abridged: joined.is_abridged,
        }))
    }
}
