//! Where the pages of the manual are.

use std::path::{Path, PathBuf};

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The Markdown files in a folder and in all folders below it.
fn pages_under(dir: &Path) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for path in dir.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            found.extend(pages_under(&path));
        } else if path.extension().is_some_and(|end| end == "md") {
            found.push(path);
        }
    }
    found
}

/// The guides, the reference and the pages for developers.
pub fn manual() -> Vec<PathBuf> {
    pages_under(&root().join("docs"))
}

/// The manual and the READMEs.
pub fn pages() -> Vec<PathBuf> {
    let readmes = ["README.md", "vectors/README.md", "reports/README.md"];
    [manual(), readmes.map(|name| root().join(name)).to_vec()].concat()
}
