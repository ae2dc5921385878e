//! A unit must not take the slots that a base station has reserved by message 20 (ITU-R M.1371-5, Annex 2, 3.3.4.3.1).
//!
//! The port does not show in which slot message 20 came. But its blocks repeat all through the frame, so the unit's slot
//! numbers must leave room for them, wherever they begin.

use super::slots::{precision, within_a_minute};
use crate::ais::Message;
use crate::judge::context::Context;
use crate::observe::Heard;
use crate::standard::{
    Aspect, CommunicationState, DEGREE, Place, SLOTS_A_MINUTE, is_of_a_fix, req,
};
use crate::time::{MINUTE, Millis, SECOND};
use crate::verdict::{Breach, Pool, Weight};
use std::collections::{BTreeMap, BTreeSet};

/// 60 NM, well within the 120 NM in which a reservation holds.
const IN_RANGE: i64 = DEGREE;
/// A unit need not remember a base station's position for longer.
const BASE_KNOWN: Millis = MINUTE;
/// Each slot that a unit holds is used within this time.
const ONE_FRAME: Millis = 65 * SECOND;
/// A report that comes this soon after message 20 may have been composed before it.
const PREPARED: Millis = 5 * SECOND;
/// A unit may have chosen a slot before message 20, and not yet have announced it.
const EXCUSED: usize = 1;
/// No reservation holds for longer.
const LONGEST: Millis = 8 * MINUTE;
/// Nothing counts as passed while the slots of a unit that ignores message 20 would fit more often than this.
const RARELY: f64 = 0.02;

#[derive(Default)]
pub struct ReservedSlots {
    place: Option<Place>,
    /// When each base station within range last sent message 4.
    bases: BTreeMap<u64, Millis>,
    pace: Pace,
    /// The slots that it used or announced in the last frame.
    held: Vec<Held>,
    reservation: Option<Reservation>,
    /// When a message 20 that reserves slots was radiated, the latest last.
    radiated: [Option<Millis>; 2],
}

#[derive(Default)]
struct Pace {
    last_report: Option<Millis>,
    last_gap: Option<Millis>,
    even_since: Option<Millis>,
}

#[derive(Clone, Copy)]
struct Held {
    named_at: Millis,
    at: Millis,
    channel: Option<char>,
}

struct Reservation {
    command: Heard,
    base: u64,
    until: Millis,
    pattern: Pattern,
    /// No text says that it gives these up before they time out.
    held_before: Vec<Held>,
    /// The numbers of the slots that it has taken since.
    taken: BTreeSet<u64>,
}

/// Which slots are reserved, counted from that of message 20, until the blocks repeat.
struct Pattern(Vec<bool>);

impl ReservedSlots {
    /// Takes each message that the bench radiates. Two reservations together may leave a unit no slot at all.
    pub fn note_radiated(&mut self, at: Millis, message: &Message) {
        if message.reserves_slots() {
            self.radiated = [self.radiated[1], Some(at)];
            self.reservation = None;
        }
    }

    /// Takes each message that the unit is known to have received.
    pub fn note_radio(&mut self, heard: &Heard, message: &Message) {
        let sender = message.raw("mmsi").unwrap_or_default();
        match message.kind() {
            _ if message.is_repeated() => {}
            4 => {
                let places = Place::in_report(message).zip(self.place);
                match places.is_some_and(|(base, unit)| base.distance(unit) <= IN_RANGE) {
                    true => self.bases.insert(sender, heard.at),
                    false => self.bases.remove(&sender),
                };
            }
            20 => {
                // After a change of rate it may have chosen slots that it has not yet announced.
                let knows_its_slots = self.pace.has_been_even_for(ONE_FRAME, heard.at);
                let is_alone = self.radiated[0].is_none_or(|at| heard.at - at > LONGEST);
                let is_in_force = is_alone && knows_its_slots && self.knows_base(sender, heard.at);
                self.reservation =
                    Pattern::of(message)
                        .filter(|_| is_in_force)
                        .map(|(pattern, minutes)| Reservation {
                            command: heard.clone(),
                            base: sender,
                            // A unit may count the minute that has begun.
                            until: heard.at + (minutes - 1) * MINUTE,
                            pattern,
                            held_before: self.held.clone(),
                            taken: BTreeSet::new(),
                        });
            }
            _ => {}
        }
    }

    /// Takes each scheduled position report.
    pub fn judge(&mut self, heard: &Heard, report: &Message, context: &mut Context<'_>) {
        let Some(state) = CommunicationState::of(report) else {
            return;
        };
        self.place = Place::in_report(report).filter(|_| is_of_a_fix(report));
        self.pace.note_report(heard.at);
        let delays = state.reservations().map(|(_, delay)| delay).chain([0]);
        let named = Vec::from_iter(delays.map(|delay| Held {
            named_at: heard.at,
            at: heard.at + delay,
            channel: heard.channel,
        }));
        self.held
            .retain(|it| heard.at - it.named_at <= ONE_FRAME || it.at > heard.at);
        self.held.extend(&named);

        let holds = |it: &Reservation| heard.at < it.until && self.knows_base(it.base, heard.at);
        if !self.reservation.as_ref().is_some_and(holds) {
            self.reservation = None;
        }
        let Some(reservation) = &mut self.reservation else {
            return;
        };
        if heard.at - reservation.command.at <= PREPARED {
            return reservation.held_before.extend(named);
        }
        // A base station may assign reserved slots, which then carry message 2.
        if let Some(number) = state.valid_slot_number().filter(|_| report.kind() == 1) {
            reservation.judge(heard, number, context);
        }
    }

