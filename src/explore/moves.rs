//! One generated step, as the suite language writes it.

use crate::text::join;
use crate::time::{Millis, SECOND};
use std::fmt;

/// Each value is YAML.
pub type Fields = Vec<(&'static str, String)>;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Move {
    /// `options` are further keys of the `send`, each after a comma.
    Setting {
        sentence: &'static str,
        fields: Fields,
        options: &'static str,
    },
    Watch(Millis),
    Other(String),
}

impl Move {
    pub fn setting(sentence: &'static str, fields: Fields) -> Self {
        Self::Setting {
            sentence,
            fields,
            options: "",
        }
    }

    pub fn rate(code: i64) -> Self {
        Self::setting("PIWWIVD", vec![("rate", code.to_string())])
    }

    pub fn other(step: &str) -> Self {
        Self::Other(step.to_owned())
    }

    pub fn query(formatter: &str) -> Self {
        Self::Other(format!("send: {{ query: {formatter} }}"))
    }

    pub fn watch_settings() -> Self {
        Self::other("watch: settings")
    }

    /// The least that it takes.
    pub fn time(&self) -> Millis {
        if let Self::Watch(time) = self {
            *time
        } else {
            0
        }
    }
}

impl fmt::Display for Move {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Setting {
                sentence,
                fields,
                options,
            } => {
                write!(f, "send: {{ {sentence}: {}{options} }}", flow(fields))
            }
            Self::Watch(time) => write!(f, "watch: {}s", time / SECOND),
            Self::Other(step) => f.write_str(step),
        }
    }
}

/// "{ length: 85.7, beam: 9.5 }".
pub fn flow(fields: &Fields) -> String {
    let pairs = fields.iter().map(|(name, it)| format!("{name}: {it}"));
    format!("{{ {} }}", join(pairs, ", "))
}
