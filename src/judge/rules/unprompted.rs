//! Some application messages may come from the port or the keyboard, and never from the unit by itself or on a request
//! over the air (Test Standard 2.0, Table 2).

use crate::ais::Message;
use crate::judge::context::Context;
use crate::observe::Heard;
use crate::standard::req;
use crate::time::{MINUTE, Millis};
use crate::verdict::{Breach, Pool, Weight};

/// A request that has gone out with other data than was given is judged apart, and is over by then.
pub const AFTER_A_REQUEST: Millis = MINUTE;
/// An FI 21 from the keyboard is repeated after 15 min.
pub const AFTER_AN_OPERATOR: Millis = 17 * MINUTE;

#[derive(Default)]
pub struct Unprompted {
    excused_until: Millis,
}

impl Unprompted {
    /// The port or a person may have had the unit send anything.
    pub fn excuse(&mut self, until: Millis) {
        self.excused_until = self.excused_until.max(until);
    }

    /// Takes each transmission that no BBM or ABM is known to have asked for.
    pub fn judge(&self, heard: &Heard, message: &Message, context: &mut Context<'_>) {
        let Some(application) = message
            .application()
            .filter(|_| matches!(message.kind(), 6 | 8))
        else {
            return;
        };
        if heard.doubtful || heard.at < self.excused_until || context.model.is_attended() {
            return;
        }
        let is_barred = matches!(
            (message.kind(), application),
            (_, (200, 21..=24 | 40) | (1, 2 | 3)) | (8, (200, 55))
        );
        let what = || {
            format!(
                "it sent {}, which neither the port nor an operator had asked for",
                message.label()
            )
        };
        let breach = is_barred.then(|| Breach::of(heard, Weight::Repeated, what()));
        context.rule(req::UNPROMPTED_MESSAGES, Pool::default(), breach);
    }
}
