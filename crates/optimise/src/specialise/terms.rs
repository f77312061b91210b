//! Constant dictionaries, interned: an instance applied to the terms for its context.

use dictum_core::Expr;
use dictum_source::Name;
use rustc_hash::FxHashMap;

/// A larger dictionary is left to run time, or a long type-level list would be unrolled.
const MAX_SIZE: usize = 120;
const MAX_DEPTH: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Term(usize);

struct Entry {
    instance: Name,
    context: Vec<Term>,
    size: usize,
    depth: usize,
    /// A global that holds it, unless it has no context and so is a global itself.
    holder: Option<Name>,
}

#[derive(Default)]
pub struct Terms {
    entries: Vec<Entry>,
    interned: FxHashMap<(Name, Vec<Term>), Term>,
}

impl Terms {
    /// `None` if it is too large. A new term with a context asks for a global to hold it.
    pub fn intern(
        &mut self,
        instance: Name,
        context: Vec<Term>,
        holder: impl FnOnce(Expr) -> Name,
    ) -> Option<Term> {
        let key = (instance, context);
        if let Some(&term) = self.interned.get(&key) {
            return Some(term);
        }
        let context = key.1.clone();
        let size = 1 + self.size(&context);
        let depth = 1 + context.iter().map(|term| self.entries[term.0].depth).max().unwrap_or(0);
        if size > MAX_SIZE || depth > MAX_DEPTH {
            return None;
        }
        let parts = || context.iter().map(|&term| self.expr(term)).collect();
        let holder = (!context.is_empty()).then(|| holder(Expr::Instance(instance, parts())));
        let term = Term(self.entries.len());
        self.entries.push(Entry { instance, context, size, depth, holder });
        self.interned.insert(key, term);
        Some(term)
    }

    pub fn parts(&self, term: Term) -> (Name, &[Term]) {
        let entry = &self.entries[term.0];
        (entry.instance, &entry.context)
    }

    pub fn size(&self, terms: &[Term]) -> usize {
        terms.iter().map(|term| self.entries[term.0].size).sum()
    }

    /// A trivial expression for the dictionary.
    pub fn expr(&self, term: Term) -> Expr {
        let entry = &self.entries[term.0];
        entry.holder.map_or(Expr::Instance(entry.instance, Vec::new()), Expr::Global)
    }

    /// Writes terms as `{$EqList{$EqInt}}`, with each instance spelled as asked.
    pub fn spell(&self, terms: &[Term], name: &impl Fn(Name) -> String, text: &mut String) {
        for &term in terms {
            let (instance, context) = self.parts(term);
            text.push('{');
            text.push_str(&name(instance));
            self.spell(context, name, text);
            text.push('}');
        }
    }

    pub fn all_instances(&self, terms: &[Term], test: &impl Fn(Name) -> bool) -> bool {
        terms.iter().all(|&term| {
            let (instance, context) = self.parts(term);
            test(instance) && self.all_instances(context, test)
        })
    }
}
