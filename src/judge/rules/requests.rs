//! Each BBM and ABM must go on the air as it was given, at every repetition, and get the ABK that says what happened.

use crate::ais::Message;
use crate::judge::context::Context;
use crate::model::Request;
use crate::nmea::Sentence;
use crate::observe::Heard;
use crate::record::Exchange;
use crate::standard::{ATTEMPTS, RequirementId, UnitKind, is_barred_to_ships, req, slots_for};
use crate::text::count;
use crate::time::{Millis, SECOND};
use crate::verdict::{Breach, Pool, Weight};

/// Four attempts of at most 8 s each, and a wide margin.
const PATIENCE: Millis = 120 * SECOND;
/// The last transmission may show after the ABK.
const AFTERMATH: Millis = 5 * SECOND;
/// ITU-R M.1371-5, Annex 2, 5.2.1.
const MOST_SLOTS: usize = 3;

struct Open {
    request: Request,
    line: Exchange,
    /// The unit has every means to do as it is asked.
    is_certain: bool,
    is_barred: bool,
    /// The channel of each transmission.
    sent: Vec<Option<char>>,
    /// How many transmissions there had been when the addressee acknowledged it.
    acknowledged_after: Option<usize>,
    result: Option<(Millis, i64)>,
    is_concluded: bool,
}

#[derive(Default)]
pub struct Requests {
    open: Vec<Open>,
}

impl Requests {
    pub fn interrupt(&mut self) {
        self.open
            .iter_mut()
            .for_each(|open| open.is_certain = false);
    }

    pub fn note_request(&mut self, request: &Request, line: &Exchange, context: &Context<'_>) {
        let [binary, safety] = if request.to.is_some() {
            [6, 12]
        } else {
            [8, 14]
        };
        let is_safety = request.kind == safety;
        if request.kind != binary && !is_safety {
            return;
        }
        let is_ship = context.profile.kind == UnitKind::Mobile;
        let is_barred = is_ship
            && !is_safety
            && is_barred_to_ships(request.data.padded(0, 10), request.data.padded(10, 6));
        let (header, attempts) = if request.to.is_some() {
            (72, ATTEMPTS)
        } else {
            (40, 1)
        };
        let slots = slots_for(header + request.data.len());
        let has_slots = context
            .model
            .has_slots(line.at_ms, slots * attempts * request.channels.len().max(1));
        let is_able =
            context.model.is_predictable() && context.model.rates().keeps_both_channels(line.at_ms);
        let is_undefined = request.is_abridged
            || (is_barred && !context.profile.edition.provisions().bars_shore_messages);
        // It may take the slots that the retries of an earlier one need.
        if !has_slots {
            let retrying = self
                .open
                .iter_mut()
                .filter(|open| open.request.to.is_some() && open.result.is_none());
            retrying.for_each(|open| open.is_certain = false);
        }
        // It may replace one that has its number, or be refused for that.
        let mut rivals = self
            .open
            .iter_mut()
            .filter(|open| {
                open.result.is_none() && !open.is_barred && open.has_the_number_of(request)
            })
            .peekable();
        let has_rival = rivals.peek().is_some();
        rivals.for_each(|rival| rival.is_certain = false);
        self.open.push(Open {
            request: request.clone(),
            line: line.clone(),
            is_certain: is_able && has_slots && slots <= MOST_SLOTS && !has_rival && !is_undefined,
            is_barred,
            sent: Vec::new(),
            acknowledged_after: None,
            result: None,
            is_concluded: false,
        });
    }

    /// A message 7 or 13 on the air. `has_arrived` if the unit is known to have received it.
    pub fn note_acknowledgement(&mut self, message: &Message, has_arrived: bool, mmsi: u32) {
        for place in 1..=4 {
            let is_for_unit = message.raw(&format!("mmsi_{place}")) == Some(mmsi.into());
            let named = (
                message.mmsi().map(u64::from),
                message.raw(&format!("sequence_{place}")),
            );
            let is_named = |open: &&mut Open| {
                // 7 acknowledges message 6, and 13 message 12.
                let is_of_its_kind = open.request.kind + 1 == message.kind();
                is_for_unit
                    && is_of_its_kind
                    && (open.request.to, Some(open.request.sequence)) == named
            };
            for open in self
                .open
                .iter_mut()
                .filter(is_named)
                .filter(|open| open.result.is_none())
            {
                open.is_certain &= has_arrived && (1..ATTEMPTS).contains(&open.sent.len());
                open.acknowledged_after.get_or_insert(open.sent.len());
            }
        }
    }

    pub fn note_abk(&mut self, now: Millis, abk: &Sentence) {
        let named = (abk.number("message"), abk.number("sequence"));
        let is_named = |open: &&mut Open| {
            named
                == (
                    Some(open.request.kind as i64),
                    Some(open.request.sequence as i64),
                )
        };
        // A suppressed one need get none, so the latest is the likeliest.
        let open = self
            .open
            .iter_mut()
            .rev()
            .filter(is_named)
            .find(|open| open.result.is_none());
        if let Some((open, result)) = open.zip(abk.number("result")) {
            open.result = Some((now, result));
        }
    }

