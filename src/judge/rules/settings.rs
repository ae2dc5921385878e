//! Every message and every answer that shows settings must show those that are legal at that moment.

use crate::judge::context::Context;
use crate::judge::wording::{describe, field_check};
use crate::model::{Comparison, Difference, Number, Shown, View};
use crate::observe::Heard;
use crate::record::Exchange;
use crate::standard::{RequirementId, req};
use crate::time::exact_seconds;
use crate::time::{Millis, SECOND, seconds};
use crate::verdict::blame::setting::{SettingBlame, plain_requirement};
use crate::verdict::{Breach, Pool, Weight};
use std::collections::{BTreeMap, BTreeSet, VecDeque};

/// By then a periodic message must have shown a change, however late the unit is.
const LOST: Millis = 395 * SECOND;
/// One that comes later after message 5 is not even a late one of its pair.
const LATEST_FI_10: Millis = 35 * SECOND;
/// A message 5 that had to make way for another may come this soon after its FI 10. Their order is judged apart.
const OVERTAKEN: Millis = 5 * SECOND;
/// The sentences that a breach quotes.
const QUOTED: usize = 4;

/// By the name of each setting, the values that were given and then seen on the air, and those seen in any way.
pub(crate) type Confirmed = BTreeMap<&'static str, [BTreeSet<Number>; 2]>;

struct Overdue {
    view: View,
    difference: Difference,
    heard: Heard,
    /// As it was then: later input may bring the field under another.
    requirement: RequirementId,
}

#[derive(Default)]
pub struct Settings {
    blame: SettingBlame,
    /// Messages that still had an old value when its time was up. If the new one shows later, it was only late.
    overdue: Vec<Overdue>,
    recent_input: VecDeque<Exchange>,
    confirmed: Confirmed,
    /// The last message 5 was an answer, and so is its FI 10.
    is_answering: bool,
    /// When that came, unless an FI 10 may now come without one.
    last_message_5: Option<Millis>,
    /// An FI 10 that has shown a change with no message 5 before it.
    lone_fi_10: Option<Heard>,
    /// When a message of each view last came damaged, and so was not compared.
    last_damaged: BTreeMap<View, Millis>,
}

impl Overdue {
    fn is_of(&self, view: View, field: &str) -> bool {
        (self.view, self.difference.shown.name) == (view, field)
    }
}

impl Settings {
    pub fn confirmed(&self) -> &Confirmed {
        &self.confirmed
    }

    pub fn confirm_rate(&mut self, code: i64) {
        for values in self.confirmed.entry("rate").or_default() {
            values.insert(code.into());
        }
    }

    pub fn note_message_5(&mut self, at: Millis, is_answer: bool) {
        self.last_message_5 = Some(at);
        // An answer is not the message 5 that the change must bring.
        self.lone_fi_10.take_if(|_| !is_answer);
        self.is_answering = is_answer;
    }

    /// It `may_be_an_answer` to a request for FI 10 alone.
    pub fn note_fi_10(&mut self, may_be_an_answer: bool) {
        if may_be_an_answer {
            self.last_message_5 = None;
        }
    }

    pub fn note_damaged(&mut self, at: Millis, view: View) {
        self.last_damaged.insert(view, at);
    }

    pub fn has_been_wrong(&self) -> bool {
        self.blame.has_any()
    }

    pub fn note_input(&mut self, line: &Exchange) {
        if self
            .recent_input
            .back()
            .is_some_and(|last| last.text == line.text)
        {
            return;
        }
        if self.recent_input.len() == QUOTED {
            self.recent_input.pop_front();
        }
        self.recent_input.push_back(line.clone());
    }

    pub fn interrupt(&mut self) {
        self.overdue.clear();
        self.lone_fi_10 = None;
        self.last_message_5 = None;
    }

    pub fn judge(
        &mut self,
        heard: &Heard,
        view: View,
        fields: &[Shown],
        context: &mut Context<'_>,
    ) {
        let comparison = context
            .model
            .compare(heard.at, view, fields, &self.blame.suspects(view));
        let caught_up = comparison
            .shows_change_of
            .map_or(heard.at - context.model.conditions().longest_lag(), |at| {
                at + 1
            });
        let mut met = Vec::new();
        for field in &comparison.right {
            self.blame
                .note_right(heard.at, caught_up, view, field, context.model);
            self.overdue.retain(|late| !late.is_of(view, field.name));
            let rule = plain_requirement(view, field, context.model);
            if !met.contains(&rule) {
                met.push(rule);
                context.rule(rule, Pool::of(view.label()), None);
            }
        }
        for (setting, value) in comparison
            .confirms
            .iter()
            .filter(|_| view != View::Position)
        {
            let [on_the_air, anyhow] = self.confirmed.entry(setting.name()).or_default();
            on_the_air.extend((!view.is_sentence()).then_some(value));
            anyhow.insert(*value);
        }
        // A wrong field hides when a change first showed.
        if comparison.wrong.is_empty() && self.blame.suspects(view).is_empty() {
            self.judge_latency(heard, view, &comparison, context);
        }
        for difference in comparison.wrong {
            self.rule_against(heard, view, &difference, None, context);
        }
        for difference in comparison.overdue {
            let is_known = self
                .overdue
                .iter()
                .any(|late| late.is_of(view, difference.shown.name));
            if !view.is_static() {
                self.rule_against(heard, view, &difference, None, context);
            } else if !is_known {
                let requirement = plain_requirement(view, &difference.shown, context.model);
                self.overdue.push(Overdue {
                    view,
                    difference,
                    heard: heard.clone(),
                    requirement,
                });
            }
        }
    }

