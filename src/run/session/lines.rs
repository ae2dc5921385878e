//! The lines of a session in both directions, which alone move its clock.

use super::Session;
use super::attempts::on_time;
use super::hold_up::HoldUp;
use super::radio_watch;
use crate::bench::{Line, Port};
use crate::observe::Event;
use crate::record::Exchange;
use crate::run::stop::{Break, Outage, Stop};
use crate::time::{DAY, Millis, SECOND};

/// Lines that are taken in before one is sent. A flood has no end.
const MOST_WAITING: usize = 2048;

/// So many foreign ships are named at once, and as many base stations. The report has the rest.
const MOST_NAMED: u32 = 3;

impl Session<'_> {
    /// Lets time pass to the next line or repeated input. `false` once the deadline has come.
    pub fn step(&mut self, deadline: Millis) -> Result<bool, Stop> {
        if self.now >= deadline {
            return Ok(false);
        }
        self.feed()?;
        radio_watch::keep(self)?;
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
        if port == Port::Operator {
            self.listener.asking(text);
        } else if port == Port::Power && self.profile().is_switched_by_hand() {
            self.listener.asking(&format!("Switch the unit {text}."));
        }
        // The question cannot be taken back, so its answer is awaited in spite of a hold-up.
        let mut hold_up = None;
        let is_answered = |session: &Self| session.answer.is_some();
        let deadline = self.now + patience;
        loop {
            match self.wait_for(what, deadline, is_answered) {
                Ok(_) => break,
                Err(Stop::HeldUp(cause)) => hold_up = Some(cause),
                Err(stop) => return Err(stop),
            }
        }
        self.listener.answered();
        self.deferred_hold_up = hold_up;
        self.restart_window();
        Ok(self.answer.take())
    }

    /// What the operator typed, or `None` if nobody is there. Meanwhile the unit may be unplugged or restarted.
    pub fn ask(&mut self, port: Port, question: &str) -> Result<Option<String>, Stop> {
        let was_guarded = self.set_guarded(false);
        let answer = self.request(port, question, "the operator", DAY);
        self.set_guarded(was_guarded);
        self.health_mut().excuse_reboot();
        let is_silent = self
            .heartbeat()
            .last_beat()
            .is_some_and(|last| self.now() - last > 2 * SECOND);
        if is_silent {
            self.observer_mut().expect_silence();
        }
        Ok(answer?.and_then(|answer| Some(answer.strip_prefix("answer")?.trim().to_owned())))
    }

    /// Lets an error of the listener or of the transcript surface, before more is done to the unit.
    pub fn confirm_stored(&mut self, stored: Result<(), String>) -> Result<(), Stop> {
        if let Err(reason) = stored {
            self.link().stop(reason);
        }
        on_time(self, |session| session.pause(1))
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
        let hold_up = self.deferred_hold_up.take();
        hold_up.map_or(Ok(()), |cause| Err(Stop::HeldUp(cause)))
    }

    /// When the unit must have spoken again, if its silence ends a wait.
    fn silence_limit(&self) -> Option<Millis> {
        let is_watched = self.is_guarded && self.is_powered;
        self.heartbeat().deadline().filter(|_| is_watched)
    }

    /// Nothing is judged from the start of a hold-up until lines have their true times again.
    fn sit_out(&mut self, mut hold_up: HoldUp) -> Stop {
        let since = self.now;
        // Who else is on the air needs no true time, and must not wait.
        let outcome = hold_up.skip_lines(self.link, |line, link| {
            self.tracker.observer.look_for_foreign_stations(line);
            self.interlock.confirm_alone(&self.tracker.observer, link)
        });
        self.name_foreign_stations();
        self.now = hold_up.end();
        self.answer = hold_up.take_answer().or(self.answer.take());
        self.tracker.note_hold_up(since..self.now);
        self.heard_since = self.now;
        self.readiness.note_start(self.now);
        self.hold_ups.add_all(hold_up.counts());
        match hold_up.cause() {
            Break::Harness(0) => {}
            Break::Harness(length) => self.listener.held_up(length),
            Break::Samples(how) => self
                .listener
                .notice(&format!("Samples are missing: {how}.")),
            Break::Port(name) => {
                self.tracker.doubt_identity();
                self.listener
                    .notice(&format!("{name} had gone, and is open again."));
            }
        }
        outcome.err().unwrap_or(Stop::HeldUp(hold_up.cause()))
    }

    /// Our own messages may reach real ships by the way that theirs have come.
    fn name_foreign_stations(&mut self) {
        while let Some(station) = self.tracker.observer.take_new_station() {
            let named = &mut self.named_stations[usize::from(station.base_station)];
            *named += 1;
            if *named <= MOST_NAMED && self.tracker.minds_the_bench {
                let text = format!(
                    "The bench hears {}, which is not its own. The radio path is not closed, so its made-up messages may reach real ships.",
                    station.name()
                );
                self.link.note(&text);
                self.listener.notice(&text);
            }
        }
    }

    /// A line that has come now, or none.
    fn take(&mut self, line: Option<Line>) -> Result<(), Stop> {
        let is_talkative = self.heartbeat().is_each_second() && self.is_powered;
        if let Some(hold_up) = line
            .as_ref()
            .and_then(|line| HoldUp::begun_by(line, self.now, is_talkative))
        {
            return Err(self.sit_out(hold_up));
        }
        let limit = self.silence_limit();
        let has_just_spoken = self
            .heartbeat()
            .last_sentence()
            .is_some_and(|last| self.now - last < 2 * SECOND);
        if limit.is_none() || has_just_spoken {
            self.tracker.handle(Event::Time(self.now));
        }
        match &line {
            Some(line)
                if matches!(
                    line.port,
                    Port::Unit | Port::Monitor | Port::Radio | Port::Air
                ) =>
            {
                self.tracker.handle_line(line);
                self.name_foreign_stations();
                self.interlock
                    .confirm_alone(&self.tracker.observer, self.link)?;
            }
            Some(line) if line.port == Port::Harness => {}
            Some(line) => self.answer = Some(String::from_utf8_lossy(&line.bytes).into_owned()),
            None => {}
        }
        let restart = self.tracker.judges.take_restart();
        if self.tracker.has_met_another_unit() {
            return Err(Stop::Lost(
                "another unit is on the port that was opened again. Connect the original one"
                    .to_owned(),
            ));
        }
        if !self.is_guarded {
            return Ok(());
        }
        if let Some(trouble) = self.tracker.health.take_trouble() {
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

    /// As no part of a burst.
    pub fn write_paced(&mut self, port: Port, line: &str) -> Result<Exchange, Stop> {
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
        self.tracker.handle_sent(port, &sent);
        Ok(sent)
    }
}
