//! Opens a serial port, a TCP connection, a UDP port or the pipes of a program, and says what to do if it cannot.

use super::Endpoint;
use super::datagrams::Datagrams;
use super::program::Program;
use super::serial::Serial;
use std::io::{self, ErrorKind, Read, Write};
use std::net::{TcpStream, ToSocketAddrs};
use std::time::{Duration, Instant};

/// Short, since one thread takes turns at reading and writing: on Windows two would stall each other.
pub const TURN: Duration = Duration::from_millis(10);

/// For one line. An RMC takes 150 ms at 4800 baud.
const WRITE_PATIENCE: Duration = Duration::from_secs(5);

pub trait Stream: Read + Write + Send {
    /// Unlike `write_all`, it outlasts the timeout of one turn.
    fn write_whole(&mut self, mut bytes: &[u8]) -> io::Result<()> {
        // Turns are counted, since the time of a computer that slept says nothing of the port.
        let mut waited = Duration::ZERO;
        while !bytes.is_empty() {
            let turn = Instant::now();
            match self.write(bytes) {
                Ok(count) => bytes = &bytes[count..],
                Err(error) if !is_idle(&error) => return Err(error),
                Err(_) => {}
            }
            waited += turn.elapsed().min(2 * TURN);
            if waited > WRITE_PATIENCE {
                return Err(io::Error::other("it has taken no data for 5 s"));
            }
        }
        Ok(())
    }
}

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
    if let Some(words) = &endpoint.command {
        return Ok(Box::new(Program::start(words, TURN)?));
    }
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
        None => Ok(Box::new(Serial::open(endpoint, TURN, WRITE_PATIENCE)?)),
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
