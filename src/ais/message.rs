//! A message: its bits, and a view of them through its table.

use super::layout::Place;
use super::registry::{addressed_inland_report, layout_of};
use super::{Bits, Field, Kind, Layout, SignBit, Value, tables};
use std::fmt;

/// An AIS message. It keeps its bits, so decoding loses nothing.
///
/// ```
/// use inland_ais_conformance::{Bits, Message, Value};
///
/// let bits = Bits::from_payload("83:;I6@j2d=>>NNNL29Pq?bQ8hP0", 0).unwrap();
/// let message = Message::decode(bits);
/// assert_eq!(message.mmsi(), Some(211999001));
/// assert_eq!(message.get("eni"), Some(Value::Text("04899990".into())));
/// assert_eq!(message.get("draught").unwrap().to_string(), "2.80");
/// assert_eq!(message.raw("draught"), Some(280));
/// ```
#[derive(Clone)]
pub struct Message {
    bits: Bits,
    layout: &'static Layout,
    sign: SignBit,
}

impl Message {
    /// Any bits decode. A field that does not fit is absent, and bits without a known layout are kept as data.
    pub fn decode(bits: Bits) -> Self {
        Self {
            layout: layout_of(&bits),
            bits,
            sign: SignBit::Last,
        }
    }

    /// The same bits, with FI 23 values and FI 24 levels read with their sign at the given end.
    pub fn with_sign_bit(self, sign: SignBit) -> Self {
        Self { sign, ..self }
    }

    /// The bits as they are sent.
    pub fn bits(&self) -> &Bits {
        &self.bits
    }

    /// The sender, unless the message is too short to have one.
    pub fn mmsi(&self) -> Option<u32> {
        self.bits.get(8, 30).map(|mmsi| mmsi as u32)
    }

