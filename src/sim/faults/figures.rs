//! Faults that are a wrong figure in the design.

use crate::sim::quirks::Quirk;
use crate::sim::unit::Assigner::{Addressed, Group, Port};
use crate::sim::unit::Design;
use crate::time::{DAY, MINUTE, Millis, SECOND};

const NEVER: Millis = 1000 * DAY;
const ALL_FIELDS: &[usize] = &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

pub fn spoil(fault: Quirk, design: &mut Design) {
    match fault {
        Quirk::PeriodFiveMinutes => design.static_period = 5 * MINUTE,
        Quirk::Fi10Late => design.fi10_delay = 8 * SECOND,
        Quirk::ChangeWaits => design.change_delay = NEVER,
        Quirk::SlowAnswers => design.answer_delay = 7 * SECOND,
        Quirk::SpeedIgnored => design.speed_limits[1] = 1023,
        Quirk::SpeedLimitEarly => design.speed_limits[2] = 229,
        Quirk::MooredAtAnySpeed => design.speed_limits[0] = 1023,
        Quirk::TurnIgnored => design.turn_limit = 360,
        Quirk::RateNeverLapses => design.time_outs[Port as usize] = NEVER,
        Quirk::AssignmentShort => design.time_outs[Group as usize] = 3 * MINUTE,
        Quirk::AssignmentLong => design.time_outs[Group as usize] = 11 * MINUTE,
        Quirk::RateBeatsAssignment => design.ranking = [Addressed, Port, Group],
        Quirk::GroupBeatsAddressed => design.ranking = [Group, Addressed, Port],
        Quirk::RateBeatsAddressed => design.ranking = [Port, Addressed, Group],
        Quirk::BlueSignLatched => design.blue_sign_time_out = NEVER,
        Quirk::BlueSignLingers => design.blue_sign_time_out = 5 * SECOND,
        Quirk::BlueSignALittleLate => design.blue_sign_time_out = 3300,
        Quirk::Message23Beats22 => design.regions.precedence = 4 * MINUTE,
        Quirk::SevenRegions => design.regions.memories = 7,
        Quirk::RegionsOfAnySize => design.regions.sides = [1.0, 1000.0],
        Quirk::NeighboursErased => design.regions.least_overlap = 0,
        Quirk::FarRegionsKept => design.regions.reach = 600.0,
        Quirk::RegionLockShort => design.regions.lock = 60 * MINUTE,
        Quirk::EpvUnprotected => design.protected_in_epv = &[],
        Quirk::BlueSignFlickers => design.blue_sign_time_out = 1100,
        Quirk::AbmFiveTries => design.attempts = 5,
        Quirk::OneAbmAtATime => design.most_awaited = 1,
        Quirk::AbmOnce => design.attempts = 1,
        Quirk::Message16Short => design.time_outs[Addressed as usize] = 3 * MINUTE,
        Quirk::Message16Long => design.time_outs[Addressed as usize] = 11 * MINUTE,
        Quirk::TxModeStays => design.channel_mode_time_out = NEVER,
        Quirk::ListeningALittleShort => design.listening = 57 * SECOND,
        Quirk::CopiesNotCounted => design.counts_each_channel = false,
        Quirk::ReservationIgnored => design.reserved_blocks = 0,
        Quirk::FirstBlockOnly => design.reserved_blocks = 1,
        Quirk::TwoSlots => design.most_slots[0] = 2,
        Quirk::HeaderNotCounted => design.addressed_header = 40,
        Quirk::ListeningLong => design.listening = 130 * SECOND,
        Quirk::SameSlotAgain => design.jitter_divisor = NEVER,
        Quirk::BroadcastUnannounced => design.latest_announcement = -1,
        Quirk::BroadcastSeldomAnnounced => design.latest_announcement = 800,
        Quirk::StaticFirst => design.first_static_delay = 0,
        Quirk::RetryLate => design.retry_wait = 12 * SECOND,
        Quirk::SecondSlotUncounted => design.one_slot_bits = 200,
        Quirk::AnyBbmType => design.checks_bbm_type = false,
        Quirk::TextSuppressed => design.suppressed_in = &[6, 8, 12, 14],
        Quirk::TurnAtFourDegrees => design.turn_limit = 4,
        Quirk::TurnAtFullSpeed => design.least_turn_interval = 0,
        Quirk::MeanOfAMinute => design.heading_memory = MINUTE,
        Quirk::MeanOf15Seconds => design.heading_memory = 15 * SECOND,
        Quirk::FallbackALittleLate => design.change_down = 11 * SECOND,
        Quirk::FallbackUnannounced => design.announces_fallback = false,
        Quirk::NoListening => design.listening = 10 * SECOND,
        Quirk::SlowsAtOnce => design.speed_hold = 0,
        Quirk::TurnNotHeld => design.turn_hold = 2 * SECOND,
        Quirk::TurnAtOneDegree => design.turn_limit = 1,
        Quirk::TurnAtSixDegrees => design.turn_limit = 6,
        Quirk::AlwaysTurning => design.turns_always = true,
        Quirk::RetryEarly => design.retry_wait = 2 * SECOND,
        Quirk::SlowBroadcasts => design.reply_delay = 7 * SECOND,
        Quirk::NoSlotLimit => design.most_slots[1] = 2250,
        Quirk::FiveSlots => design.most_slots[0] = 5,
        Quirk::HeadingKept => design.heading_time_out = NEVER,
        Quirk::VelocityKept => design.velocity_time_out = NEVER,
        Quirk::SlowFallback => design.change_down = 25 * SECOND,
        Quirk::AdoptsAtOnce => design.change_up = 3 * SECOND,
        Quirk::NothingSuppressed => design.suppressed_in = &[],
        Quirk::AbmNotSuppressed => design.suppressed_in = &[8],
        Quirk::EtaNeverRepeated => design.eta_repetitions = 0,
        Quirk::EtaRepeatedAgain => design.eta_repetitions = 2,
        Quirk::InlandUnprotected => design.protected_in_piwwssd = &[],
        Quirk::NameUnprotected => design.protected_in_ssd = &[],
        Quirk::RefusesWholeSentence => {
            design.protected_in_ssd = ALL_FIELDS;
            design.protected_in_piwwssd = ALL_FIELDS;
        }
        _ => {}
    }
}
