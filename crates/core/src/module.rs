//! A module's top-level definitions.

use dictum_source::{ModuleId, Name, Symbol};
use serde::{Deserialize, Serialize};

use crate::{Binder, Expr, Rep, Var};

#[derive(Clone, Debug)]
pub struct Module {
    pub id: ModuleId,
    /// In no particular order: any may refer to any other.
    pub definitions: Vec<Definition>,
    pub supply: Supply,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Definition {
    pub name: Name,
    /// Has no free variables. No two of its binders have the same [`Var`].
    pub body: Expr,
    pub inline: Inline,
    /// Whether other modules may refer to it, so that it must be kept even if unused here.
    pub exported: bool,
}

/// What a pragma asks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Inline {
    #[default]
    Unspecified,
    Always,
    Never,
}

/// Hands out variables that nothing in the module uses yet.
#[derive(Clone, Debug, Default)]
pub struct Supply {
    next: u32,
}

impl Supply {
    /// A supply for code whose variables are all below `used`.
    pub fn after(used: usize) -> Supply {
        Supply { next: used as u32 }
    }

    /// How many variables have been handed out.
    pub fn used(&self) -> usize {
        self.next as usize
    }

    pub fn var(&mut self) -> Var {
        self.next += 1;
        Var(self.next - 1)
    }

    pub fn binder(&mut self, text: impl Into<Symbol>, rep: Rep) -> Binder {
        Binder::new(self.var(), text.into(), rep)
    }
}

impl Module {
    /// The number of nodes in all definitions.
    pub fn size(&self) -> usize {
        self.definitions.iter().map(|definition| definition.body.size()).sum()
    }
}

/// A stem for the names of things made from a definition: `show` for the method `$Show$List.show`,
/// and `(+)` for an operator.
pub fn bare_name(name: &str) -> String {
    let method = name
        .strip_prefix('$')
        .and_then(|generated| generated.split_once('.'))
        .filter(|(_, method)| !method.is_empty());
    let name = method.map_or(name, |(_, method)| method);
    crate::print::prefix(name)
}

/// The global that holds one method of an instance. It takes the instance's context.
pub fn instance_method(instance: Name, method: Name) -> Name {
    Name::new(instance.module(), &*format!("{instance}.{method}"))
}
