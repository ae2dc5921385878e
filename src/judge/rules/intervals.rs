//! The position reports must come at an interval that is legal, and as message 2 exactly under an assignment.

use crate::ais::Message;
use crate::judge::context::Context;
use crate::model::Span;
use crate::observe::{Extra, Heard};
use crate::standard::{UnitKind, req};
use crate::time::exact_seconds;
use crate::time::{MINUTE, Millis, SECOND, seconds};
use crate::verdict::blame::interval::IntervalBlame;
use crate::verdict::{Breach, Pool, Weight};
use std::collections::VecDeque;

/// A unit has a minute to take up a new rate, and as long to give up its old slots.
const SETTLING: Millis = 70 * SECOND;
/// A change of rate may wait for the next report, and the old slots then come round once more.
const GIVING_UP: Millis = 2 * SETTLING;
/// A gap this many percent too long is no part of a mean.
const STRAY_PERCENT: Millis = 60;
/// After a restart a unit listens for a minute (ITU-R M.1371-5, Annex 2, 3.3.5.1).
const LISTENING: std::ops::RangeInclusive<Millis> = 55 * SECOND..=130 * SECOND;

/// Up to this interval, that minute cannot be taken for a lost report.
const QUICK: Millis = 15 * SECOND;

/// The 3 min of a ship at rest, with their 20 % and the port's second.
const LONGEST_INTERVAL: Millis = 217 * SECOND;

#[derive(Default)]
pub struct Intervals {
    spans: Spans,
    last_report: Option<Heard>,
    /// When the next report was planned at the latest. An answer does not move it.
    planned_at: Millis,
    /// The reports of the mean, without a stray gap or an answer among them.
    run: VecDeque<Millis>,
    /// When those of them came that gave up a slot of an earlier schedule.
    given_up: VecDeque<Millis>,
    /// When the unit may last have had a reason to plan its slots anew.
    last_unsettled: Millis,
    /// When the recent reports came that were no message 3.
    not_message_3: VecDeque<Millis>,
    /// The last gap was not too long, or there has been none.
    is_regular: bool,
    is_silent: bool,
    /// A gap that is a restart if the next one is regular, and else a breach.
    listening: Option<(Millis, Breach)>,
    restart: Option<(Millis, Millis)>,
    last_assignable: Millis,
    /// When the reports began whose mean was last found right.
    last_good_mean: Option<Millis>,
    blame: IntervalBlame,
    /// It has transmitted a position that nobody asked for, or may have.
    has_reported: bool,
    /// Since when the first has been awaited.
    awaited_since: Option<Millis>,
}

impl Intervals {
    pub fn interrupt(&mut self) {
        *self = Self {
            blame: self.blame,
            has_reported: self.has_reported,
            awaited_since: self.awaited_since,
            ..Self::default()
        };
    }

    /// A position has come that may only look transmitted.
    pub fn note_untimeable(&mut self) {
        self.has_reported = true;
        self.interrupt();
    }

    /// A report may have gone unheard.
    pub fn await_anew(&mut self) {
        self.awaited_since = None;
    }

    pub fn has_reported(&self) -> bool {
        self.has_reported
    }

    /// Whatever its rate is, a first report must come within the longest interval.
    pub fn pass_time(&mut self, now: Millis, context: &mut Context<'_>) {
        let is_due = !self.has_reported
            && context.profile.kind == UnitKind::Mobile
            && context.model.is_predictable();
        if !is_due {
            return;
        }
        let waited = now - *self.awaited_since.get_or_insert(now);
        // One may be lost on its way.
        let intervals = if context.profile.is_ideal() { 1 } else { 2 };
        if waited > intervals * LONGEST_INTERVAL {
            self.awaited_since = Some(now);
            let what = format!("it transmitted no position report in {}", seconds(waited));
            let breach = Breach::new(now, Weight::Firm, what, &[]);
            context.rule(req::AUTONOMOUS_RATE, pool(now, context), Some(breach));
        }
    }

    /// The start and the end of a silence on the air that looks like a restart.
    pub fn take_restart(&mut self) -> Option<(Millis, Millis)> {
        self.restart.take()
    }

    /// Whether it cannot be told yet that the unit stayed on the air after this time.
    pub fn may_have_restarted(&self, at: Millis, now: Millis) -> bool {
        let may_be_listening = |last: &Heard| {
            let is_quick = self
                .spans
                .since(last.at - SETTLING)
                .is_some_and(|span| span.longest <= QUICK);
            is_quick && self.is_regular && last.at <= at && now - last.at <= *LISTENING.end()
        };
        self.listening.is_some() || self.last_report.as_ref().is_some_and(may_be_listening)
    }

    /// Whether a mean was right that began once the unit had had time to follow a command of this time.
    pub fn has_kept_a_mean_since(&self, command: Millis) -> bool {
        self.last_good_mean
            .is_some_and(|start| start >= command + SETTLING)
    }

    pub fn blame_mut(&mut self) -> &mut IntervalBlame {
        &mut self.blame
    }

