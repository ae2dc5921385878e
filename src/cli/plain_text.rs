//! The text of a file as people save it: gzipped or not, in UTF-8 or UTF-16.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::read::MultiGzDecoder;
use std::io::{self, Cursor, ErrorKind, Read};

/// Enough to tell the formats apart, and less than any line, so that live input is not held back.
const TELLING_BYTES: usize = 8;
const OTHER_ARCHIVES: [(&[u8], &str); 5] = [
    (b"PK\x03\x04", "zip"),
    (b"\xfd7zXZ", "xz"),
    (b"\x28\xb5\x2f\xfd", "zstd"),
    (b"BZh91AY", "bzip2"),
    (b"7z\xbc\xaf", "7z"),
];

pub fn read_some<'a>(source: &mut dyn Read, buffer: &'a mut [u8]) -> io::Result<&'a [u8]> {
    loop {
        match source.read(buffer) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            count => return Ok(&buffer[..count?]),
        }
    }
}

/// The first bytes of a source, and the source with them put back.
fn peek(mut source: Box<dyn Read>) -> io::Result<(Vec<u8>, Box<dyn Read>)> {
    let (mut head, mut buffer) = (Vec::new(), [0; 512]);
    while head.len() < TELLING_BYTES {
        match read_some(&mut source, &mut buffer)? {
            [] => return Ok((head.clone(), Box::new(Cursor::new(head)))),
            bytes => head.extend_from_slice(bytes),
        }
    }
    Ok((head.clone(), Box::new(Cursor::new(head).chain(source))))
}

pub fn plain_text(source: Box<dyn Read>) -> io::Result<Box<dyn Read>> {
    let (mut head, mut source) = peek(source)?;
    if head.starts_with(b"\x1f\x8b\x08") {
        (head, source) = peek(Box::new(MultiGzDecoder::new(source)))?;
    }
    if let Some((_, kind)) = OTHER_ARCHIVES
        .iter()
        .find(|(magic, _)| head.starts_with(magic))
    {
        return Err(io::Error::other(format!(
            "it is a {kind} file; unpack it first, since only gzip is read as it is"
        )));
    }
    if head.starts_with(b"\xff\xfe\0\0") || head.starts_with(b"\0\0\xfe\xff") {
        return Err(io::Error::other("it is in UTF-32; save it as UTF-8"));
    }
    Ok(match utf_16(&head) {
        Some(encoding) => Box::new(
            DecodeReaderBytesBuilder::new()
                .encoding(Some(encoding))
                .build(source),
        ),
        None => source,
    })
}

/// ASCII in UTF-16 has a zero in every other byte. A byte order mark alone is not proof: boot noise can look like one.
fn utf_16(head: &[u8]) -> Option<&'static Encoding> {
    [(UTF_16LE, 1), (UTF_16BE, 0)]
        .into_iter()
        .find_map(|(encoding, high)| {
            let ascii = head
                .chunks_exact(2)
                .filter(|unit| unit[high] == 0 && unit[1 - high] != 0)
                .count();
            let marked = Encoding::for_bom(head).is_some_and(|(marked, _)| marked == encoding);
            // In quarters of the units.
            let needed = if marked { 1 } else { 3 };
            (ascii > 0 && 4 * ascii >= needed * (head.len() / 2)).then_some(encoding)
        })
}

#[cfg(test)]
mod tests {
    use super::*;
    use flate2::{Compression, read::GzEncoder};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_file_that_is_cut_anywhere_gives_a_beginning_of_its_text(
            text in "[ -~\n]{20,300}",
            is_wide: bool,
            cut: prop::sample::Index,
        ) {
            let saved = match is_wide {
                true => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                false => text.clone().into_bytes(),
            };
            let mut packed = Vec::new();
            GzEncoder::new(&saved[..], Compression::fast()).read_to_end(&mut packed)?;
            // Fewer than three bytes are not known for gzip.
            packed.truncate(3 + cut.index(packed.len() - 3));
            let mut given = Vec::new();
            let read = plain_text(Box::new(Cursor::new(packed)))
                .and_then(|mut source| source.read_to_end(&mut given));
            prop_assert!(read.is_err());
            prop_assert!(text.as_bytes().starts_with(&given));
        }
    }
}
