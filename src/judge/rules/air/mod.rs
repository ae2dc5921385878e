//! What only the air shows: the unit's bursts, as a software radio hears them, against its VDO.
//!
//! Each ruling waits a while. Lost samples show only seconds later, and what is open then is dropped.

mod slots;

use crate::ais::{Bits, Message};
use crate::judge::context::Context;
use crate::observe::{CONFIRMATION, Event, Heard, MONITOR_PATIENCE, Observer, Radiated};
use crate::radio::{NO_PACKET, are_same_on_the_air};
use crate::standard::{Aspect, req};
use crate::text::count;
use crate::time::{Millis, SECOND};
use crate::verdict::{Breach, Pool, Weight};
use slots::SlotsUsed;
use std::collections::VecDeque;

/// Lost samples have shown by then.
const HELD: Millis = 12 * SECOND;
/// A burst that differs from a VDO is taken for its transmission only if it comes this close to it.
const CLOSE: Millis = 2 * SECOND;
/// A monitor that misses more in a row may have lost its cable.
const MOST_MISSING: usize = 2;

struct Claim {
    vdo: Heard,
    message: Message,
    /// Once its burst has come: whether that stood clear of the noise.
    is_heard_clearly: Option<bool>,
}

struct Burst {
    radiated: Radiated,
    /// The kind of message that its VDO has.
    claimed_as: Option<&'static str>,
}

#[derive(Default)]
pub struct Air {
    /// When it began to watch. What came before may have left a VDO or a burst without its twin.
    since: Option<Millis>,
    claims: VecDeque<Claim>,
    bursts: VecDeque<Burst>,
    /// The VDOs without a burst since the last that was heard clearly. `None` before the first such.
    missing: Option<Vec<Claim>>,
    /// It has been given a region, whose channels no monitor hears.
    may_be_elsewhere: bool,
    slots: SlotsUsed,
}

impl Air {
    /// `steady_since` is from when on the unit has had no reason to plan its slots anew.
    pub fn handle(
        &mut self,
        event: &Event,
        observer: &Observer,
        steady_since: Option<Millis>,
        context: &mut Context<'_>,
    ) {
        let allows_regions = context.profile.allows_regions;
        match event {
            Event::Claimed(vdo) => self.take_claim(vdo),
            Event::Radiated(radiated) => self.take_burst(radiated),
            Event::Given(line) => {
                self.may_be_elsewhere |= allows_regions && line.text.contains("ACA,")
            }
            Event::Aired(heard) => {
                self.may_be_elsewhere |=
                    allows_regions && heard.message().map(Message::kind) == Some(22)
            }
            Event::Time(now) => {
                self.since.get_or_insert(*now);
                while let Some(claim) = self.claims.pop_front_if(|it| now - it.vdo.at > HELD) {
                    self.judge_claim(claim, observer, context);
                }
                // Its VDO, if it has one, has been judged by then.
                let is_due =
                    |it: &mut Burst| now - it.radiated.line.at_ms > HELD + MONITOR_PATIENCE;
                while let Some(burst) = self.bursts.pop_front_if(is_due) {
                    self.judge_burst(&burst, observer, context);
                    self.slots.judge(&burst.radiated, steady_since, context);
                }
            }
            _ if event.interrupts() => {
                *self = Self {
                    may_be_elsewhere: self.may_be_elsewhere,
                    ..Self::default()
                }
            }
            _ => {}
        }
    }

    fn take_claim(&mut self, vdo: &Heard) {
        // No monitor listens on the channels of message 27.
        let Some(message) = vdo.message().filter(|it| it.kind() != 27) else {
            return;
        };
        let mut claim = Claim {
            vdo: vdo.clone(),
            message: message.clone(),
            is_heard_clearly: None,
        };
        self.bursts.iter_mut().any(|burst| pair(&mut claim, burst));
        self.claims.push_back(claim);
    }

    fn take_burst(&mut self, radiated: &Radiated) {
        let mut burst = Burst {
            radiated: radiated.clone(),
            claimed_as: None,
        };
        self.claims.iter_mut().any(|claim| pair(claim, &mut burst));
        self.bursts.push_back(burst);
    }

    fn judge_claim(&mut self, claim: Claim, observer: &Observer, context: &mut Context<'_>) {
        if let Some(is_clear) = claim.is_heard_clearly {
            // Of a weak signal no burst could count as missing, so none counts as found.
            if is_clear {
                context.rule(req::RADIATED_AS_REPORTED, claim.pool(), None);
            }
            let missing = std::mem::replace(&mut self.missing, is_clear.then(Vec::new));
            for claim in missing.into_iter().flatten().filter(|_| is_clear) {
                let what = format!(
                    "the unit wrote {} as VDO, and did not transmit it",
                    claim.message.label()
                );
                context.rule(
                    req::RADIATED_AS_REPORTED,
                    claim.pool(),
                    Some(Breach::of(&claim.vdo, Weight::Share, what)),
                );
            }
        } else if let Some(burst) = self.likeliest_burst(&claim) {
            burst.claimed_as = Some(claim.message.layout().id);
            judge_difference(&claim, &burst.radiated, observer, context);
        } else if !self.may_be_unheard(&claim, observer) {
            if let Some(missing) = &mut self.missing {
                missing.push(claim);
            }
            self.missing.take_if(|missing| missing.len() > MOST_MISSING);
        }
    }

    fn may_be_unheard(&self, claim: &Claim, observer: &Observer) -> bool {
        // It takes some seconds to see that every VDO has a channel letter.
        let may_be_of_each_second =
            claim.message.is_position_report() && observer.heartbeat().has_channel_on_every_vdo();
        self.may_be_elsewhere || may_be_of_each_second || may_have_collided(claim.vdo.at, observer)
    }