    /// The message's name for people. The wording may change.
    pub fn title(&self) -> &'static str {
        self.named_application().unwrap_or(self.layout.title)
    }

    /// The value of a field, in units. The gauges of FI 24 are `gauges.1.id` to `gauges.4.level`.
    pub fn get(&self, name: &str) -> Option<Value> {
        self.reading(name).map(|reading| reading.value())
    }

    /// The bits of a field as an unsigned number, if it has at most 64.
    pub fn raw(&self, name: &str) -> Option<u64> {
        self.reading(name)
            .and_then(|reading| self.bits.get(reading.offset(), reading.width()))
    }

    /// The fields that fit, spare ones included, in transmission order.
    pub fn fields(&self) -> impl Iterator<Item = Reading<'_>> {
        self.layout.places(self.bits.len()).map(|place| Reading {
            message: self,
            place,
        })
    }

    pub(crate) fn reading(&self, name: &str) -> Option<Reading<'_>> {
        self.fields().find(|reading| reading.name() == name)
    }

    pub(crate) fn layout(&self) -> &'static Layout {
        self.layout
    }

    pub(crate) fn sign(&self) -> SignBit {
        self.sign
    }

    /// The message type, 1 to 27 for a defined one.
    pub(crate) fn kind(&self) -> u64 {
        self.bits.padded(0, 6)
    }

    pub(crate) fn is_position_report(&self) -> bool {
        self.layout.id == "1-3"
    }

    /// An assigned mode command or a group assignment.
    pub(crate) fn is_assignment(&self) -> bool {
        matches!(self.kind(), 16 | 23)
    }

    pub(crate) fn reserves_slots(&self) -> bool {
        self.kind() == 20 && self.raw("slots_1") > Some(0)
    }

    /// Whether it names stations, and this is none of them.
    pub(crate) fn is_for_another_than(&self, mmsi: u32) -> bool {
        let names = ["destination_mmsi", "mmsi_1", "mmsi_2", "mmsi_3", "mmsi_4"];
        let mut named = names
            .into_iter()
            .filter_map(|name| self.raw(name))
            .peekable();
        named.peek().is_some() && named.all(|station| station != u64::from(mmsi))
    }

    pub(crate) fn is_static_report(&self) -> bool {
        self.layout.id == "5"
    }

    pub(crate) fn is_inland_report(&self) -> bool {
        self.layout.id == "8/200/10"
    }

    /// An FI 10 in message 6, read field by field.
    pub(crate) fn as_addressed_inland_report(&self) -> Option<Self> {
        let is_one = self.kind() == 6 && self.application() == Some((200, 10));
        is_one.then(|| Self {
            layout: addressed_inland_report(),
            ..self.clone()
        })
    }

    /// Whether a repeater sent this copy.
    pub(crate) fn is_repeated(&self) -> bool {
        self.bits.padded(6, 2) > 0
    }

    /// The DAC and FI of a binary message.
    pub(crate) fn application(&self) -> Option<(u64, u64)> {
        self.raw("dac").zip(self.raw("fi"))
    }

    /// A binary message from its DAC on, as BBM and ABM carry it.
    pub(crate) fn application_data(&self) -> Option<Bits> {
        self.reading("dac").map(|dac| self.bits.rest(dac.offset()))
    }

    /// What a BBM or an ABM gives of a binary or a safety message.
    pub(crate) fn handed_in_data(&self) -> Option<Bits> {
        match self.kind() {
            12 => Some(self.bits.rest(72)),
            14 => Some(self.bits.rest(40)),
            _ => self.application_data(),
        }
    }

    /// The name of an application whose layout is not known.
    fn named_application(&self) -> Option<&'static str> {
        self.layout
            .fields
            .iter()
            .rev()
            .take(2)
            .find(|field| field.kind == Kind::Data)?;
        tables::application_name(self.application()?)
    }

    /// "message 5", or "FI 10" for an inland application.
    pub(crate) fn label(&self) -> String {
        match self.application() {
            Some((200, fi)) => format!("FI {fi}"),
            Some((dac, fi)) => format!("DAC {dac} FI {fi}"),
            None => format!("message {}", self.kind()),
        }
    }

    /// The bits after the last field that fits, and their offset.
    pub(crate) fn tail(&self) -> (usize, Bits) {
        let end = self
            .fields()
            .last()
            .map_or(0, |last| last.offset() + last.width());
        (end, self.bits.rest(end))
    }

    /// The levels of an FI 24 with the sign at the other end, where only that reading is plausible.
    pub(crate) fn plausible_other_levels(&self) -> Option<(SignBit, Vec<Value>)> {
        // No European gauge stands 20 m from its reference level.
        const PLAUSIBLE_CM: i64 = 2000;
        if self.layout.id != "8/200/24" {
            return None;
        }
        let levels = || {
            self.fields()
                .filter(|reading| matches!(reading.field().kind, Kind::Magnitude { .. }))
        };
        let plausible = |sign| {
            levels().all(|level| level.field().steps(level.raw(), sign).abs() <= PLAUSIBLE_CM)
        };
        let other = if self.sign == SignBit::Last {
            SignBit::First
        } else {
            SignBit::Last
        };
        (plausible(other) && !plausible(self.sign)).then(|| {
            (
                other,
                levels()
                    .map(|level| level.field().value(&level.bits(), other))
                    .collect(),
            )
        })
    }
}

impl PartialEq for Message {
    fn eq(&self, other: &Self) -> bool {
        self.bits == other.bits
    }
}

impl Eq for Message {}

impl fmt::Debug for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_json())
    }
}

/// One field of one message.
#[derive(Clone, Copy, Debug)]
pub struct Reading<'a> {
    message: &'a Message,
    place: Place,
}

impl Reading<'_> {
    /// The field's name, as in suites and JSON.
    pub fn name(&self) -> &'static str {
        self.place.field.name
    }

    /// The offset of its first bit.
    pub fn offset(&self) -> usize {
        self.place.offset
    }

    /// Its number of bits.
    pub fn width(&self) -> usize {
        self.place.width
    }

    /// Its bits.
    pub fn bits(&self) -> Bits {
        self.message.bits.slice(self.offset(), self.width())
    }

    /// Its value, in units.
    pub fn value(&self) -> Value {
        self.field().read(
            &self.message.bits,
            self.offset(),
            self.width(),
            self.message.sign,
        )
    }

    pub(crate) fn field(&self) -> &'static Field {
        self.place.field
    }

    /// The first 64 bits at most.
    #[inline]
    pub(crate) fn raw(&self) -> u64 {
        self.message
            .bits
            .padded(self.offset(), self.width().min(64))
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        self.raw() == 0 && (self.width() <= 64 || self.bits().is_zero())
    }

    pub(crate) fn describe(&self) -> String {
        self.field().describe(&self.value())
    }
}
