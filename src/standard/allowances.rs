//! What iais accepts beyond the figures of the texts, as `suites/standard/allowances.yaml` has it.

use super::RequirementId;
use serde::Deserialize;
use std::sync::LazyLock;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Allowance {
    pub about: String,
    pub accepted: String,
    #[serde(default)]
    pub requirements: Vec<RequirementId>,
    #[serde(default)]
    pub in_audits: bool,
}

impl Allowance {
    /// They are those of this version's judges, whatever catalogue a run has stored.
    pub fn all() -> &'static [Self] {
        #[derive(Deserialize)]
        struct File {
            allowances: Vec<Allowance>,
        }
        static ALL: LazyLock<File> = LazyLock::new(|| {
            serde_yaml::from_str(include_str!("../../suites/standard/allowances.yaml"))
                .expect("the list is part of the program, and every test reads it")
        });
        &ALL.allowances
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::standard::Catalogue;

    #[test]
    fn each_names_requirements_of_the_catalogue() {
        for id in Allowance::all().iter().flat_map(|it| &it.requirements) {
            assert!(Catalogue::builtin().requirement(*id).is_some(), "{id}");
        }
    }

    #[test]
    fn each_margin_that_the_catalogue_speaks_of_is_listed() {
        let signs = [
            "set by iais",
            "tolerance",
            "may add",
            "in ten",
            "within 4 s",
            "4 to 8 min",
        ];
        for requirement in Catalogue::builtin()
            .requirements
            .iter()
            .filter(|it| !it.advisory)
        {
            let text = format!("{} {:?}", requirement.statement, requirement.remark);
            let has_a_margin =
                signs.iter().any(|sign| text.contains(sign)) && !text.contains("only a warning");
            let is_listed = Allowance::all()
                .iter()
                .any(|it| it.requirements.contains(&requirement.id));
            assert!(is_listed || !has_a_margin, "{}", requirement.id);
        }
    }
}
