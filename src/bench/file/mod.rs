//! The bench file, which keeps the unit and the laboratory apart from the suites.

mod details;
mod ports;

use super::attended::Switch;
use super::grammar::{BENCH, NOT_AT_HAND, POWER, TOLERANCES, UNIT};
use super::profile::BY_HAND;
use super::{Endpoint, Method, Profile, command};
use crate::radio::Sampling;
use crate::record::Details;
use crate::standard::{Basis, Catalogue, Edition, UnitKind};
use crate::suite::Need;
use crate::time::Millis;
use crate::time::SECOND;
use crate::yaml::{self, Keys, Mistake, Node, Source};
use ports::{baud, endpoint_name};
use std::path::Path;

#[derive(Clone, Debug, Default)]
pub(crate) struct BenchFile {
    pub port: Option<String>,
    pub baud: Option<u32>,
    pub monitor: Option<Endpoint>,
    pub transmitter: Option<Endpoint>,
    /// Where these two are software radios.
    pub monitor_samples: Option<Sampling>,
    pub transmitter_samples: Option<Sampling>,
    /// A port of their own.
    pub sensors: Option<Endpoint>,
    pub switch: Option<Switch>,
    /// Declared as `none`, which takes the role from `sim` and `exec:` too.
    pub lacks_transmitter: bool,
    pub lacks_power: bool,
    /// `monitor: lockstep`.
    pub has_lockstep_monitor: bool,
    /// `None` leaves it to the device.
    pub ideal: Option<bool>,
    /// How long a port that has gone may take to come back. `None` leaves it to the command.
    pub reconnect: Option<Millis>,
    pub password_env: Option<String>,
    /// Only if the file names one.
    pub edition: Option<Edition>,
    /// The words of the command.
    pub notify: Option<Vec<String>>,
    pub profile: Profile,
    pub details: Details,
}

impl BenchFile {
    pub fn parse(name: &str, bytes: &[u8]) -> Result<Self, Mistake> {
        let root = yaml::parse(&Source::decode(name, bytes))?;
        let keys = root.keys(BENCH)?;
        if let Some(format) = keys.get("format").filter(|format| !format.is("1")) {
            return Err(format
                .mistake("this iais reads bench files of format 1")
                .help("a later format needs a later iais"));
        }
        let mut bench = Self {
            details: details::read(keys, Path::new(name).parent().unwrap_or(Path::new("")))?,
            notify: keys.read("notify", |node| node.read(command::split))?,
            ..Self::default()
        };
        keys.read("unit", |unit| bench.read_unit(unit.keys(UNIT)?))?;
        bench.read_roles(keys)?;
        keys.read("tolerances", |tolerances| {
            bench.read_tolerances(tolerances.keys(TOLERANCES)?)
        })?;
        for (id, basis) in keys.get("basis").map_or(Ok(&[][..]), Node::entries)? {
            bench.raise_basis(id, basis)?;
        }
        Ok(bench)
    }

    /// The environment variable that holds the unit's password.
    pub fn password_variable(&self) -> &str {
        self.password_env.as_deref().unwrap_or("IAIS_PASSWORD")
    }

