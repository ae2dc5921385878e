//! The standards, their test steps and the requirements, as `suites/standard/` has them.

use super::{Basis, Edition, Policy, RequirementId, UnitKind, Verdict};
use crate::text::join;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::sync::LazyLock;
use wildmatch::WildMatch;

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
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub demands_display: bool,
    pub further: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reading: Option<String>,
}

/// `suites/standard/requirements.yaml` explains the fields.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Requirement {
    pub id: RequirementId,
    #[serde(default)]
    pub statement: String,
    pub basis: Basis,
    #[serde(default, skip_serializing)]
    former_basis: Option<Basis>,
    #[serde(default)]
    cites: BTreeMap<String, Vec<String>>,
    pub remark: Option<String>,
    #[serde(default)]
    pub subjects: Vec<String>,
    #[serde(default = "ships")]
    kinds: Vec<UnitKind>,
    edition: Option<Edition>,
    #[serde(default)]
    pub class_a: bool,
    #[serde(default)]
    pub advisory: bool,
    #[serde(default)]
    pub rests_on: Vec<RequirementId>,
    /// A suite defines it.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub own: bool,
    /// The references that suites give it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    added: Vec<Reference>,
}

/// What the suites of a run add to the catalogue.
#[derive(Debug, Default)]
pub(crate) struct Additions {
    pub requirements: Vec<Requirement>,
    /// Each with the id of its requirement.
    pub references: Vec<(RequirementId, Reference)>,
}

fn ships() -> Vec<UnitKind> {
    vec![UnitKind::Mobile]
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Reference {
    pub document: String,
    pub edition: String,
    pub clause: String,
    /// A suite gives it, so nobody but its author has read that clause.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub own: bool,
}

impl Clause {
    /// Why it does not apply to such a unit.
    pub fn exemption(&self, kind: UnitKind, edition: Edition) -> Option<&'static str> {
        match (kind, edition, &self.earlier) {
            (UnitKind::Shore, ..) => Some(kind.exemption()),
            (_, Edition::One, None) => Some("edition 1.01 has no such test"),
            (_, Edition::One, Some(_)) | (_, Edition::Two, _) => None,
        }
    }

    /// The ids of the cases without which it cannot pass.
    pub fn needed(&self, edition: Edition) -> impl Iterator<Item = &String> {
        let is_demanded = self.demands_display && edition.provisions().requires_display_of_fi10;
        let display = self.display.iter().filter(move |_| is_demanded);
        self.cases.iter().chain(display)
    }

    /// Tells whether the case with an id bears on it.
    pub fn matcher(&self) -> impl Fn(&str) -> bool {
        let patterns = [&self.cases, &self.display, &self.further]
            .into_iter()
            .flatten();
        let patterns: Vec<_> = patterns.map(|pattern| WildMatch::new(pattern)).collect();
        move |id| patterns.iter().any(|pattern| pattern.matches(id))
    }
}

impl Reference {
    /// "VTT Standard ed. 1.2".
    pub fn text(&self) -> String {
        match self.edition.as_str() {
            "" => self.document.clone(),
            edition => format!("{} ed. {edition}", self.document),
        }
    }
}

