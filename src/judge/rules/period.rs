//! Message 5 must come every six minutes, on alternate channels, and otherwise only for a reason.

use crate::ais::Message;
use crate::judge::context::Context;
use crate::model::{Model, PREPARED};
use crate::observe::Heard;
use crate::standard::{STATIC_PERIOD, req};
use crate::time::exact_seconds;
use crate::time::{Millis, SECOND, seconds};
use crate::verdict::{Breach, Pool, Weight};
use std::collections::VecDeque;

/// Sooner than this after the last one, a message 5 is not a periodic one with a wrong period.
const FAR_TOO_EARLY: Millis = 270 * SECOND;

/// Whether a gap is so many periods, each within its tolerance.
pub(crate) fn is_periods(gap: Millis, periods: i64, tolerance: Millis) -> bool {
    (gap - periods * STATIC_PERIOD).abs() <= periods * tolerance
}

#[derive(Default)]
pub struct Period {
    /// The times from which a unit may count its six minutes: each message 5, and each change.
    anchors: VecDeque<Millis>,
    last: Option<(Heard, bool)>,
    /// When one was last found missing, and how many were in a row.
    missed: Option<(Millis, u32)>,
    last_setting: Option<Millis>,
    overheard: Option<Millis>,
    has_wrong_settings: bool,
    has_come: bool,
    watched_since: Option<Millis>,
}

impl Period {
    pub fn interrupt(&mut self) {
        *self = Self {
            has_come: self.has_come,
            ..Self::default()
        };
    }

    /// Whether one is overdue.
    pub fn is_missing(&self) -> bool {
        self.missed.is_some()
    }

    pub fn has_come(&self) -> bool {
        self.has_come
    }

    pub fn note_setting(&mut self, now: Millis, model: &Model) {
        self.last_setting = Some(now);
        if model.settings().changed_at() == now {
            self.add_anchor(now);
        }
    }

    fn add_anchor(&mut self, at: Millis) {
        while self
            .anchors
            .front()
            .is_some_and(|old| at - old > 3 * STATIC_PERIOD)
        {
            self.anchors.pop_front();
        }
        self.anchors.push_back(at);
    }

    pub fn pass_time(&mut self, now: Millis, context: &mut Context<'_>) {
        let Some(on_air) = context
            .model
            .on_air_since()
            .filter(|_| context.model.is_predictable())
        else {
            return;
        };
        let watched_since = *self.watched_since.get_or_insert(now);
        let since = self
            .last
            .as_ref()
            .map_or(on_air.max(watched_since), |(last, _)| last.at);
        let counted_from = self.missed.map_or(since, |(at, _)| at);
        let is_due = now > counted_from + STATIC_PERIOD + context.profile.tolerances.static_period;
        // A change may move the one that was due.
        if !is_due || (self.has_come && follows_a_change(now, context.model)) {
            return;
        }
        let missed = self.missed.map_or(1, |(_, count)| count + 1);
        self.missed = Some((now, missed));
        // One may be lost on its way.
        let weight = if missed > 1 || !self.has_come {
            Weight::Firm
        } else {
            Weight::Share
        };
        let lines = self.last.as_ref().map_or(&[][..], |(last, _)| &last.lines);
        let breach = Breach::new(
            now,
            weight,
            format!("no message 5 came for {}", seconds(now - since)),
            lines,
        );
        context.rule(req::STATIC_PERIOD, pool(now, context.model), Some(breach));
    }

    /// A message 15 has asked another station for its message 5.
    pub fn note_overheard(&mut self, now: Millis) {
        self.overheard = Some(now);
    }

    /// A unit that stores its input wrongly may see a change where there is none.
    pub fn note_wrong_settings(&mut self) {
        self.has_wrong_settings = true;
    }

