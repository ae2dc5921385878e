//! The modem, and what a bench does with two software radios. Bytes and times are passed in, so there is no I/O.
//!
//! Sending goes from `packet` to `modulator`. Receiving goes from `receiver` through `tuner` to a `listener` for each
//! channel, which has `preamble` find a burst, and `demodulator` read it with `lock` and `detector`.

mod burst;
mod continuity;
mod demodulator;
mod detector;
mod drift;
mod gmsk;
mod grid;
mod hearing;
mod listener;
mod lock;
mod modulator;
mod noise;
mod order;
mod packet;
mod preamble;
mod receiver;
mod recording;
mod samples;
mod scheduler;
mod sigmf;
mod squelch;
#[cfg(test)]
mod tests;
mod transceiver;
mod tuner;

pub(crate) use burst::{Burst, LOUDEST, NO_PACKET};
pub(crate) use continuity::{Continuity, Discontinuity};
pub(crate) use gmsk::SLOT;
pub(crate) use grid::Place;
pub(crate) use hearing::Hearing;
pub(crate) use modulator::{Modulator, Transmission};
pub(crate) use noise::Noise;
pub(crate) use order::Order;
pub(crate) use packet::{
    FLAG, TRAINING_BITS, are_same_on_the_air, check_sequence, data_of, packet_of, stuffed,
    with_bytes_mirrored,
};
pub(crate) use receiver::{Piece, Receiver};
pub(crate) use recording::{Recording, Transcriber};
pub(crate) use samples::{Channel, MIDDLE, SampleFormat, Sampling};
pub(crate) use sigmf::read_sigmf;
pub(crate) use transceiver::{News, Transceiver};
