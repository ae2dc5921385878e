//! The standards, their test steps and the requirements, as `suites/standard/` has them.

use super::{Basis, Edition, Policy, UnitKind, Verdict};
use crate::text::join;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::sync::LazyLock;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Catalogue {
    pub standards: Vec<Standard>,
    pub clauses: Vec<Clause>,
    pub requirements: Vec<Requirement>,
    /// Patterns of the built-in cases, in the order in which they run.
    pub order: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Standard {
    pub id: String,
    /// Its short name, by which it is cited.
    pub document: String,
    pub title: String,
    pub edition: String,
    pub date: String,
}

/// One step of the Test Standard. `suites/standard/clauses.yaml` explains the fields.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Clause {
    pub id: String,
    pub title: String,
    pub earlier: Option<String>,
    pub cases: Vec<String>,
    pub display: Vec<String>,
    pub further: Vec<String>,
}

/// `suites/standard/requirements.yaml` explains the fields.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Requirement {
    pub id: String,
    #[serde(default)]
    pub statement: String,
    pub basis: Basis,
    #[serde(default)]
    cites: BTreeMap<String, Vec<String>>,
    remark: Option<String>,
    #[serde(default)]
    pub subjects: Vec<String>,
    #[serde(default = "ships")]
    kinds: Vec<UnitKind>,
    edition: Option<Edition>,
    #[serde(default)]
    pub class_a: bool,
    #[serde(default)]
    advisory: bool,
    #[serde(default)]
    pub rests_on: Vec<String>,
}

fn ships() -> Vec<UnitKind> {
    vec![UnitKind::Mobile]
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Reference {
    pub document: String,
    pub edition: String,
    pub clause: String,
}

impl Catalogue {
    pub fn builtin() -> &'static Self {
        static BUILTIN: LazyLock<Catalogue> = LazyLock::new(|| {
            Catalogue::embedded(concat!(
                include_str!("../../suites/standard/standards.yaml"),
                include_str!("../../suites/standard/clauses.yaml"),
                include_str!("../../suites/standard/requirements.yaml"),
                include_str!("../../suites/standard/order.yaml"),
            ))
        });
        &BUILTIN
    }

    /// That of iais 0.1.
    pub fn first() -> &'static Self {
        static FIRST: LazyLock<Catalogue> =
            LazyLock::new(|| Catalogue::embedded(include_str!("first-catalogue.yaml")));
        &FIRST
    }

    fn embedded(text: &str) -> Self {
        serde_yaml::from_str(text)
            .expect("the catalogue is part of the program, and every test reads it")
    }

    pub fn requirement(&self, id: &str) -> Option<&Requirement> {
        self.requirements
            .iter()
            .find(|requirement| requirement.id == id)
    }

    pub fn requirement_ids(&self) -> impl Iterator<Item = &str> {
        self.requirements
            .iter()
            .map(|requirement| requirement.id.as_str())
    }

    /// A breach of something that is not in the catalogue, such as a case that names no requirement, fails.
    pub fn on_breach(&self, id: &str, policy: &Policy) -> Verdict {
        let requirement = self.requirement(id);
        let own = requirement.map(|requirement| requirement.basis);
        let basis = policy.raised.get(id).copied().max(own);
        let is_advisory = requirement.is_some_and(|requirement| requirement.advisory);
        if is_advisory || (basis == Some(Basis::Unconfirmed) && !policy.strict) {
            Verdict::Warn
        } else {
            Verdict::Fail
        }
    }

    pub fn references(&self, requirement: &Requirement) -> Vec<Reference> {
        let of_standard = |(standard, clauses): (&Standard, &[String])| {
            let reference = |clause: &String| Reference {
                document: standard.document.clone(),
                edition: standard.edition.clone(),
                clause: clause.clone(),
            };
            clauses.iter().map(reference).collect::<Vec<_>>()
        };
        self.citations(requirement).flat_map(of_standard).collect()
    }

    /// The references and the remark, as one text for people.
    pub fn source(&self, requirement: &Requirement) -> String {
        let cite = |(standard, clauses): (&Standard, &[String])| {
            format!(
                "{} ed. {}: {}",
                standard.document,
                standard.edition,
                clauses.join(", ")
            )
        };
        let citations = join(self.citations(requirement).map(cite), "; ");
        join([&citations].into_iter().chain(&requirement.remark), ". ")
    }

    fn citations<'a>(
        &'a self,
        requirement: &'a Requirement,
    ) -> impl Iterator<Item = (&'a Standard, &'a [String])> {
        self.standards
            .iter()
            .filter_map(|standard| Some((standard, &requirement.cites.get(&standard.id)?[..])))
    }
}

impl Requirement {
    /// Why it does not bind such a unit.
    pub fn exemption(&self, kind: UnitKind, edition: Edition) -> Option<&'static str> {
        if !self.kinds.contains(&kind) {
            Some(kind.exemption())
        } else if self.edition.is_some_and(|only| only != edition) {
            Some(edition.exemption())
        } else {
            None
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_requirement_cites_clauses_of_listed_standards() {
        let catalogue = Catalogue::builtin();
        for requirement in &catalogue.requirements {
            let cited = requirement.cites.values().flatten().count();
            assert!(
                cited > 0 && !requirement.statement.is_empty(),
                "{}",
                requirement.id
            );
            assert_eq!(
                catalogue.references(requirement).len(),
                cited,
                "{}",
                requirement.id
            );
            assert!(
                requirement.basis == Basis::Text || requirement.remark.is_some(),
                "{}",
                requirement.id
            );
        }
    }

    #[test]
    fn every_released_requirement_is_still_there() {
        let released: Vec<_> = Catalogue::first().requirement_ids().collect();
        assert_eq!(released.len(), 39);
        assert!(
            released
                .iter()
                .all(|id| Catalogue::builtin().requirement(id).is_some())
        );
    }
}
