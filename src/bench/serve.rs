//! The simulator as a unit for others: in real time behind ptys or a TCP port, or in lockstep.

use super::in_process::deliver;
use super::in_process::port_of;
use super::lockstep::MONITOR;
use super::stream::{TURN, is_idle};
use super::{Port, signals};
use crate::nmea::LineSplitter;
use crate::sim::SimulatedBench;
use crate::time::Millis;
use std::io::{self, BufRead, Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream};
use std::time::Instant;

/// One of the simulator's ports. Neither call waits, and what nobody takes is dropped, as on a serial line.
pub(crate) trait Socket {
    fn receive(&mut self, buffer: &mut [u8]) -> usize;
    fn emit(&mut self, bytes: &[u8]);
}

/// Runs until a signal comes. After each turn it calls `exchange_samples`.
pub(crate) fn serve(
    mut unit: SimulatedBench,
    sockets: Vec<(Port, Box<dyn Socket>)>,
    mut exchange_samples: impl FnMut(&mut SimulatedBench),
) {
    let mut sockets: Vec<_> = sockets
        .into_iter()
        .map(|(port, socket)| (port, socket, LineSplitter::default()))
        .collect();
    let (started, mut buffer) = (Instant::now(), [0; 4096]);
    while signals::check().is_ok() {
        let now = started.elapsed().as_millis() as Millis;
        // After a delay it catches up in turns, so that no burst comes after the samples of its time.
        let until = now.min(unit.now() + 2 * TURN.as_millis() as Millis);
        while let Some(output) = unit.poll_output(until) {
            let (to, line) = port_of(output);
            for (_, socket, _) in sockets.iter_mut().filter(|(port, ..)| *port == to) {
                socket.emit(&[&line[..], b"\r\n"].concat());
            }
        }
        exchange_samples(&mut unit);
        if until < now {
            continue;
        }
        for (port, socket, lines) in &mut sockets {
            let count = socket.receive(&mut buffer);
            lines.push(&buffer[..count], |_, line| deliver(&mut unit, *port, line));
        }
        std::thread::sleep(TURN);
    }
}

/// The unit's side of the lockstep protocol, until its input ends.
pub(crate) fn serve_lockstep(
    mut unit: SimulatedBench,
    input: impl BufRead,
    mut out: impl Write,
) -> io::Result<()> {
    for line in input.split(b'\n') {
        let line = line?;
        let roles = [
            (&b"#air "[..], Port::Air),
            (b"#power ", Port::Power),
            (b"", Port::Unit),
        ];
        let Some(time) = line.strip_prefix(b"#run ") else {
            if let Some((rest, port)) = roles
                .into_iter()
                .find_map(|(prefix, port)| Some((line.strip_prefix(prefix)?, port)))
            {
                deliver(&mut unit, port, rest.trim_ascii_end());
            }
            continue;
        };
        let until = String::from_utf8_lossy(time).trim().parse::<u32>();
        let mut until = Millis::from(until.map_err(io::Error::other)?);
        while let Some(output) = unit.poll_output(until) {
            let (port, line) = port_of(output);
            let prefix = if port == Port::Monitor { MONITOR } else { b"" };
            out.write_all(&[prefix, &line[..], b"\n"].concat())?;
            until = unit.now();
        }
        writeln!(out, "#now {}", unit.now())?;
        out.flush()?;
    }
    Ok(())
}

/// A serial device server: the latest client has the port.
pub(crate) struct Listener {
    listener: TcpListener,
    client: Option<TcpStream>,
}

impl Listener {
    /// A bare port number listens on loopback.
    pub fn bind(address: &str) -> io::Result<(Self, SocketAddr)> {
        let address = address.trim_start_matches("tcp://");
        let listener = match address.trim_start_matches(':').parse::<u16>() {
            Ok(port) => TcpListener::bind((std::net::Ipv4Addr::LOCALHOST, port))?,
            Err(_) => TcpListener::bind(address)?,
        };
        listener.set_nonblocking(true)?;
        let address = listener.local_addr()?;
        let client = None;
        Ok((Self { listener, client }, address))
    }
}

impl Socket for Listener {
    fn receive(&mut self, buffer: &mut [u8]) -> usize {
        match self.client.as_mut().map(|client| client.read(buffer)) {
            Some(Ok(count @ 1..)) => return count,
            Some(Err(error)) if is_idle(&error) => {}
            _ => self.client = None,
        }
        if let Ok((client, _)) = self.listener.accept() {
            self.client = client
                .set_nonblocking(true)
                .and_then(|()| client.set_nodelay(true))
                .is_ok()
                .then_some(client);
        }
        0
    }

    fn emit(&mut self, bytes: &[u8]) {
        let _ = self.client.as_mut().map(|client| client.write_all(bytes));
    }
}
