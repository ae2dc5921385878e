use super::survey::survey;
use super::{DEEPEST, Node, Source, parse};
use proptest::prelude::*;
use rstest::rstest;
use serde::de::IgnoredAny;

fn read(text: &str) -> Result<Node, String> {
    parse(&Source::decode("s.yaml", text.as_bytes())).map_err(|mistake| mistake.to_string())
}

#[rstest]
#[case::quoted("- \"depth [m\"\n")]
#[case::single_quoted("- 'depth {m'\n")]
#[case::plain("- depth [m\n")]
#[case::comment("- depth # [m\n")]
#[case::block("- |\n  depth [m\n")]
#[case::sentence("- ['!AIVDM,1,1,,A,[']\n")]
fn a_bracket_in_a_text_or_a_comment_is_no_nesting(#[case] item: &str) {
    assert_eq!(read(&item.repeat(400)).unwrap().items().len(), 400);
}

#[rstest]
#[case::bare("", "[")]
#[case::closed_in_a_comment("", "[ #]\n")]
#[case::closed_in_quotes("", "{ a: \"}\", b: ")]
#[case::after_a_line_separator("# a\u{2028}", "[")]
#[case::after_a_byte_order_mark("\n\u{feff}", "[ #]\n")]
#[case::after_a_quote_in_a_plain_text("- a>:,\"\n- ", "[")]
#[case::after_a_tag("[!!str,", "[")]
#[case::before_a_control_character("", "[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[\n\u{7}")]
fn nothing_hides_nesting_from_the_guard(#[case] start: &str, #[case] opening: &str) {
    let mistake = read(&(start.to_owned() + &opening.repeat(1000))).unwrap_err();
    assert!(mistake.starts_with("brackets are nested"), "{mistake}");
}

#[test]
fn the_guard_allows_all_that_the_limit_allows_and_points_at_the_first_bracket_too_many() {
    let nested = |depth| "[".repeat(depth + 1) + &"]".repeat(depth + 1);
    assert!(read(&nested(DEEPEST)).is_ok());
    let mistake = read(&format!("['!a,!b,', {}]", nested(DEEPEST))).unwrap_err();
    assert!(mistake.contains("s.yaml:1:44"), "{mistake}");
}

#[rstest]
#[case::block_scalar_at_the_end("a: |\n  b")]
#[case::comma_after_a_tag("[!!str, !<tag:yaml.org,2002:str>, a]")]
#[case::colon_and_comma_in_a_text("a: b!:,*")]
#[case::colon_and_comma_at_the_end_of_a_tag("[!!a:, b]")]
#[case::byte_order_mark_within("a: [\n\u{feff}'[', b]")]
#[case::directive("%TAG !y! tag:yaml.org,2002:\n---\na: !y!str b")]
fn odd_yaml_still_loads(#[case] text: &str) {
    read(text).unwrap();
}

#[rstest]
#[case("a: \"b\\", "s.yaml:1:")]
#[case("a: b\nc: \u{7}\n", "control characters")]
#[case("a: b\nc: @d\n", "s.yaml:2:4")]
fn what_is_no_yaml_is_named(#[case] text: &str, #[case] words: &str) {
    let mistake = read(text).unwrap_err();
    assert!(mistake.contains(words), "{mistake}");
}

#[test]
fn the_search_for_a_no_break_space_does_not_get_round_the_guard() {
    let deep = "[".repeat(100) + &"]".repeat(100);
    let mistake = read(&format!("a:\u{a0}{deep}\nb: c\n")).unwrap_err();
    assert!(mistake.starts_with("this is not valid YAML"), "{mistake}");
}

#[rstest]
#[case::prefix(
    format!("%TAG ! {}\n--- [{}]", "x".repeat(64_000), "!a b,".repeat(3000)),
    "%TAG directives"
)]
#[case::long_number(
    format!("[&a 0.{}, {}]", "1".repeat(64_000), "*a,".repeat(300)),
    "with its aliases expanded"
)]
fn a_long_text_cannot_be_multiplied(#[case] text: String, #[case] words: &str) {
    let mistake = read(&text).err().unwrap();
    assert!(mistake.contains(words), "{mistake}");
}

const PIECES: &[&str] = &[
    "[", "]", "{", "}", ",", ": ", ":", "- ", "? ", " #", "#", "'", "\"", "\\", "|", ">", "\n",
    "\n  ", " ", "\t", "a", "1", "&a ", "*a", "!", "!!str", "!<a>", "---", "...", "%", "\u{85}",
    "\u{2028}", "\u{feff}", "\u{a0}", "\u{7}", "a>", ":,",
];

proptest! {
    #![proptest_config(ProptestConfig { cases: 20_000, ..crate::seeded() })]

    #[test]
    fn the_guard_stops_nothing_that_the_parser_takes(
        pieces in prop::collection::vec(prop::sample::select(PIECES), 0..10)
    ) {
        let text = pieces.concat();
        let is_stopped = survey(&text).is_err();
        prop_assert!(!is_stopped || serde_yaml::from_str::<IgnoredAny>(&text).is_err());
        if let Err(mistake) = read(&text) {
            prop_assert!(mistake.contains("s.yaml:"), "{}", mistake);
        }
    }
}
