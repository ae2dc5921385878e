//! Finds what would cost serde_yaml minutes or gigabytes before any limit of ours could apply.

use super::tokens::{Invalid, Tokens};
use libyaml_safer::TokenData;

pub(crate) const DEEPEST: usize = 32;
/// In bytes. The parser searches the `%TAG` directives for each directive and each tag, and copies a prefix into each tag.
const MOST_DIRECTIVE_WORK: usize = 1 << 27;

pub enum Obstacle {
    /// The text goes past a limit.
    Excess { offset: usize, what: String },
    /// It is not YAML. What follows has not been surveyed.
    Invalid { offset: usize, cause: &'static str },
}

#[derive(Default)]
pub struct Survey {
    open_brackets: usize,
    directives_length: usize,
    directive_work: usize,
    has_alias: bool,
    longest_number: usize,
}

pub fn survey(text: &str) -> Result<Survey, Obstacle> {
    let invalid = |Invalid { offset, cause }| Obstacle::Invalid { offset, cause };
    let mut tokens = Tokens::new(text);
    let mut survey = Survey::default();
    while let Some((offset, token)) = tokens.next_token().map_err(invalid)? {
        survey.take(token);
        if let Some(what) = survey.excess() {
            return Err(Obstacle::Excess { offset, what });
        }
    }
    Ok(survey)
}

impl Survey {
    /// The length of the longest number that an alias may repeat.
    pub fn longest_aliased_number(&self) -> usize {
        if self.has_alias {
            self.longest_number
        } else {
            0
        }
    }

    fn take(&mut self, token: TokenData) {
        match token {
            TokenData::FlowSequenceStart | TokenData::FlowMappingStart => self.open_brackets += 1,
            TokenData::FlowSequenceEnd | TokenData::FlowMappingEnd => {
                self.open_brackets = self.open_brackets.saturating_sub(1);
            }
            TokenData::TagDirective { handle, prefix } => {
                self.directives_length += handle.len() + prefix.len();
                self.directive_work += self.directives_length;
            }
            TokenData::Tag { .. } => self.directive_work += self.directives_length,
            TokenData::Alias { .. } => self.has_alias = true,
            TokenData::Scalar { value, .. } if may_be_number(&value) => {
                self.longest_number = self.longest_number.max(value.len());
            }
            _ => {}
        }
    }

    fn excess(&self) -> Option<String> {
        // The outermost pair is nested in nothing. The scanner's time for each token grows with the open brackets.
        if self.open_brackets > DEEPEST + 1 {
            Some(format!("brackets are nested more than {DEEPEST} deep"))
        } else if self.directive_work > MOST_DIRECTIVE_WORK {
            Some("the %TAG directives are too long for so many tags; iais needs none".to_owned())
        } else {
            None
        }
    }
}

fn may_be_number(text: &str) -> bool {
    let has_prefix = ["0x", "0o", "0b"]
        .iter()
        .any(|prefix| text.trim_start_matches(['+', '-']).starts_with(prefix));
    has_prefix || text.parse::<f64>().is_ok()
}