impl Catalogue {
    pub fn builtin() -> &'static Self {
        static BUILTIN: LazyLock<Catalogue> = LazyLock::new(|| {
            let text = concat!(
                include_str!("../../suites/standard/standards.yaml"),
                include_str!("../../suites/standard/clauses.yaml"),
                include_str!("../../suites/standard/requirements.yaml"),
                include_str!("../../suites/standard/order.yaml"),
            );
            Catalogue::read(text)
                .expect("the catalogue is part of the program, and every test reads it")
        });
        &BUILTIN
    }

    fn read(text: &str) -> Result<Self, String> {
        let catalogue: Self = serde_yaml::from_str(text).map_err(|error| error.to_string())?;
        let mut foundations = catalogue.requirements.iter().flat_map(|it| &it.rests_on);
        match foundations.find(|id| catalogue.requirement(**id).is_none()) {
            Some(id) => Err(format!("`rests_on` names {id}, which is no requirement")),
            None => Ok(catalogue),
        }
    }

    pub fn extend(&mut self, additions: &Additions) {
        self.requirements.extend_from_slice(&additions.requirements);
        for requirement in &mut self.requirements {
            let its_own = additions
                .references
                .iter()
                .filter(|(id, _)| *id == requirement.id);
            let references: Vec<_> = its_own.map(|(_, reference)| reference.clone()).collect();
            requirement.added.extend(references);
        }
    }

    /// The one that a file or the command line names.
    pub fn named(&self, id: &str) -> Option<&Requirement> {
        self.requirements
            .iter()
            .find(|requirement| requirement.id.as_str() == id)
    }

    pub fn requirement(&self, id: RequirementId) -> Option<&Requirement> {
        self.requirements
            .iter()
            .find(|requirement| requirement.id == id)
    }

    pub fn requirement_ids(&self) -> impl Iterator<Item = &str> {
        self.requirements
            .iter()
            .map(|requirement| requirement.id.as_str())
    }

    pub fn on_breach(&self, id: RequirementId, policy: &Policy) -> Verdict {
        let requirement = self.requirement(id);
        let own = requirement.map(|requirement| requirement.basis);
        let basis = policy.raised.get(id.as_str()).copied().max(own);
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
                own: false,
            };
            clauses.iter().map(reference).collect::<Vec<_>>()
        };
        let cited = self.citations(requirement).flat_map(of_standard);
        cited.chain(requirement.added.iter().cloned()).collect()
    }

    /// The references and the remark, as one text for people.
    pub fn source(&self, requirement: &Requirement) -> String {
        let references = self.references(requirement);
        let cite = |same: &[Reference]| {
            let clauses = join(same.iter().map(|reference| &reference.clause), ", ");
            let is_attached = same[0].own && !requirement.own;
            let mark = if is_attached {
                " (the laboratory's reference)"
            } else {
                ""
            };
            format!("{}: {clauses}{mark}", same[0].text())
        };
        let by_text = references.chunk_by(|a, b| a.text() == b.text() && a.own == b.own);
        let citations = Some(join(by_text.map(cite), "; ")).filter(|text| !text.is_empty());
        join(citations.iter().chain(&requirement.remark), ". ")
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
    /// One that a suite defines. It binds any unit: a case's `needs` say which it is for.
    pub fn own(id: &str, statement: &str, basis: Basis, source: Option<String>) -> Self {
        Self {
            id: RequirementId::define(id),
            statement: statement.to_owned(),
            basis,
            former_basis: None,
            cites: BTreeMap::new(),
            remark: source,
            subjects: Vec::new(),
            kinds: vec![UnitKind::Mobile, UnitKind::Shore],
            edition: None,
            class_a: false,
            advisory: false,
            rests_on: Vec::new(),
            own: true,
            added: Vec::new(),
        }
    }

    /// The lowest that a bench file may name. What was a raise when the file was written stays valid.
    pub fn lowest_basis(&self) -> Basis {
        self.former_basis.unwrap_or(self.basis)
    }

    pub fn is_of_one_edition(&self) -> bool {
        self.edition.is_some()
    }

    /// Why it does not bind such a unit.
    pub fn exemption(&self, kind: UnitKind, edition: Edition) -> Option<&'static str> {
        if !self.kinds.contains(&kind) {
            Some(kind.exemption())
        } else if self.edition.is_some_and(|only| only != edition) {
            Some(edition.provisions().exemption)
        } else {
            None
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mistyped_foundation_does_not_load() {
        let text = |id| {
            format!(
                "requirements: [{{ id: a, basis: text }}, {{ id: b, basis: text, rests_on: [{id}] }}]"
            )
        };
        assert!(Catalogue::read(&text("a")).is_ok());
        assert_eq!(
            Catalogue::read(&text("aa")).unwrap_err(),
            "`rests_on` names aa, which is no requirement"
        );
    }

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
}
