//! The files of a plan.

use crate::yaml::{self, Mistake, Node, Source};
use sha2::{Digest, Sha256};
use std::collections::HashMap;

/// The start of the name of a file that is in the binary.
pub(crate) const BUILTIN: &str = "builtin:";
/// In the steps of all suites, with tables and includes expanded.
pub const MOST_VALUES: usize = 2_000_000;

pub type Reader<'a> = &'a dyn Fn(&str) -> Result<Vec<u8>, String>;

/// Each file is read and parsed once.
pub struct Files<'a> {
    read: Reader<'a>,
    parsed: HashMap<String, Node>,
    contents: Vec<(String, Vec<u8>)>,
    /// The bytes of the files that were only looked at so far.
    unlisted: HashMap<String, Vec<u8>>,
    values_left: usize,
    /// For what is read on the way to the steps.
    overhead_left: usize,
    digests: HashMap<String, Vec<u8>>,
    /// Over the files of the case that is being read.
    case_digest: Sha256,
}

impl<'a> Files<'a> {
    pub fn new(read: Reader<'a>) -> Self {
        Self {
            read,
            parsed: HashMap::new(),
            contents: Vec::new(),
            unlisted: HashMap::new(),
            values_left: MOST_VALUES,
            overhead_left: MOST_VALUES,
            digests: HashMap::new(),
            case_digest: Sha256::new(),
        }
    }

    /// Each file that was read, by name.
    pub fn into_contents(self) -> Vec<(String, Vec<u8>)> {
        self.contents
    }

    /// Over the files since the last one.
    pub fn finish_digest(&mut self) -> String {
        format!("{:x}", self.case_digest.finalize_reset())
    }

    /// `includer` is where to show that the file cannot be read.
    pub fn open(&mut self, name: &str, includer: Option<&Node>) -> Result<Node, Mistake> {
        let node = self.look_at(name, includer)?;
        self.contents.extend(self.unlisted.remove_entry(name));
        Ok(node)
    }

    /// Like `open`, but the file gets no place in the contents yet. A stored run depends on their order.
    pub fn look_at(&mut self, name: &str, includer: Option<&Node>) -> Result<Node, Mistake> {
        if let Some(node) = self.parsed.get(name) {
            return Ok(node.clone());
        }
        let bytes = (self.read)(name).map_err(|why| match includer {
            Some(node) => node
                .mistake(why)
                .help("the path is relative to the file that has the `include`"),
            None => Mistake::unplaced(why),
        })?;
        let source = Source::decode(name, &bytes);
        let node = yaml::parse(&source)?;
        if let Some(includer) = includer {
            // One file can have any number of names.
            self.spend_overhead(includer, node.weight + bytes.len() / 64)?;
        }
        // A copy is the same file, whatever line ends it was saved with.
        self.digests.insert(
            name.to_owned(),
            Sha256::digest(source.text.replace('\r', "")).to_vec(),
        );
        self.unlisted.insert(name.to_owned(), bytes);
        self.parsed.insert(name.to_owned(), node.clone());
        Ok(node)
    }

    /// `name` has been opened.
    pub fn add_to_digest(&mut self, name: &str) {
        self.case_digest.update(&self.digests[name]);
    }

    pub fn spend(&mut self, step: &Node) -> Result<(), Mistake> {
        let left = self.values_left.checked_sub(step.weight);
        self.values_left = left.ok_or_else(|| too_many_values(step))?;
        Ok(())
    }

    /// For work that leaves no step behind, and that a small file can still ask for without end.
    pub fn spend_overhead(&mut self, cause: &Node, weight: usize) -> Result<(), Mistake> {
        let too_much = || {
            cause.mistake(format!(
                "the copies of included files, variables, tags and ids come to more than {MOST_VALUES} values"
            ))
        };
        let left = self.overhead_left.checked_sub(weight);
        self.overhead_left = left.ok_or_else(too_much)?;
        Ok(())
    }
}

pub fn too_many_values(node: &Node) -> Mistake {
    node.mistake(format!(
        "tables and includes expand to more than {MOST_VALUES} values"
    ))
}
