use super::*;
use crate::nmea::{Checksum, frames, with_wrong_checksum};
use proptest::prelude::*;
use rstest::rstest;

/// A `#` at the end of a line stands for its right checksum.
fn written(line: &str) -> String {
    line.strip_suffix('#').map_or(line.to_owned(), sentence)
}

fn concealed(password: &str, lines: &[&str]) -> Vec<String> {
    let mut concealer = Concealer::new(password);
    let conceal = |line: &&str| {
        let line = written(line);
        let bytes = concealer.conceal(line.as_bytes());
        bytes.map_or(line, |bytes| String::from_utf8(bytes).unwrap())
    };
    lines.iter().map(conceal).collect()
}

/// `@` stands for the password, and is expected to become the placeholder.
#[rstest]
fn a_password_is_concealed_wherever_a_unit_gives_it_back(
    #[values("Sesame", "0000", "4711", "Pw42", "aab")] password: &str,
    #[values(
        "$AISPW,SSD,,1,@#",
        "$PIWWSPW,E,1,@,5#",
        "$AITXT,01,01,99,password @ taken#",
        "$AINAK,EC,SPW,,5,@ is wrong#",
        "$AINAK,EC,SPW,@,5,#",
        "$AIEPV,R,AI,211987650,106,@#",
        "$AIALR,000000.00,099,V,V,login @#",
        "$PACME,USER,@,0#",
        "unlocked with '@'",
        "!AIVDO,1,1,,A,13u?e$AISPW,SSD,,1,@",
        "!AIVDO,1,1,,A,13u?eSPW,SSD,,1,@"
    )]
    line: &str,
) {
    for spelling in [password, &password.to_lowercase(), &password.to_uppercase()] {
        assert_eq!(
            concealed(password, &[&line.replace('@', spelling)]),
            [written(&line.replace('@', PASSWORD))]
        );
    }
}

#[rstest]
#[case::glued("Sesame", "!AIVDO,1,1,,A,13u?eSesame", "!AIVDO,1,1,,A,13u?e<password>")]
#[case::glued_number("4711", "!AIVDO,1,1,,A,1304711", "!AIVDO,1,1,,A,130<password>")]
#[case::in_a_payload("Sesame", "!AIVDO,1,1,,A,1Sesame,0#", "!AIVDO,1,1,,A,1<password>,0#")]
#[case::escaped("a,b", "rx: a^2Cb", "rx: <password>")]
#[case::not_escaped("ab$CDEF,g*", "rx: ab$CDEF,g* ok", "rx: <password> ok")]
#[case::garbled("4711", "$AISPW,SSD,,1,4#11", "$AISPW,SSD,,1,<password>")]
#[case::cut_short("correcthorse", "got correcthor, no", "got <password>, no")]
#[case::within_a_word("land", "inland mode", "<password> mode")]
#[case::dumped("Sesame", "2C 53 65 73 61 6D 65 2A 32 39", "2C <password>")]
#[case::in_the_reply("4711", "$PIWWSPR,E,1,4711,0#", "$PIWWSPR,E,1,<password>,0#")]
#[case::the_wrong_one("4711", "$AISPW,SSD,,1,7377#", "$AISPW,SSD,,1,<wrong password>#")]
#[case::inner_checksum("4711", "rx AISPW,SSD,,1,4711*3F", "rx AISPW,SSD,,1,<password>*xx")]
#[case::escaped_checksum(
    "Sesame",
    "$AITXT,01,01,99,1 Sesame^2A3F#",
    "$AITXT,01,01,99,1 <password>^2Axx#"
)]
fn what_would_tell_of_a_password_goes_with_it(
    #[case] password: &str,
    #[case] line: &str,
    #[case] expected: &str,
) {
    assert_eq!(concealed(password, &[line]), [written(expected)]);
}

