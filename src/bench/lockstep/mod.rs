//! The `exec:` link: firmware built for the host, in lockstep on virtual time.

mod stderr;

use super::{Line, Link, LinkError, Port, command, signals};
use crate::nmea::LineSplitter;
use crate::text::escape_bytes;
use crate::time::{Millis, seconds};
use std::collections::VecDeque;
use std::io::{Read, Write};
use std::path::PathBuf;
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};
use stderr::Stderr;

/// Wall time, for one answer.
const USUAL_PATIENCE: Duration = Duration::from_secs(20);
/// At one instant.
const MOST_LINES: usize = 2000;

#[cfg(windows)]
const NEW_PROCESS_GROUP: u32 = 0x200;

/// Before a line of the second receiver.
pub const MONITOR: &[u8] = b"#monitor ";

/// The command after `exec:`, and how it is run.
#[derive(Clone, Debug)]
pub(crate) struct Firmware {
    pub words: Vec<String>,
    /// How long one answer may take.
    pub patience: Duration,
    /// The file to which its standard error is added.
    pub log: Option<PathBuf>,
}

impl Firmware {
    pub fn new(words: Vec<String>) -> Self {
        Self {
            words,
            patience: USUAL_PATIENCE,
            log: None,
        }
    }
}

pub struct Lockstep {
    child: Child,
    patience: Duration,
    /// Pipes are served by threads, so that a child that neither reads nor writes cannot hold the run.
    to_child: Option<Sender<Vec<u8>>>,
    from_child: Receiver<Vec<Vec<u8>>>,
    stderr: Stderr,
    input: Vec<u8>,
    now: Millis,
    /// The time of the `#run` that has no answer yet, and the lines of that answer so far.
    asked: Option<Millis>,
    answer: Vec<Vec<u8>>,
    ready: VecDeque<Line>,
    /// Lines and answers since time last moved.
    standstill: usize,
}

impl Lockstep {
    pub fn spawn(firmware: &Firmware, password: Option<String>) -> Result<Self, String> {
        let words = &firmware.words;
        let mut command = command::prepare(words);
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        // Ctrl-C must not reach it before its settings are back.
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        #[cfg(windows)]
        std::os::windows::process::CommandExt::creation_flags(&mut command, NEW_PROCESS_GROUP);
        let mut child = command
            .spawn()
            .map_err(|error| format!("cannot start `{}`: {error}", words[0]))?;
        let (Some(mut stdin), Some(stdout), Some(stderr)) =
            (child.stdin.take(), child.stdout.take(), child.stderr.take())
        else {
            return Err(format!("`{}` has no pipes", words[0]));
        };

        let (to_child, input) = mpsc::channel::<Vec<u8>>();
        thread::spawn(move || input.iter().try_for_each(|bytes| stdin.write_all(&bytes)));
        let (output, from_child) = mpsc::sync_channel(16);
        thread::spawn(move || read_lines(stdout, |lines| output.send(lines).is_ok()));
        let stderr = Stderr::follow(stderr, firmware.log.clone(), password);

        let (input, answer, ready) = Default::default();
        Ok(Self {
            child,
            to_child: Some(to_child),
            from_child,
            stderr,
            patience: firmware.patience,
            input,
            now: 0,
            asked: None,
            answer,
            ready,
            standstill: 0,
        })
    }

    fn run(&mut self, until: Millis) -> Result<(), LinkError> {
        if self.asked.is_none() {
            self.asked = Some(until);
            self.input.extend(format!("#run {until}\n").bytes());
            // A child that has gone shows when its output ends.
            if let Some(child) = &self.to_child {
                let _ = child.send(std::mem::take(&mut self.input));
            }
        }
        let mut waited = Duration::ZERO;
        while self.asked.is_some() {
            signals::check()?;
            let turn = Instant::now();
            match self.from_child.recv_timeout(signals::POLL) {
                Ok(lines) => lines.into_iter().try_for_each(|line| self.take(line))?,
                Err(RecvTimeoutError::Disconnected) => return Err(self.death()),
                Err(RecvTimeoutError::Timeout) => {}
            }
            // A turn that took longer was the harness's own delay, in which the firmware may not have run either.
            waited += turn.elapsed().min(2 * signals::POLL);
            if waited > self.patience && self.asked.is_some() {
                let advice = "it must answer each #run with #now, and flush its output. For a debugger, give --answer-timeout none";
                return Err(self.lost(&format!(
                    "stalled: no answer to `#run {until}` in {}; {advice}",
                    seconds(self.patience.as_millis() as Millis)
                )));
            }
        }
        Ok(())
    }

