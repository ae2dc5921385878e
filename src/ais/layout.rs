//! A message's field table.

use super::json_key::Key;
use super::{Bits, Field, Kind};

/// The lengths that a layout allows, in bits.
#[derive(Clone, Debug)]
pub(crate) enum Lengths {
    OneOf(Vec<usize>),
    Between(usize, usize),
    WholeBytes(usize, usize),
}

impl Lengths {
    /// The shortest allowed length that holds `bits`.
    pub fn at_least(&self, bits: usize) -> Option<usize> {
        match *self {
            Self::OneOf(ref lengths) => lengths.iter().copied().find(|&length| length >= bits),
            Self::Between(least, most) => Some(bits.max(least)).filter(|&length| length <= most),
            Self::WholeBytes(least, most) => {
                Some(bits.max(least).next_multiple_of(8)).filter(|&length| length <= most)
            }
        }
    }

    pub fn allow(&self, bits: usize) -> bool {
        self.at_least(bits) == Some(bits)
    }

    pub fn describe(&self) -> String {
        match self {
            Self::OneOf(lengths) => format!("{} bits", crate::text::join(lengths, " or ")),
            Self::Between(least, most) => format!("{least} to {most} bits"),
            Self::WholeBytes(least, most) => format!("{least} to {most} bits, in whole bytes"),
        }
    }
}

/// A field whose value tells this layout from others.
#[derive(Debug)]
pub(crate) struct Marker {
    pub name: &'static str,
    offset: usize,
    width: usize,
    pub lowest: u64,
    pub highest: u64,
}

#[derive(Debug)]
pub(crate) struct Layout {
    /// `5`, `8/200/10`, `24-a`.
    pub id: &'static str,
    pub title: &'static str,
    pub fields: Vec<Field>,
    /// One for each field.
    pub(super) keys: Vec<Key>,
    pub markers: Vec<Marker>,
    pub lengths: Lengths,
    /// An older form that only its length tells from the present one.
    pub told_by_length: bool,
}

/// A field's place in one message.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    pub field: &'static Field,
    pub offset: usize,
    pub width: usize,
}

impl Layout {
    /// The id's leading number is the message type.
    pub fn new(id: &'static str, title: &'static str, parts: &[&[Field]]) -> Self {
        const SPARES: [&str; 5] = ["spare", "spare_2", "spare_3", "spare_4", "spare_5"];
        let mut fields = parts.concat();
        for (field, name) in fields
            .iter_mut()
            .filter(|field| field.kind == Kind::Spare)
            .zip(SPARES)
        {
            field.name = name;
        }
        let total = |open: bool| {
            fields
                .iter()
                .filter(|field| open || !field.open)
                .map(|field| field.width)
                .sum()
        };
        let lengths = match (total(false), total(true)) {
            (least, most) if least < most => Lengths::Between(least, most),
            (only, _) => Lengths::OneOf(vec![only]),
        };
        let keys = fields.iter().map(Key::new).collect();
        let mut layout = Self {
            id,
            title,
            fields,
            keys,
            markers: Vec::new(),
            lengths,
            told_by_length: false,
        };
        let numbers = id
            .split('-')
            .next()
            .unwrap_or_default()
            .split('/')
            .map_while(|part| part.parse().ok());
        for (name, number) in ["type", "dac", "fi"].into_iter().zip(numbers) {
            layout = layout.when(name, number, number);
        }
        layout
    }

    /// Limits the layout to messages whose field `name` lies in a range.
    pub fn when(mut self, name: &'static str, lowest: u64, highest: u64) -> Self {
        let before = self.fields.iter().take_while(|field| field.name != name);
        let (offset, index) = before.fold((0, 0), |(offset, index), field| {
            (offset + field.width, index + 1)
        });
        self.markers.retain(|marker| marker.name != name);
        self.markers.push(Marker {
            name,
            offset,
            width: self.fields[index].width,
            lowest,
            highest,
        });
        self
    }

    pub fn lengths(self, lengths: &[usize]) -> Self {
        Self {
            lengths: Lengths::OneOf(lengths.to_vec()),
            ..self
        }
    }

    pub fn allowing(self, lengths: Lengths) -> Self {
        Self { lengths, ..self }
    }

    pub fn told_by_length(self) -> Self {
        Self {
            told_by_length: true,
            ..self
        }
    }

    pub fn field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.name == name)
    }

    pub fn marker(&self, name: &str) -> Option<&Marker> {
        self.markers.iter().find(|marker| marker.name == name)
    }

    /// The fields that fit into `len` bits. Text is kept as far as whole characters reach.
    #[inline]
    pub fn places(&'static self, len: usize) -> impl Iterator<Item = Place> {
        let (mut offset, mut cut) = (0, false);
        self.fields
            .iter()
            .enumerate()
            .map_while(move |(index, field)| {
                let left = len - offset;
                let later = || {
                    self.fields[index + 1..]
                        .iter()
                        .map(|field| field.width)
                        .sum()
                };
                let width = match field.kind {
                    _ if field.width <= left && !field.open && !cut => field.width,
                    _ if cut => return None,
                    Kind::Text if field.open => left / 6 * 6,
                    _ if field.open => left.checked_sub(later())?,
                    Kind::Text if left >= 6 => {
                        cut = true;
                        left / 6 * 6
                    }
                    _ => return None,
                };
                offset += width;
                Some(Place {
                    field,
                    offset: offset - width,
                    width,
                })
            })
    }

    /// Every field, with open ones at their widest.
    pub fn all_places(&'static self) -> impl Iterator<Item = Place> {
        self.places(self.fields.iter().map(|field| field.width).sum())
    }

    pub(super) fn describes(&self, bits: &Bits) -> bool {
        self.markers.iter().all(|marker| {
            bits.get(marker.offset, marker.width)
                .is_some_and(|raw| marker.takes(raw))
        }) && (!self.told_by_length || self.lengths.allow(bits.len()))
    }
}

impl Marker {
    pub fn end(&self) -> usize {
        self.offset + self.width
    }

    pub fn takes(&self, raw: u64) -> bool {
        (self.lowest..=self.highest).contains(&raw)
    }
}
