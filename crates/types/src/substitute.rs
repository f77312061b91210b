//! Replacing rigid variables by types.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::{Binding, Flags, Meta, Node, Type, Var};

#[derive(Clone, Default)]
pub struct Substitution {
    pairs: SmallVec<[(Var, Type); 4]>,
}

impl Substitution {
    pub fn of(vars: &[Var], types: &[Type]) -> Substitution {
        Substitution { pairs: vars.iter().copied().zip(types.iter().copied()).collect() }
    }

    pub fn insert(&mut self, var: Var, ty: Type) {
        self.pairs.push((var, ty));
    }

    pub fn get(&self, var: Var) -> Option<Type> {
        self.pairs.iter().rfind(|pair| pair.0 == var).map(|pair| pair.1)
    }

    pub fn pairs(&self) -> &[(Var, Type)] {
        &self.pairs
    }

    /// Maps a variable to a new unification variable.
    pub fn instantiate(&mut self, var: Var, level: u32) -> Type {
        let meta = Meta::new(Some(var.text()), self.apply(var.kind()), level).ty();
        self.insert(var, meta);
        meta
    }

    /// Does so for each of these variables that is not mapped yet.
    pub fn instantiate_rest(&mut self, vars: &[Var], level: u32) {
        for &var in vars {
            if self.get(var).is_none() {
                self.instantiate(var, level);
            }
        }
    }

    /// Maps a variable to a new rigid one.
    pub fn skolemise(&mut self, var: Var, level: u32, binding: Binding) -> Var {
        let skolem = Var::new(var.text(), self.apply(var.kind()), level, binding);
        self.insert(var, skolem.ty());
        skolem
    }

    pub fn apply(&self, ty: Type) -> Type {
        if self.pairs.is_empty() { ty } else { self.rebuild(ty.zonk(), &mut FxHashMap::default()) }
    }

    pub fn apply_all(&self, types: &[Type]) -> Vec<Type> {
        types.iter().map(|&ty| self.apply(ty)).collect()
    }

    fn rebuild(&self, ty: Type, done: &mut FxHashMap<Type, Type>) -> Type {
        if !ty.has(Flags::VAR) {
            return ty;
        }
        match ty.node() {
            Node::Var(var) => self.get(var).unwrap_or(ty),
            Node::Forall(var, visibility, body) => {
                // A new variable can neither capture nor be replaced, and takes the new kind.
                let mut inner = self.clone();
                let var = inner.skolemise(var, var.level(), var.binding());
                Type::new(Node::Forall(var, visibility, inner.apply(body)))
            }
            _ if !ty.is_large() => ty.map_children(|child| self.rebuild(child, done)),
            _ => done.get(&ty).copied().unwrap_or_else(|| {
                let rebuilt = ty.map_children(|child| self.rebuild(child, done));
                done.insert(ty, rebuilt);
                rebuilt
            }),
        }
    }
}
