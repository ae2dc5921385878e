//! The messages that the unit composes, packed by hand.

use super::options::Composed;
use super::settings::Setting::*;
use super::{Quirk, Unit};
use crate::ais::Bits;
use crate::standard::ship_type;

/// Values with their widths.
pub fn pack(fields: &[(i64, usize)]) -> Bits {
    let mut bits = Bits::default();
    fields.iter().for_each(|&(value, width)| bits.append(&Bits::of(value as u64, width)));
    bits
}

pub fn concat(parts: &[Bits]) -> Bits {
    let mut bits = Bits::default();
    parts.iter().for_each(|part| bits.append(part));
    bits
}

pub fn text(value: &str, characters: usize, padding: char) -> Bits {
    let padded =
        value.to_ascii_uppercase().chars().chain(std::iter::repeat(padding)).take(characters).collect::<Vec<_>>();
    pack(&padded.into_iter().map(|character| (character as i64, 6)).collect::<Vec<_>>())
}

/// The field of a received message.
pub fn number(bits: &Bits, offset: usize, width: usize) -> i64 {
    bits.padded(offset, width) as i64
}

pub fn signed(bits: &Bits, offset: usize, width: usize) -> i64 {
    number(bits, offset, width) << (64 - width) >> (64 - width)
}

impl Unit {
    pub(super) fn header(&self, kind: i64) -> Bits {
        pack(&[(kind, 6), (0, 2), (self.mmsi(), 30)])
    }

    pub(super) fn flag(&self, quirk: Quirk) -> i64 {
        self.has(quirk).into()
    }

    fn with_stuck_bits(&self, message: Composed, mut bits: Bits) -> Bits {
        for stuck in self.options.stuck.iter().filter(|stuck| stuck.message == message) {
            bits.overwrite(stuck.offset, &Bits::of(stuck.value.into(), 1));
        }
        bits
    }

    /// A, B, C and D in metres.
    pub(super) fn dimensions(&self, external: bool) -> [i64; 4] {
        let s = &self.settings;
        let external = external && !self.has(Quirk::InternalAntennaOnly);
        let (b, c) = if external { (s[ExternalB], s[ExternalC]) } else { (s[InternalB], s[InternalC]) };
        let (b, c) = (b.min(s[Length]), c.min(s[Beam]));
        let (port, starboard) =
            if self.has(Quirk::ConvoyMirrored) { (s[Starboard], s[Port]) } else { (s[Port], s[Starboard]) };
        let bias = self.options.pick(&[(Quirk::SidesRoundedDown, 0), (Quirk::SidesNearest, 5)], 9);
        let axis = |first: i64, second: i64, limit: i64| {
            let (down, other) = (first / 10, (second + bias) / 10);
            let tight = self.has(Quirk::TightRounding) && 10 * (down + other) >= first + second;
            let sides = [if tight { down } else { (first + bias) / 10 }, other];
            sides.map(|side| if self.has(Quirk::SidesWrap) { side & limit } else { side.min(limit) })
        };
        let extended = |ship: i64, extension: i64| match self.has(Quirk::RoundedBeforeConvoy) {
            true => (ship + 9) / 10 * 10 + extension,
            false => ship + extension,
        };
        let [a, b] = axis(extended(s[Length] - b, s[Bow]), extended(b, s[Stern]), 511);
        let [c, d] = axis(extended(c, port), extended(s[Beam] - c, starboard), 63);
        [a, b, c, d]
    }

    pub(super) fn ship_type(&self) -> i64 {
        let derived = match self.settings[Eri] {
            8170 if self.has(Quirk::Tanker99) => 99,
            8371.. if self.has(Quirk::OldEriTable) => 99,
            code => ship_type(code as u64).map_or(99, |kind| kind as i64),
        };
        self.settings.ship_type.unwrap_or(derived)
    }

    pub(super) fn draught_in_decimetres(&self) -> i64 {
        let centimetres = self.settings[Draught];
        let mistakes = [
            (Quirk::DraughtTenfold, (centimetres + 9) / 100),
            (Quirk::DraughtDown, centimetres / 10),
            (Quirk::DraughtNearest, (centimetres + 5) / 10),
            (Quirk::DraughtAlwaysUp, centimetres / 10 + 1),
        ];
        self.options.pick(&mistakes, (centimetres + 9) / 10)
    }

    pub(super) fn static_report(&self) -> Bits {
        let s = &self.settings;
        let padding = if self.has(Quirk::SpacePadding) { ' ' } else { '@' };
        let name = if self.has(Quirk::NameTail) { &s.name_buffer } else { &s.name };
        let name: String = name.chars().take(20 - usize::from(self.has(Quirk::NameCut))).collect();
        let [a, b, c, d] = self.dimensions(self.uses_external_antenna());
        let (day, hour) = if self.has(Quirk::EtaSwapped) { (s[EtaHour], s[EtaDay]) } else { (s[EtaDay], s[EtaHour]) };
        let bits = concat(&[
            self.header(5),
            pack(&[(2, 2), (self.flag(Quirk::EniAsImo) * s[Eni], 30)]),
            text(&s.call_sign, 7, padding),
            text(&name, 20, padding),
            pack(&[
                (self.ship_type(), 8),
                (a, 9),
                (b, 9),
                (c, 6),
                (d, 6),
                (if self.uses_external_antenna() { 1 } else { 15 }, 4),
            ]),
            pack(&[(s[EtaMonth], 4), (day, 5), (hour, 5), (s[EtaMinute], 6), (self.draught_in_decimetres(), 8)]),
            text(&s.destination, 20, padding),
            pack(&[(s[Dte], 1), (0, if self.has(Quirk::Msg5FillBits) { 3 } else { 1 })]),
        ]);
        self.with_stuck_bits(Composed::Message5, bits)
    }

