//! A run from first contact to the restored unit, over as many sessions as it takes.

mod progress;

use super::listener::Listener;
use super::results::{Results, of_the_whole, to_retest};
use super::rulebook::Rulebook;
use super::scope::Scope;
use super::session::Session;
use crate::bench::{Link, Profile};
use crate::judge::Judges;
use crate::record::{Exploration, Record, Run};
use crate::suite::Case;
use crate::time::Millis;
use progress::Progress;
use std::collections::BTreeSet;

/// In the transcript, after the last line of a run that has reached its end.
pub(crate) const END_NOTE: &str = "end";

pub(crate) struct Campaign<'p> {
    judges: Judges,
    progress: Progress<'p>,
    interruption: Option<String>,
    sessions: u32,
    now: Millis,
}

impl<'p> Campaign<'p> {
    pub fn new(
        all: &'p [Case],
        selected: Vec<&'p Case>,
        profile: &'p Profile,
        rulebook: &'p Rulebook,
    ) -> Self {
        Self {
            judges: Judges::new(profile),
            progress: Progress::new(all, selected, profile, rulebook),
            interruption: Some("the run has not started".to_owned()),
            sessions: 0,
            now: 0,
        }
    }

    /// The ids of the cases that a retest of this record must run.
    pub fn to_retest(earlier: &Record) -> BTreeSet<String> {
        to_retest(earlier)
    }

    /// An exploration ends after its time, or with its first failure.
    pub fn exploring(mut self, exploration: Option<Exploration>) -> Self {
        if let Some(exploration) = exploration {
            self.progress.explore(exploration);
        }
        self
    }

    /// How many rows have begun, in all cases.
    pub fn rounds(&self) -> usize {
        self.progress.rounds()
    }

    pub fn scope(&self) -> &Scope<'p> {
        self.progress.scope()
    }

    /// The cases that are still to run.
    pub fn remaining(&self) -> &[&'p Case] {
        self.progress.remaining()
    }

    pub fn is_complete(&self) -> bool {
        self.interruption.is_none()
    }

    /// Whether the last session found another unit than the first.
    pub fn met_another_unit(&self) -> bool {
        self.progress.met_another_unit()
    }

    pub fn now(&self) -> Millis {
        self.now
    }

    /// A transcript may go on for a while after the last thing that its session waited for.
    pub fn advance_to(&mut self, now: Millis) {
        self.now = self.now.max(now);
    }

    /// One session, whose clock starts at `start`.
    pub fn run(&mut self, link: &mut dyn Link, listener: &mut dyn Listener, start: Millis) {
        let profile = self.progress.scope().profile();
        let mut session = Session::new(link, profile, listener, &mut self.judges, start);
        self.sessions += 1;
        let stop = self.progress.go_on(&mut session, self.sessions == 1);
        self.interruption = stop.map(|stop| stop.reason());
        let ending = self
            .interruption
            .as_ref()
            .map_or(END_NOTE.to_owned(), |reason| format!("broke off: {reason}"));
        session.link().note(&ending);
        self.now = session.now();
    }

    /// A run that has not reached the disk whole counts as broken off.
    pub fn note_unstored(&mut self, reason: String) {
        self.interruption.get_or_insert(reason);
    }

    pub fn results(&self) -> Results {
        let run = Run {
            bench_time_ms: self.now,
            interruption: self.interruption.clone(),
            resumptions: self.sessions.saturating_sub(1),
            ..Run::default()
        };
        self.progress.results(&self.judges, run)
    }

    /// Those of this run, whose id is `id`, together with what still stands of the record that it retests.
    pub fn results_after(&self, earlier: &Record, id: &str) -> Results {
        of_the_whole(
            self.scope(),
            self.judges.ledger(),
            self.results().run,
            id,
            earlier,
        )
    }
}
