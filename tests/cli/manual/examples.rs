//! The examples of the README and the manual work as they stand, and so do the files of earlier releases.

use super::pages::{pages, root};
use crate::lab::Lab;
use std::fs;
use std::path::Path;

fn blocks(language: &str) -> Vec<String> {
    let of_page = |page| {
        let text = fs::read_to_string(page).unwrap().replace("\r\n", "\n");
        text.split(&format!("```{language}\n"))
            .skip(1)
            .map(|rest| rest.split("```").next().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    let all: Vec<_> = pages().into_iter().flat_map(of_page).collect();
    assert!(!all.is_empty());
    all
}

fn copy(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in from.read_dir().unwrap().map(Result::unwrap) {
        let target = to.join(entry.file_name());
        if entry.path().is_dir() {
            copy(&entry.path(), &target)
        } else {
            _ = fs::copy(entry.path(), target).unwrap()
        }
    }
}

/// `...` stands for any number of lines.
fn fits(shown: &[&str], printed: &[&str]) -> bool {
    match (shown, printed) {
        (["...", rest @ ..], _) => {
            (0..=printed.len()).any(|skipped| fits(rest, &printed[skipped..]))
        }
        ([line, shown @ ..], [other, printed @ ..]) => {
            line.trim_end() == other.trim_end() && fits(shown, printed)
        }
        _ => shown.is_empty() && printed.is_empty(),
    }
}

#[test]
fn each_console_example_prints_what_is_shown() {
    for block in blocks("console") {
        let lab = Lab::new();
        ["docs/examples", "reports/sample"]
            .iter()
            .for_each(|dir| copy(&root().join(dir), &lab.path(dir)));
        for example in format!("\n{block}").split("\n$ ").skip(1) {
            let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
            let printed = lab.run(command).text;
            assert!(
                fits(
                    &Vec::from_iter(shown.lines()),
                    &Vec::from_iter(printed.lines())
                ),
                "$ {command}\n{printed}"
            );
        }
    }
}

#[test]
fn each_suite_passes_each_bench_file_is_sound_and_the_ci_job_runs() {
    for block in blocks("yaml") {
        let lab = Lab::new();
        lab.write("example.yaml", &block);
        if block.contains("cases:") {
            lab.run("iais run example.yaml --device sim --strict")
                .is(0, "PASS");
        } else if let Some((_, arguments)) = block.split_once("- run: iais ") {
            lab.run(&format!(
                "iais {}",
                arguments
                    .lines()
                    .next()
                    .unwrap()
                    .replace("build/firmware", "iais sim")
            ))
            .is(0, "PASS");
            assert!(block.contains("results/junit.xml") && lab.path("results/junit.xml").exists());
        } else {
            lab.run("iais check s.yaml --bench example.yaml")
                .is(0, "nor in the bench file");
        }
    }
}

#[cfg(unix)]
#[test]
fn the_bridge_joins_the_sentences_of_each_message() {
    let lab = Lab::new();
    let script = blocks("sh")
        .into_iter()
        .find(|block| block.starts_with("#!/bin/sh"));
    lab.write("bridge", script.unwrap());
    let sentences =
        "!AIVDM,2,1,7,B,55;<,0*00\r\n!AIVDM,2,2,7,B,`w?,2*00\r\n!AIVDM,1,1,,A,13a,0*00\r\n";
    lab.run_with_input("sh bridge port", sentences).is(0, "");
    assert_eq!(lab.read("port"), "SEND B 55;<`w? 2\r\nSEND A 13a 0\r\n");
}

/// Those of the headings, as GitHub makes them: in lower case, without punctuation, and with hyphens for spaces.
fn anchors(page: &str) -> Vec<String> {
    let anchor = |heading: &str| {
        let mut words = heading.trim_start_matches('#').trim().to_lowercase();
        words.retain(|c| c.is_alphanumeric() || " -_".contains(c));
        words.replace(' ', "-")
    };
    let headings = page.lines().filter(|line| line.starts_with('#'));
    headings.map(anchor).collect()
}

#[test]
fn each_link_leads_to_a_file_and_a_heading() {
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        for link in text
            .split("](")
            .skip(1)
            .map(|rest| rest.split(')').next().unwrap())
            .filter(|link| !link.contains("://"))
        {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = fs::read(if file.is_empty() {
                page.clone()
            } else {
                page.with_file_name(file)
            });
            let target = target.unwrap_or_else(|error| panic!("{page:?}: {link}: {error}"));
            let anchors = anchors(&String::from_utf8_lossy(&target));
            assert!(
                anchor.is_empty() || anchors.iter().any(|known| known == anchor),
                "{page:?}: {link}"
            );
        }
    }
}

#[test]
fn a_run_a_suite_and_a_bench_file_of_format_1_still_open() {
    let lab = Lab::new();
    copy(&root().join("tests/stored/format-1"), &lab.path("old"));
    lab.run("iais verify old/run")
        .is(0, "The verdict, fail, follows from the record's");
    lab.run("iais report old/run").is(0, "");
    lab.run("iais report old/audit").is(0, "");
    assert!(
        lab.read("old/run/report.html")
            .contains("ten times too small")
    );
    // One case has a ship's unit send FI 24, which the Test Standard forbids. All else is as it was.
    lab.run("iais run old/suite.yaml --bench old/bench.yaml --device sim:msg5-draught-tenfold --out new")
        .is(1, "must not transmit FI 24");
    assert_eq!(
        lab.verdicts("new"),
        "draught fail, radio blocked, rate pass, power pass"
    );
    lab.run("iais diff old/run new")
        .is(3, "0 regressions, 3 no longer judged");
}
