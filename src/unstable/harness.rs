//! The built-in suites on the simulator, without files or reports.

use crate::bench::{BenchFile, Device, connect};
use crate::bench::{Line, Link, LinkError, Port};
use crate::cli::files;
use crate::record::{Check, Coverage, Span, Status, Verdict};
use crate::run::{Campaign, Nobody};
use crate::sim::{FAULTS, ODDITIES, Quirk};
use crate::standard::Catalogue;
use crate::suite::Case;
use crate::time::Millis;
use crate::verdict::{Results, Rulebook};
use std::sync::Arc;

pub(super) fn cases() -> Result<&'static [Case], String> {
    files::builtin_cases()
}

/// The ids of the built-in cases, or of those with a tag, in the order in which they run.
pub fn case_ids(tag: Option<&str>) -> Result<Vec<&'static str>, String> {
    let tagged = |case: &&Case| tag.is_none_or(|tag| case.has_tag(tag));
    let all = cases()?;
    let in_order =
        Rulebook::current(all).in_order(all.iter().filter(tagged).collect(), &Default::default());
    Ok(in_order.into_iter().map(|case| case.id.as_str()).collect())
}

/// Each fault's name, and the requirements that it breaches.
pub fn faults() -> impl Iterator<Item = (&'static str, Vec<&'static str>)> {
    FAULTS.iter().map(|fault| {
        (
            fault.name(),
            fault.breaches().iter().map(|id| id.as_str()).collect(),
        )
    })
}

/// The names of the oddities.
pub fn oddities() -> Vec<&'static str> {
    ODDITIES.iter().copied().map(Quirk::name).collect()
}

/// The ids of the catalogue.
pub fn requirement_ids() -> impl Iterator<Item = &'static str> {
    Catalogue::builtin().requirement_ids()
}

/// A step of the Test Standard.
#[derive(Debug)]
pub struct Step {
    /// Such as `9.2.4.1 b`.
    pub id: &'static str,
    /// What it tests.
    pub title: &'static str,
    /// The cases that it needs, those for the display too.
    pub cases: Vec<&'static str>,
    /// Patterns of the cases that try more values.
    pub further: &'static [String],
}

/// The steps of clauses 8 to 10.
pub fn test_steps() -> impl Iterator<Item = Step> {
    Catalogue::builtin().clauses.iter().map(|clause| Step {
        id: &clause.id,
        title: &clause.title,
        cases: clause
            .cases
            .iter()
            .chain(&clause.display)
            .map(String::as_str)
            .collect(),
        further: &clause.further,
    })
}

/// The gist of a run's record. Verdicts are as they print.
#[derive(Debug)]
pub struct Simulated {
    /// On the whole run.
    pub verdict: String,
    /// Each case's id and verdict.
    pub cases: Vec<(String, String)>,
    /// Each breached requirement, with the cases that show it.
    pub breached: Vec<(String, Vec<String>)>,
    /// The requirements that were tested in full and met.
    pub met: Vec<String>,
    /// Each step's id and status.
    pub steps: Vec<(String, String)>,
    /// The bit-coverage maps.
    pub coverage: Vec<BitMap>,
    /// The ids of the cases that failed, or during which the traffic showed a failure.
    pub witnesses: Vec<String>,
    /// No fewer than `lose-N` counts.
    pub stimuli: u64,
    /// What the console shows of the cases that did not pass.
    pub console: String,
}

/// Which bits of a message a run verified.
#[derive(Debug)]
pub struct BitMap {
    /// Its name.
    pub message: String,
    /// A character a bit, as in the record.
    pub verified: String,
    /// The name and the bits of each field that is listed as undrivable, and the reason.
    pub undrivable: Vec<(String, std::ops::Range<usize>, String)>,
}

