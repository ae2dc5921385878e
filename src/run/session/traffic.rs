//! The lines of a session in both directions, which alone move its clock.

use super::Session;
use crate::bench::{Line, Port};
use crate::observe::Event;
use crate::record::Exchange;
use crate::run::delay;
use crate::run::outage::Outage;
use crate::run::stop::Stop;
use crate::time::{Millis, SECOND};

/// Lines that are taken in before one is sent. A flood has no end.
const MOST_WAITING: usize = 2048;

impl Session<'_> {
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
        // The question cannot be taken back, so its answer is awaited in spite of a delay.
        let mut delay = None;
        let is_answered = |session: &Self| session.answer.is_some();
        loop {
            match self.wait_for(what, self.now + patience, is_answered) {
                Ok(_) => break,
                Err(Stop::Late(length)) => delay = Some(length),
                Err(stop) => return Err(stop),
            }
        }
        self.deferred_delay = delay;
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
        self.confirm_on_time()?;
        let deadline = self
            .silence_limit()
            .map_or(deadline, |limit| limit.min(deadline))
            .max(self.now + 1);
        let line = self.link.next_line(deadline)?;
        self.now = line.as_ref().map_or(deadline, |line| line.at.max(self.now));
        self.take(line)
    }

    /// What has arrived before a line goes out is no answer to it, and the line's deadlines start when it does.
    fn catch_up(&mut self) -> Result<(), Stop> {
        self.confirm_on_time()?;

        for _ in 0..MOST_WAITING {
            let Some(line) = self.link.waiting_line() else {
                break;
            };
            self.now = self.now.max(line.at);
            self.take(Some(line))?;
        }
        let now = self.link.time_of_sending();
        self.now = now.map_or(self.now, |now| now.max(self.now));
        Ok(())
    }

    fn confirm_on_time(&mut self) -> Result<(), Stop> {
        let delay = self.deferred_delay.take();
        delay.map_or(Ok(()), |length| Err(Stop::Late(length)))
    }

    /// When the unit must have spoken again, if its silence ends a wait.
    fn silence_limit(&self) -> Option<Millis> {
        let is_watched = self.is_guarded && self.is_powered;
        self.heartbeat().deadline().filter(|_| is_watched)
    }

    /// Nothing is judged from the start of a delay until lines have their true times again.
    fn sit_out(&mut self, length: Millis) -> Stop {
        let since = self.now;
        let is_talkative = self.heartbeat().is_each_second() && self.is_powered;
        let mut gap = delay::Gap::new(since, length, is_talkative);
        let outcome = gap.skip_lines(self.link);
        self.now = gap.end();
        self.answer = gap.take_answer().or(self.answer.take());
        self.watch.note_gap(since..self.now);
        self.heard_since = self.now;
        self.readiness.note_unheard(self.now);
        self.delays.add(gap.delay());
        self.listener.held_up(gap.delay());
        outcome.map_or_else(Stop::from, |()| Stop::Late(gap.delay()))
    }

    /// A line that has come now, or none.
    fn take(&mut self, line: Option<Line>) -> Result<(), Stop> {
        if let Some(length) = line.as_ref().and_then(Line::delay) {
            return Err(self.sit_out(length));
        }
        let limit = self.silence_limit();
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
            return Err(Stop::for_trouble(&trouble));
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
            ))
        } else {
            Ok(())
        }
    }

    /// Writes a line as part of the present burst.
    pub fn write(&mut self, port: Port, line: &str) -> Result<(), Stop> {
        let sent = self.write_paced(port, line)?;
        self.window.note_sent(sent);
        Ok(())
    }

    fn write_paced(&mut self, port: Port, line: &str) -> Result<Exchange, Stop> {
        let is_paced = matches!(port, Port::Unit | Port::Sensors);
        if is_paced {
            let free = self.sender.pacer_mut().free_at(line);
            while self.now < free {
                self.listen(free)?;
            }
        }
        let sent = self.write_at_once(port, line)?;
        if is_paced {
            self.sender.pacer_mut().note(self.now, line);
        }
        Ok(sent)
    }

    /// With no regard to the pace.
    pub fn write_at_once(&mut self, port: Port, line: &str) -> Result<Exchange, Stop> {
        self.catch_up()?;
        self.link.send(port, line.as_bytes());
        let sent = Exchange {
            at_ms: self.now,
            direction: port.marks().0.to_owned(),
            text: line.to_owned(),
        };
        self.sender.note(port, &sent);
        self.watch.handle_sent(port, &sent);
        Ok(sent)
    }
}
