//! Which receiver a sentence came through, as far as its line says.

use std::hash::{Hash, Hasher};

/// A name, of which only its sameness with another is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Name(u64);

impl Name {
    pub(super) fn of(name: impl Hash) -> Self {
        let mut hasher = Fnv(0xcbf2_9ce4_8422_2325);
        name.hash(&mut hasher);
        Self(hasher.finish())
    }
}

/// FNV-1a. The standard hasher is slow for a short name on every line.
struct Fnv(u64);

impl Hasher for Fnv {
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

/// Receivers count their sequence ids apart, so fragments join only within one origin.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Origin {
    pub talker: [u8; 2],
    pub receiver: Option<Name>,
    /// The id that a TAG block gives the sentences of one message.
    pub group: Option<Name>,
    /// How many words the line has beside the sentence, and which. One of them may name the receiver.
    pub words: Option<(usize, Name)>,
}

impl Origin {
    /// On how many points the two agree, or `None` if they differ. Many feeds mark only a message's first sentence.
    pub fn likeness(&self, other: &Self) -> Option<usize> {
        // Lines of another shape have other words, whoever received them.
        let words = self.words.zip(other.words);
        let words = words.filter(|((count, _), (other_count, _))| count == other_count);
        let pairs = [
            self.receiver.zip(other.receiver),
            self.group.zip(other.group),
            words.map(|((_, ours), (_, theirs))| (ours, theirs)),
        ];
        let known = pairs.iter().flatten();
        let differ = self.talker != other.talker || known.clone().any(|(one, two)| one != two);
        // Where two receivers share a stream and only one is marked, the lack of a mark tells the other.
        (!differ).then(|| known.count() + usize::from(self == other))
    }
}
