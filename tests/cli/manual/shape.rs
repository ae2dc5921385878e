//! The manual stays short enough to read, and the README leads to all of it.

use super::pages::{manual, root};
use std::fs;

const MOST_WORDS_IN_THE_GUIDES: usize = 10_000;

#[test]
fn the_guides_stay_within_ten_thousand_words() {
    let docs = root().join("docs");
    let words: usize = manual()
        .iter()
        .filter(|page| page.parent() == Some(docs.as_path()))
        .map(|guide| fs::read_to_string(guide).unwrap())
        .map(|text| text.split_whitespace().count())
        .sum();
    assert!(words > 0, "no guide was found");
    assert!(
        words <= MOST_WORDS_IN_THE_GUIDES,
        "the guides have {words} words: move details to docs/reference"
    );
}

#[test]
fn the_readme_links_to_each_page() {
    let readme = fs::read_to_string(root().join("README.md")).unwrap();
    for page in manual() {
        let path = page.strip_prefix(root()).unwrap();
        let path = path.to_string_lossy().replace('\\', "/");
        assert!(readme.contains(&format!("]({path})")), "{path}");
    }
}
