//! Measures how much the wire to the unit loses, before anything is held against the unit.
//!
//! On a wire that damages many sentences, two errors in one now and then cancel in its checksum. The unit then rightly
//! stores a value that was never sent.

use super::controls::{DEAD_INPUT, try_input};
use crate::run::session::Session;
use crate::run::session::paths::InputControl;
use crate::run::stop::Stop;
use crate::run::unit::diagnosis::note_untestable;
use crate::verdict::Circumstance;

/// A wire that damages one byte in 1,000 loses seven or eight of them.
const MOST_QUERIES: u64 = 500;
/// Any bench loses one now and then.
const TOO_MANY_LOST: u64 = 2;

/// Returns why the wire is unfit, if it is. The judges' findings then count for nothing.
pub fn measure(session: &mut Session<'_>) -> Result<Option<Stop>, Stop> {
    let Some(query @ InputControl::Query(_)) = session.paths().input_control() else {
        return Ok(None);
    };
    // A unit that is starting need not answer yet.
    let can_ask = session.has_started_up() && !session.profile().is_ideal();
    if !can_ask || !owes_queries(session) || !session.ledger().has_a_proven_breach() {
        return Ok(None);
    }
    while owes_queries(session) {
        let asked = session.now();
        let is_answered = try_input(session, query)?;
        // A damaged line may have been the answer.
        let is_lost = !is_answered && !session.ledger().has_damage_since(asked);
        session.paths_mut().note_query(is_lost);
    }
    let queries = session.paths().query_losses();
    if queries.missed < TOO_MANY_LOST {
        return Ok(None);
    }
    note_untestable(session, session.started());
    session.ledger_mut().note(Circumstance::InputDamaged);
    Ok(Some(Stop::Run(format!(
        "the unit has left {} of {} queries unanswered, so sentences may reach it damaged, and what went wrong proves \
         nothing. {DEAD_INPUT}",
        queries.missed, queries.of
    ))))
}

/// A short run has sent little that could be damaged, and is not kept waiting unless something has been lost.
fn owes_queries(session: &Session<'_>) -> bool {
    let queries = session.paths().query_losses();
    let has_lost_input = queries.missed > 0 || session.paths().unexplained() > 0;
    let wanted = match has_lost_input {
        true => MOST_QUERIES,
        false => session.sender().changes().min(MOST_QUERIES),
    };
    queries.of < wanted && queries.missed < TOO_MANY_LOST
}
