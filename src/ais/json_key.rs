//! The keys of a message in JSON.

use super::Field;

/// What stands before a field's value, made once for each table.
#[derive(Debug)]
pub(super) struct Key {
    /// A copy of fixed size is much faster than one of just the right size.
    padded: [u8; 24],
    len: usize,
    /// Without `gauges.N.`.
    pub name: &'static str,
}

impl Key {
    pub fn new(field: &Field) -> Self {
        let name = field.name.rsplit('.').next().unwrap_or_default();
        let before = match field.name {
            "type" => "",
            "gauges.1.id" => ",\"gauges\":[{",
            _ if name == "id" => "},{",
            _ => ",",
        };
        let text = format!("{before}\"{name}\":");
        let mut padded = [0; 24];
        padded[..text.len()].copy_from_slice(text.as_bytes());
        Self {
            padded,
            len: text.len(),
            name,
        }
    }

    #[inline]
    pub fn write_to(&self, out: &mut Vec<u8>) {
        let end = out.len() + self.len;
        out.extend_from_slice(&self.padded);
        out.truncate(end);
    }
}
