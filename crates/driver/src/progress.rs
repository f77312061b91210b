//! One line on the terminal that says how far a long build has come.

use std::io::Write;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use dictum_source::ModuleId;

use crate::artefact::Phase;
use crate::schedule::lock;

/// A build that is shorter than this shows nothing.
const PATIENCE: Duration = Duration::from_millis(500);
const ERASE_LINE: &str = "\r\x1b[K";

pub(crate) struct Progress {
    /// None if progress is not wanted.
    started: Option<Instant>,
    total: usize,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    begun: usize,
    shown: bool,
}

impl Progress {
    pub fn new(wanted: bool, total: usize) -> Progress {
        Progress { started: wanted.then(Instant::now), total, state: Mutex::default() }
    }

    pub fn begin(&self, phase: Phase, module: ModuleId) {
        let Some(started) = self.started else { return };
        let mut state = lock(&self.state);
        state.begun += 1;
        if started.elapsed() < PATIENCE {
            return;
        }
        state.shown = true;
        let verb = match phase {
            Phase::Check => "checking",
            Phase::Optimise => "optimising",
            Phase::Generate => "compiling",
        };
        let remark = if module.is_library() { " (only this once)" } else { "" };
        let percent = 100 * (state.begun - 1) / self.total;
        show(&format!("{ERASE_LINE}[{percent:2}%] {verb} {module}{remark}"));
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if lock(&self.state).shown {
            show(ERASE_LINE);
        }
    }
}

fn show(text: &str) {
    std::io::stderr().write_all(text.as_bytes()).ok();
}
