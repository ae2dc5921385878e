//! `iais export`: the built-in suites and the vectors, as files to adapt.

use super::files::write_new;
use super::outcome::{Exit, Outcome};
use crate::files::{SUITES, VECTORS};
use include_dir::Dir;
use std::path::{Path, PathBuf};

/// Write the built-in suites and the codec's vectors to DIR/suites and DIR/vectors
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:
  iais export ours && iais run ours/suites --device sim")]
pub struct Args {
    /// Where to write them. No file is overwritten
    dir: PathBuf,
}

pub fn run(Args { dir }: Args) -> Outcome {
    let mut files = Vec::new();
    collect(&SUITES, Path::new("suites"), &mut files);
    collect(&VECTORS, Path::new("vectors"), &mut files);
    write_new(&dir, &files)?;
    super::terminal::say(format_args!(
        "wrote {} files to {} and {}",
        files.len(),
        dir.join("suites").display(),
        dir.join("vectors").display()
    ));
    Ok(Exit::Success)
}

fn collect(embedded: &Dir<'_>, under: &Path, files: &mut Vec<(PathBuf, Vec<u8>)>) {
    files.extend(
        embedded
            .files()
            .map(|file| (under.join(file.path()), file.contents().to_vec())),
    );
    embedded
        .dirs()
        .for_each(|inner| collect(inner, under, files));
}
