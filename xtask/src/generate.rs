//! `cargo xtask generate`: the files that are made from the product, and the check that they are current.

use crate::support::root;
use crate::{manual, sample};
use anyhow::{Result, ensure};
use std::fs;
use std::path::{Path, PathBuf};

pub fn run(check: bool) -> Result<()> {
    let wanted = [manual::pages()?, sample::files()?].concat();
    let stale: Vec<_> =
        wanted.iter().filter(|(path, bytes)| fs::read(root().join(path)).ok().as_ref() != Some(bytes)).collect();
    let mut left_over = files_under(&root(), Path::new(sample::DIR))?;
    left_over.retain(|path| wanted.iter().all(|(other, _)| other != path));
    if check {
        let paths: Vec<_> = stale.iter().map(|(path, _)| path).chain(&left_over).collect();
        ensure!(paths.is_empty(), "not current: {paths:?}. Run `cargo xtask generate`");
        return Ok(());
    }
    left_over.iter().try_for_each(|path| fs::remove_file(root().join(path)))?;
    for (path, bytes) in stale {
        root().join(path).parent().map(fs::create_dir_all).transpose()?;
        fs::write(root().join(path), bytes)?;
        println!("wrote {}", path.display());
    }
    Ok(())
}

/// Their paths count from `base`.
pub fn files_under(base: &Path, dir: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(base.join(dir)).into_iter().flatten() {
        let path = dir.join(entry?.file_name());
        if base.join(&path).is_dir() { files.extend(files_under(base, &path)?) } else { files.push(path) }
    }
    Ok(files)
}
