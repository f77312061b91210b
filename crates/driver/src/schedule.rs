//! Runs tasks that depend on one another, on every core.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, Scope, ScopedJoinHandle};

/// Passes recurse over the program's trees. Only the pages that they touch take memory.
const STACK_SIZES: [usize; 4] = [2 << 30, 512 << 20, 64 << 20, 8 << 20];

struct Queue {
    /// How many tasks each one is still waiting for.
    waiting: Vec<usize>,
    ready: BinaryHeap<Reverse<usize>>,
    running: usize,
}

/// Runs each task `n` once all of `needs[n]` have succeeded, lower numbers first.
/// `perform` must not panic. The caller is one of the workers, and so needs a large stack.
pub(crate) fn run(needs: &[Vec<usize>], perform: impl Fn(usize) -> bool + Sync) {
    let mut needed_by = vec![Vec::new(); needs.len()];
    for (task, needed) in needs.iter().enumerate() {
        needed.iter().for_each(|&need| needed_by[need].push(task));
    }
    let queue = Mutex::new(Queue {
        waiting: needs.iter().map(Vec::len).collect(),
        ready: (0..needs.len()).filter(|&task| needs[task].is_empty()).map(Reverse).collect(),
        running: 0,
    });
    let changed = Condvar::new();
    let work = || {
        let mut state = lock(&queue);
        loop {
            let Some(Reverse(task)) = state.ready.pop() else {
                if state.running == 0 {
                    return changed.notify_all();
                }
                state = changed.wait(state).unwrap_or_else(PoisonError::into_inner);
                continue;
            };
            state.running += 1;
            if !state.ready.is_empty() {
                changed.notify_one();
            }
            drop(state);
            let succeeded = perform(task);
            state = lock(&queue);
            state.finish(if succeeded { &needed_by[task] } else { &[] });
        }
    };
    let workers = thread::available_parallelism().map_or(1, usize::from).min(needs.len());
    thread::scope(|scope| {
        (1..workers).for_each(|_| _ = spawn(scope, &work));
        work();
    });
}

impl Queue {
    fn finish(&mut self, released: &[usize]) {
        self.running -= 1;
        for &task in released {
            self.waiting[task] -= 1;
            if self.waiting[task] == 0 {
                self.ready.push(Reverse(task));
            }
        }
    }
}

/// Does one piece of work on a stack like a worker's.
pub(crate) fn with_large_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    thread::scope(|scope| match spawn(scope, &work) {
        Some(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        None => work(),
    })
}

/// Starts a thread with the largest stack that the system grants.
fn spawn<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    work: &'scope (impl Fn() -> T + Sync),
) -> Option<ScopedJoinHandle<'scope, T>> {
    let attempt = |size| thread::Builder::new().stack_size(size).spawn_scoped(scope, work).ok();
    STACK_SIZES.into_iter().find_map(attempt)
}

/// A panic in a stage is caught and reported, and must not take other threads with it.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failure_stops_only_what_needs_it() {
        let done = Mutex::new(Vec::new());
        run(&[vec![], vec![0], vec![1], vec![0], vec![3]], |task| {
            lock(&done).push(task);
            task != 1
        });
        let mut done = done.into_inner().unwrap();
        assert_eq!(done[0], 0);
        done.sort_unstable();
        assert_eq!(done, [0, 1, 3, 4]);
    }
}
