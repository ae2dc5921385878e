//! Joins fragments into messages.

use super::Fragment;
use super::origin::Origin;
use crate::ais::Bits;

/// More than one origin can leave open, with all its formatters, channels and sequence ids.
const MOST_UNFINISHED: usize = 1500;

/// Fragments that make no message. `T` is whatever the caller noted for each sentence.
#[derive(Debug)]
pub(crate) struct Broken<T> {
    pub own: bool,
    /// Known if the first fragment arrived.
    pub mmsi: Option<u32>,
    pub reason: &'static str,
    pub parts: Vec<T>,
}

#[derive(Debug)]
struct Partial<T> {
    /// The last fragment, with the bits of all so far.
    so_far: Fragment,
    origin: Origin,
    parts: Vec<T>,
    since: i64,
}

impl<T> Partial<T> {
    fn broken(self) -> Broken<T> {
        let mmsi = self.so_far.bits.get(8, 30).map(|mmsi| mmsi as u32);
        Broken {
            own: self.so_far.own,
            mmsi,
            reason: "the rest of this message never came",
            parts: self.parts,
        }
    }
}

/// Keeps one unfinished message for each origin, formatter, channel and sequence id, in bounded memory.
#[derive(Debug)]
pub(crate) struct Assembler<T> {
    unfinished: Vec<Partial<T>>,
}

impl<T> Default for Assembler<T> {
    fn default() -> Self {
        Self {
            unfinished: Vec::new(),
        }
    }
}

impl<T> Assembler<T> {
    /// The message's bits and parts, if this fragment ends it. `now` is in any unit that [`Self::expire`] shares.
    pub fn push(
        &mut self,
        fragment: Fragment,
        part: T,
        now: i64,
        broken: impl FnMut(Broken<T>),
    ) -> Option<(Bits, Vec<T>)> {
        self.push_from(Origin::default(), fragment, part, now, broken)
    }

    /// As [`Self::push`], for a stream that several receivers share.
    pub(super) fn push_from(
        &mut self,
        mut origin: Origin,
        mut fragment: Fragment,
        part: T,
        now: i64,
        mut broken: impl FnMut(Broken<T>),
    ) -> Option<(Bits, Vec<T>)> {
        if fragment.total == 1 {
            return Some((fragment.bits, vec![part]));
        }
        let found = match self.find(&origin, &fragment) {
            Ok(found) => found,
            Err(reason) => {
                broken(Broken {
                    own: fragment.own,
                    mmsi: None,
                    reason,
                    parts: vec![part],
                });
                return None;
            }
        };
        let mut parts = Vec::new();
        match found.map(|index| self.unfinished.remove(index)) {
            Some(mut partial)
                if (partial.so_far.total, partial.so_far.number + 1)
                    == (fragment.total, fragment.number) =>
            {
                partial.so_far.bits.append(&fragment.bits);
                (fragment.bits, parts) = (partial.so_far.bits, partial.parts);
                origin = partial.origin;
            }
            Some(partial) => broken(partial.broken()),
            None => {}
        }
        parts.push(part);
        if parts.len() != usize::from(fragment.number) {
            broken(Broken {
                own: fragment.own,
                mmsi: None,
                reason: "the fragment before this one is missing",
                parts,
            });
        } else if fragment.number == fragment.total {
            return Some((fragment.bits, parts));
        } else {
            if self.unfinished.len() == MOST_UNFINISHED {
                broken(self.unfinished.remove(0).broken());
            }
            self.unfinished.push(Partial {
                so_far: fragment,
                origin,
                parts,
                since: now,
            });
        }
        None
    }

    /// The unfinished message that this fragment goes on with, or takes the place of.
    fn find(&self, origin: &Origin, fragment: &Fragment) -> Result<Option<usize>, &'static str> {
        let key = |fragment: &Fragment| (fragment.own, fragment.channel, fragment.sequence);
        let mut alike = self
            .unfinished
            .iter()
            .enumerate()
            .filter(|(_, partial)| key(&partial.so_far) == key(fragment));
        if fragment.number == 1 {
            let replaced = alike.find(|(_, partial)| partial.origin == *origin);
            return Ok(replaced.map(|(index, _)| index));
        }
        let mut candidates: Vec<_> = alike
            .filter_map(|(index, partial)| Some((partial.origin.likeness(origin)?, index)))
            .collect();
        candidates.sort_unstable();
        match candidates[..] {
            [.., (second, _), (best, _)] if second == best => {
                Err("it is not clear which receiver's message this fragment continues")
            }
            [.., (_, index)] => Ok(Some(index)),
            [] => Ok(None),
        }
    }

    /// Gives up on messages whose last fragment came before `oldest`, so that a stranger cannot finish them.
    pub fn expire(&mut self, oldest: i64, broken: impl FnMut(Broken<T>)) {
        if !self.unfinished.is_empty() {
            self.unfinished
                .extract_if(.., |partial| partial.since < oldest)
                .map(Partial::broken)
                .for_each(broken);
        }
    }
}
