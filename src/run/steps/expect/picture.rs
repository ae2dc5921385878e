//! The reference bits of an expectation, beside those that the unit sent.

use crate::ais::{Bits, Kind, Message};
use crate::observe::Heard;
use crate::record::{BitPicture, Span};
use crate::run::steps::compare::{candidates, holds};
use crate::suite::Wanted;
use crate::text::join;

/// The known value of each bit of the message. `own_mmsi` adds what holds for every message that the unit composes.
pub fn reference_bits(
    heard: &Heard,
    message: &Message,
    wanted: &[Wanted],
    own_mmsi: Option<u32>,
) -> Vec<Option<bool>> {
    let mut reference = vec![None; message.bits().len()];
    for reading in message.fields() {
        let field = reading.field();
        let named = wanted.iter().find(|wanted| wanted.name == field.name);
        let mut options = match (named, own_mmsi) {
            (Some(wanted), _) => candidates(field, wanted),
            (None, Some(mmsi)) if field.name == "mmsi" => {
                Some(vec![Bits::of(mmsi.into(), field.width)])
            }
            (None, Some(_)) if field.name == "repeat" || field.kind == Kind::Spare => {
                Some(vec![Bits::of(0, field.width)])
            }
            _ => message
                .layout()
                .marker(field.name)
                .filter(|marker| marker.lowest == marker.highest)
                .map(|marker| vec![Bits::of(marker.lowest, field.width)]),
        }
        .unwrap_or_default();
        // Of a wrong field, the nearest right value shows which bits differ.
        if named.is_some_and(|wanted| !holds(heard, wanted)) {
            options.sort_by_key(|bits| bits.differences(&reading.bits()).len());
            options.truncate(1);
        }
        for (at, known) in reference[reading.offset()..][..reading.width()]
            .iter_mut()
            .enumerate()
        {
            *known = options
                .first()
                .map(|first| first.bit(at))
                .filter(|bit| options.iter().all(|other| other.bit(at) == *bit));
        }
    }
    reference
}

/// "0-37, 294-301".
pub fn known_ranges(reference: &[Option<bool>]) -> String {
    let mut offset = 0;
    let runs = reference
        .chunk_by(|a, b| a.is_some() == b.is_some())
        .filter_map(|run| {
            offset += run.len();
            run[0].map(|_| {
                if run.len() == 1 {
                    format!("{}", offset - 1)
                } else {
                    format!("{}-{}", offset - run.len(), offset - 1)
                }
            })
        });
    join(runs, ", ")
}

pub fn spans(message: &Message) -> Vec<Span> {
    message
        .fields()
        .map(|reading| Span {
            name: reading.name().to_owned(),
            offset: reading.offset(),
            width: reading.width(),
        })
        .collect()
}

pub fn picture(message: &Message, reference: &[Option<bool>]) -> BitPicture {
    let expected = reference
        .iter()
        .map(|bit| bit.map_or('.', |bit| if bit { '1' } else { '0' }))
        .collect();
    BitPicture {
        fields: spans(message),
        expected,
        measured: message.bits().to_string(),
    }
}
