//! What a session has learnt of the paths to the unit: by wire, and by radio.

use crate::ais::Message;
use crate::observe::Losses;
use crate::time::Millis;
use std::collections::{BTreeMap, BTreeSet};

/// The ship whose position reports test the radio path. No step sees them.
pub const CONTROL_STATION: u32 = 244_999_990;

/// What shows that the unit takes input, by the answer that it gets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputControl {
    Query(&'static str),
    Broadcast,
}

#[derive(Default)]
pub struct Paths {
    input_control: Option<InputControl>,
    input_proven_at: Option<Millis>,
    /// Of the queries that have measured the wire.
    query_losses: Losses,
    /// The bench check has passed the transmitter, so the run keeps an eye on it.
    watches_transmitter: bool,
    raises_repeat: bool,

    /// The types that the unit does not show, each with whether it named another station.
    hidden: BTreeSet<(u64, bool)>,
    /// The types of command that the unit has obeyed although their repeat indicator was raised.
    obeyed: BTreeSet<u64>,
    /// Of the packets that the unit should show, by type and layout.
    losses: BTreeMap<(u64, &'static str), Losses>,
    control_losses: Losses,
    /// The types of which more have gone, to count the misses.
    sampled: BTreeSet<u64>,
    /// How many packets have gone that the unit need not or must not show.
    unwitnessed: u64,
    /// By message type, whether the monitor passes it.
    monitored_types: BTreeMap<u64, bool>,
    controls: u64,
    /// How many have gone in vain to a transmitter that is not in use, and when the last went.
    idle_controls: Option<(u32, Millis)>,
    repeated_packets: u64,
    repeated_attempts: u64,
    /// Attempts that went wrong with no visible cause, and right when they were repeated.
    unexplained: u32,
}

impl Paths {
    pub fn input_control(&self) -> Option<InputControl> {
        self.input_control
    }

    pub fn input_proven_at(&self) -> Option<Millis> {
        self.input_proven_at
    }

    pub fn note_input_proven(&mut self, control: InputControl, now: Millis) {
        self.input_control = Some(control);
        self.input_proven_at = Some(now);
    }

    pub fn query_losses(&self) -> Losses {
        self.query_losses
    }

    pub fn note_query(&mut self, is_lost: bool) {
        self.query_losses.note(is_lost);
    }

    pub fn watches_transmitter(&self) -> bool {
        self.watches_transmitter
    }

    pub fn raises_repeat(&self) -> bool {
        self.raises_repeat
    }

    pub fn note_transmitter_fit(&mut self, raises_repeat: bool) {
        self.watches_transmitter = true;
        self.raises_repeat = raises_repeat;
    }

    /// Whether the unit's VDM can be the witness of this packet.
    pub fn shows(&self, packet: &Message, mmsi: u32) -> bool {
        let is_for_another = packet.is_for_another_than(mmsi);
        let need_not_show = is_for_another && matches!(packet.kind(), 6 | 12 | 25 | 26);
        !need_not_show && !self.hidden.contains(&(packet.kind(), is_for_another))
    }

    pub fn note_hidden(&mut self, packet: &Message, mmsi: u32) {
        self.hidden
            .insert((packet.kind(), packet.is_for_another_than(mmsi)));
    }

    pub fn hidden_types(&self) -> BTreeSet<u64> {
        self.hidden.iter().map(|(kind, _)| *kind).collect()
    }

    pub fn note_obeyed(&mut self, command: u64) {
        self.obeyed.insert(command);
    }

    pub fn has_obeyed(&self, command: u64) -> bool {
        self.obeyed.contains(&command)
    }

    pub fn note_losses(&mut self, packet: &Message, losses: Losses) {
        let kind = (packet.kind(), packet.layout().id);
        self.losses.entry(kind).or_default().add(losses);
    }

    /// Returns whether that is new.
    pub fn note_sampled(&mut self, kind: u64) -> bool {
        self.sampled.insert(kind)
    }

    pub fn note_control(&mut self, is_missed: bool) {
        self.control_losses.note(is_missed);
    }

    pub fn all_losses(&self) -> Losses {
        let mut all = self.control_losses;
        self.losses.values().for_each(|losses| all.add(*losses));
        all
    }

    pub fn losses_by_type(&self) -> BTreeMap<u64, Losses> {
        let mut by_type = BTreeMap::<u64, Losses>::new();
        for ((kind, _), losses) in &self.losses {
            by_type.entry(*kind).or_default().add(*losses);
        }
        by_type
    }

    /// For its layout and for its type: those of packets like this one, and those of all others.
    pub fn losses(&self, packet: &Message) -> [(Losses, Losses); 2] {
        let all = self.all_losses();
        let of_layout = self
            .losses
            .get(&(packet.kind(), packet.layout().id))
            .copied();
        let of_type = self.losses_by_type().remove(&packet.kind());
        [of_layout, of_type]
            .map(Option::unwrap_or_default)
            .map(|own| (own, all.without(own)))
    }

    pub fn unwitnessed(&self) -> u64 {
        self.unwitnessed
    }

    pub fn note_unwitnessed(&mut self) {
        self.unwitnessed += 1;
    }

    pub fn is_monitored(&self, kind: u64) -> Option<bool> {
        self.monitored_types.get(&kind).copied()
    }

    pub fn note_monitored(&mut self, kind: u64, is_passed: bool) {
        self.monitored_types.insert(kind, is_passed);
    }

    /// The message types that the monitor does not pass.
    pub fn unmonitored_types(&self) -> impl Iterator<Item = u64> {
        self.monitored_types
            .iter()
            .filter(|(_, is_passed)| !**is_passed)
            .map(|(kind, _)| *kind)
    }

    /// It makes each control differ from the others.
    pub fn next_control_number(&mut self) -> u64 {
        self.controls += 1;
        self.controls
    }

    pub fn idle_controls(&self) -> Option<(u32, Millis)> {
        self.idle_controls
    }

    pub fn note_idle_control(&mut self, now: Millis) {
        self.idle_controls = Some((self.idle_controls.map_or(1, |(count, _)| count + 1), now));
    }

    pub fn forget_idle_controls(&mut self) {
        self.idle_controls = None;
    }

    pub fn repeated_packets(&self) -> u64 {
        self.repeated_packets
    }

    pub fn note_repeated_packet(&mut self) {
        self.repeated_packets += 1;
    }

    pub fn repeated_attempts(&self) -> u64 {
        self.repeated_attempts
    }

    pub fn note_repeated_attempt(&mut self) {
        self.repeated_attempts += 1;
    }

    pub fn unexplained(&self) -> u32 {
        self.unexplained
    }

    /// Returns how many there have been.
    pub fn note_unexplained(&mut self) -> u32 {
        self.unexplained += 1;
        self.unexplained
    }
}
