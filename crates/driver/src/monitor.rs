//! Times each stage, and turns a panic in one into a diagnostic that says where it happened.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Mutex, Once};
use std::time::Instant;

use dictum_source::{Diagnostic, ModuleId};

use crate::codes;
use crate::schedule::lock;

/// The figures of `--stats`.
#[derive(Clone, Debug, Default)]
pub struct Statistics {
    /// By stage, in the order of first use, summed over all threads.
    pub seconds: Vec<(&'static str, f64)>,
    /// The size of the user's modules just after dictionary conversion.
    pub core_nodes: usize,
    /// The user's modules that the cache could not supply.
    pub rebuilt: BTreeSet<ModuleId>,
}

#[derive(Default)]
pub(crate) struct Monitor {
    statistics: Mutex<Statistics>,
}

thread_local! {
    static STAGE: Cell<&'static str> = const { Cell::new("driver") };
    /// Some inside [`guard`], where it receives the message of a panic.
    static PANIC: RefCell<Option<String>> = const { RefCell::new(None) };
}

impl Monitor {
    pub fn stage<T>(&self, stage: &'static str, work: impl FnOnce() -> T) -> T {
        let outer = STAGE.replace(stage);
        let started = Instant::now();
        let result = work();
        let elapsed = started.elapsed().as_secs_f64();
        STAGE.set(outer);
        self.update(|Statistics { seconds, .. }| {
            match seconds.iter_mut().find(|(name, _)| *name == stage) {
                Some((_, total)) => *total += elapsed,
                None => seconds.push((stage, elapsed)),
            }
        });
        result
    }

    pub fn update<T>(&self, change: impl FnOnce(&mut Statistics) -> T) -> T {
        change(&mut lock(&self.statistics))
    }
}

/// Runs `work`, which concerns the module or file `subject`.
pub(crate) fn guard<T>(
    subject: &str,
    work: impl FnOnce() -> Result<T, Vec<Diagnostic>>,
) -> Result<T, Vec<Diagnostic>> {
    static HOOK: Once = Once::new();
    HOOK.call_once(capture_panics);
    let (outer_stage, outer_panic) = (STAGE.get(), PANIC.replace(Some(String::new())));
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    let (stage, cause) = (STAGE.replace(outer_stage), PANIC.replace(outer_panic));
    result.unwrap_or_else(|_| {
        let message = format!("internal error in stage `{stage}`, while compiling `{subject}`");
        let mut error = Diagnostic::unplaced(codes::INTERNAL_ERROR, message);
        error.notes.extend(cause.filter(|cause| !cause.is_empty()));
        Err(vec![error.hint("this is a fault in dictum, not in the program: please report it")])
    })
}

fn capture_panics() {
    let standard = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        let captured = PANIC.with_borrow_mut(|slot| slot.as_mut().map(|m| *m = info.to_string()));
        if captured.is_none() || std::env::var_os("RUST_BACKTRACE").is_some() {
            standard(info);
        }
    }));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_is_reported_with_its_stage_and_module() {
        let monitor = Monitor::default();
        let result: Result<(), _> = guard("Main", || monitor.stage("hoist", || panic!("unbound")));
        let error = &result.unwrap_err()[0];
        assert_eq!(error.code, codes::INTERNAL_ERROR);
        assert_eq!(error.message, "internal error in stage `hoist`, while compiling `Main`");
        assert!(error.notes[0].ends_with("unbound"));
    }
}
