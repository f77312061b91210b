//! Dense tables of what a pass knows about each variable of one definition.

use std::ops::{Index, IndexMut};

use dictum_core::Var;

/// Every variable has an entry, which is the default until it is written.
#[derive(Default)]
pub struct Table<T> {
    entries: Vec<T>,
    default: T,
}

impl<T> Table<T> {
    pub fn iter_mut(&mut self) -> impl Iterator<Item = (Var, &mut T)> {
        (0..).map(Var).zip(&mut self.entries)
    }
}

impl<T> Index<Var> for Table<T> {
    type Output = T;

    fn index(&self, var: Var) -> &T {
        self.entries.get(var.0 as usize).unwrap_or(&self.default)
    }
}

impl<T: Default> IndexMut<Var> for Table<T> {
    fn index_mut(&mut self, var: Var) -> &mut T {
        let index = var.0 as usize;
        if index >= self.entries.len() {
            self.entries.resize_with(index + 32, T::default);
        }
        &mut self.entries[index]
    }
}
