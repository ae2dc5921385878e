//! The sentences that carry armoured bits: VDM, VDO, BBM and ABM.

use super::{Frame, sentence};
use crate::ais::Bits;

/// One VDM or VDO sentence.
#[derive(Debug)]
pub(crate) struct Fragment {
    /// VDO rather than VDM.
    pub own: bool,
    pub total: u8,
    pub number: u8,
    pub sequence: Option<u8>,
    /// `A` or `B`, also where the sentence says 1 or 2. A VDO without one was not transmitted.
    pub channel: Option<char>,
    pub bits: Bits,
    pub fill: u8,
}

impl Fragment {
    pub fn parse(frame: &Frame<'_>) -> Result<Self, &'static str> {
        let mut rest = frame
            .body
            .get(frame.address.len() + 1..)
            .unwrap_or_default();
        let mut next = || take_field(&mut rest).ok_or("it has too few fields");
        let (total, number, sequence, channel) = (next()?, next()?, next()?, next()?);
        // The payload is most of the sentence, so it is not searched for commas: the armouring refuses them.
        let comma = rest
            .iter()
            .rposition(|&byte| byte == b',')
            .ok_or("it has too few fields")?;
        let total = digit(total)
            .filter(|&total| total > 0)
            .ok_or("its fragment count is not 1 to 9")?;
        let number = digit(number).filter(|number| (1..=total).contains(number));
        let number = number.ok_or("its fragment number is outside its fragment count")?;
        let sequence = match sequence {
            [] => None,
            _ => Some(digit(sequence).ok_or("its sequence id is not a digit")?),
        };
        let channel = match channel {
            [] => None,
            b"1" => Some('A'),
            b"2" => Some('B'),
            [letter] if letter.is_ascii_alphanumeric() => Some(char::from(*letter)),
            _ => return Err("its channel is not a letter"),
        };
        let fill = digit(&rest[comma + 1..])
            .filter(|&fill| fill < 6)
            .ok_or("its fill bit count is not 0 to 5")?;
        if comma == 0 && number == 1 {
            return Err("its payload is empty");
        }
        // Only the last fragment can have fill bits, whatever an earlier one says.
        let bits = Bits::from_payload(
            &rest[..comma],
            if number == total { fill.into() } else { 0 },
        );
        let bits = bits.ok_or("its payload has a character outside the six-bit armouring")?;
        Ok(Self {
            own: frame.formatter() == b"VDO",
            total,
            number,
            sequence,
            channel,
            bits,
            fill,
        })
    }

    /// A sentence with one field too many before its fill count, as a multiplexer writes it.
    pub fn parse_with_extra_field(frame: &Frame<'_>) -> Option<Self> {
        let mut fields: Vec<_> = frame.body.split(|&byte| byte == b',').collect();
        if fields.len() != 8 {
            return None;
        }
        fields.remove(6);
        let body = &fields.join(&b',');
        Self::parse(&Frame { body, ..*frame }).ok()
    }
}

/// The next field, unless it is the last.
fn take_field<'a>(rest: &mut &'a [u8]) -> Option<&'a [u8]> {
    let comma = rest.iter().position(|&byte| byte == b',')?;
    let field = &rest[..comma];
    *rest = &rest[comma + 1..];
    Some(field)
}

fn digit(field: &[u8]) -> Option<u8> {
    match field {
        [digit @ b'0'..=b'9'] | [b'0', digit @ b'0'..=b'9'] => Some(digit - b'0'),
        _ => None,
    }
}

/// Cuts `bits` into sentences of `first` characters and then `later` each. `head` gets the count and the number.
fn fragments(
    bits: &Bits,
    first: usize,
    later: usize,
    head: impl Fn(usize, usize) -> String,
) -> Vec<String> {
    let (payload, fill) = bits.to_payload();
    let total = 1 + payload.len().saturating_sub(first).div_ceil(later);
    let end = |number: usize| {
        if number == 0 {
            0
        } else {
            (first + (number - 1) * later).min(payload.len())
        }
    };
    let part = |number| {
        let fill = if number == total { fill } else { 0 };
        sentence(&format!(
            "{},{},{fill}",
            head(total, number),
            &payload[end(number - 1)..end(number)]
        ))
    };
    (1..=total).map(part).collect()
}

/// The VDM or VDO sentences of a message. `sequence` is used if there are several.
pub(crate) fn encapsulate(
    own: bool,
    bits: &Bits,
    channel: Option<char>,
    sequence: u8,
) -> Vec<String> {
    let (formatter, channel) = (
        if own { "VDO" } else { "VDM" },
        channel.map(String::from).unwrap_or_default(),
    );
    fragments(bits, 60, 60, |total, number| {
        let sequence = if total > 1 {
            (sequence % 10).to_string()
        } else {
            String::new()
        };
        format!("!AI{formatter},{total},{number},{sequence},{channel}")
    })
}

/// The TSA that leaves the slot to a base station, and the VDM that it names by `link`.
pub(crate) fn assigned_transmission(id: &str, bits: &Bits, channel: char, link: u8) -> Vec<String> {
    const LOWEST_PRIORITY: u8 = 2;
    let assignment = sentence(&format!("$AITSA,{id},{link},{channel},,,{LOWEST_PRIORITY}"));
    let message = fragments(bits, 60, 60, |total, number| {
        format!("!AIVDM,{total},{number},{link},{channel}")
    });
    [vec![assignment], message].concat()
}

/// The BBM sentences that ask a unit to broadcast `data` in the message `kind`.
pub(crate) fn broadcast_request(data: &Bits, kind: u64, sequence: u8, channel: u8) -> Vec<String> {
    // The type of a safety message takes one more character.
    let size = if kind < 10 { 58 } else { 57 };
    fragments(data, size, size, |total, number| {
        format!("!AIBBM,{total},{number},{sequence},{channel},{kind}")
    })
}

/// The ABM sentences that ask a unit to send `data` in the message `kind`. With the address repeated, 48 characters fit.
pub(crate) fn addressed_request(
    data: &Bits,
    kind: u64,
    sequence: u8,
    to: u64,
    channel: u8,
) -> Vec<String> {
    let size = if kind < 10 { 48 } else { 47 };
    fragments(data, size, size, |total, number| {
        format!("!AIABM,{total},{number},{sequence},{to:09},{channel},{kind}")
    })
}
