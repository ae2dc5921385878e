//! What stands for a password everywhere above the link.

use crate::suite::WrongPassword;

pub(crate) const PASSWORD: &str = "<password>";
pub(crate) const WRONG_PASSWORD: &str = WrongPassword::Different.placeholder();
