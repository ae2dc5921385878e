//! Sentences to the unit. The witness of most is what they change, and a step or a judge misses that if one is lost.

use super::controls;
use crate::nmea;
use crate::run::session::Session;
use crate::run::session::attempt::Burst;
use crate::run::session::input::{self, TIMES_WITHOUT_A_WITNESS};
use crate::run::session::paths::InputControl;
use crate::run::stop::Stop;
use crate::standard::{UnitKind, is_barred_to_ships};
use crate::suite::{Payload, Send, Unlock};

/// What a row sends a sentence for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// It is part of a set-up or a teardown.
    Preparation,
    /// The next step that judges looks for a message.
    Reaction,
    /// That step only counts or times messages, and may pass without the sentence.
    Undisturbed,
}

/// What the model knew before a sentence was sent.
#[derive(Clone, Copy)]
pub struct Before {
    changes: u64,
    illegal_inputs: u64,
    /// A unit may lose the sentence for coming straight after a bad one.
    follows_a_bad_sentence: bool,
}

impl Before {
    pub fn now(session: &Session<'_>) -> Self {
        let model = session.judges().model();
        Self {
            changes: model.settings().changes(),
            illegal_inputs: model.illegal_inputs(),
            follows_a_bad_sentence: session.attempt().owes_a_control,
        }
    }
}

/// After a step has sent a sentence. It goes twice more if it has no witness, or if the attempt insists.
pub fn follow_up(
    session: &mut Session<'_>,
    send: &Send,
    before: Before,
    purpose: Purpose,
) -> Result<(), Stop> {
    session.attempt_mut().burst = Burst::None;
    session.attempt_mut().has_sent_a_sentence = true;
    if let Some(is_unfinished) = leaves_a_request_open(send) {
        session.attempt_mut().has_an_open_request = is_unfinished;
    }
    let has_its_own_pace = send.is_back_to_back || send.is_early || send.every.is_some();
    if session.profile().is_ideal() || !session.is_powered() || has_its_own_pace {
        return Ok(());
    }
    let has_no_witness = match purpose {
        Purpose::Preparation => false,
        Purpose::Reaction => may_leave_no_sign(session, send, before),
        Purpose::Undisturbed => is_setting(send) || may_leave_no_sign(session, send, before),
    };
    let insists = session.attempt().insists && is_setting(send) && !before.follows_a_bad_sentence;
    if has_no_witness && !session.attempt().owes_a_control {
        // A control that is a BBM would take the place of the request whose sentences are still coming.
        let would_disturb = session.attempt().has_an_open_request
            && session.paths().input_control() == Some(InputControl::Broadcast);
        if !would_disturb {
            controls::confirm_input(session)?;
        }
        session.attempt_mut().owes_a_control = true;
    }
    if has_no_witness || insists {
        (1..TIMES_WITHOUT_A_WITNESS).try_for_each(|_| input::send(session, send))?;
    }
    Ok(())
}

/// Ends a burst of sentences.
pub fn confirm(session: &mut Session<'_>) -> Result<(), Stop> {
    match std::mem::take(&mut session.attempt_mut().owes_a_control) {
        true => controls::confirm_input(session),
        false => Ok(()),
    }
}

/// Whether a good unit may show no sign of it.
fn may_leave_no_sign(session: &Session<'_>, send: &Send, before: Before) -> bool {
    if send.wrong_checksum || send.unlock != Unlock::AsDeclared {
        return true;
    }
    if let Payload::Binary { data, .. } = &send.payload {
        let is_barred = is_barred_to_ships(data.padded(0, 10), data.padded(10, 6));
        return is_barred && session.profile().kind == UnitKind::Mobile;
    }
    let after = Before::now(session);
    is_setting(send)
        && (after.changes == before.changes || after.illegal_inputs > before.illegal_inputs)
}

/// Of one sentence of a BBM or an ABM: whether more must follow.
fn leaves_a_request_open(send: &Send) -> Option<bool> {
    let Payload::Raw(line) = &send.payload else {
        return None;
    };
    let frame = nmea::frames(line.as_bytes())
        .next()
        .filter(|it| matches!(it.formatter(), b"BBM" | b"ABM"))?;
    let mut fields = frame.fields();
    Some(fields.next() != fields.next())
}

/// Giving one of these again does no more than giving it once.
fn is_setting(send: &Send) -> bool {
    let address = match &send.payload {
        Payload::Named { kind, .. } => kind.name,
        Payload::Raw(line) => line.split(',').next().unwrap_or_default(),
        Payload::ImoNumber(_) => return true,
        Payload::Query(_) | Payload::Binary { .. } => return false,
    };
    nmea::is_setting(address)
}
