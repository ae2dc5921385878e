//! The bench file, which keeps the unit and the laboratory apart from the suites.

mod details;

use super::attended::Switch;
use super::endpoint::DEFAULT_BAUD;
use super::grammar::{BENCH, ENDPOINT, POWER, TOLERANCES, UNIT};
use super::profile::BY_HAND;
use super::{Endpoint, Method, Profile, command};
use crate::record::Details;
use crate::standard::{Basis, Catalogue, Edition, UnitKind};
use crate::time::SECOND;
use crate::yaml::{self, Keys, Mistake, Node, Source};

#[derive(Clone, Debug, Default)]
pub(crate) struct BenchFile {
    pub port: Option<String>,
    pub baud: Option<u32>,
    pub monitor: Option<Endpoint>,
    pub transmitter: Option<Endpoint>,
    /// A port of their own.
    pub sensors: Option<Endpoint>,
    pub switch: Option<Switch>,
    /// Declared as `none`, which takes the role from `sim` and `exec:` too.
    pub lacks_transmitter: bool,
    pub lacks_power: bool,
    pub password_env: Option<String>,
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
            details: details::read(keys)?,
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

    fn read_unit(&mut self, unit: Keys<'_>) -> Result<(), Mistake> {
        self.port = unit.read("port", |port| {
            endpoint_name(port, Endpoint::check).map(str::to_owned)
        })?;
        self.baud = unit.read("baud", baud)?;
        self.password_env = unit.text("password_env")?;
        let profile = &mut self.profile;
        profile.mmsi = unit
            .read("mmsi", |mmsi| mmsi.integer(1..=999_999_999))?
            .map(|mmsi| mmsi as u32);
        let kinds = [("mobile", UnitKind::Mobile), ("shore", UnitKind::Shore)];
        profile.kind = unit
            .read("kind", |word| word.choice("kind of unit", &kinds))?
            .unwrap_or_default();
        profile.edition = unit.read("edition", edition)?.unwrap_or_default();
        profile.display = unit.read("display", Node::flag)?.unwrap_or(true);
        profile.blue_sign_switch = unit.read("blue_sign_switch", Node::flag)?.unwrap_or(true);
        profile.own_eta = unit.flag("own_eta")?;
        let is_long = unit.read("sentences", |word| {
            word.choice("form", &[("long", true), ("short", false)])
        })?;
        profile.long_sentences =
            is_long.unwrap_or(profile.edition.provisions().requires_long_sentences);
        profile.queries = unit.read("queries", Node::flag)? != Some(false);
        let methods = [
            ("none", None),
            ("spw", Some(Method::Spw)),
            ("piwwspw", Some(Method::Piwwspw)),
        ];
        profile.unlock = unit
            .read("unlock", |word| word.choice("`unlock` method", &methods))?
            .flatten();
        if let Some(variable) = unit
            .get("password_env")
            .filter(|_| unit.get("unlock").is_none())
        {
            return Err(variable
                .mistake("a password needs a way to unlock")
                .help("add `unlock: spw` or `unlock: piwwspw`"));
        }
        profile.password_level = unit
            .read("password_level", |level| level.integer(1..=2))?
            .map(|level| level as u8);
        if let Some(names) = unit.get("protected") {
            let known = ["SSD", "VSD", "PIWWSSD", "PIWWIVD", "PIWWVSD"].map(|name| (name, name));
            let names = names
                .items()
                .iter()
                .map(|name| name.choice("sentence", &known).map(str::to_owned));
            profile.protected = names.collect::<Result<_, _>>()?;
        }
        profile.start_up = unit
            .read("start_up", Node::duration)?
            .unwrap_or(profile.start_up);
        profile.pace = unit.read("pace", Node::duration)?;
        match unit.get("pace") {
            Some(pace) if profile.pace > Some(SECOND / 2) => {
                Err(pace
                    .mistake("the pace is at most 500ms, since SPW must lead its sentence closely"))
            }
            _ => Ok(()),
        }
    }

    fn read_roles(&mut self, keys: Keys<'_>) -> Result<(), Mistake> {
        let role = |name, check: NameCheck| {
            keys.get(name)
                .filter(|node| !node.is("none") && !node.is("unit"))
                .map(|node| endpoint(node, check))
                .transpose()
        };
        self.monitor = role("monitor", Endpoint::check_for_listening)?;
        self.transmitter = role("transmitter", Endpoint::check)?;
        self.sensors = role("sensors", Endpoint::check)?;
        if let Some(node) = ["monitor", "transmitter"]
            .into_iter()
            .filter_map(|name| keys.get(name))
            .find(|node| node.is("unit"))
        {
            return Err(node
                .mistake("only the sensors can share the unit's port")
                .help("give a port, or leave this role out"));
        }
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
        profile.operator = keys.flag("operator")?;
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

    fn read_tolerances(&mut self, keys: Keys<'_>) -> Result<(), Mistake> {
        let tolerances = &mut self.profile.tolerances;
        let percent = |text: &str| {
            let number = text
                .trim_end_matches(['%', ' '])
                .parse()
                .ok()
                .filter(|percent| (1..=50).contains(percent));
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
            *limit = keys.read(name, Node::duration)?.unwrap_or(*limit);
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
        self.profile
            .policy
            .raised
            .extend((basis > requirement.basis).then(|| (requirement.id.to_string(), basis)));
        Ok(())
    }
}

fn edition(node: &Node) -> Result<Edition, Mistake> {
    match node.text()? {
        "2" | "2.0" => Ok(Edition::Two),
        "1.01" => Ok(Edition::One),
        other => Err(node
            .mistake(format!("iais cannot judge by edition `{other}`"))
            .help("write 2.0 or 1.01")),
    }
}

fn baud(node: &Node) -> Result<u32, Mistake> {
    node.integer(300..=4_000_000).map(|baud| baud as u32)
}

type NameCheck = fn(&str) -> Result<(), String>;

fn endpoint_name(node: &Node, check: NameCheck) -> Result<&str, Mistake> {
    match node.text()? {
        name if name.starts_with("exec:") => {
            Err(node.mistake("a firmware command is given by `--device`, not by the bench file"))
        }
        name => node.read(check).map(|()| name),
    }
}

fn endpoint(node: &Node, check: NameCheck) -> Result<Endpoint, Mistake> {
    let keys = node.is_map().then(|| node.keys(ENDPOINT)).transpose()?;
    let name = endpoint_name(keys.map_or(Ok(node), |keys| keys.require("port"))?, check)?;
    let baud = keys
        .map(|keys| keys.read("baud", baud))
        .transpose()?
        .flatten();
    Ok(Endpoint {
        name: name.to_owned(),
        baud: baud.unwrap_or(DEFAULT_BAUD),
    })
}

fn switch(keys: Keys<'_>) -> Result<Switch, Mistake> {
    let (off, on) = (keys.require("off")?, keys.require("on")?);
    let Some(port) = keys.get("port") else {
        return Ok(Switch::Commands([
            off.read(command::split)?,
            on.read(command::split)?,
        ]));
    };
    let endpoint = Endpoint {
        name: endpoint_name(port, Endpoint::check)?.to_owned(),
        baud: keys.read("baud", baud)?.unwrap_or(DEFAULT_BAUD),
    };
    let lines = [off.text()?, on.text()?].map(str::to_owned);
    Ok(Switch::Lines(endpoint, lines))
}
