//! Repeats what a hold-up has spoilt outside the rows of a case, where nothing is judged.

use super::Session;
use crate::run::stop::Stop;

pub const MOST_ATTEMPTS: usize = 3;

/// Does `action` until the harness stays on time throughout. If it never does, the last hold-up is the error.
pub fn on_time<'a, Actor: AsMut<Session<'a>>, T>(
    actor: &mut Actor,
    mut action: impl FnMut(&mut Actor) -> Result<T, Stop>,
) -> Result<T, Stop> {
    let mut attempts = 0;
    loop {
        attempts += 1;
        actor.as_mut().forget_hold_up();
        match action(actor) {
            Err(stop @ Stop::HeldUp(_)) if attempts < MOST_ATTEMPTS => actor
                .as_mut()
                .link()
                .note(&format!("once more: {}", stop.reason())),
            outcome => return outcome,
        }
    }
}
