//! The reporting intervals that are legal: the unit's own, and those that are assigned to it.

use super::assignments::{Asked, Assigner, Assignments};
use super::channels::Channels;
use super::commands::{Command, Recipient, asked_by_16, feature_of, is_meant};
use super::entry::Entry;
use super::regions::{Departure, Regions};
use super::span::{AT_REST, SHORTEST, Span};
use crate::ais::Message;
use crate::nmea::Sentence;
use crate::standard::{Place, slot_time};
use crate::time::{MINUTE, Millis, SECOND};

/// A lower speed counts after 3 min (ITU-R M.1371-5, Annex 2, 4.3.1.1).
const SLOWING_DOWN: Millis = 190 * SECOND;

/// Of the intervals of message 23.
const LAST_CODE: u64 = 11;

pub(crate) struct Rates {
    /// By the speed and the status that the unit last reported.
    own: Span,
    /// Each shorter interval that it has had, and until when it may keep that.
    lingering: Vec<(Millis, Millis)>,
    is_moored: bool,
    last_at_rest: Option<Millis>,
    assignments: Assignments,
    base_stations: Vec<u32>,
    /// Until then it may be under a command that the model does not know.
    unknown_until: Millis,
    channels: Channels,
    regions: Regions,
    slowing: Slowing,
    last_command: Option<Command>,
    /// When PIWWIVD last gave a rate other than 0.
    last_set_rate: Option<Millis>,
}

impl Rates {
    /// A unit that was running before may still be under an assignment.
    pub(super) fn new(unknown_until: Millis) -> Self {
        Self {
            own: Span::ANY,
            lingering: Vec::new(),
            is_moored: false,
            last_at_rest: None,
            assignments: Assignments::default(),
            base_stations: Vec::new(),
            unknown_until,
            channels: Channels::default(),
            regions: Regions::default(),
            slowing: Slowing::default(),
            last_command: None,
            last_set_rate: None,
        }
    }

    pub(super) fn forget_until(&mut self, until: Millis) {
        self.unknown_until = self.unknown_until.max(until);
    }

    pub fn is_known(&self, now: Millis) -> bool {
        now >= self.unknown_until
    }

    /// No command may have taken a channel from it.
    pub fn keeps_both_channels(&self, now: Millis) -> bool {
        self.channels.are_both_in_use(now)
    }

    /// The one channel that a message 23 has left it for certain.
    pub fn only_channel(&self, now: Millis) -> Option<char> {
        self.channels.only(now)
    }

    /// The interval that it must still keep, although its speed has dropped.
    pub fn held_interval(&self, now: Millis) -> Option<Millis> {
        self.slowing.held(now).filter(|_| self.is_known(now))
    }

    /// The shortest that its speed and its status call for.
    pub(super) fn wanted(&self) -> Millis {
        self.own.shortest
    }

    /// No command of this assigner can be in force.
    pub fn is_free_of(&self, now: Millis, assigner: Assigner) -> bool {
        self.is_known(now) && !self.assignments.has(now, assigner)
    }

    /// It may still keep the interval of a higher speed.
    pub fn may_linger(&self) -> bool {
        self.own_shortest() < self.own.shortest
    }

    /// It is under way, but its next report may still be planned by the 3 min of a ship at rest. One at this time
    /// says nothing against that, since old slots may run out for a minute.
    pub fn may_have_planned_at_rest(&self, at: Millis) -> bool {
        self.own.longest < AT_REST
            && self
                .last_at_rest
                .is_some_and(|last| at <= last + 65 * SECOND)
    }

    pub fn last_command(&self) -> Option<Command> {
        self.last_command
    }

    /// The assignment that is in force for certain.
    pub fn certain(&self, now: Millis) -> Option<(Assigner, Asked)> {
        self.assignments
            .certain(now)
            .map(|it| (it.assigner, it.asked))
    }

    /// Whether a command of this assigner may be in force.
    pub fn may_be_under(&self, now: Millis, assigner: Assigner) -> bool {
        self.assignments.has(now, assigner)
    }

    /// The longest that its speed and its status allow.
    pub fn own_interval(&self) -> Millis {
        self.own.longest
    }

