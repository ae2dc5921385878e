//! `cargo xtask generate`: the files that are made from the product, and the check that they are current.

use crate::support::{files_under, root};
use crate::{manual, sample};
use anyhow::{Result, ensure};
use std::fs;

pub fn run(check: bool) -> Result<()> {
    let wanted = [manual::pages()?, sample::files()?].concat();
    let stale: Vec<_> = wanted
        .iter()
        .filter(|(path, bytes)| fs::read(path).ok().as_ref() != Some(bytes))
        .collect();
    let sample = root().join(sample::DIR);
    let mut left_over = if sample.exists() {
        files_under(&sample)?
    } else {
        Vec::new()
    };
    left_over.retain(|path| wanted.iter().all(|(other, _)| other != path));
    if check {
        let paths: Vec<_> = stale
            .iter()
            .map(|(path, _)| path)
            .chain(&left_over)
            .collect();
        ensure!(
            paths.is_empty(),
            "not current: {paths:?}. Run `cargo xtask generate`"
        );
        return Ok(());
    }
    left_over.iter().try_for_each(fs::remove_file)?;
    for (path, bytes) in stale {
        path.parent().map(fs::create_dir_all).transpose()?;
        fs::write(path, bytes)?;
        println!("wrote {}", path.display());
    }
    Ok(())
}
