//! The kinds of unit, and the editions by which one can be judged.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum UnitKind {
    #[default]
    Mobile,
    Shore,
}

impl UnitKind {
    /// Why something that is for the other kind is left out.
    pub fn exemption(self) -> &'static str {
        match self {
            Self::Mobile => "it does not apply to a ship's unit",
            Self::Shore => "it does not apply to a shore station",
        }
    }
}

/// Of the Test Standard. Decide by its [`Provisions`] or by a full `match`, so that a new one is never taken for another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Edition {
    #[serde(rename = "1.01")]
    One,
    #[default]
    #[serde(rename = "2.0")]
    Two,
}

/// What a bench file can declare a unit to lack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    Display,
    BlueSignSwitch,
    Password,
    Queries,
    LongSentences,
}

impl Function {
    pub fn name(self) -> &'static str {
        match self {
            Self::Display => "a keyboard and display",
            Self::BlueSignSwitch => "an input for a blue sign switch",
            Self::Password => "a password",
            Self::Queries => "answers to queries",
            Self::LongSentences => "the full PIWWSSD and PIWWIVD",
        }
    }
}

/// All in which the editions differ, apart from the requirements and test steps that the catalogue gives to each.
pub(crate) struct Provisions {
    pub name: &'static str,
    /// Why something that only another edition has is left out.
    pub exemption: &'static str,
    pub requires_long_sentences: bool,
    pub requires_queries: bool,
    /// What a ship's unit must have, each with its clause.
    pub compulsory: &'static [(Function, &'static str)],
    /// The step on reception asks that a received FI 10 is displayed, and not only "if implemented".
    pub requires_display_of_fi10: bool,
    /// It says for more settings than the ENI whether the password protects them.
    pub lists_protected_settings: bool,
    /// VSD may overwrite the ship type that follows from the ERI code.
    pub has_ship_type_overwrite: bool,
    /// VSD and SSD do not change the inland draught, length and beam.
    pub gives_inland_values_priority: bool,
    /// A ship's unit must refuse a BBM or an ABM with a message of the shore.
    pub bars_shore_messages: bool,
    /// A capability interrogation is answered for any DAC, and not only for 1 and 200.
    pub answers_any_dac: bool,
    /// What the capability reply about DAC 1 must list.
    pub capabilities_of_dac_1: &'static [u8],
}

impl std::str::FromStr for Edition {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text {
            "2" | "2.0" => Ok(Self::Two),
            "1.01" => Ok(Self::One),
            other => Err(format!(
                "iais cannot judge by edition `{other}`: write 2.0 or 1.01"
            )),
        }
    }
}

impl Edition {
    pub fn provisions(self) -> &'static Provisions {
        match self {
            Self::One => &Provisions {
                name: "1.01",
                exemption: "it does not apply under edition 1.01",
                requires_long_sentences: false,
                requires_queries: false,
                compulsory: &[(Function::Display, "6.11.1"), (Function::Password, "F.2")],
                requires_display_of_fi10: false,
                lists_protected_settings: false,
                has_ship_type_overwrite: false,
                gives_inland_values_priority: false,
                bars_shore_messages: false,
                answers_any_dac: false,
                capabilities_of_dac_1: &[16],
            },
            Self::Two => &Provisions {
                name: "2.0",
                exemption: "it does not apply under edition 2.0",
                requires_long_sentences: true,
                requires_queries: true,
                compulsory: &[
                    (Function::Display, "6.4"),
                    (Function::BlueSignSwitch, "6.1.1"),
                    (Function::Password, "10.2"),
                    (Function::Queries, "10.1 d and 10.2 e"),
                    (Function::LongSentences, "Annex C"),
                ],
                requires_display_of_fi10: true,
                lists_protected_settings: true,
                has_ship_type_overwrite: true,
                gives_inland_values_priority: true,
                bars_shore_messages: true,
                answers_any_dac: true,
                capabilities_of_dac_1: &[3],
            },
        }
    }
}
