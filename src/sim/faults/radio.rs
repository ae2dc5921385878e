//! Faults in passing on what the unit hears, and in understanding it.

use super::composed::{put, rewrite_signed_values, twos_complement};
use super::memory::Memory;
use super::schedule::transmit;
use crate::ais::Bits;
use crate::sim::quirks::Quirk;
use crate::sim::unit::{Assigner, Emission, Task, Unit, concat, number, pack};

/// A station type for which no inland unit acts.
const CLASS_B: i64 = 2;

pub fn spoil_reception(
    fault: Quirk,
    memory: &mut Memory,
    unit: &Unit,
    mut bits: Bits,
    channel: char,
) -> Option<Bits> {
    match (fault, number(&bits, 0, 6)) {
        (Quirk::FiveSlotsDropped, 6 | 8) if bits.len() > 900 => return None,
        (Quirk::ShortLastFragmentLost, 8) if (721..=732).contains(&bits.len()) => bits.resize(720),
        (Quirk::DropsMessage26, 26) => return None,
        (Quirk::SomeOptionalDropped, 27) if channel == 'B' => return None,
        (Quirk::DropsFi40, 8) if number(&bits, 50, 6) == 40 => return None,
        (Quirk::DropsFi22, 6) if number(&bits, 82, 6) == 22 => return None,
        (Quirk::FourthMessage6Lost, 6) => {
            memory.addressed_messages += 1;
            if memory.addressed_messages.is_multiple_of(4) {
                return None;
            }
        }
        (Quirk::RepeatedDropped, _) if number(&bits, 6, 2) > 0 => return None,
        (Quirk::SecondReceptionLost, 5) if memory.follows_within(unit.now(), 10) => return None,
        (Quirk::ReceivedSignsComplemented, 8) => rewrite_signed_values(&mut bits, twos_complement),
        (Quirk::ReceivedSignCleared, 1..=3) => put(&mut bits, 143, 2, 0),
        _ => {}
    }
    Some(bits)
}

pub fn after_reception(fault: Quirk, unit: &mut Unit, bits: &Bits, channel: char) {
    let [kind, sender] = [(0, 6), (8, 30)].map(|(offset, width)| number(bits, offset, width));
    let header = |kind| pack(&[(kind, 6), (0, 2), (unit.design().mmsi, 30)]);
    // A DAC 1 FI 2 that starts at this offset, for this FI of DAC 200.
    let asks_for = |start: usize, fi: i64| {
        (number(bits, start, 16), number(bits, start + 16, 16)) == (1 << 6 | 2, 200 << 6 | fi)
    };
    let answer = match (fault, kind) {
        (Quirk::Fi10ForAnyStation, 6) if unit.is_for_another(bits) && asks_for(72, 10) => {
            Some(concat(&[
                header(6),
                pack(&[(0, 2), (sender, 30), (0, 2)]),
                unit.inland_report().rest(40),
            ]))
        }
        (Quirk::BroadcastRequestAnswered, 8) if asks_for(40, 55) => {
            Some(unit.persons_report(Some(sender)))
        }
        (Quirk::EtaOnRequest, 6) if asks_for(72, 21) => Some(concat(&[
            header(6),
            pack(&[
                (0, 2),
                (sender, 30),
                (0, 2),
                (200, 10),
                (21, 6),
                (0, 60),
                (0, 60),
                (0, 40),
            ]),
        ])),
        (Quirk::Acknowledges25, 25) if number(bits, 40, 30) == unit.design().mmsi => {
            Some(concat(&[header(7), pack(&[(0, 2), (sender, 30), (0, 2)])]))
        }
        _ => None,
    };
    if fault == Quirk::AnswersWhileListening && kind == 15 && !unit.is_on_air() {
        unit.after(unit.design().answer_delay, Task::AnswerStatic(channel));
    }
    if let Some(answer) = answer.filter(|_| unit.is_on_air()) {
        transmit(unit, answer, channel);
    }
    if matches!(fault, Quirk::PassesAnyDestination | Quirk::AnyDestination)
        && unit.is_for_another(bits)
    {
        unit.after(
            0,
            Task::Emit(Emission::PassOn {
                bits: bits.clone(),
                channel,
            }),
        );
    }
}

