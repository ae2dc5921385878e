use super::*;
use crate::ais::Bits;
use proptest::prelude::*;
use rstest::rstest;

/// A message of `len` bits that only its type and its sender tell apart.
fn sentences(kind: u64, mmsi: u64, len: usize, channel: char, sequence: u8) -> Vec<String> {
    let mut bits = Bits::of(kind << 32 | mmsi, 38);
    bits.resize(len);
    encapsulate(false, &bits, Some(channel), sequence)
}

fn single() -> String {
    sentences(1, 7, 168, 'A', 0).remove(0)
}

fn decode<'a>(pieces: impl IntoIterator<Item = &'a [u8]>) -> Vec<Result<Received, Problem>> {
    let (mut decoder, mut found) = (Decoder::new(), Vec::new());
    pieces
        .into_iter()
        .for_each(|piece| decoder.push(piece, |item| found.push(item)));
    decoder.finish(|item| found.push(item));
    found
}

/// Each message as its sender and each problem as its line.
fn outline(lines: &[&str], line_end: &str) -> Vec<Result<u32, u64>> {
    let found = decode([lines.join(line_end).as_bytes()]);
    found
        .into_iter()
        .map(|item| {
            item.map(|got| got.message.mmsi().unwrap())
                .map_err(|problem| problem.line)
        })
        .collect()
}

#[test]
fn a_checksum_is_the_exclusive_or_of_the_body() {
    // 41 ^ 42 ^ 43 ^ 44 = 04, and ^ 2C ^ 31 = 19.
    assert_eq!(sentence("$ABCD,1"), "$ABCD,1*19");
}

#[rstest]
fn lines_are_numbered_alike_whatever_ends_them(
    #[values("\n", "\r", "\r\n", "\r\r\n")] line_end: &str,
) {
    assert_eq!(
        outline(&[&single(), "noise", &single()], line_end),
        [Ok(7), Err(2), Ok(7)]
    );
}

#[test]
fn lost_reused_and_interleaved_fragments_cost_only_their_own_message() {
    let (a, b, c) = (
        sentences(5, 1, 424, 'A', 6),
        sentences(5, 2, 424, 'B', 6),
        sentences(5, 3, 424, 'A', 6),
    );
    assert_eq!(outline(&[&a[0], &single()], "\n"), [Ok(7), Err(1)]);
    assert_eq!(outline(&[&a[0], &a[1], &a[1]], "\n"), [Ok(1), Err(3)]);
    assert_eq!(outline(&[&a[0], &c[0], &c[1]], "\n"), [Err(1), Ok(3)]);
    assert_eq!(outline(&[&a[0], &b[0], &a[1], &b[1]], "\n"), [Ok(1), Ok(2)]);
}

#[test]
fn a_fragment_far_later_does_not_finish_an_old_message() {
    let parts = sentences(5, 1, 424, 'A', 6);
    assert_eq!(
        outline(&[&parts[0], &parts[1]], &"\n".repeat(200)),
        [Err(1), Err(201)]
    );
}

#[test]
fn a_sentence_is_found_after_boot_bytes_and_after_half_a_sentence() {
    assert_eq!(outline(&[&format!("\0\u{7f}{}", single())], ""), [Ok(7)]);
    assert_eq!(outline(&[&single()[..20], &single()], ""), [Err(1), Ok(7)]);
    assert_eq!(outline(&[&single(), &single()], ""), [Ok(7), Ok(7)]);
}

#[rstest]
fn any_talker_will_do(#[values("AB", "BS", "--")] talker: &str) {
    let line = sentence(
        single()
            .replace("!AI", &format!("!{talker}"))
            .split('*')
            .next()
            .unwrap(),
    );
    assert_eq!(outline(&[&line], ""), [Ok(7)]);
}

#[rstest]
#[case("!AIVDM,0,1,,A,1000,0", "its fragment count is not 1 to 9")]
#[case(
    "!AIVDM,1,2,,A,1000,0",
    "its fragment number is outside its fragment count"
)]
#[case("!AIVDM,1,1,,A,1000,6", "its fill bit count is not 0 to 5")]
#[case(
    "!AIVDM,1,1,,A,10X0,0",
    "its payload has a character outside the six-bit armouring"
)]
#[case("!AIVDM,1,1,,A,,0", "its payload is empty")]
#[case("!AIVDM,1,1,,A", "it has too few fields")]
fn a_malformed_sentence_is_named(#[case] body: &str, #[case] reason: &'static str) {
    assert_eq!(
        decode([sentence(body).as_bytes()]),
        [Err(Problem { line: 1, reason })]
    );
}

