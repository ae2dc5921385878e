//! From field values to bits.

use super::{Bits, Kind, Layout, Message, SignBit, layouts};
use crate::decimal::Decimal;
use crate::text::suggest;

/// Why values could not be encoded.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{reason}", field.as_ref().map(|name| format!("`{name}`: ")).unwrap_or_default())]
pub struct EncodeError {
    field: Option<String>,
    reason: String,
}

impl EncodeError {
    pub(super) fn new(field: Option<&str>, reason: impl Into<String>) -> Self {
        Self {
            field: field.map(str::to_owned),
            reason: reason.into(),
        }
    }

    /// The field at fault, if it is one field.
    pub fn field(&self) -> Option<&str> {
        self.field.as_deref()
    }
}

/// Far more than five slots or nine sentences hold.
const MOST_BITS: usize = 65_536;

/// A message under construction. Fields that are not set take their defaults.
#[derive(Clone, Debug)]
pub(crate) struct Builder {
    layout: &'static Layout,
    values: Vec<(&'static str, Bits)>,
}

impl Builder {
    pub fn new(layout: &'static Layout) -> Self {
        let marked = layout
            .markers
            .iter()
            .filter_map(|marker| Some((layout.field(marker.name)?, marker.lowest)));
        Self {
            layout,
            values: marked
                .map(|(field, raw)| (field.name, Bits::of(raw, field.width)))
                .collect(),
        }
    }

    pub fn set(&mut self, name: &'static str, bits: Bits) {
        self.values.retain(|(other, _)| *other != name);
        self.values.push((name, bits));
    }

    /// The message at the shortest allowed length that holds every field that was set.
    pub fn finish(&self) -> Message {
        let (mut bits, needed, _) = self.all_fields();
        bits.resize(self.layout.lengths.at_least(needed).unwrap_or(needed));
        Message::decode(bits)
    }

    /// Every field, the length that they need, and where the last one that was set to more than zeros ends.
    fn all_fields(&self) -> (Bits, usize, usize) {
        let (mut bits, mut needed, mut given, mut after_open) = (Bits::default(), 0, 0, false);
        for field in &self.layout.fields {
            let value = self.values.iter().find(|(name, _)| *name == field.name);
            bits.append(value.map_or(&field.default_bits(), |(_, bits)| bits));
            after_open |= field.open;
            if value.is_some() || after_open {
                needed = bits.len();
            }
            if value.is_some_and(|(_, bits)| !bits.is_zero()) {
                given = bits.len();
            }
        }
        (bits, needed, given)
    }

