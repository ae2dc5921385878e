//! No file and no message of a run holds the password, or data from which it shows.

use crate::lab::Lab;

/// Gives each password back in every way that a careless unit might, on both its outputs.
#[cfg(unix)]
const TALKER: &str = r#"
{ while IFS= read -r line; do
    case "$line" in *SPW,*)
        password=${line##*,}; password=${password%\**}
        lower=$(printf %s "$password" | tr A-Z a-z)
        start=${line%??????}
        for text in "\$AINAK,EC,SPW,,11,$password*00" "\$AIEPV,R,AI,,106,$password*00" "got $lower" \
            "$start" "${line#"$start"}" "!AIVDO,1,1,,A,13u$password"; do
            printf '%s\n' "$text" >&3
            printf '%s\n' "$text" >&2
        done
    esac
    printf '%s\n' "$line"
done | "$1" sim --lockstep --fault spw; } 3>&1
"#;

#[cfg(unix)]
#[test]
fn a_password_that_comes_back_reaches_no_file_and_no_screen() {
    let lab = Lab::new();
    lab.write("talker", TALKER);
    lab.write("bench.yaml", "unit: { unlock: spw }");
    let ended = lab.run(&format!(
        "IAIS_PASSWORD=Zq~Xv~Kj iais run s.yaml --bench bench.yaml --trace --out out --device 'exec:sh talker {}'",
        crate::lab::IAIS
    ));
    // A PDF that verifies is drawn from the record alone. Its compressed bytes hold any three characters now and then.
    lab.run("iais verify out")
        .is(0, "report.pdf with one drawn again, byte for byte");
    std::fs::remove_file(lab.path("out/report.pdf")).unwrap();
    let everything = (lab.everything_in("out") + &ended.text).to_lowercase();
    assert!(lab.verdicts("out").starts_with("first pass, second pass"));
    assert!(lab.read("out/transcript.log").contains("106,<password>"));
    assert!(lab.read("out/stderr.log").contains("got <password>"));
    for piece in ["zq^7e", "7exv", "7ekj", "zq~", "~kj"] {
        assert!(!everything.contains(piece), "{piece}");
    }
}

#[test]
fn the_password_0000_leaves_no_mark_in_an_echo_of_the_sensors() {
    let lab = Lab::new();
    lab.write(
        "s.yaml",
        "\
cases:
  - id: both
    steps:
      - sensors: { latitude: 51, longitude: 7, speed: 0 }
      - send: { PIWWSSD: { eni: 04800001 } }
      - expect: { message: 200/10, fields: { eni: 04800001 } }
",
    );
    lab.write("bench.yaml", "unit: { unlock: spw }");
    lab.run(
        "IAIS_PASSWORD=0000 iais run s.yaml --bench bench.yaml --out out \
         --device 'exec:iais sim --lockstep --fault spw,echo'",
    )
    .is(0, "1 pass");
    let transcript = lab.read("out/transcript.log");
    let echoes = |formatter| {
        let lines = transcript.lines();
        Vec::from_iter(lines.filter(|line| line.contains(" < ") && line.contains(formatter)))
    };
    assert!(
        echoes("RMC,")
            .iter()
            .any(|line| line.contains(",5100.0000"))
    );
    assert!(!echoes("$AISPW,").is_empty());
    for line in transcript.lines() {
        assert_eq!(
            line.contains("<password>"),
            line.contains("$AISPW,"),
            "{line}"
        );
    }
}
