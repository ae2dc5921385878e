//! A question on the terminal, and its answer.

use super::terminal::{drop_typed_lines, note, read_line};
use crate::bench::{Answer, Choice, Question};
use crate::text::join;
use std::io::{self, IsTerminal};
use std::time::Duration;

/// A list of so many is easier to work through with one item a line.
const LONG_LIST: usize = 4;

/// `None` if nobody is there. Off a terminal, each question takes exactly one line.
pub fn ask(question: Question, text: &str) -> Option<String> {
    let has_person = io::stdin().is_terminal();
    // A key that was pressed during the wait must not answer what nobody has seen yet.
    if has_person && !matches!(question, Question::Consent) {
        drop_typed_lines();
    }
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

fn ask_person(text: &str) -> Option<String> {
    let text = format!("\n{}", join(text.lines().map(itemised), "\n"));
    dialogue(&text, |text| put(text, Duration::MAX))
}

/// Each "no" is asked about, so that a slip of the finger or a "no idea" can be taken back before it counts.
fn dialogue(text: &str, mut put: impl FnMut(&str) -> Option<String>) -> Option<String> {
    loop {
        let line = put(text)?;
        let Some(answer) = Answer::parse(&line).filter(|it| it.choice == Choice::No) else {
            return Some(line);
        };
        let request = match answer.seen {
            Some(_) => "That counts as \"no\". Enter confirms it.",
            None => "What did you see? Enter leaves it empty.",
        };
        let choices = "`back` takes your \"no\" back, and `skip` leaves this test out.";
        let more = put(&format!("{request} {choices}")).unwrap_or_default();
        match Choice::of(more.trim()) {
            Some(Choice::Back) => continue,
            Some(Choice::Skip) => return Some(more),
            _ => {}
        }
        let photo = answer
            .photo
            .or_else(|| put("The name of a photo? Enter if there is none."))
            .filter(|name| !name.trim().is_empty());
        let photo = photo.map(|name| format!("photo {name}"));
        let words = [Some("no".to_owned()), answer.seen, Some(more), photo];
        return Some(join(
            words.iter().flatten().filter(|it| !it.is_empty()),
            " ",
        ));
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
    #[case("y", "y")]
    #[case("n|||", "no")]
    #[case("n|it is dark|a.jpg", "no it is dark photo a.jpg")]
    #[case("n dark photo a.jpg|", "no dark photo a.jpg")]
    #[case("no idea|back|y", "y")]
    #[case("n|skip", "skip")]
    fn a_no_can_be_taken_back(#[case] typed: &str, #[case] answer: &str) {
        let mut lines = typed.split('|').map(str::to_owned);
        assert_eq!(dialogue("Is it lit?", |_| lines.next()).unwrap(), answer);
    }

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
