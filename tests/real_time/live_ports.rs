//! `monitor`, `send` and the listening commands on ptys and loopback sockets, and a bench on the network. These wait
//! for real time.

use crate::lab::{Lab, Running};
use rstest::rstest;
use serialport::{SerialPort, TTYPort};
use std::fs::{File, OpenOptions};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream, UdpSocket};
use std::thread;
use std::time::{Duration, Instant};

const FI10: &str = "!AIVDM,1,1,,A,83:;I6@j2d=>>NNNL29Pq?bQ8hP0,0*06";

const ROLES: &str = "\
cases:
  - id: transmitter
    requirements: [persons-on-board]
    needs: [monitor]
    steps:
      - air: { message: 1/2, fields: { mmsi: 2111240, destination_mmsi: unit, requested_dac: 200, requested_fi: 55 } }
      - expect: { message: 200/55, fields: { crew: 2 } }
  - id: sensors
    requirements: [position-report]
    steps:
      - sensors: { latitude: 51, longitude: 7, speed: 25 }
      - expect: { message: position, fields: { speed: 25 } }
";

fn sentence(body: &str) -> String {
    let checksum = body.bytes().skip(1).fold(0, |sum, byte| sum ^ byte);
    format!("{body}*{checksum:02X}\r\n")
}

/// It sends `bytes` to its one client and closes its side. It returns what the client wrote.
fn server(bytes: String) -> (SocketAddr, thread::JoinHandle<Vec<u8>>) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    let serve = move || {
        let (mut client, _) = listener.accept().unwrap();
        client.write_all(bytes.as_bytes()).unwrap();
        thread::sleep(Duration::from_millis(500));
        client.shutdown(std::net::Shutdown::Write).unwrap();
        let mut written = Vec::new();
        client.read_to_end(&mut written).unwrap();
        written
    };
    (address, thread::spawn(serve))
}

fn free_udp_port() -> u16 {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.local_addr().unwrap().port()
}

/// Its standard output goes to `out.txt`, and its standard error to `errors.txt`.
fn start_into_files(lab: &Lab, line: &str) -> Running {
    let [out, errors] = ["out.txt", "errors.txt"].map(|name| File::create(lab.path(name)).unwrap());
    Running(
        lab.command(line)
            .stdout(out)
            .stderr(errors)
            .spawn()
            .unwrap(),
    )
}

fn interrupt(mut running: Running) -> Option<i32> {
    running.signal("INT");
    running.0.wait().unwrap().code()
}

#[rstest]
#[case("monitor --mmsi 211999001", 3, "draught 2.80 m")]
#[case("decode", 0, "draught 2.80 m")]
#[case("audit", 0, "pass 211999001")]
fn nothing_is_written_and_a_lost_link_ends_the_listening(
    #[case] command: &str,
    #[case] status: i32,
    #[case] words: &str,
) {
    let (address, written) = server(FI10.to_owned());
    Lab::new()
        .run(&format!("iais {command} --device tcp://{address}"))
        .is(status, words)
        .is(status, "Was the cable unplugged");
    assert_eq!(written.join().unwrap(), b"");
}

#[test]
fn a_time_in_the_line_counts_before_that_of_its_arrival() {
    let (address, _) = server(format!("\\c:1790000000*54\\{FI10}\r\n{FI10}\r\n"));
    let before = jiff::Timestamp::now().as_second() as f64;
    let printed = Lab::new().run(&format!(
        "IAIS_PASSWORD=x iais decode --json --device tcp://{address}"
    ));
    let time =
        |line| serde_json::from_str::<serde_json::Value>(line).unwrap()["unix_time"].as_f64();
    let times: Vec<_> = printed.text.lines().take(2).filter_map(time).collect();
    assert_eq!(times[0], 1_790_000_000.0);
    assert!((before..before + 60.0).contains(&times[1]), "{times:?}");
}

