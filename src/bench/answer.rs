//! What an operator types: a choice, perhaps with what was seen and the name of a photo.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Choice {
    /// Enter alone, or `done`.
    Done,
    Yes,
    No,
    Skip,
    Back,
}

impl Choice {
    pub fn of(word: &str) -> Option<Self> {
        let word = word.trim_end_matches([':', ',', ';', '.', '!']);
        Some(match word.to_lowercase().as_str() {
            "" | "done" | "ok" => Self::Done,
            "y" | "yes" => Self::Yes,
            "n" | "no" => Self::No,
            "skip" => Self::Skip,
            "back" => Self::Back,
            _ => return None,
        })
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Answer {
    pub choice: Choice,
    pub seen: Option<String>,
    pub photo: Option<String>,
}

impl Answer {
    /// As in `no it shows 10.0 kn photo IMG_17.jpg`. `None` if the line begins with no choice.
    pub fn parse(line: &str) -> Option<Self> {
        let mut words = line.split_whitespace();
        let choice = Choice::of(words.next().unwrap_or_default())?;
        let words = Vec::from_iter(words);
        let is_the_mark = |word: &&str| word.trim_end_matches(':').eq_ignore_ascii_case("photo");
        let before_the_last = &words[..words.len().saturating_sub(1)];
        let (seen, photo) = match before_the_last.iter().rposition(is_the_mark) {
            Some(mark) => (&words[..mark], &words[mark + 1..]),
            None => (&words[..], &[][..]),
        };
        let text = |words: &[&str]| (!words.is_empty()).then(|| words.join(" "));
        Some(Self {
            choice,
            seen: text(seen),
            photo: text(photo),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case("", Choice::Done, None, None)]
    #[case(" No. ", Choice::No, None, None)]
    #[case("n, it shows 10.0 kn", Choice::No, Some("it shows 10.0 kn"), None)]
    #[case(
        "y 18,5 km/h Photo: IMG 17.jpg",
        Choice::Yes,
        Some("18,5 km/h"),
        Some("IMG 17.jpg")
    )]
    #[case("done photo a.png", Choice::Done, None, Some("a.png"))]
    #[case("no I took no photo", Choice::No, Some("I took no photo"), None)]
    fn a_line_has_a_choice_and_perhaps_more(
        #[case] line: &str,
        #[case] choice: Choice,
        #[case] seen: Option<&str>,
        #[case] photo: Option<&str>,
    ) {
        let answer = Answer::parse(line).unwrap();
        assert_eq!(
            (
                answer.choice,
                answer.seen.as_deref(),
                answer.photo.as_deref()
            ),
            (choice, seen, photo)
        );
    }

    #[rstest]
    fn other_words_are_no_answer(#[values("nope", "not yet", "photo a.png")] line: &str) {
        assert_eq!(Answer::parse(line), None);
    }
}
