//! A serial port that behaves alike on all systems.

use super::Endpoint;
use serialport::{ClearBuffer, SerialPort};
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;
use std::time::Duration;

pub struct Serial {
    port: Box<dyn SerialPort>,
    read_patience: Duration,
    write_patience: Duration,
}

impl Serial {
    /// The error says what to do.
    pub fn open(
        endpoint: &Endpoint,
        read_patience: Duration,
        write_patience: Duration,
    ) -> Result<Self, String> {
        let name = &endpoint.name;
        // On macOS, serialport opens a pty only if it is given no baud rate.
        let is_pty_of_macos = cfg!(target_os = "macos") && name.starts_with("/dev/ttys");
        let baud = if is_pty_of_macos { 0 } else { endpoint.baud };
        let builder = serialport::new(name, baud).timeout(read_patience);
        let mut port = builder.open().map_err(|error| explain(name, &error))?;
        // Windows leaves both low, and some RS-422 converters draw their supply from them. A pty has neither.
        port.write_data_terminal_ready(true).ok();
        port.write_request_to_send(true).ok();
        // What waited in the buffer has no true time.
        port.clear(ClearBuffer::Input)
            .map_err(|error| explain(name, &error))?;
        Ok(Self {
            port,
            read_patience,
            write_patience,
        })
    }
}

impl Read for Serial {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.port.read(buffer)
    }
}

impl Write for Serial {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // Elsewhere a timeout only says that there is no room yet, and nothing is written.
        if !cfg!(windows) {
            return self.port.write(bytes);
        }
        // Windows has one timeout for both directions, and cuts a write off at it.
        self.port.set_timeout(self.write_patience)?;
        let written = self.port.write(bytes);
        self.port.set_timeout(self.read_patience)?;
        match written {
            Ok(count) if count == bytes.len() => Ok(count),
            Err(error) if error.kind() != ErrorKind::TimedOut => Err(error),
            // USB adapters miscount what has gone out by then, so the rest cannot be sent after it.
            _ => Err(io::Error::other(format!(
                "it did not take a line within {} s",
                self.write_patience.as_secs()
            ))),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.port.flush()
    }
}

/// By the kind of the error, since its text is in the user's language.
fn explain(name: &str, error: &serialport::Error) -> String {
    use serialport::ErrorKind::{Io, NoDevice};
    let remedy = match error.kind {
        _ if Path::new(name).is_file() && !is_com_port(name) => {
            "That is a file, not a serial port: for a log, use `iais audit`"
        }
        _ if is_busy(name, error) => {
            "The port is busy: close the terminal program, gpsd or other run that holds it"
        }
        Io(ErrorKind::PermissionDenied) => {
            "Access to the port is forbidden: on Linux, join the group that owns it, usually dialout, and log in again"
        }
        Io(ErrorKind::NotFound) | NoDevice => {
            "There is no such port: check the cable, and see `iais ports` for those that exist"
        }
        _ => "It does not work as a serial port: see `iais ports` for those that do",
    };
    let cause = error.description.trim_end_matches('.');
    format!("cannot open {name}: {cause}. {remedy}")
}

/// Windows may take such a name for that of a file in any directory.
fn is_com_port(name: &str) -> bool {
    let name = name.trim_start_matches(r"\\.\").to_uppercase();
    let number = name.strip_prefix("COM");
    cfg!(windows) && number.is_some_and(|number| number.parse::<u16>().is_ok())
}

#[cfg(not(windows))]
fn is_busy(_name: &str, error: &serialport::Error) -> bool {
    error.kind == serialport::ErrorKind::NoDevice
}

/// There, serialport has one kind for a port that is busy and one that is missing. The system's own code tells them apart.
#[cfg(windows)]
fn is_busy(name: &str, _error: &serialport::Error) -> bool {
    use std::os::windows::fs::OpenOptionsExt;
    const ACCESS_DENIED: i32 = 5;
    const SHARING_VIOLATION: i32 = 32;
    let device = format!(r"\\.\{}", name.trim_start_matches(r"\\.\"));
    let mut options = std::fs::File::options();
    let opened = options.read(true).write(true).share_mode(0).open(device);
    let code = opened.err().and_then(|error| error.raw_os_error());
    matches!(code, Some(ACCESS_DENIED | SHARING_VIOLATION))
}
