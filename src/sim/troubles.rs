//! What can be wrong with the simulator's bench, by the names of `sim:NAME` and `--fault NAME`.

use crate::time::{Millis, SECOND};
use std::ops::Range;

/// How each is written, and what it does.
#[rustfmt::skip]
pub(crate) const BENCH_TROUBLES: [(&str, &str); 26] = [
    ("usual-bench", "air-loss-0.01, half-duplex, air-delay-1000, monitor-loss-0.01, monitor-delay-200, usb-delay-50, corrupt-in-0.000002 and corrupt-out-0.000002"),
    ("air-loss-SHARE", "this share of the transmitter's packets does not reach the unit"),
    ("half-duplex", "the unit hears nothing while it transmits"),
    ("air-delay-MS", "the transmitter sends up to this late, in order"),
    ("raises-repeat", "the transmitter raises the repeat indicator"),
    ("no-inf-output", "the unit's output of messages 7, 10, 11, 13, 15, 16, 17, 20, 22, and 27 and up is switched off"),
    ("monitor-loss-SHARE", "the monitor misses this share of all packets"),
    ("monitor-delay-MS", "the monitor writes up to this late"),
    ("monitor-only-a", "the monitor hears channel A alone"),
    ("monitor-all-a", "the monitor labels both channels as A"),
    ("monitor-unlabelled", "the monitor labels no channel"),
    ("monitor-class-a", "the monitor drops messages 6 and 12, as a Class A unit does those for another"),
    ("unradiated-TYPE", "the unit writes this type of message as VDO, but does not radiate it"),
    ("usb-delay-MS", "the unit's output comes up to this late"),
    ("corrupt-in-SHARE", "this share of the bytes to the unit is dropped, or has a wrong bit"),
    ("corrupt-out-SHARE", "the same for the bytes from the unit"),
    ("cut-WIRE-FROM-TO", "transmitter, monitor, power, unit-in or unit-out carries nothing between these seconds"),
    ("lose-N", "the Nth packet or sentence to the unit is lost. Sensor data is not counted"),
    ("lost-samples-AT", "at this second, an `iq-monitor` loses 10 ms of its samples"),
    ("underrun-AT", "at this second, the transmitter of `radio` has no samples for 10 ms"),
    ("monitor-mirrored", "an `iq-monitor` has I and Q the wrong way round"),
    ("no-base-vdo", "a `base-station` answers with TFR alone"),
    ("base-refuses-TYPE", "it does not transmit this type of message"),
    ("foreign-base", "a base station that is not the bench's is heard"),
    ("foreign-ship-AT", "at this second, a ship that is not the bench's is heard once"),
    ("foreign-command-FROM", "from this second on, it also sends a message 23 for all ships"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wire {
    Transmitter,
    Monitor,
    Power,
    UnitIn,
    UnitOut,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum MonitorChannels {
    #[default]
    Both,
    OnlyA,
    AllA,
    Unlabelled,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Troubles {
    pub air_loss: f64,
    pub is_half_duplex: bool,
    pub air_delay: Millis,
    pub raises_repeat: bool,
    pub hides_optional_output: bool,
    pub monitor_loss: f64,
    pub monitor_delay: Millis,
    pub monitor_channels: MonitorChannels,
    pub monitor_drops_addressed: bool,
    pub unradiated: Option<u64>,
    pub usb_delay: Millis,
    pub corrupt_in: f64,
    pub corrupt_out: f64,
    pub cuts: Vec<(Wire, Range<Millis>)>,
    pub lost_stimulus: Option<u64>,
    pub samples_lost_at: Option<Millis>,
    pub underrun_at: Option<Millis>,
    pub is_monitor_mirrored: bool,
    pub base_writes_no_vdo: bool,
    pub refused_by_base: Option<u64>,
    pub has_foreign_base: bool,
    pub foreign_ship_at: Option<Millis>,
    pub foreign_command_from: Option<Millis>,
}

impl Troubles {
    pub fn are_none(&self) -> bool {
        *self == Self::default()
    }

    /// Returns whether the name is that of a trouble of the bench.
    pub fn add(&mut self, name: &str) -> Result<bool, String> {
        let is_its_form = |(form, _): &&(&str, &str)| match stem(form) {
            stem if stem == *form => name == stem,
            stem => name.starts_with(stem),
        };
        let Some((form, _)) = BENCH_TROUBLES.iter().find(is_its_form) else {
            return Ok(false);
        };
        let stem = stem(form);
        match self.set(stem, &name[stem.len()..]) {
            Some(()) => Ok(true),
            None => Err(format!(
                "`{name}` must be written as {form}. A share is from 0 to 1, and the others are whole numbers"
            )),
        }
    }

    fn set(&mut self, stem: &str, value: &str) -> Option<()> {
        let share = || value.parse().ok().filter(|it| (0.0..=1.0).contains(it));
        match stem {
            "usual-bench" => self.become_usual(),
            "air-loss-" => self.air_loss = share()?,
            "half-duplex" => self.is_half_duplex = true,
            "air-delay-" => self.air_delay = whole(value)?,
            "raises-repeat" => self.raises_repeat = true,
            "no-inf-output" => self.hides_optional_output = true,
            "monitor-loss-" => self.monitor_loss = share()?,
            "monitor-delay-" => self.monitor_delay = whole(value)?,
            "monitor-only-a" => self.monitor_channels = MonitorChannels::OnlyA,
            "monitor-all-a" => self.monitor_channels = MonitorChannels::AllA,
            "monitor-unlabelled" => self.monitor_channels = MonitorChannels::Unlabelled,
            "monitor-class-a" => self.monitor_drops_addressed = true,
            "unradiated-" => self.unradiated = Some(value.parse().ok()?),
            "usb-delay-" => self.usb_delay = whole(value)?,
            "corrupt-in-" => self.corrupt_in = share()?,
            "corrupt-out-" => self.corrupt_out = share()?,
            "cut-" => self.cuts.push(cut(value)?),
            "lose-" => self.lost_stimulus = Some(value.parse().ok()?),
            "lost-samples-" => self.samples_lost_at = Some(whole(value)? * SECOND),
            "underrun-" => self.underrun_at = Some(whole(value)? * SECOND),
            "monitor-mirrored" => self.is_monitor_mirrored = true,
            "no-base-vdo" => self.base_writes_no_vdo = true,
            "base-refuses-" => self.refused_by_base = Some(value.parse().ok()?),
            "foreign-base" => self.has_foreign_base = true,
            "foreign-ship-" => self.foreign_ship_at = Some(whole(value)? * SECOND),
            "foreign-command-" => {
                self.has_foreign_base = true;
                self.foreign_command_from = Some(whole(value)? * SECOND);
            }
            _ => return None,
        }
        Some(())
    }

    fn become_usual(&mut self) {
        self.air_loss = 0.01;
        self.is_half_duplex = true;
        self.air_delay = 1000;
        self.monitor_loss = 0.01;
        self.monitor_delay = 200;
        self.usb_delay = 50;
        self.corrupt_in = 2e-6;
        self.corrupt_out = 2e-6;
    }
}

/// What comes before the value.
fn stem(form: &str) -> &str {
    &form[..form.find(char::is_uppercase).unwrap_or(form.len())]
}

fn whole(text: &str) -> Option<Millis> {
    text.parse::<u32>().ok().map(Millis::from)
}

fn cut(text: &str) -> Option<(Wire, Range<Millis>)> {
    let (rest, to) = text.rsplit_once('-')?;
    let (wire, from) = rest.rsplit_once('-')?;
    let wire = match wire {
        "transmitter" => Wire::Transmitter,
        "monitor" => Wire::Monitor,
        "power" => Wire::Power,
        "unit-in" => Wire::UnitIn,
        "unit-out" => Wire::UnitOut,
        _ => return None,
    };
    Some((wire, whole(from)? * SECOND..whole(to)? * SECOND))
}
