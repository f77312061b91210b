//! One line on the terminal that says how far a long build has come.

use std::io::Write;
use std::sync::Mutex;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use dictum_source::ModuleId;

use crate::artefact::Phase;
use crate::schedule::lock;

/// A build that is shorter than this shows nothing.
const PATIENCE: Duration = Duration::from_millis(500);
const BETWEEN_FRAMES: Duration = Duration::from_millis(100);
const ERASE_LINE: &str = "\r\x1b[K";

pub(crate) struct Progress {
    total: usize,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    finished: usize,
    /// The oldest comes first.
    running: Vec<(Phase, ModuleId)>,
}

impl Progress {
    /// Runs `work`, which has `total` tasks. The line is drawn by a thread of its own, so that it
    /// appears even if one task takes all the time.
    pub fn watch(terminal: Option<impl Write + Send>, total: usize, work: impl FnOnce(&Progress)) {
        let progress = &Progress { total, state: Mutex::default() };
        thread::scope(|scope| {
            let (_working, ended) = mpsc::channel();
            if let Some(terminal) = terminal {
                let draw = move || progress.draw_until(ended, terminal);
                thread::Builder::new().spawn_scoped(scope, draw).ok();
            }
            work(progress);
        });
    }

    pub fn task<T>(&self, phase: Phase, module: ModuleId, work: impl FnOnce() -> T) -> T {
        lock(&self.state).running.push((phase, module));
        let result = work();
        let mut state = lock(&self.state);
        state.running.retain(|&task| task != (phase, module));
        state.finished += 1;
        result
    }

    fn draw_until(&self, ended: Receiver<()>, mut terminal: impl Write) {
        let started = Instant::now();
        let lasts = |time| ended.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
        if !lasts(PATIENCE) {
            return;
        }
        loop {
            if let Some(line) = self.line(started.elapsed()) {
                terminal.write_all(format!("{ERASE_LINE}{line}").as_bytes()).ok();
            }
            if !lasts(BETWEEN_FRAMES) {
                terminal.write_all(ERASE_LINE.as_bytes()).ok();
                return;
            }
        }
    }

    fn line(&self, elapsed: Duration) -> Option<String> {
        let state = lock(&self.state);
        let &(phase, module) = state.running.first()?;
        let verb = match phase {
            Phase::Check => "checking",
            Phase::Optimise => "optimising",
            Phase::Generate => "compiling",
        };
        let remark = if module.is_library() { " (only this once)" } else { "" };
        let (percent, seconds) = (100 * state.finished / self.total, elapsed.as_secs_f32());
        Some(format!("[{percent:2}% {seconds:.1} s] {verb} {module}{remark}"))
    }
}

#[cfg(test)]
mod tests {
    use std::io::Read;

    use super::*;

    #[test]
    fn one_long_task_is_shown_while_it_runs_and_then_erased() {
        let (mut screen, terminal) = std::io::pipe().unwrap();
        let mut start = [0];
        Progress::watch(Some(terminal), 2, |progress| {
            progress.task(Phase::Check, ModuleId::user("Quick"), || ());
            progress.task(Phase::Check, ModuleId::user("Slow"), || {
                screen.read_exact(&mut start).unwrap()
            });
        });
        let shown = std::io::read_to_string(start.chain(screen)).unwrap();
        assert!(shown.starts_with(&format!("{ERASE_LINE}[50% ")), "{shown:?}");
        assert!(shown.ends_with(&format!(" s] checking Slow{ERASE_LINE}")), "{shown:?}");
    }
}
