//! Which bits of each message were seen to be right at 0, and which at 1.

use super::picture::spans;
use crate::ais::{Builder, Layout, Message, Selector};
use crate::record::Coverage;

/// Who gave the message its content.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Composed,
    SentOnRequest,
    Received,
}

/// The messages that get a map. The first three get one even if nothing of them was verified.
const MAPS: [(&str, Origin, &str); 9] = [
    ("5", Origin::Composed, "Message 5"),
    ("8/200/10", Origin::Composed, "FI 10"),
    ("6/200/55", Origin::Composed, "FI 55"),
    ("8/200/55", Origin::Composed, "FI 55, broadcast"),
    ("position", Origin::Composed, "Position report"),
    ("8/200/23", Origin::SentOnRequest, "FI 23, sent"),
    ("8/200/23", Origin::Received, "FI 23, received"),
    ("8/200/24", Origin::SentOnRequest, "FI 24, sent"),
    ("8/200/24", Origin::Received, "FI 24, received"),
];

/// Why the harness cannot drive some or all bits of a field to both values.
fn undrivable(field: &str, origin: Origin) -> Option<&'static str> {
    Some(match field {
        "type" | "dac" | "fi" | "repeat" => "fixed for this message, so checked at one value",
        _ if field.starts_with("spare") => "always zero, so checked at one value",
        "mmsi" if origin == Origin::Received => {
            "all test messages come from the same shore station"
        }
        "mmsi" => "the unit's own MMSI, which no built-in case changes",
        "eni" => "the two high bits are 1 in every digit",
        "ship_type" => "no ERI code gives a type above 99, so the high bit stays 0",
        "imo" => "an inland vessel sends 0",
        "version" | "fix_type" | "dte" | "sequence" | "retransmit" => {
            "the unit chooses it, and no requirement says how"
        }
        "second" | "radio" => {
            "it depends on the unit's clock, so no case can expect a fixed value; the reference model judges it"
        }
        _ => return None,
    })
}

/// For each map, and each bit: verified at 0, and at 1.
#[derive(Default)]
pub struct Verified([Vec<[bool; 2]>; MAPS.len()]);

fn layout_of(name: &str) -> Option<&'static Layout> {
    Selector::parse(name).map(|selector| selector.layouts()[0])
}

impl Verified {
    pub fn add(&mut self, message: &Message, origin: Origin, reference: &[Option<bool>]) {
        let id = if message.is_position_report() {
            "position"
        } else {
            message.layout().id
        };
        let Some(index) = MAPS
            .iter()
            .position(|(name, of, _)| *name == id && *of == origin)
        else {
            return;
        };
        let bits = &mut self.0[index];
        bits.resize(bits.len().max(reference.len()), [false; 2]);
        for (at, known) in reference
            .iter()
            .enumerate()
            .filter(|(at, known)| **known == Some(message.bits().bit(*at)))
        {
            bits[at][usize::from(*known == Some(true))] = true;
        }
    }

    pub fn maps(&self) -> Vec<Coverage> {
        let map = |(index, (name, origin, title)): (usize, (&str, Origin, &str))| {
            let plain = Builder::new(layout_of(name)?).finish();
            let mark = |at: usize| match self.0[index].get(at) {
                Some([true, true]) => 'b',
                Some([true, false]) => '0',
                Some([false, true]) => '1',
                _ => '.',
            };
            let reasons = plain.fields().filter_map(|field| {
                Some((
                    field.name().to_owned(),
                    undrivable(field.name(), origin)?.to_owned(),
                ))
            });
            let verified = (0..plain.bits().len()).map(mark).collect();
            Some(Coverage {
                message: title.to_owned(),
                fields: spans(&plain),
                verified,
                undrivable: reasons.collect(),
            })
        };
        let broadcast_instead = self.0[2].is_empty() && !self.0[3].is_empty();
        let shown = |index: usize| {
            !self.0[index].is_empty() || index < 2 || (index == 2 && !broadcast_instead)
        };
        MAPS.into_iter()
            .enumerate()
            .filter(|(index, _)| shown(*index))
            .filter_map(map)
            .collect()
    }
}
