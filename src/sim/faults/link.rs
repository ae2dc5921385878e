//! Faults of the link layer: channels, message types, flags and the communication state.

use super::composed::put;
use super::memory::Memory;
use crate::sim::quirks::Quirk;
use crate::sim::unit::{Emission, Occasion, Sentence, Setting, Task, Unit, number};
use crate::time::{MINUTE, SECOND};

const STATE: usize = 149;
const TIME_OUT: usize = STATE + 2;
const SUB_MESSAGE: usize = STATE + 5;

pub fn spoil_request(fault: Quirk, mut sentence: Sentence) -> Sentence {
    let channel = match (fault, sentence.formatter.as_str()) {
        (Quirk::AirFirstOnly, "AIR") => {
            sentence.fields.truncate(2);
            None
        }
        (Quirk::AbmOnA, "ABM") => sentence.fields.get_mut(4),
        (Quirk::BbmOnA, "BBM") => sentence.fields.get_mut(3),
        _ => None,
    };
    if let Some(channel) = channel.filter(|channel| *channel == "0") {
        *channel = "1".to_owned();
    }
    sentence
}

/// `None` if it does not come out, or not now.
pub fn spoil(
    fault: Quirk,
    memory: &mut Memory,
    unit: &mut Unit,
    mut emission: Emission,
) -> Option<Emission> {
    let (bits, channel, occasion) = match &mut emission {
        Emission::Transmit {
            bits,
            channel,
            occasion,
        } => (bits, channel, *occasion),
        Emission::Say(body)
            if fault == Quirk::AirWithoutAbk
                && body.starts_with("AIABK")
                && body.contains(",15,") =>
        {
            return None;
        }
        Emission::Say(body) if fault == Quirk::AirAlwaysConfirmed && body.starts_with("AIABK") => {
            return Some(Emission::Say(body.replace(",15,,2", ",15,,3")));
        }
        Emission::Say(body)
            if fault == Quirk::AirRefusedAsMessage1 && body.starts_with("AIABK") =>
        {
            return Some(Emission::Say(body.replace(",15,,2", ",1,,2")));
        }
        Emission::Say(body) if fault == Quirk::RefusalMisnumbered && body.starts_with("AIABK") => {
            return Some(Emission::Say(body.replace(",12,3,2", ",12,0,2")));
        }
        Emission::Say(body) if fault == Quirk::ReadbackSignShifted && body.starts_with("AIVSD") => {
            let (rest, _) = body.rsplit_once(',')?;
            return Some(Emission::Say(format!(
                "{rest},{}",
                unit.blue_sign_of_vsd() << 3 & 15
            )));
        }
        Emission::PassOn { bits, .. } => {
            return match (fault, number(bits, 0, 6)) {
                (Quirk::DropsMessage14, 14) | (Quirk::DropsMessage18, 18) => None,
                (Quirk::ReceptionReordered, 19) if !std::mem::take(&mut memory.is_delaying) => {
                    memory.is_delaying = true;
                    unit.after(SECOND, Task::Emit(emission));
                    None
                }
                _ => Some(emission),
            };
        }
        _ => return Some(emission),
    };
    let is_at_rest = unit.volatile().rates.own() > MINUTE && unit.assignment().is_none();
    let is_in_first_frame = unit.now() < unit.volatile().on_air_from + MINUTE;
    let has_its_first_schedule = unit
        .volatile()
        .schedule
        .is_some_and(|(_, since)| since <= unit.volatile().on_air_from);
    let number_of_slots = number(bits, STATE + 15, 3);
    let offset = number(bits, TIME_OUT, 17);
    if fault == Quirk::OffsetOneShort && matches!((number(bits, 0, 6), offset), (1, 1..0x4000)) {
        put(bits, SUB_MESSAGE, 14, offset - 1);
    }
    let has_both_channels = unit.only_channel().is_none();
    let (sub_message, increment) = (number(bits, SUB_MESSAGE, 14), number(bits, STATE + 2, 13));
    match (fault, number(bits, 0, 6), occasion) {
        (Quirk::QuietTimeObeyed, 1..=3, _) if unit.now() < memory.quiet_until => return None,
        (Quirk::PositionsOnA, 1..=3, Occasion::Period) if has_both_channels => *channel = 'A',
        (Quirk::StaticOnC, 5 | 8, Occasion::Period) if has_both_channels && *channel == 'B' => {
            *channel = 'C'
        }
        (Quirk::PaddingSet, 15, _) if bits.len() == 110 => {
            bits.resize(112);
            put(bits, 110, 2, 1);
        }
        (Quirk::InterrogationUnabridged, 15, _) => bits.resize(160),
        (Quirk::TurnAsMessage1, 3, Occasion::Turn) => put(bits, 0, 6, 1),
        (Quirk::Message1AtRest, 3, Occasion::Period) if is_at_rest => {
            put(bits, 0, 6, 1);
            put(bits, STATE, 19, 0);
        }
        (Quirk::OneChannelFromRest, 3, Occasion::Period)
            if is_at_rest && has_its_first_schedule && *channel == 'B' =>
        {
            return None;
        }
        (Quirk::WrongSlotAtRest, 3, Occasion::Period) if is_at_rest => put(bits, STATE, 19, 0),
        (Quirk::RetryUnflagged, 6 | 12, _) => put(bits, 70, 1, 0),
        (Quirk::WrongHour, 1 | 2, _) if number(bits, TIME_OUT, 3) == 1 => {
            put(bits, SUB_MESSAGE, 5, 31)
        }
        (Quirk::StateClockSlow, 1 | 2, _) if number(bits, TIME_OUT, 3) == 1 => {
            put(bits, SUB_MESSAGE + 5, 7, unit.now() / MINUTE / 2 % 60)
        }
        (Quirk::OffsetWrong, 1 | 2, _) if number(bits, TIME_OUT, 3) == 0 => {
            put(bits, SUB_MESSAGE, 14, sub_message + 60)
        }
        (Quirk::SlotNumberHalved, 1 | 2, _) if matches!(number(bits, TIME_OUT, 3), 2 | 4 | 6) => {
            put(bits, SUB_MESSAGE, 14, sub_message / 2)
        }
        (Quirk::IncrementWrong, 3, _) if increment > 0 && !is_at_rest => {
            put(bits, STATE + 2, 13, increment + 100)
        }
        (Quirk::FirstFrameBySotdma, 3, Occasion::Period) if is_in_first_frame && !is_at_rest => {
            put(bits, 0, 6, 1);
            put(bits, STATE, 19, 0);
        }
        (Quirk::FirstFrameUnannounced, 3, _) if is_in_first_frame && !is_at_rest => {
            put(bits, STATE + 2, 13, 0)
        }
        (Quirk::IncrementOneLong, 3, _) if is_in_first_frame && !is_at_rest && increment > 0 => {
            put(bits, STATE + 2, 13, increment + 1)
        }

        (Quirk::KeepFlagAtRest, 3, Occasion::Period) if is_at_rest => put(bits, STATE + 18, 1, 1),
        (Quirk::TwoSlotsAtRest, 3, Occasion::Period) if is_at_rest => {
            put(bits, STATE + 15, 3, number_of_slots + 1)
        }
        (Quirk::TooManySlots, 3, _) if number_of_slots == 1 => put(bits, STATE + 15, 3, 2),
        (Quirk::ItdmaSyncState, 3, _) | (Quirk::SyncStateIndirect, 1..=3, _) => {
            put(bits, STATE, 2, 1)
        }
        (Quirk::NoTurnReportsAground, 3, Occasion::Turn)
            if unit.settings()[Setting::Status] == 6 =>
        {
            return None;
        }
        (Quirk::KeepFlagClear, 3, _) => put(bits, STATE + 18, 1, 0),
        (Quirk::TooFewSlots, 3, _) if !is_at_rest => put(bits, STATE + 15, 3, 0),
        (Quirk::AssignedOffsetWrong, 2, _) if number(bits, TIME_OUT, 3) == 0 => {
            put(bits, SUB_MESSAGE, 14, -48)
        }
        (Quirk::StationsMadeUp, 1 | 2, _) if matches!(number(bits, TIME_OUT, 3), 3 | 5 | 7) => {
            put(bits, SUB_MESSAGE, 14, sub_message + 100)
        }
        (Quirk::NoStationsCounted, 1 | 2, _) if matches!(number(bits, TIME_OUT, 3), 3 | 5 | 7) => {
            put(bits, SUB_MESSAGE, 14, 0)
        }
        (Quirk::TimeReportStateSet, 11, _) => put(bits, TIME_OUT, 17, -1),
        (Quirk::TimeOutStuck, 1 | 2, _) => {
            put(bits, TIME_OUT, 3, 3);
            put(bits, SUB_MESSAGE, 14, unit.volatile().stations.len() as i64);
        }
        (Quirk::SlotNumberNegative, 1 | 2, _) if matches!(number(bits, TIME_OUT, 3), 2 | 4 | 6) => {
            put(bits, SUB_MESSAGE, 14, -48)
        }
        (Quirk::StaticFlood, 5, Occasion::Change) => {
            for repetition in 1..=10 {
                unit.after(repetition * 3 * SECOND, Task::AnswerStatic(*channel));
            }
        }
        _ => {}
    }
    Some(emission)
}
