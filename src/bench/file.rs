//! The bench file, which keeps the unit and the laboratory apart from the suites.

use super::device::DEFAULT_BAUD;
use super::{Endpoint, Method, Profile};
use crate::record::{Details, Item, Party};
use crate::standard::{Basis, Catalogue, Edition, UnitKind};
use crate::time::SECOND;
use crate::yaml::Shape::{self, Duration, Either, Flag, List, Map, Number, Open, Text, Words};
use crate::yaml::{self, Key, Keys, Mistake, Node, Source, key};

const BAUD: Key = key("baud", Number, "38400 by default.");
const ENDPOINT: &[Key] = &[key("port", Text, "A serial port or `tcp://HOST:PORT`.").required(), BAUD];
const ROLE: Shape = Either(&[Text, Map(ENDPOINT)]);

const BENCH: &[Key] = &[
    key("format", Number, "The version of this file's format: 1, which is also the default."),
    key("unit", Map(UNIT), "The unit's port, and what it declares."),
    key("monitor", ROLE, "A second receiver. Its VDM is then the only evidence of a transmission."),
    key("transmitter", ROLE, "Radiates each VDM sentence that it is given."),
    key("sensors", ROLE, "Where the sensor sentences go: a port, `unit` (the default) or `none`."),
    key(
        "power",
        Either(&[Words(&["operator"]), Map(POWER)]),
        "Two commands that switch the supply, or `operator` to be asked.",
    ),
    key("operator", Flag, "Somebody is there to answer `prompt` and `confirm` steps."),
    key("tolerances", Map(TOLERANCES), "Limits other than the catalogue's. The report lists them as deviations."),
    key("basis", Open, "`REQUIREMENT: corroborated` or `text` makes its breach a failure. A deviation too."),
    key("laboratory", Map(PARTY), "Who tests."),
    key("customer", Map(PARTY), "For whom."),
    key("item", Map(ITEM), "What is tested."),
    key("location", Text, "Where, if not at the laboratory."),
    key("tested_by", Text, "Who ran the test."),
    key("authorised_by", Text, "Who signs the report."),
];

const UNIT: &[Key] = &[
    key("port", Text, "A serial port or `tcp://HOST:PORT`, for when `--device` is not given."),
    BAUD,
    key("kind", Words(&["mobile", "shore"]), "`mobile`, a ship's unit, by default."),
    key("edition", Number, "The edition of the Test Standard to judge it by: `2.0`, the default, or `1.01`."),
    key("display", Flag, "`false` if it has no keyboard and display, or none is at hand."),
    key("blue_sign_switch", Flag, "`false` if no switch can be connected."),
    key("own_eta", Flag, "`true` if it composes FI 21 itself, which is optional."),
    key(
        "pace",
        Duration,
        "A fixed time between two sentences, up to 500ms. By default they are paced for a 256-byte buffer.",
    ),
    key("mmsi", Number, "Needed only if the unit shows it neither in VDO nor in VER."),
    key(
        "sentences",
        Words(&["long", "short"]),
        "`short` for a unit whose PIWWSSD ends at field 7; the default under edition 1.01.",
    ),
    key("queries", Flag, "`false` for a unit that answers none."),
    key("unlock", Words(&["none", "spw", "piwwspw"]), "The sentence that carries its password."),
    key("password_env", Text, "The environment variable that holds the password; `IAIS_PASSWORD` by default."),
    key("password_level", Number, "1 or 2. By default a run finds the one that works."),
    key("protected", List(&Text), "The sentences that need it; SSD and PIWWSSD by default."),
    key("start_up", Duration, "How long it may be silent after power-up; 100s by default."),
];

const POWER: &[Key] = &[
    key("on", Text, "Split like shell words, and run without a shell.").required(),
    key("off", Text, "The same.").required(),
];

const TOLERANCES: &[Key] = &[
    key("interval", Text, "On the mean reporting interval; 20% by default."),
    key("static_period", Duration, "On each gap of message 5 and FI 10; 30s by default."),
    key("fi10_delay", Duration, "From message 5 to FI 10; 5s by default."),
    key("change_latency", Duration, "From a change to its report; 60s by default."),
];

const PARTY: &[Key] = &[key("name", Text, "Its name."), key("address", Text, "Its address.")];

const ITEM: &[Key] = &[
    key("manufacturer", Text, "Its maker."),
    key("model", Text, "Its model."),
    key("serial", Text, "Its serial number."),
    key("firmware", Text, "Its firmware version."),
    key("received", Text, "The date on which the laboratory got it."),
    key("condition", Text, "The state in which it came."),
];

