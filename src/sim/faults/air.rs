//! Faults between the unit's VDO and its antenna, which only a software radio shows.

use crate::ais::Bits;
use crate::radio::{
    Channel, FLAG, SLOT, TRAINING_BITS, Transmission, check_sequence, data_of, packet_of, stuffed,
    with_bytes_mirrored,
};
use crate::sim::quirks::Quirk;
use crate::sim::unit::{concat, number, pack};

/// What goes on the air in place of this transmission of the message. `None` if the fault does not touch it.
pub fn spoil(fault: Quirk, message: &Bits, sound: &Transmission) -> Option<Vec<Transmission>> {
    let with_packet = |packet| Transmission {
        packet,
        ..sound.clone()
    };
    let with_body = |body: Vec<bool>| {
        with_packet([&sound.packet[..TRAINING_BITS], &FLAG, &body, &FLAG].concat())
    };
    let later = |slots: usize, it: Transmission| Transmission {
        start: it.start + slots as f64 * SLOT,
        ..it
    };
    let data = data_of(message);
    let is_fi10 = number(message, 40, 16) == 200 << 6 | 10;
    Some(match (fault, number(message, 0, 6)) {
        (Quirk::AckNotRadiated, 7) => Vec::new(),
        (Quirk::AckOnOtherChannel, 13) => {
            let channel = if sound.channel == Channel::A {
                Channel::B
            } else {
                Channel::A
            };
            vec![Transmission {
                channel,
                ..sound.clone()
            }]
        }
        (Quirk::LastBitWrongOnAir, 11) => {
            let (mut turned, last) = (message.clone(), message.len() - 1);
            turned.overwrite(last, &pack(&[(1 - number(message, last, 1), 1)]));
            vec![with_packet(packet_of(&turned))]
        }
        (Quirk::UnreportedMessage, 5) => {
            let header = pack(&[(24, 6), (0, 2), (number(message, 8, 30), 30), (0, 2)]);
            let part_a = concat(&[header, message.slice(112, 120)]);
            vec![
                sound.clone(),
                later(sound.slots(), with_packet(packet_of(&part_a))),
            ]
        }
        (Quirk::UnreportedMmsi, 11) => {
            let mut copy = message.clone();
            copy.overwrite(8, &pack(&[(0, 30)]));
            vec![sound.clone(), later(1, with_packet(packet_of(&copy)))]
        }
        // Ones change no level, so the carrier stands to one side.
        (Quirk::BareCarrier, 8) if is_fi10 => {
            vec![sound.clone(), later(2, with_packet(vec![true; 200]))]
        }
        (Quirk::CrcNotInverted, _) if sound.slots() > 1 => {
            let check = check_sequence(&data).map(|bit| !bit);
            vec![with_body(stuffed(&[&data[..], &check].concat()))]
        }
        (Quirk::NoStuffing, _) => vec![with_body([&data[..], &check_sequence(&data)].concat())],
        (Quirk::ShortTraining, _) => {
            let missing = TRAINING_BITS / 2;
            let start = sound.start + SLOT * missing as f64 / 256.0;
            vec![Transmission {
                start,
                ..with_packet(sound.packet[missing..].to_vec())
            }]
        }
        (Quirk::MsbFirst, _) => vec![with_packet(packet_of(&with_bytes_mirrored(message)))],
        (Quirk::SlotLateOnB, _) if sound.channel == Channel::B => vec![later(1, sound.clone())],
        _ => return None,
    })
}
