//! What the running attempt at a row has sent, and how sure it is that this has arrived.

use crate::ais::Message;
use crate::time::Millis;
use std::collections::BTreeSet;

/// A packet that a step has radiated.
#[derive(Clone)]
pub struct Sent {
    pub message: Message,
    pub channel: char,
    /// The transmitter's number for its latest radiation.
    pub number: usize,
}

/// What is known of the last burst of packets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Burst {
    /// There is none, or a sentence has followed it.
    #[default]
    None,
    /// The unit has shown every packet, and each asks for an answer.
    ConfirmedRequests,
    /// It was written then, and nothing shows closely when it was radiated.
    Untimed(Millis),
    Other,
}

#[derive(Default)]
pub struct Attempt {
    pub started: Millis,
    pub is_first: bool,
    /// Twice before, something went wrong that a lost sentence would explain. Now each setting goes three times.
    pub insists: bool,
    /// The transmitter has spread a burst of requests so often that it may do so now.
    pub tolerates_spread: bool,
    /// Its row has an `expect`. Input that only the model judges need not arrive together.
    pub has_expectations: bool,
    /// How often before the unit has not reacted to a packet that has no other witness.
    pub earlier_silences: u64,
    /// Such a packet has gone.
    pub relies_on_a_reaction: bool,
    /// Those that are still to be confirmed.
    pub packets: Vec<Sent>,
    pub burst: Burst,
    /// A sentence without a witness has gone, and its control is still due.
    pub owes_a_control: bool,
    /// A BBM or an ABM of several sentences has begun, and its last has not gone.
    pub has_an_open_request: bool,
    pub has_repeated_a_packet: bool,
    /// A packet of a kind that the unit misses suspiciously often.
    pub often_missed: Option<Sent>,
    pub has_radiated: bool,
    /// Which of messages 16 and 23 were among the packets.
    pub commands: BTreeSet<u64>,
    /// A packet has gone that the unit did not show, or that nothing confirms.
    pub has_an_unconfirmed_packet: bool,
    pub has_sent_a_sentence: bool,
}