    /// With each position of the unit, transmitted or not.
    pub fn follow(&mut self, now: Millis, context: &mut Context<'_>) {
        let Some(span) = context.model.interval(now) else {
            self.interrupt();
            self.last_assignable = now;
            self.last_unsettled = now;
            return;
        };
        self.spans.note(now, span);
        if context.model.rates().may_be_assigned(now) {
            self.last_assignable = now;
        }
        let rates = context.model.rates();
        let is_settled = span.shortest == span.longest
            && self.spans.changes_since(now - SETTLING) == 0
            && !rates.may_be_assigned(now)
            && rates.keeps_both_channels(now);
        if !is_settled {
            self.last_unsettled = now;
        }
        self.judge_silence(now, context);
    }

    fn judge_silence(&mut self, now: Millis, context: &mut Context<'_>) {
        let Some(last) = self.last_report.as_ref().filter(|_| !self.is_silent) else {
            return;
        };
        let Some(span) = self.spans.since(self.planned_at - SETTLING) else {
            return;
        };
        if now - last.at > (3 * span.longest).max(*LISTENING.end()) {
            let what = format!(
                "no position report came for {}, where the interval is {}",
                seconds(now - last.at),
                span.describe()
            );
            let breach = Breach::new(now, Weight::Firm, what, &last.lines);
            self.is_silent = true;
            self.rule_against(now, breach, context);
        }
    }

    /// Takes each transmitted position report.
    pub fn judge(
        &mut self,
        heard: &Heard,
        message: &Message,
        may_be_unscheduled: bool,
        context: &mut Context<'_>,
    ) {
        self.has_reported |= !may_be_unscheduled;
        self.not_message_3.retain(|at| heard.at - at <= REMEMBERED);
        if message.kind() != 3 {
            self.not_message_3.push_back(heard.at);
        }
        self.given_up.retain(|at| heard.at - at <= REMEMBERED);
        if heard.extra == Some(Extra::GivenUpSlot) && heard.at - self.last_unsettled <= GIVING_UP {
            self.given_up.push_back(heard.at);
        }
        let was_silent = std::mem::take(&mut self.is_silent);
        let Some(last) = self
            .last_report
            .replace(heard.clone())
            .filter(|_| !self.spans.is_empty())
        else {
            self.is_regular = true;
            self.planned_at = if may_be_unscheduled { 0 } else { heard.at };
            return;
        };
        self.judge_type(heard, message, last.at, context);
        if was_silent {
            // No restart is followed by a longer silence.
            if let Some((_, breach)) = self.listening.take() {
                self.rule_against(heard.at, breach, context);
            }
        }
        let is_regular = !was_silent && self.judge_gap(&last, heard, context);
        self.is_regular = is_regular;
        if !is_regular || may_be_unscheduled {
            self.run.clear();
        }
        if !may_be_unscheduled {
            self.planned_at = heard.at;
            self.run.push_back(heard.at);
            self.judge_mean(heard, context);
        }
    }

    /// Returns whether it was not too long.
    fn judge_gap(&mut self, last: &Heard, heard: &Heard, context: &mut Context<'_>) -> bool {
        let Some(span) = self.spans.since(self.planned_at - SETTLING) else {
            return false;
        };
        let gap = heard.at - last.at;
        let stray =
            span.longest * STRAY_PERCENT.max(context.profile.tolerances.interval_percent) / 100;
        let is_regular = gap <= span.longest + stray.max(SECOND);
        match self.listening.take() {
            Some((start, _)) if is_regular => self.restart = Some((start, last.at)),
            Some((_, breach)) => self.rule_against(heard.at, breach, context),
            None => {}
        }
        if is_regular {
            context.rule(
                self.blame.requirement(heard.at, context.model.rates()),
                pool(heard.at, context),
                None,
            );
            return true;
        }
        let has_lost_one = gap <= 2 * span.longest + stray;
        let weight = if has_lost_one {
            Weight::Share
        } else {
            context.slip()
        };
        let what = format!(
            "{} passed between two position reports, where the interval is {}",
            seconds(gap),
            span.describe()
        );
        let breach = Breach::of_pair(last, heard, weight, what);
        if LISTENING.contains(&gap) && span.longest <= QUICK && self.is_regular {
            self.listening = Some((last.at, breach));
        } else {
            self.rule_against(heard.at, breach, context);
        }
        false
    }

