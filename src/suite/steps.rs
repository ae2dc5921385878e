//! Lists of steps, with their includes, and what they need of the bench.

use super::context::Context;
use super::files::Files;
use super::grammar::{FRAGMENT, STEP, WAIT, WATCH};
use super::names::resolve;
use super::variables::Variables;
use super::{
    Action, Condition, Lapsing, Need, Payload, Step, Subject, Unlock, Watch, evidence, sensor_step,
    stimulus,
};
use crate::model::Assigner;
use crate::nmea::SentenceType;
use crate::standard::{Aspect, RequirementId};
use crate::text::join;
use crate::time::{MINUTE, Millis};
use crate::yaml::{Mistake, Node};
use std::collections::BTreeSet;

pub const DEEPEST_INCLUDE: usize = 16;
/// No longer time is sure to lie between two periodic messages 5.
const LONGEST_CLEAR: Millis = 4 * MINUTE;

pub struct StepReader<'a, 'f> {
    files: &'a mut Files<'f>,
    needs: &'a mut BTreeSet<Need>,
    context: Context<'a>,
    including: Vec<String>,
    /// In a suite's own set-up or teardown, whose later fields are dropped for a unit with the short sentences.
    shared: bool,
}

impl<'a, 'f> StepReader<'a, 'f> {
    pub fn new(
        files: &'a mut Files<'f>,
        requirements: &'a BTreeSet<RequirementId>,
        needs: &'a mut BTreeSet<Need>,
        asks: bool,
    ) -> Self {
        Self {
            files,
            needs,
            context: Context {
                requirements,
                requested: None,
                aired: None,
                has_expected: false,
                asks,
            },
            including: Vec::new(),
            shared: false,
        }
    }

    pub fn shared_steps(
        &mut self,
        nodes: &[Node],
        variables: &Variables,
    ) -> Result<Vec<Step>, Mistake> {
        self.shared = true;
        let steps = self.steps(nodes, variables);
        self.shared = false;
        steps
    }

    pub fn steps(&mut self, nodes: &[Node], variables: &Variables) -> Result<Vec<Step>, Mistake> {
        let mut steps = Vec::new();
        for written in nodes {
            let node = variables.apply(written)?;
            self.files.spend(&node)?;
            // A long text of empty variables comes to nothing.
            let vanished = written.weight.saturating_sub(node.weight);
            self.files.spend_overhead(written, vanished)?;
            let with = node.keys(STEP)?.get("with");
            let verbs = Vec::from_iter(node.entries()?.iter().filter(|(key, _)| !key.is("with")));
            let (verb, value) = match verbs[..] {
                [only] => only,
                [_, (second, _), ..] => {
                    return Err(second
                        .mistake("a step does one thing")
                        .help("start a new step with `- `"));
                }
                [] => return Err(node.mistake("this step is empty").help("remove it")),
            };
            if verb.is("include") {
                let variables = with.map_or(Ok(variables.clone()), |with| variables.with(with))?;
                steps.extend(self.include(value, &variables)?);
            } else if let Some(with) = with {
                return Err(with.mistake("`with` belongs to an `include`"));
            } else {
                let action = self.action(verb.text()?, value)?;
                self.note_needs(&action);
                steps.push(Step {
                    position: verb.position.clone(),
                    action,
                });
            }
        }
        Ok(steps)
    }

    fn include(&mut self, path: &Node, variables: &Variables) -> Result<Vec<Step>, Mistake> {
        let includer = &path.position.source.name;
        let name = resolve(includer, path.text()?);
        if name == *includer || self.including.contains(&name) {
            let chain = join(self.including.iter().chain([&name]), " -> ");
            return Err(path
                .mistake(format!("include cycle: {chain} includes itself"))
                .help("remove one of the includes"));
        }
        if self.including.len() == DEEPEST_INCLUDE {
            return Err(path.mistake(format!(
                "includes are nested more than {DEEPEST_INCLUDE} deep"
            )));
        }
        let file = self.files.open(&name, Some(path))?;
        self.files.add_to_digest(&name);
        let nodes = if file.is_map() {
            file.keys(FRAGMENT)?.items("steps")
        } else {
            file.items()
        };
        self.including.push(name);
        let steps = self.steps(nodes, variables);
        self.including.pop();
        steps
    }

