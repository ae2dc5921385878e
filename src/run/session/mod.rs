//! One connection to a bench: its clock, and all that is known of the unit.

mod traffic;

use super::delay::Delays;
use super::feeds::Feeds;
use super::health::UnitHealth;
use super::limits::Limits;
use super::listener::Listener;
use super::readiness::Readiness;
use super::sender::Sender;
use super::watch::Watch;
use super::window::Window;
use crate::bench::{Link, Profile};
use crate::judge::Judges;
use crate::observe::{Event, Heartbeat};
use crate::time::Millis;

pub struct Session<'a> {
    link: &'a mut dyn Link,
    profile: &'a Profile,
    listener: &'a mut dyn Listener,
    started: Millis,
    heard_since: Millis,
    now: Millis,
    sender: Sender,
    feeds: Feeds,
    watch: Watch<'a>,
    window: Window,
    readiness: Readiness,
    limits: Limits,
    delays: Delays,
    /// For how long the harness was held up while it waited for an answer. That ends the next wait.
    deferred_delay: Option<Millis>,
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
            watch: Watch::new(profile, judges, now),
            window: Window::default(),
            readiness: Readiness::new(now),
            limits: Limits::default(),
            delays: Delays::default(),
            deferred_delay: None,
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
        self.watch.observer().mmsi().unwrap_or_default()
    }

    pub fn heartbeat(&self) -> &Heartbeat {
        self.watch.observer().heartbeat()
    }

    pub fn health(&self) -> &UnitHealth {
        self.watch.health()
    }

    pub fn watch(&self) -> &Watch<'a> {
        &self.watch
    }

    pub fn watch_mut(&mut self) -> &mut Watch<'a> {
        &mut self.watch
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

    pub fn delays(&self) -> Delays {
        self.delays
    }

    /// What begins now is not spoilt by a delay before it.
    pub fn forget_delay(&mut self) {
        self.deferred_delay = None;
    }

    /// Whether trouble that the unit reports, or its silence, ends a wait. Returns how it was.
    pub fn set_guarded(&mut self, is_guarded: bool) -> bool {
        std::mem::replace(&mut self.is_guarded, is_guarded)
    }

    pub fn is_powered(&self) -> bool {
        self.is_powered
    }

    pub fn set_powered(&mut self, is_on: bool) {
        self.is_powered = is_on;
        self.watch.handle(Event::Power(self.now));
    }

    /// Nothing heard so far is evidence for later steps.
    pub fn forget(&mut self) {
        self.watch.inbox_mut().clear();
        self.window.skip_to(self.now);
    }

    /// The stimulus has only now reached the unit.
    pub fn restart_window(&mut self) {
        self.window.restart(self.now);
    }

    /// Starts a burst of input, or goes on with one.
    pub fn stimulate(&mut self) {
        if !self.window.is_open() {
            self.watch.inbox_mut().clear();
            self.window = Window::open(self.now, self.watch.latest().clone());
        }
    }
}

impl AsMut<Self> for Session<'_> {
    fn as_mut(&mut self) -> &mut Self {
        self
    }
}
