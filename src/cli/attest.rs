//! `iais attest`: adds the laboratory's own evidence to a run, as a new revision.

use super::execution::say_conformity;
use super::outcome::{Exit, Failure, Outcome};
use super::revising::{self, Verified};
use crate::archive::{self, Purpose};
use crate::record::{Attestation, Record, Status, Verdict};
use crate::standard::{OUTSIDE_CLAUSES, clause_of_step};
use crate::text::{did_you_mean, join};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use std::path::PathBuf;

/// Add the result of a manual or outside test, a file or a remark to a run's report, as a new revision
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais attest unit-7 --clause 8.5 --result pass --by 'Test engineer' --evidence display.jpg
  iais attest unit-7 --clause 4.1 --result pass --by 'Head of laboratory' --evidence class-a-report.pdf
  iais attest unit-7 --clause msg5-draught --by 'Test engineer' --note 'Confirmed by the maker'

It can complete a step that was not tested, and never overrules a measured failure.
The exit status is 0 once the revision is written, whatever the result in it.")]
#[command(group = clap::ArgGroup::new("content").args(["result", "evidence", "note"]).required(true).multiple(true))]
pub struct Args {
    /// The directory of a run
    dir: PathBuf,
    /// A step of the Test Standard, such as '9.2.2.1 d'; its clause 4.1 (Class A), 4.3 or 5; or a requirement id
    #[arg(long, value_name = "ID")]
    clause: String,
    /// What the test showed
    #[arg(long, value_parser = PossibleValuesParser::new(["pass", "fail"]).map(result))]
    result: Option<Verdict>,
    /// Who attests it
    #[arg(long, value_name = "TEXT", value_parser = filled)]
    by: String,
    /// A photo, a report or any other file. It is copied into DIR, and hashed. May be repeated
    #[arg(long, value_name = "FILE")]
    evidence: Vec<PathBuf>,
    /// What was done and seen, or a remark on a finding
    #[arg(long, value_name = "TEXT", value_parser = filled)]
    note: Option<String>,
}

fn result(word: String) -> Verdict {
    if word == "pass" {
        Verdict::Pass
    } else {
        Verdict::Fail
    }
}

fn filled(text: &str) -> Result<String, &'static str> {
    match text.trim() {
        "" => Err("it is empty"),
        text => Ok(text.to_owned()),
    }
}

pub fn run(args: Args) -> Outcome {
    let (mut record, dir) = revising::read(args.dir)?;
    if record.run().is_none() {
        return Err(format!(
            "{} is an audit, which has no steps to attest",
            dir.display()
        )
        .into());
    }
    let subject = Subject::named(&args.clause, &record)?;
    subject.admit(args.result)?;
    archive::check_evidence(&args.evidence)?;
    let verified = Verified::check(&dir, &record, Purpose::Revise)?;
    let revision = record.revision_number().saturating_add(1);
    let evidence = archive::keep_evidence(&dir, revision, &args.evidence);
    let attestation = Attestation {
        clause: subject.id,
        result: args.result,
        by: args.by,
        at: archive::now_after(record.issued()),
        note: args.note,
        evidence: evidence.map_err(Failure::blocked)?,
        run: record.id.clone(),
    };
    let details = record.details.clone();
    let reason = "The laboratory has added evidence of its own.".to_owned();
    verified.revise(&mut record, details, Some(attestation), Some(reason))?;
    say_conformity(&record);
    Ok(Exit::Success)
}

/// What can be attested, and how the run left it.
struct Subject {
    id: String,
    status: Status,
    /// Why it does not apply to the unit.
    exemption: Option<String>,
}

impl Subject {
    fn named(name: &str, record: &Record) -> Result<Self, String> {
        let subject = |id: &str, status, applies: bool, note: &str| Self {
            id: id.to_owned(),
            status,
            exemption: (!applies).then(|| note.to_owned()),
        };
        let steps = record
            .clauses
            .iter()
            .map(|it| subject(&it.id, it.status, it.applies(), &it.note));
        let outside = OUTSIDE_CLAUSES.map(|(id, _)| subject(id, Status::NotTested, true, ""));
        let requirements = record
            .requirements
            .iter()
            .map(|it| subject(&it.id, it.status, it.applies(), &it.note));
        let mut all = Vec::from_iter(steps.chain(outside).chain(requirements));
        let bare = |id: &str| id.replace([' ', ')'], "").to_lowercase();
        let exact = all.iter().position(|it| it.id == name);
        if let Some(index) = exact.or_else(|| all.iter().position(|it| bare(&it.id) == bare(name)))
        {
            return Ok(all.swap_remove(index));
        }
        let ids = all.iter().map(|it| it.id.as_str());
        let steps = join(
            ids.clone().filter(|id| clause_of_step(id) == name.trim()),
            ", ",
        );
        if !steps.is_empty() {
            return Err(format!(
                "clause {name} has several steps, so name one: {steps}"
            ));
        }
        let nearest = did_you_mean(name, ids).map(|question| format!("; {question}"));
        Err(format!(
            "`{name}` is no step of the Test Standard, none of its clauses 4.1, 4.3 and 5, and no requirement of this run{}",
            nearest.unwrap_or_default()
        ))
    }

    fn admit(&self, result: Option<Verdict>) -> Result<(), String> {
        let id = &self.id;
        match (result, self.status, &self.exemption) {
            (Some(Verdict::Pass), Status::Fail, _) => Err(format!(
                "{id} was measured and failed, and an attestation never overrules that. Retest it, or add a remark with --note and no --result"
            )),
            (Some(_), _, Some(why)) => Err(format!("{id} can have no result: {why}")),
            _ => Ok(()),
        }
    }
}
