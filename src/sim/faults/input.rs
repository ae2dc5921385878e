//! Faults in reading a sentence: the unit gets another than the one that was sent.

use crate::ais::Bits;
use crate::decimal::Decimal;
use crate::nmea::escape;
use crate::sim::quirks::Quirk;
use crate::sim::unit::{Sentence, Unit, number, pack};

/// `None` if it is lost.
pub fn spoil(fault: Quirk, unit: &Unit, mut sentence: Sentence) -> Option<Sentence> {
    let fields = &mut sentence.fields;
    match (fault, sentence.formatter.as_str()) {
        (Quirk::SizeFloat, "PIWWSSD") => rewrite(fields, &[2, 3], |text| {
            Some(steps((float(text)? / 0.1) as i64, 10))
        }),
        (Quirk::DraughtFloat, "PIWWIVD") => rewrite(fields, &[3], |text| {
            Some(steps((float(text)? * 100.0) as i64, 100))
        }),
        (Quirk::AirDraughtDecimetres, "PIWWIVD") => {
            rewrite(fields, &[4], |text| {
                Some(steps(Decimal::parse(text)?.nearest_steps(10)?, 10))
            });
        }
        (Quirk::ZeroDraughtIgnored, "PIWWIVD") => {
            rewrite(fields, &[3], |text| (float(text)? == 0.0).then(String::new))
        }
        (Quirk::EmptyDraught, "PIWWIVD") => read_empty_as_zero(fields, &[3]),
        (Quirk::EmptyQuality, "PIWWSSD") => read_empty_as_zero(fields, &[4, 5, 6]),
        (Quirk::EmptyAntenna, "PIWWSSD") => read_empty_as_zero(fields, &[9, 10]),
        (Quirk::EmptyConvoy, "PIWWIVD") => read_empty_as_zero(fields, &[9, 10, 11, 12]),
        (Quirk::EmptyCrew, "PIWWIVD") => read_empty_as_zero(fields, &[6]),
        (Quirk::EmptyTugs, "PIWWIVD") => read_empty_as_zero(fields, &[5]),
        (Quirk::EmptyRate, "PIWWIVD") => read_empty_as_zero(fields, &[0]),
        (Quirk::MinusDropped, "PIWWSSD" | "PIWWIVD") => fields
            .iter_mut()
            .for_each(|text| text.retain(|it| it != '-')),
        (Quirk::ShortRefused, "PIWWSSD") if fields.len() == 7 => return None,
        (Quirk::ShortRefused, "PIWWIVD") if fields.len() == 9 => return None,
        (Quirk::ShortClears, "PIWWSSD") if fields.len() == 7 => fields.resize(11, "0".to_owned()),
        (Quirk::ShortClears, "PIWWIVD") if fields.len() == 9 => fields.resize(13, "0".to_owned()),
        (Quirk::VsdShipTypeIgnored, "VSD") => replace(fields, 0, ""),
        (Quirk::VsdPersonsIgnored, "VSD") => replace(fields, 2, ""),
        (Quirk::EscapesKept, "SSD" | "VSD") => fields
            .iter_mut()
            .for_each(|text| *text = text.replace('^', "^5E")),
        (Quirk::BlueSignSwapped, "VSD") => {
            rewrite_flags(fields, |flags| [0, 8, 4, 12][flags >> 2 & 3])
        }
        (Quirk::BlueSignLowFlags, "VSD") => {
            rewrite_flags(fields, |flags| if flags & 3 == 0 { flags } else { 0 })
        }
        (Quirk::BlueSignTwelve, "VSD") => rewrite_flags(fields, |flags| flags.min(11)),
        (Quirk::AnyPassword, "SPW") => replace(fields, 3, &escape(&unit.design().password)),
        (Quirk::AnyPassword, "PIWWSPW") => replace(fields, 2, &escape(&unit.design().password)),
        (Quirk::NoIvdQuery, "AIQ") if fields.first()? == "IVD" => return None,
        (Quirk::AckIgnored, "ACK")
        | (Quirk::AcaIgnored, "ACA")
        | (Quirk::EpvIgnored, "EPV")
        | (Quirk::NoAir, "AIR")
        | (Quirk::NoSsd, "SSD") => return None,
        (Quirk::BbmOfTwo, "BBM") if fields.starts_with(&["3".to_owned(), "2".to_owned()]) => {
            return None;
        }
        (Quirk::BbmFillKept, "BBM") => replace(fields, 6, "0"),
        (Quirk::BbmChannelIgnored, "BBM") => replace(fields, 3, "1"),
        (Quirk::NoSafetyMessages, "BBM") if fields.get(4)? == "14" => replace(fields, 4, "0"),
        (Quirk::NoSafetyMessages, "ABM") if fields.get(5)? == "12" => replace(fields, 5, "0"),
        (_, "BBM" | "ABM") => spoil_data(fault, &mut sentence).unwrap_or_default(),
        _ => {}
    }
    Some(sentence)
}

/// The start of the data of a BBM or an ABM.
fn spoil_data(fault: Quirk, sentence: &mut Sentence) -> Option<()> {
    let is_addressed = sentence.formatter == "ABM";
    let index = if is_addressed { 6 } else { 5 };
    let mut data = Bits::from_payload(sentence.field(index), 0)
        .filter(|data| data.len() > 32 && sentence.field(1) == "1")?;
    let application = (number(&data, 0, 10), number(&data, 10, 6));
    let asks_for_fi10 = (number(&data, 16, 10), number(&data, 26, 6)) == (200, 10);
    let is_suppressed = match (fault, application) {
        (Quirk::AbmPersonsSuppressed, (200, 55)) => is_addressed,
        (Quirk::BbmPersonsSuppressed, (200, 55)) => !is_addressed,
        (Quirk::SuppressesAnyDac, (_, 10 | 22 | 23 | 24 | 40))
        | (Quirk::RequestsSuppressed, (1, 2 | 3)) => true,
        (Quirk::Fi10RequestSuppressed, (1, 2)) => asks_for_fi10,
        _ => false,
    };
    if is_suppressed {
        // The unit suppresses an FI 23.
        data.overwrite(0, &pack(&[(200, 10), (23, 6)]));
    } else if fault == Quirk::RequestedDacByte && application == (1, 2) {
        data.overwrite(16, &Bits::of(0, 2));
    }
    sentence.fields[index] = data.to_payload().0;
    Some(())
}

fn float(text: &str) -> Option<f64> {
    Decimal::parse(text).map(Decimal::to_f64)
}

fn steps(value: i64, per_unit: i64) -> String {
    Decimal::from_steps(value, per_unit).to_string()
}

/// Where `change` gives nothing, the field stays.
pub fn rewrite(fields: &mut [String], indices: &[usize], change: impl Fn(&str) -> Option<String>) {
    for (_, text) in fields
        .iter_mut()
        .enumerate()
        .filter(|(index, _)| indices.contains(index))
    {
        if let Some(changed) = change(text) {
            *text = changed;
        }
    }
}

fn replace(fields: &mut [String], index: usize, text: &str) {
    rewrite(fields, &[index], |_| Some(text.to_owned()));
}

fn read_empty_as_zero(fields: &mut [String], indices: &[usize]) {
    rewrite(fields, indices, |text| {
        text.is_empty().then(|| "0".to_owned())
    });
}

fn rewrite_flags(fields: &mut [String], change: fn(usize) -> usize) {
    rewrite(fields, &[8], |text| {
        Some(change(text.parse().ok()?).to_string())
    });
}
