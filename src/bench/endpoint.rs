//! The name of a port.

pub const DEFAULT_BAUD: u32 = 38_400;

/// A serial port, or `tcp://HOST:PORT`.
#[derive(Clone, Debug)]
pub(crate) struct Endpoint {
    pub name: String,
    pub baud: u32,
}

impl Endpoint {
    pub fn address(&self) -> Option<&str> {
        self.name
            .strip_prefix("tcp://")
            .map(|address| address.trim_end_matches('/'))
    }

    pub(super) fn check(name: &str) -> Result<(), String> {
        let has_port = |address: &str| {
            address
                .trim_end_matches('/')
                .rsplit_once(':')
                .is_some_and(|(_, port)| port.parse::<u16>().is_ok())
        };
        match name.split_once("://") {
            Some(("tcp", address)) if has_port(address) => Ok(()),
            None if !name.is_empty() => Ok(()),
            _ => Err(format!(
                "`{name}` is neither a serial port nor tcp://HOST:PORT"
            )),
        }
    }
}
