//! A unit that has answered a query must answer it every time.

use crate::judge::context::Context;
use crate::model::View;
use crate::record::Exchange;
use crate::standard::req;
use crate::time::{Millis, SECOND};
use crate::verdict::{Breach, Pool};

const PATIENCE: Millis = 10 * SECOND;

/// Test Standard 2.0, 7.2.3.
const ANSWERS: [(&str, View); 5] = [
    ("SSD", View::Ssd),
    ("SSD", View::Piwwssd),
    ("VSD", View::Vsd),
    ("VSD", View::Piwwivd),
    ("IVD", View::Piwwivd),
];

struct Open {
    /// Its index in `ANSWERS`.
    answer: usize,
    query: Exchange,
    is_due: bool,
}

#[derive(Default)]
pub struct Queries {
    open: Vec<Open>,
    /// Whether each of `ANSWERS` has ever come. Whether it must is for the cases to say.
    has_come: [bool; ANSWERS.len()],
}

impl Queries {
    pub fn interrupt(&mut self) {
        self.open.iter_mut().for_each(|open| open.is_due = false);
    }

    pub fn note_query(&mut self, formatter: &str, query: &Exchange, context: &Context<'_>) {
        for answer in (0..ANSWERS.len()).filter(|index| ANSWERS[*index].0 == formatter) {
            let is_due = self.has_come[answer] && context.model.is_predictable();
            self.open.push(Open {
                answer,
                query: query.clone(),
                is_due,
            });
        }
    }

    /// Returns whether it was asked for.
    pub fn note_answer(&mut self, view: View) -> bool {
        let mut was_asked = false;
        for open in self
            .open
            .iter_mut()
            .filter(|open| ANSWERS[open.answer].1 == view)
        {
            self.has_come[open.answer] = true;
            open.is_due = false;
            was_asked = true;
        }
        was_asked
    }

    pub fn pass_time(&mut self, now: Millis, context: &mut Context<'_>) {
        for open in self
            .open
            .extract_if(.., |open| now - open.query.at_ms > PATIENCE)
            .filter(|open| open.is_due)
        {
            let (formatter, view) = ANSWERS[open.answer];
            let what = format!("a query for {formatter} got no {}", view.label());
            let breach = Breach::new(open.query.at_ms, context.slip(), what, &[open.query]);
            context.rule_unless_lost(req::QUERY_READBACK, Pool::of(view.label()), breach);
        }
    }
}
