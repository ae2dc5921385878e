//! The licence notices of all that is linked into the binary, from the crates' own files.

use crate::support::{cargo, files_under, output};
use anyhow::{Context, Result, ensure};
use serde_json::Value;
use std::collections::{BTreeSet, HashMap};
use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;

const NOTICES: &str = "THIRD-PARTY-NOTICES.txt";
const OF_RUST: &str = "THIRD-PARTY-NOTICES-RUST.html";
const PACKAGE: &str = "inland-ais-conformance";

pub fn write(target: Option<&str>, out: &Path) -> Result<()> {
    let sysroot = output(Command::new("rustc").args(["--print", "sysroot"]))?;
    let of_rust = Path::new(sysroot.trim()).join("share/doc/rust/COPYRIGHT-library.html");
    fs::copy(&of_rust, out.join(OF_RUST))
        .with_context(|| format!("cannot copy {}", of_rust.display()))?;

    let mut text = format!(
        "iais is built from the crates below, none of them changed. Each has its licence, the place of its source code,\n\
         and its own notices. Those of Rust's standard library are in {OF_RUST}.\n"
    );
    // Most crates have the same text of the Apache licence.
    let mut first_with = HashMap::new();
    for package in linked_packages(target)? {
        add(&package, &mut first_with, &mut text)?;
    }
    Ok(fs::write(out.join(NOTICES), text)?)
}

/// As `cargo metadata` describes them.
fn linked_packages(target: Option<&str>) -> Result<Vec<Value>> {
    let mut tree = cargo();
    tree.args([
        "tree",
        "--locked",
        "--package",
        PACKAGE,
        "--edges",
        "normal",
        "--prefix",
        "none",
    ]);
    let tree = output(tree.args(target.map(|target| format!("--target={target}"))))?;
    let linked = BTreeSet::from_iter(tree.lines().filter_map(|line| {
        let mut words = line.split(' ');
        Some((words.next()?, words.next()?.strip_prefix('v')?))
    }));
    let metadata: Value = serde_json::from_str(&output(cargo().args([
        "metadata",
        "--locked",
        "--format-version",
        "1",
    ]))?)?;
    let packages = metadata["packages"]
        .as_array()
        .context("cargo lists no packages")?;
    let find = |(name, version): &(&str, &str)| {
        let package = packages
            .iter()
            .find(|it| it["name"] == *name && it["version"] == *version);
        package
            .cloned()
            .with_context(|| format!("cargo does not describe {name} {version}"))
    };
    linked
        .iter()
        .filter(|(name, _)| *name != PACKAGE)
        .map(find)
        .collect()
}

/// `first_with` has each notice so far, and where it stands.
fn add(package: &Value, first_with: &mut HashMap<String, String>, text: &mut String) -> Result<()> {
    let field = |name: &str| package[name].as_str().unwrap_or_default();
    let name = format!("{} {}", field("name"), field("version"));
    writeln!(
        text,
        "\n{}\n{name}\nLicence: {}",
        "=".repeat(100),
        field("license")
    )?;
    writeln!(
        text,
        "Source code: the crate {name}, which Cargo fetches by that name. {}",
        field("repository")
    )?;
    let folder = Path::new(field("manifest_path"))
        .parent()
        .context("a crate has no folder")?;
    let mut files = files_under(folder)?;
    files.retain(|path| is_a_notice(path));
    if files.is_empty() {
        ensure!(
            field("license").contains("Apache-2.0") || field("license").contains("MIT"),
            "{name} has no licence file"
        );
        writeln!(
            text,
            "Authors: {}\nThe crate has no licence file. LICENSE-APACHE and LICENSE-MIT have the terms of those licences.",
            package["authors"]
        )?;
    }
    for file in files {
        let notice = String::from_utf8_lossy(&fs::read(&file)?).trim().to_owned();
        let file = file.strip_prefix(folder)?.display();
        match first_with.get(&notice) {
            Some(place) => writeln!(text, "\n--- {file}: the same text as {place}")?,
            None => {
                writeln!(text, "\n--- {file}\n\n{notice}")?;
                first_with.insert(notice, format!("{file} of {name}"));
            }
        }
    }
    Ok(())
}

fn is_a_notice(path: &Path) -> bool {
    let name = path
        .file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .to_uppercase();
    let starts = [
        "LICENSE",
        "LICENCE",
        "UNLICENSE",
        "COPYING",
        "COPYRIGHT",
        "NOTICE",
    ];
    starts.iter().any(|start| name.starts_with(start)) && !name.ends_with(".RS")
}
