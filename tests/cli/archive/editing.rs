//! Makes results, and edits them as somebody would who covers the traces.

use crate::lab::Lab;
use serde_json::Value;
use sha2::{Digest, Sha256};
use std::fs;
use std::path::Path;

pub const RENDERINGS: [&str; 3] = ["report.html", "report.pdf", "junit.xml"];
pub const FAILING: &str = "iais run s.yaml --bench bench.yaml --device sim:draught-decimetres";

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Run,
    /// It was stopped by `--fail-fast`.
    BrokenOff,
    Exploration,
    Audit,
    CorrectedRetest,
}

/// With results in `out`, whose verdict is `fail`.
pub fn lab_with(kind: Kind) -> Lab {
    let lab = Lab::new();
    lab.write("bench.yaml", "authorised_by: Head of laboratory");
    lab.write("right.yaml", "location: Room 2");
    lab.write("lock.log", include_str!("../../../docs/examples/lock.log"));
    let command = match kind {
        Kind::Run => FAILING.to_owned(),
        Kind::BrokenOff => format!("{FAILING} --fail-fast"),
        Kind::Exploration => {
            "iais explore --bench bench.yaml --device sim:load-swapped --seed 1".to_owned()
        }
        Kind::Audit => "iais audit lock.log --bench bench.yaml".to_owned(),
        Kind::CorrectedRetest => {
            lab.run(&format!("{FAILING} --out first")).is(1, "");
            "iais run --retest first".to_owned()
        }
    };
    lab.run(&format!("{command} --out out")).is(1, "");
    if let Kind::CorrectedRetest = kind {
        lab.run("iais report out --bench right.yaml").is(0, "");
    }
    lab
}

/// With a copy of `tests/stored/RELEASE` in `old`.
pub fn lab_with_stored(release: &str) -> Lab {
    let lab = Lab::new();
    let stored = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored");
    let from = stored.join(release);
    for name in names_under(&from) {
        let copy = lab.path(&format!("old/{name}"));
        fs::create_dir_all(copy.parent().unwrap()).unwrap();
        fs::copy(from.join(name), copy).unwrap();
    }
    lab
}

/// Of all files, in order, with forward slashes.
pub fn names_under(dir: &Path) -> Vec<String> {
    let mut names = Vec::new();
    for entry in dir.read_dir().unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if entry.path().is_dir() {
            let inner = names_under(&entry.path());
            names.extend(inner.iter().map(|inner| format!("{name}/{inner}")));
        } else {
            names.push(name);
        }
    }
    names.sort();
    names
}

impl Lab {
    pub fn hash(&self, name: &str) -> String {
        format!("{:x}", Sha256::digest(fs::read(self.path(name)).unwrap()))
    }

    /// What `sha256sum` writes for all other files in `dir`.
    pub fn sums(&self, dir: &str) -> String {
        let mut names = names_under(&self.path(dir));
        names.retain(|name| name != "SHA256SUMS");
        let line = |name| format!("{}  {name}\n", self.hash(&format!("{dir}/{name}")));
        names.iter().map(line).collect()
    }

    pub fn rewrite_sums(&self, dir: &str) {
        self.write(&format!("{dir}/SHA256SUMS"), self.sums(dir));
    }

    pub fn remove(&self, name: &str) {
        fs::remove_file(self.path(name)).unwrap();
    }

    #[track_caller]
    pub fn replace(&self, name: &str, from: &str, to: &str) {
        let text = self.read(name);
        assert!(text.contains(from), "{name} has no {from:?}");
        self.write(name, text.replace(from, to));
    }

    pub fn edit_record(&self, dir: &str, edit: impl FnOnce(&mut Value)) {
        let mut record = self.record(dir);
        edit(&mut record);
        self.write(&format!("{dir}/report.json"), format!("{record:#}\n"));
    }

    pub fn copy_renderings(&self, from: &str, to: &str) {
        for name in RENDERINGS {
            fs::copy(self.path(from).join(name), self.path(to).join(name)).unwrap();
        }
    }

    /// Makes the renderings and the sums fit the record, whatever it says.
    pub fn cover_traces(&self, dir: &str) {
        fs::create_dir_all(self.path("alone")).unwrap();
        self.write(
            "alone/report.json",
            self.read(&format!("{dir}/report.json")),
        );
        self.run("iais report alone").is(0, "");
        self.copy_renderings("alone", dir);
        self.rewrite_sums(dir);
    }
}
