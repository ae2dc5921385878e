//! A program that plays a role of the bench. Its standard input and output are read and written like a port.

use super::command;
use crate::text::printable;
use std::io::{self, Cursor, ErrorKind, Read, Write};
use std::process::{Child, ChildStderr, ChildStdin, ChildStdout, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender, TrySendError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// One that has no radio to work with has ended by then.
const STARTING: Duration = Duration::from_millis(300);
/// For it to switch its radio off.
const ENDING: Duration = Duration::from_secs(1);
const GLANCE: Duration = Duration::from_millis(2);
/// Each write that waits here makes a packet later.
const WAITING_WRITES: usize = 4;
/// So many reads may wait to be demodulated: two seconds of the fastest stream, or more.
const WAITING_READS: usize = 2048;
/// Of its standard error, in bytes.
const LAST_WORDS: usize = 300;

pub struct Program {
    child: Child,
    input: SyncSender<Vec<u8>>,
    output: Receiver<Vec<u8>>,
    unread: Cursor<Vec<u8>>,
    last_words: Option<JoinHandle<Vec<u8>>>,
    /// How long a read waits.
    patience: Duration,
}

impl Program {
    pub fn start(words: &[String], patience: Duration) -> Result<Self, String> {
        command::check(words)?;
        let mut command = command::prepare(words);
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        // Ctrl-C must leave the bench working, so that the unit's settings can be put back.
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let mut child = command
            .spawn()
            .map_err(|error| format!("cannot start `{}`: {error}", words[0]))?;
        let (input, to_write) = mpsc::sync_channel(WAITING_WRITES);
        let (was_read, output) = mpsc::sync_channel(WAITING_READS);
        let (stdin, stdout) = (child.stdin.take(), child.stdout.take());
        thread::spawn(move || stdin.map(|pipe| write_all(pipe, &to_write)));
        thread::spawn(move || stdout.map(|pipe| read_all(pipe, &was_read)));
        let last_words = child
            .stderr
            .take()
            .map(|pipe| thread::spawn(|| end_of(pipe)));
        let mut program = Self {
            child,
            input,
            output,
            unread: Cursor::default(),
            last_words,
            patience,
        };
        wait_until(STARTING, || program.has_ended());
        match program.confirm_running() {
            Ok(()) => Ok(program),
            Err(error) => Err(format!("cannot use `{}`: {error}", words[0])),
        }
    }

    fn has_ended(&mut self) -> bool {
        !matches!(self.child.try_wait(), Ok(None))
    }

    fn confirm_running(&mut self) -> io::Result<()> {
        let Some(status) = self.child.try_wait()? else {
            return Ok(());
        };
        let reader = self
            .last_words
            .take()
            .filter(|it| wait_until(STARTING, || it.is_finished()));
        let said = reader.and_then(|it| it.join().ok()).unwrap_or_default();
        let said = String::from_utf8_lossy(&said);
        Err(io::Error::other(
            match said.lines().rfind(|line| !line.trim().is_empty()) {
                Some(line) => format!(
                    "it has ended with {status}, and said \"{}\"",
                    printable(line.trim())
                ),
                None => format!("it has ended with {status}"),
            },
        ))
    }

    /// Also any program that it has started.
    #[cfg(unix)]
    fn end(&mut self) {
        use rustix::process::{Pid, Signal, kill_process_group, test_kill_process_group};
        let group = Pid::from_child(&self.child);
        let _ = kill_process_group(group, Signal::TERM);
        if !wait_until(ENDING, || {
            self.has_ended() && test_kill_process_group(group).is_err()
        }) {
            let _ = kill_process_group(group, Signal::KILL);
        }
    }

    /// The end of its input is all that can ask it to go.
    #[cfg(not(unix))]
    fn end(&mut self) {
        self.input = mpsc::sync_channel(0).0;
        self.output = mpsc::sync_channel(0).1;
        if !wait_until(ENDING, || self.has_ended()) {
            let _ = self.child.kill();
        }
    }
}

impl Read for Program {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if let count @ 1.. = self.unread.read(buffer)? {
            return Ok(count);
        }
        match self.output.recv_timeout(self.patience) {
            Ok(bytes) => {
                self.unread = Cursor::new(bytes);
                return self.unread.read(buffer);
            }
            // A transmitter need not keep its output open.
            Err(RecvTimeoutError::Disconnected) => thread::sleep(self.patience),
            Err(RecvTimeoutError::Timeout) => {}
        }
        self.confirm_running()?;
        Err(ErrorKind::TimedOut.into())
    }
}

impl Write for Program {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self.input.try_send(bytes.to_vec()) {
            Ok(()) => return Ok(bytes.len()),
            Err(TrySendError::Full(_) | TrySendError::Disconnected(_)) => thread::sleep(GLANCE),
        }
        self.confirm_running()?;
        Err(ErrorKind::WouldBlock.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        self.end();
        let _ = self.child.wait();
    }
}

/// Returns whether it has come true in this time.
fn wait_until(patience: Duration, mut is_true: impl FnMut() -> bool) -> bool {
    let started = Instant::now();
    while !is_true() && started.elapsed() < patience {
        thread::sleep(GLANCE);
    }
    is_true()
}

fn write_all(mut pipe: ChildStdin, parts: &Receiver<Vec<u8>>) -> io::Result<()> {
    parts.iter().try_for_each(|part| pipe.write_all(&part))
}

fn read_all(mut pipe: ChildStdout, parts: &SyncSender<Vec<u8>>) {
    let mut buffer = vec![0; 1 << 16];
    loop {
        match pipe.read(&mut buffer) {
            Ok(count @ 1..) if parts.send(buffer[..count].to_vec()).is_ok() => {}
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            _ => return,
        }
    }
}

fn end_of(mut pipe: ChildStderr) -> Vec<u8> {
    let (mut end, mut buffer) = (Vec::new(), [0; 4096]);
    while let Ok(count @ 1..) = pipe.read(&mut buffer) {
        end.extend_from_slice(&buffer[..count]);
        end.drain(..end.len().saturating_sub(LAST_WORDS));
    }
    end
}
