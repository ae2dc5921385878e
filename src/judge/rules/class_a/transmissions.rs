//! How BBM, ABM and AIR go on the air: how soon, on which channel, and with which flag at each retry.

use crate::ais::Message;
use crate::judge::context::Context;
use crate::model::Request;
use crate::nmea::Sentence;
use crate::observe::Heard;
use crate::record::Exchange;
use crate::standard::req;
use crate::time::{MINUTE, Millis, SECOND, exact_seconds};
use crate::verdict::{Breach, Pool, Weight};

/// 4 s each (ITU-R M.1371-5, Annex 8, Table 46; Annex 2, 5.3.1), and the port's second.
const LONGEST_DELAY: Millis = 5 * SECOND;
const SHORTEST_RETRY: Millis = 3 * SECOND;
/// A request has had its last retry by then, and a station that was heard is still known.
const REMEMBERED: Millis = MINUTE;
/// A request that comes this soon after another may have to queue.
const QUEUE: Millis = 10 * SECOND;
/// Message 15 and AIR have them under the same names.
const AIR_FIELDS: [&str; 5] = ["mmsi_1", "type_1_1", "type_1_2", "mmsi_2", "type_2_1"];

struct Open {
    request: Request,
    line: Exchange,
    /// Nothing else waits to be sent, and the unit is in a state to send it.
    is_alone: bool,
    /// Where its addressee was last heard.
    channel: Option<char>,
    /// The time of each transmission.
    sent: Vec<Millis>,
}

#[derive(Default)]
pub struct Transmissions {
    open: Vec<Open>,
    /// The last AIR, until it has gone out. A unit may take it in place of an earlier one.
    interrogation: Option<(Sentence, Exchange)>,
    /// The station that the last AIR named, whether it could go out or not, and when that came.
    last_asked: Option<(i64, Millis)>,
    /// When it last sent a message 15.
    interrogated_at: Option<Millis>,
    /// An ABK that says it has sent one, and has come before that.
    early_confirmation: Option<Heard>,
    /// Each station, the channel on which the unit is known to have last heard it, and when.
    stations: Vec<(u64, Option<char>, Millis)>,
}

impl Transmissions {
    pub fn note_heard(&mut self, heard: &Heard, message: &Message, has_arrived: bool) {
        let from = u64::from(message.mmsi().unwrap_or_default());
        self.stations
            .retain(|(station, _, at)| *station != from && heard.at - at <= REMEMBERED);
        // A repeater's channel need not be its source's.
        let channel = heard
            .channel
            .filter(|_| has_arrived && !message.is_repeated());
        self.stations.push((from, channel, heard.at));
        for open in self
            .open
            .iter_mut()
            .filter(|open| open.request.to == Some(from))
        {
            open.channel = None;
        }
    }

    pub fn note_request(&mut self, request: &Request, line: &Exchange, context: &Context<'_>) {
        let now = line.at_ms;
        let is_recent = |(station, _, at): &&(u64, Option<char>, Millis)| {
            request.to == Some(*station) && now - at <= REMEMBERED
        };
        let channel = self
            .stations
            .iter()
            .find(is_recent)
            .and_then(|(_, channel, _)| *channel);
        let is_able = context.model.is_predictable() && context.model.has_slots(now, 3);
        let is_alone = is_able
            && self
                .open
                .iter()
                .all(|open| now - open.line.at_ms > QUEUE || !open.sent.is_empty());
        self.open.push(Open {
            request: request.clone(),
            line: line.clone(),
            is_alone,
            channel,
            sent: Vec::new(),
        });
    }

    pub fn note_air(&mut self, air: &Sentence, line: &Exchange, context: &Context<'_>) {
        let is_whole = air.number("mmsi_1").is_some() && air.number("type_1_1").is_some();
        let is_due =
            is_whole && context.model.is_predictable() && context.model.has_slots(line.at_ms, 1);
        self.last_asked = air.number("mmsi_1").map(|station| (station, line.at_ms));
        self.interrogation = is_due.then(|| (air.clone(), line.clone()));
    }

