//! What the running attempt at a row has sent, and how sure it is that this has arrived.

use crate::ais::Message;
use crate::time::Millis;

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
    /// Twice before, something went wrong that a lost sentence would explain. Now each setting goes three times.
    pub insists: bool,
    /// Those that are still to be confirmed.
    pub packets: Vec<Sent>,
    pub burst: Burst,
    /// A sentence without a witness has gone, and its control is still due.
    pub owes_a_control: bool,
    pub has_repeated_a_packet: bool,
    pub has_radiated: bool,
    /// A message 16 or 23 was among the packets.
    pub has_commanded: bool,
    pub has_sent_a_sentence: bool,
}