#[rstest]
#[case(
    "0000",
    "$GPRMC,000000.00,A,5100.0000,N,00700.0000,E,0.0,0.0,010126,,,D#"
)]
#[case("0000", "rx: $GPRMC,000000.00,A,5100.0000,N,00700.0000,E,0.0,0.0*00")]
#[case("0000", "$GPRMC,000000.00,A,5100.0000")]
#[case("0000", "lat 5100.0000 after 100000 ms")]
#[case("0000", "$AIVSD,79,2.1,3,,000000.00,01,01,0,0#")]
#[case("0000", "!AIVDO,1,1,,A,10000000,0#")]
#[case("0000", "!AIVDO,1,1,,A,1a0000")]
#[case("0000", "$AIVER,1,1,AI,ACME,211987650,100004,X,1.0000,,#")]
#[case("8010", "$PIWWSSD,04801234,8010,110.0,11.4,0,0,0*00")]
#[case("01", "$AITXT,01,01,01,ready#")]
#[case("Rheingold", "$AISSD,DA1234,RHEINGOLD,1,2,3,4,0,AI#")]
#[case("Sesame", "$AINAK,EC,SPW,211987650,5,access denied#")]
#[case("Sesame", "the same message, sent twice")]
#[case("Inland2024", "Inland AIS starting")]
#[case("pass", "its last words: <password>")]
fn data_that_only_looks_like_the_password_stays(#[case] password: &str, #[case] line: &str) {
    assert_eq!(concealed(password, &[line]), [written(line)]);
}

#[rstest]
fn an_echo_that_is_split_anywhere_keeps_neither_password_nor_checksum(
    #[values("Zq9xYvK4", "0000", "4789")] password: &str,
    #[values("$AISPW,SSD,,2,@", "$PIWWSPW,E,2,@,5")] echo: &str,
) {
    let line = sentence(&echo.replace('@', password));
    let between = "!AIVDO,1,1,,,13u,0#";
    for cut in 1..line.len() {
        let (start, rest) = line.split_at(cut);
        let lines = concealed(password, &[start, between, rest]);
        let left = format!("{}{}", lines[0], lines[2]).replace(PASSWORD, "");
        assert_eq!(left, format!("{}*xx", echo.replace('@', "")), "{lines:?}");
    }
}

#[rstest]
#[case(&["$AITXT,02,01,99,got Ses#", "$AITXT,02,02,99,ame, fine#"], &["$AITXT,02,01,99,got <password>#", "$AITXT,02,02,99,<password>, fine#"])]
#[case(&["[1] rx Se", "[2] rx sa", "[3] rx me"], &["[1] rx <password>", "[2] rx <password>", "[3] rx <password>"])]
#[case(&["!AIVDO,1,1,,A,13uSes", "ame"], &["!AIVDO,1,1,,A,13u<password>", "<password>"])]
fn text_that_is_split_is_followed_into_the_next_lines(
    #[case] lines: &[&str],
    #[case] expected: &[&str],
) {
    let expected = Vec::from_iter(expected.iter().map(|line| written(line)));
    assert_eq!(concealed("Sesame", lines), expected);
}

#[rstest]
#[case::longest("4711", 80)]
#[case::too_long("a-long-password-indeed", 81)]
fn a_sentence_keeps_its_faults_and_gains_none(#[case] password: &str, #[case] length: usize) {
    let start = format!("$AITXT,01,01,99,{password} ");
    let good = sentence(&format!("{start:.<0$}", length - 3));
    let bad = with_wrong_checksum(&good);
    let lines = concealed(password, &[&good, &bad]);
    let checksum = |line: &String| frames(line.as_bytes()).next().unwrap().checksum;
    assert!(lines.iter().all(|line| line.contains(PASSWORD)));
    assert!(lines.iter().all(|line| line.len() == length));
    assert_eq!(checksum(&lines[0]), Checksum::Sound);
    assert_eq!(checksum(&lines[1]), Checksum::Wrong);
}

proptest! {
    #![proptest_config(crate::seeded())]
    #[test]
    fn no_surroundings_let_a_good_password_through(
        password in r"[g-k]{2}[ -~]{0,4}Zq9x[,$!*^]{0,2}",
        before in r"(\$AISPW,|\$AITXT,|!AIVDO,|\$GPRMC,|1,|,|\*3F|[ -~]){0,9}",
        after in r"(\$AISPW,|1,|,|\*3F|[ -~]){0,6}#?",
    ) {
        let line = concealed(&password, &[&format!("{before}{password}{after}")]).remove(0);
        prop_assert!(!line.contains("Zq9x"), "{line}");
    }
}
