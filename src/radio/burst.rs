//! What a receiver has heard of one transmission.

use super::packet::PacketFlaw;
use super::samples::Channel;
use crate::ais::Bits;

/// With so much, in dB, noise turns no bit: what is wrong in a packet was sent so.
pub(crate) const CLEAR: f32 = 25.0;
/// A burst above this level, in dB, is probably clipped.
pub(crate) const LOUDEST: f32 = -1.0;

/// What is wrong with a burst in which no packet was found.
pub(crate) const NO_PACKET: &str = "it has no training sequence and start flag";

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Burst {
    pub channel: Channel,
    /// Where its first slot began, in seconds of the stream. Without a packet, where its power rose.
    pub start: f64,
    /// In seconds.
    pub length: f64,
    /// In dB of full scale.
    pub level: f32,
    /// The energy of a bit over the density of the noise, in dB.
    pub snr: f32,
    /// `None` if it has no training sequence and start flag that could be found.
    pub packet: Option<Packet>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Packet {
    /// In whole bytes, if it is sound.
    pub bits: Bits,
    pub flaw: Option<PacketFlaw>,
    /// In Hz from the channel's frequency, by the receiver's own reference.
    pub carrier: f32,
    pub index: f32,
    /// The seconds in which its power rose from -20 dB to -1 dB, if noise and clipping let that be seen.
    pub ramp: Option<f32>,
}

impl Burst {
    /// The one that a right CRC vouches for.
    pub fn message(&self) -> Option<&Bits> {
        let packet = self.packet.as_ref()?;
        packet
            .flaw
            .is_none_or(PacketFlaw::leaves_the_message)
            .then_some(&packet.bits)
    }

    pub fn end(&self) -> f64 {
        self.start + self.length
    }

    pub fn is_clear(&self) -> bool {
        self.snr >= CLEAR
    }
}
