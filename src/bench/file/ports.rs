//! How the bench file says where a role is: a port, a program, or a software radio.

use crate::bench::Endpoint;
use crate::bench::grammar::{ENDPOINT, MONITOR, RECEIVING_RADIO, SENDING_RADIO, TRANSMITTER};
use crate::bench::profile::IqMonitor;
use crate::radio::{MIDDLE, SampleFormat, Sampling};
use crate::yaml::{Key, Keys, Mistake, Node};

const LONGEST_ID: usize = 15;

pub type NameCheck = fn(&str) -> Result<(), String>;

pub struct Role {
    pub endpoint: Endpoint,
    /// Of a software radio.
    pub samples: Option<Sampling>,
}

pub fn baud(node: &Node) -> Result<u32, Mistake> {
    node.integer(300..=4_000_000).map(|baud| baud as u32)
}

pub fn endpoint_name(node: &Node, check: NameCheck) -> Result<&str, Mistake> {
    match node.text()? {
        name if name.starts_with("exec:") => {
            Err(node.mistake("a firmware command is given by `--device`, not by the bench file"))
        }
        name => node.read(check).map(|()| name),
    }
}

pub fn sensors(node: &Node) -> Result<Endpoint, Mistake> {
    port(node, ENDPOINT, Endpoint::check)
}

pub fn monitor(node: &Node) -> Result<(Role, Option<IqMonitor>), Mistake> {
    let role = role(
        node,
        [MONITOR, RECEIVING_RADIO],
        Endpoint::check_for_listening,
    )?;
    let read = |iq: &Node| -> Result<IqMonitor, Mistake> {
        let ppm = iq.keys(RECEIVING_RADIO)?.integer("ppm", 1..=25)?;
        Ok(ppm.map_or_else(IqMonitor::default, |ppm| IqMonitor { ppm: ppm as u8 }))
    };
    let iq = node.get("iq").filter(|_| role.samples.is_some());
    Ok((role, iq.map(read).transpose()?))
}

/// With the unique id of a base station.
pub fn transmitter(node: &Node) -> Result<(Role, Option<String>), Mistake> {
    let role = role(node, [TRANSMITTER, SENDING_RADIO], Endpoint::check)?;
    if !node.is_map() {
        return Ok((role, None));
    }
    let keys = node.keys(TRANSMITTER)?;
    let takes_tsa =
        keys.choice("protocol", "protocol", &[("vdm", false), ("tsa", true)])? == Some(true);
    if let Some(protocol) = keys.get("protocol").filter(|_| role.samples.is_some()) {
        return Err(protocol.mistake("a software radio takes samples, and so has no `protocol`"));
    }
    if let Some(id) = keys.get("id").filter(|_| !takes_tsa) {
        return Err(id
            .mistake("only a base station has an `id`")
            .help("add `protocol: tsa`"));
    }
    let id = keys.read("id", |id| id.read(unique_id))?;
    Ok((role, takes_tsa.then(|| id.unwrap_or_default())))
}

fn unique_id(text: &str) -> Result<String, String> {
    let is_plain = text
        .chars()
        .all(|it| it.is_ascii_alphanumeric() || " -_.".contains(it));
    match is_plain && text.len() <= LONGEST_ID {
        true => Ok(text.to_owned()),
        false => Err(format!(
            "a unique id has at most {LONGEST_ID} letters and digits"
        )),
    }
}

/// The grammars are that of the role, and that of its `iq`.
fn role(node: &Node, [grammar, of_radio]: [&[Key]; 2], check: NameCheck) -> Result<Role, Mistake> {
    let plain = |endpoint| Role {
        endpoint,
        samples: None,
    };
    if !node.is_map() {
        return port(node, grammar, check).map(plain);
    }
    let keys = node.keys(grammar)?;
    match ["port", "command", "iq"].map(|name| keys.get(name)) {
        [_, None, None] => port(node, grammar, check).map(plain),
        _ if let Some(baud) = keys.get("baud") => {
            Err(baud.mistake("only a `port` has a baud rate"))
        }
        [None, Some(command), None] => command.read(Endpoint::of_command).map(plain),
        [None, None, Some(iq)] => software_radio(iq, iq.keys(of_radio)?),
        _ => Err(node.mistake("give only one of `port`, `command` and `iq`")),
    }
}

fn port(node: &Node, grammar: &[Key], check: NameCheck) -> Result<Endpoint, Mistake> {
    let keys = node.is_map().then(|| node.keys(grammar)).transpose()?;
    let name = endpoint_name(keys.map_or(Ok(node), |keys| keys.require("port"))?, check)?;
    let baud = keys.map_or(Ok(None), |keys| keys.read("baud", baud))?;
    Ok(Endpoint::new(name, baud))
}

fn software_radio(node: &Node, keys: Keys<'_>) -> Result<Role, Mistake> {
    let hertz = 1..=i64::from(u32::MAX);
    let rate = keys.require("rate")?.integer(hertz.clone())? as u32;
    let format = keys
        .require("format")?
        .choice("sample format", &SampleFormat::NAMES)?;
    let centre = keys
        .integer("centre", hertz)?
        .map_or(MIDDLE, |it| it as u32);
    Ok(Role {
        endpoint: keys.require("command")?.read(Endpoint::of_command)?,
        samples: Some(Sampling::new(rate, format, centre).map_err(|error| node.mistake(error))?),
    })
}
