//! All that a run needs to know of its bench. It is stored with the run, so that the run can be replayed.

use crate::record::{Entry, JUDGED_BY, absent_functions};
use crate::standard::{
    Allowance, CHANGE_LATENCY, Edition, FI10_DELAY, Function, Policy, STATIC_TOLERANCE, UnitKind,
};
use crate::suite::Need;
use crate::time::{Millis, SECOND, seconds};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Profile {
    /// A port in real time, behind which a transmitter may radiate.
    pub hardware: bool,
    /// A bench on virtual time that is judged by the rules for real ports all the same.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub lossy: bool,
    /// What fills each role, for the report.
    pub monitor: Option<String>,
    pub transmitter: Option<String>,
    pub sensors: Option<String>,
    pub power: Option<String>,
    /// The monitor is a software radio, and so gives every burst with its measurements.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub iq_monitor: Option<IqMonitor>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub has_iq_transmitter: bool,
    /// The transmitter takes TSA, and has this unique id, which may be empty.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base_station: Option<String>,
    pub operator: bool,
    pub mmsi: Option<u32>,
    pub kind: UnitKind,
    pub edition: Edition,
    pub display: bool,
    pub blue_sign_switch: bool,
    /// Of these two, those that are `false` although the unit has them.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub not_at_hand: BTreeSet<Need>,
    /// It composes FI 21 itself.
    pub own_eta: bool,
    /// The run may leave regional operating settings in it.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub allows_regions: bool,
    /// The run may change its IMO number.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub allows_epv: bool,
    pub long_sentences: bool,
    pub queries: bool,
    pub unlock: Option<Method>,
    /// Without this or `unlock`, the bench does not know the password.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub has_no_password: bool,
    /// `None` has the run find it.
    pub password_level: Option<u8>,
    pub protected: Vec<String>,
    pub start_up: Millis,
    /// `None` paces by what each sentence is.
    pub pace: Option<Millis>,
    pub tolerances: Tolerances,
    pub policy: Policy,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct IqMonitor {
    /// How far its reference may be off, in millionths.
    pub ppm: u8,
}

impl Default for IqMonitor {
    fn default() -> Self {
        Self { ppm: 2 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Method {
    Spw,
    Piwwspw,
}

impl Method {
    /// The administrator's first. The two sentences number them in opposite ways (Test Standard 1.01, F.3).
    pub fn levels(self) -> [u8; 2] {
        match self {
            Self::Spw => [2, 1],
            Self::Piwwspw => [1, 2],
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Tolerances {
    pub interval_percent: i64,
    pub static_period: Millis,
    pub fi10_delay: Millis,
    pub change_latency: Millis,
}

/// The role `power`, where a person fills it. Stored runs have these words.
pub const BY_HAND: &str = "switched by the operator";

const USUAL: Tolerances = Tolerances {
    interval_percent: 20,
    static_period: STATIC_TOLERANCE,
    fi10_delay: FI10_DELAY,
    change_latency: CHANGE_LATENCY,
};

impl Default for Profile {
    fn default() -> Self {
        Self {
            hardware: true,
            lossy: false,
            monitor: None,
            transmitter: None,
            sensors: Some("the unit's port".to_owned()),
            power: None,
            iq_monitor: None,
            has_iq_transmitter: false,
            base_station: None,
            operator: false,
            mmsi: None,
            kind: UnitKind::default(),
            edition: Edition::default(),
            display: true,
            blue_sign_switch: true,
            own_eta: false,
            allows_regions: false,
            allows_epv: false,
            long_sentences: true,
            queries: true,
            unlock: None,
            has_no_password: false,
            not_at_hand: BTreeSet::new(),
            password_level: None,
            protected: vec!["SSD".to_owned(), "PIWWSSD".to_owned()],
            // Some units wait 90 s.
            start_up: 100 * SECOND,
            pace: None,
            tolerances: USUAL,
            policy: Policy::default(),
        }
    }
}

impl Profile {
    /// Whether all that is written arrives, at once and undamaged.
    pub fn is_ideal(&self) -> bool {
        !self.hardware && !self.lossy
    }

    /// For a command that must not start a software radio.
    pub fn without_software_radios(self) -> Self {
        Self {
            monitor: self.monitor.filter(|_| self.iq_monitor.is_none()),
            transmitter: self.transmitter.filter(|_| !self.has_iq_transmitter),
            iq_monitor: None,
            has_iq_transmitter: false,
            ..self
        }
    }

    /// A person may switch the unit on long before saying so.
    pub fn is_switched_by_hand(&self) -> bool {
        self.power.as_deref() == Some(BY_HAND)
    }

    /// Why a case with this need must be skipped.
    pub fn lacks(&self, need: Need) -> Option<&'static str> {
        let (has, reason) = match need {
            // On an ideal bench, what a unit reports as transmitted is all that there is of a transmission.
            Need::Monitor => (
                self.monitor.is_some() || self.is_ideal(),
                "the bench has no monitor",
            ),
            Need::Transmitter => (self.transmitter.is_some(), "the bench has no transmitter"),
            Need::IqMonitor => (
                self.iq_monitor.is_some(),
                "the bench has no software radio as its monitor",
            ),
            Need::Sensors => (self.sensors.is_some(), "the bench has no sensors"),
            Need::Power => (self.power.is_some(), "the bench has no power switch"),
            Need::Operator => (self.operator, "the bench has no operator"),
            Need::LongSentences => (self.long_sentences, "the unit declares the short sentences"),
            Need::Password if self.has_no_password => (false, "the unit declares no password"),
            Need::Password => (self.unlock.is_some(), "the unit's password is not at hand"),
            Need::Queries => (self.queries, "the unit declares that it answers no queries"),
            Need::Regions => (self.allows_regions, "the bench file does not allow regions"),
            Need::Epv => (self.allows_epv, "the bench file does not allow EPV"),
            Need::Display if self.not_at_hand.contains(&need) => {
                (false, "the unit's display is not at hand")
            }
            Need::BlueSignSwitch if self.not_at_hand.contains(&need) => {
                (false, "no blue sign switch is at hand")
            }
            Need::Display => (self.display, "the unit declares no display"),
            Need::BlueSignSwitch => (
                self.blue_sign_switch,
                "the unit declares no blue sign switch",
            ),
            Need::Mobile | Need::Shore | Need::Edition1 | Need::Edition2 | Need::OwnEta => {
                return self.exemption(need);
            }
        };
        (!has).then_some(reason)
    }

    /// Why a case with this need does not apply to the unit. Skipping it then leaves nothing untested.
    pub fn exemption(&self, need: Need) -> Option<&'static str> {
        let edition = self.edition.provisions();
        let own_edition = match self.edition {
            Edition::One => Need::Edition1,
            Edition::Two => Need::Edition2,
        };
        let (applies, reason) = match need {
            Need::Mobile => (self.kind == UnitKind::Mobile, self.kind.exemption()),
            Need::Shore => (self.kind == UnitKind::Shore, self.kind.exemption()),
            Need::Edition1 | Need::Edition2 => (need == own_edition, edition.exemption),
            Need::LongSentences => (
                self.long_sentences || edition.requires_long_sentences,
                edition.exemption,
            ),
            Need::Queries => (self.queries || edition.requires_queries, edition.exemption),
            Need::OwnEta => (
                self.own_eta,
                "the unit declares no FI 21 of its own, which is optional",
            ),
            _ => return None,
        };
        (!applies).then_some(reason)
    }

    /// Whether the case with these needs has to wait for somebody.
    pub fn needs_a_person(&self, needs: &BTreeSet<Need>) -> bool {
        (self.operator && needs.contains(&Need::Operator))
            || (self.is_switched_by_hand() && needs.contains(&Need::Power))
    }

    fn is_declared_absent(&self, function: Function) -> bool {
        match function {
            Function::Display => !self.display && !self.not_at_hand.contains(&Need::Display),
            Function::BlueSignSwitch => {
                !self.blue_sign_switch && !self.not_at_hand.contains(&Need::BlueSignSwitch)
            }
            Function::Password => self.has_no_password,
            Function::Queries => !self.queries,
            Function::LongSentences => !self.long_sentences,
        }
    }

    /// The compulsory functions that the unit is declared to lack, each with its clause.
    pub fn absent_functions(&self) -> Vec<Entry> {
        match self.kind {
            UnitKind::Mobile => absent_functions(self.edition, |it| self.is_declared_absent(it)),
            UnitKind::Shore => Vec::new(),
        }
    }

    /// With this bench's tolerances in it.
    pub fn allowance(&self, allowance: &Allowance) -> Entry {
        let limits = &self.tolerances;
        let accepted = allowance
            .accepted
            .replace("{interval}", &format!("{} %", limits.interval_percent))
            .replace("{static_period}", &seconds(limits.static_period))
            .replace("{fi10_delay}", &seconds(limits.fi10_delay))
            .replace("{change_latency}", &seconds(limits.change_latency));
        Entry::new(&allowance.about, accepted)
    }

    pub fn describe(&self) -> Vec<Entry> {
        let role =
            |name, filled: &Option<String>| Entry::new(name, filled.as_deref().unwrap_or("none"));
        let unlock = self.unlock.map(|method| {
            format!("{method:?}").to_uppercase() + " before " + &self.protected.join(", ")
        });
        let either = |name, condition, yes, no| Entry::new(name, if condition { yes } else { no });
        let function = |name, function, filled: Option<&str>| {
            let lack = if self.is_declared_absent(function) {
                "none"
            } else {
                "not at hand"
            };
            Entry::new(name, filled.unwrap_or(lack))
        };
        vec![
            either(
                "Kind of unit",
                self.kind == UnitKind::Mobile,
                "a ship's unit",
                "a shore station",
            ),
            Entry::new(JUDGED_BY, self.edition.provisions().name),
            either(
                "Evidence of transmission",
                self.monitor.is_some(),
                "the unit's own report, compared with the monitor's VDM",
                "the unit's own report",
            ),
            role("Monitor", &self.monitor),
            role("Transmitter", &self.transmitter),
            role("Sensors", &self.sensors),
            role("Power", &self.power),
            either("Operator", self.operator, "present", "none"),
            either("Sentences", self.long_sentences, "long", "short"),
            either(
                "Queries",
                self.queries,
                "expected to work",
                "declared not to work",
            ),
            function("Password", Function::Password, unlock.as_deref()),
            function("Display", Function::Display, self.display.then_some("yes")),
            function(
                "Blue sign switch",
                Function::BlueSignSwitch,
                self.blue_sign_switch.then_some("yes"),
            ),
            either("FI 21 of its own", self.own_eta, "yes", "none"),
        ]
    }

    pub fn deviations(&self) -> Vec<String> {
        let names = [
            "The tolerance on reporting intervals",
            "The tolerance on the static period",
            "The limit from message 5 to FI 10",
            "The limit on reporting a change",
        ];
        let [ours, usual] = [&self.tolerances, &USUAL].map(|it| {
            [
                format!("{} %", it.interval_percent),
                seconds(it.static_period),
                seconds(it.fi10_delay),
                seconds(it.change_latency),
            ]
        });
        let mut deviations = Vec::new();
        for ((what, ours), usual) in names.into_iter().zip(ours).zip(usual) {
            if ours != usual {
                deviations.push(format!("{what} was {ours}, not {usual}."));
            }
        }
        for (id, basis) in &self.policy.raised {
            deviations.push(format!("The basis of {id} was raised to {basis}."));
        }
        deviations
    }

    pub fn has_widened_limits(&self) -> bool {
        let ours = &self.tolerances;
        ours.interval_percent > USUAL.interval_percent
            || ours.static_period > USUAL.static_period
            || ours.fi10_delay > USUAL.fi10_delay
            || ours.change_latency > USUAL.change_latency
    }
}
