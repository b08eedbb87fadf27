//! Lays the panel and its status out for a window of any size.

use super::braille;
use crate::hal::Update;
use crate::{Picture, Sim};

/// Below the panel: a violation or note, the last update, and the keys.
const STATUS_LINES: usize = 3;
const OWN_KEYS: &str = "Ctrl-S saves a PNG, Ctrl-C quits";

/// All that is shown.
#[derive(Clone, PartialEq)]
pub(super) struct View {
    pub(super) picture: Picture,
    /// Of a character panel.
    rows: Vec<String>,
    update: Update,
    /// The first violation, or else the first note.
    finding: Option<String>,
    pub(super) help: String,
    /// What became of the last Ctrl-S.
    pub(super) message: String,
}

impl View {
    pub(super) fn of(sim: &Sim) -> Self {
        let update = sim.board().pace().map(|pace| pace.last_update);
        Self {
            picture: sim.appearance(),
            rows: sim.rows(),
            update: update.unwrap_or_default(),
            finding: None,
            help: String::new(),
            message: String::new(),
        }
    }

    pub(super) fn renew(&mut self, sim: &Sim) {
        let now = Self::of(sim);
        (self.picture, self.rows, self.update) = (now.picture, now.rows, now.update);
    }

    /// Leaves the violations for the program to take.
    pub(super) fn diagnose(&mut self, sim: &Sim) {
        let violation = sim.board().bench.violations.first().cloned();
        self.finding = match violation {
            Some(violation) => Some(format!("violation {violation}")),
            None => sim.notes().first().map(|note| format!("note: {note}")),
        };
    }

    /// A character for two pixels where there is room, and else for eight.
    fn panel(&self, columns: usize, rows: usize) -> Option<Vec<String>> {
        let (width, height) = (self.picture.width(), self.picture.height());
        if width <= columns && height.div_ceil(2) <= rows {
            Some(
                self.picture
                    .to_terminal()
                    .lines()
                    .map(String::from)
                    .collect(),
            )
        } else if width.div_ceil(2) <= columns && height.div_ceil(4) <= rows {
            Some(braille::lines(&self.picture))
        } else {
            None
        }
    }

    /// The window in which a character holds `across` by `down` pixels.
    fn window_for(&self, across: usize, down: usize) -> String {
        let columns = self.picture.width().div_ceil(across) + 1;
        let rows = self.picture.height().div_ceil(down) + STATUS_LINES;
        format!("{columns} x {rows}")
    }

    pub(super) fn lines(&self, (columns, rows): (usize, usize)) -> Vec<String> {
        let width = columns.saturating_sub(1).max(1);
        let Some(mut lines) = self.panel(width, rows.saturating_sub(STATUS_LINES)) else {
            let needed = self.window_for(2, 4);
            let text = format!(
                "The window is too small: it is {columns} x {rows}, and this panel needs {needed}. \
                 Ctrl-C quits."
            );
            return wrapped(&text, width).take(rows).collect();
        };
        let is_reduced = lines.len() < self.picture.height().div_ceil(2);

        let Update { bytes, .. } = self.update;
        let milliseconds = self.update.bus_time().as_secs_f64() * 1e3;
        let update = format!("last update: {bytes} bytes, {milliseconds:.2} ms");
        let own_keys = Some(self.message.as_str()).filter(|message| !message.is_empty());
        let own_keys = own_keys.unwrap_or(OWN_KEYS);
        let mut status = vec![format!("{update} | {own_keys}"), self.help.clone()];
        status.extend(self.finding.iter().flat_map(|text| wrapped(text, width)));
        if is_reduced {
            let needed = self.window_for(1, 2);
            status.push(format!(
                "The panel is reduced. A window of {needed} shows it in full."
            ));
            status.extend(self.rows.iter().map(|row| format!("|{row}|")));
        }
        let printable =
            |line: &String| String::from_iter(line.chars().filter(|c| !c.is_control()).take(width));
        lines.extend(status.iter().filter(|line| !line.is_empty()).map(printable));
        lines.truncate(rows);
        lines
    }

    /// What stays in the terminal after the view has closed.
    pub(super) fn summary(&self, columns: usize) -> Vec<String> {
        let mut lines = self.panel(columns, usize::MAX).unwrap_or_default();
        lines.extend(self.finding.clone());
        lines
    }
}

/// Broken at spaces, or within a word that is longer than a line.
fn wrapped(text: &str, width: usize) -> impl Iterator<Item = String> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let end = match rest.char_indices().nth(width) {
            Some((limit, _)) => rest[..limit].rfind(' ').map_or(limit, |space| space + 1),
            None => rest.len(),
        };
        let line;
        (line, rest) = rest.split_at(end);
        (end > 0).then(|| line.to_owned())
    })
}
