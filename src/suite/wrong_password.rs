//! The wrong passwords that a suite can ask for.

/// How one is made from the right password. Each gets past another careless comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WrongPassword {
    /// Of the same length and kind, and different in every character.
    Different,
    Empty,
    /// Without its last character.
    Shorter,
    /// With one more character.
    Longer,
    /// With another last character.
    OtherEnd,
}

impl WrongPassword {
    /// Those that tell something of the right one, and so need a placeholder.
    pub const SECRET: [Self; 4] = [Self::Different, Self::Shorter, Self::Longer, Self::OtherEnd];

    pub const fn placeholder(self) -> &'static str {
        match self {
            Self::Different => "<wrong password>",
            Self::Empty => "",
            Self::Shorter => "<shorter password>",
            Self::Longer => "<longer password>",
            Self::OtherEnd => "<password with another end>",
        }
    }

    pub fn made_from(self, password: &str) -> String {
        let other = |character| if character == '7' { '3' } else { '7' };
        let mut start = password.to_owned();
        let last = start.pop();
        match self {
            Self::Different => password.chars().map(other).collect(),
            Self::Empty => String::new(),
            Self::Shorter => start,
            Self::Longer => format!("{password}7"),
            Self::OtherEnd => start.chars().chain(last.map(other)).collect(),
        }
    }
}
