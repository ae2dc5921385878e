//! Records a run, and replays it.

use crate::bench::{BenchFile, Device, Link, Profile, Recorder, Replay, connect};
use crate::run::{Campaign, Nobody};
use crate::suite::{self, Case, Root};
use crate::unstable::harness::cases;
use crate::verdict::{Results, Rulebook};
use std::sync::Arc;
use wildmatch::WildMatch;

pub struct Bench {
    device: Device,
    profile: Profile,
    rulebook: Rulebook,
    all: &'static [Case],
    selected: Vec<&'static Case>,
}

impl Bench {
    pub fn new(device: &str, only: &str) -> Self {
        Self::with_cases(device, cases().unwrap(), only)
    }

    pub fn with_suite(device: &str, yaml: &str) -> Self {
        let root = Root {
            name: "own.yaml".to_owned(),
            may_be_fragment: false,
        };
        let plan = suite::load(&[root], &|_| Ok(yaml.into())).unwrap();
        Self::with_cases(device, plan.cases.leak(), "*")
    }

    fn with_cases(device: &str, all: &'static [Case], only: &str) -> Self {
        let device = Device::parse(device, None).unwrap();
        let rulebook = Rulebook::current(all);
        let only = WildMatch::new(only);
        let selected = Vec::from_iter(all.iter().filter(|case| only.matches(&case.id)));
        assert!(!selected.is_empty(), "no case is {only}");
        let profile = device.profile(&BenchFile::default());
        Self {
            selected: rulebook.in_order(selected, &profile),
            profile,
            all,
            device,
            rulebook,
        }
    }

    pub fn selected(&self) -> usize {
        self.selected.len()
    }

    fn campaign(&self) -> Campaign<'_> {
        let selected = self.selected.clone();
        Campaign::new(self.all, selected, &self.profile, &self.rulebook)
    }

    /// The results, and the transcript.
    pub fn run(&self, wrap: impl FnOnce(Box<dyn Link>) -> Box<dyn Link>) -> (Results, Vec<u8>) {
        let file = BenchFile::default();
        let password = self.device.password(&file).unwrap();
        let link = connect(&self.device, &file, password, Arc::new(|_, _| None)).unwrap();
        let mut transcript = Vec::new();
        let mut link = Recorder::new(wrap(link), &mut transcript, false, 0, "a trial");
        let mut campaign = self.campaign();
        campaign.run(&mut link, &mut Nobody, 0);
        (campaign.results(), transcript)
    }

    /// The results, and why the transcript could not be followed.
    pub fn replay(&self, transcript: &[u8]) -> (Results, Option<String>) {
        let mut campaign = self.campaign();
        let mut replay = Replay::new(transcript);
        while let Some(start) = replay.next_session() {
            campaign.run(&mut replay, &mut Nobody, start);
        }
        (campaign.results(), replay.divergence)
    }
}
