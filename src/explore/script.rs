//! All that an exploration may do, and the suites that say so.

use super::episodes::episodes;
use super::moves::{Fields, Move, flow};
use super::sweep;
use crate::bench::Profile;
use crate::files;
use crate::record::{Exploration, RunFinding};
use crate::suite::{self, Plan, Root};
use crate::text::join;

/// These keep each file well within its limits.
const EPISODES_A_FILE: usize = 100;
const ROWS_A_FILE: usize = 1024;

/// A run counts the episodes first, and then the rows of the sweep.
pub(crate) struct Script {
    profile: Profile,
    title: String,
    episodes: Vec<Vec<Move>>,
    rows: Vec<Fields>,
}

impl Script {
    pub fn new(exploration: Exploration, profile: &Profile) -> Self {
        let duration = exploration.duration_ms.unwrap_or(1);
        let (episodes, rows) = match exploration.sweep {
            true => (sweep::rate_episodes(), sweep::rows(exploration.seed)),
            false => (episodes(exploration.seed, duration, profile), Vec::new()),
        };
        Self {
            profile: profile.clone(),
            title: format!("iais {}", exploration.describe()),
            episodes,
            rows,
        }
    }

    /// With literal values.
    pub(super) fn row(&self, index: usize) -> Vec<Move> {
        let Some(row) = index.checked_sub(self.episodes.len()) else {
            return self.episodes[index].clone();
        };
        sweep::row(&self.profile, |column| {
            let cell = self.rows[row].iter().find(|(name, _)| *name == column);
            cell.map(|(_, value)| value.clone()).unwrap_or_default()
        })
    }

    pub fn plan(&self) -> Result<(Vec<Root>, Plan), String> {
        let stem = if self.rows.is_empty() {
            "episodes"
        } else {
            "rates"
        };
        let episodes = self.episodes.chunks(EPISODES_A_FILE).zip(1..);
        let mut files: Vec<_> = episodes
            .map(|(part, number)| (format!("{stem}-{number}.yaml"), self.episode_file(part)))
            .collect();
        let rows = self.rows.chunks(ROWS_A_FILE).zip(1..);
        files.extend(
            rows.map(|(part, number)| (format!("sweep-{number}.yaml"), self.table_file(part))),
        );
        load(&files)
    }

    fn episode_file(&self, episodes: &[Vec<Move>]) -> String {
        let case =
            |(moves, number): (&Vec<Move>, i32)| format!("  - id: \"{number}\"\n{}", steps(moves));
        format!(
            "title: {}\ncases:\n{}",
            self.title,
            join(episodes.iter().zip(1..).map(case), "")
        )
    }

    fn table_file(&self, rows: &[Fields]) -> String {
        let row = |row: &Fields| format!("      - {}\n", flow(row));
        let moves = sweep::row(&self.profile, |column| format!("${column}"));
        format!(
            "title: {}\ncases:\n  - id: values\n{}    for_each:\n{}",
            self.title,
            steps(&moves),
            join(rows.iter().map(row), "")
        )
    }
}

fn steps(moves: &[Move]) -> String {
    let lines = moves.iter().map(|step| format!("      - {step}\n"));
    format!("    steps:\n{}", join(lines, ""))
}

pub(super) fn load(files: &[(String, String)]) -> Result<(Vec<Root>, Plan), String> {
    let roots = Vec::from_iter(files.iter().map(|(name, _)| Root::named(name.clone())));
    let read = |wanted: &str| {
        let file = files.iter().find(|(name, _)| name == wanted);
        file.map(|(_, text)| text.clone().into_bytes())
            .ok_or_else(|| format!("{wanted} was not generated"))
    };
    let plan = suite::load(&roots, &read).map_err(|all| files::mistakes(&all))?;
    Ok((roots, plan))
}

/// A suite of one case.
pub(crate) fn reproducer(moves: &[Move], finding: &RunFinding) -> String {
    let title = serde_json::Value::from(finding.what.replace('$', ""));
    format!(
        "title: Found by iais explore\n# The reference model judges all that the unit sends during these steps.\n\
         cases:\n  - id: {id}\n    title: {title}\n    requirements: [{id}]\n{}",
        steps(moves),
        id = finding.requirement
    )
}
