//! How long each case takes, as a run on virtual time shows it.

use crate::bench::{Profile, connect_model_unit};
use crate::record::{CaseRecord, Verdict};
use crate::run::{Campaign, Listener};
use crate::suite::{Case, Need};
use crate::time::{DAY, Millis};
use crate::verdict::Rulebook;
use std::collections::HashMap;

pub struct Durations {
    /// For each case, or `None` if the bench skips it.
    pub times: Vec<Option<Millis>>,
    /// For first contact, and for putting the settings back.
    pub overhead: Millis,
}

#[derive(Default)]
struct Stopwatch {
    /// By id.
    measured: HashMap<String, Millis>,
    in_cases: Millis,
}

impl Listener for Stopwatch {
    fn case_finished(&mut self, record: &CaseRecord) -> Result<(), String> {
        let time = record.ended_ms - record.started_ms;
        self.in_cases += time;
        if matches!(record.verdict, Verdict::Pass | Verdict::Skipped) {
            self.measured.insert(record.id.clone(), time);
        }
        Ok(())
    }
}

/// Runs the cases on the simulator, with the roles that the bench has. One that needs a person, or that fails or is
/// blocked there, is reckoned from its steps. So are all, if they are too long to be run in a moment.
pub fn time_cases(cases: &[&Case], profile: &Profile, rulebook: &Rulebook) -> Durations {
    let is_run = |case: &Case| {
        let is_exempt = rulebook
            .exemption(profile, &case.needs, &case.requirements)
            .is_some();
        !is_exempt && case.needs.iter().all(|need| profile.lacks(*need).is_none())
    };
    let mut unattended = cases.to_vec();
    unattended.retain(|case| is_run(case) && !case.needs.contains(&Need::Operator));
    let (mut stopwatch, mut overhead) = (Stopwatch::default(), 0);
    let reckoned: Millis = unattended.iter().map(|case| case.estimate()).sum();
    let is_feasible = reckoned <= DAY && !unattended.is_empty();
    if let (true, Ok(mut link)) = (is_feasible, connect_model_unit(profile)) {
        let virtual_bench = Profile {
            hardware: false,
            lossy: false,
            monitor: None,
            base_station: None,
            mmsi: None,
            password_level: None,
            ..profile.clone()
        };
        let mut campaign = Campaign::new(&[], unattended, &virtual_bench, rulebook);
        campaign.run(&mut *link, &mut stopwatch, 0);
        overhead = campaign.now() - stopwatch.in_cases;
    }
    let time = |case: &&Case| {
        let measured = stopwatch.measured.get(&case.id).copied();
        is_run(case).then(|| measured.unwrap_or_else(|| case.estimate()))
    };
    Durations {
        times: cases.iter().map(time).collect(),
        overhead,
    }
}
