//! A UDP port as a stream of lines, as software receivers feed one.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read, Write};
use std::net::{ToSocketAddrs, UdpSocket};
use std::time::Duration;

const LARGEST_DATAGRAM: usize = 65_536;

pub struct Datagrams {
    socket: UdpSocket,
    buffer: Vec<u8>,
    lines: LineEnds,
}

impl Datagrams {
    /// A read waits for at most `patience`.
    pub fn bind(address: &str, patience: Duration) -> io::Result<Self> {
        // Receivers that are told `localhost` send to its IPv4 address.
        let address = address
            .to_socket_addrs()?
            .min_by_key(|address| address.is_ipv6())
            .ok_or_else(|| io::Error::other("the name has no address"))?;
        if address.ip().is_multicast() {
            return Err(io::Error::other("multicast groups are not joined"));
        }
        let socket = UdpSocket::bind(address)?;
        socket.set_read_timeout(Some(patience))?;
        Ok(Self {
            socket,
            buffer: vec![0; LARGEST_DATAGRAM],
            lines: LineEnds::default(),
        })
    }
}

impl Read for Datagrams {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        if self.lines.bytes.is_empty() {
            let count = self.socket.recv(&mut self.buffer)?;
            self.lines.push(&self.buffer[..count]);
        }
        match self.lines.bytes.read(into)? {
            // An empty datagram is not the end of the stream.
            0 => Err(ErrorKind::WouldBlock.into()),
            count => Ok(count),
        }
    }
}

impl Write for Datagrams {
    fn write(&mut self, _: &[u8]) -> io::Result<usize> {
        Err(io::Error::other("a UDP port can only be listened to"))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Adds the line ends that datagrams lack. A serial gateway may cut a sentence in two, so half of one stays open.
#[derive(Default)]
struct LineEnds {
    bytes: VecDeque<u8>,
    /// The last bytes of a sentence that has not reached the end of its checksum.
    open_end: Option<Vec<u8>>,
}

impl LineEnds {
    fn push(&mut self, datagram: &[u8]) {
        let starts_anew = matches!(datagram.first(), Some(b'!' | b'$' | b'\\'));
        if starts_anew && self.open_end.take().is_some() {
            self.bytes.push_back(b'\n');
        }
        self.bytes.extend(datagram);

        let open_end = self.open_end.take();
        let is_continued = open_end.is_some();
        let text = [&open_end.unwrap_or_default(), datagram].concat();
        let is_line_end = |byte: &u8| matches!(byte, b'\r' | b'\n');
        let last_line = text.rsplit(is_line_end).next().unwrap_or_default();
        let start = memchr::memrchr2(b'!', b'$', last_line);
        let is_sentence = start.is_some() || (is_continued && last_line.len() == text.len());
        let sentence = &last_line[start.unwrap_or(0)..];
        let star = memchr::memchr(b'*', sentence);
        let has_checksum = star.is_some_and(|star| sentence.len() > star + 2);
        if is_sentence && !has_checksum {
            self.open_end = Some(sentence[sentence.len().saturating_sub(2)..].to_vec());
        } else if !last_line.is_empty() {
            self.bytes.push_back(b'\n');
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case(&["!A,1*00\r\n!A,2*00\r\n"], "!A,1*00\r\n!A,2*00\r\n")]
    #[case(&["!A,1*00", "", "!A,2*00\n!A,3*00"], "!A,1*00\n!A,2*00\n!A,3*00\n")]
    #[case(&["!A,", "1", "*0", "0"], "!A,1*00\n")]
    #[case(&["!A,", "1*00\nnoise"], "!A,1*00\nnoise\n")]
    #[case(&["!A,1", "!A,2*00"], "!A,1\n!A,2*00\n")]
    #[case(&["\\c:1*00\\!A,", "1*00"], "\\c:1*00\\!A,1*00\n")]
    #[case(&["noise", "more"], "noise\nmore\n")]
    fn each_line_gets_one_end(#[case] datagrams: &[&str], #[case] stream: &str) {
        let mut lines = LineEnds::default();
        for datagram in datagrams {
            lines.push(datagram.as_bytes());
        }
        assert_eq!(io::read_to_string(lines.bytes).unwrap(), stream);
    }
}
