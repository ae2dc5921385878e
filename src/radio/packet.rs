//! A message as the bits of a packet, and back (ITU-R M.1371-5, Annex 2, 2.5, 2.6, 3.2.2 and 3.3.7).

use crate::ais::Bits;

pub(crate) const TRAINING_BITS: usize = 24;
pub(crate) const FLAG: [bool; 8] = [false, true, true, true, true, true, true, false];
/// The training sequence and the start flag.
pub(super) const PREAMBLE_BITS: usize = TRAINING_BITS + FLAG.len();
/// A packet takes at most so many slots (3.2.2.11).
pub(crate) const MOST_SLOTS: usize = 5;

const CHECK_BITS: usize = 16;
/// The type, the repeat indicator and the MMSI, in whole bytes.
const SHORTEST_MESSAGE: usize = 40;

/// How a packet departs from its format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PacketFlaw {
    Training,
    StartFlag,
    Stuffing,
    Crc,
    PartialByte,
    EndFlag,
}

impl PacketFlaw {
    pub const NAMES: [(&str, Self); 6] = [
        ("training", Self::Training),
        ("start-flag", Self::StartFlag),
        ("stuffing", Self::Stuffing),
        ("crc", Self::Crc),
        ("partial-byte", Self::PartialByte),
        ("end-flag", Self::EndFlag),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    pub fn describe(self) -> &'static str {
        match self {
            Self::Training => "its training sequence is not 24 alternating bits",
            Self::StartFlag => "its start flag is not 01111110",
            Self::Stuffing => "no zero is stuffed in after five ones",
            Self::Crc => "its CRC is wrong",
            Self::PartialByte => "its data does not fill whole bytes",
            Self::EndFlag => "it has no end flag",
        }
    }

    /// Whether the packet's CRC vouches for its message all the same.
    pub fn leaves_the_message(self) -> bool {
        matches!(self, Self::Training | Self::StartFlag)
    }
}

/// Whether they are the same, once zeros have filled the last byte of each.
pub(crate) fn are_same_on_the_air(one: &Bits, other: &Bits) -> bool {
    let length = one.len().next_multiple_of(8);
    one == other
        || (length == other.len().next_multiple_of(8)
            && one.slice(0, length) == other.slice(0, length))
}

/// The whole packet in the order of transmission, before NRZI.
pub(crate) fn packet_of(message: &Bits) -> Vec<bool> {
    let data = data_of(message);
    let checked = [&data[..], &check_sequence(&data)].concat();
    let training = Vec::from_iter(training(false));
    [&training[..], &FLAG, &stuffed(&checked), &FLAG].concat()
}

/// It may begin with either bit.
pub(super) fn training(first: bool) -> impl Iterator<Item = bool> {
    (0..TRAINING_BITS).map(move |index| (index % 2 == 0) == first)
}

/// Zeros fill the last byte, and each byte goes with its least significant bit first.
pub(crate) fn data_of(message: &Bits) -> Vec<bool> {
    let places = 0..message.len().next_multiple_of(8);
    places.map(|place| message.bit(place ^ 7)).collect()
}

fn message_of(data: &[bool]) -> Bits {
    let bytes = data.chunks(8);
    bytes.flat_map(|byte| byte.iter().rev().copied()).collect()
}

/// What a receiver makes of a message that was sent with the most significant bit of each byte first.
pub(crate) fn with_bytes_mirrored(message: &Bits) -> Bits {
    data_of(message).into_iter().collect()
}

/// The CRC of HDLC: x^16 + x^12 + x^5 + 1, preset to ones and inverted.
pub(crate) fn check_sequence(data: &[bool]) -> [bool; CHECK_BITS] {
    let register = data.iter().fold(u16::MAX, |register, bit| {
        let feedback = (register & 1 == 1) != *bit;
        register >> 1 ^ if feedback { 0x8408 } else { 0 }
    });
    std::array::from_fn(|place| register >> place & 1 == 0)
}

pub(crate) fn stuffed(bits: &[bool]) -> Vec<bool> {
    let (mut out, mut ones) = (Vec::new(), 0);
    for &bit in bits {
        out.push(bit);
        ones = if bit { ones + 1 } else { 0 };
        if ones == 5 {
            out.push(false);
            ones = 0;
        }
    }
    out
}

/// `None` if six ones follow each other.
fn unstuffed(bits: &[bool]) -> Option<Vec<bool>> {
    let (mut out, mut ones) = (Vec::new(), 0);
    for &bit in bits {
        match (ones, bit) {
            (5, true) => return None,
            (5, false) => {}
            _ => out.push(bit),
        }
        ones = if bit { ones + 1 } else { 0 };
    }
    Some(out)
}

