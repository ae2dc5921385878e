//! The tables of the manual that stand between `<!-- generated: NAME -->` and `<!-- end -->`.

mod eri;

use crate::support::{files_under, root};
use anyhow::{Context, Result, anyhow, ensure};
use inland_ais_conformance::unstable::{
    case_ids, catalogue, faults, reference_tables, simulate, test_steps,
};
use std::collections::{BTreeMap, HashMap};
use std::fmt::Write;
use std::fs;
use std::path::PathBuf;

pub fn pages() -> Result<Vec<(PathBuf, Vec<u8>)>> {
    let mut tables: HashMap<_, _> = reference_tables()
        .into_iter()
        .chain([
            ("eri-types", eri::table()?),
            ("requirements", requirements()?),
            ("steps", steps()),
            ("undrivable", undrivable()?),
        ])
        .collect();
    let mut pages = Vec::new();
    for path in files_under(&root().join("docs"))?
        .into_iter()
        .filter(|path| path.extension().is_some_and(|end| end == "md"))
    {
        let (text, mut page) = (fs::read_to_string(&path)?, String::new());
        let mut rest = text.as_str();
        while let Some((before, marked)) = rest.split_once("<!-- generated: ") {
            let (name, _) = marked
                .split_once(" -->")
                .context("a marker is not closed")?;
            let table = tables
                .remove(name)
                .with_context(|| format!("no table `{name}`, or two places for it"))?;
            write!(
                page,
                "{before}<!-- generated: {name} -->\n{table}<!-- end -->"
            )?;
            (_, rest) = marked
                .split_once("<!-- end -->")
                .with_context(|| format!("`{name}` has no end"))?;
        }
        pages.push((path, (page + rest).into_bytes()));
    }
    ensure!(
        tables.is_empty(),
        "the manual has no place for {:?}",
        tables.keys()
    );
    Ok(pages)
}

fn steps() -> String {
    let mut table = "| Step | About | Cases | Further cases |\n|---|---|---|---|\n".to_owned();
    for step in test_steps() {
        let further = step.further.join(", ").replace('*', "\\*");
        table += &format!(
            "| {} | {} | {} | {further} |\n",
            step.id,
            step.title,
            step.cases.join(", ")
        );
    }
    table
}

/// Which case catches which fault is measured, by a run for each fault.
fn requirements() -> Result<String> {
    let catalogue = catalogue().map_err(|error| anyhow!(error))?;
    let all = case_ids(None).map_err(|error| anyhow!(error))?;
    let mut caught: HashMap<String, BTreeMap<String, Vec<String>>> = HashMap::new();
    for (fault, breaches) in faults() {
        let breached = catalogue
            .iter()
            .filter(|([id, ..], _)| breaches.contains(&id.as_str()));
        let wanted: Vec<_> = breached
            .flat_map(|(_, cases)| cases)
            .map(String::as_str)
            .collect();
        let ids: Vec<_> = all
            .iter()
            .copied()
            .filter(|id| wanted.contains(id))
            .collect();
        for (requirement, cases) in simulate(&[fault], &ids, true)
            .map_err(|error| anyhow!(error))?
            .breached
        {
            let by_case = caught.entry(requirement).or_default();
            cases
                .into_iter()
                .for_each(|case| by_case.entry(case).or_default().push(format!("`{fault}`")));
        }
    }
    let mut table = "| Requirement | The unit must | Basis | Source | Cases, and the faults that each catches |\n|---|---|---|---|---|\n".to_owned();
    for ([id, statement, basis, source], cases) in catalogue {
        let mut by_case = caught.remove(&id).unwrap_or_default();
        cases
            .into_iter()
            .for_each(|case| _ = by_case.entry(case).or_default());
        let line = |(case, faults): (String, Vec<String>)| {
            format!("**{case}** {}", faults.join(", "))
                .trim_end()
                .to_owned()
        };
        writeln!(
            table,
            "| `{id}` | {statement} | {basis} | {source} | {} |",
            by_case
                .into_iter()
                .map(line)
                .collect::<Vec<_>>()
                .join("<br>")
        )?;
    }
    Ok(table)
}

fn undrivable() -> Result<String> {
    let run = case_ids(Some("bits"))
        .and_then(|ids| simulate(&[], &ids, true))
        .map_err(|error| anyhow!(error))?;
    let mut table =
        "| Message | Field | Bits not seen at both values | Why |\n|---|---|---|---|\n".to_owned();
    for map in &run.coverage {
        for (name, bits, reason) in &map.undrivable {
            let count = map.verified[bits.clone()]
                .chars()
                .filter(|mark| *mark != 'b')
                .count();
            writeln!(
                table,
                "| {} | `{name}` | {count} of bits {}-{} | {reason} |",
                map.message,
                bits.start,
                bits.end - 1
            )?;
        }
    }
    Ok(table)
}
