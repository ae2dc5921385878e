//! The pages that a firmware is written from have sound examples and no gaps.

const SENTENCES: &str = include_str!("../../../docs/reference/sentences.md");
const MESSAGES: &str = include_str!("../../../docs/reference/messages.md");

#[test]
fn each_example_sentence_has_the_right_checksum_and_is_short_enough() {
    let blocks = SENTENCES.split("```").skip(1).step_by(2);
    let lines: Vec<_> = blocks.flat_map(|block| block.lines().skip(1)).collect();
    assert!(lines.len() > 40);
    for line in lines {
        let (direction, sentence) = line.split_once(' ').unwrap();
        let (body, given) = sentence[1..].rsplit_once('*').unwrap();
        let checksum = body.bytes().fold(0, |sum, byte| sum ^ byte);
        assert!(["<", ">"].contains(&direction), "{line}");
        assert_eq!(given, format!("{checksum:02X}"), "{line}");
        assert!(sentence.len() + "\r\n".len() <= 82, "{line}");
    }
}

#[test]
fn each_field_has_a_meaning() {
    let is_of_a_field = |row: &&str| {
        row.strip_prefix("| ")
            .is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_digit()))
    };
    let generated = MESSAGES.split("<!-- generated").skip(1);
    let rows: Vec<_> = generated
        .flat_map(|rest| rest.lines().take_while(|line| *line != "<!-- end -->"))
        .filter(is_of_a_field)
        .collect();
    assert!(rows.len() > 500);
    for row in rows {
        let (_, after_name) = row.split_once("` |").unwrap();
        let (meaning, _) = after_name.split_once('|').unwrap();
        assert!(
            !meaning.trim().is_empty(),
            "add it to src/unstable/meanings.rs: {row}"
        );
    }
}
