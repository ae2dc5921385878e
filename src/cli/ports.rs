//! `iais ports`: the serial ports of this computer.

use super::outcome::{Exit, Failure, Outcome};
use super::terminal::say;
use crate::text::join;
use serialport::SerialPortType;

/// List this computer's serial ports
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:
  iais ports")]
pub struct Args {}

pub fn run(_: Args) -> Outcome {
    // serialport reads this directory on Linux, and panics without it, as in some containers.
    let listable = !cfg!(target_os = "linux") || std::path::Path::new("/sys/class/tty").is_dir();
    let ports = if listable {
        serialport::available_ports()
    } else {
        Ok(Vec::new())
    };
    let mut ports = ports
        .map_err(|error| Failure::blocked(format!("cannot list the serial ports: {error}")))?;
    ports.sort_by(|a, b| a.port_name.cmp(&b.port_name));
    for port in &ports {
        let kind = match &port.port_type {
            SerialPortType::UsbPort(usb) => {
                let names = [&usb.manufacturer, &usb.product, &usb.serial_number];
                let names = join(names.into_iter().flatten(), " ");
                format!("USB {:04x}:{:04x} {names}", usb.vid, usb.pid)
            }
            SerialPortType::PciPort => "PCI".to_owned(),
            SerialPortType::BluetoothPort => "Bluetooth".to_owned(),
            SerialPortType::Unknown => String::new(),
        };
        say(format!("{:16} {kind}", port.port_name).trim_end());
    }
    if ports.is_empty() {
        say(
            "No serial port was found. Plug the adapter in, or give --device tcp://HOST:PORT for a serial device server.",
        );
    }
    Ok(Exit::Success)
}
