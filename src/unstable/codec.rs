//! The codec from the inside.

/// The id of every field table.
pub fn layout_ids() -> impl Iterator<Item = &'static str> {
    crate::ais::layouts().iter().map(|layout| layout.id)
}

/// The id of the table through which a message is read.
pub fn layout_id(message: &crate::Message) -> &'static str {
    message.layout().id
}

/// The requirements that a message breaches by itself.
pub fn breached_rules(message: &crate::Message) -> Vec<&'static str> {
    let mut breached = Vec::new();
    crate::judge::judge_message(message, |rule, breach| {
        breached.extend(breach.map(|_| rule.as_str()))
    });
    breached
}

/// The number that a field's bits stand for, before scaling and whether or not it means "not available".
pub fn steps(reading: &crate::Reading<'_>) -> Option<i64> {
    reading
        .field()
        .is_number()
        .then(|| reading.field().steps(reading.raw(), crate::SignBit::Last))
}

/// The VDM sentences of a message.
pub fn sentences(message: &crate::Message) -> Vec<String> {
    crate::nmea::encapsulate(false, message.bits(), Some('A'), 0)
}