    fn read_unit(&mut self, unit: Keys<'_>) -> Result<(), Mistake> {
        self.port = unit.read("port", |port| {
            endpoint_name(port, Endpoint::check).map(str::to_owned)
        })?;
        self.baud = unit.read("baud", baud)?;
        self.password_env = unit.text("password_env")?;
        self.edition = unit.read("edition", |node| node.read(str::parse))?;
        let profile = &mut self.profile;
        profile.mmsi = unit
            .integer("mmsi", 1..=999_999_999)?
            .map(|mmsi| mmsi as u32);
        let kinds = [("mobile", UnitKind::Mobile), ("shore", UnitKind::Shore)];
        profile.kind = unit
            .choice("kind", "kind of unit", &kinds)?
            .unwrap_or_default();
        profile.edition = self.edition.unwrap_or_default();
        let mut is_there = |need: Need| match unit.get(need.name()) {
            Some(node) if node.is(NOT_AT_HAND) => {
                profile.not_at_hand.insert(need);
                Ok(false)
            }
            Some(node) => node
                .flag()
                .map_err(|mistake| mistake.help("write true, false or not-at-hand")),
            None => Ok(true),
        };
        let (display, switch) = (is_there(Need::Display)?, is_there(Need::BlueSignSwitch)?);
        (profile.display, profile.blue_sign_switch) = (display, switch);
        profile.has_no_password = unit.get("unlock").is_some_and(|node| node.is("none"));
        profile.own_eta = unit.flag("own_eta")?;
        profile.allows_regions = unit.flag("allow_regions")?;
        profile.allows_epv = unit.flag("allow_epv")?;
        let is_long = unit.choice("sentences", "form", &[("long", true), ("short", false)])?;
        profile.long_sentences =
            is_long.unwrap_or(profile.edition.provisions().requires_long_sentences);
        profile.queries = unit.flag_or("queries", true)?;
        let methods = [
            ("none", None),
            ("spw", Some(Method::Spw)),
            ("piwwspw", Some(Method::Piwwspw)),
            (NOT_AT_HAND, None),
        ];
        profile.unlock = unit
            .choice("unlock", "`unlock` method", &methods)?
            .flatten();
        if let (Some(variable), None) = (unit.get("password_env"), unit.get("unlock")) {
            return Err(variable
                .mistake("a password is declared, but not the sentence that carries it")
                .help("add `unlock: spw` or `unlock: piwwspw`"));
        }
        profile.password_level = unit
            .integer("password_level", 1..=2)?
            .map(|level| level as u8);
        if unit.get("protected").is_some() {
            let known = ["SSD", "VSD", "PIWWSSD", "PIWWIVD", "PIWWVSD"].map(|name| (name, name));
            let names = unit.each("protected", |name| name.choice("sentence", &known))?;
            profile.protected = names.into_iter().map(str::to_owned).collect();
        }
        profile.start_up = unit.duration("start_up")?.unwrap_or(profile.start_up);
        profile.pace = unit.duration("pace")?;
        match unit.get("pace") {
            Some(pace) if profile.pace > Some(SECOND / 2) => Err(pace.mistake(
                "the pace is at most 500ms, since a protected sentence must follow its SPW closely",
            )),
            _ => Ok(()),
        }
    }

    fn read_roles(&mut self, keys: Keys<'_>) -> Result<(), Mistake> {
        let is_a_place = |node: &&Node| {
            !["none", "unit", "lockstep"]
                .iter()
                .any(|word| node.is(word))
        };
        let place_of = |name| keys.get(name).filter(is_a_place);
        if let Some((role, iq)) = place_of("monitor").map(ports::monitor).transpose()? {
            self.monitor = Some(role.endpoint);
            self.monitor_samples = role.samples;
            self.profile.iq_monitor = iq;
        }
        place_of("transmitter").map_or(Ok(()), |node| self.read_transmitter(node))?;
        self.sensors = place_of("sensors").map(ports::sensors).transpose()?;
        let radios = ["monitor", "transmitter"].map(|name| keys.get(name));
        if let Some(node) = radios.into_iter().flatten().find(|node| node.is("unit")) {
            return Err(node
                .mistake("only the sensors can share the unit's port")
                .help("give a port, or leave this role out"));
        }
        let others = ["transmitter", "sensors"].map(|name| keys.get(name));
        if let Some(node) = others
            .into_iter()
            .flatten()
            .find(|node| node.is("lockstep"))
        {
            return Err(node
                .mistake("only the monitor can be `lockstep`")
                .help("`sim` and `exec:` have this role by themselves: leave it out"));
        }
        self.has_lockstep_monitor = keys.get("monitor").is_some_and(|node| node.is("lockstep"));
        self.ideal = keys.read("ideal", Node::flag)?;
        self.reconnect = keys.duration("reconnect")?;
        let is_none = |name| keys.get(name).is_some_and(|node| node.is("none"));
        self.lacks_transmitter = is_none("transmitter");
        self.lacks_power = is_none("power");
        let name =
            |endpoint: &Option<Endpoint>| endpoint.as_ref().map(|endpoint| endpoint.name.clone());
        let profile = &mut self.profile;
        (profile.monitor, profile.transmitter) = (name(&self.monitor), name(&self.transmitter));
        if keys.get("sensors").is_some_and(|node| !node.is("unit")) {
            profile.sensors = name(&self.sensors);
        }
        profile.operator =
            keys.get("operator").is_some_and(Node::is_map) || keys.flag("operator")?;
        match keys.get("power") {
            Some(power) if power.is_map() => {
                let switch = switch(power.keys(POWER)?)?;
                profile.power = Some(match &switch {
                    Switch::Commands(_) => "switched by command".to_owned(),
                    Switch::Lines(endpoint, _) => format!("switched through {}", endpoint.name),
                });
                self.switch = Some(switch);
            }
            Some(power) => {
                let choices = [("operator", Some(BY_HAND)), ("none", None)];
                profile.power = power.choice("way to switch", &choices)?.map(str::to_owned);
            }
            None => {}
        }
        Ok(())
    }

