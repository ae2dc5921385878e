//! Cross-compiles with MinGW.

use crate::support::{output, root, without_cargo_variables};
use anyhow::{Context, Result, ensure};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const TARGET: &str = "x86_64-pc-windows-gnu";
const GCC: &str = "x86_64-w64-mingw32-gcc";

pub fn exe(is_release: bool) -> Result<PathBuf> {
    output(Command::new(GCC).arg("--version"))
        .context("on Debian: apt-get install gcc-mingw-w64-x86-64")?;
    let dir = root().join("target/windows");
    let mut cargo = without_cargo_variables(cargo()?);
    cargo
        .args(["--locked", "--bin", "iais", "--target", TARGET])
        .args(is_release.then_some("--release"))
        .arg("--target-dir")
        .arg(&dir)
        .current_dir(root());
    // The build takes longer than all the trials, so it is the one to make quick.
    cargo
        .env("CARGO_PROFILE_DEV_OPT_LEVEL", "0")
        .env("CARGO_PROFILE_DEV_DEBUG", "false");
    output(&mut cargo)?;
    let profile = if is_release { "release" } else { "debug" };
    Ok(dir.join(TARGET).join(profile).join("iais.exe"))
}

/// That of the toolchain in use if it has the target. Otherwise Debian's, which builds the standard library too.
fn cargo() -> Result<Command> {
    let libraries =
        output(Command::new("rustc").args(["--print", "target-libdir", "--target", TARGET]))?;
    if Path::new(libraries.trim()).is_dir() {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
        cargo.arg("build");
        return Ok(cargo);
    }
    ensure!(
        Path::new("/usr/lib/rustlib/src/rust/library").is_dir(),
        "Rust has no standard library for Windows: run `rustup target add {TARGET}`, or on Debian 12 \
         `apt-get install rustc-web cargo-web rust-web-src`"
    );
    let mut cargo = Command::new("/usr/bin/cargo");
    cargo
        .args(["build", "-Zbuild-std"])
        .env("RUSTC", "/usr/bin/rustc")
        .env("RUSTC_BOOTSTRAP", "1")
        .env_remove("LD_LIBRARY_PATH");
    Ok(cargo)
}

/// Wine 8 lacks the library from which Rust takes random numbers. This one hands the call on to an older one.
pub fn random_numbers_library(dir: &Path) -> Result<()> {
    fs::write(
        dir.join("forward.def"),
        "LIBRARY bcryptprimitives\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n",
    )?;
    let mut gcc = Command::new(GCC);
    gcc.args(["-shared", "-o", "bcryptprimitives.dll", "forward.def"]);
    output(gcc.current_dir(dir)).map(drop)
}