/// NRZI: a zero changes the level. The levels are 1 and -1.
pub(super) fn levels_of(bits: impl IntoIterator<Item = bool>) -> Vec<f32> {
    let mut level = 1.0;
    let next = |bit: bool| {
        level = if bit { level } else { -level };
        level
    };
    bits.into_iter().map(next).collect()
}

/// The inverse of [`levels_of`]. Nothing shows the first bit, which is given as zero.
pub(super) fn bits_of(levels: &[f32]) -> Vec<bool> {
    let later = levels.windows(2).map(|pair| pair[0] == pair[1]);
    [false].into_iter().chain(later).collect()
}

/// Takes what follows a start flag. Returns the message of a sound packet, and how many bits it took with its end flag.
pub(super) fn read(bits: &[bool]) -> Option<(Bits, usize)> {
    let end = flags_in(bits).next()?;
    let checked = unstuffed(&bits[..end])?;
    let data = checked_data(&checked).filter(|data| data.len().is_multiple_of(8))?;
    Some((message_of(data), end + FLAG.len()))
}

/// Takes all that a burst has after its start flag, if [`read`] finds no packet in it. Returns what is wrong, and the
/// message that was probably meant.
pub(super) fn diagnose(bits: &[bool]) -> (PacketFlaw, Bits) {
    // Unless it is stuffed, the data may hold flags of its own.
    if let Some(data) = flags_in(bits).find_map(|end| checked_data(&bits[..end])) {
        return (PacketFlaw::Stuffing, message_of(data));
    }
    let end = flags_in(bits).next();
    let body = &bits[..end.unwrap_or(bits.len())];
    let checked = unstuffed(body).unwrap_or_else(|| body.to_vec());
    let data = &checked[..checked.len().saturating_sub(CHECK_BITS)];
    match (end, checked_data(&checked)) {
        (None, _) => (PacketFlaw::EndFlag, message_of(&data[..data.len() / 8 * 8])),
        (Some(_), Some(_)) => (PacketFlaw::PartialByte, message_of(data)),
        (Some(_), None) => (PacketFlaw::Crc, message_of(data)),
    }
}

fn flags_in(bits: &[bool]) -> impl Iterator<Item = usize> {
    let places = bits.windows(FLAG.len()).enumerate();
    places.filter_map(|(place, bits)| (bits == FLAG).then_some(place))
}

fn checked_data(checked: &[bool]) -> Option<&[bool]> {
    let (data, check) = checked.split_last_chunk::<CHECK_BITS>()?;
    (data.len() >= SHORTEST_MESSAGE && check_sequence(data) == *check).then_some(data)
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    fn bits(text: &str) -> Vec<bool> {
        let digits = text.bytes().filter(u8::is_ascii_digit);
        digits.map(|digit| digit == b'1').collect()
    }

    #[test]
    fn the_crc_has_the_check_value_of_hdlc() {
        let digits = Bits::from_hex("72:313233343536373839").unwrap();
        // 0x906E, from its least significant bit.
        let expected = bits("0111 0110 0000 1001");
        assert_eq!(check_sequence(&data_of(&digits))[..], expected);
    }

    #[test]
    fn bytes_go_least_significant_bit_first_and_the_last_is_filled() {
        let message = Bits::from_iter(bits("00000100 11"));
        assert_eq!(data_of(&message), bits("00100000 00000011"));
    }

    #[test]
    fn a_zero_follows_each_five_ones() {
        assert_eq!(
            stuffed(&bits("11111 11111 01111")),
            bits("111110 111110 01111")
        );
    }

    #[test]
    fn a_zero_changes_the_level() {
        assert_eq!(levels_of(bits("01010")), [-1.0, -1.0, 1.0, 1.0, -1.0]);
    }

    #[test]
    fn a_default_packet_has_the_lengths_of_table_12() {
        let packet = packet_of(&Bits::of(0, 168));
        assert_eq!(packet[..32], bits("010101010101010101010101 01111110"));
        let stuffing = 0..=3;
        assert!(stuffing.contains(&(packet.len() - (24 + 8 + 168 + 16 + 8))));
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_message_comes_back_in_whole_bytes(given in prop::collection::vec(prop::bool::weighted(0.7), 40..1000)) {
            let mut message = Bits::from_iter(given);
            let packet = packet_of(&message);
            message.resize(message.len().next_multiple_of(8));
            prop_assert_eq!(read(&packet[PREAMBLE_BITS..]), Some((message, packet.len() - PREAMBLE_BITS)));
        }

        #[test]
        fn any_bits_get_a_diagnosis(given in prop::collection::vec(prop::bool::weighted(0.7), 0..300)) {
            prop_assert!(diagnose(&given).1.len() <= given.len());
        }
    }
}
