//! Gives each built-in requirement a constant, and rebuilds the binary when the files that it embeds change.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=suites");
    println!("cargo::rerun-if-changed=vectors");

    let catalogue = fs::read_to_string("suites/standard/requirements.yaml")?;
    let mut constants = String::new();
    for id in catalogue
        .lines()
        .filter_map(|line| line.strip_prefix("  - id: "))
    {
        let name = id.to_uppercase().replace('-', "_");
        writeln!(
            constants,
            "pub const {name}: RequirementId = RequirementId({id:?});"
        )?;
    }
    Ok(fs::write(
        Path::new(&env::var("OUT_DIR")?).join("requirement_ids.rs"),
        constants,
    )?)
}
