//! `iais export`: the built-in suites, the vectors and the C kit, as files to adapt.

use super::files::write_new;
use super::outcome::{Exit, Outcome};
use crate::files::{SUITES, VECTORS};
use include_dir::Dir;
use std::path::{Path, PathBuf};

/// Each file is named, so that cargo rebuilds when one changes.
macro_rules! kit {
    ($($name:literal),*) => {
        &[$(($name, include_str!(concat!("templates/lockstep/", $name)))),*]
    };
}

const C_KIT: &[(&str, &str)] = kit![
    "iais_lockstep.h",
    "iais_lockstep.c",
    "example.h",
    "example.c",
    "example_messages.c",
    "example_sentences.c",
    "example_settings.c"
];

/// Write the built-in suites, the codec's vectors and a C kit for the lockstep protocol to DIR
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais export ours && iais run ours/suites --device sim
  cc -o firmware ours/lockstep/*.c && iais run voyage-data --device exec:./firmware")]
pub struct Args {
    /// Where to write them. No file is overwritten
    dir: PathBuf,
}

pub fn run(Args { dir }: Args) -> Outcome {
    let mut files = Vec::new();
    collect(&SUITES, Path::new("suites"), &mut files);
    collect(&VECTORS, Path::new("vectors"), &mut files);
    for (name, text) in C_KIT {
        files.push((Path::new("lockstep").join(name), text.as_bytes().to_vec()));
    }
    write_new(&dir, &files)?;
    super::terminal::say(format!(
        "wrote {} files to {}, {} and {}",
        files.len(),
        dir.join("suites").display(),
        dir.join("vectors").display(),
        dir.join("lockstep").display()
    ));
    Ok(Exit::Success)
}

fn collect(embedded: &Dir<'_>, under: &Path, files: &mut Vec<(PathBuf, Vec<u8>)>) {
    for file in embedded.files() {
        files.push((under.join(file.path()), file.contents().to_vec()));
    }
    for inner in embedded.dirs() {
        collect(inner, under, files);
    }
}
