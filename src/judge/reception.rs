//! What the unit hears must reach its port bit for bit, unless it is addressed to another station.

use super::context::Context;
use super::ruling::{Breach, Scope, Weight};
use crate::ais::Message;
use crate::observe::Heard;
use crate::time::{Millis, SECOND};

const PATIENCE: Millis = 10 * SECOND;
const RULE: &str = "binary-receive";

#[derive(Default)]
pub struct Reception {
    /// Each message that was radiated, and whether it is due on the port.
    radiated: Vec<(Heard, bool)>,
    /// Without that, the transmitter may be at fault.
    has_heard_the_bench: bool,
}

impl Reception {
    pub fn interrupt(&mut self) {
        self.radiated.clear();
    }

    pub fn note_radiated(&mut self, heard: &Heard, message: &Message, context: &Context<'_>) {
        let to = message.raw("destination_mmsi");
        let is_for_the_unit = to.is_none_or(|to| to == u64::from(context.mmsi))
            && message.mmsi() != Some(context.mmsi);
        // Those of Test Standard 2.0, 9.2.1.
        let is_due = matches!(message.kind(), 1..=3 | 5 | 6 | 8)
            && is_for_the_unit
            && context.model.is_predictable();
        self.radiated.push((heard.clone(), is_due));
    }

    /// Takes each message of another station on the unit's port.
    pub fn judge(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        let is_same = |(radiated, _): &(Heard, bool)| radiated.message() == Some(message);
        let on_its_channel = self
            .radiated
            .iter()
            .position(|each| is_same(each) && each.0.channel == heard.channel);
        let Some(index) = on_its_channel.or_else(|| self.radiated.iter().position(is_same)) else {
            return;
        };
        let (radiated, _) = self.radiated.remove(index);
        self.has_heard_the_bench = true;
        let is_for_another =
            message.kind() == 6 && message.raw("destination_mmsi") != Some(context.mmsi.into());
        let what = if is_for_another {
            Some("a message 6 for another station reached the port".to_owned())
        } else {
            let is_elsewhere = heard.channel.is_some() && on_its_channel.is_none();
            is_elsewhere.then(|| {
                format!(
                    "a received {} reached the port with the other channel",
                    message.label()
                )
            })
        };
        let breach = what.map(|what| {
            Breach::new(
                heard.at,
                Weight::Repeated,
                what,
                &[&radiated.lines[..], &heard.lines].concat(),
            )
        });
        context.ledger.rule(RULE, scope(&radiated), breach);
    }

    pub fn pass_time(&mut self, now: Millis, context: &mut Context<'_>) {
        let can_be_held = self.has_heard_the_bench || !context.profile.hardware;
        for (lost, is_due) in self
            .radiated
            .extract_if(.., |(radiated, _)| now - radiated.at > PATIENCE)
        {
            if let Some(message) = lost.message().filter(|_| is_due && can_be_held) {
                let what = format!(
                    "a {} on {} did not reach the port as it was sent",
                    message.label(),
                    lost.channel.unwrap_or('?')
                );
                let breach = Breach::new(lost.at, context.slip(), what, &lost.lines);
                context.ledger.rule(RULE, scope(&lost), Some(breach));
            }
        }
    }
}

fn scope(radiated: &Heard) -> Scope {
    Scope {
        kind: radiated.message().map_or("", |message| message.layout().id),
        occasion: "received",
    }
}
