#[path = "../../tests/lab/gmsk.rs"]
mod gmsk;

use super::packet::PacketFlaw;
use super::*;
use crate::ais::{Bits, Message, SignBit};
use crate::nmea::encapsulate;
use gmsk::{Sender, add_noise, as_cs16};
use proptest::prelude::*;
use rstest::rstest;

const MESSAGE: [u8; 21] = *b"\x04\x32\xff\xfe\x7e\x7e\x00fourteen bytes";
const UNIT: u32 = 211_000_001;

fn bits(bytes: &[u8]) -> Bits {
    let mut bits = Bits::default();
    bytes.iter().for_each(|byte| bits.push((*byte).into(), 8));
    bits
}

fn sampling(rate: u32, format: SampleFormat) -> Sampling {
    Sampling::new(rate, format, MIDDLE).unwrap()
}

fn receive(sampling: Sampling, bytes: &[u8]) -> Vec<Burst> {
    let mut receiver = Receiver::new(sampling);
    [receiver.push(bytes), receiver.finish()].concat()
}

/// The burst begins after 50 ms.
fn receive_from(sender: Sender, eb_n0: f64) -> Vec<Burst> {
    let silence = vec![[0.0; 2]; 4800];
    let mut samples = [silence.clone(), sender.burst(&MESSAGE), silence].concat();
    add_noise(&mut samples, eb_n0, &mut fastrand::Rng::with_seed(1));
    receive(sampling(96_000, SampleFormat::Cs16), &as_cs16(&samples))
}

fn through_the_modem(sampling: Sampling, transmissions: &[Transmission]) -> Vec<Burst> {
    let mut modulator = Modulator::new(sampling);
    transmissions.iter().for_each(|it| modulator.add(it));
    let mut samples = modulator.samples_until(0.25);
    Noise::new(0.002, 1).add_to(&mut samples);
    receive(sampling, &sampling.format().bytes_of(&samples))
}

/// The limits are the uncertainties that a report states.
#[rstest]
fn another_transmitter_is_read_and_measured(
    #[values((-4000.0, 0.35), (-25.0, 0.5), (4000.0, 0.65))] (carrier, index): (f64, f64),
    #[values(0.3, 0.4, 0.5)] bt: f64,
    #[values(false, true)] training_begins_with_one: bool,
) {
    let sender = Sender {
        frequency: 25_000.0 + carrier,
        index,
        bt,
        training_begins_with_one,
        ..Sender::ON_A
    };
    let [burst] = &receive_from(sender, 60.0)[..] else {
        panic!("not one burst")
    };
    let packet = burst.packet.as_ref().unwrap();
    assert_eq!(
        (burst.channel, burst.message(), packet.flaw),
        (Channel::B, Some(&bits(&MESSAGE)), None)
    );
    assert!(
        (f64::from(packet.carrier) - carrier).abs() < 5.0,
        "{packet:?}"
    );
    assert!((f64::from(packet.index) - index).abs() < 0.01, "{packet:?}");
    assert!((burst.start - 0.05).abs() < 10e-6, "{burst:?}");
    // A straight rise takes 0.79 of its time from -20 dB to -1 dB.
    let ramp = 0.79 * sender.rise as f64 / gmsk::RATE;
    assert!(
        (f64::from(packet.ramp.unwrap()) - ramp).abs() < 30e-6,
        "{packet:?}"
    );
}

#[test]
fn the_noise_is_measured_too() {
    let bursts = receive_from(Sender::ON_A, 20.0);
    assert!(
        (bursts[0].snr - 20.0).abs() < 1.5 && (bursts[0].level + 20.0).abs() < 0.5,
        "{bursts:?}"
    );
}

#[test]
fn the_modulator_gives_the_phase_of_another_transmitter() {
    let mut modulator = Modulator::new(sampling(96_000, SampleFormat::Cf32));
    modulator.add(&Transmission::new(&bits(&MESSAGE), Channel::A, 0.0));
    let pairs = modulator
        .samples_until(0.024)
        .into_iter()
        .zip(Sender::ON_A.burst(&MESSAGE));
    let turns = pairs
        .skip(80)
        .map(|(ours, [i, q])| f64::from(ours.arg()) - q.atan2(i));
    let worst = turns
        .map(|turn| (turn / 2.0).sin().abs())
        .fold(0.0, f64::max);
    assert!(worst < 0.01, "{worst}");
}

