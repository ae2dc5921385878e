//! The names of suite files. They are read alike on every system, so that a run made on one verifies on another.

use super::files::BUILTIN;

const SEPARATORS: [char; 2] = ['/', '\\'];

/// The file's name without its folders and its extension.
pub fn stem(name: &str) -> &str {
    let mut parts = name.trim_start_matches(BUILTIN).rsplit(SEPARATORS);
    let base = parts.next().unwrap_or_default();
    match base.rsplit_once('.') {
        None | Some(("", _)) => base,
        Some((stem, _)) => stem,
    }
}

/// Works on names alone, so that a run's stored suites resolve as they did.
pub fn resolve(includer: &str, path: &str) -> String {
    if path.starts_with(BUILTIN) || is_absolute(path) {
        return path.to_owned();
    }
    let (prefix, includer) = includer
        .strip_prefix(BUILTIN)
        .map_or(("", includer), |name| (BUILTIN, name));
    // Each folder keeps its separator, since on Unix a backslash may be part of a name.
    let mut parts = Vec::from_iter(includer.split_inclusive(SEPARATORS).map(str::to_owned));
    parts.pop();
    for part in path.split(SEPARATORS) {
        match part {
            "." | "" => {}
            ".." if parts.last().is_some_and(|last| is_named_folder(last)) => drop(parts.pop()),
            _ => parts.push(format!("{part}/")),
        }
    }
    format!("{prefix}{}", parts.concat().trim_end_matches('/'))
}

fn is_named_folder(part: &str) -> bool {
    !matches!(part.trim_end_matches(SEPARATORS), ".." | "." | "")
}

fn is_absolute(path: &str) -> bool {
    match path.as_bytes() {
        [b'/', ..] | [b'\\', b'\\', ..] => true,
        [drive, b':', b'/' | b'\\', ..] => drive.is_ascii_alphabetic(),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case("ours/a.b.yaml", "a.b")]
    #[case(r"C:\ours\a.yaml", "a")]
    #[case("builtin:a.yaml", "a")]
    #[case("ours.d/.a", ".a")]
    fn the_stem_is_the_same_on_every_system(#[case] name: &str, #[case] expected: &str) {
        assert_eq!(stem(name), expected);
    }

    #[rstest]
    #[case("/ours/x/a.yaml", r"..\common\b.yaml", "/ours/common/b.yaml")]
    #[case("./a.yaml", "../b.yaml", "./../b.yaml")]
    #[case(r"ours\x\a.yaml", "../common/b.yaml", r"ours\common/b.yaml")]
    #[case(r"odd\folder/a.yaml", "b.yaml", r"odd\folder/b.yaml")]
    #[case("ours/a.yaml", "/b.yaml", "/b.yaml")]
    #[case("ours/a.yaml", r"C:\b.yaml", r"C:\b.yaml")]
    #[case("ours/a.yaml", r"\\server\share\b.yaml", r"\\server\share\b.yaml")]
    #[case("builtin:common/a.yaml", "./b.yaml", "builtin:common/b.yaml")]
    fn an_include_has_the_same_name_on_every_system(
        #[case] includer: &str,
        #[case] path: &str,
        #[case] expected: &str,
    ) {
        assert_eq!(resolve(includer, path), expected);
    }
}
