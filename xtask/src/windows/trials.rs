//! What a laboratory does with `iais.exe`.

use super::wine::Wine;
use anyhow::{Result, ensure};
use std::fs;

type Trial = fn(&Wine) -> Result<()>;

pub const ALL: [(&str, Trial); 7] = [
    ("a campaign, verified there and on Linux", campaign),
    ("a run from Linux, verified there", run_from_linux),
    ("a firmware with backslashes in its path", firmware),
    ("a probe and a run on a COM port", com_port),
    ("a batch file as the power command", power_command),
    ("a killed run on a COM port, resumed", resume),
    ("Ctrl-C in a run on a COM port", interruption),
];

/// With the line ends of Windows.
const SUITE: &str = "cases:\r
  - id: first\r
    steps:\r
      - send: { PIWWIVD: { draught: 2.01 } }\r
      - expect: { message: 200/10, fields: { draught: 2.01 } }\r
  - id: second\r
    steps:\r
      - send: { PIWWSSD: { eni: 04801234 } }\r
      - wait: 15s\r
      - send: { PIWWSSD: { eni: 04801235 } }\r
      - expect: { message: 200/10, fields: { eni: 04801235 } }\r
";
const SUITE_PATH: &str = r"my suites\two.yaml";
const ON_COM7: [&str; 5] = ["run", SUITE_PATH, "--device", "COM7", "--yes"];

fn write_suite(wine: &Wine) -> Result<()> {
    wine.write("my suites/two.yaml", SUITE)
}

fn campaign(wine: &Wine) -> Result<()> {
    let run = ["run", "--device", "sim", "--out", r"runs\sim"];
    wine.expect(&run, 0, "PASS")?;
    wine.expect(&["verify", r"runs\sim"], 0, "")?;
    wine.expect_on_linux(&["verify", "runs/sim"], 0, "")
}

fn run_from_linux(wine: &Wine) -> Result<()> {
    let faulty = "sim:msg5-draught-tenfold";
    let run = [
        "run", "--tag", "smoke", "--device", faulty, "--out", "linux",
    ];
    wine.expect_on_linux(&run, 1, "FAIL")?;
    wine.expect(&["verify", "linux"], 0, "")
}

fn firmware(wine: &Wine) -> Result<()> {
    wine.write("build/firmware.exe", fs::read(wine.path("iais.exe"))?)?;
    let device = r"exec:build\firmware.exe sim --lockstep";
    let run = ["run", "--tag", "smoke", "--device", device, "--out", "exec"];
    wine.expect(&run, 0, "PASS")?;
    wine.expect(&["verify", "exec"], 0, "")
}

fn com_port(wine: &Wine) -> Result<()> {
    write_suite(wine)?;
    let _unit = wine.plug_in_unit()?;
    wine.expect(&["probe", "--device", "COM7"], 0, "eni 04700815")?;
    wine.expect(&["probe", "--device", "COM77"], 3, "There is no such port")?;
    let run = [&ON_COM7[..], &["--out", "com"]].concat();
    wine.expect(&run, 0, "2 pass")?;
    wine.expect_on_linux(&["verify", "com"], 0, "")
}

fn power_command(wine: &Wine) -> Result<()> {
    let _unit = wine.plug_in_unit()?;
    wine.write(
        "power.yaml",
        "cases: [{ id: cycle, steps: [{ power: off }, { power: on }, { expect: { message: position } }] }]",
    )?;
    wine.write(
        "bench.yaml",
        r"power: { off: tools\relay.cmd off, on: tools\relay.cmd on }",
    )?;
    let bench = ["--bench", "bench.yaml", "--out", "power"];
    let run = [&["run", "power.yaml"], &ON_COM7[2..], &bench].concat();
    wine.expect(&run, 3, r"cannot start `tools\relay.cmd`")?;
    wine.write("tools/relay.cmd", "@echo power-%1>>switched.txt\r\n")?;
    wine.expect(&run, 0, "1 pass")?;
    let switched = wine.read("switched.txt");
    ensure!(
        switched.split_whitespace().eq(["power-off", "power-on"]),
        "the batch file was given {switched:?}"
    );
    Ok(())
}

fn resume(wine: &Wine) -> Result<()> {
    write_suite(wine)?;
    let _unit = wine.plug_in_unit()?;
    let run = wine.start(&[&ON_COM7[..], &["--out", "killed"]].concat())?;
    wine.wait_for("killed/transcript.log", "$PIWWSSD,04801234")?;
    let resume = ["run", "--resume", "killed", "--yes"];
    wine.expect(&resume, 2, "still going on")?;
    drop(run);
    wine.expect(&resume, 0, "2 pass")?;
    wine.expect(&["probe", "--device", "COM7"], 0, "eni 04700815")?;
    wine.expect(&["verify", "killed"], 0, "")
}

fn interruption(wine: &Wine) -> Result<()> {
    write_suite(wine)?;
    let _unit = wine.plug_in_unit()?;
    let run = wine.start(&[&ON_COM7[..], &["--out", "stopped"]].concat())?;
    wine.wait_for("stopped/transcript.log", "$PIWWSSD,04801234")?;
    let ended = run.interrupt()?;
    ensure!(ended.code() == Some(3), "wanted 3, got {ended}");
    wine.expect(&["probe", "--device", "COM7"], 0, "eni 04700815")?;
    wine.expect(&["verify", "stopped"], 0, "")
}