#[rstest]
#[case("2026-09-21 14:13:20, @", "2026-09-21T14:13:20Z")]
#[case("[2026-09-21 14:13:20.25] @", "2026-09-21T14:13:20.25Z")]
#[case("2026-09-21T16:13:20+02:00\t@", "2026-09-21T14:13:20Z")]
#[case("21.09.2026 14:13:20;\"@\";x", "2026-09-21T14:13:20Z")]
#[case("9/21/2026 2:13:20 PM,@", "14:13:20.000")]
#[case("[14:13:20.500] @", "14:13:20.500")]
#[case("@,211999001,1790000000", "2026-09-21T14:13:20Z")]
#[case("@,1790000000123", "2026-09-21T14:13:20.123Z")]
#[case("1790000000.5 @", "2026-09-21T14:13:20.5Z")]
#[case("\\s:1234567890*00\\\\c:1790000000,n:1*00\\@", "2026-09-21T14:13:20Z")]
#[case(
    "$PGHP,1,2026,9,21,14,13,20,7,219,,,1,00*00\n@",
    "2026-09-21T14:13:20.007Z"
)]
fn the_time_is_found_where_loggers_put_it(#[case] form: &str, #[case] time: &str) {
    let found = decode([form.replace('@', &single()).as_bytes()]);
    assert_eq!(found[0].as_ref().unwrap().stamp.unwrap().to_string(), time);
}

#[test]
fn a_log_without_dates_runs_on_past_midnight() {
    let found = decode([format!("23:59:59 {0}\n00:00:01 {0}", single()).as_bytes()]);
    let times: Vec<_> = found
        .iter()
        .map(|item| item.as_ref().unwrap().stamp.unwrap().millis())
        .collect();
    assert_eq!(times[1] - times[0], 2000);
}

#[test]
fn a_line_without_end_is_not_kept_whole() {
    let mut lines = LineSplitter::default();
    lines.push(&vec![b'x'; 1_000_000], |_, _| {});
    assert!(lines.pending().len() < 5000);
}

#[test]
fn unfinished_messages_of_endless_receivers_are_not_all_kept() {
    let first = &sentences(5, 1, 424, 'A', 6)[0];
    let (mut decoder, mut given_up) = (Decoder::new(), 0);
    for receiver in 0..3000 {
        let unended = format!("\\s:{receiver}*00\\{first}");
        decoder.push(unended.as_bytes(), |item| {
            given_up += usize::from(item.is_err_and(|it| it.reason.contains("never came")));
        });
    }
    assert!(given_up > 1000, "{given_up}");
}

#[test]
fn a_unit_under_test_is_forgiven_nothing() {
    let traced = |body: &str| {
        let (mut decoder, mut found) = (Decoder::for_purpose(Purpose::Tracing), Vec::new());
        let line = sentence(body) + "\n";
        decoder.push(line.as_bytes(), |item| found.push(item));
        found.remove(0).map(|it| it.message.bits().len())
    };
    // Message 6 with DAC 200 and FI 3, in 18 characters.
    assert_eq!(traced("!AIVDO,1,1,,A,600000000000<P<j00,0"), Ok(108));
    assert!(traced("!AIVDO,1,1,,A,1000,0,0").is_err());
}

#[test]
fn reserved_characters_are_escaped() {
    assert_eq!(escape("A,B*^"), "A^2CB^2A^5E");
    assert_eq!(unescape(b"A^2CB^2A^5E^"), "A,B*^^");
}

fn any_stream() -> impl Strategy<Value = Vec<u8>> {
    let parts = sentences(5, 1, 424, 'A', 1);
    let piece = prop_oneof![
        prop::sample::select(vec![single(), parts[0].clone(), parts[1].clone()])
            .prop_map(String::into_bytes),
        "(\r|\n|\r\n|[0-9:.+ /-]{1,24}|\\\\c:[0-9]{8,14}|[$!]PGHP(,[0-9]{0,4}){0,9})"
            .prop_map(String::into_bytes),
        "!AIVD[MO](,[0-9A]{0,2}){0,7}".prop_map(|body| sentence(&body).into_bytes()),
        prop::collection::vec(any::<u8>(), 0..30),
        Just(vec![b'x'; 3000]),
    ];
    prop::collection::vec(piece, 0..20).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 3000, ..crate::seeded() })]

    #[test]
    fn any_bytes_read_the_same_wherever_they_are_cut(stream in any_stream(), size in 1..200usize) {
        prop_assert_eq!(decode(stream.chunks(size)), decode([&stream[..]]));
    }
}
