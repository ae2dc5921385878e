//! Sets of values.

/// A count of a field's steps, or a text of up to 20 characters in its six-bit code.
pub(crate) type Number = i128;

/// Beyond this, a set says too little to be worth keeping.
const MOST_VALUES: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Legal {
    Any,
    One(Number),
    /// At least two, in order.
    Several(Vec<Number>),
}

impl Legal {
    pub fn of(values: impl IntoIterator<Item = Number>) -> Self {
        let mut values: Vec<_> = values.into_iter().collect();
        values.sort_unstable();
        values.dedup();
        match values.len() {
            1 => Self::One(values[0]),
            2..=MOST_VALUES => Self::Several(values),
            _ => Self::Any,
        }
    }

    /// `None` if any is legal.
    pub fn values(&self) -> Option<&[Number]> {
        match self {
            Self::Any => None,
            Self::One(value) => Some(std::slice::from_ref(value)),
            Self::Several(values) => Some(values),
        }
    }

    pub fn only(&self) -> Option<Number> {
        if let Self::One(value) = self {
            Some(*value)
        } else {
            None
        }
    }

    pub fn allows(&self, value: Number) -> bool {
        self.values().is_none_or(|values| values.contains(&value))
    }

    pub fn or(&self, other: &Self) -> Self {
        match self.values().zip(other.values()) {
            _ if self == other => self.clone(),
            Some((ours, theirs)) => Self::of(ours.iter().chain(theirs).copied()),
            None => Self::Any,
        }
    }

    /// All that `derive` gives for a value of this set.
    pub fn and_then(&self, derive: impl Fn(Number) -> Self) -> Self {
        let derived = self.values().and_then(|values| {
            values
                .iter()
                .map(|value| derive(*value))
                .reduce(|a, b| a.or(&b))
        });
        derived.unwrap_or(Self::Any)
    }

    pub fn map(&self, derive: impl Fn(Number) -> Number) -> Self {
        self.and_then(|value| Self::One(derive(value)))
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.and_then(|first| other.map(|second| first + second))
    }
}

/// The code of a text without its padding, unless it has a character that AIS lacks.
pub fn text_code(text: &str) -> Option<Number> {
    let unpadded = crate::nmea::unpadded(text);
    let add = |code: Number, byte: u8| {
        (b' '..=b'_')
            .contains(&byte)
            .then(|| code << 6 | Number::from(byte & 63))
    };
    // The leading 1 keeps a text that starts with `@` apart from a shorter one.
    unpadded
        .bytes()
        .take(20)
        .try_fold(1, add)
        .filter(|_| unpadded.len() <= 20)
}

pub(crate) fn text_of(mut code: Number) -> String {
    let mut characters = Vec::new();
    while code > 1 {
        let sixbit = (code & 63) as u8;
        characters.push(char::from(if sixbit < 32 { sixbit + 64 } else { sixbit }));
        code >>= 6;
    }
    characters.into_iter().rev().collect()
}
