//! One connection to a bench: its clock, and all that is known of the unit.

pub mod attempt;
pub mod attempts;
pub mod feeds;
pub mod health;
pub mod history;
pub mod hold_up;
pub mod input;
mod interlock;
mod lines;
pub mod paths;
mod quality;
pub mod radio_watch;
mod readiness;
mod sender;
pub mod settings;
mod tracker;
pub mod window;

use super::limits::Limits;
use super::listener::Listener;
use super::stop::Break;
use crate::bench::{Link, Profile};
use crate::judge::Judges;
use crate::observe::{Event, Heartbeat, Observer};
use crate::suite::Case;
use crate::time::Millis;
use crate::verdict::{CaseEvidence, Ledger, Rulebook};
use attempt::Attempt;
use feeds::Feeds;
use health::UnitHealth;
use hold_up::HoldUps;
use interlock::Interlock;
use paths::Paths;
use readiness::Readiness;
use sender::Sender;
use tracker::Tracker;
use window::Window;

pub struct Session<'a> {
    link: &'a mut dyn Link,
    profile: &'a Profile,
    listener: &'a mut dyn Listener,
    started: Millis,
    heard_since: Millis,
    now: Millis,
    sender: Sender,
    feeds: Feeds,
    tracker: Tracker<'a>,
    window: Window,
    readiness: Readiness,
    limits: Limits,
    hold_ups: HoldUps,
    attempt: Attempt,
    paths: Paths,
    interlock: Interlock,
    /// How many foreign stations have been named, and how many base stations.
    named_stations: [u32; 2],
    /// One that came while the harness waited for an answer. It ends the next wait.
    deferred_hold_up: Option<Break>,
    is_guarded: bool,
    is_powered: bool,
    /// What the operator or the power switch last said.
    answer: Option<String>,
}

impl<'a> Session<'a> {
    pub fn new(
        link: &'a mut dyn Link,
        profile: &'a Profile,
        listener: &'a mut dyn Listener,
        judges: &'a mut Judges,
        now: Millis,
    ) -> Self {
        Self {
            link,
            profile,
            listener,
            started: now,
            heard_since: now,
            now,
            sender: Sender::new(profile),
            feeds: Feeds::default(),
            tracker: Tracker::new(profile, judges, now),
            window: Window::default(),
            readiness: Readiness::new(now),
            limits: Limits::default(),
            hold_ups: HoldUps::default(),
            attempt: Attempt::default(),
            paths: Paths::default(),
            interlock: Interlock::new(profile),
            named_stations: [0; 2],
            deferred_hold_up: None,
            is_guarded: true,
            is_powered: true,
            answer: None,
        }
    }