    /// The message cut or extended to `len` bits, with `tail` after the last field that fits.
    fn finish_at(&self, len: Option<usize>, tail: Option<&Bits>) -> Result<Message, EncodeError> {
        let (all, needed, given) = self.all_fields();
        let Some(len) = len.or(self.layout.lengths.at_least(needed)) else {
            let open = self
                .layout
                .fields
                .iter()
                .find(|field| field.open)
                .map(|field| field.name);
            return Err(EncodeError::new(
                open,
                format!(
                    "too long: this message may have {}",
                    self.layout.lengths.describe()
                ),
            ));
        };
        let end = self
            .layout
            .places(len)
            .last()
            .map_or(0, |last| last.offset + last.width);
        if !all.slice(end, given.saturating_sub(end)).is_zero() {
            return Err(EncodeError::new(
                Some("bits"),
                format!("{len} bits are too few for the fields that are given"),
            ));
        }
        let mut bits = all.slice(0, end);
        match tail {
            Some(tail) if end + tail.len() > len => {
                return Err(EncodeError::new(
                    Some("tail"),
                    "it does not fit into the length of the message",
                ));
            }
            Some(tail) => bits.append(tail),
            None => {}
        }
        bits.resize(len);
        Ok(Message::decode(bits))
    }
}

/// Names and values as text; `None` is "not available".
pub(super) type Given<'a> = [(&'a str, Option<&'a str>)];

impl Message {
    /// Encodes fields whose values are written as [`Value`](super::Value) prints them; `None` is "not available".
    /// `type`, and `dac` and `fi` where they apply, choose the layout. Fields that are left out take their defaults.
    ///
    /// ```
    /// use inland_ais_conformance::{Message, SignBit};
    ///
    /// let mut fields = [("type", "8"), ("mmsi", "2111240"), ("dac", "200"), ("fi", "24"), ("gauges.1.level", "-0.35")]
    ///     .map(|(name, value)| (name, Some(value)));
    /// assert_eq!(Message::encode(&fields, SignBit::Last)?.raw("gauges.1.level"), Some(70));
    ///
    /// fields[4].1 = Some("82.00");
    /// assert_eq!(Message::encode(&fields, SignBit::Last).unwrap_err().field(), Some("gauges.1.level"));
    /// # Ok::<(), inland_ais_conformance::EncodeError>(())
    /// ```
    pub fn encode(fields: &[(&str, Option<&str>)], sign: SignBit) -> Result<Self, EncodeError> {
        let len = text_of(fields, "bits").map(|text| whole(text).filter(|len| *len <= MOST_BITS));
        let len = len
            .map(|len| {
                len.ok_or_else(|| EncodeError::new(Some("bits"), "not a valid number of bits"))
            })
            .transpose()?;
        let tail = text_of(fields, "tail").map(Bits::from_hex);
        let tail = tail
            .map(|tail| {
                tail.ok_or_else(|| {
                    EncodeError::new(
                        Some("tail"),
                        "not a bit count and hexadecimal digits, such as 12:ab30",
                    )
                })
            })
            .transpose()?;
        let layout = choose_layout(fields, len)?;
        let mut builder = Builder::new(layout);
        for field in &layout.fields {
            let error = |reason| EncodeError::new(Some(field.name), reason);
            let value = fields.iter().find(|(name, _)| *name == field.name);
            let value = value.map(|(_, text)| {
                text.map_or(field.unavailable_bits(), |text| field.parse(text, sign))
            });
            let raw = fields
                .iter()
                .find(|(name, _)| name.strip_suffix("_raw") == Some(field.name));
            let raw = raw
                .and_then(|(_, text)| *text)
                .map(|text| field.parse_raw(text))
                .transpose()
                .map_err(error)?;
            match (value.transpose().map_err(error)?, raw) {
                (Some(value), Some(raw)) if !says_the_same(field, &value, &raw, sign) => {
                    builder.set(field.name, value)
                }
                (_, Some(bits)) | (Some(bits), None) => builder.set(field.name, bits),
                (None, None) => {}
            }
        }
        Ok(builder.finish_at(len, tail.as_ref())?.with_sign_bit(sign))
    }
}

/// Raw bits refine a value, but lose to one that was edited after decoding.
fn says_the_same(field: &super::Field, value: &Bits, raw: &Bits, sign: SignBit) -> bool {
    let (value, raw) = (field.value(value, sign), field.value(raw, sign));
    let blank = |value: &super::Value| matches!(value.to_string().as_str(), "" | "not available");
    value == raw || (field.kind == Kind::Text && blank(&value) && blank(&raw))
}

/// Data frames write 8 as `8.0`.
fn whole<N: TryFrom<i64>>(text: &str) -> Option<N> {
    Decimal::parse(text)?.steps(1)?.try_into().ok()
}

fn text_of<'a>(fields: &Given<'a>, name: &str) -> Option<&'a str> {
    fields.iter().find(|(other, _)| *other == name)?.1
}

fn choose_layout(fields: &Given<'_>, len: Option<usize>) -> Result<&'static Layout, EncodeError> {
    if len.is_none_or(|len| len >= 6) && text_of(fields, "type").is_none() {
        return Err(EncodeError::new(Some("type"), "it is missing"));
    }
    let marked = |layout: &&Layout| {
        let raw = |name| text_of(fields, name).map_or(Some(0), whole);
        layout
            .markers
            .iter()
            .all(|marker| raw(marker.name).is_some_and(|raw| marker.takes(raw)))
            && len.is_none_or(|len| layout.markers.iter().all(|marker| marker.end() <= len))
            && (!layout.told_by_length || len.is_some_and(|len| layout.lengths.allow(len)))
    };
    let stranger = |layout: &Layout| {
        let known = |name: &str| {
            layout
                .field(name.strip_suffix("_raw").unwrap_or(name))
                .is_some()
        };
        fields
            .iter()
            .map(|(name, _)| *name)
            .find(|name| !matches!(*name, "bits" | "tail") && !known(name))
    };
    let mut candidates = layouts().iter().filter(marked).peekable();
    let likeliest = *candidates
        .peek()
        .ok_or_else(|| EncodeError::new(Some("type"), "no known message has this type"))?;
    candidates
        .find(|layout| stranger(layout).is_none())
        .ok_or_else(|| {
            let name = stranger(likeliest).unwrap_or_default();
            let help = suggest(name, likeliest.fields.iter().map(|field| field.name));
            EncodeError::new(
                Some(name),
                format!("no such field in \"{}\"; {help}", likeliest.title),
            )
        })
}
