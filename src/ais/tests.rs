use super::*;
use proptest::prelude::*;
use rstest::rstest;

/// Random bits, steered into one layout so that the rare ones are met too.
fn any_bits() -> impl Strategy<Value = Bits> {
    let noise = prop_oneof![
        prop::collection::vec(any::<bool>(), 1100),
        prop::collection::vec(prop::bool::weighted(0.05), 1100)
    ];
    (0..layouts().len(), noise, prop::option::of(0..1100usize)).prop_map(|(index, noise, len)| {
        let layout = &layouts()[index];
        let plain = Builder::new(layout).finish();
        let mut bits: Bits = noise.into_iter().collect();
        for marker in layout
            .markers
            .iter()
            .filter_map(|marker| plain.reading(marker.name))
        {
            bits.overwrite(marker.offset(), &marker.bits());
        }
        bits.resize(len.map_or(plain.bits().len(), |len| len >> (len % 4)));
        bits
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 20_000, ..crate::seeded() })]

    #[test]
    fn any_bits_come_back_through_json(bits in any_bits(), first in any::<bool>()) {
        let sign = if first { SignBit::First } else { SignBit::Last };
        let json = Message::decode(bits.clone()).with_sign_bit(sign).to_json();
        let back = Message::from_json(&json, sign).map(|message| message.bits().clone());
        prop_assert_eq!(back, Ok(bits), "{}", json);
    }
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn any_bits_come_back_through_the_armouring(bits in any_bits()) {
        let (payload, fill) = bits.to_payload();
        prop_assert_eq!(Bits::from_payload(payload, fill), Some(bits));
    }

    #[test]
    fn no_value_makes_encoding_panic(index in 0..layouts().len(), at in 0..40usize, text in "[-0-9.:e,a-fA-Z@ é]{0,24}") {
        let field = &layouts()[index].fields[at % layouts()[index].fields.len()];
        for bits in [field.parse(&text, SignBit::Last), field.parse_raw(&text)].into_iter().flatten() {
            prop_assert!(field.open || bits.len() == field.width);
        }
    }
}

#[test]
fn the_bit_diff_counts_missing_bits() {
    assert_eq!(
        Bits::of(0b1010, 4).differences(&Bits::of(0b11100, 5)),
        [1, 4]
    );
}

#[rstest]
#[case(
    r#"{"type":8,"dac":200,"fi":10,"draught":20.48}"#,
    "`draught`: 20.48 does not fit: the range is 0.01 to 20.00 m"
)]
#[case(
    r#"{"type":5,"draught":2.85}"#,
    "`draught`: 2.85 is finer than the field's resolution of 0.1 m: the nearest is 2.9"
)]
#[case(
    r#"{"type":5,"call_sign":"ABCDEFGH"}"#,
    "`call_sign`: \"ABCDEFGH\" is longer than the field's 7 characters"
)]
#[case(
    r#"{"type":5,"draft":2}"#,
    "`draft`: no such field in \"Static and voyage data\"; did you mean `draught`?"
)]
#[case(
    r#"{"type":8,"dac":200,"fi":23,"min":255}"#,
    "`min`: 255 does not fit: the range is -254 to 254"
)]
#[case(
    r#"{"type":5,"imo":null}"#,
    "`imo`: it has no value for \"not available\""
)]
#[case(
    r#"{"type":5,"bits":100,"draught":2}"#,
    "`bits`: 100 bits are too few for the fields that are given"
)]
#[case(r#"{"mmsi":1}"#, "`type`: it is missing")]
fn encoding_names_the_field_that_does_not_fit(#[case] json: &str, #[case] error: &str) {
    assert_eq!(
        Message::from_json(json, SignBit::Last)
            .unwrap_err()
            .to_string(),
        error
    );
}

#[rstest]
#[case(r#"{"level":2.50}"#, SignBit::Last, 501)]
#[case(r#"{"level":-0.35}"#, SignBit::Last, 70)]
#[case(r#"{"level":2.50}"#, SignBit::First, 8192 + 250)]
#[case(r#"{"level":2.50,"level_raw":70}"#, SignBit::Last, 501)]
fn levels_have_their_sign_where_it_is_asked_for(
    #[case] gauge: &str,
    #[case] sign: SignBit,
    #[case] raw: u64,
) {
    let json = format!(r#"{{"type":8,"dac":200,"fi":24,"gauges":[{gauge}]}}"#);
    assert_eq!(
        Message::from_json(&json, sign)
            .unwrap()
            .raw("gauges.1.level"),
        Some(raw)
    );
}