#[rstest]
#[case(96_000, SampleFormat::Cu8, MIDDLE)]
#[case(250_000, SampleFormat::Cs16, MIDDLE + 50_000)]
#[case(1_234_567, SampleFormat::Cf32, MIDDLE)]
#[case(2_000_000, SampleFormat::Cs8, MIDDLE - 300_000)]
#[case(8_000_000, SampleFormat::Cs8, MIDDLE)]
fn both_channels_are_read_at_once_at_any_rate(
    #[case] rate: u32,
    #[case] format: SampleFormat,
    #[case] centre: u32,
) {
    let (long, short) = (bits(&MESSAGE.repeat(6)), bits(&MESSAGE[..9]));
    let given = [
        (&long, Channel::A, 0.01),
        (&short, Channel::B, 0.02),
        (&short, Channel::B, 0.02 + SLOT),
    ];
    let transmissions = given.map(|(bits, channel, start)| Transmission {
        amplitude: 0.4,
        ..Transmission::new(bits, channel, start)
    });
    let bursts = through_the_modem(Sampling::new(rate, format, centre).unwrap(), &transmissions);
    let read = Vec::from_iter(
        bursts
            .iter()
            .map(|it| (it.message().unwrap(), it.channel, (it.start * 1e4).round())),
    );
    assert_eq!(
        read,
        given.map(|(bits, channel, start)| (bits, channel, (start * 1e4).round()))
    );
}

#[rstest]
#[case::short_training(|packet: &mut Vec<bool>| drop(packet.drain(..8)), Some(PacketFlaw::Training))]
#[case::uneven_training(|packet: &mut Vec<bool>| packet[10..12].reverse(), Some(PacketFlaw::Training))]
#[case::unsettled_start(|packet: &mut Vec<bool>| drop(packet.drain(..2)), None)]
#[case::turned_bit(|packet: &mut Vec<bool>| packet[33] ^= true, Some(PacketFlaw::Crc))]
#[case::no_end_flag(|packet: &mut Vec<bool>| packet.truncate(packet.len() - 8), Some(PacketFlaw::EndFlag))]
#[case::no_stuffing(|packet: &mut Vec<bool>| set_body(packet, 168, <[bool]>::to_vec), Some(PacketFlaw::Stuffing))]
#[case::partial_byte(|packet: &mut Vec<bool>| set_body(packet, 110, stuffed), Some(PacketFlaw::PartialByte))]
fn a_flaw_of_the_packet_is_named(
    #[case] spoil: fn(&mut Vec<bool>),
    #[case] flaw: Option<PacketFlaw>,
) {
    let mut transmission = Transmission::new(&bits(&MESSAGE), Channel::A, 0.03);
    spoil(&mut transmission.packet);
    let bursts = through_the_modem(sampling(96_000, SampleFormat::Cs16), &[transmission]);
    assert_eq!(
        Vec::from_iter(bursts.iter().map(|it| it.packet.as_ref().unwrap().flaw)),
        [flaw]
    );
}

fn set_body(packet: &mut Vec<bool>, length: usize, stuff: fn(&[bool]) -> Vec<bool>) {
    let data = &data_of(&bits(&MESSAGE))[..length];
    packet.truncate(TRAINING_BITS + FLAG.len());
    packet.extend(stuff(&[data, &check_sequence(data)].concat()));
    packet.extend(FLAG);
}

#[test]
fn a_burst_without_a_packet_is_reported() {
    let mut carrier = Transmission::new(&bits(&MESSAGE), Channel::B, 0.03);
    carrier.packet.fill(true);
    let bursts = through_the_modem(sampling(96_000, SampleFormat::Cs16), &[carrier]);
    assert!(
        matches!(
            bursts[..],
            [Burst {
                channel: Channel::B,
                packet: None,
                ..
            }]
        ),
        "{bursts:?}"
    );
}

#[rstest]
#[case::its_image(&MESSAGE, 1)]
#[case::another_station(b"something else", 2)]
fn a_weak_copy_on_the_other_channel_is_no_transmission(#[case] weak: &[u8], #[case] heard: usize) {
    let strong = Transmission::new(&bits(&MESSAGE), Channel::A, 0.03);
    let weak = Transmission {
        amplitude: 0.02,
        ..Transmission::new(&bits(weak), Channel::B, 0.03)
    };
    assert_eq!(
        through_the_modem(sampling(96_000, SampleFormat::Cs16), &[strong, weak]).len(),
        heard
    );
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, ..crate::seeded() })]

    #[test]
    fn the_bytes_may_be_cut_anywhere(size in 1_usize..5000) {
        let sampling = sampling(96_000, SampleFormat::Cs16);
        let bytes = as_cs16(&Sender::ON_A.burst(&MESSAGE));
        let mut receiver = Receiver::new(sampling);
        let mut bursts = Vec::from_iter(bytes.chunks(size).flat_map(|part| receiver.push(part)));
        bursts.extend(receiver.finish());
        let expected = bits(&MESSAGE);
        prop_assert_eq!(Vec::from_iter(bursts.iter().map(Burst::message)), [Some(&expected)]);
    }

    #[test]
    fn no_bytes_give_a_message_or_a_panic(seed: u64, format in 0_usize..4, run in 1_usize..400) {
        let mut random = fastrand::Rng::with_seed(seed);
        let bytes = Vec::from_iter((0..100_000 / run).flat_map(|_| vec![random.u8(..); run]));
        let bursts = receive(sampling(96_000, SampleFormat::NAMES[format].1), &bytes);
        prop_assert!(bursts.iter().all(|it| it.message().is_none()));
    }
}

