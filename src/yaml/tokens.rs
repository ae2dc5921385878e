//! The tokens that serde_yaml will meet in a text. It keeps its scanner to itself, so they come from a port of that.

use libyaml_safer::{Encoding, Scanner, TokenData};
use std::io::Cursor;

/// Where the scanner can go no further, and why.
pub struct Invalid {
    pub offset: usize,
    pub cause: &'static str,
}

/// Each token comes with its offset in the text.
pub struct Tokens {
    scanner: Scanner<Cursor<String>>,
    /// Where the scanner's copy of the text has a byte more.
    additions: Vec<usize>,
    /// The offset of the first character that YAML forbids. The copy ends there.
    forbidden: Option<usize>,
}

impl Tokens {
    pub fn new(text: &str) -> Self {
        let forbidden = text.find(is_forbidden);
        let (copy, additions) = copy_for_the_port(&text[..forbidden.unwrap_or(text.len())]);
        let mut scanner = Scanner::new();
        scanner.set_encoding(Encoding::Utf8);
        scanner.set_input(Cursor::new(copy));
        Self {
            scanner,
            additions,
            forbidden,
        }
    }

    /// `None` at the end of the text.
    pub fn next_token(&mut self) -> Result<Option<(usize, TokenData)>, Invalid> {
        let token = Scanner::scan(&mut self.scanner).map_err(|error| Invalid {
            offset: self.offset(error.problem_mark().map_or(0, |mark| mark.index)),
            cause: error.problem(),
        })?;
        match (token.data, self.forbidden) {
            (TokenData::StreamEnd, None) => Ok(None),
            (TokenData::StreamEnd, Some(offset)) => Err(Invalid {
                offset,
                cause: "control characters are not allowed",
            }),
            (data, _) => Ok(Some((self.offset(token.start_mark.index), data))),
        }
    }

    fn offset(&self, in_copy: u64) -> usize {
        let in_copy = in_copy as usize;
        in_copy - self.additions.partition_point(|place| *place < in_copy)
    }
}

fn is_forbidden(character: char) -> bool {
    let is_allowed_control = matches!(character, '\t' | '\n' | '\r' | '\u{85}');
    (character.is_control() && !is_allowed_control) || matches!(character, '\u{fffe}' | '\u{ffff}')
}

/// A text in which the port finds the tokens that the original scanner finds in `text`, and where it has bytes added.
fn copy_for_the_port(text: &str) -> (String, Vec<usize>) {
    let mut copy = String::with_capacity(text.len() + 1);
    let mut additions = Vec::new();
    let mut may_end_a_tag = false;
    for character in text.chars() {
        // It panics at a comma straight after a tag.
        if character == ',' && may_end_a_tag {
            // In a plain text, a colon before a space would make a key.
            let filler = if copy.ends_with(':') { "x " } else { " " };
            additions.extend(copy.len()..copy.len() + filler.len());
            copy.push_str(filler);
        }
        may_end_a_tag = matches!(character, '!' | '>') || (may_end_a_tag && is_of_tag(character));
        copy.push(character);
    }
    // It panics where a text ends within a block scalar or an escape.
    copy.push('\n');
    (copy, additions)
}

fn is_of_tag(character: char) -> bool {
    character.is_ascii_alphanumeric() || "-_;/?:@&=+$.%~*'()".contains(character)
}
