//! The names by which suites choose messages: `5`, `position`, `200/10`, `6/200/55`.

use super::registry::addressed_inland_report;
use super::{Field, Layout, Message, layouts};
use std::fmt;

#[derive(Clone, Debug)]
pub(crate) struct Selector {
    name: String,
    /// The one type that is meant, where a layout serves several.
    kind: Option<u64>,
    layouts: Vec<&'static Layout>,
}

impl Selector {
    pub fn parse(name: &str) -> Option<Self> {
        let name = if name == "1-3" { "position" } else { name };
        if name == "6/200/10" {
            return Some(Self {
                name: name.to_owned(),
                kind: None,
                layouts: vec![addressed_inland_report()],
            });
        }
        let kind = name.parse::<u64>().ok();
        let named = |layout: &&Layout| match kind {
            Some(kind) => layout
                .marker("type")
                .is_some_and(|marker| marker.takes(kind)),
            None if name == "position" => layout.id == "1-3",
            None => {
                let id = layout.id.split('-').next().unwrap_or_default();
                layout.id == name
                    || id == name
                    || id
                        .split_once('/')
                        .is_some_and(|(_, application)| application == name)
            }
        };
        let mut layouts: Vec<_> = layouts().iter().filter(named).collect();
        // The layout to build from comes first: the general one for a bare type, and never an older form.
        layouts.sort_by_key(|layout| {
            (
                layout.told_by_length,
                kind.is_some() && layout.id.contains('/'),
            )
        });
        (!layouts.is_empty()).then(|| Self {
            name: name.to_owned(),
            kind,
            layouts,
        })
    }

    /// The messages of both, if they are two forms of one application.
    pub fn or(mut self, other: Self) -> Option<Self> {
        let application = |selector: &Self| {
            selector
                .key()
                .split_once('/')
                .map(|(_, application)| application)
        };
        let is_same = self.kind.is_none()
            && application(&self).is_some()
            && application(&self) == application(&other);
        self.layouts.extend(other.layouts);
        is_same.then_some(self)
    }

    pub fn matches(&self, message: &Message) -> bool {
        self.kind.is_none_or(|kind| kind == message.kind())
            && self
                .layouts
                .iter()
                .any(|layout| std::ptr::eq(*layout, message.layout()))
    }

    pub fn kind(&self) -> Option<u64> {
        self.kind
    }

    pub fn layouts(&self) -> &[&'static Layout] {
        &self.layouts
    }

    /// The layouts whose fields a suite may name. A bare `6` or `8` has only the fields that all applications share.
    fn named_layouts(&self) -> impl Iterator<Item = &'static Layout> {
        self.layouts
            .iter()
            .copied()
            .filter(|layout| self.kind.is_none() || !layout.id.contains('/'))
    }

    pub fn fields(&self) -> impl Iterator<Item = &'static Field> {
        self.named_layouts().flat_map(|layout| &layout.fields)
    }

    /// The same for every name of the same messages.
    pub fn key(&self) -> &'static str {
        self.layouts[0].id
    }

    pub fn is_position(&self) -> bool {
        self.key() == "1-3"
    }

    /// Message 5 or FI 10, which a unit sends every six minutes and after a change.
    pub fn is_static(&self) -> bool {
        matches!(self.key(), "5" | "8/200/10")
    }
}

impl fmt::Display for Selector {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.name.split('/').collect::<Vec<_>>()[..] {
            ["position"] => f.write_str("position report"),
            [.., "200", fi] => write!(f, "FI {fi}"),
            [.., dac, fi] => write!(f, "DAC {dac} FI {fi}"),
            _ => write!(f, "message {}", self.name),
        }
    }
}