/// A transceiver whose monitor is 1.2345 s ahead of its transmitter, and hears that 3 kHz too high.
struct Station(Transceiver);

impl Station {
    const DELAY: f64 = 1.2345;

    fn new() -> Self {
        let mut transceiver = Transceiver::new(Some(sampling(96_000, SampleFormat::Cs16)));
        transceiver.set_listening(true);
        transceiver.handle_order(Order::Follow(UNIT));
        transceiver.handle_order(Order::Transmit);
        Self(transceiver)
    }

    /// Returns the packets as the monitor hears them, in the next second.
    fn radiate(&mut self, courses: std::ops::Range<u16>) -> Vec<Burst> {
        for course in courses {
            let json = format!(r#"{{"type":1,"mmsi":244000001,"course":{course}}}"#);
            let message = Message::from_json(&json, SignBit::Last).unwrap();
            self.0
                .handle_sentence(encapsulate(false, message.bits(), Some('B'), 0)[0].as_bytes());
        }
        let stream = self.0.stream().unwrap();
        let start = stream.now();
        let mut bursts = receive(stream.sampling(), &stream.bytes_until(start + 1.0));
        for burst in &mut bursts {
            burst.start += start + Self::DELAY;
            burst.packet.iter_mut().for_each(|it| it.carrier += 3000.0);
        }
        bursts
    }

    fn hear_the_unit(&mut self, start: f64, increment: u64) {
        let mut report =
            Message::from_json(&format!(r#"{{"type":3,"mmsi":{UNIT}}}"#), SignBit::Last)
                .unwrap()
                .bits()
                .clone();
        // Two slots (ITU-R M.1371-5, Annex 2, Table 20).
        report.overwrite(151, &Bits::of(increment << 4 | 1 << 1, 17));
        let transmission = Transmission::new(&report, Channel::A, 0.03);
        let mut bursts = through_the_modem(sampling(96_000, SampleFormat::Cs16), &[transmission]);
        self.0.handle_burst(Burst {
            start,
            ..bursts.remove(0)
        });
    }

    fn calibrated() -> Self {
        let mut station = Self::new();
        let first = station.radiate(0..1).remove(0);
        station.0.handle_burst(first);
        station
    }
}

#[test]
fn the_bench_keeps_to_the_units_grid_around_the_slots_that_it_has_announced_and_on_its_frequency() {
    let mut station = Station::calibrated();
    station.hear_the_unit(2.0, 20);
    let bursts = station.radiate(1..11);
    let slots = Vec::from_iter(
        bursts
            .iter()
            .map(|it| ((it.start - 2.0) / SLOT * 100.0).round() / 100.0),
    );
    assert_eq!(
        slots,
        [14.0, 15.0, 16.0, 17.0, 18.0, 23.0, 24.0, 25.0, 26.0, 27.0]
    );
    assert!(
        bursts
            .iter()
            .all(|it| it.packet.as_ref().unwrap().carrier.abs() < 5.0)
    );
}

#[test]
fn its_own_packet_that_comes_late_is_a_break() {
    let mut station = Station::calibrated();
    let [on_time, mut late] = <[Burst; 2]>::try_from(station.radiate(1..3)).unwrap();
    late.start += 0.004;
    assert!(matches!(
        station.0.handle_burst(on_time)[..],
        [News::Heard(_)]
    ));
    assert!(
        matches!(&station.0.handle_burst(late)[..], [_, News::Broken(how)] if how.contains("4.0 ms"))
    );
}

#[test]
fn it_sends_nothing_while_its_monitor_is_down() {
    let mut station = Station::new();
    station.0.set_listening(false);
    assert_eq!(station.radiate(0..1), []);
}

#[test]
fn it_has_no_samples_before_the_order_nor_ever_after_a_stop() {
    let mut transceiver = Transceiver::new(Some(sampling(96_000, SampleFormat::Cs8)));
    let has_samples = [
        Order::Follow(UNIT),
        Order::Transmit,
        Order::Stop,
        Order::Transmit,
    ]
    .map(|order| {
        transceiver.handle_order(order);
        transceiver.stream().is_some()
    });
    assert_eq!(has_samples, [false, true, false, false]);
}
