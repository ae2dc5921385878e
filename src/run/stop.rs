//! Why judging cannot go on. None of these is in itself a failure of the unit.

use super::session::health::Trouble;
use crate::bench::LinkError;
use crate::standard::RequirementId;
use crate::time::{Millis, seconds, span};

#[derive(Clone, Debug)]
pub enum Stop {
    /// Only this case is blocked.
    Case(String),
    /// The case is blocked by a breach of this requirement, which is reported by itself.
    Finding(RequirementId, String),
    /// The operator has skipped this case, or the bench turns out not to test it.
    Skipped(String),
    /// The row needs to see this type of received message, whose output the unit may switch off, and has.
    NotShown(u64),
    /// An exploration has reached its limits.
    Enough,
    Outage(Outage),
    /// The unit went unheard for a while, so what the harness was doing shows nothing of it.
    HeldUp(Break),
    /// The bench may have lost something, so the attempt proves nothing.
    InDoubt(Doubt),
    Run(String),
    /// The link is gone, so nothing can be put back either.
    Lost(String),
}

impl Stop {
    pub fn for_trouble(trouble: &Trouble) -> Self {
        match trouble {
            Trouble::Rebooted(pause) => Self::Outage(Outage {
                since: pause.end - pause.length,
                length: pause.length,
                sign: if pause.has_banner {
                    Sign::Banner
                } else {
                    Sign::Pause
                },
            }),
            _ => Self::Run(trouble.explain()),
        }
    }

    pub fn for_silence(now: Millis, length: Millis) -> Self {
        Self::Outage(Outage {
            since: now - length,
            length,
            sign: Sign::Silence,
        })
    }

    pub fn reason(&self) -> String {
        match self {
            Self::Case(reason) | Self::Skipped(reason) | Self::Run(reason) | Self::Lost(reason) => {
                reason.clone()
            }
            Self::Finding(requirement, reason) => {
                format!("{reason}. See the finding under `{requirement}`")
            }
            Self::NotShown(kind) => format!(
                "the unit's output of a received message {kind} is switched off: switch it on"
            ),
            Self::Enough => "the exploration ended here".to_owned(),
            Self::Outage(outage) => outage.describe(),
            Self::InDoubt(doubt) => doubt.describe(),
            Self::HeldUp(Break::Port(name)) => {
                format!("the port {name} had gone, and was opened again. Check its cable")
            }
            Self::HeldUp(Break::Samples(how)) => format!(
                "{how}. Give each radio a USB port of its own, and keep the computer free of other heavy work"
            ),
            Self::HeldUp(Break::Harness(length)) => format!(
                "iais itself was held up for {}, which is no fault of the unit. Keep the computer \
                 from sleeping, and free of other heavy work",
                seconds(*length)
            ),
        }
    }

    /// Whether the bench is to blame, and another attempt may do better.
    pub fn spoils(&self) -> bool {
        matches!(self, Self::HeldUp(_) | Self::InDoubt(_))
    }

    /// Whether it concerns more than the case. Unless an outage is overcome, the run then ends.
    pub fn interrupts(&self) -> bool {
        matches!(self, Self::Outage(_) | Self::Run(_) | Self::Lost(_))
    }
}

#[derive(Clone, Debug)]
pub enum Break {
    /// The harness itself did not run for this long.
    Harness(Millis),
    /// The port with this name had gone.
    Port(String),
    /// Samples of a software radio are missing, which has shown in this way.
    Samples(String),
}

/// Why an attempt proves nothing.
#[derive(Clone, Debug)]
pub enum Doubt {
    /// This went wrong, and a lost sentence or packet that has no witness would explain it.
    Unconfirmed(String),
    /// This went wrong after a packet whose only witness is the unit's reaction.
    NoReaction(String),
    /// This packet never showed, and the bench loses too many to blame the unit.
    NotHeard(String),
    /// The unit has turned out not to show this type of message.
    NotShown(u64),
    LostControl,
    RepeatedPacket,
    /// Requests that were to be open at once arrived one after the other.
    Spread,
    Damaged,
    /// It is not known closely enough when a packet was radiated.
    Untimed,
    /// The unit's own receiver has reported over 3 kn.
    Wandering,
    /// FI 10 had a quality flag at 0, as it may while no such sensor is connected.
    NoSensor,
    /// The monitor did not hear this, and has never heard its like.
    NotMonitored(String),
    /// The base station has not said that it has sent this.
    NotSent(String),
    /// The operator has asked to go back.
    TakenBack,
}

impl Doubt {
    pub fn describe(&self) -> String {
        match self {
            Self::Unconfirmed(what) => format!("{what}. The input may not have reached the unit"),
            Self::NoReaction(what) => format!("{what}. The packet may not have reached the unit, which does not show that type"),
            Self::NotHeard(packet) => format!("the unit did not show {packet}, and the bench loses too many packets to blame the unit. Check the level and the coupling of the transmitter"),
            Self::NotShown(kind) => format!("the unit does not show a received message {kind}, so nothing confirmed it"),
            Self::TakenBack => "the operator went back".to_owned(),
            Self::LostControl => "the bench lost a test query or a test packet. Check its cables".to_owned(),
            Self::RepeatedPacket => "a packet was lost, and its repetition may have come too late".to_owned(),
            Self::Spread => "the transmitter sent requests too far apart that should be open at once".to_owned(),
            Self::Damaged => "a line was damaged or lost, and may have been the one that counts. Check the cables".to_owned(),
            Self::Untimed => "nothing shows when the transmitter sent the request. Switch the unit's output of that message on, or add a monitor".to_owned(),
            Self::Wandering => "the unit's own receiver reports over 3 kn, so the ship is not at rest. Give its GNSS antenna a clear view of the sky".to_owned(),
            Self::NoSensor => "the unit sent a quality flag as 0, which it may while it has no such sensor. The step needs position, speed, course and heading from `sensors`".to_owned(),
            Self::NotSent(packet) => format!("the base station did not transmit {packet}. Check that it is set to take that type by TSA"),
            Self::NotMonitored(message) => format!("the unit wrote {message} as VDO, but the monitor did not hear it"),
        }
    }
}

impl From<LinkError> for Stop {
    fn from(error: LinkError) -> Self {
        match error {
            LinkError::Stopped(reason) => Self::Run(reason),
            LinkError::Lost(reason) => Self::Lost(reason),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Outage {
    /// Its last sign of life before.
    pub since: Millis,
    pub length: Millis,
    pub sign: Sign,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// Its output paused, and it wrote something that is no sentence.
    Banner,
    Pause,
    /// It has not come back so far.
    Silence,
    /// Its output went on, but it was off the air for as long as a unit listens that starts.
    OffTheAir,
}

impl Outage {
    pub fn off_the_air(since: Millis, end: Millis) -> Self {
        Self {
            since,
            length: end - since,
            sign: Sign::OffTheAir,
        }
    }

    pub fn describe(&self) -> String {
        let length = span(self.length);
        match self.sign {
            Sign::Banner => {
                format!("the unit restarted: it was silent for {length} and wrote a banner")
            }
            Sign::Pause => format!("the unit restarted or stalled: its output paused for {length}"),
            Sign::Silence => format!("the unit fell silent: no position for {length}"),
            Sign::OffTheAir => format!("the unit was off the air for {length}, as after a restart"),
        }
    }
}