    /// The refusal of an AIR must name message 15, or the application cannot tell what was refused.
    fn judge_refusal(&self, heard: &Heard, abk: &Sentence, context: &mut Context<'_>) {
        let Some((station, _)) = self.last_asked.filter(|(_, at)| heard.at - at <= QUEUE) else {
            return;
        };
        let may_be_of_an_abm = self
            .open
            .iter()
            .any(|open| open.request.to == Some(station.cast_unsigned()));
        if abk.number("mmsi") != Some(station)
            || abk.number("result") != Some(2)
            || may_be_of_an_abm
        {
            return;
        }
        let what = "the ABK that refuses an AIR does not name message 15";
        let breach =
            (abk.number("message") != Some(15)).then(|| Breach::of(heard, Weight::Firm, what));
        context.rule(req::OWN_INTERROGATION, Pool::of("refusal"), breach);
    }

    pub fn take_sentence(&mut self, heard: &Heard, sentence: &Sentence, context: &mut Context<'_>) {
        if sentence.kind.name != "ABK" {
            return;
        }
        self.judge_refusal(heard, sentence, context);
        let confirms_an_air =
            sentence.number("message") == Some(15) && sentence.number("result") == Some(3);
        if confirms_an_air
            && self
                .interrogated_at
                .is_none_or(|at| heard.at - at > REMEMBERED)
        {
            self.early_confirmation = Some(heard.clone());
        }
    }

    pub fn pass_time(&mut self, now: Millis, context: &mut Context<'_>) {
        if let Some(abk) = self.early_confirmation.take_if(|abk| now - abk.at > QUEUE) {
            let breach = Breach::of(
                &abk,
                context.slip(),
                "ABK reported success for an AIR, and no message 15 went out",
            );
            context.rule_unless_lost(req::OWN_INTERROGATION, Pool::of("ABK"), breach);
        }
        self.open.retain(|open| now - open.line.at_ms <= REMEMBERED);
        if let Some((_, line)) = self
            .interrogation
            .take_if(|(_, line)| now - line.at_ms > QUEUE)
        {
            let breach = Breach::new(
                line.at_ms,
                context.slip(),
                "the unit sent no message 15 after an AIR",
                &[line],
            );
            context.rule_unless_lost(req::PORT_REQUESTS, Pool::of("AIR"), breach);
        }
    }

    /// Takes messages 6, 8, 12, 14 and 15. Returns whether a BBM or an ABM gave it.
    pub fn judge(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) -> bool {
        if message.kind() == 15 {
            self.judge_interrogation(heard, message, context);
            return false;
        }
        let (data, to) = (message.handed_in_data(), message.raw("destination_mmsi"));
        let is_its = |open: &&mut Open| {
            open.request.kind == message.kind()
                && open.request.to == to
                && Some(&open.request.data) == data.as_ref()
        };
        let mut alike = self.open.iter_mut().filter(is_its);
        let Some(open) = alike.next() else {
            return false;
        };
        // Of two with the same data, it cannot be told which has gone out.
        if alike.next().is_none() {
            open.judge(heard, message, context);
        }
        open.sent.push(heard.at);
        true
    }

    fn judge_interrogation(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        self.interrogated_at = Some(heard.at);
        self.early_confirmation = None;
        let sent = |name: &str| message.raw(name).unwrap_or_default() as i64;
        let is_for_its_station =
            |(air, _): &mut (Sentence, Exchange)| air.number("mmsi_1") == Some(sent("mmsi_1"));
        let Some((air, line)) = self.interrogation.take_if(is_for_its_station) else {
            return;
        };
        let wrong = AIR_FIELDS
            .into_iter()
            .find(|name| air.number(name).unwrap_or_default() != sent(name));
        let offset = ["offset_1_1", "offset_1_2", "offset_2_1"]
            .into_iter()
            .find(|name| sent(name) != 0);
        let what = match (wrong, offset) {
            (Some(name), _) => Some(format!("`{name}` of message 15 is not what AIR gave")),
            (_, Some(name)) => Some(format!(
                "`{name}` of message 15 is set, which only a base station may do"
            )),
            _ => (message.bits().len() > longest_interrogation(&air)).then(|| "message 15 has fields for a request that AIR did not make, which must be omitted".to_owned()),
        };
        let lines = [&[line][..], &heard.lines].concat();
        let breach = what.map(|what| Breach::new(heard.at, Weight::Firm, what, &lines));
        context.rule(req::OWN_INTERROGATION, Pool::default(), breach);
    }
}