    fn read_transmitter(&mut self, node: &Node) -> Result<(), Mistake> {
        let (role, base_station) = ports::transmitter(node)?;
        if role.samples.is_some() && self.monitor_samples.is_none() {
            return Err(node
            .mistake("an `iq` transmitter needs a monitor, which is a software radio too")
            .help("add `monitor: { iq: ... }`. It shows that the radio path is closed, and gives the transmitter its slots and its carrier"));
        }
        self.transmitter = Some(role.endpoint);
        self.transmitter_samples = role.samples;
        self.profile.has_iq_transmitter = role.samples.is_some();
        self.profile.base_station = base_station;
        Ok(())
    }

    /// For a command that must not start one.
    pub fn without_software_radios(self) -> Self {
        Self {
            monitor: self.monitor.filter(|_| self.monitor_samples.is_none()),
            transmitter: self
                .transmitter
                .filter(|_| self.transmitter_samples.is_none()),
            monitor_samples: None,
            transmitter_samples: None,
            profile: self.profile.without_software_radios(),
            ..self
        }
    }

    fn read_tolerances(&mut self, keys: Keys<'_>) -> Result<(), Mistake> {
        let tolerances = &mut self.profile.tolerances;
        let percent = |text: &str| {
            let number = text.trim_end_matches(['%', ' ']).parse().ok();
            let number = number.filter(|percent| (1..=50).contains(percent));
            number.ok_or_else(|| format!("`{text}` is not a whole percentage from 1% to 50%"))
        };
        tolerances.interval_percent = keys
            .read("interval", |node| node.read(percent))?
            .unwrap_or(tolerances.interval_percent);
        for (name, limit) in [
            ("static_period", &mut tolerances.static_period),
            ("fi10_delay", &mut tolerances.fi10_delay),
            ("change_latency", &mut tolerances.change_latency),
        ] {
            *limit = keys.duration(name)?.unwrap_or(*limit);
        }
        Ok(())
    }

    fn raise_basis(&mut self, id: &Node, word: &Node) -> Result<(), Mistake> {
        let catalogue = Catalogue::builtin();
        let unknown = || id.unknown("requirement", catalogue.requirement_ids());
        let requirement = catalogue.named(id.text()?).ok_or_else(unknown)?;
        let basis = word.choice("basis", &Basis::NAMES)?;
        if basis < requirement.lowest_basis() {
            return Err(word.mistake(format!(
                "the basis of {} is {}, and can only be raised",
                requirement.id, requirement.basis
            )));
        }
        if basis > requirement.basis {
            let raised = &mut self.profile.policy.raised;
            raised.insert(requirement.id.to_string(), basis);
        }
        Ok(())
    }
}

fn switch(keys: Keys<'_>) -> Result<Switch, Mistake> {
    let (off, on) = (keys.require("off")?, keys.require("on")?);
    let Some(port) = keys.get("port") else {
        let commands = [off.read(command::split)?, on.read(command::split)?];
        return Ok(Switch::Commands(commands));
    };
    let name = endpoint_name(port, Endpoint::check)?;
    let endpoint = Endpoint::new(name, keys.read("baud", baud)?);
    let lines = [off.text()?, on.text()?].map(str::to_owned);
    Ok(Switch::Lines(endpoint, lines))
}