    pub fn judge(
        &mut self,
        heard: &Heard,
        message: &Message,
        is_requested: bool,
        context: &mut Context<'_>,
    ) {
        let model = &*context.model;
        let has_changed = self
            .last
            .as_ref()
            .is_none_or(|(last, _)| last.message() != Some(message));
        let may_announce = has_changed
            || follows_a_change(heard.at, model)
            || model.settings().has_unshown_change();
        let is_periodic = !is_requested && !may_announce && model.is_predictable();
        let was_missing = self.missed.take().is_some();
        let mut is_on_schedule = is_periodic;
        if let Some((last, last_was_on_schedule)) = self.last.take().filter(|_| is_periodic) {
            is_on_schedule = self.judge_gap(&last, heard, was_missing, context);
            // Of two within the tolerance of one period, only one is the periodic message.
            let is_the_next = !was_missing && heard.at - last.at > STATIC_PERIOD / 2;
            if is_on_schedule && last_was_on_schedule && is_the_next {
                judge_channels(&last, heard, context);
            }
        }
        self.last = Some((heard.clone(), is_on_schedule));
        self.add_anchor(heard.at);
        self.has_come = true;
    }

    /// Returns whether it came when a periodic one was due.
    fn judge_gap(
        &self,
        last: &Heard,
        heard: &Heard,
        is_late: bool,
        context: &mut Context<'_>,
    ) -> bool {
        let tolerance = context.profile.tolerances.static_period;
        let periods = if is_late { 1..=2 } else { 1..=1 };
        let fits = |anchor: &Millis| {
            periods
                .clone()
                .any(|count| is_periods(heard.at - anchor, count, tolerance))
        };
        // It may keep a grid from before the run.
        let is_grid_unknown = self
            .watched_since
            .is_none_or(|since| heard.at - since < STATIC_PERIOD + tolerance);
        let pool = pool(heard.at, context.model);
        if self.anchors.iter().any(fits) {
            context.rule(req::STATIC_PERIOD, pool, None);
            return true;
        }
        let gap = heard.at - last.at;
        let reaction = context.model.conditions().longest_lag();
        let follows_input = self
            .last_setting
            .is_some_and(|at| heard.at - at <= reaction);
        let (rule, weight, cause) = match (is_late, follows_input) {
            (true, _) => (req::STATIC_PERIOD, context.slip(), ""),
            _ if is_grid_unknown
                || (follows_input && (gap >= FAR_TOO_EARLY || self.has_wrong_settings)) =>
            {
                return false;
            }
            _ if self.overheard.is_some_and(|at| heard.at - at <= PREPARED) => (
                req::INTERROGATION,
                Weight::Repeated,
                ", after an interrogation of another station",
            ),
            (_, true) => (
                req::UNCHANGED_INPUT,
                Weight::Repeated,
                ", after input that changed nothing",
            ),
            (_, false) => (req::STATIC_PERIOD, Weight::Repeated, ""),
        };
        let what = format!(
            "message 5 came again after {}, not {}{cause}",
            exact_seconds(gap),
            seconds(STATIC_PERIOD)
        );
        let breach = Breach::of_pair(last, heard, weight, what);
        context.rule(rule, Pool::of("5"), Some(breach));
        false
    }
}

/// Whether a message 5 at this time may announce a change, or the start.
pub fn follows_a_change(now: Millis, model: &Model) -> bool {
    let latest = model
        .settings()
        .changed_at()
        .max(model.on_air_since().unwrap_or(now));
    now - latest <= model.conditions().longest_lag()
        || model.may_have_changed_antenna(now)
        || model.may_have_changed_a_flag(now)
}

fn pool(now: Millis, model: &Model) -> Pool {
    Pool::of("5").on(model.rates().state(now))
}

fn judge_channels(last: &Heard, heard: &Heard, context: &mut Context<'_>) {
    let rates = context.model.rates();
    let may_have_had_one = !rates.keeps_both_channels(last.at);
    let Some(channel) = heard
        .channel
        .filter(|_| rates.is_known(heard.at) && !may_have_had_one)
    else {
        return;
    };
    let breach = (last.channel == Some(channel)).then(|| {
        let what = format!("two periodic messages 5 in a row went out on {channel}");
        Breach::of_pair(last, heard, Weight::Repeated, what)
    });
    context.rule(req::STATIC_CHANNELS, Pool::of("5"), breach);
}
