//! Which cases a run has, and which of them apply to its unit.

use super::Rulebook;
use super::rulebook::BuiltinCase;
use crate::bench::Profile;
use crate::standard::{RequirementId, req};
use crate::suite::{Case, Need};
use crate::text::join;
use std::collections::BTreeSet;

pub(crate) struct Scope<'p> {
    all: &'p [Case],
    selected: Vec<&'p Case>,
    profile: &'p Profile,
    rulebook: &'p Rulebook,
    /// The unit shows its settings when it is queried.
    reads_back: bool,
}

impl<'p> Scope<'p> {
    pub fn new(
        all: &'p [Case],
        selected: Vec<&'p Case>,
        profile: &'p Profile,
        rulebook: &'p Rulebook,
    ) -> Self {
        Self {
            all,
            selected,
            profile,
            rulebook,
            reads_back: true,
        }
    }

    /// The same, with these cases selected too.
    pub(super) fn widened(&self, is_added: impl Fn(&Case) -> bool) -> Self {
        let is_selected = |case: &Case| self.selected.iter().any(|other| other.id == case.id);
        let cases = self
            .all
            .iter()
            .filter(|case| is_selected(case) || is_added(case));
        Self {
            selected: self.rulebook.in_order(cases.collect(), self.profile),
            ..*self
        }
    }

    /// The same, with only so many of the selected cases.
    pub fn up_to(&self, cases: usize) -> Self {
        Self {
            selected: self.selected[..cases].to_vec(),
            ..*self
        }
    }

    pub fn all(&self) -> &'p [Case] {
        self.all
    }

    pub fn selected(&self) -> &[&'p Case] {
        &self.selected
    }

    pub fn profile(&self) -> &'p Profile {
        self.profile
    }

    pub fn rulebook(&self) -> &'p Rulebook {
        self.rulebook
    }

    pub fn note_reads_back(&mut self, reads_back: bool) {
        self.reads_back = reads_back;
    }

    /// Why a case with these needs and requirements does not apply to the unit.
    pub(super) fn exemption(
        &self,
        needs: &BTreeSet<Need>,
        requirements: &[RequirementId],
    ) -> Option<&'static str> {
        let edition = self.profile.edition;
        let lacks_optional_queries = !edition.provisions().requires_queries
            && !self.reads_back
            && needs.contains(&Need::Queries);
        let by_queries = lacks_optional_queries.then(|| edition.provisions().exemption);
        self.rulebook
            .exemption(self.profile, needs, requirements)
            .or(by_queries)
    }

    pub fn reason_to_skip(&self, case: &Case) -> Option<String> {
        if let Some(exemption) = self.exemption(&case.needs, &case.requirements) {
            return Some(exemption.to_owned());
        }
        let mut reasons: Vec<_> = case
            .needs
            .iter()
            .filter_map(|need| self.profile.lacks(*need))
            .collect();
        // Whether it should answer is a requirement of its own, which must not block the cases that only rely on it.
        let tests_something_else =
            !case.requirements.is_empty() && !case.requirements.contains(&req::QUERY_READBACK);
        let relies_on_queries = case.needs.contains(&Need::Queries) && tests_something_else;
        if reasons.is_empty() && relies_on_queries && !self.reads_back {
            reasons.push("the unit does not show its settings when queried");
        }

        if case.requirements == [req::START_UP] && self.profile.is_switched_by_hand() {
            reasons.push("the start-up cannot be timed when a person switches the power");
        }
        (!reasons.is_empty()).then(|| join(reasons, "; "))
    }

    /// Whether the case of the plan with this id applies to the unit.
    pub(super) fn applies(&self, id: &str) -> bool {
        let case = self.all.iter().find(|case| case.id == id);
        case.is_none_or(|case| self.exemption(&case.needs, &case.requirements).is_none())
    }

    /// Whether a built-in case applies to the unit, and so must run for a statement of conformity.
    pub(super) fn is_due(&self, case: &BuiltinCase) -> bool {
        self.exemption(&case.needs, &case.requirements).is_none()
    }
}