    pub fn pass_time(&mut self, now: Millis, context: &mut Context<'_>) {
        if let Some(lone) = self.lone_fi_10.take_if(|it| now - it.at > OVERTAKEN) {
            let breach = Breach::of(
                &lone,
                context.slip(),
                "a change brought FI 10 without message 5",
            );
            context.rule(
                req::CHANGE_LATENCY,
                Pool::of(View::Message5.label()),
                Some(breach),
            );
        }
        let changed_at = context.model.settings().changed_at();
        let is_decided = |heard: &Heard| changed_at > heard.at || now - changed_at >= LOST;
        let lost: Vec<_> = self
            .overdue
            .extract_if(.., |late| is_decided(&late.heard))
            .collect();
        for late in lost {
            let requirement = Some(late.requirement);
            self.rule_against(
                &late.heard,
                late.view,
                &late.difference,
                requirement,
                context,
            );
        }
    }

    fn judge_latency(
        &mut self,
        heard: &Heard,
        view: View,
        comparison: &Comparison,
        context: &mut Context<'_>,
    ) {
        let was_on_the_air = |at: &Millis| {
            context
                .model
                .on_air_since()
                .is_some_and(|since| since <= *at)
        };
        if !view.is_static() || comparison.shows_change_of.filter(was_on_the_air).is_none() {
            return;
        }
        // A unit may wait for input to end, so the time counts from the last change.
        let changed_at = context.model.settings().changed_at();
        let was_lost = |(rule, _)| view == View::Fi10 && rule == req::FI10_FOLLOWS;
        if context.ledger.since(changed_at).any(was_lost) {
            return;
        }
        // Test Standard 2.0, 8.2.1.2 b.
        let is_alone = view == View::Fi10
            && self
                .last_message_5
                .is_some_and(|at| heard.at - at > LATEST_FI_10);
        if is_alone {
            self.lone_fi_10.get_or_insert_with(|| heard.clone());
            return;
        }
        let latency = heard.at - changed_at;
        let limit = context.profile.tolerances.change_latency;
        // A damaged message may have shown it in time.
        let in_time = changed_at..=changed_at + limit;
        if latency > limit
            && self
                .last_damaged
                .get(&view)
                .is_some_and(|at| in_time.contains(at))
        {
            return;
        }
        // An answer does not show how soon the unit would have announced it.
        if self.is_answering && latency <= limit {
            return;
        }
        let breach = (latency > limit).then(|| {
            let (latency, limit) = (exact_seconds(latency), seconds(limit));
            let what = format!(
                "a change took {latency} to show in {}, and the limit is {limit}",
                view.label()
            );
            let lines: Vec<_> = self
                .recent_input
                .back()
                .into_iter()
                .chain(&heard.lines)
                .cloned()
                .collect();
            Breach::new(heard.at, context.slip(), what, &lines)
        });
        context.rule(req::CHANGE_LATENCY, Pool::of(view.label()), breach);
    }

    fn rule_against(
        &mut self,
        heard: &Heard,
        view: View,
        difference: &Difference,
        requirement: Option<RequirementId>,
        context: &mut Context<'_>,
    ) {
        let plain = requirement
            .unwrap_or_else(|| plain_requirement(view, &difference.shown, context.model));
        let field = field_check(heard, difference);
        let label = heard
            .message()
            .map_or(format!("the answer {}", view.label()), |message| {
                message.label()
            });
        let what = describe(heard, &label, &field);
        let is_known_wrong = self.blame.suspects(view).contains(&difference.shown.name);
        if difference.may_be_lost && !is_known_wrong && context.ledger.suspect(plain, &what) {
            return;
        }
        let (rule, hazard) = self
            .blame
            .assign(heard.at, view, difference, plain, context.model);
        let what = what
            + &hazard
                .map(|hazard| format!(", {}", hazard.describe()))
                .unwrap_or_default();
        let input = self
            .recent_input
            .iter()
            .filter(|line| line.at_ms <= heard.at);
        let lines: Vec<_> = input.chain(&heard.lines).cloned().collect();
        let breach = Breach {
            field: Some(field),
            ..Breach::new(heard.at, Weight::Firm, what, &lines)
        };
        context.rule(rule, Pool::of(view.label()), Some(breach));
        if view == View::Fi10 {
            for circumstance in
                self.blame
                    .explain_message_5(heard.at, difference.shown.name, rule, context.ledger)
            {
                context.ledger.note(circumstance);
            }
        }
    }
}
