//! Reads the file of `--known-failures`.

use crate::cli::files;
use crate::cli::terminal::note;
use crate::standard::Catalogue;
use crate::suite::Plan;
use crate::text::did_you_mean;
use crate::yaml::Source;
use std::path::Path;
use wildmatch::WildMatch;

/// An entry that names nothing gets a warning and no more: it hides no failure, and may be for a suite of another job.
pub fn read(path: Option<&Path>, plan: &Plan) -> Result<Option<Vec<String>>, String> {
    let Some(name) = path.map(|path| path.display().to_string()) else {
        return Ok(None);
    };
    let bytes = crate::files::read(&name)?;
    let source = Source::decode(&name, &bytes);
    let ids = all_ids(plan)?;
    let mut entries = Vec::new();
    for (number, line) in (1..).zip(source.text.lines()) {
        let entry = line.split('#').next().unwrap_or_default().trim();
        if entry.is_empty() || entries.iter().any(|other| other == entry) {
            continue;
        }
        let glob = WildMatch::new(entry);
        if !ids.iter().any(|id| glob.matches(id)) {
            let place = format!("{name}:{number}");
            if entry.contains(|c: char| c.is_whitespace() || c.is_control() || c == ',') {
                return Err(format!(
                    "{place}: `{entry}` is not one case id, glob or requirement id. Write one a line, and start a comment with #"
                ));
            }
            note(format!(
                "warning: {place}: `{entry}` names no case and no requirement{}",
                nearest(entry, &ids)
            ));
        }
        entries.push(entry.to_owned());
    }
    Ok(Some(entries))
}

fn all_ids(plan: &Plan) -> Result<Vec<String>, String> {
    let cases = plan.cases.iter().chain(files::builtin_cases()?);
    let mut ids: Vec<_> = cases.map(|case| case.id.clone()).collect();
    for id in Catalogue::builtin().requirement_ids() {
        ids.extend([id.to_owned(), format!("traffic/{id}")]);
    }
    let own = &plan.additions.requirements;
    ids.extend(own.iter().map(|it| it.id.to_string()));
    Ok(ids)
}

fn nearest(entry: &str, ids: &[String]) -> String {
    let suite = format!("{entry}/");
    if ids.iter().any(|id| id.starts_with(&suite)) {
        return format!("; did you mean `{suite}*`?");
    }
    let question = did_you_mean(entry, ids.iter().map(String::as_str));
    question.map_or(String::new(), |question| format!("; {question}"))
}
