//! `iais send`, on virtual time.

use crate::lab::Lab;
use rstest::rstest;

#[rstest]
fn a_change_is_shown_as_old_and_new(
    #[values(
        "sim",
        "sim:echo,noisy,two-ssd",
        "sim:no-queries,leisurely,prepared",
        "sim:short-sentences",
        "'exec:iais sim --lockstep'"
    )]
    device: &str,
) {
    Lab::new()
        .run(&format!(
            "iais send --device {device} PIWWIVD draught=2.5 load=1"
        ))
        .is(0, "Sent     $PIWWIVD,,,1,2.50,")
        .is(0, "PIWWIVD draught: 1.35 m -> 2.50 m")
        .is(0, "PIWWIVD load: 2 (unloaded) -> 1 (loaded)");
}

#[rstest]
#[case("sim piwwivd draught=1.35", 0, "already held")]
#[case("sim VSD destination=@", 0, "\"DEMHG\" -> \"\"")]
#[case("sim VSD eta_time=14:30", 0, "not available -> 14:30")]
#[case("sim SSD 'name=$A, B'", 0, "-> \"$A, B\"")]
#[case("sim:no-queries SSD name=heron", 0, "-> \"HERON\"")]
#[case("sim PIWWVSD draught=2", 0, "PIWWIVD draught: 1.35 m -> 2.00 m")]
#[case("sim '$PIWWIVD,,,,2.5,,,,,,,,,'", 0, "1.35 m -> 2.50 m")]
#[case("sim '$ECAIQ,VER'", 0, "model \"IAIS SIMULATOR\"")]
#[case("sim BBM message=14 text=TEST", 0, "text \"TEST\"")]
#[case("sim ABM message=200/55 to=2111240 crew=3", 0, "not acknowledged")]
#[case("sim AIR mmsi_1=211000001 type_1_1=5", 0, "On air   Message 15")]
#[case("sim:transmitter-alarm VSD status=5", 0, "-> 5 (moored)")]
#[case("sim PIWWIVD 'draught={ raw: 25 }'", 1, "the unit refused it")]
#[case("sim:no-nak PIWWIVD 'draught={ raw: 25 }'", 1, "the unit ignored it")]
#[case(
    "sim:clamps PIWWIVD 'draught={ raw: 25 }'",
    1,
    "is 20.00 m, not 25.00 m"
)]
#[case("sim '$PIWWIVD,,,,2.5,,,,,,,,,*00'", 1, "the unit ignored it")]
#[case("sim VSD draught=2.5 status=5", 1, "did not take all")]
#[case("sim SSD to_bow=2", 1, "the unit ignored it")]
#[case("sim:deaf PIWWIVD draught=2.5", 1, "the unit ignored it")]
#[case("sim:deaf BBM message=14 text=TEST", 1, "neither an ABK nor")]
#[case("sim BBM message=200/10", 1, "could not be transmitted")]
#[case(
    "'exec:iais sim --lockstep --fault short-sentences' PIWWIVD load=1",
    1,
    "sentences: short"
)]
#[case(
    "sim:no-queries PIWWIVD air_draught=7",
    3,
    "from the unit: air_draught"
)]
#[case("sim:class-a PIWWIVD draught=2.5", 3, "not in inland mode")]
fn the_outcome_is_named(#[case] arguments: &str, #[case] status: i32, #[case] words: &str) {
    Lab::new()
        .run(&format!("iais send --device {arguments}"))
        .is(status, words);
}

/// The port does not exist, so any attempt to open it would end in status 3.
#[rstest]
#[case("PIWIVD draught=2", "did you mean `PIWWIVD`?")]
#[case("ALR id=1", "cannot send `ALR`")]
#[case("draught=2", "the sentence comes before")]
#[case("PIWWIVD", "Its fields are: rate, blue_cones")]
#[case("PIWWIVD draugt=2", "did you mean `draught`?")]
#[case("PIWWIVD draught 2", "is not FIELD=VALUE")]
#[case("PIWWIVD draught=", "has no value")]
#[case("PIWWIVD load=1 load=2", "given twice")]
#[case("PIWWIVD load=1 draught=25", "draught=25: 25 is outside 0 to 20.00")]
#[case("PIWWIVD draught=2.555", "finer than the field's resolution")]
#[case("PIWWIVD draught=2,5", "decimal comma")]
#[case("PIWWSSD eni=4801234", "not eight digits")]
#[case("SSD name=Mühle", "printable ASCII")]
#[case("SSD 'name=A\tB'", "control character")]
#[case("BBM message=200/55 crow=3", "did you mean `crew`?")]
#[case(",,,,2.5", "single quotes")]
#[case("'$PIWWIVD,' load=1", "takes no FIELD=VALUE")]
#[case("'$AISPW,SSD,,2,Sesame'", "must not be written out")]
#[case(
    "'$AIEPV,C,AI,211987650,106,211000001'",
    "could change the unit's MMSI"
)]
fn bad_input_is_refused_before_the_port_is_opened(#[case] arguments: &str, #[case] words: &str) {
    let ended = Lab::new()
        .run(&format!("iais send --device missing --yes {arguments}"))
        .is(2, words);
    assert!(!ended.text.contains("Sesame"));
}

#[cfg(unix)]
#[rstest]
#[case("spw,echo", "unlock: spw", "Sesame", 0, "-> \"04801234\"")]
#[case("piwwspw,echo", "unlock: piwwspw", "Sesame", 0, "-> \"04801234\"")]
#[case(
    "spw,password-level-1",
    "unlock: spw",
    "Sesame",
    0,
    "SSD,,1,<password>"
)]
#[case(
    "spw,password-level-1",
    "unlock: spw, password_level: 2",
    "Sesame",
    1,
    "access denied"
)]
#[case("spw,echo", "unlock: spw", "Barley", 1, "check the password")]
#[case("spw,silent-refusal", "unlock: spw", "Barley", 1, "check the password")]
#[case("spw", "unlock: none", "Sesame", 1, "it may want a password")]
fn the_password_unlocks_and_never_shows(
    #[case] faults: &str,
    #[case] declared: &str,
    #[case] given: &str,
    #[case] status: i32,
    #[case] words: &str,
) {
    let lab = Lab::new();
    lab.write("bench.yaml", format!("unit: {{ {declared} }}"));
    let unit = format!(
        "exec:env IAIS_PASSWORD=Sesame {} sim --lockstep --fault {faults}",
        crate::lab::IAIS
    );
    let ended = lab
        .run(&format!("IAIS_PASSWORD={given} iais send --device '{unit}' --bench bench.yaml PIWWSSD eni=04801234"))
        .is(status, words);
    assert!(!ended.text.contains(given), "{}", ended.text);
}
