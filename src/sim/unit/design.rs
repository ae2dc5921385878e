//! What a maker decides: the figures of a unit, and its choice wherever the texts leave one.

use crate::time::{HOUR, MINUTE, Millis, SECOND};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Inland,
    ClassA,
    ClassB,
    Shore,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lock {
    Spw,
    Piwwspw,
}

/// What becomes of a value past its range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutOfRange {
    RefusesSentence,
    SkipsField,
    TakesLimit,
    TakesDefault,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fi10Answer {
    Addressed,
    Broadcast,
    None,
}

/// Message 16, message 23 and PIWWIVD.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assigner {
    Addressed,
    Group,
    Port,
}

/// ITU-R M.1371-5, Annex 2, 4.1.5 and 4.1.8, and Test Standard 1.01, 16.6.6.1.1.
#[derive(Clone, Debug)]
pub struct RegionRules {
    pub memories: usize,
    /// In nautical miles: the shortest and the longest side, and how far away a region is kept.
    pub sides: [f64; 2],
    pub reach: f64,
    /// In tenths of a minute. With less, two regions are neighbours.
    pub least_overlap: i64,
    /// How long ACA cannot replace a base station's region.
    pub lock: Millis,
    /// How long an addressed message 22 comes before message 23.
    pub precedence: Millis,
}

#[derive(Clone, Debug)]
pub struct Design {
    pub kind: Kind,
    pub is_first_edition: bool,
    pub mmsi: i64,
    pub seed: u64,
    /// It is installed with settings drawn from the seed.
    pub is_scrambled: bool,
    pub start_up: Millis,
    /// It has listened for its first minute before the time starts.
    pub starts_on_the_air: bool,
    pub listening: Millis,
    /// From the end of that to its first message 5. Its first position takes half a second.
    pub first_static_delay: Millis,

    pub long_sentences: bool,
    pub out_of_range: OutOfRange,
    pub naks_bad_fields: bool,
    pub answers_queries: bool,
    pub ssd_for_each_antenna: bool,
    pub ver_has_sequence: bool,
    pub abk_digits: usize,
    pub abk_when_suppressed: bool,

    pub lock: Option<Lock>,
    pub password: String,
    pub administrator_level: &'static str,
    pub naks_wrong_password: bool,
    pub naks_protected_fields: bool,
    /// The indices of the fields that need the password (Test Standard 2.0, Table 7).
    pub protected_in_ssd: &'static [usize],
    pub protected_in_piwwssd: &'static [usize],

    pub static_period: Millis,
    pub change_delay: Millis,
    pub change_restarts_period: bool,
    /// How long before it goes out a static message is composed.
    pub preparation: Millis,
    pub fi10_delay: Millis,
    pub padding: char,
    pub blank_eni: bool,

    /// How long a transmission takes that the port asks for.
    pub reply_delay: Millis,
    pub answer_delay: Millis,
    /// How late an answer at a slot offset shows.
    pub port_delay: Millis,
    pub fi10_answer: Fi10Answer,
    pub repeats_answers: bool,
    pub capability_spare_bits: usize,
    pub attempts: u8,
    pub retry_wait: Millis,
    /// How many ABMs may wait for their acknowledgement at once.
    pub most_awaited: usize,
    /// For one message, and in a minute.
    pub most_slots: [usize; 2],
    /// The bits that it counts for the header of message 6 and 12.
    pub addressed_header: usize,
    /// The longest message that it counts as one slot.
    pub one_slot_bits: usize,
    /// Of the message types that a BBM can name, it sends only 8 and 14.
    pub checks_bbm_type: bool,
    /// A report that comes within this time of a BBM announces it, which then still goes out within its 4 s.
    pub latest_announcement: Millis,
    /// It counts them in each minute of its clock, and not over the last 60 s.
    pub counts_slots_by_frame: bool,
    /// A message for both channels counts twice.
    pub counts_each_channel: bool,
    pub sends_part_a: bool,
    /// The message types in which the applications of shore stations are suppressed.
    pub suppressed_in: &'static [i64],
    pub eta_repetitions: i64,

    /// A position report is early or late by up to this part of its interval.
    pub jitter_divisor: Millis,
    /// In tenths of a knot: the most for 3 min at rest, for 10 s and for 6 s.
    pub speed_limits: [i64; 3],
    /// In degrees from the mean heading.
    pub turn_limit: i64,
    /// Headings are kept this long, for their mean.
    pub heading_memory: Millis,
    /// How long it still reports as turning, and as fast.
    pub turn_hold: Millis,
    /// A turn shortens no interval below this.
    pub least_turn_interval: Millis,
    /// Whatever its heading does.
    pub turns_always: bool,
    pub speed_hold: Millis,
    pub moors_at_once: bool,
    pub ranking: [Assigner; 3],
    /// By `Assigner`.
    pub time_outs: [Millis; 3],
    pub keeps_outranked: bool,
    /// A command that would not make it faster leaves a faster one in force.
    pub keeps_faster_assignment: bool,
    pub channel_mode_time_out: Millis,
    pub obeys_at_rest: bool,
    pub wants_base_station: bool,
    /// How many blocks of a message 20 it reads.
    pub reserved_blocks: usize,
    pub new_rate_waits: bool,
    pub old_slots_run_out: bool,
    pub message_1_when_set: bool,
    pub uses_itdma: bool,
    pub flags_low_power: bool,

