//! What `--device` names, and the link to it.

use super::attended::{Ask, Attended};
use super::endpoint::Endpoint;
use super::in_process::InProcess;
use super::lockstep::{Firmware, Lockstep};
use super::ports::Ports;
use super::secret::Secret;
use super::{BenchFile, Link, Method, Profile, command};
use crate::sim::{Lock, Options, Quirk, SimulatedBench};
use crate::standard::{Edition, UnitKind};
use crate::text::{is_printable_ascii, join};

#[derive(Clone, Debug)]
pub(crate) enum Device {
    Sim(Options),
    Exec(Firmware),
    Port(Endpoint),
}

impl Device {
    pub fn parse(spec: &str, baud: Option<u32>) -> Result<Self, String> {
        if let Some(names) = spec.strip_prefix("sim:").or((spec == "sim").then_some("")) {
            let names = names.split(',').filter(|name| !name.is_empty());
            Ok(Self::Sim(Options::parse(names)?.protected_by_default()))
        } else if let Some(words) = spec.strip_prefix("exec:") {
            command::split(words).map(Firmware::new).map(Self::Exec)
        } else {
            Endpoint::check(spec)?;
            Ok(Self::Port(Endpoint::new(spec, baud)))
        }
    }

    /// The simulator becomes the kind of unit that the bench file declares.
    pub fn into_declared(self, bench: &BenchFile) -> Self {
        let Self::Sim(mut options) = self else {
            return self;
        };
        if bench.profile.kind == UnitKind::Shore {
            options.add(Quirk::Shore);
        }
        if is_of_the_first_edition(&bench.profile) {
            options.add(Quirk::FirstEdition);
        }
        if bench.has_lockstep_monitor {
            options.add(Quirk::Monitor);
        }
        let declared = &bench.profile;
        let radios = [
            (declared.iq_monitor.is_some(), Quirk::IqMonitor),
            (declared.has_iq_transmitter, Quirk::Radio),
            (declared.base_station.is_some(), Quirk::BaseStation),
        ];
        for (_, quirk) in radios.into_iter().filter(|(is_declared, _)| *is_declared) {
            options.add(quirk);
        }
        if bench.ideal == Some(false) {
            options.close_the_radio_path();
        }
        Self::Sim(options)
    }

    /// The bench file's profile, with the roles that a virtual bench has of itself and what the simulator declares.
    pub fn profile(&self, bench: &BenchFile) -> Profile {
        let role = Some("simulated".to_owned());
        let complete = Profile {
            hardware: false,
            lossy: bench.ideal == Some(false),
            monitor: role.clone().filter(|_| bench.has_lockstep_monitor),
            transmitter: role.clone().filter(|_| !bench.lacks_transmitter),
            sensors: bench.profile.sensors.as_ref().and(role.clone()),
            power: role.filter(|_| !bench.lacks_power),
            iq_monitor: None,
            has_iq_transmitter: false,
            base_station: None,
            ..bench.profile.clone()
        };
        match self {
            Self::Port(_) => bench.profile.clone(),
            Self::Exec(_) => complete,
            Self::Sim(options) => Profile {
                lossy: options.has_radios() || !bench.ideal.unwrap_or(options.has_an_ideal_bench()),
                iq_monitor: options
                    .has(Quirk::IqMonitor)
                    .then(|| bench.profile.iq_monitor.unwrap_or_default()),
                has_iq_transmitter: options.has_iq_transmitter() && !bench.lacks_transmitter,
                base_station: options
                    .has(Quirk::BaseStation)
                    .then(|| bench.profile.base_station.clone().unwrap_or_default()),
                monitor: options.has(Quirk::Monitor).then(|| "simulated".to_owned()),
                kind: if options.has(Quirk::Shore) {
                    UnitKind::Shore
                } else {
                    complete.kind
                },
                edition: if options.has(Quirk::FirstEdition) {
                    Edition::One
                } else {
                    complete.edition
                },
                operator: complete.operator || options.has(Quirk::Operator),
                own_eta: complete.own_eta || options.has(Quirk::Operator),
                allows_regions: complete.allows_regions || options.has(Quirk::Regions),
                allows_epv: complete.allows_epv || options.has(Quirk::Epv),
                long_sentences: complete.long_sentences && !options.has(Quirk::ShortSentences),
                queries: complete.queries && !options.has(Quirk::NoQueries),
                has_no_password: options.lock().is_none(),
                unlock: options.lock().map(|lock| match lock {
                    Lock::Spw => Method::Spw,
                    Lock::Piwwspw => Method::Piwwspw,
                }),
                ..complete
            },
        }
    }

