//! What the bench check has found of one role.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Input,
    Transmitter,
    /// The unit's output of what it receives.
    Output,
    Monitor,
    /// The levels and the carrier of software radios.
    Radios,
    OwnReceiver,
    Sensors,
    Power,
}

impl Role {
    pub fn name(self) -> &'static str {
        match self {
            Self::Input => "Input",
            Self::Transmitter => "Transmitter",
            Self::Output => "VDM output",
            Self::Monitor => "Monitor",
            Self::Radios => "Radio",
            Self::OwnReceiver => "GNSS",
            Self::Sensors => "Sensors",
            Self::Power => "Power",
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Finding {
    pub role: Role,
    pub what: String,
    /// What to do, if the role is dead or unfit.
    pub remedy: Option<&'static str>,
}

impl Finding {
    pub(super) fn fit(role: Role, what: impl Into<String>) -> Self {
        Self {
            role,
            what: what.into(),
            remedy: None,
        }
    }

    pub(super) fn unfit(role: Role, what: impl Into<String>, remedy: &'static str) -> Self {
        Self {
            remedy: Some(remedy),
            ..Self::fit(role, what)
        }
    }

    /// Why no run can go on, and the remedy.
    pub fn trouble(&self) -> Option<String> {
        let role = self.role.name().to_lowercase();
        Some(format!(
            "the bench check found the {role} unfit: {}. {}",
            self.what, self.remedy?
        ))
    }
}
