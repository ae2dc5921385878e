//! Opens a serial port, a TCP connection or a UDP port, and says what to do if it cannot.

use super::Endpoint;
use super::datagrams::Datagrams;
use std::io::{self, ErrorKind, Read, Write};
use std::net::{TcpStream, ToSocketAddrs};
use std::time::Duration;

/// Short, since one thread takes turns at reading and writing: on Windows two would stall each other.
pub const TURN: Duration = Duration::from_millis(10);

pub trait Stream: Read + Write + Send {}

impl<T: Read + Write + Send> Stream for T {}

/// Whether an error only means that nothing could be read or written just now.
pub fn is_idle(error: &io::Error) -> bool {
    matches!(
        error.kind(),
        ErrorKind::TimedOut | ErrorKind::WouldBlock | ErrorKind::Interrupted
    )
}

pub fn open(endpoint: &Endpoint) -> Result<Box<dyn Stream>, String> {
    let name = &endpoint.name;
    if let Some(address) = endpoint.udp_address() {
        return match Datagrams::bind(&address, TURN) {
            Ok(datagrams) => Ok(Box::new(datagrams)),
            Err(error) => Err(explain_udp(name, &error)),
        };
    }
    match endpoint.address() {
        Some(address) => match connect(address) {
            Ok(stream) => Ok(Box::new(stream)),
            Err(error) => Err(format!(
                "cannot connect to {name}: {error}. Check the address, and that the device server is on and free"
            )),
        },
        None => {
            let port = serialport::new(name, endpoint.baud)
                .timeout(TURN)
                .open()
                .map_err(|error| explain(name, &error))?;
            // What waited in the buffer has no true time.
            port.clear(serialport::ClearBuffer::Input)
                .map_err(|error| explain(name, &error))?;
            Ok(Box::new(port))
        }
    }
}

fn connect(address: &str) -> io::Result<TcpStream> {
    let mut attempt = Err(io::Error::other("the name has no address"));
    for address in address.to_socket_addrs()? {
        attempt =
            attempt.or_else(|_| TcpStream::connect_timeout(&address, Duration::from_secs(10)));
    }
    attempt.and_then(take_turns)
}

pub fn take_turns(stream: TcpStream) -> io::Result<TcpStream> {
    stream.set_nodelay(true)?;
    stream.set_read_timeout(Some(TURN))?;
    stream.set_write_timeout(Some(TURN))?;
    Ok(stream)
}

fn explain_udp(name: &str, error: &io::Error) -> String {
    let remedy = match error.kind() {
        ErrorKind::AddrInUse => {
            "Another program listens there: close it, or have the receiver send to a second port"
        }
        ErrorKind::PermissionDenied => "Choose a port number above 1023",
        _ => {
            "Name an address of this computer, not the sender's: udp://:PORT hears this computer, and \
             udp://0.0.0.0:PORT the network too"
        }
    };
    format!("cannot listen on {name}: {error}. {remedy}")
}

fn explain(name: &str, error: &serialport::Error) -> String {
    let text = error.description.to_lowercase();
    let remedy = match error.kind {
        _ if text.contains("busy")
            || text.contains("lock")
            || text.contains("access is denied") =>
        {
            "The port is busy: close the terminal program, gpsd or other run that holds it"
        }
        serialport::ErrorKind::Io(ErrorKind::PermissionDenied) => {
            "Access to the port is forbidden: on Linux, join the group that owns it, usually dialout, and log in again"
        }
        serialport::ErrorKind::Io(ErrorKind::NotFound) | serialport::ErrorKind::NoDevice => {
            "There is no such port: check the cable, and see `iais ports` for those that exist"
        }
        _ if std::path::Path::new(name).is_file() => {
            "That is a file, not a serial port: for a log, use `iais audit`"
        }
        _ => "It does not work as a serial port: see `iais ports` for those that do",
    };
    format!("cannot open {name}: {}. {remedy}", error.description)
}