#[test]
fn alarms_texts_settings_and_bad_lines_are_followed() {
    let bodies = [
        "$AIALR,,002,A,V,AIS: antenna VSWR",
        "$AIALR,,026,A,V,AIS: no position",
        "$AIALR,,002,V,V,AIS: antenna VSWR",
        "$AIALR,,026,A,A,AIS: no position",
        "$AITXT,01,01,99,clear^1B[2J, with Sesame",
        "$PIWWIVD,0,1,1,2.8,6.1,0,3,0,0",
    ];
    let (address, _) = server(bodies.map(sentence).concat() + &FI10.replace("*06", "*07\r\n"));
    Lab::new()
        .run(&format!(
            "IAIS_PASSWORD=Sesame iais monitor --device tcp://{address}"
        ))
        .is(3, "Alarm 002 ended")
        .is(
            3,
            "Alarms       026 AIS: no position (acknowledged)\nPIWWIVD",
        )
        .is(3, "draught 2.80 m, air_draught 6.10 m")
        .is(3, "Texts        clear\\u{1b}[2J, with <password>")
        .is(3, "1 line; the last: its checksum is wrong");
}

#[rstest]
#[case("monitor --mmsi 211999001", "FI 10            4 ")]
#[case("decode", "line 4,")]
#[case("audit", "4 messages")]
fn datagrams_are_read_until_ctrl_c(#[case] command: &str, #[case] words: &str) {
    let lab = Lab::new();
    let port = free_udp_port();
    let running = start_into_files(&lab, &format!("iais {command} --device udp://:{port}"));
    lab.wait_for("errors.txt", "Listening to");
    lab.run(&format!("iais {command} --device udp://:{port}"))
        .is(3, "Another program listens there");
    let sender = UdpSocket::bind("127.0.0.1:0").unwrap();
    let two_lines = format!("{FI10}\r\n{FI10}\r\n");
    for datagram in [FI10, "", &two_lines, &FI10[..20], &FI10[20..]] {
        sender
            .send_to(datagram.as_bytes(), ("127.0.0.1", port))
            .unwrap();
    }
    thread::sleep(Duration::from_secs(2));
    assert_eq!(interrupt(running), Some(0));
    assert!(
        lab.read("out.txt").contains(words),
        "{}",
        lab.read("out.txt")
    );
}

#[test]
fn a_wrong_baud_rate_and_a_silent_port_are_named() {
    let lab = Lab::new();
    let (_sim, port) = lab.serve("iais sim --baud 4800");
    lab.run(&format!("iais monitor --device {port} --for 4s"))
        .is(3, "the baud rate of 38400 is probably wrong");
    lab.run(&format!(
        "iais monitor --device {port} --for 3s --baud 4800"
    ))
    .is(0, "MMSI 211987650");
    let (_master, slave) = TTYPort::pair().unwrap();
    lab.run(&format!(
        "iais monitor --device {} --for 200ms",
        slave.name().unwrap()
    ))
    .is(3, "the port is silent");
}

#[test]
fn on_a_terminal_the_screen_fits_and_ctrl_c_gives_the_terminal_back() {
    let (mut master, slave) = TTYPort::pair().unwrap();
    let terminal = OpenOptions::new()
        .write(true)
        .open(slave.name().unwrap())
        .unwrap();
    let size = rustix::termios::Winsize {
        ws_row: 14,
        ws_col: 44,
        ws_xpixel: 0,
        ws_ypixel: 0,
    };
    rustix::termios::tcsetwinsize(&terminal, size).unwrap();
    let lab = Lab::new();
    let mut command = lab.command("TERM=xterm NO_COLOR=1 iais monitor --device sim:quick");
    let mut running = Running(command.stdout(terminal).spawn().unwrap());
    let mut bytes = Vec::new();
    let mut read_until = |words: &str| {
        let started = Instant::now();
        while !String::from_utf8_lossy(&bytes).contains(words) {
            assert!(started.elapsed() < Duration::from_secs(60), "{words}");
            // It ends with a time-out.
            let _ = master.read_to_end(&mut bytes);
        }
    };
    read_until("eni \"04700815\"");
    running.signal("INT");
    read_until("heading_quality");
    assert_eq!(running.0.wait().unwrap().code(), Some(0));

    let text = String::from_utf8_lossy(&bytes)
        .replace("\x1b[K", "")
        .replace("\x1b[J", "");
    let (drawn, last) = text.split_once("\x1b[?1049l").unwrap();
    for frame in drawn.split("\x1b[H").skip(1) {
        assert!(
            frame.lines().count() <= 14 && !frame.contains('\x1b'),
            "{frame}"
        );
        assert!(
            frame.lines().all(|line| line.chars().count() < 44),
            "{frame}"
        );
    }
    assert!(drawn.contains("Interval") && last.contains("MMSI 211987650"));
}