    pub(super) fn inland_report(&self) -> Bits {
        let s = &self.settings;
        let eni = match s[Eni] {
            0 if self.has(Quirk::BlankEni) => String::new(),
            eni if self.has(Quirk::EniAsNumber) => eni.to_string(),
            eni => format!("{eni:08}"),
        };
        let convoy = 1 - self.flag(Quirk::ConvoyNotInFi10);
        let length = s[Length] + convoy * (s[Bow] + s[Stern] * (1 - self.flag(Quirk::ConvoyWithoutStern)));
        let beam = s[Beam] + convoy * (s[Port] + s[Starboard]);
        let eri = if self.has(Quirk::Eri13Bits) { s[Eri] & 0x1fff } else { s[Eri] };
        let cones = if s[Cones] == 4 && self.has(Quirk::NoBFlag) { 5 } else { s[Cones] };
        let draught = if self.has(Quirk::DraughtDecimetres) { 10 * self.draught_in_decimetres() } else { s[Draught] };
        let load = if self.has(Quirk::LoadSwapped) { (3 - s[Load]) % 3 } else { s[Load] };
        let (first, last) = if self.has(Quirk::QualityReversed) {
            (HeadingQuality, SpeedQuality)
        } else {
            (SpeedQuality, HeadingQuality)
        };
        let bits = concat(&[
            pack(&[(8, 6), (3 * self.flag(Quirk::RepeatIndicator), 2), (self.mmsi(), 30), (0, 2), (200, 10), (10, 6)]),
            text(&eni, 8, '@'),
            pack(&[(length.min(8000), 13), (beam.min(1000), 10), (eri, 14), (cones, 3), (draught, 11), (load, 2)]),
            pack(&[(s[first], 1), (s[CourseQuality], 1), (s[last], 1)]),
            pack(&[(0xa5 * self.flag(Quirk::Fi10Spare), if self.has(Quirk::Fi10Unpadded) { 0 } else { 8 })]),
        ]);
        self.with_stuck_bits(Composed::Fi10, bits)
    }

    /// Message 6 or 12 up to its data.
    pub(super) fn addressed_header(&self, kind: i64, to: i64, sequence: i64, again: bool) -> Bits {
        concat(&[self.header(kind), pack(&[(sequence, 2), (to, 30), (again.into(), 1), (0, 1)])])
    }

    /// Message 6 or, with no destination, message 8 up to its data.
    pub(super) fn binary_header(&self, to: Option<i64>) -> Bits {
        match to {
            Some(to) => self.addressed_header(6, to, 0, false),
            None => concat(&[self.header(8), pack(&[(0, 2)])]),
        }
    }

    pub(super) fn persons_report(&self, to: Option<i64>) -> Bits {
        let s = &self.settings;
        let (first, last) = if self.has(Quirk::PersonsSwapped) { (Personnel, Crew) } else { (Crew, Personnel) };
        let passengers = if self.has(Quirk::PassengersByte) { s[Passengers] & 0xff } else { s[Passengers] };
        let data = pack(&[(200, 10), (55, 6), (s[first], 8), (passengers, 13), (s[last], 8), (0, 51)]);
        self.with_stuck_bits(Composed::Fi55, concat(&[self.binary_header(to), data]))
    }

    /// DAC 1 FI 16.
    pub(super) fn persons_total(&self, to: i64) -> Bits {
        let s = &self.settings;
        let total = if self.has(Quirk::PersonsTotalCrew) { s[Crew] } else { s[Crew] + s[Passengers] + s[Personnel] };
        concat(&[self.binary_header(Some(to)), pack(&[(1, 10), (16, 6), (total.min(8191), 13), (0, 35)])])
    }

    pub(super) fn inland_answer(&self, to: i64) -> Bits {
        let mut data = self.inland_report().rest(40);
        if self.has(Quirk::Fi10AnswerBlank) {
            data.overwrite(16, &text("", 8, '@'));
        }
        concat(&[self.binary_header((!self.has(Quirk::Fi10AnswerBroadcast)).then_some(to)), data])
    }

    pub(super) fn capability_reply(&self, to: i64, dac: i64) -> Bits {
        let supported: &[i64] = match dac {
            1 if self.has(Quirk::CapabilityLacks3) => &[2, 4],
            1 if self.has(Quirk::FirstEdition) => &[2, 3, 4, 16],
            1 => &[2, 3, 4],
            200 if self.has(Quirk::CapabilityLacks55) => &[10, 21, 22],
            _ if dac == 200 || self.has(Quirk::CapabilityAnyDac) => &[10, 21, 22, 55],
            _ => &[],
        };
        let mark = 2 - self.flag(Quirk::CapabilityMaskShifted);
        let mask: Vec<_> = (0..64).map(|fi| (if supported.contains(&fi) { mark } else { 0 }, 2)).collect();
        let spare = pack(&[(0, if self.has(Quirk::ShortCapabilityReply) { 6 } else { 126 })]);
        concat(&[self.binary_header(Some(to)), pack(&[(1, 10), (4, 6), (dac, 10)]), pack(&mask), spare])
    }
}
