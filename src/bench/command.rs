//! The commands of `exec:` and of the power switch: their words, and the programs that they name.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// At spaces, apart from those in quotes. There is at least one word.
pub fn split(text: &str) -> Result<Vec<String>, String> {
    let words = shell_words::split(&keep_backslashes(text, cfg!(windows)))
        .map_err(|error| format!("the command cannot be split into words: {error}"))?;
    if words.is_empty() {
        Err("the command is empty".to_owned())
    } else {
        Ok(words)
    }
}

/// Doubles those that escape nothing: all on Windows, and elsewhere those before a letter or a digit.
fn keep_backslashes(text: &str, is_windows: bool) -> String {
    let mut kept = String::new();
    let mut open_quote = None;
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        kept.push(character);
        match character {
            '\\' if open_quote == Some('\'') => {}
            '\\' => {
                let escaped = characters.next_if(|next| !is_windows && !next.is_alphanumeric());
                kept.push(escaped.unwrap_or('\\'));
            }
            '\'' | '"' if open_quote == Some(character) => open_quote = None,
            '\'' | '"' if open_quote.is_none() => open_quote = Some(character),
            _ => {}
        }
    }
    kept
}

/// A word as the user would type it. Windows' own shell knows no single quotes.
pub(crate) fn quote_for_the_shell(word: &str) -> String {
    let is_plain = |character: char| character.is_alphanumeric() || r"\/:._-".contains(character);
    if !cfg!(windows) {
        shell_words::quote(word).into_owned()
    } else if word.chars().all(is_plain) {
        word.to_owned()
    } else {
        format!("\"{word}\"")
    }
}

pub fn prepare(words: &[String]) -> Command {
    // By itself, Windows finds `relay.exe` for `relay`, but not `relay.cmd`.
    let found = cfg!(windows).then(|| find(&words[0])).flatten();
    let mut command = Command::new(found.unwrap_or_else(|| words[0].clone().into()));
    command.args(&words[1..]);
    command
}

/// Runs it to its end, with no input. `adjust` may set its environment.
pub fn execute(words: &[String], adjust: impl FnOnce(&mut Command)) -> Result<(), String> {
    let mut command = prepare(words);
    adjust(command.stdin(Stdio::null()));
    let output = command.output();
    let output = output.map_err(|error| format!("cannot start `{}`: {error}", words[0]))?;
    let said = String::from_utf8_lossy(&output.stderr);
    match (output.status, said.lines().last()) {
        (status, _) if status.success() => Ok(()),
        (status, Some(line)) => Err(format!("`{}` ended with {status}: {line}", words[0])),
        (status, None) => Err(format!("`{}` ended with {status}", words[0])),
    }
}

/// Whether it could be started, without starting it.
pub fn check(words: &[String]) -> Result<(), String> {
    let name = &words[0];
    let obstacle = match find(name) {
        Some(program) => obstacle_in(&program),
        None if Path::new(name).is_file() && !name.contains(std::path::is_separator) => {
            let separator = std::path::MAIN_SEPARATOR;
            Some(format!("it is not on the PATH; write .{separator}{name}"))
        }
        None if Path::new(name).exists() => Some("it is not executable".to_owned()),
        None => Some("there is no such program".to_owned()),
    };
    obstacle.map_or(Ok(()), |why| Err(format!("cannot start `{name}`: {why}")))
}

fn find(name: &str) -> Option<PathBuf> {
    // Windows also looks beside the running program.
    let beside_us = || {
        let own = std::env::current_exe().ok().filter(|_| cfg!(windows))?;
        which::which_in(name, own.parent(), ".").ok()
    };
    which::which(name).ok().or_else(beside_us)
}

fn obstacle_in(program: &Path) -> Option<String> {
    if cfg!(windows) {
        let extension = program.extension()?.to_string_lossy().to_lowercase();
        let is_program = ["exe", "com", "bat", "cmd"].contains(&extension.as_str());
        return (!is_program).then(|| "it is a script; put its interpreter before it".to_owned());
    }
    let mut first_line = String::new();
    let mut start = BufReader::new(File::open(program).ok()?.take(256));
    start.read_line(&mut first_line).ok()?;
    let line = first_line.strip_prefix("#!")?;
    // A CR at the end is part of the name, and so a common reason why there is no such interpreter.
    let mut words = line.split([' ', '\t', '\n']).filter(|it| !it.is_empty());
    let mut interpreter = words.next()?;
    if interpreter.ends_with("/env") {
        interpreter = words.next().filter(|it| !it.contains(['-', '=']))?;
    }
    find(interpreter)
        .is_none()
        .then(|| format!("its first line names {interpreter:?}, and there is no such program"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    fn words(text: &str, is_windows: bool) -> Vec<String> {
        shell_words::split(&keep_backslashes(text, is_windows)).unwrap()
    }

    #[rstest]
    #[case(r"build\firmware.exe -v", &[r"build\firmware.exe", "-v"])]
    #[case(r#""C:\Program Files\relay.exe" 1"#, &[r"C:\Program Files\relay.exe", "1"])]
    #[case(r#"'a\b c' "O'Brien\x""#, &[r"a\b c", r"O'Brien\x"])]
    fn a_path_keeps_its_backslashes_on_every_system(
        #[case] text: &str,
        #[case] expected: &[&str],
        #[values(false, true)] is_windows: bool,
    ) {
        assert_eq!(words(text, is_windows), expected);
    }

    #[rstest]
    #[case(r"\\server\share\..\$x.exe", &[r"\\server\share\..\$x.exe"])]
    #[case(r#"fw "C:\my logs\" out\ -v"#, &["fw", r"C:\my logs\", r"out\", "-v"])]
    fn on_windows_no_backslash_escapes(#[case] text: &str, #[case] expected: &[&str]) {
        assert_eq!(words(text, true), expected);
    }

    #[test]
    fn elsewhere_a_backslash_still_escapes_a_space_a_quote_or_itself() {
        assert_eq!(
            words(r#"my\ fw it\'s a\\b "say \"x\"""#, false),
            ["my fw", "it's", r"a\b", r#"say "x""#]
        );
    }
}
