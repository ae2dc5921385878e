//! `cargo xtask package`: the folder that a release archive is made of.

mod notices;

use crate::support::{files_under, root};
use anyhow::{Context, Result, ensure};
use std::fs;
use std::path::Path;

/// The manual, and all that it links to.
const SHIPPED: [&str; 6] = [
    "README.md",
    "LICENSE-MIT",
    "LICENSE-APACHE",
    "docs",
    "vectors",
    "reports/sample",
];

/// `target` is the platform that `binary` was built for, and `None` this one.
pub fn run(binary: &Path, target: Option<&str>, out: &Path) -> Result<()> {
    ensure!(!out.exists(), "{} exists: name a new folder", out.display());
    copy(
        binary,
        &out.join(binary.file_name().context("the binary has no name")?),
    )?;
    for name in SHIPPED {
        let source = root().join(name);
        let files = if source.is_dir() {
            files_under(&source)?
        } else {
            vec![source]
        };
        for file in files {
            copy(&file, &out.join(file.strip_prefix(root())?))?;
        }
    }
    notices::write(target, out)?;
    let dead = dead_links(out)?;
    ensure!(
        dead.is_empty(),
        "these links would lead nowhere: {}",
        dead.join(", ")
    );
    println!("wrote {}", out.display());
    Ok(())
}

fn copy(from: &Path, to: &Path) -> Result<()> {
    to.parent().map(fs::create_dir_all).transpose()?;
    fs::copy(from, to).with_context(|| format!("cannot copy {}", from.display()))?;
    Ok(())
}

/// Those of the Markdown pages under `dir` that name a file which is not there.
fn dead_links(dir: &Path) -> Result<Vec<String>> {
    let mut dead = Vec::new();
    for page in files_under(dir)?
        .iter()
        .filter(|path| path.extension().is_some_and(|it| it == "md"))
    {
        let text = fs::read_to_string(page)?;
        let files = text
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next());
        for file in files.filter(|file| !file.is_empty() && !file.contains("://")) {
            if !page.with_file_name(file).exists() {
                dead.push(format!("{file} in {}", page.strip_prefix(dir)?.display()));
            }
        }
    }
    Ok(dead)
}
