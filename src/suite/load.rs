//! Files to cases.

use super::files::{Files, Reader};
use super::grammar::{CASE, FRAGMENT, SUITE};
use super::names::stem;
use super::requirements::{NAME_RULE, Requirements, has_definitions, is_name};
use super::steps::StepReader;
use super::variables::Variables;
use super::{Case, Need, Plan, Row};
use crate::standard::Catalogue;
use crate::yaml::{Keys, Mistake, Node};
use std::collections::{BTreeSet, HashSet};

const MOST_MISTAKES: usize = 10;
pub const MOST_ROWS: usize = 10_000;
/// Each case has a copy of its suite's tags and needs, which costs far less than a value of a step.
const TAGS_A_VALUE: usize = 8;

/// A file to load.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub(crate) struct Root {
    pub name: String,
    /// It was found in a directory, where files of steps to include, a bench file and the catalogue may lie too.
    pub may_be_fragment: bool,
}

impl Root {
    /// One that was asked for by its name.
    pub fn named(name: String) -> Self {
        Self {
            name,
            may_be_fragment: false,
        }
    }
}

/// The plan, or the first mistake of each case that has one.
pub(crate) fn load(roots: &[Root], read: Reader<'_>) -> Result<Plan, Vec<Mistake>> {
    let files = Files::new(read);
    let mut loader = Loader {
        files,
        requirements: Requirements::default(),
        cases: Vec::new(),
        ids: HashSet::new(),
        mistakes: Vec::new(),
    };
    let mut suites = Vec::new();
    for root in roots {
        match loader.prepare(root) {
            Ok(kind) => suites.push((root, kind)),
            Err(mistake) => loader.mistakes.push(mistake),
        }
    }
    for (root, kind) in suites {
        if let Err(mistake) = loader.suite(root, kind) {
            loader.mistakes.push(mistake);
        }
    }
    loader.mistakes.dedup();
    loader.mistakes.truncate(MOST_MISTAKES);
    if loader.mistakes.is_empty() {
        Ok(Plan {
            cases: loader.cases,
            files: loader.files.into_contents(),
            additions: loader.requirements.into_additions(),
        })
    } else {
        Err(loader.mistakes)
    }
}

struct Loader<'a> {
    files: Files<'a>,
    requirements: Requirements,
    cases: Vec<Case>,
    ids: HashSet<String>,
    mistakes: Vec<Mistake>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Suite,
    /// Steps to include, a bench file or the catalogue, found in a directory of suites.
    Other,
}