/// `None` if the unit does not act on it.
pub fn spoil_understanding(
    fault: Quirk,
    memory: &mut Memory,
    unit: &Unit,
    heard: (Bits, char),
) -> Option<(Bits, char)> {
    let (mut bits, channel) = heard;
    let application = (number(&bits, 72, 10), number(&bits, 82, 6));
    match (fault, number(&bits, 0, 6)) {
        (Quirk::AnswersOnA, 6 | 12 | 15) => return Some((bits, 'A')),
        (Quirk::AnyDestination, 6 | 12)
        | (Quirk::AnyAcknowledgement, 7 | 13)
        | (Quirk::AnyInterrogation, 15) => {
            put(&mut bits, 40, 30, unit.design().mmsi);
        }
        (Quirk::RequestUnderAnyDac, 6) if application.1 == 2 => put(&mut bits, 72, 10, 1),
        (Quirk::RequestAnyDac, 6) if application == (1, 2) => put(&mut bits, 88, 10, 200),
        (Quirk::EtaAlwaysRepeated, 6) if application == (200, 22) => put(&mut bits, 82, 6, 63),
        (Quirk::OffsetIgnored, 15) => [76, 96]
            .into_iter()
            .for_each(|offset| put(&mut bits, offset, 12, 0)),
        (Quirk::AnySender, 7) => put(&mut bits, 8, 30, unit.volatile().awaited.first()?.to),
        (Quirk::AnySequence, 7) => put(&mut bits, 70, 2, unit.volatile().awaited.first()?.sequence),
        (Quirk::Message16Ignored, 16) | (Quirk::Message22Ignored, 22) => return None,
        (Quirk::AnyMessage22, 22) if number(&bits, 139, 1) == 1 => {
            put(&mut bits, 69, 30, unit.design().mmsi)
        }
        (Quirk::FewStations, 1..=3) if unit.volatile().stations.len() >= 256 => return None,
        (Quirk::TwelfthUnanswered, 15) => {
            memory.interrogations += 1;
            if memory.interrogations.is_multiple_of(12) {
                return None;
            }
        }
        (Quirk::FirstAssignmentMissed, 23)
            if is_for_all_at_2_s(&bits)
                && !std::mem::replace(&mut memory.has_missed_an_assignment, true) =>
        {
            return None;
        }
        (Quirk::AssignmentOnAOnly, 23) if channel == 'B' => return None,
        (_, 23) => spoil_group_assignment(fault, unit, &mut bits)?,
        _ => {}
    }
    Some((bits, channel))
}

fn is_for_all_at_2_s(assignment: &Bits) -> bool {
    (number(assignment, 110, 4), number(assignment, 146, 4)) == (0, 11)
}

fn spoil_group_assignment(fault: Quirk, unit: &Unit, bits: &mut Bits) -> Option<()> {
    let (station_type, code) = (number(bits, 110, 4), number(bits, 146, 4));
    let is_assigned = unit
        .volatile()
        .rates
        .asked_by(unit.now(), Assigner::Group)
        .is_some();
    match fault {
        Quirk::AssignmentAnyArea | Quirk::AssignmentAnyLatitude => {
            put(bits, 58, 17, 54_000);
            put(bits, 93, 17, -54_000);
            if fault == Quirk::AssignmentAnyArea {
                put(bits, 40, 18, 108_000);
                put(bits, 75, 18, -108_000);
            }
        }
        Quirk::AssignmentAnyStation => put(bits, 110, 4, 0),
        Quirk::ShipTypeBeatsStation if number(bits, 114, 8) != 0 => put(bits, 110, 4, 0),
        Quirk::AssignmentAsClassA if station_type == 1 => put(bits, 110, 4, 0),
        Quirk::AssignmentNotInland if station_type == 6 => put(bits, 110, 4, CLASS_B),
        Quirk::AssignmentNotForAll if station_type == 0 => put(bits, 110, 4, CLASS_B),
        Quirk::NextShorterAsTwo if code == 9 => put(bits, 146, 4, 11),
        Quirk::RegionalStation if station_type == 14 => put(bits, 110, 4, 6),
        Quirk::ReservedCodeObeyed if code == 13 => put(bits, 146, 4, 11),
        Quirk::AreaUnsigned if number(bits, 93, 1) == 1 => return None,
        Quirk::RepeatNotCounted if is_assigned => return None,
        _ => {}
    }
    Some(())
}