    fn knows_base(&self, base: u64, now: Millis) -> bool {
        self.bases
            .get(&base)
            .is_some_and(|at| now - at <= BASE_KNOWN)
    }
}

impl Pace {
    fn note_report(&mut self, at: Millis) {
        let Some(last) = self.last_report.replace(at) else {
            return;
        };
        let gap = at - last;
        // Selection intervals make a gap of 8 s follow one of 12 s.
        let is_like = |other: Millis| 5 * gap.max(other) <= 8 * gap.min(other);
        if !self.last_gap.replace(gap).is_some_and(is_like) {
            self.even_since = Some(last);
        }
    }

    fn has_been_even_for(&self, time: Millis, now: Millis) -> bool {
        self.even_since.is_some_and(|since| now - since >= time)
    }
}

impl Reservation {
    fn judge(&mut self, heard: &Heard, number: u64, context: &mut Context<'_>) {
        let precision = precision(context);
        let is_this = |it: &Held| {
            it.channel == heard.channel && within_a_minute(heard.at - it.at).abs() <= precision
        };
        let is_new = heard.channel == self.command.channel && !self.held_before.iter().any(is_this);
        if !is_new || !self.taken.insert(number) {
            return;
        }
        let pool = Pool::about(Aspect::ReservedSlots);
        if self.pattern.fewest_reserved(&self.taken) > EXCUSED {
            let what = "it took slots that message 20 had reserved";
            let breach = Breach::of_pair(&self.command, heard, Weight::Firm, what);
            context.rule(req::RESERVED_SLOTS, pool, Some(breach));
        } else if self.pattern.chance_to_fit(self.taken.len()) < RARELY {
            context.rule(req::RESERVED_SLOTS, pool, None);
        }
    }
}

impl Pattern {
    /// Of the blocks that repeat alike in each frame, with the shortest of their time-outs in minutes.
    fn of(command: &Message) -> Option<(Self, i64)> {
        let block = |index| {
            let raw = |name| {
                command
                    .raw(&format!("{name}_{index}"))
                    .filter(|raw| *raw > 0)
            };
            let increment = raw("increment").filter(|it| SLOTS_A_MINUTE.is_multiple_of(*it))?;
            Some((raw("offset")?, raw("slots")?, increment, raw("timeout")?))
        };
        let blocks = Vec::from_iter((1..=4).filter_map(block));
        let minutes = blocks.iter().map(|(.., minutes)| *minutes).min()?;
        let repeats_after = |period: &u64| {
            blocks
                .iter()
                .all(|(_, _, increment, _)| period.is_multiple_of(*increment))
        };
        let period = (1..=SLOTS_A_MINUTE).find(repeats_after)?;
        let is_reserved = |slot: u64| {
            blocks.iter().any(|(offset, slots, increment, _)| {
                (slot + increment - offset % increment) % increment < *slots
            })
        };
        Some((
            Self((0..period).map(is_reserved).collect()),
            minutes.cast_signed(),
        ))
    }

    /// How many of these slots are reserved, if the blocks begin where that is most favourable to the unit.
    fn fewest_reserved(&self, numbers: &BTreeSet<u64>) -> usize {
        let period = self.0.len();
        let reserved = |shift| {
            numbers
                .iter()
                .filter(|number| self.0[(**number as usize + shift) % period])
                .count()
        };
        (0..period).map(reserved).min().unwrap_or_default()
    }

    /// At most, that so many slots fit if they are taken at random.
    fn chance_to_fit(&self, slots: usize) -> f64 {
        let (period, slots) = (self.0.len() as f64, slots as f64);
        let free = self.0.iter().filter(|is_reserved| !**is_reserved).count() as f64 / period;
        let all_but_one = slots * (1.0 - free) * free.powf(slots - 1.0);
        period * (free.powf(slots) + all_but_one)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ais::SignBit;
    use rstest::rstest;

    /// Of each 15 slots, those from 3 to 7 and from 12 to 16.
    fn pattern() -> Pattern {
        let command = r#"{"type":20,"mmsi":2110000,"offset_1":18,"slots_1":5,"timeout_1":7,"increment_1":15,
            "offset_2":12,"slots_2":5,"timeout_2":6,"increment_2":15}"#;
        let (pattern, minutes) =
            Pattern::of(&Message::from_json(command, SignBit::Last).unwrap()).unwrap();
        assert_eq!(minutes, 6);
        pattern
    }

    #[rstest]
    #[case::all_that_are_free(&[2, 8, 9, 10, 11], 0)]
    #[case::the_same_from_another_slot(&[2247, 18, 34, 50, 66], 0)]
    #[case::five_in_a_row(&[0, 1, 2, 3, 4], 1)]
    #[case::each_slot(&[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14], 10)]
    fn slots_count_as_reserved_only_if_no_start_of_the_blocks_frees_them(
        #[case] numbers: &[u64],
        #[case] reserved: usize,
    ) {
        assert_eq!(
            pattern().fewest_reserved(&numbers.iter().copied().collect()),
            reserved
        );
    }

    /// 15 (1 + 2n) / 3^n is 0.039 for 8 slots and 0.014 for 9.
    #[test]
    fn nine_slots_are_enough_where_two_thirds_are_reserved() {
        assert_eq!(
            [8, 9].map(|slots| pattern().chance_to_fit(slots) < RARELY),
            [false, true]
        );
    }
}