    /// What the bench file says that cannot hold for this device.
    pub fn check(&self, bench: &BenchFile) -> Result<(), String> {
        let objection = match self {
            Self::Port(_) if bench.has_lockstep_monitor => {
                "`monitor: lockstep` is for `sim` and `exec:`: beside a real port, give the monitor's port"
            }
            Self::Port(_) if bench.ideal == Some(true) => {
                "`ideal: true` is for `sim` and `exec:`: a real port may always lose a line"
            }
            _ => return Ok(()),
        };
        Err(objection.to_owned())
    }

    /// The password that the bench file points to, if the unit declares one.
    pub fn password(&self, bench: &BenchFile) -> Result<Option<String>, String> {
        if let Self::Sim(options) = self {
            return Ok(Some(options.password.clone()));
        }
        let variable = bench.password_variable();
        let password = std::env::var(variable)
            .ok()
            .filter(|password| !password.is_empty());
        match (&password, bench.profile.unlock) {
            (Some(password), Some(_)) if !is_printable_ascii(password) => {
                Err("the password has a character outside printable ASCII, which a sentence cannot carry".to_owned())
            }
            // The name is not shown: somebody may have put the password itself there.
            (None, Some(_)) if bench.password_env.is_some() => {
                Err("the unit declares a password, but the environment variable that `password_env` names is not set"
                    .to_owned())
            }
            (None, Some(_)) => {
                Err(format!("the unit declares a password: put it in the environment variable {variable}"))
            }
            _ => Ok(password),
        }
    }

    /// `spec` as a report may show it.
    pub fn shown(&self, spec: &str, password: Option<&str>) -> String {
        let Self::Exec(Firmware { words, .. }) = self else {
            return spec.to_owned();
        };
        let is_secret =
            |option: &str| option.starts_with('-') && option.to_lowercase().contains("pass");
        let shown = |(index, word): (usize, &String)| match word.split_once('=') {
            Some((option, _)) if is_secret(option) => format!("{option}={}", super::PASSWORD),
            _ if index > 0 && is_secret(&words[index - 1]) && !words[index - 1].contains('=') => {
                super::PASSWORD.to_owned()
            }
            _ => super::secret::conceal(&shell_words::quote(word), password),
        };
        format!("exec:{}", join(words.iter().enumerate().map(shown), " "))
    }
}

/// Opens the unit's port and those of the other roles.
pub(crate) fn connect(
    device: &Device,
    bench: &BenchFile,
    password: Option<String>,
    ask: Ask,
) -> Result<Box<dyn Link>, String> {
    let link: Box<dyn Link> = match device {
        Device::Sim(options) => Box::new(InProcess::new(SimulatedBench::new(options.clone()))),
        Device::Exec(firmware) => Box::new(Lockstep::spawn(firmware, password.clone())?),
        Device::Port(unit) => {
            if let Some(switch) = &bench.switch {
                switch.check()?;
            }
            Box::new(Ports::open(unit, bench)?)
        }
    };
    if matches!(device, Device::Sim(options) if options.has(Quirk::Operator)) {
        return Ok(Box::new(Secret::new(link, password)));
    }
    let real_time = matches!(device, Device::Port(_));
    let attended = Attended::new(link, real_time, bench.switch.clone(), ask);
    Ok(Box::new(Secret::new(Box::new(attended), password)))
}

/// The simulator as the unit that a profile declares, with no oddity and no fault.
pub(crate) fn connect_model_unit(profile: &Profile) -> Result<Box<dyn Link>, String> {
    let declared = [
        (profile.kind == UnitKind::Shore, Quirk::Shore),
        (is_of_the_first_edition(profile), Quirk::FirstEdition),
        (!profile.long_sentences, Quirk::ShortSentences),
        (!profile.queries, Quirk::NoQueries),
        (profile.unlock == Some(Method::Spw), Quirk::Spw),
        (profile.unlock == Some(Method::Piwwspw), Quirk::Piwwspw),
    ];
    let quirks = declared.into_iter().filter(|(is_so, _)| *is_so);
    let options = Options::parse(quirks.map(|(_, quirk)| quirk.name()))?;
    let password = Some(options.password.clone());
    let unit = InProcess::new(SimulatedBench::new(options));
    Ok(Box::new(Secret::new(Box::new(unit), password)))
}

/// Whether the simulator must play its variant of edition 1.01.
fn is_of_the_first_edition(profile: &Profile) -> bool {
    match profile.edition {
        Edition::One => true,
        Edition::Two => false,
    }
}
