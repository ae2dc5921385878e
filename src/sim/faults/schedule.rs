//! Faults in when a message or a sentence comes, on which channel, and whether it comes at all.

use super::composed::{Shape, shape_of};
use super::memory::Memory;
use crate::ais::Bits;
use crate::sim::quirks::Quirk;
use crate::sim::unit::{
    Asked, Assigner, Emission, Occasion, Sentence, Setting, Task, Unit, concat, number,
};
use crate::time::{Millis, SECOND};

pub fn after_sentence(fault: Quirk, memory: &mut Memory, unit: &mut Unit, sentence: &Sentence) {
    let formatter = sentence.formatter.as_str();
    let is_setting = ["SSD", "VSD", "IVD"]
        .iter()
        .any(|ending| formatter.ends_with(ending));
    let rate = sentence
        .field(0)
        .parse::<i64>()
        .ok()
        .filter(|_| formatter == "PIWWIVD");
    let crew = unit.settings()[Setting::Crew];
    match (fault, rate) {
        (Quirk::AnnouncesAlways, _) if is_setting => unit.announce_change(),
        (Quirk::BlueSignAnnounced, _) if unit.volatile().blue_sign.0 != memory.last_blue_sign => {
            memory.last_blue_sign = unit.volatile().blue_sign.0;
            unit.announce_change();
        }
        (Quirk::ReadbackMaritime, _) if formatter == "AIQ" => {
            memory.last_query = sentence.field(0).to_owned()
        }
        (Quirk::RateIgnored, Some(_)) => unit.assign(Assigner::Port, Asked::Code(0)),
        (Quirk::RateCodeSix, Some(6)) => unit.assign(Assigner::Port, Asked::Interval(20 * SECOND)),
        (Quirk::RateStepsSwapped, Some(code @ (9 | 10))) => {
            unit.assign(Assigner::Port, Asked::Code(19 - code))
        }
        (Quirk::NextShorterAsTwo, Some(9)) => unit.assign(Assigner::Port, Asked::Code(11)),
        (Quirk::ReservedRate, Some(13..=15)) => unit.assign(Assigner::Port, Asked::Code(8)),
        (Quirk::SlowerRateAsFast, Some(3)) => unit.assign(Assigner::Port, Asked::Code(11)),
        (Quirk::PersonsAnnounced, _)
            if memory.held.replace(crew).is_some_and(|old| old != crew) && unit.is_on_air() =>
        {
            transmit(unit, unit.persons_report(None), 'A')
        }
        (Quirk::SendsWhileListening, _) if formatter == "BBM" && !unit.is_on_air() => {
            transmit(unit, unit.inland_report(), 'A')
        }
        (Quirk::SuppressesOnlyOpenChannel, _) if formatter == "BBM" && sentence.field(3) == "2" => {
            let data =
                Bits::from_payload(sentence.field(5), sentence.field(6).parse().unwrap_or(0))
                    .filter(|data| number(data, 0, 16) == 200 << 6 | 40);
            if let Some(data) = data {
                transmit(
                    unit,
                    concat(&[unit.inland_report().slice(0, 40), data]),
                    'B',
                );
            }
        }
        (Quirk::WaverAsTurn, _) if formatter == "HDT" => {
            let heading = unit.volatile().sources.heading().unwrap_or_default();
            let has_crossed_north = memory
                .held
                .replace(heading)
                .is_some_and(|old| (old - heading).abs() > 350);
            if has_crossed_north
                && !matches!(unit.settings()[Setting::Status], 1 | 5)
                && memory.follows_within(unit.now(), 2 * SECOND)
            {
                unit.after(0, Task::ExtraPosition(3, 'A', Occasion::Turn));
            }
        }
        (Quirk::VsdPostpones, _) if formatter == "VSD" => unit.start_period(),
        _ => {}
    }
}

