//! Faults in reading the sensors, and in what the unit makes of them.

use super::composed::put;
use crate::sim::quirks::Quirk;
use crate::sim::unit::{Emission, Sentence, Unit, number, signed};
use crate::time::SECOND;

const TURN: usize = 42;
const TIME_STAMP: usize = 137;

/// `None` if it is lost.
pub fn spoil_input(fault: Quirk, mut sentence: Sentence) -> Option<Sentence> {
    let (index, text) = match (fault, sentence.formatter.as_str()) {
        (Quirk::NoGll, "GLL") | (Quirk::NoGns, "GNS") | (Quirk::GbsIgnored, "GBS") => return None,
        (Quirk::AnyTurnIndicator, "ROT") => {
            return Some(Sentence {
                talker: "TI".to_owned(),
                ..sentence
            });
        }
        (Quirk::LeapDayRefused, "RMC") if sentence.field(8).starts_with("2902") => return None,
        (Quirk::CarryLost, "RMC")
            if let Some(degrees) = sentence.field(2).strip_suffix("59.99996") =>
        {
            (2, &*format!("{degrees}00.0000"))
        }
        (Quirk::TurnUnsigned, "ROT") => (0, sentence.field(0).trim_start_matches('-')),
        (Quirk::SlightTurnUnsigned, "ROT") if sentence.field(0).starts_with("-0.") => {
            (0, &sentence.field(0)[1..])
        }
        (Quirk::AlwaysAccurate, "RMC") => (11, "D"),
        (Quirk::GllAlwaysAccurate, "GLL") if sentence.field(6) == "A" => (6, "D"),
        (Quirk::GnsNeverAccurate, "GNS") if sentence.field(5) == "DN" => (5, "AN"),
        (Quirk::VoidLogUsed, "VBW") => (5, "A"),
        (Quirk::SpeedNeedsCourse, "RMC") if sentence.field(7).is_empty() => (6, ""),
        (Quirk::NoCourseAsNorth, "RMC") if sentence.field(7).is_empty() => (7, "0"),
        (Quirk::TurnLimitHigh, "ROT")
            if sentence.talker != "TI" && is_below_12(sentence.field(0)) =>
        {
            (0, "0")
        }
        (Quirk::GbsLatitudeOnly, "GBS") => (2, "0"),
        (Quirk::VoidVelocityUsed, "VTG") => (8, "D"),
        (Quirk::VtgInKilometres, "VTG") => (4, sentence.field(6)),
        (Quirk::VbwWithoutDrift, "VBW") => (4, "0"),
        (Quirk::VoidPositionUsed, "RMC") => (1, "A"),
        _ => return Some(sentence),
    };
    let text = text.to_owned();
    if let Some(field) = sentence.fields.get_mut(index) {
        *field = text;
    }
    Some(sentence)
}

fn is_below_12(rate: &str) -> bool {
    rate.parse::<f64>().is_ok_and(|rate| rate.abs() < 12.0)
}

/// `None` if it does not come out.
pub fn spoil_output(fault: Quirk, unit: &Unit, mut emission: Emission) -> Option<Emission> {
    let bits = match &mut emission {
        Emission::Say(body) => return spoil_status(fault, body).map(Emission::Say),
        Emission::Transmit { bits, .. } | Emission::Show(bits)
            if matches!(number(bits, 0, 6), 1..=3) =>
        {
            bits
        }
        _ => return Some(emission),
    };
    let (turn, stamp) = (signed(bits, TURN, 8), number(bits, TIME_STAMP, 6));
    match fault {
        Quirk::TurnUncoded if turn.abs() < 127 => put(
            bits,
            TURN,
            8,
            (turn * turn.abs() * 10 / 224).clamp(-126, 126),
        ),
        Quirk::NoTurnAsZero if turn == -128 => put(bits, TURN, 8, 0),
        Quirk::StampFrozen => put(bits, TIME_STAMP, 6, 0),
        Quirk::StampOfOwnClock => put(bits, TIME_STAMP, 6, unit.now() / SECOND % 60),
        Quirk::StampInGpsTime if !unit.volatile().sources.uses_external_antenna() => {
            put(bits, TIME_STAMP, 6, (stamp + 18) % 60)
        }
        Quirk::NoTimeAsManual if stamp == 60 => put(bits, TIME_STAMP, 6, 61),
        Quirk::NoTimeAsZero if stamp == 60 => put(bits, TIME_STAMP, 6, 0),
        Quirk::StampUnavailable => put(bits, TIME_STAMP, 6, 60),
        _ => {}
    }
    Some(emission)
}

fn spoil_status(fault: Quirk, body: &str) -> Option<String> {
    match fault {
        Quirk::SourceUnsaid if body.starts_with("AITXT") || body.starts_with("AIALR,,025") => None,
        Quirk::NoPositionAlarm if body.starts_with("AIALR,,026") => None,
        Quirk::NoSpeedAlarm if body.starts_with("AIALR,,029") => None,
        Quirk::FalseHeadingAlarm if body.starts_with("AIALR,,035") => {
            Some("AIALR,,032,A,V,AIS: heading lost/invalid".to_owned())
        }
        Quirk::AlarmMisnumbered => Some(body.replace("AIALR,,035", "AIALR,,036")),
        Quirk::FalsePositionAlarm if body.starts_with("AIALR,,025,A") => {
            Some("AIALR,,026,A,V,AIS: no sensor position in use".to_owned())
        }
        _ => Some(body.to_owned()),
    }
}