    fn take(&mut self, line: Vec<u8>) -> Result<(), LinkError> {
        self.standstill += 1;
        if self.standstill > MOST_LINES {
            return Err(self.lost(&format!(
                "wrote over {MOST_LINES} lines at {} ms without advancing the time",
                self.now
            )));
        }
        let Some(time) = line.strip_prefix(b"#now") else {
            self.answer.push(line);
            return Ok(());
        };
        let time = str::from_utf8(time)
            .ok()
            .and_then(|time| time.trim().parse::<Millis>().ok());
        let Some((time, _)) = time
            .zip(self.asked.take())
            .filter(|(time, until)| (self.now..=*until).contains(time))
        else {
            let (line, now) = (escape_bytes(&line), self.now);
            return Err(self.lost(&format!(
                "broke the lockstep protocol with `{line}`, which must answer one #run with a time \
                 from {now} ms up to the one asked for"
            )));
        };
        if time > self.now {
            self.standstill = 0;
        }
        self.now = time;
        let line = |bytes: Vec<u8>| match bytes.strip_prefix(MONITOR) {
            Some(heard) => Line::new(time, Port::Monitor, heard),
            None => Line::new(time, Port::Unit, bytes),
        };
        self.ready.extend(self.answer.drain(..).map(line));
        Ok(())
    }

    fn death(&mut self) -> LinkError {
        let status = match self.wait_briefly() {
            Some(status) => format!("ended ({status})"),
            None => "closed its output".to_owned(),
        };
        // Its last words may still be in the pipe.
        self.stderr.drain();
        self.lost(&format!("{status} at {} ms", self.now))
    }

    fn wait_briefly(&mut self) -> Option<std::process::ExitStatus> {
        (0..200).find_map(|_| {
            self.child
                .try_wait()
                .ok()
                .flatten()
                .or_else(|| (thread::sleep(Duration::from_millis(5)), None).1)
        })
    }

    fn lost(&self, what: &str) -> LinkError {
        LinkError::Lost(match self.stderr.last_words().as_str() {
            "" => format!("the unit's process {what}"),
            words => {
                format!("the unit's process {what}; the end of its standard error: {words}")
            }
        })
    }
}

/// Hands over the lines of each read, until the pipe ends or `each` says to stop.
fn read_lines(mut pipe: impl Read, mut each: impl FnMut(Vec<Vec<u8>>) -> bool) {
    let (mut splitter, mut buffer) = (LineSplitter::default(), [0; 8192]);
    loop {
        let (count, mut lines) = (pipe.read(&mut buffer).unwrap_or(0), Vec::new());
        match count {
            0 => splitter.flush(|_, line| lines.push(line.to_vec())),
            _ => splitter.push(&buffer[..count], |_, line| lines.push(line.to_vec())),
        }
        if !each(lines) || count == 0 {
            return;
        }
    }
}

impl Link for Lockstep {
    fn send(&mut self, port: Port, line: &[u8]) {
        let prefix: &[u8] = match port {
            Port::Air => b"#air ",
            Port::Power => b"#power ",
            _ => b"",
        };
        self.input.extend([prefix, line, b"\n"].concat());
        if port == Port::Power {
            self.ready.push_back(Line::new(self.now, port, b"done"));
        }
    }

    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError> {
        while self.ready.is_empty() && self.now < deadline {
            self.run(deadline)?;
        }
        Ok(self.ready.pop_front_if(|line| line.at <= deadline))
    }
}

impl Drop for Lockstep {
    fn drop(&mut self) {
        if let Some(child) = self.to_child.take() {
            let _ = child.send(std::mem::take(&mut self.input));
        }
        if self.wait_briefly().is_none() {
            #[cfg(unix)]
            let _ = rustix::process::kill_process_group(
                rustix::process::Pid::from_child(&self.child),
                rustix::process::Signal::KILL,
            );
            let _ = self.child.kill();
            let _ = self.child.wait();
        }
        self.stderr.drain();
    }
}
