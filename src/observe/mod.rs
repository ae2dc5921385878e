//! From the lines of a bench to one stream of events. Nothing here judges.

mod announcements;
mod duplicates;
mod event;
mod framing;
mod heartbeat;
mod identity;
mod observer;
mod transmitter;

pub(crate) use event::{Event, Flaw, Framing, Heard, Item, OtherClass, Pause};
pub(crate) use heartbeat::{Heartbeat, LONGEST_QUIET};
pub(crate) use observer::{Observer, SOME_MESSAGE};