/// In bits (ITU-R M.1371-5, Annex 8, 3.13).
fn longest_interrogation(air: &Sentence) -> usize {
    match (air.number("mmsi_2"), air.number("type_1_2")) {
        (Some(_), _) => 160,
        (None, Some(_)) => 112,
        (None, None) => 88,
    }
}

/// Only message 27 has other channels than the two (ITU-R M.1371-5, Annex 2, 4.1.2).
pub fn judge_channel(heard: &Heard, message: &Message, context: &mut Context<'_>) {
    let channels = if message.kind() == 27 {
        'A'..='D'
    } else {
        'A'..='B'
    };
    let is_wrong = |channel: &char| !channels.contains(channel);
    if let Some(channel) = heard.channel.filter(is_wrong) {
        let what = format!(
            "{} went out on channel {channel}, which is not for it",
            message.label()
        );
        let breach = Breach::of(heard, Weight::Repeated, what);
        context.rule(req::MESSAGE_CHANNELS, Pool::of("channel"), Some(breach));
    }
}

impl Open {
    fn judge(&self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        let lines = [std::slice::from_ref(&self.line), &heard.lines].concat();
        let (slip, keeps_both) = (
            context.slip(),
            context.model.rates().keeps_both_channels(heard.at),
        );
        let mut rule = |rule, weight, what: Option<String>| {
            let breach = what.map(|what| Breach::new(heard.at, weight, what, &lines));
            context.rule(rule, Pool::default(), breach);
        };
        if self.sent.is_empty() && self.is_alone {
            let delay = heard.at - self.line.at_ms;
            let what = (delay > LONGEST_DELAY).then(|| {
                format!(
                    "{} was transmitted {} after its ABM or BBM",
                    message.label(),
                    exact_seconds(delay)
                )
            });
            rule(req::TRANSMIT_DELAY, slip, what);
        }
        if let Some(channel) = self
            .channel
            .filter(|_| self.sent.is_empty() && self.request.channels.is_empty() && keeps_both)
        {
            let what = (heard.channel != Some(channel)).then(|| {
                format!("an ABM did not go out on {channel}, where its addressee was last heard")
            });
            rule(req::MESSAGE_CHANNELS, Weight::Firm, what);
        }
        let is_on_both = self.request.channels.len() > 1;
        if self.request.to.is_some() && !is_on_both {
            let (weight, what) = self.fault_in_retry(heard, message, slip).unzip();
            rule(req::RETRIES, weight.unwrap_or(slip), what);
        }
    }

    fn fault_in_retry(
        &self,
        heard: &Heard,
        message: &Message,
        slip: Weight,
    ) -> Option<(Weight, String)> {
        let is_flagged = message.raw("retransmit") == Some(1);
        match self.sent.last() {
            // The first may have been lost on its way to the monitor.
            None => is_flagged.then(|| {
                (
                    slip,
                    "the first transmission of an ABM has the retransmit flag".to_owned(),
                )
            }),
            Some(_) if !is_flagged => Some((
                Weight::Firm,
                "a retry of an ABM lacks the retransmit flag".to_owned(),
            )),
            Some(at) => (heard.at - at < SHORTEST_RETRY).then(|| {
                (
                    slip,
                    format!(
                        "a retry came after {}, not 4 s",
                        exact_seconds(heard.at - at)
                    ),
                )
            }),
        }
    }
}
