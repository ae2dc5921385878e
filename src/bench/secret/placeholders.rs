//! What stands for a password everywhere above the link.

pub(crate) const PASSWORD: &str = "<password>";
pub(crate) const WRONG_PASSWORD: &str = "<wrong password>";

/// Of the same length and kind, and different in every character.
pub fn wrong_password(password: &str) -> String {
    let other = |character| if character == '7' { '3' } else { '7' };
    password.chars().map(other).collect()
}
