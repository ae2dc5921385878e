//! Takes each event to the reference model, and to the judges that need it.

use super::context::Context;
use super::rules::answers::Answers;
use super::rules::class_a::ClassA;
use super::rules::interrogations::Answer;
use super::rules::intervals::Intervals;
use super::rules::period::{Period, follows_a_change};
use super::rules::position::Position;
use super::rules::queries::Queries;
use super::rules::reception::Reception;
use super::rules::requests::Requests;
use super::rules::settings::Settings;
use super::rules::unprompted::{AFTER_A_REQUEST, AFTER_AN_OPERATOR, Unprompted};
use crate::ais::Message;
use crate::model::{Input, Model, Spoilt, View};
use crate::nmea::Sentence;
use crate::observe::{Event, Extra, Heard, Item, Pause};
use crate::record::Exchange;
use crate::time::Millis;

/// Why a message 5 comes, and with it its FI 10.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Occasion {
    OnRequest,
    AfterAChange,
    Periodic,
}

impl Occasion {
    /// Of its pool.
    pub fn label(self) -> &'static str {
        match self {
            Self::OnRequest => "on request",
            Self::AfterAChange => "after a change",
            Self::Periodic => "periodic",
        }
    }
}

#[derive(Default)]
pub struct Modelled {
    settings: Settings,
    position: Position,
    period: Period,
    intervals: Intervals,
    answers: Answers,
    requests: Requests,
    reception: Reception,
    queries: Queries,
    unprompted: Unprompted,
    class_a: ClassA,
    /// The last addressed answer of each view, which a repetition may still carry.
    last_answers: Vec<(View, Message)>,
    /// The last of PIWWIVD, and when it came, until an interval has been measured under it.
    rate_code: Option<(Millis, i64)>,
}

