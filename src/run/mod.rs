//! Executes a plan on a bench, and yields a record.
//!
//! All that happens here follows from what the link returns, so replaying a transcript gives the same verdicts.

mod access;
mod asking;
mod awaiting;
mod blame;
mod campaign;
mod case;
mod cause;
mod clauses;
mod compare;
mod contact;
mod coverage;
mod custody;
mod delay;
mod deliver;
mod delivery;
mod description;
mod diagnosis;
mod expect;
mod expectation;
mod feeds;
mod findings;
mod gaps;
mod health;
mod hints;
mod history;
mod inbox;
mod input;
mod interval;
mod limits;
mod listener;
mod outage;
mod pacer;
mod picture;
mod preconditions;
mod probe;
mod punctuality;
mod readiness;
mod recall;
mod recovery;
mod requests;
mod restore;
mod results;
mod rewind;
mod round;
mod rulebook;
mod scope;
mod sender;
mod sentences;
mod session;
mod settings;
mod silence;
mod steady;
mod step;
mod stop;
mod swept;
mod target;
mod watch;
mod watching;
mod window;

pub(crate) use access::Access;
pub(crate) use campaign::{Campaign, END_NOTE};
pub(crate) use contact::CONSENT;
pub(crate) use custody::RESTORING_NOTE;
pub(crate) use deliver::deliver;
pub(crate) use delivery::{Delivery, Fate, Wish};
pub(crate) use listener::{Listener, Nobody};
pub(crate) use probe::{Probe, ProbeOptions, hears_sentences, probe};
pub(crate) use results::Results;
pub(crate) use rulebook::Rulebook;

#[cfg(test)]
mod agreement;
