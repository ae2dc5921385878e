//! The suites and bench files that the arguments name.

use super::terminal::note;
use crate::bench::BenchFile;
use crate::files::cannot;
use crate::files::{SUITES, mistakes, read};
use crate::report::check_logo;
use crate::suite::{self, BUILTIN, Case, Plan, Root};
use crate::text::suggest;
use crate::yaml::is_encoding_guessed;
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

/// As an argument, it stands for all built-in suites.
const ALL_BUILTIN: &str = "builtin";

fn read_with_notice(name: &str) -> Result<Vec<u8>, String> {
    let bytes = read(name)?;
    if is_encoding_guessed(&bytes) {
        note(format!(
            "note: {name} is not UTF-8, and is read as Windows-1252. If it is neither, save it as UTF-8"
        ));
    }
    Ok(bytes)
}

fn is_yaml(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml")
}

fn builtin_names() -> Vec<String> {
    let mut names: Vec<_> = SUITES
        .files()
        .filter(|file| is_yaml(file.path()))
        .map(|file| file.path().display().to_string())
        .collect();
    names.sort();
    names
}

/// The files that the arguments stand for: with none, all built-in suites.
pub fn roots(paths: &[PathBuf]) -> Result<Vec<Root>, String> {
    let builtins = builtin_names();
    let all_builtin = || {
        builtins
            .iter()
            .map(|name| Root::named(format!("{BUILTIN}{name}")))
    };
    let mut roots = Vec::new();
    if paths.is_empty() {
        roots.extend(all_builtin());
    }
    for path in paths {
        let name = path.display().to_string();
        let stem = name.trim_start_matches(BUILTIN).trim_end_matches(".yaml");
        let builtin = format!("{stem}.yaml");
        if path.is_dir() {
            let before = roots.len();
            scan(path, 0, &mut roots).map_err(|error| format!("cannot read {name}: {error}"))?;
            if roots.len() == before {
                return Err(format!("{name} holds no .yaml or .yml file"));
            }
        } else if path.exists() {
            roots.push(Root::named(name));
        } else if [ALL_BUILTIN, BUILTIN].contains(&name.as_str()) {
            roots.extend(all_builtin());
        } else if !name.ends_with(".yaml") && builtins.contains(&builtin)
            || name.starts_with(BUILTIN)
        {
            roots.push(Root::named(format!("{BUILTIN}{builtin}")));
        } else {
            let stems = builtins.iter().map(|name| name.trim_end_matches(".yaml"));
            let help = suggest(&name, stems.chain([ALL_BUILTIN]));
            return Err(format!(
                "there is no file {name}, and no built-in suite of that name; {help}"
            ));
        }
    }
    let mut seen = std::collections::HashSet::new();
    roots.retain(|root| seen.insert(root.name.clone()));
    Ok(roots)
}

fn scan(dir: &Path, depth: usize, roots: &mut Vec<Root>) -> std::io::Result<()> {
    const DEEPEST: usize = 16;
    let mut paths = fs::read_dir(dir)?
        .map(|entry| entry.map(|entry| entry.path()))
        .collect::<Result<Vec<_>, _>>()?;
    paths.sort();
    // A directory of results holds copies of suites.
    let is_results = |path: &Path| path.join(crate::archive::MANIFEST).is_file();
    let is_hidden = |name: &OsStr| name.as_encoded_bytes().starts_with(b".");
    paths.retain(|path| !path.file_name().is_some_and(is_hidden));
    for path in &paths {
        if path.is_dir() && depth < DEEPEST && !is_results(path) {
            scan(path, depth + 1, roots)?;
        } else if is_yaml(path) {
            roots.push(Root {
                name: path.display().to_string(),
                may_be_fragment: true,
            });
        }
    }
    Ok(())
}

pub fn plan(roots: &[Root]) -> Result<Plan, String> {
    suite::load(roots, &read_with_notice).map_err(|all| mistakes(&all))
}

pub fn builtin_cases() -> Result<&'static [Case], String> {
    Ok(&builtin_plan()?.cases)
}

pub fn builtin_plan() -> Result<&'static Plan, String> {
    static PLAN: LazyLock<Result<Plan, String>> = LazyLock::new(|| plan(&roots(&[])?));
    PLAN.as_ref().map_err(String::clone)
}

/// Without a file, a bench of just the unit's port.
pub fn bench_file(path: Option<&Path>) -> Result<BenchFile, String> {
    let Some(name) = path.map(|path| path.display().to_string()) else {
        return Ok(BenchFile::default());
    };
    let bench = BenchFile::parse(&name, &read_with_notice(&name)?)
        .map_err(|mistake| mistake.to_string())?;
    // Now, and not when a run of hours has ended.
    if let Some(logo) = &bench.details.laboratory.logo {
        check_logo(logo)
            .map_err(|cause| format!("{name}: the logo cannot be put into a PDF: {cause}"))?;
    }
    Ok(bench)
}

/// Writes all of the files, or none if one of them exists.
pub fn write_new(dir: &Path, files: &[(PathBuf, Vec<u8>)]) -> Result<(), String> {
    if let Some((name, _)) = files.iter().find(|(name, _)| dir.join(name).exists()) {
        return Err(format!(
            "{} exists, so nothing was written: name another directory",
            dir.join(name).display()
        ));
    }
    files.iter().try_for_each(|(name, bytes)| {
        let path = dir.join(name);
        let written =
            fs::create_dir_all(path.parent().unwrap_or(dir)).and_then(|()| fs::write(&path, bytes));
        written.map_err(cannot("write", &path))
    })
}
