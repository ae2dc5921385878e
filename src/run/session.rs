//! One connection to a bench: the clock, and the lines in both directions.

use super::feeds::Feeds;
use super::health::UnitHealth;
use super::limits::Limits;
use super::listener::Listener;
use super::outage::Outage;
use super::readiness::Readiness;
use super::sender::Sender;
use super::stop::Stop;
use super::watch::Watch;
use super::window::Window;
use crate::bench::{Link, Port, Profile};
use crate::judge::Judges;
use crate::observe::{Event, Heartbeat};
use crate::record::Exchange;
use crate::time::{Millis, SECOND};

pub struct Session<'a> {
    link: &'a mut dyn Link,
    profile: &'a Profile,
    listener: &'a mut dyn Listener,
    started: Millis,
    now: Millis,
    sender: Sender,
    feeds: Feeds,
    watch: Watch<'a>,
    window: Window,
    readiness: Readiness,
    limits: Limits,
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
            now,
            sender: Sender::new(profile),
            feeds: Feeds::default(),
            watch: Watch::new(profile, judges, now),
            window: Window::default(),
            readiness: Readiness::new(now),
            limits: Limits::default(),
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

    /// Lets time pass to the next line or repeated input. `false` once the deadline has come.
    pub fn step(&mut self, deadline: Millis) -> Result<bool, Stop> {
        if self.now >= deadline {
            return Ok(false);
        }
        self.feed()?;
        self.listen(
            self.feeds
                .next_due()
                .map_or(deadline, |due| due.min(deadline)),
        )?;
        Ok(true)
    }

    /// Whether `done` came true before the deadline.
    pub fn wait_for(
        &mut self,
        what: &str,
        deadline: Millis,
        done: impl Fn(&Self) -> bool,
    ) -> Result<bool, Stop> {
        if !done(self) {
            self.announce(what, deadline);
        }
        while !done(self) && self.step(deadline)? {}
        Ok(done(self))
    }

    pub fn pause(&mut self, period: Millis) -> Result<(), Stop> {
        let deadline = self.now + period;
        while self.step(deadline)? {}
        Ok(())
    }

    pub fn announce(&mut self, what: &str, deadline: Millis) {
        self.listener.waiting(what, deadline - self.now);
    }

    /// Asks the operator or the power switch, which answer in their own time.
    pub fn request(
        &mut self,
        port: Port,
        text: &str,
        what: &str,
        patience: Millis,
    ) -> Result<Option<String>, Stop> {
        self.answer = None;
        self.write(port, text)?;
        self.wait_for(what, self.now + patience, |session| {
            session.answer.is_some()
        })?;
        self.restart_window();
        Ok(self.answer.take())
    }

    /// Writes the repeating input that is due.
    pub fn feed(&mut self) -> Result<(), Stop> {
        for index in 0..self.feeds.len() {
            if let Some((port, lines)) = self.feeds.take_due(index, self.now, self.profile) {
                lines
                    .iter()
                    .try_for_each(|line| self.write_paced(port, line).map(drop))?;
            }
        }
        Ok(())
    }

    fn listen(&mut self, deadline: Millis) -> Result<(), Stop> {
        let is_watched = self.is_guarded && self.is_powered;
        let limit = self.heartbeat().deadline().filter(|_| is_watched);
        let deadline = limit
            .map_or(deadline, |limit| limit.min(deadline))
            .max(self.now + 1);
        let line = self.link.next_line(deadline)?;
        self.now = line.as_ref().map_or(deadline, |line| line.at.max(self.now));

        let has_just_spoken = self
            .heartbeat()
            .last_sentence()
            .is_some_and(|last| self.now - last < 2 * SECOND);
        if limit.is_none() || has_just_spoken {
            self.watch.handle(Event::Time(self.now));
        }
        match &line {
            Some(line) if matches!(line.port, Port::Unit | Port::Monitor) => {
                self.watch.handle_line(line)
            }
            Some(line) => self.answer = Some(String::from_utf8_lossy(&line.bytes).into_owned()),
            None => {}
        }
        let restart = self.watch.judges_mut().take_restart();
        if !self.is_guarded {
            return Ok(());
        }
        if let Some(trouble) = self.watch.health_mut().take_trouble() {
            return Err(Stop::for_trouble(&trouble, self.profile.procedure));
        }
        if let Some((since, end)) = restart {
            return Err(Stop::Outage(Outage::off_the_air(since, end)));
        }
        let is_silent =
            limit.is_some_and(|limit| self.now >= limit) && self.heartbeat().deadline() == limit;
        if is_silent {
            Err(Stop::for_silence(
                self.now,
                self.heartbeat().longest_silence(),
                self.profile.procedure,
            ))
        } else {
            Ok(())
        }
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

    /// Writes a line as part of the present burst.
    pub fn write(&mut self, port: Port, line: &str) -> Result<(), Stop> {
        let sent = self.write_paced(port, line)?;
        self.window.note_sent(sent);
        Ok(())
    }

    fn write_paced(&mut self, port: Port, line: &str) -> Result<Exchange, Stop> {
        if matches!(port, Port::Unit | Port::Sensors) {
            let free = self.sender.pacer_mut().free_at(line);
            while self.now < free {
                self.listen(free)?;
            }
            self.sender.pacer_mut().note(self.now, line);
        }
        Ok(self.write_at_once(port, line))
    }

    /// With no regard to the pace.
    pub fn write_at_once(&mut self, port: Port, line: &str) -> Exchange {
        self.link.send(port, line.as_bytes());
        let sent = Exchange {
            at_ms: self.now,
            direction: port.marks().0.to_owned(),
            text: line.to_owned(),
        };
        self.sender.note(port, &sent);
        self.watch.handle_sent(port, &sent);
        sent
    }
}