impl Loader<'_> {
    /// Takes the file's requirements, which must all be known before any case is read.
    fn prepare(&mut self, root: &Root) -> Result<Kind, Mistake> {
        let node = self.files.look_at(&root.name, None)?;
        if root.may_be_fragment && node.get("steps").is_some() {
            return node.keys(FRAGMENT).map(|_| Kind::Other);
        }
        if node.get("unit").is_some() && node.get("cases").is_none() {
            let misplaced = node
                .mistake("this is a bench file, not a suite")
                .help("give it with --bench");
            return root.may_be_fragment.then_some(Kind::Other).ok_or(misplaced);
        }
        let is_catalogue = [
            "standards",
            "clauses",
            "requirements",
            "order",
            "allowances",
        ]
        .iter()
        .any(|key| node.get(key).is_some());
        if root.may_be_fragment
            && is_catalogue
            && node.entries()?.len() == 1
            && !has_definitions(&node)
        {
            return Ok(Kind::Other);
        }
        let suite = node.keys(SUITE)?;
        if let Some(format) = suite.get("format").filter(|format| !format.is("1")) {
            return Err(format
                .mistake("this iais reads suites of format 1")
                .help("a later format needs a later iais"));
        }
        for entry in suite.items("requirements") {
            // Each reference holds a copy of the id.
            if let (Some(id), Some(references)) = (entry.get("id"), entry.get("references")) {
                let copies = (id.weight - 1).saturating_mul(references.items().len());
                self.files.spend_overhead(id, copies)?;
            }
            self.requirements.add(entry)?;
        }
        Ok(Kind::Suite)
    }

    fn suite(&mut self, root: &Root, kind: Kind) -> Result<(), Mistake> {
        let node = self.files.open(&root.name, None)?;
        if kind == Kind::Other {
            return Ok(());
        }
        let suite = node.keys(SUITE)?;
        let cases = suite.items("cases");
        if cases.is_empty() && suite.items("requirements").is_empty() {
            return Err(suite
                .require("cases")?
                .mistake("the suite has no cases")
                .help("add one, with `id` and `steps`"));
        }
        for shared in ["tags", "needs"].map(|key| suite.items(key)) {
            if let Some(first) = shared.first() {
                let copies = shared.len().saturating_mul(cases.len());
                self.files.spend_overhead(first, copies / TAGS_A_VALUE)?;
            }
        }
        for node in cases {
            self.files.add_to_digest(&root.name);
            match self.case(stem(&root.name), suite, node) {
                Ok(case) => self.cases.push(case),
                Err(mistake) if self.mistakes.len() < MOST_MISTAKES => self.mistakes.push(mistake),
                Err(mistake) => return Err(mistake),
            }
        }
        Ok(())
    }

    fn case(&mut self, stem: &str, suite: Keys<'_>, node: &Node) -> Result<Case, Mistake> {
        let case = node.keys(CASE)?;
        let id = self.new_id(stem, case.require("id")?)?;
        let requirements = case.each("requirements", |id| self.requirements.find(id))?;
        let listed = BTreeSet::from_iter(requirements.iter().copied());
        let with_suite = |key| suite.items(key).iter().chain(case.items(key));
        let tags = with_suite("tags").map(Node::shared_text);
        let needs = with_suite("needs").map(|need| need.choice("capability", &Need::NAMES));
        let mut needs = needs.collect::<Result<BTreeSet<_>, _>>()?;
        let asks = case.flag_or("ask", suite.flag("ask")?)?;
        let mut rows = Vec::new();
        for row in table(node)? {
            let variables = row.map_or(Ok(Variables::default()), |row| {
                Variables::default().with(row)
            })?;
            let mut reader = StepReader::new(&mut self.files, &listed, &mut needs, asks);
            let mut setup = reader.shared_steps(suite.items("setup"), &variables)?;
            setup.extend(reader.steps(case.items("setup"), &variables)?);
            let steps = reader.steps(case.items("steps"), &variables)?;
            let mut teardown = reader.steps(case.items("teardown"), &variables)?;
            teardown.extend(reader.shared_steps(suite.items("teardown"), &variables)?);
            if !steps.iter().any(|step| step.action.judges()) {
                let help =
                    "add an `expect`, `silence`, `interval`, `watch` or `confirm` to its steps";
                return Err(node
                    .mistake(format!("case `{id}` expects nothing, so it could not fail"))
                    .help(help));
            }
            let label = |row: &Node| {
                row.flow()
                    .trim_start_matches("{ ")
                    .strip_suffix(" }")
                    .map(str::to_owned)
            };
            rows.push(Row {
                row: row.and_then(label),
                setup,
                steps,
                teardown,
            });
        }
        let title = case.text("title")?.unwrap_or_default();
        let digest = self.files.finish_digest();
        Ok(Case {
            id,
            title,
            requirements,
            tags: tags.collect::<Result<_, _>>()?,
            needs,
            rows,
            digest,
        })
    }

    fn new_id(&mut self, stem: &str, node: &Node) -> Result<String, Mistake> {
        let name = node.text()?;
        let id = format!("{stem}/{name}");
        if !is_name(name) {
            Err(node
                .mistake(format!("`{name}` cannot be a case id"))
                .help(NAME_RULE))
        } else if stem == "traffic" && Catalogue::builtin().named(name).is_some() {
            Err(node
                .mistake(format!(
                    "the id `{id}` is kept for the check of all traffic"
                ))
                .help("choose another id"))
        } else if !self.ids.insert(id.clone()) {
            Err(node
                .mistake(format!("duplicate case id `{id}`"))
                .help("give one of the two cases, or its file, another name"))
        } else {
            Ok(id)
        }
    }
}

/// A case without a table has one row without columns.
fn table(case: &Node) -> Result<Vec<Option<&Node>>, Mistake> {
    let Some(table) = case.get("for_each") else {
        return Ok(vec![None]);
    };
    match table.items().len() {
        0 => Err(table
            .mistake("this table has no rows, so the case would test nothing")
            .help("add a row or remove `for_each`")),
        1..=MOST_ROWS => Ok(table.items().iter().map(Some).collect()),
        _ => Err(table
            .mistake(format!("this table has more than {MOST_ROWS} rows"))
            .help("split it over several cases")),
    }
}
