//! The simulator's end of a pseudo-terminal. This is the only code that needs ptys.

use super::Socket;
use rustix::fs::{Mode, OFlags};
use serialport::{SerialPort, TTYPort};
use std::io::{Read, Write};
use std::os::fd::OwnedFd;
use std::time::Duration;

pub(crate) struct Pty {
    master: TTYPort,
    /// Kept open, so that the master sees no hang-up between clients.
    slave: TTYPort,
    /// The slave again, to clear the exclusive mode that a killed client leaves behind.
    handle: OwnedFd,
    /// At any other rate the client sees junk and is not understood.
    baud: Option<u32>,
}

impl Pty {
    /// The pty, and the path for its client.
    pub fn open(baud: Option<u32>) -> serialport::Result<(Self, String)> {
        let (mut master, slave) = TTYPort::pair()?;
        master.set_timeout(Duration::ZERO)?;
        let path = slave.name().unwrap_or_default();
        let handle = rustix::fs::open(&path, OFlags::RDWR | OFlags::NOCTTY, Mode::empty())
            .map_err(std::io::Error::from)?;
        let pty = Self {
            master,
            slave,
            handle,
            baud,
        };
        Ok((pty, path))
    }

    fn is_mismatched(&self) -> bool {
        self.baud
            .is_some_and(|baud| self.slave.baud_rate().is_ok_and(|set| set != baud))
    }
}

impl Socket for Pty {
    fn receive(&mut self, buffer: &mut [u8]) -> usize {
        let _ = rustix::termios::ioctl_tiocnxcl(&self.handle);
        let count = self.master.read(buffer).unwrap_or(0);
        if self.is_mismatched() { 0 } else { count }
    }

    fn emit(&mut self, bytes: &[u8]) {
        // A write to a pty that nobody reads would block once its buffer is full.
        if self.slave.bytes_to_read().unwrap_or(0) > 3000 {
            let _ = self.slave.clear(serialport::ClearBuffer::Input);
        }
        let junk = bytes.iter().step_by(3).map(|it| it.rotate_left(3) | 0x80);
        let _ = match self.is_mismatched() {
            true => self.master.write_all(&Vec::from_iter(junk)),
            false => self.master.write_all(bytes),
        };
    }
}