    /// Of those that have no VDO.
    fn likeliest_burst(&mut self, claim: &Claim) -> Option<&mut Burst> {
        let distance = |it: &Burst| (it.radiated.line.at_ms - claim.vdo.at).abs();
        let is_of_its_kind = |it: &Radiated| {
            !it.is_readable
                || it.content.as_ref().and_then(|bits| bits.get(0, 6)) == Some(claim.message.kind())
        };
        let open = self.bursts.iter_mut().filter(|it| it.claimed_as.is_none());
        let close = open.filter(|it| distance(it) <= CLOSE && is_of_its_kind(&it.radiated));
        close.min_by_key(|it| (!claim.has_the_bits_of(&it.radiated), distance(it)))
    }

    fn judge_burst(
        &self,
        Burst {
            radiated,
            claimed_as,
        }: &Burst,
        observer: &Observer,
        context: &mut Context<'_>,
    ) {
        let at = radiated.line.at_ms;
        let is_sound = radiated.is_readable && radiated.flaw.is_none();
        if !is_sound && (!radiated.hearing.burst.is_clear() || may_have_collided(at, observer)) {
            return;
        }
        let breach = |what: String| {
            Breach::new(
                at,
                Weight::Share,
                what,
                std::slice::from_ref(&radiated.line),
            )
        };
        let message = radiated
            .content
            .clone()
            .filter(|_| radiated.is_readable)
            .map(Message::decode);
        let kind = claimed_as.or(message.as_ref().map(|it| it.layout().id));
        let pool = Pool::of(kind.unwrap_or("burst"));
        // A burst with neither a packet nor a VDO is no packet of the wrong format.
        let flaw = radiated
            .flaw
            .or(radiated.content.is_none().then_some(NO_PACKET));
        if radiated.hearing.burst.is_clear() && (radiated.content.is_some() || claimed_as.is_some())
        {
            context.rule(
                req::PACKET_FORMAT,
                pool,
                flaw.map(|flaw| breach(format!("a packet is malformed: {flaw}"))),
            );
        }
        if claimed_as.is_some() {
            return context.rule(req::NOTHING_ELSE_RADIATED, pool, None);
        }
        let earliest_vdo = at - MONITOR_PATIENCE;
        let may_be_a_position =
            radiated.content.is_some() && message.as_ref().is_none_or(Message::is_position_report);
        let may_lack_its_vdo = self.since.is_none_or(|since| earliest_vdo < since)
            || context.ledger.has_damage_since(earliest_vdo)
            || (may_be_a_position && observer.heartbeat().has_channel_on_every_vdo())
            || observer.monitor().is_none_or(|it| it.is_the_only_witness());
        if !may_lack_its_vdo {
            let what = message.map_or("a burst that cannot be read".to_owned(), |it| it.label());
            let what = format!("the unit transmitted {what}, and wrote no VDO of it");
            context.rule(req::NOTHING_ELSE_RADIATED, pool, Some(breach(what)));
        }
    }
}

impl Claim {
    fn pool(&self) -> Pool {
        let kind = match self.message.is_position_report() {
            true => Pool::about(Aspect::PositionsOnTheAir),
            false => Pool::of(self.message.layout().id),
        };
        kind.on(if self.vdo.channel == Some('B') {
            "on B"
        } else {
            "on A"
        })
    }

    fn has_the_bits_of(&self, radiated: &Radiated) -> bool {
        let is_same = |bits: &Bits| are_same_on_the_air(bits, self.message.bits());
        radiated.content.as_ref().is_some_and(is_same)
    }
}

/// Returns whether the two are twins.
fn pair(claim: &mut Claim, burst: &mut Burst) -> bool {
    let heard = &burst.radiated.hearing.burst;
    let are_twins = claim.is_heard_clearly.is_none()
        && burst.claimed_as.is_none()
        && (claim.vdo.at - burst.radiated.line.at_ms).abs() <= MONITOR_PATIENCE
        && claim.vdo.channel == Some(heard.channel.letter())
        && claim.has_the_bits_of(&burst.radiated);
    if are_twins {
        claim.is_heard_clearly = Some(heard.is_clear());
        burst.claimed_as = Some(claim.message.layout().id);
    }
    are_twins
}

/// Of a burst that is not its VDO's twin. The bits of a packet that is not sound prove nothing.
fn judge_difference(
    claim: &Claim,
    radiated: &Radiated,
    observer: &Observer,
    context: &mut Context<'_>,
) {
    let Some(sent) = radiated.content.as_ref().filter(|_| radiated.is_readable) else {
        return;
    };
    let label = claim.message.label();
    let what = if !claim.has_the_bits_of(radiated) {
        let mut reported = claim.message.bits().clone();
        reported.resize(reported.len().next_multiple_of(8));
        let differences = sent.differences(&reported);
        let (number, first) = (
            count(differences.len(), "bit"),
            differences.first().unwrap_or(&0),
        );
        format!("{label} differs from its VDO in {number}, from bit {first} on")
    } else if observer
        .monitor()
        .is_some_and(|it| it.agrees_with_the_unit())
    {
        format!(
            "{label} went out on {}, and its VDO names another channel",
            radiated.hearing.burst.channel.letter()
        )
    } else {
        return;
    };
    let lines = [&claim.vdo.lines[..], std::slice::from_ref(&radiated.line)].concat();
    let breach = Breach::new(claim.vdo.at, Weight::Repeated, what, &lines);
    context.rule(req::RADIATED_AS_REPORTED, claim.pool(), Some(breach));
}

/// With a packet of the bench.
fn may_have_collided(at: Millis, observer: &Observer) -> bool {
    observer
        .transmitter()
        .has_unmonitored(at - CONFIRMATION..at + CLOSE)
}