/// Runs built-in cases in the given order, on a simulator with these options.
pub fn simulate(options: &[&str], ids: &[&str], strict: bool) -> Result<Simulated, String> {
    let (all, bench) = (cases()?, BenchFile::default());
    let find = |id: &&str| {
        all.iter()
            .find(|case| case.id == *id)
            .ok_or_else(|| format!("no case {id}"))
    };
    let device = Device::parse(&format!("sim:{}", options.join(",")), None)?;
    let mut profile = device.profile(&bench);
    profile.policy.strict = strict;
    let link = connect(
        &device,
        &bench,
        device.password(&bench)?,
        Arc::new(|_, _| None),
    )?;
    let rulebook = Rulebook::current(all);
    let mut campaign = Campaign::new(
        all,
        ids.iter().map(find).collect::<Result<_, _>>()?,
        &profile,
        &rulebook,
    );
    let mut link = Counting { link, stimuli: 0 };
    campaign.run(&mut link, &mut Nobody, 0);

    let Results {
        verdict,
        clauses,
        requirements,
        run,
        ..
    } = campaign.results();
    let showing = |id: &String| {
        let breaches =
            |check: &Check| check.verdict > Verdict::Pass && check.requirements.contains(id);
        run.cases
            .iter()
            .filter(|case| case.checks.iter().any(breaches))
            .map(|case| case.id.clone())
            .collect()
    };
    let with = |statuses: &'static [Status]| {
        requirements
            .iter()
            .filter(|result| statuses.contains(&result.status))
            .map(|result| result.id.clone())
    };
    let map = |map: &Coverage| {
        let listed = |field: &Span| {
            Some((
                field.name.clone(),
                field.offset..field.offset + field.width,
                map.undrivable.get(&field.name)?.clone(),
            ))
        };
        BitMap {
            message: map.message.clone(),
            verified: map.verified.clone(),
            undrivable: map.fields.iter().filter_map(listed).collect(),
        }
    };
    let mut troubled: Vec<_> = run
        .cases
        .iter()
        .filter(|case| case.verdict > Verdict::Pass)
        .collect();
    troubled.sort_by_key(|case| std::cmp::Reverse(case.verdict));
    let troubled = troubled.into_iter().take(8);
    Ok(Simulated {
        verdict: verdict.to_string(),
        cases: run
            .cases
            .iter()
            .map(|case| (case.id.clone(), case.verdict.to_string()))
            .collect(),
        breached: with(&[Status::Warn, Status::Fail])
            .map(|id| (id.clone(), showing(&id)))
            .collect(),
        met: with(&[Status::Pass]).collect(),
        steps: clauses
            .iter()
            .map(|clause| (clause.id.clone(), clause.status.to_string()))
            .collect(),
        coverage: run.coverage.iter().map(map).collect(),
        witnesses: run
            .cases_with(Verdict::Fail)
            .flat_map(|case| match case.traffic_rule() {
                Some(_) => case.seen_in.clone(),
                None => vec![case.id.clone()],
            })
            .collect(),
        stimuli: link.stimuli,
        console: anstream::adapter::strip_str(&crate::text::join(
            troubled.map(crate::report::console_run::case),
            "\n",
        ))
        .to_string(),
    })
}

struct Counting {
    link: Box<dyn Link>,
    stimuli: u64,
}

impl Link for Counting {
    fn send(&mut self, port: Port, line: &[u8]) {
        self.stimuli += u64::from(matches!(port, Port::Unit | Port::Air));
        self.link.send(port, line);
    }

    fn next_line(&mut self, deadline: Millis) -> Result<Option<Line>, LinkError> {
        self.link.next_line(deadline)
    }
}

/// Runs these cases once for each stimulus, which the bench then loses. Returns the number of runs, and the numbers of the
/// stimuli without which the unit passed. It is an error if the cases do not fail it on a bench that loses nothing.
pub fn lose_each_stimulus(fault: &str, ids: &[&str]) -> Result<(u64, Vec<u64>), String> {
    let losing = |number: u64| simulate(&[fault, &format!("lose-{number}")], ids, true);
    let whole = losing(0)?;
    if whole.verdict != Verdict::Fail.to_string() {
        return Err(format!("{ids:?} do not fail {fault}"));
    }
    let mut passed = Vec::new();
    for number in 1..=whole.stimuli {
        let verdict = losing(number)?.verdict;
        if [Verdict::Pass, Verdict::Warn]
            .iter()
            .any(|it| it.to_string() == verdict)
        {
            passed.push(number);
        }
    }
    Ok((whole.stimuli, passed))
}
