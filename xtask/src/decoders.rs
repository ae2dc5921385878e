//! The other decoders, and how to run them.

use crate::support::{output, root};
use anyhow::{Context, Result};
use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

const PACKAGES: [&str; 2] = ["pyais==3.3.1", "aiscat==0.68.16"];

const PYAIS: &str = "import json, sys, pyais
for sentence in pyais.FileReaderStream(sys.argv[1]):
    try: print(json.dumps(sentence.decode().asdict(enum_as_int=True), default=bytes.hex))
    except pyais.exceptions.AISBaseException: pass";

/// Its JSON comes from its C++ core, which is the fastest way to get all fields out of it.
const AISCAT: &str = "import sys, aiscat
with open(1, 'wb') as out:
    for message in aiscat.from_file(sys.argv[1], format='json'): out.write(message + b'\\n')";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Witness {
    Gpsd,
    Pyais,
    Aiscat,
}

impl Witness {
    pub fn name(self) -> &'static str {
        match self {
            Self::Gpsd => "gpsdecode",
            Self::Pyais => "pyais",
            Self::Aiscat => "aiscat",
        }
    }

    /// The command that prints a log as JSON. What is missing is installed, or else the error says how.
    pub fn command(self, log: &Path) -> Result<Command> {
        let (program, args) = match self {
            Self::Gpsd => {
                let found = Command::new("gpsdecode").arg("-V").output();
                found.context("cannot start gpsdecode; on Debian: apt-get install gpsd-clients")?;
                // Raw values, and the two parts of message 24 apart. It reads only standard input.
                ("sh".into(), vec!["-c", r#"exec gpsdecode -u -s < "$0""#])
            }
            Self::Pyais => (python()?, vec!["-c", PYAIS]),
            Self::Aiscat => (python()?, vec!["-c", AISCAT]),
        };
        let mut command = Command::new(program);
        command.args(args).arg(log);
        Ok(command)
    }
}

/// `IAIS_PYTHON`, or else a virtual environment under `target/` with the pinned packages.
fn python() -> Result<PathBuf> {
    if let Some(python) = env::var_os("IAIS_PYTHON") {
        return Ok(python.into());
    }
    let environment = root().join("target/other-decoders");
    let python = environment.join("bin/python");
    let ready = Command::new(&python)
        .args(["-c", "import aiscat, pyais"])
        .output();
    if !ready.is_ok_and(|ready| ready.status.success()) {
        let remedy = || {
            format!(
                "cannot install {}; set IAIS_PYTHON to a Python that has them",
                PACKAGES.join(" and ")
            )
        };
        output(
            Command::new("python3")
                .args(["-m", "venv"])
                .arg(&environment),
        )
        .with_context(remedy)?;
        output(
            Command::new(&python)
                .args(["-m", "pip", "install", "--quiet"])
                .args(PACKAGES),
        )
        .with_context(remedy)?;
    }
    Ok(python)
}
