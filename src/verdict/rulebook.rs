//! The catalogue, and what its built-in cases are. A run stores this, and so keeps its verdicts when they change.

use super::Ledger;
use crate::bench::Profile;
use crate::standard::{Additions, Catalogue, Clause, RequirementId, Verdict};
use crate::suite::{Case, Need};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use wildmatch::WildMatch;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Rulebook {
    catalogue: Catalogue,
    builtin_cases: Vec<BuiltinCase>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct BuiltinCase {
    pub id: String,
    pub requirements: Vec<RequirementId>,
    pub needs: BTreeSet<Need>,
    digest: String,
}

impl BuiltinCase {
    /// Also true of an unchanged copy, as `iais export` writes it.
    pub fn is(&self, case: &Case) -> bool {
        self.id == case.id && self.digest == case.digest
    }
}

impl Rulebook {
    pub fn current(builtin_cases: &[Case]) -> Self {
        let describe = |case: &Case| BuiltinCase {
            id: case.id.clone(),
            requirements: case.requirements.clone(),
            needs: case.needs.clone(),
            digest: case.digest.clone(),
        };
        Self {
            catalogue: Catalogue::builtin().clone(),
            builtin_cases: builtin_cases.iter().map(describe).collect(),
        }
    }

    pub fn with(mut self, additions: &Additions) -> Self {
        self.catalogue.extend(additions);
        self
    }

    pub fn catalogue(&self) -> &Catalogue {
        &self.catalogue
    }

    pub(super) fn cases(&self) -> &[BuiltinCase] {
        &self.builtin_cases
    }

    /// Whether it has each case that a step needs, and these built-in cases as they are.
    pub fn fits(&self, builtin: &[Case]) -> bool {
        let find = |id: &str| self.builtin_cases.iter().find(|it| it.id == id);
        let mut needed = self.catalogue.clauses.iter().flat_map(|it| &it.cases);
        let is_known = |case: &Case| find(&case.id).is_none_or(|it| it.is(case));
        needed.all(|id| find(id).is_some()) && builtin.iter().all(is_known)
    }

    pub fn is_needed_by(&self, clause: &Clause, case: &Case) -> bool {
        let is_listed = clause.cases.contains(&case.id) || clause.display.contains(&case.id);
        is_listed && self.builtin_cases.iter().any(|builtin| builtin.is(case))
    }

    /// The built-in cases change places: those that need a person come first, and few have to wait for the one before.
    /// All others keep theirs.
    pub fn in_order<'c>(&self, mut cases: Vec<&'c Case>, profile: &Profile) -> Vec<&'c Case> {
        let patterns: Vec<_> = self
            .catalogue
            .order
            .iter()
            .map(|pattern| WildMatch::new(pattern))
            .collect();
        let rank = |case: &Case| {
            let by_name = self.catalogue.order.iter().position(|id| *id == case.id);
            let by_pattern = || {
                patterns
                    .iter()
                    .position(|pattern| pattern.matches(&case.id))
            };
            by_name.or_else(by_pattern).unwrap_or(patterns.len())
        };
        let is_builtin = |case: &Case| self.builtin_cases.iter().any(|builtin| builtin.is(case));
        let places: Vec<_> = (0..cases.len())
            .filter(|place| is_builtin(cases[*place]))
            .collect();
        let mut builtin: Vec<_> = places.iter().map(|place| cases[*place]).collect();
        builtin.sort_by_cached_key(|case| (!profile.needs_a_person(&case.needs), rank(case)));
        for (place, case) in places.into_iter().zip(builtin) {
            cases[place] = case;
        }
        cases
    }

    /// The breached requirement that this one rests on, and that so explains a breach of it.
    pub(super) fn foundation(&self, id: RequirementId, ledger: &Ledger) -> Option<RequirementId> {
        let rests_on = &self.catalogue.requirement(id)?.rests_on;
        rests_on
            .iter()
            .copied()
            .find(|other| ledger.is_established(*other))
    }

    /// Whether a suite defines it.
    pub(super) fn is_own(&self, id: RequirementId) -> bool {
        self.catalogue.requirement(id).is_some_and(|it| it.own)
    }

    pub fn on_breach(&self, profile: &Profile, id: RequirementId) -> Verdict {
        self.catalogue.on_breach(id, &profile.policy)
    }

    pub fn binds(&self, profile: &Profile, id: RequirementId) -> bool {
        self.catalogue
            .requirement(id)
            .is_some_and(|it| it.exemption(profile.kind, profile.edition).is_none())
    }

    /// Why a case does not apply to the unit: it needs another kind of unit, or none of its requirements binds this one.
    pub fn exemption(
        &self,
        profile: &Profile,
        needs: &BTreeSet<Need>,
        ids: &[RequirementId],
    ) -> Option<&'static str> {
        let of_requirement = |id: RequirementId| {
            self.catalogue
                .requirement(id)?
                .exemption(profile.kind, profile.edition)
        };
        let of_all: Option<Vec<_>> = ids.iter().map(|id| of_requirement(*id)).collect();
        of_all
            .and_then(|all| all.first().copied())
            .or_else(|| needs.iter().find_map(|need| profile.exemption(*need)))
    }
}
