//! Which cases a command is about.

use super::Case;
use crate::text::{count, did_you_mean, join, suggest};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use wildmatch::WildMatch;

#[derive(Clone, Debug, Default, PartialEq, clap::Args, Serialize, Deserialize)]
pub(crate) struct Selection {
    /// Only cases whose id, `suite/case`, matches; `*` and `?` are wildcards. May be repeated
    #[arg(long, value_name = "GLOB")]
    pub only: Vec<String>,
    /// Only cases with this tag. May be repeated
    #[arg(long = "tag", value_name = "TAG")]
    pub tags: Vec<String>,
    /// Leave out the cases whose id matches. May be repeated
    #[arg(long, value_name = "GLOB")]
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub skip: Vec<String>,
}

impl Selection {
    /// Each glob and each tag must match something, so that a typing error cannot drop cases unnoticed.
    pub fn apply<'p>(&self, cases: &'p [Case]) -> Result<Vec<&'p Case>, String> {
        let globs = compile("--only", &self.only, cases)?;
        let skipped = compile("--skip", &self.skip, cases)?;
        let tags = cases.iter().flat_map(|case| &case.tags);
        let known: BTreeSet<&str> = tags.map(|tag| &**tag).collect();
        if let Some(idle) = self.tags.iter().find(|tag| !known.contains(tag.as_str())) {
            let help = suggest(idle, known);
            return Err(format!("--tag {idle} matches no case; {help}"));
        }
        let chosen = |case: &&Case| {
            (globs.is_empty() || globs.iter().any(|glob| glob.matches(&case.id)))
                && !skipped.iter().any(|glob| glob.matches(&case.id))
                && (self.tags.is_empty() || self.tags.iter().any(|tag| case.has_tag(tag)))
        };
        let selected: Vec<_> = cases.iter().filter(chosen).collect();
        if selected.is_empty() {
            Err("the selection matches no case".to_owned())
        } else {
            Ok(selected)
        }
    }

    pub fn describe(&self, selected: usize, all: usize) -> String {
        let options = self
            .only
            .iter()
            .map(|glob| format!("--only {glob}"))
            .chain(self.tags.iter().map(|tag| format!("--tag {tag}")))
            .chain(self.skip.iter().map(|glob| format!("--skip {glob}")));
        match join(options, " ") {
            options if options.is_empty() => format!("all {} of the suites", count(all, "case")),
            options => format!("{selected} of {}: {options}", count(all, "case")),
        }
    }
}

/// The globs of one option, if each matches a case.
fn compile(option: &str, texts: &[String], cases: &[Case]) -> Result<Vec<WildMatch>, String> {
    let ids = || cases.iter().map(|case| case.id.as_str());
    let compile_one = |text: &String| {
        let glob = WildMatch::new(text);
        if ids().any(|id| glob.matches(id)) {
            return Ok(glob);
        }
        let whole_suite = ids()
            .any(|id| id.split('/').next() == Some(text))
            .then(|| format!("did you mean `{text}/*`?"));
        let nearest = did_you_mean(text, ids());
        let help = whole_suite
            .or(nearest)
            .unwrap_or_else(|| "`iais list` shows the ids".to_owned());
        Err(format!("{option} {text} matches no case; {help}"))
    };
    texts.iter().map(compile_one).collect()
}