    fn judge_mean(&mut self, heard: &Heard, context: &mut Context<'_>) {
        let is_enough = |start: Millis, gaps: usize| match heard.at - start {
            time if time >= 4 * MINUTE => gaps >= 2,
            time => time >= MINUTE && gaps >= 5,
        };
        while self.run.len() > 2 && is_enough(self.run[1], self.run.len() - 2) {
            self.run.pop_front();
        }
        let (start, gaps) = (self.run[0], self.run.len() - 1);
        let Some(span) = self
            .spans
            .since(start - SETTLING)
            .filter(|_| is_enough(start, gaps))
        else {
            return;
        };
        // Around a change, old and new slots may both be in use.
        let has_had_a_command = context
            .model
            .rates()
            .has_had_a_command_since(start - SETTLING);
        let is_known = self.spans.are_known_since(start - SETTLING);
        let is_steady = is_known && span.shortest == span.longest && !has_had_a_command;
        let may_have_changed_twice =
            has_had_a_command || self.spans.changes_since(start - SETTLING) > 1;
        let shortest = match (may_have_changed_twice, is_steady) {
            (true, _) => span.shortest / 4,
            (false, false) => span.shortest / 2,
            (false, true) => span.shortest,
        };
        let percent = context.profile.tolerances.interval_percent;
        let mean = (heard.at - start) / gaps as Millis;
        let legal = |shortest: Millis| {
            shortest * (100 - percent) / 100..=span.longest * (100 + percent) / 100
        };
        // Slots that are given up may be the first of the run or its last, so the mean is known only between these.
        let given_up = self.given_up.iter().filter(|at| **at >= start).count();
        let mean_without = (heard.at - start) / gaps.saturating_sub(given_up).max(1) as Millis;
        if mean_without >= *legal(shortest).start() && mean <= *legal(shortest).end() {
            if is_steady {
                self.blame.note_right();
            }
            self.last_good_mean = Some(start);
            return;
        }
        let what = format!(
            "position reports came every {} over {gaps} gaps, where the interval is {}",
            exact_seconds(mean),
            span.describe()
        );
        self.run.drain(..gaps);
        // In a turn, two messages 3 go between the reports of the schedule (ITU-R M.1371-5, Annex 2, 4.3.1.2).
        let scheduled = self.not_message_3.iter().filter(|at| **at >= start).count();
        let is_as_in_a_turn =
            (1..=gaps / 2).contains(&scheduled) && legal(span.shortest).contains(&(3 * mean));
        if is_as_in_a_turn {
            let breach = Breach::of(
                heard,
                Weight::Firm,
                what + ": it adds the reports of a turn on a straight course",
            );
            self.blame.note_cause(req::TURNING_REPORTS);
            return context.rule(req::TURNING_REPORTS, pool(heard.at, context), Some(breach));
        }
        self.rule_against(heard.at, Breach::of(heard, Weight::Firm, what), context);
    }

    fn judge_type(
        &mut self,
        heard: &Heard,
        message: &Message,
        last_at: Millis,
        context: &mut Context<'_>,
    ) {
        // After any change of rate, the old slots may still carry message 1.
        let is_settled = self
            .spans
            .since(last_at - SETTLING)
            .is_some_and(|span| span.shortest == span.longest);
        let assigned_since = context
            .model
            .rates()
            .assigned_since(heard.at)
            .filter(|_| is_settled);
        let what = match message.kind() {
            1 if assigned_since.is_some_and(|since| last_at - since > SETTLING) => {
                "it sent message 1 under an assignment"
            }
            2 if last_at - self.last_assignable > SETTLING => {
                "it sent message 2 although no assignment was in force"
            }
            _ => return,
        };
        self.rule_against(heard.at, Breach::of(heard, Weight::Repeated, what), context);
    }

    fn rule_against(&mut self, now: Millis, breach: Breach, context: &mut Context<'_>) {
        let rates = context.model.rates();
        let may_be_lost = breach.weight != Weight::Share && rates.may_depend_on_a_sentence(now);
        if may_be_lost
            && context
                .ledger
                .suspect(self.blame.requirement(now, rates), &breach.what)
        {
            return;
        }
        if let Some(rule) =
            self.blame
                .assign(now, breach.weight, context.model.rates(), context.ledger)
        {
            context.rule(rule, pool(now, context), Some(breach));
        }
    }
}

fn pool(now: Millis, context: &Context<'_>) -> Pool {
    Pool::of(Pool::INTERVAL).on(context.model.rates().state(now))
}

const REMEMBERED: Millis = 15 * MINUTE;

#[derive(Default)]
pub struct Spans {
    /// Each span, and when it last held.
    held: VecDeque<(Span, Millis)>,
    first_at: Option<Millis>,
}

impl Spans {
    pub fn is_empty(&self) -> bool {
        self.held.is_empty()
    }

    pub fn note(&mut self, now: Millis, span: Span) {
        self.first_at.get_or_insert(now);
        match self.held.back_mut() {
            Some((last, until)) if *last == span => *until = now,
            _ => self.held.push_back((span, now)),
        }
        self.held.retain(|(_, until)| now - until <= REMEMBERED);
    }

    pub fn are_known_since(&self, since: Millis) -> bool {
        self.first_at.is_some_and(|first| first <= since)
    }

    pub fn changes_since(&self, since: Millis) -> usize {
        let held = self.held.iter().filter(|(_, until)| *until >= since);
        held.count().saturating_sub(1)
    }

    /// All that has been legal since then.
    pub fn since(&self, since: Millis) -> Option<Span> {
        // A span held up to the first observation of the next.
        let start = self.held.iter().rposition(|(_, until)| *until < since);
        self.held
            .range(start.unwrap_or(0)..)
            .map(|(span, _)| *span)
            .reduce(Span::or)
    }
}
