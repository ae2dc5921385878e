//! A directory with `iais.exe`, and a Wine of its own to run it in.

use super::build::random_numbers_library;
use crate::support::output;
use anyhow::{Context, Result, bail, ensure};
use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

pub struct Wine {
    dir: tempfile::TempDir,
    /// `iais` for Linux, which is the unit.
    native: PathBuf,
}

/// A process that ends with the trial.
pub struct Running(Child);

impl Running {
    /// Wine makes Ctrl-C of the signal.
    pub fn interrupt(mut self) -> Result<ExitStatus> {
        let kill = format!("kill -INT {}", self.0.id());
        output(Command::new("sh").args(["-c", &kill]))?;
        Ok(self.0.wait()?)
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().ok();
        self.0.wait().ok();
    }
}

impl Wine {
    pub fn install(exe: &Path, native: PathBuf) -> Result<Self> {
        let wine = Self {
            dir: tempfile::tempdir()?,
            native,
        };
        wine.version()
            .context("on Debian: apt-get install wine wine64")?;
        // Wine links the COM ports anew whenever its server starts, so the server stays.
        fs::create_dir(wine.path("prefix"))?;
        wine.command("wineserver").arg("--persistent").status()?;
        wine.command("wine").args(["wineboot", "--init"]).status()?;
        random_numbers_library(&wine.path("prefix/drive_c/windows/system32"))?;
        fs::copy(exe, wine.path("iais.exe"))?;
        Ok(wine)
    }

    pub fn version(&self) -> Result<String> {
        let version = output(self.command("wine").arg("--version").stdout(Stdio::piped()))?;
        Ok(version.trim().to_owned())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.dir.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) -> Result<()> {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap_or(&path))?;
        Ok(fs::write(path, bytes)?)
    }

    pub fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.path(name)).unwrap_or_default()).into_owned()
    }

    fn command(&self, program: impl AsRef<Path>) -> Command {
        let mut command = Command::new(program.as_ref());
        command
            .current_dir(self.dir.path())
            .env("WINEPREFIX", self.path("prefix"))
            .env("WINEDEBUG", "-all")
            // Wine would offer to download these two.
            .env("WINEDLLOVERRIDES", "mscoree,mshtml=")
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(Stdio::null());
        command
    }

    pub fn start(&self, args: &[&str]) -> Result<Running> {
        let mut wine = self.command("wine");
        Ok(Running(wine.arg("iais.exe").args(args).spawn()?))
    }

    /// `iais.exe` must end with this status, and say these words.
    pub fn expect(&self, args: &[&str], status: i32, words: &str) -> Result<()> {
        self.run(
            self.command("wine").arg("iais.exe").args(args),
            status,
            words,
        )
    }

    /// The same of `iais` for Linux.
    pub fn expect_on_linux(&self, args: &[&str], status: i32, words: &str) -> Result<()> {
        self.run(self.command(&self.native).args(args), status, words)
    }

    fn run(&self, command: &mut Command, status: i32, words: &str) -> Result<()> {
        // Not a pipe, which Wine's own services would keep open.
        let log = File::create(self.path("output.txt"))?;
        let ended = command.stdout(log.try_clone()?).stderr(log).status()?;
        let text = self.read("output.txt");
        ensure!(
            ended.code() == Some(status) && text.contains(words),
            "wanted {status} and {words:?} of {:?}, got {ended}:\n{text}",
            Vec::from_iter(command.get_args())
        );
        Ok(())
    }

    /// A simulated unit on a pty, which is then `COM7`.
    pub fn plug_in_unit(&self) -> Result<Running> {
        let mut sim = self.command(&self.native);
        sim.args(["sim", "--fault", "quick"]).stdout(Stdio::piped());
        let mut sim = Running(sim.spawn()?);
        let mut lines = BufReader::new(sim.0.stdout.as_mut().context("no pipe")?).lines();
        let pty = lines.next().context("the simulator named no pty")??;
        let link = ["-sf", pty.as_str(), "prefix/dosdevices/com7"];
        ensure!(self.command("ln").args(link).status()?.success());
        Ok(sim)
    }

    pub fn wait_for(&self, name: &str, words: &str) -> Result<()> {
        let started = Instant::now();
        while !self.read(name).contains(words) {
            if started.elapsed() > Duration::from_secs(120) {
                bail!("{name} never had {words:?}:\n{}", self.read(name));
            }
            std::thread::sleep(Duration::from_millis(20));
        }
        Ok(())
    }
}

impl Drop for Wine {
    fn drop(&mut self) {
        self.command("wineserver").arg("--kill").status().ok();
    }
}