    pub blue_sign_time_out: Millis,
    pub wants_datum: bool,
    /// To a better source of the position, and back.
    pub change_up: Millis,
    pub change_down: Millis,
    /// How long it uses a heading, and a speed from VTG or VBW.
    pub heading_time_out: Millis,
    pub velocity_time_out: Millis,
    pub announces_fallback: bool,
    pub has_own_fix: bool,
    pub derives_turn: bool,
    pub names_source_in_txt: bool,
    pub alarms_disabled: bool,
    /// When its rate changes, it uses each slot that it holds once more.
    pub gives_up_slots: bool,
    pub reports_a_new_status: bool,
    /// Its 4 s for an answer in message 6 count from its message 7.
    pub acknowledges_first: bool,
    /// How long after its ABK the VDO of a broadcast shows.
    pub vdo_delay: Millis,
    pub shows_optional_output: bool,
    /// Its own receiver is corrected, and so comes before a sensor that is not.
    pub has_corrected_fix: bool,
    /// With no other source, it takes a sensor at once.
    pub takes_first_source: bool,
    /// VTG and VBW count at once, and not with the next position.
    pub takes_velocity_at_once: bool,
    pub drops_reserved_commands: bool,
    /// A quality flag is 0 while it has no such sensor.
    pub flags_need_sensors: bool,
    /// Of how many stations it knows the channel.
    pub most_stations: usize,
    pub protected_in_epv: &'static [usize],
    pub regions: RegionRules,
}

impl Default for Design {
    fn default() -> Self {
        Self {
            kind: Kind::Inland,
            is_first_edition: false,
            mmsi: 211_987_650,
            seed: 1,
            is_scrambled: false,
            start_up: SECOND / 2,
            starts_on_the_air: false,
            listening: MINUTE,
            first_static_delay: 3 * SECOND,
            long_sentences: true,
            out_of_range: OutOfRange::RefusesSentence,
            naks_bad_fields: true,
            answers_queries: true,
            ssd_for_each_antenna: false,
            ver_has_sequence: true,
            abk_digits: 1,
            abk_when_suppressed: true,
            lock: None,
            password: String::new(),
            administrator_level: "2",
            naks_wrong_password: true,
            naks_protected_fields: false,
            protected_in_ssd: &[0, 1],
            protected_in_piwwssd: &[0],
            static_period: 6 * MINUTE,
            change_delay: 12 * SECOND,
            change_restarts_period: true,
            preparation: 0,
            fi10_delay: 2 * SECOND,
            padding: '@',
            blank_eni: false,
            reply_delay: 1500,
            answer_delay: 1500,
            port_delay: 0,
            fi10_answer: Fi10Answer::Addressed,
            repeats_answers: false,
            capability_spare_bits: 126,
            attempts: 4,
            retry_wait: 5 * SECOND,
            most_awaited: 4,
            most_slots: [3, 20],
            addressed_header: 72,
            one_slot_bits: 168,
            checks_bbm_type: true,
            latest_announcement: 3400,
            counts_slots_by_frame: false,
            counts_each_channel: true,
            sends_part_a: false,
            suppressed_in: &[6, 8],
            eta_repetitions: 1,
            jitter_divisor: 40,
            speed_limits: [30, 140, 230],
            turn_limit: 5,
            heading_memory: 30 * SECOND,
            turn_hold: 20 * SECOND,
            least_turn_interval: 2 * SECOND,
            turns_always: false,
            speed_hold: 3 * MINUTE,
            moors_at_once: false,
            ranking: [Assigner::Addressed, Assigner::Group, Assigner::Port],
            time_outs: [6 * MINUTE; 3],
            keeps_outranked: false,
            keeps_faster_assignment: false,
            channel_mode_time_out: 6 * MINUTE,
            obeys_at_rest: false,
            wants_base_station: false,
            reserved_blocks: 4,
            new_rate_waits: false,
            old_slots_run_out: false,
            message_1_when_set: false,
            uses_itdma: false,
            flags_low_power: false,
            blue_sign_time_out: 2 * SECOND,
            wants_datum: false,
            change_up: 30 * SECOND,
            change_down: 5 * SECOND,
            heading_time_out: 10 * SECOND,
            velocity_time_out: 5 * SECOND,
            announces_fallback: true,
            has_own_fix: true,
            derives_turn: false,
            names_source_in_txt: true,
            alarms_disabled: false,
            gives_up_slots: false,
            reports_a_new_status: false,
            acknowledges_first: false,
            vdo_delay: 0,
            shows_optional_output: true,
            has_corrected_fix: false,
            takes_first_source: false,
            takes_velocity_at_once: false,
            drops_reserved_commands: false,
            flags_need_sensors: false,
            most_stations: 1000,
            protected_in_epv: &[4],
            regions: RegionRules {
                memories: 8,
                sides: [20.0, 200.0],
                reach: 500.0,
                least_overlap: 1,
                lock: 2 * HOUR,
                precedence: 10 * MINUTE,
            },
        }
    }
}
