//! Local variables and type variables, and the scopes that they are visible in.

use dictum_named::Local;
use dictum_source::{Diagnostic, Span, Symbol};
use dictum_syntax::Identifier;
use rustc_hash::FxHashMap;

use crate::codes;
use crate::dependencies::Node;
use crate::fixity::Fixity;
use crate::resolver::Resolver;

#[derive(Default)]
pub struct Locals {
    /// By id.
    pub facts: Vec<Facts>,
    pub values: Scope,
    pub types: Scope,
}

pub struct Facts {
    pub name: Identifier,
    pub binder: Binder,
    pub used: bool,
    /// It is defined by equations, and not by a pattern.
    pub is_function: bool,
    pub fixity: Fixity,
    pub node: Option<Node>,
}

/// What binds a local, which decides the warnings that it can get.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Binder {
    Match,
    Let,
    Where,
    /// A type variable, a variable from `..`, or one that the compiler made.
    Silent,
}

/// A stack of bindings, with a table of the innermost for each text.
#[derive(Default)]
pub struct Scope {
    stack: Vec<(Local, Option<usize>)>,
    innermost: FxHashMap<Symbol, usize>,
}

/// A point that the scopes can go back to.
#[derive(Clone, Copy)]
pub struct Mark {
    pub values: usize,
    pub types: usize,
}

impl Scope {
    pub fn push(&mut self, local: Local) {
        let hidden = self.innermost.insert(local.text, self.stack.len());
        self.stack.push((local, hidden));
    }

    pub fn get(&self, text: Symbol) -> Option<Local> {
        self.get_since(text, 0)
    }

    /// The binding of this text, if it was made when the stack was at least this deep.
    pub fn get_since(&self, text: Symbol, depth: usize) -> Option<Local> {
        let place = *self.innermost.get(&text)?;
        (place >= depth).then(|| self.stack[place].0)
    }

    /// The visible bindings above a depth, oldest first.
    pub fn since(&self, depth: usize) -> impl Iterator<Item = Local> {
        let locals = self.stack[depth..].iter().map(|&(local, _)| local);
        locals.filter(|&local| self.get(local.text) == Some(local))
    }

    fn truncate(&mut self, depth: usize) {
        for (local, hidden) in self.stack.drain(depth..).rev() {
            match hidden {
                Some(place) => self.innermost.insert(local.text, place),
                None => self.innermost.remove(&local.text),
            };
        }
    }
}

impl Locals {
    /// A new local, not yet in scope.
    pub fn create(&mut self, name: Identifier, binder: Binder) -> Local {
        let id = self.facts.len() as u32;
        self.facts.push(Facts {
            name,
            binder,
            used: false,
            is_function: false,
            fixity: Fixity::DEFAULT,
            node: None,
        });
        Local { id, text: name.text }
    }

    /// A new local for generated code.
    pub fn invent(&mut self, text: impl Into<Symbol>, span: Span) -> Local {
        self.create(Identifier { text: text.into(), span }, Binder::Silent)
    }

    pub fn of(&mut self, local: Local) -> &mut Facts {
        &mut self.facts[local.id as usize]
    }

    pub fn mark(&self) -> Mark {
        Mark { values: self.values.stack.len(), types: self.types.stack.len() }
    }

    pub fn leave(&mut self, mark: Mark) {
        self.values.truncate(mark.values);
        self.types.truncate(mark.types);
    }
}

impl Resolver<'_> {
    /// Runs `body`, and then forgets the variables that it brought into scope.
    pub fn scoped<T>(&mut self, body: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.locals.mark();
        let result = body(self);
        self.locals.leave(mark);
        result
    }

    pub fn bind(&mut self, name: Identifier, binder: Binder) -> Local {
        if binder != Binder::Silent {
            self.warn_if_shadowing(name);
        }
        let local = self.locals.create(name, binder);
        self.locals.values.push(local);
        local
    }

    pub fn repeated_variable(&mut self, name: Identifier, first: Local) -> Diagnostic {
        let message = format!("`{name}` is bound more than once");
        Diagnostic::error(codes::REPEATED_VARIABLE, name.span, message)
            .label("bound again here")
            .also(self.locals.of(first).name.span, "first bound here")
    }
}