    /// For counting slips apart.
    pub fn state(&self, now: Millis) -> &'static str {
        if self.own.longest == AT_REST {
            "at rest"
        } else if self.may_be_assigned(now) {
            "assigned"
        } else {
            "under way"
        }
    }

    /// Whether its interval may depend on a PIWWIVD having arrived: the one that set a rate, or the one that withdrew it.
    pub fn may_depend_on_a_sentence(&self, now: Millis) -> bool {
        let is_outranked = self
            .certain(now)
            .is_some_and(|(assigner, _)| assigner < Assigner::Piwwivd);
        !is_outranked && self.last_set_rate.is_some_and(|at| now - at <= 30 * MINUTE)
    }

    pub fn has_had_a_command_since(&self, since: Millis) -> bool {
        self.last_command.is_some_and(|command| command.at >= since)
    }

    pub(super) fn take_aca(&mut self, now: Millis, aca: &Sentence) {
        self.regions.take_aca(now, aca);
        self.follow_regions(now);
    }

    pub(super) fn note_place(&mut self, now: Millis, place: Option<Place>) {
        self.regions.note_place(place);
        self.follow_regions(now);
    }

    fn follow_regions(&mut self, now: Millis) {
        let departure = self.regions.departure(now);
        if departure > Departure::None {
            self.channels.note_region(now);
        }
        if departure > Departure::OneChannel {
            self.forget_until(now + AT_REST + MINUTE);
        }
    }

    pub(super) fn lose_power(&mut self, now: Millis) {
        self.assignments.doubt(now);
        self.base_stations.clear();
        self.channels.doubt();
        self.slowing = Slowing::default();
    }

    /// `is_fed` if the speed is that of a sensor which it has had all along.
    pub(super) fn note_report(
        &mut self,
        now: Millis,
        speed: Option<i64>,
        status: u64,
        is_fed: bool,
    ) {
        self.is_moored = matches!(status, 1 | 5);
        self.own = Span::autonomous(speed, self.is_moored);
        self.lingering
            .retain(|(interval, until)| now < *until && *interval != self.own.shortest);
        self.lingering.push((self.own.shortest, now + SLOWING_DOWN));
        let is_clear =
            is_fed && speed.is_some() && !self.is_moored && self.own.shortest == self.own.longest;
        self.slowing.note(
            now,
            is_clear.then_some(self.own.shortest),
            self.own_shortest(),
        );
        if self.own.longest == AT_REST {
            self.last_at_rest = Some(now);
            // A ship at rest may keep its 3 min (Test Standard 1.01, 16.6.6.3.5).
            self.assignments.doubt(now);
        }
    }

    /// The shortest that it may have by itself.
    pub fn own_shortest(&self) -> Millis {
        self.lingering
            .iter()
            .map(|(interval, _)| *interval)
            .fold(self.own.shortest, Millis::min)
    }

    /// A sentence `is_certain` if no unit may refuse it.
    pub(super) fn take_sentence(&mut self, now: Millis, sentence: &Sentence, is_certain: bool) {
        let (code, is_certain) = match Entry::in_column(sentence, "rate") {
            _ if sentence.kind.name == "PIWWVSD" => return self.forget_until(now + 30 * MINUTE),
            Entry::Value(code) => (code as u64, is_certain),
            Entry::Empty | Entry::Absent => return,
            // It may be taken as its limit.
            _ => (11, false),
        };
        if code != 0 {
            self.last_set_rate = Some(now);
        }
        self.assign(now, Assigner::Piwwivd, Asked::by_code(code), is_certain);
    }

    fn assign(&mut self, now: Millis, assigner: Assigner, asked: Asked, is_sure: bool) {
        let is_sure = is_sure && (self.own.longest < AT_REST || asked == Asked::Autonomous);
        self.assignments
            .add(now, assigner, asked, self.own_shortest(), is_sure);
        self.note_command(now, assigner, asked);
    }

    fn note_command(&mut self, now: Millis, assigner: Assigner, asked: Asked) {
        if asked != Asked::Autonomous {
            self.last_command = Some(Command {
                at: now,
                assigner,
                asked,
                feature: None,
            });
        }
    }

    /// `is_sure` if the unit has received it, and was on the air.
    pub(super) fn hear(
        &mut self,
        now: Millis,
        message: &Message,
        unit: &Recipient<'_>,
        is_sure: bool,
    ) {
        let sender = message.mmsi().unwrap_or_default();
        let raw = |name: &str| message.raw(name).unwrap_or_default();
        // Some units obey only a base station that they know, and hear directly.
        let is_sure_command =
            is_sure && self.base_stations.contains(&sender) && !message.is_repeated();
        match message.kind() {
            // Some remember only the last.
            4 => self.base_stations = if is_sure { vec![sender] } else { Vec::new() },
            16 => {
                for [station, offset, increment] in [
                    ["mmsi_1", "offset_1", "increment_1"],
                    ["mmsi_2", "offset_2", "increment_2"],
                ] {
                    if raw(station) == unit.mmsi {
                        self.hear_16(now, raw(offset), raw(increment), is_sure_command);
                    }
                }
            }
            22 => {
                self.regions
                    .take_message_22(now, message, unit.mmsi as u32, is_sure_command);
                self.follow_regions(now);
            }
            23 => {
                let asked = Asked::by_code(raw("interval"));
                match is_meant(message, unit) {
                    Some(false) => self.note_command(now, Assigner::Message23, asked),
                    // A Class A unit has no quiet time (Test Standard 1.01, 16.6.6.2.1).
                    meant => {
                        // A unit may drop the whole message for a reserved code.
                        let is_sure =
                            is_sure_command && meant.is_some() && raw("interval") <= LAST_CODE;
                        let is_outranked = self.assignments.has(now, Assigner::Message16);
                        self.channels
                            .command(now, raw("tx_rx"), is_sure && !is_outranked);
                        self.assign(now, Assigner::Message23, asked, is_sure);
                    }
                }
            }
            _ => {}
        }
        let is_this = |command: &&mut Command| command.at == now && message.is_assignment();
        if let Some(command) = self.last_command.as_mut().filter(is_this) {
            command.feature = feature_of(message, unit.mmsi, self.is_moored, self.own.longest);
        }
    }

    fn hear_16(&mut self, now: Millis, offset: u64, increment: u64, is_sure: bool) {
        if increment == 7 {
            // It must be disregarded (ITU-R M.1371-5, Annex 8, 3.14).
            return self.note_command(now, Assigner::Message16, Asked::NothingShorter);
        }
        // With an increment, the offset counts the slots to the first report.
        let first = now + slot_time(offset);
        if increment > 0 {
            self.forget_until(first);
        }
        self.channels.doubt();
        let asked = asked_by_16(offset, increment);
        let shortest = Asked::Interval(SHORTEST / 2);
        self.assign(
            now,
            Assigner::Message16,
            asked.unwrap_or(shortest),
            is_sure && asked.is_some(),
        );
        if increment > 0 {
            self.assignments.postpone_the_last(first - now);
        }
    }

    /// `may_turn` and `turns` are of the ship's heading.
    pub(super) fn legal(&self, now: Millis, may_turn: bool, turns: bool) -> Span {
        let own = Span::new(self.own_shortest(), self.own.longest);
        let assigned = self
            .assignments
            .possible(now)
            .map(|it| it.asked.interval(own.shortest).min(it.first_interval));
        let straight = assigned.fold(own.shortest, Millis::min);
        let longest = match self.assignments.certain(now) {
            // The next shorter one after 6 s is 5 s or 2 s.
            Some(certain) if certain.asked == Asked::NextShorter => own.longest.min(5 * SECOND),
            Some(certain) => certain.asked.interval(own.longest),
            None if turns && !self.is_moored && !self.may_be_assigned(now) => {
                (own.longest / 3).max(SHORTEST)
            }
            None => own.longest,
        };
        Span::new(
            if may_turn { straight / 3 } else { straight }.min(longest),
            longest,
        )
    }

    pub fn may_be_assigned(&self, now: Millis) -> bool {
        !self.is_known(now) || self.assignments.possible(now).next().is_some()
    }

    /// Since when a message 16 or 23 has for certain made it faster than it is by itself.
    pub fn assigned_since(&self, now: Millis) -> Option<Millis> {
        let own = self.own_shortest();
        let certain = self
            .assignments
            .certain(now)
            .filter(|it| it.assigner != Assigner::Piwwivd && self.is_known(now));
        certain
            .filter(|it| it.asked.interval(own) < own)
            .map(|it| it.since)
    }
}

/// By then a unit has taken up the rate of its speed.
const SETTLED: Millis = 70 * SECOND;
/// The 3 min, less the age that the speed in a report may have.
const HELD: Millis = 165 * SECOND;

/// Watches that a lower speed counts only after its 3 min.
#[derive(Default)]
struct Slowing {
    /// The interval that its speed calls for, and since when.
    steady: Option<(Millis, Millis)>,
    /// The one that it must keep, and until when.
    held: Option<(Millis, Millis)>,
}

impl Slowing {
    /// `wanted` is `None` where the text gives the unit a choice. `shortest` is the least that it may have by itself.
    pub fn note(&mut self, now: Millis, wanted: Option<Millis>, shortest: Millis) {
        let Some(wanted) = wanted else {
            return *self = Self::default();
        };
        match self.steady {
            Some((interval, _)) if interval == wanted => return,
            Some((interval, since))
                if interval < wanted && interval == shortest && now - since >= SETTLED =>
            {
                self.held = Some((interval, now + HELD))
            }
            _ => {}
        }
        self.steady = Some((wanted, now));
    }

    pub fn held(&self, now: Millis) -> Option<Millis> {
        self.held
            .filter(|(_, until)| now < *until)
            .map(|(interval, _)| interval)
    }
}