pub fn transmit(unit: &mut Unit, bits: Bits, channel: char) {
    let occasion = Occasion::Port;
    unit.after(
        unit.design().reply_delay,
        Task::Emit(Emission::Transmit {
            bits,
            channel,
            occasion,
        }),
    );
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
        Emission::Say(body) => return spoil_sentence(fault, memory, body).map(Emission::Say),
        Emission::Show(_)
            if fault == Quirk::VdoEveryOtherSecond && unit.now() / SECOND % 2 == 1 =>
        {
            return None;
        }
        _ => return Some(emission),
    };
    let is_unasked = matches!(
        occasion,
        Occasion::StartUp | Occasion::Period | Occasion::Change
    );
    match (fault, shape_of(bits, occasion), occasion) {
        (Quirk::Fi10OnChangeOnly, Shape::Inland(40), Occasion::Period)
        | (Quirk::InterrogationNoFi10, Shape::Inland(40), Occasion::Request)
        | (Quirk::NoMessage3, Shape::Position, Occasion::Request)
        | (Quirk::NoMessage5, Shape::Static, _)
        | (Quirk::NoPositionReports, Shape::Position, Occasion::Period | Occasion::Turn)
        | (Quirk::NoMessage7, Shape::Acknowledgement, _) => return None,
        (_, Shape::Static | Shape::Inland(40), Occasion::Period)
            if leaves_out_the_period(fault, unit) =>
        {
            return None;
        }
        (Quirk::NoReportAfterPowerUp, Shape::Static | Shape::Inland(40), _) if is_unasked => {
            memory.has_lost_power &= occasion != Occasion::Change;
            if memory.has_lost_power {
                return None;
            }
        }
        (Quirk::ChangeWithoutMessage5, Shape::Static, _) if is_unasked => {
            let is_as_before = memory.last_static.replace(bits.clone()).as_ref() == Some(bits);
            if is_as_before && occasion == Occasion::Change {
                return None;
            }
        }
        (Quirk::OneRequestAtATime, Shape::Persons(_), Occasion::Request)
            if memory.follows_within(unit.now(), 100) =>
        {
            return None;
        }
        (Quirk::NoAnswerWhenTurning, Shape::Persons(_), _)
            if unit.volatile().sources.is_turning(unit.now()) =>
        {
            return None;
        }
        (Quirk::PeriodicFi10Late, Shape::Inland(40), Occasion::Period) => {
            unit.after(23 * SECOND, Task::ReportInland(*channel, Occasion::Change));
            return None;
        }
        (Quirk::CapabilitySilent, Shape::Capabilities, _)
            if !matches!(number(bits, 88, 10), 1 | 200) =>
        {
            return None;
        }
        (Quirk::StaticOneChannel, Shape::Static | Shape::Inland(_), _) if is_unasked => {
            *channel = 'A'
        }
        (Quirk::Fi10OtherChannel, Shape::Inland(40), _) => {
            *channel = if *channel == 'A' { 'B' } else { 'A' }
        }
        (_, Shape::Position, Occasion::Period)
            if let Some(interval) = slower_interval(fault, unit) =>
        {
            let is_too_soon = memory
                .last_position
                .is_some_and(|last| unit.now() - last < interval * 9 / 10);
            if is_too_soon {
                return None;
            }
            memory.last_position = Some(unit.now());
        }
        _ => {}
    }
    Some(emission)
}

fn leaves_out_the_period(fault: Quirk, unit: &Unit) -> bool {
    match fault {
        Quirk::NoPeriodWhenMoored => unit.settings()[Setting::Status] == 5,
        Quirk::NoPeriodAtSpeed => unit.volatile().sources.fix().speed > 230,
        _ => false,
    }
}

/// An interval to which the fault thins out the position reports.
fn slower_interval(fault: Quirk, unit: &Unit) -> Option<Millis> {
    match (fault, unit.assignment()) {
        (Quirk::SlowerAddressedObeyed, Some((Assigner::Addressed, interval)))
        | (Quirk::SlowerGroupObeyed, Some((Assigner::Group, interval)))
        | (Quirk::SlowerRateObeyed, Some((Assigner::Port, interval))) => Some(interval),
        (Quirk::AgroundAsMoored, _) if unit.settings()[Setting::Status] == 6 => Some(180 * SECOND),
        _ => None,
    }
}

fn spoil_sentence(fault: Quirk, memory: &mut Memory, body: &str) -> Option<String> {
    let is_abk = body.starts_with("AIABK");
    match fault {
        Quirk::NoAbk if body.starts_with("AIABK,,") && body.ends_with(",3") => None,
        Quirk::SuppressedAsSuccess
            if is_abk && body.ends_with(",2") && !body.ends_with(",15,,2") =>
        {
            Some(format!("{}3", &body[..body.len() - 1]))
        }
        Quirk::ReadbackWithoutRate if let Some(fields) = body.strip_prefix("PIWWIVD,") => {
            Some(format!("PIWWIVD,0,{}", fields.split_once(',')?.1))
        }
        Quirk::ReadbackNoInlandStatic if body.starts_with("PIWWSSD") => None,
        Quirk::ReadbackMaritime if body.starts_with("PIWWIVD") && memory.last_query == "VSD" => {
            None
        }
        _ => Some(body.to_owned()),
    }
}
