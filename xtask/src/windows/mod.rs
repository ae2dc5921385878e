//! Builds `iais.exe` on Linux, and tries it under Wine.

mod build;
mod trials;
mod wine;

use crate::support::binary;
use anyhow::{Result, ensure};
use wine::Wine;

pub fn run(is_release: bool) -> Result<()> {
    ensure!(cfg!(target_os = "linux"), "this task is for Linux");
    let exe = build::exe(is_release)?;
    let wine = Wine::install(&exe, binary("dev")?)?;
    println!("{} under {}", exe.display(), wine.version()?);
    let mut failures = 0;
    for (name, trial) in trials::ALL {
        match trial(&wine) {
            Ok(()) => println!("ok      {name}"),
            Err(error) => {
                println!("FAILED  {name}: {error:#}");
                failures += 1;
            }
        }
    }
    ensure!(failures == 0, "{failures} failed under Wine");
    Ok(())
}