pub(crate) fn schema() -> serde_json::Value {
    yaml::schema("iais bench file", Map(BENCH), serde_json::Map::new())
}

pub(crate) fn reference() -> String {
    yaml::reference(BENCH)
}

#[derive(Clone, Debug, Default)]
pub(crate) struct BenchFile {
    pub port: Option<String>,
    pub baud: Option<u32>,
    pub monitor: Option<Endpoint>,
    pub transmitter: Option<Endpoint>,
    /// A port of their own.
    pub sensors: Option<Endpoint>,
    /// To switch off, and on.
    pub power_commands: Option<[Vec<String>; 2]>,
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
        let mut bench = Self { details: details(keys)?, ..Self::default() };
        keys.read("unit", |unit| bench.read_unit(unit.keys(UNIT)?))?;
        bench.read_roles(keys)?;
        keys.read("tolerances", |tolerances| bench.read_tolerances(tolerances.keys(TOLERANCES)?))?;
        for (id, basis) in keys.get("basis").map_or(Ok(&[][..]), Node::entries)? {
            bench.raise_basis(id, basis)?;
        }
        Ok(bench)
    }

    fn read_unit(&mut self, unit: Keys<'_>) -> Result<(), Mistake> {
        self.port = unit.read("port", |port| endpoint_name(port).map(str::to_owned))?;
        self.baud = unit.read("baud", baud)?;
        self.password_env = unit.text("password_env")?;
        let profile = &mut self.profile;
        profile.mmsi = unit.read("mmsi", |mmsi| mmsi.integer(1..=999_999_999))?.map(|mmsi| mmsi as u32);
        let kinds = [("mobile", UnitKind::Mobile), ("shore", UnitKind::Shore)];
        profile.kind = unit.read("kind", |word| word.choice("kind of unit", &kinds))?.unwrap_or_default();
        profile.edition = unit.read("edition", edition)?.unwrap_or_default();
        profile.display = unit.read("display", Node::flag)?.unwrap_or(true);
        profile.blue_sign_switch = unit.read("blue_sign_switch", Node::flag)?.unwrap_or(true);
        profile.own_eta = unit.flag("own_eta")?;
        let is_long = unit.read("sentences", |word| word.choice("form", &[("long", true), ("short", false)]))?;
        profile.long_sentences = is_long.unwrap_or(profile.edition == Edition::Two);
        profile.queries = unit.read("queries", Node::flag)? != Some(false);
        let methods = [("none", None), ("spw", Some(Method::Spw)), ("piwwspw", Some(Method::Piwwspw))];
        profile.unlock = unit.read("unlock", |word| word.choice("way to unlock", &methods))?.flatten();
        if let Some(variable) = unit.get("password_env").filter(|_| unit.get("unlock").is_none()) {
            return Err(variable
                .mistake("a password needs a way to unlock")
                .help("add `unlock: spw` or `unlock: piwwspw`"));
        }
        profile.password_level = unit.read("password_level", |level| level.integer(1..=2))?.map(|level| level as u8);
        if let Some(names) = unit.get("protected") {
            let known = ["SSD", "VSD", "PIWWSSD", "PIWWIVD", "PIWWVSD"].map(|name| (name, name));
            let names = names.items().iter().map(|name| name.choice("sentence", &known).map(str::to_owned));
            profile.protected = names.collect::<Result<_, _>>()?;
        }
        profile.start_up = unit.read("start_up", Node::duration)?.unwrap_or(profile.start_up);
        profile.pace = unit.read("pace", Node::duration)?;
        match unit.get("pace") {
            Some(pace) if profile.pace > Some(SECOND / 2) => {
                Err(pace.mistake("the pace is at most 500ms, since SPW must lead its sentence closely"))
            }
            _ => Ok(()),
        }
    }

    fn read_roles(&mut self, keys: Keys<'_>) -> Result<(), Mistake> {
        let role = |name| keys.get(name).filter(|node| !node.is("none") && !node.is("unit")).map(endpoint).transpose();
        (self.monitor, self.transmitter, self.sensors) = (role("monitor")?, role("transmitter")?, role("sensors")?);
        if let Some(node) =
            ["monitor", "transmitter"].into_iter().filter_map(|name| keys.get(name)).find(|node| node.is("unit"))
        {
            return Err(node
                .mistake("only the sensors can share the unit's port")
                .help("give a port, or leave this role out"));
        }
        let name = |endpoint: &Option<Endpoint>| endpoint.as_ref().map(|endpoint| endpoint.name.clone());
        let profile = &mut self.profile;
        (profile.monitor, profile.transmitter) = (name(&self.monitor), name(&self.transmitter));
        if keys.get("sensors").is_some_and(|node| !node.is("unit")) {
            profile.sensors = name(&self.sensors);
        }
        profile.operator = keys.flag("operator")?;
        match keys.get("power") {
            Some(power) if power.is_map() => {
                let commands = power.keys(POWER)?;
                self.power_commands =
                    Some([commands.require("off")?.read(command)?, commands.require("on")?.read(command)?]);
                profile.power = Some("switched by command".to_owned());
            }
            Some(power) => {
                let choices = [("operator", Some("switched by the operator")), ("none", None)];
                profile.power = power.choice("way to switch", &choices)?.map(str::to_owned);
            }
            None => {}
        }
        Ok(())
    }

    fn read_tolerances(&mut self, keys: Keys<'_>) -> Result<(), Mistake> {
        let tolerances = &mut self.profile.tolerances;
        let percent = |text: &str| {
            let number = text.trim_end_matches(['%', ' ']).parse().ok().filter(|percent| (1..=50).contains(percent));
            number.ok_or_else(|| format!("`{text}` is not a whole percentage from 1% to 50%"))
        };
        tolerances.interval_percent =
            keys.read("interval", |node| node.read(percent))?.unwrap_or(tolerances.interval_percent);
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
        let requirement = catalogue.requirement(id.text()?).ok_or_else(unknown)?;
        let bases = [("text", Basis::Text), ("corroborated", Basis::Corroborated), ("unconfirmed", Basis::Unconfirmed)];
        let basis = word.choice("basis", &bases)?;
        // What was a raise when the file was written stays valid, although the catalogue has overtaken it.
        let released = Catalogue::first().requirement(&requirement.id).unwrap_or(requirement);
        if basis < requirement.basis.min(released.basis) {
            return Err(word
                .mistake(format!("the basis of {} is {}, and can only be raised", requirement.id, requirement.basis)));
        }
        self.profile.policy.raised.extend((basis > requirement.basis).then(|| (requirement.id.clone(), basis)));
        Ok(())
    }
}