#[test]
fn send_asks_first_and_its_change_stays() {
    let lab = Lab::new();
    let (_sim, port) = lab.serve("iais sim --fault quick");
    let send = format!("iais send --device {port} PIWWIVD draught=2.5");
    lab.run(&send).is(3, "Give --yes");
    lab.run_with_input(&send, "n\n")
        .is(3, "you declined\n  The sentence was not sent");
    lab.run_with_input(&send, "y\n")
        .is(0, "This goes to the unit with MMSI 211987650")
        .is(0, "1.35 m -> 2.50 m");
    lab.run(&format!("{send} --yes")).is(0, "already held");
}

#[test]
fn the_power_is_switched_by_lines_over_tcp() {
    let lab = Lab::new();
    let steps =
        "[{ power: off }, { wait: 1s }, { silence: { vdo: position, for: 2s } }, { power: on }]";
    lab.write("s.yaml", format!("cases: [{{ id: off, steps: {steps} }}]"));
    let _sim = lab.serve("iais sim --fault quick --listen --write-bench bench.yaml");
    lab.run("iais run s.yaml --bench bench.yaml --yes --out out")
        .is(0, "PASS");
    let transcript = lab.read("out/transcript.log");
    let (check, case) = transcript.split_once("# case ").unwrap();
    assert_eq!(
        [check, case].map(|part| part.matches("power< done").count()),
        [2, 2]
    );
}

#[test]
fn a_power_port_that_cannot_be_opened_is_found_before_the_run() {
    let lab = Lab::new();
    lab.write(
        "bench.yaml",
        "power: { port: /no/such/relay, on: R1 ON, off: R1 OFF }",
    );
    let (_sim, port) = lab.serve("iais sim --fault quick --listen");
    lab.run(&format!(
        "iais run s.yaml --device {port} --bench bench.yaml --yes"
    ))
    .is(3, "cannot open /no/such/relay");
}

#[rstest]
fn every_role_works_over_the_network(#[values("tcp", "udp")] monitor: &str) {
    let lab = Lab::new();
    lab.write("s.yaml", ROLES);
    // Its VDO says nothing of transmissions, so the cases can pass only by the monitor.
    let _sim = lab.serve("iais sim --fault quick,lettered-vdo --listen --write-bench bench.yaml");
    let bench = lab.read("bench.yaml");
    assert_eq!(bench.matches("tcp://127.0.0.1:").count(), 5, "{bench}");
    if monitor == "udp" {
        let served = bench
            .lines()
            .find_map(|line| line.strip_prefix("monitor: tcp://"))
            .unwrap();
        let port = free_udp_port();
        relay_as_datagrams(TcpStream::connect(served).unwrap(), port);
        lab.write(
            "bench.yaml",
            bench.replace(&format!("tcp://{served}\n"), &format!("udp://:{port}\n")),
        );
    }
    lab.run("iais run s.yaml --bench bench.yaml --yes --out out")
        .is(0, "2 pass");
    let transcript = lab.read("out/transcript.log");
    for mark in ["monitor<", "air>", "sensors>"] {
        assert!(transcript.contains(mark), "{mark}");
    }
    lab.run("iais verify out").is(0, "");
}

/// As a software receiver does: one line a datagram, without its end.
fn relay_as_datagrams(from: TcpStream, port: u16) {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    thread::spawn(move || {
        for line in BufReader::new(from).lines().map_while(Result::ok) {
            socket
                .send_to(line.as_bytes(), ("127.0.0.1", port))
                .unwrap();
        }
    });
}
