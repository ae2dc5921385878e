//! Takes what the unit writes and transmits to the judges that need the model.

use super::Modelled;
use crate::ais::Message;
use crate::judge::context::Context;
use crate::judge::questions::Answer;
use crate::nmea::Sentence;
use crate::observe::{Heard, Item};
use crate::standard::model::View;

impl Modelled {
    pub(super) fn take_output(
        &mut self,
        heard: &Heard,
        is_timeable: bool,
        context: &mut Context<'_>,
    ) {
        match &heard.item {
            Item::Received(message) => {
                self.reception.judge(heard, message, context);
                if context.profile.hardware {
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
        let may_be_an_answer = is_position_requested && message.kind() == 3;
        let is_scheduled = message.is_position_report() && is_timeable && !may_be_an_answer;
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
        let was_asked = self.answers.judge(heard, message, context);
        self.take_position(heard, message, context);
        match (message.kind(), message.application()) {
            (1..=3, _) if is_timeable => {
                self.intervals.judge(
                    heard,
                    message,
                    is_position_requested && message.kind() == 3,
                    context,
                );
                if let Some((_, code)) = self
                    .rate_code
                    .take_if(|(at, _)| self.intervals.has_kept_a_mean_since(*at))
                {
                    self.settings.confirm_rate(code);
                }
            }
            (1..=3, _) => self.intervals.interrupt(),
            (5, _) => {
                self.settings.note_occasion(is_static_requested);
                if self.settings.has_been_wrong() {
                    self.period.note_wrong_settings();
                }
                self.period
                    .judge(heard, message, is_static_requested, context);
                self.judge_settings(heard, View::Message5, message, context);
            }
            (8, Some((200, 10))) => self.judge_settings(heard, View::Fi10, message, context),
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
        if !heard.doubtful && !context.model.is_attended() {
            self.settings
                .judge(heard, view, &view.read_message(message), context);
        }
    }
}
