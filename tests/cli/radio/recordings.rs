//! `encode --iq`, `decode --iq` and `audit --iq`.

use crate::lab::Lab;
use rstest::rstest;
use std::fs;

const MESSAGES: &str = r#"{"type":8,"mmsi":211999001,"dac":200,"fi":10,"eni":"04801234","eri_type":8010,"draught":2.8}
{"type":5,"mmsi":211999001,"name":"RHEINGOLD","channel":"B"}
{"type":15,"mmsi":2111240,"mmsi_1":211999001,"type_1_1":5,"type_1_2":3}
"#;

fn encode(lab: &Lab, options: &str) -> Vec<u8> {
    lab.write("messages.jsonl", MESSAGES);
    let encoded = lab
        .command(&format!("iais encode --iq {options} messages.jsonl"))
        .output()
        .unwrap();
    assert!(encoded.status.success(), "{encoded:?}");
    encoded.stdout
}

fn with_recording() -> (Lab, Vec<u8>) {
    let lab = Lab::new();
    let samples = encode(&lab, "--sample-rate 288000 --sample-format cu8");
    lab.write("r.cu8", &samples);
    (lab, samples)
}

#[rstest]
#[case("--sample-rate 96000 --sample-format cu8")]
#[case("--sample-rate 2M --sample-format cs8 --centre 162.3M")]
#[case("--sample-rate 250k --sample-format cs16")]
#[case("--sample-rate 8e6 --sample-format cf32")]
fn samples_come_back_through_a_pipe_with_their_channels_and_times(#[case] options: &str) {
    let lab = Lab::new();
    lab.write("samples", encode(&lab, options));
    let mut decode = lab.command(&format!("iais decode --json --iq {options}"));
    let decoded = decode
        .stdin(fs::File::open(lab.path("samples")).unwrap())
        .output()
        .unwrap();
    assert_eq!(String::from_utf8_lossy(&decoded.stderr), "");
    let objects =
        serde_json::Deserializer::from_slice(&decoded.stdout).into_iter::<serde_json::Value>();
    let gist = |it: serde_json::Value| {
        format!("{} {} {}", it["type"], it["channel"], it["time"]).replace('"', "")
    };
    assert_eq!(
        Vec::from_iter(objects.map(Result::unwrap).map(gist)),
        ["8 A 00:00:00.027", "5 B 00:00:00.080", "15 A 00:00:00.160"]
    );
}

#[rstest]
#[case(
    "--sample-rate 2048000 r.cu8",
    2,
    "The sample rate is wrong: at 288000 samples a second it has packets"
)]
#[case(
    "--sample-rate 288000 --sample-format cf32 r.cu8",
    2,
    "The sample format is wrong: as cu8 it has packets"
)]
#[case(
    "--sample-rate 288000 --centre 162070000 r.cu8",
    2,
    "or its centre not 162070000 Hz"
)]
#[case(
    "--sample-rate 288000 in-a-sample.cu8",
    0,
    "it ends within a sample, so it was probably cut off"
)]
#[case(
    "--sample-rate 288000 in-a-burst.cu8",
    0,
    "it ends within a burst, so it was probably cut off"
)]
#[case(
    "--sample-rate 288000 clipped.cu8",
    0,
    "so the signal is clipped: lower the gain"
)]
#[case("--sample-rate 288000 empty.cu8", 2, "it is empty")]
#[case("--sample-rate 288000 zeros.cf32", 2, "Its first samples are all zero")]
#[case(
    "--sample-rate 96000 shifted.cs8",
    0,
    "a byte may be missing at its start"
)]
#[case(
    "--sample-rate 48000 r.cu8",
    2,
    "the sample rate must be from 96000 to 8000000"
)]
#[case("r.cu8", 2, "--iq needs --sample-rate")]
#[case("--sample-rate 288000 s.yaml", 2, "--iq needs --sample-format")]
#[case("--device sim", 2, "cannot be used with")]
fn a_bad_recording_gets_its_likely_cause(
    #[case] arguments: &str,
    #[case] status: i32,
    #[case] words: &str,
) {
    let (lab, samples) = with_recording();
    lab.write("in-a-sample.cu8", &samples[..samples.len() - 1]);
    lab.write("in-a-burst.cu8", &samples[..288 * 2 * 110]);
    let louder = |byte: &u8| ((i16::from(*byte) - 128) * 4 + 128).clamp(0, 255) as u8;
    lab.write("clipped.cu8", Vec::from_iter(samples.iter().map(louder)));
    lab.write("empty.cu8", "");
    lab.write("zeros.cf32", [0; 80_000]);
    lab.write(
        "shifted.cs8",
        &encode(&lab, "--sample-rate 96000 --sample-format cs8")[1..],
    );
    lab.run(&format!("iais decode --iq {arguments}"))
        .is(status, words);
}

#[test]
fn samples_are_not_taken_for_a_log() {
    let (lab, _) = with_recording();
    lab.run("iais decode r.cu8").is(2, "add --iq");
}

#[test]
fn a_message_on_another_channel_is_refused() {
    let command = "iais encode --iq --sample-rate 96000 --sample-format cs8";
    let object = r#"{"type":1,"mmsi":1,"channel":"C"}"#;
    Lab::new()
        .run_with_input(command, object)
        .is(2, "samples have only");
}

fn with_sigmf(datatype: &str) -> Lab {
    let lab = Lab::new();
    lab.write(
        "r.sigmf-data",
        encode(
            &lab,
            "--sample-rate 250000 --sample-format cs16 --centre 161950000",
        ),
    );
    let global = format!(
        r#"{{"core:datatype":"{datatype}","core:sample_rate":250000.0,"core:version":"1.2.0"}}"#
    );
    let capture = r#"{"core:sample_start":0,"core:frequency":161.95e6,"core:datetime":"2026-03-31T12:00:00Z"}"#;
    lab.write(
        "r.sigmf-meta",
        format!(r#"{{"global":{global},"captures":[{capture}],"annotations":[]}}"#),
    );
    lab
}

#[test]
fn sigmf_needs_no_option_and_its_audit_verifies() {
    let lab = with_sigmf("ci16_le");
    let decoded = lab
        .run("iais decode --iq r.sigmf-data r.sigmf-meta")
        .is(0, "2026-03-31T12:00:00.08Z");
    assert_eq!(decoded.text.matches("RHEINGOLD").count(), 1);
    lab.run("iais audit --iq r.sigmf-meta --out out");
    assert_eq!(lab.record("out")["logs"][0]["messages"], 3);
    lab.run("iais verify out")
        .is(0, "The logs give the same verdict");
}

#[test]
fn a_datatype_that_is_not_read_is_named() {
    with_sigmf("rf32_le")
        .run("iais decode --iq r.sigmf-meta")
        .is(2, "its samples are rf32_le");
}
