//! Takes each event to the reference model, and to the judges that need it.

mod output;

use super::answers::Answers;
use super::class_a::ClassA;
use super::context::Context;
use super::intervals::Intervals;
use super::period::{Period, follows_a_change};
use super::position::Position;
use super::queries::Queries;
use super::questions::Answer;
use super::reception::Reception;
use super::requests::Requests;
use super::settings::Settings;
use crate::ais::Message;
use crate::observe::{Event, Heard, Pause};
use crate::record::Exchange;
use crate::standard::model::{Input, Model, Spoilt, View};
use crate::time::Millis;

pub const PERIODIC: &str = "periodic";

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

    pub fn intervals(&self) -> &Intervals {
        &self.intervals
    }

    pub fn intervals_mut(&mut self) -> &mut Intervals {
        &mut self.intervals
    }

    /// Why a message 5 would come now.
    pub fn occasion(&self, now: Millis, model: &Model) -> &'static str {
        if self.answers.awaits(Answer::Static, now) {
            "on request"
        } else if follows_a_change(now, model) {
            "after a change"
        } else {
            PERIODIC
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
            Event::Gap(at) => {
                context.model.forget(*at);
                self.answers.excuse(*at);
                self.interrupt();
            }
            Event::Operator { at, is_present } => {
                context.model.note_operator(*at, *is_present);
                self.answers.excuse(*at);
                self.interrupt();
            }
            Event::Heard(heard) => self.take_output(heard, is_timeable, context),
            Event::Framed(_) => {}
        }
    }

    fn interrupt(&mut self) {
        self.settings.interrupt();
        self.position = Position::default();
        self.period.interrupt();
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
                Input::Request(request) => self.requests.note_request(&request, line, context),
                Input::Unknown | Input::WrongChecksum(Spoilt::Other) => {
                    self.answers.excuse(line.at_ms)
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
        // On a real bench, only the unit's port shows that a message has arrived.
        self.take_radio(heard, message, !context.profile.hardware, context);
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
        self.class_a.note_radio(heard, message, has_arrived);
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
}
