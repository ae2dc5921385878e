//! From the lines of a bench to one stream of events. Nothing here judges.

mod bursts;
mod duplicates;
mod event;
mod extras;
mod foreign;
mod framing;
mod heartbeat;
mod identity;
mod losses;
mod monitor;
mod noise;
mod observer;
mod reservations;
mod signal;
mod transmitter;

pub(crate) use event::{Event, Flaw, Framing, Heard, Item, OtherClass, Pause, Radiated};
pub(crate) use extras::Extra;
pub(crate) use heartbeat::{Heartbeat, LONGEST_QUIET};
pub(crate) use losses::Losses;
pub(crate) use monitor::MONITOR_PATIENCE;
pub(crate) use noise::{AMONG, MOST_DAMAGED, Unfit};
pub(crate) use observer::{Observer, SOME_MESSAGE};
pub(crate) use signal::Signal;
pub(crate) use transmitter::{CONFIRMATION, Witness, is_copy};
