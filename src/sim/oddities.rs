//! The design of a unit with oddities, or of another kind.

use super::options::Options;
use super::quirks::Quirk;
use super::unit::{Design, Fi10Answer, Kind, OutOfRange};
use crate::time::{MINUTE, SECOND};

pub fn design_for(options: &Options) -> Design {
    let mut design = Design {
        seed: options.seed(),
        lock: options.lock(),
        password: options.password.clone(),
        ..Design::default()
    };
    // Where two contradict each other, the later one in the tables wins.
    for quirk in options.quirks() {
        adopt(&mut design, quirk);
    }
    // Either is a way to give up the old slots.
    design.old_slots_run_out &= !design.gives_up_slots;
    design.obeys_at_rest &= !design.is_first_edition;
    // Message 5 and its FI 10 must still come within the minute.
    design.change_delay = design
        .change_delay
        .min(59 * SECOND - design.preparation - design.fi10_delay);
    design
}

fn adopt(design: &mut Design, quirk: Quirk) {
    match quirk {
        Quirk::Prepared => design.preparation = 4 * SECOND,
        Quirk::Quick => {
            design.starts_on_the_air = true;
            design.change_delay = 300;
            design.fi10_delay = 100;
            design.reply_delay = 100;
            design.answer_delay = 100;
        }
        Quirk::Leisurely => design.change_delay = 55 * SECOND,
        Quirk::Fi10AtLimit => design.fi10_delay = 4900,
        Quirk::ShortPeriod => design.static_period = 333 * SECOND,
        Quirk::LongPeriod => design.static_period = 387 * SECOND,
        Quirk::Jittery => design.jitter_divisor = 10,
        Quirk::EarlyLapse => {
            design.time_outs = [4 * MINUTE; 3];
            design.channel_mode_time_out = 4 * MINUTE;
        }
        Quirk::LateLapse => {
            design.time_outs = [8 * MINUTE; 3];
            design.channel_mode_time_out = 8 * MINUTE;
        }
        Quirk::LongSetRate => design.time_outs[2] = 12 * MINUTE,
        Quirk::SlowStart => design.start_up = 90 * SECOND,
        Quirk::SpacePadding => design.padding = ' ',
        Quirk::BlankEni => design.blank_eni = true,
        Quirk::AbkPadded => design.abk_digits = 2,
        Quirk::VerNineFields => design.ver_has_sequence = false,
        Quirk::TwoSsd => design.ssd_for_each_antenna = true,
        Quirk::NoQueries => design.answers_queries = false,
        Quirk::ShortSentences => design.long_sentences = false,
        Quirk::Clamps => design.out_of_range = OutOfRange::TakesLimit,
        Quirk::Defaults => design.out_of_range = OutOfRange::TakesDefault,
        Quirk::TakesTheRest => design.out_of_range = OutOfRange::SkipsField,
        Quirk::NoNak => design.naks_bad_fields = false,
        Quirk::ShortCapabilityReply => design.capability_spare_bits = 6,
        Quirk::Scrambled => design.is_scrambled = true,
        Quirk::FourteenIsFast => design.speed_limits[1] = 139,
        Quirk::ObeysWhenMoored => design.obeys_at_rest = true,
        Quirk::KeepsOutranked => design.keeps_outranked = true,
        Quirk::RateAtPlannedReport => design.new_rate_waits = true,
        Quirk::OldSlotsRunOut => design.old_slots_run_out = true,
        Quirk::MoorsAtOnce => design.moors_at_once = true,
        Quirk::PeriodOnGrid => design.change_restarts_period = false,
        Quirk::RepeatsAnswers => design.repeats_answers = true,
        Quirk::WantsBaseStation => design.wants_base_station = true,
        Quirk::SlowPort => {
            design.port_delay = 900;
            design.blue_sign_time_out = 2900;
        }
        Quirk::NoAbkWhenSuppressed => design.abk_when_suppressed = false,
        Quirk::Fi10AnswerBroadcast => design.fi10_answer = Fi10Answer::Broadcast,
        Quirk::NoFi10Answer => design.fi10_answer = Fi10Answer::None,
        Quirk::SizeProtected => design.protected_in_piwwssd = &[0, 2, 3, 7, 8, 9, 10],
        Quirk::NakForProtected => design.naks_protected_fields = true,
        Quirk::SilentRefusal => design.naks_wrong_password = false,
        Quirk::PasswordLevelOne => design.administrator_level = "1",
        Quirk::TypeOneWhenSet => design.message_1_when_set = true,
        Quirk::Itdma => design.uses_itdma = true,
        Quirk::LowPowerFlag => design.flags_low_power = true,
        Quirk::AlarmsDisabled => design.alarms_disabled = true,
        Quirk::WantsDatum => design.wants_datum = true,
        Quirk::NoOwnFix => design.has_own_fix = false,
        Quirk::DerivesTurn => design.derives_turn = true,
        Quirk::SourceInAlarm => design.names_source_in_txt = false,
        Quirk::SlotsByFrame => design.counts_slots_by_frame = true,
        Quirk::BothParts => design.sends_part_a = true,
        Quirk::KeepsFasterAssignment => design.keeps_faster_assignment = true,
        Quirk::TrueSlots => design.gives_up_slots = true,
        Quirk::StatusReport => design.reports_a_new_status = true,
        Quirk::AcknowledgesFirst => design.acknowledges_first = true,
        Quirk::VdoAfterAbk => design.vdo_delay = SECOND / 2,
        Quirk::OptionalOutputOff => design.shows_optional_output = false,
        Quirk::CorrectedFix => design.has_corrected_fix = true,
        Quirk::FirstSourceAtOnce => {
            design.has_own_fix = false;
            design.takes_first_source = true;
        }
        Quirk::VelocityAtOnce => design.takes_velocity_at_once = true,
        Quirk::DropsReservedCommands => design.drops_reserved_commands = true,
        Quirk::FlagsNeedSensors => design.flags_need_sensors = true,
        Quirk::NoMmsi => design.mmsi = 0,
        Quirk::ClassA => design.kind = Kind::ClassA,
        Quirk::ClassB => design.kind = Kind::ClassB,
        Quirk::Shore => {
            design.kind = Kind::Shore;
            design.mmsi = design.mmsi.min(2_119_876);
        }
        Quirk::FirstEdition => design.is_first_edition = true,
        // The rest change how the port writes, or are faults.
        _ => {}
    }
}
