//! A question on the terminal, and its answer.

use super::terminal::{note, read_line};
use crate::bench::{Answer, Choice, Question};
use crate::text::join;
use std::io::{self, IsTerminal};
use std::time::Duration;

/// A list of so many is easier to work through with one item a line.
const LONG_LIST: usize = 4;

/// `None` if nobody is there. Off a terminal, each question takes exactly one line.
pub fn ask(question: Question, text: &str) -> Option<String> {
    let has_person = io::stdin().is_terminal();
    match question {
        Question::Task if has_person => ask_person(text),
        // A job whose input stays open and empty must not hang here.
        Question::Consent if !has_person => put(text, Duration::from_secs(3)),
        Question::Task | Question::Consent | Question::Switch => put(text, Duration::MAX),
    }
}

fn put(text: &str, patience: Duration) -> Option<String> {
    note(text);
    read_line(patience)
}

/// A bare "no" is asked about, which also lets a slip of the finger be taken back before it counts.
fn ask_person(text: &str) -> Option<String> {
    let bare_no = Answer {
        choice: Choice::No,
        seen: None,
        photo: None,
    };
    let text = format!("\n{}", join(text.lines().map(itemised), "\n"));
    loop {
        let line = put(&text, Duration::MAX)?;
        if Answer::parse(&line).as_ref() != Some(&bare_no) {
            return Some(line);
        }
        let seen = put(
            "What did you see? Enter leaves it empty, and `back` takes your \"no\" back.",
            Duration::MAX,
        );
        let seen = seen.unwrap_or_default();
        if Choice::of(seen.trim()) == Some(Choice::Back) {
            continue;
        }
        let photo = put(
            "The name of a photo? Enter if there is none.",
            Duration::MAX,
        );
        let photo = photo.filter(|name| !name.trim().is_empty());
        let photo = photo.map(|name| format!("photo {name}"));
        return Some(format!("no {seen} {}", photo.unwrap_or_default()));
    }
}

/// "Enter: a; b; c; d. Then press Enter." with each of its parts on a line.
fn itemised(line: &str) -> String {
    let Some((instruction, list)) = line.rsplit_once(": ") else {
        return line.to_owned();
    };
    if list.split("; ").count() < LONG_LIST {
        return line.to_owned();
    }
    let list = list
        .replace("; ", "\n    ")
        .replace(". Then press", "\nThen press");
    format!("{instruction}:\n    {list}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[rstest::rstest]
    #[case(
        "Enter: a 1.5 m; b; c; d. Then press Enter.",
        "Enter:\n    a 1.5 m\n    b\n    c\n    d\nThen press Enter."
    )]
    #[case(
        "Disable: 25; 32; 35. Then press Enter.",
        "Disable: 25; 32; 35. Then press Enter."
    )]
    fn only_a_long_list_gets_a_line_for_each_item(#[case] line: &str, #[case] shown: &str) {
        assert_eq!(itemised(line), shown);
    }
}
