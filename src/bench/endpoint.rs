//! The name of a port, or of a program that stands for one.

use super::command;

const DEFAULT_BAUD: u32 = 38_400;

/// A serial port, `tcp://HOST:PORT`, or `udp://[HOST]:PORT`, which can only be listened to.
#[derive(Clone, Debug)]
pub(crate) struct Endpoint {
    pub name: String,
    pub baud: u32,
    /// The words of a program, whose standard input and output are the port.
    pub command: Option<Vec<String>>,
}

impl Endpoint {
    pub(super) fn new(name: &str, baud: Option<u32>) -> Self {
        Self {
            name: name.to_owned(),
            baud: baud.unwrap_or(DEFAULT_BAUD),
            command: None,
        }
    }

    pub(super) fn of_command(text: &str) -> Result<Self, String> {
        Ok(Self {
            command: Some(command::split(text)?),
            ..Self::new(&format!("`{text}`"), None)
        })
    }

    /// A port that nothing is written to.
    pub fn for_listening(name: &str, baud: Option<u32>) -> Result<Self, String> {
        Self::check_for_listening(name)?;
        Ok(Self::new(name, baud))
    }

    /// The `HOST:PORT` of a TCP server.
    pub fn address(&self) -> Option<&str> {
        address_in(&self.name, "tcp://")
    }

    /// The `HOST:PORT` of this computer that datagrams come to.
    pub fn udp_address(&self) -> Option<String> {
        let address = address_in(&self.name, "udp://")?;
        // Anybody who can reach the port can forge evidence, so the network must be asked for by name.
        Some(match address.starts_with(':') {
            true => format!("127.0.0.1{address}"),
            false => address.to_owned(),
        })
    }

    pub fn is_serial(&self) -> bool {
        self.command.is_none() && !self.name.contains("://")
    }

    /// For a port that is written to.
    pub(super) fn check(name: &str) -> Result<(), String> {
        if name.starts_with("udp://") {
            return Err(format!(
                "`{name}` can only be listened to, and this port is written to: give a serial port or \
                 tcp://HOST:PORT. UDP is for the bench file's `monitor`, and for --device of `iais monitor`, \
                 `decode` and `audit`"
            ));
        }
        if is_serial_or_tcp(name) {
            return Ok(());
        }
        Err(format!(
            "`{name}` is neither a serial port nor tcp://HOST:PORT"
        ))
    }

    /// For a port that is only read.
    pub(super) fn check_for_listening(name: &str) -> Result<(), String> {
        match address_in(name, "udp://").map(port_number) {
            Some(Some(1..)) => Ok(()),
            Some(_) => Err(format!(
                "`{name}` needs a port number from 1 to 65535: write udp://:10110 to hear this computer, or \
                 udp://0.0.0.0:10110 to hear the network too"
            )),
            None if is_serial_or_tcp(name) => Ok(()),
            None => Err(format!(
                "`{name}` is neither a serial port nor tcp://HOST:PORT nor udp://HOST:PORT"
            )),
        }
    }
}

fn address_in<'a>(name: &'a str, scheme: &str) -> Option<&'a str> {
    Some(name.strip_prefix(scheme)?.trim_end_matches('/'))
}

fn port_number(address: &str) -> Option<u16> {
    address.rsplit_once(':')?.1.parse().ok()
}

fn is_serial_or_tcp(name: &str) -> bool {
    match address_in(name, "tcp://") {
        Some(address) => port_number(address).is_some(),
        None => !name.is_empty() && !name.contains("://"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case("/dev/ttyUSB0", true, true)]
    #[case("tcp://localhost:4001/", true, true)]
    #[case("tcp://localhost", false, false)]
    #[case("udp://:10110", false, true)]
    #[case("udp://[::1]:10110", false, true)]
    #[case("udp://10110", false, false)]
    #[case("udp://:0", false, false)]
    #[case("http://localhost:80", false, false)]
    #[case("", false, false)]
    fn udp_is_only_for_listening(#[case] name: &str, #[case] writes: bool, #[case] listens: bool) {
        assert_eq!(Endpoint::check(name).is_ok(), writes);
        assert_eq!(Endpoint::check_for_listening(name).is_ok(), listens);
    }

    #[test]
    fn udp_without_a_host_is_on_loopback() {
        let endpoint = Endpoint::for_listening("udp://:10110", None).unwrap();
        assert_eq!(endpoint.udp_address().unwrap(), "127.0.0.1:10110");
    }
}
