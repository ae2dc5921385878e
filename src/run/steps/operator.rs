//! The `prompt` and `confirm` steps.

use crate::bench::{Answer, Choice, Port};
use crate::observe::Event;
use crate::record::{Check, Observation, Verdict};
use crate::run::session::Session;
use crate::run::stop::{Doubt, Stop};
use crate::suite::Case;
use crate::text::join;
use crate::verdict::Rulebook;

/// Where `back` leads from a step.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Back {
    /// The step before is a question too, and nothing has happened since.
    LastQuestion,
    /// What was sent or entered since cannot be taken back by itself.
    StartOfTheRow,
    /// The test is over, and the step puts the bench back.
    Nowhere,
}

/// Leads the operator through one row of a case.
pub struct Guide<'r> {
    rulebook: &'r Rulebook,
    case: &'r Case,
    back: Back,
    has_changed_something: bool,
    observations: Vec<Observation>,
}

impl<'r> Guide<'r> {
    pub fn new(rulebook: &'r Rulebook, case: &'r Case) -> Self {
        Self {
            rulebook,
            case,
            back: Back::StartOfTheRow,
            has_changed_something: false,
            observations: Vec::new(),
        }
    }

    /// For the coming step.
    pub fn lead_back_to(&mut self, back: Back) {
        self.back = back;
    }

    /// Whether the operator has followed an instruction, which a teardown may have to undo.
    pub fn has_changed_something(&self) -> bool {
        self.has_changed_something
    }

    pub fn take_observations(&mut self) -> Vec<Observation> {
        std::mem::take(&mut self.observations)
    }

    /// Drops what was noted with an answer that the operator takes back.
    pub fn take_back(&mut self, question: &str) {
        self.observations.pop_if(|noted| noted.question == question);
    }

    pub fn prompt(&mut self, session: &mut Session<'_>, instruction: &str) -> Result<(), Stop> {
        session.stimulate();
        note_operator(session, true);
        let request = format!("{instruction} Then press Enter.");
        let choices = "Enter or `done`: it is done. `no`: it cannot be done.";
        let answer = self.ask(session, instruction, &request, choices, |_| true);
        note_operator(session, false);
        match (answer?.choice, self.back) {
            (Choice::No, Back::Nowhere) => Err(not_put_back(instruction)),
            (Choice::No, _) => Err(Stop::Skipped(
                "the operator could not follow an instruction".to_owned(),
            )),
            _ => {
                self.has_changed_something = true;
                Ok(())
            }
        }
    }

    pub fn confirm(&mut self, session: &mut Session<'_>, question: &str) -> Result<Check, Stop> {
        let request = format!("{question} [y/n]");
        let answers_it = |choice| choice != Choice::Done;
        let answer = self.ask(
            session,
            question,
            &request,
            "`y`: yes. `n`: no.",
            answers_it,
        )?;
        let verdict = match answer.choice {
            Choice::Yes => Verdict::Pass,
            _ => Verdict::Fail,
        };
        let mut measured = word_for(answer.choice).to_owned();
        measured.extend(answer.seen.map(|seen| format!(": {seen}")));
        measured.extend(answer.photo.map(|name| format!(" (photo {name})")));
        Ok(Check {
            verdict,
            ..Check::new(format!("operator: {question}"), "yes", measured)
        })
    }

    /// Until the answer is one of the choices. `skip` and `back` end the step.
    fn ask(
        &mut self,
        session: &mut Session<'_>,
        subject: &str,
        request: &str,
        choices: &str,
        is_a_choice: fn(Choice) -> bool,
    ) -> Result<Answer, Stop> {
        let ways_out = match self.back {
            Back::LastQuestion => "`skip`: leave this test out. `back`: the last question again.",
            Back::StartOfTheRow => "`skip`: leave this test out. `back`: start this test again.",
            Back::Nowhere => "`skip`: stop the run, since the bench is not put back.",
        };
        let text = format!(
            "{}\n{request}\n  {choices} {ways_out}\n  After the word you may add what you saw, and `photo NAME`.",
            self.heading()
        );
        let is_offered = |answer: &Answer| {
            is_a_choice(answer.choice)
                && (answer.choice, self.back) != (Choice::Back, Back::Nowhere)
        };
        let answer = loop {
            let line = session.ask(Port::Operator, &text)?;
            let line = line.ok_or_else(|| Stop::Case("no operator answered".to_owned()))?;
            if let Some(answer) = Answer::parse(&line).filter(is_offered) {
                break answer;
            }
        };
        let is_noted = answer.seen.is_some() || answer.photo.is_some();
        if is_noted && answer.choice != Choice::Back {
            self.observations.push(Observation {
                at_ms: session.now(),
                question: subject.to_owned(),
                answer: word_for(answer.choice).to_owned(),
                seen: answer.seen.clone(),
                photo: answer.photo.clone(),
            });
        }
        match answer.choice {
            Choice::Skip if self.back == Back::Nowhere => Err(not_put_back(subject)),
            Choice::Skip => Err(Stop::Skipped("the operator skipped it".to_owned())),
            Choice::Back => Err(Stop::InDoubt(Doubt::TakenBack)),
            Choice::Done | Choice::Yes | Choice::No => Ok(answer),
        }
    }

    /// The case's steps of the Test Standard, or else what its requirements cite.
    fn heading(&self) -> String {
        let catalogue = self.rulebook.catalogue();
        let steps = catalogue
            .clauses
            .iter()
            .filter(|clause| clause.matcher()(&self.case.id));
        let steps = join(steps.map(|clause| &clause.id), ", ");
        let mut cited = self.case.requirements.iter().filter_map(|id| {
            let references = catalogue.references(catalogue.requirement(*id)?);
            references
                .first()
                .map(|it| format!("{}, {}", it.text(), it.clause))
        });
        let clause = match steps.as_str() {
            "" => cited.next(),
            _ => Some(format!("Test Standard {steps}")),
        };
        let parts = [
            clause.as_deref().unwrap_or(&self.case.id),
            self.case.title.trim(),
        ];
        join(parts.iter().filter(|part| !part.is_empty()), ": ").replace('\n', " ")
    }
}

fn not_put_back(instruction: &str) -> Stop {
    Stop::Run(format!(
        "the operator could not put the bench back, and later cases could fail for that: {instruction}"
    ))
}

fn word_for(choice: Choice) -> &'static str {
    match choice {
        Choice::Done => "done",
        Choice::Yes => "yes",
        Choice::No => "no",
        Choice::Skip => "skip",
        Choice::Back => "back",
    }
}

fn note_operator(session: &mut Session<'_>, is_present: bool) {
    let at = session.now();
    session
        .tracker_mut()
        .handle(Event::Operator { at, is_present });
}