    pub fn profile(&self) -> &'a Profile {
        self.profile
    }

    pub fn link(&mut self) -> &mut dyn Link {
        self.link
    }

    pub fn listener(&mut self) -> &mut dyn Listener {
        self.listener
    }

    pub fn listener_and_ledger(&mut self) -> (&mut dyn Listener, &Ledger) {
        (self.listener, self.tracker.judges.ledger())
    }

    pub fn started(&self) -> Millis {
        self.started
    }

    /// From when on every line of the unit has been heard.
    pub fn heard_since(&self) -> Millis {
        self.heard_since
    }

    pub fn now(&self) -> Millis {
        self.now
    }

    pub fn mmsi(&self) -> u32 {
        self.tracker.observer.mmsi().unwrap_or_default()
    }

    pub fn heartbeat(&self) -> &Heartbeat {
        self.tracker.observer.heartbeat()
    }

    pub fn health(&self) -> &UnitHealth {
        &self.tracker.health
    }

    pub fn health_mut(&mut self) -> &mut UnitHealth {
        &mut self.tracker.health
    }

    pub fn observer(&self) -> &Observer {
        &self.tracker.observer
    }

    pub fn observer_mut(&mut self) -> &mut Observer {
        &mut self.tracker.observer
    }

    pub fn judges(&self) -> &Judges {
        self.tracker.judges
    }

    pub fn judges_mut(&mut self) -> &mut Judges {
        self.tracker.judges
    }

    pub fn ledger(&self) -> &Ledger {
        self.judges().ledger()
    }

    pub fn ledger_mut(&mut self) -> &mut Ledger {
        self.judges_mut().ledger_mut()
    }

    /// What the verdict on the running case rests on.
    pub fn evidence<'e>(&'e self, rulebook: &'e Rulebook, case: &'e Case) -> CaseEvidence<'e> {
        CaseEvidence {
            rulebook,
            profile: self.profile,
            ledger: self.ledger(),
            case,
        }
    }

    pub fn tracker(&self) -> &Tracker<'a> {
        &self.tracker
    }

    pub fn tracker_mut(&mut self) -> &mut Tracker<'a> {
        &mut self.tracker
    }

    pub fn window(&self) -> &Window {
        &self.window
    }

    pub fn window_mut(&mut self) -> &mut Window {
        &mut self.window
    }

    pub fn feeds(&self) -> &Feeds {
        &self.feeds
    }

    pub fn feeds_mut(&mut self) -> &mut Feeds {
        &mut self.feeds
    }

    pub fn readiness(&self) -> &Readiness {
        &self.readiness
    }

    pub fn readiness_mut(&mut self) -> &mut Readiness {
        &mut self.readiness
    }

    pub fn sender(&self) -> &Sender {
        &self.sender
    }

    pub fn sender_mut(&mut self) -> &mut Sender {
        &mut self.sender
    }

    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    pub fn limits_mut(&mut self) -> &mut Limits {
        &mut self.limits
    }

    pub fn attempt(&self) -> &Attempt {
        &self.attempt
    }

    pub fn attempt_mut(&mut self) -> &mut Attempt {
        &mut self.attempt
    }

    pub fn begin_attempt(&mut self, attempt: Attempt) {
        let doubts_input = !attempt.insists && !self.profile.is_ideal();
        self.attempt = attempt;
        self.ledger_mut().doubt_input(doubts_input);
    }

    pub fn paths(&self) -> &Paths {
        &self.paths
    }

    pub fn paths_mut(&mut self) -> &mut Paths {
        &mut self.paths
    }

    pub fn hold_ups(&self) -> HoldUps {
        self.hold_ups
    }

    /// What begins now is not spoilt by a hold-up before it.
    pub fn forget_hold_up(&mut self) {
        self.deferred_hold_up = None;
    }

    /// Whether trouble that the unit reports, or its silence, ends a wait. Returns how it was.
    pub fn set_guarded(&mut self, is_guarded: bool) -> bool {
        std::mem::replace(&mut self.is_guarded, is_guarded)
    }

    /// From now on a foreign station is named, and its command or a noisy port is a trouble.
    pub fn mind_the_bench(&mut self) {
        self.tracker.minds_the_bench = true;
    }

    pub fn is_powered(&self) -> bool {
        self.is_powered
    }

    /// It has power, and has been seen on the air since it started.
    pub fn has_started_up(&self) -> bool {
        self.is_powered && self.readiness.listening_since().is_none()
    }

    pub fn set_powered(&mut self, is_on: bool) {
        if self.is_powered && !is_on {
            self.tracker.observer.note_switched_off(self.now);
        }
        self.is_powered = is_on;
        self.tracker.handle(Event::Power(self.now));
    }

    /// Nothing heard so far is evidence for later steps.
    pub fn forget(&mut self) {
        self.tracker.inbox_mut().clear();
        self.window.skip_to(self.now);
    }

    /// The stimulus has only now reached the unit.
    pub fn restart_window(&mut self) {
        self.window.restart(self.now);
    }

    /// Starts a burst of input, or goes on with one.
    pub fn stimulate(&mut self) {
        if !self.window.is_open() {
            self.tracker.inbox_mut().clear();
            self.window = Window::open(self.now, self.tracker.latest().clone());
        }
    }
}

impl AsMut<Self> for Session<'_> {
    fn as_mut(&mut self) -> &mut Self {
        self
    }
}
