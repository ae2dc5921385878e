//! The shape that docs/development/architecture.md describes: imports point one way, and the judges know nothing of the simulator.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// Each file's text, without its comments and tests, by its module path.
type Sources = BTreeMap<Vec<String>, String>;

fn read_sources(dir: &Path, module: &[String], sources: &mut Sources) {
    for path in fs::read_dir(dir)
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        let name = path.file_stem().unwrap().to_string_lossy().into_owned();
        let inner = [module, std::slice::from_ref(&name)].concat();
        if path.is_dir() {
            read_sources(&path, &inner, sources);
        } else if path.extension().is_some_and(|it| it == "rs")
            && !["tests", "main"].contains(&name.as_str())
        {
            let text = fs::read_to_string(&path).unwrap();
            let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
            let code: Vec<_> = code
                .lines()
                .filter(|line| !line.trim_start().starts_with("//"))
                .collect();
            let is_root = name == "mod" || name == "lib";
            sources.insert(
                if is_root { module.to_vec() } else { inner },
                code.join("\n"),
            );
        }
    }
}

/// The paths that `a::{b, c::d}` stands for. The text may go on after them.
fn expand(text: &str) -> Vec<Vec<String>> {
    let (mut paths, mut prefixes, mut path) =
        (Vec::new(), Vec::<Vec<String>>::new(), vec![String::new()]);
    for character in text.chars() {
        match character {
            ':' if path.last().unwrap().is_empty() => {}
            ':' => path.push(String::new()),
            '{' if path.last().unwrap().is_empty() => prefixes.push(path.clone()),
            ',' if !prefixes.is_empty() => paths.push(std::mem::replace(
                &mut path,
                prefixes.last().unwrap().clone(),
            )),
            '}' if prefixes.len() > 1 => drop(prefixes.pop()),
            ' ' | '\n' if !prefixes.is_empty() => {}
            _ if character.is_alphanumeric() || "_*".contains(character) => {
                path.last_mut().unwrap().push(character)
            }
            _ => break,
        }
    }
    paths.push(path);
    paths.retain(|path| !path.last().unwrap().is_empty());
    paths
}

/// The file that defines what the path names, through any re-exports.
fn resolve(sources: &Sources, from: &[String], path: &[String]) -> Vec<String> {
    let mut module = from.to_vec();
    for name in path {
        let child = [&module[..], std::slice::from_ref(name)].concat();
        match name.as_str() {
            "crate" => module.clear(),
            "super" => drop(module.pop()),
            _ if sources.contains_key(&child) => module = child,
            _ => return origin(sources, &module, name).unwrap_or(module),
        }
    }
    module
}

fn origin(sources: &Sources, module: &[String], name: &str) -> Option<Vec<String>> {
    let lines = sources[module]
        .split(['\n'])
        .filter(|line| line.starts_with("pub") && line.contains(" use "));
    let starts =
        lines.map(|line| sources[module].find(line).unwrap() + line.find(" use ").unwrap() + 5);
    let exports: Vec<_> = starts
        .flat_map(|start| expand(&sources[module][start..]))
        .collect();
    // A path of one name exports a macro of this very file.
    let named = exports
        .iter()
        .find(|path| path.len() > 1 && path.last().unwrap() == name);
    let defines = |file: &Vec<String>| {
        ["struct", "enum", "fn", "const"]
            .iter()
            .any(|kind| sources[file].contains(&format!("{kind} {name}")))
    };
    let mut globs = exports.iter().filter(|path| path.last().unwrap() == "*");
    named
        .map(|path| resolve(sources, module, path))
        .or_else(|| {
            globs.find_map(|path| {
                Some(resolve(sources, module, &path[..path.len() - 1])).filter(defines)
            })
        })
}

fn sources() -> Sources {
    let mut sources = Sources::new();
    let dir = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    read_sources(&dir, &[], &mut sources);
    sources
}

