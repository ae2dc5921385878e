//! The options that say where results go.

use crate::archive;
use crate::cli::outcome::Failure;
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, Default, clap::Args)]
pub struct OutArgs {
    /// Where the results go [default: reports/ID]
    #[arg(long = "out", id = "out", value_name = "DIR")]
    pub dir: Option<PathBuf>,
    /// Replace the results that --out holds already. Other files there are left alone
    #[arg(long, requires = "out")]
    pub overwrite: bool,
}

impl OutArgs {
    /// Nothing is replaced yet, so that a command which cannot start loses no results.
    pub fn claim(&self, id: &str) -> Result<PathBuf, Failure> {
        let claimed = match &self.dir {
            Some(dir) if self.overwrite => archive::claim_to_overwrite(dir),
            dir => archive::claim(dir.as_deref(), id),
        };
        claimed.map_err(Failure::usage)
    }

    pub fn make_room(&self, dir: &Path) -> Result<(), Failure> {
        if !self.overwrite {
            return Ok(());
        }
        archive::clear(dir).map_err(|error| {
            Failure::blocked(format!("cannot overwrite {}: {error}", dir.display()))
        })
    }
}
