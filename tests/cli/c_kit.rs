//! The C kit of `iais export` compiles, keeps the lockstep protocol, and its example earns the verdicts that it claims.
#![cfg(unix)]

use crate::lab::Lab;

const CC: &str = "cc -std=c99 -Wall -Wextra -Wpedantic -Werror -I ours/lockstep -o firmware";

/// Those that example.c and docs/reference/lockstep.md name.
const PASSED_SUITES: [&str; 11] = [
    "well-formed",
    "static-data",
    "voyage-data",
    "identity",
    "message-5",
    "eri-codes",
    "convoy",
    "inland-priority",
    "short-sentences",
    "configuration",
    "queries",
];

fn exported() -> Lab {
    let lab = Lab::new();
    lab.run("iais export ours").is(0, "lockstep");
    lab
}

fn example() -> Lab {
    let lab = exported();
    lab.run(&format!("sh -c '{CC} ours/lockstep/*.c'"))
        .is(0, "");
    lab
}

fn firmware(source: &str, flags: &str) -> Lab {
    let lab = exported();
    lab.write("main.c", source);
    let kit = "ours/lockstep/iais_lockstep.c";
    lab.run(&format!("{CC} {flags} main.c {kit}")).is(0, "");
    lab
}

fn echo() -> Lab {
    firmware(include_str!("c_kit/echo.c"), "")
}

#[track_caller]
fn answers(lab: &Lab, input: &str) -> String {
    lab.run_with_input("./firmware", input).is(0, "").text
}

#[test]
fn the_example_passes_the_run_that_the_manual_shows() {
    let lab = example();
    lab.write("bench.yaml", "transmitter: none\n");
    lab.run("iais run voyage-data queries --device exec:./firmware --bench bench.yaml")
        .is(0, "PASS");
}

#[test]
fn in_a_full_run_the_example_passes_what_it_has_and_not_what_it_lacks() {
    let lab = example();
    lab.run("iais run --device exec:./firmware --out all")
        .is(1, "FAIL");
    let record = lab.record("all");
    let verdicts = |start: &str| -> Vec<&str> {
        let cases = record["cases"].as_array().unwrap().iter();
        cases
            .filter(|case| case["id"].as_str().unwrap().starts_with(start))
            .map(|case| case["verdict"].as_str().unwrap())
            .collect()
    };
    for suite in PASSED_SUITES {
        let mut verdicts = verdicts(&format!("{suite}/"));
        verdicts.dedup();
        assert_eq!(verdicts, ["pass"], "{suite}");
    }
    for (case, verdict) in [
        ("persistence/static-and-voyage", "pass"),
        ("class-a-messages/start-up", "pass"),
        ("position/blue-sign-lapse", "pass"),
        ("binary-receive/broadcast", "fail"),
        ("binary-transmit/broadcast", "fail"),
        ("reporting-rate/set-under-way", "fail"),
        ("position/sensors", "blocked"),
    ] {
        assert_eq!(verdicts(case), [verdict], "{case}");
    }
}

#[test]
fn the_example_writes_what_the_manual_shows_for_its_settings() {
    let page = include_str!("../../docs/reference/sentences.md").replace("\r\n", "\n");
    let first_example = |heading: &str, marker: &str| -> Vec<String> {
        let (_, section) = page.split_once(heading).unwrap();
        let block = section.split("```").nth(1).unwrap();
        let lines = block.lines().filter_map(|line| line.strip_prefix(marker));
        lines.map(|line| format!("{line}\n")).collect()
    };
    let input = [
        first_example("## The settings", "> ").concat(),
        "#run 65000\n".repeat(65),
        first_example("## Queries", "> ").concat(),
        "#run 65000\n".to_owned(),
    ];
    let shown = [
        first_example("## Own and received messages", "< ").concat(),
        "#now 65000\n".to_owned(),
        first_example("## Queries", "< ").concat(),
        "#now 65000\n".to_owned(),
    ];
    assert!(shown[0].contains("VDO") && shown[2].contains("PIWWSSD"));
    let written = answers(&example(), &input.concat());
    assert!(written.ends_with(&shown.concat()), "{written}");
}

#[test]
fn time_stops_at_the_first_instant_with_output() {
    assert_eq!(
        answers(&echo(), "#run 900\n#run 499\n#run 900\n#run 900\n#run 7\n"),
        "on\n#now 0\n#now 499\ntick\n#now 500\n#now 900\n#now 900\n"
    );
}

#[test]
fn lines_reach_their_callback_whatever_their_ends() {
    let input = "$ONE\r\n#air !AIVDM\r\n#later on\nA\0B\n#run 900\r\n#run 100";
    assert_eq!(
        answers(&echo(), input),
        "on\nport 4 $ONE\nradio 6 !AIVDM\nport 3 A\n#now 0\n#now 100\n"
    );
}

#[test]
fn without_power_only_time_goes_on_also_past_32_bits() {
    let input = "#power on\n#power off\n#run 0\n$ONE\n#air !AIVDM\n#run 5000000000\n\
                 #power on\n#run 6000000000\n#run 6000000000\n";
    assert_eq!(
        answers(&echo(), input),
        "on\noff\n#now 0\n#now 5000000000\non\n#now 5000000000\ntick\n#now 5000000500\n"
    );
}

#[test]
fn a_line_that_is_too_long_is_dropped_whole() {
    let longest = "x".repeat(4096);
    let input = format!("{longest}\r\n{longest}y\n{longest}\r#run 1\n$NEXT\n#run 1\n");
    let note = "iais_lockstep: dropped a line of over 4096 characters\n";
    assert_eq!(
        answers(&echo(), &input),
        format!(
            "on\nport 4096 {}\nport 5 $NEXT\n#now 0\n{note}{note}",
            &longest[..20]
        )
    );
}

#[test]
fn a_run_without_a_time_ends_the_process() {
    let lab = echo();
    for time in ["", "-1", "5 s", "18446744073709551616"] {
        lab.run_with_input("./firmware", &format!("#run {time}\n"))
            .is(1, "gives no time");
    }
}

#[test]
fn time_moves_with_no_callbacks_and_with_one_that_is_always_due() {
    for advance in ["NULL", "always_due"] {
        let source = format!(
            "#include \"iais_lockstep.h\"
            uint64_t always_due(iais_link *link) {{ return link->now; }}
            int main(void) {{
                iais_firmware firmware = {{NULL, NULL, NULL, {advance}}};
                return iais_lockstep_run(&firmware, NULL, stdin, stdout);
            }}\n"
        );
        let input = "$ONE\n#air !AIVDM\n#run 50\n#power off\n#run 90\n";
        assert_eq!(answers(&firmware(&source, ""), input), "#now 50\n#now 90\n");
    }
}

#[test]
fn the_skeleton_of_the_manual_compiles_and_keeps_time() {
    let page = include_str!("../../docs/reference/lockstep.md").replace("\r\n", "\n");
    let (_, rest) = page.split_once("```c\n").unwrap();
    let (skeleton, _) = rest.split_once("```").unwrap();
    let lab = firmware(skeleton, "-Wno-unused-parameter");
    assert_eq!(answers(&lab, "#run 25\n"), "#now 25\n");
}
