//! What `iais send` prints.

use super::effect::{Effect, NewValue, SendReport};
use crate::bench::Profile;
use crate::inspect::values::{self, column_value, kind_of, named, readings};
use crate::report::styles::one_line;
use crate::text::join;

/// What was sent, what the unit answered, and what changed.
pub(crate) fn lines(report: &SendReport) -> Vec<String> {
    let mut rows = Vec::new();
    rows.extend(report.sent.iter().map(|line| ("Sent", line.clone())));
    for answer in &report.answers {
        rows.push(("Answer", values::sentence(answer)));
    }
    for (message, channel) in &report.transmissions {
        let channel = channel.map(|channel| format!(" on {channel}"));
        let fields = join(readings(message).iter().map(named), ", ");
        let kind = kind_of(message) + &channel.unwrap_or_default();
        rows.push(("On air", format!("{kind}: {fields}")));
    }
    for change in report.changes() {
        let [old, new] = [change.old, change.new].map(|text| column_value(change.column, text));
        let (sentence, name) = (change.sentence, change.column.name);
        rows.push(("Changed", format!("{sentence} {name}: {old} -> {new}")));
    }
    if report.is_overheard() {
        rows.push((
            "Read",
            "from message 5 and FI 10, because no query was answered".to_owned(),
        ));
    }
    let line = |(label, text): (&str, String)| format!("{label:8} {}", one_line(&text));
    rows.into_iter().map(line).collect()
}

/// A sentence of its own where all went well, and else the text of an error.
pub(crate) fn conclusion(report: &SendReport, profile: &Profile) -> String {
    match report.effect() {
        Effect::Taken => "The unit took it.".to_owned(),
        Effect::AlreadyHeld => "The unit already held this.".to_owned(),
        Effect::NotRefused if report.changes().is_empty() => {
            "The unit did not refuse it, and no setting that it shows has changed.".to_owned()
        }
        Effect::NotRefused => "The unit did not refuse it.".to_owned(),
        Effect::Refused => failure("the unit refused it", report, profile),
        Effect::NotTaken if report.is_request => {
            "the unit ignored it: neither an ABK nor a transmission came".to_owned()
        }
        Effect::NotTaken if report.changes().is_empty() => {
            failure("the unit ignored it", report, profile)
        }
        Effect::NotTaken => failure("the unit did not take all of it", report, profile),
        Effect::Unconfirmed => {
            let names = join(
                report
                    .unseen()
                    .iter()
                    .map(|new_value| new_value.column.name),
                ", ",
            );
            format!(
                "it was sent and not refused, but these fields could not be read back from the unit: {names}"
            )
        }
        Effect::BrokenOff => {
            let reason = report.interruption.clone().unwrap_or_default();
            match report.sent.is_empty() {
                true => format!("{reason}\n  The sentence was not sent"),
                false => {
                    format!("{reason}\n  The sentence had gone out, so the unit may have taken it")
                }
            }
        }
    }
}

fn failure(what: &str, report: &SendReport, profile: &Profile) -> String {
    let mut lines = vec![what.to_owned()];
    let mut hints = Vec::new();
    for (new_value, held) in report.unmet() {
        let [held, wanted] =
            [held, &new_value.value].map(|text| column_value(new_value.column, text));
        let name = new_value.column.name;
        lines.push(one_line(format!("{name} is {held}, not {wanted}")));
        hints.extend(hint_for(new_value, report));
    }
    hints.dedup();
    if may_want_password(report) {
        hints.push(match profile.unlock {
            None => "it may want a password: declare `unlock: spw` or `unlock: piwwspw` in a bench file, and put \
                     the password in IAIS_PASSWORD",
            Some(_) => "check the password in the environment, and `unlock`, `password_level` and `protected` in \
                        the bench file",
        });
    }
    if report.answers_in_short_form() && profile.long_sentences {
        hints.push("it answers in the short form: declare `sentences: short` in a bench file");
    }
    lines.extend(hints.iter().map(|hint| format!("= help: {hint}")));
    lines.join("\n  ")
}

/// Test Standard 2.0, 10.1 c and 10.2 d, have a unit in inland mode ignore these.
fn hint_for(new_value: &NewValue, report: &SendReport) -> Option<&'static str> {
    match (new_value.shown_in?, new_value.column.name) {
        ("VSD", "draught") => Some("an inland unit takes its draught from PIWWIVD"),
        ("SSD", "to_bow" | "to_stern" | "to_port" | "to_starboard") => {
            Some("an inland unit takes its size and its antennas from PIWWSSD")
        }
        ("PIWWSSD", "length" | "beam") if report.is_overheard() => {
            Some("FI 10 gives the size with the convoy, so the unit may hold the value after all")
        }
        _ => None,
    }
}

fn may_want_password(report: &SendReport) -> bool {
    if report.effect() == Effect::Refused {
        return report.is_denied_access();
    }
    let is_protected =
        |new_value: &NewValue| ["eni", "name", "call_sign"].contains(&new_value.column.name);
    report
        .unmet()
        .iter()
        .any(|(new_value, _)| is_protected(new_value))
}