fn imports() -> BTreeMap<String, BTreeSet<String>> {
    let sources = sources();
    let imported = |module: &Vec<String>, text: &str| {
        let children = sources
            .keys()
            .filter(|other| other.len() == module.len() + 1 && other.starts_with(module));
        let roots = ["crate", "super"]
            .into_iter()
            .chain(children.map(|child| child.last().unwrap().as_str()));
        let starts = roots.flat_map(|root| {
            text.match_indices(&format!("{root}::"))
                .map(|(at, _)| at)
                .collect::<Vec<_>>()
        });
        let is_import = |at: &usize| {
            let line = text[..*at].rsplit('\n').next().unwrap();
            let is_export = line.starts_with("pub") && line.contains(" use ");
            !is_export
                && !line.ends_with(|last: char| last.is_alphanumeric() || "_:".contains(last))
        };
        let paths = starts.filter(is_import).flat_map(|at| expand(&text[at..]));
        paths
            .map(|path| resolve(&sources, module, &path))
            .filter(|file| file != module)
            .map(|file| file.join("/"))
            .collect()
    };
    sources
        .iter()
        .map(|(module, text)| (module.join("/"), imported(module, text)))
        .collect()
}

fn reachable(imports: &BTreeMap<String, BTreeSet<String>>, start: &str) -> BTreeSet<String> {
    let (mut found, mut open) = (BTreeSet::new(), vec![start.to_owned()]);
    while let Some(file) = open.pop() {
        open.extend(
            imports[&file]
                .iter()
                .filter(|next| found.insert((*next).clone()))
                .cloned(),
        );
    }
    found
}

#[test]
fn no_file_imports_one_that_imports_it() {
    let imports = imports();
    assert!(
        imports["run/session/tracker"].contains("observe/observer"),
        "re-exports are not followed"
    );
    let in_circles: Vec<_> = imports
        .keys()
        .filter(|file| reachable(&imports, file).contains(*file))
        .collect();
    assert!(in_circles.is_empty(), "{in_circles:?}");
}

#[test]
fn nothing_that_judges_imports_the_simulator() {
    let imports = imports();
    let judging = [
        "standard", "model", "observe", "judge", "verdict", "run", "audit", "explore", "suite",
    ];
    for file in imports
        .keys()
        .filter(|file| judging.iter().any(|module| file.starts_with(module)))
    {
        assert!(
            !reachable(&imports, file)
                .iter()
                .any(|other| other.starts_with("sim")),
            "{file}"
        );
    }
}

#[test]
fn the_conforming_unit_knows_no_fault() {
    let imports = imports();
    let unit: Vec<_> = imports
        .keys()
        .filter(|file| file.starts_with("sim/unit"))
        .collect();
    assert!(unit.len() > 1);
    for file in unit {
        let outside = |other: &String| other.starts_with("sim") && !other.starts_with("sim/unit");
        assert!(!reachable(&imports, file).iter().any(outside), "{file}");
    }
}

#[test]
fn imports_point_down_the_table_of_the_manual() {
    let page = include_str!("../../docs/development/architecture.md");
    let table = page.split("| Module | Job |").nth(1).unwrap();
    let layers: Vec<_> = table
        .lines()
        .skip(2)
        .map_while(|row| row.split('`').nth(1))
        .collect();
    assert_eq!(layers[..2], ["unstable", "cli"]);
    assert_eq!(layers.last(), Some(&"ais"));
    let depth = |file: &str| {
        let module = file.split('/').next();
        layers.iter().position(|layer| Some(*layer) == module)
    };
    for (file, imported) in imports() {
        let is_in_a_folder = file.contains('/');
        assert!(
            !is_in_a_folder || depth(&file).is_some(),
            "the table has no row for {file}"
        );
        for other in imported {
            if let (Some(own), Some(theirs)) = (depth(&file), depth(&other)) {
                assert!(own <= theirs, "{file} imports {other}");
            }
        }
    }
}

/// A comparison would take a new edition for one of the old, and the compiler would not tell.
#[test]
fn no_decision_compares_with_one_edition() {
    for (module, text) in sources() {
        let compares = ["== Edition::", "!= Edition::"];
        assert!(!compares.iter().any(|it| text.contains(it)), "{module:?}");
    }
}

#[test]
fn the_runner_has_at_most_a_dozen_files_of_its_own() {
    let dir = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/run");
    let entries = fs::read_dir(dir).unwrap().map(|it| it.unwrap().path());
    assert!(entries.filter(|path| path.is_file()).count() <= 12);
}
