//! A port that another program reads, and one that goes and comes back.

use crate::lab::{Lab, Running};
use std::fs::File;
use std::io;
use std::net::{Shutdown, TcpListener, TcpStream};
use std::process::Command;
use std::thread;

#[cfg(target_os = "linux")]
#[test]
fn a_program_that_has_the_port_open_is_named_and_the_simulator_is_not() {
    let lab = Lab::new();
    let (_sim, port) = lab.serve("iais sim --fault quick");
    let input = File::open(&port).unwrap();
    let reader = Running(
        Command::new("sleep")
            .arg("600")
            .stdin(input)
            .spawn()
            .unwrap(),
    );
    lab.run(&format!("iais run s.yaml --device {port} --yes --out out"))
        .is(
            3,
            &format!("`sleep` (process {}) has it open too", reader.0.id()),
        );
    drop(reader);
    lab.run(&format!("iais probe --device {port}"))
        .is(0, "MMSI");
}

/// Joins the next client to a unit, as a device server does. Returns the client's end.
fn serve_next(server: &TcpListener, unit: &str) -> TcpStream {
    let client = server.accept().unwrap().0;
    let unit = TcpStream::connect(unit.trim_start_matches("tcp://")).unwrap();
    for (from, to) in [(&client, &unit), (&unit, &client)] {
        let [mut from, mut to] = [from, to].map(|end| end.try_clone().unwrap());
        thread::spawn(move || {
            io::copy(&mut from, &mut to).ok();
            to.shutdown(Shutdown::Both).ok();
        });
    }
    client
}

#[test]
fn a_port_that_comes_back_is_opened_again_and_the_case_is_repeated() {
    let lab = Lab::new();
    lab.write("s.yaml", "cases: [{ id: c, steps: [{ wait: 3s }, { send: { query: VSD } }, { expect: { sentence: VSD } }] }]");
    let (_sim, unit) = lab.serve("iais sim --fault quick --listen");
    let server = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = server.local_addr().unwrap();
    let run = lab.start(&format!(
        "iais run s.yaml --device tcp://{address} --yes --out out"
    ));
    let first = serve_next(&server, &unit);
    lab.wait_for("out/transcript.log", "# case s/c");
    first.shutdown(Shutdown::Both).unwrap();
    let _second = serve_next(&server, &unit);
    run.end().is(0, "had gone, and is open again");
    let record = lab.record("out");
    assert_eq!(record["bench_quality"]["ports_reopened"], 1);
    assert_eq!(
        record["cases"][0]["spoilt_attempts"]
            .as_array()
            .unwrap()
            .len(),
        1
    );
    lab.run("iais verify out").is(0, "replay");
}
