//! The rules that one message shows to hold or not, with nothing else to go by.

use crate::ais::{Kind, Message, Reading};
use crate::standard::{RequirementId, is_listed, req};
use crate::text::bit_range;

/// Calls `each` once for every rule that applies to the message, with what breaches it if anything does.
pub(crate) fn judge_message(
    message: &Message,
    mut each: impl FnMut(RequirementId, Option<String>),
) {
    let (lengths, len) = (&message.layout().lengths, message.bits().len());
    let wrong_length = || {
        format!(
            "{} has {len} bits, and its layout allows {}",
            message.label(),
            lengths.describe()
        )
    };
    // Edition 1.01 asks for DAC 1 FI 16 without giving its layout, so it may end with the byte that has the persons.
    let is_short_persons = len == 104 && message.layout().id == "6/1/16";
    each(
        req::MESSAGE_LENGTH,
        (!lengths.allow(len) && !is_short_persons).then(wrong_length),
    );

    let (mut spare, mut range, mut last) = (None, None, None);
    for reading in message.fields() {
        let field = reading.field();
        if field.kind == Kind::Spare && !reading.is_zero() && !has_a_later_use(message, &reading) {
            spare.get_or_insert_with(|| {
                format!(
                    "{} is {}, not zero",
                    locate(message, &reading),
                    reading.bits()
                )
            });
        } else if field.kind == Kind::Capabilities && has_reserved_bits(&reading) {
            spare.get_or_insert_with(|| {
                format!("{} has a reserved bit set", locate(message, &reading))
            });
        } else if field.range.is_some() && !field.in_range(reading.raw()) {
            let limits = || field.describe_range().unwrap_or_default();
            range.get_or_insert_with(|| {
                format!(
                    "{} is {}, outside {}",
                    locate(message, &reading),
                    reading.describe(),
                    limits()
                )
            });
        }
        last = Some(reading);
    }
    let padding = || wrong_padding(message, &last?);
    each(req::SPARE_BITS, spare.or_else(padding));
    each(req::VALUE_RANGE, range);

    if !message.is_inland_report() {
        return;
    }
    if let Some(eni) = message
        .reading("eni")
        .filter(|eni| eni.width() == eni.field().width)
    {
        let text = eni.field().raw_text(&eni.bits());
        let sound = eni.is_zero() || text.bytes().all(|byte| byte.is_ascii_digit());

        each(
            req::ENI_FORMAT,
            (!sound).then(|| format!("the ENI is \"{text}\", not eight digits")),
        );
    }
    if let Some(code) = message.raw("eri_type") {
        let is_known = is_listed(code) || code == 0;
        each(
            req::ERI_TYPE_KNOWN,
            (!is_known).then(|| format!("ERI ship type {code} is not on the list")),
        );
    }
}

/// A short form of a message is filled to a whole byte with zeros (ITU-R M.1371-5, Annex 2, 3.3.7).
fn wrong_padding(message: &Message, last: &Reading<'_>) -> Option<String> {
    let (bits, end) = (message.bits(), last.offset() + last.width());
    // What follows a text or data may have come from the port.
    let is_padded =
        end < bits.len() && !last.field().open && message.layout().lengths.allow(bits.len());
    let padding = is_padded
        .then(|| bits.rest(end))
        .filter(|padding| padding.len() < 8 && !padding.is_zero())?;
    Some(format!(
        "the bits that fill the last byte of {} are {padding}, not zero",
        message.label()
    ))
}

/// ITU-R M.1371-6 appears to use bit 147 of messages 1 to 3 and the last two of message 24 B. It was not read.
fn has_a_later_use(message: &Message, spare: &Reading<'_>) -> bool {
    let is_bit_147 = message.is_position_report() && spare.raw() == 1;
    is_bit_147 || (message.layout().id.starts_with("24-b") && spare.offset() == 166)
}

/// The second bit of each pair (ITU-R M.1371-5, Table 32).
fn has_reserved_bits(capabilities: &Reading<'_>) -> bool {
    let bits = capabilities.bits();
    (1..bits.len()).step_by(2).any(|at| bits.bit(at))
}

fn locate(message: &Message, reading: &Reading<'_>) -> String {
    format!(
        "`{}` of {} ({})",
        reading.name(),
        message.label(),
        bit_range(reading.offset(), reading.width())
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ais::SignBit;
    use rstest::rstest;

    #[rstest]
    #[case(r#""eni":"04801234","eri_type":8010"#, &[])]
    #[case(r#""eni":null,"eri_type":8447"#, &[])]
    #[case(r#""eni":"04801234","eri_type":0"#, &[])]
    #[case(r#""eni":"4801234","eri_type":8010"#, &[req::ENI_FORMAT])]
    #[case(r#""eri_type":8011"#, &[req::ERI_TYPE_KNOWN])]
    #[case(r#""eri_type":8010,"load":3"#, &[req::VALUE_RANGE])]
    #[case(r#""eri_type":8010,"draught":20.01"#, &[req::VALUE_RANGE])]
    #[case(r#""eri_type":8010,"spare_2":1"#, &[req::SPARE_BITS])]
    #[case(r#""eri_type":8010,"bits":170"#, &[req::MESSAGE_LENGTH])]
    fn each_mistake_breaches_its_own_rule(
        #[case] fields: &str,
        #[case] expected: &[RequirementId],
    ) {
        let message = Message::from_json(
            &format!(r#"{{"type":8,"dac":200,"fi":10,{fields}}}"#),
            SignBit::Last,
        )
        .unwrap();
        let mut breached = Vec::new();
        judge_message(&message, |rule, breach| {
            breached.extend(breach.map(|_| rule))
        });
        assert_eq!(breached, expected);
    }
}
