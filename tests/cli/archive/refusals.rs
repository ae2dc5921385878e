//! No command writes new sums over an edited result, and each leaves honest results verifying.

use super::editing::{FAILING, Kind, RENDERINGS, lab_with};
use crate::lab::Lab;
use rstest::rstest;
use serde_json::json;

fn signatory_in_the_record(lab: &Lab) {
    lab.replace("out/report.json", "Head of laboratory", "Another");
}

fn signatory_in_the_manifest(lab: &Lab) {
    lab.replace("out/run.json", "Head of laboratory", "Another");
}

fn end_of_the_run(lab: &Lab) {
    lab.edit_record("out", |it| it["finished"] = json!("2030-01-01T00:00:00Z"));
}

fn transcript(lab: &Lab) {
    lab.replace("out/transcript.log", "AIALR,,,V,V,", "AIALR,,,V,A,");
}

fn settings(lab: &Lab) {
    lab.replace("out/settings.nmea", "$PIWWIVD,", "$PIWWIVD,1");
}

#[rstest]
fn an_edited_run_is_refused_and_left_as_it_is(
    #[values(
        signatory_in_the_record,
        signatory_in_the_manifest,
        end_of_the_run,
        transcript,
        settings
    )]
    edit: fn(&Lab),
) {
    let lab = lab_with(Kind::BrokenOff);
    edit(&lab);
    let covers: [fn(&Lab); 3] = [
        |_| {},
        |lab| lab.rewrite_sums("out"),
        |lab| lab.remove("out/SHA256SUMS"),
    ];
    for cover in covers {
        cover(&lab);
        let before = lab.everything_in("out");
        for (command, words) in [
            ("report out", "does not verify"),
            ("report out --bench right.yaml", "does not verify"),
            ("run --resume out", "cannot resume"),
            ("run --retest out --out next", "does not verify"),
        ] {
            lab.run(&format!("iais {command}")).is(2, words);
        }
        assert!(lab.everything_in("out") == before && !lab.path("next").exists());
    }
}

#[test]
fn an_edited_manifest_gets_no_new_record() {
    let lab = lab_with(Kind::Run);
    for name in ["report.json", "SHA256SUMS"].iter().chain(&RENDERINGS) {
        lab.remove(&format!("out/{name}"));
    }
    signatory_in_the_manifest(&lab);
    lab.run("iais run --resume out")
        .is(2, "run.json is not the file that the transcript began with");
    lab.replace("out/run.json", "Another", "Head of laboratory");
    lab.run("iais run --resume out").is(1, "nothing is left");
    lab.run("iais verify out").is(0, "the same verdict, fail");
}

#[rstest]
fn lost_reports_are_written_again_only_for_the_record_that_had_them(
    #[values(Kind::Run, Kind::Audit)] kind: Kind,
) {
    let lab = lab_with(kind);
    let (sums, record) = (lab.read("out/SHA256SUMS"), lab.read("out/report.json"));
    for name in RENDERINGS {
        lab.remove(&format!("out/{name}"));
    }
    let hash = lab.hash("out/report.json");
    end_of_the_run(&lab);
    lab.replace("out/SHA256SUMS", &hash, &lab.hash("out/report.json"));
    lab.run("iais report out")
        .is(2, "does not give the junit.xml");

    lab.write("out/report.json", record);
    lab.write("out/SHA256SUMS", &sums);
    lab.run("iais report out").is(0, "");
    assert_eq!(lab.read("out/SHA256SUMS"), sums);
    lab.run("iais verify out").is(0, "");
}

#[test]
fn a_revision_keeps_the_old_sums_and_no_damaged_report() {
    let lab = lab_with(Kind::Run);
    let sums = lab.read("out/SHA256SUMS");
    lab.write("out/report.html", "damaged");
    lab.run("iais report out --bench right.yaml")
        .is(2, "report.html");
    lab.remove("out/report.html");
    lab.run("iais report out --bench right.yaml")
        .is(0, "a signature on it must be made again");
    assert_eq!(lab.read("out/revisions/1/SHA256SUMS"), sums);
    lab.run("iais verify out")
        .is(0, "each revision with the next");
}

#[test]
fn a_signed_pdf_is_not_written_over() {
    let lab = lab_with(Kind::Run);
    let mut pdf = std::fs::read(lab.path("out/report.pdf")).unwrap();
    pdf.extend(b"<< /Type /Sig /ByteRange [0 1 2 3] >>\n");
    lab.write("out/report.pdf", &pdf);
    lab.run("iais verify out").is(1, "It holds a signature");
    lab.run("iais report out").is(2, "rename it first");
    std::fs::rename(lab.path("out/report.pdf"), lab.path("out/signed.pdf")).unwrap();
    lab.run("iais report out").is(0, "");
    lab.run("iais verify out").is(0, "not covered: signed.pdf");
}

#[test]
fn a_session_that_was_killed_before_its_record_can_be_concluded() {
    let lab = lab_with(Kind::BrokenOff);
    let names = ["report.json", "SHA256SUMS"].iter().chain(&RENDERINGS);
    let read = |name| (name, std::fs::read(lab.path("out").join(name)).unwrap());
    let issued = Vec::from_iter(names.map(read));
    lab.run("iais run --resume out").is(1, "");
    for (name, bytes) in issued {
        lab.write(&format!("out/{name}"), bytes);
    }
    lab.run("iais run --resume out").is(1, "nothing is left");
    assert_eq!(lab.verdicts("out"), "first fail, second pass");
    lab.run("iais verify out").is(0, "");
}

/// The limit on a file leaves room for the reports, and not for the transcript.
#[cfg(target_os = "linux")]
#[test]
fn a_run_that_met_a_full_disk_can_be_resumed_at_the_second_attempt() {
    let lab = Lab::new();
    lab.replace("s.yaml", "wait: 2s", "wait: 2h");
    let run = format!("{} run s.yaml --device sim --out out", crate::lab::IAIS);
    lab.write(
        "limited",
        format!("trap '' XFSZ; ulimit -f 401; exec {run}"),
    );
    lab.run("sh limited").is(3, "cannot write the transcript");
    assert!(lab.path("out/SHA256SUMS").exists());
    lab.run("iais run --resume out --device sim:echo")
        .is(2, "another device");
    lab.run("iais run --resume out").is(0, "PASS");
    lab.run("iais verify out").is(0, "the same verdict, pass");
}

#[test]
fn overwritten_results_leave_nothing_in_the_sums() {
    let lab = lab_with(Kind::CorrectedRetest);
    for command in ["iais audit lock.log", FAILING] {
        lab.run(&format!("{command} --out out --overwrite"))
            .is(1, "");
        assert_eq!(lab.read("out/SHA256SUMS"), lab.sums("out"));
        lab.run("iais verify out").is(0, "the same verdict");
    }
}