impl Modelled {
    /// Only what has been found so far is kept.
    pub fn start_session(&mut self) {
        let mut settings = std::mem::take(&mut self.settings);
        settings.interrupt();
        *self = Self {
            settings,
            ..Self::default()
        };
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub fn period(&self) -> &Period {
        &self.period
    }

    pub fn answers(&self) -> &Answers {
        &self.answers
    }

    pub fn intervals(&self) -> &Intervals {
        &self.intervals
    }

    pub fn intervals_mut(&mut self) -> &mut Intervals {
        &mut self.intervals
    }

    /// Since when the unit has had no reason to plan its slots anew.
    pub fn steady_since(&self) -> Option<Millis> {
        self.class_a.steady_since()
    }

    /// Why a message 5 would come now.
    pub fn occasion(&self, now: Millis, model: &Model) -> Occasion {
        if self.answers.awaits(Answer::Static, now) {
            Occasion::OnRequest
        } else if follows_a_change(now, model) {
            Occasion::AfterAChange
        } else {
            Occasion::Periodic
        }
    }

    /// `is_timeable` unless every position looks transmitted.
    pub fn handle(&mut self, event: &Event, is_timeable: bool, context: &mut Context<'_>) {
        match event {
            Event::Time(now) => self.pass_time(*now, context),
            Event::Given(line) => self.take_input(line, context),
            Event::Aired(heard) => self.take_radiated(heard, context),
            Event::OnAir(at) => {
                context.model.note_on_air(*at);
                // With its first report the unit has planned the next, by the interval of that moment.
                self.intervals.follow(*at, context);
            }
            Event::Power(at) => {
                context.model.lose_power(*at);
                self.interrupt();
                self.class_a.note_power(*at);
            }
            Event::Outage(at) | Event::Resumed(Pause { end: at, .. }) => {
                context.model.note_outage(*at);
                self.interrupt();
            }
            Event::HeldUp(at) => {
                context.model.forget(*at);
                self.answers.excuse(*at);
                self.interrupt();
            }
            Event::Operator { at, is_present } => {
                context.model.note_operator(*at, *is_present);
                self.unprompted.excuse(at + AFTER_AN_OPERATOR);
                self.answers.excuse(*at);
                self.interrupt();
            }
            Event::Heard(heard) => self.take_output(heard, is_timeable, context),
            Event::InputInDoubt(at) => {
                context.model.doubt_input(*at);
                self.settings.interrupt();
                self.intervals.interrupt();
            }
            Event::InputSettled => context.model.settle_input(),
            Event::Damaged(at) => context.model.note_damaged_output(*at),
            Event::Framed(_)
            | Event::ForeignCommand(_)
            | Event::Claimed(_)
            | Event::Radiated(_) => {}
        }
    }

    fn interrupt(&mut self) {
        self.settings.interrupt();
        self.position = Position::default();
        self.period.interrupt();
        self.intervals.await_anew();
        self.intervals.interrupt();
        self.answers.interrupt();
        self.requests.interrupt();
        self.reception.interrupt();
        self.queries.interrupt();
        self.class_a.interrupt();
    }

    fn pass_time(&mut self, now: Millis, context: &mut Context<'_>) {
        self.settings.pass_time(now, context);
        self.period.pass_time(now, context);
        self.intervals.pass_time(now, context);
        // A unit that has yet to send any message 5 may have the one fault that it never does.
        if !self.period.has_come() {
            self.answers.waive(Answer::Static);
        }
        self.answers.pass_time(now, context);
        self.requests.pass_time(now, context);
        self.reception.pass_time(now, context);
        self.queries.pass_time(now, context);
        self.class_a.pass_time(now, context);
    }

    fn take_input(&mut self, line: &Exchange, context: &mut Context<'_>) {
        for input in context.model.give(line.at_ms, &line.text) {
            self.class_a.note_input(line, &input, context);
            match input {
                Input::Setting(sentence) => {
                    if let Some(code) = sentence
                        .number("rate")
                        .filter(|_| sentence.kind.name == "PIWWIVD")
                    {
                        self.rate_code = Some((line.at_ms, code));
                    }
                    self.settings.note_input(line);
                    self.period.note_setting(line.at_ms, context.model);
                }
                Input::WrongChecksum(Spoilt::Setting(_)) => self.settings.note_input(line),
                Input::Query(formatter) => self.queries.note_query(&formatter, line, context),
                Input::Request(request) => {
                    self.requests.note_request(&request, line, context);
                    self.unprompted.excuse(line.at_ms + AFTER_A_REQUEST);
                }
                Input::Unknown | Input::WrongChecksum(Spoilt::Other) => {
                    self.answers.excuse(line.at_ms);
                    self.unprompted.excuse(line.at_ms + AFTER_A_REQUEST);
                }
                _ => {}
            }
        }
    }

    fn take_radiated(&mut self, heard: &Heard, context: &mut Context<'_>) {
        let Some(message) = heard.message() else {
            return;
        };
        self.reception.note_radiated(heard, message, context);
        self.class_a.note_radiated(heard.at, message);
        // On a real bench, only the unit's port shows that a message has arrived.
        self.take_radio(heard, message, context.profile.is_ideal(), context);
    }

    fn take_radio(
        &mut self,
        heard: &Heard,
        message: &Message,
        has_arrived: bool,
        context: &mut Context<'_>,
    ) {
        context
            .model
            .hear(heard.at, message, context.mmsi, has_arrived);
        self.answers
            .note_request(heard, message, has_arrived, context);
        if message.kind() == 15 && !self.answers.awaits(Answer::Static, heard.at) {
            self.period.note_overheard(heard.at);
        }
        self.class_a
            .note_radio(heard, message, has_arrived, context);
        // What is under way may go out on the one channel that is left.
        if !context.model.rates().keeps_both_channels(heard.at) {
            self.answers.interrupt();
            self.requests.interrupt();
        }
        if matches!(message.kind(), 7 | 13) {
            self.requests
                .note_acknowledgement(message, has_arrived, context.mmsi);
        }
    }

    fn take_output(&mut self, heard: &Heard, is_timeable: bool, context: &mut Context<'_>) {
        self.class_a.count_output(heard);
        match &heard.item {
            Item::Received(message) => {
                self.reception.judge(heard, message, context);
                if !context.profile.is_ideal() {
                    self.take_radio(heard, message, true, context);
                }
            }
            Item::Sentence(sentence) if !heard.doubtful => {
                self.take_sentence(heard, sentence, context)
            }
            // With a channel letter it comes as a transmission too, or the monitor's does.
            Item::Shown(message) if heard.channel.is_none() => {
                self.take_position(heard, message, context)
            }
            Item::Transmitted(message) => {
                self.take_transmission(heard, message, is_timeable, context)
            }
            Item::Sentence(_) | Item::Shown(_) => {}
        }
    }

    fn take_sentence(&mut self, heard: &Heard, sentence: &Sentence, context: &mut Context<'_>) {
        self.class_a.take_sentence(heard, sentence, context);
        if sentence.kind.name == "ABK" {
            self.requests.note_abk(heard.at, sentence);
        }
        let view = View::of_sentence(sentence).filter(|view| self.queries.note_answer(*view));
        if let Some(view) = view.filter(|_| !context.model.is_attended()) {
            self.settings
                .judge(heard, view, &View::read_sentence(sentence), context);
        }
    }

    fn take_position(&mut self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        if heard.doubtful || !matches!(message.kind(), 1..=3 | 11 | 27) {
            return;
        }
        if message.is_position_report() {
            context.model.note_position(heard.at, message);
            self.intervals.follow(heard.at, context);
        }
        self.judge_settings(heard, View::Position, message, context);
        self.position.judge(heard, message, context);
        self.class_a.take_position(heard, message, context);
    }

    fn take_transmission(
        &mut self,
        heard: &Heard,
        message: &Message,
        is_timeable: bool,
        context: &mut Context<'_>,
    ) {
        context.model.note_transmission(heard.at, message);
        let is_requested = |answer| self.answers.awaits(answer, heard.at);
        let (is_static_requested, is_position_requested) =
            (is_requested(Answer::Static), is_requested(Answer::Position));
        let may_be_unscheduled =
            (is_position_requested && message.kind() == 3) || heard.extra == Some(Extra::NewStatus);
        let is_scheduled = message.is_position_report() && is_timeable && !may_be_unscheduled;
        self.class_a
            .take_transmission(heard, message, is_scheduled, context);
        let may_be_handed_in = matches!(message.kind(), 6 | 8 | 12 | 14);
        if may_be_handed_in
            && self
                .requests
                .judge(heard, message, self.answers.explains(message), context)
        {
            return;
        }
        self.unprompted.judge(heard, message, context);
        let was_asked = self.answers.judge(heard, message, context);
        self.take_position(heard, message, context);
        match (message.kind(), message.application()) {
            (1..=3, _) if is_timeable => {
                self.intervals
                    .judge(heard, message, may_be_unscheduled, context);
                if let Some((_, code)) = self
                    .rate_code
                    .take_if(|(at, _)| self.intervals.has_kept_a_mean_since(*at))
                {
                    self.settings.confirm_rate(code);
                }
            }
            (1..=3, _) => self.intervals.note_untimeable(),
            (5, _) => {
                self.settings.note_message_5(heard.at, is_static_requested);
                if self.settings.has_been_wrong() {
                    self.period.note_wrong_settings();
                }
                self.period
                    .judge(heard, message, is_static_requested, context);
                self.judge_settings(heard, View::Message5, message, context);
            }
            (8, Some((200, 10))) => {
                self.settings.note_fi_10(was_asked);
                self.judge_settings(heard, View::Fi10, message, context);
            }
            (6, Some((200, 10)))
                if let Some(answer) =
                    message.as_addressed_inland_report().filter(|_| was_asked) =>
            {
                self.judge_answer(heard, View::Fi10Answer, answer, context);
            }
            (6, Some((200, 55))) if was_asked => {
                self.judge_answer(heard, View::Fi55, message.clone(), context)
            }
            _ => {}
        }
    }

    fn judge_answer(
        &mut self,
        heard: &Heard,
        view: View,
        answer: Message,
        context: &mut Context<'_>,
    ) {
        let is_same = |(other, last): &(View, Message)| {
            *other == view && last.application_data() == answer.application_data()
        };
        let is_repetition =
            answer.raw("retransmit") == Some(1) && self.last_answers.iter().any(is_same);
        if is_repetition {
            return;
        }
        self.judge_settings(
            &Heard {
                item: Item::Transmitted(answer.clone()),
                ..heard.clone()
            },
            view,
            &answer,
            context,
        );
        self.last_answers.insert(0, (view, answer));
        self.last_answers.truncate(20);
    }

    fn judge_settings(
        &mut self,
        heard: &Heard,
        view: View,
        message: &Message,
        context: &mut Context<'_>,
    ) {
        if heard.doubtful {
            self.settings.note_damaged(heard.at, view);
        } else if !context.model.is_attended() {
            self.settings
                .judge(heard, view, &view.read_message(message), context);
        }
    }
}
