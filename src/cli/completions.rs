//! `iais completions`: a script for the shell.

use super::outcome::{Exit, Outcome};

/// Print a completion script for a shell
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  iais completions bash > ~/.local/share/bash-completion/completions/iais
  iais completions fish > ~/.config/fish/completions/iais.fish")]
pub struct Args {
    shell: clap_complete::Shell,
}

pub fn run(args: Args, mut command: clap::Command) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut command, "iais", &mut script);
    super::terminal::say_styled(String::from_utf8_lossy(&script).trim_end());
    Ok(Exit::Success)
}