fn edition(node: &Node) -> Result<Edition, Mistake> {
    match node.text()? {
        "2" | "2.0" => Ok(Edition::Two),
        "1.01" => Ok(Edition::One),
        other => Err(node.mistake(format!("iais cannot judge by edition `{other}`")).help("write 2.0 or 1.01")),
    }
}

fn baud(node: &Node) -> Result<u32, Mistake> {
    node.integer(300..=4_000_000).map(|baud| baud as u32)
}

fn endpoint_name(node: &Node) -> Result<&str, Mistake> {
    match node.text()? {
        name if name.starts_with("exec:") => {
            Err(node.mistake("a firmware command is given by `--device`, not by the bench file"))
        }
        name => node.read(Endpoint::check).map(|()| name),
    }
}

fn endpoint(node: &Node) -> Result<Endpoint, Mistake> {
    let keys = node.is_map().then(|| node.keys(ENDPOINT)).transpose()?;
    let name = endpoint_name(keys.map_or(Ok(node), |keys| keys.require("port"))?)?;
    let baud = keys.map(|keys| keys.read("baud", baud)).transpose()?.flatten();
    Ok(Endpoint { name: name.to_owned(), baud: baud.unwrap_or(DEFAULT_BAUD) })
}

pub fn command(text: &str) -> Result<Vec<String>, String> {
    let words = shell_words::split(text).map_err(|error| format!("the command cannot be split into words: {error}"))?;
    if words.is_empty() { Err("the command is empty".to_owned()) } else { Ok(words) }
}

fn details(keys: Keys<'_>) -> Result<Details, Mistake> {
    let party = |node: &Node| {
        let keys = node.keys(PARTY)?;
        Ok(Party { name: keys.text("name")?, address: keys.text("address")? })
    };
    let item = |node: &Node| {
        let keys = node.keys(ITEM)?;
        Ok(Item {
            manufacturer: keys.text("manufacturer")?,
            model: keys.text("model")?,
            serial: keys.text("serial")?,
            firmware: keys.text("firmware")?,
            received: keys.text("received")?,
            condition: keys.text("condition")?,
        })
    };
    Ok(Details {
        laboratory: keys.read("laboratory", party)?.unwrap_or_default(),
        customer: keys.read("customer", party)?.unwrap_or_default(),
        item: keys.read("item", item)?.unwrap_or_default(),
        location: keys.text("location")?,
        tested_by: keys.text("tested_by")?,
        authorised_by: keys.text("authorised_by")?,
    })
}
