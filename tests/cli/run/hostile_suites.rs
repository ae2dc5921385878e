//! No suite makes the reader panic, and a small one cannot make it work or grow without end.

use crate::lab::Lab;
use rstest::rstest;

const EXPECT: &str = "{ expect: { message: 5 } }";

fn case(table: &str, steps: &str) -> String {
    format!(
        "cases: [{{ id: a, requirements: [voyage-data], for_each: [{table}], steps: [{steps}, {EXPECT}] }}]"
    )
}

fn numbered(count: usize, item: impl Fn(usize) -> String) -> String {
    Vec::from_iter((0..count).map(item)).join(", ")
}

fn with_cases(count: usize, keys: &str) -> String {
    let case = |n| format!("{{ id: a{n}, {keys} requirements: voyage-data, steps: {EXPECT} }}");
    format!("cases: [{}]", numbered(count, case))
}

fn with_long_id(references: usize) -> String {
    let id = "x".repeat(100_000);
    let references = numbered(references, |n| format!("{{ document: a, clause: {n} }}"));
    let requirement = format!("{{ id: {id}, statement: a, references: [{references}] }}");
    format!("requirements: [{requirement}]\n{}", with_cases(1, ""))
}

#[rstest]
#[case::titles_with_a_bracket(with_cases(400, "title: 'depth [m',"), 0, "400 cases")]
#[case::brackets_closed_in_comments("[ #]\n".repeat(200_000), 2, "brackets are nested")]
#[case::texts_that_grow(
    case(
        &format!("{{ a: {} }}", "x".repeat(4000)),
        &format!("{{ prompt: [&t '${{a}}'{}] }}", ",*t".repeat(40_000))
    ),
    2,
    "tables and includes expand to more than"
)]
#[case::texts_that_vanish(
    case(
        &format!("&r {{ {}: '' }}{}", "a".repeat(600), ",*r".repeat(999)),
        &format!("{{ prompt: 'x{}' }}", format!("${{{}}}", "a".repeat(600)).repeat(1000))
    ),
    2,
    "the copies of included files, variables"
)]
#[case::many_tags(
    format!("tags: [{}]\n{}", "a,".repeat(10_000), with_cases(300, "")),
    0,
    "300 cases"
)]
#[case::many_tags_for_many_cases(
    format!("tags: [{}]\n{}", "a,".repeat(100_000), with_cases(3000, "")),
    2,
    "tags and ids come to more than"
)]
#[case::long_id(with_long_id(1), 0, "1 case")]
#[case::long_id_in_many_references(with_long_id(3000), 2, "tags and ids come to more than")]
fn a_large_suite_loads_or_is_told_its_limit(
    #[case] suite: String,
    #[case] status: i32,
    #[case] words: &str,
) {
    let lab = Lab::new();
    lab.write("s.yaml", suite);
    lab.run("iais check s.yaml").is(status, words);
}

#[test]
fn one_file_under_many_names_counts_each_time() {
    let lab = Lab::new();
    lab.write(
        "big.yaml",
        format!("title: {}\nsteps: []", "x".repeat(1_000_000)),
    );
    let include = |n| {
        // Only an absolute path keeps its spelling. Windows allows it 260 characters.
        let path = lab.path(&("./".repeat(n) + "big.yaml"));
        format!("{{ include: '{}' }}", path.display())
    };
    lab.write("s.yaml", case("{}", &numbered(70, include)));
    lab.run("iais check s.yaml").is(2, "included files");
}

#[test]
fn the_guard_is_that_of_bench_files_too() {
    let lab = Lab::new();
    lab.write(
        "bench.yaml",
        "# depth [m\n".repeat(400) + "location: Room 2",
    );
    lab.run("iais check s.yaml --bench bench.yaml").is(0, "");
    lab.write("bench.yaml", "[ #]\n".repeat(400));
    lab.run("iais check s.yaml --bench bench.yaml")
        .is(2, "brackets are nested");
}