    fn action(&mut self, verb: &str, node: &Node) -> Result<Action, Mistake> {
        let context = &mut self.context;
        Ok(match verb {
            "send" => Action::Send(stimulus::send(node, context)?),
            "air" => Action::Air(stimulus::air(node, context)?),
            "sensors" => Action::Sensors(sensor_step::sensors(node)?),
            "stop" => node
                .choice("thing to stop", &[("repeating", ())])
                .map(|()| Action::Stop)?,
            "wait" if node.is_map() => Action::Await(condition(node)?),
            "wait" => Action::Wait(node.duration()?),
            "watch" => Action::Watch(watch(node)?),
            "power" => Action::Power(node.choice("state", &[("on", true), ("off", false)])?),
            "prompt" => Action::Prompt(node.text()?.trim().to_owned()),
            "confirm" => Action::Confirm(node.text()?.trim().to_owned()),
            "expect" => Action::Expect(evidence::expect(node, context)?),
            "silence" => evidence::silence(node, context)?,
            _ => Action::Interval(evidence::interval(node, context)?),
        })
    }

    fn note_needs(&mut self, action: &Action) {
        let is_late =
            |kind: &SentenceType, index: usize| kind.short_form.is_some_and(|short| index >= short);
        let need = match action {
            Action::Send(send) => {
                self.needs
                    .extend((send.unlock != Unlock::AsDeclared).then_some(Need::Password));
                match &send.payload {
                    Payload::Query(_) => Some(Need::Queries),
                    Payload::ImoNumber(_) => Some(Need::Epv),
                    Payload::Named { kind, .. } if kind.name == "ACA" => Some(Need::Regions),
                    Payload::Named { kind, fields } if !self.shared => {
                        let last = fields.iter().rposition(|field| !field.is_empty());
                        last.is_some_and(|last| is_late(kind, last))
                            .then_some(Need::LongSentences)
                    }
                    _ => None,
                }
            }
            Action::Expect(expect) => match expect.pattern.subject {
                Subject::Sentence(kind) => {
                    let fields = expect.pattern.fields.iter();
                    let mut named = fields.filter_map(|wanted| kind.index(wanted.name));
                    named
                        .any(|index| is_late(kind, index))
                        .then_some(Need::LongSentences)
                }
                _ => None,
            },
            Action::Air(_) => Some(Need::Transmitter),
            Action::Sensors(Some(_)) => Some(Need::Sensors),
            Action::Power(_) => Some(Need::Power),
            Action::Prompt(_) | Action::Confirm(_) => Some(Need::Operator),
            _ => None,
        };
        self.needs.extend(need);
    }
}

fn watch(node: &Node) -> Result<Watch, Mistake> {
    if node.is("settings") {
        return Ok(Watch::default());
    }
    if !node.is_map() {
        let period = node
            .duration()
            .map_err(|mistake| mistake.help("or write `watch: settings`"))?;
        return Ok(Watch {
            period: Some(period),
            shows: None,
        });
    }
    let keys = node.keys(WATCH)?;
    let aspects = Aspect::ALL.map(|aspect| (aspect.name(), aspect));
    Ok(Watch {
        period: keys.get("for").map(Node::duration).transpose()?,
        shows: keys
            .get("shows")
            .map(|name| name.choice("rule", &aspects))
            .transpose()?,
    })
}

fn condition(node: &Node) -> Result<Condition, Mistake> {
    let keys = node.keys(WAIT)?;
    let commands = [
        ("16", Lapsing::Assignment(Assigner::Message16)),
        ("20", Lapsing::ReservedSlots),
        ("23", Lapsing::Assignment(Assigner::Message23)),
    ];
    match (keys.get("clear"), keys.items("out")) {
        (Some(time), []) if time.duration()? > LONGEST_CLEAR => Err(time
            .mistake("message 5 comes too often for such a long time without one")
            .help("give 4min at most")),
        (Some(time), []) => time.duration().map(Condition::Clear),
        (None, [_, ..]) => keys
            .each("out", |kind| kind.choice("message", &commands))
            .map(Condition::Lapsed),
        _ => Err(node
            .mistake("this step must say what it waits for")
            .help("give a duration, or one of `clear` and `out`")),
    }
}
