//! What a wrong interval is laid to.

use super::Rates;
use crate::standard::model::assignments::{Asked, Assigner};
use crate::standard::model::span::AT_REST;
use crate::time::{MINUTE, Millis, SECOND};

/// What goes wrong with an assignment only after this time has to do with its end.
const LASTING: Millis = 170 * SECOND;

impl Rates {
    /// The requirement that decides the interval now, or that a unit would have breached which misread a command.
    pub fn requirement(&self, now: Millis) -> &'static str {
        let recent = self.last_command.filter(|(at, ..)| now - at < 15 * MINUTE);
        let certain = self
            .assignments
            .certain(now)
            .map(|it| (it.assigner, it.asked));
        let Some((assigner, asked)) =
            certain.or(recent.map(|(_, assigner, asked)| (assigner, asked)))
        else {
            return "autonomous-rate";
        };
        let is_the_last = recent.is_some_and(|(_, last, _)| last == assigner);
        if let Some(rule) = self.class_a_rule.filter(|_| is_the_last) {
            return rule;
        }
        let has_lasted = is_the_last && !self.has_had_a_command_since(now - LASTING);
        let has_rival = self.assignments.has(now, Assigner::Piwwivd);
        match (assigner, asked) {
            (Assigner::Message16, _) if has_lasted => "assignment-lapse",
            (Assigner::Message16, _) => "addressed-assignment",
            (Assigner::Message23, _) if certain.is_some() && has_rival => "assignment-priority",
            (Assigner::Message23, _) => "group-assignment",
            (_, Asked::Interval(interval))
                if (5 * SECOND..self.own.longest).contains(&interval) =>
            {
                "rate-setting"
            }
            _ => "rate-setting-extras",
        }
    }

    /// For counting slips apart.
    pub fn state(&self, now: Millis) -> &'static str {
        if self.own.longest == AT_REST {
            "at rest"
        } else if self.may_be_assigned(now) {
            "assigned"
        } else {
            "under way"
        }
    }
}
