//! The files that `iais` hands out, and the limits on those that it takes.

use crate::lab::Lab;

#[test]
fn what_init_writes_runs_and_is_never_overwritten() {
    let lab = Lab::new();
    let example = std::path::Path::new("lab").join("example.yaml");
    lab.run("iais init lab")
        .is(0, &format!("iais run {}", example.display()));
    lab.run("iais run lab --bench lab/bench.yaml --device sim")
        .is(0, "2 pass");
    lab.write("lab/example.yaml", "mine");
    lab.run("iais init lab").is(2, "nothing was written");
    assert_eq!(lab.read("lab/example.yaml"), "mine");
}

#[test]
fn the_exported_suites_are_the_built_in_ones() {
    let lab = Lab::new();
    lab.run("iais export ours").is(0, "");
    assert_eq!(
        lab.run("iais list ours/suites").is(0, "").text,
        lab.run("iais list").is(0, "").text
    );
    assert!(
        lab.read("ours/vectors/valid/dac200-fi24.txt")
            .contains("AIVDM")
    );
}

#[test]
fn the_schemas_take_our_files_and_refuse_a_misspelt_one() {
    let lab = Lab::new();
    lab.run("iais init").is(0, "");
    lab.run("iais export .").is(0, "");
    let errors = |schema: &str, yaml: &str| {
        let validator =
            jsonschema::validator_for(&serde_json::from_str(&lab.read(schema)).unwrap()).unwrap();
        validator
            .iter_errors(&serde_yaml::from_str(yaml).unwrap())
            .count()
    };
    let suites = ["suites", "suites/common"]
        .into_iter()
        .flat_map(|dir| lab.path(dir).read_dir().unwrap())
        .map(|entry| entry.unwrap().path());
    for path in suites
        .filter(|path| path.is_file())
        .chain([lab.path("example.yaml")])
    {
        assert_eq!(
            errors(
                "schema/suite.json",
                &std::fs::read_to_string(&path).unwrap()
            ),
            0,
            "{path:?}"
        );
    }
    assert_eq!(errors("schema/bench.json", &lab.read("bench.yaml")), 0);
    let own = "requirements: [{ id: acme-17, statement: hum, source: ACME }]\n";
    assert_eq!(errors("schema/suite.json", own), 0);
    let suite = own.to_owned() + &lab.read("example.yaml").replace("msg5-draught", "acme-17");
    assert_eq!(errors("schema/suite.json", &suite), 0);
    assert_ne!(errors("schema/bench.json", "unit: { buad: 4800 }"), 0);
    for (right, wrong) in [
        ("blue_cones", "cones"),
        ("msg5-draught", "draught"),
        ("expect", "await"),
    ] {
        assert_ne!(
            errors(
                "schema/suite.json",
                &lab.read("example.yaml").replace(right, wrong)
            ),
            0,
            "{wrong}"
        );
    }
}

#[test]
fn a_bench_file_reads_the_same_however_it_was_saved() {
    let lab = Lab::new();
    lab.write(
        "bench.yaml",
        encoding_rs::WINDOWS_1252
            .encode("unit:\r\n  mmsi: 0211987650\r\n  unlock: None\r\nlaboratory: { name: Prüfstelle }\r\n")
            .0,
    );
    lab.run("iais run s.yaml --device sim --bench bench.yaml --out out")
        .is(0, "bench.yaml is not UTF-8");
    assert_eq!(
        lab.record("out")["details"]["laboratory"]["name"],
        "Prüfstelle"
    );
}

#[cfg(target_os = "linux")]
fn alias_bomb() -> String {
    let level = |n: usize| {
        format!(
            "a{n}: &a{n} [{}]\n",
            vec![format!("*a{}", n - 1); 200].join(", ")
        )
    };
    format!("a0: &a0 x\n{}", (1..4).map(level).collect::<String>())
}

#[cfg(target_os = "linux")]
fn table(rows: usize, steps: usize) -> String {
    format!(
        "cases:\n- id: a\n  for_each: [{}]\n  steps: [{}]",
        "{},".repeat(rows),
        "{ expect: { message: 5 } },".repeat(steps)
    )
}

#[cfg(target_os = "linux")]
#[rstest::rstest]
#[case::size("#".repeat(2 << 20), "larger than 1 MiB")]
#[case::brackets("[".repeat(1 << 19), "nested more than 32 deep")]
#[case::dashes("- ".repeat(1 << 18), "nested more than 32 deep")]
#[case::aliases(alias_bomb(), "with its aliases expanded")]
#[case::rows(table(10_001, 1), "more than 10000 rows")]
#[case::rows_times_steps(table(10_000, 10_000), "expand to more than")]
#[case::includes(format!("cases: [{{ id: a, steps: [{}] }}]", "{ include: wide.yaml },".repeat(3000)), "expand to more than")]
#[case::endless_include("cases: [{ id: a, steps: [{ include: /dev/zero }] }]".to_owned(), "not a regular file")]
fn a_file_past_a_limit_is_refused_under_a_cap_on_memory_and_time(
    #[case] suite: String,
    #[case] cause: &str,
) {
    let lab = Lab::new();
    lab.write("s.yaml", suite);
    lab.write("wide.yaml", "- wait: 1s\n".repeat(3000));
    lab.write(
        "limited",
        format!(
            "ulimit -d 262144; ulimit -t 20; exec {} check s.yaml",
            crate::lab::IAIS
        ),
    );
    lab.run("sh limited").is(2, cause);
}

#[test]
fn every_command_has_help_with_an_example_and_a_completion() {
    let lab = Lab::new();
    let (help, completions) = (
        lab.run("iais --help").is(0, "").text,
        lab.run("iais completions bash").is(0, "").text,
    );
    let commands = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<_> = commands
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next())
        .collect();
    assert!(commands.len() > 10);
    for command in commands.into_iter().filter(|command| *command != "help") {
        lab.run(&format!("iais {command} --help")).is(0, "Example");
        assert!(
            completions.contains(&format!("iais,{command})")),
            "{command}"
        );
    }
    lab.run("iais --version").is(0, env!("CARGO_PKG_VERSION"));
    lab.run("iais ports").is(0, "");
    lab.run("iais sim --list").is(0, "msg5-draught-tenfold");
}
