//! The requirements that suites define, and the references that they attach to the built-in ones.

use super::grammar::{REFERENCE, REQUIREMENT};
use crate::standard::{Additions, Basis, Catalogue, Reference, Requirement, RequirementId};
use crate::yaml::{Keys, Mistake, Node};
use std::collections::{BTreeSet, HashSet};

/// Those of all suites of a plan, so that a case may name one from another file.
#[derive(Default)]
pub struct Requirements {
    own_ids: BTreeSet<RequirementId>,
    references: HashSet<(RequirementId, [String; 3])>,
    additions: Additions,
}

impl Requirements {
    pub fn into_additions(self) -> Additions {
        self.additions
    }

    /// The id that a case names.
    pub fn find(&self, node: &Node) -> Result<RequirementId, Mistake> {
        let wanted = node.text()?;
        let catalogue = Catalogue::builtin();
        let own_ids = self.own_ids.iter().map(|id| id.as_str());
        let own = self.own_ids.get(wanted).copied();
        own.or_else(|| Some(catalogue.named(wanted)?.id))
            .ok_or_else(|| node.unknown("requirement", catalogue.requirement_ids().chain(own_ids)))
    }

    /// Reads one entry of a suite's `requirements`.
    pub fn add(&mut self, node: &Node) -> Result<(), Mistake> {
        let keys = node.keys(REQUIREMENT)?;
        let id = keys.require("id")?;
        if Catalogue::builtin().named(id.text()?).is_some() {
            confirm_only_references(keys, id.text()?)?;
        } else {
            self.define(node, keys)?;
        }
        for reference in keys.items("references") {
            self.attach(self.find(id)?, read_reference(reference)?);
        }
        Ok(())
    }

    fn attach(&mut self, id: RequirementId, reference: Reference) {
        let place = [&reference.document, &reference.edition, &reference.clause].map(String::clone);
        if self.references.insert((id, place)) {
            self.additions.references.push((id, reference));
        }
    }

    fn define(&mut self, node: &Node, keys: Keys<'_>) -> Result<(), Mistake> {
        let id_node = keys.require("id")?;
        let id = id_node.text()?;
        if !is_name(id) {
            return Err(id_node
                .mistake(format!("`{id}` cannot be a requirement id"))
                .help(NAME_RULE));
        }
        if self.own_ids.contains(id) {
            return Err(id_node
                .mistake(format!("the requirement `{id}` is defined twice"))
                .help("define it once: the cases of every suite in the run can name it"));
        }
        let Some(statement) = keys.get("statement") else {
            return Err(node
                .mistake(format!(
                    "`{id}` is no built-in requirement, and has no `statement`"
                ))
                .help("correct the id, or add a `statement` that completes \"The unit must\""));
        };
        let source = keys.read("source", filled)?.map(str::to_owned);
        if source.is_none() && keys.items("references").is_empty() {
            return Err(node
                .mistake(format!(
                    "the requirement `{id}` does not say where it is written"
                ))
                .help("add `source` or `references`"));
        }
        let basis = keys.choice("basis", "basis", &Basis::NAMES)?;
        let requirement =
            Requirement::own(id, filled(statement)?, basis.unwrap_or(Basis::Text), source);
        self.own_ids.insert(requirement.id);
        self.additions.requirements.push(requirement);
        Ok(())
    }
}

pub const NAME_RULE: &str = "use letters, digits, `-`, `_` and `.`";

/// Whether it can be the id of a case or a requirement.
pub fn is_name(text: &str) -> bool {
    !text.is_empty()
        && text
            .chars()
            .all(|c| c.is_alphanumeric() || "-_.".contains(c))
}

/// Whether a file has `requirements` as a suite writes them, and not as the exported catalogue does.
pub fn has_definitions(file: &Node) -> bool {
    let entries = file.get("requirements").map_or(&[][..], Node::items);
    let says_where = |entry: &Node| entry.get("source").or(entry.get("references")).is_some();
    entries.iter().any(says_where)
}

fn confirm_only_references(keys: Keys<'_>, id: &str) -> Result<(), Mistake> {
    match keys.any(&["statement", "source", "basis"]) {
        Some(node) => Err(node
            .mistake(format!(
                "`{id}` is built in, so a suite can only add `references` to it"
            ))
            .help("for a requirement of your own, choose another id")),
        None => keys.require("references").map(drop),
    }
}

fn read_reference(node: &Node) -> Result<Reference, Mistake> {
    let keys = node.keys(REFERENCE)?;
    Ok(Reference {
        document: filled(keys.require("document")?)?.to_owned(),
        edition: keys.text("edition")?.unwrap_or_default(),
        clause: filled(keys.require("clause")?)?.to_owned(),
        own: true,
    })
}

fn filled(node: &Node) -> Result<&str, Mistake> {
    Some(node.text()?.trim())
        .filter(|text| !text.is_empty())
        .ok_or_else(|| node.mistake("this is empty, but the report needs it"))
}