    /// Takes each message 6, 8, 12 and 14. Returns whether it is the one of a BBM or an ABM.
    pub fn judge(
        &mut self,
        heard: &Heard,
        message: &Message,
        may_be_an_answer: bool,
        context: &mut Context<'_>,
    ) -> bool {
        let (data, to) = (
            message.handed_in_data().unwrap_or_default(),
            message.raw("destination_mmsi"),
        );
        let is_for_it = |open: &Open| open.request.to == to && open.request.kind == message.kind();
        let is_same = |open: &Open| is_for_it(open) && open.request.data == data;
        let is_mangled = |open: &Open| {
            !open.is_concluded && !may_be_an_answer && to.is_some() && is_for_it(open)
        };
        // A VDO may come after its ABK, and so after the same request has been given again.
        let reported = self
            .open
            .iter()
            .position(|open| is_same(open) && open.lacks_its_reported_transmission());
        // Of two BBMs with the same data, either may go first.
        let is_unsent = |open: &Open| {
            to.is_none() && is_same(open) && open.sent.is_empty() && open.result.is_none()
        };
        let found = reported
            .or_else(|| self.open.iter().rposition(is_unsent))
            .or_else(|| self.open.iter().rposition(is_same))
            .or_else(|| self.open.iter().rposition(is_mangled));
        let Some(index) = found else { return false };
        let has_twin = self.open.iter().filter(|other| is_same(other)).count() > 1;
        let open = &mut self.open[index];
        open.sent.push(heard.channel);
        open.is_certain &= !has_twin;
        let what = if open.request.data == data {
            open.fault_in(heard, message)
        } else {
            Some(open.describe_mangled())
        };
        let lines = [std::slice::from_ref(&open.line), &heard.lines].concat();
        let breach = what
            .filter(|_| !heard.doubtful)
            .map(|what| Breach::new(open.line.at_ms, Weight::Firm, what, &lines));
        context.rule(open.requirement(), Pool::of(open.label()), breach);
        true
    }

    pub fn pass_time(&mut self, now: Millis, context: &mut Context<'_>) {
        for open in self.open.iter_mut().filter(|open| !open.is_concluded) {
            open.is_concluded = now
                > open
                    .result
                    .map_or(open.line.at_ms + PATIENCE, |(at, _)| at + AFTERMATH);
            if open.is_concluded && open.is_certain {
                let lines = std::slice::from_ref(&open.line);
                let breach = open
                    .fault_in_outcome()
                    .map(|what| Breach::new(open.line.at_ms, context.slip(), what, lines));
                let pool = Pool::of(open.label()).on("outcome");
                let has_arrived = open.result.is_some() || !open.sent.is_empty();
                match breach {
                    Some(breach) if !has_arrived => {
                        context.rule_unless_lost(open.requirement(), pool, breach)
                    }
                    breach => context.rule(open.requirement(), pool, breach),
                }
            }
        }
        self.open
            .retain(|open| !open.is_concluded || now - open.line.at_ms <= PATIENCE / 2);
    }
}

impl Open {
    fn label(&self) -> &'static str {
        if self.request.to.is_some() {
            "an ABM"
        } else {
            "a BBM"
        }
    }

    fn requirement(&self) -> RequirementId {
        if self.is_barred {
            req::BINARY_SUPPRESSION
        } else if matches!(self.request.kind, 12 | 14) {
            req::SAFETY_MESSAGES
        } else {
            req::BINARY_TRANSMIT
        }
    }

    fn has_the_number_of(&self, other: &Request) -> bool {
        (self.request.to.is_some(), self.request.sequence) == (other.to.is_some(), other.sequence)
    }

    fn lacks_its_reported_transmission(&self) -> bool {
        let is_reported = matches!(self.result, Some((_, 3))) && !self.is_concluded;
        is_reported && self.sent.len() < self.request.channels.len().max(1)
    }

    fn describe_mangled(&self) -> String {
        format!(
            "transmission {} of an ABM has other data than was given",
            self.sent.len()
        )
    }

    /// Of its latest transmission.
    fn fault_in(&self, heard: &Heard, message: &Message) -> Option<String> {
        let (request, label, number) = (&self.request, self.label(), self.sent.len());
        let attempts = if request.to.is_some() {
            self.acknowledged_after.map_or(ATTEMPTS, |sent| sent + 1)
        } else {
            1
        };
        let is_on_its_channel = request.channels.is_empty()
            || heard
                .channel
                .is_some_and(|it| request.channels.contains(&it));
        Some(match message.raw("sequence") {
            _ if self.is_barred => format!(
                "it transmitted {}, which it must suppress when {label} asks for it",
                message.label()
            ),
            _ if !self.is_certain => return None,
            Some(sequence) if sequence != request.sequence => {
                format!(
                    "transmission {number} of an ABM has sequence number {sequence}, not {}",
                    request.sequence
                )
            }
            _ if !is_on_its_channel => {
                format!("transmission {number} of {label} went out on the other channel")
            }
            _ if number > attempts * request.channels.len().max(1) => {
                format!("{label} went out {}", count(number, "time"))
            }
            _ => return None,
        })
    }

    fn fault_in_outcome(&self) -> Option<String> {
        let (label, result) = (self.label(), self.result.map(|(_, result)| result));
        if self.is_barred {
            return result.filter(|result| *result != 2).map(|result| {
                format!("ABK has result {result} for {label} that the unit must refuse to transmit")
            });
        }
        let (due_result, due_transmissions) = match (self.request.to, self.acknowledged_after) {
            (None, _) => (3, self.request.channels.len().max(1)),
            (Some(_), Some(_)) => (0, 1),
            (Some(_), None) => (1, ATTEMPTS),
        };
        Some(match result {
            _ if self.sent.is_empty() => {
                format!("{label} was not transmitted, or not with the data that was given")
            }
            None => format!("{label} got no ABK"),
            Some(result) if result != due_result => {
                format!("ABK has result {result} for {label}, not {due_result}")
            }
            _ if self.sent.len() < due_transmissions => {
                format!(
                    "{label} went out {}, not {due_transmissions}",
                    count(self.sent.len(), "time")
                )
            }
            _ => return None,
        })
    }
}
